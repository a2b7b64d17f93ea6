//! Fortran's REAL*16, as an output only.

use super::{DoubleDouble, Real};

/// The bytes of an IEEE binary128 number. It asks for no alignment: old COMMON blocks give none.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(transparent)]
pub struct Quad(pub [u8; 16]);

const FRACTION_BITS: i32 = 112;
const BIAS: i32 = 16383;
const INFINITY: u128 = 0x7fff << FRACTION_BITS;

impl From<DoubleDouble> for Quad {
    /// The nearest binary128 number.
    fn from(x: DoubleDouble) -> Self {
        let magnitude = if x.hi.is_nan() {
            INFINITY | 1 << (FRACTION_BITS - 1)
        } else if x.hi.is_infinite() {
            INFINITY
        } else if x.hi == 0.0 {
            0
        } else {
            // A correction of the other sign takes a power of two into the binade below.
            let is_power_of_two = x.hi.abs() == 1f64.times_power_of_two(x.hi.exponent());
            let drops = is_power_of_two && x.lo != 0.0 && (x.lo < 0.0) != (x.hi < 0.0);
            let exponent = x.hi.exponent() - i32::from(drops);
            let units = |part: f64| part.times_power_of_two(FRACTION_BITS - exponent).round_ties_even() as i128;
            // The significand's leading bit adds one to the exponent field.
            (((exponent + BIAS - 1) as u128) << FRACTION_BITS) + (units(x.hi) + units(x.lo)).unsigned_abs()
        };
        Self((u128::from(x.hi.is_sign_negative()) << 127 | magnitude).to_ne_bytes())
    }
}
