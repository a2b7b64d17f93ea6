//! Eigenvalues and eigenvectors.

mod balance;
pub mod general;
mod hessenberg;
mod schur;
mod schur_vectors;
mod tridiagonal;

/// An iteration used up its sweeps.
#[derive(Debug, PartialEq)]
pub struct NoConvergence;
