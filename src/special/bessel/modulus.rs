//! x (J² + Y²), by Yoshida's τ method in its region.
//!
//! The value hardly depends on x, so no method here may let the rounding of a phase into it.

use super::ordinary::{bessel_j, bessel_y, large_order_hankel};
use super::recurrence::{ORDINARY, ascend, split};
use super::uniform::is_moderate;
use crate::special::number::{Complex, Imaginary};
use crate::special::tables::tau_method::*;
use crate::special::tau::Family;
use std::f64::consts::FRAC_2_PI;

/// The paper's degrees for orders up to 5, 10 and 15, in the ranges of x that `BANDS` separates.
const DEGREES: [[Family; 6]; 3] = [
    [MODULUS_25, MODULUS_20, MODULUS_15, MODULUS_10, MODULUS_10, MODULUS_6],
    [MODULUS_30, MODULUS_25, MODULUS_20, MODULUS_15, MODULUS_10, MODULUS_10],
    [MODULUS_39, MODULUS_25, MODULUS_25, MODULUS_20, MODULUS_15, MODULUS_10],
];
const BANDS: [f64; 5] = [8.0, 10.0, 20.0, 30.0, 50.0];

/// From this x the asymptotic series reaches full precision for all orders up to x.
const ASYMPTOTIC_FROM: f64 = 40.0;
/// At its turning point this order takes a million terms.
const ASYMPTOTIC_ORDERS: f64 = 1e8;
/// Below this x, Y can overflow although the result does not.
const TINY: f64 = 1e-300;

/// a_(k+1) / a_k in the asymptotic series in 1/x².
#[inline(always)]
fn term_ratio(order: f64, k: f64) -> f64 {
    (k + 0.5) / (k + 1.0) * ((order - (k + 0.5)) * (order + (k + 0.5)))
}

/// For finite x >= 0.
pub fn modulus_squared(order: f64, x: f64) -> f64 {
    if order == 0.5 {
        FRAC_2_PI
    } else if x >= 5.0 && order <= 15.0 {
        let row = usize::from(order > 5.0) + usize::from(order > 10.0);
        let family = &DEGREES[row][BANDS.iter().filter(|&&edge| x >= edge).count()];
        FRAC_2_PI * family.at((x * x).recip(), order * order, |k| term_ratio(order, k))
    } else if x >= ASYMPTOTIC_FROM && order <= x && order <= ASYMPTOTIC_ORDERS {
        FRAC_2_PI * asymptotic(order, x)
    } else if x == 0.0 {
        if order < 0.5 { 0.0 } else { f64::INFINITY }
    } else if x < TINY && order > 0.5 {
        modulus_squared(order, TINY) * (TINY / x).powf(2.0 * order - 1.0)
    } else {
        let scaled = if !is_moderate(order, x) {
            large_order_hankel(order, x) * x.sqrt()
        } else if x >= 1.0 {
            without_phase(order, x)
        } else {
            Complex::new(bessel_j::<f64>(order, x), bessel_y::<f64>(order, x)) * x.sqrt()
        };
        // After an overflow a recurrence gives NaN.
        if scaled.is_nan() { f64::INFINITY } else { scaled.norm_sqr() }
    }
}

/// Stops long before the terms grow again.
fn asymptotic(order: f64, x: f64) -> f64 {
    let (mut term, mut sum, mut errors, mut k) = (1f64, 1.0, 0.0, 0.0);
    while term.abs() > f64::EPSILON / 1024.0 * sum && k < 1.4 * x {
        term *= term_ratio(order, k) / x / x;
        let (rounded, error) = kernels::two_sum(sum, term);
        (sum, errors, k) = (rounded, errors + error, k + 1.0);
    }
    sum + errors
}

/// sqrt(x) (J + iY) times some number of modulus 1. Steed's continued fraction gives H'/H at a low order, and by
/// the Wronskian its imaginary part is 2 / (pi x |H|²).
fn without_phase(order: f64, x: f64) -> Complex {
    let (steps, fraction) = split(order);
    let rest = (1..=(100.0 / x) as u32 + 10).rev().map(f64::from).fold(Complex::ZERO, |rest, k| {
        (Complex::new(2.0 * x, 2.0 * k) + rest).inv() * ((k - 0.5 - fraction) * (k - 0.5 + fraction))
    });
    let slope = Complex::new(-0.5 / x, 1.0) + rest / x * Imaginary(1.0);
    let size = (FRAC_2_PI / slope.im).sqrt();
    ascend(ORDINARY, [size.into(), (fraction / x - slope) * size], fraction, steps, (2.0 / x).into())
}
