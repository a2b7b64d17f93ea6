//! Paraexp (Gander and Güttel): each slice of time is integrated from zero, its end value is propagated by the
//! exponential, and the shares are added up.

use super::{Source, Task, block, relaxation, sum};
use crate::krylov::Result;
use crate::krylov::dense::{Dense, axpy, scale};
use crate::krylov::evolution::{Engine, Solution, Tolerance};
use crate::krylov::job::Job;
use crate::krylov::memory::{copied, zeros};
use crate::krylov::phi;

/// What integrates a slice.
#[derive(Clone, Copy, PartialEq)]
pub enum Scheme {
    Block,
    Relaxation,
    RungeKutta,
}

/// The classical method of order 4, from zero.
fn runge_kutta(job: &Job, task: &Task, source: Source) -> Solution {
    let operator = &task.operator;
    let [mut early, mut middle] = [(); 2].map(|()| zeros(operator.rows));
    let mut is_first = true;
    task.march(job, &zeros(operator.rows), |t, h, y| {
        let slope = |y: &[f64], g: &[f64]| {
            let mut slope = copied(g);
            operator.slope(job, y, &mut slope).map(|()| slope)
        };
        if std::mem::take(&mut is_first) {
            source(job, t, &mut early)?;
        }
        source(job, t + h / 2.0, &mut middle)?;
        let first = slope(y, &early)?;
        let second = slope(&sum(y, h / 2.0, &first), &middle)?;
        let third = slope(&sum(y, h / 2.0, &second), &middle)?;
        source(job, task.end().min(t + h), &mut early)?;
        let fourth = slope(&sum(y, h, &third), &early)?;
        [(6.0, first), (3.0, second), (3.0, third), (6.0, fourth)]
            .into_iter()
            .for_each(|(divisor, k)| axpy(h / divisor, &k, y));
        Ok(())
    })
}

/// The solution without a source.
fn propagate(job: &Job, task: &Task, initial: &Dense) -> Result<Solution> {
    if initial.cols() == 2 {
        return Ok(block::integrate(job, task, None, initial));
    }
    let times: Vec<_> = task.times.iter().map(|t| t - task.start).collect();
    let engine = Engine::new(job, task.operator, task.space, task.span())?;
    Ok(phi::sum(&engine, initial, &times, Tolerance::relative(task.relative), None))
}

/// The solution from `initial` when the source stops at `until`. Times before the start get zeros.
fn share(job: &Job, task: &Task, scheme: Scheme, source: Source, initial: &Dense, until: f64) -> Solution {
    let record = initial.entries.len();
    Solution::by(record, task.times.len(), |solution| {
        let take = |solution: &mut Solution, part: &Solution, count: usize| {
            let (first, count) = (solution.done, count.min(part.done));
            solution.values.columns_mut(first..first + count).copy_from_slice(&part.values.entries[..count * record]);
            solution.done += count;
            part.outcome
        };
        solution.done = task.times.partition_point(|&t| t < task.start);
        if solution.done == task.times.len() {
            return Ok(());
        }
        let until = until.min(task.end());
        let times: Vec<_> =
            task.times[solution.done..].iter().copied().filter(|&t| t <= until).chain([until]).collect();
        let slice =
            Task { times: &times, relative: task.relative / if until < task.end() { 2.0 } else { 1.0 }, ..*task };
        let part = match scheme {
            Scheme::Block => block::integrate(job, &slice, Some(source), initial),
            Scheme::Relaxation => relaxation::linear(job, &slice, source, initial.col(0)),
            Scheme::RungeKutta => {
                let free = propagate(job, &slice, initial)?;
                let mut part = if free.outcome.is_ok() {
                    runge_kutta(job, &slice, source)
                } else {
                    Solution { done: 0, ..free.clone() }
                };
                axpy(1.0, &free.values.entries, &mut part.values.entries);
                part
            }
        };
        take(solution, &part, times.len() - 1)?;
        if solution.done < task.times.len() {
            let last = Dense::from_entries(
                initial.rows(),
                initial.cols(),
                copied(&part.values.entries[(times.len() - 1) * record..]),
            );
            let rest = Task { start: until, times: &task.times[solution.done..], ..slice };
            take(solution, &propagate(job, &rest, &last)?, usize::MAX)?;
        }
        Ok(())
    })
}

/// The solution from `initial` at the start when the source stops at `until`, in as many slices as the option says.
pub fn integrate(job: &Job, task: &Task, scheme: Scheme, source: Source, initial: &Dense, until: f64) -> Solution {
    let slices = job.options.slices.filter(|_| scheme != Scheme::Relaxation && until > task.start).unwrap_or(1);
    let record = initial.entries.len();
    Solution::by(record, 0, |total| {
        task.operator.check_mass(job)?;
        if slices == 1 {
            *total = share(job, task, scheme, source, initial, until);
            return total.outcome;
        }
        let unit = job.unit;
        // A slice ends at an output time that it misses only by rounding.
        let boundary = |k: usize| {
            let t = if k == slices { until } else { task.start + (until - task.start) * (k as f64 / slices as f64) };
            let is_near =
                |time: &&f64| k > 0 && k < slices && (*time - t).abs() <= 2.0 * unit * t.abs() && **time < until;
            task.times.iter().find(is_near).copied().unwrap_or(t).max(task.start)
        };
        // The shares of a second-order solution near rest would swing far more than it does, so its start is taken out.
        let (mut first, mut pull) = (initial.clone(), zeros(initial.rows()));
        if initial.cols() == 2 {
            task.operator.stiffness(job, initial.col(0), &mut pull)?;
            scale(first.col_mut(0), 0.0);
        }
        let shifted = |job: &Job, t: f64, g: &mut [f64]| source(job, t, g).map(|()| axpy(-1.0, &pull, g));
        let (source, rest): (Source, _) =
            (if initial.cols() == 2 { &shifted } else { source }, Dense::zeros(initial.rows(), initial.cols()));
        *total = Solution { done: task.times.len(), ..Solution::new(record, task.times.len()) };
        let relative = task.relative / if job.options.residual_test { 1.0 } else { slices as f64 };
        let one = |job: &Job, k: usize| {
            let cache = task.operator.cache.fork();
            let operator = crate::krylov::system::Operator { cache: &cache, ..task.operator };
            let own = Task { operator, start: boundary(k), relative, ..*task };
            let share = share(job, &own, scheme, source, if k == 0 { &first } else { &rest }, boundary(k + 1));
            (share.outcome, share)
        };
        let mut finished = 0;
        let outcome = job.in_parallel(slices, &one, &mut |k, share: Solution| {
            axpy(1.0, &share.values.entries, &mut total.values.entries);
            (total.done, finished) = (total.done.min(share.done), k + 1);
        });
        if finished < slices {
            total.done = total.done.min(task.times.partition_point(|&t| t <= boundary(finished)));
        }
        if initial.cols() == 2 {
            let started = task.times.partition_point(|&t| t < task.start)..total.done;
            started.for_each(|j| axpy(1.0, initial.col(0), &mut total.values.col_mut(j)[..initial.rows()]));
        }
        outcome
    })
}
