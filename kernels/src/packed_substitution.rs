//! Triangular solves with factors that are packed by rows.

use crate::simd::{Vector, vectors};
use crate::{Element, Int, SymmetricBand};
use std::ops::Range;

/// Rows of a substitution that are taken together.
const GROUP: usize = 4;

/// The columns that the group of rows from `k` has in common, if they are enough for vectors.
#[inline(always)]
fn shared_columns(band: SymmetricBand, k: usize) -> Option<Range<usize>> {
    let first = band.first(k + GROUP - 1);
    (k + GROUP <= band.order && k >= first + 2 * GROUP).then(|| first..k - 1)
}

/// The end of the multipliers in row `i`: a block keeps an entry of D beside the diagonal.
#[inline(always)]
fn row_end(blocks: &[Int], i: usize) -> usize {
    i.saturating_sub(usize::from(blocks.get(i).is_some_and(|&mark| mark < 0)))
}

#[inline(always)]
pub(crate) unsafe fn solve_packed_lower<V: Vector>(band: SymmetricBand, l: &[V::T], blocks: &[Int], b: &mut [V::T]) {
    assert!(band.width < b.len() && band.order == b.len() && l.len() == band.entries());
    let (l, b) = (l.as_ptr(), b.as_mut_ptr());
    // SAFETY: each row is read within its band.
    unsafe {
        for k in (0..band.order).step_by(GROUP) {
            let Some(shared) = shared_columns(band, k) else {
                for i in k..band.order.min(k + GROUP) {
                    *b.add(i) = less_dot::<V>(*b.add(i), l.add(band.at(i, 0)), b, band.first(i)..row_end(blocks, i));
                }
                continue;
            };
            let rows: [_; GROUP] = std::array::from_fn(|r| l.add(band.at(k + r, 0)));
            let mut sums = [V::zero(); GROUP];
            vectors!(V, shared.len(), |at, count| {
                let x = V::load(b.add(shared.start + at), count);
                for r in 0..GROUP {
                    sums[r] = V::load(rows[r].add(shared.start + at), count).mul_add(x, sums[r]);
                }
            });
            for r in 0..GROUP {
                let i = k + r;
                let rest = less_dot::<V>(*b.add(i), rows[r], b, band.first(i)..shared.start) - sums[r].sum_of_lanes();
                *b.add(i) = less_dot::<V>(rest, rows[r], b, shared.end..row_end(blocks, i));
            }
        }
    }
}

#[inline(always)]
unsafe fn less_dot<V: Vector>(mut rest: V::T, row: *const V::T, x: *const V::T, columns: Range<usize>) -> V::T {
    for j in columns {
        // SAFETY: the caller vouches for the columns.
        rest = unsafe { V::less_product(rest, *row.add(j), *x.add(j)) };
    }
    rest
}

#[inline(always)]
pub(crate) unsafe fn solve_packed_upper<V: Vector>(band: SymmetricBand, l: &[V::T], blocks: &[Int], b: &mut [V::T]) {
    assert!(band.width < b.len() && band.order == b.len() && l.len() == band.entries());
    let (l, b) = (l.as_ptr(), b.as_mut_ptr());
    // SAFETY: each row is read within its band.
    unsafe {
        for k in (0..band.order).step_by(GROUP).rev() {
            let Some(shared) = shared_columns(band, k) else {
                for i in (k..band.order.min(k + GROUP)).rev() {
                    take_row::<V>(b, l.add(band.at(i, 0)), *b.add(i), band.first(i)..row_end(blocks, i));
                }
                continue;
            };
            let rows: [_; GROUP] = std::array::from_fn(|r| l.add(band.at(k + r, 0)));
            let mut x = [V::T::of(0.0); GROUP];
            for r in (0..GROUP).rev() {
                x[r] = *b.add(k + r);
                take_row::<V>(b, rows[r], x[r], shared.end..row_end(blocks, k + r));
                take_row::<V>(b, rows[r], x[r], band.first(k + r)..shared.start);
            }
            vectors!(V, shared.len(), |at, count| {
                let mut rest = V::load(b.add(shared.start + at), count);
                for r in 0..GROUP {
                    rest = V::load(rows[r].add(shared.start + at), count).neg_mul_add(V::splat(x[r]), rest);
                }
                rest.store(b.add(shared.start + at), count)
            });
        }
    }
}

/// Runs backwards, since the last column is needed first.
#[inline(always)]
unsafe fn take_row<V: Vector>(b: *mut V::T, row: *const V::T, x: V::T, columns: Range<usize>) {
    for j in columns.rev() {
        // SAFETY: the caller vouches for the columns. The store is volatile to keep the short loop scalar.
        unsafe { b.add(j).write_volatile(V::less_product(*b.add(j), *row.add(j), x)) };
    }
}
