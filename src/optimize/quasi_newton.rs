//! The BFGS method, with a given gradient or with differences.

use super::differences::{central_step, displaced, short_step};
use super::evidence::Evidence;
use super::line_search::{Found, Line, Trial};
use super::{Control, Ending};
use crate::base::Real;
use crate::base::scratch::Scratch;
use kernels::Kernels;

/// An estimate of the Hessian, whose packed entries have the inverse on their diagonal while it is a diagonal matrix.
pub trait Curvature {
    fn entries(&mut self) -> &mut [f64];
    /// Multiplies by the inverse.
    fn solve(&mut self, x: &mut [f64]);
    /// For a step and the change of the gradient along it, whose product is positive.
    fn update(&mut self, step: &[f64], change: &[f64]);
    /// Roughly.
    fn diagonal(&self, i: usize) -> f64;

    /// Becomes the identity divided by `inverse`.
    fn reset(&mut self, n: usize, inverse: f64) {
        self.entries().fill(0.0);
        (0..n).for_each(|i| self.entries()[i * (i + 3) / 2] = inverse);
    }
}

pub type Gradient<'a> = &'a mut dyn FnMut(&[f64], &mut [f64]);

#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    /// Nothing has been evaluated.
    Unstarted,
    /// The curvature is a guess.
    Guessing,
    Running,
    /// Differences are central from here on.
    Closing,
}

pub struct Minimiser<'a> {
    pub f: &'a mut dyn FnMut(&[f64]) -> f64,
    pub exact_gradient: Option<Gradient<'a>>,
    pub control: &'a mut Control,
    pub curvature: &'a mut dyn Curvature,
    pub x: &'a mut [f64],
    pub value: f64,
    pub gradient: &'a mut [f64],
    pub stage: Stage,
    /// Steps in a row that have left the value within its noise.
    pub idle: usize,
    pub evidence: Evidence,
}

/// Steps in a row that may leave the value within its noise.
const MAX_IDLE: usize = 20;

