//! U and its derivative together, which makes the recurrences in a and b of the first order.

use super::scaled::Scaled;
use crate::base::{DoubleDouble, Real};

/// U and -x U', as multiples of `scale`.
pub struct Pair {
    u: DoubleDouble,
    v: DoubleDouble,
    scale: Scaled,
}

impl Pair {
    #[inline]
    pub fn new(u: f64, v: f64, scale: Scaled) -> Self {
        Self { u: u.into(), v: v.into(), scale }
    }

    #[inline]
    pub fn value(&self) -> Scaled {
        self.scale.times(self.u.hi)
    }

    /// From the parameters (a + falls, b) to (a, b + rises), and multiplied by x^rises.
    #[inline(always)]
    pub fn moved(mut self, a: DoubleDouble, b: DoubleDouble, x: f64, falls: u32, rises: u32) -> Self {
        if falls + rises == 0 {
            return self;
        }
        // As high as one step allows, so that the smaller of the two survives a tiny x.
        let level = 960 - (a.hi.abs() + b.hi.abs() + 1.0).max(x).min(f64::MAX).exponent();
        let range = 1f64.times_power_of_two(level - 30)..1f64.times_power_of_two(level + 30);
        let offset = a - b + x;
        for k in (0..falls).rev().map(f64::from) {
            self.keep_within(&range, level);
            (self.u, self.v) = ((offset + (k + 1.0)) * self.u + self.v, (a + k) * (self.u * x + self.v));
        }
        for k in (0..rises).map(f64::from) {
            self.keep_within(&range, level);
            let shrunk = self.u * x;
            (self.u, self.v) = (shrunk + self.v, (b + k) * self.v + a * shrunk);
        }
        self
    }

    #[inline(always)]
    fn keep_within(&mut self, range: &std::ops::Range<f64>, level: i32) {
        let size = self.u.hi.abs() + self.v.hi.abs();
        if !range.contains(&size) && size != 0.0 {
            let shift = level - size.exponent();
            (self.u, self.v) = (self.u.times_power_of_two(shift), self.v.times_power_of_two(shift));
            self.scale.exponent -= f64::from(shift);
        }
    }
}
