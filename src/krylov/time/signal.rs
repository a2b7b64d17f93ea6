//! A short vector as a piecewise polynomial of time.

use super::legendre::{self, TERMS};
use crate::base::{MatMut, MatRef, Update, multiply};
use crate::krylov::dense::{Dense, length};
use crate::krylov::memory::{out_of_memory, reserve, zeros};
use crate::linear::svd::{self, SvdError, Wanted};
use kernels::Kernels;

/// Zero outside its pieces.
#[derive(Clone)]
pub struct Signal {
    pub breaks: Vec<f64>,
    pub channels: usize,
    /// For each piece and each channel, a Legendre series.
    coefficients: Vec<f64>,
}

impl Signal {
    /// No pieces yet.
    pub fn new(start: f64, channels: usize) -> Self {
        Self { breaks: vec![start], channels, coefficients: Vec::new() }
    }

    /// One piece, from 0.
    pub fn single(end: f64, series: &Dense) -> Self {
        let mut signal = Self::new(0.0, series.cols());
        signal.push(end, &series.entries);
        signal
    }

    pub fn push(&mut self, end: f64, series: &[f64]) {
        assert_eq!(series.len(), TERMS * self.channels);
        reserve(&mut self.coefficients, series.len());
        self.coefficients.extend_from_slice(series);
        self.breaks.push(end);
    }

    pub fn pieces(&self) -> usize {
        self.breaks.len() - 1
    }

    pub fn width(&self, piece: usize) -> f64 {
        self.breaks[piece + 1] - self.breaks[piece]
    }

    pub fn entries(&self, piece: usize) -> &[f64] {
        &self.coefficients[piece * TERMS * self.channels..][..TERMS * self.channels]
    }

    /// A column for each channel.
    pub fn piece(&self, piece: usize) -> MatRef<'_, f64> {
        MatRef::over(self.entries(piece), TERMS, self.channels, TERMS)
    }

    /// The piece that holds t, or ends there.
    fn locate(&self, t: f64) -> Option<usize> {
        let inside = self.pieces() > 0 && t >= self.breaks[0] && t <= self.breaks[self.pieces()];
        inside.then(|| self.breaks[1..].partition_point(|&end| end < t))
    }

    fn abscissa(&self, piece: usize, t: f64) -> f64 {
        2.0 * ((t - self.breaks[piece]) / self.width(piece)) - 1.0
    }

    /// A column for each time.
    pub fn at(&self, times: &[f64]) -> Dense {
        let mut values = Dense::zeros(self.channels, times.len());
        for (j, &t) in times.iter().enumerate() {
            if let Some(k) = self.locate(t) {
                let polynomials = legendre::polynomials::<TERMS>(self.abscissa(k, t));
                f64::transposed_product(values.col_mut(j), self.piece(k), &polynomials);
            }
        }
        values
    }

    /// The same function on other pieces, none of which may straddle a break of its own.
    pub fn on_grid(&self, breaks: &[f64]) -> Self {
        let mut signal = Self::new(breaks[0], self.channels);
        for ends in breaks.windows(2) {
            match self.locate(ends[1]).filter(|_| ends[0] >= self.breaks[0]) {
                None => signal.push(ends[1], &zeros(TERMS * self.channels)),
                Some(k) if ends == &self.breaks[k..k + 2] => signal.push(ends[1], self.entries(k)),
                Some(k) => {
                    let restriction = legendre::restriction(self.abscissa(k, ends[0]), self.abscissa(k, ends[1]));
                    signal.push(ends[1], &Dense::product(restriction.view().plain(), self.piece(k).plain()).entries);
                }
            }
        }
        signal
    }

    /// The part between two times, with time counted from the first, in which it ends at `span`.
    pub fn window(&self, from: f64, to: f64, span: f64) -> Self {
        let inner = self.breaks.iter().copied().filter(|&t| t > from && t < to);
        let mut signal = self.on_grid(&[from].into_iter().chain(inner).chain([to]).collect::<Vec<_>>());
        signal.breaks.iter_mut().for_each(|t| *t = (*t - from).min(span));
        signal.breaks.pop();
        signal.breaks.push(span);
        signal
    }

    /// The channels of both.
    pub fn joined(&self, other: &Self) -> Self {
        let mut breaks = [&self.breaks[..], &other.breaks[..]].concat();
        breaks.sort_by(f64::total_cmp);
        breaks.dedup();
        let (first, second) = (self.on_grid(&breaks), other.on_grid(&breaks));
        let mut joined = Self::new(breaks[0], self.channels + other.channels);
        (0..first.pieces()).for_each(|k| joined.push(breaks[k + 1], &[first.entries(k), second.entries(k)].concat()));
        joined
    }

    /// `mixing` times the first channels.
    pub fn mixed(&self, mixing: &Dense) -> Self {
        let (channels, size) = (mixing.rows(), TERMS * mixing.rows());
        let mut coefficients = zeros(size * self.pieces());
        for (k, series) in coefficients.chunks_exact_mut(size.max(1)).enumerate() {
            let (into, piece) = (MatMut::from_slice(series, TERMS, channels, TERMS), self.piece(k));
            multiply(into, Update::Add, piece.block(.., ..mixing.cols()).plain(), mixing.view().transposed());
        }
        Self { breaks: self.breaks.clone(), channels, coefficients }
    }

    /// A bound on the integral of the norm of some channels over a piece.
    pub fn mass(&self, piece: usize, channels: std::ops::Range<usize>) -> f64 {
        let mut squares = [0.0; TERMS];
        let series = &self.entries(piece)[TERMS * channels.start..TERMS * channels.end];
        let size = length(series).max(f64::MIN_POSITIVE);
        series.chunks_exact(TERMS).for_each(|c| (0..TERMS).for_each(|k| squares[k] += (c[k] / size).powi(2)));
        self.width(piece) * size * (0..TERMS).map(|k| squares[k] / (2 * k + 1) as f64).sum::<f64>().sqrt()
    }

    /// A bound on the integral of the magnitude of one channel.
    pub fn total(&self, channel: usize) -> f64 {
        (0..self.pieces()).map(|k| self.mass(k, channel..channel + 1)).sum()
    }

    /// As rows, the fewest orthonormal combinations of the first channels, and at most `most`, that leave out no more
    /// than `tolerance` in the root mean square. Also returns what they leave out.
    pub fn principal(&self, channels: usize, tolerance: f64, most: usize) -> (Dense, f64) {
        let whole = || (Dense::identity(channels), 0.0);
        let span = self.breaks[self.pieces()] - self.breaks[0];
        let weights: Vec<_> = (0..TERMS * self.pieces())
            .map(|i| (self.width(i / TERMS) / span / (2 * (i % TERMS) + 1) as f64).sqrt())
            .collect();
        let samples =
            Dense::from_fn(weights.len(), channels, |i, c| weights[i] * self.entries(i / TERMS)[c * TERMS + i % TERMS]);
        let mut values = zeros(channels.min(weights.len()));
        if values.is_empty() {
            return whole();
        }
        let directions =
            svd::decompose(samples.view(), &mut values, Wanted { u: false, v: true }, |_, values, _, v| {
                let tolerance = tolerance.max(2.0 * f64::EPSILON * values[0]);
                let rank =
                    (0..values.len()).find(|&r| length(&values[r..]) <= tolerance).unwrap_or(values.len()).min(most);
                (Dense::from_fn(rank, channels, |r, c| v[(c, r)]), length(&values[rank..]))
            });
        directions.unwrap_or_else(|error| match error {
            SvdError::OutOfMemory(shortage) => out_of_memory(shortage.bytes),
            _ => whole(),
        })
    }
}
