//! Ninomiya's rule: the nine-point Newton-Cotes rule, corrected by two more points near the ends. It has degree 11 and
//! positive weights.

use std::array::from_fn;

pub const POINTS: usize = 11;
pub type Values = [f64; POINTS];

/// The arrays of six run from an end to the middle, and the other half is their mirror image.
pub struct Rule {
    /// On [0, 1].
    pub positions: [f64; 6],
    pub weights: [f64; 6],
    /// The orthonormal polynomials of degree 10 down to 5 on the points. They are even and odd by turns.
    pub null_rules: [[f64; 6]; 6],
}

pub struct Assessment {
    pub mean: f64,
    pub mean_magnitude: f64,
    /// What is left of the values at degrees 10 and 9, 8 and 7, and 6 and 5. A pair seldom vanishes by chance.
    pub residues: [f64; 3],
}

impl Assessment {
    /// By how much the residues fall in two degrees, at the worst, or 1 if they do not.
    pub fn rate(&self) -> f64 {
        let [high, middle, low] = self.residues;
        (high / middle).max(middle / low).min(1.0)
    }

    pub fn roughness(&self) -> f64 {
        self.residues.into_iter().fold(0.0, f64::max)
    }

    /// Of the mean: the residue to expect at degree 12, after Berntsen and Espelid.
    pub fn error(&self) -> f64 {
        let rate = self.rate();
        tune(0, 1.0) * if rate < 1.0 { rate * rate * self.residues[1] } else { self.roughness() }
    }
}

pub fn tune(i: usize, default: f64) -> f64 {
    static T: std::sync::OnceLock<Vec<Option<f64>>> = std::sync::OnceLock::new();
    T.get_or_init(|| (0..8).map(|i| std::env::var(format!("T{i}")).ok().map(|x| x.parse().unwrap())).collect())[i].unwrap_or(default)
}

impl Rule {
    pub fn position(&self, i: usize) -> f64 {
        if i < 6 { self.positions[i] } else { 1.0 - self.positions[POINTS - 1 - i] }
    }

    #[inline]
    pub fn assess(&self, f: &Values) -> Assessment {
        // Halves cannot overflow in a sum. The middle counts as two points of half the weight.
        let halves = |combine: fn(f64, f64) -> f64| from_fn(|i| combine(0.5 * f[i], 0.5 * f[POINTS - 1 - i]));
        let (even, odd, sizes) = (halves(|a, b| a + b), halves(|a, b| a - b), halves(|a, b| a.abs() + b.abs()));
        let apply = |rule: &[f64; 6], parts: &[f64; 6]| {
            let term = |i: usize| rule[i] * parts[i];
            2.0 * (((term(0) + term(1)) + (term(2) + term(3))) + (term(4) + 0.5 * term(5)))
        };
        let residue = |pair: usize| {
            apply(&self.null_rules[2 * pair], &even).abs() + apply(&self.null_rules[2 * pair + 1], &odd).abs()
        };
        Assessment { mean: apply(&self.weights, &even), mean_magnitude: apply(&self.weights, &sizes), residues: from_fn(residue) }
    }

    /// The null rule of the highest degree has the barycentric weights.
    fn barycentric_weight(&self, i: usize) -> f64 {
        self.null_rules[0][i.min(POINTS - 1 - i)]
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
