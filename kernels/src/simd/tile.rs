//! Several registers used as one long vector, so that independent operations hide each other's latency.

use super::Vector;
use std::ops::{Add, Div, Mul, Sub};

/// A partial load or store must reach into the last register.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Tile<V, const N: usize>([V; N]);

/// A plain loop: a closure might not be inlined, and would then lose the caller's instruction set.
macro_rules! each {
    ($tile:expr, |$i:ident| $register:expr) => {{
        let mut result = $tile;
        for $i in 0..N {
            result.0[$i] = $register;
        }
        result
    }};
}

macro_rules! operators {
    ($($trait:ident::$method:ident),*) => {$(
        impl<V: Vector, const N: usize> $trait for Tile<V, N> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                each!(self, |i| self.0[i].$method(other.0[i]))
            }
        }
    )*};
}

operators!(Add::add, Sub::sub, Mul::mul, Div::div);

impl<V: Vector, const N: usize> Tile<V, N> {
    #[inline(always)]
    fn share(i: usize, count: usize) -> usize {
        if i + 1 < N { V::LANES } else { count - (N - 1) * V::LANES }
    }
}

impl<V: Vector, const N: usize> Vector for Tile<V, N> {
    type T = V::T;
    type Register = V;
    const LANES: usize = N * V::LANES;
    const FUSED: bool = V::FUSED;
    const IS_ROOMY: bool = V::IS_ROOMY;

    #[inline(always)]
    unsafe fn splat(x: V::T) -> Self {
        // SAFETY: as for the caller.
        Self([unsafe { V::splat(x) }; N])
    }

    #[inline(always)]
    unsafe fn load(from: *const V::T, count: usize) -> Self {
        // SAFETY: the shares add up to `count`.
        unsafe { each!(Self::zero(), |i| V::load(from.add(i * V::LANES), Self::share(i, count))) }
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut V::T, count: usize) {
        for i in 0..N {
            // SAFETY: the shares add up to `count`.
            unsafe { self.0[i].store(to.add(i * V::LANES), Self::share(i, count)) };
        }
    }

    #[inline(always)]
    fn mul_add(self, b: Self, c: Self) -> Self {
        each!(self, |i| self.0[i].mul_add(b.0[i], c.0[i]))
    }

    #[inline(always)]
    fn neg_mul_add(self, b: Self, c: Self) -> Self {
        each!(self, |i| self.0[i].neg_mul_add(b.0[i], c.0[i]))
    }

    #[inline(always)]
    fn product_error(self, b: Self, rounded: Self) -> Self {
        each!(self, |i| self.0[i].product_error(b.0[i], rounded.0[i]))
    }

    #[inline(always)]
    fn abs(self) -> Self {
        each!(self, |i| self.0[i].abs())
    }

    #[inline(always)]
    fn pinned(self) -> Self {
        each!(self, |i| self.0[i].pinned())
    }

    #[inline(always)]
    fn swap_pairs(self) -> Self {
        each!(self, |i| self.0[i].swap_pairs())
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        each!(self, |i| self.0[i].max(other.0[i]))
    }

    #[inline(always)]
    fn select_greater(self, other: Self, yes: Self, no: Self) -> Self {
        each!(self, |i| self.0[i].select_greater(other.0[i], yes.0[i], no.0[i]))
    }

    #[inline(always)]
    fn greater_bits(self, other: Self) -> u64 {
        let mut bits = 0;
        for i in 0..N {
            bits |= self.0[i].greater_bits(other.0[i]) << (i * V::LANES);
        }
        bits
    }

    #[inline(always)]
    fn sum_of_lanes(self) -> V::T {
        let mut sum = self.0[0];
        for i in 1..N {
            sum = sum + self.0[i];
        }
        sum.sum_of_lanes()
    }

    #[inline(always)]
    fn max_of_lanes(self) -> V::T {
        let mut max = self.0[0];
        for i in 1..N {
            max = max.max(self.0[i]);
        }
        max.max_of_lanes()
    }
}

/// Runs the body on `0..len` in strips of up to three registers, with `count` lanes from `at`.
/// The body is a call `function::<_>(..)`, whose first type argument becomes the strip's vector type.
macro_rules! strips {
    ($vector:ty, $len:expr, |$at:ident, $count:ident| $function:ident::<_ $(, $more:tt)*>($($arg:expr),* $(,)?)) => {
        $crate::simd::vectors!(Tile<$vector, 3>, $len, |$at, $count| {
            if $count > 2 * <$vector>::LANES {
                $function::<Tile<$vector, 3> $(, $more)*>($($arg),*)
            } else if $count > <$vector>::LANES {
                $function::<Tile<$vector, 2> $(, $more)*>($($arg),*)
            } else {
                $function::<$vector $(, $more)*>($($arg),*)
            }
        })
    };
}

pub(crate) use strips;
