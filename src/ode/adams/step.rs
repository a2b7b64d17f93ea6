//! One step of the Adams method, and the choice of the next order and length. A rejected step changes no history.

use super::formula::{ERROR_CONSTANTS, Formula};
use super::{MAX_ORDER, STIFF_STEPS, Solver, Stop};
use crate::base::Real;
use crate::ode::tolerance::{Tolerances, weighted_norm};
use crate::ode::{GOLDEN_SECTION, Goal, System};
use kernels::two_sum;

/// Weighted errors of a step of order k.
#[derive(Default)]
struct Errors {
    local: f64,
    /// To be expected with equal steps, at the orders k, k - 1 and k - 2.
    expected: [f64; 3],
    /// Whether a component without a weight has left 0, so that its error is unknown.
    is_untested: bool,
}

impl Errors {
    fn favours_lower(&self, order: usize) -> bool {
        let [same, lower, lowest] = self.expected;
        (order == 2 && lower <= 0.5 * same) || (order > 2 && lower.max(lowest) <= same)
    }
}

impl<T: Real> Solver<'_, T> {
    pub(super) fn step(
        &mut self,
        system: &mut impl System<T>,
        tolerances: &mut Tolerances<T>,
        goal: Goal<T>,
    ) -> Result<(), Stop> {
        let rest = self.state.distance_to(goal.target);
        if self.state.order == 0 {
            self.first_slope(system, rest)?;
        }
        let least = (T::of(4.0) * T::epsilon() * self.state.x.abs()).larger(T::min_positive_value());
        let slack = T::epsilon() * goal.target.abs();
        let (mut is_barrier, mut failures) = (goal.is_barrier, 0);
        loop {
            let wanted = self.state.step.abs().larger(least);
            let lands = is_barrier && rest.abs() <= wanted + slack;
            let h = if lands { rest } else { wanted.copysign(rest) };
            let end = if lands { (goal.target, T::zero()) } else { two_sum(self.state.x, h + self.state.x_rest) };
            let is_least = h.abs() <= if lands { least + slack } else { least };
            let errors = self.attempt(system, tolerances, h, end.0);

            let mut factor = 0.5;
            match &errors {
                // Beyond the target f may not be defined.
                None if !is_barrier && h.abs() > rest.abs() => (is_barrier, factor) = (true, 1.0),
                None => {}
                Some(errors)
                    if errors.is_untested && !is_least && h.abs() > T::of(2.0) * tolerances.relative * rest.abs() =>
                {
                    factor = (tolerances.relative * rest / h).wide();
                }
                Some(errors) if errors.local > 1.0 => {
                    self.state.order -= usize::from(errors.favours_lower(self.state.order));
                    factor = if failures >= 3 { (0.5 / errors.expected[0]).sqrt().clamp(1e-3, 0.5) } else { 0.5 };
                }
                Some(errors) if self.correct(system, h, end.0) => {
                    (self.state.x, self.state.x_rest) = end;
                    self.choose_next(h, errors);
                    return Ok(());
                }
                Some(_) => {}
            }

            failures += 1;
            self.state.is_starting &= self.state.last_order == 0;
            self.state.order = if failures >= 3 { 1 } else { self.state.order };
            self.state.step = (T::of(factor) * h.abs()).larger(least).copysign(rest);
            if is_least && factor < 1.0 {
                return Err(match errors {
                    Some(errors) if errors.local > 1.0 => {
                        tolerances.multiply(1.0, 1);
                        Stop::LeastStep
                    }
                    _ => Stop::NotFinite,
                });
            }
        }
    }

    /// Sets `slope` at `trial`, unless that is not finite, and says whether both are.
    fn evaluate(&mut self, system: &mut impl System<T>, x: T) -> bool {
        x.is_finite() && T::all_finite(self.trial) && {
            system.slope(x, self.trial, self.slope);
            T::all_finite(self.slope)
        }
    }

    /// Euler's method starts the run, with a step for which h² ‖f‖ is well within the tolerance.
    fn first_slope(&mut self, system: &mut impl System<T>, distance: T) -> Result<(), Stop> {
        self.trial.copy_from_slice(self.y);
        if !self.evaluate(system, self.state.x) {
            return Err(Stop::NotFinite);
        }
        self.differences.iter_mut().zip(&*self.slope).for_each(|(differences, &f)| differences[0] = f);
        let longest = GOLDEN_SECTION / 32.0 * distance.wide().abs();
        let length = (0.25 * (0.5 / weighted_norm(self.slope, self.weights)).sqrt()).min(longest);
        let length = T::of(length).larger(T::min_positive_value()).smaller(T::max_value());
        (self.state.order, self.state.step) = (1, length.copysign(distance));
        Ok(())
    }

    /// Predicts, evaluates, and leaves the corrected change of y. `None` if something is not finite.
    fn attempt(&mut self, system: &mut impl System<T>, tolerances: &Tolerances<T>, h: T, x: T) -> Option<Errors> {
        let (k, n, state) = (self.state.order.min(MAX_ORDER), self.y.len(), &self.state);
        let is_steady = state.equal_steps > MAX_ORDER + 1 && state.spans[0] == h;
        if !self.formula.as_ref().is_some_and(|formula| is_steady && formula.order == k && formula.spans[0] == h) {
            self.formula = Some(Formula::new(&state.spans, h, k));
        }
        let Formula { beta, g, .. } = self.formula.as_ref()?;
        for i in 0..n {
            let (mut slope, mut mean) = (T::zero(), T::zero());
            for j in (0..k).rev() {
                let term = beta[j] * self.differences[i][j];
                (slope, mean) = (slope + term, mean + g[j] * term);
            }
            (self.predicted_slope[i], self.change[i]) = (slope, h * mean + self.y_rest[i]);
            self.trial[i] = self.y[i] + self.change[i];
        }
        if !self.evaluate(system, x) {
            return None;
        }

        let Formula { beta, g, sigma, .. } = self.formula.as_ref()?;
        let (mut squares, mut is_untested, lowest) = ([0.0; 3], false, k.saturating_sub(2));
        for i in 0..n {
            let top = self.slope[i] - self.predicted_slope[i];
            if self.weights[i].is_infinite() {
                self.weights[i] = tolerances.weight(i, self.y[i] + self.change[i]);
                is_untested |= self.weights[i].is_infinite() && top != T::zero();
            }
            let below = top + beta[k - 1] * self.differences[i][k - 1];
            let new = [top, below, below + beta[lowest] * self.differences[i][lowest]];
            for (square, difference) in squares.iter_mut().zip(new) {
                *square += (h * difference / self.weights[i]).wide().powi(2);
            }
            self.change[i] += h * g[k] * top;
            if self.y[i] == T::zero() {
                self.weights[i] = tolerances.weight(i, T::zero());
            }
        }
        let norms = squares.map(f64::sqrt);
        let expected = [0, 1, 2]
            .map(|drop| norms[drop] * ERROR_CONSTANTS[k.saturating_sub(drop)] * sigma[k.saturating_sub(drop)].wide());
        let local = norms[0] * (g[k - 1] - g[k]).wide();
        (!local.is_nan()).then_some(Errors { local, expected, is_untested })
    }

    /// Evaluates at the corrected point and, if that is finite, makes it the last one.
    fn correct(&mut self, system: &mut impl System<T>, h: T, x: T) -> bool {
        let k = self.state.order.min(MAX_ORDER);
        for (i, trial) in self.trial.iter_mut().enumerate() {
            *trial = self.y[i] + self.change[i];
            self.differences[i][k + 1] = self.slope[i] - self.predicted_slope[i];
        }
        let (true, Some(formula)) = (self.evaluate(system, x), &self.formula) else { return false };
        let (beta, mut response, mut square) = (&formula.beta, T::zero(), T::zero());
        for (i, differences) in self.differences.iter_mut().enumerate() {
            (self.y[i], self.y_rest[i]) = two_sum(self.y[i], self.change[i]);
            let mut new = self.slope[i] - self.predicted_slope[i];
            let [before, after] = [differences[k + 1], new].map(|difference| difference * (h / self.weights[i]));
            (response, square) = (response + (before - after) * before, square + before * before);
            // Φ_(k+1) is read only after equal steps, where β is 1.
            (differences[k + 1], differences[k]) = (new - differences[k], new);
            for j in (0..k).rev() {
                new += beta[j] * differences[j];
                differences[j] = new;
            }
        }
        let state = &mut self.state;
        state.equal_steps = if state.spans[0] == h { state.equal_steps.min(2 * MAX_ORDER) + 1 } else { 1 };
        // The corrector moved y by h g_k Φ_k, and the slope's answer shows -h λ g_k.
        let is_damped = response > T::of(0.4) * formula.g[k] * square;
        state.damping =
            if is_damped { STIFF_STEPS.min(state.damping.saturating_add(1)) } else { state.damping.saturating_sub(2) };
        (state.spans, state.last_order) = (formula.spans, k);
        true
    }

    fn choose_next(&mut self, h: T, errors: &Errors) {
        let (k, [same, lower, _]) = (self.state.order, errors.expected);
        let (mut order, mut error) = (k, same);
        self.state.is_starting &= !errors.favours_lower(k) && k < MAX_ORDER;
        if self.state.is_starting {
            (order, error) = (k + 1, 0.0);
        } else if errors.favours_lower(k) {
            (order, error) = (k - 1, lower);
        } else if self.state.equal_steps > k {
            let ratios =
                self.differences.iter().zip(&*self.weights).map(|(phi, &w)| (h * phi[k + 1] / w).wide().powi(2));
            let higher = ERROR_CONSTANTS[k + 1] * ratios.sum::<f64>().sqrt();
            if k > 1 && lower <= same.min(higher) {
                (order, error) = (k - 1, lower);
            } else if k < MAX_ORDER && higher < if k == 1 { 0.5 * same } else { same } {
                (order, error) = (k + 1, higher);
            }
        }
        let factor = match error {
            _ if error * f64::from(2 << order) <= 0.5 => 2.0,
            ..=0.5 => 1.0,
            _ => (0.5 / error).powf(1.0 / (order + 1) as f64).clamp(0.5, 0.9),
        };
        let step = T::of(factor) * h;
        (self.state.order, self.state.step) = (order, if step.is_finite() { step } else { h });
    }
}
