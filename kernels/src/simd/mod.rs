//! One interface to the vector registers of each instruction set.

mod portable;
mod shuffle;
mod tile;
#[cfg(target_arch = "x86_64")]
pub(crate) mod x86;

use crate::Element;
use std::ops::{Add, Div, Mul, Sub};

pub(crate) use portable::Portable;
pub(crate) use shuffle::Shuffle;
pub(crate) use tile::{Tile, strips};

/// A register of `LANES` numbers. Only the constructors are unsafe: they need a processor that has the register.
pub(crate) trait Vector:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    type T: Element;
    /// One of the registers of a [`Tile`], or else the vector itself.
    type Register: Vector<T = Self::T>;
    const LANES: usize;
    /// Whether `mul_add` rounds once.
    const FUSED: bool;
    /// Whether there are 32 registers and not 16, which makes room for a tile of eight columns.
    const IS_ROOMY: bool;

    unsafe fn splat(x: Self::T) -> Self;
    /// Reads the first `count` lanes, at least one, and zeroes the rest.
    unsafe fn load(from: *const Self::T, count: usize) -> Self;
    /// Writes the first `count` lanes.
    unsafe fn store(self, to: *mut Self::T, count: usize);

    /// self b + c.
    fn mul_add(self, b: Self, c: Self) -> Self;
    /// c - self b.
    fn neg_mul_add(self, b: Self, c: Self) -> Self;
    /// self b - rounded, exactly, where `rounded` is the computed product.
    fn product_error(self, b: Self, rounded: Self) -> Self;
    fn abs(self) -> Self;
    /// Exchanges lanes 0 and 1, 2 and 3, and so on.
    fn swap_pairs(self) -> Self;
    /// Unspecified in a lane that holds NaN.
    fn max(self, other: Self) -> Self;
    /// `yes` in the lanes where self > other, and `no` elsewhere.
    fn select_greater(self, other: Self, yes: Self, no: Self) -> Self;
    /// Bit i is set where self > other in lane i.
    fn greater_bits(self, other: Self) -> u64;
    fn sum_of_lanes(self) -> Self::T;
    fn max_of_lanes(self) -> Self::T;

    #[inline(always)]
    unsafe fn zero() -> Self {
        // SAFETY: as for the caller.
        unsafe { Self::splat(Self::T::of(0.0)) }
    }

    /// The same numbers, which are in a register before any later load starts. A tile of 3 by 4 needs all 16 registers
    /// of AVX2, and one load that the compiler moved up would push a sum out to the stack.
    #[inline(always)]
    fn pinned(self) -> Self {
        self
    }

    /// c - a b for scalars, rounded as the lanes are.
    #[inline(always)]
    fn less_product(c: Self::T, a: Self::T, b: Self::T) -> Self::T {
        if Self::FUSED { num_traits::Float::mul_add(-a, b, c) } else { c - a * b }
    }
}

/// A register whose numbers can be loaded as doubles.
pub(crate) trait Widening: Vector {
    type Wide: Vector<T = f64>;

    /// As `load`, for at most the lanes of `Wide`.
    unsafe fn load_wide(from: *const Self::T, count: usize) -> Self::Wide;
}

/// What a plan must know of the vector type that will run it.
pub struct Registers {
    pub lanes: usize,
    /// Whether there are 32 of them and not 16.
    pub is_roomy: bool,
}

#[inline(always)]
pub(crate) unsafe fn registers<V: Vector>() -> Registers {
    Registers { lanes: V::LANES, is_roomy: V::IS_ROOMY }
}

/// 0, 1, 2, ... in the lanes.
#[inline(always)]
pub(crate) unsafe fn lane_numbers<V: Vector>() -> V {
    let numbers: [V::T; 64] = std::array::from_fn(|i| V::T::of(i as f64));
    // SAFETY: no vector has more than 64 lanes.
    unsafe { V::load(numbers.as_ptr(), V::LANES) }
}

/// Runs the body on `0..len` a vector at a time, with `count` lanes from `at`. Whole vectors get their own copy
/// of the body, in which `count` is a constant.
macro_rules! vectors {
    ($vector:ty, $len:expr, |$at:ident, $count:ident| $body:expr) => {{
        let len: usize = $len;
        let mut $at = 0;
        while $at + <$vector>::LANES <= len {
            let $count = <$vector>::LANES;
            $body;
            $at += $count;
        }
        if $at < len {
            let $count = len - $at;
            $body;
        }
    }};
}

pub(crate) use vectors;
