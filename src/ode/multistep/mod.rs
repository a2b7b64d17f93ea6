//! Integration by BDF or Adams formulas of variable step and order. All that lasts from one call to the next is in
//! `State` and in the caller's arrays.

pub mod corrector;
pub mod formula;
mod nordsieck;
mod step;

use super::tolerance::Tolerances;
use super::{Goal, MAX_STEPS, System};
use crate::base::{Int, MatMut, Real};
use corrector::Iteration;
use formula::{Family, MAX_ORDER};
use nordsieck::History;

/// The least step, as a fraction of the first one asked for.
const LEAST_STEP: f64 = 1e-10;

#[derive(Clone, Copy)]
pub struct State<T> {
    pub family: Family,
    pub iteration: Iteration,
    /// How many components are integrated. The others stay constant.
    pub active: usize,
    /// 0 while the history holds y alone.
    pub order: usize,
    /// Steps until another order is considered.
    pub wait: usize,
    /// Steps since the iteration matrix was formed.
    pub matrix_age: usize,
    /// The last point accepted, which may lie beyond the last one reported.
    pub x: T,
    /// The h to which the history is scaled.
    pub scale: T,
    /// The step to try next.
    pub next_step: T,
    pub least_step: T,
    /// The gamma of the iteration matrix, or 0 if there is none.
    pub matrix_gamma: T,
    /// The corrector's recent rate of convergence.
    pub rate: T,
    /// The recent steps, newest first. Zeros stand for steps before the start.
    pub steps: [T; MAX_ORDER + 1],
}

impl<T: Real> State<T> {
    pub fn new(family: Family, iteration: Iteration, active: usize, x: T, first_step: T) -> Self {
        Self {
            family,
            iteration,
            active,
            order: 0,
            wait: 0,
            matrix_age: 0,
            x,
            scale: first_step,
            next_step: first_step,
            least_step: T::of(LEAST_STEP) * first_step.abs(),
            matrix_gamma: T::zero(),
            rate: T::one(),
            steps: [T::zero(); MAX_ORDER + 1],
        }
    }

    /// How far `target` lies ahead, in the direction of the integration.
    fn distance_to(&self, target: T) -> T {
        (target - self.x) * self.next_step.signum()
    }

    pub fn has_reached(&self, target: T) -> bool {
        self.distance_to(target) <= T::zero()
    }

    /// Whether the run can go on to `target`, which a step of the sign of `direction` would approach.
    pub fn leads_to(&self, target: T, direction: T) -> bool {
        direction.signum() == self.next_step.signum() && self.distance_to(target) >= -self.steps[0].abs()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Stop {
    Arrived,
    Stepped,
    /// The tolerances were below the level of rounding, and have been raised.
    TolerancesRaised,
    /// These three are failures at the least step.
    ErrorTest,
    Corrector,
    NotFinite,
    StepLimit,
}

pub struct Solver<'a, T> {
    pub state: State<T>,
    /// The caller's vector. It holds the iterate within a step, and the result at the end.
    y: &'a mut [T],
    /// Below the highest order, the column after the polynomial's holds the coefficient that the next order would add.
    history: MatMut<'a, T>,
    weights: &'a mut [T],
    slope: &'a mut [T],
    correction: &'a mut [T],
    offset: &'a mut [T],
    /// By columns as long as `y`.
    matrix: &'a mut [T],
    interchanges: &'a mut [Int],
}

impl<'a, T: Real> Solver<'a, T> {
    /// For n components, `memory` holds 17 vectors and then an n by n matrix.
    pub fn resume(state: State<T>, y: &'a mut [T], memory: &'a mut [T], interchanges: &'a mut [Int]) -> Self {
        let n = y.len();
        let (history, rest) = memory.split_at_mut((MAX_ORDER + 1) * n);
        let (weights, rest) = rest.split_at_mut(n);
        let (slope, rest) = rest.split_at_mut(n);
        let (correction, rest) = rest.split_at_mut(n);
        let (offset, matrix) = rest.split_at_mut(n);
        let history = MatMut::from_slice(history, n, MAX_ORDER + 1, n);
        Self { state, y, history, weights, slope, correction, offset, matrix, interchanges }
    }

    /// Takes the initial value from `y`, for a new `State`.
    pub fn start(&mut self) {
        self.history.fill(T::zero());
        self.history.col_mut(0).copy_from_slice(self.y);
    }

    fn polynomial(&mut self) -> History<'_, T> {
        History(self.history.block_mut(..self.state.active, ..))
    }

    /// Goes on with other formulas or fewer components. Those dropped keep the values they have in `y`.
    pub fn reconfigure(&mut self, family: Family, iteration: Iteration, active: usize) {
        let state = self.state;
        if (family, iteration, active) == (state.family, state.iteration, state.active) {
            return;
        }
        self.history.col_mut(0)[active..state.active].copy_from_slice(&self.y[active..state.active]);
        self.state.active = active;
        while self.state.order > family.max_order() {
            self.lower_order();
        }
        self.state = State { family, iteration, matrix_gamma: T::zero(), wait: self.state.order + 1, ..self.state };
    }

    /// Integrates towards the goal. Returns why it stopped, and the x whose solution is then in `y`.
    pub fn run(&mut self, system: &mut impl System<T>, tolerances: &mut Tolerances<T>, goal: Goal<T>) -> (Stop, T) {
        let n = self.state.active;
        self.y[n..].copy_from_slice(&self.history.col(0)[n..]);
        let mut stop = self.take_steps(system, tolerances, goal);
        if stop == Stop::Arrived {
            let t = (goal.target - self.state.x) / self.state.scale;
            History(self.history.block_mut(..n, ..)).evaluate(self.state.order, t, &mut self.y[..n]);
            if T::all_finite(&self.y[..n]) {
                return (stop, goal.target);
            }
            stop = Stop::NotFinite;
        }
        self.y.copy_from_slice(self.history.col(0));
        (stop, self.state.x)
    }

    fn take_steps(&mut self, system: &mut impl System<T>, tolerances: &mut Tolerances<T>, goal: Goal<T>) -> Stop {
        let n = self.state.active;
        for count in 0..=MAX_STEPS {
            // A barrier nearer than the least step is reached by the polynomial.
            let reach =
                if goal.is_barrier { self.state.least_step.smaller(self.state.steps[0].abs()) } else { T::zero() };
            if self.state.has_reached(goal.target) || self.state.distance_to(goal.target) < reach {
                return Stop::Arrived;
            } else if goal.single_step && count == 1 {
                return Stop::Stepped;
            } else if count == MAX_STEPS {
                break;
            } else if !tolerances.weigh(&self.history.col(0)[..n], &mut self.weights[..n]) {
                return Stop::TolerancesRaised;
            } else if let Err(stop) = self.step(system, tolerances, goal) {
                return stop;
            }
        }
        Stop::StepLimit
    }
}
