//! Scaling by powers of two, which is exact. The iterations work on matrices whose largest entry is near 1, and so need
//! no care against overflow.

use super::planes::PlanesMut;
use crate::base::Real;

/// The exponent of the power of two that brings `largest` into [1, 2).
pub fn unit_exponent<T: Real>(largest: T) -> i32 {
    if largest > T::zero() { largest.exponent() } else { 0 }
}

/// Multiplies by 2^exponent, which may itself be out of range.
#[inline]
pub fn scale<T: Real>(x: &mut [T], exponent: i32) {
    let [first, second] = T::power_in_halves(exponent);
    x.iter_mut().for_each(|x| *x = *x * first * second);
}

/// Divides by the power of two that brings the largest entry into [1, 2), and returns its exponent.
pub fn scale_to_unit<T: Real, const P: usize>(a: PlanesMut<T, P>) -> i32 {
    let exponent = unit_exponent(a.largest());
    for mut plane in a.0 {
        (0..plane.cols()).for_each(|j| scale(plane.col_mut(j), -exponent));
    }
    exponent
}
