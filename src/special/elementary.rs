//! Exponentials and rotations that neither overflow early nor lose their phase.

use super::number::{Both, Complex};
use super::tables::elementary::{EXP_STEP, INVERSE_FACTORIALS, POWERS_OF_TWO};
use crate::base::Real;
use std::f64::consts::{LOG2_E, PI};

/// Adding this rounds a number below 2^51 to an integer, which is left in the last bits.
const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;

/// The nearest integer to an x below 2^51, without the library call that `round` is on the baseline processor.
#[inline(always)]
pub fn nearest_integer(x: f64) -> f64 {
    x + ROUNDER - ROUNDER
}

/// exp(power + correction) as m 2^e with m in about 1..2, for |power| < 10^4 and |correction| < 10^-4.
#[inline(always)]
fn exp_parts(power: f64, correction: f64) -> (f64, i32) {
    let rounded = power * (128.0 * LOG2_E) + ROUNDER;
    let (steps, index) = (rounded - ROUNDER, rounded.to_bits() as i32);
    let r = (power - steps * EXP_STEP.0) - (steps * EXP_STEP.1 - correction);
    let square = r * r;
    let excess = r + square * ((0.5 + r * (1.0 / 6.0)) + square * (1.0 / 24.0 + r * (1.0 / 120.0)));
    let (value, error) = POWERS_OF_TWO[(index & 127) as usize];
    (value + (error + value * excess), index >> 7)
}

/// factor exp(power + correction), where the exponential alone may be out of range.
#[inline(always)]
pub fn times_wide_exp(factor: f64, power: f64, correction: f64) -> f64 {
    if power.abs() < 700.0 {
        let (m, e) = exp_parts(power, correction);
        factor * (m * f64::from_bits(((e + 1023) as u64) << 52))
    } else {
        times_extreme_exp(factor, power, correction)
    }
}

#[cold]
fn times_extreme_exp(factor: f64, power: f64, correction: f64) -> f64 {
    let bounded = power.clamp(-1500.0, 1500.0);
    let (m, e) = exp_parts(bounded, if bounded == power { correction } else { 0.0 });
    (factor * (0.5 * m)).times_power_of_two(e + 1)
}

#[inline(always)]
pub fn times_exp(factor: f64, power: f64) -> f64 {
    times_wide_exp(factor, power, 0.0)
}

#[inline(always)]
pub fn exp(power: f64) -> f64 {
    times_exp(1.0, power)
}

/// Each part overflows or underflows only if its true value does.
#[inline]
pub fn complex_times_exp(factor: Complex, power: f64) -> Complex {
    if power.abs() < 700.0 {
        factor * exp(power)
    } else {
        Complex::new(times_exp(factor.re, power), times_exp(factor.im, power))
    }
}

/// exp(ix). The C library reduces x exactly.
#[inline]
pub fn cis(x: f64) -> Complex {
    let (sin, cos) = x.sin_cos();
    Complex::new(cos, sin)
}

/// exp(i pi x), exact when 2x is whole.
#[inline]
pub fn cis_pi(x: f64) -> Complex {
    let x = if x.abs() < 1e15 { x } else { x % 2.0 };
    let quarters = nearest_integer(2.0 * x);
    let rest = x - 0.5 * quarters;
    let axis = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)][(quarters as i64 & 3) as usize];
    let axis = Complex::new(axis.0, axis.1);
    if rest == 0.0 {
        return axis;
    }
    // Taylor's series of cos and sin, within pi/4.
    let (angle, terms) = (PI * rest, INVERSE_FACTORIALS[..18].as_chunks().0);
    let sums = terms.iter().rev().fold(Both(0.0, 0.0), |sums, &[even, odd]| Both(even, odd) - sums * (angle * angle));
    axis * Complex::new(sums.0, sums.1 * angle)
}

/// (exp(a x) - 1) / a, which is x for a = 0.
#[inline]
pub fn exp_m1_over(a: f64, x: f64) -> f64 {
    if (a * x).abs() < 1e-17 { x } else { (a * x).exp_m1() / a }
}
