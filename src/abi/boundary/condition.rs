//! A nonzero ICON with its reason, and the argument checks that give 30000.

use super::messages::Line;
use super::settings;
use crate::base::{Int, OutOfMemory};
use std::fmt::{Arguments, Write};
use std::num::NonZero;

/// `Ok` is ICON 0. Every other value is an `Err`, warnings included.
pub type Outcome = Result<(), Condition>;

/// Two words, so that an `Outcome` comes back in registers.
pub struct Condition {
    /// A whole word: half of one would split the `Ok` value that shares its place, and stall the loads of that.
    icon: NonZero<i64>,
    /// Only if `SSL2_EXPLAIN` asks for it, so that failing calls allocate nothing either.
    reason: Option<Box<[Line; 1]>>,
}

impl Condition {
    #[cold]
    pub fn new(icon: Int, reason: Arguments) -> Self {
        let mut lines = Vec::new();
        if settings::get().explain && lines.try_reserve_exact(1).is_ok() {
            lines.push(Line::default());
            _ = lines[0].write_fmt(reason);
        }
        Self { reason: lines.try_into().ok(), ..Self::plain(icon) }
    }

    /// A code below 10000, which needs no reason.
    #[inline]
    pub fn plain(icon: Int) -> Self {
        Self { icon: NonZero::new(icon.into()).expect("ICON 0 is not a condition"), reason: None }
    }

    #[inline]
    pub fn icon(&self) -> Int {
        self.icon.get() as Int
    }

    pub fn reason(&self) -> &[u8] {
        self.reason.as_ref().map_or(b"", |lines| lines[0].bytes())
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
