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
    /// The same value, but unknown to the compiler until this point. Unlike `black_box` it stays in its register.
    fn hidden(self) -> Self;
    /// The same value in double precision.
    fn wide(self) -> f64;
    /// `yes` if self > other, and otherwise `no`, without the branch that the compiler would choose.
    fn select_greater(self, other: Self, yes: Self, no: Self) -> Self;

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
    ($($real:ty: $set:ident $greater:ident $and:ident $and_not:ident $or:ident $get:ident),*) => {$(
        impl Element for $real {
            #[inline(always)]
            fn of(x: f64) -> Self {
                x as $real
            }

            #[inline(always)]
            fn hidden(mut self) -> Self {
                #[cfg(target_arch = "x86_64")]
                // SAFETY: there is no instruction.
                unsafe { std::arch::asm!("/* {} */", inout(xmm_reg) self, options(nomem, nostack, preserves_flags)) };
                #[cfg(not(target_arch = "x86_64"))]
                std::hint::black_box(&mut self);
                self
            }

            #[inline(always)]
            fn wide(self) -> f64 {
                self.into()
            }

            #[inline(always)]
            fn select_greater(self, other: Self, yes: Self, no: Self) -> Self {
                #[cfg(target_arch = "x86_64")]
                // SAFETY: every x86-64 processor has SSE2.
                unsafe {
                    use std::arch::x86_64::*;
                    let mask = $greater($set(self), $set(other));
                    $get($or($and(mask, $set(yes)), $and_not(mask, $set(no))))
                }
                #[cfg(not(target_arch = "x86_64"))]
                std::hint::select_unpredictable(self > other, yes, no)
            }
        }
    )*};
}

element! {
    f32: _mm_set_ss _mm_cmpgt_ss _mm_and_ps _mm_andnot_ps _mm_or_ps _mm_cvtss_f32,
    f64: _mm_set_sd _mm_cmpgt_sd _mm_and_pd _mm_andnot_pd _mm_or_pd _mm_cvtsd_f64
}
