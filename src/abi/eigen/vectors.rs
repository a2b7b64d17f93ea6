//! Back transformation and normalisation of the vectors of general matrices, which IND describes.

use super::common::settle_order_one;
use crate::abi::boundary::{Array, MatrixMut, Size};
use crate::abi::prelude::*;
use crate::base::MatMut;
use crate::eigen::vectors::{self, Norm};
use crate::eigen::{complex_elimination, hessenberg_components};

/// The columns that IND accounts for, after which the array may end. A 1 owns one column, and a -1 two if the array
/// is real. With N = 1 the only entry counts, whatever IND says.
fn owned_columns<'a, X: Copy>(
    array: MatrixMut<'a, X>,
    flags: &[Int],
    n: Int,
    is_real: bool,
) -> Result<MatMut<'a, X>, Condition> {
    at_least!(M = flags.len(), 1);
    at_least!(N = n, M = flags.len() as Int);
    for (j, &flag) in flags.iter().enumerate() {
        let is_pair = is_real && flag == -1 && flags.get(j + 1) == Some(&0);
        require!(flag == 0 || flag == 1 || is_pair, "IND({}) = {flag} is not allowed there", j + 1);
    }
    let count =
        if n == 1 { 1 } else { flags.iter().map(|flag| flag.unsigned_abs() as usize + usize::from(*flag < 0)).sum() };
    Ok(array.with_rows(n as usize)?.into_block(.., ..count))
}

/// Calls `body` with the parts of each vector in a real array.
fn each_vector<T: Real>(mut x: MatMut<T>, flags: &[Int], mut body: impl FnMut(&mut [&mut [T]])) {
    let mut column = 0;
    for &flag in flags.iter().filter(|&&flag| flag != 0) {
        vectors::with_parts(&mut x, column, flag < 0, &mut body);
        column += 1 + usize::from(flag < 0);
    }
}

/// The scales in DV, or `None` if it starts with 0 and may be nothing more.
fn scales<T: Real>(dv: Array<'_, T>, n: Int) -> Result<Option<&[T]>, Condition> {
    // SAFETY: DV has at least one entry, and N of them unless the first is 0.
    unsafe {
        let first = dv.resized(Size::of(1));
        (first.peek()?[0] != T::zero()).then(|| first.resized(Size::of(n)).slice()).transpose()
    }
}

fn norm(mode: Int) -> Result<Norm, Condition> {
    require!(mode == 1 || mode == 2, "MODE = {mode} is not 1 or 2");
    Ok(if mode == 1 { Norm::Largest } else { Norm::Euclidean })
}

pub fn hbk1<T: Real>(args::Hbk1 { ev, n, ind, p, pv, dv, .. }: args::Hbk1<T>) -> Outcome {
    let (reflectors, flags) = (p.square()?, ind.slice()?);
    let mut x = owned_columns(ev, flags, n, true)?;
    settle_order_one(&mut x, T::one())?;
    let scales = scales(dv, n)?;
    hessenberg_components::reflect_back(x.view_mut(), reflectors, pv.slice()?)?;
    each_vector(x, flags, |parts| {
        if let Some(scales) = scales {
            vectors::unbalance(parts, scales);
        }
        vectors::normalise(parts, Norm::Euclidean);
    });
    Ok(())
}

pub fn chbk2<T: Real>(args::Chbk2 { zev, n, ind, zp, ip, dv, .. }: args::Chbk2<T>) -> Outcome {
    let (multipliers, interchanges) = (zp.square()?, ip.slice()?);
    let mut x = owned_columns(zev, ind.slice()?, n, false)?;
    if let Some(k) = complex_elimination::wrong_interchange(interchanges) {
        return Err(condition!(30000, "IP({}) = {} is outside {}..{n}", k + 1, interchanges[k], k + 2));
    }
    settle_order_one(&mut x, T::one().into())?;
    let scales = scales(dv, n)?.unwrap_or_default();
    for j in 0..x.cols() {
        complex_elimination::transform_back(x.col_mut(j), multipliers, interchanges);
        x.col_mut(j).iter_mut().zip(scales).for_each(|(x, &scale)| *x = x.scale(scale));
    }
    Ok(())
}

pub fn nrml<T: Real>(args::Nrml { ev, n, ind, mode, .. }: args::Nrml<T>) -> Outcome {
    let (flags, norm) = (ind.slice()?, norm(mode)?);
    let mut x = owned_columns(ev, flags, n, true)?;
    settle_order_one(&mut x, T::one())?;
    each_vector(x, flags, |parts| vectors::normalise(parts, norm));
    Ok(())
}

pub fn cnrml<T: Real>(args::Cnrml { zev, n, ind, mode, .. }: args::Cnrml<T>) -> Outcome {
    let (norm, mut x) = (norm(mode)?, owned_columns(zev, ind.slice()?, n, false)?);
    settle_order_one(&mut x, T::one().into())?;
    (0..x.cols()).for_each(|j| vectors::normalise_complex(x.col_mut(j), norm));
    Ok(())
}
