//! Real symmetric matrices, with the lower triangle packed by rows.

use super::reduction::{self, Step};
use super::{exponent_of, row_start, tridiagonal, unscale};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, OutOfMemory, Real};
use crate::eigen::planes::PlanesMut;
use crate::eigen::scaling::scale;
use crate::eigen::{End, Error, reflections};

/// Reduces A / 2^exponent. `below[l]` is the entry left of the diagonal in row l. From the third on, row l of `a`
/// becomes w and c of the reflector I - w transpose(w) / c, or has c = 0 if there is none.
fn reduce_scaled<T: Real>(a: &mut [T], exponent: i32, diagonal: &mut [T], below: &mut [T], scratch: Scratch<T>) {
    let load = |a: &[T], j: usize, mut column: PlanesMut<T, 1>| {
        column.0[0].col_mut(0).copy_from_slice(&a[row_start(j)..row_start(j + 1)]);
        scale(column.0[0].col_mut(0), -exponent);
    };
    let n = diagonal.len();
    let keep = |a: &mut [T], step: Step<T, 1>| {
        let l = step.column;
        (diagonal[l], below[l]) = (step.diagonal, step.above.re);
        if let Some((w, tau)) = step.reflector {
            a[row_start(l)..][..l].copy_from_slice(w.0[0].col(0));
            a[row_start(l) + l] = if tau == T::zero() { tau } else { tau.recip() };
        }
    };
    reduction::reduce(n, a, load, keep, |a, vectors| T::update_symmetric(a.0, vectors.0), scratch);
}

/// `reduce_scaled` at the caller's scale.
pub fn reduce<T: Real>(a: &mut [T], diagonal: &mut [T], below: &mut [T]) -> Result<(), Error> {
    let exponent = exponent_of(&[a])?;
    Scratch::with(reduction::room::<T, 1>(diagonal.len()), |scratch| {
        reduce_scaled(a, exponent, diagonal, below, scratch)
    })?;
    unscale(diagonal, exponent).and(unscale(below, exponent))
}

fn reflect<T: Real>(x: MatMut<T>, reflectors: &[T], scratch: Scratch<T>) {
    let fetch = |index: usize, v: &mut [T]| {
        let (w, c) = reflectors[row_start(index + 2)..row_start(index + 3)].split_at(index + 2);
        if c[0] != T::zero() {
            // The caller may have any multiple of w; this one cannot overflow.
            let shrink = c[0].abs().sqrt().recip();
            v.iter_mut().zip(w).for_each(|(v, &w)| *v = w * shrink);
        }
        (0..w.len(), c[0].signum())
    };
    let count = x.rows().saturating_sub(2);
    reflections::apply(x, count, fetch, scratch);
}

/// Takes vectors of the tridiagonal matrix back through the reflectors that `reduce` left.
pub fn reflect_back<T: Real>(x: MatMut<T>, reflectors: &[T]) -> Result<(), OutOfMemory> {
    Scratch::with(reflections::room::<T>(x.rows(), x.cols()), |scratch| reflect(x, reflectors, scratch))
}

fn room_for_all<T: Real>(n: usize) -> usize {
    let stages = reduction::room::<T, 1>(n).max(tridiagonal::room_for_all::<T>(n)).max(reflections::room::<T>(n, n));
    Scratch::<T>::vector_room(n) + stages
}

fn solve_all<T: Real>(
    a: &mut [T],
    exponent: i32,
    values: &mut [T],
    mut vectors: MatMut<T>,
    mut scratch: Scratch<T>,
) -> Result<(), Error> {
    let below = scratch.vector(values.len());
    reduce_scaled(a, exponent, values, below, scratch.lend());
    let solved = tridiagonal::solve_all(values, &mut below[1..], vectors.view_mut(), scratch.lend());
    reflect(vectors, a, scratch);
    unscale(values, exponent).and(solved)
}

/// All eigenvalues and orthonormal eigenvectors. Overwrites `a`.
pub fn all_pairs<T: Real>(a: &mut [T], values: &mut [T], vectors: MatMut<T>) -> Result<(), Error> {
    let exponent = exponent_of(&[a])?;
    Scratch::with(room_for_all::<T>(values.len()), |scratch| solve_all(a, exponent, values, vectors, scratch))?
}

/// The same for a matrix stored in full.
pub fn all_pairs_of_square<T: Real>(a: MatRef<T>, values: &mut [T], vectors: MatMut<T>) -> Result<(), Error> {
    let n = a.rows();
    Scratch::with(Scratch::<T>::vector_room(row_start(n)) + room_for_all::<T>(n), |mut scratch| {
        let packed = scratch.vector(row_start(n));
        (0..n).for_each(|j| packed[row_start(j)..row_start(j + 1)].copy_from_slice(&a.col(j)[..=j]));
        solve_all(packed, exponent_of(&[packed])?, values, vectors, scratch)
    })?
}

/// The scratch that `solve_some` needs for m pairs of order n.
pub(super) fn room_for_some<T: Real>(n: usize, m: usize) -> usize {
    let stages = reduction::room::<T, 1>(n).max(tridiagonal::room_for_some::<T>(n)).max(reflections::room::<T>(n, m));
    2 * Scratch::<T>::vector_room(n) + stages
}

pub(super) fn solve_some<T: Real>(
    a: &mut [T],
    end: End,
    values: &mut [T],
    mut vectors: MatMut<T>,
    mut scratch: Scratch<T>,
) -> Result<(), Error> {
    let exponent = exponent_of(&[a])?;
    let (diagonal, below) = (scratch.vector(vectors.rows()), scratch.vector(vectors.rows()));
    reduce_scaled(a, exponent, diagonal, below, scratch.lend());
    let solved = tridiagonal::solve_some(diagonal, &below[1..], end, values, vectors.view_mut(), scratch.lend());
    reflect(vectors, a, scratch);
    unscale(values, exponent).and(solved)
}

/// As many eigenpairs from one end of the spectrum as `values` holds. Overwrites `a`.
pub fn some_pairs<T: Real>(a: &mut [T], end: End, values: &mut [T], vectors: MatMut<T>) -> Result<(), Error> {
    Scratch::with(room_for_some::<T>(vectors.rows(), values.len()), |scratch| {
        solve_some(a, end, values, vectors, scratch)
    })?
}
