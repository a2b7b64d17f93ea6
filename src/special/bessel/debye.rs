//! The series in Debye's expansions for large order v, with s = sqrt(v² + z²).

use crate::base::Number;
use crate::special::number::polynomial;
use crate::special::tables::asymptotic::DEBYE;

/// From this |s| the tabulated terms reach full precision, away from the turning point.
pub const DEBYE_FROM: f64 = 40.0;

/// The sums of P_k((v/s)²) / s^k and of (-1)^k times the same, over k >= 1. They belong to I and to K.
pub fn debye_sums<N: Number>(order: f64, inverse_s: N) -> (N, N) {
    let p = inverse_s * order;
    let (p_squared, step) = (p * p, inverse_s * inverse_s);
    let (odd, even) = DEBYE.chunks_exact(2).rev().fold((N::from(0.0), N::from(0.0)), |(odd, even), rows| {
        (odd * step + polynomial(rows[0], p_squared), (even + polynomial(rows[1], p_squared)) * step)
    });
    (even + odd * inverse_s, even - odd * inverse_s)
}
