//! Muller's method: the next point is the nearer zero of the parabola through the last three.

use super::{quotient, square_root};
use crate::base::Real;
use crate::base::complex::{narrowed, size, widened};
use num_complex::{Complex, Complex64};

const MAX_SHAKES: i32 = 5;

pub struct Request {
    /// A parabola that misses the real axis is then taken to touch it.
    pub is_real: bool,
    pub residual: f64,
    pub relative_step: f64,
    pub iterations: usize,
}

#[derive(Clone, Copy)]
pub enum Ending {
    SmallResidual,
    SmallStep,
    OutOfIterations,
    Flat,
    NotFinite,
}

fn next_step(x: [Complex64; 3], f: [Complex64; 3], is_real: bool) -> Complex64 {
    // In units of the last step and of the largest value, nothing overflows.
    let largest = f.iter().fold(0.0, |most, f| f.re.abs().max(f.im.abs()).max(most));
    let (f, unit) = (f.map(|f| f / largest), x[2] - x[1]);
    let older = quotient(x[1] - x[0], unit);
    let slope = f[2] - f[1];
    let curvature = quotient(slope - quotient(f[1] - f[0], older), quotient(x[2] - x[0], unit));
    let omega = slope + curvature;
    let scale = size(omega).max((size(f[2]) * size(curvature)).sqrt());
    let discriminant = (omega / scale).powi(2) - 4.0 * (f[2] / scale) * (curvature / scale);
    let root = if is_real && discriminant.re < 0.0 { Complex64::ZERO } else { square_root(discriminant) * scale };
    let denominator = if ((omega / scale).conj() * root).re < 0.0 { omega - root } else { omega + root };
    quotient(-2.0 * f[2], denominator) * unit
}

/// Moves `z` to the last good iterate. Also returns the number of iterations.
pub fn solve<T: Real>(
    z: &mut Complex<T>,
    f: &mut dyn FnMut(Complex<T>) -> Complex<T>,
    request: &Request,
) -> (Ending, usize) {
    let mut at = |x: Complex64| {
        let x = narrowed(x);
        let value = widened(x).is_finite().then(|| widened(f(x))).filter(|value| value.is_finite())?;
        Some((widened(x), value))
    };
    let (start, unit) = (widened(*z), T::epsilon().wide());
    let mut wanted = if start == Complex64::ZERO {
        [-Complex64::ONE, Complex64::ONE, start]
    } else {
        [0.9 * start, 1.1 * start, start]
    };
    let (mut x, mut values, mut iterations) = (wanted, wanted, 0);
    for shakes in 0..=MAX_SHAKES {
        let fresh = wanted.map(&mut at);
        if let (0, Some((_, Complex64::ZERO))) = (shakes, fresh[2]) {
            return (Ending::SmallResidual, 0);
        }
        for i in 0..3 {
            let Some(point) = fresh[i] else { return (Ending::NotFinite, iterations) };
            (x[i], values[i]) = point;
        }
        loop {
            let step = if values[2] == Complex64::ZERO { values[2] } else { next_step(x, values, request.is_real) };
            if !step.is_finite() {
                break;
            }
            let Some((new, value)) = at(x[2] + step) else { return (Ending::NotFinite, iterations) };
            (x, values, iterations, *z) =
                ([x[1], x[2], new], [values[1], values[2], value], iterations + 1, narrowed(new));
            if value.norm() <= request.residual {
                return (Ending::SmallResidual, iterations);
            } else if (x[2] - x[1]).norm() <= request.relative_step.max(unit) * new.norm() {
                return (Ending::SmallStep, iterations);
            } else if iterations == request.iterations {
                return (Ending::OutOfIterations, iterations);
            }
        }
        let factor = 1.0 + (-unit.powf(-0.1)).powi(shakes + 1);
        wanted = x.map(|x| x * factor);
    }
    (Ending::Flat, iterations)
}
