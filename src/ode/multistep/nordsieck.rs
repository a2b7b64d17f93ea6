//! The recent solution as a polynomial in t = (x - x_now) / h. Column j holds its coefficients of t^j.

use crate::base::{MatMut, Real};

pub struct History<'a, T>(pub MatMut<'a, T>);

impl<T: Real> History<'_, T> {
    /// The polynomial at `t`.
    pub fn evaluate(&self, order: usize, t: T, y: &mut [T]) {
        y.copy_from_slice(self.0.col(order));
        for j in (0..order).rev() {
            y.iter_mut().zip(self.0.col(j)).for_each(|(y, &z)| *y = *y * t + z);
        }
    }

    /// The polynomial and its derivative at t = 1. The history is left alone, so a failed step costs it nothing.
    #[inline]
    pub fn predict(&self, order: usize, y: &mut [T], slope: &mut [T]) {
        T::sum_columns(self.0.block(.., ..=order), y, slope);
    }

    /// Moves the origin to t = 1, and adds `correction` times the polynomial `update`.
    #[inline]
    pub fn advance(&mut self, update: &[f64], correction: &[T]) {
        T::shift_and_correct(self.0.block_mut(.., ..update.len()), update, correction);
    }

    /// Changes h to `ratio` h, in the first `columns` columns.
    pub fn rescale(&mut self, columns: usize, ratio: T) {
        let mut power = T::one();
        for j in 1..columns.min(self.0.cols()) {
            power *= ratio;
            self.0.col_mut(j).iter_mut().for_each(|z| *z *= power);
        }
    }

    /// Adds to the lower columns `sign` times column `degree` times the coefficients of `term`, which vanishes at 0.
    pub fn add_term(&mut self, degree: usize, sign: f64, term: &[f64]) {
        let (mut lower, top) = self.0.split_cols(degree);
        for j in 1..degree {
            T::axpy(T::of(sign * term[j]), top.col(0), lower.col_mut(j));
        }
    }
}
