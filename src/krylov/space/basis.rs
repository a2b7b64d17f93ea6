//! An orthonormal basis of long vectors.

use crate::base::{MatMut, MatRef, Real, Update, multiply};
use crate::krylov::dense::{Dense, length, scale};
use crate::krylov::job::{CHUNK, Job};
use crate::krylov::memory::{reserve, zeros};
use crate::krylov::{NO_MEMORY, Result};
use kernels::Kernels;
use std::ops::Range;

/// Reals in a cache line, on which every column starts.
const LINE: usize = 8;
/// Vectors beside the basis, for which a rank makes sure of room while the others can still be told.
const WORK_VECTORS: usize = 12;

/// How many of the newest columns a vector is made orthogonal to.
#[derive(Clone, Copy)]
pub struct Depth {
    /// In a first pass. These hold most of the vector, so that one pass over all the rest is usually enough.
    pub first: usize,
    pub second: usize,
}

impl Depth {
    pub const ALL: Self = Self { first: 2, second: usize::MAX };
}

pub struct Basis {
    rows: usize,
    stride: usize,
    len: usize,
    /// Entries before the first column.
    skip: usize,
    entries: Vec<f64>,
}

impl Basis {
    /// Reserves room for so many columns, whose memory is touched only when they come.
    pub fn new(job: &Job, rows: usize, capacity: usize) -> Result<Self> {
        let lines = rows.div_ceil(LINE) | 1;
        let (stride, mut entries) = (lines * LINE, Vec::<f64>::new());
        let spare = if job.ranks.is_some() { WORK_VECTORS } else { 0 };
        job.agree(entries.try_reserve_exact(stride.saturating_mul(capacity + spare + 1)).map_err(|_| NO_MEMORY))?;
        entries.shrink_to(stride * (capacity + 1));
        let skip = entries.as_ptr().addr().wrapping_neg() / size_of::<f64>() % LINE;
        entries.resize(skip, 0.0);
        Ok(Self { rows, stride, len: 0, skip, entries })
    }

    pub fn len(&self) -> usize {
        self.len
    }

