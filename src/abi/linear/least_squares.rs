//! Least squares of full rank.

use super::common::interchanges;
use crate::abi::prelude::*;
use crate::linear::least_squares::{self, Factors};

pub fn laxl<T: Real>(args::Laxl { a, m, n, b, isw, vw, ivw, .. }: args::Laxl<T>) -> Outcome {
    require!(isw == 1 || isw == 2, "ISW = {isw} is not 1 or 2");
    at_least!(N = n, 1);
    at_least!(M = m, N = n);
    let (mut a, diagonal, list) = (a.with_rows(m as usize)?, &mut vw.slice()?[..n as usize], ivw.slice()?);
    if isw == 1 {
        least_squares::factor(a.view_mut(), diagonal, list)?;
    }
    Ok(Factors { stored: a.view(), diagonal, columns: interchanges(list)? }.solve(b.slice()?)?)
}
