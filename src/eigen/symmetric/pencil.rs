//! A x = lambda B x with B positive definite, by way of B = L transpose(L). All three are packed by rows.

use super::{dense, exponent_of, row_start};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, Real, Update, multiply};
use crate::eigen::{End, Error, pieces};

/// Columns that are finished one at a time.
const PANEL: usize = 16;
/// Rows or columns of a triangle that are updated together.
const BLOCK: usize = 192;

/// The diagonal entry of L in row `place`, from its pivot and the diagonal entry of B.
pub(super) fn pivot_root<T: Real>(pivot: T, entry: T, tolerance: T, place: usize) -> Result<T, Error> {
    if pivot.abs() <= tolerance * entry.abs() {
        Err(Error::VanishingPivot(place))
    } else if pivot > T::zero() {
        Ok(pivot.sqrt())
    } else {
        // NaN too: only an indefinite matrix can overflow here.
        Err(Error::NegativePivot(place))
    }
}

fn half(n: usize) -> usize {
    (n / 2).next_multiple_of(PANEL / 2)
}

/// X = X inverse(transpose(L)).
fn divide_by_transpose<T: Real>(mut x: MatMut<T>, l: MatRef<T>) {
    if l.rows() <= PANEL {
        for j in 0..l.rows() {
            let (done, mut rest) = x.split_cols(j);
            let row: [T; PANEL] = std::array::from_fn(|k| l[(j, k.min(j))]);
            T::add_product(rest.col_mut(0), -T::one(), done.view(), &row[..j]);
            let shrink = row[j].recip();
            rest.col_mut(0).iter_mut().for_each(|x| *x *= shrink);
        }
        return;
    }
    let k = half(l.rows());
    let (mut left, mut right) = x.split_cols(k);
    divide_by_transpose(left.view_mut(), l.block(..k, ..k));
    multiply(right.view_mut(), Update::Subtract, left.plain(), l.block(k.., ..k).transposed());
    divide_by_transpose(right, l.block(k.., k..));
}

/// Factors the lower triangle of `b`, which starts at row `top` of the packed `original`.
fn cholesky<T: Real>(mut b: MatMut<T>, original: &[T], top: usize, tolerance: T) -> Result<(), Error> {
    let n = b.rows();
    if n <= PANEL {
        for j in 0..n {
            let (done, mut rest) = b.split_cols(j);
            let (column, row): (_, [T; PANEL]) =
                (&mut rest.col_mut(0)[j..], std::array::from_fn(|k| if k < j { done[(j, k)] } else { T::zero() }));
            T::add_product(column, -T::one(), done.block(j.., ..), &row[..j]);
            let root = pivot_root(column[0], original[row_start(top + j + 1) - 1], tolerance, top + j)?;
            column.iter_mut().for_each(|x| *x /= root);
            column[0] = root;
        }
        return Ok(());
    }
    let k = half(n);
    let (mut left, mut right) = b.split_cols(k);
    let (mut corner, mut side) = left.split_rows(k);
    cholesky(corner.view_mut(), original, top, tolerance)?;
    divide_by_transpose(side.view_mut(), corner.view());
    for cols in pieces(0..n - k, BLOCK) {
        let start = cols.start;
        multiply(
            right.block_mut(k + start.., cols.clone()),
            Update::Subtract,
            side.block(start.., ..).plain(),
            side.block(cols, ..).transposed(),
        );
    }
    cholesky(right.block_mut(k.., ..), original, top + k, tolerance)
}

fn room_to_reduce<T: Real>(n: usize) -> usize {
    2 * Scratch::<T>::matrix_room(n, n)
}

/// Calls `body` with each place (i, j), j <= i, of a triangle of order n, in tiles that the cache holds both ways round.
fn each_lower_place(n: usize, mut body: impl FnMut(usize, usize)) {
    for cols in pieces(0..n, PANEL) {
        for i in cols.start..n {
            (cols.start..cols.end.min(i + 1)).for_each(|j| body(i, j));
        }
    }
}

fn reduce_with<T: Real>(
    a: &mut [T],
    b: &mut [T],
    n: usize,
    tolerance: T,
    mut scratch: Scratch<T>,
) -> Result<(), Error> {
    let (mut l, mut c) = (scratch.matrix(n, n), scratch.matrix(n, n));
    each_lower_place(n, |i, j| {
        (l[(i, j)], c[(i, j)], c[(j, i)]) = (b[row_start(i) + j], a[row_start(i) + j], a[row_start(i) + j])
    });
    cholesky(l.view_mut(), b, 0, tolerance)?;
    pieces(0..n, BLOCK).for_each(|rows| divide_by_transpose(c.block_mut(rows, ..), l.view()));
    each_lower_place(n, |i, j| c[(i, j)] = c[(j, i)]);
    // The lower triangle of a row of the result needs only the lower triangle.
    for rows in pieces(0..n, BLOCK) {
        divide_by_transpose(c.block_mut(rows.clone(), ..rows.end), l.block(..rows.end, ..rows.end));
    }
    each_lower_place(n, |i, j| (b[row_start(i) + j], a[row_start(i) + j]) = (l[(i, j)], c[(i, j)]));
    if T::largest(a).is_finite() { Ok(()) } else { Err(Error::Overflow) }
}

/// Replaces B by L, and A by inverse(L) A inverse(transpose(L)). A pivot vanishes if it is at most `tolerance` times
/// its entry of B; both are then unchanged.
pub fn reduce<T: Real>(a: &mut [T], b: &mut [T], n: usize, tolerance: T) -> Result<(), Error> {
    exponent_of(&[a, b])?;
    Scratch::with(room_to_reduce::<T>(n), |scratch| reduce_with(a, b, n, tolerance, scratch))?
}

/// Solves transpose(L) X = Y in place.
pub fn transform_back<T: Real>(mut x: MatMut<T>, l: &[T]) {
    const VECTORS: usize = 16;
    for cols in pieces(0..x.cols(), VECTORS) {
        let (mut x, mut solved) = (x.block_mut(.., cols), [T::zero(); VECTORS]);
        let solved = &mut solved[..x.cols()];
        for i in (0..x.rows()).rev() {
            let (row, diagonal) = l[row_start(i)..row_start(i + 1)].split_at(i);
            for (j, solved) in solved.iter_mut().enumerate() {
                x[(i, j)] /= diagonal[0];
                *solved = x[(i, j)];
            }
            T::add_outer_product(x.block_mut(..i, ..), -T::one(), row, solved);
        }
    }
}

/// As many eigenpairs from one end of the spectrum as `values` holds, with transpose(X) B X = I. Overwrites A and B.
pub fn some_pairs<T: Real>(
    [a, b]: [&mut [T]; 2],
    tolerance: T,
    end: End,
    values: &mut [T],
    mut vectors: MatMut<T>,
) -> Result<(), Error> {
    let n = vectors.rows();
    exponent_of(&[a, b])?;
    Scratch::with(room_to_reduce::<T>(n).max(dense::room_for_some::<T>(n, values.len())), |mut scratch| {
        reduce_with(a, b, n, tolerance, scratch.lend())?;
        let solved = dense::solve_some(a, end, values, vectors.view_mut(), scratch);
        transform_back(vectors.view_mut(), b);
        if T::max_abs(vectors.view()).is_finite() { solved } else { Err(Error::Overflow) }
    })?
}
