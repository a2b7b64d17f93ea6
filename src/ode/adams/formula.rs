//! The coefficients of the Adams formulas on modified divided differences. With ψ_i the span of the last i steps,
//! the differences of the slopes are Φ_0 = f_m and Φ_i = ψ_1 ... ψ_i f[x_m, ..., x_(m-i)].

use super::MAX_ORDER;
use crate::base::Real;

/// ψ_1, ψ_2 and so on.
pub type Spans<T> = [T; MAX_ORDER + 1];

/// |γ*_k|: the error of the corrector of order k with equal steps is this times h Φ_k.
pub const ERROR_CONSTANTS: [f64; MAX_ORDER + 2] = {
    let (mut constants, mut k) = ([0.0; MAX_ORDER + 2], 1);
    while k < constants.len() {
        // Σ γ*_j / (k + 1 - j) = 0, where γ*_0 = 1 and the others are negative.
        constants[k] = 1.0 / (k + 1) as f64;
        let mut j = 1;
        while j < k {
            constants[k] -= constants[j] / (k + 1 - j) as f64;
            j += 1;
        }
        k += 1;
    }
    constants
};

/// The integrals over s in 0..1 of the products of the first 0, 1, ..., `count` factors a - b (1 - s).
pub fn integrals<T: Real>(count: usize, factor: impl Fn(usize) -> (T, T)) -> [T; MAX_ORDER + 1] {
    // The integrals of the product so far times (1 - s)^q.
    let mut moments: [T; MAX_ORDER + 2] = std::array::from_fn(|q| T::of(1.0 / (q + 1) as f64));
    let mut integrals = [T::one(); MAX_ORDER + 1];
    for i in 0..count {
        let (a, b) = factor(i);
        for q in 0..=MAX_ORDER {
            moments[q] = a * moments[q] - b * moments[q + 1];
        }
        integrals[i + 1] = moments[0];
    }
    integrals
}

/// For one step of a given length and order.
#[derive(Clone, Copy)]
pub struct Formula<T> {
    pub order: usize,
    /// Once the step is taken.
    pub spans: Spans<T>,
    /// β_i carries Φ_i over to the new spans.
    pub beta: [T; MAX_ORDER + 1],
    /// The weight of β_i Φ_i in the mean slope.
    pub g: [T; MAX_ORDER + 1],
    /// σ_i Φ_i is about what Φ_i would be if all steps had this length.
    pub sigma: [T; MAX_ORDER + 1],
}

impl<T: Real> Formula<T> {
    pub fn new(old: &Spans<T>, h: T, order: usize) -> Self {
        let spans: Spans<T> = std::array::from_fn(|i| if i == 0 { h } else { old[i - 1] + h });
        let alpha = spans.map(|span| h / span);
        let (mut beta, mut sigma) = ([T::one(); MAX_ORDER + 1], [T::one(); MAX_ORDER + 1]);
        for i in 1..=order {
            beta[i] = beta[i - 1] * (spans[i - 1] / old[i - 1]);
            sigma[i] = sigma[i - 1] * (T::count(i) * alpha[i - 1]);
        }
        Self { order, spans, beta, g: integrals(order, |i| (T::one(), alpha[i])), sigma }
    }
}
