//! The Clenshaw-Curtis rule of Torii, Hasegawa and Ninomiya, which adds eight points at a time.

mod displacement;
mod interpolant;

use super::integrand::{Integrand, Interior, Point, Sampler};
use super::tables::CHEBYSHEV_POINTS;
use super::{Ending, Integral, Request};
use crate::base::{Growing, Real};
use interpolant::{Interpolant, STAGES};
use kernels::Element;
use std::f64::consts::FRAC_PI_8;
use std::ops::Range;

/// The integral from `a` to `b`, with at least seven calls.
pub fn integrate<T: Real>(a: T, b: T, integrand: Integrand<T>, request: &Request) -> Integral {
    Integral::oriented(a, b, |lower, upper| {
        let Some(interior) = Interior::new(lower, upper) else { return Integral::new(0.0, 0.0, 0, Ending::TooNarrow) };
        let mut rule = Rule::new(interior, integrand);
        rule.converge(request).unwrap_or(Integral::not_finite(rule.sampler.calls))
    })
}

struct Rule<'a, T> {
    interior: Interior<T>,
    sampler: Sampler<'a, T>,
    /// The points of the stages that were sampled last.
    batch: [[Point<T>; 8]; 2],
    sampled: Range<usize>,
    values: Growing<[f64; 8], STAGES>,
    interpolant: Interpolant,
    largest: f64,
}

/// Values are scaled down, so that those near overflow survive the transforms.
const HEADROOM: f64 = 1.0 / 65536.0;
/// What a correctly rounded integrand leaves in the coefficients, in units of rounding of its largest value.
const LEAST_NOISE: f64 = 4.0;

impl<'a, T: Real> Rule<'a, T> {
    fn new(interior: Interior<T>, integrand: Integrand<'a, T>) -> Self {
        let batch = [[Point::new(T::zero(), 0.0); 8]; 2];
        let (values, interpolant) = (Growing::new(), Interpolant::new());
        Self { interior, sampler: Sampler::new(integrand), batch, sampled: 0..0, values, interpolant, largest: 0.0 }
    }

    /// Evaluates the points of one or two stages. Points 2j and 2j + 1 are mirror images. Point 0 would repeat
    /// the centre, and counts as 0.
    #[inline(always)]
    fn sample(&mut self, stages: Range<usize>) -> Option<()> {
        for (stage, points) in stages.clone().zip(&mut self.batch) {
            for (j, &(cos, sin, _)) in CHEBYSHEV_POINTS[4 * stage..][..4].iter().enumerate() {
                let point = |t: f64| Point::new(self.interior.mapped(t), FRAC_PI_8 * self.interior.radius * sin);
                (points[2 * j], points[2 * j + 1]) = (point(cos), point(-cos));
            }
        }
        let points = &mut self.batch.as_flattened_mut()[..8 * stages.len()];
        if stages.start == 0 {
            points[0].at[0] = T::zero();
        }
        self.sampler.evaluate(&mut points[usize::from(stages.start == 0)..])?;
        self.sampled = stages;
        Some(())
    }

    #[inline(always)]
    fn add_stage(&mut self, stage: usize) -> Option<f64> {
        let f = self.batch[stage - self.sampled.start].map(|point| HEADROOM * point.value());
        self.largest = f.iter().fold(self.largest, |largest, f| f.abs().larger(largest));
        self.values.push(f).ok()?;
        self.interpolant.add_stage(f)
    }

    /// From the units of the interpolant to those of the integral, without overflow or underflow on the way.
    #[inline(always)]
    fn scale(&self, x: f64) -> f64 {
        let radius = self.interior.radius;
        if radius < 1.0 { x * (radius / HEADROOM) } else { x * radius / HEADROOM }
    }

    /// The unit of rounding of the values, which stops falling where they underflow.
    #[inline(always)]
    fn grain(&self, request: &Request) -> f64 {
        request.unit * if self.largest > 0.0 { self.largest.larger(16.0 * f64::MIN_POSITIVE) } else { 0.0 }
    }

    #[inline(always)]
    fn rounding_level(&self, request: &Request) -> f64 {
        self.scale(self.grain(request) * self.values.len() as f64)
    }

