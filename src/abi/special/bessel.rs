//! Bessel functions.

use crate::abi::prelude::*;
use crate::special::bessel_i::bessel_i;

#[inline(always)]
pub fn bin<T: Real>(args::Bin { x, n, bi }: args::Bin<T>) -> Outcome {
    let (size, order) = (x.wide().abs(), n.unsigned_abs());
    let signed = |value: T| if x < T::zero() && order % 2 == 1 { -value } else { value };
    let value = T::of(bessel_i(order, size));
    if value.is_infinite() {
        bi.set(if order <= 1 { signed(T::max_value()) } else { T::zero() });
        return Err(condition!(20000, "I_n(x) overflows for N = {n}, X = {x:e}"));
    } else if value != T::zero() {
        bi.set(signed(value));
        return Ok(());
    }
    bi.set(value);
    if is_beyond_old_limits(size, order.into()) {
        return Err(condition!(20000, "I_n(x) underflows for N = {n}, X = {x:e}"));
    }
    Ok(())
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
