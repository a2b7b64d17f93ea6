//! Numbers with an exponent of their own, for products whose factors are out of range.

use crate::base::{DoubleDouble, Real};
use crate::special::elementary::{exp, nearest_integer};
use std::f64::consts::LOG2_E;

/// fraction 2^exponent. The exponent is whole, and real only so that it cannot wrap.
#[derive(Clone, Copy)]
pub struct Scaled {
    pub fraction: f64,
    pub exponent: f64,
}

impl Scaled {
    pub const ONE: Self = Self { fraction: 1.0, exponent: 0.0 };

    /// Too large for any power of x to bring it back, unless `sign` is 0.
    pub fn overflow(sign: f64) -> Self {
        Self { fraction: sign, exponent: f64::MAX }
    }

    pub fn exp(power: DoubleDouble) -> Self {
        if power.hi.abs() > 1e15 {
            return Self { fraction: 1.0, exponent: (power.hi * LOG2_E).clamp(-1e307, 1e307) };
        }
        let exponent = nearest_integer(power.hi * LOG2_E);
        Self { fraction: exp((power - DoubleDouble::LN_2 * exponent).hi), exponent }
    }

    /// x^power for x > 0.
    #[inline]
    pub fn power(x: f64, power: f64) -> Self {
        match x.powf(power) {
            fraction @ 1e-100..1e100 => Self { fraction, exponent: 0.0 },
            _ if power.abs() > 1e100 => Self::exp((x.ln() * power).into()),
            _ => Self::exp(DoubleDouble::from(x).ln() * power),
        }
    }

    #[inline]
    pub fn times(self, factor: f64) -> Self {
        let fraction = self.fraction * factor;
        if (1e-100..1e100).contains(&fraction.abs()) || factor == 0.0 || self.fraction == 0.0 {
            return Self { fraction, ..self };
        }
        let [first, second] = [self.fraction, factor].map(Real::exponent);
        Self {
            fraction: self.fraction.times_power_of_two(-first) * factor.times_power_of_two(-second),
            exponent: self.exponent + f64::from(first + second),
        }
    }

    #[inline]
    pub fn times_scaled(self, other: Self) -> Self {
        Self { exponent: self.exponent + other.exponent, ..self }.times(other.fraction)
    }

    #[inline]
    pub fn times_wide_power(self, x: f64, power: DoubleDouble) -> Self {
        if power.hi == 0.0 {
            return self;
        }
        let leading = self.times_scaled(Self::power(x, power.hi));
        if power.lo == 0.0 { leading } else { leading.times_scaled(Self::power(x, power.lo)) }
    }

    #[inline]
    pub fn value(self) -> f64 {
        self.fraction.times_power_of_two(self.exponent as i32)
    }
}
