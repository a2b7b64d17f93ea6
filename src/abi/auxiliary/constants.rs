//! The constants of the arithmetic.

use crate::abi::prelude::*;

pub fn amach<T: Real>() -> T {
    T::epsilon()
}

pub fn afmax<T: Real>() -> T {
    T::max_value()
}

pub fn afmin<T: Real>() -> T {
    T::min_positive_value()
}

pub fn iradix() -> Int {
    f32::RADIX as Int
}
