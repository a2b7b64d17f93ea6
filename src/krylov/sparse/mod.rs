//! Stored matrices and their factorisations.

mod band;
pub mod direct;
mod frontal;
pub mod incomplete;
mod rows;

pub use rows::Rows;

use super::job::{CHUNK, Job};
use super::memory::out_of_memory;
use kernels::{Kernels, Sliced};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};

/// A square matrix, with what is found out about it on first use.
pub struct Stored {
    pub rows: Rows,
    /// Tells it from all others, for the cache of factors.
    pub identity: u64,
    sliced: OnceLock<Sliced<f64>>,
    symmetric: OnceLock<bool>,
}

impl Stored {
    pub fn new(rows: Rows) -> Self {
        static MADE: AtomicU64 = AtomicU64::new(0);
        let identity = MADE.fetch_add(1, Ordering::Relaxed);
        Self { rows, identity, sliced: OnceLock::new(), symmetric: OnceLock::new() }
    }

    pub fn is_symmetric(&self) -> bool {
        *self.symmetric.get_or_init(|| self.rows.is_symmetric())
    }

    pub fn has_narrow_band(&self) -> bool {
        band::narrow_width(&self.rows).is_some()
    }

    /// y = alpha A x.
    pub fn apply(&self, job: &Job, alpha: f64, x: &[f64], y: &mut [f64]) {
        let Rows { cols, starts, indices, values } = &self.rows;
        let sliced = self.sliced.get_or_init(|| {
            Sliced::new(*cols, starts, indices, values).unwrap_or_else(|_| out_of_memory(size_of_val(&values[..])))
        });
        job.spread(values.len(), y.chunks_mut(CHUNK).enumerate(), |(chunk, y)| {
            f64::sliced_product(y, alpha, sliced, chunk * CHUNK, x);
        });
    }
}
