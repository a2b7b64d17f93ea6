//! Lanczos's τ method for an asymptotic series, in the form given by Yoshida and Ninomiya.
//!
//! With S_k the partial sums of the series of a_k t^k, and C_k the coefficients of a shifted orthogonal polynomial
//! on 0..η, the approximation is the mean of the S_k with weights C_k / ((k + 1) a_(k+1) η^k). `tools/tau.py` expands
//! the same mean into the tables of `Rational` and `Family`.

use super::number::{Complex, polynomial};
use crate::base::Number;
use std::array::from_fn;
use std::ops::Mul;

/// The weighted sum of the S_k, and the sum of the weights. `weights` holds C_k / (k + 1), and `ratios(k)` is
/// a_(k+1) / a_k times t and times η. Nothing is divided by a_k, so a series that terminates gives its exact sum.
#[inline(always)]
pub fn sums<N: Number + Mul<R, Output = N>, R: Copy>(weights: &[f64], ratios: impl Fn(f64) -> (R, R)) -> (N, N) {
    let (mut term, mut partial_sum) = (N::from(1.0), N::from(1.0));
    let (mut numerator, mut denominator) = (N::from(weights[0]), N::from(weights[0]));
    let (mut term_ratio, mut k) = (ratios(0.0).0, 0.0);
    for &weight in &weights[1..] {
        term = term * term_ratio;
        partial_sum = partial_sum + term;
        k += 1.0;
        let weight_ratio;
        (term_ratio, weight_ratio) = ratios(k);
        numerator = numerator * weight_ratio + <N as Mul<f64>>::mul(partial_sum, weight);
        denominator = denominator * weight_ratio + weight;
    }
    (numerator, denominator)
}

/// The approximation with η = t for one function: a ratio of polynomials in t.
pub struct Rational {
    pub numerator: &'static [f64],
    pub denominator: &'static [f64],
}

impl Rational {
    #[inline(always)]
    pub fn at(&self, t: Complex) -> Complex {
        polynomial(self.numerator, t) / polynomial(self.denominator, t)
    }
}

/// Whether K at this z needs only the approximation of degree 10: outside an ellipse with half-axes 14 and 21.
#[inline(always)]
pub fn is_far(z: Complex) -> bool {
    2.25 * z.re * z.re + z.im * z.im >= 21.0 * 21.0
}

/// The approximation with η = t for a function with a parameter p. The sum of the S_k would cancel, so the
/// coefficient of each t^i in it is tabulated as a polynomial of degree i in p.
pub struct Family {
    /// Four successive i side by side, so that they share a vector. The highest i and powers of p come first.
    pub numerator: &'static [f64],
    pub weights: &'static [f64],
}

impl Family {
    /// `ratio(k)` is a_(k+1) / a_k at this p.
    #[inline(always)]
    pub fn at(&self, t: f64, p: f64, ratio: impl Fn(f64) -> f64) -> f64 {
        let (mut rest, square) = (self.numerator.as_chunks::<4>().0, t * t);
        let mut lanes = [0.0; 4];
        for block in (0..self.weights.len().div_ceil(4)).rev() {
            let rows;
            (rows, rest) = rest.split_at(self.weights.len().min(4 * block + 4));
            let sums = rows.iter().fold([0.0; 4], |sums, row| from_fn(|lane| sums[lane] * p + row[lane]));
            lanes = from_fn(|lane| lanes[lane] * (square * square) + sums[lane]);
        }
        let numerator = polynomial(&lanes, t);
        let (mut denominator, mut k) = (0.0, 0.0);
        for weight in self.weights {
            denominator = denominator * (ratio(k) * t) + weight;
            k += 1.0;
        }
        numerator / denominator
    }
}
