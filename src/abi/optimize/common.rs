//! What the minimisers share: EPSR and MAX, the codes, and the saving of state.

use crate::abi::boundary::Scalar;
use crate::abi::prelude::*;
use crate::optimize::{Control, Ending, Precision};

/// Marks VW as holding state in layout 1. `docs/checkpoints.md` lists the layouts.
pub const LAYOUT: f64 = 1001.0;

/// EPSR = 0 stands for `usual` times √u.
pub fn control<T: Real>(epsr: T, usual: f64, max: &Scalar<Int>) -> Result<Control, Condition> {
    tolerance!(EPSR = epsr);
    require!(max.get() != 0, "MAX is 0");
    let precision = Precision::of::<T>();
    let tolerance = if epsr == T::zero() { usual * precision.unit.sqrt() } else { epsr.wide() };
    Ok(Control {
        precision,
        tolerance,
        budget: max.get().unsigned_abs() as usize,
        spent: 0,
        owes_progress: max.get() < 0,
    })
}

/// For state, which must stay finite and keep its sign.
pub fn held<T: Real>(value: f64) -> T {
    let size = value.abs().max(T::min_positive_value().wide()).min(T::max_value().wide());
    T::of(if value == 0.0 { value } else { size.copysign(value) })
}

pub fn not_continuable() -> Condition {
    condition!(30000, "MAX is negative, but the arguments are not as a call with ICON 10000 left them")
}

/// Also sets MAX.
pub fn outcome(ending: Ending, control: &Control, max: Scalar<Int>) -> Outcome {
    max.set(Int::try_from(control.spent).unwrap_or(Int::MAX));
    Err(match ending {
        Ending::Converged => return Ok(()),
        Ending::OutOfBudget => condition!(10000, "{} evaluations have not converged", control.spent),
        Ending::Stalled => condition!(20000, "no descent is found: EPSR is too small, or a derivative is inaccurate"),
        Ending::NotFinite => condition!(20000, "a value at the start, or a derivative, is NaN or infinite"),
        Ending::Unbounded => condition!(25000, "the function falls without bound"),
        Ending::Infeasible => condition!(21000, "no way to satisfy the constraints is found from this start"),
    })
}