impl Minimiser<'_> {
    pub const VECTORS: usize = 3;

    /// Sets `gradient` at `x`, where f is `value`, and says whether it is finite.
    fn differentiate(&mut self, x: &mut [f64], value: f64, gradient: &mut [f64]) -> bool {
        let precision = self.control.precision;
        if let Some(exact) = &mut self.exact_gradient {
            self.control.spent += x.len();
            exact(x, gradient);
            return f64::all_finite(gradient);
        }
        for i in 0..x.len() {
            let is_central = self.stage == Stage::Closing;
            let h = if is_central {
                central_step(&precision, x[i], value, self.curvature.diagonal(i))
            } else {
                short_step(&precision, x[i])
            };
            let mut beside = |h: f64| {
                self.control.spent += 1;
                displaced(&precision, x, i, h, |x| Some((self.f)(x)).filter(|value| value.is_finite()))
            };
            let ahead = beside(h);
            let behind = if is_central || ahead.is_none() { beside(-h) } else { None };
            let ((high, forward), (low, backward)) = (ahead.unwrap_or((value, 0.0)), behind.unwrap_or((value, 0.0)));
            gradient[i] = (high - low) / (forward - backward);
        }
        f64::largest(gradient) <= precision.largest
    }

    /// Differentiates at the current point. `point` and `spare` are work space.
    fn renew_gradient(&mut self, point: &mut [f64], spare: &mut [f64]) -> bool {
        point.copy_from_slice(self.x);
        let is_finite = self.value.is_finite() && self.differentiate(point, self.value, spare);
        if is_finite {
            self.gradient.copy_from_slice(spare);
        }
        is_finite
    }

    /// The step of steepest descent is then about as long as x.
    fn guess_curvature(&mut self) {
        let inverse = f64::largest(self.x).max(1.0) / f64::largest(self.gradient);
        self.curvature.reset(self.x.len(), if inverse.is_normal() { inverse } else { 1.0 });
        self.stage = Stage::Guessing;
    }

    pub fn run(&mut self, mut scratch: Scratch<f64>) -> Ending {
        let (n, precision) = (self.x.len(), self.control.precision);
        let [direction, point, new_gradient] = [(); Self::VECTORS].map(|()| scratch.vector(n));
        if self.stage == Stage::Unstarted {
            self.curvature.reset(n, 1.0);
            (self.value, self.control.spent) = ((self.f)(self.x), 1);
            if !self.renew_gradient(point, new_gradient) {
                return Ending::NotFinite;
            }
            self.guess_curvature();
        }
        let mut has_reset = false;
        loop {
            direction.iter_mut().zip(&*self.gradient).for_each(|(p, g)| *p = -g);
            self.curvature.solve(direction);
            let (slope, reach, small) =
                (f64::dot(direction, self.gradient), f64::largest(direction), self.control.small_step(self.x));
            let is_sharp = self.exact_gradient.is_some() || self.stage == Stage::Closing;
            if reach == 0.0 && is_sharp {
                return Ending::Converged;
            } else if self.control.is_spent() {
                return Ending::OutOfBudget;
            } else if !(slope < 0.0 && reach.is_finite()) && reach != 0.0 {
                if std::mem::replace(&mut has_reset, true) {
                    return Ending::Stalled;
                }
                self.guess_curvature();
                continue;
            }

            let line = Line {
                from: self.x,
                direction,
                value: self.value,
                slope,
                noise: 4.0 * precision.unit * self.value.abs(),
            };
            let is_guess = self.stage == Stage::Guessing;
            let found = if !is_sharp
                && reach
                    <= 10.0 * precision.unit.sqrt().max(0.1 * self.control.tolerance) * f64::largest(self.x).max(1.0)
            {
                Found::Nothing(Trial { length: 0.0, value: self.value })
            } else {
                let first = if is_guess { 0.5 } else { (10.0 * f64::largest(self.x).max(1.0) / reach).min(1.0) };
                line.search(self.f, self.control, point, first, if is_guess { 0.1 } else { 2.0 / n as f64 + 0.1 })
            };
            let (trial, is_unbounded) = match found {
                Found::Step(trial) => (trial, false),
                Found::Unbounded(trial) => (trial, true),
                Found::OutOfBudget => return Ending::OutOfBudget,
                Found::Nothing(first) if is_sharp => {
                    // At the start there is no curvature but that which the trial has shown.
                    let length =
                        if is_guess && !has_reset && first.value.is_finite() { line.vertex(first) } else { 1.0 };
                    return if length * reach <= small { Ending::Converged } else { Ending::Stalled };
                }
                Found::Nothing(first) => {
                    let (length, inverse) = (line.vertex(first), self.curvature.diagonal(0).recip());
                    if is_guess && first.length > 0.0 && (length * inverse).is_normal() {
                        self.curvature.reset(n, length * inverse);
                    }
                    self.stage = Stage::Closing;
                    if !self.renew_gradient(point, new_gradient) {
                        return Ending::NotFinite;
                    }
                    continue;
                }
            };

            self.idle = if trial.value < self.value - line.noise { 0 } else { self.idle + 1 };
            let is_small = is_sharp && !is_guess && trial.length.max(1.0) * reach <= small;
            self.evidence.note(is_small, n, self.value, trial.value);
            precision.advance(point, self.x, trial.length, direction);
            let is_finite = !is_unbounded && self.differentiate(point, trial.value, new_gradient);
            if is_finite {
                self.learn(point, new_gradient, direction);
            }
            self.x.copy_from_slice(point);
            (self.value, self.control.owes_progress) = (trial.value, false);
            let slight = self.control.tolerance.sqrt() * self.value.abs();
            if is_unbounded
                || (is_finite && f64::largest(self.x) > precision.largest.powf(0.75) && trial.length * reach > small)
            {
                return Ending::Unbounded;
            } else if !is_finite {
                return Ending::NotFinite;
            } else if is_small && self.evidence.suffices(self.x, self.gradient, slight) {
                return Ending::Converged;
            } else if self.idle > MAX_IDLE + n {
                return Ending::Stalled;
            }
        }
    }

    /// Takes over the gradient at a new point, and updates the curvature. `step` is work space.
    fn learn(&mut self, point: &[f64], new_gradient: &mut [f64], step: &mut [f64]) {
        let (unit, change) = (self.control.precision.unit, new_gradient);
        for i in 0..point.len() {
            (step[i], change[i], self.gradient[i]) = (point[i] - self.x[i], change[i] - self.gradient[i], change[i]);
        }
        // A step that is too short shows only the errors of the gradients.
        let shortest = if self.exact_gradient.is_some() { 64.0 * unit } else { unit.sqrt() };
        let (product, length) = (f64::dot(step, change), f64::norm(change));
        let is_telling = (0..point.len()).any(|i| step[i].abs() > shortest * point[i].abs());
        if !(is_telling && product > f64::EPSILON * length * f64::norm(step)) {
            return;
        }
        if self.stage == Stage::Guessing {
            // Curvature that is assumed too low costs only a shorter step, but too high it hides the way.
            self.curvature.reset(point.len(), if point.len() > 1 { 100.0 } else { 1.0 } * (product / length) / length);
            self.stage = Stage::Running;
        }
        self.curvature.update(step, change);
    }
}
