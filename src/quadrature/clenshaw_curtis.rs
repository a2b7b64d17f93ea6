//! The Clenshaw-Curtis rule of Torii, Hasegawa and Ninomiya, which adds eight points at a time.
//!
//! On [-1, 1], with x = cos t, only the even part g of the integrand counts. Its interpolant has the form
//! g sin t = Σ a_k sin kt + sin 8t Σ Q_k(cos 8t) cos kt, for k = 1, 3, 5, 7. Seven points give the a_k. The eight points
//! of each later stage share one value of cos 8t, so they give one more term of each Q_k in Newton's form.

use super::integrand::{Integrand, Interior, Point, Sampler};
use super::tables::{CHEBYSHEV_POINTS, NEWTON_STAGES};
use super::{Ending, Integral, Request};
use crate::base::Real;
use crate::base::scratch::Growing;
use kernels::Element;
use std::array::from_fn;
use std::f64::consts::FRAC_PI_8;
use std::ops::Range;

const STAGES: usize = NEWTON_STAGES.len();
/// Coefficients that fall by less than this while the points double are those of a rough or unresolved integrand.
const SLOW: f64 = 1.0 / 256.0;

/// The integral from `a` to `b`, with at least seven calls.
pub fn integrate<T: Real>(a: T, b: T, integrand: Integrand<T>, request: &Request) -> Integral {
    Integral::oriented(a, b, |lower, upper| {
        let Some(interior) = Interior::new(lower, upper) else { return Integral::new(0.0, 0.0, 0, Ending::TooNarrow) };
        let mut rule = Rule::new(interior, integrand);
        rule.converge(request).unwrap_or(Integral::not_finite(rule.sampler.calls))
    })
}

/// Σ g sin t sin kt over some points.
fn sine_sums(points: &[(f64, f64, [f64; 4])], even_parts: &[f64]) -> [f64; 4] {
    points.iter().zip(even_parts).fold([0.0; 4], |sums, ((_, _, sines), g)| from_fn(|k| sums[k] + g * sines[k]))
}

#[derive(Clone, Copy)]
struct Stage {
    /// The a_k, and after the first stage the Newton coefficients of the Q_k.
    coefficients: [f64; 4],
    /// The integral over [-1, 1].
    sum: f64,
    /// The error of the sum if the coefficients fall quickly.
    remainder: f64,
    /// Of what the stage has added to the interpolant, but at first only of the highest terms.
    size: f64,
}

struct Rule<'a, T> {
    interior: Interior<T>,
    sampler: Sampler<'a, T>,
    /// The points of the stages that were sampled last.
    batch: [[Point<T>; 8]; 2],
    sampled: Range<usize>,
    stages: Growing<Stage, STAGES>,
    largest: f64,
}

/// Values are scaled down, so that those near overflow survive the transforms.
const HEADROOM: f64 = 1.0 / 65536.0;

impl<'a, T: Real> Rule<'a, T> {
    fn new(interior: Interior<T>, integrand: Integrand<'a, T>) -> Self {
        let batch = [[Point::new(T::zero(), 0.0); 8]; 2];
        Self { interior, sampler: Sampler::new(integrand), batch, sampled: 0..0, stages: Growing::new(), largest: 0.0 }
    }

