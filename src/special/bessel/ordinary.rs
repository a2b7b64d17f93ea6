//! J and Y of any order, for finite x >= 0.

use super::fractional::{HANKEL_TAU_ABOVE, hankel_pair, temme_pair};
use super::low_order::{j0, j1, y0, y1};
use super::recurrence::{ORDINARY, advance, ascend, rough_cbrt, split};
use super::series::{leading_term, power_series};
use super::uniform::{self, is_moderate};
use crate::base::Real;
use crate::special::elementary::{cis_pi, nearest_integer};
use crate::special::number::{Complex, Imaginary};
use std::f64::consts::FRAC_2_PI;

/// Up to this order the recurrence is cheaper than Debye's expansion, however large x is.
const SHORT_RECURRENCE: f64 = 100.0;

#[inline]
pub fn bessel_j<T: Real>(order: f64, x: f64) -> f64 {
    if !is_moderate(order, x) && order > SHORT_RECURRENCE.min(x) {
        return uniform::bessel_i(order, Complex::new(0.0, x), cis_pi(-0.5 * order)).re;
    }
    let ((steps, fraction), q) = (split(order), 0.25 * x * x);
    if (order > x || fraction != 0.0) && (x <= HANKEL_TAU_ABOVE || q <= order + 1.0) {
        return leading_term(order, x) * power_series(order, -q, q);
    }
    let low = if fraction == 0.0 { [j0::<T>(x), j1::<T>(x)] } else { hankel_pair::<T>(fraction, x).map(|h| h.re) };
    if order <= x { ascend(ORDINARY, low, fraction, steps, 2.0 / x) } else { miller(low, fraction, steps, x) }
}

/// Beyond its turning point J must be recurred downwards. The larger of the two low orders fixes the scale.
#[inline]
fn miller(low: [f64; 2], fraction: f64, steps: u32, x: f64) -> f64 {
    let (order, two_over_x) = (fraction + f64::from(steps), 2.0 / x);
    let lead = (6.0 * rough_cbrt(x)) as u32 + 3;
    let pair = advance(ORDINARY, [0.0, 1.0], order + f64::from(lead + 1), -1.0, lead, two_over_x);
    let [first, zeroth] = advance(ORDINARY, pair, order + 1.0, -1.0, steps, two_over_x);
    pair[1] * if zeroth.abs() > first.abs() { low[0] / zeroth } else { low[1] / first }
}

/// For x > 0.
#[inline]
pub fn bessel_y<T: Real>(order: f64, x: f64) -> f64 {
    let value = if !is_moderate(order, x) && order > SHORT_RECURRENCE.min(x) {
        -large_order_hankel(order, x).im
    } else {
        let (steps, fraction) = split(order);
        let (low, base, steps) = if fraction == 0.0 {
            ([y0::<T>(x), y1::<T>(x)], 0.0, steps)
        } else if x > HANKEL_TAU_ABOVE {
            (hankel_pair::<T>(fraction, x).map(|h| h.im), fraction, steps)
        } else {
            let whole = nearest_integer(order);
            (temme_pair(ORDINARY, order - whole, x), order - whole, whole as u32)
        };
        ascend(ORDINARY, low, base, steps, 2.0 / x)
    };
    // After an overflow the recurrence gives NaN.
    if value.is_finite() { value } else { f64::NEG_INFINITY }
}

/// J - iY, where Debye's expansion is within reach. Beyond the turning point J is lost beside Y.
pub(super) fn large_order_hankel(order: f64, x: f64) -> Complex {
    uniform::bessel_k(order, Complex::new(0.0, x), cis_pi(0.5 * order) * Imaginary(FRAC_2_PI))
}
