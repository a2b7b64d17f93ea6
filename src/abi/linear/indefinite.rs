//! Symmetric indefinite systems, packed or banded.

use super::common::{drive, pivot_tolerance, symmetric_band, triangle};
use super::conversions::widen;
use crate::abi::boundary::Scalar;
use crate::abi::prelude::*;
use crate::linear::failure::largest_finite;
use crate::linear::indefinite::{self, Pivots, band, dense};
use kernels::SymmetricBand;

pub fn lsix<T: Real>(args::Lsix { a, n, b, epsz, isw, vw, ip, .. }: args::Lsix<T>) -> Outcome {
    drive(
        isw,
        [&args::SMDM, &args::MDMX],
        || Ok((triangle(n)?, a.slice()?, pivot_tolerance(epsz)?, ip.slice()?)),
        |(_, a, tolerance, ip)| Ok(dense::factor(a, *tolerance, ip, vw.slice()?)?),
        |(layout, a, _, ip)| Ok(indefinite::solve(*layout, a, pivots(ip)?, b.slice()?)?),
    )
}

pub fn smdm<T: Real>(args::Smdm { a, n, epsz, ip, vw, .. }: args::Smdm<T>) -> Outcome {
    triangle(n)?;
    Ok(dense::factor(a.slice()?, pivot_tolerance(epsz)?, ip.slice()?, vw.slice()?)?)
}

pub fn mdmx<T: Real>(args::Mdmx { b, fa, n, ip }: args::Mdmx<T>) -> Outcome {
    Ok(indefinite::solve(triangle(n)?, fa.slice()?, pivots(ip.slice()?)?, b.slice()?)?)
}

pub fn lsbix<T: Real>(args::Lsbix { a, n, nh, mh, b, epsz, isw, vw, ivw }: args::Lsbix<T>) -> Outcome {
    drive(
        isw,
        [&args::SBMDM, &args::BMDMX],
        || Ok((widths(n, nh.get(), mh)?, pivot_tolerance(epsz)?, vw.column()?, ivw.slice()?.split_at_mut(n as usize))),
        |((given, layout), tolerance, factors, (ip, _))| {
            let a = a.column()?;
            let floor = *tolerance * largest_finite(a.col(0))?;
            widen(*given, a, *layout, factors);
            factor_band(*layout, factors.col_mut(0), given.width, floor, ip, &nh)
        },
        |((_, layout), _, factors, (ip, work))| {
            solve_band(layout.narrowed(nh.get() as usize), factors.col(0), ip, work, b.slice()?)
        },
    )
}

pub fn sbmdm<T: Real>(args::Sbmdm { a, n, nh, mh, epsz, ip, .. }: args::Sbmdm<T>) -> Outcome {
    let ((given, layout), tolerance, a, ip) =
        (widths(n, nh.get(), mh)?, pivot_tolerance(epsz)?, a.slice()?, ip.slice()?);
    let mut largest = T::zero();
    for i in 0..layout.order {
        largest = largest.larger(largest_finite(&a[layout.at(i, given.first(i))..=layout.at(i, i)])?);
    }
    for i in 0..layout.order {
        a[layout.row(i).start..layout.at(i, given.first(i))].fill(T::zero());
    }
    factor_band(layout, a, given.width, tolerance * largest, ip, &nh)
}

pub fn bmdmx<T: Real>(args::Bmdmx { b, fa, n, nh, mh, ip, ivw }: args::Bmdmx<T>) -> Outcome {
    let (used, layout) = widths(n, nh, mh)?;
    solve_band(layout.narrowed(used.width), fa.slice()?, ip.slice()?, ivw.slice()?, b.slice()?)
}

/// The bands of widths NH and MH.
fn widths(n: Int, nh: Int, mh: Int) -> Result<(SymmetricBand, SymmetricBand), Condition> {
    let bands = (symmetric_band(n, "NH", nh)?, symmetric_band(n, "MH", mh)?);
    at_least!(MH = mh, NH = nh);
    Ok(bands)
}

fn wrong_entry(ip: &[Int], k: usize) -> Condition {
    condition!(30000, "IP({0}) = {1} has the wrong sign, or a magnitude outside {0}..{2}", k + 1, ip[k], ip.len())
}

pub fn pivots(ip: &[Int]) -> Result<Pivots<'_>, Condition> {
    Pivots::checked(ip).map_err(|k| wrong_entry(ip, k))
}

fn factor_band<T: Real>(
    layout: SymmetricBand,
    a: &mut [T],
    width: usize,
    floor: T,
    ip: &mut [Int],
    nh: &Scalar<Int>,
) -> Outcome {
    nh.set(band::factor(layout, a, width, floor, ip)? as Int);
    Ok(())
}

fn solve_band<T: Real>(layout: SymmetricBand, factors: &[T], ip: &[Int], work: &mut [Int], b: &mut [T]) -> Outcome {
    let pivots = Pivots::checked_pairs(ip, work).map_err(|k| wrong_entry(ip, k))?;
    Ok(indefinite::solve(layout, factors, pivots, b)?)
}
