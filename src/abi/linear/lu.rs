//! General real systems.

use crate::abi::boundary::{ArrayMut, MatrixMut, Scalar};
use crate::abi::prelude::*;
use crate::base::{MatMut, MatRef};
use crate::linear::interchanges::{self, Interchanges};
use crate::linear::lu::{self, FactorError, SolveError, Stages};

#[inline(always)]
pub fn lax<T: Real>(args::Lax { a, b, epsz, isw, is, vw, ip, .. }: args::Lax<T>) -> Outcome {
    require!(isw == 1 || isw == 2, "ISW = {isw} is not 1 or 2");
    let solved = if isw == 1 {
        let factored = factor(a, epsz, ip, is, vw);
        args::ALU.report(factored.as_ref().err());
        let (factors, ip) = factored?;
        solve(factors.view(), ip, Stages::Both, b)
    } else {
        tolerance!(EPSZ = epsz);
        a.square().and_then(|factors| solve(factors.view(), ip.peek()?, Stages::Both, b))
    };
    args::LUX.report(solved.as_ref().err());
    solved
}

#[inline(always)]
pub fn alu<T: Real>(args::Alu { a, epsz, ip, is, vw, .. }: args::Alu<T>) -> Outcome {
    factor(a, epsz, ip, is, vw).map(drop)
}

#[inline(always)]
pub fn lux<T: Real>(args::Lux { b, fa, isw, ip, .. }: args::Lux<T>) -> Outcome {
    require!((1..=3).contains(&isw), "ISW = {isw} is not 1, 2 or 3");
    let stages = [Stages::Both, Stages::Lower, Stages::Upper][isw as usize - 1];
    solve(fa.square()?, ip.peek()?, stages, b)
}

#[inline(always)]
fn factor<'a, T: Real>(
    a: MatrixMut<'a, T>,
    epsz: T,
    ip: ArrayMut<'a, Int>,
    is: Scalar<Int>,
    vw: ArrayMut<T>,
) -> Result<(MatMut<'a, T>, &'a [Int]), Condition> {
    let (mut a, ip) = (a.square()?, ip.slice()?);
    tolerance!(EPSZ = epsz);
    let tolerance = if epsz == T::zero() { T::of(16.0) * T::epsilon() } else { epsz };
    let factored = lu::factor(a.view_mut(), tolerance, vw.slice()?, ip);
    if factored != Err(FactorError::NotFinite) {
        is.set(interchanges::sign(ip));
    }
    factored.map(|()| (a, &*ip)).map_err(|error| match error {
        FactorError::NotFinite => condition!(30000, "A holds NaN or infinity"),
        FactorError::ZeroPivot(k) => condition!(20000, "pivot {} is zero: the matrix is singular", k + 1),
        FactorError::Cancellation(k) => {
            condition!(20000, "pivot {} has lost the digits that EPSZ allows: the matrix is probably singular", k + 1)
        }
        FactorError::Overflow => condition!(20000, "the factors overflow"),
    })
}

#[inline(always)]
fn solve<T: Real>(factors: MatRef<T>, ip: &[Int], stages: Stages, b: ArrayMut<T>) -> Outcome {
    let interchanges = Interchanges::checked(ip)
        .map_err(|k| condition!(30000, "IP({0}) = {1} is outside {0}..{2}", k + 1, ip[k], ip.len()))?;
    lu::solve(factors, interchanges, stages, b.slice()?).map_err(|error| match error {
        SolveError::ZeroPivot(k) => condition!(20000, "pivot {} is zero: the matrix is singular", k + 1),
        SolveError::Overflow => condition!(20000, "the solution overflows"),
    })
}
