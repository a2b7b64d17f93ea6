//! The arithmetic of declared extents.

use super::{Condition, condition};
use crate::base::Int;
use std::ops::{Add, Div, Mul, Sub};

/// An integer that remembers having overflowed.
#[derive(Clone, Copy)]
pub struct Size(Option<i64>);

impl Size {
    #[inline(always)]
    pub fn of(n: Int) -> Self {
        Self(Some(n.into()))
    }

    #[inline(always)]
    pub fn count(n: usize) -> Self {
        Self(i64::try_from(n).ok())
    }

    /// The product of the entries of an array.
    ///
    /// # Safety
    /// If `count` is positive, so many entries must be readable.
    #[inline(always)]
    pub unsafe fn product(first: *const Int, count: Self) -> Self {
        // SAFETY: as for the caller.
        (0..count.0.unwrap_or(0)).fold(Self::of(1), |product, i| product * Self::of(unsafe { *first.add(i as usize) }))
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Self(self.0.zip(other.0).map(|(a, b)| a.min(b)))
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self(self.0.zip(other.0).map(|(a, b)| a.max(b)))
    }

    /// The most negative INTEGER has no magnitude.
    #[inline(always)]
    pub fn abs(self) -> Self {
        Self(self.0.filter(|&n| n != Int::MIN.into()).and_then(i64::checked_abs))
    }
}

macro_rules! checked {
    ($($trait:ident::$method:ident by $checked:ident),*) => {$(
        impl $trait for Size {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.zip(other.0).and_then(|(a, b)| a.$checked(b)))
            }
        }
    )*};
}

checked!(Add::add by checked_add, Sub::sub by checked_sub, Mul::mul by checked_mul, Div::div by checked_div);

/// An extent as declared, and its value in this call.
#[derive(Clone, Copy)]
pub struct Extent {
    pub formula: &'static str,
    pub size: Size,
}

impl Extent {
    /// The value, which must be at least `least` and a possible length for an array of X.
    #[inline(always)]
    pub fn at_least<X>(self, least: usize) -> Result<usize, Condition> {
        match self.size.0 {
            Some(n) if n >= least as i64 && n <= (isize::MAX as usize / size_of::<X>()) as i64 => Ok(n as usize),
            _ => Err(refusal(self.formula, self.size.0, least)),
        }
    }

    /// The value, which must be at least that of `other`.
    #[inline(always)]
    pub fn covering(self, other: Self) -> Result<usize, Condition> {
        match (self.size.0.unwrap_or(-1), other.size.0.unwrap_or(i64::MAX)) {
            (n, least) if n >= least => Ok(n as usize),
            (n, least) => Err(shortfall(self.formula, n, other.formula, least)),
        }
    }
}

/// Takes an extent in parts, which travel in registers. A whole one would be built in memory on every call.
#[cold]
fn refusal(formula: &str, size: Option<i64>, least: usize) -> Condition {
    match size {
        Some(n) if n < least as i64 => condition!(30000, "{formula} = {n} is less than {least}"),
        _ => condition!(30000, "{formula} is too large for an array"),
    }
}

#[cold]
fn shortfall(name: &str, value: i64, bound_name: &str, bound: i64) -> Condition {
    condition!(30000, "{name} = {value} is less than {bound_name} = {bound}")
}
