//! The roots of a z² + b z + c, where a is not 0.

use super::{exponent, quotient, scaled, square_root};
use crate::base::DoubleDouble;
use num_complex::Complex64;

/// (-P + √D) / 2 and (-P - √D) / 2, where P = b / a and √D is the principal root of P² - 4 c / a.
pub fn roots(a: Complex64, b: Complex64, c: Complex64) -> [Complex64; 2] {
    let zero = Complex64::ZERO;
    if b == zero && c == zero {
        return [zero; 2];
    }
    let unit_a = scaled(a, -exponent(a));
    // The product of the roots is about 2^(2 shift).
    let shift = if c == zero { -3000 } else { (exponent(c) - exponent(a)) >> 1 };
    let (larger, smaller, root) = if b != zero && exponent(b) - exponent(a) - shift > 200 {
        (quotient(-b, a), quotient(-c, b), scaled(b, -exponent(b)))
    } else {
        let (b, c) = (scaled(b, -exponent(a) - shift), scaled(c, -exponent(a) - 2 * shift));
        let root = square_root(discriminant(unit_a, b, c));
        let root = if (b.conj() * root).re < 0.0 { -root } else { root };
        let half_sum = -0.5 * (b + root);
        (scaled(quotient(half_sum, unit_a), shift), scaled(quotient(c, half_sum), shift), root)
    };
    // The larger root is (-P - root / a) / 2.
    let direction = root * unit_a.conj();
    let is_principal = direction.re > 0.0 || (direction.re == 0.0 && direction.im >= 0.0);
    if is_principal { [smaller + zero, larger + zero] } else { [larger + zero, smaller + zero] }
}

/// The same for real coefficients. Complex roots are exact conjugates.
pub fn real_roots(a: f64, b: f64, c: f64) -> [Complex64; 2] {
    let [plus, minus] = roots(a.into(), b.into(), c.into());
    if plus.im == 0.0 {
        return [plus, minus];
    }
    let centre = if b.abs() > 1.0 { 0.5 * b / a } else { 0.5 * (b / a) };
    [plus.im, -plus.im].map(|im| Complex64::new(0.0 - centre, im))
}

/// b² - 4 a c from exact products, so that roots that nearly coincide are right too.
fn discriminant(a: Complex64, b: Complex64, c: Complex64) -> Complex64 {
    let (product, a) = (DoubleDouble::product, 4.0 * a);
    let re = (product(b.re, b.re) - product(b.im, b.im)) - (product(a.re, c.re) - product(a.im, c.im));
    let im = product(2.0 * b.re, b.im) - (product(a.re, c.im) + product(a.im, c.re));
    Complex64::new(re.hi, im.hi)
}
