//! The implicit QR iteration for a symmetric tridiagonal matrix, with Wilkinson's shift.

use crate::base::{MatMut, Real};
use crate::eigen::Error;
use crate::linear::rotation::Rotation;

/// Two or three sweeps find an eigenvalue.
const SWEEPS_PER_EIGENVALUE: usize = 30;

/// Leaves the eigenvalues in `diagonal` and multiplies `z` by the eigenvectors. The matrix must have a norm near 1.
pub fn diagonalise<T: Real>(diagonal: &mut [T], off: &mut [T], z: MatMut<T>) -> Result<(), Error> {
    iterate(SWEEPS_PER_EIGENVALUE * diagonal.len(), diagonal, off, z)
}

fn iterate<T: Real>(mut sweeps_left: usize, diagonal: &mut [T], off: &mut [T], mut z: MatMut<T>) -> Result<(), Error> {
    let mut last = off.len();
    while last > 0 {
        let is_negligible = |k: usize| {
            let neighbours = T::of(0.5) * (diagonal[k].abs() + diagonal[k + 1].abs());
            off[k].abs() <= T::epsilon() * neighbours.larger(T::epsilon())
        };
        let first = (0..last).rfind(|&k| is_negligible(k)).map_or(0, |k| k + 1);
        if first > 0 {
            off[first - 1] = T::zero();
        }
        if first == last {
            last -= 1;
        } else if sweeps_left == 0 {
            // The finished pairs go to the front.
            diagonal.copy_within(last + 1.., 0);
            (last + 1..z.cols()).for_each(|j| (0..z.rows()).for_each(|i| z[(i, j - last - 1)] = z[(i, j)]));
            return Err(Error::NoConvergence { found: off.len() - last });
        } else {
            sweeps_left -= 1;
            sweep(&mut diagonal[first..=last], &mut off[first..last], z.block_mut(.., first..=last));
        }
    }
    Ok(())
}

fn sweep<T: Real>(d: &mut [T], e: &mut [T], mut z: MatMut<T>) {
    let last = e.len();
    let (half_gap, corner) = (T::of(0.5) * (d[last - 1] - d[last]), e[last - 1]);
    let shift = d[last] - corner * (corner / (half_gap + half_gap.length_with(corner).copysign(half_gap)));
    let (mut x, mut bulge) = (d[0] - shift, e[0]);
    for k in 0..last {
        let (g, r) = Rotation::annihilating(x, bulge);
        if k > 0 {
            e[k - 1] = r;
        }
        // The rotated 2 by 2 block, written as corrections so that its trace is kept.
        let t = g.s * (d[k + 1] - d[k]) + T::of(2.0) * g.c * e[k];
        d[k] += g.s * t;
        d[k + 1] -= g.s * t;
        e[k] = g.c * t - e[k];
        if k + 1 < last {
            (x, bulge) = (e[k], g.s * e[k + 1]);
            e[k + 1] *= g.c;
        }
        g.apply_to_cols(z.view_mut(), k);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_was_found_stands_first_when_the_sweeps_run_out() {
        let (mut diagonal, mut z) = ([1.0, 2.0, 3.0], [1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0]);
        let result = iterate::<f64>(0, &mut diagonal, &mut [0.5, 0.0], MatMut::from_slice(&mut z, 3, 3, 3));
        assert_eq!((result, diagonal[0], &z[..3]), (Err(Error::NoConvergence { found: 1 }), 3.0, &[0.0, 0.0, 1.0][..]));
    }
}
