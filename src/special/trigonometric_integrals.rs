//! The sine, cosine and Fresnel integrals, for finite x >= 0.
//!
//! For large x they use this: the integral of t^(v-1) exp(it) from x to infinity is i x^(v-1) exp(ix) times an
//! amplitude that tends to 1.

use super::number::{Complex, polynomial};
use super::piecewise::{LARGE, SMALL, Tail, near_or_far};
use super::tables::trigonometric_integrals::*;
use crate::base::Real;
use std::f64::consts::{FRAC_PI_2, TAU};

#[inline(never)]
fn wave(amplitude: &Tail, x: f64) -> Complex {
    let (carrier, remainder) = amplitude.wave(x);
    carrier + remainder
}

#[inline(always)]
pub fn si<T: Real>(x: f64) -> f64 {
    match x {
        ..SMALL => x * polynomial(&SI_SMALL, x * x),
        ..LARGE => near_or_far::<T>(&SI_NEAR, &SI_FAR, x),
        _ => FRAC_PI_2 - wave(&SI_CI_TAIL, x).re / x,
    }
}

#[inline(always)]
pub fn ci<T: Real>(x: f64) -> f64 {
    match x {
        ..SMALL => x.ln() + polynomial(&CI_SMALL, x * x),
        ..LARGE => near_or_far::<T>(&CI_NEAR, &CI_FAR, x),
        _ => wave(&SI_CI_TAIL, x).im / x,
    }
}

/// The integral of sin t / sqrt(2 pi t) from 0 to x.
#[inline(always)]
pub fn fresnel_sine<T: Real>(x: f64) -> f64 {
    match x {
        ..SMALL => x.sqrt() * (x * S_SMALL[0] + x * x * x * polynomial(&S_SMALL[1..], x * x)),
        ..LARGE => near_or_far::<T>(&S_NEAR, &S_FAR, x),
        _ => 0.5 - wave(&FRESNEL_TAIL, x).re / (TAU * x).sqrt(),
    }
}

/// The integral of cos t / sqrt(2 pi t) from 0 to x.
#[inline(always)]
pub fn fresnel_cosine<T: Real>(x: f64) -> f64 {
    match x {
        ..SMALL => x.sqrt() * polynomial(&C_SMALL, x * x),
        ..LARGE => near_or_far::<T>(&C_NEAR, &C_FAR, x),
        _ => 0.5 + wave(&FRESNEL_TAIL, x).im / (TAU * x).sqrt(),
    }
}
