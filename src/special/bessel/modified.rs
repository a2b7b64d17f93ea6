//! I and K of any order, for x >= 0.

use super::debye::{DEBYE_FROM, debye_sums};
use super::fractional::{K_TAU_ABOVE, k_pair, temme_pair};
use super::low_order::{k0, k1};
use super::recurrence::{MODIFIED, ascend};
use super::series::leading_term;
use crate::base::{DoubleDouble, Real};
use crate::special::elementary::{nearest_integer, times_wide_exp};
use crate::special::tables::elementary::INVERSE_FACTORIALS;
use std::f64::consts::{PI, TAU};

#[inline]
pub fn bessel_i(order: f64, x: f64) -> f64 {
    if order * order + x * x < DEBYE_FROM * DEBYE_FROM { positive_series(order, x) } else { debye(1.0, order, x) }
}

/// For x > 0.
#[inline]
pub fn bessel_k<T: Real>(order: f64, x: f64) -> f64 {
    // The recurrence is the cheaper way until it is long, or its start nears underflow.
    if order > 60.0 || x > 600.0 {
        return debye(-1.0, order, x);
    }
    let whole = nearest_integer(order);
    let base = order - whole;
    let low = if base == 0.0 {
        [k0::<T>(x), k1::<T>(x)]
    } else if x > K_TAU_ABOVE {
        k_pair(base, x)
    } else {
        temme_pair(MODIFIED, base, x)
    };
    ascend(MODIFIED, low, base, whole as u32, 2.0 / x)
}

/// (x/2)^n / n! times the sum of q^k n! / (k! (n+k)!) with q = (x/2)². All terms are positive.
#[inline]
fn positive_series(n: f64, x: f64) -> f64 {
    let (order, half) = (n as u32, 0.5 * x);
    let q = half * half;
    let (mut term, mut sum, mut moment, mut k) = (1.0, 0.0, 0.0, 0.0);
    while term > f64::EPSILON / 16.0 * (1.0 + sum) {
        let first = term * (q / ((k + 1.0) * (n + k + 1.0)));
        k += 2.0;
        term = first * (q / (k * (n + k)));
        sum += first + term;
        moment += k * (first + term) - first;
    }
    if f64::from(order) != n {
        return leading_term(n, x) * (1.0 + sum);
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

/// I for sign 1 and K for sign -1: a series times exp(sign eta) / sqrt(s), where s = hypot(n, x) and
/// eta = s + n ln(x / (n + s)).
#[inline(never)]
fn debye(sign: f64, n: f64, x: f64) -> f64 {
    let out_of_range = |eta: f64| (sign * eta * f64::INFINITY).exp();
    if x < 1e-12 {
        return out_of_range(-1.0);
    } else if x.is_nan() || n.max(x) > 1e20 {
        // From one x to the next, eta now moves by more than the range of the exponential.
        return out_of_range(if x > n { 1.0 } else { (x / n).hypot(1.0) - (n / x).asinh() - f64::MIN_POSITIVE });
    }
    let s = (DoubleDouble::product(n, n) + DoubleDouble::product(x, x)).sqrt();
    let eta = (s + (DoubleDouble::from(x) / (s + n)).ln() * n) * sign;
    let (growing, decaying) = debye_sums(n, s.hi.recip());
    let series = if sign > 0.0 { 1.0 + growing } else { PI + PI * decaying };
    times_wide_exp(series / (TAU * s.hi).sqrt(), eta.hi, eta.lo)
}
