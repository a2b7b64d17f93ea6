//! Storing a function's value, or what SSL II stores in its place.

use crate::abi::boundary::Scalar;
use crate::base::Real;
use crate::base::complex::{narrowed, widened};
use num_complex::{Complex, Complex64};

/// `domain!(f, x > 0, "reason")` stores 0 and returns 30000 unless the test holds.
macro_rules! domain {
    ($output:ident, $test:expr, $($reason:tt)+) => {
        let holds: bool = $test;
        if !holds {
            $output.set(Default::default());
            return Err(condition!(30000, $($reason)+));
        }
    };
}

/// Stores the given value and returns 20000 if X is infinite.
macro_rules! finite_argument {
    ($x:expr, $output:ident = $value:expr) => {
        if $x.is_infinite() {
            $output.set($value);
            return Err(condition!(20000, "the argument is infinite"));
        }
    };
}

/// Stores a value and gives the outcome. `stored` is the `Overflow` that replaces it if it is too large, and
/// `reported` says whether an underflow gives 20000. The arguments' description may name variables.
macro_rules! deliver {
    ($output:ident = $value:expr, $stored:expr, $reported:expr, $function:literal, $arguments:literal) => {
        match $crate::abi::special::result::Output::store(&$output, $value, $stored) {
            Range::Overflow => Err(condition!(20000, "{} overflows for {}", $function, format_args!($arguments))),
            Range::Zero if $reported => {
                Err(condition!(20000, "{} underflows for {}", $function, format_args!($arguments)))
            }
            _ => Ok(()),
        }
    };
}

pub(super) use {deliver, domain, finite_argument};

/// What is stored in place of a value that overflows.
#[derive(Clone, Copy, PartialEq)]
pub enum Overflow {
    Largest,
    Zero,
}

pub enum Range {
    Within,
    Zero,
    Overflow,
}

pub trait Output<Value> {
    fn store(&self, value: Value, on_overflow: Overflow) -> Range;
}

impl<T: Real> Output<f64> for Scalar<'_, T> {
    #[inline(always)]
    fn store(&self, value: f64, on_overflow: Overflow) -> Range {
        let value = T::of(value);
        if value.is_infinite() {
            self.set(if on_overflow == Overflow::Largest { T::max_value().copysign(value) } else { T::zero() });
            return Range::Overflow;
        }
        self.set(value);
        if value == T::zero() { Range::Zero } else { Range::Within }
    }
}

/// A complex overflow may come as NaN, and always stores 0.
impl<T: Real> Output<Complex64> for Scalar<'_, Complex<T>> {
    #[inline(always)]
    fn store(&self, value: Complex64, _: Overflow) -> Range {
        let value = narrowed::<T>(value);
        if !widened(value).is_finite() {
            self.set(Complex::default());
            return Range::Overflow;
        }
        self.set(value);
        if value == Complex::default() { Range::Zero } else { Range::Within }
    }
}

/// In double precision. An infinity acts as the largest finite number.
#[inline(always)]
pub fn bounded<T: Real>(x: T) -> f64 {
    x.wide().clamp(-f64::MAX, f64::MAX)
}

/// Whether exp|x| overflows, which is where SSL II refuses many arguments.
pub fn exceeds_log_of_largest<T: Real>(x: T) -> bool {
    x.abs() > T::max_value().ln()
}

/// The value of an odd function at x, from its value at |x|.
#[inline(always)]
pub fn odd_in<T: Real>(x: T, value: f64) -> f64 {
    if x.is_sign_negative() { -value } else { value }
}
