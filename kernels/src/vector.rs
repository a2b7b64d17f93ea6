//! Loops over one or two vectors.

use crate::simd::{Tile, Vector, vectors};
use crate::{Element, MatRef};

/// Four registers, so that a sum does not wait for its last term.
type Long<V> = Tile<V, 4>;

/// The part of a length that goes in `Long` vectors. A single one would not repay adding up its registers.
#[inline(always)]
fn long_part<V: Vector>(len: usize) -> usize {
    if len < 2 * Long::<V>::LANES { 0 } else { len - len % Long::<V>::LANES }
}

#[inline(always)]
pub(crate) unsafe fn axpy<V: Vector>(alpha: V::T, x: &[V::T], y: &mut [V::T]) {
    assert_eq!(x.len(), y.len());
    // SAFETY: `at + count` is within both slices.
    unsafe {
        let alpha = V::splat(alpha);
        vectors!(V, x.len(), |at, count| {
            let to = y.as_mut_ptr().add(at);
            alpha.mul_add(V::load(x.as_ptr().add(at), count), V::load(to, count)).store(to, count)
        });
    }
}

#[inline(always)]
pub(crate) unsafe fn dot<V: Vector>(x: &[V::T], y: &[V::T]) -> V::T {
    assert_eq!(x.len(), y.len());
    let long = long_part::<V>(x.len());
    // SAFETY: the lengths agree, and the first part is whole vectors.
    unsafe {
        let rest = dot_in::<V>(&x[long..], &y[long..]);
        if long == 0 { rest } else { dot_in::<Long<V>>(&x[..long], &y[..long]) + rest }
    }
}

#[inline(always)]
unsafe fn dot_in<V: Vector>(x: &[V::T], y: &[V::T]) -> V::T {
    // SAFETY: `at + count` is within both slices.
    unsafe {
        let mut sum = V::zero();
        vectors!(V, x.len(), |at, count| {
            sum = V::load(x.as_ptr().add(at), count).mul_add(V::load(y.as_ptr().add(at), count), sum)
        });
        sum.sum_of_lanes()
    }
}

#[inline(always)]
pub(crate) unsafe fn rotate<V: Vector>(x: &mut [V::T], y: &mut [V::T], c: V::T, s: V::T) {
    assert_eq!(x.len(), y.len());
    // SAFETY: `at + count` is within both slices.
    unsafe {
        let (c, s) = (V::splat(c), V::splat(s));
        vectors!(V, x.len(), |at, count| {
            let (to_x, to_y) = (x.as_mut_ptr().add(at), y.as_mut_ptr().add(at));
            let (x, y) = (V::load(to_x, count), V::load(to_y, count));
            s.mul_add(y, c * x).store(to_x, count);
            s.neg_mul_add(x, c * y).store(to_y, count)
        });
    }
}

#[inline(always)]
pub(crate) unsafe fn max_abs<V: Vector>(a: MatRef<V::T>) -> V::T {
    let long = long_part::<V>(a.rows());
    // SAFETY: the first part is whole vectors.
    unsafe {
        let (rest, poison) = largest_and_poison::<V>(a.block(long.., ..));
        if long == 0 {
            return rest + poison;
        }
        let (largest, more_poison) = largest_and_poison::<Long<V>>(a.block(..long, ..));
        largest.larger(rest) + (poison + more_poison)
    }
}

#[inline(always)]
unsafe fn largest_and_poison<V: Vector>(a: MatRef<V::T>) -> (V::T, V::T) {
    // SAFETY: `at + count` is within column j.
    unsafe {
        // 0 x is NaN exactly when x is not finite.
        let (mut largest, mut poison) = (V::zero(), V::zero());
        for j in 0..a.cols() {
            let (mut column_largest, mut column_poison) = (V::zero(), V::zero());
            vectors!(V, a.rows(), |at, count| {
                let x = V::load(a.at(at, j), count);
                column_largest = column_largest.max(x.abs());
                column_poison = x.mul_add(V::zero(), column_poison)
            });
            (largest, poison) = (largest.max(column_largest), poison + column_poison);
        }
        (largest.max_of_lanes(), poison.sum_of_lanes())
    }
}
