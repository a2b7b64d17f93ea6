//! The inverse of a positive definite matrix, packed by rows of the lower triangle.

use super::quasi_newton::Curvature;
use kernels::{Kernels, row_start};

pub struct InverseHessian<'a> {
    pub entries: &'a mut [f64],
    pub work: &'a mut [f64],
}

impl InverseHessian<'_> {
    /// Into `work`.
    fn times(&mut self, x: &[f64]) {
        for i in 0..x.len() {
            let row = &self.entries[row_start(i)..][..=i];
            f64::axpy(x[i], &row[..i], &mut self.work[..i]);
            self.work[i] = f64::dot(row, &x[..=i]);
        }
    }
}

impl Curvature for InverseHessian<'_> {
    fn entries(&mut self) -> &mut [f64] {
        self.entries
    }

    fn solve(&mut self, x: &mut [f64]) {
        self.times(x);
        x.copy_from_slice(self.work);
    }

    /// H gains s transpose(v) + v transpose(s), for one vector v.
    fn update(&mut self, step: &[f64], change: &[f64]) {
        self.times(change);
        let product = f64::dot(step, change);
        let weight = 0.5 * (1.0 + f64::dot(change, self.work) / product);
        self.work.iter_mut().zip(step).for_each(|(v, s)| *v = (weight * s - *v) / product);
        for i in 0..step.len() {
            let row = &mut self.entries[row_start(i)..][..=i];
            f64::axpy(step[i], &self.work[..=i], row);
            f64::axpy(self.work[i], &step[..=i], row);
        }
    }

    fn diagonal(&self, i: usize) -> f64 {
        self.entries[i * (i + 3) / 2].recip()
    }
}
