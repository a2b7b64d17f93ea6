//! Applying many Householder reflectors to many vectors.

use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real, Update, multiply};
use crate::linear::householder::Reflector;
use std::ops::Range;

/// Reflectors that are joined into one product.
const BLOCK: usize = 48;

fn is_blocked(rows: usize, cols: usize) -> bool {
    rows >= 2 * BLOCK && cols >= 12
}

/// The scratch that `apply` needs for a matrix of this shape.
pub fn room<T: Real>(rows: usize, cols: usize) -> usize {
    let blocks = 2 * Scratch::<T>::matrix_room(rows, BLOCK) + Scratch::<T>::matrix_room(BLOCK, cols.max(BLOCK));
    if is_blocked(rows, cols) { blocks } else { Scratch::<T>::vector_room(rows) + Scratch::<T>::vector_room(cols) }
}

/// Multiplies `x` from the left by `count` reflectors I - tau v transpose(v), in turn. `fetch` writes the v of one
/// into a column of zeros, and returns the rows that it may have touched, and tau.
pub fn apply<T: Real>(
    mut x: MatMut<T>,
    count: usize,
    fetch: impl Fn(usize, &mut [T]) -> (Range<usize>, T),
    mut scratch: Scratch<T>,
) {
    let n = x.rows();
    if !is_blocked(n, x.cols()) {
        let (v, work) = (scratch.vector(n), scratch.vector(x.cols()));
        for index in 0..count {
            v.fill(T::zero());
            let (rows, tau) = fetch(index, v);
            Reflector { v: &v[rows.clone()], tau, image: T::zero() }.apply_left(x.block_mut(rows, ..), work);
        }
        return;
    }
    let (mut v, mut y) = (scratch.matrix(n, BLOCK), scratch.matrix(n, BLOCK));
    let mut small = scratch.matrix(BLOCK, x.cols().max(BLOCK));
    for first in (0..count).step_by(BLOCK) {
        let (width, mut rows, mut taus) = (BLOCK.min(count - first), n..0, [T::zero(); BLOCK]);
        v.fill(T::zero());
        for i in 0..width {
            let (touched, tau) = fetch(first + i, v.col_mut(i));
            (rows, taus[i]) = (rows.start.min(touched.start)..rows.end.max(touched.end), tau);
        }
        // The product is I - V transpose(Y) with Y = V S, and the triangular S follows from transpose(V) V.
        let (v, mut y, mut s) =
            (v.block(rows.clone(), ..width), y.block_mut(rows.clone(), ..width), small.block_mut(..width, ..width));
        multiply(s.view_mut(), Update::Assign, v.transposed(), v.plain());
        for (i, &tau) in taus[..width].iter().enumerate() {
            let (earlier, mut rest) = s.split_cols(i);
            let (column, mut overlaps) = (rest.col_mut(0), [T::zero(); BLOCK]);
            overlaps[..i].copy_from_slice(&column[..i]);
            column.fill(T::zero());
            T::add_product(column, -tau, earlier.view(), &overlaps[..i]);
            column[i] = tau;
        }
        multiply(y.view_mut(), Update::Assign, v.plain(), s.plain());
        let (mut x, mut weights) = (x.block_mut(rows, ..), small.view_mut());
        let mut weights = weights.block_mut(..width, ..x.cols());
        multiply(weights.view_mut(), Update::Assign, y.transposed(), x.plain());
        multiply(x.view_mut(), Update::Subtract, v.plain(), weights.plain());
    }
}
