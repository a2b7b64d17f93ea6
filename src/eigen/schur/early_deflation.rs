//! Aggressive early deflation. Bringing a trailing window to Schur form turns the one entry that ties it to the rest
//! into a column, the spike. Eigenvalues whose entries of the spike are negligible have converged, and the others
//! are good shifts.

use super::{Block, MAX_STALL, Similarity, order_of_block_before};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, Real, Update, multiply};
use crate::eigen::hessenberg;
use crate::linear::householder::Reflector;
use std::ops::Range;

#[derive(Default)]
pub struct Found {
    pub deflated: usize,
    pub pairs: usize,
}

/// The scratch that a window of this order needs.
pub fn room<T: Real>(order: usize) -> usize {
    2 * Scratch::<T>::matrix_room(order, order) + 2 * Scratch::<T>::vector_room(order)
}

impl<T: Real> Similarity<'_, T> {
    pub(super) fn deflate_early(
        &mut self,
        active: Range<usize>,
        order: usize,
        shifts: &mut [Block<T>],
        mut spare: MatMut<T>,
        mut scratch: Scratch<T>,
    ) -> Found {
        let order = order.min(active.len());
        let (top, end) = (active.end - order, active.end);
        let tie = if top > active.start { self.h[(top, top - 1)] } else { T::zero() };
        let mut window = Similarity { h: scratch.matrix(order, order), z: scratch.matrix(order, order) };
        window.h.copy_from(self.h.block(top..end, top..end));
        window.z.set_identity();
        if window.iterate(MAX_STALL, Similarity::double_shift_step).is_err() {
            return Found::default();
        }
        let kept = window.sort_out_converged(tie);
        let found = Found { deflated: order - kept, pairs: collect_shifts(window.h.block(..kept, ..kept), shifts) };
        if found.deflated == 0 {
            return found;
        }

        if top > active.start {
            self.h[(top, top - 1)] = if kept > 0 { tie * window.restore_hessenberg(kept, scratch) } else { T::zero() };
        }
        self.h.block_mut(top..end, top..end).copy_from(window.h.view());
        for mut rows in [self.h.block_mut(..top, top..end), self.z.block_mut(.., top..end)] {
            let mut product = spare.block_mut(..rows.rows(), ..order);
            multiply(product.view_mut(), Update::Assign, rows.plain(), window.z.plain());
            rows.copy_from(product.view());
        }
        let mut cols = self.h.block_mut(top..end, end..);
        let mut product = spare.block_mut(..order, ..cols.cols());
        multiply(product.view_mut(), Update::Assign, window.z.transposed(), cols.plain());
        cols.copy_from(product.view());
        found
    }

    /// Tests the blocks from the bottom, and moves to the top those that have not converged. Returns their total order.
    fn sort_out_converged(&mut self, tie: T) -> usize {
        let (mut kept, mut end) = (0, self.h.rows());
        while kept < end {
            let start = end - order_of_block_before(self.h.view(), end);
            let coupling = if end - start == 2 { Block::at(self.h.view(), start).coupling() } else { T::zero() };
            let size = self.h[(end - 1, end - 1)].abs() + coupling;
            let spike = tie.abs() * self.z[(0, start)].abs().larger(self.z[(0, end - 1)].abs());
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

    /// Folds the first `kept` entries of the spike into one, which is returned as a multiple of the tie,
    /// and makes that part of the window Hessenberg again.
    fn restore_hessenberg(&mut self, kept: usize, mut scratch: Scratch<T>) -> T {
        let mut lent = scratch.lend();
        let (spike, work) = (lent.vector(kept), lent.vector(self.h.rows()));
        for (j, entry) in spike.iter_mut().enumerate() {
            *entry = self.z[(0, j)];
        }
        let p = Reflector::annihilating(spike);
        p.apply_left(self.h.block_mut(..kept, ..), work);
        p.apply_right(self.h.block_mut(..kept, ..kept), work);
        p.apply_right(self.z.block_mut(.., ..kept), work);
        let folded = p.image;
        hessenberg::reduce_from(self.h.block_mut(..kept, ..), self.z.block_mut(.., ..kept), 0, scratch);
        folded
    }
}

/// Pairs up the eigenvalues from the top of `t`, where those nearest to convergence are. Returns the number of pairs.
fn collect_shifts<T: Real>(t: MatRef<T>, shifts: &mut [Block<T>]) -> usize {
    let (mut k, mut count, mut single) = (0, 0, None);
    while k < t.rows() && count < shifts.len() {
        let is_pair = k + 1 < t.rows() && t[(k + 1, k)] != T::zero();
        let pair = if is_pair {
            Some(Block::at(t, k))
        } else if let Some(earlier) = single.take() {
            Some(Block::diagonal(earlier, t[(k, k)]))
        } else {
            single = Some(t[(k, k)]);
            None
        };
        if let Some(pair) = pair {
            shifts[count] = pair;
            count += 1;
        }
        k += 1 + usize::from(is_pair);
    }
    count
}
