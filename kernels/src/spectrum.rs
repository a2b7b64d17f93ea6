//! The inner loops that locate the eigenvalues of a symmetric tridiagonal matrix.

use crate::Element;
use crate::simd::{Tile, Vector, strips, vectors};
use num_traits::Float;

#[inline(always)]
pub(crate) unsafe fn count_below<V: Vector>(diagonal: &[V::T], off: &[V::T], points: &mut [V::T]) {
    assert_eq!(diagonal.len(), off.len() + 1);
    // SAFETY: each strip lies within `points`.
    unsafe { strips!(V, points.len(), |at, count| count_strip::<_>(diagonal, off, &mut points[at..at + count])) }
}

/// The number of negative pivots of T - x I. The off-diagonal is not squared, which could underflow.
#[inline(always)]
unsafe fn count_strip<V: Vector>(diagonal: &[V::T], off: &[V::T], points: &mut [V::T]) {
    // SAFETY: `points` ends in the last register of V.
    unsafe {
        let (x, tiny, one) =
            (V::load(points.as_ptr(), points.len()), V::splat(V::T::min_positive_value()), V::splat(V::T::of(1.0)));
        let (mut pivot, mut count) = (V::splat(diagonal[0]) - x, V::zero());
        for (&d, &e) in diagonal[1..].iter().zip(off) {
            count = count + tiny.select_greater(pivot, one, V::zero());
            let divisor = tiny.select_greater(pivot.abs(), V::zero() - tiny, pivot);
            pivot = V::splat(e).neg_mul_add(V::splat(e) / divisor, V::splat(d) - x);
        }
        (count + tiny.select_greater(pivot, one, V::zero())).store(points.as_mut_ptr(), points.len());
    }
}

#[inline(always)]
pub(crate) unsafe fn secular_sums<V: Vector>(poles: &[V::T], z: &[V::T], origin: V::T, offset: V::T) -> (V::T, V::T) {
    assert_eq!(poles.len(), z.len());
    // SAFETY: `at + count` is within both slices.
    unsafe {
        let (mut value, mut slope) = (V::zero(), V::zero());
        vectors!(V, z.len(), |at, count| {
            let z = V::load(z.as_ptr().add(at), count);
            let distance = V::load(poles.as_ptr().add(at), count) - V::splat(origin) - V::splat(offset);
            // Lanes past the end could give 0 / 0.
            let ratio = z.abs().select_greater(V::zero(), z / distance, V::zero());
            (value, slope) = (z.mul_add(ratio, value), ratio.mul_add(ratio, slope))
        });
        (value.sum_of_lanes(), slope.sum_of_lanes())
    }
}
