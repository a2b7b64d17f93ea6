//! The real Schur form, for other chapters.

use super::planes::Planes;
use super::scaling::{scale, scale_to_unit};
use super::schur::{self, Field, Form, Similarity};
use super::{Error, hessenberg};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, Real};
use std::ops::Range;

/// Overwrites A with T = transpose(Q) A Q, which is upper triangular but for 2 by 2 blocks with equal diagonal entries.
pub fn decompose<T: Real>(mut a: MatMut<T>, mut q: MatMut<T>) -> Result<(), Error> {
    let n = a.rows();
    if T::max_abs(a.view()).is_nan() {
        return Err(Error::NotFinite);
    }
    q.set_identity();
    let exponent = scale_to_unit(Planes([a.view_mut()]));
    Scratch::with(hessenberg::room::<T, 1>(n).max(schur::room::<T, 1>(n)), |mut scratch| {
        hessenberg::reduce(Planes([a.view_mut()]), Planes([q.view_mut()]), scratch.lend());
        Similarity { h: Planes([a.view_mut()]), z: Planes([q.view_mut()]) }.reduce(scratch)
    })?
    .map_err(|_| Error::NoConvergence { found: 0 })?;
    (0..n).for_each(|j| scale(a.col_mut(j), exponent));
    Ok(())
}

/// The member of a pair with the positive imaginary part comes first.
pub fn eigenvalues<T: Real>(t: MatRef<T>, re: &mut [T], im: &mut [T]) {
    schur::eigenvalues(Planes([t]), re, im);
}

/// Moves a diagonal block of T up to row `top`. Returns false if it got stuck under a block with nearly its eigenvalues.
pub fn move_up<T: Real>(mut t: MatMut<T>, mut q: MatMut<T>, block: Range<usize>, top: usize) -> bool {
    let mut form = Similarity { h: Planes([t.view_mut()]), z: Planes([q.view_mut()]) };
    let arrived = form.move_up(block.clone(), top);
    for k in top..block.end - 1 {
        if form.h.size(k + 1, k) != T::zero() {
            Field::<1>::standardise(&mut form, k);
        }
    }
    arrived
}
