//! Initial value problems. Times in this module are the caller's, unless they are said to be local.

pub mod block;
pub mod constrained;
mod fit;
mod linearisation;
pub mod paraexp;
pub mod relaxation;
pub mod rosenbrock;
mod spline;
pub mod stages;

use super::Result;
use super::dense::{axpy, scale, scattered};
use super::evolution::{COLLAPSE, Solution};
use super::job::{Job, Work};
use super::memory::{copied, zeros};
use super::space::Space;
use super::system::{Held, Operator};

/// Rates of change over a shorter time would overflow.
const SHORTEST: f64 = f64::MIN_POSITIVE / f64::EPSILON;

/// g(t).
pub type Source<'a> = &'a (dyn Fn(&Job, f64, &mut [f64]) -> Result<()> + Sync);

/// The term f(t, y) of M y' = -A y + f(t, y).
pub trait Forcing: Sync {
    fn evaluate(&self, job: &Job, t: f64, y: &[f64], f: &mut [f64]) -> Result<()>;

    /// The derivative with respect to y, if there is one to be had.
    fn jacobian(&self, _: &Job, _t: f64, _y: &[f64]) -> Result<Option<Held>> {
        Ok(None)
    }

    /// What is delivered for the state y, and how many reals longer that is.
    fn output(&self, _: &Job, _t: f64, y: &[f64]) -> Result<Vec<f64>> {
        Ok(copied(y))
    }

    fn extra_outputs(&self) -> usize {
        0
    }
}

#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub operator: Operator<'a>,
    /// `None` has one chosen.
    pub space: Option<Space>,
    pub start: f64,
    /// In order, and none before the start.
    pub times: &'a [f64],
    pub relative: f64,
}

impl Task<'_> {
    pub fn end(&self) -> f64 {
        self.times[self.times.len() - 1]
    }

    pub fn span(&self) -> f64 {
        self.end() - self.start
    }

    /// The relative error allowed in a window of this length, which has so many before it.
    fn share(&self, job: &Job, length: f64, index: usize) -> f64 {
        let share = (length / self.span()).max(0.3 / ((index + 1) as f64).powi(2));
        if job.options.residual_test { self.relative } else { share * self.relative }
    }

    /// Casts doubt if the noise in a procedure's values has likely caused an error of `share` times the solution's size,
    /// and neither the tolerance nor the rounding of products with B, whose `stiffness` is τ‖B‖, allows for that.
    fn weigh_noise(&self, job: &Job, share: f64, stiffness: impl FnOnce() -> Result<f64>) -> Result<()> {
        let is_excused = |stiffness: f64| share <= 5.0 * (self.relative + job.unit * (1.0 + stiffness));
        if !job.options.residual_test && !is_excused(0.0) && !is_excused(stiffness()?) {
            job.cast_doubt("the values of G or FUN are too noisy for EPS, or vary too fast for the precision of T");
        }
        Ok(())
    }

    /// Where a window of about this length from t ends. No sliver is left at the end of the span.
    fn window_end(&self, job: &Job, t: f64, length: f64) -> Result<f64> {
        if length < SHORTEST {
            Err(COLLAPSE)
        } else if length * (1.0 + 1e-3) >= self.end() - t {
            Ok(self.end())
        } else if length > (8.0 * job.unit * t.abs()).max(1e-3 * f64::EPSILON * self.span()) {
            Ok(t + length)
        } else {
            Err(COLLAPSE)
        }
    }

    /// The output times from the next one up to `end`, counted from t, and then `end` itself.
    fn local_times(&self, done: usize, (t, end): (f64, f64)) -> Vec<f64> {
        self.times[done..].iter().take_while(|&&time| time <= end).chain([&end]).map(|time| time - t).collect()
    }

    /// Stores y for every output time that is not after t.
    fn record(&self, solution: &mut Solution, t: f64, y: &[f64]) {
        while self.times.get(solution.done).is_some_and(|&time| time <= t) {
            solution.values.col_mut(solution.done).copy_from_slice(y);
            solution.done += 1;
        }
    }

    /// Cuts each gap between output times into the fewest equal steps of at most the option's length.
    /// `step` takes t, the step's length and y.
    fn march(&self, job: &Job, y0: &[f64], mut step: impl FnMut(f64, f64, &mut Vec<f64>) -> Result<()>) -> Solution {
        const MAX_STEPS: f64 = 1e9;
        let longest = job.options.step.expect("a fixed step has been required");
        Solution::by(y0.len(), self.times.len(), |solution| {
            let (mut t, mut y) = (self.start, copied(y0));
            self.record(solution, t, &y);
            while let Some(&next) = self.times.get(solution.done) {
                // A step such as 0.1 divides a gap such as 1, whichever way the two were rounded.
                let count = ((next - t - 2.0 * job.unit * (t.abs() + next.abs())) / longest).ceil().max(1.0);
                if self.span() / longest > MAX_STEPS {
                    return Err(COLLAPSE);
                }
                for k in 0..count as usize {
                    step(t + (next - t) * (k as f64 / count), (next - t) / count, &mut y)?;
                    job.norm(&y)?;
                    job.count(Work::TimeSteps, 1);
                }
                t = next;
                self.record(solution, t, &y);
            }
            Ok(())
        })
    }
}

impl Operator<'_> {
    /// An estimate of the norm of M⁻¹, by which an error in a source is amplified.
    fn gain(&self, job: &Job) -> Result<f64> {
        let Some(_) = self.mass else { return Ok(1.0) };
        let mut x = scattered(self.rows);
        for _ in 0..3 {
            let norm = job.norm(&x)?;
            scale(&mut x, norm.max(f64::MIN_POSITIVE).recip());
            self.unweight(job, &mut x)?;
        }
        job.norm(&x)
    }

    /// Overwrites f with M⁻¹(f - A y).
    fn slope(&self, job: &Job, y: &[f64], f: &mut [f64]) -> Result<()> {
        let mut image = zeros(y.len());
        self.stiffness(job, y, &mut image)?;
        axpy(-1.0, &image, f);
        self.unweight(job, f)
    }
}

/// x + factor y.
fn sum(x: &[f64], factor: f64, y: &[f64]) -> Vec<f64> {
    let mut sum = copied(x);
    axpy(factor, y, &mut sum);
    sum
}
