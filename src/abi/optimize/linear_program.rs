//! LPRS1.

use crate::abi::prelude::*;
use crate::abi::threshold::or_standard;
use crate::base::{narrow, widen};
use crate::optimize::simplex::{Ending, Program, Start};

pub fn lprs1<T: Real>(args: args::Lprs1<T>) -> Outcome {
    let args::Lprs1 { n, epsz, .. } = args;
    let (counts, imax, isw) = (args.m.peek()?, args.imax.get(), args.isw.get());
    require!(counts.iter().all(|&count| count >= 0) && counts != [0; 3], "M = {counts:?} is negative or 0");
    at_least!(N = n, 1);
    tolerance!(EPSZ = epsz);
    require!(imax != 0, "IMAX is 0");
    require!([0, 1, 10, 11].contains(&isw), "ISW = {isw} is not 0, 1, 10 or 11");
    let ([at_most, at_least, equal], n) = ([0, 1, 2].map(|i| counts[i] as usize), n as usize);
    let (m, columns) = (at_most + at_least + equal, n + at_most + at_least);
    let (a, mut b, nbv, ivw) =
        (args.a.with_rows(m + 1)?, args.b.with_rows(m + 1)?, args.nbv.slice()?, args.ivw.slice()?);
    let largest = T::max_abs(a.view()).wide();
    require!(largest.is_finite(), "A holds NaN or infinity");

    let start = match (isw >= 10, imax < 0) {
        (false, _) => Start::Artificial,
        (true, false) => Start::Given,
        (true, true) => Start::Resumed(ivw[0].max(0) as usize),
    };
    for (i, &variable) in nbv.iter().enumerate().filter(|&(_, &variable)| isw >= 10 && (variable != 0 || imax > 0)) {
        require!(variable >= 1 && variable as usize <= columns, "NBV({}) = {variable} is not 1 to {columns}", i + 1);
        require!(!nbv[..i].contains(&variable), "NBV has {variable} twice");
    }

    let sign = if isw % 10 == 1 { -1.0 } else { 1.0 };
    let column = &|j: usize, column: &mut [f64]| {
        widen(column, a.col(j));
        sign * a[(m, j)].wide()
    };
    let (unit, singularity) = (T::epsilon().wide(), or_standard(epsz).wide());
    let program =
        Program { column, variables: n, at_most, at_least, rows: m, unit, zero: epsz.wide() * largest, singularity };
    let nbv = std::cell::Cell::from_mut(nbv).as_slice_of_cells();
    let given = &|i: usize| (nbv[i].get() as usize).checked_sub(1).unwrap_or(columns + i);
    let ending = program.solve(start, given, imax.unsigned_abs() as usize, |solution| {
        args.imax.set(Int::try_from(solution.tests).unwrap_or(Int::MAX));
        if matches!(solution.ending, Ending::Optimal | Ending::Unbounded | Ending::OutOfTests) {
            let basis = &solution.basis;
            for i in 0..m {
                narrow(b.col_mut(i), basis.inverse.col(i));
                b[(m, i)] = T::of(sign * basis.multipliers[i] + 0.0);
                b[(i, m)] = T::of(if basis.is_artificial(i) { 0.0 } else { basis.values[i].max(0.0) });
                nbv[i].set(if basis.is_artificial(i) { 0 } else { basis.member(i) as Int + 1 });
            }
            b[(m, m)] = T::of(sign * basis.objective() + a[(m, n)].wide());
            if T::max_abs(b.view()).is_nan() {
                return None;
            }
            ivw[0] = solution.stalls.min(1 << 30) as Int;
            args.isw.set(10 + isw % 10);
        }
        Some(solution.ending)
    })?;
    Err(match ending {
        Some(Ending::Optimal) => return Ok(()),
        Some(Ending::Unbounded) => condition!(10000, "the objective has no bound"),
        Some(Ending::OutOfTests) => condition!(11000, "IMAX has run out at a feasible basis"),
        Some(Ending::Infeasible) => condition!(20000, "the constraints contradict each other"),
        Some(Ending::SingularBasis) => condition!(21000, "the basis is singular"),
        Some(Ending::InfeasibleBasis) => condition!(22000, "the given basis is not feasible"),
        Some(Ending::NoPivotInPhaseOne) => condition!(23000, "no pivot is above the level that EPSZ sets"),
        Some(Ending::OutOfTestsInPhaseOne) => condition!(24000, "IMAX has run out before a feasible basis was found"),
        None => condition!(20000, "the solution overflows"),
    })
}
