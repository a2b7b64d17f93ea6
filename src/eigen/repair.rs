//! Mends the eigenvectors that balancing has spoilt. Undoing a wide balancing can magnify their rounding errors until
//! they are no eigenvectors of the caller's matrix at all (Watkins, "A case where balancing is harmful"). The eigenvalues
//! are as a rule still good, so such vectors are found afresh, by inverse iteration without balancing.

use super::general::Eigenpairs;
use super::hessenberg;
use super::hessenberg_vector::{self, InverseIteration};
use crate::base::complex::from_parts;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, Real, Update, multiply};
use num_complex::Complex;

/// Residuals up to this multiple of n u ‖A‖ are left alone.
const TOLERATED: f64 = 5.0;

/// The scratch that `mend` needs for order `n`.
pub fn room<T: Real>(n: usize) -> usize {
    hessenberg::room::<T>(n).max(hessenberg_vector::room::<T>(n) + 2 * Scratch::<T>::vector_room(2 * n))
}

/// `a` is the unbalanced matrix, with entries near 1, and its eigenvalues are those in `pairs` times 2^`exponent`.
/// Returns false if one of them has no good vector: balancing has then spoilt the eigenvalue too.
pub fn mend<T: Real>(
    a: MatRef<T>,
    (pairs, exponent): (&mut Eigenpairs<T>, i32),
    [mut h, mut q]: [MatMut<T>; 2],
    residuals: &mut [T],
    mut scratch: Scratch<T>,
) -> bool {
    let n = a.rows();
    let value =
        |j: usize| Complex::new(pairs.re[j].times_power_of_two(exponent), pairs.im[j].times_power_of_two(exponent));
    let columns = |j: usize| j..=j + usize::from(pairs.im[j] > T::zero());
    let firsts = || (0..n).filter(|&j| pairs.im[j] >= T::zero());
    let norm = (0..n).fold(T::zero(), |norm, j| norm.larger(T::norm(a.col(j))));

    multiply(h.view_mut(), Update::Assign, a.plain(), pairs.vectors.plain());
    for j in firsts() {
        let mut length = T::zero();
        for (part, sign) in columns(j).zip([T::one(), -T::one()]) {
            T::axpy(-value(j).re, pairs.vectors.col(part), h.col_mut(part));
            T::axpy(sign * value(j).im, pairs.vectors.col(j + columns(j).end() - part), h.col_mut(part));
            length = length.length_with(T::norm(h.col(part)));
        }
        residuals[j] = length / (T::count(n) * T::epsilon() * norm);
    }
    if firsts().all(|j| residuals[j] <= T::of(TOLERATED)) {
        return true;
    }

    h.copy_from(a.view());
    q.set_identity();
    hessenberg::reduce(h.view_mut(), q.view_mut(), scratch.lend());
    let column =
        |j: usize, entries: &mut [Complex<T>]| entries.iter_mut().zip(h.col(j)).for_each(|(z, &x)| *z = x.into());
    let mut iteration = InverseIteration::new(n, column, norm, &mut scratch);
    let (y, work) = (from_parts(scratch.vector(2 * n)), scratch.vector(n));
    for j in firsts().filter(|&j| residuals[j] > T::of(TOLERATED)) {
        if iteration.find(value(j), y) > T::of(TOLERATED) {
            return false;
        }
        for part in columns(j) {
            work.iter_mut().zip(&*y).for_each(|(x, y)| *x = if part == j { y.re } else { y.im });
            pairs.vectors.col_mut(part).fill(T::zero());
            T::add_product(pairs.vectors.col_mut(part), T::one(), q.view(), work);
        }
    }
    true
}
