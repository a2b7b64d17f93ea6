//! Conversions between the storage modes of a symmetric matrix.

use super::common::{apart, symmetric_band, triangle};
use crate::abi::prelude::*;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef};
use crate::linear::symmetric;
use kernels::SymmetricBand;

pub fn cgsm<T: Real>(args::Cgsm { ag, n, as_, .. }: args::Cgsm<T>) -> Outcome {
    pack(triangle(n)?, ag.square()?, as_.column()?)
}

pub fn csgm<T: Real>(args::Csgm { as_, n, ag, .. }: args::Csgm<T>) -> Outcome {
    unpack(triangle(n)?, as_.column()?, ag.square()?)
}

pub fn cgsbm<T: Real>(args::Cgsbm { ag, n, asb, nh, .. }: args::Cgsbm<T>) -> Outcome {
    pack(symmetric_band(n, "NH", nh)?, ag.square()?, asb.column()?)
}

pub fn csbgm<T: Real>(args::Csbgm { asb, n, nh, ag, .. }: args::Csbgm<T>) -> Outcome {
    unpack(symmetric_band(n, "NH", nh)?, asb.column()?, ag.square()?)
}

pub fn cssbm<T: Real>(args::Cssbm { as_, n, asb, nh }: args::Cssbm<T>) -> Outcome {
    let (from, to) = (triangle(n)?, symmetric_band(n, "NH", nh)?);
    let (source, mut result) = (as_.column()?, asb.column()?);
    if !result.starts_with(&source) {
        symmetric::repack(from, source.col(0), to, result.col_mut(0));
        return Ok(());
    }
    // The result is the shorter, so it cannot be formed within its own extent.
    through_scratch(result, |band| symmetric::repack(from, source.col(0), to, band))
}

pub fn csbsm<T: Real>(args::Csbsm { asb, n, nh, as_ }: args::Csbsm<T>) -> Outcome {
    widen(symmetric_band(n, "NH", nh)?, asb.column()?, triangle(n)?, &mut as_.column()?);
    Ok(())
}

/// Pads a band with zeros. The result may be overlaid on the source.
pub fn widen<T: Real>(from: SymmetricBand, source: MatRef<T>, to: SymmetricBand, result: &mut MatMut<T>) {
    if result.starts_with(&source) {
        symmetric::repack_in_place(from, to, result.col_mut(0));
    } else {
        symmetric::repack(from, source.col(0), to, result.col_mut(0));
    }
}

fn through_scratch<T: Real>(mut result: MatMut<T>, form: impl FnOnce(&mut [T])) -> Outcome {
    Ok(Scratch::with(Scratch::<T>::vector_room(result.rows()), |mut scratch: Scratch<T>| {
        let formed = scratch.vector(result.rows());
        form(formed);
        result.col_mut(0).copy_from_slice(formed);
    })?)
}

fn pack<T: Real>(layout: SymmetricBand, mut general: MatMut<T>, mut packed: MatMut<T>) -> Outcome {
    let overlaid = packed.starts_with(&general);
    let mut form = |packed: &mut [T]| {
        symmetric::mirror_lower(general.view_mut(), layout.width);
        symmetric::pack_upper(general.view(), layout, packed);
    };
    if overlaid {
        return through_scratch(packed, form);
    }
    form(packed.col_mut(0));
    Ok(())
}

fn unpack<T: Real>(layout: SymmetricBand, packed: MatRef<T>, general: MatMut<T>) -> Outcome {
    apart(packed, general.starts_with(&packed), |packed| {
        symmetric::unpack(layout, packed.col(0), general);
        Ok(())
    })
}
