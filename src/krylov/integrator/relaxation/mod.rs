//! Waveform relaxation (Botchev): the whole course of y over a window is corrected again and again, each time by a
//! linear equation that the block Krylov method solves.
//!
//! An iterate satisfies M y' + A y = F(t) for a known F of low rank, so its residual is r = f(t, y) - F. The correction
//! solves M e' + (A - J) e = r, and F gains r + J e. Whatever the fit of r leaves out is still in the next residual.
//! J is the Jacobian, or for a linear problem A less its approximation.

mod slice;
mod window;

use super::fit::GRAINY_WINDOW;
use super::linearisation::Factored;
use super::{Forcing, Source, Task};
use crate::krylov::evolution::{COLLAPSE, Solution};
use crate::krylov::job::{Job, Work};
use crate::krylov::memory::copied;
use crate::krylov::system::Matrix;
use crate::krylov::system::solver::Pole;
use crate::krylov::{Failure, Result, locked};
use window::{Course, Ending, Window};

const MAX_WINDOWS: usize = 100_000;

/// Where J comes from.
#[derive(Clone, Copy, PartialEq)]
pub enum Splitting {
    Approximation,
    JacobianAtEnd,
    JacobianAtMean,
}

pub struct Relaxation<'a> {
    pub task: &'a Task<'a>,
    pub forcing: &'a dyn Forcing,
    pub splitting: Splitting,
    /// A norm that the solution is known to reach.
    pub scale: f64,
}

impl Relaxation<'_> {
    pub fn integrate(&self, job: &Job, y0: &[f64]) -> Solution {
        let (task, operator) = (self.task, &self.task.operator);
        Solution::by(y0.len() + self.forcing.extra_outputs(), task.times.len(), |solution| {
            let record = |solution: &mut Solution, y: &[f64]| {
                let output = self.forcing.output(job, task.times[solution.done], y);
                job.agree(output.as_ref().map(drop).map_err(|failure| *failure))?;
                solution.values.col_mut(solution.done).copy_from_slice(&output?);
                solution.done += 1;
                Ok::<_, Failure>(())
            };
            (0..task.times.partition_point(|&t| t <= task.start)).try_for_each(|_| record(solution, y0))?;
            let longest = job.options.step.unwrap_or(task.span());
            let (mut t, mut y, mut length) = (task.start, copied(y0), longest);
            let (mut scale, gain, mut windows, mut obstacle) =
                (self.scale.max(job.norm(y0)?), operator.gain(job)?, 0, COLLAPSE);
            let (mut factored, mut scatter, mut is_grainy) = (None::<Factored>, 0.0, false);
            while t < task.end() {
                let end = task.window_end(job, t, length).ok().filter(|_| windows < MAX_WINDOWS).ok_or(obstacle)?;
                let approximation = match (self.splitting, operator.near, operator.a) {
                    (Splitting::Approximation, Some(near), _) => Some((near, None)),
                    (Splitting::Approximation, None, Matrix::Stored(a)) => {
                        let pole = job.options.gamma.map_or(
                            Pole::near((end - t) / (10.0 * job.options.slices.unwrap_or(1) as f64)),
                            Pole::shift,
                        );
                        factored.take_if(|old| old.pole != pole);
                        Some((
                            Matrix::Free(factored.get_or_insert_with(|| Factored::new(job, operator, a, pole))),
                            Some(pole),
                        ))
                    }
                    _ => None,
                };
                let mut window = Window {
                    problem: self,
                    approximation,
                    relative: task.share(job, end - t, windows),
                    gain,
                    length: end - t,
                    fixed_scale: None,
                    is_grainy,
                };
                let (ending, slices) = window.converge(job, (t, end), solution.done, &y, scale)?;
                let Ending::Converged(Course { iterations, scale: reached, scatter: own_scatter, .. }) = ending else {
                    obstacle = if let Ending::TooLong(failure) = ending { failure } else { COLLAPSE };
                    length = (end - t) / 2.0;
                    if !is_grainy && matches!(ending, Ending::Unresolved) && end - t < GRAINY_WINDOW * task.span() {
                        (length, is_grainy) = (longest, true);
                    }
                    job.count(Work::Restarts, 1);
                    continue;
                };
                window.check_samples(job, &slices, reached)?;
                scatter = own_scatter.hypot(scatter);
                if end == task.end() {
                    // A nonlinear problem is allowed ten times the error.
                    let slack = if self.splitting == Splitting::Approximation { 1.0 } else { 10.0 };
                    let share = scatter / (slack * reached).max(f64::MIN_POSITIVE);
                    task.weigh_noise(job, share, || window.stiffness(job, &slices))?;
                }
                for slice in slices.iter().map(locked) {
                    (0..slice.times.len() - 1).try_for_each(|j| record(solution, slice.values.col(j)))?;
                    y.copy_from_slice(slice.last());
                }
                (t, scale, windows) = (end, reached, windows + 1);
                if iterations <= 4 || windows % 8 == 0 {
                    length = longest.min(2.0 * length);
                }
            }
            Ok(())
        })
    }
}

struct Linear<'a>(Source<'a>);

impl Forcing for Linear<'_> {
    fn evaluate(&self, job: &Job, t: f64, _: &[f64], f: &mut [f64]) -> Result<()> {
        self.0(job, t, f)
    }
}

/// For M y' = -A y + g(t), with an approximation of A.
pub fn linear(job: &Job, task: &Task, source: Source, y0: &[f64]) -> Solution {
    Relaxation { task, forcing: &Linear(source), splitting: Splitting::Approximation, scale: 0.0 }.integrate(job, y0)
}
