//! Roots of polynomials, of functions of one variable, and of systems.

pub mod aberth;
pub mod bracket;
mod horner;
mod lanes;
pub mod muller;
pub mod quadratic;
pub mod system;

use crate::base::Real;
use crate::base::complex::size;
use num_complex::Complex64;

fn scaled(z: Complex64, exponent: i32) -> Complex64 {
    Complex64::new(z.re.times_power_of_two(exponent), z.im.times_power_of_two(exponent))
}

/// Of the larger part. z must be finite and not 0.
fn exponent(z: Complex64) -> i32 {
    z.re.abs().max(z.im.abs()).exponent()
}

/// a / b, without overflow or underflow on the way.
#[inline]
pub fn quotient(a: Complex64, b: Complex64) -> Complex64 {
    let is_moderate = |z| (1e-140..1e140).contains(&size(z));
    if b.im == 0.0 {
        a / b.re
    } else if (is_moderate(a) && is_moderate(b)) || !(a.is_finite() && b.is_finite()) {
        a * (b.conj() * b.norm_sqr().recip())
    } else if size(a) == 0.0 {
        a
    } else {
        scaled(scaled(a, -exponent(a)) / scaled(b, -exponent(b)), exponent(a) - exponent(b))
    }
}

/// The principal root, for a z of moderate size. A zero imaginary part counts as positive.
fn square_root(z: Complex64) -> Complex64 {
    let larger = (0.5 * (z.re.abs() + z.re.length_with(z.im))).sqrt();
    let smaller = if larger == 0.0 { 0.0 } else { 0.5 * z.im.abs() / larger };
    let (re, im) = if z.re >= 0.0 { (larger, smaller) } else { (smaller, larger) };
    Complex64::new(re, if z.im < 0.0 { -im } else { im })
}
