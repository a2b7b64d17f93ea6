//! Arithmetic that serves real, complex and double-double numbers alike.

use crate::base::{Number, Real};
pub use num_complex::Complex64 as Complex;
use std::ops::{Add, Mul, Sub};

/// Horner's rule. The lowest power comes first.
#[inline(always)]
pub fn polynomial<N: Number>(coefficients: &[f64], x: N) -> N {
    let Some((&last, others)) = coefficients.split_last() else { return 0.0.into() };
    others.iter().rev().fold(last.into(), |sum: N, &c| sum * x + c)
}

/// A polynomial that is wanted at both t and -t.
pub struct EvenAndOdd {
    pub even: &'static [f64],
    pub odd: &'static [f64],
}

impl EvenAndOdd {
    #[inline]
    pub fn at_both_signs(&self, t: Complex) -> (Complex, Complex) {
        let (even, odd) = (polynomial(self.even, t * t), polynomial(self.odd, t * t) * t);
        (even + odd, even - odd)
    }
}

/// A purely imaginary factor, which costs half of a complex one.
#[derive(Clone, Copy)]
pub struct Imaginary(pub f64);

impl Mul<Imaginary> for Complex {
    type Output = Self;

    #[inline(always)]
    fn mul(self, Imaginary(y): Imaginary) -> Self {
        Self::new(-self.im * y, self.re * y)
    }
}

/// Two numbers that go through the same steps, and so can share a loop and a vector.
#[derive(Clone, Copy)]
pub struct Both<N>(pub N, pub N);

impl<N: Number> Number for Both<N> {}

impl<N: From<f64>> From<f64> for Both<N> {
    #[inline(always)]
    fn from(x: f64) -> Self {
        Self(x.into(), x.into())
    }
}

macro_rules! elementwise {
    ($($operator:ident $method:ident),*) => {$(
        impl<N: $operator<R, Output = N>, R> $operator<Both<R>> for Both<N> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Both<R>) -> Self {
                Self(self.0.$method(other.0), self.1.$method(other.1))
            }
        }

        impl<N: $operator<f64, Output = N>> $operator<f64> for Both<N> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                self.$method(Both(other, other))
            }
        }
    )*};
}

elementwise!(Add add, Sub sub, Mul mul);

#[inline]
pub fn modulus(z: Complex) -> f64 {
    z.re.length_with(z.im)
}

/// The principal root, for Im z >= 0 and z != 0. Each part has a small relative error.
#[inline]
pub fn upper_sqrt(z: Complex) -> Complex {
    let larger = (0.5 * modulus(z) + 0.5 * z.re.abs()).sqrt();
    let smaller = 0.5 * z.im / larger;
    if z.re >= 0.0 { Complex::new(larger, smaller) } else { Complex::new(smaller, larger) }
}

/// 1/z, even if |z|² is out of range.
#[inline]
pub fn reciprocal(z: Complex) -> Complex {
    let square = z.norm_sqr();
    if (1e-290..1e290).contains(&square) { z.conj() / square } else { z.conj() / z.norm() / z.norm() }
}

/// f(z), for an f that is real on the positive axis and given for Im z >= 0. An imaginary part of -0 counts as +0.
#[inline(always)]
pub fn by_symmetry(z: Complex, f: impl FnOnce(Complex) -> Complex) -> Complex {
    let value = f(Complex::new(z.re, z.im.abs()));
    if z.im < 0.0 { value.conj() } else { value }
}
