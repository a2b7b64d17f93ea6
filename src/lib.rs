//! An open, drop-in replacement for the SSL II scientific subroutine library.
//!
//! The product is the Fortran ABI in [`abi::exports`]. The rest is internal: see `docs/architecture.md`.

// The few unit tests need no exports, and with them the whole library would be compiled again.
#![cfg_attr(test, allow(dead_code, unused_imports))]

#[cfg(not(test))]
pub mod abi;
mod base;

#[forbid(unsafe_code)]
mod approx;
#[forbid(unsafe_code)]
mod eigen;
#[forbid(unsafe_code)]
mod krylov;
#[forbid(unsafe_code)]
mod linear;
#[forbid(unsafe_code)]
mod ode;
#[forbid(unsafe_code)]
mod optimize;
#[forbid(unsafe_code)]
mod quadrature;
#[forbid(unsafe_code)]
mod random;
#[forbid(unsafe_code)]
mod roots;
#[forbid(unsafe_code)]
mod special;
#[forbid(unsafe_code)]
mod transform;

pub use base::{Int, Quad, Real};
