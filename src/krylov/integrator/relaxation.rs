//! Waveform relaxation (Botchev): the whole course of y over a window is corrected again and again, each time by a
//! linear equation that the block Krylov method solves.
//!
//! An iterate satisfies M y' + A y = F(t) for a known F of low rank, so its residual is r = f(t, y) - F. The correction
//! solves M e' + (A - J) e = r, and F gains r + J e. Whatever the fit of r leaves out is still in the next residual.
//! J is the Jacobian, or for a linear problem A less its approximation.

use super::block::{self, FIRST_PIECES, TOO_COARSE};
use super::fit::{Fit, Fitter};
use super::linearisation::Factored;
use super::{Forcing, Source, Task, spline};
use crate::base::Update;
use crate::krylov::dense::{Dense, axpy, copied, zeros};
use crate::krylov::evolution::{COLLAPSE, Engine, Solution, Tolerance};
use crate::krylov::job::{Job, Work};
use crate::krylov::space::Space;
use crate::krylov::system::solver::{Cache, Pole, locked};
use crate::krylov::system::{Held, Matrix, Operator};
use crate::krylov::time::waveform::Waveform;
use crate::krylov::{Failure, Fault, Result};
use std::sync::Mutex;

const DIVERGED: Failure = Fault::Exhausted.because("the iteration diverges on a window of the length of option 10");
/// For a window that can be shortened, and for one that cannot.
const MAX_ITERATIONS: [usize; 2] = [24, 200];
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

/// A part of a window. Its waveforms are in local time.
struct Slice {
    start: f64,
    end: f64,
    /// The output times and then the end, in local time, and the iterate there.
    times: Vec<f64>,
    values: Dense,
    path: Waveform,
    balance: Waveform,
    /// The rank of the path when it was last compressed.
    settled_rank: usize,
    /// The fit of the residual, and the pieces for the next.
    residual: Option<Fit>,
    breaks: Vec<f64>,
    jacobian: Option<Held>,
    /// The end value of the correction from its own residual.
    own_end: Vec<f64>,
    cache: Cache,
}

/// What the slices of one window share.
struct Window<'a> {
    problem: &'a Relaxation<'a>,
    approximation: Option<(Matrix<'a>, Option<Pole>)>,
    /// The relative error allowed in the window, and the gain of M⁻¹.
    relative: f64,
    gain: f64,
    length: f64,
}

enum Ending {
    Converged { iterations: usize },
    TooLong(Failure),
}

impl Slice {
    fn last(&self) -> &[f64] {
        self.values.col(self.times.len() - 1)
    }

    fn width(&self) -> f64 {
        self.end - self.start
    }
}

