//! The thin singular value decomposition A = U diag(values) transpose(V), by Householder's reduction to bidiagonal form
//! and then the implicit QR iteration or divide and conquer. A tall matrix is first reduced to its triangle R, and a wide
//! one is transposed.

mod bidiagonal;
mod divide;
mod iteration;
mod rotated;

use super::qr;
use super::secular::{self, Join};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, OutOfMemory, Real};
use rotated::Rotated;

/// From this order on, divide and conquer finds the vectors sooner than rotations do.
const DIVIDED: usize = 96;

#[derive(Debug, PartialEq)]
pub enum SvdError {
    /// Nothing was written.
    NotFinite,
    /// The values that were not found are -1, and the others are in no order.
    NoConvergence,
    /// The largest value is out of range.
    Overflow,
    /// Nothing was written.
    OutOfMemory(OutOfMemory),
}

/// Which of U and V are wanted.
#[derive(Clone, Copy)]
pub struct Wanted {
    pub u: bool,
    pub v: bool,
}

/// The sizes of a problem once it is not wide.
#[derive(Clone, Copy)]
struct Plan {
    /// Rounded up to whole vectors.
    rows: usize,
    n: usize,
    /// The rows of the matrix that is made bidiagonal.
    core_rows: usize,
    /// The columns of the two factors: n, or none.
    left: usize,
    right: usize,
}

impl Plan {
    fn new<T: Real>(m: usize, n: usize, wanted: Wanted) -> Self {
        let (left, right) = if m >= n { (wanted.u, wanted.v) } else { (wanted.v, wanted.u) };
        let (m, n) = (m.max(n), m.min(n));
        let (rows, square) = (Scratch::<T>::vector_room(m), Scratch::<T>::vector_room(n));
        let core_rows = if rows >= 2 * square - square / 4 && rows > 96 { square } else { rows };
        Self { rows, n, core_rows, left: n * usize::from(left), right: n * usize::from(right) }
    }

    /// The columns of the copy of R: n, or none.
    fn triangle(self) -> usize {
        if self.core_rows < self.rows { self.n } else { 0 }
    }

    /// Whether the vectors come from divide and conquer, which needs both factors.
    fn divides(self) -> bool {
        self.n >= DIVIDED && self.left + self.right > 0
    }

    /// The columns of the stand-in for a factor that is needed but not wanted.
    fn spare(self) -> usize {
        if self.divides() { 2 * self.n - self.left - self.right } else { 0 }
    }

    fn room<T: Real>(self) -> usize {
        let (Self { rows, n, left, right, .. }, matrix) = (self, Scratch::<T>::matrix_room);
        let vectors = match self.divides() {
            true => secular::room::<T>(n).saturating_add(matrix(n, self.spare())),
            false => Rotated::<T>::room(left) + Rotated::<T>::room(right),
        };
        let passing = qr::room::<T>(rows, n).max(bidiagonal::room::<T>(self.core_rows, n)).max(vectors);
        matrix(rows, n + left).saturating_add(matrix(n, self.triangle() + 2 * right + 1)).saturating_add(passing)
    }
}

/// Finds the min(m, n) values, largest first, and hands them to `finish` with U and V; a factor that is not wanted has no
/// columns. `source` is read first, and comes back as the first argument so that `finish` may overwrite it.
pub fn decompose<T: Real, B, R>(
    source: kernels::View<T, B>,
    values: &mut [T],
    wanted: Wanted,
    finish: impl FnOnce(kernels::View<T, B>, &[T], MatMut<T>, MatRef<T>) -> R,
) -> Result<R, SvdError> {
    let (m, n, largest) = (source.rows(), source.cols(), T::max_abs(source.view()));
    if largest.is_nan() {
        return Err(SvdError::NotFinite);
    }
    let plan = Plan::new::<T>(m, n, wanted);
    let exponent = if largest == T::zero() { 0 } else { largest.exponent() };
    let mut join = Join::new(if plan.divides() { plan.n } else { 0 }).map_err(SvdError::OutOfMemory)?;
    Scratch::with(plan.room::<T>(), |mut scratch: Scratch<T>| {
        let mut a = scratch.matrix(plan.rows, plan.n);
        copy_scaled(source.view(), -exponent, a.view_mut());
        let mut left = scratch.matrix(plan.rows, plan.left);
        let mut right = scratch.matrix(Scratch::<T>::vector_room(plan.n), plan.right);
        let converged = decompose_scaled(plan, a, values, left.view_mut(), right.view_mut(), &mut join, scratch);
        values
            .iter_mut()
            .filter(|value| **value > T::zero())
            .for_each(|value| *value = value.times_power_of_two(exponent));
        if !converged {
            return Err(SvdError::NoConvergence);
        } else if !values[0].is_finite() {
            return Err(SvdError::Overflow);
        }
        let (mut u, v) = if m >= n { (left, right) } else { (right, left) };
        Ok(finish(source, values, u.block_mut(..m, ..), v.block(..n, ..)))
    })
    .map_err(SvdError::OutOfMemory)?
}

