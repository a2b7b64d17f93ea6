//! The polynomial through the points so far, and its integral.
//!
//! On [-1, 1], with x = cos t, only the even part g of the integrand counts. Its interpolant has the form
//! g sin t = Σ a_k sin kt + sin 8t Σ Q_k(cos 8t) cos kt, for k = 1, 3, 5, 7. Seven points give the a_k. The eight points
//! of each later stage share one value of cos 8t, so they give one more term of each Q_k in Newton's form.

use crate::base::Growing;
use crate::quadrature::tables::{CHEBYSHEV_POINTS, NEWTON_STAGES};
use kernels::Element;
use std::array::from_fn;

pub const STAGES: usize = NEWTON_STAGES.len();
/// Coefficients that fall by less than this while the points double are those of a rough or unresolved integrand.
const SLOW: f64 = 1.0 / 256.0;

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

pub struct Interpolant {
    stages: Growing<Stage, STAGES>,
}

impl Interpolant {
    #[inline(always)]
    pub fn new() -> Self {
        Self { stages: Growing::new() }
    }

    /// Takes the values of the next stage, and returns the integral. Values 2j and 2j + 1 are at mirror images.
    /// The very first would repeat the centre, and is 0.
    #[inline(always)]
    pub fn add_stage(&mut self, f: [f64; 8]) -> Option<f64> {
        let stage = self.stages.len();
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
        self.stages.push(Stage { coefficients, sum, remainder, size }).ok().and(Some(sum))
    }

    /// Of what the last stage has added. After convergence it is a few times the noise in the values.
    pub fn last_size(&self) -> f64 {
        self.stages[self.stages.len() - 1].size
    }

    /// The remainder, unless the coefficients fall so slowly that only the changes of the sum can be believed.
    #[inline(always)]
    pub fn error(&self, noise: f64) -> f64 {
        let stage = self.stages.len() - 1;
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
}
