//! Moves between rows and columns, a square block of registers at a time.

use crate::simd::{Shuffle, lane_numbers};
use crate::{Element, MatMut, MatRef, row_start};
use std::ops::Range;

#[inline(always)]
pub(crate) unsafe fn transpose<V: Shuffle>(to: MatMut<V::T>, from: MatRef<V::T>) {
    assert_eq!((to.rows(), to.cols()), (from.cols(), from.rows()));
    for top in (0..to.rows()).step_by(V::LANES) {
        for left in (0..to.cols()).step_by(V::LANES) {
            let (rows, cols) = (V::LANES.min(to.rows() - top), V::LANES.min(to.cols() - left));
            // SAFETY: the block lies within both matrices.
            unsafe {
                let mut block = [V::zero(); 16];
                for i in 0..V::LANES {
                    if i < rows {
                        block[i] = V::load(from.at(left, top + i), cols);
                    }
                }
                let block = V::transposed(block);
                for j in 0..V::LANES {
                    if j < cols {
                        block[j].store(to.at(top, left + j), rows);
                    }
                }
            }
        }
    }
}

#[inline(always)]
pub(crate) unsafe fn unpack_triangle<V: Shuffle>(packed: &[V::T], a: MatMut<V::T>) {
    assert!(packed.len() == row_start(a.cols()) && a.rows() >= a.cols().next_multiple_of(V::LANES));
    // SAFETY: the shapes agree.
    unsafe { unpack_blocks::<V, false>(0..a.cols(), packed.as_ptr(), a.at(0, 0), a.stride()) }
}

/// Writes some rows of the lower triangle, or with `MIRRORED` the whole matrix, to columns that are padded to whole
/// registers.
#[inline(always)]
pub(crate) unsafe fn unpack_blocks<V: Shuffle, const MIRRORED: bool>(
    rows: Range<usize>,
    packed: *const V::T,
    a: *mut V::T,
    stride: usize,
) {
    let n = rows.end;
    for top in rows.step_by(V::LANES) {
        for left in (0..top + 1).step_by(V::LANES) {
            // SAFETY: rows and columns stay below n, and each row is read up to the diagonal.
            unsafe {
                let mut rows = [V::zero(); 16];
                for r in 0..V::LANES {
                    if top + r < n {
                        rows[r] =
                            V::load(packed.wrapping_add(row_start(top + r) + left), V::LANES.min(top + r + 1 - left));
                        if MIRRORED && left < top {
                            rows[r].store(a.add(left + (top + r) * stride), V::LANES);
                        }
                    }
                }
                let mut cols = V::transposed(rows);
                for c in 0..V::LANES {
                    if MIRRORED && left == top {
                        cols[c] = lane_numbers::<V>().select_greater(V::splat(V::T::of(c as f64)), cols[c], rows[c]);
                    }
                    if left + c < n {
                        cols[c].store(a.wrapping_add(top + (left + c) * stride), V::LANES);
                    }
                }
            }
        }
    }
}

/// The inverse of `unpack_blocks`, for the lower triangle.
#[inline(always)]
pub(crate) unsafe fn pack_blocks<V: Shuffle>(n: usize, a: *const V::T, stride: usize, packed: *mut V::T) {
    for top in (0..n).step_by(V::LANES) {
        for left in (0..top + 1).step_by(V::LANES) {
            // SAFETY: as in `unpack_blocks`.
            unsafe {
                let mut cols = [V::zero(); 16];
                for c in 0..V::LANES {
                    cols[c] = V::load(a.add(top + (left + c).min(n - 1) * stride), V::LANES);
                }
                let rows = V::transposed(cols);
                for r in 0..V::LANES {
                    if top + r < n {
                        rows[r].store(packed.add(row_start(top + r) + left), V::LANES.min(top + r + 1 - left));
                    }
                }
            }
        }
    }
}
