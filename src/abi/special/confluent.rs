//! The incomplete gamma functions and Kummer's U.

use super::result::*;
use crate::abi::prelude::*;
use crate::special::incomplete_gamma::{lower, upper};
use crate::special::kummer::kummer_u;

pub fn igam1<T: Real>(args::Igam1 { v, x, f }: args::Igam1<T>) -> Outcome {
    domain!(f, v > T::zero(), "V = {v:e} is not positive");
    domain!(f, x >= T::zero(), "X = {x:e} is negative or NaN");
    deliver!(
        f = lower::<T>(bounded(v), bounded(x).abs()),
        Overflow::Largest,
        false,
        "gamma(v, x)",
        "V = {v:e}, X = {x:e}"
    )
}

pub fn igam2<T: Real>(args::Igam2 { v, x, f }: args::Igam2<T>) -> Outcome {
    domain!(f, v >= T::zero() && x >= T::zero(), "V = {v:e} or X = {x:e} is negative or NaN");
    domain!(f, v > T::zero() || x > T::zero(), "V and X are both 0");
    deliver!(f = upper::<T>(bounded(v), bounded(x)), Overflow::Largest, false, "Gamma(v, x)", "V = {v:e}, X = {x:e}")
}

pub fn kumu<T: Real>(args::Kumu { a, b, x, f }: args::Kumu<T>) -> Outcome {
    domain!(f, a.is_finite() && b.is_finite(), "A = {a:e} or B = {b:e} is not finite");
    domain!(f, x.is_finite() && x >= T::zero(), "X = {x:e} is negative or not finite");
    // Double-double products need a fused multiply-add, which on the baseline processor is a call.
    let value = kernels::vectorized(
        #[inline(always)]
        || kummer_u(a.wide(), b.wide(), x.wide().abs()),
    );
    deliver!(f = value, Overflow::Largest, false, "U(a, b, x)", "A = {a:e}, B = {b:e}, X = {x:e}")
}
