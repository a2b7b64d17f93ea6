//! The power series of J and I.

use crate::base::Number;
use crate::special::gamma::factorial;
use crate::special::tables::elementary::INVERSE_FACTORIALS;

/// The sum of q^k / (k! (order + 1) ... (order + k)), to an absolute error far below that of its first term.
/// `size` is at least |q|.
#[inline]
pub fn power_series<N: Number>(order: f64, q: N, size: f64) -> N {
    let (mut term, mut sum, mut bound, mut k) = (N::from(1.0), N::from(0.0), 1.0, 0.0);
    while bound > f64::EPSILON / 8.0 {
        let (odd, even) = (((k + 1.0) * (order + k + 1.0)).recip(), ((k + 2.0) * (order + k + 2.0)).recip());
        let first = term * (q * odd);
        term = first * (q * even);
        sum = sum + (first + term);
        (bound, k) = (bound * (size * odd * size * even), k + 2.0);
    }
    sum + 1.0
}

/// (x/2)^order / Γ(order + 1), for orders up to 170.
#[inline]
pub fn leading_term(order: f64, x: f64) -> f64 {
    let whole = order as u8;
    if f64::from(whole) == order {
        (0.5 * x).powi(whole.into()) * INVERSE_FACTORIALS[usize::from(whole)]
    } else if x > 2.0 * f64::MIN_POSITIVE {
        (0.5 * x).powf(order) / factorial(order)
    } else {
        // Halving would round.
        x.powf(order) / (order.exp2() * factorial(order))
    }
}