    fn block(&self, rows: Range<usize>, cols: Range<usize>) -> MatRef<'_, f64> {
        let first = (self.skip + cols.start * self.stride + rows.start).min(self.entries.len());
        MatRef::over(&self.entries[first..], rows.len(), cols.len(), self.stride)
    }

    pub fn columns(&self, cols: Range<usize>) -> MatRef<'_, f64> {
        self.block(0..self.rows, cols)
    }

    pub fn col(&self, j: usize) -> &[f64] {
        &self.entries[self.skip + j * self.stride..][..self.rows]
    }

    fn col_mut(&mut self, j: usize) -> &mut [f64] {
        &mut self.entries[self.skip + j * self.stride..][..self.rows]
    }

    /// Appends a vector that is known to be orthonormal to the others.
    pub fn push(&mut self, v: &[f64]) {
        reserve(&mut self.entries, self.stride);
        self.entries.extend_from_slice(v);
        self.len += 1;
        self.entries.resize(self.skip + self.len * self.stride, 0.0);
    }

    pub fn truncate(&mut self, len: usize) {
        self.len = len;
        self.entries.truncate(self.skip + len * self.stride);
    }

    /// Replaces the first `mixing.rows()` columns by so many combinations of them, and moves the others up.
    pub fn contract(&mut self, job: &Job, mixing: &Dense) {
        let kept = self.combinations(job, mixing);
        (0..kept.cols()).for_each(|j| self.col_mut(j).copy_from_slice(kept.col(j)));
        let place = |j| self.skip + j * self.stride;
        let (from, to) = (place(mixing.rows()), place(kept.cols()));
        self.entries.copy_within(from.., to);
        self.truncate(self.len - mixing.rows() + kept.cols());
    }

    /// V C, V being as many columns as C has rows.
    pub fn combinations(&self, job: &Job, c: &Dense) -> Dense {
        let mut out = Dense::zeros(self.rows, c.cols());
        self.add_combinations(job, c, &mut out.entries);
        out
    }

    /// Adds V C to the columns in `out`.
    pub fn add_combinations(&self, job: &Job, c: &Dense, out: &mut [f64]) {
        if c.cols() > 3 {
            let out = MatMut::from_slice(out, self.rows, c.cols(), self.rows);
            return multiply(out, Update::Add, self.columns(0..c.rows()).plain(), c.view().plain());
        }
        for j in 0..c.cols() {
            let chunks = out[j * self.rows..][..self.rows].chunks_mut(CHUNK).enumerate();
            job.spread(self.rows * c.rows(), chunks, |(k, y)| {
                f64::add_product(y, 1.0, self.block(k * CHUNK..k * CHUNK + y.len(), 0..c.rows()), c.col(j));
            });
        }
    }

    /// One pass over w, a chunk at a time while it is in the cache: w = factor (w - V h) with the newest columns, and
    /// then its products with the newest `depth` columns and itself, on this rank.
    fn sweep(&self, job: &Job, w: &mut [f64], h: &[f64], factor: f64, depth: usize) -> Vec<f64> {
        let mut sums = zeros((depth + 1) * self.rows.div_ceil(CHUNK).max(1));
        let chunks = w.chunks_mut(CHUNK).zip(sums.chunks_mut(depth + 1)).enumerate();
        job.spread(self.rows * (h.len() + depth + 1), chunks, |(k, (w, sums))| {
            let rows = k * CHUNK..k * CHUNK + w.len();
            f64::add_product(w, -1.0, self.block(rows.clone(), self.len - h.len()..self.len), h);
            if factor != 1.0 {
                scale(w, factor);
            }
            f64::transposed_product(&mut sums[..depth], self.block(rows, self.len - depth..self.len), w);
            f64::transposed_product(&mut sums[depth..], MatRef::column(w), w);
        });
        let (total, rest) = sums.split_at_mut(depth + 1);
        rest.chunks(depth + 1).for_each(|part| total.iter_mut().zip(part).for_each(|(sum, x)| *sum += x));
        sums.truncate(depth + 1);
        sums
    }

    /// Returns the coordinates of w in the basis, to which its normalised remainder is first appended unless that is
    /// rounding noise or no longer than `negligible`. Destroys w. Takes two or three sums over the ranks.
    pub fn absorb(&mut self, job: &Job, w: &mut [f64], depth: Depth, negligible: f64) -> Result<Vec<f64>> {
        let (first, second) = (depth.first.min(self.len), depth.second.min(self.len));
        let mut h = self.sweep(job, w, &[], 1.0, first);
        let square = h.pop().unwrap_or(0.0);
        let size =
            job.sum_with_norm(&mut h, if square > 1e-280 && square < 1e280 { square.sqrt() } else { length(w) })?;
        let mut coordinates = zeros(self.len);
        coordinates[self.len - first..].copy_from_slice(&h);
        if size == 0.0 {
            return Ok(coordinates);
        }
        // From here on w is scaled to about 1, so that its square is in range.
        let unit = 1f64.times_power_of_two(size.exponent().max(-1000));
        let mut factor = unit.recip();
        for _ in 0..2 {
            h = self.sweep(job, w, &h, std::mem::replace(&mut factor, 1.0), second);
            job.sum(&mut h)?;
            let square = h.pop().unwrap_or(0.0);
            coordinates[self.len - second..].iter_mut().zip(&h).for_each(|(sum, h)| *sum += unit * h);
            let within: f64 = h.iter().map(|h| h * h).sum();
            if within <= 0.5 * square {
                let remainder = (square - within).sqrt();
                if unit * remainder > negligible.max(4.0 * f64::EPSILON * size) {
                    self.sweep(job, w, &h, remainder.recip(), 0);
                    self.push(w);
                    coordinates.push(unit * remainder);
                }
                break;
            }
        }
        Ok(coordinates)
    }

    /// Takes from w its part in the first `count` columns, and returns the coordinates of that part.
    pub fn project(&self, job: &Job, count: usize, w: &mut [f64]) -> Result<Vec<f64>> {
        let mut h = zeros(count);
        f64::transposed_product(&mut h, self.columns(0..count), w);
        job.sum(&mut h)?;
        f64::add_product(w, -1.0, self.columns(0..count), &h);
        Ok(h)
    }
}
