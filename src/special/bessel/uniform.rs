//! I and K in the first quadrant when the order v or z is large. J and Y are their values on the imaginary axis.
//!
//! Debye's expansions fail near the turning point z = iv. It is reached by recurrence from orders at which they hold.
//! Each result is multiplied by the caller's factor before it can overflow.

use super::debye::{DEBYE_FROM, debye_sums};
use super::recurrence::{MODIFIED, advance};
use crate::base::Real;
use crate::special::airy::airy;
use crate::special::elementary::{cis, cis_pi, complex_times_exp};
use crate::special::number::{Complex, Imaginary, modulus, polynomial, reciprocal, upper_sqrt};
use crate::special::wide_complex::WideComplex;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

/// The expansions need |s|³ to be this multiple of v².
const TURNING_POINT_CLEARANCE: f64 = 120.0;
/// Above every INTEGER. From here the leading Airy term takes the place of a recurrence of 12 v^(1/3) steps.
const AIRY_FROM: f64 = 4.3e9;

/// Whether an order and a modulus are too small for this module.
#[inline(always)]
pub fn is_moderate(order: f64, size: f64) -> bool {
    size < 50.0 && order < 160.0
}

/// The parts of the expansions, with η = s + v ln(z / (v + s)).
struct Debye {
    /// exp(η) is exp(power) times `turn`, whose modulus is 1 but for rounding.
    power: f64,
    turn: Complex,
    /// The two series, over sqrt(2 pi s).
    growing: Complex,
    decaying: Complex,
}

impl Debye {
    /// `None` near the turning point.
    fn new(order: f64, z: Complex) -> Option<Self> {
        // Scaled, so that no square overflows.
        let unit = if order.max(z.l1_norm()) > 1e100 { 1f64.times_power_of_two(600) } else { 1.0 };
        let (v, w) = (order / unit, z / unit);
        let square = Complex::new((v - w.im) * (v + w.im) + w.re * w.re, 2.0 * w.re * w.im);
        let size = modulus(square).sqrt();
        let nearness = size / v;
        if size * unit < DEBYE_FROM || size * nearness * nearness * unit < TURNING_POINT_CLEARANCE {
            return None;
        }
        let s = upper_sqrt(square);
        let unscaled_turn = |angle: f64| cis((angle * unit).clamp(-f64::MAX, f64::MAX));
        let (power, turn) = if nearness < 0.8 {
            // η = i pi v/2 - v (atanh u - u) with u = s/v, whose series does not cancel.
            let u = s / v;
            let terms = (-19.0 / nearness.ln()) as usize + 1;
            let reciprocals: [f64; 86] = std::array::from_fn(|k| ((2 * k + 3) as f64).recip());
            let excess = -s * u * u * polynomial(&reciprocals[..terms], u * u);
            (excess.re, cis_pi(0.5 * order) * unscaled_turn(excess.im))
        } else {
            // ln((v + s)/z) = asinh(v/z), whose real part is kept exactly 0 on the imaginary axis.
            let decay = if s.re == 0.0 { 0.0 } else { 0.5 * (2.0 * v * s.re / w.norm_sqr()).asinh() };
            let angle = v * ((s + v) * w.conj()).arg();
            let turn = if modulus(w) > v {
                // Im z is reduced exactly, and s - z = v² / (s + z) is small.
                cis(z.im) * unscaled_turn((reciprocal(s + w) * v * v).im - angle)
            } else {
                unscaled_turn(s.im - angle)
            };
            (s.re - v * decay, turn)
        };
        let (growing, decaying) = debye_sums(v, reciprocal(s));
        let (growing, decaying) = if unit == 1.0 { (growing, decaying) } else { Default::default() };
        let scale = reciprocal(upper_sqrt(s * TAU)) / unit.sqrt();
        Some(Self { power: power * unit, turn, growing: scale * (growing + 1.0), decaying: scale * (decaying + 1.0) })
    }

    /// With η in twice the precision. At a crest of the wave next to the turning point, the conditioning is too good
    /// to excuse the rounding of η.
    fn refined(order: f64, z: Complex) -> Option<Self> {
        let rough = Self::new(order, z)?;
        let s = (WideComplex::from(z) * z + WideComplex::from(order) * order).sqrt();
        let excess = s - ((s + order) / (z * Imaginary(-1.0))).ln() * order;
        let turn = cis_pi(0.5 * order) * cis(excess.im.hi) * Complex::new(1.0 + excess.re.lo, excess.im.lo);
        Some(Self { power: excess.re.hi, turn, ..rough })
    }

    fn i(&self, order: f64, z: Complex, factor: Complex) -> Complex {
        let dominant = complex_times_exp(factor * self.turn * self.growing, self.power);
        // The second exponential is switched on above the turning point, and is negligible on the way there.
        if z.im <= order {
            return dominant;
        }
        dominant + self.k(factor * cis_pi(order) * Imaginary(PI.recip()))
    }

    fn k(&self, factor: Complex) -> Complex {
        complex_times_exp(factor * self.turn.inv() * self.decaying * PI, -self.power)
    }
}

pub fn bessel_i(order: f64, z: Complex, factor: Complex) -> Complex {
    match Debye::new(order, z) {
        Some(expansion) => expansion.i(order, z, factor),
        None if order > AIRY_FROM => factor * cis_pi(0.5 * order) * airy_limit(order, z).0,
        None => from_afar(order, z, 1.0, |expansion, order| expansion.i(order, z, factor)),
    }
}

pub fn bessel_k(order: f64, z: Complex, factor: Complex) -> Complex {
    match Debye::new(order, z) {
        Some(expansion) => expansion.k(factor),
        None if order > AIRY_FROM => {
            let (j, y) = airy_limit(order, z);
            factor * cis_pi(-0.5 * order) * (j * Imaginary(1.0) + y) * -FRAC_PI_2
        }
        None => from_afar(order, z, -1.0, |expansion, _| expansion.k(factor)),
    }
}

/// Recurs from orders on this `side` of the given one: I is stable from above, and K from below.
fn from_afar(order: f64, z: Complex, side: f64, value: impl Fn(&Debye, f64) -> Complex) -> Complex {
    let stride = (3.0 * order.cbrt()).ceil();
    let starts = (1..=32).find_map(|strides| {
        let steps = (f64::from(strides) * stride).min(if side < 0.0 { order.floor() } else { f64::INFINITY });
        let first = order + side * steps;
        let start = |order: f64| Debye::refined(order, z).map(|expansion| WideComplex::from(value(&expansion, order)));
        Some((steps, [start(first)?, start(first - side)?]))
    });
    let (steps, pair) = starts.expect("the expansion holds within 30 cube roots of the turning point");
    advance(MODIFIED, pair, order + side * steps, -side, steps as u32 - 1, WideComplex::from(2.0) / z)[1].rounded()
}

/// J and Y at -iz, with a relative error of the order of v^(-2/3).
fn airy_limit(order: f64, z: Complex) -> (Complex, Complex) {
    let scale = (2.0 / order).cbrt();
    let [ai, bi, ..] = airy(Complex::new(order - z.im, z.re) * scale);
    (ai * scale, -bi * scale)
}
