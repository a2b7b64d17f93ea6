//! Eigenvectors as callers store them: a real vector is one column, and a complex one has two parts.

use crate::base::{MatMut, Real};

#[derive(Clone, Copy, PartialEq)]
pub enum Norm {
    /// The largest modulus.
    Largest,
    Euclidean,
}

/// Multiplies row i by `scales[i]`, after a common division that rules out overflow and total underflow.
pub fn unbalance<T: Real>(parts: &mut [&mut [T]], scales: &[T]) {
    let largest = parts.iter().fold(T::zero(), |largest, part| largest.larger(T::largest(part)));
    let shrink = largest.larger(T::min_positive_value()).recip();
    for part in parts {
        part.iter_mut().zip(scales).for_each(|(x, &scale)| *x = *x * shrink * scale);
    }
}

/// Divides by a positive number, so that the norm is 1. A zero vector stays as it is.
pub fn normalise<T: Real>(parts: &mut [&mut [T]], norm: Norm) {
    let measure = |parts: &[&mut [T]]| match (norm, parts) {
        (Norm::Largest, [re, im]) => {
            re.iter().zip(&**im).fold(T::zero(), |size, (&re, &im)| size.larger(re.length_with(im)))
        }
        (Norm::Largest, _) => T::largest(parts[0]),
        (Norm::Euclidean, _) => parts.iter().fold(T::zero(), |length, part| length.length_with(T::norm(part))),
    };
    let divide =
        |parts: &mut [&mut [T]], by: T| parts.iter_mut().for_each(|part| part.iter_mut().for_each(|x| *x /= by));
    let mut size = measure(parts);
    if size != T::zero() && !size.is_normal() {
        // The norm has overflowed, or is too small to have all its digits.
        divide(parts, if size < T::one() { T::epsilon() } else { T::epsilon().recip() });
        size = measure(parts);
    }
    if size != T::zero() {
        divide(parts, size);
    }
}

/// Calls `body` with the parts of the vector that starts at column j of a real matrix.
pub fn with_parts<T: Real>(x: &mut MatMut<T>, j: usize, is_complex: bool, body: impl FnOnce(&mut [&mut [T]])) {
    if is_complex { body(&mut <[_; 2]>::from(x.col_pair_mut(j))) } else { body(&mut [x.col_mut(j)]) }
}

/// Normalises column j of a complex matrix.
pub fn normalise_complex<T: Real>(x: &mut [num_complex::Complex<T>], norm: Norm) {
    let parts = crate::base::complex::parts_mut(x);
    // Nothing in the length or in a division depends on which entries are real and which imaginary.
    normalise(&mut [&mut *parts], norm);
    if norm == Norm::Largest {
        let largest = parts.chunks(2).fold(T::zero(), |size, z| size.larger(z[0].length_with(z[1])));
        parts.iter_mut().filter(|_| largest != T::zero()).for_each(|x| *x /= largest);
    }
}
