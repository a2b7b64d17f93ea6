//! The other automatic integrators for a finite interval.

use super::common::{integrand, not_finite, plain_outcome, request, store};
use crate::abi::prelude::*;
use crate::quadrature::newton_cotes::model::Anomaly;
use crate::quadrature::{Ending, Integral, Request, clenshaw_curtis, newton_cotes, simpson};

pub fn simp2<T: Real>(args::Simp2 { a, b, fun, eps, s }: args::Simp2<T>) -> Outcome {
    let asked = eps.get();
    finite!(A = a, B = b);
    tolerance!(EPS = asked);
    let integrand = &mut integrand(fun)?;
    let integral = Integral::oriented(a.wide(), b.wide(), |a, b| simpson::integrate(a, b, integrand, asked.wide()));
    let value = T::of(integral.value);
    if !value.is_finite() {
        s.set(T::nan());
        eps.set(T::nan());
        return Err(not_finite(10000));
    }
    let achieved = T::of(integral.error).larger(T::epsilon() * value.abs()).smaller(T::max_value());
    s.set(value);
    if achieved > asked {
        eps.set(achieved);
    }
    if achieved > asked && asked > T::zero() {
        Err(condition!(10000, "the error may be as large as {achieved:.1e}"))
    } else {
        Ok(())
    }
}

pub fn aqc8<T: Real>(args::Aqc8 { a, b, fun, epsa, epsr, nmin, nmax, s, err, n }: args::Aqc8<T>) -> Outcome {
    finite!(A = a, B = b);
    let mut request = Request { averages_noise: true, ..request(epsa, epsr, nmin, nmax)? };
    request.max_calls = request.max_calls.max(15);
    let integral = clenshaw_curtis::integrate(a, b, &mut integrand(fun)?, &request);
    store(&integral, s, err, n, 20000)?;
    plain_outcome(&integral)
}

const DIGITS: [(Anomaly, Int, &str); 5] = [
    (Anomaly::Power, 1000, " an algebraic singularity;"),
    (Anomaly::Cauchy, 2000, " a pole, with its principal value;"),
    (Anomaly::Logarithm, 100, " a logarithmic singularity;"),
    (Anomaly::Jump, 10, " a jump;"),
    (Anomaly::Other, 1, " an anomaly that fits no model;"),
];

pub fn aqn9<T: Real>(args::Aqn9 { a, b, fun, epsa, epsr, nmin, nmax, s, err, n }: args::Aqn9<T>) -> Outcome {
    finite!(A = a, B = b);
    let request = request(epsa, epsr, nmin, nmax)?;
    require!(nmin < 150, "NMIN = {nmin} is not below 150");
    require!(nmax > nmin + 8, "NMAX = {nmax} is not above NMIN + 8 = {}", nmin + 8);
    let (integral, findings) = newton_cotes::integrate(a.wide(), b.wide(), &mut integrand(fun)?, &request)?;
    store(&integral, s, err, n, 20000)?;

    let found = DIGITS.map(|(anomaly, digit, name)| if findings[anomaly as usize] { (digit, name) } else { (0, "") });
    let (digits, [a, b, c, d, e]) = (found.iter().map(|found| found.0).sum::<Int>(), found.map(|found| found.1));
    let (base, cause) = match integral.ending {
        Ending::CallLimit => (20000, " NMAX ran out;"),
        Ending::FinestStep => (20000, " the numbers allow no more bisection;"),
        _ if digits > 0 => (10000, ""),
        _ => return plain_outcome(&integral),
    };
    Err(condition!(base + digits, "met:{a}{b}{c}{d}{e}{cause} the error is near {:.1e}", integral.error))
}