impl Window<'_> {
    /// The mean norm of a residual that is small enough.
    fn allowed(&self, job: &Job, scale: f64) -> f64 {
        if job.options.residual_test { self.relative } else { self.relative * scale / (self.length * self.gain) }
    }

    fn with_fitter<R>(&self, job: &Job, slice: &Slice, body: impl FnOnce(Fitter) -> R) -> R {
        let rows = slice.values.rows();
        let sampler = |times: &[f64], residuals: &mut Dense| {
            let mut states = Dense::zeros(rows, times.len());
            if self.approximation.is_none() {
                slice.path.add_values(times, Update::Add, &mut states);
            }
            for (j, time) in times.iter().enumerate() {
                self.problem.forcing.evaluate(
                    job,
                    slice.end.min(slice.start + time),
                    states.col(j),
                    residuals.col_mut(j),
                )?;
            }
            slice.balance.add_values(times, Update::Subtract, residuals);
            Ok(())
        };
        body(Fitter { job, rows, sampler: &sampler, origin: slice.start })
    }

    /// Fits the residual, no more exactly than the next correction will reduce it. `before` is its last size.
    fn measure(&self, job: &Job, slice: &mut Slice, scale: f64, before: Option<f64>) -> Result<()> {
        let is_prescribed = job.options.samples.is_some() || job.options.rank.is_some();
        let tolerance = |size: f64| {
            let hope = if before.is_some() { scale } else { scale.max(0.01 * self.length * self.gain * size) };
            let share = before.filter(|_| !is_prescribed).map_or(0.0, |before| (0.03 * size / before).min(0.01));
            (0.2 * self.allowed(job, hope)).max(share * size)
        };
        slice.residual = self.with_fitter(job, slice, |fitter| fitter.fit(&slice.breaks, tolerance))?;
        if let Some(fit) = &slice.residual {
            slice.breaks.clone_from(&fit.waveform.signal.breaks);
        }
        Ok(())
    }

    fn linearise(&self, job: &Job, slice: &mut Slice, is_alone: bool) -> Result<()> {
        let Relaxation { forcing, splitting, task, .. } = self.problem;
        slice.jacobian = match splitting {
            Splitting::Approximation => None,
            Splitting::JacobianAtEnd if is_alone => forcing.jacobian(job, slice.end, slice.last())?,
            _ => forcing.jacobian(job, slice.start + slice.width() / 2.0, &slice.path.mean())?,
        };
        // The saddle matrix cannot hold a Jacobian without entries, and the iteration does not need one.
        slice.jacobian.take_if(|j| {
            task.operator.constraint.is_some()
                && task.space == Some(Space::ShiftInvert)
                && j.matrix().stored().is_none()
        });
        Ok(())
    }

    /// Adds the correction for a residual or an initial error to the slice. Returns its end value and the new scale.
    fn correct(
        &self,
        job: &Job,
        slice: &mut Slice,
        source: Waveform,
        initial: &[f64],
        scale: f64,
    ) -> Result<(Vec<f64>, f64)> {
        let (task, width) = (self.problem.task, slice.width());
        let base = Operator { cache: &slice.cache, ..task.operator };
        let relative =
            if job.options.residual_test { self.relative } else { 0.3 * self.relative * width / self.length };
        let solve = |operator: Operator, pole: Option<Pole>| {
            let is_blind = operator.constraint.is_some() && operator.a.stored().is_none();
            let mut engine =
                Engine::new(job, operator, if is_blind { Some(Space::Polynomial) } else { task.space }, width)?;
            engine.pole = pole;
            let tolerance = Tolerance { relative, scale, offset: scale };
            block::advance(&engine, &Dense::column(initial), source.clone(), &slice.times, tolerance, true)?.complete()
        };
        let jacobian = slice.jacobian.as_ref().map(Held::matrix);
        let correction = match (self.approximation, jacobian) {
            (Some((a, pole)), _) => solve(Operator { a, near: None, ..base }, pole),
            (_, Some(jacobian)) => base.less(jacobian, |operator| solve(operator, None)),
            _ => solve(base, None),
        }?;

        let (mut gained, mut image) = (correction.path.clone(), zeros(base.rows));
        for j in 0..gained.rank() {
            let (e, gained) = (correction.path.vectors.col(j), gained.vectors.col_mut(j));
            if let Some((approximation, _)) = self.approximation {
                base.stiffness(job, e, gained)?;
                approximation.apply(job, 1.0, e, &mut image)?;
                axpy(-1.0, &image, gained);
            } else if let Some(jacobian) = jacobian {
                jacobian.apply(job, 1.0, e, gained)?;
            }
        }
        if self.approximation.is_some() || jacobian.is_some() {
            slice.balance.add(&gained);
        }
        slice.balance.add(&source);
        axpy(1.0, &correction.values.entries, &mut slice.values.entries);
        let scale = correction.scale.max(job.norm(slice.last())?);
        if self.approximation.is_none() {
            slice.path.add(&correction.path);
        }
        if slice.path.rank().max(slice.balance.rank()) > 2 * slice.settled_rank + 24 {
            let share = if job.options.residual_test { 1e-3 * width } else { 0.03 * scale };
            slice.path.compress(job, share * self.relative)?;
            slice.balance.compress(job, 0.01 * self.allowed(job, scale))?;
            slice.settled_rank = slice.path.rank().max(slice.balance.rank());
        }
        Ok((copied(correction.values.col(slice.times.len() - 1)), scale))
    }

    /// Runs `body` on every slice, in parallel, and returns the largest of its results.
    fn on_all(
        job: &Job,
        slices: &[Mutex<Slice>],
        body: impl Fn(&Job, &mut Slice) -> Result<f64> + Sync,
    ) -> Result<f64> {
        let mut largest = 0.0;
        let one = |job: &Job, k: usize| {
            body(job, &mut locked(&slices[k])).map_or_else(|failure| (Err(failure), 0.0), |x| (Ok(()), x))
        };
        job.in_parallel(slices.len(), &one, &mut |_, x| largest = x.max(largest))?;
        Ok(largest)
    }

    /// Whether the residual is small where the papers look, at the output times and the end.
    fn passes_papers_test(&self, job: &Job, slices: &[Mutex<Slice>]) -> Result<bool> {
        let largest = Self::on_all(job, slices, |job, slice| {
            self.with_fitter(job, slice, |fitter| {
                slice.times.iter().try_fold(0.0, |largest, &t| Ok(fitter.size_at(&[t])?.max(largest)))
            })
        })?;
        Ok(largest <= self.relative)
    }

    fn iterate(&self, job: &Job, slices: &[Mutex<Slice>], scale: &mut f64) -> Result<Ending> {
        let (is_fixed, mut sizes, mut iterations) = (job.options.step.is_some(), Vec::<f64>::new(), 0);
        loop {
            if iterations > 0 && job.options.residual_test && self.passes_papers_test(job, slices)? {
                return Ok(Ending::Converged { iterations });
            }
            let known = *scale;
            Self::on_all(job, slices, |job, slice| {
                self.measure(job, slice, known, sizes.last().copied()).map(|()| 0.0)
            })?;
            let (mut size, mut noise) = (0.0, 0.0);
            for slice in slices.iter().map(locked) {
                let Some(fit) = &slice.residual else { return Ok(Ending::TooLong(COLLAPSE)) };
                (size, noise) = (size + fit.size / slices.len() as f64, noise + fit.noise / slices.len() as f64);
            }
            // The first residual is the source itself, whose own rounding stays in all later ones.
            let floor = 3.0 * noise + 4.0 * job.unit * sizes.first().unwrap_or(&0.0);
            if size <= floor || !job.options.residual_test && size <= self.allowed(job, known) + floor {
                return Ok(Ending::Converged { iterations });
            }
            let least = sizes.iter().skip(1).copied().fold(f64::INFINITY, f64::min);
            let is_hopeless = if is_fixed { size > 1e6 * least } else { size > 0.8 * least };
            if is_hopeless || iterations == MAX_ITERATIONS[usize::from(is_fixed)] {
                return if is_fixed { Err(DIVERGED) } else { Ok(Ending::TooLong(COLLAPSE)) };
            }
            let is_growing = sizes.last().is_some_and(|&last| size > last);
            sizes.push(size);

            let corrected = Self::on_all(job, slices, |job, slice| {
                self.linearise(job, slice, slices.len() == 1)?;
                let source = slice.residual.take().expect("it has been measured").waveform;
                let (end, scale) = self.correct(job, slice, source, &zeros(slice.values.rows()), known)?;
                slice.own_end = end;
                Ok(scale)
            });
            *scale = corrected.map_err(|failure| {
                if is_fixed && is_growing && failure.fault == Fault::NotFinite { DIVERGED } else { failure }
            })?;
            // The corrections of earlier slices cross the later ones, with their matrices. One sweep carries their sum.
            let mut arriving = std::mem::take(&mut locked(&slices[0]).own_end);
            for mut slice in slices[1..].iter().map(locked) {
                (arriving, *scale) =
                    self.correct(job, &mut slice, Waveform::zero(arriving.len()), &arriving, *scale)?;
                axpy(1.0, &slice.own_end, &mut arriving);
            }
            iterations += 1;
            job.count(Work::TimeSteps, 1);
        }
    }

    /// With a given number of samples the residual vanishes at those, and may not between them.
    fn check_samples(&self, job: &Job, slices: &[Mutex<Slice>], scale: f64) -> Result<()> {
        let Some(count) = job.options.samples else { return Ok(()) };
        let between = |job: &Job, slice: &mut Slice| {
            self.with_fitter(job, slice, |fitter| fitter.size_at(&spline::fresh_points(slice.width(), count)))
        };
        if Self::on_all(job, slices, between)? > 10.0 * self.allowed(job, scale) {
            job.cast_doubt(TOO_COARSE);
        }
        Ok(())
    }
}