    /// The integral with the rounding of the points made up for, if that can exceed `goal`, and its level of rounding.
    #[inline(always)]
    fn repaired(&self, value: f64, goal: f64, request: &Request) -> Option<(f64, f64)> {
        let level = self.rounding_level(request);
        if displacement::effect(&self.interior, self.sampler.calls) * self.largest <= HEADROOM * goal {
            return Some((value, level));
        }
        let goal = HEADROOM * goal / self.interior.radius;
        let repair = displacement::repair(&self.interior, &self.values, self.largest, goal)?;
        Some((value + self.scale(repair.change), level.max(self.scale(repair.doubt))))
    }

    fn converge(&mut self, request: &Request) -> Option<Integral> {
        let (mut previous_error, mut needs_two) = (0.0, true);
        for stage in 0..STAGES {
            if stage == self.sampled.end {
                let has_room = stage + 2 <= STAGES && 8 * stage + 15 <= request.max_calls;
                self.sample(stage..stage + if needs_two && has_room { 2 } else { 1 })?;
            }
            let sum = self.add_stage(stage)?;
            let (value, floor, calls) = (self.scale(sum), self.rounding_level(request), self.sampler.calls);
            let tolerance = request.tolerance(value);
            // Where no success can be claimed, coefficients that settle near the level of rounding are noise too.
            let noise = LEAST_NOISE.max(if tolerance < floor { 2.0 * (stage + 1) as f64 } else { 0.0 });
            let error = self.scale(self.interpolant.error(noise * self.grain(request)));
            let (goal, larger_error) = (tolerance.max(0.125 * floor), error.max(previous_error));
            let is_last = stage + 1 == STAGES || calls + 8 > request.max_calls;
            let may_stop = larger_error <= goal && stage > 0 && calls >= request.min_calls;
            if stage + 1 == self.sampled.end && (is_last || may_stop) {
                // The repair can change the value, and with it the tolerance.
                let (value, floor) = self.repaired(value, goal.max(error / 16.0), request)?;
                let tolerance = request.tolerance(value);
                let (ending, error) = match (larger_error <= tolerance.max(0.125 * floor), tolerance < floor) {
                    (true, false) => (Ending::Converged, error),
                    (true, true) => (Ending::Rounding, error),
                    (false, _) => (Ending::CallLimit, larger_error),
                };
                if is_last || ending != Ending::CallLimit {
                    return self.finish(Integral::new(value, error.max(floor), calls, ending), request);
                }
            }
            // Two estimates in a row must pass, so two more stages follow one that fails.
            (previous_error, needs_two) = (error, error > goal);
        }
        None
    }

    #[inline(always)]
    fn finish(&mut self, mut integral: Integral, request: &Request) -> Option<Integral> {
        if integral.ending == Ending::Rounding && request.averages_noise {
            integral = self.average_noise(integral, request)?;
        }
        integral.share = 1.0 / self.values.len() as f64;
        integral.value.is_finite().then_some(integral)
    }

    /// Goes on if the integrand's own noise threatens the tolerance, and more points could bring it within. The noise
    /// of the sum falls as the root of their number, but only on whole Chebyshev grids.
    #[cold]
    fn average_noise(&mut self, converged: Integral, request: &Request) -> Option<Integral> {
        let (done, tolerance) = (self.values.len(), request.tolerance(converged.value));
        let (noise, level) = (self.interpolant.last_size(), self.rounding_level(request));
        // The last coefficients show that there is noise, but are too few to measure it. Its usual source is a rounded
        // phase, which grows with the points that were needed, as the level of rounding does.
        let deviation = |stages: usize| level / (3.0 * (stages as f64).sqrt());
        let is_safe = |stages: usize| 3.0 * deviation(stages) <= tolerance;
        let most = 1 << ((request.max_calls + 1) / 8).min(STAGES).ilog2();
        let is_hopeless = most <= done || deviation(most) > 4.0 * tolerance;
        if noise <= LEAST_NOISE * self.grain(request) || is_safe(done) || is_hopeless {
            return Some(converged);
        }
        let stages = (done + 1..most).find(|&stages| stages.is_power_of_two() && is_safe(stages)).unwrap_or(most);
        let mut sum = 0.0;
        for stage in done..stages {
            self.sample(stage..stage + 1)?;
            sum = self.add_stage(stage)?;
        }
        let (value, floor) = self.repaired(self.scale(sum), tolerance, request)?;
        let change = (value - converged.value).abs();
        // More than that, and the new points have found a feature.
        let expected = (converged.error + floor).max(self.scale(noise));
        let ending = if change <= expected { Ending::Rounding } else { Ending::CallLimit };
        Some(Integral::new(value, converged.error.max(floor).max(change), self.sampler.calls, ending))
    }
}
