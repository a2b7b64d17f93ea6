//! Division from the right by a small triangular matrix, a strip of rows at a time.

use crate::simd::{Tile, Vector, strips};
use crate::{Element, MatMut, MatRef};
use num_traits::Float;

/// One of Crout's two factors, which share a square.
#[derive(Clone, Copy, PartialEq)]
pub enum Triangle {
    Lower,
    UnitUpper,
}

/// The largest order that `divide_small` takes.
pub const SMALL_TRIANGLE: usize = 32;
/// Columns found together.
const GROUP: usize = 4;

#[inline(always)]
pub(crate) unsafe fn divide_small<V: Vector>(mut b: MatMut<V::T>, t: MatRef<V::T>, triangle: Triangle) {
    let n = b.cols();
    assert!(n <= SMALL_TRIANGLE && t.rows() == n && t.cols() == n);
    let mut inverses = [V::T::of(1.0); SMALL_TRIANGLE];
    // A lower triangle is an upper one when rows and columns are counted from the end.
    let (start, step) = if triangle == Triangle::Lower { (n.saturating_sub(1), -1) } else { (0, 1) };
    if triangle == Triangle::Lower {
        for k in 0..n {
            inverses[k] = t[(n - 1 - k, n - 1 - k)].recip();
        }
    }
    let t = (t.at(start, start).cast_const(), step, step * t.stride() as isize);
    // SAFETY: the shapes agree.
    unsafe {
        strips!(V, b.rows(), |at, count| divide_strip::<_>(b.block_mut(at..at + count, ..), start, t, &inverses[..n]));
    }
}

/// The first entry of the triangle, and the steps to the next row and the next column.
type Walk<T> = (*const T, isize, isize);

#[inline(always)]
unsafe fn divide_strip<V: Vector>(b: MatMut<V::T>, start: usize, t: Walk<V::T>, inverses: &[V::T]) {
    let (columns, odd) = ((b.at(0, start), t.1 * b.stride() as isize), inverses.len() % GROUP);
    // SAFETY: each group lies within the columns.
    unsafe {
        for k in 0..odd {
            divide_columns::<V, 1>(columns, b.rows(), t, inverses, k);
        }
        for k in (odd..inverses.len()).step_by(GROUP) {
            divide_columns::<V, GROUP>(columns, b.rows(), t, inverses, k);
        }
    }
}

#[inline(always)]
unsafe fn divide_columns<V: Vector, const N: usize>(
    (b, stride): (*mut V::T, isize),
    count: usize,
    (t, down, across): Walk<V::T>,
    inverses: &[V::T],
    k: usize,
) {
    // SAFETY: B and the triangle have the columns up to `k + N`.
    unsafe {
        let column = |j: usize| b.offset(j as isize * stride);
        let entry = |i: usize, j: usize| *t.offset(i as isize * down + j as isize * across);
        let mut x = [V::zero(); N];
        for c in 0..N {
            x[c] = V::load(column(k + c), count);
        }
        for j in 0..k {
            let known = V::load(column(j), count);
            for c in 0..N {
                x[c] = known.neg_mul_add(V::splat(entry(j, k + c)), x[c]).pinned();
            }
        }
        for c in 0..N {
            for j in 0..c {
                x[c] = x[j].neg_mul_add(V::splat(entry(k + j, k + c)), x[c]);
            }
            x[c] = x[c] * V::splat(inverses[k + c]);
            x[c].store(column(k + c), count);
        }
    }
}
