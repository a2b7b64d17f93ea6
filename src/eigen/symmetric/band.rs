//! Symmetric band matrices. Row i holds its entries from column max(0, i - h) to the diagonal, without padding.

use super::{bisection, exponent_of, inverse_iteration, row_start, unscale};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real};
use crate::eigen::scaling::scale;
use crate::eigen::{End, Error};
use crate::linear::rotation::Rotation;
use std::ops::Range;

#[derive(Clone, Copy)]
pub struct Band<'a, T> {
    entries: &'a [T],
    n: usize,
    h: usize,
}

/// The first column of row i, and the row's place in the array.
#[inline(always)]
pub(super) fn row_place(i: usize, h: usize) -> (usize, Range<usize>) {
    let start = if i <= h { row_start(i) } else { i * (h + 1) - row_start(h) };
    (i.saturating_sub(h), start..start + i.min(h) + 1)
}

impl<'a, T: Real> Band<'a, T> {
    pub fn new(entries: &'a [T], n: usize, h: usize) -> Self {
        Self { entries, n, h }
    }

    pub fn entries(self) -> &'a [T] {
        self.entries
    }

    pub fn order(self) -> usize {
        self.n
    }

    pub fn half_width(self) -> usize {
        self.h
    }

    /// The first column of row i, and its entries.
    #[inline(always)]
    pub(super) fn row(self, i: usize) -> (usize, &'a [T]) {
        let (first, place) = row_place(i, self.h);
        (first, &self.entries[place])
    }

    /// y = A x.
    pub(super) fn apply(self, x: &[T], y: &mut [T]) {
        for i in 0..self.n {
            let (first, row) = self.row(i);
            let mut sum = row[i - first] * x[i];
            for ((&entry, &other), y) in row.iter().zip(&x[first..i]).zip(&mut y[first..i]) {
                sum += entry * other;
                *y += entry * x[i];
            }
            y[i] = sum;
        }
    }

    /// A lower bound of the 2-norm, for entries whose squares are in range.
    pub(super) fn largest_row_length(self, squares: &mut [T]) -> T {
        for i in 0..self.n {
            let (first, row) = self.row(i);
            squares[first..i].iter_mut().zip(row).for_each(|(square, &entry)| *square += entry * entry);
            squares[i] = row.iter().fold(T::zero(), |sum, &entry| sum + entry * entry);
        }
        T::largest(squares).sqrt()
    }

    /// A copy divided by 2^exponent.
    fn scaled<'b>(self, exponent: i32, scratch: &mut Scratch<'b, T>) -> Band<'b, T> {
        let entries = scratch.vector(self.entries.len());
        entries.copy_from_slice(self.entries);
        scale(entries, -exponent);
        Band { entries, n: self.n, h: self.h }
    }

    fn room_to_reduce(self) -> usize {
        Scratch::<T>::vector_room(self.n.saturating_mul(self.h + 2))
    }

    /// Schwarz's reduction of A / 2^exponent: each rotation that clears an entry makes one outside the band, which is
    /// chased off the end.
    fn reduce_scaled(self, exponent: i32, diagonal: &mut [T], below: &mut [T], mut scratch: Scratch<T>) {
        let (n, h) = (self.n, self.h);
        // By columns from the diagonal down, with room for the bulge. Entry (i, j) is at i + (h + 1) j.
        let (a, step) = (scratch.vector(n * (h + 2)), h + 1);
        a.fill(T::zero());
        for i in 0..n {
            let (first, row) = self.row(i);
            (first..).zip(row).for_each(|(j, &entry)| a[i + step * j] = entry);
        }
        scale(a, -exponent);
        for column in 0..n {
            for row in (column + 2..n.min(column + h + 1)).rev() {
                let (mut i, mut j) = (row, column);
                while i < n && a[i + step * j] != T::zero() {
                    let (g, length) = Rotation::annihilating(a[i - 1 + step * j], a[i + step * j]);
                    (a[i - 1 + step * j], a[i + step * j]) = (length, T::zero());
                    for at in (j + 1..i - 1).map(|k| i + step * k) {
                        (a[at - 1], a[at]) = g.apply(a[at - 1], a[at]);
                    }
                    let (left, right) = a[i - 1 + step * (i - 1)..].split_at_mut(step + 1);
                    let (top, bottom) = (g.apply(left[0], left[1]), g.apply(left[1], right[0]));
                    ((left[0], left[1]), right[0]) = (g.apply(top.0, bottom.0), g.apply(top.1, bottom.1).1);
                    let count = h.min(n - 1 - i);
                    T::rotate(&mut left[2..][..count], &mut right[1..][..count], g.c, g.s);
                    (i, j) = (i + h, i - 1);
                }
            }
        }
        for i in 0..n {
            (diagonal[i], below[i]) = (a[i + step * i], if i > 0 { a[i + step * (i - 1)] } else { T::zero() });
        }
    }

    /// An orthogonally similar tridiagonal matrix. `below[i]` is the entry left of the diagonal in row i.
    pub fn reduce(self, diagonal: &mut [T], below: &mut [T]) -> Result<(), Error> {
        // A matrix that is only copied is not scaled, which could cost its smallest entries.
        let exponent = exponent_of(&[self.entries])? * i32::from(self.h > 1);
        Scratch::with(self.room_to_reduce(), |scratch| self.reduce_scaled(exponent, diagonal, below, scratch))?;
        unscale(diagonal, exponent).and(unscale(below, exponent))
    }

    fn room_for_vectors(self) -> usize {
        Scratch::<T>::vector_room(self.entries.len()).saturating_add(inverse_iteration::room::<T>(self.n, self.h))
    }

    /// Eigenvectors for the given eigenvalues.
    pub fn vectors(self, values: &[T], vectors: MatMut<T>) -> Result<(), Error> {
        let exponent = exponent_of(&[values]).and(exponent_of(&[self.entries]))?;
        Scratch::with(self.room_for_vectors(), |mut scratch| {
            let a = self.scaled(exponent, &mut scratch);
            inverse_iteration::vectors(a, |j| values[j].times_power_of_two(-exponent), vectors, scratch)
        })?
    }

    /// As many eigenvalues from one end of the spectrum as `values` holds, and the vectors of the first ones.
    /// `tolerance` is that of `bisection::eigenvalues`.
    pub fn some_pairs(
        self,
        end: End,
        tolerance: Option<T>,
        values: &mut [T],
        vectors: Option<MatMut<T>>,
    ) -> Result<(), Error> {
        let exponent = exponent_of(&[self.entries])?;
        let mut tolerance = tolerance.map(|tolerance| tolerance.times_power_of_two(-exponent));
        let mut room = self.room_to_reduce();
        if vectors.is_some() {
            // Inverse iteration needs good eigenvalues, whatever error the caller would allow.
            (tolerance, room) =
                (tolerance.filter(|&tolerance| tolerance < T::epsilon()), room.max(self.room_for_vectors()));
        }
        let solved = Scratch::with(room.saturating_add(2 * Scratch::<T>::vector_room(self.n)), |mut scratch| {
            let (diagonal, below) = (scratch.vector(self.n), scratch.vector(self.n));
            self.reduce_scaled(exponent, diagonal, below, scratch.lend());
            bisection::eigenvalues(diagonal, &below[1..], end, tolerance, values);
            let Some(vectors) = vectors else { return Ok(()) };
            inverse_iteration::vectors(self.scaled(exponent, &mut scratch), |j| values[j], vectors, scratch)
        })?;
        unscale(values, exponent).and(solved)
    }
}
