//! Numbers of about 106 bits, as the unevaluated sum of two doubles.

use super::Real;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// `hi` is the nearest double.
#[derive(Clone, Copy, Debug, Default)]
pub struct DoubleDouble {
    pub hi: f64,
    pub lo: f64,
}

impl DoubleDouble {
    pub const LN_2: Self = Self { hi: std::f64::consts::LN_2, lo: 2.3190468138462996e-17 };

    /// a + b, exactly.
    #[inline(always)]
    pub fn sum(a: f64, b: f64) -> Self {
        let (hi, lo) = kernels::two_sum(a, b);
        Self { hi, lo }
    }

    /// a b, exactly unless it underflows.
    #[inline(always)]
    pub fn product(a: f64, b: f64) -> Self {
        let hi = a * b;
        Self { hi, lo: a.mul_add(b, -hi) }
    }

    /// A plain result and its rounding errors. Once the result is not finite the errors are NaN, and are dropped.
    #[inline(always)]
    pub fn corrected(plain: f64, errors: f64) -> Self {
        if errors.is_finite() { Self::sum(plain, errors) } else { plain.into() }
    }

    /// The nearest number of the working precision.
    pub fn rounded<T: Real>(self) -> T {
        let nearest = T::of(self.hi);
        // Rounding `hi` alone goes wrong only when it lies midway between two numbers of T.
        let other = T::of(self.hi + (self.hi - nearest.wide()));
        let midway = other != nearest && other.wide() - self.hi == self.hi - nearest.wide();
        if midway && other.is_finite() && self.lo != 0.0 && (self.lo > 0.0) == (other > nearest) {
            other
        } else {
            nearest
        }
    }

    #[inline(always)]
    pub fn times_power_of_two(self, exponent: i32) -> Self {
        Self { hi: self.hi.times_power_of_two(exponent), lo: self.lo.times_power_of_two(exponent) }
    }

    /// a + b, exactly if |a| >= |b|.
    #[inline(always)]
    fn ordered_sum(a: f64, b: f64) -> Self {
        let hi = a + b;
        Self { hi, lo: b - (hi - a) }
    }

    pub fn sqrt(self) -> Self {
        let root = self.hi.sqrt();
        Self::sum(root, (self - Self::product(root, root)).hi / (2.0 * root))
    }

    /// The logarithm of a positive number, with an absolute error near 1e-27 beyond the rounding of the result.
    pub fn ln(self) -> Self {
        // self = 2^k m with m near 1, and ln m = 2 (z + z³/3 + ...) with z = (m - 1)/(m + 1), |z| < 0.172.
        const WIDE_TERMS: u32 = 6;
        const TERMS: u32 = 18;
        let k = (self.hi * std::f64::consts::SQRT_2).min(f64::MAX).exponent();
        let m = self.times_power_of_two(-k);
        let z = (m - 1.0) / (m + 1.0);
        let square = z * z;
        let tail = (WIDE_TERMS..TERMS).rev().fold(0.0, |sum, j| sum * square.hi + 1.0 / f64::from(2 * j + 1));
        let reciprocal = |j: u32| Self::from(1.0) / f64::from(2 * j + 1);
        let series = (0..WIDE_TERMS).rev().fold(Self::from(tail), |sum, j| sum * square + reciprocal(j));
        Self::LN_2 * f64::from(k) + z * series * 2.0
    }
}

impl From<f64> for DoubleDouble {
    #[inline(always)]
    fn from(hi: f64) -> Self {
        Self { hi, lo: 0.0 }
    }
}

impl Neg for DoubleDouble {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { hi: -self.hi, lo: -self.lo }
    }
}

impl<X: Into<Self>> Add<X> for DoubleDouble {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: X) -> Self {
        let other = other.into();
        let leading = Self::sum(self.hi, other.hi);
        Self::sum(leading.hi, leading.lo + (self.lo + other.lo))
    }
}

impl<X: Into<Self>> Sub<X> for DoubleDouble {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: X) -> Self {
        self + -other.into()
    }
}

impl<X: Into<Self>> Mul<X> for DoubleDouble {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: X) -> Self {
        let other = other.into();
        let leading = Self::product(self.hi, other.hi);
        Self::ordered_sum(leading.hi, leading.lo + (self.hi * other.lo + self.lo * other.hi))
    }
}

impl<X: Into<Self>> Div<X> for DoubleDouble {
    type Output = Self;

    #[inline(always)]
    fn div(self, other: X) -> Self {
        let other = other.into();
        let quotient = self.hi / other.hi;
        Self::ordered_sum(quotient, (self - other * quotient).hi / other.hi)
    }
}
