//! Incomplete LU: without fill, or with a threshold (Saad).

use super::Rows;
use crate::krylov::memory::{filled, zeros};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The strict triangles of L and U, and the diagonal of U.
pub struct IncompleteLu {
    lower: Rows,
    upper: Rows,
    pivots: Vec<f64>,
}

impl IncompleteLu {
    /// Drops entries below `tolerance` times the geometric mean of the sizes of their row and of the row of their
    /// column, or with a tolerance of 0 all fill.
    pub fn new(a: &Rows, tolerance: f64) -> Self {
        let n = a.len();
        let triangle = || Rows::with_room(n, n, a.values.len() / 2);
        let mut lu = Self { lower: triangle(), upper: triangle(), pivots: zeros(n) };
        let mut roots = zeros(n);
        (0..n).for_each(|i| roots[i] = a.entries(i).fold(0.0, |size, (_, x)| x.abs().max(size)).sqrt());
        let (mut row, mut is_present) = (zeros(n), filled(n, false));
        let (mut to_eliminate, mut beyond, mut kept) = (BinaryHeap::new(), Vec::new(), Vec::new());
        for i in 0..n {
            let is_kept = |j: usize, x: f64| x.abs() > tolerance * roots[i] * roots[j];
            let mut enter = |j: usize, to_eliminate: &mut BinaryHeap<_>| match j.cmp(&i) {
                std::cmp::Ordering::Less => to_eliminate.push(Reverse(j)),
                std::cmp::Ordering::Greater => beyond.push(j),
                std::cmp::Ordering::Equal => {}
            };
            (row[i], is_present[i]) = (0.0, true);
            for (j, value) in a.entries(i) {
                (row[j], is_present[j]) = (value, true);
                enter(j, &mut to_eliminate);
            }
            while let Some(Reverse(k)) = to_eliminate.pop() {
                is_present[k] = false;
                if !is_kept(k, row[k]) {
                    continue;
                }
                let multiplier = row[k] / lu.pivots[k];
                kept.push((k as u32, multiplier));
                for (j, value) in lu.upper.entries(k) {
                    if is_present[j] {
                        row[j] -= multiplier * value;
                    } else if tolerance > 0.0 {
                        (row[j], is_present[j]) = (-multiplier * value, true);
                        enter(j, &mut to_eliminate);
                    }
                }
            }
            lu.lower.push_row(&mut kept);
            is_present[i] = false;
            for j in beyond.drain(..) {
                is_present[j] = false;
                if is_kept(j, row[j]) {
                    kept.push((j as u32, row[j]));
                }
            }
            lu.upper.push_row(&mut kept);
            // A preconditioner must exist even if a pivot vanishes.
            let size = if roots[i] > 0.0 { roots[i] * roots[i] } else { 1.0 };
            lu.pivots[i] = if row[i].abs() > 1e-12 * size { row[i] } else { 1e-4 * size };
        }
        lu
    }

    /// y = L U x.
    pub fn multiply(&self, x: &[f64], y: &mut [f64]) {
        (0..x.len()).for_each(|i| y[i] = self.pivots[i] * x[i] + self.upper.row_times(i, x));
        (0..x.len()).rev().for_each(|i| y[i] += self.lower.row_times(i, y));
    }

    pub fn solve(&self, x: &mut [f64]) {
        for i in 0..x.len() {
            x[i] -= self.lower.row_times(i, x);
        }
        for i in (0..x.len()).rev() {
            // The nearest unknown is the newest, so it comes last.
            let (indices, values) = self.upper.row(i);
            let rest = indices.iter().zip(values).rfold(x[i], |rest, (&j, u)| rest - u * x[j as usize]);
            x[i] = rest * self.pivots[i].recip();
        }
    }
}
