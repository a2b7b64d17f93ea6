//! The Airy functions of a complex argument, by Yoshida's scheme. ζ is (2/3) z^(3/2).

use super::bessel::{MillerI, power_series};
use super::elementary::{cis, complex_times_exp, exp};
use super::number::{Complex, Imaginary, modulus, upper_sqrt};
use super::tables::asymptotic::{K_1_THIRDS, K_2_THIRDS};
use super::tables::tau_method::{K_1_THIRDS_10, K_1_THIRDS_21, K_2_THIRDS_10, K_2_THIRDS_21};
use super::tau::is_far;
use super::wide_complex::WideComplex;
use crate::base::Real;
use std::f64::consts::FRAC_2_SQRT_PI;

/// Ai(0) = 3^(-2/3) / Γ(2/3) and -Ai'(0) = 3^(-1/3) / Γ(1/3).
const AT_ZERO: (f64, f64) = (0.3550280538878172, 0.2588194037928068);
const SQRT_3: f64 = 1.7320508075688772;
/// 1 / (2 sqrt(pi)).
const NORMALISER: f64 = FRAC_2_SQRT_PI / 4.0;

const TAYLOR_UP_TO: f64 = 0.5;
/// The |z| at which |ζ| reaches 21.
const ASYMPTOTIC_FROM: f64 = 9.9741;
/// Beyond this Re ζ, Ai is too small to be a difference of I's.
const TAU_FROM: f64 = 1.4;

/// Ai, Bi, Ai' and Bi' at a finite z.
pub fn airy(z: Complex) -> [Complex; 4] {
    let (upper, size) = (Complex::new(z.re, z.im.abs()), modulus(z));
    let values = if size <= TAYLOR_UP_TO {
        let q = upper * upper * upper / 9.0;
        from_entire_parts(upper, [-1.0, 1.0, 2.0, -2.0].map(|thirds| power_series(thirds / 3.0, q, q.l1_norm())))
    } else if size < ASYMPTOTIC_FROM {
        by_recurrence(upper)
    } else {
        asymptotic(upper)
    };
    values.map(|value| if z.im == 0.0 { value.re.into() } else { Complex::new(value.re, value.im * z.im.signum()) })
}

/// From Γ(v + 1) (ζ/2)^-v I_v(ζ) at v = -1/3, 1/3, 2/3 and -2/3. These are even in ζ, so they have no branch.
fn from_entire_parts(z: Complex, [f, g, f_slope, g_slope]: [Complex; 4]) -> [Complex; 4] {
    let (f, f_slope) = (f * AT_ZERO.0, f_slope * z * z * (0.5 * AT_ZERO.0));
    let (g, g_slope) = (g * z * AT_ZERO.1, g_slope * AT_ZERO.1);
    [f - g, (f + g) * SQRT_3, f_slope - g_slope, (f_slope + g_slope) * SQRT_3]
}

fn by_recurrence(z: Complex) -> [Complex; 4] {
    let root = upper_sqrt(z);
    let zeta = z * root / 1.5;
    let right = if zeta.re < 0.0 { -zeta } else { zeta };
    let growth = cis(right.im) * exp(right.re);
    let [(third, minus_two_thirds), (two_thirds, minus_third)] = [1.0 / 3.0, 2.0 / 3.0].map(|order| {
        let run = MillerI::new(order, 0, right);
        let scale = growth / run.sum;
        (run.wanted * scale, (run.wanted + run.first * right * (0.5 / order)) * scale)
    });
    let mut values = from_entire_parts(z, [minus_third, third, two_thirds, minus_two_thirds]);
    if zeta.re > TAU_FROM {
        let t = zeta.inv();
        let (value, slope) = if is_far(zeta) {
            (K_1_THIRDS_10.at(t), K_2_THIRDS_10.at(t))
        } else {
            (K_1_THIRDS_21.at(t), K_2_THIRDS_21.at(t))
        };
        let (quarter, decay) = (upper_sqrt(root), growth.inv() * NORMALISER);
        (values[0], values[2]) = (decay * value / quarter, -decay * slope * quarter);
    }
    values
}

fn asymptotic(z: Complex) -> [Complex; 4] {
    // Scaled, so that neither |z| nor a product on the way to ζ overflows.
    let halvings = if z.l1_norm() > 1e150 { 256 } else { 0 };
    let scaled = z * 1f64.times_power_of_two(-2 * halvings);
    let root = upper_sqrt(scaled);
    // The imaginary part is a phase, so it needs twice the precision.
    let WideComplex { re: real, im: imaginary } = WideComplex::from(scaled).sqrt() * scaled / 1.5;
    let unscaled = |part: f64| part.times_power_of_two(3 * halvings).clamp(-f64::MAX, f64::MAX);
    let (power, turn) = (unscaled(real.hi), cis(unscaled(imaginary.hi)) * cis(imaginary.lo));
    let t = Complex::new(real.hi, imaginary.hi).finv() * 1f64.times_power_of_two(-3 * halvings);
    let quarter = upper_sqrt(root) * 1f64.times_power_of_two(halvings / 2);

    let past_stokes_line = z.im < -SQRT_3 * z.re;
    let combined = |factor: Complex, sign: f64, (decaying, growing): (Complex, Complex)| {
        let decaying = complex_times_exp(factor * decaying * turn.conj() * sign, -power);
        let growing = factor * growing * turn;
        if past_stokes_line {
            let growing = complex_times_exp(growing, power);
            (decaying + growing * Imaginary(1.0), growing + decaying * Imaginary(1.0))
        } else {
            (decaying, complex_times_exp(growing * 2.0, power) + decaying * Imaginary(1.0))
        }
    };
    let (ai, bi) = combined(quarter.inv() * NORMALISER, 1.0, K_1_THIRDS.at_both_signs(t));
    let (ai_slope, bi_slope) = combined(quarter * NORMALISER, -1.0, K_2_THIRDS.at_both_signs(t));
    [ai, bi, ai_slope, bi_slope]
}
