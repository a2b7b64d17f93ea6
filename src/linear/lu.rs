//! P A = L U by Crout's elimination with scaled partial pivoting. L holds the pivots and U has a unit diagonal.

use super::interchanges::{Interchanges, swap_rows};
use super::tiny_lu::by_order;
use crate::base::{Int, MatMut, MatRef, Real, Update, multiply};
use kernels::PANEL_WIDTH;

/// All but `NotFinite`, which writes nothing, leave the finished factors.
#[derive(Clone, Copy, PartialEq)]
pub enum FactorError {
    NotFinite,
    ZeroPivot(usize),
    Cancellation(usize),
    Overflow,
}

/// Factors `a` in place. A pivot fails if it is at most `tolerance` times the largest term it was summed from.
#[inline(always)]
pub fn factor<T: Real>(
    mut a: MatMut<T>,
    tolerance: T,
    scales: &mut [T],
    interchanges: &mut [Int],
) -> Result<(), FactorError> {
    let small = by_order!(
        a.rows(),
        factor(a.view_mut(), scales, interchanges),
        T::factor_small(a.view_mut(), scales, interchanges)
    );
    match small {
        Some(seen) if is_clear(seen.least_ratio, seen.ratio_sum * seen.largest_upper, tolerance) => return Ok(()),
        Some(_) => {}
        None => factor_general(a.view_mut(), scales, interchanges)?,
    }
    test_pivots(a.view(), scales, tolerance)
}

/// Whether a pivot of `ratio` times its row's scale passes, when no product in it exceeds `growth` times that scale.
/// The pivot search supplies such a bound, since |l_kj| / scale_k is at most the ratio of pivot j.
#[inline]
fn is_clear<T: Real>(ratio: T, growth: T, tolerance: T) -> bool {
    ratio > tolerance * (T::one() + growth)
}

#[inline(never)]
fn factor_general<T: Real>(a: MatMut<T>, scales: &mut [T], interchanges: &mut [Int]) -> Result<(), FactorError> {
    if T::max_abs(a.view()).is_nan() {
        return Err(FactorError::NotFinite);
    }
    T::row_maxima(scales, a.view());
    for scale in scales.iter_mut() {
        // A zero row needs no scale: it ends as a zero pivot.
        *scale = scale.larger(T::least_positive());
    }
    factor_columns(a, scales, interchanges);
    Ok(())
}

/// About half of `n`, in whole panels.
fn half(n: usize) -> usize {
    (n / 2).next_multiple_of(PANEL_WIDTH)
}

/// Factors a matrix with at least as many rows as columns, one half of the columns after the other.
fn factor_columns<T: Real>(mut a: MatMut<T>, scales: &mut [T], interchanges: &mut [Int]) {
    if a.cols() <= PANEL_WIDTH {
        return T::factor_panel(a, scales, interchanges);
    }
    let k = half(a.cols());
    let (mut left, mut right) = a.split_cols(k);
    let (early, late) = interchanges.split_at_mut(k);
    factor_columns(left.view_mut(), scales, early);
    swap_rows(right.view_mut(), early);
    let (mut upper, mut rest) = right.split_rows(k);
    solve_lower_block(left.block(..k, ..), upper.view_mut());
    multiply(rest.view_mut(), Update::Subtract, left.block(k.., ..).plain(), upper.plain());
    factor_columns(rest, &mut scales[k..], late);
    swap_rows(left.block_mut(k.., ..), late);
    for row in late {
        *row += k as Int;
    }
}

/// Solves L X = B in place, for an L of whole panels.
fn solve_lower_block<T: Real>(l: MatRef<T>, mut b: MatMut<T>) {
    if l.rows() == PANEL_WIDTH {
        return T::solve_lower_panel(l, b);
    }
    let k = half(l.rows());
    let (mut top, mut bottom) = b.split_rows(k);
    solve_lower_block(l.block(..k, ..k), top.view_mut());
    multiply(bottom.view_mut(), Update::Subtract, l.block(k.., ..k).plain(), top.plain());
    solve_lower_block(l.block(k.., k..), bottom);
}

/// An overflow anywhere in the factors spreads to a later pivot, so the pivots tell all.
#[inline(never)]
fn test_pivots<T: Real>(factors: MatRef<T>, scales: &[T], tolerance: T) -> Result<(), FactorError> {
    let mut greatest_ratio = T::zero();
    for (k, &scale) in scales.iter().enumerate() {
        let (pivot, upper) = (factors[(k, k)], &factors.col(k)[..k]);
        if !pivot.is_finite() {
            return Err(FactorError::Overflow);
        } else if pivot == T::zero() {
            return Err(FactorError::ZeroPivot(k));
        }
        let ratio = pivot.abs() / scale;
        if !is_clear(ratio, greatest_ratio * T::largest(upper), tolerance) {
            // The entry of A is gone, but it is the pivot plus the products.
            let products = upper.iter().enumerate().map(|(j, &u)| factors[(k, j)] * u);
            let (entry, largest) = products.fold((pivot, T::zero()), |(sum, max), p| (sum + p, max.larger(p.abs())));
            if pivot.abs() <= tolerance * largest.larger(entry.abs().smaller(scale)) {
                return Err(FactorError::Cancellation(k));
            }
        }
        greatest_ratio = greatest_ratio.larger(ratio);
    }
    Ok(())
}

/// Which of L y = P b and U x = y to solve.
#[derive(Clone, Copy, PartialEq)]
pub enum Stages {
    Both,
    Lower,
    Upper,
}

pub enum SolveError {
    /// Nothing was written.
    ZeroPivot(usize),
    /// The data were finite and the solution is not.
    Overflow,
}

/// Solves in place with factors from anywhere.
#[inline(always)]
pub fn solve<T: Real>(factors: MatRef<T>, rows: Interchanges, stages: Stages, b: &mut [T]) -> Result<(), SolveError> {
    if let Some(k) = (0..b.len()).position(|k| factors[(k, k)] == T::zero()) {
        return Err(SolveError::ZeroPivot(k));
    }
    let was_finite = T::all_finite(b);
    substitute(factors, rows, stages, b);
    if was_finite && !T::all_finite(b) && is_finite_where_used(factors, stages) {
        return Err(SolveError::Overflow);
    }
    Ok(())
}

/// `solve` without its checks.
#[inline(always)]
pub fn substitute<T: Real>(factors: MatRef<T>, rows: Interchanges, stages: Stages, b: &mut [T]) {
    if stages != Stages::Upper {
        rows.apply(b);
        by_order!(b.len(), solve_lower(factors, b), T::solve_lower(factors, b));
    }
    if stages != Stages::Lower {
        by_order!(b.len(), solve_unit_upper(factors, b), T::solve_unit_upper(factors, b));
    }
}

#[cold]
fn is_finite_where_used<T: Real>(factors: MatRef<T>, stages: Stages) -> bool {
    (0..factors.cols()).all(|j| {
        let (upper, lower) = factors.col(j).split_at(j);
        (stages == Stages::Lower || T::all_finite(upper)) && (stages == Stages::Upper || T::all_finite(lower))
    })
}
