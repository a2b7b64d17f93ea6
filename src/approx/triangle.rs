//! A banded triangular factor that takes in a system one row at a time, so that the system itself is never stored.
//!
//! Rows must come in the order of their first columns. Nothing then fills in beyond the band.

use crate::base::{Growing, List, OutOfMemory, Real};
use kernels::Kernels;

pub struct Triangle {
    order: usize,
    width: usize,
    sides: usize,
    /// Each row from its diagonal on. A row with a zero diagonal is empty.
    band: Growing<f64, 512>,
    /// The right-hand sides of each row, and after `solve` its unknowns.
    pub right: List<f64>,
}

impl Triangle {
    pub fn new(order: usize, width: usize, sides: usize) -> Result<Self, OutOfMemory> {
        let (band, right) =
            (Growing::filled(order.saturating_mul(width), 0.0)?, List::filled(order.saturating_mul(sides), 0.0)?);
        Ok(Self { order, width, sides, band, right })
    }

    pub fn clear(&mut self) {
        self.band.fill(0.0);
        self.right.fill(0.0);
    }

    /// Row k, given the width and the number of sides again, which may be constants in the caller.
    #[inline(always)]
    fn row(&mut self, k: usize, width: usize, sides: usize) -> (&mut [f64], &mut [f64]) {
        (&mut self.band[k * width..][..width], &mut self.right[k * sides..][..sides])
    }

    /// Takes in an equation of a square system, by elimination with pairwise pivoting.
    /// `row` starts in column `first` and is as wide as the band.
    #[inline(always)]
    pub fn eliminate(&mut self, first: usize, row: &mut [f64], sides: &mut [f64]) {
        let width = row.len();
        for j in 0..width {
            if row[j] == 0.0 {
                continue;
            }
            let (held, right) = self.row(first + j, width, sides.len());
            let (held, row) = (&mut held[..width - j], &mut row[j..]);
            if held[0].abs() < row[0].abs() || row[0].is_nan() {
                held.swap_with_slice(row);
                right.swap_with_slice(sides);
                if row[0] == 0.0 {
                    return;
                }
            }
            let factor = row[0] / held[0];
            row[1..].iter_mut().zip(&held[1..]).for_each(|(entry, held)| *entry -= factor * held);
            add_multiple(sides, -factor, right);
        }
    }

    /// Takes in an equation of a least-squares problem, by Givens's rotations. `sides` is left with its residual.
    #[inline(always)]
    pub fn rotate_in(&mut self, first: usize, row: &mut [f64], sides: &mut [f64]) {
        let width = row.len();
        for j in 0..width {
            // After an overflow, the zeros beyond the last column are NaN.
            if row[j] == 0.0 || first + j >= self.order {
                continue;
            }
            let (held, right) = self.row(first + j, width, sides.len());
            let length = held[0].length_with(row[j]);
            let (cos, sin) = (held[0] / length, row[j] / length);
            let rotate = |x: &mut f64, y: &mut f64| (*x, *y) = (cos * *x + sin * *y, cos * *y - sin * *x);
            held[0] = length;
            held[1..].iter_mut().zip(&mut row[j + 1..]).for_each(|(x, y)| rotate(x, y));
            match (right, &mut *sides) {
                ([x], [y]) => rotate(x, y),
                (x, y) => f64::rotate(x, y, cos, sin),
            }
        }
    }

    /// Solves for the first `count` unknowns, with the others taken as 0. An empty row leaves NaN.
    pub fn solve(&mut self, count: usize) {
        let (width, sides) = (self.width, self.sides);
        for k in (0..count).rev() {
            let row = &self.band[k * width..][..width.min(count - k)];
            let (unknown, later) = self.right[k * sides..].split_at_mut(sides);
            if let [x] = unknown {
                // The nearest unknown comes last, since it is the one that must be waited for.
                *x = row[1..].iter().zip(later).rev().fold(*x, |sum, (entry, x)| sum - entry * *x) / row[0];
            } else {
                row[1..].iter().zip(later.chunks(sides)).for_each(|(&entry, x)| f64::axpy(-entry, x, unknown));
                unknown.iter_mut().for_each(|x| *x /= row[0]);
            }
        }
    }

    /// Whether errors of the sizes in `scales` can change an unknown by more than `limit`. Their signs are chosen
    /// for growth, as in LINPACK's estimate of the condition. `scales` is overwritten.
    pub fn magnifies(&self, scales: &mut [f64], limit: f64) -> bool {
        !(0..self.order).rev().all(|k| {
            let row = &self.band[k * self.width..][..self.width];
            let sum: f64 = row[1..].iter().zip(&scales[k + 1..]).map(|(entry, z)| entry * z).sum();
            scales[k] = -(scales[k].copysign(sum) + sum) / row[0];
            scales[k].abs() <= limit
        })
    }
}

#[inline(always)]
fn add_multiple(to: &mut [f64], factor: f64, from: &[f64]) {
    match (to, from) {
        ([to], [from]) => *to += factor * from,
        (to, from) => f64::axpy(factor, from, to),
    }
}
