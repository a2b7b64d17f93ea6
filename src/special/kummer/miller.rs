//! Miller's recurrence in a, run forwards in Deuflhard's form, after Yoshida and Okui.
//!
//! With a = fraction + n and f_k = (fraction)_k U(fraction + k, b, x), the sum of f_k (fraction - b + 1)_k / k! is
//! x^-fraction. The paper's p and q solve the adjoint recurrence, and q/p tends to f_n over that sum. We carry their
//! differences, so that every term is positive and double precision loses nothing at small x.

use super::scaled::Scaled;
use std::array::from_fn;

/// Steps whose coefficients are formed together, and after which convergence is tested.
const STRIDE: usize = 4;
/// Far more than x = 1 needs after the n-th step.
const MOST_STRIDES: u32 = 25_000;
const NEGLIGIBLE: f64 = 2e-17;

/// The solutions p, q and r of the adjoint recurrence, in the lanes of a vector. q yields order n, and r order n + 1.
const P: usize = 0;
const Q: usize = 1;
const R: usize = 2;

struct Adjoints {
    values: [f64; 4],
    differences: [f64; 4],
}

impl Adjoints {
    /// Only p has a source. Solutions that have not begun stay 0.
    #[inline(always)]
    fn step(&mut self, gain: f64, carry: f64, source: f64) {
        let sources = [source, 0.0, 0.0, 0.0];
        self.differences = from_fn(|i| (sources[i] + carry * self.differences[i]) + gain * self.values[i]);
        self.values = from_fn(|i| self.values[i] + self.differences[i]);
    }

    #[inline(always)]
    fn begin(&mut self, lane: usize) {
        (self.values[lane], self.differences[lane]) = (1.0, 1.0);
    }
}

/// U and -x U' as multiples of a scale, for a > 0, 0 <= b <= 1 and x >= 1.
#[inline(always)]
pub fn start(a: f64, b: f64, x: f64) -> (f64, f64, Scaled) {
    let n = a.ceil() - 1.0;
    let fraction = a - n;
    let (mut s, mut weight) = (Adjoints { values: [0.0; 4], differences: [0.0; 4] }, fraction);
    // 1 / (fraction + k), and the growth of the weight, in step k.
    let quotients = |k: f64| ((fraction + k).recip(), ((k - b) + fraction) / k);
    let advance = |s: &mut Adjoints, weight: &mut f64, (inverse, growth): (f64, f64)| {
        *weight *= growth;
        s.step(x * inverse, 1.0 - b * inverse, *weight * inverse);
    };

    // p is divided by its value and (fraction + 1)_n is gathered, since both overflow.
    let (mut divisor, mut k) = (Scaled::power(x, fraction), 0.0);
    s.begin(P);
    while k < n {
        k += 1.0;
        advance(&mut s, &mut weight, quotients(k));
        divisor = divisor.times(fraction + k);
        if s.values[P] > 1e30 {
            divisor = divisor.times(s.values[P]);
            (weight, s.differences[P], s.values[P]) = (weight / s.values[P], s.differences[P] / s.values[P], 1.0);
        }
    }
    s.begin(Q);
    advance(&mut s, &mut weight, quotients(k + 1.0));
    s.begin(R);
    let mut steps: [f64; STRIDE] = from_fn(|i| k + 2.0 + i as f64);
    for _ in 0..MOST_STRIDES {
        let (inverses, growths) = (steps.map(|k| quotients(k).0), steps.map(|k| quotients(k).1));
        for i in 0..STRIDE {
            advance(&mut s, &mut weight, (inverses[i], growths[i]));
        }
        if weight < NEGLIGIBLE * x * s.values[P] && s.values[Q] * s.values[R] * NEGLIGIBLE > 1.0 {
            break;
        }
        steps = steps.map(|k| k + STRIDE as f64);
    }
    let (u, next) = (s.values[Q] / s.values[P], s.values[R] / s.values[P] / (a + 1.0));
    let scale = Scaled { fraction: divisor.fraction.recip(), exponent: -divisor.exponent };
    (u, a * (u - (a - b + 1.0) * next), scale)
}
