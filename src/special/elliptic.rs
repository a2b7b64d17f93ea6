//! The complete elliptic integrals, as functions of the parameter m = k².

use super::tables::elliptic::{E, E_SMALL, K, K_SMALL};
use crate::base::Real;

/// Below this value of 1 - m, the logarithmic singularity is taken out.
const NEAR_ONE: f64 = 1.0 / 64.0;

/// K(m) for 0 <= m < 1.
#[inline(always)]
pub fn first_kind<T: Real>(m: f64) -> f64 {
    let y = 1.0 - m;
    if y < NEAR_ONE { K_SMALL.at(y) } else { K.at::<T>(y) }
}

/// E(m) for 0 <= m <= 1.
#[inline(always)]
pub fn second_kind<T: Real>(m: f64) -> f64 {
    match 1.0 - m {
        y @ NEAR_ONE.. => E.at::<T>(y),
        0.0 => 1.0,
        y => 1.0 + y * E_SMALL.at(y),
    }
}
