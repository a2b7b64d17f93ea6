//! The default of a relative threshold such as EPSZ.

use crate::base::Real;

/// The value that a threshold stands for: 0 or less means 16u.
#[inline(always)]
pub fn or_standard<T: Real>(threshold: T) -> T {
    if threshold > T::zero() { threshold } else { T::of(16.0) * T::epsilon() }
}
