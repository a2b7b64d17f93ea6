//! The local error test: the 2-norm of error_i / w_i is at most 1, with w_i = relative |y_i| + absolute_i.

use crate::base::Real;

pub struct Tolerances<'a, T> {
    pub relative: T,
    /// One for each component, or one for all.
    pub absolute: &'a mut [T],
    /// The spacing of the numbers near 0 in which f is computed. No relative accuracy can be asked below it.
    pub grain: T,
}

/// How much further than necessary tolerances are raised, so that the next step does not raise them again.
const MARGIN: f64 = 1.1;

impl<T: Real> Tolerances<'_, T> {
    /// A component that is 0 and has no absolute tolerance gets an infinite weight, and so is not tested here.
    #[inline]
    pub fn weight(&self, i: usize, y: T) -> T {
        let absolute = self.absolute[i.min(self.absolute.len() - 1)];
        if y == T::zero() && absolute == T::zero() {
            return T::infinity();
        }
        (self.relative * y.abs() + absolute).larger(T::of(16.0) * self.grain)
    }

    /// Sets the weights for `y`. If rounding y alone could fail the test, raises the tolerances and returns false.
    #[inline]
    pub fn weigh(&mut self, y: &[T], weights: &mut [T]) -> bool {
        for (i, (weight, &y)) in weights.iter_mut().zip(y).enumerate() {
            *weight = self.weight(i, y);
        }
        let is_attainable = 4.0 * T::epsilon().wide() * weighted_norm(y, weights) <= 1.0;
        if !is_attainable {
            self.raise_above_rounding(y);
        }
        is_attainable
    }

    /// Multiplies by a little more than 4u ‖y / w‖. That may be far out of range, so it is formed in logarithms.
    #[cold]
    fn raise_above_rounding(&mut self, y: &[T]) {
        let log = |x: T| x.wide().abs().log2();
        let log_ratios =
            y.iter().zip(self.absolute.iter().cycle()).filter(|(y, _)| **y != T::zero()).map(|(&y, &absolute)| {
                let (a, b) = (log(self.relative), log(absolute) - log(y));
                -(a.max(b) + (1.0 + (-(a - b).abs()).exp2()).log2())
            });
        let largest = log_ratios.clone().fold(f64::NEG_INFINITY, f64::max);
        let sum: f64 = log_ratios.map(|ratio| (2.0 * (ratio - largest)).exp2()).sum();
        let power = largest + (MARGIN * 4.0 * T::epsilon().wide() * sum.sqrt()).log2();
        self.multiply(power.fract().exp2(), power as i32);
    }

    /// Multiplies by factor 2^exponent.
    pub fn multiply(&mut self, factor: f64, exponent: i32) {
        for tolerance in self.absolute.iter_mut().chain([&mut self.relative]) {
            *tolerance = (tolerance.times_power_of_two(exponent) * T::of(factor)).smaller(T::max_value());
        }
    }
}

/// The 2-norm of x_i / w_i; infinite or NaN if x is.
#[inline]
pub fn weighted_norm<T: Real>(x: &[T], weights: &[T]) -> f64 {
    let mut sums = [0.0; 2];
    let ((x_pairs, x_rest), (weight_pairs, weight_rest)) = (x.as_chunks::<2>(), weights[..x.len()].as_chunks::<2>());
    for (x, weights) in x_pairs.iter().zip(weight_pairs) {
        for lane in 0..2 {
            sums[lane] += (x[lane] / weights[lane]).wide().powi(2);
        }
    }
    for (&x, &weight) in x_rest.iter().zip(weight_rest) {
        sums[0] += (x / weight).wide().powi(2);
    }
    (sums[0] + sums[1]).sqrt()
}
