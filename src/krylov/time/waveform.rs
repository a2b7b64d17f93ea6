//! A long vector as a function of time, of low rank.

use super::legendre::TERMS;
use super::signal::Signal;
use crate::base::{Update, multiply};
use crate::krylov::Result;
use crate::krylov::dense::Dense;
use crate::krylov::job::Job;
use crate::krylov::space::basis::{Basis, Depth};

/// `vectors` times `signal`.
#[derive(Clone)]
pub struct Waveform {
    pub vectors: Dense,
    pub signal: Signal,
}

impl Waveform {
    pub fn zero(rows: usize) -> Self {
        Self { vectors: Dense::zeros(rows, 0), signal: Signal::new(0.0, 0) }
    }

    /// From 0 to `end`.
    pub fn constant(vector: &[f64], end: f64) -> Self {
        Self { vectors: Dense::column(vector), signal: Signal::single(end, &Dense::identity(1).padded(TERMS)) }
    }

    /// Over its pieces.
    pub fn mean(&self) -> Vec<f64> {
        let signal = &self.signal;
        let span = signal.breaks[signal.pieces()] - signal.breaks[0];
        let mean = |c| (0..signal.pieces()).map(|k| signal.piece(k)[(0, c)] * signal.width(k) / span).sum();
        self.vectors.apply(&(0..self.rank()).map(mean).collect::<Vec<_>>())
    }

    pub fn rank(&self) -> usize {
        self.vectors.cols()
    }

    pub fn add(&mut self, other: &Self) {
        if other.rank() > 0 {
            (0..other.rank()).for_each(|j| self.vectors.push(other.vectors.col(j)));
            self.signal = self.signal.joined(&other.signal);
        }
    }

    /// Adds or subtracts its values at these times, a column for each.
    pub fn add_values(&self, times: &[f64], update: Update, values: &mut Dense) {
        multiply(values.view_mut(), update, self.vectors.view().plain(), self.signal.at(times).view().plain());
    }

    /// V times a signal for an orthonormal V, less a part of at most `tolerance` in the root mean square.
    /// `rotation` takes the signal's first channels to coordinates in V.
    pub fn truncated(job: &Job, basis: &Basis, rotation: &Dense, signal: &Signal, tolerance: f64) -> Self {
        let (directions, _) = signal.principal(rotation.cols(), tolerance, usize::MAX);
        let combinations = Dense::product(rotation.view().plain(), directions.view().transposed());
        Self { vectors: basis.combinations(job, &combinations), signal: signal.mixed(&directions) }
    }

    /// Lowers the rank, at the price of an error of `tolerance` in the root mean square.
    pub fn compress(&mut self, job: &Job, tolerance: f64) -> Result<()> {
        let mut basis = Basis::new(job, self.vectors.rows(), self.rank())?;
        let absorb = |j| basis.absorb(job, self.vectors.col_mut(j), Depth::ALL, 0.0);
        let coordinates = (0..self.signal.channels).map(absorb).collect::<Result<Vec<_>>>()?;
        let signal = self.signal.mixed(&Dense::from_ragged(basis.len(), &coordinates));
        *self = Self::truncated(job, &basis, &Dense::identity(basis.len()), &signal, tolerance);
        Ok(())
    }
}
