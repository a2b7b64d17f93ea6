//! The iteration on one window.

use super::slice::{GLIMPSES, Slice};
use super::{Relaxation, Splitting};
use crate::base::Update;
use crate::krylov::dense::{Dense, axpy};
use crate::krylov::evolution::{COLLAPSE, Engine, Tolerance};
use crate::krylov::integrator::block::{self, TOO_COARSE};
use crate::krylov::integrator::fit::Fitter;
use crate::krylov::integrator::spline;
use crate::krylov::job::{Job, Work};
use crate::krylov::memory::{copied, zeros};
use crate::krylov::space::Space;
use crate::krylov::system::solver::Pole;
use crate::krylov::system::{Held, Matrix, Operator};
use crate::krylov::time::waveform::Waveform;
use crate::krylov::{Failure, Fault, OVERFLOW, Result, locked};
use std::sync::Mutex;

const DIVERGED: Failure = Fault::Exhausted.because("the iteration diverges on a window of the length of option 10");
/// For a window that can be shortened, and for one that cannot.
const MAX_ITERATIONS: [usize; 2] = [24, 200];
/// The corrections whose errors may add up in a window, if each has the tolerance of the solution's own size.
const FREE_CORRECTIONS: f64 = 25.0;

/// What the slices of one window share.
pub struct Window<'a> {
    pub problem: &'a Relaxation<'a>,
    pub approximation: Option<(Matrix<'a>, Option<Pole>)>,
    /// The relative error allowed in the window, and the gain of M⁻¹.
    pub relative: f64,
    pub gain: f64,
    pub length: f64,
    /// The size that the errors of all corrections are measured by. Otherwise each takes that of its iterate.
    pub fixed_scale: Option<f64>,
    pub is_grainy: bool,
}

/// How an iteration went.
#[derive(Clone, Copy)]
pub struct Course {
    pub iterations: usize,
    /// A norm that the last iterate reaches.
    pub scale: f64,
    /// The sum of the sizes that the corrections' errors were measured by.
    pub spent: f64,
    /// The likely error from noise in f.
    pub scatter: f64,
}

pub enum Ending {
    Converged(Course),
    /// The residual cannot be fitted on so long a window.
    Unresolved,
    TooLong(Failure),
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
        body(Fitter { job, rows, sampler: &sampler, origin: slice.start, is_grainy: self.is_grainy })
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

