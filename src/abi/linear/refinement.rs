//! Iterative refinement with given factors.

use super::common::{band, definiteness, interchanges, magnitude, symmetric_band, triangle};
use crate::abi::boundary::{Array, ArrayMut};
use crate::abi::prelude::*;
use crate::base::{MatRef, OutOfMemory, Update};
use crate::linear::field::Field;
use crate::linear::lu::{self, Stages};
use crate::linear::refinement::{Stalled, System};
use crate::linear::{band_lu, indefinite, ldl, least_squares, wide_product};
use kernels::SymmetricBand;

pub fn laxr<T: Real>(args::Laxr { x, a, n, fa, b, ip, vw, .. }: args::Laxr<T>) -> Outcome {
    let a = a.square()?;
    let product = |r: &mut [T], x: &[T]| wide_product::general(r, Update::Subtract, a, x);
    refine_general(n, product, fa.square()?, ip.slice()?, Vectors { x, b, vw })
}

pub fn lcxr<T: Real>(args::Lcxr { zx, za, n, zfa, zb, ip, zvw, .. }: args::Lcxr<T>) -> Outcome {
    let a = za.square()?;
    let product = |r: &mut [_], x: &[_]| wide_product::complex(r, Update::Subtract, a, x);
    refine_general(n, product, zfa.square()?, ip.slice()?, Vectors { x: zx, b: zb, vw: zvw })
}

pub fn lsxr<T: Real>(args::Lsxr { x, a, n, fa, b, vw }: args::Lsxr<T>) -> Outcome {
    refine_definite(n, triangle(magnitude(n)?)?, a.slice()?, fa.slice()?, Vectors { x, b, vw })
}

pub fn lsbxr<T: Real>(args::Lsbxr { x, a, n, nh, fa, b, vw }: args::Lsbxr<T>) -> Outcome {
    refine_definite(n, symmetric_band(magnitude(n)?, "NH", nh)?, a.slice()?, fa.slice()?, Vectors { x, b, vw })
}

pub fn lsixr<T: Real>(args::Lsixr { x, a, n, fa, b, ip, vw }: args::Lsixr<T>) -> Outcome {
    let (layout, a, factors) = (triangle(magnitude(n)?)?, a.slice()?, fa.slice()?);
    let pivots = super::indefinite::pivots(ip.slice()?)?;
    indefinite::check_diagonal(layout, factors, pivots)?;
    Vectors { x, b, vw }.refine(
        n,
        |r, x| wide_product::symmetric(r, Update::Subtract, layout, a, x),
        |r| indefinite::substitute(layout, factors, pivots, r),
    )
}

pub fn lbx1r<T: Real>(args::Lbx1r { x, a, n, nh1, nh2, fl, fu, b, ip, vw }: args::Lbx1r<T>) -> Outcome {
    let (band, a) = (band(magnitude(n)?, nh1, nh2)?, a.slice()?);
    let factors =
        band_lu::Factors { band, upper: fu.slice()?, multipliers: fl.slice()?, rows: super::band::rows(ip.slice()?)? };
    factors.check_diagonal()?;
    let product = |r: &mut [T], x: &[T]| {
        wide_product::band(r, Update::Subtract, band, a, x);
        Ok(())
    };
    Vectors { x, b, vw }.refine(n, product, |r| factors.substitute(r))
}

pub fn laxlr<T: Real>(args::Laxlr { x, a, m, n, fa, fd, b, ip, vw, .. }: args::Laxlr<T>) -> Outcome {
    let order = magnitude(n)?;
    at_least!(M = m, N = order);
    let (a, stored) = (a.with_rows(m as usize)?, fa.with_rows(m as usize)?);
    let factors = least_squares::Factors { stored, diagonal: fd.slice()?, columns: interchanges(ip.slice()?)? };
    factors.check_diagonal()?;
    let product = |r: &mut [T], x: &[T]| wide_product::general(r, Update::Subtract, a, x);
    if n > 0 {
        return Vectors { x, b, vw }.refine(n, product, |r| factors.substitute(r));
    }
    let residual = vw.slice()?;
    residual.copy_from_slice(b.slice()?);
    product(residual, x.peek()?)?;
    report_measure(T::norm(residual), residual)
}

struct Vectors<'a, X> {
    x: ArrayMut<'a, X>,
    b: Array<'a, X>,
    vw: ArrayMut<'a, X>,
}

impl<X: Field> Vectors<'_, X> {
    /// With a negative `n`, only estimates the error.
    fn refine(
        self,
        n: Int,
        subtract_product: impl Fn(&mut [X], &[X]) -> Result<(), OutOfMemory>,
        solve: impl Fn(&mut [X]),
    ) -> Outcome {
        let (system, work) = (System { b: self.b.slice()?, subtract_product, solve }, self.vw.slice()?);
        if n < 0 {
            return report_measure(system.estimate_error(self.x.peek()?, work)?, work);
        }
        system.refine(self.x.slice()?, work)?.map_err(|Stalled(ratio)| {
            condition!(25000, "the corrections stopped shrinking at {ratio:.1e} of X: A is too ill-conditioned")
        })
    }
}

/// Stores the result of a call with N < 0.
fn report_measure<T: Real, X: Field<Real = T>>(measure: T, work: &mut [X]) -> Outcome {
    work[0] = X::zero();
    X::parts_mut(work)[0] = measure;
    if measure.is_finite() { Ok(()) } else { Err(condition!(25000, "the measure of the error is {measure}")) }
}

fn refine_general<X: Field>(
    n: Int,
    subtract_product: impl Fn(&mut [X], &[X]) -> Result<(), OutOfMemory>,
    factors: MatRef<X>,
    ip: &[Int],
    vectors: Vectors<X>,
) -> Outcome {
    let rows = interchanges(ip)?;
    lu::check_diagonal(factors)?;
    vectors.refine(n, subtract_product, |r| lu::substitute(factors, rows, Stages::Both, r))
}

fn refine_definite<T: Real>(n: Int, layout: SymmetricBand, a: &[T], factors: &[T], vectors: Vectors<T>) -> Outcome {
    ldl::check_diagonal(layout, factors).map_err(|_| condition!(25000, "FA has a zero on its diagonal"))?;
    vectors.refine(
        n,
        |r, x| wide_product::symmetric(r, Update::Subtract, layout, a, x),
        |r| ldl::substitute(layout, factors, r),
    )?;
    definiteness(ldl::first_negative_pivot(layout, factors))
}
