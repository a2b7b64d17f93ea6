//! Owned matrices, and the arithmetic of vectors.

use super::memory::{collected, copied, filled, reserve, zeros};
use crate::base::{MatMut, MatRef, Real, Update, multiply};
use crate::linear::interchanges::Interchanges;
use crate::linear::lu::{self, Stages};
use kernels::{Factor, Kernels};
use std::ops::{Index, IndexMut, Range};

/// y += alpha x.
pub fn axpy(alpha: f64, x: &[f64], y: &mut [f64]) {
    f64::axpy(alpha, x, y);
}

pub fn scale(x: &mut [f64], factor: f64) {
    x.iter_mut().for_each(|x| *x *= factor);
}

/// The 2-norm of a vector that every rank holds in full.
pub fn length(x: &[f64]) -> f64 {
    <f64 as Real>::norm(x)
}

/// A fixed vector with entries in [-1/2, 1), which has a share of every eigenvector.
pub fn scattered(len: usize) -> Vec<f64> {
    collected((0..len).map(|i| {
        let hash = (i as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        ((hash ^ hash >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 40) as f64 * (1.5 / 16_777_216.0) - 0.5
    }))
}

/// Columns without gaps between them.
#[derive(Default)]
pub struct Dense {
    rows: usize,
    cols: usize,
    pub entries: Vec<f64>,
}

impl Clone for Dense {
    fn clone(&self) -> Self {
        Self { entries: copied(&self.entries), ..*self }
    }
}

impl Dense {
    pub fn zeros(rows: usize, cols: usize) -> Self {
        Self { rows, cols, entries: zeros(rows.saturating_mul(cols)) }
    }

    pub fn from_entries(rows: usize, cols: usize, entries: Vec<f64>) -> Self {
        assert_eq!(rows * cols, entries.len());
        Self { rows, cols, entries }
    }

    pub fn column(x: &[f64]) -> Self {
        Self::from_entries(x.len(), 1, copied(x))
    }

    pub fn from_fn(rows: usize, cols: usize, mut entry: impl FnMut(usize, usize) -> f64) -> Self {
        let mut a = Self::zeros(rows, cols);
        for j in 0..cols {
            a.col_mut(j).iter_mut().enumerate().for_each(|(i, x)| *x = entry(i, j));
        }
        a
    }

    /// Columns of different lengths, cut or filled up with zeros.
    pub fn from_ragged(rows: usize, columns: &[Vec<f64>]) -> Self {
        Self::from_fn(rows, columns.len(), |i, j| columns[j].get(i).copied().unwrap_or(0.0))
    }

    pub fn identity(order: usize) -> Self {
        Self::from_fn(order, order, |i, j| if i == j { 1.0 } else { 0.0 })
    }

    /// With zeros below, up to so many rows.
    pub fn padded(&self, rows: usize) -> Self {
        Self::from_fn(rows, self.cols, |i, j| if i < self.rows { self[(i, j)] } else { 0.0 })
    }

    pub fn product(a: Factor<f64>, b: Factor<f64>) -> Self {
        let mut c = Self::zeros(a.shape().0, b.shape().1);
        if c.cols > 0 {
            multiply(c.view_mut(), Update::Add, a, b);
        }
        c
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::product(self.view().plain(), other.view().plain())
    }

    pub fn transposed(&self) -> Self {
        Self::from_fn(self.cols, self.rows, |i, j| self[(j, i)])
    }

    pub fn part(&self, rows: Range<usize>, cols: Range<usize>) -> Self {
        Self::from_fn(rows.len(), cols.len(), |i, j| self[(rows.start + i, cols.start + j)])
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn cols(&self) -> usize {
        self.cols
    }

    pub fn view(&self) -> MatRef<'_, f64> {
        MatRef::over(&self.entries, self.rows, self.cols, self.rows)
    }

    pub fn view_mut(&mut self) -> MatMut<'_, f64> {
        MatMut::from_slice(&mut self.entries, self.rows, self.cols, self.rows)
    }

    pub fn col(&self, j: usize) -> &[f64] {
        self.columns(j..j + 1)
    }

    pub fn col_mut(&mut self, j: usize) -> &mut [f64] {
        self.columns_mut(j..j + 1)
    }

    pub fn columns(&self, range: Range<usize>) -> &[f64] {
        &self.entries[range.start * self.rows..range.end * self.rows]
    }

    pub fn columns_mut(&mut self, range: Range<usize>) -> &mut [f64] {
        &mut self.entries[range.start * self.rows..range.end * self.rows]
    }

    pub fn push(&mut self, column: &[f64]) {
        assert_eq!(column.len(), self.rows);
        reserve(&mut self.entries, self.rows);
        self.entries.extend_from_slice(column);
        self.cols += 1;
    }

    pub fn truncate(&mut self, cols: usize) {
        self.cols = cols;
        self.entries.truncate(self.rows * cols);
    }

    pub fn apply(&self, x: &[f64]) -> Vec<f64> {
        let mut y = zeros(self.rows);
        f64::add_product(&mut y, 1.0, self.view(), x);
        y
    }

    /// The 1-norm.
    pub fn norm(&self) -> f64 {
        (0..self.cols).map(|j| self.col(j).iter().map(|x| x.abs()).sum()).fold(0.0, f64::max)
    }
}

/// Overwrites B with A⁻¹B. `None` if A is singular.
pub fn divide(mut a: Dense, b: &mut Dense) -> Option<()> {
    let mut interchanges = filled(a.rows, 0);
    let mut scales = zeros(a.rows);
    lu::factor::<f64, f64>(a.view_mut(), 0.0, &mut scales, &mut interchanges).ok()?;
    let interchanges = Interchanges::checked(&interchanges).ok()?;
    (0..b.cols).for_each(|j| lu::substitute(a.view(), interchanges, Stages::Both, b.col_mut(j)));
    Some(())
}

impl Index<(usize, usize)> for Dense {
    type Output = f64;

    #[inline]
    fn index(&self, (i, j): (usize, usize)) -> &f64 {
        debug_assert!(i < self.rows);
        &self.entries[i + j * self.rows]
    }
}

impl IndexMut<(usize, usize)> for Dense {
    #[inline]
    fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut f64 {
        debug_assert!(i < self.rows);
        &mut self.entries[i + j * self.rows]
    }
}
