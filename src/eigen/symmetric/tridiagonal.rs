//! Symmetric tridiagonal matrices. `off` has one entry less than the diagonal.

use super::band::Band;
use super::{bisection, divide, exponent_of, inverse_iteration, qr, unscale};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real};
use crate::eigen::scaling::scale;
use crate::eigen::{End, Error};

/// Up to this order the QR iteration is faster than dividing, and needs no memory.
const QR_UP_TO: usize = 32;

pub(super) fn room_for_all<T: Real>(n: usize) -> usize {
    if n <= QR_UP_TO { 0 } else { divide::room::<T>(n) }
}

/// The norm must be near 1. The diagonal becomes the eigenvalues. `vectors` may have no rows.
pub(super) fn solve_all<T: Real>(
    diagonal: &mut [T],
    off: &mut [T],
    mut vectors: MatMut<T>,
    scratch: Scratch<T>,
) -> Result<(), Error> {
    if vectors.rows() > QR_UP_TO {
        return divide::solve(diagonal, off, vectors, scratch);
    }
    vectors.set_identity();
    qr::diagonalise(diagonal, off, vectors)
}

/// All eigenvalues, and orthonormal vectors unless `vectors` has no rows. Overwrites `off`.
pub fn all_pairs<T: Real>(diagonal: &[T], off: &mut [T], values: &mut [T], vectors: MatMut<T>) -> Result<(), Error> {
    let exponent = exponent_of(&[diagonal, off])?;
    let solved = Scratch::with(room_for_all::<T>(vectors.rows()), |scratch| {
        values.copy_from_slice(diagonal);
        scale(values, -exponent);
        scale(off, -exponent);
        solve_all(values, off, vectors, scratch)
    })?;
    unscale(values, exponent).and(solved)
}

pub(super) fn room_for_some<T: Real>(n: usize) -> usize {
    Scratch::<T>::vector_room(2 * n) + inverse_iteration::room::<T>(n, 1)
}

/// The norm must be near 1.
pub(super) fn solve_some<T: Real>(
    diagonal: &[T],
    off: &[T],
    end: End,
    values: &mut [T],
    vectors: MatMut<T>,
    mut scratch: Scratch<T>,
) -> Result<(), Error> {
    let n = diagonal.len();
    bisection::eigenvalues(diagonal, off, end, None, values);
    let packed = scratch.vector(2 * n - 1);
    packed.iter_mut().enumerate().for_each(|(at, x)| *x = if at % 2 == 0 { diagonal[at / 2] } else { off[at / 2] });
    inverse_iteration::vectors(Band::new(packed, n, 1), |j| values[j], vectors, scratch)
}

/// Runs `body` on a copy whose norm is near 1, with the exponent that it was scaled by, and scales `values` back.
fn scaled<T: Real>(
    [diagonal, off]: [&[T]; 2],
    values: &mut [T],
    room: usize,
    body: impl FnOnce([&[T]; 2], i32, &mut [T], Scratch<T>) -> Result<(), Error>,
) -> Result<(), Error> {
    let exponent = exponent_of(&[diagonal, off])?;
    let solved = Scratch::with(2 * Scratch::<T>::vector_room(diagonal.len()) + room, |mut scratch| {
        let copies = [diagonal, off].map(|x| {
            let copy = scratch.vector(x.len());
            copy.copy_from_slice(x);
            scale(copy, -exponent);
            &*copy
        });
        body(copies, exponent, values, scratch)
    })?;
    unscale(values, exponent).and(solved)
}

/// As many eigenpairs from one end of the spectrum as `values` holds.
pub fn some_pairs<T: Real>(
    diagonal: &[T],
    off: &[T],
    end: End,
    values: &mut [T],
    vectors: MatMut<T>,
) -> Result<(), Error> {
    scaled([diagonal, off], values, room_for_some::<T>(diagonal.len()), |[diagonal, off], _, values, scratch| {
        solve_some(diagonal, off, end, values, vectors, scratch)
    })
}

/// The eigenvalues alone, to within `tolerance`: see `bisection::eigenvalues`.
pub fn some_values<T: Real>(
    diagonal: &[T],
    off: &[T],
    end: End,
    tolerance: Option<T>,
    values: &mut [T],
) -> Result<(), Error> {
    scaled([diagonal, off], values, 0, |[diagonal, off], exponent, values, _| {
        bisection::eigenvalues(
            diagonal,
            off,
            end,
            tolerance.map(|tolerance| tolerance.times_power_of_two(-exponent)),
            values,
        );
        Ok(())
    })
}
