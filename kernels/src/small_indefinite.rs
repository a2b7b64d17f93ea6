//! Bunch and Kaufman's algorithm A for small packed matrices, on a square copy whose rows are never moved.

use crate::pivots::divisor;
use crate::simd::{Shuffle, Tile, Vector, lane_numbers};
use crate::small::{RowOrder, SMALL_ORDER, Square, by_height, without_row, worthwhile};
use crate::transposition::unpack_blocks;
use crate::{Element, Int, row_start};
use num_traits::{Float, Zero};

/// Whether the diagonal entry may be a pivot, given the largest entry below it and the largest in that entry's row.
#[inline(always)]
pub fn is_large_enough<T: Element>(diagonal: T, alpha: T, below: T, across: T) -> bool {
    diagonal != T::zero() && diagonal.abs() >= alpha * below * (below / across)
}

/// What a factorisation saw of its cancellation.
pub struct BlockPivotBounds<T> {
    /// The least magnitude of a pivot, or of the off-diagonal entry of a block.
    pub least_pivot: T,
    /// A bound on the products that were subtracted; NaN if the factors are not finite.
    pub largest_product: T,
}

#[inline(always)]
pub(crate) unsafe fn factor_small_indefinite<V: Shuffle>(
    packed: &mut [V::T],
    alpha: V::T,
    list: &mut [Int],
) -> Option<BlockPivotBounds<V::T>> {
    let n = list.len();
    assert!(n <= SMALL_ORDER && packed.len() == row_start(n));
    let (mut a, mut scaled, mut unit) = (Square::new(), Square::new(), Square::new());
    let columns = Columns { a: a.start(), scaled: scaled.start(), unit: unit.start() };
    // SAFETY: the columns of the copy are padded to whole registers, as is the vector chosen.
    unsafe {
        unpack_blocks::<V, true>(0..n, packed.as_ptr(), columns.a, SMALL_ORDER);
        by_height!(n, worthwhile::<V>(SMALL_ORDER), eliminate(columns, packed.as_mut_ptr(), alpha, list))
    }
}

/// The columns of A, of M D and of M, `SMALL_ORDER` apart.
#[derive(Clone, Copy)]
struct Columns<T> {
    a: *mut T,
    scaled: *mut T,
    unit: *mut T,
}

impl<T: Element> Columns<T> {
    /// Forms column `j` of the matrix that is left at step `k`, and stores it as column `slot` of M D.
    #[inline(always)]
    unsafe fn reduced<V: Vector<T = T>>(self, j: usize, k: usize, slot: usize) -> V {
        // SAFETY: the columns before k are finished.
        unsafe {
            let mut x = V::load(self.a.add(j * SMALL_ORDER), V::LANES);
            for at in (0..k).map(|p| p * SMALL_ORDER) {
                x = V::load(self.scaled.add(at), V::LANES).neg_mul_add(V::splat(*self.unit.add(at + j)), x);
            }
            x.store(self.scaled.add(slot * SMALL_ORDER), V::LANES);
            x
        }
    }

    /// Copies the first `count` multipliers of a row, and returns the place after them.
    #[inline(always)]
    unsafe fn copy_row(self, row: usize, count: usize, to: *mut T) -> *mut T {
        // SAFETY: those columns are finished. The store is volatile to keep the short loop scalar.
        unsafe {
            (0..count).for_each(|p| to.add(p).write_volatile(*self.unit.add(row + p * SMALL_ORDER)));
            to.add(count)
        }
    }
}

#[inline(always)]
unsafe fn quotient<V: Vector>(x: V, pivot: V::T) -> V {
    let inverse = pivot.recip();
    // SAFETY: a vector exists, so the processor has its instructions.
    unsafe { if inverse.is_normal() { x * V::splat(inverse) } else { x / V::splat(divisor(pivot)) } }
}

/// The lanes of `x` in which `waiting` is positive, and zeros.
#[inline(always)]
unsafe fn among<V: Vector>(waiting: V, x: V) -> V {
    // SAFETY: a vector exists, so the processor has its instructions.
    unsafe { waiting.select_greater(V::zero(), x, V::zero()) }
}

