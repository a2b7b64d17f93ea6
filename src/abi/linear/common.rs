//! The checks, conditions and habits that the routines of this chapter share.

use crate::abi::boundary::{Routine, Scalar};
use crate::abi::prelude::*;
use crate::abi::threshold::or_standard;
use crate::base::MatRef;
use crate::base::scratch::Scratch;
use crate::linear::band::Band;
use crate::linear::failure::{FactorError, SolveError};
use crate::linear::interchanges::{Interchanges, sign};
use kernels::SymmetricBand;

impl From<FactorError> for Condition {
    #[cold]
    fn from(error: FactorError) -> Self {
        match error {
            FactorError::NotFinite => condition!(30000, "A holds NaN or infinity"),
            FactorError::ZeroPivot(k) => SolveError::ZeroPivot(k).into(),
            FactorError::Cancellation(k) => {
                condition!(
                    20000,
                    "pivot {} has lost the digits that EPSZ allows: the matrix is probably singular",
                    k + 1
                )
            }
            FactorError::SmallPivot(k) => {
                condition!(
                    20000,
                    "pivot {} is at most EPSZ times the largest entry: the matrix is probably singular",
                    k + 1
                )
            }
            FactorError::DependentColumn(k) => condition!(20000, "the rank of A appears to be {k}, less than N"),
            FactorError::BandTooNarrow(width) => condition!(25000, "the band has grown to {width}, beyond MH"),
            FactorError::Overflow => condition!(20000, "the factors overflow"),
            FactorError::OutOfMemory(error) => error.into(),
        }
    }
}

impl From<SolveError> for Condition {
    #[cold]
    fn from(error: SolveError) -> Self {
        match error {
            SolveError::ZeroPivot(k) => condition!(20000, "pivot {} is zero: the matrix is singular", k + 1),
            SolveError::Overflow => condition!(20000, "the solution overflows"),
            SolveError::OutOfMemory(error) => error.into(),
        }
    }
}

#[inline(always)]
pub fn pivot_tolerance<T: Real>(epsz: T) -> Result<T, Condition> {
    tolerance!(EPSZ = epsz);
    Ok(or_standard(epsz))
}

#[inline(always)]
pub fn interchanges(ip: &[Int]) -> Result<Interchanges<'_>, Condition> {
    Interchanges::checked(ip).map_err(|k| wrong_interchange(ip, k))
}

#[cold]
pub fn wrong_interchange(ip: &[Int], k: usize) -> Condition {
    condition!(30000, "IP({0}) = {1} is outside {0}..{2}", k + 1, ip[k], ip.len())
}

/// The order of a routine that takes the sign of N as a switch.
#[inline(always)]
pub fn magnitude(n: Int) -> Result<Int, Condition> {
    require!(n != 0 && n != Int::MIN, "N = {n} is no order");
    Ok(n.abs())
}

#[inline(always)]
pub fn rows(m: Int) -> Result<usize, Condition> {
    at_least!(M = m, 1);
    Ok(m as usize)
}

#[inline(always)]
pub fn triangle(n: Int) -> Result<SymmetricBand, Condition> {
    at_least!(N = n, 1);
    Ok(SymmetricBand::full(n as usize))
}

#[inline(always)]
fn half_width(name: &str, width: Int, n: Int) -> Result<usize, Condition> {
    at_least!(N = n, 1);
    require!((0..n).contains(&width), "{name} = {width} is outside 0..{}", n - 1);
    Ok(width as usize)
}

/// `name` is that of the argument `width`.
#[inline(always)]
pub fn symmetric_band(n: Int, name: &str, width: Int) -> Result<SymmetricBand, Condition> {
    Ok(SymmetricBand::new(n as usize, half_width(name, width, n)?))
}

#[inline(always)]
pub fn band(n: Int, nh1: Int, nh2: Int) -> Result<Band, Condition> {
    Ok(Band { lower: half_width("NH1", nh1, n)?, upper: half_width("NH2", nh2, n)?, order: n as usize })
}

/// Sets IS, unless the factorisation never began.
#[inline(always)]
pub fn signed(factored: Result<(), FactorError>, ip: &[Int], is: &Scalar<Int>) -> Outcome {
    if !matches!(factored, Err(FactorError::NotFinite | FactorError::OutOfMemory(_))) {
        is.set(sign(ip));
    }
    Ok(factored?)
}

/// ICON 10000 if there is a negative pivot.
#[inline(always)]
pub fn definiteness(negative_pivot: Option<usize>) -> Outcome {
    negative_pivot.map_or(Ok(()), |k| Err(condition!(10000, "pivot {} is negative: A is not positive definite", k + 1)))
}

/// Runs a driver on its checked `arguments`, and prints the messages of its two components.
#[inline(always)]
pub fn drive<S>(
    isw: Int,
    [factorisation, substitution]: [&Routine; 2],
    arguments: impl FnOnce() -> Result<S, Condition>,
    factor: impl FnOnce(&mut S) -> Outcome,
    solve: impl FnOnce(&mut S) -> Outcome,
) -> Outcome {
    require!(isw == 1 || isw == 2, "ISW = {isw} is not 1 or 2");
    let first = if isw == 1 { factorisation } else { substitution };
    let mut arguments = arguments().inspect_err(|refusal| first.report(Some(refusal)))?;
    if isw == 1 {
        let factored = factor(&mut arguments);
        factorisation.report(factored.as_ref().err());
        if factored.as_ref().is_err_and(|condition| condition.icon() >= 20000) {
            return factored;
        }
    }
    let solved = solve(&mut arguments);
    substitution.report(solved.as_ref().err());
    solved
}

/// Runs `body` on `source`, or on a copy if a result is `overlaid` on it.
#[inline(always)]
pub fn apart<T: Real>(source: MatRef<T>, overlaid: bool, body: impl FnOnce(MatRef<T>) -> Outcome) -> Outcome {
    if !overlaid {
        return body(source);
    }
    Scratch::with(Scratch::<T>::matrix_room(source.rows(), source.cols()), |mut scratch: Scratch<T>| {
        let mut copy = scratch.matrix(source.rows(), source.cols());
        copy.copy_from(source);
        body(copy.view())
    })?
}
