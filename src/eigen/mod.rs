//! Eigenvalues and eigenvectors.

mod balance;
pub mod general;
mod hessenberg;
mod hessenberg_vector;
mod repair;
mod scaling;
mod schur;
mod schur_vectors;
mod starts;
mod tridiagonal;

/// An iteration used up its sweeps.
#[derive(Debug, PartialEq)]
pub struct NoConvergence;
