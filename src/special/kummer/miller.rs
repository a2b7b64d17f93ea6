//! Miller's recurrence in a, run forwards in Deuflhard's form, after Yoshida and Okui.
//!
//! With a = fraction + n and f_k = (fraction)_k U(fraction + k, b, x), the sum of f_k (fraction - b + 1)_k / k! is
//! x^-fraction. The paper's p and q solve the adjoint recurrence, and q/p tends to f_n over that sum. We carry their
//! differences, so that every term is positive and double precision loses nothing at small x.

use super::pair::Pair;
use super::scaled::Scaled;

/// Far more steps than x = 1 needs after the n-th.
const MOST_STEPS: u32 = 100_000;
const NEGLIGIBLE: f64 = 2e-17;

/// A solution of the adjoint recurrence, and its last difference.
#[derive(Clone, Copy)]
struct Adjoint {
    value: f64,
    difference: f64,
}

impl Adjoint {
    const UNIT: Self = Self { value: 1.0, difference: 1.0 };

    #[inline(always)]
    fn step(&mut self, (gain, carry): (f64, f64), source: f64) {
        self.difference = (source + carry * self.difference) + gain * self.value;
        self.value += self.difference;
    }
}

/// For a > 0, 0 <= b <= 1 and x >= 1.
#[inline]
pub fn start(a: f64, b: f64, x: f64) -> Pair {
    let n = a.ceil() - 1.0;
    let fraction = a - n;
    let (mut p, mut weight) = (Adjoint::UNIT, fraction);
    // Takes p to step k, and returns the coefficients of that step.
    let advance = |p: &mut Adjoint, weight: &mut f64, k: f64| {
        let inverse = (fraction + k).recip();
        *weight *= ((k - b) + fraction) / k;
        let coefficients = (x * inverse, 1.0 - b * inverse);
        p.step(coefficients, *weight * inverse);
        coefficients
    };

    // p is divided by its value and (fraction + 1)_n is gathered, since both overflow.
    let (mut divisor, mut k) = (Scaled::power(x, fraction), 0.0);
    while k < n {
        k += 1.0;
        advance(&mut p, &mut weight, k);
        divisor = divisor.times(fraction + k);
        if p.value > 1e30 {
            divisor = divisor.times(p.value);
            (weight, p) = (weight / p.value, Adjoint { value: 1.0, difference: p.difference / p.value });
        }
    }
    // q yields order n, and r order n + 1.
    let (mut q, mut r) = (Adjoint::UNIT, Adjoint::UNIT);
    k += 1.0;
    q.step(advance(&mut p, &mut weight, k), 0.0);
    for _ in 0..MOST_STEPS {
        k += 1.0;
        let coefficients = advance(&mut p, &mut weight, k);
        q.step(coefficients, 0.0);
        r.step(coefficients, 0.0);
        if weight < NEGLIGIBLE * x * p.value && q.value * r.value * NEGLIGIBLE > 1.0 {
            break;
        }
    }
    let (u, next) = (q.value / p.value, r.value / p.value / (a + 1.0));
    let scale = Scaled { fraction: divisor.fraction.recip(), exponent: -divisor.exponent };
    Pair::new(u, a * (u - (a - b + 1.0) * next), scale)
}
