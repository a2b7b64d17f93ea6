//! Copies between the caller's precision and double precision. Each stops at the end of the shorter slice.

use super::Real;

#[inline]
pub fn widen<T: Real>(to: &mut [f64], from: &[T]) {
    to.iter_mut().zip(from).for_each(|(to, from)| *to = from.wide());
}

#[inline]
pub fn narrow<T: Real>(to: &mut [T], from: &[f64]) {
    to.iter_mut().zip(from).for_each(|(to, &from)| *to = T::of(from));
}
