//! The exponential Rosenbrock method exprb43 (Hochbruck, Ostermann and Schweitzer), of order 4 with an estimate of order 3.

use super::linearisation::Differenced;
use super::stages::terms;
use super::{Forcing, Task, sum};
use crate::krylov::dense::{Dense, axpy, scale};
use crate::krylov::evolution::{COLLAPSE, Engine, Solution, Tolerance};
use crate::krylov::job::{Job, Work};
use crate::krylov::memory::{copied, zeros};
use crate::krylov::system::solver::Pole;
use crate::krylov::system::{Held, Matrix, Operator};
use crate::krylov::{Fault, Result, phi};

const MAX_ATTEMPTS: usize = 10_000_000;
/// The first step as a share of the span: no simple fraction, which might be in time with a periodic source.
const FIRST_STEP: f64 = 0.004_142;
/// The longest step as a share of the span, so that a pulse after a quiet stretch is less likely to go unseen.
const LONGEST_STEP: f64 = 0.1;
/// The steps whose error estimates may add up to the tolerance of the whole. The errors themselves are far smaller.
const FREE_STEPS: f64 = 100.0;

struct Rosenbrock<'a> {
    job: &'a Job<'a>,
    task: &'a Task<'a>,
    forcing: &'a dyn Forcing,
}

/// The start of a step.
struct Point<'a> {
    t: f64,
    y: &'a [f64],
    f: Vec<f64>,
    jacobian: Matrix<'a>,
    /// With A - J.
    operator: Operator<'a>,
    /// The largest norm of the solution so far.
    scale: f64,
}

struct Step {
    y: Vec<f64>,
    error: f64,
    scale: f64,
}