/// Copies `source`, or its transpose if it is wide, times 2^exponent.
fn copy_scaled<T: Real>(source: MatRef<T>, exponent: i32, mut a: MatMut<T>) {
    if source.rows() >= source.cols() {
        a.block_mut(..source.rows(), ..).copy_from(source);
    } else {
        a.block_mut(..source.cols(), ..).copy_transposed_from(source);
    }
    let [first, second] = T::power_in_halves(exponent);
    for j in 0..a.cols() {
        a.col_mut(j).iter_mut().for_each(|entry| *entry = *entry * first * second);
    }
}

/// The factors arrive as zeros. Returns whether the iteration converged.
fn decompose_scaled<T: Real>(
    plan: Plan,
    mut a: MatMut<T>,
    values: &mut [T],
    mut left: MatMut<T>,
    mut right: MatMut<T>,
    join: &mut Join,
    mut scratch: Scratch<T>,
) -> bool {
    let (n, square) = (plan.n, right.rows());
    let (mut triangle, mut row_reflectors) =
        (scratch.matrix(square, plan.triangle()), scratch.matrix(square, plan.right));
    let off = scratch.vector(n);
    let mut core = if plan.triangle() > 0 {
        qr::factor(a.view_mut(), values, scratch.lend());
        for j in 0..n {
            triangle.col_mut(j)[..j].copy_from_slice(&a.col(j)[..j]);
            triangle[(j, j)] = values[j];
        }
        triangle.view_mut()
    } else {
        a.view_mut()
    };
    bidiagonal::reduce(core.view_mut(), values, off, row_reflectors.view_mut(), scratch.lend());

    let mut lent = scratch.lend();
    let factors = [left.block_mut(..square, ..), right.view_mut()];
    if plan.divides() {
        let factors = factors.map(|factor| {
            let mut factor = if factor.cols() > 0 { factor.into_block(..n, ..) } else { lent.matrix(n, n) };
            factor.set_identity();
            factor
        });
        divide::diagonalise(values, &off[..n - 1], factors, join, &mut lent);
    } else {
        let mut factors = factors.map(|factor| Rotated::identity(factor, &mut lent));
        if !iteration::diagonalise(values, &mut off[..n - 1], &mut factors) {
            return false;
        }
    }
    sort(values, left.block_mut(..square, ..), right.view_mut());

    if plan.right > 0 {
        qr::multiply_by_q(row_reflectors.view(), right, scratch.lend());
    }
    if plan.left > 0 {
        qr::multiply_by_q(core.view(), left.block_mut(..plan.core_rows, ..), scratch.lend());
        if plan.triangle() > 0 {
            qr::multiply_by_q(a.view(), left, scratch);
        }
    }
    true
}

/// Makes the values positive and descending.
fn sort<T: Real>(values: &mut [T], mut left: MatMut<T>, mut right: MatMut<T>) {
    for k in 0..values.len() {
        let largest = k + super::short::place_of(super::short::largest(&values[k..]), &values[k..]);
        values.swap(k, largest);
        for factor in [left.view_mut(), right.view_mut()].iter_mut().filter(|factor| factor.cols() > 0) {
            factor.swap_cols(k, largest);
        }
        if values[k] < T::zero() && right.cols() > 0 {
            right.col_mut(k).iter_mut().for_each(|entry| *entry = -*entry);
        }
        values[k] = values[k].abs();
    }
}
