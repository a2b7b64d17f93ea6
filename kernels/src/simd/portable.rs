//! Four lanes in plain Rust, which the compiler maps to SSE2 or NEON.

use super::{Vector, Widening};
use crate::Element;
use std::array::from_fn;
use std::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy)]
pub(crate) struct Portable<T>(pub(super) [T; 4]);

macro_rules! operators {
    ($($trait:ident::$method:ident),*) => {$(
        impl<T: Element> $trait for Portable<T> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(from_fn(|i| self.0[i].$method(other.0[i])))
            }
        }
    )*};
}

operators!(Add::add, Sub::sub, Mul::mul, Div::div);

impl<T: Element> Vector for Portable<T> {
    type T = T;
    type Register = Self;
    const LANES: usize = 4;
    const FUSED: bool = false;
    const IS_ROOMY: bool = false;

    #[inline(always)]
    unsafe fn splat(x: T) -> Self {
        Self([x; 4])
    }

    #[inline(always)]
    unsafe fn load(from: *const T, count: usize) -> Self {
        // SAFETY: the caller vouches for `count` values.
        Self(from_fn(|i| if i < count { unsafe { *from.add(i) } } else { T::zero() }))
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut T, count: usize) {
        for i in 0..4 {
            if i < count {
                // SAFETY: the caller vouches for `count` values.
                unsafe { *to.add(i) = self.0[i] };
            }
        }
    }

    #[inline(always)]
    fn mul_add(self, b: Self, c: Self) -> Self {
        self * b + c
    }

    #[inline(always)]
    fn neg_mul_add(self, b: Self, c: Self) -> Self {
        c - self * b
    }

    #[inline(always)]
    fn product_error(self, b: Self, rounded: Self) -> Self {
        Self(from_fn(|i| self.0[i].mul_add(b.0[i], -rounded.0[i])))
    }

    #[inline(always)]
    fn abs(self) -> Self {
        Self(self.0.map(T::abs))
    }

    #[inline(always)]
    fn swap_pairs(self) -> Self {
        Self(from_fn(|i| self.0[i ^ 1]))
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        Self(from_fn(|i| self.0[i].larger(other.0[i])))
    }

    #[inline(always)]
    fn select_greater(self, other: Self, yes: Self, no: Self) -> Self {
        Self(from_fn(|i| if self.0[i] > other.0[i] { yes.0[i] } else { no.0[i] }))
    }

    #[inline(always)]
    fn greater_bits(self, other: Self) -> u64 {
        (0..4).fold(0, |bits, i| bits | u64::from(self.0[i] > other.0[i]) << i)
    }

    #[inline(always)]
    fn sum_of_lanes(self) -> T {
        (self.0[0] + self.0[2]) + (self.0[1] + self.0[3])
    }

    #[inline(always)]
    fn max_of_lanes(self) -> T {
        self.0[0].larger(self.0[2]).larger(self.0[1].larger(self.0[3]))
    }
}

impl<T: Element> Widening for Portable<T> {
    type Wide = Portable<f64>;

    #[inline(always)]
    unsafe fn load_wide(from: *const T, count: usize) -> Portable<f64> {
        // SAFETY: as for the caller.
        Portable(unsafe { Self::load(from, count) }.0.map(T::wide))
    }
}
