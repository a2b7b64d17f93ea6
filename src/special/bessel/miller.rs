//! Miller's backward recurrence for I, with Re z >= 0 and 1e-9 <= |z| < 50.

use super::recurrence::rough_cbrt;
use crate::special::number::{Complex, modulus};

/// Values proportional to I at the orders fraction + k, for a fraction in 0..1.
pub struct MillerI {
    /// At the k that was asked for.
    pub wanted: Complex,
    /// At k = 1.
    pub first: Complex,
    /// Gegenbauer's sum of them all, which for I itself is (z/2)^fraction exp(z) / Γ(1 + fraction).
    pub sum: Complex,
}

/// The order at which I has fallen below a rounding error of exp(z).
#[inline(always)]
pub fn negligible_order(z: Complex) -> u32 {
    let size = modulus(z);
    (size - 0.55 * z.re + 11.0 * rough_cbrt(size)) as u32 + 4
}

impl MillerI {
    #[inline]
    pub fn new(fraction: f64, wanted: u32, z: Complex) -> Self {
        let start = negligible_order(z).max(wanted + (6.0 * rough_cbrt(modulus(z))) as u32 + 4);
        let two_over_z = z.inv() * 2.0;
        // The values grow by up to 1e160, and the sum will be squared in a division.
        let (mut above, mut value, mut sum) = (Complex::ZERO, Complex::from(1e-80), Complex::ZERO);
        let (mut found, mut k) = (Complex::ZERO, f64::from(start));
        for below in (0..start).rev() {
            sum = value * (fraction + k) + sum * ((2.0 * fraction + k) / (k + 1.0));
            (above, value) = (value, two_over_z * (fraction + k) * value + above);
            k -= 1.0;
            if below == wanted {
                found = value;
            }
        }
        Self { wanted: found, first: above, sum: value + sum * 2.0 }
    }
}
