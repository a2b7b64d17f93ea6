//! The implicit QR iteration for a bidiagonal matrix: Golub and Kahan's shifted sweep, and for a zero on the diagonal
//! the unshifted one of Demmel and Kahan, "Accurate singular values of bidiagonal matrices".

use super::rotated::Rotated;
use crate::base::Real;
use crate::linear::rotation::Rotation;
use crate::linear::short;

/// About two sweeps find a value.
const SWEEPS_PER_VALUE: usize = 30;

/// Leaves the signed values in `diagonal`, and rotates U and V. The matrix must have a norm near 1. Returns whether it
/// converged; if not, the values are made positive and those that were not found are -1.
pub fn diagonalise<T: Real>(diagonal: &mut [T], off: &mut [T], factors: &mut [Rotated<T>; 2]) -> bool {
    let (u, two) = (T::epsilon(), T::of(2.0));
    let tiny = u / two * short::largest(diagonal).larger(short::largest(off));
    let (mut last, mut sweeps_left) = (diagonal.len() - 1, SWEEPS_PER_VALUE * diagonal.len());
    while last > 0 {
        let is_negligible =
            |k: usize| off[k].abs() <= tiny.larger(two * u * (diagonal[k].abs() + diagonal[k + 1].abs()));
        let first = (0..last).rfind(|&k| is_negligible(k)).map_or(0, |k| k + 1);
        if first > 0 {
            off[first - 1] = T::zero();
        }
        if first == last {
            last -= 1;
            continue;
        } else if sweeps_left == 0 {
            diagonal.iter_mut().enumerate().for_each(|(k, d)| *d = if k <= last { -T::one() } else { d.abs() });
            return false;
        }
        sweeps_left -= 1;
        let (d, e) = (&mut diagonal[first..=last], &mut off[first..last]);
        if let Some(zero) = d.iter_mut().find(|d| d.abs() <= tiny) {
            *zero = T::zero();
            unshifted_sweep(d, e, factors);
        } else {
            shifted_sweep(d, e, factors);
        }
        factors.iter_mut().for_each(|factor| factor.end_sweep(first..last));
    }
    factors.iter_mut().for_each(Rotated::apply);
    true
}

/// The smaller singular value of [f g; 0 h].
fn smaller_value<T: Real>(f: T, g: T, h: T) -> T {
    let (f, h) = (f.abs(), h.abs());
    T::of(2.0) * f * h / ((f + h).length_with(g) + (f - h).length_with(g))
}

fn shifted_sweep<T: Real>(d: &mut [T], e: &mut [T], [u, v]: &mut [Rotated<T>; 2]) {
    let last = e.len();
    let shift = smaller_value(d[last - 1], e[last - 1], d[last]);
    // (d_1² - shift², d_1 e_1) / d_1.
    let (mut lead, mut bulge) = ((d[0].abs() - shift) * (d[0].signum() + shift / d[0]), e[0]);
    let (mut diagonal, mut beside) = (d[0], e[0]);
    for k in 0..last {
        let (right, length) = Rotation::annihilating(lead, bulge);
        if k > 0 {
            e[k - 1] = length;
        }
        (diagonal, beside) = right.apply(diagonal, beside);
        let left;
        (left, d[k]) = Rotation::annihilating(diagonal, right.s * d[k + 1]);
        (lead, diagonal) = left.apply(beside, right.c * d[k + 1]);
        if k + 1 < last {
            (bulge, beside) = (left.s * e[k + 1], left.c * e[k + 1]);
        }
        u.record(left);
        v.record(right);
    }
    (e[last - 1], d[last]) = (lead, diagonal);
}

/// Moves a zero on the diagonal to the end, and splits it off.
fn unshifted_sweep<T: Real>(d: &mut [T], e: &mut [T], [u, v]: &mut [Rotated<T>; 2]) {
    let (last, identity) = (e.len(), Rotation { c: T::one(), s: T::zero() });
    let (mut left, mut right) = (identity, identity);
    for k in 0..last {
        let length;
        (right, length) = Rotation::annihilating(d[k] * right.c, e[k]);
        if k > 0 {
            e[k - 1] = left.s * length;
        }
        (left, d[k]) = Rotation::annihilating(left.c * length, d[k + 1] * right.s);
        u.record(left);
        v.record(right);
    }
    let corner = d[last] * right.c;
    (e[last - 1], d[last]) = (corner * left.s, corner * left.c);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::scratch::Scratch;

    /// No finite matrix is known to use up the sweeps.
    #[test]
    fn values_that_are_not_found_are_marked() {
        let (mut diagonal, mut off) = ([1.0, f64::NAN, 1.0, -0.5], [1.0, 1.0, 0.0]);
        let converged = Scratch::with(0, |mut scratch: Scratch<f64>| {
            let mut factors = [(); 2].map(|()| Rotated::identity(scratch.matrix(0, 0), &mut scratch));
            diagonalise(&mut diagonal, &mut off, &mut factors)
        });
        assert_eq!((converged, diagonal), (Ok(false), [-1.0, -1.0, -1.0, 0.5]));
    }
}
