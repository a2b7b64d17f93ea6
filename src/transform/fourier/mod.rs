//! Discrete Fourier transforms. None is normalised.

pub mod bit_reversal;
mod cache;
pub mod complex;
mod gathered;
pub mod real;
mod split;
pub mod symmetric;

use crate::base::Real;
use std::f64::consts::FRAC_PI_2;

/// The middle axis of an array of shape (inner, length, outer), whose first index runs fastest.
#[derive(Clone, Copy, PartialEq)]
pub struct Axis {
    pub inner: usize,
    pub length: usize,
    pub outer: usize,
}

/// exp(-2 pi i k / n). The angle is reduced in integers to at most 45 degrees.
fn root<T: Real>(k: usize, n: usize) -> [T; 2] {
    let quarters = (4 * k + n / 2) / n;
    let rest = (4 * k) as f64 - (quarters * n) as f64;
    let (sin, cos) = (FRAC_PI_2 * (rest / n as f64)).sin_cos();
    [[cos, -sin], [-sin, -cos], [-cos, sin], [sin, cos]][quarters % 4].map(T::of)
}
