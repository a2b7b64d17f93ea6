//! Complex vectors.

use super::{MatMut, MatRef, Real};
use num_complex::Complex;

/// |Re z| + |Im z|, which is cheap and within a factor of 1.5 of the modulus.
#[inline(always)]
pub fn size<T: Real>(z: Complex<T>) -> T {
    z.re.abs() + z.im.abs()
}

/// The real and imaginary parts, in alternation.
#[inline(always)]
pub fn parts<T: Real>(x: &[Complex<T>]) -> &[T] {
    // SAFETY: a complex number is laid out as an array of two reals.
    unsafe { std::slice::from_raw_parts(x.as_ptr().cast(), 2 * x.len()) }
}

/// The inverse of `parts`.
#[inline(always)]
pub fn from_parts<T: Real>(x: &mut [T]) -> &mut [Complex<T>] {
    // SAFETY: a complex number is laid out as an array of two reals.
    unsafe { std::slice::from_raw_parts_mut(x.as_mut_ptr().cast(), x.len() / 2) }
}

#[inline(always)]
pub fn parts_mut<T: Real>(x: &mut [Complex<T>]) -> &mut [T] {
    // SAFETY: a complex number is laid out as an array of two reals.
    unsafe { std::slice::from_raw_parts_mut(x.as_mut_ptr().cast(), 2 * x.len()) }
}

/// Pairs of reals as complex numbers.
#[inline(always)]
pub fn pairs<T: Real>(x: &[T]) -> &[Complex<T>] {
    // SAFETY: a complex number is laid out as an array of two reals.
    unsafe { std::slice::from_raw_parts(x.as_ptr().cast(), x.len() / 2) }
}

/// The real matrix of twice as many rows that lies in the same memory.
pub fn parts_of_matrix<T: Real>(a: MatMut<Complex<T>>) -> MatMut<T> {
    // SAFETY: the same entries, under the same borrow.
    unsafe { a.reinterpreted(2) }
}

pub fn is_finite_matrix<T: Real>(a: MatRef<Complex<T>>) -> bool {
    (0..a.cols()).all(|j| T::largest(parts(a.col(j))).is_finite())
}
