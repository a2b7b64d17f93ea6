//! Eigenvectors of a symmetric band matrix whose norm is near 1, for known eigenvalues.

use super::band::Band;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real};
use crate::eigen::Error;
use crate::eigen::starts::Starts;

/// Vectors whose eigenvalues are closer than this fraction of the norm are made orthogonal explicitly.
const CLOSE: f64 = 0.004;
/// The distances of the shifts tried from the eigenvalue, in units of u ‖A‖, or if negative of n u ‖A‖. From inside a
/// tight cluster the vectors already found can drown the new one; from a little outside, all grow alike.
const OFFSETS: [f64; 4] = [0.0, 3.0, -0.5, -2.0];
const MAX_ITERATIONS: usize = 6;

/// The scratch that `vectors` needs for order n and half-width h.
pub fn room<T: Real>(n: usize, h: usize) -> usize {
    let vector = Scratch::<T>::vector_room;
    vector(n.saturating_mul(2 * h + 1)) + vector(n.saturating_mul(h + 1)) + 2 * vector(n)
}

/// A - shift I = P L U, with partial pivoting.
struct Factors<'a, T> {
    /// Rows of 2h + 1, each starting with the reciprocal of its pivot.
    upper: &'a mut [T],
    /// For each step the distance to its pivot's row, and then its h multipliers.
    lower: &'a mut [T],
}

impl<T: Real> Factors<'_, T> {
    /// Inlined, so that the half-width of a tridiagonal matrix is a constant.
    #[inline(always)]
    fn factor(&mut self, h: usize, a: Band<T>, shift: T, floor: T) {
        let (n, width) = (a.order(), 2 * h + 1);
        self.upper.fill(T::zero());
        for i in 0..n {
            let (first, row) = a.row(i);
            for (j, &entry) in (first..).zip(row) {
                self.upper[j * width + i - j.saturating_sub(h)] = entry;
                self.upper[i * width + j - first] = if j == i { entry - shift } else { entry };
            }
        }
        // Each elimination moves its rows one place left, so that every candidate for a pivot heads its row.
        for (k, step) in self.lower.chunks_exact_mut(h + 1).enumerate() {
            let (pivots, rows) = self.upper[k * width..n.min(k + h + 1) * width].split_at_mut(width);
            let candidates = rows.chunks_exact(width).zip(1..);
            let best =
                candidates.fold(
                    (pivots[0].abs(), 0),
                    |best, (row, i)| if row[0].abs() > best.0 { (row[0].abs(), i) } else { best },
                );
            if best.1 > 0 {
                pivots.swap_with_slice(&mut rows[(best.1 - 1) * width..][..width]);
            }
            (step[0], pivots[0]) = (T::count(best.1), best.0.larger(floor).copysign(pivots[0]).recip());
            for (row, multiplier) in rows.chunks_exact_mut(width).zip(&mut step[1..]) {
                *multiplier = row[0] * pivots[0];
                for j in 1..width {
                    row[j - 1] = row[j] - *multiplier * pivots[j];
                }
                row[width - 1] = T::zero();
            }
        }
    }

    #[inline(always)]
    fn solve(&self, h: usize, x: &mut [T]) {
        for (k, step) in self.lower.chunks_exact(h + 1).enumerate() {
            x.swap(k, k + step[0].wide() as usize);
            let (done, rest) = x.split_at_mut(k + 1);
            rest.iter_mut().zip(&step[1..]).for_each(|(x, &multiplier)| *x -= multiplier * done[k]);
        }
        for (k, row) in self.upper.chunks_exact(2 * h + 1).enumerate().rev() {
            x[k] = x[k + 1..].iter().zip(&row[1..]).rev().fold(x[k], |rest, (&x, &u)| rest - u * x) * row[0];
        }
    }
}

/// Sets column j to a unit vector for `value(j)`, or to zero if none has a residual within 10 n^1.5 u ‖A‖.
/// The values may come in any order.
pub fn vectors<T: Real>(
    a: Band<T>,
    value: impl Fn(usize) -> T,
    mut vectors: MatMut<T>,
    mut scratch: Scratch<T>,
) -> Result<(), Error> {
    let (n, h) = (a.order(), a.half_width());
    let mut factors = Factors { upper: scratch.vector(n * (2 * h + 1)), lower: scratch.vector(n * (h + 1)) };
    let (x, image) = (scratch.vector(n), scratch.vector(n));
    let norm = a.largest_row_length(image).larger(T::epsilon());
    let (unit, mut starts, mut missing) = (T::epsilon() * norm, Starts::default(), 0);
    let (good, allowed) = (T::count(n + 4) * unit, T::of(8.0) * T::count(n) * T::count(n).sqrt() * unit);

    for j in 0..vectors.cols() {
        let (earlier, mut new) = vectors.split_cols(j);
        let value = &value;
        let within = |distance: T| (0..j).filter(move |&i| (value(i) - value(j)).abs() <= distance);
        let mut best = T::infinity();
        for offset in OFFSETS.into_iter().skip(usize::from(within(T::of(4.0) * unit).next().is_some())) {
            let shift = value(j) + T::of(if offset < 0.0 { offset * n as f64 } else { offset }) * unit;
            if h == 1 {
                factors.factor(1, a, shift, unit)
            } else {
                factors.factor(h, a, shift, unit)
            }
            x.fill_with(|| starts.next());
            for iteration in 0..MAX_ITERATIONS {
                if h == 1 {
                    factors.solve(1, x)
                } else {
                    factors.solve(h, x)
                }
                let mut length = T::norm(x);
                // A second pass is needed where the first took most of the vector away.
                for _ in 0..2 {
                    within(T::of(CLOSE) * norm).for_each(|i| T::axpy(-T::dot(earlier.col(i), x), earlier.col(i), x));
                    if T::of(0.5) * std::mem::replace(&mut length, T::norm(x)) < length {
                        break;
                    }
                }
                let shrink = length.recip();
                x.iter_mut().for_each(|x| *x *= shrink);
                // One iteration leaves too much of the distant vectors for orthogonality.
                if iteration > 0 {
                    a.apply(x, image);
                    T::axpy(-value(j), x, image);
                    let residual = T::norm(image);
                    if residual < best {
                        best = residual;
                        new.col_mut(0).copy_from_slice(x);
                    }
                    if residual <= good || residual.is_nan() {
                        break;
                    }
                }
            }
            if best <= good {
                break;
            }
        }
        if best > allowed {
            new.col_mut(0).fill(T::zero());
            missing += 1;
        }
    }
    if missing == 0 { Ok(()) } else { Err(Error::MissingVectors { missing }) }
}
