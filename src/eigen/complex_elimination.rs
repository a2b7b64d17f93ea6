//! Reduction of a complex matrix to Hessenberg form by elimination with partial pivoting.

use super::Error;
use crate::base::complex::{is_finite_matrix, size};
use crate::base::{Int, MatMut, MatRef, Real};
use num_complex::Complex;

/// Step k swaps row k + 1 with row `interchanges[k]`, counted from 1, in columns k onwards, and the two whole columns.
/// Its negated multipliers go below the subdiagonal of column k.
pub fn reduce<T: Real>(mut a: MatMut<Complex<T>>, interchanges: &mut [Int]) -> Result<(), Error> {
    let n = a.rows();
    if !is_finite_matrix(a.view()) {
        return Err(Error::NotFinite);
    }
    interchanges.iter_mut().zip(2..).for_each(|(row, next)| *row = next.min(n as Int));
    for k in 0..n.saturating_sub(2) {
        // Halved, so that the size cannot overflow.
        let measure = |i: usize| size(a[(i, k)].scale(T::of(0.5)));
        let row = (k + 2..n).fold(k + 1, |best, i| if measure(i) > measure(best) { i } else { best });
        interchanges[k] = row as Int + 1;
        (k..n).for_each(|j| a.col_mut(j).swap(k + 1, row));
        (0..n).for_each(|i| (a[(i, k + 1)], a[(i, row)]) = (a[(i, row)], a[(i, k + 1)]));

        let (mut done, mut rest) = a.split_cols(k + 1);
        let (pivot, multipliers) = done.col_mut(k)[k + 1..].split_at_mut(1);
        let scale = pivot[0].re.abs().larger(pivot[0].im.abs());
        if scale == T::zero() {
            continue;
        }
        multipliers.iter_mut().for_each(|g| *g = -g.unscale(scale) / pivot[0].unscale(scale));
        for j in 0..rest.cols() {
            let (top, below) = rest.col_mut(j).split_at_mut(k + 2);
            add_multiple(below, top[k + 1], multipliers);
        }
        let (mut next, later) = rest.split_cols(1);
        multipliers.iter().enumerate().for_each(|(j, &g)| add_multiple(next.col_mut(0), -g, later.col(j)));
    }
    if is_finite_matrix(a.view()) { Ok(()) } else { Err(Error::Overflow) }
}

fn add_multiple<T: Real>(y: &mut [Complex<T>], factor: Complex<T>, x: &[Complex<T>]) {
    y.iter_mut().zip(x).for_each(|(y, &x)| *y += factor * x);
}

/// The place of the first interchange that `reduce` cannot have made.
pub fn wrong_interchange(interchanges: &[Int]) -> Option<usize> {
    let n = interchanges.len();
    (0..n.saturating_sub(2)).find(|&k| !(k + 2..=n).contains(&(interchanges[k] as usize)))
}

/// Takes a vector of the Hessenberg matrix back through the steps of `reduce`.
pub fn transform_back<T: Real>(x: &mut [Complex<T>], multipliers: MatRef<Complex<T>>, interchanges: &[Int]) {
    for k in (0..x.len().saturating_sub(2)).rev() {
        let (top, below) = x.split_at_mut(k + 2);
        add_multiple(below, -top[k + 1], &multipliers.col(k)[k + 2..]);
        x.swap(k + 1, interchanges[k] as usize - 1);
    }
}
