//! Solves y' = -B y + s(t) or y'' = -B y + s(t), for a source of low rank, in as few windows of time as will do.

use super::dense::Dense;
use super::job::{Job, Work};
use super::memory::with_memory;
use super::space::Space;
use super::space::arnoldi::Arnoldi;
use super::system::Operator;
use super::system::shape::Shape;
use super::system::solver::Pole;
use super::time::waveform::Waveform;
use super::window::{Ending, Window};
use super::{Failure, Fault, Result};
use std::cell::OnceCell;

/// The error allowed is `relative` times the largest norm of the caller's solution.
#[derive(Clone, Copy)]
pub struct Tolerance {
    pub relative: f64,
    /// A norm that it is known to reach.
    pub scale: f64,
    /// A bound on what the caller adds to the solution found here.
    pub offset: f64,
}

impl Tolerance {
    pub fn relative(relative: f64) -> Self {
        Self { relative, scale: 0.0, offset: 0.0 }
    }

    /// `relative` times `scale`, however large the solution turns out to be.
    pub fn fixed(relative: f64, scale: f64) -> Self {
        Self { relative, scale, offset: if scale > 0.0 { f64::INFINITY } else { 0.0 } }
    }

    /// The scale when the solution found here reaches `size`.
    pub fn scale_with(&self, size: f64) -> f64 {
        self.scale.max(size - self.offset)
    }
}

pub struct Problem<'a> {
    /// y(0), and for an equation of second order also y'(0). Every result has as many columns.
    pub initial: Dense,
    pub source: &'a Waveform,
    /// Not negative, and in order.
    pub times: &'a [f64],
    pub tolerance: Tolerance,
    /// Whether the solution is wanted between the times too.
    pub keeps_path: bool,
}

#[derive(Clone)]
pub struct Solution {
    pub values: Dense,
    /// The times that have been reached.
    pub done: usize,
    /// A norm that the caller's solution reaches.
    pub scale: f64,
    pub path: Waveform,
    /// Why it stopped short.
    pub outcome: Result<()>,
}

impl Solution {
    pub fn new(rows: usize, cols: usize) -> Self {
        Self { values: Dense::zeros(rows, cols), done: 0, scale: 0.0, path: Waveform::zero(rows), outcome: Ok(()) }
    }

    /// Runs `body` on a solution of zeros, and records how it ends.
    pub fn by(rows: usize, cols: usize, body: impl FnOnce(&mut Self) -> Result<()>) -> Self {
        let mut solution = Self::new(rows, cols);
        solution.outcome = with_memory(|| body(&mut solution));
        solution
    }

    pub fn complete(self) -> Result<Self> {
        self.outcome.map(|()| self)
    }
}

pub const COLLAPSE: Failure = Fault::Exhausted.because("the time step has shrunk to nothing");

/// A rational space serves times that are no further apart than this factor.
const RANGE_OF_A_POLE: f64 = 400.0;

pub struct Engine<'a> {
    pub job: &'a Job<'a>,
    pub operator: Operator<'a>,
    pub space: Space,
    span: f64,
    /// Whether the space is rational, or may yet be chosen so.
    may_solve: bool,
    shape: OnceCell<Shape>,
    /// The pole for a whole span, if calls of different lengths are to share one.
    pub pole: Option<Pole>,
}

impl<'a> Engine<'a> {
    /// Without a space, chooses one for spans of this length.
    pub fn new(job: &'a Job<'a>, operator: Operator<'a>, space: Option<Space>, span: f64) -> Result<Self> {
        let chosen = space.unwrap_or(Space::Polynomial);
        let may_solve = space.map_or(operator.can_solve(), |space| !space.is_polynomial());
        let mut engine = Self { job, operator, space: chosen, span, may_solve, shape: OnceCell::new(), pole: None };
        if space.is_none() && span > 0.0 && engine.is_worth_solving(span)? {
            engine.space = Space::ShiftInvert;
        }
        job.space.set(Some(engine.space));
        Ok(engine)
    }

