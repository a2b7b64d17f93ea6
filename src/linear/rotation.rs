//! Plane rotations.

use crate::base::{MatMut, Real};

/// Takes (x, y) to (c x + s y, c y - s x).
#[derive(Clone, Copy)]
pub struct Rotation<T> {
    pub c: T,
    pub s: T,
}

impl<T: Real> Rotation<T> {
    /// The rotation that takes (x, y) to (r, 0), and r.
    #[inline]
    pub fn annihilating(x: T, y: T) -> (Self, T) {
        let r = x.length_with(y);
        if r >= T::min_positive_value() {
            (Self { c: x / r, s: y / r }, r)
        } else if r == T::zero() {
            (Self { c: T::one(), s: T::zero() }, r)
        } else {
            // A subnormal length has too few digits to make the rotation orthogonal.
            let (x, y) = (x / T::epsilon(), y / T::epsilon());
            (Self { c: x / x.hypot(y), s: y / x.hypot(y) }, r)
        }
    }

    #[inline]
    pub fn apply(self, x: T, y: T) -> (T, T) {
        (self.c * x + self.s * y, self.c * y - self.s * x)
    }

    /// This rotation followed by `next`.
    pub fn then(self, next: Self) -> Self {
        Self { c: self.c * next.c - self.s * next.s, s: self.s * next.c + self.c * next.s }
    }

    /// Rotates rows k and k + 1.
    #[inline]
    pub fn apply_to_rows(self, mut a: MatMut<T>, k: usize) {
        let mut rows = a.block_mut(k..k + 2, ..);
        for j in 0..rows.cols() {
            (rows[(0, j)], rows[(1, j)]) = self.apply(rows[(0, j)], rows[(1, j)]);
        }
    }

    /// Rotates two different columns, `j` as x and `k` as y.
    pub fn apply_to_pair(self, mut a: MatMut<T>, j: usize, k: usize) {
        let (mut left, mut right) = a.split_cols(j.max(k));
        let (lower, upper) = (left.col_mut(j.min(k)), right.col_mut(0));
        let (x, y) = if j < k { (lower, upper) } else { (upper, lower) };
        T::rotate(x, y, self.c, self.s);
    }

    /// Rotates columns k and k + 1.
    #[inline]
    pub fn apply_to_cols(self, mut a: MatMut<T>, k: usize) {
        let (x, y) = a.col_pair_mut(k);
        T::rotate(x, y, self.c, self.s);
    }
}
