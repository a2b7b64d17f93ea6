//! The real Schur form of a Hessenberg matrix whose norm is near 1, by the implicit QR iteration. Small matrices take
//! Francis's double shifts; large ones follow Braman, Byers and Mathias, "The multishift QR algorithm", I and II.

mod block;
mod early_deflation;
mod reorder;
mod sweep;

pub use block::Block;

use super::NoConvergence;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, Real};
use std::ops::Range;

/// The least order for which early deflation pays.
const MULTISHIFT_FROM: usize = 100;
/// The most pairs of shifts in one sweep.
const MAX_PAIRS: usize = 24;
/// After this many sweeps without a deflation, the shifts are replaced once to break a cycle.
const EXCEPTIONAL_EVERY: usize = 10;
/// After this many, an entry may be neglected beside the whole matrix and not just beside its neighbours.
const IMPATIENT_AFTER: usize = 25;
/// After this many, the iteration has failed.
const MAX_STALL: usize = 300;

/// H, and the product Z of the orthogonal transformations applied to it.
struct Similarity<'a, T> {
    h: MatMut<'a, T>,
    z: MatMut<'a, T>,
}

/// The pairs of shifts for a sweep, and the order of the deflation window, for a matrix of order n.
fn tuning(n: usize) -> (usize, usize) {
    let pairs = (n / 28 + 4).min(MAX_PAIRS);
    (pairs, 3 * pairs)
}

/// The scratch that `reduce` needs for order `n`.
pub fn room<T: Real>(n: usize) -> usize {
    let (pairs, window) = tuning(n);
    if n < MULTISHIFT_FROM { 0 } else { early_deflation::room::<T>(window).max(sweep::room::<T>(pairs)) }
}

/// H = transpose(Q) H Q and Z = Z Q, such that H is upper triangular but for standard 2 by 2 blocks.
/// `spare` is as large as H, and is overwritten.
pub fn reduce<'a, T: Real>(
    h: MatMut<'a, T>,
    z: MatMut<'a, T>,
    mut spare: MatMut<T>,
    mut scratch: Scratch<T>,
) -> Result<(), NoConvergence> {
    let n = h.rows();
    let mut similarity = Similarity { h, z };
    if n < MULTISHIFT_FROM {
        return similarity.iterate(MAX_STALL, Similarity::double_shift_step);
    }
    let (pairs, window) = tuning(n);
    similarity.iterate(MAX_STALL, |this, active, stall| {
        let mut shifts = [Block::default(); MAX_PAIRS];
        let found = this.deflate_early(active.clone(), window, &mut shifts[..pairs], spare.view_mut(), scratch.lend());
        let active = active.start..active.end - found.deflated;
        // A good harvest suggests another, without the cost of a sweep.
        if 4 * found.deflated > window || (found.deflated > 0 && active.len() <= window) {
        } else if found.pairs == 0 || is_exceptional(stall) {
            this.double_shift_step(active, stall);
        } else {
            this.multishift_sweep(active, &shifts[..found.pairs], scratch.lend());
        }
    })
}

fn is_exceptional(stall: usize) -> bool {
    stall.is_multiple_of(EXCEPTIONAL_EVERY)
}

