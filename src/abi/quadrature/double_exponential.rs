//! Double exponential integration.

use crate::abi::prelude::*;
use crate::quadrature::double_exponential::{Ending, Integral, Request, integrate};
use crate::quadrature::tanh_sinh::FiniteInterval;

pub fn aqe<T: Real>(args::Aqe { a, b, fun, epsa, epsr, nmin, nmax, s, err, n }: args::Aqe<T>) -> Outcome {
    finite!(A = a, B = b);
    tolerance!(EPSA = epsa, EPSR = epsr);
    at_least!(NMIN = nmin, 0);
    at_least!(NMAX = nmax, NMIN = nmin);
    let fun = fun.required()?;
    let integrand = |points: &mut [[T; 2]]| {
        fun.call(|fun| {
            let stop = points.iter_mut().position(|point| {
                // SAFETY: FUN takes an array of two. It is a copy, so a FUN that stores to it does no harm.
                point[0] = unsafe { fun(point.as_mut_ptr()) };
                !point[0].has_finite_bits()
            });
            stop.map_or(points.len(), |at| at + 1)
        })
    };
    let store = |value: T, error: T, calls: usize| {
        s.set(value);
        err.set(error);
        n.set(calls as Int);
    };

    let Some(interval) = FiniteInterval::new(a.smaller(b), a.larger(b), integrand) else {
        store(T::zero(), T::zero(), 0);
        return if a == b { Ok(()) } else { Err(condition!(23000, "the interval is too narrow to hold a point")) };
    };
    let (min_calls, max_calls) = (nmin as usize, nmax as usize);
    let request =
        Request { absolute: epsa.wide(), relative: epsr.wide(), min_calls, max_calls, unit: T::epsilon().wide() };
    let integral = integrate(interval, &request);
    let value = T::of(if a < b { integral.value } else { -integral.value });
    if !value.is_finite() {
        store(T::nan(), T::nan(), integral.calls);
        return Err(condition!(20000, "FUN returned NaN or infinity, or the integral overflows"));
    }
    store(value, T::of(integral.error).smaller(T::max_value()), integral.calls);
    outcome(&integral)
}

fn outcome(&Integral { ending, steep, calls, error, .. }: &Integral) -> Outcome {
    let (digit, place) = match steep {
        [false, false] => (0, ""),
        [false, true] => (1, "the upper end"),
        [true, false] => (2, "the lower end"),
        [true, true] => (3, "both ends"),
    };
    Err(match (ending, digit) {
        (Ending::Converged, 0) => return Ok(()),
        (Ending::Rounding, 0) => condition!(10000, "the tolerance is below the level of rounding, {error:.1e}"),
        (Ending::FinestStep, 0) => condition!(25000, "the finest step leaves an error near {error:.1e}"),
        (_, 0) => condition!(20000, "NMAX allows no more than {calls} calls, which leave an error near {error:.1e}"),
        (Ending::Converged | Ending::Rounding, _) => {
            condition!(
                10000 + 1000 * digit,
                "the integrand grows so fast at {place} that the error is near {error:.1e}"
            )
        }
        _ => condition!(20000 + 1000 * digit, "the integrand grows fast at {place}, and {calls} calls were not enough"),
    })
}
