//! Cosine, sine and Chebyshev series.

use super::checks::all_representable;
use crate::abi::prelude::*;
use crate::approx::expansion::{Basis, Ending, Expansion, Request, expand};
use crate::approx::series;
use crate::base::narrow;
use crate::transform::fourier::symmetric::Wave;

#[inline(always)]
fn half_period<T: Real>(th: T) -> Result<f64, Condition> {
    require!(th > T::zero() && th.is_finite(), "TH = {:e} is not positive and finite", { th });
    Ok(th.wide())
}

#[inline(always)]
fn range<T: Real>(a: T, b: T) -> Result<[f64; 2], Condition> {
    finite!(A = a, B = b);
    require!(a != b, "A and B are both {:e}", { a });
    Ok([a.wide(), b.wide()])
}

/// TH has gone into the basis.
fn series_of<T: Real>(
    basis: Basis,
    args::Fcosf { fun, epsa, epsr, nmin, nmax, a, n, err, .. }: args::Fcosf<T>,
) -> Outcome {
    tolerance!(EPSA = epsa, EPSR = epsr);
    at_least!(NMIN = nmin, 0);
    at_least!(NMAX = nmax, NMIN = nmin);
    let (fun, c) = (fun.required()?, a.slice()?);
    let f = |x: T| fun.at(x);
    let request =
        Request { absolute: epsa.wide(), relative: epsr.wide(), least_terms: nmin as usize, most_terms: nmax as usize };
    let Expansion { coefficients, error, ending } = expand(basis, &request, &f)?;
    let c = &mut c[..coefficients.len()];
    narrow(c, &coefficients);
    n.set(c.len() as Int);
    err.set(T::of(error).smaller(T::max_value()));
    all_representable(&[c])?;
    match ending {
        Ending::Converged => Ok(()),
        Ending::Rounding => Err(condition!(10000, "the tolerance is below the level of rounding, {error:.1e}")),
        Ending::TooFewTerms => Err(condition!(20000, "{} terms leave an error near {error:.1e}", c.len())),
        Ending::NotFinite(x) => Err(condition!(20000, "FUN is not finite at {x:e}")),
    }
}

pub fn fcosf<T: Real>(args: args::Fcosf<T>) -> Outcome {
    series_of(Basis::Trigonometric(Wave::Cosine, half_period(args.th)?), args)
}

pub fn fsinf<T: Real>(args::Fsinf { th, fun, epsa, epsr, nmin, nmax, b, n, err, tab }: args::Fsinf<T>) -> Outcome {
    let basis = Basis::Trigonometric(Wave::Sine, half_period(th)?);
    series_of(basis, args::Fcosf { th, fun, epsa, epsr, nmin, nmax, a: b, n, err, tab })
}

pub fn fcheb<T: Real>(args::Fcheb { a, b, fun, epsa, epsr, nmin, nmax, c, n, err, tab }: args::Fcheb<T>) -> Outcome {
    series_of(Basis::Chebyshev(range(a, b)?), args::Fcosf { th: b, fun, epsa, epsr, nmin, nmax, a: c, n, err, tab })
}

pub fn ecosp<T: Real>(args::Ecosp { th, a, n, v, f }: args::Ecosp<T>) -> Outcome {
    at_least!(N = n, 1);
    f.set(T::of(series::trigonometric(a.slice()?, half_period(th)?, v.wide()).0));
    Ok(())
}

pub fn esinp<T: Real>(args::Esinp { th, b, n, v, f }: args::Esinp<T>) -> Outcome {
    at_least!(N = n, 1);
    f.set(T::of(series::trigonometric(b.slice()?, half_period(th)?, v.wide()).1));
    Ok(())
}

pub fn echeb<T: Real>(args::Echeb { a, b, c, n, v, f }: args::Echeb<T>) -> Outcome {
    at_least!(N = n, 1);
    let range = range(a, b)?;
    require!(a.smaller(b) <= v && v <= a.larger(b), "V = {v:e} is not between A = {a:e} and B = {b:e}");
    f.set(T::of(series::chebyshev(c.slice()?, range, v.wide())));
    Ok(())
}

pub fn gcheb<T: Real>(args::Gcheb { a, b, c, n }: args::Gcheb<T>) -> Outcome {
    let terms = n.get();
    at_least!(N = terms, 1);
    series::differentiate(c.slice()?, range(a, b)?);
    n.set((terms - 1).max(1));
    Ok(())
}

pub fn icheb<T: Real>(args::Icheb { a, b, c, n }: args::Icheb<T>) -> Outcome {
    let terms = n.get();
    require!((1..Int::MAX).contains(&terms), "N = {terms} is less than 1, or cannot grow");
    series::integrate(c.slice()?, range(a, b)?);
    n.set(terms + 1);
    Ok(())
}
