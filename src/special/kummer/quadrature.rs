//! Γ(a) U as the integral of exp(-xt) t^(a-1) (1 + t)^(b-a-1) over t > 0, by the trapezoidal rule in ln t.
//!
//! The integrand is positive and has one peak, so nothing cancels, whole b included.

use super::pair::Pair;
use super::scaled::Scaled;
use crate::base::{DoubleDouble, Real};
use crate::special::elementary::{exp, exp_m1_over};
use crate::special::gamma::{factorial, ln_gamma_of_large};
use std::f64::consts::TAU;

/// From this a, the integrand falls quickly to the left.
pub const LEAST_A: f64 = 3.0;
/// Below this x the integral is long, and U is a constant plus a multiple of x^(1-b).
const TINY: f64 = 1.0 / (1u128 << 100) as f64;
/// Below this x, t grows so large that (1 + t)^b would lose digits inside the exponential.
const POWER_APART_BELOW: f64 = 0.05;
const LONGEST_STEP: f64 = 3.0 / 16.0;
const MOST_NODES: u32 = 20_000;
/// From this size of the integrand's logarithm or its curvature, Laplace's approximation beats the rounding errors.
const NOISY: f64 = 1e12;

/// For a >= `LEAST_A`, and x > 0 unless b < 1.
pub fn start(a: f64, b: f64, x: f64) -> Pair {
    if x >= TINY || b > 1.0 || a > NOISY && x > 0.0 {
        let (u, v, scale) = integrals(a, b, x);
        return Pair::new(u, v, scale);
    }
    // To first order in x, -x^b U' grows by a U x^(b-1) dx as x falls.
    let (u, v, scale) = integrals(a, b, TINY);
    if x == 0.0 {
        return Pair::new(u + v / (1.0 - b), 0.0, scale);
    }
    let (shrink, span) = (x / TINY, -(x / TINY).ln());
    // Lifted, so that the slope does not underflow with x.
    let lift = 1f64.times_power_of_two(500);
    let power = if b > 0.0 { shrink.powf(-b) } else { exp(b * span) };
    let growth = if b * span > 1.0 { (power - 1.0) / b } else { exp_m1_over(b, span) };
    let slope = v * lift * shrink * power + a * u * (x * lift) * growth;
    Pair::new((u + v * exp_m1_over(b - 1.0, span)) * lift, slope, scale.times(lift.recip()))
}

/// U and -x U' as multiples of a scale.
fn integrals(a: f64, b: f64, x: f64) -> (f64, f64, Scaled) {
    // The peak solves x t² + 2 half t = a.
    let half = (0.5 * x - 0.5 * b) + 0.5;
    let root = half.hypot(a.sqrt() * x.sqrt());
    let peak = (if half > 0.0 { 0.5 * a / (0.5 * half + 0.5 * root) } else { (root - half) / x }).clamp(1e-308, 1e307);
    let curvature = (root * (2.0 * peak / (1.0 + peak))).clamp(f64::MIN_POSITIVE, f64::MAX);

    let (inner, outer) = if b.abs() <= 1.0 && x < POWER_APART_BELOW { (0.0, b) } else { (b - 1.0, 1.0) };
    let logarithm = |t: f64| {
        // A huge b may cancel a huge x.
        let linear =
            if t < 1e-6 { (inner - x) * t - inner * t * t * (0.5 - t / 3.0) } else { inner * t.ln_1p() - x * t };
        linear - a * t.recip().ln_1p()
    };
    let factor = |t: f64| if outer == 1.0 { 1.0 } else { (1.0 + t).powf(outer) / (1.0 + t) };
    let top = logarithm(peak);
    let (mut u, mut v) = (factor(peak), factor(peak) * peak);
    let mut step = (TAU / curvature).sqrt();
    if curvature < NOISY && top.abs() < NOISY && peak < 1e300 && a < NOISY {
        step = LONGEST_STEP.times_power_of_two(-(0.25 * curvature).sqrt().max(0.5).exponent() - 1);
        for direction in [-step, step] {
            // Hundreds of terms may be of one size.
            let (mut side_u, mut side_v) = (DoubleDouble::default(), DoubleDouble::default());
            for node in 1..MOST_NODES {
                let t = peak * exp(f64::from(node) * direction);
                let term = factor(t) * exp(logarithm(t) - top);
                (side_u, side_v) = (side_u + term, side_v + term * t);
                if !(term > 1e-17 * u || term * t > 1e-17 * (v + side_v.hi)) {
                    break;
                }
            }
            (u, v) = (u + side_u.hi, v + side_v.hi);
        }
    }
    let (power, divisor) = if a < 100.0 { (top, factorial(a - 1.0)) } else { (top - ln_gamma_of_large(a), 1.0) };
    // If the terms overflow against each other, Γ(b) / Γ(a) decides.
    let power = if power.is_nan() { f64::MAX.copysign(b - a) } else { power };
    let scale = Scaled::exp(power.into()).times(step).times(divisor.recip());
    (u, (v * x).min(f64::MAX / 4.0), scale)
}
