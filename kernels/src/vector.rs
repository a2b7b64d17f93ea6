//! Loops over one or two vectors.

use crate::simd::{Vector, vectors};
use crate::{Element, MatRef};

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
    // SAFETY: `at + count` is within both slices.
    unsafe {
        let mut sum = V::zero();
        vectors!(V, x.len(), |at, count| {
            sum = V::load(x.as_ptr().add(at), count).mul_add(V::load(y.as_ptr().add(at), count), sum)
        });
        sum.sum_of_lanes()
    }
}

/// The rounded sum and its rounding error (Knuth).
#[inline(always)]
pub fn two_sum<X: Copy + std::ops::Add<Output = X> + std::ops::Sub<Output = X>>(a: X, b: X) -> (X, X) {
    let sum = a + b;
    let b_part = sum - a;
    (sum, (a - (sum - b_part)) + (b - b_part))
}

/// Each lane keeps a rounded sum and, apart, the exact errors of its products and additions.
#[inline(always)]
pub(crate) unsafe fn wide_dot<V: Vector>(x: &[V::T], y: &[V::T]) -> (V::T, V::T) {
    assert_eq!(x.len(), y.len());
    let mut lanes = [V::T::of(0.0); 16];
    // SAFETY: `at + count` is within both slices, and a register has at most 16 lanes.
    let errors = unsafe {
        let (mut sums, mut errors) = (V::zero(), V::zero());
        vectors!(V, x.len(), |at, count| {
            let (x, y) = (V::load(x.as_ptr().add(at), count), V::load(y.as_ptr().add(at), count));
            let product = x * y;
            let (sum, error) = two_sum(sums, product);
            sums = sum;
            errors = errors + (error + x.product_error(y, product))
        });
        sums.store(lanes.as_mut_ptr(), V::LANES);
        errors.sum_of_lanes()
    };
    lanes[1..V::LANES].iter().fold((lanes[0], errors), |(sum, errors), &lane| {
        let (sum, error) = two_sum(sum, lane);
        (sum, errors + error)
    })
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
        largest.max_of_lanes() + poison.sum_of_lanes()
    }
}

/// Asks for `x` to be brought into the cache.
#[inline]
pub fn prefetch<T>(x: &[T]) {
    for _line in x.chunks(64 / size_of::<T>()) {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: every x86-64 processor has the instruction, and it changes nothing.
        unsafe {
            std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(_line.as_ptr().cast());
        }
    }
}
