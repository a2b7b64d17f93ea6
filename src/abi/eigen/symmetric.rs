//! Real symmetric and Hermitian matrices.

use super::common::{counted, settle_order_one, trivial_up_to, wanted_end, with_vectors};
use crate::abi::prelude::*;
use crate::base::complex::{from_parts, from_parts_mut};
use crate::eigen::symmetric::{dense, hermitian};

pub fn seig1<T: Real>(args::Seig1 { a, n, e, ev, m, .. }: args::Seig1<T>) -> Outcome {
    let vectors = ev.square()?;
    counted(dense::all_pairs(a.slice()?, e.slice()?, vectors), n, m)
}

pub fn seig2<T: Real>(args::Seig2 { a, n, m, e, ev, .. }: args::Seig2<T>) -> Outcome {
    let (end, mut vectors) = (wanted_end(m, n)?, ev.with_rows(n as usize)?);
    with_vectors(dense::some_pairs(a.slice()?, end, e.slice()?, vectors.view_mut()), m)?;
    settle_order_one(&mut vectors, T::one())
}

pub fn heig2<T: Real>(args::Heig2 { a, n, m, e, evr, evi, .. }: args::Heig2<T>) -> Outcome {
    let (a, end) = (a.square()?, wanted_end(m, n)?);
    let (mut re, im) = (evr.with_rows(a.rows())?, evi.with_rows(a.rows())?);
    with_vectors(hermitian::some_pairs(a, end, e.slice()?, [re.view_mut(), im]), m)?;
    settle_order_one(&mut re, T::one())
}

pub fn trid1<T: Real>(args::Trid1 { a, n, d, sd }: args::Trid1<T>) -> Outcome {
    at_least!(N = n, 1);
    dense::reduce(a.slice()?, d.slice()?, sd.slice()?)?;
    trivial_up_to(2, n)
}

pub fn tridh<T: Real>(args::Tridh { a, n, d, sd, pv, .. }: args::Tridh<T>) -> Outcome {
    hermitian::reduce(a.square()?, d.slice()?, sd.slice()?, from_parts_mut(pv.slice()?))?;
    trivial_up_to(1, n)
}

pub fn trbk<T: Real>(args::Trbk { ev, n, m, p, .. }: args::Trbk<T>) -> Outcome {
    wanted_end(m, n)?;
    let mut x = ev.with_rows(n as usize)?;
    settle_order_one(&mut x, T::one())?;
    Ok(dense::reflect_back(x, p.slice()?)?)
}

pub fn trbkh<T: Real>(args::Trbkh { evr, evi, n, m, p, pv, .. }: args::Trbkh<T>) -> Outcome {
    wanted_end(m, n)?;
    let (reflectors, mut re, mut im) = (p.square()?, evr.with_rows(n as usize)?, evi.with_rows(n as usize)?);
    settle_order_one(&mut re, T::one()).inspect_err(|_| im.fill(T::zero()))?;
    Ok(hermitian::reflect_back([re, im], reflectors, from_parts(pv.slice()?))?)
}
