//! The modified Bessel function of the first kind.

use super::tables::{DEBYE, INVERSE_FACTORIALS};
use crate::base::DoubleDouble;
use std::f64::consts::TAU;

/// From this value of hypot(n, x), the terms of Debye's expansion in the table reach full precision.
const DEBYE_FROM: f64 = 40.0;

/// I_n(x) for x >= 0. Overflow gives infinity, and underflow 0.
#[inline]
pub fn bessel_i(order: u32, x: f64) -> f64 {
    let n = f64::from(order);
    if n * n + x * x < DEBYE_FROM * DEBYE_FROM { power_series(order, x) } else { debye(n, x) }
}

/// (x/2)^n / n! times the sum of q^k n! / (k! (n+k)!) with q = (x/2)². All terms are positive.
#[inline]
fn power_series(order: u32, x: f64) -> f64 {
    let (n, half) = (f64::from(order), 0.5 * x);
    let q = half * half;
    let (mut term, mut sum, mut moment, mut k) = (1.0, 0.0, 0.0, 0.0);
    while term > f64::EPSILON / 16.0 * (1.0 + sum) {
        let first = term * (q / ((k + 1.0) * (n + k + 1.0)));
        k += 2.0;
        term = first * (q / (k * (n + k)));
        sum += first + term;
        moment += k * (first + term) - first;
    }
    let (mut power, mut square) = (if order % 2 == 1 { half } else { 1.0 }, q);
    for bit in 1..6 {
        power *= if order >> bit & 1 == 1 { square } else { 1.0 };
        square *= square;
    }
    // The rounding error of q counts k + n/2 times in term k, and would be the largest error by far.
    let q_error = if q > f64::MIN_POSITIVE { DoubleDouble::product(half, half).lo / q } else { 0.0 };
    let correction = q_error * (moment + f64::from(order / 2) * (1.0 + sum));
    power * (INVERSE_FACTORIALS[order as usize] * (1.0 + (sum + correction)))
}

/// exp(eta) / sqrt(2 pi s) times the sum of P_k((n/s)²) / s^k, with s = hypot(n, x) and eta = s + n ln(x / (n + s)).
#[inline(never)]
fn debye(n: f64, x: f64) -> f64 {
    // Beyond these ends even the largest order overflows, and the least order that comes here underflows.
    if x.is_nan() || x > 1e12 {
        return x * f64::INFINITY;
    } else if x < 1e-12 {
        return 0.0;
    }
    let s = (DoubleDouble::product(n, n) + DoubleDouble::product(x, x)).sqrt();
    let eta = s + (DoubleDouble::from(x) / (s + n)).ln() * n;
    let (p_squared, step) = ((n / s.hi).powi(2), s.hi.recip());
    let polynomial = |coefficients: &[f64]| coefficients.iter().rev().fold(0.0, |sum, c| sum * p_squared + c);
    let terms = DEBYE.iter().rev().fold(0.0, |sum, coefficients| (sum + polynomial(coefficients)) * step);
    let factor = (1.0 + (terms + eta.lo * (1.0 + terms))) / (TAU * s.hi).sqrt();
    if eta.hi < 700.0 {
        eta.hi.exp() * factor
    } else {
        // The exponential alone can overflow when the result does not.
        let root = (0.5 * eta.hi).exp();
        root * factor * root
    }
}