    /// Adds the correction for a residual or an initial error to the slice. Returns its end value, and the size that
    /// its error was measured by.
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
        let relative = match (job.options.residual_test, self.approximation) {
            (false, _) => 0.3 * self.relative * width / self.length,
            (true, Some(_)) => self.relative,
            // The nonlinear paper solves for each iterate afresh, where our corrections' errors add up.
            (true, None) => 0.1 * self.relative,
        };
        let solve = |operator: Operator, pole: Option<Pole>| {
            let is_blind = operator.constraint.is_some() && operator.a.stored().is_none();
            let mut engine =
                Engine::new(job, operator, if is_blind { Some(Space::Polynomial) } else { task.space }, width)?;
            engine.pole = pole;
            let own = Tolerance { relative, scale, offset: scale };
            let tolerance = self.fixed_scale.map_or(own, |scale| Tolerance::fixed(relative, scale));
            block::advance(&engine, &Dense::column(initial), source.clone(), &slice.times, tolerance, true)?.complete()
        };
        let jacobian = slice.jacobian.as_ref().map(Held::matrix);
        let correction = match (self.approximation, jacobian) {
            // Incomplete factors bring their own solver, and A's entries tell their shape.
            (Some((a, pole)), _) => solve(Operator { a, near: pole.map(|_| base.a), ..base }, pole),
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
        correction.path.add_values(&GLIMPSES.map(|share| share * width), Update::Add, &mut slice.glimpses);
        let scale = correction.scale;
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

    fn iterate(&self, job: &Job, slices: &[Mutex<Slice>], course: &mut Course) -> Result<Ending> {
        let (is_fixed, mut sizes) = (job.options.step.is_some(), Vec::<f64>::new());
        let start_scale = course.scale;
        loop {
            let Course { iterations, scale: known, .. } = *course;
            if iterations > 0 && job.options.residual_test && self.passes_papers_test(job, slices)? {
                return Ok(Ending::Converged(*course));
            }
            Self::on_all(job, slices, |job, slice| {
                self.measure(job, slice, known, sizes.last().copied()).map(|()| 0.0)
            })?;
            let (mut size, mut noise, mut scatter) = (0.0, 0.0, 0f64);
            for slice in slices.iter().map(locked) {
                let Some(fit) = &slice.residual else { return Ok(Ending::Unresolved) };
                (size, noise) = (size + fit.size / slices.len() as f64, noise + fit.noise / slices.len() as f64);
                scatter = scatter.hypot(fit.scatter * slice.width() * self.gain);
            }
            // The first residual is the source itself, whose own rounding stays in all later ones.
            let floor = 3.0 * noise + 4.0 * job.unit * sizes.first().unwrap_or(&0.0);
            if size <= floor || !job.options.residual_test && size <= self.allowed(job, known) + floor {
                return Ok(Ending::Converged(Course { scatter, ..*course }));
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
            let mut loosest = corrected.map_err(|failure| {
                if is_fixed && is_growing && failure.fault == Fault::NotFinite { DIVERGED } else { failure }
            })?;
            // The corrections of earlier slices cross the later ones, with their matrices. One sweep carries their sum.
            let mut arriving = std::mem::take(&mut locked(&slices[0]).own_end);
            for mut slice in slices[1..].iter().map(locked) {
                (arriving, loosest) =
                    self.correct(job, &mut slice, Waveform::zero(arriving.len()), &arriving, loosest)?;
                axpy(1.0, &slice.own_end, &mut arriving);
            }
            course.scale = slices
                .iter()
                .try_fold(start_scale, |scale, slice| locked(slice).size(job).map(|size| size.max(scale)))?;
            (course.iterations, course.spent) = (iterations + 1, course.spent + loosest);
            job.count(Work::TimeSteps, 1);
        }
    }

    /// Iterates from the constant y, and returns the slices too.
    ///
    /// No residual shows the errors of the corrections themselves. So if there were many, or early iterates were far
    /// larger than the solution, all is done again with tolerances that suit it.
    pub fn converge(
        &mut self,
        job: &Job,
        ends: (f64, f64),
        done: usize,
        y: &[f64],
        scale: f64,
    ) -> Result<(Ending, Vec<Mutex<Slice>>)> {
        loop {
            let slices = self.problem.slices(job, ends, done, y)?;
            let mut course = Course { iterations: 0, scale, spent: 0.0, scatter: 0.0 };
            let ending = match self.iterate(job, &slices, &mut course) {
                // Overflow in an iterate that has run away is divergence, and no fault of f or of the solution's size.
                Err(failure) if failure.fault == Fault::NotFinite => {
                    let has_grown = |factor: f64| scale > 0.0 && course.scale > factor * scale;
                    let has_leapt = failure.reason == OVERFLOW.reason && course.scale < f64::MAX.sqrt();
                    if job.options.step.is_some() {
                        return Err(if has_grown(1e6) { DIVERGED } else { failure });
                    }
                    Ending::TooLong(if has_grown(2.0) || has_leapt { COLLAPSE } else { failure })
                }
                ending => ending?,
            };
            let Ending::Converged(course) = ending else { return Ok((ending, slices)) };
            if job.options.residual_test
                || self.fixed_scale.is_some()
                || course.spent <= FREE_CORRECTIONS * course.scale
            {
                return Ok((ending, slices));
            } else if f64::EPSILON * course.spent > self.problem.task.relative * course.scale {
                // The iterates have cancelled too many digits.
                return if job.options.step.is_some() {
                    Err(DIVERGED)
                } else {
                    Ok((Ending::TooLong(COLLAPSE), slices))
                };
            }
            self.fixed_scale = Some(course.scale * (0.5 * FREE_CORRECTIONS / course.iterations as f64).min(1.0));
            job.count(Work::Restarts, 1);
        }
    }

    /// τ‖B‖ over the whole span, with the Jacobian of the last slice in B.
    pub fn stiffness(&self, job: &Job, slices: &[Mutex<Slice>]) -> Result<f64> {
        let (task, slice) = (self.problem.task, locked(&slices[slices.len() - 1]));
        let shape = match &slice.jacobian {
            Some(jacobian) => task.operator.less(jacobian.matrix(), |operator| operator.shape(job)),
            None => task.operator.shape(job),
        };
        Ok(shape?.norm * task.span())
    }

    /// With a given number of samples the residual vanishes at those, and may not between them.
    pub fn check_samples(&self, job: &Job, slices: &[Mutex<Slice>], scale: f64) -> Result<()> {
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
