//! Loops over vectors that are often too short to repay the call of a kernel.

use crate::base::Real;

const LONG: usize = 12;

/// y -= alpha x.
#[inline(always)]
pub fn subtract_multiple<T: Real>(y: &mut [T], alpha: T, x: &[T]) {
    if y.len() >= LONG {
        return T::axpy(-alpha, x, y);
    }
    y.iter_mut().zip(x).for_each(|(y, &x)| *y -= alpha * x);
}

/// `start` less the sum of x_i y_i. The first pair is taken last, since a substitution has only just found it.
#[inline(always)]
pub fn less_dot<T: Real>(start: T, x: &[T], y: &[T]) -> T {
    let near = if x.len() >= LONG { 4 } else { x.len() };
    let far = if near < x.len() { T::dot(&x[near..], &y[near..]) } else { T::zero() };
    x[..near].iter().zip(&y[..near]).rev().fold(start - far, |rest, (&x, &y)| rest - x * y)
}

/// The largest magnitude; unspecified if an entry is not finite.
#[inline(always)]
pub fn largest<T: Real>(x: &[T]) -> T {
    if x.len() >= 2 * LONG { T::largest(x) } else { x.iter().fold(T::zero(), |largest, x| largest.larger(x.abs())) }
}

/// The first place with that magnitude, or else 0.
#[inline(always)]
pub fn place_of<T: Real>(magnitude: T, x: &[T]) -> usize {
    x.iter().position(|x| x.abs() == magnitude).unwrap_or(0)
}

#[inline(always)]
pub fn all_finite<T: Real>(x: &[T]) -> bool {
    if x.len() >= 2 * LONG { !T::largest(x).is_nan() } else { T::all_finite(x) }
}
