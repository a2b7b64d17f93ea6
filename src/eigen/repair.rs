//! Mends the eigenvectors that balancing has spoilt. Undoing a wide balancing can magnify their rounding errors until
//! they are no eigenvectors of the caller's matrix at all (Watkins, "A case where balancing is harmful"). The eigenvalues
//! are as a rule still good, so such vectors are found afresh, by inverse iteration without balancing.

use super::general::Eigenpairs;
use super::hessenberg;
use super::hessenberg_vector::{self, InverseIteration};
use super::planes::{Adjoint, PlanesMut, PlanesRef};
use crate::base::complex::from_parts_mut;
use crate::base::scratch::Scratch;
use crate::base::{Real, Update};
use num_complex::Complex;

/// Residuals up to this multiple of n u ‖A‖ are left alone.
const TOLERATED: f64 = 5.0;

/// The scratch that `mend` needs for order `n`.
pub fn room<T: Real, const P: usize>(n: usize) -> usize {
    hessenberg::room::<T, P>(n).max(hessenberg_vector::room::<T>(n) + 2 * Scratch::<T>::vector_room(2 * n))
}

/// `a` is the unbalanced matrix, with entries near 1, and its eigenvalues are those in `pairs` times 2^`exponent`.
/// Returns false if one of them has no good vector: balancing has then spoilt the eigenvalue too.
pub fn mend<T: Real, const P: usize>(
    a: PlanesRef<T, P>,
    (pairs, exponent): (&mut Eigenpairs<T, P>, i32),
    [mut h, mut q]: [PlanesMut<T, P>; 2],
    residuals: &mut [T],
    mut scratch: Scratch<T>,
) -> bool {
    let n = a.rows();
    let value = |re: T, im: T| Complex::new(re.times_power_of_two(exponent), im.times_power_of_two(exponent));
    let length = |j: usize| a.0.iter().fold(T::zero(), |length, plane| length.length_with(T::norm(plane.col(j))));
    let norm = (0..n).fold(T::zero(), |norm, j| norm.larger(length(j)));

    h.multiply(Update::Assign, a, pairs.vectors.view(), Adjoint::Neither);
    residuals.fill(T::zero());
    for j in 0..n {
        if pairs.has_vector(j) {
            let (im, value) = (pairs.im[j], value(pairs.re[j], pairs.im[j]));
            Eigenpairs::with_parts(im, &mut pairs.vectors, j, |x| {
                Eigenpairs::with_parts(im, &mut h, j, |images| {
                    for (part, image) in images.iter_mut().enumerate() {
                        T::axpy(-value.re, x[part], image);
                        T::axpy(if part == 0 { value.im } else { -value.im }, x[x.len() - 1 - part], image);
                        residuals[j] = residuals[j].length_with(T::norm(image) / (T::count(n) * T::epsilon() * norm));
                    }
                });
            });
        }
    }
    if residuals.iter().all(|&residual| residual <= T::of(TOLERATED)) {
        return true;
    }

    h.copy_from(a);
    q.set_identity();
    hessenberg::reduce(h.view_mut(), q.view_mut(), scratch.lend());
    let column =
        |j: usize, entries: &mut [Complex<T>]| entries.iter_mut().enumerate().for_each(|(i, z)| *z = h.get(i, j));
    let mut iteration = InverseIteration::new(n, column, norm, &mut scratch);
    let (y, work) = (from_parts_mut(scratch.vector(2 * n)), scratch.vector(n));
    for j in (0..n).filter(|&j| residuals[j] > T::of(TOLERATED)) {
        if iteration.find(value(pairs.re[j], pairs.im[j]), y) > T::of(TOLERATED) {
            return false;
        }
        Eigenpairs::with_parts(pairs.im[j], &mut pairs.vectors, j, |x| {
            // Q y is the sum over the planes of Q of that plane times y or i y.
            x.iter_mut().for_each(|part| part.fill(T::zero()));
            for (plane, unit) in q.0.iter().zip([Complex::from(T::one()), Complex::i()]) {
                for (part, x) in x.iter_mut().enumerate() {
                    work.iter_mut()
                        .zip(&*y)
                        .for_each(|(w, y)| *w = if part == 0 { (unit * y).re } else { (unit * y).im });
                    T::add_product(x, T::one(), plane.view(), work);
                }
            }
        });
    }
    true
}
