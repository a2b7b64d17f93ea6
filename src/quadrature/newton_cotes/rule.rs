//! Ninomiya's rule: the nine-point Newton-Cotes rule, corrected by two more points near the ends. It has degree 11 and
//! positive weights.

use kernels::Element;
use std::array::from_fn;

pub const POINTS: usize = 11;
pub type Values = [f64; POINTS];

/// The arrays of six run from an end to the middle, and the other half is their mirror image.
pub struct Rule {
    /// On [0, 1].
    pub positions: [f64; 6],
    /// For the sum of a value and its mirror image: the weight, and the orthonormal polynomials on the points of degrees
    /// 10, 8 and 6. The middle is its own image, so its entries are halved.
    pub even: [[f64; 4]; 6],
    /// For their difference: 0, and the polynomials of degrees 9, 7 and 5.
    pub odd: [[f64; 4]; 5],
}

pub struct Assessment {
    pub mean: f64,
    pub mean_magnitude: f64,
    /// What is left of the values at degrees 10 and 9, 8 and 7, and 6 and 5. A pair seldom vanishes by chance.
    pub residues: [f64; 3],
    ratios: [f64; 2],
}

impl Assessment {
    /// By how much the residues fall in two degrees, at the worst, or 1 if they do not.
    #[inline]
    pub fn rate(&self) -> f64 {
        let [last, before] = self.ratios;
        if last < 1.0 && before < 1.0 { last.larger(before) } else { 1.0 }
    }

    /// Whether the last residue has not fallen as the one before did, which is how rounding shows.
    #[inline]
    pub fn has_levelled_off(&self) -> bool {
        self.ratios[0] > (4.0 * self.ratios[1]).smaller(0.1)
    }

    #[inline]
    pub fn roughness(&self) -> f64 {
        self.residues[0].larger(self.residues[1]).larger(self.residues[2])
    }

    /// Of the mean: the residue to expect at degree 12, after Berntsen and Espelid, with a margin for a slow fall.
    #[inline]
    pub fn error(&self) -> f64 {
        let rate = self.rate();
        if rate < 1.0 {
            (12.0 * rate).clamp(0.25, 2.0) * rate * rate * self.residues[1]
        } else {
            2.0 * self.roughness()
        }
    }
}

impl Rule {
    pub fn position(&self, i: usize) -> f64 {
        if i < 6 { self.positions[i] } else { 1.0 - self.positions[POINTS - 1 - i] }
    }

    #[inline(always)]
    pub fn assess(&self, f: &Values) -> Assessment {
        // Halves cannot overflow in a sum.
        let (mut even, mut odd, mut magnitude) =
            (self.even[5].map(|c| c * f[5]), [0.0; 4], self.even[5][0] * f[5].abs());
        for i in 0..5 {
            let (a, b) = (0.5 * f[i], 0.5 * f[POINTS - 1 - i]);
            even = from_fn(|k| even[k] + self.even[i][k] * (a + b));
            odd = from_fn(|k| odd[k] + self.odd[i][k] * (a - b));
            magnitude += self.even[i][0] * (a.abs() + b.abs());
        }
        let residues = from_fn(|k| 2.0 * (even[k + 1].abs() + odd[k + 1].abs()));
        let ratios = [residues[0] / residues[1], residues[1] / residues[2]];
        Assessment { mean: 2.0 * even[0], mean_magnitude: 2.0 * magnitude, residues, ratios }
    }

    /// The polynomial of the highest degree has the barycentric weights.
    fn barycentric_weight(&self, i: usize) -> f64 {
        self.even[i.min(POINTS - 1 - i)][1] * if i == 5 { 2.0 } else { 1.0 }
    }

    /// The polynomial through the values, at t in [0, 1].
    pub fn interpolate(&self, f: &Values, t: f64) -> f64 {
        let terms: Values = from_fn(|i| self.barycentric_weight(i) / (t - self.position(i)));
        let total: f64 = terms.iter().sum();
        match terms.iter().position(|term| term.is_infinite()) {
            Some(i) => f[i],
            None => (0..POINTS).map(|i| terms[i] / total * f[i]).sum(),
        }
    }

    /// The first value, as the others foretell it.
    pub fn extrapolate(&self, f: &Values) -> f64 {
        f[1] - (2..POINTS).map(|i| self.barycentric_weight(i) * (f[i] - f[1])).sum::<f64>() / self.barycentric_weight(0)
    }
}
