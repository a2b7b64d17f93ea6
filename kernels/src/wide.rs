//! Products with a vector in twice the working precision. A sum is a double and, apart, the rounding errors made in
//! it; those stay zero for single-precision data.

use crate::matrix_vector::{GROUP, column_groups};
use crate::simd::{Vector, Widening, vectors};
use crate::{Element, MatRef};
use std::ops::{Add, Sub};

/// The rounded sum and its rounding error (Knuth).
#[inline(always)]
pub fn two_sum<X: Copy + Add<Output = X> + Sub<Output = X>>(a: X, b: X) -> (X, X) {
    let sum = a + b;
    let b_part = sum - a;
    (sum, (a - (sum - b_part)) + (b - b_part))
}

#[inline(always)]
fn accumulate<V: Widening>((sum, errors): (V::Wide, V::Wide), a: V::Wide, x: V::Wide) -> (V::Wide, V::Wide) {
    if size_of::<V::T>() < size_of::<f64>() {
        return (a.mul_add(x, sum), errors);
    }
    let product = a * x;
    let (sum, error) = two_sum(sum, product);
    (sum, errors + (error + a.product_error(x, product)))
}

#[inline(always)]
pub(crate) unsafe fn add_wide_product<V: Widening>(
    sums: &mut [f64],
    errors: &mut [f64],
    a: MatRef<V::T>,
    x: &[V::T],
    step: usize,
) {
    assert!(sums.len() == a.rows() && errors.len() == a.rows());
    // SAFETY: the shapes agree, and each group lies within the columns.
    unsafe { column_groups!(a.cols(), add_columns(sums, errors, a, x, step)) }
}

#[inline(always)]
unsafe fn add_columns<V: Widening, const N: usize>(
    sums: &mut [f64],
    errors: &mut [f64],
    a: MatRef<V::T>,
    x: &[V::T],
    step: usize,
    j: usize,
) {
    // SAFETY: columns `j..j + N` exist and are as long as the sums.
    unsafe {
        let mut weights = [V::Wide::zero(); N];
        for c in 0..N {
            weights[c] = V::Wide::splat(x[(j + c) * step].wide());
        }
        vectors!(V::Wide, sums.len(), |at, count| {
            let (sums, errors) = (sums.as_mut_ptr().add(at), errors.as_mut_ptr().add(at));
            let mut total = (V::Wide::load(sums, count), V::Wide::load(errors, count));
            for c in 0..N {
                total = accumulate::<V>(total, V::load_wide(a.at(at, j + c), count), weights[c]);
            }
            total.0.store(sums, count);
            total.1.store(errors, count)
        });
    }
}

#[inline(always)]
pub(crate) unsafe fn add_wide_dot<V: Widening>(start: (f64, f64), x: &[V::T], y: &[V::T]) -> (f64, f64) {
    assert_eq!(x.len(), y.len());
    let mut lanes = [0.0; 8];
    // SAFETY: `at + count` is within both slices, and a register has at most 8 doubles.
    let errors = unsafe {
        let mut total = (V::Wide::zero(), V::Wide::zero());
        vectors!(V::Wide, x.len(), |at, count| {
            let (x, y) = (V::load_wide(x.as_ptr().add(at), count), V::load_wide(y.as_ptr().add(at), count));
            total = accumulate::<V>(total, x, y)
        });
        total.0.store(lanes.as_mut_ptr(), V::Wide::LANES);
        total.1.sum_of_lanes()
    };
    lanes[..V::Wide::LANES.min(x.len())].iter().fold((start.0, start.1 + errors), |(sum, errors), &lane| {
        let (sum, error) = two_sum(sum, lane);
        (sum, errors + error)
    })
}
