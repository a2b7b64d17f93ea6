//! Orders 0 and 1, for x >= 0. J and Y need a finite x.

use crate::base::Real;
use crate::special::number::polynomial;
use crate::special::piecewise::{LARGE, SMALL, Tail, near_or_far};
use crate::special::tables::{modified_bessel::*, ordinary_bessel::*};
use std::f64::consts::{FRAC_2_PI, FRAC_2_SQRT_PI};

/// (Im w + sign Re w) / sqrt(pi x), for Hankel's wave w. The sum turns its phase by an odd multiple of pi/4.
#[inline(never)]
fn hankel(amplitude: &Tail, sign: f64, x: f64) -> f64 {
    let (carrier, remainder) = amplitude.wave(x);
    let (sum, error) = kernels::two_sum(carrier.im, sign * carrier.re);
    let scale = 0.5 * FRAC_2_SQRT_PI;
    (scale * sum + scale * (error + (remainder.im + sign * remainder.re))) / x.sqrt()
}

#[inline(always)]
pub fn j0<T: Real>(x: f64) -> f64 {
    match x {
        ..SMALL => polynomial(&J0_SMALL, x * x),
        ..LARGE => near_or_far::<T>(&J0_NEAR, &J0_FAR, x),
        _ => hankel(&H0_TAIL, 1.0, x),
    }
}

#[inline(always)]
pub fn j1<T: Real>(x: f64) -> f64 {
    match x {
        ..SMALL => x * polynomial(&J1_SMALL, x * x),
        ..LARGE => near_or_far::<T>(&J1_NEAR, &J1_FAR, x),
        _ => hankel(&H1_TAIL, -1.0, x),
    }
}

#[inline(always)]
pub fn y0<T: Real>(x: f64) -> f64 {
    match x {
        ..SMALL => Y0_SMALL.at_square_of(x),
        ..LARGE => near_or_far::<T>(&Y0_NEAR, &Y0_FAR, x),
        _ => hankel(&H0_TAIL, -1.0, x),
    }
}

#[inline(always)]
pub fn y1<T: Real>(x: f64) -> f64 {
    match x {
        ..SMALL => x * Y1_SMALL.at_square_of(x) - FRAC_2_PI / x,
        ..LARGE => near_or_far::<T>(&Y1_NEAR, &Y1_FAR, x),
        _ => -hankel(&H1_TAIL, 1.0, x),
    }
}

#[inline(always)]
pub fn i0<T: Real>(x: f64) -> f64 {
    match x {
        ..SMALL => polynomial(&I0_SMALL, x * x),
        ..LARGE => near_or_far::<T>(&I0_NEAR, &I0_FAR, x),
        _ => I0_SCALED.unscaled::<T>(x, x),
    }
}

#[inline(always)]
pub fn i1<T: Real>(x: f64) -> f64 {
    match x {
        ..SMALL => x * polynomial(&I1_SMALL, x * x),
        ..LARGE => near_or_far::<T>(&I1_NEAR, &I1_FAR, x),
        _ => I1_SCALED.unscaled::<T>(x, x),
    }
}

#[inline(always)]
pub fn k0<T: Real>(x: f64) -> f64 {
    match x {
        ..SMALL => K0_SMALL.at_square_of(x),
        ..LARGE => near_or_far::<T>(&K0_NEAR, &K0_FAR, x),
        _ => K0_SCALED.unscaled::<T>(x, -x),
    }
}

#[inline(always)]
pub fn k1<T: Real>(x: f64) -> f64 {
    match x {
        ..SMALL => x * K1_SMALL.at_square_of(x) + x.recip(),
        ..LARGE => near_or_far::<T>(&K1_NEAR, &K1_FAR, x),
        _ => K1_SCALED.unscaled::<T>(x, -x),
    }
}
