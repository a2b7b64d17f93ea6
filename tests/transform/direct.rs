//! Fourier sums by their definition, in integer arithmetic with 60 binary places.

use crate::support::*;

const PLACES: u32 = 60;
const PI: i128 = 0x3243_f6a8_885a_308d;

/// Whole numbers, which both precisions hold exactly.
pub fn samples(n: usize, seed: u64) -> Vec<f64> {
    Random(seed).vector(n).iter().map(|x| (x * f64::from(1 << 23)).round()).collect()
}

/// exp(2 pi i k / n), by Taylor's series.
fn root(k: usize, n: usize) -> [i64; 2] {
    let angle = 2 * PI * (k as i128 - if 2 * k > n { n as i128 } else { 0 }) / n as i128;
    let (mut term, mut sums) = (1i128 << PLACES, [0; 2]);
    for j in 0..40 {
        sums[j % 2] += if j % 4 < 2 { term } else { -term };
        term = ((term * angle) >> PLACES) / (j as i128 + 1);
    }
    sums.map(|sum| sum as i64)
}

/// The cosines and sines of a whole period.
pub struct Circle(Vec<[i64; 2]>);

impl Circle {
    pub fn new(n: usize) -> Self {
        let step = n.isqrt();
        let fine: Vec<_> = (0..step).map(|k| root(k, n).map(i128::from)).collect();
        let coarse = (0..n).step_by(step).map(|k| root(k, n).map(i128::from));
        let times = |[a, b]: [i128; 2], [c, d]: [i128; 2]| [a * c - b * d, a * d + b * c].map(|x| (x >> PLACES) as i64);
        Self(coarse.flat_map(|w| fine.iter().map(move |&z| times(w, z))).take(n).collect())
    }

    /// The sums of x_j times the cosine and the sine of point `first + j step`, exactly.
    fn exact_sums(&self, x: &[f64], first: usize, step: usize) -> [i128; 2] {
        let (n, mut cos, mut sin) = (self.0.len(), 0i128, 0i128);
        let (mut at, step) = (first % n, step % n);
        for &x in x {
            cos = cos.wrapping_add(i128::from(x as i64).wrapping_mul(self.0[at][0].into()));
            sin = sin.wrapping_add(i128::from(x as i64).wrapping_mul(self.0[at][1].into()));
            at = if at + step >= n { at + step - n } else { at + step };
        }
        [cos, sin]
    }

    pub fn sums(&self, x: &[f64], first: usize, step: usize) -> [f64; 2] {
        self.exact_sums(x, first, step).map(real)
    }

    /// Coefficient k of the forward transform.
    pub fn coefficient(&self, [re, im]: [&[f64]; 2], k: usize) -> [f64; 2] {
        let (re, im) = (self.exact_sums(re, 0, k), self.exact_sums(im, 0, k));
        [real(re[0] + im[1]), real(im[0] - re[1])]
    }
}

fn real(sum: i128) -> f64 {
    sum as f64 / (1u64 << PLACES) as f64
}

/// The promised accuracy: u log2(n) in the 2-norm.
#[track_caller]
pub fn assert_close<T: Precision>(computed: &[f64], exact: &[f64], n: usize, case: impl std::fmt::Debug) {
    assert_eq!(computed.len(), exact.len());
    let error: f64 = computed.iter().zip(exact).map(|(x, y)| (x - y).powi(2)).sum();
    let size: f64 = exact.iter().map(|y| y * y).sum();
    let bound = T::U * (n.max(2) as f64).log2();
    assert!(error.sqrt() <= bound * size.sqrt(), "{case:?}: {} u", (error / size).sqrt() / T::U);
}
