//! The values of a polynomial by Horner's rule, with bounds on their rounding.

use super::lanes::Lanes;
use crate::base::DoubleDouble;
use crate::base::complex::size;
use num_complex::Complex64;

#[derive(Clone, Copy)]
pub struct Polynomial<'a> {
    /// Highest first.
    pub coefficients: &'a [Complex64],
    /// Values then have twice the digits.
    pub is_sharp: bool,
}

impl Polynomial<'_> {
    /// p(z) and z p'(z), and a bound on the rounding error of the first. Outside the unit circle all are divided by z^n.
    #[inline(always)]
    pub fn evaluate<const L: usize>(self, z: Lanes<L>) -> (Lanes<L>, Lanes<L>, [f64; L]) {
        let a = self.coefficients;
        let (mut w, mut value, mut slope) = (z, Lanes::<L>::ZERO, Lanes::<L>::ZERO);
        let (mut moduli, mut lengths, mut terms) = ([0.0; L], [0.0; L], [0.0; L]);
        for l in 0..L {
            let z = z.get(l);
            let length = (z * size(z).recip()).norm_sqr().sqrt() * size(z);
            let inverse = length.recip();
            w.set(l, if length > 1.0 { z.conj() * inverse * inverse } else { z });
            (lengths[l], moduli[l]) = (length, if length > 1.0 { inverse } else { length });
        }
        for (&forward, &backward) in a.iter().zip(a.iter().rev()) {
            for l in 0..L {
                let pick = |forward, backward| if lengths[l] > 1.0 { backward } else { forward };
                let a = Complex64::new(pick(forward.re, backward.re), pick(forward.im, backward.im));
                slope.set(l, (slope.get(l) + value.get(l)) * w.get(l));
                value.set(l, value.get(l) * w.get(l) + a);
                terms[l] = terms[l] * moduli[l] + size(value.get(l));
            }
        }
        if self.is_sharp {
            for l in 0..L {
                let (sharp_value, sharp_slope) = if lengths[l] > 1.0 {
                    sharp_horner(a.iter().rev(), w.get(l))
                } else {
                    sharp_horner(a.iter(), w.get(l))
                };
                value.set(l, sharp_value);
                slope.set(l, sharp_slope);
                // The second part is what the rounding of z itself leaves.
                terms[l] = 8.0 * f64::EPSILON * terms[l] + 2.0 * size(sharp_slope);
            }
        }
        for l in 0..L {
            let (sign, degree, errors) =
                if lengths[l] > 1.0 { (-1.0, (a.len() - 1) as f64, 3.0) } else { (1.0, 0.0, 2.0) };
            slope.set(l, value.get(l) * degree + slope.get(l) * sign);
            terms[l] *= errors * f64::EPSILON;
        }
        (value, slope, terms)
    }

    /// Whether p(z) is within `slack` times its rounding error of 0.
    pub fn is_root(self, z: Complex64, slack: f64) -> bool {
        let mut point = Lanes::<1>::ZERO;
        point.set(0, z);
        let (value, _, [noise]) = self.evaluate(point);
        size(value.get(0)) <= slack * noise
    }
}

/// p(w) and w p'(w), in double-double arithmetic.
#[inline(never)]
fn sharp_horner<'a>(coefficients: impl Iterator<Item = &'a Complex64>, w: Complex64) -> (Complex64, Complex64) {
    let times_w = |re: DoubleDouble, im: DoubleDouble| (re * w.re - im * w.im, re * w.im + im * w.re);
    let zero = DoubleDouble::from(0.0);
    let (mut value, mut slope) = ((zero, zero), (zero, zero));
    for a in coefficients {
        slope = times_w(slope.0 + value.0, slope.1 + value.1);
        let (re, im) = times_w(value.0, value.1);
        value = (re + a.re, im + a.im);
    }
    (Complex64::new(value.0.rounded(), value.1.rounded()), Complex64::new(slope.0.rounded(), slope.1.rounded()))
}
