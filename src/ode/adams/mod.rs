//! Shampine and Gordon's Adams method, from "Computer solution of ordinary differential equations": a predictor of
//! order 1 to 12 and a corrector of one more, with two slopes a step. All that lasts is in `State` and the vectors.

mod formula;
mod step;

use super::tolerance::Tolerances;
use super::{Goal, System};
use crate::base::Real;
use formula::{Formula, Spans, integrals};

pub const MAX_ORDER: usize = 12;
const MAX_STEPS: usize = 500;
/// So many steps in a row at order 4 or less suggest stiffness.
const STIFF_STEPS: usize = 50;

#[derive(Clone, Copy)]
pub struct State<T> {
    /// The last point accepted is x + x_rest.
    pub x: T,
    pub x_rest: T,
    /// The next step to try.
    pub step: T,
    /// The last x handed to the caller, which may lag behind.
    pub reported: T,
    pub spans: Spans<T>,
    /// Of the next step, or 0 before there is a slope.
    pub order: usize,
    pub last_order: usize,
    /// How many steps in a row have had the last length.
    pub equal_steps: usize,
    /// At the start every step doubles the length and raises the order.
    pub is_starting: bool,
    pub steps: usize,
    pub low_orders: usize,
    /// Rises with each step that is near the limit of stability for a decaying mode, and falls with any other.
    pub damping: usize,
}

impl<T: Real> State<T> {
    /// Whether the run is at `x` and heading for `target`.
    pub fn leads(&self, x: T, target: T) -> bool {
        self.order > 0 && x == self.reported && (target > x) == (self.step > T::zero())
    }

    fn distance_to(&self, target: T) -> T {
        (target - self.x) - self.x_rest
    }

    fn has_reached(&self, target: T) -> bool {
        self.order > 0 && if self.step > T::zero() { self.x >= target } else { self.x <= target }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Stop {
    Stepped,
    Arrived,
    StepLimit,
    Stiff,
    /// The tolerances have been raised, as also with `LeastStep`.
    BelowRounding,
    LeastStep,
    NotFinite,
}

/// Φ_0 to Φ_13 of one component.
type Differences<T> = [T; MAX_ORDER + 2];

pub struct Solver<'a, T> {
    pub state: State<T>,
    /// The solution is y + y_rest.
    y: &'a mut [T],
    y_rest: &'a mut [T],
    differences: &'a mut [Differences<T>],
    weights: &'a mut [T],
    trial: &'a mut [T],
    slope: &'a mut [T],
    predicted_slope: &'a mut [T],
    change: &'a mut [T],
    /// The last formula, which serves again while the steps are equal.
    formula: Option<Formula<T>>,
}

impl<'a, T: Real> Solver<'a, T> {
    /// `vectors` holds 21 of them.
    pub fn resume(state: State<T>, vectors: &'a mut [T]) -> Self {
        let n = vectors.len() / 21;
        let (differences, others) = vectors.split_at_mut((MAX_ORDER + 2) * n);
        let mut others = others.chunks_exact_mut(n);
        let [y, y_rest, weights, trial, slope, predicted_slope, change] =
            std::array::from_fn(|_| others.next().unwrap_or_default());
        Self {
            state,
            y,
            y_rest,
            differences: differences.as_chunks_mut().0,
            weights,
            trial,
            slope,
            predicted_slope,
            change,
            formula: None,
        }
    }

    pub fn start(x: T, y: &[T], vectors: &'a mut [T]) -> Self {
        let zero = T::zero();
        let state = State {
            x,
            x_rest: zero,
            step: zero,
            reported: x,
            spans: [zero; MAX_ORDER + 1],
            order: 0,
            last_order: 0,
            equal_steps: 0,
            is_starting: true,
            steps: 0,
            low_orders: 0,
            damping: 0,
        };
        vectors.fill(zero);
        let solver = Self::resume(state, vectors);
        solver.y.copy_from_slice(y);
        solver
    }

    /// Leaves the solution at `state.reported` in `y`.
    pub fn run(
        &mut self,
        system: &mut impl System<T>,
        tolerances: &mut Tolerances<T>,
        goal: Goal<T>,
        y: &mut [T],
    ) -> Stop {
        let stop = self.advance(system, tolerances, goal);
        if matches!(stop, Stop::Arrived | Stop::StepLimit | Stop::Stiff) {
            self.state.steps = 0;
        }
        if stop == Stop::Arrived {
            self.state.reported = goal.target;
            self.interpolate(self.state.distance_to(goal.target), y);
        } else {
            self.state.reported = self.state.x;
            y.copy_from_slice(self.y);
        }
        if T::all_finite(y) { stop } else { Stop::NotFinite }
    }

    fn advance(&mut self, system: &mut impl System<T>, tolerances: &mut Tolerances<T>, goal: Goal<T>) -> Stop {
        while !self.state.has_reached(goal.target) {
            if !tolerances.weigh(self.y, self.weights) {
                return Stop::BelowRounding;
            } else if let Err(stop) = self.step(system, tolerances, goal) {
                return stop;
            }
            let state = &mut self.state;
            state.steps += 1;
            state.low_orders = if state.last_order <= 4 { STIFF_STEPS.min(state.low_orders + 1) } else { 0 };
            if state.has_reached(goal.target) {
                break;
            } else if state.steps >= MAX_STEPS {
                return if state.low_orders == STIFF_STEPS || 2 * state.damping > STIFF_STEPS {
                    Stop::Stiff
                } else {
                    Stop::StepLimit
                };
            } else if goal.single_step {
                return Stop::Stepped;
            }
        }
        Stop::Arrived
    }

    /// The integral of the polynomial through the last slopes, over `offset` from the last point.
    fn interpolate(&self, offset: T, y: &mut [T]) {
        let (spans, order) = (&self.state.spans, self.state.last_order);
        let before = |i: usize| if i == 0 { T::zero() } else { spans[i - 1] };
        let g = integrals(order, |i| ((offset + before(i)) / spans[i], offset / spans[i]));
        for (i, y) in y.iter_mut().enumerate() {
            let mean = (0..=order).rev().fold(T::zero(), |sum, j| sum + g[j] * self.differences[i][j]);
            *y = self.y[i] + (offset * mean + self.y_rest[i]);
        }
    }
}
