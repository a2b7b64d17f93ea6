//! General real matrices.

use crate::abi::prelude::*;
use crate::eigen::general::{self, Eigenpairs, Error};

pub fn eig1<T: Real>(args::Eig1 { a, n, mode, er, ei, ev, vw, .. }: args::Eig1<T>) -> Outcome {
    let a = a.square()?;
    let pairs = Eigenpairs { re: er.slice()?, im: ei.slice()?, vectors: ev.square()? };
    general::solve(a, mode != 1, pairs, vw.slice()?).map_err(|error| match error {
        Error::NotFinite => condition!(30000, "A holds NaN or infinity"),
        Error::OutOfMemory(shortage) => shortage.into(),
        Error::NoConvergence => condition!(20000, "the QR iteration did not converge"),
        Error::Overflow => condition!(20000, "an eigenvalue overflows"),
    })?;
    if n == 1 { Err(condition!(10000, "N = 1: the eigenvalue is A(1,1)")) } else { Ok(()) }
}
