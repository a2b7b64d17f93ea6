//! Real and complex entries, for the algorithms that serve both.

use super::tiny_lu::by_order;
use crate::base::{Int, MatMut, MatRef, Real, Update, multiply};
use kernels::complex::{self, Divisor};
use kernels::{PivotBounds, Triangle};
use num_complex::Complex;
use num_traits::NumAssign;

/// The methods that take matrices are the kernels of the same purpose.
pub trait Field: Copy + NumAssign + Send + Sync + 'static {
    type Real: Real;
    /// Reals in an entry.
    const PARTS: usize;

    /// The magnitude of the larger part.
    fn size(self) -> Self::Real;
    fn has_finite_parts(self) -> bool;
    /// Division by this entry, with no overflow or underflow on the way.
    fn division(self) -> impl Fn(Self) -> Self;
    /// The largest modulus, cut to the range of the reals, or NaN if an entry is not finite.
    fn largest_modulus(x: &[Self]) -> Self::Real;

    fn parts(x: &[Self]) -> &[Self::Real];
    fn parts_mut(x: &mut [Self]) -> &mut [Self::Real];
    fn from_parts_mut(x: &mut [Self::Real]) -> &mut [Self];
    fn matrix_parts<'a>(a: &'a MatRef<Self>) -> MatRef<'a, Self::Real>;

    fn factor_whole(a: MatMut<Self>, scales: &mut [Self], list: &mut [Int]) -> Option<PivotBounds<Self::Real>>;
    fn factor_tall(a: MatMut<Self>, scales: &mut [Self], list: &mut [Int]);
    fn forward(l: MatRef<Self>, b: &mut [Self]);
    fn backward(u: MatRef<Self>, b: &mut [Self]);
    fn forward_panel(l: MatRef<Self>, b: MatMut<Self>);
    fn divide_by_small(b: MatMut<Self>, t: MatRef<Self>, triangle: Triangle);
    fn subtract_product(c: MatMut<Self>, a: MatRef<Self>, b: MatRef<Self>);
}

impl<T: Real> Field for T {
    type Real = T;
    const PARTS: usize = 1;

    #[inline(always)]
    fn size(self) -> T {
        self.abs()
    }

    #[inline(always)]
    fn has_finite_parts(self) -> bool {
        self.is_finite()
    }

    #[inline(always)]
    fn division(self) -> impl Fn(T) -> T {
        move |x| x / self
    }

    fn largest_modulus(x: &[T]) -> T {
        T::largest(x)
    }

    #[inline(always)]
    fn parts(x: &[T]) -> &[T] {
        x
    }

    #[inline(always)]
    fn parts_mut(x: &mut [T]) -> &mut [T] {
        x
    }

    #[inline(always)]
    fn from_parts_mut(x: &mut [T]) -> &mut [T] {
        x
    }

    #[inline(always)]
    fn matrix_parts<'a>(a: &'a MatRef<T>) -> MatRef<'a, T> {
        a.view()
    }

    #[inline(always)]
    fn factor_whole(a: MatMut<T>, scales: &mut [T], list: &mut [Int]) -> Option<PivotBounds<T>> {
        by_order!(a.rows(), factor(a, scales, list), T::factor_small(a, scales, list))
    }

    fn factor_tall(a: MatMut<T>, scales: &mut [T], list: &mut [Int]) {
        T::factor_panel(a, scales, list);
    }

    #[inline(always)]
    fn forward(l: MatRef<T>, b: &mut [T]) {
        by_order!(b.len(), solve_lower(l, b), T::solve_lower(l, b));
    }

    #[inline(always)]
    fn backward(u: MatRef<T>, b: &mut [T]) {
        by_order!(b.len(), solve_unit_upper(u, b), T::solve_unit_upper(u, b));
    }

    fn forward_panel(l: MatRef<T>, b: MatMut<T>) {
        T::solve_lower_panel(l, b);
    }

    fn divide_by_small(b: MatMut<T>, t: MatRef<T>, triangle: Triangle) {
        T::divide_small(b, t, triangle);
    }

    fn subtract_product(c: MatMut<T>, a: MatRef<T>, b: MatRef<T>) {
        multiply(c, Update::Subtract, a.plain(), b.plain());
    }
}

impl<T: Real> Field for Complex<T> {
    type Real = T;
    const PARTS: usize = 2;

    #[inline(always)]
    fn size(self) -> T {
        self.re.abs().larger(self.im.abs())
    }

    #[inline(always)]
    fn has_finite_parts(self) -> bool {
        self.re.is_finite() && self.im.is_finite()
    }

    #[inline(always)]
    fn division(self) -> impl Fn(Self) -> Self {
        let divisor = Divisor::new(self);
        #[inline(always)]
        move |z| divisor.divide(z)
    }

    fn largest_modulus(x: &[Self]) -> T {
        x.iter()
            .fold(T::largest(complex::parts(x)), |largest, z| largest.larger(z.re.length_with(z.im)))
            .smaller(T::max_value())
    }

    #[inline(always)]
    fn parts(x: &[Self]) -> &[T] {
        complex::parts(x)
    }

    #[inline(always)]
    fn parts_mut(x: &mut [Self]) -> &mut [T] {
        complex::parts_mut(x)
    }

    #[inline(always)]
    fn from_parts_mut(x: &mut [T]) -> &mut [Self] {
        complex::from_parts_mut(x)
    }

    #[inline(always)]
    fn matrix_parts<'a>(a: &'a MatRef<Self>) -> MatRef<'a, T> {
        a.parts()
    }

    #[inline(always)]
    fn factor_whole(a: MatMut<Self>, scales: &mut [Self], list: &mut [Int]) -> Option<PivotBounds<T>> {
        by_order!(a.rows(), factor(a, scales, list), T::factor_small_complex(a, scales, list))
    }

    fn factor_tall(a: MatMut<Self>, scales: &mut [Self], list: &mut [Int]) {
        T::factor_complex_panel(a, scales, list);
    }

    #[inline(always)]
    fn forward(l: MatRef<Self>, b: &mut [Self]) {
        by_order!(b.len(), solve_lower(l, b), T::solve_complex_lower(l, b));
    }

    #[inline(always)]
    fn backward(u: MatRef<Self>, b: &mut [Self]) {
        by_order!(b.len(), solve_unit_upper(u, b), T::solve_complex_unit_upper(u, b));
    }

    fn forward_panel(l: MatRef<Self>, b: MatMut<Self>) {
        T::solve_complex_lower_panel(l, b);
    }

    fn divide_by_small(mut b: MatMut<Self>, t: MatRef<Self>, triangle: Triangle) {
        let n = b.cols();
        for k in 0..n {
            if triangle == Triangle::UnitUpper {
                let (known, mut rest) = b.split_cols(k);
                T::subtract_complex_product(rest.col_mut(0), known.view(), &t.col(k)[..k]);
            } else {
                let k = n - 1 - k;
                let ((mut rest, known), pivot) = (b.split_cols(k + 1), Divisor::new(t[(k, k)]));
                T::subtract_complex_product(rest.col_mut(k), known.view(), &t.col(k)[k + 1..]);
                rest.col_mut(k).iter_mut().for_each(|z| *z = pivot.divide(*z));
            }
        }
    }

    fn subtract_product(c: MatMut<Self>, a: MatRef<Self>, b: MatRef<Self>) {
        kernels::subtract_complex(c, a, b);
    }
}

pub fn is_finite<T: Real, X: Field<Real = T>>(a: MatRef<X>) -> bool {
    !T::max_abs(X::matrix_parts(&a)).is_nan()
}
