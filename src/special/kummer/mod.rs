//! Kummer's function U(a, b, x), for finite arguments with x >= 0.
//!
//! Yoshida's τ method serves small parameters and x >= 5. Elsewhere U and its derivative are found at a positive a,
//! by Miller's recurrence or by quadrature, and carried to the given parameters by recurrence. Just below the reach of
//! Miller's recurrence, Taylor's series carry its values down in x.
//! The double-double work is inlined, so that a caller compiled for fused multiply-add gets that instruction.

mod miller;
mod pair;
mod quadrature;
mod scaled;
mod taylor;

use super::compensated::Compensated;
use super::gamma::inverse_gamma_sign;
use super::tables::tau_method::{LEGENDRE_13, LEGENDRE_16, LEGENDRE_20};
use super::tau;
use crate::base::{DoubleDouble, Real};
use pair::Pair;
use scaled::Scaled;
use std::f64::consts::FRAC_PI_4;

/// No recurrence is run for more steps than this.
const LONGEST_RECURRENCE: f64 = 2e6;
const LINEAR_BELOW: f64 = 1e-100;
/// From this x no term that has weight in the τ method exceeds 1, so double precision is enough.
const PLAIN_TAU_FROM: f64 = 12.0;
const MILLER_FROM: f64 = 1.0;
/// From this x, and for parameters up to this size, halving a larger argument is far cheaper than quadrature.
const HALVING_FROM: f64 = 1.0 / 16.0;
const HALVING_PARAMETERS: f64 = 4.0;
/// Down to this b, Kummer's transformation leaves Miller's recurrence short enough to keep its rounding errors small.
const LEAST_TRANSFORMED_B: f64 = -8.0;

#[inline(always)]
pub fn kummer_u(a: f64, b: f64, x: f64) -> f64 {
    // U(a, b, x) = x^(1-b) U(mirror, 2 - b, x).
    let mirror = DoubleDouble::sum(a, -b) + 1.0;
    let is_small = |parameter: f64| (-2.0..3.0).contains(&parameter);
    let half_gap = (0.5 * x - 0.5 * b).max(1.0);
    if x >= 5.0 && is_small(a) && is_small(mirror.hi) {
        return Scaled::power(x, -a).times(by_tau(a, mirror, x)).value();
    } else if (a.abs() + 20.0) / x * (mirror.hi.abs() + 20.0) < 0.5 {
        return Scaled::power(x, -a).times(asymptotic(a, mirror.hi, x)).value();
    } else if half_gap > 1e18 * (a.abs() + 1.0).powi(2) * (x.max(b.abs()).max(1.0) / half_gap) {
        // (x - b)^-a, with a relative error of about a² max(x, |b|) / (x - b)².
        return Scaled::power(half_gap, -a).times_scaled(Scaled::power(2.0, -a)).value();
    } else if x == 0.0 && b >= 1.0 && !is_degree(a.into()) {
        return inverse_gamma_sign(a) * f64::INFINITY;
    }
    let suits_miller = x >= MILLER_FROM || x >= HALVING_FROM && a.abs().max(b.abs()) <= HALVING_PARAMETERS;
    // With b < 0, the recurrence in a is stable only down to b/2.
    let is_transformed = b < 0.0 && x > 0.0 && (a < 0.5 * b || suits_miller && b >= LEAST_TRANSFORMED_B);
    // U - 1 is proportional to a tiny a, whose product with a tiny x would underflow in the recurrences.
    let is_linear = a != 0.0 && a.abs() < LINEAR_BELOW && !is_transformed;
    let (shifted_a, shifted_b) = if is_transformed {
        (mirror, DoubleDouble::sum(2.0, -b))
    } else {
        ((if is_linear { LINEAR_BELOW } else { a }).into(), b.into())
    };
    let (value, power) = by_recurrence(shifted_a, shifted_b, x, suits_miller);
    if a < -LONGEST_RECURRENCE && is_transformed && !is_degree(mirror) {
        // The power of x cancels one inside the value, and leaves Γ(1 - b) / Γ(mirror).
        return f64::INFINITY.copysign(value.fraction);
    }
    let value = value.times_wide_power(x, if is_transformed { shifted_b - 1.0 + power } else { power.into() });
    if is_linear { value.times(a / LINEAR_BELOW).value() + (1.0 - a / LINEAR_BELOW) } else { value.value() }
}

/// Whether a is 0, -1, -2, ..., which makes U a polynomial.
#[inline(always)]
fn is_degree(a: DoubleDouble) -> bool {
    a.hi <= 0.0 && a.hi == a.hi.floor() && a.lo == a.lo.floor()
}

