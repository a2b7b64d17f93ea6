//! Interpolation, least squares, smoothing and series. All but Akima's method is computed in double precision.

pub mod akima;
pub mod bspline;
pub mod cubic;
pub mod expansion;
pub mod neville;
pub mod polynomial;
pub mod series;
pub mod smoothing;
mod triangle;

use crate::base::Real;

/// The i with x_i <= v < x_(i+1), or the last interval for the last point. `guess` may be any number.
/// There are two points at least. Whatever they are, the result is an interval.
#[inline(always)]
pub fn interval<T: Real>(x: &[T], v: T, guess: usize) -> usize {
    let last = x.len() - 2;
    let holds = |i: usize| i <= last && (x[i] <= v) & ((v < x[i + 1]) | (i == last));
    if holds(guess) {
        guess
    } else if holds(guess.wrapping_add(1)) {
        guess.wrapping_add(1)
    } else if last <= 32 {
        // These comparisons do not wait for each other, as those of a bisection do.
        x[1..last + 1].iter().filter(|&&x| x <= v).count()
    } else {
        x[1..=last].partition_point(|&x| x <= v)
    }
}

/// Halves are taken first, so that the sum cannot overflow.
fn midpoint(a: f64, b: f64) -> f64 {
    0.5 * a + 0.5 * b
}
