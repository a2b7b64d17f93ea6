//! Legendre series on [-1, 1].

use crate::krylov::dense::Dense;
use num_complex::Complex64;
use std::array::from_fn;
use std::sync::LazyLock;

/// The coefficients of a series, and the points of the Gauss rule.
pub const TERMS: usize = 16;

pub type Series = [f64; TERMS];

/// P_0(x) to P_(N-1)(x).
pub fn polynomials<const N: usize>(x: f64) -> [f64; N] {
    let mut p = [x; N];
    p[0] = 1.0;
    for k in 2..N {
        p[k] = x * p[k - 1] + (1.0 - 1.0 / k as f64) * (x * p[k - 1] - p[k - 2]);
    }
    p
}

pub struct Rule {
    pub nodes: Series,
    pub weights: Series,
    /// Takes values at the nodes to coefficients.
    pub analysis: Dense,
}

pub static GAUSS: LazyLock<Rule> = LazyLock::new(|| {
    let value_and_slope = |x: f64| {
        let p: [f64; TERMS + 1] = polynomials(x);
        (p[TERMS], TERMS as f64 * (p[TERMS - 1] - x * p[TERMS]) / (1.0 - x * x))
    };
    let nodes: Series = from_fn(|i| {
        let guess = -(std::f64::consts::PI * (i as f64 + 0.75) / (TERMS as f64 + 0.5)).cos();
        (0..6).fold(guess, |x, _| x - value_and_slope(x).0 / value_and_slope(x).1)
    });
    let weights = nodes.map(|x| 2.0 / ((1.0 - x * x) * value_and_slope(x).1.powi(2)));
    let values = Dense::from_fn(TERMS, TERMS, |i, k| polynomials::<TERMS>(nodes[i])[k]);
    let mut analysis = Dense::from_fn(TERMS, TERMS, |k, i| (k as f64 + 0.5) * weights[i] * values[(i, k)]);
    // One step of Newton's iteration for the inverse allows for the rounding of the nodes.
    let square = analysis.times(&values).times(&analysis);
    analysis.entries.iter_mut().zip(&square.entries).for_each(|(a, square)| *a += *a - square);
    Rule { nodes, weights, analysis }
});

/// Takes a series to that of its part between two points. Upper triangular.
pub fn restriction(from: f64, to: f64) -> Dense {
    let (centre, radius) = ((from + to) / 2.0, (to - from) / 2.0);
    // The recurrence of P_k(centre + radius x), carried out on series.
    let mut r = Dense::zeros(TERMS, TERMS);
    r[(0, 0)] = 1.0;
    for k in 1..TERMS {
        let ratio = 1.0 - 1.0 / k as f64;
        for i in 0..=k {
            let below = if i > 0 { r[(i - 1, k - 1)] * i as f64 / (2 * i - 1) as f64 } else { 0.0 };
            let above = if i + 1 < k { r[(i + 1, k - 1)] * (i + 1) as f64 / (2 * i + 3) as f64 } else { 0.0 };
            let product = centre * r[(i, k - 1)] + radius * (below + above);
            r[(i, k)] = product + if k > 1 { ratio * (product - r[(i, k - 2)]) } else { 0.0 };
        }
    }
    r
}

pub static HALVES: LazyLock<[Dense; 2]> = LazyLock::new(|| [restriction(-1.0, 0.0), restriction(0.0, 1.0)]);

/// The series of ((1 + x)/2)^power, cut off.
pub fn power(power: usize) -> Series {
    let (p, mut term) = (power as f64, 1.0);
    from_fn(|k| {
        let k = k as f64;
        term *= if k > 0.0 { p - k + 1.0 } else { 1.0 } / (p + k + 1.0);
        (2.0 * k + 1.0) * term
    })
}

/// The integrals of exp(-mu (1 - x)) P_k(x), which are 2 exp(-mu) times modified spherical Bessel functions.
pub fn exponential_moments(mu: Complex64) -> [Complex64; TERMS] {
    let (size, mut moments) = (mu.l1_norm(), [Complex64::ZERO; TERMS]);
    if size > 30.0 {
        let (far, reciprocal) = ((-2.0 * mu).exp(), mu.finv());
        moments[0] = (1.0 - far) * reciprocal;
        moments[1] = (1.0 + far - moments[0]) * reciprocal;
        (2..TERMS).for_each(|k| moments[k] = moments[k - 2] - moments[k - 1] * (reciprocal * (2 * k - 1) as f64));
        return moments;
    }
    // Miller's recurrence for moment_k / mu^k. The moments times 2k + 1 sum to 2.
    let (square, mut above, mut term, mut sum) = (mu * mu, Complex64::ZERO, Complex64::ONE, Complex64::ZERO);
    for k in (0..TERMS + 2 + (1.6 * size) as usize).rev() {
        if k < TERMS {
            moments[k] = term;
        }
        let weighted = term * (2 * k + 1) as f64;
        (sum, above, term) = (sum * mu + weighted, term, square * above + weighted);
    }
    let mut factor = 2.0 * sum.finv();
    for moment in &mut moments {
        (*moment, factor) = (*moment * factor, factor * mu);
    }
    moments
}
