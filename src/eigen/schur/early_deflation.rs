//! Aggressive early deflation. Bringing a trailing window to Schur form turns the one entry that ties it to the rest
//! into a column, the spike. Eigenvalues whose entries of the spike are negligible have converged, and the others
//! are good shifts.

use super::{Block, Field, Form, MAX_STALL, Similarity, order_of_block_before};
use crate::base::complex::size;
use crate::base::scratch::Scratch;
use crate::base::{Real, Update};
use crate::eigen::planes::{Adjoint, Planes, PlanesMut, Reflector};
use crate::eigen::{hessenberg, pieces};
use num_complex::Complex;
use std::ops::Range;

/// Rows or columns outside the window that are transformed together.
const STRIP: usize = 48;

#[derive(Default)]
pub struct Found {
    pub deflated: usize,
    pub bulges: usize,
}

/// The scratch that a window of this order needs.
pub fn room<T: Real, const P: usize>(order: usize) -> usize {
    let strip = PlanesMut::<T, P>::room(STRIP, order).max(PlanesMut::<T, P>::room(order, STRIP));
    2 * PlanesMut::<T, P>::room(order, order) + strip
}

impl<T: Real, const P: usize> Similarity<'_, T, P>
where
    Field<P>: Form<T, P>,
{
    pub(super) fn deflate_early(
        &mut self,
        active: Range<usize>,
        order: usize,
        shifts: &mut [<Field<P> as Form<T, P>>::Shifts],
        mut scratch: Scratch<T>,
    ) -> Found {
        let order = order.min(active.len());
        let (top, end) = (active.end - order, active.end);
        let tie = if top > active.start { self.h.get(top, top - 1) } else { Complex::default() };
        let mut window =
            Similarity { h: Planes::new(order, order, &mut scratch), z: Planes::new(order, order, &mut scratch) };
        window.h.copy_from(self.h.block(top..end, top..end));
        window.z.set_identity();
        if window.iterate(MAX_STALL, |this, active, stall| this.simple_step(active, stall)).is_err() {
            return Found::default();
        }
        let kept = window.sort_out_converged(size(tie));
        let found = Found {
            deflated: order - kept,
            bulges: Field::<P>::collect_shifts(window.h.block(..kept, ..kept), shifts),
        };
        if found.deflated == 0 {
            return found;
        }

        if top > active.start {
            let folded = if kept > 0 { window.restore_hessenberg(kept, scratch.lend()) } else { Complex::default() };
            self.h.set(top, top - 1, tie * folded);
        }
        self.h.block_mut(top..end, top..end).copy_from(window.h.view());
        for mut outside in [self.h.block_mut(..top, top..end), self.z.block_mut(.., top..end)] {
            for rows in pieces(0..outside.rows(), STRIP) {
                let mut product = Planes::new(rows.len(), order, &mut scratch.lend());
                product.multiply(Update::Assign, outside.block(rows.clone(), ..), window.z.view(), Adjoint::Neither);
                outside.block_mut(rows, ..).copy_from(product.view());
            }
        }
        // The adjoint, formed once, serves every strip.
        window.h.copy_transposed_from(window.z.view());
        window.h.0[1..]
            .iter_mut()
            .for_each(|im| (0..order).for_each(|j| im.col_mut(j).iter_mut().for_each(|x| *x = -*x)));
        for cols in pieces(end..self.h.cols(), STRIP) {
            let mut product = Planes::new(order, cols.len(), &mut scratch.lend());
            product.multiply(Update::Assign, window.h.view(), self.h.block(top..end, cols.clone()), Adjoint::Neither);
            self.h.block_mut(top..end, cols).copy_from(product.view());
        }
        found
    }

    /// Tests the blocks from the bottom, and moves to the top those that have not converged. Returns their total order.
    fn sort_out_converged(&mut self, tie: T) -> usize {
        let (mut kept, mut end) = (0, self.h.rows());
        while kept < end {
            let start = end - order_of_block_before(self.h.view(), end);
            let coupling = if end - start == 2 { Block::at(self.h.0[0].view(), start).coupling() } else { T::zero() };
            let size = self.h.size(end - 1, end - 1) + coupling;
            let spike = tie * self.z.size(0, start).larger(self.z.size(0, end - 1));
            if spike <= T::epsilon() * size + T::min_positive_value() / T::epsilon() {
                end = start;
            } else if self.move_up(start..end, kept) {
                kept += end - start;
            } else {
                break;
            }
        }
        end
    }

    /// Moves a diagonal block up to row `top`. Returns false if it got stuck under a block too close to exchange with.
    pub fn move_up(&mut self, block: Range<usize>, top: usize) -> bool {
        let mut start = block.start;
        while start > top {
            let above = order_of_block_before(self.h.view(), start);
            start -= above;
            if !Field::<P>::exchange(self, start, (above, block.len())) {
                return false;
            }
        }
        true
    }

    /// Folds the first `kept` entries of the spike into one, which is returned as a multiple of the tie,
    /// and makes that part of the window Hessenberg again.
    fn restore_hessenberg(&mut self, kept: usize, mut scratch: Scratch<T>) -> Complex<T> {
        let mut lent = scratch.lend();
        let (spike, work) = (lent.vector(P * kept), lent.vector(P * self.h.rows()));
        (0..kept).for_each(|j| PlanesMut::<T, P>::column(spike).set(j, 0, self.z.get(0, j).conj()));
        let p = Reflector::annihilating(spike);
        p.apply_left(self.h.block_mut(..kept, ..), work);
        p.apply_right(self.h.block_mut(..kept, ..kept), work);
        p.apply_right(self.z.block_mut(.., ..kept), work);
        let folded = p.image;
        hessenberg::reduce_from(self.h.block_mut(..kept, ..), self.z.block_mut(.., ..kept), 0, scratch);
        folded
    }
}
