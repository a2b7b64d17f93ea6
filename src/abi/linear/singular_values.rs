//! The singular value decomposition, and what is solved with it.

use super::common::rows;
use crate::abi::prelude::*;
use crate::abi::threshold::or_standard;
use crate::linear::pseudo_inverse;
use crate::linear::svd::{self, SvdError, Wanted};

const BOTH: Wanted = Wanted { u: true, v: true };

impl From<SvdError> for Condition {
    fn from(error: SvdError) -> Self {
        match error {
            SvdError::NotFinite => condition!(30000, "A holds NaN or infinity"),
            SvdError::NoConvergence => condition!(15000, "the iteration did not find every singular value"),
            SvdError::Overflow => condition!(20000, "the largest singular value overflows"),
            SvdError::OutOfMemory(error) => error.into(),
        }
    }
}

pub fn asvd1<T: Real>(args::Asvd1 { a, m, isw, sig, u, v, .. }: args::Asvd1<T>) -> Outcome {
    require!(matches!(isw, 0 | 1 | 10 | 11), "ISW = {isw} is not 0, 1, 10 or 11");
    let a = a.with_rows(rows(m)?)?;
    let (mut u, mut v) = (u.with_rows(a.rows())?, v.with_rows(a.cols())?);
    require!(isw != 11 || !u.starts_with(&v), "U and V are the same array");
    Ok(svd::decompose(a, sig.slice()?, Wanted { u: isw >= 10, v: isw % 10 == 1 }, |_, _, left, right| {
        u.block_mut(.., ..left.cols()).copy_from(left.view());
        v.block_mut(.., ..right.cols()).copy_from(right);
    })?)
}

pub fn ginv<T: Real>(args::Ginv { a, m, sig, v, eps, .. }: args::Ginv<T>) -> Outcome {
    tolerance!(EPS = eps);
    let a = a.with_rows(rows(m)?)?;
    let (mut v, (sig, spare)) = (v.with_rows(a.cols())?, sig.slice()?.split_at_mut(a.rows().min(a.cols())));
    require!(!v.starts_with(&a), "V is overlaid on A");
    Ok(svd::decompose(a, sig, BOTH, |a, values, left, right| {
        spare.fill(T::zero());
        v.block_mut(.., ..right.cols()).copy_from(right);
        pseudo_inverse::transposed(a, left, values, right, or_standard(eps))
    })??)
}

pub fn laxlm<T: Real>(args::Laxlm { a, m, b, isw, eps, sig, v, .. }: args::Laxlm<T>) -> Outcome {
    require!((0..=2).contains(&isw), "ISW = {isw} is not 0, 1 or 2");
    tolerance!(EPS = eps);
    let (a, b, tolerance) = (a.with_rows(rows(m)?)?, b.slice()?, or_standard(eps));
    let count = a.rows().min(a.cols());
    let (mut v, (sig, spare)) = (v.with_rows(a.cols())?, sig.slice()?.split_at_mut(count));
    require!(isw == 0 || !v.starts_with(&a), "V is overlaid on A, which only ISW = 0 allows");
    if isw == 2 {
        if sig.iter().any(|&value| value < T::zero()) {
            return Err(SvdError::NoConvergence.into());
        }
        return Ok(pseudo_inverse::solve(a.block(.., ..count), sig, v.block(.., ..count), tolerance, b)?);
    }
    Ok(svd::decompose(a, sig, BOTH, |mut a, values, left, right| {
        spare.fill(T::zero());
        if isw == 1 {
            a.block_mut(.., ..count).copy_from(left.view());
        }
        v.block_mut(.., ..count).copy_from(right);
        pseudo_inverse::solve(left.view(), values, right, tolerance, b)
    })??)
}
