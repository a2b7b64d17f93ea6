//! Symmetric matrices: moving between packed and square storage, and updating one triangle.

use crate::base::{MatMut, MatRef, Real, Update, multiply};
use kernels::{Factor, SymmetricBand};
use std::ops::Range;

/// Rows that are transposed together, so that each cache line is visited once.
const TILE: usize = 8;

/// Copies the lower band of `a` to the upper one.
pub fn mirror_lower<T: Real>(mut a: MatMut<T>, width: usize) {
    for i in 0..a.rows() {
        let (left, mut right) = a.split_cols(i);
        for j in i.saturating_sub(width)..i {
            right[(j, 0)] = left[(i, j)];
        }
    }
}

/// Packs the upper band of `a`, whose columns are the rows of the lower one.
pub fn pack_upper<T: Real>(a: MatRef<T>, layout: SymmetricBand, packed: &mut [T]) {
    for i in 0..layout.order {
        packed[layout.row(i)].copy_from_slice(&a.col(i)[layout.first(i)..=i]);
    }
}

/// Fills all of `a`.
pub fn unpack<T: Real>(layout: SymmetricBand, packed: &[T], mut a: MatMut<T>) {
    for i in 0..layout.order {
        let column = a.col_mut(i);
        column[layout.first(i)..=i].copy_from_slice(&packed[layout.row(i)]);
        if !layout.is_full() {
            column[..layout.first(i)].fill(T::zero());
            column[i + 1..].fill(T::zero());
        }
    }
    unpack_lower(layout, packed, 0..layout.order, 0, a);
}

/// Copies the band within some rows to the lower triangle of `a`, whose first row and column have the number `origin`.
pub fn unpack_lower<T: Real>(layout: SymmetricBand, packed: &[T], rows: Range<usize>, origin: usize, mut a: MatMut<T>) {
    for top in rows.clone().step_by(TILE) {
        let bottom = rows.end.min(top + TILE);
        let shared = if bottom - top == TILE { layout.first(bottom - 1).min(top)..top } else { top..top };
        if !shared.is_empty() {
            let sources: [_; TILE] =
                std::array::from_fn(|r| &packed[layout.at(top + r, shared.start)..][..shared.len()]);
            for j in 0..shared.len() {
                let column = &mut a.col_mut(shared.start + j - origin)[top - origin..][..TILE];
                (0..TILE).for_each(|r| column[r] = sources[r][j]);
            }
        }
        for i in top..bottom {
            let (row, first) = (&packed[layout.at(i, 0)..], layout.first(i));
            for columns in [first..shared.start, shared.end.max(first)..i + 1] {
                columns.for_each(|j| a[(i - origin, j - origin)] = row[j]);
            }
        }
    }
}

/// Copies a band to one of another width, dropping diagonals or adding zero ones.
pub fn repack<T: Real>(from: SymmetricBand, source: &[T], to: SymmetricBand, result: &mut [T]) {
    for i in 0..from.order {
        let first = from.first(i).max(to.first(i));
        let (outside, inside) = result[to.row(i)].split_at_mut(first - to.first(i));
        outside.fill(T::zero());
        inside.copy_from_slice(&source[from.at(i, first)..=from.at(i, i)]);
    }
}

/// `repack` within one array, which is long enough for either band.
pub fn repack_in_place<T: Real>(from: SymmetricBand, to: SymmetricBand, entries: &mut [T]) {
    for k in 0..from.order {
        let i = if to.width > from.width { from.order - 1 - k } else { k };
        let first = from.first(i).max(to.first(i));
        entries.copy_within(from.at(i, first)..=from.at(i, i), to.at(i, first));
        entries[to.row(i).start..to.at(i, first)].fill(T::zero());
    }
}

/// C -= A B on and below the diagonal of a C that is not wide. Entries above it may change too.
pub fn subtract_lower<T: Real>(mut c: MatMut<T>, a: MatRef<T>, b: Factor<T>) {
    let n = c.cols();
    if n <= 16 {
        return multiply(c, Update::Subtract, a.plain(), b);
    }
    if c.rows() > 2 * n || (n >= 128 && c.rows() > n + 16) {
        let square = n.next_multiple_of(16).min(c.rows());
        multiply(c.block_mut(square.., ..), Update::Subtract, a.block(square.., ..).plain(), b);
        return subtract_lower(c.block_mut(..square, ..), a.block(..square, ..), b);
    }
    let k = (n / 2).next_multiple_of(16);
    subtract_lower(c.block_mut(.., ..k), a, b.cols(..k));
    subtract_lower(c.block_mut(k.., k..), a.block(k.., ..), b.cols(k..));
}

/// Fills `rows` with whole rows of a packed triangle, from row `top` on.
pub fn unpack_rows<T: Real>(layout: SymmetricBand, packed: &[T], top: usize, mut rows: MatMut<T>) {
    for j in 0..layout.order {
        for (entry, i) in rows.col_mut(j).iter_mut().zip(top..) {
            *entry = packed[layout.at(j.max(i), j.min(i))];
        }
    }
}
