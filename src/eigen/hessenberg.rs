//! Unitary reduction to upper Hessenberg form.

use super::planes::{Adjoint, Planes, PlanesMut, Reflector};
use crate::base::scratch::Scratch;
use crate::base::{Real, Update};
use std::ops::Range;

/// Columns reduced together in a large matrix.
const PANEL: usize = 16;
/// Panels pay while more columns than this are left.
const BLOCKED_ABOVE: usize = 160;

/// The scratch that `reduce` needs for order `n`.
pub fn room<T: Real, const P: usize>(n: usize) -> usize {
    let panels = 3 * PlanesMut::<T, P>::room(n, PANEL) + PlanesMut::<T, P>::room(PANEL, n);
    2 * Scratch::<T>::vector_room(P * n) + if n > BLOCKED_ABOVE { panels } else { 0 }
}

/// H = adjoint(U) H U and Q = Q U for a unitary U that leaves the first row and column of the identity alone.
/// The entries below the subdiagonal become zero.
pub fn reduce<T: Real, const P: usize>(mut h: PlanesMut<T, P>, mut q: PlanesMut<T, P>, mut scratch: Scratch<T>) {
    let mut done = 0;
    while h.rows() - done > BLOCKED_ABOVE {
        reduce_panel(h.view_mut(), q.view_mut(), done, scratch.lend());
        done += PANEL;
    }
    reduce_from(h, q, done, scratch);
}

/// `reduce`, a column at a time from column `first`. H may have further columns to its right, which are reflected too.
pub fn reduce_from<T: Real, const P: usize>(
    mut h: PlanesMut<T, P>,
    mut q: PlanesMut<T, P>,
    first: usize,
    mut scratch: Scratch<T>,
) {
    let n = h.rows();
    let (v, work) = (scratch.vector(P * n), scratch.vector(P * h.cols().max(q.rows())));
    for k in first + 1..n.saturating_sub(1) {
        let p = annihilate(h.block_mut(k.., k - 1..k), v);
        if p.tau != T::zero() {
            p.apply_right(h.block_mut(.., k..n), work);
            p.apply_left(h.block_mut(k.., k..), work);
            p.apply_right(q.block_mut(.., k..), work);
        }
    }
}

/// Reflects `column` onto its first entry.
#[inline]
fn annihilate<'a, T: Real, const P: usize>(mut column: PlanesMut<T, P>, v: &'a mut [T]) -> Reflector<'a, T, P> {
    let v = &mut v[..P * column.rows()];
    Planes::column(v).copy_from(column.view());
    let p = Reflector::annihilating(v);
    column.clear();
    column.set(0, 0, p.image);
    p
}

/// Reduces the columns `first..first + PANEL`. The product of their reflectors is kept as I - W adjoint(V), with
/// Y = H W, so that the rest of the matrix is updated by matrix products (Dongarra, Sorensen and Hammarling).
fn reduce_panel<T: Real, const P: usize>(
    mut h: PlanesMut<T, P>,
    mut q: PlanesMut<T, P>,
    first: usize,
    mut scratch: Scratch<T>,
) {
    let (n, top) = (h.rows(), first + 1);
    let [mut v, mut w, mut y] = [n - top, n - top, n].map(|rows| PlanesMut::<T, P>::new(rows, PANEL, &mut scratch));
    let (work, mut weights) = (scratch.vector(P * n), [T::zero(); 2 * PANEL]);
    v.clear();
    for i in 0..PANEL {
        let mut weights = Planes::column(&mut weights[..P * i]);
        let mut column = h.block_mut(top.., first + i..=first + i);
        (0..i).for_each(|j| weights.set(j, 0, v.get(i - 1, j).conj()));
        column.add_product(-T::one(), y.block(..n - top, ..i), weights.view());
        weights.set_adjoint_product(w.block(.., ..i), column.view());
        column.add_product(-T::one(), v.block(.., ..i), weights.view());

        let p = annihilate(column.block_mut(i.., ..), work);
        v.block_mut(i.., i..=i).copy_from(p.v.view());
        weights.set_adjoint_product(v.block(i.., ..i), p.v.view());

        let (earlier, mut new) = w.split_off_col(i);
        new.copy_from(v.block(.., i..=i));
        new.add_product(-T::one(), earlier, weights.view());
        new.scale(p.tau.into());

        let mut y = y.block_mut(..n - top, ..);
        let (earlier, mut new) = y.split_off_col(i);
        new.clear();
        // In strips that stay in the cache from one of their real products to the next.
        for Range { start, end } in super::pieces(0..n - top - i, PANEL) {
            new.add_product(p.tau, h.block(top.., top + i + start..top + i + end), p.v.block(start..end, ..));
        }
        new.add_product(-p.tau, earlier, weights.view());
    }

    let mut rest = h.block_mut(top.., first + PANEL..);
    rest.multiply(Update::Subtract, y.block(..n - top, ..), v.block(PANEL - 1.., ..), Adjoint::Right);
    let mut projection = Planes::new(PANEL, rest.cols(), &mut scratch);
    projection.multiply(Update::Assign, w.view(), rest.view(), Adjoint::Left);
    rest.multiply(Update::Subtract, v.view(), projection.view(), Adjoint::Neither);

    for mut rows in [h.block_mut(..top, top..), q.block_mut(.., top..)] {
        let mut image = y.block_mut(..rows.rows(), ..);
        image.multiply(Update::Assign, rows.view(), w.view(), Adjoint::Neither);
        rows.multiply(Update::Subtract, image.view(), v.view(), Adjoint::Right);
    }
}
