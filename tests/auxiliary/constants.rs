//! AMACH, AFMAX, AFMIN and IRADIX. Their unread arguments are passed as null pointers.

use crate::support::*;

fn the_constants_are_those_of_ieee_arithmetic<T: Precision>() {
    let (digits, least, greatest) = T::pick((23, -126, 127), (52, -1022, 1023));
    assert_eq!(call::amach(T::nan()).wide(), 2f64.powi(-digits));
    assert_eq!(call::afmin(T::nan()).wide(), 2f64.powi(least));
    assert_eq!(call::afmax(T::nan()).wide(), (2.0 - 2f64.powi(-digits)) * 2f64.powi(greatest));
    assert_eq!(call::iradix(f32::NAN), 2);
}

in_both_precisions!(the_constants_are_those_of_ieee_arithmetic);
