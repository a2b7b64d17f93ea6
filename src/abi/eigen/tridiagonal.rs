//! Real symmetric tridiagonal matrices. SD(1) is not part of one.

use super::common::{counted, settle_order_one, trivial_up_to, wanted_end, with_vectors};
use crate::abi::prelude::*;
use crate::base::MatMut;
use crate::eigen::symmetric::tridiagonal;

pub fn teig1<T: Real>(args::Teig1 { d, sd, n, e, ev, m, .. }: args::Teig1<T>) -> Outcome {
    let vectors = ev.square()?;
    counted(tridiagonal::all_pairs(d.peek()?, &mut sd.slice()?[1..], e.slice()?, vectors), n, m)
}

pub fn trql<T: Real>(args::Trql { d, sd, n, e, m }: args::Trql<T>) -> Outcome {
    at_least!(N = n, 1);
    let no_vectors = MatMut::from_slice(&mut [], 0, n as usize, 0);
    counted(tridiagonal::all_pairs(d.peek()?, &mut sd.slice()?[1..], e.slice()?, no_vectors), n, m)
}

pub fn teig2<T: Real>(args::Teig2 { d, sd, n, m, e, ev, .. }: args::Teig2<T>) -> Outcome {
    let (end, mut vectors) = (wanted_end(m, n)?, ev.with_rows(n as usize)?);
    with_vectors(tridiagonal::some_pairs(d.slice()?, &sd.slice()?[1..], end, e.slice()?, vectors.view_mut()), m)?;
    settle_order_one(&mut vectors, T::one())
}

pub fn bsct1<T: Real>(args::Bsct1 { d, sd, n, m, epst, e, .. }: args::Bsct1<T>) -> Outcome {
    let end = wanted_end(m, n)?;
    finite!(EPST = epst);
    tridiagonal::some_values(d.slice()?, &sd.slice()?[1..], end, (epst >= T::zero()).then_some(epst), e.slice()?)?;
    trivial_up_to(1, n)
}
