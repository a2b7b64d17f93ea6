//! The change of variable x = tanh(1.5 sinh t), which maps the line onto a finite interval.

use super::double_exponential::{Sample, Side, Substitution};
use super::tables::TANH_SINH;
use crate::base::Real;

/// Points handed over together. Entering the caller's code has a cost, which they share.
const BATCH: usize = 16;

/// An integrand on `lower < x < upper`. It receives points (x, (the nearer end) - x), the latter without cancellation,
/// and replaces each x by f(x). It stops after a value that is not finite, and returns how many it has done.
pub struct FiniteInterval<T, F> {
    ends: [T; 2],
    /// The nearest numbers inside each end.
    inside: [T; 2],
    radius: f64,
    integrand: F,
}

impl<T: Real, F: FnMut(&mut [[T; 2]]) -> usize> FiniteInterval<T, F> {
    /// `None` if the interval is too narrow to hold a point at a normal distance from its ends.
    pub fn new(lower: T, upper: T, integrand: F) -> Option<Self> {
        let inside = [lower.successor(), upper.predecessor()];
        let radius = 0.5 * upper.wide() - 0.5 * lower.wide();
        let interval = Self { ends: [lower, upper], inside, radius, integrand };
        (inside[0] < upper && interval.reaches(0)).then_some(interval)
    }

    fn distance(&self, node: usize) -> f64 {
        self.radius * TANH_SINH[node].0
    }
}

impl<T: Real, F: FnMut(&mut [[T; 2]]) -> usize> Substitution for FiniteInterval<T, F> {
    fn reaches(&self, node: usize) -> bool {
        self.distance(node) >= T::min_positive_value().wide()
    }

    #[inline]
    fn sample(&mut self, side: Side, mut nodes: impl Iterator<Item = usize>, mut take: impl FnMut(Sample)) {
        let (end, sign) = (self.ends[side as usize].wide(), if side == Side::Lower { -1.0 } else { 1.0 });
        let (mut points, mut weights_and_gaps) = ([[T::zero(); 2]; BATCH], [(0.0, 0.0); BATCH]);
        loop {
            let mut count = 0;
            for node in nodes.by_ref().take(BATCH) {
                let offset = sign * self.distance(node);
                let x = T::of(end - offset).larger(self.inside[0]).smaller(self.inside[1]);
                points[count] = [x, T::of(offset)];
                weights_and_gaps[count] = (0.5 * TANH_SINH[node].1 * self.radius, (end - x.wide()).abs());
                count += 1;
            }
            let done = if count > 0 { (self.integrand)(&mut points[..count]) } else { 0 };
            for (point, &(weight, gap)) in points[..done].iter().zip(&weights_and_gaps) {
                take(Sample { value: point[0].wide(), weight, gap });
            }
            if done < BATCH || !points[BATCH - 1][0].is_finite() {
                return;
            }
        }
    }
}
