//! Smoothing by a polynomial fitted to a moving window of odd length. Near an end the window stays at that end.

use super::polynomial::Fit;
use crate::base::{OutOfMemory, Real};
use std::array::from_fn;

const LONGEST: usize = 7;

/// For equal spacing, a degree of 1 or 3, and a window of at most 7.
pub fn evenly_spaced<T: Real>(y: &[T], degree: usize, window: usize, smoothed: &mut [T]) {
    let (half, length) = (window / 2, window as f64);
    // The projection onto Gram's polynomials, which are orthogonal on the window.
    let gram = |k: usize, i: usize| {
        let t = i as f64 - half as f64;
        [1.0, t, 12.0 * t * t - (length * length - 1.0), 20.0 * t * t * t - (3.0 * length * length - 7.0) * t][k]
    };
    let norms: [f64; 4] = from_fn(|k| (0..window).map(|i| gram(k, i).powi(2)).sum());
    let weights = |i| -> [f64; LONGEST] { from_fn(|j| (0..=degree).map(|k| gram(k, i) * gram(k, j) / norms[k]).sum()) };
    // The weights add up to 1, so differences from the point itself keep a constant exact.
    let apply = |weights: &[f64; LONGEST], y: &[T], i: usize| {
        T::of(y[i].wide() + y.iter().zip(weights).map(|(other, w)| w * (other.wide() - y[i].wide())).sum::<f64>())
    };
    let (last, central) = (y.len() - window, weights(half));
    for i in 0..half {
        smoothed[i] = apply(&weights(i), &y[..window], i);
        smoothed[last + half + 1 + i] = apply(&weights(half + 1 + i), &y[last..], half + 1 + i);
    }
    smoothed[half..].iter_mut().zip(y.windows(window)).for_each(|(to, y)| *to = apply(&central, y, half));
}

/// A window with too few positive weights gets a lower degree, and one with none leaves its values as they are.
pub fn weighted<T: Real>(
    [x, y, weights]: [&[T]; 3],
    degree: usize,
    window: usize,
    smoothed: &mut [T],
) -> Result<(), OutOfMemory> {
    let (mut fit, half, last) = (Fit::new(window, degree)?, window / 2, y.len() - window);
    for start in 0..=last {
        let range = start..start + window;
        fit.factor(&x[range.clone()], &y[range.clone()], &weights[range]);
        fit.solve(fit.terms);
        for i in if start == 0 { 0 } else { start + half }..if start == last { y.len() } else { start + half + 1 } {
            smoothed[i] = if fit.terms == 0 { y[i] } else { T::of(fit.value(x[i].wide())) };
        }
    }
    Ok(())
}
