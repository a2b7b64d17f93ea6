//! Lets a closure stand behind a procedure argument, which has no room for captured state.

use std::cell::Cell;

thread_local! {
    static CURRENT: Cell<*const ()> = const { Cell::new(std::ptr::null()) };
}

/// Makes `context` the current one of this thread while `body` runs. Calls may nest.
pub fn with<C, R>(context: &C, body: impl FnOnce() -> R) -> R {
    let outer = CURRENT.replace(std::ptr::from_ref(context).cast());
    let result = body();
    CURRENT.set(outer);
    result
}

/// # Safety
/// The innermost `with` must have been given a `C`, and must outlast the reference.
pub unsafe fn current<'a, C>() -> &'a C {
    // SAFETY: as for the caller.
    unsafe { &*CURRENT.get().cast() }
}

pub type Function<'a> = &'a dyn Fn(f64) -> f64;

/// # Safety
/// The innermost `with` must have been given a `Function`.
pub unsafe extern "C" fn function<T: super::Precision>(x: *const T) -> T {
    // SAFETY: as for the caller, and the routine passes a number.
    T::of(unsafe { current::<Function>()((*x).wide()) })
}
