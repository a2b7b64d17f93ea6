//! Bessel functions. Orders are finite and not negative.
//!
//! Orders 0 and 1 are tabulated. Moderate orders come from a pair of low ones by recurrence, or from a power series,
//! and the rest from Debye's expansions.

pub mod complex;
mod debye;
mod fractional;
pub mod low_order;
mod miller;
pub mod modified;
pub mod modulus;
pub mod ordinary;
mod recurrence;
mod series;
mod uniform;

pub(super) use miller::MillerI;
pub(super) use series::power_series;
