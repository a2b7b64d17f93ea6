//! The loops of L D transpose(L) on a strip of rows of a packed triangle. The strip is held by columns, and the finished
//! rows are read where they lie. `rows` always holds the packed rows from `first` on.

use crate::simd::{Shuffle, Tile, Vector, strips};
use crate::transposition::unpack_blocks;
use crate::{MatMut, MatRef, row_start};

/// A strip starts at a multiple of this, and its columns are padded to one.
const STRIP_STEP: usize = 16;

fn check_strip<T: Copy>(strip: MatRef<T>, first: usize, rows: &[T]) {
    assert!(first.is_multiple_of(STRIP_STEP) && rows.len() == row_start(strip.cols()) - row_start(first));
    assert!(strip.rows() >= (strip.cols() - first).next_multiple_of(STRIP_STEP));
}

#[inline(always)]
pub(crate) unsafe fn unpack_strip<V: Shuffle>(strip: MatMut<V::T>, first: usize, rows: &[V::T]) {
    check_strip(strip.view(), first, rows);
    let (end, triangle) = (strip.cols(), rows.as_ptr().wrapping_sub(row_start(first)));
    let whole = strip.at(0, 0).wrapping_sub(first);
    // SAFETY: only the rows from `first` are touched, which the slice and the strip hold.
    unsafe { unpack_blocks::<V, false>(first..end, triangle, whole, strip.stride()) }
}

#[inline(always)]
pub(crate) unsafe fn pack_multipliers<V: Shuffle>(strip: MatRef<V::T>, inverses: &[V::T], rows: &mut [V::T]) {
    let first = inverses.len();
    check_strip(strip, first, rows);
    let height = strip.cols() - first;
    for top in (0..height).step_by(V::LANES) {
        for left in (0..first).step_by(V::LANES) {
            // SAFETY: the columns are padded, and every row is longer than `first`, which is whole registers.
            unsafe {
                let mut cols = [V::zero(); 16];
                for c in 0..V::LANES {
                    cols[c] = V::load(strip.at(top, left + c), V::LANES);
                }
                let (block, scale) = (V::transposed(cols), V::load(inverses.as_ptr().add(left), V::LANES));
                for r in 0..V::LANES {
                    if top + r < height {
                        let at = row_start(first + top + r) - row_start(first) + left;
                        (block[r] * scale).store(rows.as_mut_ptr().add(at), V::LANES);
                    }
                }
            }
        }
    }
}

#[inline(always)]
pub(crate) unsafe fn eliminate_in_strip<V: Vector>(mut strip: MatMut<V::T>, first: usize, rows: &[V::T], is_own: bool) {
    let end = strip.cols();
    assert!(first <= end && rows.len() == row_start(end) - row_start(first));
    let mut j = first;
    while j < end {
        let row = rows[row_start(j) - row_start(first)..].as_ptr();
        // What lies above the diagonal is not needed.
        let (top, depth) = if is_own { (((j - first) / V::LANES * V::LANES).min(strip.rows()), first) } else { (0, j) };
        macro_rules! columns {
            ($n:tt) => {{
                // SAFETY: the strip has these columns, and `rows` the rows of the same numbers.
                unsafe {
                    strips!(V, strip.rows() - top, |at, count| eliminate_tile::<_, $n>(
                        strip.block_mut(top + at..top + at + count, ..),
                        j,
                        row,
                        depth,
                        !is_own
                    ));
                }
                $n
            }};
        }
        j += match end - j {
            8.. if V::IS_ROOMY => columns!(8),
            4.. => columns!(4),
            _ => columns!(1),
        };
    }
}

/// Takes the first `depth` columns from the N that start at `j`, and with `solve` each of those from the later ones.
#[inline(always)]
unsafe fn eliminate_tile<V: Vector, const N: usize>(
    x: MatMut<V::T>,
    j: usize,
    row: *const V::T,
    depth: usize,
    solve: bool,
) {
    // SAFETY: `row` points at row j of a packed triangle that has N rows from there, and `depth` is at most j.
    unsafe {
        let (mut rests, mut rows) = ([V::zero(); N], [row; N]);
        for c in 0..N {
            rows[c] = row.add(c * j + row_start(c));
        }
        for k in 0..depth {
            let column = V::load(x.at(0, k), x.rows());
            for c in 0..N {
                rests[c] = column.neg_mul_add(V::splat(*rows[c].add(k)), rests[c]).pinned();
            }
        }
        for c in 0..N {
            (rests[c] + V::load(x.at(0, j + c), x.rows())).store(x.at(0, j + c), x.rows());
        }
        // A triangular loop over `rests` is not unrolled, and would keep them out of the registers.
        for c in 1..if solve { N } else { 0 } {
            let mut rest = V::load(x.at(0, j + c), x.rows());
            for k in j..j + c {
                rest = V::load(x.at(0, k), x.rows()).neg_mul_add(V::splat(*row.add(c * j + row_start(c) + k)), rest);
            }
            rest.store(x.at(0, j + c), x.rows());
        }
    }
}
