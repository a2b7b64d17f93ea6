//! The arguments that the automatic integrators share.

use crate::abi::boundary::{Callback, Procedure, Scalar};
use crate::abi::prelude::*;
use crate::quadrature::integrand::Point;
use crate::quadrature::{Ending, Integral, Request};

pub type Function<T> = unsafe extern "C" fn(*const T) -> T;

pub fn request<T: Real>(epsa: T, epsr: T, nmin: Int, nmax: Int) -> Result<Request, Condition> {
    tolerance!(EPSA = epsa, EPSR = epsr);
    at_least!(NMIN = nmin, 0);
    at_least!(NMAX = nmax, NMIN = nmin);
    let (min_calls, max_calls) = (nmin as usize, nmax as usize);
    Ok(Request {
        absolute: epsa.wide(),
        relative: epsr.wide(),
        min_calls,
        max_calls,
        unit: T::epsilon().wide(),
        doubts_zero: false,
        averages_noise: false,
    })
}

/// Does what an `Integrand` does. FUN gets the array that `argument` makes of a point, and may store to it.
#[inline(always)]
pub fn evaluate<T: Real, const N: usize>(
    fun: &Callback<Function<T>>,
    points: &mut [Point<T>],
    argument: impl Fn([T; 2]) -> [T; N],
) -> usize {
    fun.call(|fun| {
        let stop = points.iter_mut().position(|point| {
            // SAFETY: the array is as long as any that the routine promises.
            point.at[0] = unsafe { fun(argument(point.at).as_mut_ptr()) };
            !point.at[0].has_finite_bits()
        });
        stop.map_or(points.len(), |at| at + 1)
    })
}

pub fn integrand<T: Real>(fun: Procedure<Function<T>>) -> Result<impl FnMut(&mut [Point<T>]) -> usize, Condition> {
    let fun = fun.required()?;
    Ok(move |points: &mut [Point<T>]| evaluate(&fun, points, |at| at))
}

/// Sets S, ERR and N. If S is not finite, they are NaN and the outcome is `icon`.
pub fn store<T: Real>(integral: &Integral, s: Scalar<T>, err: Scalar<T>, n: Scalar<Int>, icon: Int) -> Outcome {
    let value = T::of(integral.value);
    n.set(integral.calls as Int);
    s.set(if value.is_finite() { value } else { T::nan() });
    err.set(if value.is_finite() { T::of(integral.error.min(T::max_value().wide())) } else { T::nan() });
    if value.is_finite() { Ok(()) } else { Err(not_finite(icon)) }
}

pub fn not_finite(icon: Int) -> Condition {
    condition!(icon, "a value from the program is NaN or infinite, or the integral overflows")
}

/// The codes of an integral with nothing else to report.
pub fn plain_outcome(&Integral { ending, calls, error, .. }: &Integral) -> Outcome {
    Err(match ending {
        Ending::Converged => return Ok(()),
        Ending::Rounding => condition!(10000, "the tolerance is below the level of rounding, {error:.1e}"),
        Ending::CallLimit => {
            condition!(20000, "NMAX allows no more than {calls} calls, which leave an error near {error:.1e}")
        }
        Ending::FinestStep => condition!(25000, "the finest step leaves an error near {error:.1e}"),
        Ending::TooNarrow => condition!(20000, "the interval is too narrow to hold a point"),
        Ending::NotFinite => not_finite(20000),
    })
}
