//! The implicit QR iteration for a symmetric tridiagonal matrix, with Wilkinson's shift.

use super::NoConvergence;
use crate::base::{MatMut, Real};
use crate::linear::rotation::Rotation;

/// Two or three sweeps find an eigenvalue.
const SWEEPS_PER_EIGENVALUE: usize = 30;

/// Leaves the eigenvalues in `diagonal` and multiplies `z` by the eigenvectors. The matrix must have a norm near 1.
pub fn diagonalise<T: Real>(diagonal: &mut [T], off: &mut [T], mut z: MatMut<T>) -> Result<(), NoConvergence> {
    let mut sweeps_left = SWEEPS_PER_EIGENVALUE * diagonal.len();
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
        } else {
            sweeps_left = sweeps_left.checked_sub(1).ok_or(NoConvergence)?;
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
