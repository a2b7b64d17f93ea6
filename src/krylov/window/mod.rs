//! One window of time: Krylov cycles, each of which solves for the error that the one before has left.
//!
//! The residual of a cycle is a fixed block of vectors times a short function of time, and so is a source of the same
//! kind as the problem's own (Botchev, Grimm and Hochbruck).

mod cycle;
mod start;

use super::dense::{Dense, scale};
use super::evolution::{Engine, Problem, Solution, Tolerance};
use super::job::{Job, Work};
use super::memory::zeros;
use super::space::Space;
use super::space::arnoldi::Arnoldi;
use super::space::poles::{Stepper, adaptive_pole};
use super::space::schedule::Schedule;
use super::system::solver::Pole;
use super::time::signal::Signal;
use super::time::waveform::Waveform;
use super::{Fault, Result};
use cycle::{Inputs, Verdict};
use num_complex::Complex64;

pub enum Ending {
    /// It may be short of the end that was asked for. The state is missing at the end of the whole span.
    Reached { time: f64, state: Dense, was_easy: bool },
    /// The window is too long for this space.
    Stalled,
}

pub struct Window<'a> {
    engine: &'a Engine<'a>,
    job: &'a Job<'a>,
    problem: &'a Problem<'a>,
    solution: &'a mut Solution,
    /// A power of two that the data are divided by, so that residuals are in range whenever the solution is.
    gauge: f64,
    /// The problem's tolerance, in that unit.
    goal: Tolerance,
    start: f64,
    end: f64,
    /// Its number, counted from 0.
    index: usize,
    /// The output times in it, counted from its start.
    times: Vec<f64>,
    /// The sum of the cycles so far, at the end of the window and as a path.
    state: Dense,
    path: Waveform,
    /// The size of the first cycle's solution; `None` during that cycle.
    first_size: Option<f64>,
    /// The time at which it had that size, and the sum of the cycles there.
    peak: Option<(f64, Vec<f64>)>,
    /// The norm of that sum.
    reached: f64,
}

/// Columns of a basis for which the projected problem is still cheap, when the blocks are wide.
const ROOMY_BASIS: usize = 320;
/// Oscillation beyond so many radians for each step of a cycle makes restarts grow large before they converge.
const RADIANS_PER_STEP: f64 = 4.0;
/// A solve that amplifies by more has its pole nearly on an eigenvalue.
const MAX_GAIN: f64 = 1e3;
const MAX_PIECES: usize = 3000;
const MAX_PATH_RANK: usize = 96;

impl<'a> Window<'a> {
    pub fn new(
        engine: &'a Engine<'a>,
        problem: &'a Problem<'a>,
        (start, end): (f64, f64),
        index: usize,
        solution: &'a mut Solution,
    ) -> Self {
        let (job, rows) = (engine.job, engine.operator.rows);
        let (state, path, times) = (Dense::zeros(rows, 0), Waveform::zero(rows), Vec::new());
        let (first_size, peak, reached) = (None, None, 0.0);
        let (gauge, goal) = (1.0, Tolerance { scale: solution.scale, ..problem.tolerance });
        let mut window = Self {
            engine,
            job,
            problem,
            solution,
            gauge,
            goal,
            start,
            end,
            index,
            times,
            state,
            path,
            first_size,
            peak,
            reached,
        };
        window.end_at(end);
        window
    }

    fn end_at(&mut self, end: f64) {
        let ahead = self.problem.times[self.solution.done..].iter().take_while(|&&t| t <= end);
        (self.end, self.times) = (end, ahead.map(|t| t - self.start).collect());
    }

    fn length(&self) -> f64 {
        self.end - self.start
    }

    fn span(&self) -> f64 {
        self.problem.times[self.problem.times.len() - 1]
    }

    fn order(&self) -> usize {
        self.problem.initial.cols()
    }

    fn first_time(&self) -> f64 {
        self.times.first().copied().unwrap_or(self.length())
    }

    fn source_signal(&self) -> Signal {
        self.problem.source.signal.window(self.start, self.end, self.length())
    }

    /// The steps of a cycle on blocks of this width.
    fn capacity(&self, width: usize, is_kept: bool) -> usize {
        let usual = match (self.engine.space.is_polynomial(), is_kept) {
            (true, false) => 30,
            (true, true) => 200,
            (false, _) => 100,
        };
        let steps = self.job.options.basis.unwrap_or(usual.min(ROOMY_BASIS / width.max(1)).max(6));
        steps.min(self.job.order.max(2))
    }

