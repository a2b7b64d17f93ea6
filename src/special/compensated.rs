//! A plain result beside its accumulated rounding errors. Unlike a double-double it is never renormalised, so each step
//! of a recurrence waits only for the plain operation before it.

use crate::base::{DoubleDouble, Number};
use std::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy)]
pub struct Compensated {
    plain: f64,
    errors: f64,
}

impl Number for Compensated {}

impl Compensated {
    #[inline(always)]
    pub fn rounded(self) -> f64 {
        self.plain + self.errors
    }
}

impl From<f64> for Compensated {
    #[inline(always)]
    fn from(plain: f64) -> Self {
        Self { plain, errors: 0.0 }
    }
}

impl From<DoubleDouble> for Compensated {
    #[inline(always)]
    fn from(x: DoubleDouble) -> Self {
        Self { plain: x.hi, errors: x.lo }
    }
}

impl Add for Compensated {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let sum = DoubleDouble::sum(self.plain, other.plain);
        Self { plain: sum.hi, errors: self.errors + (other.errors + sum.lo) }
    }
}

impl Add<f64> for Compensated {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: f64) -> Self {
        let sum = DoubleDouble::sum(self.plain, other);
        Self { plain: sum.hi, errors: self.errors + sum.lo }
    }
}

impl Sub for Compensated {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + Self { plain: -other.plain, errors: -other.errors }
    }
}

impl Mul for Compensated {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let product = DoubleDouble::product(self.plain, other.plain);
        Self { plain: product.hi, errors: self.errors * other.plain + (self.plain * other.errors + product.lo) }
    }
}

impl Mul<f64> for Compensated {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: f64) -> Self {
        let product = DoubleDouble::product(self.plain, other);
        Self { plain: product.hi, errors: self.errors * other + product.lo }
    }
}

impl Div for Compensated {
    type Output = Self;

    #[inline(always)]
    fn div(self, other: Self) -> Self {
        let inverse = other.plain.recip();
        let plain = self.plain * inverse;
        let remainder = (-plain).mul_add(other.plain, self.plain) + (self.errors - plain * other.errors);
        Self { plain, errors: remainder * inverse }
    }
}