/// Of the rows whose bits are set, the one that stands first.
#[inline(always)]
fn first_in_order(order: &RowOrder, mut rows: u64) -> usize {
    let mut first = rows.trailing_zeros() as usize;
    while rows & (rows - 1) != 0 {
        rows &= rows - 1;
        first = std::cmp::min_by_key(first, rows.trailing_zeros() as usize, |&row| order.place_of(row));
    }
    first
}

#[inline(always)]
unsafe fn eliminate<V: Vector>(
    columns: Columns<V::T>,
    packed: *mut V::T,
    alpha: V::T,
    list: &mut [Int],
) -> Option<BlockPivotBounds<V::T>> {
    let (n, zero, mut order) = (list.len(), V::T::zero(), RowOrder::new());
    // SAFETY: a partner is chosen among the rows that wait, so rows and steps stay below n, whatever the numbers.
    unsafe {
        let candidate = |row: usize, slot: usize| *columns.scaled.add(row + slot * SMALL_ORDER);
        let mut waiting = V::splat(V::T::of(f64::from(n as u8))) - lane_numbers::<V>();
        let (mut least_pivot, mut largest_scaled, mut poison) = (V::T::infinity(), zero, zero);
        let (mut largest_unit, mut lane_poison, mut k) = (V::zero(), V::zero(), 0);
        macro_rules! finish_column {
            ($multipliers:expr) => {
                $multipliers.store(columns.unit.add(k * SMALL_ORDER), V::LANES);
                largest_unit = largest_unit.max($multipliers.abs());
                lane_poison = $multipliers.mul_add(V::zero(), lane_poison);
                k += 1;
            };
        }
        while k < n {
            let mut row = order.row_at(k);
            let mut others = without_row(waiting, row, 1);
            let mut x = among(others, columns.reduced::<V>(row, k, k));
            let (mut pivot, below) = (candidate(row, k), x.abs().max_of_lanes());
            (list[k], largest_scaled) = (k as Int + 1, largest_scaled.larger(below));
            let largest_rows = !V::splat(below).greater_bits(x.abs()) & others.greater_bits(V::zero());
            if pivot.abs() < alpha * below && largest_rows != 0 {
                let partner = first_in_order(&order, largest_rows);
                let (y, rest) = (columns.reduced::<V>(partner, k, k + 1), without_row(others, partner, 1));
                let (other, across) = (candidate(partner, k + 1), among(rest, y).abs().max_of_lanes().larger(below));
                largest_scaled = largest_scaled.larger(across);
                if !is_large_enough(pivot, alpha, below, across) {
                    if other.abs() <= alpha * across {
                        // The block is solved by elimination from its off-diagonal entry, which is the larger.
                        let (beside, x, y) = (candidate(partner, k), among(rest, x), among(rest, y));
                        let ratio = pivot / beside;
                        let last_pivot = (beside - ratio * other).finite_or_nan();
                        let second = quotient(y.neg_mul_add(V::splat(ratio), x), last_pivot);
                        let first = quotient(second.neg_mul_add(V::splat(other), y), beside);
                        list[k + 1] = -order.bring(partner, k + 1);
                        *columns.copy_row(row, k, packed.add(row_start(k))) = pivot;
                        columns
                            .copy_row(partner, k, packed.add(row_start(k + 1)))
                            .cast::<[V::T; 2]>()
                            .write([beside, other]);
                        finish_column!(first);
                        finish_column!(second);
                        (waiting, least_pivot) = (rest, least_pivot.smaller(below));
                        poison += zero * last_pivot;
                        continue;
                    }
                    y.store(columns.scaled.add(k * SMALL_ORDER), V::LANES);
                    (list[k], row, pivot) = (order.bring(partner, k), partner, other);
                    others = without_row(waiting, row, 1);
                    x = among(others, y);
                }
            }
            let multipliers = quotient(x, pivot);
            *columns.copy_row(row, k, packed.add(row_start(k))) = pivot;
            finish_column!(multipliers);
            (waiting, least_pivot, poison) = (others, least_pivot.smaller(pivot.abs()), poison + zero * pivot);
        }
        let largest_product = largest_scaled * largest_unit.max_of_lanes() + (poison + lane_poison.sum_of_lanes());
        Some(BlockPivotBounds { least_pivot, largest_product })
    }
}
