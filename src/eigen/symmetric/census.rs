//! How many eigenvalues of a band pencil exceed a magnitude, by Sylvester's law of inertia.

use super::band::Band;
use crate::base::Real;
use crate::base::scratch::filled;
use crate::eigen::Error;

/// A band matrix and the exponent of the power of two that it is divided by. `None` is the identity.
pub type Side<'a, T> = Option<(Band<'a, T>, i32)>;

/// The pencil P x = mu Q x, with Q positive definite.
pub struct Census<'a, T> {
    sides: [Side<'a, T>; 2],
    n: usize,
    h: usize,
    /// The last h + 1 rows of L, each ending with its pivot, and then one row of L D.
    window: Vec<f64>,
}

pub struct Count {
    pub beyond: usize,
    /// The count is right for a matrix bound Q ± P whose norm is in error by about this.
    pub error: f64,
}

impl<'a, T: Real> Census<'a, T> {
    pub fn new(sides: [Side<'a, T>; 2], n: usize, h: usize) -> Result<Self, Error> {
        Ok(Self { sides, n, h, window: filled((h + 1).saturating_mul(h + 2), 0.0)? })
    }

    /// Counts the eigenvalues with |mu| > `bound`.
    pub fn count(&mut self, bound: f64) -> Count {
        let [above, below] = [-1.0, 1.0].map(|sign| self.negative_pivots([sign, bound]));
        Count { beyond: above.beyond + below.beyond, error: above.error.max(below.error) }
    }

    /// Of the combination of P and Q with these weights. Interchanges would widen the band, so there are none.
    fn negative_pivots(&mut self, weights: [f64; 2]) -> Count {
        let (h, mut beyond, mut growth) = (self.h, 0, 0f64);
        let (scaled, rows) = self.window.split_at_mut(h + 1);
        let start = |i: usize| i % (h + 1) * (h + 1);
        for i in 0..self.n {
            let (first, last) = (i.saturating_sub(h), i.min(h));
            scaled.fill(0.0);
            let mut size = 0.0;
            for (side, weight) in self.sides.iter().zip(weights) {
                let Some((a, exponent)) = side else {
                    (scaled[last], size) = (scaled[last] + weight, size + weight.abs());
                    continue;
                };
                for (sum, entry) in scaled.iter_mut().zip(a.row(i).1) {
                    let term = weight * entry.wide().times_power_of_two(-exponent);
                    (*sum, size) = (*sum + term, size + term.abs());
                }
            }
            for j in 0..last {
                let earlier = &rows[start(first + j) + h - j..][..=j];
                scaled[j] -= scaled[..j].iter().zip(earlier).map(|(x, y)| x * y).sum::<f64>();
                let multiplier = scaled[j] / earlier[j];
                rows[start(i) + h - last + j] = multiplier;
                scaled[last] -= multiplier * scaled[j];
                size += (multiplier * scaled[j]).abs();
            }
            let floor = (f64::EPSILON * size).max(f64::MIN_POSITIVE);
            beyond += usize::from(scaled[last] < -floor);
            rows[start(i) + h] = if scaled[last].abs() > floor { scaled[last] } else { floor };
            growth = growth.max(size);
        }
        Count { beyond, error: 4.0 * (h + 1) as f64 * f64::EPSILON * growth }
    }
}
