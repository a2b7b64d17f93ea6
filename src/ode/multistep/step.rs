//! One step of the multistep method, and the choice of the next step and order.

use super::corrector::Failure;
use super::formula::{Family, Formula, Grid, MAX_ORDER};
use super::nordsieck::History;
use super::{Solver, Stop};
use crate::base::Real;
use crate::ode::tolerance::{Tolerances, weighted_norm};
use crate::ode::{Goal, System};

/// Steps are chosen for an error of this fraction of the tolerance. The estimate for a higher order is less sure.
const AIM: f64 = 1.0 / 14.0;
const AIM_AT_HIGHER_ORDER: f64 = 1.0 / 20.0;
/// Changing the step has a cost, so a smaller gain than this is let go, and an error is put up with to this size.
const LEAST_GROWTH: f64 = 1.2;
const TOLERATED_ERROR: f64 = 0.16;
const MAX_GROWTH: f64 = 10.0;
/// The error that the corrector may leave, as a fraction of a correction that just passes the error test.
const CORRECTOR_SHARE: f64 = 0.03;
/// After this many failures of one step the history is suspected, and after that many even its slope is.
const DISTRUST_AFTER: usize = 3;
const RESTART_AFTER: usize = 7;

/// The factor in the step that brings the error of a formula of this order to `aim`.
fn step_factor(error: f64, aim: f64, order: usize) -> f64 {
    f64::from(((aim / error) as f32).powf(1.0 / (order + 1) as f32))
}

