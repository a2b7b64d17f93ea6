//! Double exponential integration.

use super::common::{integrand, plain_outcome, request, store};
use crate::abi::prelude::*;
use crate::quadrature::substitutions::{finite, infinite};
use crate::quadrature::{Ending, Integral, Request};

pub fn aqe<T: Real>(args::Aqe { a, b, fun, epsa, epsr, nmin, nmax, s, err, n }: args::Aqe<T>) -> Outcome {
    finite!(A = a, B = b);
    let request = request(epsa, epsr, nmin, nmax)?;
    let integral = finite(a, b, &mut integrand(fun)?, &request);
    store(&integral, s, err, n, 20000)?;
    if integral.ending == Ending::TooNarrow {
        return Err(condition!(23000, "the interval is too narrow to hold a point"));
    }
    outcome(&integral, [(2, "the lower end"), (1, "the upper end")])
}

pub fn aqeh<T: Real>(args::Aqeh { fun, epsa, epsr, nmin, nmax, s, err, n }: args::Aqeh<T>) -> Outcome {
    let request = Request { doubts_zero: true, ..request(epsa, epsr, nmin, nmax)? };
    let integral = infinite(false, &mut integrand(fun)?, &request);
    store(&integral, s, err, n, 20000)?;
    outcome(&integral, [(1, "0"), (2, "infinity")])
}

pub fn aqei<T: Real>(args::Aqei { fun, epsa, epsr, nmin, nmax, s, err, n }: args::Aqei<T>) -> Outcome {
    let request = Request { doubts_zero: true, ..request(epsa, epsr, nmin, nmax)? };
    let integral = infinite(true, &mut integrand(fun)?, &request);
    store(&integral, s, err, n, 20000)?;
    outcome(&integral, [(1, "minus infinity"), (2, "plus infinity")])
}

/// `ends` has the thousands digit and the name of the lower and the upper end.
fn outcome(integral: &Integral, ends: [(Int, &str); 2]) -> Outcome {
    let &Integral { ending, steep, calls, error, .. } = integral;
    let (digit, place) = match steep {
        [false, false] => return plain_outcome(integral),
        [true, false] => ends[0],
        [false, true] => ends[1],
        [true, true] => (3, "both ends"),
    };
    Err(if matches!(ending, Ending::Converged | Ending::Rounding) {
        condition!(10000 + 1000 * digit, "the integrand is so large towards {place} that the error is near {error:.1e}")
    } else {
        condition!(20000 + 1000 * digit, "the integrand is large towards {place}, and {calls} calls were not enough")
    })
}
