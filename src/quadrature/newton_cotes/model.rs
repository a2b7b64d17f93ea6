//! Models of an integrand that is singular at one end of a panel. The end is t = 0, and the other is t = 1.

use super::rule::{POINTS, Values};
use crate::quadrature::tables::ON_GRID;
use std::array::from_fn;

#[derive(Clone, Copy, PartialEq)]
pub enum Anomaly {
    /// Whatever kept a panel rough and fitted no model.
    Other,
    Jump,
    Logarithm,
    Power,
    /// A pole that cancels across its point.
    Cauchy,
}

pub enum Model {
    /// Smooth, once the value at the end is replaced. These are the mended values.
    Jump(Values),
    Power(Power),
}

/// A quadratic plus multiples of t^p and t^(p+1).
pub struct Power {
    pub exponent: f64,
    amplitudes: [f64; 2],
    /// In Newton's form on `KNOTS`.
    regular: [f64; 3],
}

/// The points at t = 1/16, 1/8, 1/4, 1/2 and 1.
const DOUBLING: [usize; 5] = [1, 2, 3, 5, 10];
const KNOTS: [f64; 3] = [0.0625, 0.25, 1.0];
/// A power this near to a whole one stands for a logarithm.
const LOGARITHMIC: f64 = 0.005;

/// Of values at t, 2t, 4t and 8t. It annihilates quadratics, and turns a power into a multiple of itself.
fn filter(f: &[f64]) -> f64 {
    (f[3] - f[0]) - 7.0 * (f[2] - f[0]) + 14.0 * (f[1] - f[0])
}

/// The whole power of the quadratic that is nearest to t^p.
fn nearest_whole(p: f64) -> f64 {
    p.round().clamp(0.0, 2.0)
}

/// (t^p - t^m) / (p - m), with m nearest to p. It becomes t^m log t where the plain power would vanish in the quadratic.
fn power(p: f64, t: f64) -> f64 {
    let (m, log) = (nearest_whole(p), t.ln());
    t.powi(m as i32) * if p == m { log } else { ((p - m) * log).exp_m1() / (p - m) }
}

impl Power {
    /// `beyond` is the value at t = 2.
    pub fn fit(f: &Values, beyond: f64) -> Option<Self> {
        let samples: [f64; 6] = from_fn(|k| DOUBLING.get(k).map_or(beyond, |&i| f[i]));
        let filtered: [f64; 3] = from_fn(|k| filter(&samples[k..]));
        // They are a q^k + b (2q)^k with q = 2^p, and the first term must lead.
        let (ratio, next_ratio) = (filtered[1] / filtered[0], filtered[2] / filtered[1]);
        let excess = 9.0 - 8.0 * next_ratio / ratio;
        if !((1e-3..16.0).contains(&ratio) && (0.25..4.0).contains(&excess)) {
            return None;
        }
        let exponent = (0.25 * ratio * (3.0 + excess.sqrt())).log2();
        // The second term is a measure of the doubt, which must not leave it open whether this is a logarithm.
        if (LOGARITHMIC..(excess - 1.0).abs().min(0.2)).contains(&(exponent - nearest_whole(exponent)).abs()) {
            return None;
        }

        let powers = [exponent, exponent + 1.0].map(|p| DOUBLING.map(|i| power(p, ON_GRID.position(i))));
        let [[a, c], [b, d]] = powers.map(|column| [filter(&column), filter(&column[1..])]);
        let determinant = a * d - b * c;
        let amplitudes =
            [filtered[0] * d - b * filtered[1], a * filtered[1] - filtered[0] * c].map(|x| x / determinant);
        let rest = [0, 2, 4].map(|k| samples[k] - amplitudes[0] * powers[0][k] - amplitudes[1] * powers[1][k]);
        let slopes = [0, 1].map(|k| (rest[k + 1] - rest[k]) / (KNOTS[k + 1] - KNOTS[k]));
        let regular = [rest[0], slopes[0], (slopes[1] - slopes[0]) / (KNOTS[2] - KNOTS[0])];
        Some(Self { exponent, amplitudes, regular })
    }

    fn regular_at(&self, t: f64) -> f64 {
        self.regular[0] + (t - KNOTS[0]) * (self.regular[1] + (t - KNOTS[1]) * self.regular[2])
    }

    fn at(&self, t: f64) -> f64 {
        self.regular_at(t)
            + self.amplitudes[0] * power(self.exponent, t)
            + self.amplitudes[1] * power(self.exponent + 1.0, t)
    }

    fn mean(&self) -> f64 {
        let mean = |p: f64| -1.0 / ((p + 1.0) * (nearest_whole(p) + 1.0));
        let regular = (self.regular_at(0.0) + 4.0 * self.regular_at(0.5) + self.regular_at(1.0)) / 6.0;
        regular + self.amplitudes[0] * mean(self.exponent) + self.amplitudes[1] * mean(self.exponent + 1.0)
    }
}

impl Model {
    /// `None` unless nearly all the roughness goes with the value at the end.
    pub fn jump(f: &Values, roughness: f64) -> Option<Self> {
        let mut mended = *f;
        mended[0] = ON_GRID.extrapolate(f);
        (ON_GRID.assess(&mended).residues[1] < 1e-3 * roughness).then_some(Self::Jump(mended))
    }

    pub fn at(&self, t: f64) -> f64 {
        match self {
            Self::Jump(mended) => ON_GRID.interpolate(mended, t),
            Self::Power(power) => power.at(t),
        }
    }

    /// The mean over the panel, and its error as far as the panel's own values show it.
    pub fn mean(&self, f: &Values) -> (f64, f64) {
        match self {
            Self::Jump(mended) => {
                let assessment = ON_GRID.assess(mended);
                (assessment.mean, assessment.residues[0])
            }
            Self::Power(power) => {
                let unused = (1..POINTS).filter(|i| !DOUBLING.contains(i));
                (power.mean(), unused.map(|i| 0.2 * (f[i] - power.at(ON_GRID.position(i))).abs()).sum())
            }
        }
    }

    /// The power of t at which the area next to the end shrinks.
    pub fn shrinkage(&self) -> f64 {
        match self {
            Self::Jump(_) => 1.0,
            Self::Power(power) => 1.0 + power.exponent.min(0.0),
        }
    }

    /// How much of the integrand near a small t is due to the anomaly, given the value at the end.
    pub fn signal(&self, t: f64, at_end: f64) -> f64 {
        match self {
            Self::Jump(mended) => (at_end - mended[0]).abs(),
            Self::Power(power) => (power.at(t) - power.at(16.0 * t)).abs(),
        }
    }

    pub fn anomaly(&self) -> Anomaly {
        match self {
            Self::Jump(_) => Anomaly::Jump,
            Self::Power(power) if (power.exponent - nearest_whole(power.exponent)).abs() < LOGARITHMIC => {
                Anomaly::Logarithm
            }
            Self::Power(_) => Anomaly::Power,
        }
    }
}
