//! Bessel functions of a real argument and any order.

use super::result::*;
use crate::abi::prelude::*;
use crate::special::bessel::modified::{bessel_i, bessel_k};
use crate::special::bessel::modulus::modulus_squared;
use crate::special::bessel::ordinary::{bessel_j, bessel_y};

/// |N|, which INTEGER cannot always hold.
#[inline(always)]
pub(super) fn order_of(n: Int) -> f64 {
    n.unsigned_abs() as f64
}

/// (-1)^N if `reflected`, and otherwise 1.
#[inline(always)]
pub(super) fn parity(n: Int, reflected: bool) -> f64 {
    if reflected && n % 2 != 0 { -1.0 } else { 1.0 }
}

#[inline(always)]
pub fn bjn<T: Real>(args::Bjn { x, n, bj }: args::Bjn<T>) -> Outcome {
    finite_argument!(x, bj = T::zero());
    let (size, order) = (x.wide().abs(), order_of(n));
    let value = if size.is_nan() { size } else { parity(n, (x < T::zero()) != (n < 0)) * bessel_j::<T>(order, size) };
    deliver!(
        bj = value,
        Overflow::Zero,
        order > size && is_beyond_old_limits(size, order),
        "J_n(x)",
        "N = {n}, X = {x:e}"
    )
}

#[inline(always)]
pub fn byn<T: Real>(args::Byn { x, n, by }: args::Byn<T>) -> Outcome {
    domain!(by, x > T::zero(), "X = {x:e} is not positive");
    finite_argument!(x, by = T::zero());
    let value = parity(n, n < 0) * bessel_y::<T>(order_of(n), x.wide());
    deliver!(by = value, Overflow::Largest, false, "Y_n(x)", "N = {n}, X = {x:e}")
}

#[inline(always)]
pub fn bin<T: Real>(args::Bin { x, n, bi }: args::Bin<T>) -> Outcome {
    let (size, order) = (x.wide().abs(), order_of(n));
    let value = if size.is_nan() { size } else { parity(n, x < T::zero()) * bessel_i(order, size) };
    let stored = if order <= 1.0 { Overflow::Largest } else { Overflow::Zero };
    deliver!(bi = value, stored, is_beyond_old_limits(size, order), "I_n(x)", "N = {n}, X = {x:e}")
}

#[inline(always)]
pub fn bkn<T: Real>(args::Bkn { x, n, bk }: args::Bkn<T>) -> Outcome {
    domain!(bk, x > T::zero(), "X = {x:e} is not positive");
    deliver!(bk = bessel_k::<T>(order_of(n), x.wide()), Overflow::Largest, true, "K_n(x)", "N = {n}, X = {x:e}")
}

pub fn bjr<T: Real>(args::Bjr { x, v, bj }: args::Bjr<T>) -> Outcome {
    domain!(bj, x >= T::zero() && v >= T::zero(), "X = {x:e} or V = {v:e} is negative or NaN");
    finite_argument!(x, bj = T::zero());
    let value = bessel_j::<T>(bounded(v), x.wide().abs());
    deliver!(bj = value, Overflow::Zero, x.wide() > 100.0 && v > x, "J_v(x)", "V = {v:e}, X = {x:e}")
}

pub fn byr<T: Real>(args::Byr { x, v, by }: args::Byr<T>) -> Outcome {
    domain!(by, x >= T::zero() && v >= T::zero(), "X = {x:e} or V = {v:e} is negative or NaN");
    finite_argument!(x, by = T::zero());
    let value = if x == T::zero() { f64::NEG_INFINITY } else { bessel_y::<T>(bounded(v), x.wide()) };
    deliver!(by = value, Overflow::Largest, false, "Y_v(x)", "V = {v:e}, X = {x:e}")
}

pub fn bir<T: Real>(args::Bir { x, v, bi }: args::Bir<T>) -> Outcome {
    domain!(bi, x >= T::zero() && v >= T::zero(), "X = {x:e} or V = {v:e} is negative or NaN");
    let value = bessel_i(bounded(v), x.wide().abs());
    deliver!(bi = value, Overflow::Zero, exceeds_log_of_largest(x), "I_v(x)", "V = {v:e}, X = {x:e}")
}

pub fn bkr<T: Real>(args::Bkr { x, v, bk }: args::Bkr<T>) -> Outcome {
    domain!(bk, x >= T::zero() && !v.is_nan(), "X = {x:e} is negative or NaN, or V is NaN");
    let value = if x == T::zero() { f64::INFINITY } else { bessel_k::<T>(bounded(v).abs(), x.wide()) };
    deliver!(bk = value, Overflow::Largest, false, "K_v(x)", "V = {v:e}, X = {x:e}")
}

pub fn bjym<T: Real>(args::Bjym { x, v, bm }: args::Bjym<T>) -> Outcome {
    domain!(bm, x.is_finite() && x >= T::zero(), "X = {x:e} is negative or not finite");
    domain!(bm, v.is_finite(), "V = {v:e} is not finite");
    let value = modulus_squared(v.wide().abs(), x.wide());
    deliver!(bm = value, Overflow::Largest, false, "the modulus", "V = {v:e}, X = {x:e}")
}

/// The arguments that SSL II refuses outright. Only there is an underflow reported.
fn is_beyond_old_limits(x: f64, order: f64) -> bool {
    match x {
        ..0.125 => false,
        ..1.0 => order >= 19.0 * x + 29.0,
        ..10.0 => order >= 4.7 * x + 43.0,
        ..=100.0 => order >= 1.83 * x + 71.0,
        _ => true,
    }
}
