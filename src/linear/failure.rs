//! How factorisations and substitutions fail. Pivots are counted from 0.

use super::short;
use crate::base::{OutOfMemory, Real};

#[derive(Clone, Copy, PartialEq)]
pub enum FactorError {
    /// Nothing was written.
    NotFinite,
    ZeroPivot(usize),
    /// The pivot is small beside the terms it was summed from.
    Cancellation(usize),
    /// The pivot is small beside the largest entry of the matrix.
    SmallPivot(usize),
    /// The column is too close to the span of those before it.
    DependentColumn(usize),
    /// The band would need at least this width.
    BandTooNarrow(usize),
    Overflow,
    /// Nothing was written.
    OutOfMemory(OutOfMemory),
}

#[derive(Clone, Copy)]
pub enum SolveError {
    /// Nothing was written.
    ZeroPivot(usize),
    /// The data were finite and the solution is not.
    Overflow,
    /// Nothing was written.
    OutOfMemory(OutOfMemory),
}

impl From<OutOfMemory> for FactorError {
    fn from(error: OutOfMemory) -> Self {
        Self::OutOfMemory(error)
    }
}

impl From<OutOfMemory> for SolveError {
    fn from(error: OutOfMemory) -> Self {
        Self::OutOfMemory(error)
    }
}

/// The largest magnitude in a matrix that is about to be factored.
#[inline]
pub fn largest_finite<T: Real>(entries: &[T]) -> Result<T, FactorError> {
    let largest = T::largest(entries);
    if largest.is_nan() { Err(FactorError::NotFinite) } else { Ok(largest) }
}

/// Pivot `k` must be finite and exceed `floor`; `small` makes the error if it does not.
#[inline(always)]
pub fn test_pivot<T: Real>(k: usize, pivot: T, floor: T, small: fn(usize) -> FactorError) -> Result<(), FactorError> {
    if pivot.abs() > floor && pivot.abs() <= T::max_value() {
        Ok(())
    } else if !pivot.is_finite() {
        Err(FactorError::Overflow)
    } else if pivot == T::zero() {
        Err(FactorError::ZeroPivot(k))
    } else {
        Err(small(k))
    }
}

/// Fails at the first of the pivots that is zero.
#[inline]
pub fn no_zero_pivot<T: Real>(mut pivots: impl Iterator<Item = T>) -> Result<(), SolveError> {
    pivots.position(|pivot| pivot == T::zero()).map_or(Ok(()), |k| Err(SolveError::ZeroPivot(k)))
}

/// Runs a substitution, and tells overflow from NaN or infinity that was given.
#[inline(always)]
pub fn watch_overflow<T: Real>(
    b: &mut [T],
    substitute: impl FnOnce(&mut [T]),
    factors_are_finite: impl FnOnce() -> bool,
) -> Result<(), SolveError> {
    let was_finite = short::all_finite(b);
    substitute(b);
    if was_finite && !short::all_finite(b) && factors_are_finite() { Err(SolveError::Overflow) } else { Ok(()) }
}
