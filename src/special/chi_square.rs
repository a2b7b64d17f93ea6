//! The chi-square distribution.

use super::elementary::times_exp;
use super::normal;
use std::f64::consts::PI;

/// The probability above a finite `value`, as a sum of freedom/2 positive terms exp(-x) x^k / Γ(k + 1), x = value/2.
pub fn upper_tail(freedom: usize, value: f64) -> f64 {
    const LARGE: f64 = 1e100;
    let x = value / 2.0;
    let (mut order, mut term, rest) = match freedom % 2 {
        0 => (0.0, 1.0, 0.0),
        _ => (0.5, 2.0 * (x / PI).sqrt(), 2.0 * normal::upper_tail::<f64>(value.sqrt())),
    };
    let (mut sum, mut power) = (0.0, -x);
    for _ in 0..freedom / 2 {
        sum += term;
        order += 1.0;
        term *= x / order;
        if term > LARGE {
            (sum, term, power) = (sum / LARGE, term / LARGE, power + LARGE.ln());
        }
    }
    (rest + times_exp(sum, power)).min(1.0)
}
