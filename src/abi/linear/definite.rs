//! Positive definite systems, packed or banded.

use super::common::{definiteness, drive, pivot_tolerance, symmetric_band, triangle};
use crate::abi::boundary::{ArrayMut, Routine};
use crate::abi::prelude::*;
use crate::linear::{inverse, ldl};
use kernels::SymmetricBand;

pub fn lsx<T: Real>(args::Lsx { a, n, b, epsz, isw }: args::Lsx<T>) -> Outcome {
    factor_and_solve(isw, [&args::SLDL, &args::LDLX], triangle(n), a, epsz, b)
}

pub fn lsbx<T: Real>(args::Lsbx { a, n, nh, b, epsz, isw }: args::Lsbx<T>) -> Outcome {
    factor_and_solve(isw, [&args::SBDL, &args::BDLX], symmetric_band(n, "NH", nh), a, epsz, b)
}

pub fn sldl<T: Real>(args::Sldl { a, n, epsz }: args::Sldl<T>) -> Outcome {
    factor(triangle(n)?, a.slice()?, pivot_tolerance(epsz)?)
}

pub fn sbdl<T: Real>(args::Sbdl { a, n, nh, epsz }: args::Sbdl<T>) -> Outcome {
    factor(symmetric_band(n, "NH", nh)?, a.slice()?, pivot_tolerance(epsz)?)
}

pub fn ldlx<T: Real>(args::Ldlx { b, fa, n }: args::Ldlx<T>) -> Outcome {
    solve(triangle(n)?, fa.slice()?, b.slice()?)
}

pub fn bdlx<T: Real>(args::Bdlx { b, fa, n, nh }: args::Bdlx<T>) -> Outcome {
    solve(symmetric_band(n, "NH", nh)?, fa.slice()?, b.slice()?)
}

pub fn ldiv<T: Real>(args::Ldiv { fa, n }: args::Ldiv<T>) -> Outcome {
    let (layout, factors) = (triangle(n)?, fa.slice()?);
    ldl::check_diagonal(layout, factors)?;
    let negative = ldl::first_negative_pivot(layout, factors);
    inverse::invert_symmetric(layout.order, factors)?;
    definiteness(negative)
}

fn factor_and_solve<T: Real>(
    isw: Int,
    components: [&Routine; 2],
    layout: Result<SymmetricBand, Condition>,
    a: ArrayMut<T>,
    epsz: T,
    b: ArrayMut<T>,
) -> Outcome {
    drive(
        isw,
        components,
        || Ok((layout?, a.slice()?, pivot_tolerance(epsz)?)),
        |(layout, a, tolerance)| factor(*layout, a, *tolerance),
        |(layout, a, _)| solve(*layout, a, b.slice()?),
    )
}

fn factor<T: Real>(layout: SymmetricBand, a: &mut [T], tolerance: T) -> Outcome {
    ldl::factor(layout, a, tolerance)?;
    definiteness(ldl::first_negative_pivot(layout, a))
}

fn solve<T: Real>(layout: SymmetricBand, factors: &[T], b: &mut [T]) -> Outcome {
    ldl::solve(layout, factors, b)?;
    definiteness(ldl::first_negative_pivot(layout, factors))
}
