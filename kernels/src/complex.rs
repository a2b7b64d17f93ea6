//! Complex numbers as pairs of lanes.

use crate::simd::{Vector, vectors};
use crate::{Element, MatMut, MatRef, View};
use num_complex::Complex;

/// The real and imaginary parts, in turn.
#[inline(always)]
pub fn parts<T>(z: &[Complex<T>]) -> &[T] {
    // SAFETY: a complex number is laid out as two reals.
    unsafe { std::slice::from_raw_parts(z.as_ptr().cast(), 2 * z.len()) }
}

#[inline(always)]
pub fn parts_mut<T>(z: &mut [Complex<T>]) -> &mut [T] {
    // SAFETY: as for `parts`.
    unsafe { std::slice::from_raw_parts_mut(z.as_mut_ptr().cast(), 2 * z.len()) }
}

/// The inverse of `parts`.
#[inline(always)]
pub fn from_parts<T>(x: &[T]) -> &[Complex<T>] {
    // SAFETY: as for `parts`.
    unsafe { std::slice::from_raw_parts(x.as_ptr().cast(), x.len() / 2) }
}

/// The inverse of `parts_mut`.
#[inline(always)]
pub fn from_parts_mut<T>(x: &mut [T]) -> &mut [Complex<T>] {
    // SAFETY: as for `parts`.
    unsafe { std::slice::from_raw_parts_mut(x.as_mut_ptr().cast(), x.len() / 2) }
}

impl<T: Copy, B> View<Complex<T>, B> {
    /// The real matrix of twice as many rows.
    #[inline(always)]
    pub fn parts(&self) -> MatRef<'_, T> {
        // SAFETY: the same memory, under the same borrow.
        unsafe { View::from_raw(self.at(0, 0).cast(), 2 * self.rows(), self.cols(), 2 * self.stride()) }
    }
}

impl<T: Copy> MatMut<'_, Complex<T>> {
    #[inline(always)]
    pub fn parts_mut(&mut self) -> MatMut<'_, T> {
        // SAFETY: the same memory, under the same borrow.
        unsafe { View::from_raw(self.at(0, 0).cast(), 2 * self.rows(), self.cols(), 2 * self.stride()) }
    }
}

/// Division by one number, prepared once. Nothing overflows or underflows on the way, and dividing by 0 gives 0.
#[derive(Clone, Copy)]
pub struct Divisor<T> {
    inverse: Complex<T>,
    /// What is left to divide by, if the inverse itself is out of range.
    rest: Option<T>,
}

impl<T: Element> Divisor<T> {
    #[inline(always)]
    pub fn new(z: Complex<T>) -> Self {
        let square = z.norm_sqr();
        if square >= T::min_positive_value() / T::epsilon() && square <= T::min_positive_value().recip() {
            return Self { inverse: z.conj().unscale(square), rest: None };
        }
        let size = z.re.abs().larger(z.im.abs());
        if z.re == T::zero() && z.im == T::zero() {
            return Self { inverse: z, rest: None };
        }
        let z = z.unscale(size);
        Self { inverse: z.conj().unscale(z.norm_sqr()), rest: Some(size) }
    }

    #[inline(always)]
    pub fn divide(self, mut z: Complex<T>) -> Complex<T> {
        if let Some(rest) = self.rest {
            std::hint::cold_path();
            z = Complex::new(z.re / rest, z.im / rest);
        }
        z * self.inverse
    }

    /// `divide` in each pair of lanes.
    #[inline(always)]
    pub(crate) unsafe fn divide_lanes<V: Vector<T = T>>(self, mut z: V) -> V {
        // SAFETY: a vector exists, so the processor has its instructions.
        unsafe {
            if let Some(rest) = self.rest {
                z = z / V::splat(rest);
            }
            times_i(z).mul_add(V::splat(self.inverse.im), z * V::splat(self.inverse.re))
        }
    }
}

/// i z in each pair of lanes.
#[inline(always)]
pub(crate) unsafe fn times_i<V: Vector>(z: V) -> V {
    // SAFETY: a vector exists, so the processor has its instructions.
    z.swap_pairs() * unsafe { signs_of_i() }
}

#[inline(always)]
unsafe fn signs_of_i<V: Vector>() -> V {
    let signs: [V::T; 64] = std::array::from_fn(|i| V::T::of(if i % 2 == 0 { -1.0 } else { 1.0 }));
    // SAFETY: no vector has more than 64 lanes.
    unsafe { V::load(signs.as_ptr(), V::LANES) }
}

/// y - A x in `count` lanes, for the columns that start at `a`, `stride` reals apart.
#[inline(always)]
pub(crate) unsafe fn less_columns<V: Vector>(
    mut y: V,
    count: usize,
    (a, stride): (*const V::T, usize),
    x: &[Complex<V::T>],
) -> V {
    // SAFETY: the caller vouches for a column of `count` reals for each entry of x.
    unsafe {
        let mut imaginary = V::zero();
        for (j, x) in x.iter().enumerate() {
            let column = V::load(a.add(j * stride), count);
            y = column.neg_mul_add(V::splat(x.re), y);
            imaginary = column.mul_add(V::splat(x.im), imaginary);
        }
        imaginary.swap_pairs().neg_mul_add(signs_of_i(), y)
    }
}

#[inline(always)]
pub(crate) unsafe fn subtract_complex_product<V: Vector>(
    y: &mut [Complex<V::T>],
    a: MatRef<Complex<V::T>>,
    x: &[Complex<V::T>],
) {
    assert_eq!((a.rows(), a.cols()), (y.len(), x.len()));
    let (y, a) = (parts_mut(y), a.parts());
    // SAFETY: the shapes agree.
    unsafe {
        vectors!(V, y.len(), |at, count| {
            let to = y.as_mut_ptr().add(at);
            less_columns(V::load(to, count), count, (a.at(at, 0), a.stride()), x).store(to, count)
        });
    }
}
