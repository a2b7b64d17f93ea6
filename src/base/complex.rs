//! Complex numbers, vectors and matrices.

use super::{MatMut, MatRef, Real};
use num_complex::{Complex, Complex64};

pub use kernels::complex::{from_parts, from_parts_mut, parts, parts_mut};

/// |Re z| + |Im z|, which is cheap and within a factor of 1.5 of the modulus.
#[inline(always)]
pub fn size<T: Real>(z: Complex<T>) -> T {
    z.re.abs() + z.im.abs()
}

#[inline(always)]
pub fn widened<T: Real>(z: Complex<T>) -> Complex64 {
    Complex64::new(z.re.wide(), z.im.wide())
}

#[inline(always)]
pub fn narrowed<T: Real>(z: Complex64) -> Complex<T> {
    Complex::new(T::of(z.re), T::of(z.im))
}

/// The real matrix of twice as many rows that lies in the same memory.
pub fn parts_of_matrix<T: Real>(a: MatMut<Complex<T>>) -> MatMut<T> {
    // SAFETY: the same entries, under the same borrow.
    unsafe { a.reinterpreted(2) }
}

pub fn is_finite_matrix<T: Real>(a: MatRef<Complex<T>>) -> bool {
    !T::max_abs(a.parts()).is_nan()
}
