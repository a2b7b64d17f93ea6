//! The exponential integral.

use super::number::polynomial;
use super::piecewise::{FAR, LARGE, SMALL};
use super::tables::exponential_integral::{E1_SCALED, EI_FAR, EI_NEAR, EI_OVER_ZERO, EI_SCALED, EI_SMALL, ZERO};
use crate::base::Real;

/// Ei(x) for x other than 0.
#[inline(always)]
pub fn ei<T: Real>(x: f64) -> f64 {
    if (FAR..LARGE).contains(&x) {
        EI_FAR.at::<T>(x)
    } else if (1.0..FAR).contains(&x) {
        EI_NEAR.at::<T>(x)
    } else if x >= LARGE {
        EI_SCALED.unscaled::<T>(x, x)
    } else if x >= SMALL {
        ((x - ZERO.0) - ZERO.1) * EI_OVER_ZERO.at::<T>(x)
    } else if x > -SMALL {
        x.abs().ln() + polynomial(&EI_SMALL, x)
    } else {
        -E1_SCALED.unscaled::<T>(-x, x)
    }
}
