//! Tridiagonal systems.

use super::common::{definiteness, pivot_tolerance, signed};
use crate::abi::prelude::*;
use crate::linear::tridiagonal::{self, General};

pub fn lstx<T: Real>(args::Lstx { d, sd, n, b, epsz, isw }: args::Lstx<T>) -> Outcome {
    let tolerance = check(n, epsz, isw)?;
    let (diagonal, off, b) = (d.slice()?, sd.slice()?, b.slice()?);
    if isw == 1 {
        tridiagonal::factor_symmetric(diagonal, off, tolerance)?;
    }
    tridiagonal::solve_symmetric(diagonal, off, b)?;
    definiteness(diagonal.iter().position(|&pivot| pivot < T::zero()))
}

pub fn ltx<T: Real>(args::Ltx { sbd, d, spd, n, b, epsz, isw, is, ip, vw }: args::Ltx<T>) -> Outcome {
    let tolerance = check(n, epsz, isw)?;
    let mut a = General {
        lower: sbd.slice()?,
        diagonal: d.slice()?,
        upper: spd.slice()?,
        fill: vw.slice()?,
        list: ip.slice()?,
    };
    if isw == 1 {
        signed(a.factor(tolerance), a.list, &is)?;
    } else if let Some(k) = a.first_wrong_interchange() {
        return Err(condition!(30000, "IP({}) = {} was not left by a call with ISW = 1", k + 1, a.list[k]));
    }
    Ok(a.solve(b.slice()?)?)
}

/// Returns the tolerance.
fn check<T: Real>(n: Int, epsz: T, isw: Int) -> Result<T, Condition> {
    at_least!(N = n, 1);
    require!(isw == 1 || isw == 2, "ISW = {isw} is not 1 or 2");
    pivot_tolerance(epsz)
}
