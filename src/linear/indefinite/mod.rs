//! P A transpose(P) = M D transpose(M) for symmetric matrices, by Bunch and Kaufman's diagonal pivoting. D has blocks
//! of order 1 and 2, and D + M - I takes the place of the packed A. P is a list of interchanges that counts from 1, in
//! which negative entries mark the blocks.

pub mod band;
pub mod dense;

use super::failure::{SolveError, watch_overflow};
use crate::base::{Int, Real};
use kernels::SymmetricBand;

/// A block [a b; b c] of D, factored by elimination with row pivoting.
#[derive(Clone, Copy)]
struct Block<T> {
    swapped: bool,
    first_row: [T; 2],
    multiplier: T,
    last_pivot: T,
}

impl<T: Real> Block<T> {
    #[inline(always)]
    fn new(a: T, b: T, c: T) -> Self {
        let swapped = b.abs() >= a.abs();
        let (first_row, second_row) = if swapped { ([b, c], [a, b]) } else { ([a, b], [b, c]) };
        let multiplier = second_row[0] / first_row[0];
        let last_pivot = (second_row[1] - multiplier * first_row[1]).finite_or_nan();
        Self { swapped, first_row, multiplier, last_pivot }
    }

    /// The block that ends in row `k`.
    #[inline(always)]
    fn ending_at(k: usize, layout: SymmetricBand, factors: &[T]) -> Self {
        let beside = if layout.width > 0 { factors[layout.at(k, k - 1)] } else { T::zero() };
        Self::new(factors[layout.at(k - 1, k - 1)], beside, factors[layout.at(k, k)])
    }

    fn is_singular(self) -> bool {
        self.first_row[0] == T::zero() || self.last_pivot == T::zero()
    }

    #[inline(always)]
    fn solve(self, x: T, y: T) -> (T, T) {
        let (first, second) = if self.swapped { (y, x) } else { (x, y) };
        let last = (second - self.multiplier * first) / self.last_pivot;
        ((first - self.first_row[1] * last) / self.first_row[0], last)
    }
}

/// A list that is known to be valid, in which the second row of each block is negative.
#[derive(Clone, Copy)]
pub struct Pivots<'a>(&'a [Int]);

/// Which rows of a block have a negative entry in a caller's list.
#[derive(Clone, Copy, PartialEq)]
pub enum Marked {
    Second,
    Both,
}

impl Marked {
    /// Fails with the place of the first entry that is out of range or has the wrong sign.
    pub fn check(self, list: &[Int]) -> Result<(), usize> {
        let mut may_end_block = false;
        for (k, &row) in list.iter().enumerate() {
            let sign_fits = match self {
                Self::Second => row > 0 || may_end_block,
                Self::Both => row < 0 || !may_end_block,
            };
            if !sign_fits || !(k + 1..=list.len()).contains(&(row.unsigned_abs() as usize)) {
                return Err(k);
            }
            may_end_block = if self == Self::Second { row > 0 } else { row < 0 && !may_end_block };
        }
        if self == Self::Both && may_end_block { Err(list.len() - 1) } else { Ok(()) }
    }
}

impl<'a> Pivots<'a> {
    pub fn checked(list: &'a [Int]) -> Result<Self, usize> {
        Marked::Second.check(list).map(|()| Self(list))
    }

    /// From a list that marks both rows of a block. `copy` is as long, and is not written if the list is wrong.
    pub fn checked_pairs(list: &[Int], copy: &'a mut [Int]) -> Result<Self, usize> {
        Marked::Both.check(list)?;
        let mut in_block = false;
        for (copy, &row) in copy.iter_mut().zip(list) {
            *copy = if in_block { row } else { row.abs() };
            in_block = row < 0 && !in_block;
        }
        Ok(Self(copy))
    }

    #[inline(always)]
    fn ends_block(self, k: usize) -> bool {
        self.0.get(k).is_some_and(|&row| row < 0)
    }

    fn swaps(self) -> impl DoubleEndedIterator<Item = (usize, usize)> {
        self.0.iter().enumerate().map(|(k, row)| (k, row.unsigned_abs() as usize - 1))
    }
}

/// Fails if D is singular.
pub fn check_diagonal<T: Real>(layout: SymmetricBand, factors: &[T], pivots: Pivots) -> Result<(), SolveError> {
    let is_singular = |&k: &usize| match pivots.ends_block(k) {
        true => Block::ending_at(k, layout, factors).is_singular(),
        false => factors[layout.at(k, k)] == T::zero() && !pivots.ends_block(k + 1),
    };
    (0..layout.order).find(is_singular).map_or(Ok(()), |k| Err(SolveError::ZeroPivot(k)))
}

/// Solves in place with factors from anywhere.
pub fn solve<T: Real>(layout: SymmetricBand, factors: &[T], pivots: Pivots, b: &mut [T]) -> Result<(), SolveError> {
    check_diagonal(layout, factors, pivots)?;
    let is_finite = |i| T::all_finite(&factors[layout.row(i)]);
    watch_overflow(b, |b| substitute(layout, factors, pivots, b), || (0..layout.order).all(is_finite))
}

/// `solve` without its checks.
pub fn substitute<T: Real>(layout: SymmetricBand, factors: &[T], pivots: Pivots, b: &mut [T]) {
    pivots.swaps().for_each(|(k, row)| b.swap(k, row));
    T::solve_packed_lower(layout, factors, pivots.0, b);
    let mut k = 0;
    while k < b.len() {
        if pivots.ends_block(k + 1) {
            (b[k], b[k + 1]) = Block::ending_at(k + 1, layout, factors).solve(b[k], b[k + 1]);
            k += 2;
        } else {
            b[k] /= factors[layout.at(k, k)];
            k += 1;
        }
    }
    T::solve_packed_upper(layout, factors, pivots.0, b);
    pivots.swaps().rev().for_each(|(k, row)| b.swap(k, row));
}
