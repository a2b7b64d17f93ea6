//! Owned vectors.
//!
//! Nearly every line of the chapter makes one, so a shortage of memory unwinds, without a panic, to [`with_memory`].

use super::{NO_MEMORY, Result};
use crate::base::OutOfMemory;
use crate::base::scratch::probe;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

#[cold]
pub fn out_of_memory(bytes: usize) -> ! {
    resume_unwind(Box::new(OutOfMemory { bytes }))
}

/// Runs `body`, and reports a shortage of memory in it as a failure. Only the operator's option gives it threads.
pub fn with_memory<X>(body: impl FnOnce() -> Result<X>) -> Result<X> {
    catch_unwind(AssertUnwindSafe(|| crate::base::threads::alone(body)))
        .unwrap_or_else(|cause| if cause.is::<OutOfMemory>() { Err(NO_MEMORY) } else { resume_unwind(cause) })
}

/// What must be free for the many small allocations that cannot report a failure, and for unwinding.
pub const HEADROOM: usize = 64 << 10;

/// Fails unless an array of X would leave the headroom.
#[inline]
fn afford<X>(len: usize) {
    let bytes = len.saturating_mul(size_of::<X>());
    if bytes > HEADROOM / 64 && probe(bytes.saturating_add(HEADROOM)).is_err() {
        out_of_memory(bytes);
    }
}

/// Makes room for so many more entries.
#[inline]
pub fn reserve<X>(values: &mut Vec<X>, more: usize) {
    if values.capacity() - values.len() < more {
        afford::<X>(values.len().saturating_add(more).max(2 * values.capacity()));
        values.try_reserve(more).unwrap_or_else(|_| out_of_memory(more.saturating_mul(size_of::<X>())));
    }
}

pub fn filled<X: Clone>(len: usize, value: X) -> Vec<X> {
    afford::<X>(len);
    crate::base::scratch::filled(len, value).unwrap_or_else(|shortage| out_of_memory(shortage.bytes))
}

pub fn zeros(len: usize) -> Vec<f64> {
    // With the constant in sight this is one call of memset.
    let mut values = Vec::new();
    reserve(&mut values, len);
    values.resize(len, 0.0);
    values
}

pub fn collected<X>(values: impl ExactSizeIterator<Item = X>) -> Vec<X> {
    let mut all = Vec::new();
    reserve(&mut all, values.len());
    all.extend(values);
    all
}

pub fn copied<X: Copy>(x: &[X]) -> Vec<X> {
    let mut copy = Vec::new();
    reserve(&mut copy, x.len());
    copy.extend_from_slice(x);
    copy
}
