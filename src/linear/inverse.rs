//! Inverses from triangular factors. The identity is divided from the right, so that vectors run down its columns.

use super::failure::SolveError;
use super::field::Field;
use super::interchanges::Interchanges;
use super::{field, lu, short, symmetric};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, OutOfMemory, Real};
use kernels::{SMALL_ORDER, SMALL_TRIANGLE, SymmetricBand, Triangle};
use std::array::from_fn;

/// B = B inverse(T).
fn divide<X: Field>(mut b: MatMut<X>, t: MatRef<X>, triangle: Triangle) {
    if b.cols() <= SMALL_TRIANGLE {
        return X::divide_by_small(b, t, triangle);
    }
    let k = (b.cols() / 2).next_multiple_of(8);
    let (mut left, mut right) = b.split_cols(k);
    if triangle == Triangle::UnitUpper {
        divide(left.view_mut(), t.block(..k, ..k), triangle);
        X::subtract_product(right.view_mut(), left.view(), t.block(..k, k..));
        divide(right, t.block(k.., k..), triangle);
    } else {
        divide(right.view_mut(), t.block(k.., k..), triangle);
        X::subtract_product(left.view_mut(), right.view(), t.block(k.., ..k));
        divide(left, t.block(..k, ..k), triangle);
    }
}

/// Rows of a triangular inverse that are found together: few enough to skip most zeros, and whole strips.
fn rows_at_once<T>(n: usize) -> usize {
    n.div_ceil(8).next_multiple_of(kernels::widest_strip::<T>())
}

/// Up to this order, Crout's factors are inverted in a square copy, whose columns are aligned.
const COPIED: usize = 320;
/// Columns of L that are set aside together when working in place.
const PANEL: usize = 160;

/// Replaces Crout's factors by inverse(U) inverse(L) P.
pub fn invert_general<X: Field>(mut factors: MatMut<X>, rows: Interchanges) -> Result<(), SolveError> {
    lu::check_diagonal(factors.view())?;
    match (X::PARTS, factors.rows()) {
        (1, 2) => invert_tiny::<X, 2>(factors.view_mut()),
        (1, 3) => invert_tiny::<X, 3>(factors.view_mut()),
        (1, 4) => invert_tiny::<X, 4>(factors.view_mut()),
        (_, ..=COPIED) => invert_in_a_copy(factors.view_mut()),
        _ => invert_in_place(factors.view_mut()),
    }?;
    rows.pairs().rev().for_each(|(k, row)| factors.swap_cols(k, row));
    Ok(())
}

/// Tells overflow from NaN or infinity that was given.
fn judge(is_finite: bool, was_finite: impl FnOnce() -> bool) -> Result<(), SolveError> {
    if !is_finite && was_finite() { Err(SolveError::Overflow) } else { Ok(()) }
}

/// Unrolled, for real entries.
fn invert_tiny<X: Field, const N: usize>(mut factors: MatMut<X>) -> Result<(), SolveError> {
    assert!(factors.rows() == N && factors.cols() == N);
    let mut x: [[X; N]; N] = from_fn(|j| from_fn(|i| if i == j { X::one() } else { X::zero() }));
    for k in 0..N {
        x[k] = from_fn(|i| (i..k).fold(x[k][i], |rest, j| rest - x[j][i] * factors[(j, k)]));
    }
    for k in (0..N).rev() {
        x[k] = from_fn(|i| (k + 1..N).fold(x[k][i], |rest, j| rest - x[j][i] * factors[(j, k)]) / factors[(k, k)]);
    }
    judge(x.as_flattened().iter().all(|x| x.has_finite_parts()), || field::is_finite(factors.view()))?;
    (0..N).for_each(|j| factors.col_mut(j).copy_from_slice(&x[j]));
    Ok(())
}

/// Its rows are rounded up to whole cache lines.
fn padded_matrix<'a, X: Field>(rows: usize, cols: usize, scratch: &mut Scratch<'a, X::Real>) -> MatMut<'a, X> {
    let stride = Scratch::<X::Real>::matrix_room(X::PARTS * rows, 1);
    let rows = Scratch::<X::Real>::vector_room(X::PARTS * rows) / X::PARTS;
    MatMut::from_slice(X::from_parts_mut(scratch.vector(stride * cols)), rows, cols, stride / X::PARTS)
}

