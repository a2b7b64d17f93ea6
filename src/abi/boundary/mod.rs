//! What happens around every call: the floating-point guard, the catching of panics, ICON and the messages.

mod arguments;
mod condition;
mod float_environment;
pub mod messages;
mod settings;
mod size;
mod unguarded;

pub use arguments::{Array, ArrayMut, Callback, Matrix, MatrixMut, Procedure, Scalar};
pub use condition::{Condition, Outcome};
pub(super) use condition::{at_least, condition, finite, require, tolerance};
pub use float_environment::{Caller, SharedCaller};
pub use size::{Extent, Size};
pub use unguarded::run_unguarded;

use crate::base::Int;
use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};

pub struct Routine {
    /// The classification code, or the name of a routine that has none.
    pub code: &'static str,
    /// Special functions and auxiliary routines print no message for ICON 0.
    pub reports_success: bool,
}

impl Routine {
    /// Prints the message of this routine, called by the program or as the component of a driver.
    #[inline(always)]
    pub fn report(&self, condition: Option<&Condition>) {
        if condition.is_some() || self.reports_success {
            messages::report(self.code.as_bytes(), condition.map_or(0, Condition::icon));
        }
    }
}

/// Runs the body of the routine exported as `name`, and returns its ICON.
#[inline(always)]
pub fn run(name: &str, routine: &Routine, body: impl FnOnce(&Caller) -> Outcome) -> Int {
    let caller = Caller::enter();
    let icon = guarded(name, routine, &caller, body);
    caller.leave();
    icon
}

/// Not inlined, so that no arithmetic can be moved outside the floating-point guard.
#[inline(never)]
fn guarded(name: &str, routine: &Routine, caller: &Caller, body: impl FnOnce(&Caller) -> Outcome) -> Int {
    let settings = settings::get();
    let outcome = catch_unwind(AssertUnwindSafe(|| {
        assert!(!(cfg!(debug_assertions) && settings.test_panic), "SSL2_TEST_PANIC is set");
        body(caller)
    }))
    .unwrap_or_else(|panic| Err(defect(&*panic)));
    routine.report(outcome.as_ref().err());
    let Err(condition) = outcome else { return 0 };
    messages::explain(name, &condition);
    condition.icon()
}

#[cold]
fn defect(panic: &dyn Any) -> Condition {
    let message = panic.downcast_ref::<&str>().copied().or(panic.downcast_ref::<String>().map(|text| &**text));
    condition!(29999, "a defect in ssl2, please report it: {}", message.unwrap_or("panic"))
}
