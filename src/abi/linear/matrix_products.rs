//! Products of two matrices.

use super::common::{apart, rows, triangle};
use crate::abi::prelude::*;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, Update, multiply};
use crate::linear::{symmetric, tiny_product};
use kernels::SymmetricBand;

#[inline(always)]
pub fn mggm<T: Real>(args::Mggm { a, b, c, m, .. }: args::Mggm<T>) -> Outcome {
    let a = a.with_rows(rows(m)?)?;
    let (b, c) = (b.with_rows(a.cols())?, c.with_rows(a.rows())?);
    if c.starts_with(&a) || c.starts_with(&b) {
        return overlaid_product(a, b, c);
    }
    tiny_product::assign(c, a, b);
    Ok(())
}

pub fn mgsm<T: Real>(args::Mgsm { a, b, c, n, .. }: args::Mgsm<T>) -> Outcome {
    let (layout, a, b, mut c) = (triangle(n)?, a.square()?, b.column()?, c.square()?);
    let overlaid = c.starts_with(&a);
    require!(!overlaid || c.stride() == a.stride() || n == 1, "C is overlaid on A with another leading dimension");
    with_square(layout, b, |b, mut strip| {
        if !overlaid {
            return multiply(c, Update::Assign, a.plain(), b.plain());
        }
        // A row of C needs only the same row of A.
        for top in (0..layout.order).step_by(strip.rows()) {
            let rows = top..layout.order.min(top + strip.rows());
            let mut strip = strip.block_mut(..rows.len(), ..);
            strip.copy_from(a.block(rows.clone(), ..));
            multiply(c.block_mut(rows, ..), Update::Assign, strip.plain(), b.plain());
        }
    })
}

pub fn msgm<T: Real>(args::Msgm { a, b, c, n, .. }: args::Msgm<T>) -> Outcome {
    let (layout, a, b, c) = (triangle(n)?, a.column()?, b.square()?, c.square()?);
    require!(!c.starts_with(&b), "C is overlaid on B");
    with_square(layout, a, |a, _| multiply(c, Update::Assign, a.plain(), b.plain()))
}

pub fn mssm<T: Real>(args::Mssm { a, b, c, n, .. }: args::Mssm<T>) -> Outcome {
    let (layout, a, b, mut c) = (triangle(n)?, a.column()?, b.column()?, c.square()?);
    let squaring_in_place = c.starts_with(&b) && c.starts_with(&a);
    require!(squaring_in_place || !c.starts_with(&b), "C is overlaid on B");
    with_square(layout, a, |a, mut strip| {
        if squaring_in_place {
            return multiply(c, Update::Assign, a.plain(), a.plain());
        }
        // The rows of B are its columns.
        for left in (0..layout.order).step_by(strip.rows()) {
            let cols = left..layout.order.min(left + strip.rows());
            let mut strip = strip.block_mut(..cols.len(), ..);
            symmetric::unpack_rows(layout, b.col(0), left, strip.view_mut());
            multiply(c.block_mut(.., cols), Update::Assign, a.plain(), strip.transposed());
        }
    })
}

#[inline(never)]
fn overlaid_product<T: Real>(a: MatRef<T>, b: MatRef<T>, c: MatMut<T>) -> Outcome {
    apart(a, c.starts_with(&a), |a| {
        apart(b, c.starts_with(&b), |b| {
            multiply(c, Update::Assign, a.plain(), b.plain());
            Ok(())
        })
    })
}

/// Runs `body` with a square copy of the packed matrix, and room for some more rows.
fn with_square<T: Real>(layout: SymmetricBand, packed: MatRef<T>, body: impl FnOnce(MatRef<T>, MatMut<T>)) -> Outcome {
    let (n, height) = (layout.order, layout.order.div_ceil(8).next_multiple_of(24).min(layout.order));
    let room = Scratch::<T>::matrix_room(n, n).saturating_add(Scratch::<T>::matrix_room(height, n));
    Ok(Scratch::with(room, |mut scratch: Scratch<T>| {
        let mut square = scratch.matrix(n, n);
        symmetric::unpack(layout, packed.col(0), square.view_mut());
        body(square.view(), scratch.matrix(height, n));
    })?)
}
