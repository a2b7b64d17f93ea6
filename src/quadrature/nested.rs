//! Integrals over up to three variables, as one pass of a rule within another.

use super::integrand::Point;
use super::{Ending, Integral, Request, clenshaw_curtis, substitutions};
use crate::base::Real;

pub const MAX_AXES: usize = 3;
/// About twice the points in a rule's first sum. An inner pass may err by this fraction of the tolerance, once weighted.
const SHARES: f64 = 32.0;

#[derive(Clone, Copy)]
pub enum Rule {
    ClenshawCurtis,
    TanhSinh,
    HalfLine,
    WholeLine,
}

pub trait Region<T> {
    /// The limits of an axis, given the coordinates before it.
    fn limits(&mut self, axis: usize, x: [T; MAX_AXES]) -> (T, T);
    /// As an `Integrand` of the last coordinate, which is `axis`.
    fn evaluate(&mut self, axis: usize, x: [T; MAX_AXES], points: &mut [Point<T>]) -> usize;
}

/// What the passes along one axis have met.
#[derive(Clone, Copy, Default)]
pub struct Troubles {
    pub rounding: bool,
    pub call_limit: bool,
    pub finest_step: bool,
    pub steep: [bool; 2],
}

pub fn integrate<T: Real>(
    rules: &[Rule],
    region: &mut dyn Region<T>,
    request: &Request,
) -> (Integral, [Troubles; MAX_AXES]) {
    let mut passes = Passes { rules, region, calls: 0, troubles: Default::default() };
    let origin = [T::zero(); MAX_AXES];
    let mut integral = passes.along(0, origin, request, request);
    // Inner integrals were held to a relative tolerance, which is not enough if they cancel.
    let tolerance = request.tolerance(integral.value);
    let inner_failed = passes.troubles.iter().any(|met| met.call_limit || met.finest_step || met.steep != [false; 2]);
    if integral.ending == Ending::Converged && integral.error > 2.0 * tolerance && !inner_failed {
        passes.troubles = Default::default();
        integral = passes.along(0, origin, request, &Request { absolute: tolerance, relative: 0.0, ..*request });
    }
    // The shares are small, so rounding can exceed one and still leave the whole far within the tolerance.
    if integral.error <= request.tolerance(integral.value) {
        passes.troubles[1..].iter_mut().for_each(|met| met.rounding = false);
    }
    (Integral { calls: passes.calls, ..integral }, passes.troubles)
}

struct Passes<'a, T> {
    rules: &'a [Rule],
    region: &'a mut dyn Region<T>,
    calls: usize,
    troubles: [Troubles; MAX_AXES],
}

impl<T: Real> Passes<'_, T> {
    /// One pass, whose error includes that of the passes within it. They share the tolerance of `within`.
    fn along(&mut self, axis: usize, mut x: [T; MAX_AXES], request: &Request, within: &Request) -> Integral {
        let (rule, (a, b)) = (self.rules[axis], self.region.limits(axis, x));
        let (mut inherited, mut largest_term) = (0.0, 0.0);
        let integrand = &mut |points: &mut [Point<T>]| {
            if axis + 1 == self.rules.len() {
                let done = self.region.evaluate(axis, x, points);
                self.calls += done;
                return done;
            }
            let stop = points.iter_mut().position(|point| {
                x[axis] = point.at[0];
                let absolute = within.tolerance(largest_term) / (SHARES * point.weight);
                let request = Request { absolute: absolute.min(f64::MAX), relative: 0.5 * within.relative, ..*within };
                let inner = self.along(axis + 1, x, &request, &request);
                inherited += inner.error * point.weight;
                largest_term = (inner.value * point.weight).abs().max(largest_term);
                point.at[0] = T::of(inner.value);
                !point.at[0].is_finite()
            });
            stop.map_or(points.len(), |at| at + 1)
        };
        let integral = match rule {
            Rule::HalfLine => substitutions::infinite(false, integrand, request),
            Rule::WholeLine => substitutions::infinite(true, integrand, request),
            _ if !(a.is_finite() && b.is_finite()) => Integral::not_finite(0),
            Rule::TanhSinh => substitutions::finite(a, b, integrand, request),
            Rule::ClenshawCurtis => clenshaw_curtis::integrate(a, b, integrand, request),
        };

        let met = &mut self.troubles[axis];
        met.rounding |= integral.ending == Ending::Rounding;
        met.call_limit |= integral.ending == Ending::CallLimit || (integral.ending == Ending::TooNarrow && axis == 0);
        met.finest_step |= integral.ending == Ending::FinestStep;
        met.steep = [0, 1].map(|side| met.steep[side] | integral.steep[side]);
        Integral { error: integral.error + inherited * integral.share, ..integral }
    }
}
