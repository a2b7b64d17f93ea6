//! The Moore-Penrose inverse V inverse(Σ) transpose(U), in which small singular values count as zero.

use super::failure::SolveError;
use super::{field, short};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, Real, Update, multiply};

/// The number of descending values that exceed `tolerance` times the first.
fn rank<T: Real>(values: &[T], tolerance: T) -> usize {
    values.iter().take_while(|&&value| value != T::zero() && (value / values[0] > tolerance || value.is_nan())).count()
}

/// Stores the transpose of the inverse, and destroys U.
pub fn transposed<T: Real>(
    mut result: MatMut<T>,
    mut u: MatMut<T>,
    values: &[T],
    v: MatRef<T>,
    tolerance: T,
) -> Result<(), SolveError> {
    let rank = rank(values, tolerance);
    for (k, &value) in values[..rank].iter().enumerate() {
        u.col_mut(k).iter_mut().for_each(|entry| *entry /= value);
    }
    multiply(result.view_mut(), Update::Assign, u.block(.., ..rank).plain(), v.block(.., ..rank).transposed());
    if field::is_finite(result.view()) { Ok(()) } else { Err(SolveError::Overflow) }
}

/// Replaces the right-hand side at the start of `b` by the least-squares solution of least norm.
pub fn solve<T: Real>(u: MatRef<T>, values: &[T], v: MatRef<T>, tolerance: T, b: &mut [T]) -> Result<(), SolveError> {
    let (rank, was_finite) = (rank(values, tolerance), short::all_finite(&b[..u.rows()]));
    let (u, v) = (u.block(.., ..rank), v.block(.., ..rank));
    Scratch::with(Scratch::<T>::vector_room(rank), |mut scratch: Scratch<T>| {
        let weights = scratch.vector(rank);
        T::transposed_product(weights, u, &b[..u.rows()]);
        weights.iter_mut().zip(values).for_each(|(weight, &value)| *weight /= value);
        b[..v.rows()].fill(T::zero());
        T::add_product(&mut b[..v.rows()], T::one(), v, weights);
    })?;
    let is_overflow = was_finite && !short::all_finite(&b[..v.rows()]);
    if is_overflow && T::all_finite(values) && field::is_finite(u) && field::is_finite(v) {
        Err(SolveError::Overflow)
    } else {
        Ok(())
    }
}
