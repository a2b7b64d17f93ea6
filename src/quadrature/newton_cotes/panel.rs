//! A piece of the interval, with its values and what they say.

use super::model::Anomaly;
use super::rule::{POINTS, Rule, Values};
use crate::base::Real;
use crate::quadrature::tables::{OFF_GRID, ON_GRID};
use kernels::Element;

/// Bisections that a panel must stay rough through to count as an anomaly.
const STUBBORN: u32 = 4;
/// A panel is rough if its residues fall by less than this.
const ROUGH: f64 = 0.2;

/// A pole about which the integrand has been folded: f(centre + d) + f(centre - d) is integrated over d.
#[derive(Clone, Copy)]
pub struct Fold {
    pub centre: f64,
    /// About |f| d, which cancels in the sum but leaves its rounding errors.
    pub strength: f64,
}

/// The end that a panel has in common with its parent. A singular point stays the anchor from level to level.
#[derive(Clone, Copy)]
pub struct Anchor {
    pub is_upper: bool,
    /// The level at which this point became an end.
    pub since: u32,
    /// The value at the parent's other end.
    pub beyond: f64,
    /// A model has failed close to the point, so none is tried until the panel is narrower than this.
    pub distrust: f64,
}

/// A line of panels that bisection has not made smoother.
#[derive(Clone, Copy, Default)]
struct Lineage {
    length: u32,
    first_roughness: f64,
}

#[derive(Clone, Copy)]
pub struct Panel {
    pub ends: [f64; 2],
    pub fold: Option<Fold>,
    pub is_off_grid: bool,
    pub level: u32,
    pub anchor: Anchor,
    pub values: Values,
    pub estimate: Estimate,
}

#[derive(Clone, Copy, Default)]
pub struct Estimate {
    pub integral: f64,
    pub magnitude: f64,
    pub error: f64,
    /// Whether the error is that of rounding, so that bisection cannot help.
    pub is_settled: bool,
    /// What the integral has been modelled as.
    pub model: Option<Anomaly>,
    pub roughness: f64,
    lineage: Lineage,
}

impl Estimate {
    pub fn is_rough(&self) -> bool {
        self.lineage.length > 0 && self.model.is_none()
    }

    pub fn is_stubborn(&self) -> bool {
        self.lineage.length >= STUBBORN && self.model.is_none()
    }
}

/// Within 0.09: the bits of a number are nearly its logarithm.
fn rough_log2(x: f64) -> f64 {
    (x.to_bits() as i64 - 1f64.to_bits() as i64) as f64 / (1u64 << 52) as f64
}

impl Panel {
    pub fn new(ends: [f64; 2], level: u32, anchor: Anchor, values: Values) -> Self {
        Self { ends, fold: None, is_off_grid: false, level, anchor, values, estimate: Estimate::default() }
    }

    pub fn rule(&self) -> &'static Rule {
        if self.is_off_grid { &OFF_GRID } else { &ON_GRID }
    }

    pub fn width(&self) -> f64 {
        self.ends[1] - self.ends[0]
    }

    /// Measured from the nearer end, which may be a singular point.
    #[inline(always)]
    pub fn point(&self, i: usize) -> f64 {
        let positions = &self.rule().positions;
        if i < 6 {
            self.ends[0] + self.width() * positions[i]
        } else {
            self.ends[1] - self.width() * positions[POINTS - 1 - i]
        }
    }

    pub fn anchor_point(&self) -> f64 {
        self.ends[usize::from(self.anchor.is_upper)]
    }

    /// The values from the anchor outwards.
    pub fn ray(&self) -> Values {
        std::array::from_fn(|i| self.values[if self.anchor.is_upper { POINTS - 1 - i } else { i }])
    }

    /// The size of the x near a point of the panel, which decides how finely it is rounded.
    pub fn size_of_x(&self, point: f64) -> f64 {
        point.abs() + self.fold.map_or(0.0, |fold| fold.centre.abs())
    }

    /// A half, with the six values that it inherits.
    #[inline(always)]
    pub fn half(&self, is_upper: bool) -> Self {
        let f = &self.values;
        let (ends, values, beyond) = match is_upper {
            false => {
                ([self.ends[0], self.point(5)], [f[0], 0.0, f[1], f[2], 0.0, f[3], 0.0, f[4], 0.0, 0.0, f[5]], f[10])
            }
            true => {
                ([self.point(5), self.ends[1]], [f[5], 0.0, 0.0, f[6], 0.0, f[7], 0.0, f[8], f[9], 0.0, f[10]], f[0])
            }
        };
        let anchor = match is_upper == self.anchor.is_upper {
            true => Anchor { beyond, ..self.anchor },
            false => Anchor { is_upper, since: self.level, beyond, distrust: f64::INFINITY },
        };
        Self { ends, values, anchor, level: self.level + 1, is_off_grid: false, ..*self }
    }

    /// The points of a lower and an upper half that have no value yet.
    pub const NEW_POINTS: [[usize; 5]; 2] = [[1, 4, 6, 8, 9], [1, 2, 4, 6, 9]];

    /// Replaces the estimate, which so far is the parent's.
    #[inline(always)]
    pub fn assess<T: Real>(&mut self) {
        let (unit, width, f) = (T::epsilon().wide(), self.width(), &self.values);
        let assessment = self.rule().assess(f);
        let (least, most) = f.iter().fold((f[0], f[0]), |(least, most), &f| (f.smaller(least), f.larger(most)));
        let grain = (unit * self.size_of_x(self.ends[0].abs().larger(self.ends[1].abs())))
            .larger(16.0 * T::min_positive_value().wide());
        let cancelled = self.fold.map_or(0.0, |fold| fold.strength / self.ends[0].max(width / 16.0));
        let size = most.larger(-least);
        let noise = 4.0 * unit * (size + cancelled) + grain / width * (most - least);
        let is_settled =
            assessment.residues[0] <= noise.larger(4.0 * T::least_positive().wide()) || width <= 2.0 * grain;

        let (roughness, parent) = (assessment.roughness(), self.estimate);
        let is_noise = is_settled && (64.0 * assessment.residues[0] <= most - least || roughness <= 64.0 * unit * size);
        let is_rough = assessment.rate() > ROUGH && !is_noise;
        let lineage = match parent.lineage {
            _ if !is_rough => Lineage::default(),
            Lineage { length: 1.., .. } if 8.0 * roughness >= parent.roughness => {
                Lineage { length: parent.lineage.length + 1, ..parent.lineage }
            }
            _ => Lineage { length: 1, first_roughness: roughness },
        };
        let error = match lineage.length {
            0 if is_settled && assessment.has_levelled_off() => 0.3 * assessment.residues[0],
            0 => assessment.error(),
            1..STUBBORN => roughness.smaller(8.0 * assessment.error()).larger(assessment.error()),
            // Where f grows like distance^-p, the area that the points miss grows like 1 / (1 - p).
            length => {
                let p = rough_log2(roughness / lineage.first_roughness) / f64::from(length - 1);
                2.0 * roughness / (1.0 - p).clamp(1.0 / 256.0, 1.0)
            }
        };
        self.estimate = Estimate {
            integral: width * assessment.mean,
            magnitude: width * (assessment.mean_magnitude + cancelled / 4.0),
            error: (width * error).smaller(1e-20 * f64::MAX),
            is_settled,
            model: None,
            roughness,
            lineage,
        };
    }
}
