//! Symmetric and Hermitian eigenproblems.

pub mod band;
mod band_operator;
mod bisection;
mod census;
pub mod dense;
mod divide;
pub mod hermitian;
mod inverse_iteration;
pub mod pencil;
mod qr;
mod reduction;
pub mod subspace;
pub mod tridiagonal;

use super::Error;
use super::scaling::{scale, unit_exponent};
use crate::base::Real;
use kernels::row_start;

/// The exponent of the power of two that brings the largest entry of the arrays into [1, 2).
fn exponent_of<T: Real>(arrays: &[&[T]]) -> Result<i32, Error> {
    let mut sizes = arrays.iter().map(|x| T::largest(x));
    sizes.try_fold(T::zero(), |a, b| b.is_finite().then(|| a.larger(b))).map(unit_exponent).ok_or(Error::NotFinite)
}

/// Multiplies results by 2^exponent.
fn unscale<T: Real>(x: &mut [T], exponent: i32) -> Result<(), Error> {
    scale(x, exponent);
    if T::all_finite(x) { Ok(()) } else { Err(Error::Overflow) }
}
