//! The two working precisions.

use kernels::{Kernels, MatRef};
use std::fmt::Display;

/// `f32` or `f64`. `epsilon()` is the u of the documentation: 2^-23 or 2^-52.
pub trait Real: Kernels + fft::Planned + Display {
    const IS_DOUBLE: bool = size_of::<Self>() == size_of::<f64>();

    /// A small count as a number.
    #[inline(always)]
    fn count(n: usize) -> Self {
        Self::of(f64::from(n as u32))
    }

    /// The least positive number, a subnormal one.
    #[inline]
    fn least_positive() -> Self {
        Self::min_positive_value() * Self::epsilon()
    }

    /// `is_finite` without a floating-point instruction, which could trap in the caller's environment.
    fn has_finite_bits(self) -> bool;

    /// The bits without the sign, which order magnitudes and put NaN last.
    fn magnitude_bits(self) -> u64;

    /// The next number above.
    fn successor(self) -> Self;

    /// The next number below.
    #[inline]
    fn predecessor(self) -> Self {
        -(-self).successor()
    }

    /// floor(log2 |self|), for a finite number other than zero.
    #[inline]
    fn exponent(self) -> i32 {
        let bits = self.wide().abs().to_bits();
        if bits >> 52 == 0 { -1011 - bits.leading_zeros() as i32 } else { (bits >> 52) as i32 - 1023 }
    }

    /// self 2^exponent, exact unless the result is out of range. The power itself may be.
    #[inline]
    fn times_power_of_two(self, exponent: i32) -> Self {
        let power = |exponent: i32| f64::from_bits(((exponent + 1023) as u64) << 52);
        let exponent = exponent.clamp(-3000, 3000);
        let third = exponent / 3;
        Self::of(self.wide() * power(third) * power(third) * power(exponent - 2 * third))
    }

    /// Two factors whose product is 2^exponent, which may itself be out of range.
    #[inline(always)]
    fn power_in_halves(exponent: i32) -> [Self; 2] {
        [exponent / 2, exponent - exponent / 2].map(|half| Self::one().times_power_of_two(half))
    }

    /// The largest power of two that is not above a finite size, but at least the least normal number.
    #[inline]
    fn power_of_two_below(self) -> Self {
        Self::one().times_power_of_two(self.max(Self::min_positive_value()).exponent())
    }

    /// sqrt(self² + other²), by the slow and careful route only when the squares are out of range.
    #[inline]
    fn length_with(self, other: Self) -> Self {
        let square = self * self + other * other;
        if is_safe_square(square) { square.sqrt() } else { self.hypot(other) }
    }

    /// The largest magnitude in `x`, or NaN if an entry is not finite.
    #[inline]
    fn largest(x: &[Self]) -> Self {
        Self::max_abs(MatRef::column(x))
    }

    #[inline]
    fn all_finite(x: &[Self]) -> bool {
        x.iter().all(|x| x.is_finite())
    }

    /// The 2-norm, free of overflow and underflow on the way.
    #[inline]
    fn norm(x: &[Self]) -> Self {
        let square = Self::dot(x, x);
        if is_safe_square(square) {
            return square.sqrt();
        }
        let largest = Self::largest(x);
        if largest == Self::zero() {
            return largest;
        }
        largest * x.iter().fold(Self::zero(), |sum, &x| sum + (x / largest).powi(2)).sqrt()
    }
}

/// Whether a sum of squares has neither overflowed nor lost digits to underflow.
#[inline(always)]
fn is_safe_square<T: Real>(square: T) -> bool {
    square >= T::min_positive_value() / T::epsilon() && square <= T::max_value()
}

macro_rules! real {
    ($($real:ty),*) => {$(
        impl Real for $real {
            #[inline]
            fn has_finite_bits(self) -> bool {
                // Hidden, or the compiler would turn the test back into a comparison of reals.
                std::hint::black_box(self.to_bits()) << 1 < Self::INFINITY.to_bits() << 1
            }

            #[inline(always)]
            fn magnitude_bits(self) -> u64 {
                (self.to_bits() << 1).into()
            }

            #[inline]
            fn successor(self) -> Self {
                self.next_up()
            }
        }
    )*};
}

real!(f32, f64);

#[cfg(test)]
mod tests {
    use super::Real;

    #[test]
    fn exponents_and_powers_span_the_subnormal_range() {
        for exponent in -1074..1024 {
            assert_eq!(1f64.times_power_of_two(exponent).exponent(), exponent);
        }
        assert_eq!(f64::least_positive().times_power_of_two(2097), 2f64.powi(1023));
        assert_eq!((-f32::least_positive()).exponent(), -149);
    }
}
