//! Hosono's inversion of the Laplace transform. With F_n = (-1)^n Im F(γ + (σ + i (n - 1/2) π) / t),
//! f(t) - exp(-2σ) f(3t) + ... = exp(γt + σ) / t times the sum of the F_n, which Euler's transformation speeds up.

use crate::base::{DoubleDouble, Real};
use crate::special::elementary::times_exp;
use std::f64::consts::PI;

pub const MOST_TERMS: usize = 1_000_000;
/// The most partial sums that are averaged, and one.
const WINDOW: usize = 32;

/// What a tolerance asks of the sum.
#[derive(Clone, Copy)]
pub struct Settings {
    pub tolerance: f64,
    pub sigma: f64,
    /// Euler's transformation is applied to this many terms.
    pub averaged: usize,
    /// The relative error that rounding, magnified by exp(σ), may be expected to leave.
    pub rounding: f64,
}

impl Settings {
    /// For terms that are computed to the relative accuracy `unit`.
    pub fn new(tolerance: f64, unit: f64, averaged: impl FnOnce(usize) -> usize) -> Self {
        // Beyond the second bound a larger σ adds more rounding than it removes of f(3t).
        let sigma = ((-tolerance.ln() / 2.0).min(-unit.ln() / 3.0).floor() + 2.0).max(1.0);
        let averaged = averaged(sigma as usize).min(WINDOW - 3);
        Self { tolerance, sigma, averaged, rounding: unit * sigma.exp() / 16.0 }
    }

    /// The terms that suffice for frequencies near 1, or for those up to `frequency`.
    pub fn first_length(&self, t: f64, frequency: f64) -> usize {
        let beyond = (self.sigma * t / 2.5).max(frequency * t / PI);
        ((5.0 * self.sigma + beyond) as usize).clamp(self.averaged + 3, MOST_TERMS)
    }
}

pub struct Inverse {
    pub value: f64,
    pub terms: usize,
    /// The relative change that the last term made, or the level of rounding if that fails the tolerance.
    pub error: f64,
}

/// The Euler sum of the terms up to n: the binomial mean of the last `averaged + 2` partial sums.
fn euler_sum(sums: &[DoubleDouble; WINDOW], n: usize, averaged: usize) -> DoubleDouble {
    let (order, mut weight, mut mean) = (averaged + 1, 1.0, DoubleDouble::default());
    for r in 0..=order {
        mean = mean + sums[(n - r) % WINDOW] * weight;
        weight = weight * (order - r) as f64 / (r + 1) as f64;
    }
    mean * 0.5.times_power_of_two(-(averaged as i32))
}

/// Sums at least `least` terms, and then more until two in a row have changed the result by less than the tolerance;
/// one can do so by chance. `term(n)` is Im F at the nth point, whose real part is `power / t`.
pub fn invert(
    t: f64,
    power: DoubleDouble,
    settings: &Settings,
    least: usize,
    term: &mut dyn FnMut(usize) -> DoubleDouble,
) -> Inverse {
    let mut sums = [DoubleDouble::default(); WINDOW];
    let (mut n, mut sum, mut error) = (0, DoubleDouble::default(), f64::INFINITY);
    loop {
        n += 1;
        let (last, next) = (sums[(n - 1) % WINDOW], term(n));
        sums[n % WINDOW] = if n % 2 == 0 { last + next } else { last - next };
        if !next.hi.is_finite() {
            return Inverse { value: f64::NAN, terms: n, error: f64::NAN };
        } else if n + 2 < least {
            continue;
        }
        let (sum_before, error_before) = (sum, error);
        sum = euler_sum(&sums, n, settings.averaged);
        let change = (sum - sum_before).hi;
        error = if change == 0.0 { 0.0 } else { (change / sum.hi).abs() };
        let goal = settings.tolerance.max(settings.rounding);
        if n == MOST_TERMS || (n >= least && error < goal && error_before < goal) {
            let error = if settings.rounding > settings.tolerance { error.max(settings.rounding) } else { error };
            return Inverse { value: times_exp((sum + sum * power.lo).hi / t, power.hi), terms: n, error };
        }
    }
}

/// Whether the factor exp(γt + σ) / t is too large for T.
pub fn factor_overflows<T: Real>(t: f64, shift: f64, settings: &Settings) -> bool {
    shift * t + settings.sigma - t.ln() > T::max_value().wide().ln()
}

/// f(t) for t > 0, from `imaginary(re, im)` = Im F(re + i im), which is regular to the right of `shift`.
pub fn invert_function<T: Real>(t: f64, shift: f64, settings: &Settings, imaginary: &dyn Fn(T, T) -> T) -> Inverse {
    // The factor belongs to the abscissa as rounded.
    let re = T::of(shift + settings.sigma / t);
    let mut term = |n: usize| imaginary(re, T::of((n as f64 - 0.5) * PI / t)).wide().into();
    invert(t, DoubleDouble::product(re.wide(), t), settings, settings.first_length(t, 0.0), &mut term)
}
