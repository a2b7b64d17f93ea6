//! P A = L U by Crout's elimination with scaled partial pivoting. L holds the pivots and U has a unit diagonal.
//! The entries are real or complex.

pub use super::failure::FactorError;
use super::failure::SolveError;
use super::field::{Field, is_finite};
use super::interchanges::{Interchanges, swap_rows};
use super::short;
use crate::base::{Int, MatMut, MatRef, Real, threads};
use kernels::PANEL_WIDTH;

/// Factors `a` in place. A pivot fails if it is at most `tolerance` times the largest term it was summed from.
/// Every failure but `NotFinite` leaves the finished factors.
#[inline(always)]
pub fn factor<T: Real, X: Field<Real = T>>(
    mut a: MatMut<X>,
    tolerance: T,
    scales: &mut [X],
    interchanges: &mut [Int],
) -> Result<(), FactorError> {
    match X::factor_whole(a.view_mut(), scales, interchanges) {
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
fn factor_general<T: Real, X: Field<Real = T>>(
    a: MatMut<X>,
    scales: &mut [X],
    interchanges: &mut [Int],
) -> Result<(), FactorError> {
    if !is_finite(a.view()) {
        return Err(FactorError::NotFinite);
    }
    T::row_maxima(X::parts_mut(scales), X::matrix_parts(&a.view()));
    for scale in scales.iter_mut() {
        // A zero row needs no scale: it ends as a zero pivot.
        let size = scale.size().larger(T::least_positive());
        X::parts_mut(std::slice::from_mut(scale)).fill(size);
    }
    // Each block starts its own threads, and only the early ones have much to share.
    match threads::for_work((X::PARTS * a.cols()).pow(2) / 48 * a.cols()) {
        1 => factor_columns(a, scales, interchanges),
        threads => factor_on_threads(threads, a, scales, interchanges),
    }
    Ok(())
}

/// About half of `n`, in whole panels.
fn half(n: usize) -> usize {
    (n / 2).next_multiple_of(PANEL_WIDTH)
}

/// Factors a matrix with at least as many rows as columns, one half of the columns after the other.
fn factor_columns<X: Field>(mut a: MatMut<X>, scales: &mut [X], interchanges: &mut [Int]) {
    if a.cols() <= PANEL_WIDTH {
        return X::factor_tall(a, scales, interchanges);
    }
    let k = half(a.cols());
    let (mut left, mut right) = a.split_cols(k);
    let (early, late) = interchanges.split_at_mut(k);
    factor_columns(left.view_mut(), scales, early);
    eliminate(left.view(), early, right.view_mut());
    factor_columns(right.block_mut(k.., ..), &mut scales[k..], late);
    swap_rows(left.block_mut(k.., ..), late);
    for row in late {
        *row += k as Int;
    }
}

/// Applies the factors of some columns to later ones.
#[inline(always)]
fn eliminate<X: Field>(finished: MatRef<X>, interchanges: &[Int], mut later: MatMut<X>) {
    let k = finished.cols();
    swap_rows(later.view_mut(), interchanges);
    let (mut upper, rest) = later.split_rows(k);
    solve_lower_block(finished.block(..k, ..), upper.view_mut());
    X::subtract_product(rest, finished.block(k.., ..), upper.view());
}

/// Factors a square a block of columns at a time. One thread runs ahead to the next block while the others bring the
/// remaining columns up to date.
fn factor_on_threads<X: Field>(threads: usize, mut a: MatMut<X>, scales: &mut [X], interchanges: &mut [Int]) {
    // Wide blocks mean fewer passes for the interchanges, but less to share towards the end.
    let (n, block) = (a.cols(), (a.cols() / 8).next_multiple_of(64).clamp(128, 256));
    factor_columns(a.block_mut(.., ..block), scales, &mut interchanges[..block]);
    for k in (block..n).step_by(block) {
        let mut later = a.block_mut(k - block.., k - block..);
        let (finished, width) = (later.take_cols(block), block.min(n - k));
        let (early, late) = interchanges[k - block..k + width].split_at_mut(block);
        let next = (later.take_cols(width), Some((&mut scales[k..], late)));
        let others = threads::shares(later.cols(), threads).map(|len| (later.take_cols(len), None));
        threads::spread(threads, std::iter::once(next).chain(others), |(mut columns, lists)| {
            eliminate(finished.view(), early, columns.view_mut());
            if let Some((scales, late)) = lists {
                factor_columns(columns.block_mut(block.., ..), scales, late);
            }
        });
    }
    // A column has yet to see the interchanges of the blocks after its own.
    let blocks = (block..n).step_by(block).map(|next| (next, a.take_cols(block)));
    threads::spread(threads, blocks, |(next, mut columns)| {
        for j in 0..block {
            kernels::prefetch(&columns.col((j + 1) % block)[next..]);
            for (k, list) in (next..).step_by(block).zip(interchanges[next..].chunks(block)) {
                swap_rows(columns.block_mut(k.., j..=j), list);
            }
        }
    });
    interchanges.iter_mut().enumerate().for_each(|(k, row)| *row += (k / block * block) as Int);
}

/// Solves L X = B in place, for an L of whole panels.
fn solve_lower_block<X: Field>(l: MatRef<X>, mut b: MatMut<X>) {
    if l.rows() == PANEL_WIDTH {
        return X::forward_panel(l, b);
    }
    let k = half(l.rows());
    let (mut top, mut bottom) = b.split_rows(k);
    solve_lower_block(l.block(..k, ..k), top.view_mut());
    X::subtract_product(bottom.view_mut(), l.block(k.., ..k), top.view());
    solve_lower_block(l.block(k.., k..), bottom);
}

/// An overflow anywhere in the factors spreads to a later pivot, so the pivots tell all.
#[inline(never)]
fn test_pivots<T: Real, X: Field<Real = T>>(factors: MatRef<X>, scales: &[X], tolerance: T) -> Result<(), FactorError> {
    let mut greatest_ratio = T::zero();
    for (k, scale) in scales.iter().map(|scale| scale.size()).enumerate() {
        let (pivot, upper) = (factors[(k, k)], &factors.col(k)[..k]);
        if !pivot.has_finite_parts() {
            return Err(FactorError::Overflow);
        } else if pivot == X::zero() {
            return Err(FactorError::ZeroPivot(k));
        }
        let ratio = pivot.size() / scale;
        if !is_clear(ratio, T::count(X::PARTS) * greatest_ratio * short::largest(X::parts(upper)), tolerance) {
            // The entry of A is gone, but it is the pivot plus the products.
            let products = upper.iter().enumerate().map(|(j, &u)| factors[(k, j)] * u);
            let (entry, largest) = products.fold((pivot, T::zero()), |(sum, max), p| (sum + p, max.larger(p.size())));
            if pivot.size() <= tolerance * largest.larger(entry.size().smaller(scale)) {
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

/// Fails if L is singular.
#[inline(always)]
pub fn check_diagonal<X: Field>(factors: MatRef<X>) -> Result<(), SolveError> {
    (0..factors.cols()).position(|k| factors[(k, k)] == X::zero()).map_or(Ok(()), |k| Err(SolveError::ZeroPivot(k)))
}

/// Solves in place with factors from anywhere.
#[inline(always)]
pub fn solve<T: Real, X: Field<Real = T>>(
    factors: MatRef<X>,
    rows: Interchanges,
    stages: Stages,
    b: &mut [X],
) -> Result<(), SolveError> {
    check_diagonal(factors)?;
    let was_finite = T::all_finite(X::parts(b));
    substitute(factors, rows, stages, b);
    if was_finite && !T::all_finite(X::parts(b)) && is_finite_where_used(factors, stages) {
        return Err(SolveError::Overflow);
    }
    Ok(())
}

/// `solve` without its checks.
#[inline(always)]
pub fn substitute<X: Field>(factors: MatRef<X>, rows: Interchanges, stages: Stages, b: &mut [X]) {
    if stages != Stages::Upper {
        rows.apply(b);
        X::forward(factors, b);
    }
    if stages != Stages::Lower {
        X::backward(factors, b);
    }
}

#[cold]
fn is_finite_where_used<T: Real, X: Field<Real = T>>(factors: MatRef<X>, stages: Stages) -> bool {
    (0..factors.cols()).all(|j| {
        let (upper, lower) = X::parts(factors.col(j)).split_at(X::PARTS * j);
        (stages == Stages::Lower || T::all_finite(upper)) && (stages == Stages::Upper || T::all_finite(lower))
    })
}
