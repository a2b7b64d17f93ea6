//! A search along a line by values alone, since a gradient costs as much as n of them.

use super::{Control, merit};
use crate::base::Real;

/// The part of the predicted decrease that a step must achieve.
const ARMIJO: f64 = 1e-4;

pub struct Line<'a> {
    pub from: &'a [f64],
    pub direction: &'a [f64],
    pub value: f64,
    /// Negative.
    pub slope: f64,
    /// Rounding hides a change in the value up to this.
    pub noise: f64,
}

#[derive(Clone, Copy)]
pub struct Trial {
    pub length: f64,
    pub value: f64,
}

pub enum Found {
    Step(Trial),
    /// The value still falls at this step, near overflow.
    Unbounded(Trial),
    /// Not even a negligible step descends. This was the first trial.
    Nothing(Trial),
    OutOfBudget,
}

impl Line<'_> {
    pub fn is_descent(&self, trial: Trial) -> bool {
        let predicted = trial.length * self.slope;
        trial.value - self.value <= if -predicted <= self.noise { self.noise } else { ARMIJO * predicted }
    }

    /// The minimum of the parabola through the start and a trial, or infinity.
    pub fn vertex(&self, trial: Trial) -> f64 {
        let shortfall = 1.0 - (trial.value - self.value) / (trial.length * self.slope);
        if shortfall > 0.0 { 0.5 * trial.length / shortfall } else { f64::INFINITY }
    }

    pub fn shortened(&self, trial: Trial) -> f64 {
        self.vertex(trial).clamp(if trial.value.is_finite() { 0.02 } else { 0.2 } * trial.length, 0.5 * trial.length)
    }

    /// `point` is work space. The length is refined until it is within a factor 1 + `slack` of what the values suggest.
    pub fn search(
        &self,
        f: &mut dyn FnMut(&[f64]) -> f64,
        control: &mut Control,
        point: &mut [f64],
        first: f64,
        slack: f64,
    ) -> Found {
        let (precision, reach) = (control.precision, f64::largest(self.direction));
        let mut at = |control: &mut Control, length: f64| {
            let is_finite = precision.advance(point, self.from, length, self.direction);
            control.spent += usize::from(is_finite);
            let value = if is_finite { f(point) } else { f64::NAN };
            (Trial { length, value: merit(value) }, value == f64::NEG_INFINITY)
        };
        let first = at(control, first).0;
        let (mut best, mut beyond) = (first, None);
        while !self.is_descent(best) {
            if best.length * reach <= 0.1 * control.small_step(self.from).max(precision.unit * f64::largest(self.from))
            {
                return Found::Nothing(first);
            } else if control.is_spent() {
                return Found::OutOfBudget;
            }
            (beyond, best) = (Some(best), at(control, self.shortened(best)).0);
        }

        let (mut before, mut growth, mut refinements) = (Trial { length: 0.0, value: self.value }, 4.0, 0);
        let huge = precision.largest.powf(0.75);
        while refinements < 2 && !control.is_spent() && -best.length * self.slope > 10.0 * self.noise {
            let vertex = match beyond {
                Some(beyond) if beyond.value.is_finite() && (before.length > 0.0 || refinements > 0) => {
                    lowest([before, best, beyond])
                }
                None if before.length > 0.0 => lowest([Trial { length: 0.0, value: self.value }, before, best]),
                _ => self.vertex(best),
            };
            let limit = beyond.map_or(growth * best.length, |beyond| 0.5 * (best.length + beyond.length));
            let length = vertex.min(limit).max(0.5 * (before.length + best.length));
            if (length / best.length).ln().abs() <= slack.ln_1p() {
                break;
            }
            let (new, is_bottomless) = at(control, length);
            let is_extending = beyond.is_none() && length == limit;
            if is_extending
                && growth > 16.0
                && (is_bottomless || (new.value < best.value && (-new.value > huge || length * reach > huge)))
            {
                return Found::Unbounded(best);
            }
            (growth, refinements) = if is_extending { (2.0 * growth, refinements) } else { (growth, refinements + 1) };
            match (new.value < best.value, length > best.length) {
                (true, true) => (before, best) = (best, new),
                (true, false) => (beyond, best) = (Some(best), new),
                (false, true) => beyond = Some(new),
                (false, false) => before = new,
            }
        }
        Found::Step(best)
    }
}

/// The minimum of the parabola through three trials in order, or infinity.
fn lowest([a, b, c]: [Trial; 3]) -> f64 {
    let (left, right) = ((b.value - a.value) / (b.length - a.length), (c.value - b.value) / (c.length - b.length));
    if right > left {
        0.5 * (a.length + b.length + (c.length - a.length) * (left / (left - right)))
    } else {
        f64::INFINITY
    }
}
