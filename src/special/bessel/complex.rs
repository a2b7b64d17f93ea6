//! Bessel functions of a finite complex argument, cut along the negative real axis, whose upper side belongs to it.
//!
//! All are reduced to I and K in the first quadrant. K follows Yoshida and Ninomiya's τ method for K_n(z).
//! After an overflow a part may be NaN.

use super::miller::{MillerI, negligible_order};
use super::recurrence::{MODIFIED, ascend, split};
use super::series::{leading_term, power_series};
use super::uniform::{self, is_moderate};
use super::{modified, ordinary};
use crate::special::elementary::{cis, cis_pi, exp};
use crate::special::number::{Complex, Imaginary, by_symmetry, modulus, reciprocal, upper_sqrt};
use crate::special::tables::tau_method::{K0_10, K0_19, K1_10, K1_19};
use crate::special::tau::is_far;
use std::f64::consts::{EULER_GAMMA, FRAC_2_PI, FRAC_PI_2, LN_2, PI};

/// Below this modulus the leading terms of K_0 and K_1 are enough.
const TINY: f64 = 1e-9;
/// Takes z out of the subnormal range, where its modulus would be rounded coarsely.
const LIFT: f64 = (1u64 << 60) as f64;

/// For a whole order.
pub fn bessel_i(n: f64, z: Complex) -> Complex {
    by_symmetry(z, |z| bessel_j(n, z * Imaginary(-1.0)) * cis_pi(0.5 * n))
}

pub fn bessel_j(order: f64, z: Complex) -> Complex {
    by_symmetry(z, |z| {
        if z.im == 0.0 {
            ordinary::bessel_j::<f64>(order, z.re.abs()) * if z.re < 0.0 { cis_pi(order) } else { Complex::ONE }
        } else if z.re == 0.0 && order.fract() == 0.0 {
            modified::bessel_i(order, z.im) * cis_pi(0.5 * order)
        } else {
            right_half(first_quadrant_i, order, z * Imaginary(-1.0), cis_pi(0.5 * order))
        }
    })
}

/// For a whole order and z other than 0.
pub fn bessel_k(n: f64, z: Complex) -> Complex {
    by_symmetry(z, |z| {
        if z.re >= 0.0 {
            return right_half(first_quadrant_k, n, z, Complex::ONE);
        }
        right_half(first_quadrant_k, n, -z, cis_pi(n)) + right_half(first_quadrant_i, n, -z, Complex::new(0.0, -PI))
    })
}

/// For a whole order and z other than 0.
pub fn bessel_y(n: f64, z: Complex) -> Complex {
    by_symmetry(z, |z| {
        if z.im == 0.0 {
            let y = ordinary::bessel_y::<f64>(n, z.re.abs());
            return if z.re > 0.0 {
                y.into()
            } else {
                Complex::new(y, 2.0 * ordinary::bessel_j::<f64>(n, -z.re)) * cis_pi(n).re
            };
        }
        let (w, turn) = (z * Imaginary(-1.0), cis_pi(0.5 * n));
        right_half(first_quadrant_i, n, w, turn * Imaginary(1.0))
            + right_half(first_quadrant_k, n, w, turn.conj() * -FRAC_2_PI)
    })
}

/// factor f(order, z) for Re z >= 0, from a function that gives it in the first quadrant.
#[inline(always)]
fn right_half(f: fn(f64, Complex, Complex) -> Complex, order: f64, z: Complex, factor: Complex) -> Complex {
    let factor = if z.im < 0.0 { factor.conj() } else { factor };
    by_symmetry(z, |z| f(order, Complex::new(z.re.abs(), z.im), factor))
}

fn first_quadrant_i(order: f64, z: Complex, factor: Complex) -> Complex {
    let size = modulus(z);
    if !is_moderate(order, size) {
        return uniform::bessel_i(order, z, factor);
    }
    if size < f64::MIN_POSITIVE {
        return first_quadrant_i(order, z * LIFT, factor * LIFT.powf(-order));
    }
    let ((steps, fraction), q) = (split(order), 0.25 * size * size);
    if q <= order + 1.0 {
        let turn = if fraction == 0.0 { (z / size).powu(steps) } else { cis(order * z.arg()) };
        return factor * turn * power_series(order, z * z * 0.25, q) * leading_term(order, size);
    }
    let run = MillerI::new(fraction, steps, z);
    let mut sum = cis(z.im) * exp(z.re);
    if fraction != 0.0 {
        sum *= cis(fraction * z.arg()) * leading_term(fraction, size);
    }
    factor * sum * run.wanted * reciprocal(run.sum)
}

fn first_quadrant_k(n: f64, z: Complex, factor: Complex) -> Complex {
    if !is_moderate(n, modulus(z)) {
        return uniform::bessel_k(n, z, factor);
    }
    let t = reciprocal(z);
    let pair = if z.im >= 8.0 - 4.0 * z.re { k_by_tau(z, t) } else { k_by_neumann_series(z, t) };
    ascend(MODIFIED, pair.map(|value| value * factor), 0.0, n as u32, t * 2.0)
}

/// K_0 and K_1, with t = 1/z.
fn k_by_tau(z: Complex, t: Complex) -> [Complex; 2] {
    let scale = upper_sqrt(t.conj() * FRAC_PI_2).conj() * cis(-z.im) * exp(-z.re);
    (if is_far(z) { [K0_10.at(t), K1_10.at(t)] } else { [K0_19.at(t), K1_19.at(t)] }).map(|value| value * scale)
}

/// K_0 = -(ln(z/2) + γ) I_0 + 2 (I_2 + I_4/2 + ...), and K_1 from its derivative. The Wronskian would give K_1 more
/// cheaply, but fails at the zeros of I_0.
fn k_by_neumann_series(z: Complex, t: Complex) -> [Complex; 2] {
    let size = modulus(z);
    let ln_size = if size < f64::MIN_POSITIVE { modulus(z * LIFT).ln() - LIFT.ln() } else { size.ln() };
    let logarithm = Complex::new(ln_size + (EULER_GAMMA - LN_2), z.arg());
    if size < TINY {
        return [-logarithm, t];
    }
    let (mut odd, mut even) = (Complex::ZERO, Complex::ONE);
    let [mut total, mut series, mut slopes] = [Complex::ZERO; 3];
    for k in (1..=negligible_order(z).div_ceil(2)).rev().map(f64::from) {
        let below = t * (4.0 * k) * even + odd;
        (total, series, slopes) = (total + even + below, series + even / k, slopes + (below + odd) / k);
        (odd, even) = (below, t * (4.0 * k - 2.0) * below + even);
    }
    let scale = cis(z.im) * exp(z.re) / (even + total * 2.0);
    [(series * 2.0 - logarithm * even) * scale, (even * t + logarithm * odd - slopes) * scale]
}