impl Rosenbrock<'_> {
    fn linearised<R>(&self, t: f64, y: &[f64], scale: f64, body: impl FnOnce(&Point) -> Result<R>) -> Result<R> {
        let (job, forcing, mut f) = (self.job, self.forcing, zeros(y.len()));
        forcing.evaluate(job, t, y, &mut f)?;
        let (given, norm) = (forcing.jacobian(job, t, y)?, job.norm(y)?);
        let mut typical = if norm > 0.0 { norm } else { scale };
        if typical == 0.0 && given.is_none() {
            // At rest, the size that y is about to have.
            let mut slope = copied(&f);
            self.task.operator.unweight(job, &mut slope)?;
            typical = Some(FIRST_STEP * self.task.span() * job.norm(&slope)?).filter(|&x| x > 0.0).unwrap_or(1.0);
        }
        let differenced = Differenced { forcing, t, y, reach: job.unit.cbrt() * typical };
        let jacobian = given.as_ref().map_or(Matrix::Free(&differenced), Held::matrix);
        self.task
            .operator
            .less(jacobian, |operator| body(&Point { t, y, f, jacobian, operator, scale: scale.max(norm) }))
    }

    /// The derivative of f by t, from two times within the step.
    fn drift(&self, point: &Point, h: f64) -> Result<Vec<f64>> {
        let (job, t) = (self.job, point.t);
        let [mut near, mut far] = [(); 2].map(|()| zeros(point.y.len()));
        let reach = (4.0 * job.unit.cbrt() * h).max(8.0 * job.unit * t.abs()).min(h / 2.0);
        let times = [t + reach, t + 2.0 * reach].map(|time| job.rounded(time));
        let [a, b] = times.map(|time| time - job.rounded(t));
        if a > 0.0 && b > a {
            self.forcing.evaluate(job, times[1], point.y, &mut far)?;
            axpy(-1.0, &point.f, &mut far);
        }
        if job.norm(&far)? > 0.0 {
            self.forcing.evaluate(job, times[0], point.y, &mut near)?;
            axpy(-1.0, &point.f, &mut near);
            scale(&mut near, b / a / (b - a));
            axpy(-a / b / (b - a), &far, &mut near);
        }
        Ok(near)
    }

    /// `relative` is the error allowed to the Krylov process.
    fn step(&self, point: &Point, h: f64, relative: f64) -> Result<Step> {
        let (job, base, rows) = (self.job, &self.task.operator, point.y.len());
        let mut engine = Engine::new(job, point.operator, self.task.space, h)?;
        engine.pole = Some(Pole::near(h / 10.0));
        let (mut slope, mut drift) = (copied(&point.f), self.drift(point, h)?);
        let raw_drift = copied(&drift);
        base.slope(job, point.y, &mut slope)?;
        base.unweight(job, &mut drift)?;
        let tolerance = Tolerance { relative, scale: point.scale, offset: point.scale };
        let euler =
            phi::sum(&engine, &terms(rows, &[&[(1.0, &slope)], &[(1.0, &drift)]]), &[h / 2.0, h], tolerance, None)
                .complete()?;
        let response = |v: Dense| {
            Ok(phi::sum(&engine, &v, &[h], Tolerance::fixed(relative, euler.scale), None).complete()?.values.entries)
        };
        // What the linearisation misses, at a displacement from the start.
        let defect = |c: f64, displacement: &[f64]| -> Result<_> {
            let (mut defect, mut image) = (zeros(rows), zeros(rows));
            self.forcing.evaluate(
                job,
                self.task.end().min(point.t + c * h),
                &sum(point.y, 1.0, displacement),
                &mut defect,
            )?;
            point.jacobian.apply_seldom(job, displacement, &mut image)?;
            [(-1.0, &point.f), (-1.0, &image), (-c * h, &raw_drift)]
                .into_iter()
                .for_each(|(factor, x)| axpy(factor, x, &mut defect));
            base.unweight(job, &mut defect).map(|()| defect)
        };
        let second = defect(0.5, euler.values.col(0))?;
        let nudge: Result<Vec<f64>> = response(terms(rows, &[&[(1.0, &second)]]));
        let third = defect(1.0, &sum(euler.values.col(1), 1.0, &nudge?))?;
        let cubic = response(terms(rows, &[&[], &[], &[(16.0 / h / h, &second), (-2.0 / h / h, &third)]]))?;
        let quartic =
            response(terms(rows, &[&[], &[], &[], &[(-48.0 / h.powi(3), &second), (12.0 / h.powi(3), &third)]]))?;
        let mut y = sum(&cubic, 1.0, &quartic);
        [euler.values.col(1), point.y].into_iter().for_each(|x| axpy(1.0, x, &mut y));
        Ok(Step { error: job.norm(&quartic)?, scale: euler.scale.max(job.norm(&y)?), y })
    }

    fn adapt(&self, y0: &[f64], solution: &mut Solution) -> Result<()> {
        let (job, task) = (self.job, self.task);
        let (mut t, mut y, mut scale, mut h) = (task.start, copied(y0), 0.0, FIRST_STEP * task.span());
        let (mut accepted, mut attempts, mut obstacle) = (0, 0, COLLAPSE);
        task.record(solution, t, &y);
        h = h.max(32.0 * job.unit * t.abs());
        let longest = h.max(LONGEST_STEP * task.span());
        while let Some(&next) = task.times.get(solution.done) {
            let step = self.linearised(t, &y, scale, |point| {
                let mut growth = 4.0;
                loop {
                    attempts += 1;
                    if h < (4.0 * job.unit * t.abs()).max(1e-30 * task.span()).max(super::SHORTEST)
                        || attempts > MAX_ATTEMPTS
                    {
                        return Err(obstacle);
                    }
                    // The way to the next output is cut into equal steps, and they end at times that f can be given.
                    let count = ((next - t) / h.min(longest) * 0.95).ceil();
                    let end = if count <= 1.0 { next } else { job.rounded(t + (next - t) / count) };
                    let width = end - t;
                    let share = (FREE_STEPS * (width / task.span()).max(1.0 / (accepted + 1) as f64)).min(1.0);
                    let relative = (share * task.relative).max(20.0 * job.unit);
                    let excess = match self.step(point, width, 0.05 * relative) {
                        Ok(step) => {
                            let excess = if step.error > 0.0 { step.error / (relative * step.scale) } else { 0.0 };
                            if excess <= 1.0 {
                                let proposed = width * (0.85 * excess.powf(-0.25)).min(growth);
                                (h, t) = (if width < 0.5 * h && proposed > width { h } else { proposed }, end);
                                return Ok(step);
                            }
                            obstacle = COLLAPSE;
                            excess
                        }
                        // An inner iteration fails where differences of f are too far from linear.
                        Err(failure)
                            if failure.fault == Fault::NotFinite
                                || failure.fault == Fault::Singular
                                    && job.options.gamma.is_none()
                                    && point.jacobian.stored().is_none() =>
                        {
                            obstacle = failure;
                            f64::INFINITY
                        }
                        Err(failure) => return Err(failure),
                    };
                    (h, growth) = (width * (0.8 * excess.powf(-0.25)).max(0.2), 1.0);
                }
            })?;
            (y, scale, accepted) = (step.y, step.scale, accepted + 1);
            job.count(Work::TimeSteps, 1);
            task.record(solution, t, &y);
        }
        Ok(())
    }
}

/// Adaptive, unless the options fix the step.
pub fn integrate(job: &Job, task: &Task, forcing: &dyn Forcing, y0: &[f64]) -> Solution {
    let (method, mut scale) = (Rosenbrock { job, task, forcing }, 0.0);
    if job.options.step.is_none() {
        return Solution::by(y0.len(), task.times.len(), |solution| method.adapt(y0, solution));
    }
    task.march(job, y0, |t, h, y| {
        let relative = task.relative * if job.options.residual_test { 1.0 } else { h / task.span() };
        let step = method.linearised(t, y, scale, |point| method.step(point, h, relative))?;
        (*y, scale) = (step.y, step.scale);
        Ok(())
    })
}