impl Relaxation<'_> {
    /// The slices of a window, each with the constant iterate y.
    fn slices(&self, job: &Job, (start, end): (f64, f64), mut done: usize, y: &[f64]) -> Result<Vec<Mutex<Slice>>> {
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
        Ok(crate::krylov::dense::collected(
            (0..count).filter(|&k| boundary(k + 1) > boundary(k)).collect::<Vec<_>>().into_iter().map(slice),
        ))
    }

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
            let (mut t, mut y, mut length) = (task.start, copied(y0), job.options.step.unwrap_or(task.span()));
            let (mut scale, gain, mut windows, mut obstacle) =
                (self.scale.max(job.norm(y0)?), operator.gain(job)?, 0, COLLAPSE);
            let mut factored = None::<Factored>;
            while t < task.end() {
                let end = task.window_end(job, t, length).ok().filter(|_| windows < MAX_WINDOWS).ok_or(obstacle)?;
                let slices = self.slices(job, (t, end), solution.done, &y)?;
                let approximation = match (self.splitting, operator.near, operator.a) {
                    (Splitting::Approximation, Some(near), _) => Some((near, None)),
                    (Splitting::Approximation, None, Matrix::Stored(a)) => {
                        let pole =
                            job.options.gamma.map_or(Pole::near((end - t) / (10 * slices.len()) as f64), Pole::shift);
                        factored.take_if(|old| old.pole != pole);
                        Some((
                            Matrix::Free(factored.get_or_insert_with(|| Factored::new(job, operator, a, pole))),
                            Some(pole),
                        ))
                    }
                    _ => None,
                };
                let window = Window {
                    problem: self,
                    approximation,
                    relative: task.share(job, end - t, windows),
                    gain,
                    length: end - t,
                };
                let mut reached = scale;
                let ending = match window.iterate(job, &slices, &mut reached) {
                    Err(failure) if failure.fault == Fault::NotFinite && job.options.step.is_none() => {
                        Ending::TooLong(failure)
                    }
                    ending => ending?,
                };
                let iterations = match ending {
                    Ending::Converged { iterations } => iterations,
                    Ending::TooLong(failure) => {
                        (length, obstacle) = ((end - t) / 2.0, failure);
                        job.count(Work::Restarts, 1);
                        continue;
                    }
                };
                window.check_samples(job, &slices, reached)?;
                for slice in slices.iter().map(locked) {
                    (0..slice.times.len() - 1).try_for_each(|j| record(solution, slice.values.col(j)))?;
                    y.copy_from_slice(slice.last());
                }
                (t, scale, windows) = (end, reached, windows + 1);
                if iterations <= 4 || windows % 8 == 0 {
                    length = job.options.step.map_or(2.0 * length, |longest| longest.min(2.0 * length));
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
