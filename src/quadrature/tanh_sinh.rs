//! The change of variable x = tanh(1.5 sinh t), which maps the line onto a finite interval.

use super::double_exponential::{Sample, Side, Substitution};
use super::tables::TANH_SINH;
use crate::base::Real;

/// An integrand on `lower < x < upper`. It receives x and (the nearer end) - x, the latter without cancellation.
pub struct FiniteInterval<T, F> {
    ends: [T; 2],
    /// The nearest numbers inside each end.
    inside: [T; 2],
    radius: f64,
    integrand: F,
}

impl<T: Real, F: FnMut(T, T) -> T> FiniteInterval<T, F> {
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

impl<T: Real, F: FnMut(T, T) -> T> Substitution for FiniteInterval<T, F> {
    fn reaches(&self, node: usize) -> bool {
        self.distance(node) >= T::min_positive_value().wide()
    }

    #[inline]
    fn sample(&mut self, side: Side, node: usize) -> Sample {
        let offset = if side == Side::Lower { -self.distance(node) } else { self.distance(node) };
        let end = self.ends[side as usize].wide();
        let x = T::of(end - offset).larger(self.inside[0]).smaller(self.inside[1]);
        let value = (self.integrand)(x, T::of(offset)).wide();
        Sample { value, weight: 0.5 * TANH_SINH[node].1 * self.radius, gap: (end - x.wide()).abs() }
    }
}