    /// The pole of a cycle's step, counted from 0.
    fn pole(&self, arnoldi: &Arnoldi, step: usize, ritz_values: &[Complex64]) -> Result<Pole> {
        let (length, first, order) = (self.length(), self.first_time(), self.order() as i32);
        let shared = self.job.options.gamma.map(Pole::shift).or(self.engine.pole.filter(|_| length == self.span()));
        let fixed = shared.unwrap_or_else(|| Pole::near((length.sqrt() * first.sqrt() / 10.0).powi(order)));
        Ok(match self.engine.space {
            Space::Polynomial | Space::Deflated => Pole::INFINITY,
            Space::Extended if step % 2 == 1 => Pole::INFINITY,
            Space::MovingPoles => Pole::shift(length / (self.job.options.basis.unwrap_or(100) - step) as f64),
            Space::AdaptivePoles if step > 0 => {
                let shape = self.engine.shape()?;
                let leftmost = ritz_values.iter().fold(shape.leftmost, |least, z| z.re.min(least)).max(-shape.norm);
                adaptive_pole(arnoldi, ritz_values, ((3.0 / length).max(-2.5 * leftmost), shape.norm.min(60.0 / first)))
            }
            _ => fixed,
        })
    }

    /// Adds a cycle's solution to the outputs. The last needs no marks.
    fn accumulate(&mut self, arnoldi: &Arnoldi, verdict: &Verdict, is_last: bool) -> Result<()> {
        let (job, order, basis) = (self.job, self.order(), &arnoldi.basis);
        let columns = order * self.solution.done..order * (self.solution.done + self.times.len());
        basis.add_combinations(job, &verdict.coordinates(&self.times), self.solution.values.columns_mut(columns));
        if self.end < self.span() {
            if self.state.cols() == 0 {
                self.state = Dense::zeros(self.state.rows(), order);
            }
            basis.add_combinations(job, &verdict.coordinates(&[self.length()]), &mut self.state.entries);
        }
        if self.problem.keeps_path {
            let tolerance = 0.1 * verdict.tolerance;
            self.path.add(&Waveform::truncated(
                job,
                basis,
                &verdict.modes.vectors,
                &verdict.trajectory.signal,
                tolerance,
            ));
            if self.path.rank() > MAX_PATH_RANK {
                self.path.compress(job, tolerance)?;
            }
        }
        if self.first_size.is_none() {
            self.first_size = Some(verdict.trajectory.size);
            let is_news = self.goal.scale_with(verdict.size) > self.goal.scale;
            self.peak = (is_news && !is_last).then(|| (verdict.peak, zeros(self.state.rows())));
        }
        if let Some((time, sum)) = self.peak.as_mut().filter(|_| !is_last) {
            basis.add_combinations(job, &verdict.coordinates(&[*time]).part(0..arnoldi.order(), 0..1), sum);
            self.reached = job.norm(sum)? / self.horizon();
        }
        Ok(())
    }

    /// What a displacement is divided by to be on the scale of the tolerance, which for second order is a velocity's.
    fn horizon(&self) -> f64 {
        if self.order() == 2 { 2.0 * self.span() } else { 1.0 }
    }

    fn finish(mut self, size: f64, was_easy: bool) -> Result<Ending> {
        let (order, done) = (self.order(), self.solution.done);
        let values = self.solution.values.columns_mut(order * done..order * (done + self.times.len()));
        if self.gauge != 1.0 {
            [values, &mut self.state.entries, &mut self.path.vectors.entries]
                .into_iter()
                .for_each(|x| scale(x, self.gauge));
        }
        self.solution.scale = self.solution.scale.max(self.gauge * size);
        if !self.solution.scale.is_finite() {
            return Err(super::OVERFLOW);
        }
        if self.end < self.span() && self.state.cols() == 0 {
            self.state = Dense::zeros(self.state.rows(), order);
        }
        if self.problem.keeps_path {
            let (start, end) = (self.start, self.end);
            let last = self.path.signal.pieces();
            self.path
                .signal
                .breaks
                .iter_mut()
                .enumerate()
                .for_each(|(k, t)| *t = if k == last { end } else { end.min(*t + start) });
            self.solution.path.add(&self.path);
            if self.solution.path.rank() > MAX_PATH_RANK {
                self.solution.path.compress(self.job, 0.1 * self.tolerance(self.solution.scale))?;
            }
        }
        Ok(Ending::Reached { time: self.end, state: self.state, was_easy })
    }

