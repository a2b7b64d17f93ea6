//! Minima of functions of one variable.

use super::common::{control, outcome};
use crate::abi::boundary::Scalar;
use crate::abi::prelude::*;
use crate::optimize::interval::Search;
use crate::optimize::{Control, Ending};

fn checked<T: Real>(a: T, b: T, epsr: T, max: &Scalar<Int>) -> Result<([f64; 2], Control), Condition> {
    finite!(A = a, B = b);
    let control = control(epsr, 2.0, max)?;
    Ok((
        [a.wide(), b.wide()],
        Control { tolerance: control.tolerance.max(2.0 * control.precision.unit.sqrt()), ..control },
    ))
}

pub fn lminf<T: Real>(args::Lminf { a, b, fun, epsr, max, f }: args::Lminf<T>) -> Outcome {
    let ((ends, mut control), fun) = (checked(a.get(), b, epsr, &max)?, fun.required()?);
    let (ending, point) = Search { f: &mut |x| fun.at(T::of(x)).wide(), control: &mut control }.by_values(ends);
    require!(ending != Ending::NotFinite, "FUN is not finite at any of {} points", control.spent);
    a.set(T::of(point.x));
    f.set(T::of(point.value));
    outcome(ending, &control, max)
}

pub fn lming<T: Real>(args::Lming { a, b, fun, grad, epsr, max, f }: args::Lming<T>) -> Outcome {
    let ((ends, mut control), fun, grad) = (checked(a.get(), b, epsr, &max)?, fun.required()?, grad.required()?);
    let mut search = Search { f: &mut |x| fun.at(T::of(x)).wide(), control: &mut control };
    let (ending, point) = search.by_slopes(ends, &mut |x| grad.at(T::of(x)).wide());
    a.set(T::of(point.x));
    f.set(T::of(point.value));
    outcome(ending, &control, max)
}
