//! Products with a square matrix of order 2 to 4, for which a vector kernel costs more to reach than it saves.

use crate::base::{MatMut, MatRef, Real, Update, multiply};
use std::array::from_fn;

/// C = A B, for any shapes.
#[inline(always)]
pub fn assign<T: Real>(c: MatMut<T>, a: MatRef<T>, b: MatRef<T>) {
    match (a.rows(), a.cols()) {
        (2, 2) => unrolled::<T, 2>(c, a, b),
        (3, 3) => unrolled::<T, 3>(c, a, b),
        (4, 4) => unrolled::<T, 4>(c, a, b),
        _ => multiply(c, Update::Assign, a.plain(), b.plain()),
    }
}

#[inline(always)]
fn unrolled<T: Real, const N: usize>(mut c: MatMut<T>, a: MatRef<T>, b: MatRef<T>) {
    assert!(b.rows() == N && c.rows() == N && b.cols() == c.cols());
    let a: [[T; N]; N] = from_fn(|k| from_fn(|i| a[(i, k)]));
    for j in 0..c.cols() {
        let x = b.col(j);
        let sums: [T; N] = from_fn(|i| (1..N).fold(a[0][i] * x[0], |sum, k| sum + a[k][i] * x[k]));
        c.col_mut(j).copy_from_slice(&sums);
    }
}
