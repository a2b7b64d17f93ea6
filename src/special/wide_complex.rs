//! Complex numbers in double-double arithmetic, for large exponents and phases.

use super::number::{Complex, by_symmetry, polynomial, reciprocal, upper_sqrt};
use crate::base::{DoubleDouble, Number};
use std::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy)]
pub struct WideComplex {
    pub re: DoubleDouble,
    pub im: DoubleDouble,
}

impl WideComplex {
    pub fn rounded(self) -> Complex {
        Complex::new(self.re.hi, self.im.hi)
    }

    /// The principal root of a number other than 0.
    pub fn sqrt(self) -> Self {
        let root = by_symmetry(self.rounded(), upper_sqrt);
        Self::from(root) + (self - Self::from(root) * root).rounded() * reciprocal(root * 2.0)
    }

    /// To about 20 digits, for Re >= 0 and a modulus between 1/10 and 10.
    pub fn ln(self) -> Self {
        // ln w = 2 atanh((w - 1)/(w + 1)), at the 32nd root.
        let root = (0..5).fold(self, |w, _| w.sqrt());
        let y = (root - 1.0) / (root + 1.0);
        let (near, odd_reciprocals) = (y.rounded(), [3.0, 5.0, 7.0, 9.0, 11.0, 13.0].map(f64::recip));
        (y + near.powu(3) * polynomial(&odd_reciprocals, near * near)) * 64.0
    }
}

impl Number for WideComplex {}

impl From<Complex> for WideComplex {
    fn from(z: Complex) -> Self {
        Self { re: z.re.into(), im: z.im.into() }
    }
}

impl From<f64> for WideComplex {
    fn from(x: f64) -> Self {
        Complex::from(x).into()
    }
}

impl<X: Into<Self>> Add<X> for WideComplex {
    type Output = Self;

    fn add(self, other: X) -> Self {
        let other = other.into();
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl<X: Into<Self>> Sub<X> for WideComplex {
    type Output = Self;

    fn sub(self, other: X) -> Self {
        let other = other.into();
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl<X: Into<Self>> Mul<X> for WideComplex {
    type Output = Self;

    fn mul(self, other: X) -> Self {
        let other = other.into();
        Self { re: self.re * other.re - self.im * other.im, im: self.re * other.im + self.im * other.re }
    }
}

impl<X: Into<Self>> Div<X> for WideComplex {
    type Output = Self;

    fn div(self, other: X) -> Self {
        let other = other.into();
        let inverse = reciprocal(other.rounded());
        let quotient = self.rounded() * inverse;
        Self::from(quotient) + (self - other * quotient).rounded() * inverse
    }
}
