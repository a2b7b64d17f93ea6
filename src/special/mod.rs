//! Special functions. They are computed in double precision, whatever the caller's. A function with a parameter `T`
//! takes shorter approximations when its value will be rounded to single precision.
//!
//! A value that overflows comes back as an infinity, and one that underflows as 0.

pub mod airy;
pub mod bessel;
pub mod chi_square;
mod compensated;
pub mod elementary;
pub mod elliptic;
pub mod exponential_integral;
mod gamma;
pub mod generalized_integrals;
pub mod incomplete_gamma;
pub mod kummer;
pub mod normal;
mod number;
mod piecewise;
#[rustfmt::skip]
mod tables;
mod tau;
pub mod trigonometric_integrals;
mod wide_complex;
