//! Eigenvalues and eigenvectors.

pub mod balance;
pub mod complex_elimination;
pub mod general;
mod hessenberg;
pub mod hessenberg_components;
mod hessenberg_vector;
mod planes;
pub mod real_schur;
mod reflections;
mod repair;
mod scaling;
mod schur;
mod schur_vectors;
mod starts;
pub mod symmetric;
pub mod vectors;

use crate::base::OutOfMemory;
use std::ops::Range;

#[derive(Debug, PartialEq)]
pub enum Error {
    /// Nothing was written, here or with `OutOfMemory`.
    NotFinite,
    OutOfMemory(OutOfMemory),
    /// An iteration used up its sweeps. The eigenvalues that it did find stand first.
    NoConvergence {
        found: usize,
    },
    /// Inverse iteration failed for so many vectors, which are left zero.
    MissingVectors {
        missing: usize,
    },
    /// A result is too large for the precision.
    Overflow,
    /// Pivots of a Cholesky factorisation, by their place.
    VanishingPivot(usize),
    NegativePivot(usize),
}

impl From<OutOfMemory> for Error {
    fn from(shortage: OutOfMemory) -> Self {
        Self::OutOfMemory(shortage)
    }
}

/// Which eigenvalues, in the order in which they are returned.
#[derive(Clone, Copy, PartialEq)]
pub enum End {
    Largest,
    Smallest,
}

/// `range` in pieces of this length.
fn pieces(range: Range<usize>, length: usize) -> impl Iterator<Item = Range<usize>> {
    range.clone().step_by(length).map(move |at| at..range.end.min(at + length))
}
