//! A way past the floating-point guard, which costs as much as a whole special function of one argument.

use super::{Outcome, Routine, conclude};
use crate::base::{Int, Real};
use std::hint::black_box;

/// From this size, no power of the argument that a function forms is subnormal, even in single precision.
const LEAST: f32 = 1.0 / (1 << 30) as f32;

/// Runs `body` on `x`, and returns its ICON, if the caller rounds to nearest and `LEAST` <= |x| < `limit`. The body
/// must then raise no exception but inexact, meet no subnormal number, and never panic.
#[inline(always)]
pub fn run_unguarded<T: Real>(
    name: &str,
    routine: &Routine,
    (x, limit): (T, T),
    body: impl FnOnce(T) -> Outcome,
) -> Option<Int> {
    // On the bits, since comparing a NaN could trap.
    let is_ordinary = (T::of(LEAST.into()).magnitude_bits()..limit.magnitude_bits()).contains(&x.magnitude_bits());
    // The argument is hidden, so that no arithmetic on it can be moved ahead of the test.
    (is_ordinary && rounds_to_nearest()).then(|| conclude(name, routine, body(black_box(x))))
}

/// Reading the control register takes far longer than trying it.
#[inline(always)]
fn rounds_to_nearest() -> bool {
    let tiny = black_box(f64::EPSILON * f64::EPSILON);
    1.0 + tiny == 1.0 - tiny
}