impl<T: Real> Similarity<'_, T> {
    /// Splits finished blocks off the bottom, and has `step` work on the lowest unreduced block of order 3 or more.
    /// `step` also learns how many steps, this one included, have passed since the last block split off.
    fn iterate(
        &mut self,
        max_stall: usize,
        mut step: impl FnMut(&mut Self, Range<usize>, usize),
    ) -> Result<(), NoConvergence> {
        let (mut end, mut stall) = (self.h.rows(), 0);
        while end > 0 {
            let floor = if stall > IMPATIENT_AFTER { T::epsilon() } else { T::min_positive_value() / T::epsilon() };
            let start = (1..end).rfind(|&k| self.is_negligible(k, end, floor)).unwrap_or(0);
            if start > 0 {
                self.h[(start, start - 1)] = T::zero();
            }
            if end - start <= 2 {
                if end - start == 2 {
                    self.standardise(start);
                }
                (end, stall) = (start, 0);
            } else if stall == max_stall {
                return Err(NoConvergence);
            } else {
                stall += 1;
                step(self, start..end, stall);
            }
        }
        Ok(())
    }

    /// Whether h(k, k-1) can be set to zero. The second test, Ahues and Tisseur's, protects graded matrices.
    #[inline]
    fn is_negligible(&self, k: usize, end: usize, floor: T) -> bool {
        let (a, c, d) = (self.h[(k - 1, k - 1)], self.h[(k, k - 1)].abs(), self.h[(k, k)]);
        let mut neighbours = a.abs() + d.abs();
        if neighbours == T::zero() {
            neighbours += if k >= 2 { self.h[(k - 1, k - 2)].abs() } else { T::zero() };
            neighbours += if k + 1 < end { self.h[(k + 1, k)].abs() } else { T::zero() };
        }
        if c > T::epsilon() * neighbours {
            return c <= floor;
        }
        // |b c| <= u |d| |a - d|, scaled against underflow.
        let (b, gap) = (self.h[(k - 1, k)].abs(), (a - d).abs());
        let scale = b.larger(c) + d.abs().larger(gap);
        c <= floor || b / scale * c <= floor.larger(T::epsilon() * (gap / scale * d.abs()))
    }

    fn standardise(&mut self, k: usize) {
        let (block, rotation) = Block::at(self.h.view(), k).standardised();
        (self.h[(k, k)], self.h[(k, k + 1)]) = (block.a, block.b);
        (self.h[(k + 1, k)], self.h[(k + 1, k + 1)]) = (block.c, block.d);
        rotation.apply_to_rows(self.h.block_mut(.., k + 2..), k);
        rotation.apply_to_cols(self.h.block_mut(..k, ..), k);
        rotation.apply_to_cols(self.z.view_mut(), k);
    }

    fn double_shift_step(&mut self, active: Range<usize>, stall: usize) {
        let last = active.end - 1;
        let shifts = if is_exceptional(stall) {
            // Any pair of about the right size will do, if it shares no symmetry with the spectrum.
            let size = self.h[(last, last - 1)].abs() + self.h[(last - 1, last - 2)].abs();
            let angle = T::of(0.9) * T::count(stall / EXCEPTIONAL_EVERY);
            let centre = self.h[(last, last)] + size * angle.cos();
            Block { a: centre, b: -size * angle.sin(), c: size * angle.sin(), d: centre }
        } else {
            Block::at(self.h.view(), last - 1).shifts()
        };
        self.double_shift_sweep(active, shifts);
    }
}

/// The order, 1 or 2, of the diagonal block of a Schur form that ends just before row `end`.
#[inline]
pub fn order_of_block_before<T: Real>(t: MatRef<T>, end: usize) -> usize {
    if end >= 2 && t[(end - 1, end - 2)] != T::zero() { 2 } else { 1 }
}

/// Reads the eigenvalues off the result of `reduce`.
pub fn eigenvalues<T: Real>(t: MatRef<T>, re: &mut [T], im: &mut [T]) {
    for k in 0..t.rows() {
        (re[k], im[k]) = (t[(k, k)], T::zero());
        if order_of_block_before(t, k + 1) == 2 {
            im[k - 1] = Block::at(t, k - 1).coupling();
            im[k] = -im[k - 1];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Ordinary shifts leave a cyclic permutation as it is.
    #[test]
    fn a_stalled_iteration_is_reported() {
        let run = |max_stall| {
            let (mut h, mut z) = ([0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0], [0.0; 9]);
            let (h, z) = (MatMut::from_slice(&mut h, 3, 3, 3), MatMut::from_slice(&mut z, 3, 3, 3));
            Similarity::<f64> { h, z }.iterate(max_stall, Similarity::double_shift_step)
        };
        assert_eq!(run(EXCEPTIONAL_EVERY - 1), Err(NoConvergence));
        assert_eq!(run(MAX_STALL), Ok(()));
    }
}
