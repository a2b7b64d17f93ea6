//! The scalar types that the kernels work on.

use std::fmt::{Debug, LowerExp};

/// Fortran's INTEGER.
#[cfg(not(feature = "int64"))]
pub type Int = i32;
#[cfg(feature = "int64")]
pub type Int = i64;

/// `f32` or `f64`.
pub trait Element:
    num_traits::Float + num_traits::NumAssign + Debug + LowerExp + Default + Send + Sync + 'static
{
    /// The nearest value to `x`.
    fn of(x: f64) -> Self;
    /// The same value in double precision.
    fn wide(self) -> f64;

    /// For a divisor that may have overflowed: infinity would give a quotient of 0, and hide that.
    #[inline(always)]
    fn finite_or_nan(self) -> Self {
        self + self * Self::zero()
    }

    /// `max` in one instruction. Returns `self` if either is NaN.
    #[inline(always)]
    fn larger(self, other: Self) -> Self {
        if other > self { other } else { self }
    }

    /// `min` in one instruction. Returns `self` if either is NaN.
    #[inline(always)]
    fn smaller(self, other: Self) -> Self {
        if other < self { other } else { self }
    }
}

macro_rules! element {
    ($($real:ty),*) => {$(
        impl Element for $real {
            #[inline(always)]
            fn of(x: f64) -> Self {
                x as $real
            }

            #[inline(always)]
            fn wide(self) -> f64 {
                self.into()
            }
        }
    )*};
}

element!(f32, f64);
