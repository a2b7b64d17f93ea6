//! The integrals of t^(v-1) cos t and t^(v-1) sin t from x to infinity, for v < 1 and finite x >= 0.
//!
//! Small x follows Yoshida and Ninomiya's series, in which the poles at whole v are cancelled analytically.

use super::elementary::{cis, cis_pi, exp_m1_over};
use super::gamma::factorial;
use super::number::Complex;
use super::tables::elementary::INVERSE_FACTORIALS;
use super::tables::trigonometric_integrals::{F0, F1, G0};
use std::f64::consts::FRAC_PI_2;

const SERIES_UP_TO: f64 = 3.0;
/// The terms that x = 3 needs. A pole beyond them is as negligible as they are.
const SERIES_TERMS: usize = 16;

/// The value is the lowest power in the function's Taylor series.
#[derive(Clone, Copy, PartialEq)]
pub enum Wave {
    Cosine = 0,
    Sine = 1,
}

pub fn generalized_integral(wave: Wave, v: f64, x: f64) -> f64 {
    if x <= SERIES_UP_TO {
        return series(wave, v, x);
    }
    let both = cis(x) * continued_fraction(v, x);
    x.powf(v) * if wave == Wave::Cosine { both.re } else { both.im }
}

/// Legendre's fraction for exp(z) z^-v Γ(v, z) at z = -ix, from the back.
fn continued_fraction(v: f64, x: f64) -> Complex {
    // Scaled, so that no square overflows.
    let unit = x.max(-v).recip();
    let denominator = |k: f64| Complex::new((2.0 * k + 1.0 - v) * unit, -x * unit);
    let depth = (200.0 / x) as u32 + 10;
    let whole = (1..=depth).rev().map(f64::from).fold(denominator(depth.into()), |rest, k| {
        denominator(k - 1.0) - rest.conj() * (k * unit * ((k - v) * unit) / rest.norm_sqr())
    });
    whole.inv() * unit
}

/// The integral from 0 to infinity, less the power series of the integral from 0 to x.
fn series(wave: Wave, v: f64, x: f64) -> f64 {
    let lowest = wave as usize;
    let exponent = v + lowest as f64;
    if x == 0.0 {
        return if exponent > 0.0 { complete(wave, v) } else { f64::INFINITY };
    }
    // exponent = -2n + alpha with -1 <= alpha < 1, where the fits hold, so n must not be rounded. Term n has the pole.
    let pole = (exponent < 0.5).then(|| (-0.5 * (exponent + 1.0)).ceil() as usize);
    let sum = (0..SERIES_TERMS).rev().fold(0.0, |sum, k| {
        let term = INVERSE_FACTORIALS[2 * k + lowest] / (exponent + 2.0 * k as f64);
        (if Some(k) == pole { 0.0 } else { term }) - x * x * sum
    });
    let root = x.powf(0.5 * exponent);
    let from_zero = root * sum * root;
    match pole {
        None => complete(wave, v) - from_zero,
        Some(n) if n >= SERIES_TERMS || from_zero.is_infinite() => -from_zero,
        Some(n) => {
            let alpha = exponent + 2.0 * n as f64;
            let joined = pole_free(wave, n, alpha) - exp_m1_over(alpha, x.ln()) * INVERSE_FACTORIALS[2 * n + lowest];
            (if n % 2 == 0 { joined } else { -joined }) - from_zero
        }
    }
}

/// Γ(v) cos(πv/2) or Γ(v) sin(πv/2), for v > -1.
fn complete(wave: Wave, v: f64) -> f64 {
    let (turn, gamma_times_v) = (cis_pi(0.5 * v), if v < -0.5 { factorial(v + 1.0) / (v + 1.0) } else { factorial(v) });
    match wave {
        Wave::Cosine => gamma_times_v * turn.re / v,
        Wave::Sine if v.abs() < 1e-17 => FRAC_PI_2,
        Wave::Sine => gamma_times_v * (turn.im / v),
    }
}

/// The paper's F_n or G_n: π / (2 Γ(j + 1 - α) sin(πα/2)) - 1 / (j! α), with j = 2n or 2n + 1.
fn pole_free(wave: Wave, n: usize, alpha: f64) -> f64 {
    let (start, value) = match (wave, n) {
        (Wave::Cosine, 0) => (0, F0.at::<f64>(alpha)),
        (Wave::Cosine, _) => (2, F1.at::<f64>(alpha)),
        (Wave::Sine, _) => (1, G0.at::<f64>(alpha)),
    };
    (start + 2..=2 * n + 1).step_by(2).fold(value, |below, j| {
        let top = j as f64 - alpha;
        (below + (top + (j - 1) as f64) * INVERSE_FACTORIALS[j]) / (top * (top - 1.0))
    })
}
