//! Poisson and binomial deviates by inversion: the least l whose cumulative probability exceeds a uniform number.

use super::stream::Stream;
use crate::base::scratch::Scratch;
use crate::base::{Int, OutOfMemory};

/// A distribution on 0..=largest with one peak.
struct Distribution<R> {
    mode: usize,
    variance: f64,
    largest: usize,
    /// P(k + 1) / P(k), as a numerator and a denominator.
    ratio: R,
}

impl<R: Fn(f64) -> (f64, f64)> Distribution<R> {
    /// The probabilities are built outwards from the mode, where nothing underflows, and then normalised.
    fn sample(&self, stream: &mut Stream, values: &mut [Int]) -> Result<(), OutOfMemory> {
        // By Bernstein's inequality less than 1e-17 lies further out, and no uniform number is below 2^-32.
        let reach = (9.0 * self.variance.sqrt()) as usize + 30;
        let (first, last) = (self.mode.saturating_sub(reach), self.largest.min(self.mode + reach));
        Scratch::with(Scratch::<f64>::vector_room(last - first + 1), |mut scratch| {
            let weights = scratch.vector(last - first + 1);
            weights[self.mode - first] = 1.0;
            for k in self.mode..last {
                let (above, below) = (self.ratio)(k as f64);
                weights[k + 1 - first] = weights[k - first] * (above / below);
            }
            for k in (first..self.mode).rev() {
                let (above, below) = (self.ratio)(k as f64);
                weights[k - first] = weights[k + 1 - first] * (below / above);
            }
            let total = weights.iter_mut().fold(0.0, |sum, weight| {
                *weight += sum;
                *weight
            });
            values.fill_with(|| {
                let level = f64::from(stream.uniform()) * total;
                (first + weights.partition_point(|&sum| sum <= level)) as Int
            });
        })
    }
}

pub fn poisson(stream: &mut Stream, mean: f64, values: &mut [Int]) -> Result<(), OutOfMemory> {
    let ratio = |k: f64| (mean, k + 1.0);
    Distribution { mode: mean as usize, variance: mean, largest: usize::MAX, ratio }.sample(stream, values)
}

pub fn binomial(stream: &mut Stream, trials: usize, p: f64, values: &mut [Int]) -> Result<(), OutOfMemory> {
    let m = trials as f64;
    let ratio = |k: f64| ((m - k) * p, (k + 1.0) * (1.0 - p));
    let mode = trials.min(((m + 1.0) * p) as usize);
    Distribution { mode, variance: m * p * (1.0 - p), largest: trials, ratio }.sample(stream, values)
}