    /// Evaluates the points of one or two stages. Points 2j and 2j + 1 are mirror images. Point 0 would repeat
    /// the centre, and counts as 0.
    #[inline(always)]
    fn sample(&mut self, stages: Range<usize>) -> Option<()> {
        let Interior { ends, radius, .. } = self.interior;
        let centre = 0.5 * ends[0] + 0.5 * ends[1];
        for (stage, points) in stages.clone().zip(&mut self.batch) {
            for (j, &(cos, sin, _)) in CHEBYSHEV_POINTS[4 * stage..][..4].iter().enumerate() {
                let point = |x: f64| Point::new(self.interior.nearest(x), FRAC_PI_8 * radius * sin);
                (points[2 * j], points[2 * j + 1]) = (point(centre + radius * cos), point(centre - radius * cos));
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
    fn add_stage(&mut self, stage: usize) -> Option<()> {
        let points = &self.batch[stage - self.sampled.start];
        let f: [f64; 8] = from_fn(|i| HEADROOM * points[i].value());
        self.largest = f.iter().fold(self.largest, |largest, f| f.abs().larger(largest));
        let sums = sine_sums(&CHEBYSHEV_POINTS[4 * stage..][..4], &from_fn::<_, 4, _>(|j| f[2 * j] + f[2 * j + 1]));
        let (coefficients, sum);
        if stage == 0 {
            coefficients = sums.map(|a| 0.25 * a);
            sum = 2.0 * (coefficients[0] + coefficients[1] / 3.0 + coefficients[2] / 5.0 + coefficients[3] / 7.0);
        } else {
            let (a, (node, inverse_square_sine, ..)) = (self.stages[0].coefficients, NEWTON_STAGES[stage]);
            let mut rest: [f64; 4] = from_fn(|k| (0.25 * sums[3 - k] - a[3 - k] + node * a[k]) * inverse_square_sine);
            let mut product = 1.0;
            for (earlier, (other_node, ..)) in self.stages[1..stage].iter().zip(&NEWTON_STAGES[1..]) {
                rest = from_fn(|k| rest[k] - product * earlier.coefficients[k]);
                product *= 2.0 * (node - other_node);
            }
            coefficients = rest.map(|rest| rest / product);
            let moments = NEWTON_STAGES[stage - 1].2;
            sum = self.stages[stage - 1].sum + (0..4).map(|k| coefficients[k] * moments[k]).sum::<f64>();
        }
        let highest = coefficients[2].abs() + coefficients[3].abs();
        let remainder = highest * NEWTON_STAGES[stage].2[0].abs();
        let size = match stage.checked_sub(1) {
            Some(before) => coefficients.iter().map(|a| a.abs()).sum::<f64>() * NEWTON_STAGES[before].3,
            None => highest,
        };
        self.stages.push(Stage { coefficients, sum, remainder, size }).ok()
    }

    /// The remainder, unless the coefficients fall so slowly that only the changes of the sum can be believed.
    fn error(&self, stage: usize, noise: f64) -> f64 {
        let (last, earlier) = (&self.stages[stage], &self.stages[stage / 2..stage]);
        // Sizes are true to the integrand just after the points have been those of a whole Chebyshev grid.
        let reference = &self.stages[(stage / 2).checked_ilog2().map_or(0, |power| 1 << power)];
        if earlier.is_empty() || last.size <= noise || last.size <= SLOW * reference.size {
            // With a singular end, the remainder is too small by a factor that grows with the points.
            let optimism = ((last.sum - reference.sum).abs() - noise) / reference.remainder;
            return last.remainder * if optimism > 1.0 { optimism * optimism.smaller(8.0) } else { 1.0 };
        }
        earlier
            .iter()
            .fold(last.remainder.larger(last.size), |error, earlier| error.larger((earlier.sum - last.sum).abs()))
    }

    fn converge(&mut self, request: &Request) -> Option<Integral> {
        let (radius, mut previous_error, mut needs_two) = (self.interior.radius, 0.0, true);
        let scale = move |x: f64| x * radius / HEADROOM;
        for stage in 0..STAGES {
            if stage == self.sampled.end {
                let has_room = stage + 2 <= STAGES && 8 * stage + 15 <= request.max_calls;
                self.sample(stage..stage + if needs_two && has_room { 2 } else { 1 })?;
            }
            self.add_stage(stage)?;
            let level = request.unit * (stage + 1) as f64 * self.largest;
            let (value, error) =
                (scale(self.stages[stage].sum), scale(self.error(stage, 4.0 * request.unit * self.largest)));
            let (tolerance, floor, calls) = (request.tolerance(value), scale(level), self.sampler.calls);
            let goal = tolerance.max(0.125 * floor);
            let passes = error.max(previous_error) <= goal;
            let is_last = stage + 1 == STAGES || calls + 8 > request.max_calls;
            if stage + 1 == self.sampled.end && (is_last || (passes && stage > 0 && calls >= request.min_calls)) {
                let ending = match (passes, tolerance < floor) {
                    (true, false) => Ending::Converged,
                    (true, true) => Ending::Rounding,
                    (false, _) => Ending::CallLimit,
                };
                let error = error.max(floor).max(if passes { 0.0 } else { previous_error });
                let integral =
                    Integral { share: 1.0 / (stage + 1) as f64, ..Integral::new(value, error, calls, ending) };
                return value.is_finite().then_some(integral);
            }
            // Two estimates in a row must pass, so two more stages follow one that fails.
            (previous_error, needs_two) = (error, error > goal);
        }
        None
    }
}
