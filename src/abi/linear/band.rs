//! General band systems.

use super::common::{band, drive, pivot_tolerance, signed, wrong_interchange};
use crate::abi::prelude::*;
use crate::linear::band_lu::{self, Factors};
use crate::linear::interchanges::Interchanges;

pub fn lbx1<T: Real>(args::Lbx1 { a, n, nh1, nh2, b, epsz, isw, is, fl, vw, ip }: args::Lbx1<T>) -> Outcome {
    drive(
        isw,
        [&args::BLU1, &args::BLUX1],
        || Ok((band(n, nh1, nh2)?, a.slice()?, pivot_tolerance(epsz)?, fl.slice()?, ip.slice()?)),
        |(band, a, tolerance, fl, ip)| signed(band_lu::factor(*band, a, *tolerance, fl, vw.slice()?, ip), ip, &is),
        |(band, a, _, fl, ip)| {
            Ok(Factors { band: *band, upper: a, multipliers: fl, rows: rows(ip)? }.solve(b.slice()?)?)
        },
    )
}

pub fn blu1<T: Real>(args::Blu1 { a, n, nh1, nh2, epsz, is, fl, ip, vw }: args::Blu1<T>) -> Outcome {
    let (band, tolerance, ip) = (band(n, nh1, nh2)?, pivot_tolerance(epsz)?, ip.slice()?);
    signed(band_lu::factor(band, a.slice()?, tolerance, fl.slice()?, vw.slice()?, ip), ip, &is)
}

pub fn blux1<T: Real>(args::Blux1 { b, fa, n, nh1, nh2, fl, ip }: args::Blux1<T>) -> Outcome {
    let band = band(n, nh1, nh2)?;
    Ok(Factors { band, upper: fa.slice()?, multipliers: fl.slice()?, rows: rows(ip.slice()?)? }.solve(b.slice()?)?)
}

/// IP(N) is not looked at, since the last step has no choice.
pub fn rows(ip: &[Int]) -> Result<Interchanges<'_>, Condition> {
    Interchanges::checked_among(&ip[..ip.len() - 1], ip.len()).map_err(|k| wrong_interchange(ip, k))
}
