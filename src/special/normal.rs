//! The normal distribution and its inverses.

use super::elementary::{times_exp, times_wide_exp};
use super::number::polynomial;
use super::piecewise::SMALL;
use super::tables::normal::{CENTRAL, CENTRAL_SMALL, DEVIATE, DEVIATE_CENTRAL, DEVIATE_FAR, TAIL_SCALED};
use crate::base::Real;

/// From here the tail is less than a rounding error of 1/2.
const TAIL_NEGLIGIBLE: f64 = 8.5;
const TAIL_UNDERFLOWS: f64 = 39.0;
/// Smaller probabilities are tabulated by their logarithm.
const FAR_TAILS: f64 = 1.0 / 1024.0;

/// The probability between 0 and x, with the sign of x.
#[inline(always)]
pub fn central<T: Real>(x: f64) -> f64 {
    match x.abs() {
        TAIL_NEGLIGIBLE.. => 0.5f64.copysign(x),
        ..SMALL => x * polynomial(&CENTRAL_SMALL, x * x),
        size => CENTRAL.at::<T>(size).copysign(x),
    }
}

/// The probability above x.
#[inline(always)]
pub fn upper_tail<T: Real>(x: f64) -> f64 {
    match x {
        ..SMALL => 0.5 - central::<T>(x),
        TAIL_UNDERFLOWS.. => 0.0,
        _ if !T::IS_DOUBLE => times_exp(TAIL_SCALED.at::<T>(x), -0.5 * x * x),
        _ => {
            // The leading 26 bits of x have an exact square.
            let head = f64::from_bits(x.to_bits() & !0 << 27);
            times_wide_exp(TAIL_SCALED.at::<T>(x), -0.5 * head * head, -0.5 * (x - head) * (x + head))
        }
    }
}

/// `scale` times the z for which -z..z has the probability y, for |y| < 1. It is odd in y.
#[inline(always)]
pub fn deviate_within<T: Real>(y: f64, scale: f64) -> f64 {
    deviate::<T>(y, 1.0 - y.abs(), scale)
}

/// `scale` times the z above which the probability is p/2, for 0 < p < 2.
#[inline(always)]
pub fn deviate_beyond<T: Real>(p: f64, scale: f64) -> f64 {
    deviate::<T>(1.0 - p, if p < 2.0 - p { p } else { 2.0 - p }, scale)
}

/// `tails` is 1 - |y|. Whichever of the two is the smaller is exact.
#[inline(always)]
fn deviate<T: Real>(y: f64, tails: f64, scale: f64) -> f64 {
    if tails > 0.5 {
        return y * (scale * DEVIATE_CENTRAL.at::<T>(y * y));
    }
    (scale * if tails >= FAR_TAILS { DEVIATE.at::<T>(tails) } else { DEVIATE_FAR.at::<T>(-tails.ln()) }).copysign(y)
}
