//! The forms in which `tools/special_tables.py` delivers its fits.

use super::elementary::{cis, times_exp};
use super::number::{Complex, polynomial};
use crate::base::Real;

/// Power series serve below this.
pub const SMALL: f64 = 0.125;
/// From this to `LARGE`, intervals of one width resolve a wave or an exponential.
pub const FAR: f64 = 4.0;
/// Expansions about infinity serve from this.
pub const LARGE: f64 = 32.0;
/// The tables of exponentially scaled functions end here, where the functions themselves are out of range.
const SCALED_END: f64 = 768.0;

/// Polynomials of degree 11 on the intervals where x + offset keeps its exponent and leading bits, so that finding
/// the interval takes no branch. A value is within about 0.6 ulp of the size of the function on its interval.
pub struct Piecewise {
    offset: f64,
    shift: u32,
    first_key: u64,
    /// So many terms, an even number, are within 2^-28 of every value.
    single_terms: usize,
    /// The rounding error of the constant term, and then the coefficients about the middle.
    rows: &'static [[f64; 13]],
}

impl Piecewise {
    pub const fn new(from: f64, offset: f64, bits: u32, single_terms: usize, rows: &'static [[f64; 13]]) -> Self {
        let shift = 52 - bits;
        Self { offset, shift, first_key: (from + offset).to_bits() >> shift, single_terms, rows }
    }

    /// For x in the table's range, its upper end included. NaN gives NaN.
    #[inline(always)]
    pub fn at<T: Real>(&self, x: f64) -> f64 {
        let shifted = if self.offset == 0.0 { x } else { x + self.offset };
        let index = (shifted.to_bits() >> self.shift).wrapping_sub(self.first_key).min(self.rows.len() as u64 - 1);
        let middle = f64::from_bits((2 * (self.first_key + index) + 1) << (self.shift - 1)) - self.offset;
        let ([error, c @ ..], t) = (&self.rows[index as usize], x - middle);
        if T::IS_DOUBLE {
            c[0] + (c[1] * t + (error + t * t * in_pairs(&c[2..], t)))
        } else {
            in_pairs(&c[..self.single_terms], t)
        }
    }

    /// exp(power) times an exponentially scaled function.
    #[inline(always)]
    pub fn unscaled<T: Real>(&self, x: f64, power: f64) -> f64 {
        times_exp(self.at::<T>(if x < SCALED_END { x } else { SCALED_END }), power)
    }
}

/// A polynomial by two interleaved chains in t², which the compiler keeps in one vector.
#[inline(always)]
fn in_pairs(coefficients: &[f64], t: f64) -> f64 {
    let (&last, others) = coefficients.as_chunks::<2>().0.split_last().expect("there are terms");
    let [even, odd] = others.iter().rev().fold(last, |sum, c| [sum[0] * (t * t) + c[0], sum[1] * (t * t) + c[1]]);
    even + t * odd
}

/// A function that oscillates or is exponential, from `SMALL` to `LARGE`: its intervals stop growing at `FAR`.
#[inline(always)]
pub fn near_or_far<T: Real>(near: &Piecewise, far: &Piecewise, x: f64) -> f64 {
    if x < FAR { near.at::<T>(x) } else { far.at::<T>(x) }
}

/// regular(s) + logarithmic(s) ln s.
pub struct LogSeries {
    pub regular: &'static [f64],
    pub logarithmic: &'static [f64],
}

impl LogSeries {
    #[inline]
    pub fn at(&self, s: f64) -> f64 {
        self.with_logarithm(s, s.ln())
    }

    /// At s = x², which may underflow.
    #[inline]
    pub fn at_square_of(&self, x: f64) -> f64 {
        self.with_logarithm(x * x, 2.0 * x.ln())
    }

    #[inline(always)]
    fn with_logarithm(&self, s: f64, logarithm: f64) -> f64 {
        // The leading term is kept apart, since it is nearly all of the value.
        let others = polynomial(self.regular, s) + logarithm * s * polynomial(&self.logarithmic[1..], s);
        logarithm * self.logarithmic[0] + others
    }
}

/// An amplitude 1 + real(1/x²) + i imaginary(1/x²) / x, from `LARGE` to infinity.
pub struct Tail {
    pub real: &'static [f64],
    pub imaginary: &'static [f64],
}

impl Tail {
    /// exp(ix) times the amplitude, as exp(ix) and the small remainder.
    #[inline]
    pub fn wave(&self, x: f64) -> (Complex, Complex) {
        let (t, carrier) = (x.recip(), cis(x));
        (carrier, carrier * Complex::new(polynomial(self.real, t * t), t * polynomial(self.imaginary, t * t)))
    }
}
