//! A slice of a window, with the iterate on it.

use super::Relaxation;
use crate::krylov::Result;
use crate::krylov::dense::Dense;
use crate::krylov::integrator::block::FIRST_PIECES;
use crate::krylov::integrator::fit::Fit;
use crate::krylov::job::Job;
use crate::krylov::memory::{collected, zeros};
use crate::krylov::system::Held;
use crate::krylov::system::solver::Cache;
use crate::krylov::time::waveform::Waveform;
use std::sync::Mutex;

/// The shares of a slice at which the size of the iterate is taken, beside its end.
pub const GLIMPSES: [f64; 3] = [0.13, 0.41, 0.74];

/// A part of a window. Its waveforms are in local time.
pub struct Slice {
    pub start: f64,
    pub end: f64,
    /// The output times and then the end, in local time, and the iterate there.
    pub times: Vec<f64>,
    pub values: Dense,
    /// The iterate at the times of `GLIMPSES`.
    pub glimpses: Dense,
    pub path: Waveform,
    pub balance: Waveform,
    /// The rank of the path when it was last compressed.
    pub settled_rank: usize,
    /// The fit of the residual, and the pieces for the next.
    pub residual: Option<Fit>,
    pub breaks: Vec<f64>,
    pub jacobian: Option<Held>,
    /// The end value of the correction from its own residual.
    pub own_end: Vec<f64>,
    pub cache: Cache,
}

impl Slice {
    pub fn last(&self) -> &[f64] {
        self.values.col(self.times.len() - 1)
    }

    pub fn width(&self) -> f64 {
        self.end - self.start
    }

    /// A norm that the iterate reaches.
    pub fn size(&self, job: &Job) -> Result<f64> {
        (0..GLIMPSES.len()).try_fold(job.norm(self.last())?, |size, j| Ok(job.norm(self.glimpses.col(j))?.max(size)))
    }
}

impl Relaxation<'_> {
    /// The slices of a window, each with the constant iterate y.
    pub(super) fn slices(
        &self,
        job: &Job,
        (start, end): (f64, f64),
        mut done: usize,
        y: &[f64],
    ) -> Result<Vec<Mutex<Slice>>> {
        let (task, count, mut image) = (self.task, job.options.slices.unwrap_or(1), zeros(y.len()));
        task.operator.stiffness(job, y, &mut image)?;
        let boundary = |k: usize| if k == count { end } else { start + (end - start) * (k as f64 / count as f64) };
        let slice = |k: usize| {
            let (start, end) = (boundary(k), boundary(k + 1));
            let times = task.local_times(done, (start, end));
            done += times.len() - 1;
            Mutex::new(Slice {
                start,
                end,
                values: Dense::from_fn(y.len(), times.len(), |i, _| y[i]),
                times,
                glimpses: Dense::from_fn(y.len(), GLIMPSES.len(), |i, _| y[i]),
                path: Waveform::constant(y, end - start),
                balance: Waveform::constant(&image, end - start),
                settled_rank: 0,
                residual: None,
                breaks: FIRST_PIECES.map(|x| x * (end - start)).to_vec(),
                jacobian: None,
                own_end: Vec::new(),
                cache: task.operator.cache.fork(),
            })
        };
        Ok(collected((0..count).filter(|&k| boundary(k + 1) > boundary(k)).collect::<Vec<_>>().into_iter().map(slice)))
    }
}
