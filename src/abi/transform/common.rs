//! The checks that the Fourier transforms share.

use crate::abi::prelude::*;

/// The length, if it is a power of two and at least `least`.
#[inline(always)]
pub fn power_of_two(n: Int, least: Int) -> Result<usize, Condition> {
    require!(n >= least && n & (n - 1) == 0, "N = {n} is not a power of two from {least} upwards");
    Ok(n as usize)
}

/// The distance between elements that ISN stands for.
#[inline(always)]
pub fn stride(isn: Int) -> Result<usize, Condition> {
    require!(isn != 0 && isn != Int::MIN, "ISN = {isn} gives no stride");
    Ok(isn.unsigned_abs() as usize)
}
