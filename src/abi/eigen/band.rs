//! Real symmetric band matrices and pencils.

use super::common::{wanted_end, with_vectors};
use crate::abi::boundary::Scalar;
use crate::abi::prelude::*;
use crate::abi::threshold::or_standard;
use crate::eigen::symmetric::band::Band;
use crate::eigen::symmetric::subspace::{self, Ending, Request};
use crate::eigen::{End, Error};

/// `entries` is asked for only once the shape is known to be right.
fn band<'a, T: Real>(
    n: Int,
    nh: Int,
    entries: impl FnOnce() -> Result<&'a [T], Condition>,
) -> Result<Band<'a, T>, Condition> {
    require!((0..n).contains(&nh), "NH = {nh} is not between 0 and N - 1, for N = {n}");
    Ok(Band::new(entries()?, n as usize, nh as usize))
}

/// The warning that a band too narrow for any reduction gets.
fn narrow_up_to(widest: Int, nh: Int) -> Outcome {
    if nh <= widest { Err(condition!(10000, "NH = {nh}, so there was little to do")) } else { Ok(()) }
}

pub fn bseg<T: Real>(args::Bseg { a, n, nh, m, nv, epst, e, ev, .. }: args::Bseg<T>) -> Outcome {
    let (a, end) = (band(n, nh, || a.peek())?, wanted_end(m, n)?);
    require!(nv.unsigned_abs() <= m.unsigned_abs(), "NV = {nv} asks for more vectors than M = {m} does values");
    finite!(EPST = epst);
    let vectors = (nv != 0).then(|| ev.with_rows(a.order())).transpose()?;
    with_vectors(a.some_pairs(end, (epst >= T::zero()).then_some(epst), e.slice()?, vectors), nv)?;
    narrow_up_to(0, nh)
}

pub fn btrid<T: Real>(args::Btrid { a, n, nh, d, sd }: args::Btrid<T>) -> Outcome {
    band(n, nh, || a.peek())?.reduce(d.slice()?, sd.slice()?)?;
    narrow_up_to(1, nh)
}

pub fn bsvec<T: Real>(args::Bsvec { a, n, nh, nv, e, ev, .. }: args::Bsvec<T>) -> Outcome {
    let a = band(n, nh, || a.slice())?;
    require!(nv != 0 && nv.unsigned_abs() as usize <= n as usize, "|NV| = |{nv}| is not between 1 and N = {n}");
    with_vectors(a.vectors(e.slice()?, ev.with_rows(a.order())?), nv)?;
    narrow_up_to(0, nh)
}

fn request<T: Real>(end: End, epsz: T, epst: T, lm: Int) -> Result<Request<T>, Condition> {
    finite!(EPSZ = epsz, EPST = epst);
    Ok(Request {
        end,
        pivot_tolerance: or_standard(epsz),
        tolerance: or_standard(epst),
        max_sweeps: lm.max(0) as usize,
    })
}

/// Stores IT. `dependent` is the routine's code for start vectors that cannot be made orthogonal.
fn iterated(result: Result<(Ending, usize), Error>, lm: Int, it: Scalar<Int>, dependent: Int) -> Outcome {
    if !matches!(result, Err(Error::NotFinite | Error::OutOfMemory(_))) {
        it.set(result.as_ref().map_or(0, |&(_, sweeps)| lm.clamp(0, sweeps as Int)));
    }
    match result?.0 {
        Ending::Converged => Ok(()),
        Ending::OutOfSweeps => Err(condition!(20000, "LM = {lm} sweeps were not enough")),
        Ending::DependentStarts => Err(condition!(dependent, "the start vectors in EV are not independent")),
    }
}

pub fn bsegj<T: Real>(args::Bsegj { a, n, nh, m, epst, lm, e, ev, it, .. }: args::Bsegj<T>) -> Outcome {
    let (a, request) = (band(n, nh, || a.peek())?, request(wanted_end(m, n)?, T::zero(), epst, lm)?);
    match subspace::solve(a, None, &request, e.slice()?, ev.with_rows(a.order())?) {
        Err(Error::NegativePivot(k)) => {
            it.set(0);
            Err(condition!(29000, "pivot {} is negative: A is not positive definite", k + 1))
        }
        result => iterated(result, lm, it, 28000),
    }
}

pub fn gbseg<T: Real>(args::Gbseg { a, b, n, nh, m, epsz, epst, lm, e, ev, it, .. }: args::Gbseg<T>) -> Outcome {
    let (second, request) = (band(n, nh, || b.peek())?, request(wanted_end(m, n)?, epsz, epst, lm)?);
    let first = a.slice()?;
    let result = subspace::solve(
        band(n, nh, || Ok(&*first))?,
        Some(second),
        &request,
        e.slice()?,
        ev.with_rows(second.order())?,
    );
    if m < 0 && !matches!(result, Err(Error::NotFinite | Error::OutOfMemory(_))) {
        first.copy_from_slice(second.entries());
    }
    iterated(result, lm, it, 25000)
}