fn invert_in_a_copy<X: Field>(mut factors: MatMut<X>) -> Result<(), SolveError> {
    let (n, height) = (factors.rows(), rows_at_once::<X>(factors.rows()));
    Scratch::with(Scratch::<X::Real>::matrix_room(X::PARTS * n, n), |mut scratch| {
        let mut x = padded_matrix(n, n, &mut scratch);
        (0..n).for_each(|k| x[(k, k)] = X::one());
        for top in (0..n).step_by(height) {
            let bottom = x.rows().min(top + height);
            divide(x.block_mut(top..bottom, top..), factors.block(top.., top..), Triangle::UnitUpper);
        }
        divide(x.view_mut(), factors.view(), Triangle::Lower);
        judge(field::is_finite(x.view()), || field::is_finite(factors.view()))?;
        factors.copy_from(x.block(..n, ..));
        Ok(())
    })?
}

fn invert_in_place<X: Field>(mut factors: MatMut<X>) -> Result<(), SolveError> {
    let (n, was_finite, room) = (factors.rows(), field::is_finite(factors.view()), Scratch::<X::Real>::matrix_room);
    let height = rows_at_once::<X>(n.min(7 * PANEL));
    Scratch::with(room(X::PARTS * n, PANEL).max(room(X::PARTS * height, n)), |mut scratch| {
        invert_upper(factors.view_mut(), padded_matrix(height, n, &mut scratch.lend()));
        divide_by_lower(factors.view_mut(), padded_matrix(n, PANEL, &mut scratch));
    })?;
    judge(field::is_finite(factors.view()), || was_finite)
}

/// Replaces U by its inverse, a strip at a time. Each needs only its own rows of U and those below.
fn invert_upper<X: Field>(mut factors: MatMut<X>, mut strip: MatMut<X>) {
    let (n, height) = (factors.rows(), strip.rows());
    for top in (0..n).step_by(height) {
        let mut x = strip.block_mut(..height.min(n - top), top..);
        x.set_identity();
        divide(x.view_mut(), factors.block(top.., top..), Triangle::UnitUpper);
        for j in 0..x.cols() {
            let count = height.min(j);
            factors.col_mut(top + j)[top..][..count].copy_from_slice(&x.col(j)[..count]);
        }
    }
}

/// Divides the unit upper triangle by the lower one, whose columns make way for the result from the last on.
fn divide_by_lower<X: Field>(mut a: MatMut<X>, mut panel: MatMut<X>) {
    let (n, width) = (a.rows(), panel.cols());
    for start in (0..n).step_by(width).rev() {
        let end = n.min(start + width);
        for j in start..end {
            let column = &mut a.col_mut(j)[j..];
            panel.col_mut(j - start)[j..n].copy_from_slice(column);
            column.fill(X::zero());
            column[0] = X::one();
        }
        let ((mut left, known), l) = (a.split_cols(end), panel.block(..n, ..end - start));
        X::subtract_product(left.block_mut(.., start..), known.view(), l.block(end.., ..));
        divide(left.block_mut(.., start..), l.block(start..end, ..), Triangle::Lower);
    }
}

/// Replaces the packed factors of `ldl` by the packed inverse(transpose(L)) inverse(D) inverse(L).
pub fn invert_symmetric<T: Real>(n: usize, packed: &mut [T]) -> Result<(), SolveError> {
    let was_finite = short::all_finite(packed);
    let is_finite = if n <= SMALL_ORDER {
        T::invert_small_definite(n, packed)
    } else {
        invert_by_strips(n, packed)?;
        short::all_finite(packed)
    };
    judge(is_finite, || was_finite)
}

fn invert_by_strips<T: Real>(n: usize, packed: &mut [T]) -> Result<(), OutOfMemory> {
    let (layout, height) = (SymmetricBand::full(n), rows_at_once::<T>(n).min(Scratch::<T>::vector_room(n)));
    let room = Scratch::<T>::matrix_room(n, n + 1).saturating_add(Scratch::<T>::matrix_room(height, n));
    Scratch::with(room, |mut scratch: Scratch<T>| {
        let (mut l, mut strip, inverses) = (scratch.matrix(n, n), scratch.matrix(height, n), scratch.vector(n));
        symmetric::unpack(layout, packed, l.view_mut());
        for k in 0..n {
            inverses[k] = std::mem::replace(&mut l[(k, k)], T::one());
        }
        for top in (0..n).step_by(height) {
            // These rows of the upper triangle depend on no column to their left.
            let mut x = strip.block_mut(..height.min(Scratch::<T>::vector_room(n - top)), top..);
            x.set_identity();
            divide(x.view_mut(), l.block(top.., top..), Triangle::UnitUpper);
            for (j, &inverse) in inverses[top..].iter().enumerate() {
                x.col_mut(j).iter_mut().for_each(|x| *x *= inverse);
            }
            divide(x.view_mut(), l.block(top.., top..), Triangle::Lower);
            for j in top..n {
                let count = height.min(j + 1 - top);
                packed[layout.at(j, top)..][..count].copy_from_slice(&x.col(j - top)[..count]);
            }
        }
    })
}
