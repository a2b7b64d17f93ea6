//! A nonzero ICON with its reason, and the argument checks that give 30000.

use super::messages::Line;
use super::settings;
use crate::base::{Int, OutOfMemory};
use std::fmt::{Arguments, Write};

/// `Ok` is ICON 0. Every other value is an `Err`, warnings included.
pub type Outcome = Result<(), Condition>;

pub struct Condition {
    pub icon: Int,
    /// Empty unless `SSL2_EXPLAIN` asks for it, so that failing calls allocate nothing either.
    pub reason: Vec<u8>,
}

impl Condition {
    #[cold]
    pub fn new(icon: Int, reason: Arguments) -> Self {
        let mut condition = Self::plain(icon);
        if settings::get().explain {
            let mut line = Line::default();
            if line.write_fmt(reason).is_ok() && condition.reason.try_reserve_exact(line.bytes().len()).is_ok() {
                condition.reason.extend_from_slice(line.bytes());
            }
        }
        condition
    }

    /// A code below 10000, which needs no reason.
    #[inline]
    pub fn plain(icon: Int) -> Self {
        Self { icon, reason: Vec::new() }
    }
}

impl From<OutOfMemory> for Condition {
    fn from(OutOfMemory { bytes }: OutOfMemory) -> Self {
        condition!(29990, "{bytes} bytes of scratch memory could not be had")
    }
}

/// `condition!(20000, "format", ..)`.
macro_rules! condition {
    ($icon:expr, $($reason:tt)+) => {
        $crate::abi::boundary::Condition::new($icon, format_args!($($reason)+))
    };
}

/// Returns 30000 with the reason unless the test holds.
macro_rules! require {
    ($test:expr, $($reason:tt)+) => {
        let holds: bool = $test;
        if !holds {
            return Err($crate::abi::boundary::condition!(30000, $($reason)+));
        }
    };
}

/// `at_least!(N = n, 1)` or `at_least!(NMAX = nmax, NMIN = nmin)`.
macro_rules! at_least {
    ($name:ident = $value:expr, $bound_name:ident = $bound:expr) => {
        $crate::abi::boundary::require!(
            $value >= $bound,
            "{} = {} is less than {} = {}",
            stringify!($name),
            { $value },
            stringify!($bound_name),
            { $bound }
        )
    };
    ($name:ident = $value:expr, $bound:literal) => {
        $crate::abi::boundary::require!(
            $value >= $bound,
            "{} = {} is less than {}",
            stringify!($name),
            { $value },
            $bound
        )
    };
}

/// `finite!(A = a, B = b)`.
macro_rules! finite {
    ($($name:ident = $value:expr),+) => {$(
        $crate::abi::boundary::require!($value.is_finite(), "{} = {:e} is not finite", stringify!($name), { $value });
    )+};
}

/// `tolerance!(EPSA = epsa, EPSR = epsr)`: each must be finite and not negative.
macro_rules! tolerance {
    ($($name:ident = $value:expr),+) => {$(
        $crate::abi::boundary::finite!($name = $value);
        $crate::abi::boundary::require!($value.wide() >= 0.0, "{} = {:e} is negative", stringify!($name), { $value });
    )+};
}

pub(in crate::abi) use {at_least, condition, finite, require, tolerance};
