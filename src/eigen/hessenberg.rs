//! Orthogonal reduction to upper Hessenberg form.

use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real, Update, multiply};
use crate::linear::householder::Reflector;

/// Columns reduced together in a large matrix.
const PANEL: usize = 16;
/// Panels pay while more columns than this are left.
const BLOCKED_ABOVE: usize = 160;

/// The scratch that `reduce` needs for order `n`.
pub fn room<T: Real>(n: usize) -> usize {
    if n > BLOCKED_ABOVE {
        3 * Scratch::<T>::matrix_room(n, PANEL) + Scratch::<T>::matrix_room(PANEL, n)
    } else {
        2 * Scratch::<T>::vector_room(n)
    }
}

/// H = transpose(P) H P and Q = Q P for an orthogonal P that leaves the first row and column of the identity alone.
/// The entries below the subdiagonal become zero.
pub fn reduce<T: Real>(mut h: MatMut<T>, mut q: MatMut<T>, mut scratch: Scratch<T>) {
    let mut done = 0;
    while h.rows() - done > BLOCKED_ABOVE {
        reduce_panel(h.view_mut(), q.view_mut(), done, scratch.lend());
        done += PANEL;
    }
    reduce_from(h, q, done, scratch);
}

/// `reduce`, a column at a time from column `first`. H may have further columns to its right, which are reflected too.
pub fn reduce_from<T: Real>(mut h: MatMut<T>, mut q: MatMut<T>, first: usize, mut scratch: Scratch<T>) {
    let n = h.rows();
    let (v, work) = (scratch.vector(n), scratch.vector(h.cols().max(q.rows())));
    for k in first + 1..n.saturating_sub(1) {
        let p = annihilate(&mut h.col_mut(k - 1)[k..], &mut v[..n - k]);
        if p.tau != T::zero() {
            p.apply_right(h.block_mut(.., k..n), work);
            p.apply_left(h.block_mut(k.., k..), work);
            p.apply_right(q.block_mut(.., k..), work);
        }
    }
}

/// Reflects `column` onto its first entry.
fn annihilate<'a, T: Real>(column: &mut [T], v: &'a mut [T]) -> Reflector<'a, T> {
    v.copy_from_slice(column);
    let p = Reflector::annihilating(v);
    column.fill(T::zero());
    column[0] = p.image;
    p
}

/// Reduces the columns `first..first + PANEL`. The product of their reflectors is kept as I - W transpose(V), with
/// Y = H W, so that the rest of the matrix is updated by matrix products (Dongarra, Sorensen and Hammarling).
fn reduce_panel<T: Real>(mut h: MatMut<T>, mut q: MatMut<T>, first: usize, mut scratch: Scratch<T>) {
    let (n, top) = (h.rows(), first + 1);
    let (mut v, mut w, mut y) =
        (scratch.matrix(n - top, PANEL), scratch.matrix(n - top, PANEL), scratch.matrix(n, PANEL));
    let mut weights = [T::zero(); PANEL];
    for i in 0..PANEL {
        let weights = &mut weights[..i];
        let column = &mut h.col_mut(first + i)[top..];
        for j in 0..i {
            weights[j] = v[(i - 1, j)];
        }
        T::add_product(column, -T::one(), y.block(..n - top, ..i), weights);
        T::transposed_product(weights, w.block(.., ..i), column);
        T::add_product(column, -T::one(), v.block(.., ..i), weights);

        v.col_mut(i)[..i].fill(T::zero());
        let tau = annihilate(&mut column[i..], &mut v.col_mut(i)[i..]).tau;
        T::transposed_product(weights, v.block(.., ..i), v.col(i));

        let (earlier, mut new) = w.split_cols(i);
        new.col_mut(0).iter_mut().zip(v.col(i)).for_each(|(w, &v)| *w = tau * v);
        T::add_product(new.col_mut(0), -tau, earlier.view(), weights);

        let (earlier, mut new) = y.split_cols(i);
        let new = &mut new.col_mut(0)[..n - top];
        new.fill(T::zero());
        T::add_product(new, tau, h.block(top.., top + i..), &v.col(i)[i..]);
        T::add_product(new, -tau, earlier.block(..n - top, ..), weights);
    }

    let mut rest = h.block_mut(top.., first + PANEL..);
    multiply(rest.view_mut(), Update::Subtract, y.block(..n - top, ..).plain(), v.block(PANEL - 1.., ..).transposed());
    let mut projection = scratch.matrix(PANEL, rest.cols());
    multiply(projection.view_mut(), Update::Assign, w.transposed(), rest.plain());
    multiply(rest, Update::Subtract, v.plain(), projection.plain());

    for mut rows in [h.block_mut(..top, top..), q.block_mut(.., top..)] {
        let mut image = y.block_mut(..rows.rows(), ..);
        multiply(image.view_mut(), Update::Assign, rows.plain(), w.plain());
        multiply(rows.view_mut(), Update::Subtract, image.plain(), v.transposed());
    }
}
