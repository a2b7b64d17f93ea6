//! Hessenberg matrices: reduction, eigenvalues and inverse iteration.

use super::common::{counted, trivial_up_to, with_vectors};
use crate::abi::prelude::*;
use crate::base::complex::parts;
use crate::eigen::{Error, complex_elimination, hessenberg_components as components};
use num_complex::Complex;

pub fn hes1<T: Real>(args::Hes1 { a, n, pv, .. }: args::Hes1<T>) -> Outcome {
    components::reduce_keeping_reflectors(a.square()?, pv.slice()?)?;
    trivial_up_to(2, n)
}

pub fn ches2<T: Real>(args::Ches2 { za, n, ip, .. }: args::Ches2<T>) -> Outcome {
    complex_elimination::reduce(za.square()?, ip.slice()?)?;
    trivial_up_to(2, n)
}

pub fn hsqr<T: Real>(args::Hsqr { a, n, er, ei, m, .. }: args::Hsqr<T>) -> Outcome {
    counted(components::real_eigenvalues(a.square()?, er.slice()?, ei.slice()?), n, m)
}

pub fn chsqr<T: Real>(args::Chsqr { za, n, ze, m, .. }: args::Chsqr<T>) -> Outcome {
    counted(components::complex_eigenvalues(za.square()?, ze.slice()?), n, m)
}

/// The outcome of inverse iteration that stored `found` vectors and failed on `missing`.
fn tally(found: usize, missing: usize) -> Outcome {
    with_vectors(if missing == 0 { Ok(()) } else { Err(Error::MissingVectors { missing }) }, (found + missing) as Int)
}

pub fn hvec<T: Real>(args::Hvec { a, n, er, ei, ind, m, ev, mk, .. }: args::Hvec<T>) -> Outcome {
    let a = a.square()?;
    at_least!(M = m, 1);
    at_least!(N = n, M = m);
    let (re, im, flags) = (er.slice()?, ei.slice()?, ind.slice()?);
    require!(T::all_finite(re) && T::all_finite(im), "ER or EI holds NaN or infinity");
    let mut vectors = (mk > 0).then(|| ev.with_rows(a.rows())).transpose()?;

    components::with_vector_finder(a, |find| {
        let (mut j, mut column, mut found, mut missing) = (0, 0, 0, 0);
        while j < flags.len() {
            let width = if im[j] == T::zero() || n == 1 { 1 } else { 2 };
            let is_wanted = flags[j] != 0;
            flags[j..].iter_mut().take(width).for_each(|flag| *flag = 0);
            if is_wanted {
                let Some(vectors) = vectors.as_mut().filter(|vectors| column + width <= vectors.cols()) else {
                    flags[j..].fill(0);
                    return Err(condition!(16000, "MK = {mk} columns do not hold the vector of eigenvalue {}", j + 1));
                };
                let mut store = |x: &[Complex<T>]| {
                    for part in 0..width {
                        let entries = vectors.col_mut(column + part).iter_mut().zip(x);
                        entries.for_each(|(entry, x)| *entry = if part == 0 { x.re } else { x.im });
                    }
                };
                if n == 1 || find(Complex::new(re[j], im[j]), &mut store) {
                    (flags[j], column, found) = (if width == 1 { 1 } else { -1 }, column + width, found + 1);
                } else {
                    missing += 1;
                }
            }
            j += width;
        }
        if let (1, Some(vectors)) = (n, &mut vectors) {
            vectors[(0, 0)] = T::one();
        }
        tally(found, missing).and_then(|()| trivial_up_to(1, n))
    })?
}

pub fn chvec<T: Real>(args::Chvec { za, n, ze, ind, m, zev, .. }: args::Chvec<T>) -> Outcome {
    let a = za.square()?;
    at_least!(M = m, 1);
    at_least!(N = n, M = m);
    let (values, flags, mut vectors) = (ze.slice()?, ind.slice()?, zev.with_rows(a.rows())?);
    require!(T::all_finite(parts(values)), "ZE holds NaN or infinity");

    components::with_vector_finder(a, |find| {
        if n == 1 {
            vectors[(0, 0)] = T::one().into();
            return trivial_up_to(1, n);
        }
        let (mut found, mut missing) = (0, 0);
        for (flag, &value) in flags.iter_mut().zip(values).filter(|(flag, _)| **flag != 0) {
            let is_found = find(value, &mut |x| vectors.col_mut(found).copy_from_slice(x));
            *flag = is_found.into();
            *(if is_found { &mut found } else { &mut missing }) += 1;
        }
        tally(found, missing)
    })?
}
