//! Cosine, sine and Chebyshev series: sums, derivatives and integrals. The first coefficient counts half.

use crate::base::Real;
use std::f64::consts::PI;

/// Clenshaw's recurrence in Reinsch's form, which stays accurate where the angle θ is near 0. `lambda` is
/// 2 cos θ - 2. Returns the sum of c_k cos kθ, and that of c_k sin kθ divided by sin θ.
/// With `mirrored` the odd coefficients change sign, which serves for angles near π.
#[inline(always)]
fn sums<T: Real>(c: &[T], lambda: f64, mirrored: bool) -> (f64, f64) {
    let (mut b, mut d) = (0.0, 0.0);
    for (k, c) in c.iter().enumerate().skip(1).rev() {
        d = (d + if mirrored && k % 2 == 1 { -c.wide() } else { c.wide() }) + lambda * b;
        b += d;
    }
    (0.5 * c[0].wide() + (d + 0.5 * lambda * b), b)
}

/// The sums of c_k cos(k π v / T) and of c_k sin(k π v / T).
#[inline(always)]
pub fn trigonometric<T: Real>(c: &[T], half_period: f64, v: f64) -> (f64, f64) {
    // Each step of the reduction to a quarter period is exact.
    let within = if v.abs() <= half_period { v.abs() } else { v.abs() % (2.0 * half_period) };
    let is_reflected = within > half_period;
    let within = if is_reflected { half_period - (within - half_period) } else { within };
    let is_mirrored = within > 0.5 * half_period;
    let (sin, cos) = (0.5 * PI * (if is_mirrored { half_period - within } else { within } / half_period)).sin_cos();
    let (cosines, sines) = sums(c, -4.0 * sin * sin, is_mirrored);
    (cosines, if (v < 0.0) ^ is_reflected ^ is_mirrored { -2.0 } else { 2.0 } * sin * cos * sines)
}

/// Half of b - a, which cannot overflow.
pub(super) fn half_width(a: f64, b: f64) -> f64 {
    if (b - a).is_finite() { 0.5 * (b - a) } else { 0.5 * b - 0.5 * a }
}

/// The sum of c_k T_k at a point between a and b, which stand for -1 and 1.
pub fn chebyshev<T: Real>(c: &[T], [a, b]: [f64; 2], v: f64) -> f64 {
    let (from_a, from_b) = (half_width(a, v).abs(), half_width(v, b).abs());
    sums(c, -4.0 * (from_a.min(from_b) / half_width(a, b).abs()), from_a < from_b).0
}

/// Leaves one coefficient fewer, and a zero after them.
pub fn differentiate<T: Real>(c: &mut [T], [a, b]: [f64; 2]) {
    let (half, mut current, mut above) = (half_width(a, b), 0.0, 0.0);
    for k in (0..c.len()).rev() {
        let below = above + 2.0 * k as f64 * c[k].wide();
        (c[k], above, current) = (T::of(current / half), current, below);
    }
}

/// The last entry is not read, and takes the one coefficient more. The constant term becomes 0.
pub fn integrate<T: Real>(c: &mut [T], [a, b]: [f64; 2]) {
    let (half, n, mut below) = (half_width(a, b), c.len() - 1, c[0].wide());
    c[0] = T::zero();
    for k in 1..=n {
        let old = |k: usize| if k < n { c[k].wide() } else { 0.0 };
        (c[k], below) = (T::of((below - old(k + 1)) / (2 * k) as f64 * half), old(k));
    }
}