impl<T: Real> Solver<'_, T> {
    /// Tries ever shorter steps until one is accepted. A failure leaves the last accepted point.
    pub(super) fn step(
        &mut self,
        system: &mut impl System<T>,
        tolerances: &Tolerances<T>,
        goal: Goal<T>,
    ) -> Result<(), Stop> {
        let mut failures = 0;
        loop {
            let (x, is_least) = self.place_step(goal);
            let (stop, factor) = match self.attempt(system, tolerances, x, goal.target, failures > 0) {
                Ok(error) if error <= 1.0 => return Ok(()),
                Ok(error) => {
                    let order = self.state.order;
                    if order > 1 && self.error_at_lower_order(&self.trial_grid()) < error {
                        self.lower_order();
                    }
                    // The earlier points stay where they are, so the error falls no faster than the cube of the step.
                    (Stop::ErrorTest, step_factor(error, TOLERATED_ERROR, order.min(2)).max(0.1))
                }
                Err(Failure::StaleMatrix) => continue,
                Err(Failure::Diverged) => (Stop::Corrector, 0.25),
                Err(Failure::NotFinite) => (Stop::NotFinite, 0.25),
            };
            if is_least {
                return Err(stop);
            }
            failures += 1;
            self.state.next_step = (x - self.state.x) * T::of(factor);
            self.state.wait = self.state.order + 1;
            if failures >= DISTRUST_AFTER && stop == Stop::NotFinite
                || failures >= RESTART_AFTER && self.state.order == 1
            {
                self.state.order = 0;
            }
            // Adams formulas above the first do not damp a stiff component, however short the step.
            while failures >= DISTRUST_AFTER && self.state.family == Family::Adams && self.state.order > 1 {
                self.lower_order();
            }
        }
    }

    /// Where the next step ends, and whether it is as short as steps may be.
    fn place_step(&self, goal: Goal<T>) -> (T, bool) {
        // Mirrored so that x grows.
        let direction = self.state.next_step.signum();
        let (x, limit) =
            (direction * self.state.x, if goal.is_barrier { direction * goal.target } else { T::max_value() });
        let least = self.state.least_step.larger(T::min_positive_value());
        let mut size = self.state.next_step.abs().smaller(T::of(0.25) * T::max_value());
        if goal.is_barrier && size < limit - x {
            // Two even steps serve the history better than a long one and a sliver.
            size = size.smaller(T::of(0.5) * (limit - x));
        }
        // Rounded down, so that a step that is cut does get shorter.
        let mut end = if size >= limit - x { limit } else { x + size.larger(least) };
        if end - x > size.larger(least) {
            end = end.predecessor();
        }
        if end - x < least {
            end = end.successor().larger(x + least);
        }
        end = end.smaller(limit);
        (direction * end, size <= least || end.predecessor() - x < least)
    }

    /// Makes the step to `x`, and accepts it if the error that it returns is at most 1.
    fn attempt(
        &mut self,
        system: &mut impl System<T>,
        tolerances: &Tolerances<T>,
        x: T,
        target: T,
        is_retry: bool,
    ) -> Result<f64, Failure> {
        // The step is the exact difference of two numbers, so that x collects no rounding error.
        let (n, h) = (self.state.active, x - self.state.x);
        if self.state.order == 0 {
            self.begin_history(system, h)?;
        } else if h != self.state.scale {
            let (columns, ratio) = (self.state.order + 2, h / self.state.scale);
            self.polynomial().rescale(columns, ratio);
        }
        self.state.scale = h;
        let order = self.state.order;
        let grid = self.trial_grid();
        let formula = grid.formula(order);

        History(self.history.block_mut(..n, ..)).predict(order, &mut self.y[..n], &mut self.offset[..n]);
        let (beta, mut is_finite) = (T::of(formula.update[1].recip()), true);
        for (offset, y) in self.offset[..n].iter_mut().zip(&*self.y) {
            *offset *= beta;
            is_finite &= y.is_finite();
        }
        if !is_finite {
            return Err(Failure::NotFinite);
        }
        let mut has_untested = false;
        for (i, &y) in self.history.col(0)[..n].iter().enumerate().filter(|(_, y)| **y == T::zero()) {
            self.weights[i] = tolerances.weight(i, if tolerances.absolute[i] == T::zero() { self.y[i] } else { y });
            has_untested |= self.weights[i].is_infinite();
        }

        self.correct(system, x, beta * h, CORRECTOR_SHARE / formula.error)?;
        let mut error = formula.error * weighted_norm(&self.correction[..n], self.weights);
        if has_untested && self.leaves_zero_too_fast(tolerances.relative, target) {
            error = f64::INFINITY;
        }
        if error <= 1.0 {
            self.accept(x, &formula);
            self.plan(&grid, &formula, error, if is_retry { 1.0 } else { MAX_GROWTH });
        }
        Ok(error)
    }

    /// No step in which a component leaves 0 can meet a purely relative tolerance. Instead such a step must be so
    /// short that its error is lost in what the component gains on the way to the target. It is left long enough for
    /// the next step, which has to be far shorter still.
    #[cold]
    fn leaves_zero_too_fast(&self, relative: T, target: T) -> bool {
        let state = &self.state;
        let least = state.least_step.larger(T::epsilon() * state.x.abs()).larger(T::min_positive_value());
        let longest =
            (relative * state.distance_to(target)).larger(T::of(4.0) * least / relative.sqrt().smaller(T::one()));
        let moves = |i: usize| self.weights[i].is_infinite() && self.correction[i] != T::zero();
        state.scale.abs() > longest && (0..state.active).any(moves)
    }

    /// Sets up order 1 from y and its slope.
    #[cold]
    fn begin_history(&mut self, system: &mut impl System<T>, h: T) -> Result<(), Failure> {
        let n = self.state.active;
        self.y.copy_from_slice(self.history.col(0));
        system.slope(self.state.x, self.y, self.slope);
        let column = &mut self.history.col_mut(1)[..n];
        column.iter_mut().zip(&*self.slope).for_each(|(z, &slope)| *z = h * slope);
        if !T::all_finite(column) {
            return Err(Failure::NotFinite);
        }
        (self.state.order, self.state.wait) = (1, 2);
        self.state.steps.fill(T::zero());
        Ok(())
    }

    fn accept(&mut self, x: T, formula: &Formula) {
        let (n, state) = (self.state.active, &mut self.state);
        History(self.history.block_mut(..n, ..)).advance(&formula.update[..=state.order], &self.correction[..n]);
        state.steps.copy_within(..MAX_ORDER, 1);
        (state.x, state.steps[0]) = (x, state.scale);
        state.matrix_age += 1;
        state.wait = state.wait.saturating_sub(1);
    }

    /// Chooses the order that allows the longest next step.
    fn plan(&mut self, grid: &Grid, formula: &Formula, error: f64, max_growth: f64) {
        let (n, order) = (self.state.active, self.state.order);
        let can_rise = order < self.state.family.max_order();
        if can_rise && self.state.wait <= 1 {
            // The next coefficient is renewed, and its change is left in `slope`.
            let factor = T::of(formula.next_coefficient);
            let next = self.history.col_mut(order + 1)[..n].iter_mut();
            for ((next, change), &correction) in next.zip(&mut *self.slope).zip(&*self.correction) {
                (*change, *next) = (factor * correction - *next, factor * correction);
            }
        }
        let is_worth_changing = error > TOLERATED_ERROR || error * LEAST_GROWTH.powi(order as i32 + 1) < AIM;
        let mut best = (order, if is_worth_changing { step_factor(error, AIM, order) } else { 1.0 });
        if self.state.wait == 0 {
            let lower = (order > 1).then(|| (order - 1, step_factor(self.error_at_lower_order(grid), AIM, order - 1)));
            let higher = can_rise.then(|| {
                let next = grid.difference_factor(order) * weighted_norm(&self.slope[..n], self.weights);
                (order + 1, step_factor(grid.error_constant(order + 1) * next, AIM_AT_HIGHER_ORDER, order + 1))
            });
            for other in [lower, higher].into_iter().flatten() {
                best = if other.1 > best.1 * 1.05 { other } else { best };
            }
            self.state.wait = if best.0 == order { 2 } else { best.0 + 1 };
        }
        if best.0 > order {
            self.polynomial().add_term(order + 1, 1.0, &grid.newton_term(order + 1));
            self.state.order += 1;
        } else if best.0 < order {
            self.lower_order();
        }
        let next_step = self.state.scale * T::of(best.1.min(max_growth));
        self.state.next_step = next_step.abs().smaller(T::max_value()).copysign(next_step);
    }

    /// The points of the step being tried.
    #[inline]
    fn trial_grid(&self) -> Grid {
        let state = &self.state;
        let steps = [state.scale].into_iter().chain(state.steps[..=state.order].iter().copied());
        Grid::new(state.family, steps.map(T::wide), state.scale.wide())
    }

    fn error_at_lower_order(&self, grid: &Grid) -> f64 {
        let leading = &self.history.col(self.state.order)[..self.state.active];
        grid.error_constant(self.state.order - 1) * weighted_norm(leading, self.weights)
    }

    pub(super) fn lower_order(&mut self) {
        let state = self.state;
        let grid = Grid::new(state.family, state.steps.into_iter().map(T::wide), state.scale.wide());
        self.polynomial().add_term(state.order, -1.0, &grid.newton_term(state.order));
        self.state.order -= 1;
    }
}
