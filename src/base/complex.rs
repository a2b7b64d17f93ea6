//! Complex vectors.

use super::Real;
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
