//! Plain matrices in double precision, for building problems and judging answers.

use super::{Precision, worst};
use std::ops::{Index, IndexMut};

#[derive(Clone, Debug, PartialEq)]
pub struct Dense {
    pub rows: usize,
    pub cols: usize,
    /// By columns.
    pub entries: Vec<f64>,
}

impl Dense {
    pub fn from_fn(rows: usize, cols: usize, mut entry: impl FnMut(usize, usize) -> f64) -> Self {
        Self { rows, cols, entries: (0..rows * cols).map(|at| entry(at % rows, at / rows)).collect() }
    }

    pub fn square(n: usize, entry: impl FnMut(usize, usize) -> f64) -> Self {
        Self::from_fn(n, n, entry)
    }

    pub fn identity(n: usize) -> Self {
        Self::square(n, |i, j| f64::from(i == j))
    }

    pub fn from_rows<const N: usize>(rows: &[[f64; N]]) -> Self {
        Self::from_fn(rows.len(), N, |i, j| rows[i][j])
    }

    pub fn map(&self, mut entry: impl FnMut(usize, usize, f64) -> f64) -> Self {
        Self::from_fn(self.rows, self.cols, |i, j| entry(i, j, self[(i, j)]))
    }

    pub fn scaled(&self, factor: f64) -> Self {
        self.map(|_, _, x| x * factor)
    }

    /// As the routine will see it.
    pub fn rounded<T: Precision>(&self) -> Self {
        self.map(|_, _, x| T::of(x).wide())
    }

    pub fn transposed(&self) -> Self {
        Self::from_fn(self.cols, self.rows, |i, j| self[(j, i)])
    }

    pub fn col(&self, j: usize) -> &[f64] {
        &self.entries[j * self.rows..][..self.rows]
    }

    pub fn apply(&self, x: &[f64]) -> Vec<f64> {
        let mut y = vec![0.0; self.rows];
        for (j, &x) in x.iter().enumerate() {
            y.iter_mut().zip(self.col(j)).for_each(|(y, a)| *y += a * x);
        }
        y
    }

    pub fn times(&self, other: &Self) -> Self {
        let entries = (0..other.cols).flat_map(|j| self.apply(other.col(j))).collect();
        Self { rows: self.rows, cols: other.cols, entries }
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.map(|i, j, x| x - other[(i, j)])
    }

    pub fn largest(&self) -> f64 {
        worst(self.entries.iter().copied())
    }

    /// The 1-norm.
    pub fn norm(&self) -> f64 {
        worst((0..self.cols).map(|j| self.col(j).iter().map(|x| x.abs()).sum()))
    }

    pub fn swap_rows(&mut self, a: usize, b: usize) {
        for j in 0..self.cols {
            self.entries.swap(a + j * self.rows, b + j * self.rows);
        }
    }
}

impl Index<(usize, usize)> for Dense {
    type Output = f64;

    fn index(&self, (i, j): (usize, usize)) -> &f64 {
        &self.entries[i + j * self.rows]
    }
}

impl IndexMut<(usize, usize)> for Dense {
    fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut f64 {
        &mut self.entries[i + j * self.rows]
    }
}
