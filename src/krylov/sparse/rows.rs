//! Compressed rows.

use crate::krylov::memory::{collected, copied, filled, out_of_memory, reserve, zeros};
use factors::Pattern;

/// Every row is sorted and holds a column once. Zeros may be stored.
pub struct Rows {
    pub cols: usize,
    pub starts: Vec<u32>,
    pub indices: Vec<u32>,
    pub values: Vec<f64>,
}

impl Rows {
    /// No rows yet, and room for so many rows and entries.
    pub fn with_room(cols: usize, rows: usize, entries: usize) -> Self {
        let mut a = Self { cols, starts: Vec::new(), indices: Vec::new(), values: Vec::new() };
        reserve(&mut a.starts, rows + 1);
        a.starts.push(0);
        a.make_room(entries);
        a
    }

    #[inline]
    fn make_room(&mut self, entries: usize) {
        reserve(&mut self.indices, entries);
        reserve(&mut self.values, entries);
    }

    #[inline]
    fn end_row(&mut self) {
        let end = i32::try_from(self.values.len()).unwrap_or_else(|_| out_of_memory(usize::MAX));
        self.starts.push(end as u32);
    }

    /// Appends a row. Its entries may come in any order, and those of one column are summed. Empties `entries`.
    #[inline]
    pub fn push_row(&mut self, entries: &mut Vec<(u32, f64)>) {
        if !entries.is_sorted_by(|a, b| a.0 < b.0) {
            entries.sort_unstable_by_key(|entry| entry.0);
            entries.dedup_by(|next, kept| (next.0 == kept.0).then(|| kept.1 += next.1).is_some());
        }
        self.make_room(entries.len());
        self.indices.extend(entries.iter().map(|entry| entry.0));
        self.values.extend(entries.iter().map(|entry| entry.1));
        entries.clear();
        self.end_row();
    }

    /// `row` supplies the entries of each row, as for `push_row`. `entries` is a guess of their number.
    pub fn assemble(
        (rows, cols): (usize, usize),
        entries: usize,
        mut row: impl FnMut(usize, &mut Vec<(u32, f64)>),
    ) -> Self {
        let (mut a, mut buffer) = (Self::with_room(cols, rows, entries), Vec::new());
        for i in 0..rows {
            row(i, &mut buffer);
            a.push_row(&mut buffer);
        }
        a
    }

    pub fn identity(n: usize) -> Self {
        let starts = collected(0..n as u32 + 1);
        Self { cols: n, indices: copied(&starts[..n]), starts, values: filled(n, 1.0) }
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn row(&self, i: usize) -> (&[u32], &[f64]) {
        let range = self.starts[i] as usize..self.starts[i + 1] as usize;
        (&self.indices[range.clone()], &self.values[range])
    }

    #[inline]
    pub fn entries(&self, i: usize) -> impl Iterator<Item = (usize, f64)> + Clone {
        let (indices, values) = self.row(i);
        indices.iter().zip(values).map(|(&j, &value)| (j as usize, value))
    }

    #[inline]
    pub fn get(&self, i: usize, j: usize) -> Option<f64> {
        let (indices, values) = self.row(i);
        indices.binary_search(&(j as u32)).ok().map(|k| values[k])
    }

    #[inline]
    pub fn row_times(&self, i: usize, x: &[f64]) -> f64 {
        self.entries(i).fold(0.0, |sum, (j, value)| sum + value * x[j])
    }

    /// The sum of the magnitudes in a row.
    #[inline]
    pub fn row_size(&self, i: usize) -> f64 {
        self.row(i).1.iter().map(|x| x.abs()).sum()
    }

    /// The diagonal entry of a row, and the sum of the magnitudes of the others.
    #[inline]
    pub fn disc(&self, i: usize) -> (f64, f64) {
        self.entries(i).fold((0.0, 0.0), |(d, r), (j, value)| if j == i { (value, r) } else { (d, r + value.abs()) })
    }

    pub fn is_symmetric(&self) -> bool {
        (0..self.len()).all(|i| self.entries(i).all(|(j, value)| self.get(j, i).unwrap_or(0.0) == value))
    }

    /// Whether the diagonal outweighs the rest of every row, so that elimination needs no pivoting and cannot fail.
    pub fn is_dominant(&self) -> bool {
        (0..self.len()).map(|i| self.disc(i)).all(|(centre, radius)| centre.abs() * (1.0 - 1e-10) > radius)
    }

    /// The pattern of the transpose, by columns.
    pub fn pattern(&self) -> Pattern<'_> {
        Pattern { starts: &self.starts, indices: &self.indices }
    }

    pub fn has_pattern(&self, pattern: Pattern) -> bool {
        self.starts == pattern.starts && self.indices == pattern.indices
    }

    pub fn transposed(&self) -> Self {
        let mut starts = filled(self.cols + 2, 0u32);
        self.indices.iter().for_each(|&j| starts[j as usize + 2] += 1);
        (2..starts.len()).for_each(|j| starts[j] += starts[j - 1]);
        let (mut indices, mut values) = (filled(self.values.len(), 0), zeros(self.values.len()));
        for i in 0..self.len() {
            for (j, value) in self.entries(i) {
                let place = starts[j + 1] as usize;
                (indices[place], values[place]) = (i as u32, value);
                starts[j + 1] += 1;
            }
        }
        starts.pop();
        Self { cols: self.len(), starts, indices, values }
    }

    /// alpha I + gamma A.
    pub fn shifted(&self, alpha: f64, gamma: f64) -> Self {
        let mut values = collected(self.values.iter().map(|x| gamma * x));
        for i in 0..self.len() {
            match self.row(i).0.iter().position(|&j| j as usize == i) {
                Some(k) => values[self.starts[i] as usize + k] += alpha,
                None => return Self::sum(alpha, &Self::identity(self.len()), gamma, self),
            }
        }
        Self { cols: self.cols, starts: copied(&self.starts), indices: copied(&self.indices), values }
    }

    /// alpha A + beta B, with a place for every entry of either.
    pub fn sum(alpha: f64, a: &Self, beta: f64, b: &Self) -> Self {
        if a.has_pattern(b.pattern()) {
            let values = collected(a.values.iter().zip(&b.values).map(|(a, b)| alpha * a + beta * b));
            return Self { cols: a.cols, starts: copied(&a.starts), indices: copied(&a.indices), values };
        }
        let mut sum = Self::with_room(a.cols, a.len(), a.values.len() + b.values.len());
        for i in 0..a.len() {
            let ((left, x), (right, y), mut p, mut q) = (a.row(i), b.row(i), 0, 0);
            while p < left.len() || q < right.len() {
                let (j, k) = (*left.get(p).unwrap_or(&u32::MAX), *right.get(q).unwrap_or(&u32::MAX));
                sum.indices.push(j.min(k));
                sum.values.push(if j <= k { alpha * x[p] } else { 0.0 } + if k <= j { beta * y[q] } else { 0.0 });
                (p, q) = (p + usize::from(j <= k), q + usize::from(k <= j));
            }
            sum.end_row();
        }
        sum
    }
}
