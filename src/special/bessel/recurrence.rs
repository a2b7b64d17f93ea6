//! The three-term recurrences in the order.

use crate::base::Number;

/// The sign with which the farther neighbour enters, for J and Y and for I and K.
pub const ORDINARY: f64 = -1.0;
pub const MODIFIED: f64 = 1.0;

/// From the values at `order` and the next order in the `direction` 1 or -1, the pair that is `steps` further on.
#[inline(always)]
pub fn advance<N: Number>(kind: f64, pair: [N; 2], order: f64, direction: f64, steps: u32, two_over_x: N) -> [N; 2] {
    let ([mut behind, mut ahead], mut order) = (pair, order);
    for _ in 0..steps {
        order += direction;
        (behind, ahead) = (ahead, two_over_x * order * ahead + behind * kind);
    }
    [behind, ahead]
}

/// From the values at `order` and `order + 1`, the one at `order + steps`.
#[inline(always)]
pub fn ascend<N: Number>(kind: f64, pair: [N; 2], order: f64, steps: u32, two_over_x: N) -> N {
    if steps == 0 { pair[0] } else { advance(kind, pair, order, 1.0, steps - 1, two_over_x)[1] }
}

/// The whole and the fractional part of an order below 2^32.
#[inline(always)]
pub fn split(order: f64) -> (u32, f64) {
    (order as u32, order - f64::from(order as u32))
}

/// At least the cube root of 0 <= x < 64, by at most 6 %, which is all that the length of a recurrence needs.
#[inline(always)]
pub fn rough_cbrt(x: f64) -> f64 {
    // A third of the bits is a third of the logarithm.
    f64::from_bits(x.to_bits() / 3 + (682 << 52))
}
