//! The inverse Laplace transform of a rational function. Coefficients come in falling powers.

use super::laplace::{Inverse, Settings, invert};
use super::stability::Balanced;
use crate::base::scratch::Scratch;
use crate::base::{DoubleDouble, List, Number, OutOfMemory, Real};
use crate::eigen::{self, balance, hessenberg_components::real_eigenvalues};
use std::ops::Div;

const PI: DoubleDouble = DoubleDouble { hi: std::f64::consts::PI, lo: 1.2246467991473532e-16 };
/// Above this σ, double precision would leave more rounding than truncation.
const WIDE_FROM: f64 = 9.0;

fn times<X: Number>(a: [X; 2], b: [X; 2]) -> [X; 2] {
    [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]]
}

/// By Smith's rule, which forms no squares.
fn over<X: Number + Div<Output = X> + Into<DoubleDouble>>(a: [X; 2], b: [X; 2]) -> [X; 2] {
    if b[0].into().hi.abs() < b[1].into().hi.abs() {
        let zero = X::from(0.0);
        return over([a[1], zero - a[0]], [b[1], zero - b[0]]);
    }
    let ratio = b[1] / b[0];
    let size = b[0] + b[1] * ratio;
    [(a[0] + a[1] * ratio) / size, (a[1] - a[0] * ratio) / size]
}

fn horner<X: Number>(coefficients: impl Iterator<Item = f64>, s: [X; 2]) -> [X; 2] {
    coefficients.fold([0.0.into(); 2], |sum, c| {
        let [re, im] = times(sum, s);
        [re + X::from(c), im]
    })
}

pub struct Rational<'a, T> {
    numerator: &'a [T],
    denominator: &'a [T],
    pub is_stable: bool,
    /// The largest real part of a pole, or 0.
    pub shift: f64,
    poles: List<[f64; 2]>,
}

/// The eigenvalues of the companion matrix; if they cannot be found, the worst that they could be.
fn zeros(polynomial: &Balanced) -> Result<List<[f64; 2]>, OutOfMemory> {
    let (c, unscaled) = (&polynomial.coefficients, |x: f64| x.times_power_of_two(polynomial.exponent));
    let n = c.len() - 1;
    if n < 2 {
        return Ok(List::new());
    }
    Scratch::with(Scratch::<f64>::matrix_room(n, n + 3), |mut scratch| {
        let (mut companion, [re, im, scales]) = (scratch.matrix(n, n), [(); 3].map(|()| scratch.vector(n)));
        (0..n).for_each(|j| companion[(0, j)] = -c[j + 1] / c[0]);
        (1..n).for_each(|j| companion[(j, j - 1)] = 1.0);
        match balance::real(companion.view_mut(), scales).and_then(|()| real_eigenvalues(companion, re, im)) {
            Ok(()) => List::tabulated(n, |j| [re[j], im[j]].map(unscaled)),
            Err(eigen::Error::OutOfMemory(shortage)) => Err(shortage),
            Err(_) => List::tabulated(1, |_| [f64::INFINITY, unscaled(polynomial.radius())]),
        }
    })?
}

impl<'a, T: Real> Rational<'a, T> {
    /// The numerator is no longer than the denominator, whose first coefficient is not 0.
    pub fn new(numerator: &'a [T], denominator: &'a [T]) -> Result<Self, OutOfMemory> {
        let mut balanced = Balanced::new(denominator)?;
        let (is_stable, shift) = (balanced.is_hurwitz(), balanced.abscissa());
        Ok(Self { numerator, denominator, is_stable, shift, poles: zeros(&balanced)? })
    }

    pub fn settings(tolerance: f64) -> Settings {
        let settings =
            Settings::new(tolerance.max(f64::EPSILON), f64::EPSILON.powi(2), |sigma| (sigma + 1).clamp(5, 9));
        Settings { tolerance, rounding: T::epsilon().wide() / 2.0, ..settings }
    }

    /// Im F(s). Far from the origin both polynomials are summed in 1/s, where they cannot overflow.
    fn imaginary<X: Number + Div<Output = X> + Into<DoubleDouble>>(&self, s: [X; 2], is_far: bool) -> DoubleDouble {
        let (p, q) = (self.denominator.iter().map(|c| c.wide()), self.numerator.iter().map(|c| c.wide()));
        if is_far {
            let z = over([1.0.into(), 0.0.into()], s);
            let missing = std::iter::repeat_n(0.0, p.len() - q.len());
            over(horner(q.rev().chain(missing), z), horner(p.rev(), z))[1].into()
        } else {
            over(horner(q, s), horner(p, s))[1].into()
        }
    }

    /// f(t), without the impulse at 0 that equal degrees bring.
    pub fn invert(&self, t: f64, settings: &Settings) -> Inverse {
        let (p, q) = (self.denominator, self.numerator);
        if t == 0.0 {
            let value = match p.len() - q.len() {
                0 => T::max_value().wide(),
                1 => q[0].wide() / p[0].wide(),
                _ => 0.0,
            };
            return Inverse { value, terms: 0, error: 0.0 };
        }
        // The sum must pass every pole whose part in f has not died away: before that it can look converged.
        let dead = self.shift - (40.0 + 2.0 * p.len() as f64) / t;
        let frequency = self.poles.iter().filter(|pole| pole[0] > dead).fold(0.0, |most, pole| pole[1].max(most));
        let (re, step) = (self.shift + settings.sigma / t, PI / t);
        let mut term = |n: usize| {
            let (multiple, is_far) = (n as f64 - 0.5, re + n as f64 * step.hi > 1.0);
            match settings.sigma > WIDE_FROM {
                true => self.imaginary([re.into(), step * multiple], is_far),
                false => self.imaginary([re, step.hi * multiple], is_far),
            }
        };
        invert(t, DoubleDouble::product(re, t), settings, settings.first_length(t, frequency), &mut term)
    }
}
