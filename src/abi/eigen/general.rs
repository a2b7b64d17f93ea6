//! General real and complex matrices: the drivers, and balancing.

use super::common::trivial_up_to;
use crate::abi::prelude::*;
use crate::eigen::{balance, general};

pub fn eig1<T: Real>(args::Eig1 { a, n, mode, er, ei, ev, vw, .. }: args::Eig1<T>) -> Outcome {
    general::real(a.square()?, mode != 1, [er.slice()?, ei.slice()?], ev.square()?, vw.slice()?)?;
    trivial_up_to(1, n)
}

pub fn ceig2<T: Real>(args::Ceig2 { za, n, mode, ze, zev, vw, .. }: args::Ceig2<T>) -> Outcome {
    general::complex(za.square()?, mode != 1, ze.slice()?, zev.square()?, vw.slice()?)?;
    trivial_up_to(1, n)
}

pub fn blnc<T: Real>(args::Blnc { a, n, dv, .. }: args::Blnc<T>) -> Outcome {
    balance::real(a.square()?, dv.slice()?)?;
    trivial_up_to(1, n)
}

pub fn cblnc<T: Real>(args::Cblnc { za, n, dv, .. }: args::Cblnc<T>) -> Outcome {
    balance::complex(za.square()?, dv.slice()?)?;
    trivial_up_to(1, n)
}
