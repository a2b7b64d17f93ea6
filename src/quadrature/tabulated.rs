//! Rules for values that are given in a table.

use crate::base::{Real, wide_sum_of_products};

/// Simpson's rule. An even count ends with the 3/8 rule, and two values take the trapezoidal rule.
pub fn simpson<T: Real>(y: &[T], h: T) -> f64 {
    let count = y.len();
    // Weights are in 24ths of the step, so that they are exact. `paired` values go by Simpson's rule.
    let paired = if count % 2 == 1 { count } else { count.saturating_sub(3) };
    let weight = |i: usize| match i {
        _ if count == 2 => 12.0,
        _ if i >= paired => [27.0, 27.0, 9.0][i - paired],
        _ if i % 2 == 1 => 32.0,
        _ => [(i > 0, 8.0), (i + 1 < paired, 8.0), (i + 1 == paired && paired < count, 9.0)]
            .iter()
            .fold(0.0, |sum, &(applies, part)| if applies { sum + part } else { sum }),
    };
    // The mean cannot overflow, and its scale is a power of two.
    let scale = 32.0 * count.next_power_of_two() as f64;
    let is_large = T::largest(y).wide() > f64::MAX / scale;
    let (shrink, restore) = if is_large { (1.0 / scale, scale) } else { (1.0, 1.0) };
    wide_sum_of_products(count, |i| (weight(i) * shrink, y[i].wide())).hi / 24.0 * h.wide() * restore
}

/// The trapezoidal rule.
pub fn trapezoids<T: Real>(x: &[T], y: &[T]) -> f64 {
    let half = |value: T| 0.5 * value.wide();
    let weight = |i: usize| half(x[(i + 1).min(x.len() - 1)]) - half(x[i.saturating_sub(1)]);
    wide_sum_of_products(x.len(), |i| (weight(i), y[i].wide())).hi
}
