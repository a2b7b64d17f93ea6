//! The exponential integral.

use super::number::polynomial;
use super::piecewise::{FAR, LARGE, SMALL};
use super::tables::exponential_integral::{E1_SCALED, EI_FAR, EI_NEAR, EI_OVER_ZERO, EI_SCALED, EI_SMALL, ZERO};

/// Ei(x) for x other than 0.
#[inline(always)]
pub fn ei(x: f64) -> f64 {
    if (FAR..LARGE).contains(&x) {
        EI_FAR.at(x)
    } else if (1.0..FAR).contains(&x) {
        EI_NEAR.at(x)
    } else if x >= LARGE {
        EI_SCALED.unscaled(x, x)
    } else if x >= SMALL {
        ((x - ZERO.0) - ZERO.1) * EI_OVER_ZERO.at(x)
    } else if x > -SMALL {
        x.abs().ln() + polynomial(&EI_SMALL, x)
    } else {
        -E1_SCALED.unscaled(-x, x)
    }
}
