//! The symmetric definite problem A x = lambda B x.

use super::common::{settle_order_one, trivial_up_to, wanted_end, with_vectors};
use crate::abi::prelude::*;
use crate::abi::threshold::or_standard;
use crate::eigen::symmetric::pencil;

pub fn gseg2<T: Real>(args::Gseg2 { a, b, n, m, epsz, epst, e, ev, .. }: args::Gseg2<T>) -> Outcome {
    let (end, mut vectors, b) = (wanted_end(m, n)?, ev.with_rows(n as usize)?, b.slice()?);
    finite!(EPSZ = epsz, EPST = epst);
    with_vectors(pencil::some_pairs([a.slice()?, &mut *b], or_standard(epsz), end, e.slice()?, vectors.view_mut()), m)?;
    settle_order_one(&mut vectors, b[0].recip())
}

pub fn gschl<T: Real>(args::Gschl { a, b, n, epsz }: args::Gschl<T>) -> Outcome {
    at_least!(N = n, 1);
    finite!(EPSZ = epsz);
    pencil::reduce(a.slice()?, b.slice()?, n as usize, or_standard(epsz))?;
    trivial_up_to(1, n)
}

pub fn gsbk<T: Real>(args::Gsbk { ev, n, m, b, .. }: args::Gsbk<T>) -> Outcome {
    wanted_end(m, n)?;
    let (mut x, l) = (ev.with_rows(n as usize)?, b.slice()?);
    settle_order_one(&mut x, l[0].recip())?;
    pencil::transform_back(x, l);
    Ok(())
}
