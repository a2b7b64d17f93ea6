//! When to test for convergence. A test costs a dense eigenproblem, which may be far more or far less than a step.

use super::arnoldi::Arnoldi;
use crate::krylov::job::Job;

pub struct Schedule {
    steps: usize,
    due: usize,
    /// The step of the last test, and the logarithm of its error over the tolerance.
    last: Option<(usize, f64)>,
}

impl Schedule {
    pub fn new(first: usize) -> Self {
        Self { steps: 0, due: first, last: None }
    }

    /// Counts a step, and tells whether a test should follow it.
    pub fn advance(&mut self) -> bool {
        self.steps += 1;
        self.steps >= self.due
    }

    /// Plans the next test after one that found the error to be `excess` times the tolerance.
    pub fn plan(&mut self, job: &Job, arnoldi: &Arnoldi, solves: bool, excess: f64) {
        // Rough times, in nanoseconds.
        let m = arnoldi.order() as f64;
        let orthogonalising = if arnoldi.is_short && !solves { 1.0 } else { 0.3 * m };
        let step = (job.order * arnoldi.width()) as f64 * (2.0 + orthogonalising + if solves { 15.0 } else { 0.0 });
        let test = 3e4 + m * (4e3 + m * (100.0 + 2.0 * m));
        // The papers count steps, not time.
        let price = if job.options.residual_test { (self.steps as f64 / 2000.0).min(test / step) } else { test / step };

        let logarithm = excess.ln();
        let remaining = match self.last {
            Some((step, earlier)) if logarithm < earlier => {
                logarithm / (earlier - logarithm) * (self.steps - step) as f64
            }
            _ => f64::INFINITY,
        };
        // This gap wastes as much on steps beyond convergence as on tests.
        let longest =
            ((2.0 * price * self.steps as f64).sqrt() as usize).clamp(1, if solves { 2 } else { 6 } + self.steps / 2);
        // Convergence speeds up, so only part of the way is gone unless tests are dear.
        let gap = (remaining * (0.3 + 0.7 * price / (3.0 + price))).ceil().min(longest as f64);
        let is_usable = logarithm.is_finite();
        self.due = self.steps + if is_usable { (gap as usize).max(1) } else { (price as usize).clamp(1, longest) };
        if is_usable {
            self.last = Some((self.steps, logarithm));
        }
    }
}
