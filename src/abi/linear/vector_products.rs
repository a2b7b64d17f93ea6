//! Products of a matrix and a vector.

use super::common::{band, magnitude, rows, symmetric_band, triangle};
use crate::abi::prelude::*;
use crate::base::Update;
use crate::linear::wide_product;

#[inline(always)]
fn update(n: Int) -> Update {
    if n < 0 { Update::Subtract } else { Update::Assign }
}

#[inline(always)]
pub fn mav<T: Real>(args::Mav { a, m, n, x, y, .. }: args::Mav<T>) -> Outcome {
    let a = a.with_rows(rows(m)?)?;
    Ok(wide_product::general(y.slice()?, update(n), a, x.slice()?)?)
}

pub fn mcv<T: Real>(args::Mcv { za, m, n, zx, zy, .. }: args::Mcv<T>) -> Outcome {
    let a = za.with_rows(rows(m)?)?;
    Ok(wide_product::complex(zy.slice()?, update(n), a, zx.slice()?)?)
}

pub fn msv<T: Real>(args::Msv { a, n, x, y }: args::Msv<T>) -> Outcome {
    let layout = triangle(magnitude(n)?)?;
    Ok(wide_product::symmetric(y.slice()?, update(n), layout, a.slice()?, x.slice()?)?)
}

pub fn msbv<T: Real>(args::Msbv { a, n, nh, x, y }: args::Msbv<T>) -> Outcome {
    let layout = symmetric_band(magnitude(n)?, "NH", nh)?;
    Ok(wide_product::symmetric(y.slice()?, update(n), layout, a.slice()?, x.slice()?)?)
}

pub fn mbv<T: Real>(args::Mbv { a, n, nh1, nh2, x, y }: args::Mbv<T>) -> Outcome {
    let band = band(magnitude(n)?, nh1, nh2)?;
    wide_product::band(y.slice()?, update(n), band, a.slice()?, x.slice()?);
    Ok(())
}
