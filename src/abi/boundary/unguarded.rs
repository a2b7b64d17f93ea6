//! A way past the floating-point guard, which costs as much as a whole special function of one argument.

use super::Outcome;
use crate::base::{Int, Real};
use kernels::Element;

/// From this size, no power of the argument that a function forms is subnormal, even in single precision.
const LEAST: f32 = 1.0 / (1 << 30) as f32;

/// Tries `body` on x if the caller rounds to nearest and `LEAST` <= |x| < `limit`. The body must then raise no exception
/// but inexact, meet no subnormal number, and never panic. Unless it succeeds, `guarded` makes the call and gives the ICON.
#[inline(always)]
pub fn run_unguarded<T: Real>(
    (read_x, limit): (impl FnOnce() -> T, T),
    body: impl FnOnce(T) -> Outcome,
    guarded: impl FnOnce(T) -> Int,
) -> Int {
    forget_registers();
    let x = read_x();
    // On the bits, since comparing a NaN could trap.
    let is_ordinary = (T::of(LEAST.into()).magnitude_bits()..limit.magnitude_bits()).contains(&x.magnitude_bits());
    // The argument is hidden, so that no arithmetic on it can be moved ahead of the test.
    if is_ordinary && rounds_to_nearest() && body(x.hidden()).is_ok() { 0 } else { rarely(move || guarded(x)) }
}

/// Widening a single keeps half of the target register, and so would wait for the last call's result, if that lies there.
/// The compiler clears the register first only if it believes it freshly written.
#[inline(always)]
fn forget_registers() {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: there is no instruction.
    unsafe {
        std::arch::asm!("", out("xmm0") _, out("xmm1") _, out("xmm2") _, out("xmm3") _, out("xmm4") _, out("xmm5") _,
            out("xmm6") _, out("xmm7") _, options(nostack, preserves_flags));
    }
}

#[cold]
#[inline(never)]
fn rarely(call: impl FnOnce() -> Int) -> Int {
    call()
}

/// Reading the control register takes far longer than trying it.
#[inline(always)]
fn rounds_to_nearest() -> bool {
    let tiny = (f64::EPSILON * f64::EPSILON).hidden();
    1.0 + tiny == 1.0 - tiny
}