/// x^a U. At small x the weighted sum cancels by up to four digits.
#[inline(always)]
fn by_tau(a: f64, mirror: DoubleDouble, x: f64) -> f64 {
    let weights: &[f64] = match x {
        ..10.0 => &LEGENDRE_20,
        ..50.0 => &LEGENDRE_16,
        _ => &LEGENDRE_13,
    };
    if x >= PLAIN_TAU_FROM {
        let t = -x.recip();
        let (numerator, denominator): (f64, _) =
            tau::sums(weights, |k| [(a + k) * (mirror.hi + k) * t / (k + 1.0); 2].into());
        return numerator / denominator;
    }
    // The ratios are formed first, side by side in vectors.
    let mut ratios = [Compensated::from(0.0); LEGENDRE_20.len().next_multiple_of(4)];
    for (ratio, k) in ratios.iter_mut().zip((0..).map(|k: i32| f64::from(k))) {
        let above = Compensated::from(DoubleDouble::sum(a, k)) * (Compensated::from(mirror) + k);
        *ratio = above / DoubleDouble::product(-x, k + 1.0).into();
    }
    let (numerator, denominator): (Compensated, _) = tau::sums::<_, Compensated>(
        weights,
        #[inline(always)]
        |k| [ratios[k as usize]; 2].into(),
    );
    numerator.rounded() / denominator.rounded()
}

/// x^a U, where the terms fall from the first.
fn asymptotic(a: f64, mirror: f64, x: f64) -> f64 {
    (0..24).rev().map(f64::from).fold(1.0, |sum, k| 1.0 - (a + k) / x * (mirror + k) / (k + 1.0) * sum)
}

/// U as a value and the power of x that multiplies it.
#[inline(always)]
fn by_recurrence(a: DoubleDouble, b: DoubleDouble, x: f64, suits_miller: bool) -> (Scaled, f64) {
    if a.hi < -LONGEST_RECURRENCE {
        return (Scaled::overflow(sign_at_large_degree(a.hi, b.hi, x)), 0.0);
    }
    let is_polynomial = is_degree(a);
    let is_direct = is_polynomial || b.hi < 0.0 || a.hi.max(b.hi) > LONGEST_RECURRENCE;
    let rises = if is_direct { 0.0 } else { floor(b) };
    let low_b = b - rises;
    let falls_from = |least: f64| (-floor(a - least)).max(0.0);

    let (start, falls) = if is_polynomial {
        (Pair::new(1.0, 0.0, Scaled::ONE), -a.hi)
    } else if suits_miller && !is_direct {
        let falls = if a.hi > 0.0 { 0.0 } else { falls_from(0.0) };
        (start_by_miller((a + falls).hi, low_b.hi, x), falls)
    } else {
        let falls = falls_from(quadrature::LEAST_A);
        (quadrature::start((a + falls).hi, low_b.hi, x), falls)
    };
    if b.hi > LONGEST_RECURRENCE && b.hi - x > 50.0 * b.hi.sqrt() && !is_polynomial && a.hi < quadrature::LEAST_A {
        // Here U is Γ(b - 1) x^(1-b) exp(x) / Γ(a), and going down in a would cancel.
        return (start.value().times(inverse_gamma_sign(a.hi)), 0.0);
    }
    (start.moved(a, low_b, x, falls as u32, rises as u32).value(), -rises)
}

/// For a > 0 and 0 <= b <= 1.
#[inline(always)]
fn start_by_miller(a: f64, b: f64, x: f64) -> Pair {
    let halvings = if x < MILLER_FROM { 1 - x.exponent() } else { 0 };
    let doubled = |times: i32| x * f64::from(1 << times);
    let (u, v, scale) = miller::start(a, b, doubled(halvings));
    let mut values = (u, v);
    for times in (1..=halvings).rev() {
        values = taylor::halved(a, b, doubled(times), values);
    }
    Pair::new(values.0, values.1, scale)
}

#[inline(always)]
fn floor(x: DoubleDouble) -> f64 {
    let whole = x.hi.floor();
    if whole == x.hi && x.lo < 0.0 { whole - 1.0 } else { whole }
}

/// The sign of U for a far below 0, where it overflows: that of the Liouville-Green approximation.
fn sign_at_large_degree(a: f64, b: f64, x: f64) -> f64 {
    // In units of kappa = b/2 - a, the turning points are 2 (1 ± spread).
    let kappa = 0.5 * b - a;
    let (mu, s) = (0.5 * (b - 1.0).abs() / kappa, x / kappa);
    let spread = ((1.0 - mu) * (1.0 + mu)).sqrt();
    if x == 0.0 && b < 1.0 {
        inverse_gamma_sign(a - b + 1.0)
    } else if s >= 2.0 * (1.0 + spread) {
        1.0
    } else if s <= 2.0 * mu * mu / (1.0 + spread) {
        if a == a.floor() { 1.0 + 2.0 * (a % 2.0) } else { inverse_gamma_sign(a) }
    } else {
        let angle = |cosine: f64| (cosine / spread).clamp(-1.0, 1.0).acos();
        let root = (s * (4.0 - s) - 4.0 * mu * mu).max(0.0).sqrt();
        let phase = angle(0.5 * s - 1.0) - 0.5 * root - mu * angle(1.0 - 2.0 * mu * mu / s);
        ((kappa * phase).min(f64::MAX) - FRAC_PI_4).cos()
    }
}
