//! Where the zeros of a real polynomial lie. Coefficients come in falling powers, are finite, and the first is not 0.

use crate::base::{DoubleDouble, List, OutOfMemory, Real};

/// A difference this much smaller than its terms has vanished: that is far below what the coefficients can resolve,
/// and far above the rounding of double-double arithmetic.
const VANISHED: f64 = 1.0 / (1u128 << 70) as f64;
/// A zero whose real part is this much smaller than every zero is taken to lie on the axis.
const ON_THE_AXIS: f64 = 1.0 / (1u64 << 60) as f64;
const BISECTIONS: usize = 40;

/// A multiple of P(2^exponent s), without its zeros at the origin, whose first and last coefficients are alike in size.
pub struct Balanced {
    pub coefficients: List<f64>,
    pub exponent: i32,
    has_zero_at_origin: bool,
    work: List<DoubleDouble>,
}

/// Fujiwara's bound on the moduli of the zeros.
fn zero_bound(mut coefficients: impl Iterator<Item = f64>) -> f64 {
    let leading = coefficients.next().unwrap_or(1.0).abs().log2();
    let exponents = coefficients.zip(1..).map(|(c, k)| (c.abs().log2() - leading) / f64::from(k));
    2.0 * exponents.fold(f64::NEG_INFINITY, f64::max).exp2()
}

impl Balanced {
    pub fn new<T: Real>(a: &[T]) -> Result<Self, OutOfMemory> {
        let degree = a.iter().rposition(|&c| c != T::zero()).unwrap_or(0);
        let exponent = (a[degree].exponent() - a[0].exponent()) / degree.max(1) as i32;
        let drift = |k: usize| exponent * k as i32;
        let sizes = || (0..=degree).filter(|&k| a[k] != T::zero()).map(|k| a[k].exponent() - drift(k));
        let centre = (sizes().min().unwrap_or(0) + sizes().max().unwrap_or(0)) / 2;
        let sign = a[0].signum().wide();
        Ok(Self {
            coefficients: List::tabulated(degree + 1, |k| sign * a[k].wide().times_power_of_two(-drift(k) - centre))?,
            exponent,
            has_zero_at_origin: degree + 1 < a.len(),
            work: List::filled(degree + 1, DoubleDouble::default())?,
        })
    }

    /// Whether every zero lies strictly to the left of `shift`: Routh's continued fraction for P(s + shift).
    fn is_left_of(&mut self, shift: f64) -> bool {
        let (c, n) = (&mut self.work, self.coefficients.len() - 1);
        c.iter_mut().zip(self.coefficients.iter()).for_each(|(c, &a)| *c = a.into());
        if shift != 0.0 {
            (1..=n).rev().for_each(|end| (1..=end).for_each(|k| c[k] = c[k] + c[k - 1] * shift));
        }
        // Each step leaves a polynomial that must again have positive coefficients.
        c.iter().all(|c| c.hi > 0.0 && c.hi.is_finite())
            && (0..n).all(|step| {
                let quotient = c[step] / c[step + 1];
                (step + 2..n).step_by(2).all(|k| {
                    let before = c[k].hi;
                    c[k] = c[k] - quotient * c[k + 1];
                    c[k].hi > VANISHED * before
                })
            })
    }

    /// Whether every zero has a negative real part.
    pub fn is_hurwitz(&mut self) -> bool {
        !self.has_zero_at_origin && self.is_left_of(0.0)
    }

    /// A bound on the moduli of the zeros of the balanced polynomial.
    pub fn radius(&self) -> f64 {
        zero_bound(self.coefficients.iter().copied())
    }

    /// The largest real part of a zero, from above, or 0 if that is larger. Infinite if it cannot be found.
    pub fn abscissa(&mut self) -> f64 {
        if self.is_left_of(0.0) {
            return 0.0;
        }
        let (mut low, mut high) = (ON_THE_AXIS / zero_bound(self.coefficients.iter().rev().copied()), self.radius());
        if self.is_left_of(low) {
            return 0.0;
        }
        // A shift far beyond the zeros can overflow, so `high` is only believed once it has passed.
        let mut passed = self.is_left_of(high);
        for _ in 0..BISECTIONS {
            let middle = low.sqrt() * high.sqrt();
            if self.is_left_of(middle) {
                (high, passed) = (middle, true);
            } else {
                low = middle;
            }
        }
        if passed { high.times_power_of_two(self.exponent) } else { f64::INFINITY }
    }
}
