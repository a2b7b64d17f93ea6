//! J, Y and K at a small fractional order and the next one, from which the recurrences start.

use super::recurrence::{MODIFIED, ORDINARY};
use crate::base::Real;
use crate::special::elementary::{cis, cis_pi, exp};
use crate::special::gamma::inverse_gamma_parts;
use crate::special::number::{Both, Complex, Imaginary};
use crate::special::tables::tau_method::*;
use crate::special::tau;
use std::f64::consts::{FRAC_2_PI, FRAC_PI_2, LN_2};

/// The τ approximations hold above these.
pub const HANKEL_TAU_ABOVE: f64 = 4.0;
pub const K_TAU_ABOVE: f64 = 2.0;

/// a_(k+1) / a_k in the asymptotic series of K, at an order and the next.
#[inline(always)]
fn term_ratios(order: f64, k: f64) -> Both<f64> {
    (Both(order * order, (order + 1.0) * (order + 1.0)) - (k + 0.5) * (k + 0.5)) * (0.5 / (k + 1.0))
}

/// J + iY for 0 <= order < 1, by Yoshida and Ninomiya's τ method for Y at large x.
#[inline]
pub fn hankel_pair<T: Real>(order: f64, x: f64) -> [Complex; 2] {
    let t = x.recip();
    let [near, far]: [&[f64]; 2] =
        if T::IS_DOUBLE { [&CHEBYSHEV_U_23, &CHEBYSHEV_U_15] } else { [&CHEBYSHEV_U_9, &CHEBYSHEV_U_6] };
    let (weights, eta) = if x < 10.0 { (near, 0.25) } else { (far, 0.1) };
    let wave = cis(x) * cis_pi(-0.5 * order - 0.25) * (FRAC_2_PI.sqrt() / x.sqrt());
    let imaginary = |Both(first, second)| Both(Imaginary(first), Imaginary(second));
    let (numerators, denominators): (Both<Complex>, _) =
        tau::sums(weights, |k| (imaginary(term_ratios(order, k) * t), imaginary(term_ratios(order, k) * eta)));
    [wave * (numerators.0 / denominators.0), wave * Imaginary(-1.0) * (numerators.1 / denominators.1)]
}

/// K for |order| <= 1/2, by the τ method.
#[inline]
pub fn k_pair(order: f64, x: f64) -> [f64; 2] {
    let weights: &[f64] = match x {
        ..7.0 => &LEGENDRE_20,
        ..14.0 => &LEGENDRE_13,
        _ => &LEGENDRE_10,
    };
    let t = x.recip();
    let scale = (FRAC_PI_2 * t).sqrt() * exp(-x);
    let (numerators, denominators): (Both<f64>, _) = tau::sums(weights, |k| [term_ratios(order, k) * t; 2].into());
    [scale * (numerators.0 / denominators.0), scale * (numerators.1 / denominators.1)]
}

/// K for `MODIFIED` and Y for `ORDINARY`, for |order| <= 1/2 and 0 < x <= 4, by Temme's series.
pub fn temme_pair(kind: f64, order: f64, x: f64) -> [f64; 2] {
    let (even, odd) = inverse_gamma_parts(order);
    let even = 1.0 + order * order * even;
    let (gamma_above, gamma_below) = ((even + order * odd).recip(), (even - order * odd).recip());
    let logarithm = LN_2 - x.ln();
    let sigma = order * logarithm;
    let excess = sigma.abs().exp_m1();
    let (large, small) = (1.0 + excess, (1.0 + excess).recip());
    let sinh_over_sigma = if sigma.abs() < 1e-9 { 1.0 } else { 0.5 * (excess + excess * small) / sigma.abs() };
    let (above, below) = if sigma > 0.0 { (large, small) } else { (small, large) };

    let mut f = gamma_above * gamma_below * (even * logarithm * sinh_over_sigma - odd * 0.5 * (large + small));
    let (mut p, mut q) = (0.5 * above * gamma_above, 0.5 * below * gamma_below);
    let mixing = if kind == ORDINARY && order != 0.0 { 2.0 * (FRAC_PI_2 * order).sin().powi(2) / order } else { 0.0 };
    let (mut value, mut next, mut weight, mut k) = (f + mixing * q, p, 1f64, 0.0);
    let (step, mut bound) = (kind * 0.25 * x * x, 1.0);
    while bound > f64::EPSILON / 64.0 {
        k += 1.0;
        let (inverse, inverse_k) = (((k - order) * (k + order)).recip(), k.recip());
        (f, p, q) = ((k * f + p + q) * inverse, p * ((k + order) * inverse), q * ((k - order) * inverse));
        weight *= step * inverse_k;
        let g = f + mixing * q;
        (value, next) = (value + weight * g, next + weight * (p - k * g));
        bound *= step.abs() * inverse_k * inverse_k;
    }
    let scale = if kind == MODIFIED { 1.0 } else { -FRAC_2_PI };
    [scale * value, 2.0 * scale * next / x]
}
