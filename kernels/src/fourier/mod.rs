//! Fourier transforms of separate real and imaginary arrays, with a whole transform in each lane.
//!
//! All are forward. Exchanging the two arrays makes them inverse.

mod butterfly;
mod half_spectrum;
mod line;
mod passes;
mod schedule;

pub(crate) use half_spectrum::{untangle, untangle_from_pairs, untangle_pairs, untangle_to_pairs};
pub(crate) use line::transform_line;
pub use line::{Line, LineWork};
pub(crate) use passes::transform_rows;
pub use passes::{Rows, Twist};
pub use schedule::Schedule;

/// A larger panel is finished a block at a time, so that the block stays in the first cache.
const LEAF_BYTES: usize = 16 << 10;

/// The numbers in a cache line, which is a whole number of registers.
pub const fn line_width<T>() -> usize {
    64 / size_of::<T>()
}
