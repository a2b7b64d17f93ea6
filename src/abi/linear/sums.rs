//! Sums and differences of matrices.

use super::common::{rows, triangle};
use crate::abi::prelude::*;
use crate::base::{MatMut, MatRef};

pub fn aggm<T: Real>(args::Aggm { a, b, c, m, .. }: args::Aggm<T>) -> Outcome {
    let m = rows(m)?;
    combine(a.with_rows(m)?, b.with_rows(m)?, c.with_rows(m)?, T::add)
}

pub fn sggm<T: Real>(args::Sggm { a, b, c, m, .. }: args::Sggm<T>) -> Outcome {
    let m = rows(m)?;
    combine(a.with_rows(m)?, b.with_rows(m)?, c.with_rows(m)?, T::sub)
}

pub fn assm<T: Real>(args::Assm { a, b, c, n }: args::Assm<T>) -> Outcome {
    triangle(n)?;
    combine(a.column()?, b.column()?, c.column()?, T::add)
}

pub fn sssm<T: Real>(args::Sssm { a, b, c, n }: args::Sssm<T>) -> Outcome {
    triangle(n)?;
    combine(a.column()?, b.column()?, c.column()?, T::sub)
}

/// An operand that C is overlaid on is read through C.
fn combine<T: Real>(a: MatRef<T>, b: MatRef<T>, mut c: MatMut<T>, operation: impl Fn(T, T) -> T) -> Outcome {
    for operand in [a, b] {
        let fits = !c.starts_with(&operand) || c.stride() == operand.stride() || c.cols() == 1;
        require!(fits, "C is overlaid on an operand with another leading dimension");
    }
    let overlaid = (c.starts_with(&a), c.starts_with(&b));
    for j in 0..c.cols() {
        let c = c.col_mut(j).iter_mut();
        match overlaid {
            (false, false) => c.zip(a.col(j)).zip(b.col(j)).for_each(|((c, &a), &b)| *c = operation(a, b)),
            (true, false) => c.zip(b.col(j)).for_each(|(c, &b)| *c = operation(*c, b)),
            (false, true) => c.zip(a.col(j)).for_each(|(c, &a)| *c = operation(a, *c)),
            (true, true) => c.for_each(|c| *c = operation(*c, *c)),
        }
    }
    Ok(())
}
