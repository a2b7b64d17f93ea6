//! Bessel and Airy functions of a complex argument.

use super::bessel::{order_of, parity};
use super::result::*;
use crate::abi::prelude::*;
use crate::base::complex::widened;
use crate::special::airy::airy;
use crate::special::bessel::complex::{bessel_i, bessel_j, bessel_k, bessel_y};
use num_complex::Complex;

/// Where SSL II refuses outright. Only there is an underflow reported.
fn is_beyond_old_limits<T: Real>(z: Complex<T>) -> bool {
    exceeds_log_of_largest(z.re) || exceeds_log_of_largest(z.im)
}

pub fn cbin<T: Real>(args::Cbin { z, n, zbi }: args::Cbin<T>) -> Outcome {
    if widened(z).is_nan() {
        zbi.set(Complex::new(T::nan(), T::nan()));
        return Ok(());
    }
    finite_argument!(widened(z), zbi = Complex::default());
    let value = bessel_i(order_of(n), widened(z));
    deliver!(zbi = value, Overflow::Zero, is_beyond_old_limits(z), "I_n(z)", "N = {n}, Z = {z:e}")
}

pub fn cbjn<T: Real>(args::Cbjn { z, n, zbj }: args::Cbjn<T>) -> Outcome {
    if widened(z).is_nan() {
        zbj.set(Complex::new(T::nan(), T::nan()));
        return Ok(());
    }
    finite_argument!(widened(z), zbj = Complex::default());
    let value = bessel_j(order_of(n), widened(z)) * parity(n, n < 0);
    deliver!(zbj = value, Overflow::Zero, is_beyond_old_limits(z), "J_n(z)", "N = {n}, Z = {z:e}")
}

pub fn cbkn<T: Real>(args::Cbkn { z, n, zbk }: args::Cbkn<T>) -> Outcome {
    domain!(zbk, !widened(z).is_nan() && z != Complex::default(), "Z is 0 or NaN");
    finite_argument!(widened(z), zbk = Complex::default());
    deliver!(zbk = bessel_k(order_of(n), widened(z)), Overflow::Zero, true, "K_n(z)", "N = {n}, Z = {z:e}")
}

pub fn cbyn<T: Real>(args::Cbyn { z, n, zby }: args::Cbyn<T>) -> Outcome {
    domain!(zby, !widened(z).is_nan() && z != Complex::default(), "Z is 0 or NaN");
    finite_argument!(widened(z), zby = Complex::default());
    let value = bessel_y(order_of(n), widened(z)) * parity(n, n < 0);
    deliver!(zby = value, Overflow::Zero, false, "Y_n(z)", "N = {n}, Z = {z:e}")
}

pub fn cbjr<T: Real>(args::Cbjr { z, v, zbj }: args::Cbjr<T>) -> Outcome {
    domain!(zbj, v >= T::zero() && !widened(z).is_nan(), "V = {v:e} is negative or NaN, or Z is NaN");
    finite_argument!(widened(z), zbj = Complex::default());
    let value = bessel_j(bounded(v), widened(z));
    deliver!(zbj = value, Overflow::Zero, is_beyond_old_limits(z), "J_v(z)", "V = {v:e}, Z = {z:e}")
}

pub fn caibi<T: Real>(args::Caibi { z, zai, zbi, zaip, zbip }: args::Caibi<T>) -> Outcome {
    let outputs = [zai, zbi, zaip, zbip];
    if !widened(z).is_finite() {
        outputs.iter().for_each(|output| output.set(Complex::default()));
        return Err(condition!(30000, "Z = {z:e} is not finite"));
    }
    let mut overflows = false;
    for (output, value) in outputs.iter().zip(airy(widened(z))) {
        overflows |= matches!(output.store(value, Overflow::Zero), Range::Overflow);
    }
    if overflows { Err(condition!(20000, "an Airy function overflows for Z = {z:e}")) } else { Ok(()) }
}
