//! The incomplete gamma functions, not regularised, for finite arguments.
//!
//! The upper one follows Yoshida and Ninomiya's τ method for Γ(v, x) at large x.

use super::elementary::{exp, exp_m1_over, times_exp};
use super::gamma::{GAMMA_OVERFLOWS, gamma, inverse_gamma_slope};
use super::tables::elementary::INVERSE_FACTORIALS;
use super::tables::tau_method::{GAMMA_7, GAMMA_11, GAMMA_14, GAMMA_18, GAMMA_24};
use crate::base::Real;

/// The paper starts at 2. Its degree 24 is still good to 5e-17 here, where the series cancels far less.
const TAU_FROM: f64 = 1.5;
/// From this order, Γ(v, x) overflows unless x > 2v.
const LARGE_ORDER: f64 = 200.0;

/// γ(v, x) for v > 0 and x >= 0.
#[inline]
pub fn lower<T: Real>(v: f64, x: f64) -> f64 {
    // Next to its overflow Γ(v) is of no use, since γ may be half of it.
    let series_limit = if v < GAMMA_OVERFLOWS - 2.0 { v + 2.0 } else { 2.0 * v };
    if v > LARGE_ORDER && x > 0.5 * v {
        f64::INFINITY
    } else if x <= series_limit {
        lower_series::<T>(v, x)
    } else {
        let whole = gamma(v);
        if whole.is_finite() { whole - upper::<T>(v, x) } else { whole }
    }
}

/// x^v exp(-x) times the sum of x^k / (v (v+1) ... (v+k)).
fn lower_series<T: Real>(v: f64, x: f64) -> f64 {
    let (mut term, mut sum, mut order) = (1.0, 1.0, v);
    // At large orders the terms that are left out can add up to a dozen times the last one.
    let negligible = if T::IS_DOUBLE { f64::EPSILON / 8.0 } else { T::epsilon().wide() / 512.0 };
    while term > negligible * sum {
        let first = term * (x / (order + 1.0));
        order += 2.0;
        term = first * (x / order);
        sum += first + term;
    }
    let power = v * x.ln() - x;
    if v < 1.0 { times_exp(sum, power) / v } else { times_exp(sum / v, power) }
}

/// Γ(v, x) for v >= 0 and x >= 0, not both 0.
#[inline]
pub fn upper<T: Real>(v: f64, x: f64) -> f64 {
    if x == 0.0 {
        return gamma(v);
    } else if v > LARGE_ORDER {
        // Each step of the recurrence at least halves the error of its start.
        let scaled = (1..=64).rev().fold(1.0, |scaled, k| 1.0 + (v - f64::from(k)) / x * scaled);
        return if x < 2.0 * v { f64::INFINITY } else { times_exp(scaled, (v - 1.0) * x.ln() - x) };
    }
    let steps = v as u32;
    let (mut order, logarithm) = (v - f64::from(steps), x.ln());
    // Γ(v + 1, x) = v Γ(v, x) + x^v exp(-x), in which nothing cancels.
    if x < TAU_FROM {
        let (mut value, mut edge) = (upper_series(order, x, logarithm), exp(order * logarithm - x));
        for _ in 0..steps {
            (value, edge, order) = (order * value + edge, edge * x, order + 1.0);
        }
        return value;
    }
    let t = x.recip();
    let ratio = |k: f64| order - (k + 1.0);
    let mut scaled = match x {
        ..4.0 if !T::IS_DOUBLE => GAMMA_11.at(t, order, ratio),
        _ if !T::IS_DOUBLE => GAMMA_7.at(t, order, ratio),
        ..4.0 => GAMMA_24.at(t, order, ratio),
        ..8.0 => GAMMA_18.at(t, order, ratio),
        _ => GAMMA_14.at(t, order, ratio),
    };
    for _ in 0..steps {
        (scaled, order) = (1.0 + order * t * scaled, order + 1.0);
    }
    times_exp(scaled, (v - 1.0) * logarithm - x)
}

/// Γ(v) less the power series of γ, with their poles at v = 0 cancelled, for v < 1.
fn upper_series(v: f64, x: f64, logarithm: f64) -> f64 {
    let slope = inverse_gamma_slope(v);
    let power_slope = exp_m1_over(v, logarithm);
    let sum = (1..22u8).rev().fold(0.0, |sum, k| -x * (sum + INVERSE_FACTORIALS[usize::from(k)] / (v + f64::from(k))));
    -slope / (1.0 + v * slope) - power_slope - (1.0 + v * power_slope) * sum
}