    pub fn shape(&self) -> Result<&Shape> {
        if self.shape.get().is_none() {
            _ = self.shape.set(self.operator.shape_within(self.job, self.span, self.may_solve)?);
        }
        Ok(self.shape.get().expect("it was just set"))
    }

    /// A polynomial space takes about sqrt(20 τ‖B‖) steps and then more for its restarts. A rational one takes about
    /// 20, each several times as dear. Both need a few for every radian of oscillation.
    fn is_worth_solving(&self, span: f64) -> Result<bool> {
        let operator = &self.operator;
        // With a mass matrix the polynomial steps solve systems too, and a narrow band is solved in no time.
        let is_cheap = !operator.is_standard() || operator.a.stored().is_some_and(|a| a.has_narrow_band());
        let mild = if is_cheap { 40.0 } else { 500.0 };
        if !operator.can_solve() || operator.evident_norm().is_some_and(|norm| norm * span <= mild) {
            return Ok(false);
        }
        let shape = self.shape()?;
        let (stiffness, radians) = (shape.norm * span, shape.height(20.0 / span) * span);
        let penalty = if is_cheap { 2.0 } else { 6.0 };
        Ok(stiffness > mild
            && shape.leftmost * span > -5.0
            && penalty * radians < (20.0 * stiffness).sqrt().max(stiffness / 30.0))
    }

    pub fn evolve(&self, problem: Problem) -> Solution {
        self.evolve_with(problem, None)
    }

    /// With `kept`, starts from the space in it, or leaves its own there.
    pub fn evolve_with(&self, problem: Problem, kept: Option<&mut Option<Arnoldi>>) -> Solution {
        let cols = problem.initial.cols() * problem.times.len();
        Solution::by(self.operator.rows, cols, |solution| self.advance(problem, kept, solution))
    }

    fn advance(
        &self,
        mut problem: Problem,
        mut kept: Option<&mut Option<Arnoldi>>,
        solution: &mut Solution,
    ) -> Result<()> {
        let (job, times, order) = (self.job, problem.times, problem.initial.cols());
        let span = times[times.len() - 1];
        solution.scale = problem.tolerance.scale;
        solution.done = times.partition_point(|&t| t <= 0.0);
        (0..solution.done).for_each(|j| {
            solution.values.columns_mut(order * j..order * (j + 1)).copy_from_slice(&problem.initial.entries)
        });
        let (mut start, mut length, mut windows, mut streak, mut mishaps) = (0.0, span, 0, 0, 0);
        while start < span {
            let mut end = if length * 1.01 >= span - start { span } else { start + length };
            let reach = start + RANGE_OF_A_POLE * (times[solution.done] - start);
            if !self.space.is_polynomial() && job.options.gamma.is_none() && reach < end {
                end = times[times.partition_point(|&t| t <= reach) - 1];
            }
            if end <= start || length < span * f64::EPSILON {
                return Err(COLLAPSE);
            }
            let window = Window::new(self, &problem, (start, end), windows, solution);
            let can_move_pole =
                !self.space.is_polynomial() && (job.options.gamma.is_none() || self.space == Space::MovingPoles);
            let ending = match window.run(kept.take()) {
                Err(failure) if failure.fault == Fault::Singular && can_move_pole && mishaps < 3 => {
                    mishaps += 1;
                    Ending::Stalled
                }
                ending => ending?,
            };
            match ending {
                Ending::Stalled => {
                    solution.values.columns_mut(order * solution.done..order * times.len()).fill(0.0);
                    (length, streak) = ((end - start) / 4.0, 0);
                }
                Ending::Reached { time, state, was_easy } => {
                    if time < end {
                        (length, streak) = (time - start, 0);
                    } else if was_easy || streak == 6 {
                        (length, streak) = (2.0 * length, 0);
                    }
                    (start, problem.initial, windows, streak, mishaps) = (time, state, windows + 1, streak + 1, 0);
                    solution.done = times.partition_point(|&t| t <= start);
                }
            }
            job.count(Work::Restarts, usize::from(start < span));
        }
        Ok(())
    }
}
