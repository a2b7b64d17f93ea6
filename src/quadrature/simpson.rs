//! Adaptive Simpson integration: each panel of five points gets a share of the tolerance in proportion to its width.

use super::integrand::{Integrand, Sampler};
use super::{Ending, Integral};
use crate::base::Real;
use kernels::two_sum;

const LAST_LEVEL: u32 = 30;
/// An integrand that is noisy could take 2^32 calls. After this many, every `FATIGUE` more double the noise allowed.
const PATIENCE: usize = 1 << 22;
const FATIGUE: usize = 1 << 15;

/// `error` is the estimate, however it compares with the absolute `tolerance`.
pub fn integrate<T: Real>(lower: f64, upper: f64, integrand: Integrand<T>, tolerance: f64) -> Integral {
    let (middle, radius) = (0.5 * lower + 0.5 * upper, 0.5 * upper - 0.5 * lower);
    let (sampler, allowed) = (Sampler::new(integrand), 90.0 * (tolerance / radius));
    let mut rule = Rule { sampler, allowed, largest: 0.0, sum: 0.0, sum_error: 0.0, error: 0.0 };
    let x = [lower, lower + 0.5 * radius, middle, upper - 0.5 * radius, upper];
    let done = rule.sampler.at(x).and_then(|f| rule.add_halves(x, f, 1));
    match done {
        Some(()) => Integral::new(rule.sum + rule.sum_error, rule.error, rule.sampler.calls, Ending::Converged),
        None => Integral::not_finite(rule.sampler.calls),
    }
}

fn fourth_difference(f: [f64; 5]) -> f64 {
    let [a, b, c, d, e] = f.map(|f| f / 16.0);
    16.0 * ((a + e) - 4.0 * (b + d) + 6.0 * c).abs()
}

struct Rule<'a, T> {
    sampler: Sampler<'a, T>,
    /// The fourth difference up to which a panel meets the tolerance.
    allowed: f64,
    largest: f64,
    sum: f64,
    sum_error: f64,
    error: f64,
}

impl<T: Real> Rule<'_, T> {
    fn add_halves(&mut self, x: [f64; 5], f: [f64; 5], level: u32) -> Option<()> {
        self.largest = f.iter().fold(self.largest, |largest, f| largest.max(f.abs()));
        let before = fourth_difference(f);
        for i in [0, 2] {
            let quarters = [0.5 * x[i] + 0.5 * x[i + 1], 0.5 * x[i + 1] + 0.5 * x[i + 2]];
            let [first, third] = self.sampler.at(quarters)?;
            let x = [x[i], quarters[0], x[i + 1], quarters[1], x[i + 2]];
            self.add(x, [f[i], first, f[i + 1], third, f[i + 2]], level, before)?;
        }
        Some(())
    }

    fn add(&mut self, x: [f64; 5], f: [f64; 5], level: u32, before: f64) -> Option<()> {
        let (unit, width) = (T::epsilon().wide(), x[4] - x[0]);
        let difference = fourth_difference(f);
        // Bisection should divide it by 16. Near a singularity it does not, and the error is larger than it seems.
        let allowed = if 4.0 * difference > before { self.allowed / 10.0 } else { self.allowed };
        let (least, most) = f.iter().fold((f[0], f[0]), |(least, most), &f| (least.min(f), most.max(f)));

        // Rounding shows in the values, and through the slope in the points. Tails far below the peak do not matter.
        let from_points = 4.0 * unit * x[0].abs().max(x[4].abs()) / width * (most - least);
        let fatigue = (self.sampler.calls.saturating_sub(PATIENCE) / FATIGUE) as i32;
        let negligible = (unit * self.largest).times_power_of_two(fatigue - 20);
        let noise = (32.0 * unit * most.max(-least)).max(from_points).max(negligible);
        if difference > allowed.max(noise) && level < LAST_LEVEL {
            return self.add_halves(x, f, level + 1);
        }

        // Simpson's error is width difference / 180, and taking it off gives Boole's rule. A jump errs by far more.
        let is_rough = difference > self.allowed && 16.0 * difference > most - least;
        self.error += width * (difference / if is_rough { 6.0 } else { 180.0 });
        let [a, b, c, d, e] = f.map(|f| f / 16.0);
        let mean = 16.0 * (c + (7.0 / 90.0) * ((a - c) + (e - c)) + (32.0 / 90.0) * ((b - c) + (d - c)));
        let (sum, error) = two_sum(self.sum, width * mean);
        (self.sum, self.sum_error) = (sum, self.sum_error + error);
        sum.is_finite().then_some(())
    }
}