    pub fn run(mut self, mut kept: Option<&mut Option<Arnoldi>>) -> Result<Ending> {
        let (job, space) = (self.job, self.engine.space);
        let (mut initial, mut vectors) = self.gauged_data();
        let old = kept.as_mut().and_then(|kept| kept.take());
        let projected = match &old {
            Some(old) => self.project(old, &mut initial, &mut vectors)?.map(|verdict| (old, verdict)),
            None => None,
        };
        let before = projected.as_ref().map(|(old, verdict)| (*old, verdict));
        let (mut arnoldi, mut inputs, capacity) = self.seed(&mut initial, &mut vectors, before, kept.is_some())?;
        let scale = before.map_or(0.0, |(_, verdict)| verdict.scale);
        let old = if projected.is_some() { old } else { None };
        drop((initial, vectors));
        if arnoldi.width() == 0 {
            kept.into_iter().zip(old).for_each(|(kept, old)| *kept = Some(old));
            return self.finish(scale, true);
        }

        let (mut stepper, mut excesses) = (Stepper::new(self.engine.operator), [self.first_excess(&inputs); 2]);
        let digits = excesses[0].log10().min(8.0);
        let mut schedule = Schedule::new(if old.is_some() {
            1
        } else {
            1 + digits as usize / if space.is_polynomial() { 1 } else { 2 }
        });
        let (mut step, mut ritz_values, mut history) = (0, Vec::new(), Vec::new());
        loop {
            let pole = self.pole(&arnoldi, step, &ritz_values)?;
            // The later a vector comes, the less the solution leans on it, and the less exact it need be.
            let accuracy = (capacity as f64
                * (1.0 + self.length().powi(self.order() as i32) / pole.gamma)
                * excesses[0].max(excesses[1]))
            .recip();
            let seen = stepper.step(job, &mut arnoldi, pole, accuracy.min(0.01))?;
            if pole != Pole::INFINITY && seen.gain > MAX_GAIN && seen.gain * f64::EPSILON > 0.01 * self.goal.relative {
                return Err(Fault::Singular.because("the shifted matrix is too nearly singular"));
            }
            step += 1;
            let is_full = step == capacity || arnoldi.width() == 0;
            let is_urgent = seen.novelty < 1e-5 || job.is_out_of_steps(arnoldi.width());
            if !(schedule.advance() || is_full || is_urgent || stepper.relaxes(job) || space == Space::AdaptivePoles) {
                continue;
            }
            let mut verdict = self.judge(&arnoldi, &inputs, stepper.relaxes(job))?;
            if is_full && self.first_size.is_none() && (space.is_polynomial() || arnoldi.width() == 0) {
                // Nothing has been added up yet, so this basis can serve a shorter window.
                while verdict.as_ref().is_none_or(|v| !v.is_converged && v.radians > RADIANS_PER_STEP * capacity as f64)
                {
                    if self.length() < self.span() * f64::EPSILON {
                        return Ok(Ending::Stalled);
                    }
                    self.end_at(self.start + self.length() / 2.0);
                    inputs.signal = self.source_signal();
                    verdict = self.judge(&arnoldi, &inputs, false)?;
                }
            }
            let excess = verdict.as_ref().map_or(f64::INFINITY, |verdict| verdict.error / verdict.tolerance);
            schedule.plan(job, &arnoldi, !space.is_polynomial() || !self.engine.operator.is_standard(), excess);
            let Some(verdict) = verdict else {
                if is_full {
                    return Ok(Ending::Stalled);
                }
                continue;
            };
            if stepper.relaxes(job) {
                excesses = [excess.clamp(1.0, self.first_excess(&inputs)), excesses[0]];
            }
            ritz_values.clone_from(&verdict.modes.values);
            if verdict.is_converged && !verdict.has_hump {
                let was_easy = history.is_empty() && (space.is_polynomial() || 3 * step < capacity);
                let is_first = self.first_size.is_none();
                self.accumulate(&arnoldi, &verdict, true)?;
                // A kept space is given up once it leaves as much to do as it took to build.
                let keep = if is_first {
                    Some(arnoldi)
                } else {
                    old.filter(|old| history.is_empty() && arnoldi.order() <= old.order())
                };
                kept.into_iter().zip(keep).for_each(|(kept, arnoldi)| *kept = Some(arnoldi));
                return self.finish(verdict.scale, was_easy);
            } else if !is_full {
                continue;
            }

            history.push(excess);
            let patience = (60 / capacity).max(2);
            let is_slow = !space.is_polynomial()
                && history.len() > patience
                && excess > 0.3 * history[history.len() - 1 - patience];
            let is_too_fine = verdict.residual.pieces() > MAX_PIECES + 2 * self.problem.source.signal.pieces();
            if verdict.has_hump
                || is_too_fine
                || arnoldi.width() == 0
                || is_slow && self.can_gain_by_shortening(history.len())
            {
                return Ok(Ending::Stalled);
            }
            self.accumulate(&arnoldi, &verdict, false)?;
            job.count(Work::Restarts, 1);
            let count = job.options.ritz_vectors.unwrap_or(5).min(capacity / 2);
            inputs = Inputs::of_residual(self.order(), &verdict);
            if space == Space::Deflated && count > 0 {
                arnoldi.restart_deflated(job, verdict.modes, &verdict.coupling, count);
                inputs = inputs.behind(arnoldi.order());
            } else {
                arnoldi.restart(job);
            }
            (step, ritz_values) = (0, Vec::new());
        }
    }

    /// With a pole that the caller has fixed, a shorter window helps only once it resolves the fastest mode.
    fn can_gain_by_shortening(&self, cycles: usize) -> bool {
        self.job.options.gamma.is_none() || cycles > 20
    }
}
