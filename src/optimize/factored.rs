//! A positive definite matrix as L D transpose(L), packed by rows with the reciprocal of D on the diagonal.

use super::quasi_newton::Curvature;
use crate::linear::ldl;
use kernels::{Kernels, SymmetricBand};

pub struct Factored<'a> {
    pub entries: &'a mut [f64],
    layout: SymmetricBand,
    work: [&'a mut [f64]; 3],
}

impl<'a> Factored<'a> {
    pub fn new(entries: &'a mut [f64], work: [&'a mut [f64]; 3]) -> Self {
        Self { entries, layout: SymmetricBand::full(work[0].len()), work }
    }

    /// The entries of row i of L before the diagonal, and the reciprocal of D_i.
    pub fn row(&self, i: usize) -> (&[f64], f64) {
        (&self.entries[self.layout.at(i, 0)..][..i], self.entries[self.layout.at(i, i)])
    }

    pub fn times(&self, x: &[f64], product: &mut [f64]) {
        product.copy_from_slice(x);
        (1..x.len()).for_each(|i| f64::axpy(x[i], self.row(i).0, &mut product[..i]));
        (0..x.len()).for_each(|i| product[i] /= self.row(i).1);
        (1..x.len()).rev().for_each(|i| product[i] += f64::dot(self.row(i).0, &product[..i]));
    }

    /// Adds z transpose(z) / `divisor`, by Fletcher and Powell's recurrence, which keeps the matrix definite.
    fn add(&mut self, z: &[f64], divisor: f64) {
        let (n, layout) = (z.len(), self.layout);
        let [p, beta, _] = &mut self.work;
        p.copy_from_slice(z);
        f64::solve_packed_lower(layout, self.entries, &[], p);
        let mut t = divisor;
        if divisor < 0.0 {
            t = (0..n).fold(t, |t, i| t + p[i] * (p[i] * self.entries[layout.at(i, i)])).min(f64::EPSILON * divisor);
        }
        // t runs from the end at which it is smallest, so that it only grows.
        for i in (0..n).map(|k| if divisor < 0.0 { n - 1 - k } else { k }) {
            let inverse = &mut self.entries[layout.at(i, i)];
            let term = p[i] * (p[i] * *inverse);
            let (before, after) = if divisor < 0.0 { (t - term, t) } else { (t, t + term) };
            (beta[i], t) = (p[i] * *inverse / after, if divisor < 0.0 { before } else { after });
            *inverse *= before / after;
        }
        for i in 1..n {
            let mut rest = z[i];
            for (l, (p, beta)) in self.entries[layout.at(i, 0)..][..i].iter_mut().zip(p.iter().zip(&**beta)) {
                rest -= p * *l;
                *l += beta * rest;
            }
        }
    }
}

impl Curvature for Factored<'_> {
    fn entries(&mut self) -> &mut [f64] {
        self.entries
    }

    fn solve(&mut self, x: &mut [f64]) {
        ldl::substitute(self.layout, self.entries, x);
    }

    fn update(&mut self, step: &[f64], change: &[f64]) {
        let product = std::mem::take(&mut self.work[2]);
        self.times(step, product);
        self.add(change, f64::dot(step, change));
        self.add(product, -f64::dot(step, product));
        self.work[2] = product;
    }

    fn diagonal(&self, i: usize) -> f64 {
        let (row, inverse) = self.row(i);
        row.iter().enumerate().fold(inverse.recip(), |sum, (j, l)| sum + l * l / self.row(j).1)
    }
}
