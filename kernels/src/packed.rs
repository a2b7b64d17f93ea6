//! Symmetric matrices whose lower band is packed by rows, and the factors that take their place.

use crate::simd::{Tile, Vector, strips, vectors};
use crate::{Element, Int, MatMut};
use num_traits::Float;
use std::ops::Range;

/// The layout of a symmetric band matrix. A full triangle is the band of width `order - 1`.
#[derive(Clone, Copy)]
pub struct SymmetricBand {
    pub order: usize,
    /// The number of diagonals below the main one, which is less than the order.
    pub width: usize,
    /// The width that the rows have room for, which may be greater.
    room: usize,
}

impl SymmetricBand {
    #[inline(always)]
    pub fn full(order: usize) -> Self {
        Self::new(order, order - 1)
    }

    #[inline(always)]
    pub fn new(order: usize, width: usize) -> Self {
        Self { order, width, room: width }
    }

    #[inline(always)]
    pub fn is_full(self) -> bool {
        self.width + 1 == self.order
    }

    /// The same places, without the diagonals beyond `width`.
    #[inline(always)]
    pub fn narrowed(self, width: usize) -> Self {
        Self { width: width.min(self.width), ..self }
    }

    /// The first column that row `i` stores.
    #[inline(always)]
    pub fn first(self, i: usize) -> usize {
        i.saturating_sub(self.width)
    }

    /// The place of entry (i, j).
    #[inline(always)]
    pub fn at(self, i: usize, j: usize) -> usize {
        let short_rows = i.min(self.room);
        short_rows * (short_rows + 1) / 2 + (i - short_rows) * self.room + j
    }

    /// The places of row `i`, which ends on the diagonal.
    #[inline(always)]
    pub fn row(self, i: usize) -> Range<usize> {
        self.at(i, self.first(i))..self.at(i, i) + 1
    }

    /// The entries on the diagonal.
    #[inline(always)]
    pub fn diagonal<T: Copy>(self, packed: &[T]) -> impl Iterator<Item = T> {
        let mut end = 0;
        (0..self.order).map(move |i| {
            end += i.min(self.room) + 1;
            packed[end - 1]
        })
    }

    #[inline(always)]
    pub fn entries(self) -> usize {
        self.row(self.order - 1).end
    }
}

/// The most columns that `factor_symmetric_panel` takes.
pub const SYMMETRIC_PANEL_WIDTH: usize = 32;

#[inline(always)]
pub(crate) unsafe fn factor_symmetric_panel<V: Vector>(a: MatMut<V::T>, inverses: &mut [V::T]) {
    let (m, n) = (a.rows(), a.cols());
    assert!(n <= SYMMETRIC_PANEL_WIDTH && n <= m && inverses.len() == n);
    // SAFETY: rows stay below m and columns below n.
    unsafe {
        for k in 0..n {
            // Whole vectors are stored, so that the next column need not wait to load them.
            let top = k / V::LANES * V::LANES;
            strips!(V, m - top, |at, count| reduce_strip::<_>(&a, top + at, count, &inverses[..k]));
            inverses[k] = (*a.at(k, k)).recip();
        }
        for k in 0..n {
            for j in 0..k {
                *a.at(j, k) = *a.at(k, j) * inverses[j];
            }
        }
    }
}

/// Takes the finished columns, one for each inverse pivot, from `count` rows of the next.
#[inline(always)]
unsafe fn reduce_strip<V: Vector>(a: &MatMut<V::T>, top: usize, count: usize, inverses: &[V::T]) {
    let k = inverses.len();
    // SAFETY: the rows, row k and the columns up to k lie within A.
    unsafe {
        let mut x = V::load(a.at(top, k), count);
        for (j, &inverse) in inverses.iter().enumerate() {
            x = V::load(a.at(top, j), count).neg_mul_add(V::splat(*a.at(k, j) * inverse), x);
        }
        x.store(a.at(top, k), count);
    }
}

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
