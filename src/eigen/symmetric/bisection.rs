//! Eigenvalues of a symmetric tridiagonal matrix whose norm is near 1, by bisection on Sturm's count.

use crate::base::Real;
use crate::eigen::End;

/// Points counted at once, in vector lanes.
const POINTS: usize = 48;

/// Finds as many as `values` holds, each to within `tolerance` or to its last digit, whichever comes first.
/// `None` means the rounding level of the whole matrix.
pub fn eigenvalues<T: Real>(diagonal: &[T], off: &[T], end: End, tolerance: Option<T>, values: &mut [T]) {
    let n = diagonal.len();
    let gershgorin = (0..n).fold((T::infinity(), T::neg_infinity()), |(low, high), i| {
        let radius = off[i.saturating_sub(1)..(i + 1).min(n - 1)].iter().fold(T::zero(), |sum, e| sum + e.abs());
        (low.smaller(diagonal[i] - radius), high.larger(diagonal[i] + radius))
    });
    let tolerance = tolerance.unwrap_or(T::of(0.5) * T::epsilon() * gershgorin.0.abs().larger(gershgorin.1.abs()));
    let is_open =
        |&(low, high): &(T, T)| high - low > tolerance.larger(T::epsilon() * low.abs()).larger(T::min_positive_value());

    for (batch, values) in values.chunks_mut(POINTS).enumerate() {
        // Lanes that a few eigenvalues leave idle cut each interval in more places.
        let cuts = if values.len() <= 5 { 16 / values.len() } else { 1 };
        let cut = |(low, high): (T, T), k: usize| low + (high - low) * (T::count(k + 1) / T::count(cuts + 1));
        let (mut intervals, mut counts) = ([gershgorin; POINTS], [T::zero(); POINTS]);
        let (intervals, counts) = (&mut intervals[..values.len()], &mut counts[..cuts * values.len()]);
        // Every round at least halves an open interval, whose ends are finite.
        while intervals.iter().any(is_open) {
            for (points, &interval) in counts.chunks_mut(cuts).zip(&*intervals) {
                points.iter_mut().enumerate().for_each(|(k, point)| *point = cut(interval, k));
            }
            T::count_below(diagonal, off, counts);
            for (j, (interval, counts)) in
                intervals.iter_mut().zip(counts.chunks(cuts)).enumerate().filter(|(_, (x, _))| is_open(x))
            {
                let rank = T::count(if end == End::Smallest { batch * POINTS + j } else { n - 1 - batch * POINTS - j });
                let below = counts.iter().take_while(|&&count| count <= rank).count();
                let low = if below > 0 { cut(*interval, below - 1) } else { interval.0 };
                *interval = (low, if below < cuts { cut(*interval, below) } else { interval.1 });
            }
        }
        values.iter_mut().zip(intervals).for_each(|(value, (low, high))| *value = *low + T::of(0.5) * (*high - *low));
    }
    // Equal eigenvalues in batches with different cuts may differ within the tolerance.
    for j in 1..values.len() {
        values[j] =
            if end == End::Smallest { values[j].larger(values[j - 1]) } else { values[j].smaller(values[j - 1]) };
    }
}
