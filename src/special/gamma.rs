//! The gamma function, as far as the other functions need it.

use super::number::polynomial;
use super::tables::elementary::{INVERSE_GAMMA_EVEN, INVERSE_GAMMA_ODD};
use std::f64::consts::TAU;

/// Γ overflows before this.
pub const GAMMA_OVERFLOWS: f64 = 172.0;

/// E and O in 1/Γ(1 + x) = 1 + x O + x² E, for |x| <= 1. Both are even functions.
#[inline(always)]
pub fn inverse_gamma_parts(x: f64) -> (f64, f64) {
    (polynomial(&INVERSE_GAMMA_EVEN, x * x), polynomial(&INVERSE_GAMMA_ODD, x * x))
}

/// (1/Γ(1 + x) - 1) / x, for |x| <= 1.
#[inline]
pub fn inverse_gamma_slope(x: f64) -> f64 {
    let (even, odd) = inverse_gamma_parts(x);
    odd + x * even
}

/// Γ(1 + x) for x >= -1/2.
#[inline]
pub fn factorial(x: f64) -> f64 {
    if x >= GAMMA_OVERFLOWS {
        return f64::INFINITY;
    }
    let (mut rest, mut product) = (x, 1.0);
    while rest > 2.5 {
        product *= rest * (rest - 1.0);
        rest -= 2.0;
    }
    while rest > 0.5 {
        product *= rest;
        rest -= 1.0;
    }
    product / (1.0 + rest * inverse_gamma_slope(rest))
}

/// Γ(x) for x > 0.
#[inline]
pub fn gamma(x: f64) -> f64 {
    if x < 1.0 { factorial(x) / x } else { factorial(x - 1.0) }
}

/// ln Γ(x) by Stirling's series, for x >= 100.
pub fn ln_gamma_of_large(x: f64) -> f64 {
    let series = polynomial(&[1.0 / 12.0, -1.0 / 360.0, 1.0 / 1260.0], (x * x).recip()) / x;
    (x - 0.5) * (x.ln() - 1.0) + (0.5 * (TAU.ln() - 1.0) + series)
}

/// The sign of 1/Γ(x), which is 0 at the poles.
pub fn inverse_gamma_sign(x: f64) -> f64 {
    match x.rem_euclid(2.0) {
        _ if x > 0.0 => 1.0,
        _ if x == x.floor() => 0.0,
        ..1.0 => 1.0,
        _ => -1.0,
    }
}
