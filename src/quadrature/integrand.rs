//! How the rules see an integrand. Entering the caller's code has a cost, so points are handed over in batches.

use crate::base::Real;

#[derive(Clone, Copy)]
pub struct Point<T> {
    /// x and, for a double exponential rule on a finite interval, (the nearer end) - x without cancellation.
    pub at: [T; 2],
    /// Roughly the weight that the point would have in the rule's first sum.
    pub weight: f64,
}

impl<T: Real> Point<T> {
    pub fn new(x: T, weight: f64) -> Self {
        Self { at: [x, T::zero()], weight }
    }

    /// f(x), once the integrand has seen the point.
    pub fn value(&self) -> f64 {
        self.at[0].wide()
    }
}

/// Replaces each x by f(x). It stops after a value that is not finite, and returns how many it has done.
pub type Integrand<'a, T> = &'a mut dyn FnMut(&mut [Point<T>]) -> usize;

/// An integrand with the count of its calls.
pub struct Sampler<'a, T> {
    integrand: Integrand<'a, T>,
    pub calls: usize,
}

impl<'a, T: Real> Sampler<'a, T> {
    pub fn new(integrand: Integrand<'a, T>) -> Self {
        Self { integrand, calls: 0 }
    }

    /// `None` at a value that is not finite.
    #[inline]
    pub fn evaluate(&mut self, points: &mut [Point<T>]) -> Option<()> {
        let done = (self.integrand)(points);
        self.calls += done;
        points[done - 1].value().is_finite().then_some(())
    }

    #[inline(always)]
    pub fn at<const N: usize>(&mut self, x: [f64; N]) -> Option<[f64; N]> {
        let mut points = x.map(|x| Point::new(T::of(x), 0.0));
        self.evaluate(&mut points)?;
        Some(points.map(|point| point.value()))
    }
}

/// The numbers strictly between two ends.
#[derive(Clone, Copy)]
pub struct Interior<T> {
    pub ends: [f64; 2],
    pub radius: f64,
    extremes: [T; 2],
}

impl<T: Real> Interior<T> {
    /// `None` if there are none.
    pub fn new(lower: T, upper: T) -> Option<Self> {
        let (ends, extremes) = ([lower.wide(), upper.wide()], [lower.successor(), upper.predecessor()]);
        (extremes[0] < upper).then_some(Self { ends, radius: 0.5 * ends[1] - 0.5 * ends[0], extremes })
    }

    /// The image of a point of -1..1.
    #[inline]
    pub fn mapped(&self, t: f64) -> T {
        self.nearest((0.5 * self.ends[0] + 0.5 * self.ends[1]) + self.radius * t)
    }

    #[inline]
    pub fn nearest(&self, x: f64) -> T {
        T::of(x).larger(self.extremes[0]).smaller(self.extremes[1])
    }
}
