//! The Schur form of a real or complex Hessenberg matrix whose norm is near 1, by the implicit QR iteration. Small
//! matrices take one bulge at a time; large ones follow Braman, Byers and Mathias, "The multishift QR algorithm".

mod block;
mod complex;
mod early_deflation;
mod exchange;
mod real;
mod sweep;

pub use block::Block;

use super::planes::{PlanesMut, PlanesRef};
use crate::base::Real;
use crate::base::complex::size;
use crate::base::scratch::Scratch;
use num_complex::Complex;
use std::ops::Range;

/// The least order for which early deflation pays.
const MULTISHIFT_FROM: usize = 100;
/// The most bulges in one sweep.
const MAX_BULGES: usize = 32;
/// After this many sweeps without a deflation, the shifts are replaced once to break a cycle.
const EXCEPTIONAL_EVERY: usize = 10;
/// After this many, an entry may be neglected beside the whole matrix and not just beside its neighbours.
const IMPATIENT_AFTER: usize = 25;
/// After this many, the iteration has failed.
const MAX_STALL: usize = 300;

/// The iteration failed with so many leading rows still to do.
#[derive(Debug, PartialEq)]
pub struct Unfinished(pub usize);

/// H, and the product Z of the unitary transformations applied to it. A Z without rows asks for eigenvalues alone:
/// only the diagonal blocks of H are then kept up.
pub struct Similarity<'a, T, const P: usize> {
    pub h: PlanesMut<'a, T, P>,
    pub z: PlanesMut<'a, T, P>,
}

/// Names the arithmetic of P planes.
pub struct Field<const P: usize>;

/// What differs between the real form, with its 2 by 2 blocks and double shifts, and the complex one.
pub trait Form<T: Real, const P: usize> {
    /// The order of the largest diagonal block, which is also the number of shifts in a bulge.
    const BLOCK: usize;
    /// The shifts of one bulge.
    type Shifts: Copy + Default;
    /// The transformation that moves a bulge by one row.
    type Move: Copy + Default;

    /// The shifts that a trailing 2 by 2 block suggests.
    fn shifts(corner: PlanesRef<T, P>) -> Self::Shifts;
    fn shifts_at(point: Complex<T>) -> Self::Shifts;
    /// Takes shifts from the top of a Schur form, and returns how many bulges they make.
    fn collect_shifts(t: PlanesRef<T, P>, shifts: &mut [Self::Shifts]) -> usize;
    /// Moves a bulge down the diagonal block `h`, from row `from`. With `shifts`, creates it at the top first.
    fn chase(h: PlanesMut<T, P>, from: usize, shifts: Option<Self::Shifts>, moves: &mut [Self::Move]);
    /// Applies the moves to the columns of `a`.
    fn apply(a: PlanesMut<T, P>, moves: &[Self::Move]);
    /// The move that does to the columns of a transpose what this one did to rows.
    fn for_transpose(step: Self::Move) -> Self::Move;
    /// Puts a finished 2 by 2 block at row k into its standard form.
    fn standardise(_: &mut Similarity<T, P>, _k: usize) {}
    /// Exchanges the neighbouring blocks of these orders at row k, unless that would be unstable.
    fn exchange(similarity: &mut Similarity<T, P>, k: usize, orders: (usize, usize)) -> bool;
}

/// The bulges for a sweep, and the order of the deflation window, for a matrix of order n.
fn tuning<const P: usize>(n: usize) -> (usize, usize) {
    let pairs = (n / 28 + 4).min(24);
    ((P * pairs).min(MAX_BULGES), 3 * pairs)
}

/// The scratch that `reduce` needs for order `n`.
pub fn room<T: Real, const P: usize>(n: usize) -> usize {
    let (bulges, window) = tuning::<P>(n);
    if n < MULTISHIFT_FROM { 0 } else { early_deflation::room::<T, P>(window).max(sweep::room::<T, P>(bulges)) }
}

fn is_exceptional(stall: usize) -> bool {
    stall.is_multiple_of(EXCEPTIONAL_EVERY)
}

impl<T: Real, const P: usize> Similarity<'_, T, P>
where
    Field<P>: Form<T, P>,
{
    /// H = adjoint(Q) H Q and Z = Z Q, such that H is upper triangular but for standard real 2 by 2 blocks.
    pub fn reduce(&mut self, mut scratch: Scratch<T>) -> Result<(), Unfinished> {
        let n = self.h.rows();
        if n < MULTISHIFT_FROM {
            return self.iterate(MAX_STALL, |this, active, stall| this.simple_step(active, stall));
        }
        let (bulges, window) = tuning::<P>(n);
        self.iterate(MAX_STALL, |this, active, stall| {
            let mut shifts = [Default::default(); MAX_BULGES];
            let found = this.deflate_early(active.clone(), window, &mut shifts[..bulges], scratch.lend());
            let active = active.start..active.end - found.deflated;
            // A good harvest suggests another, without the cost of a sweep.
            if 4 * found.deflated > window || (found.deflated > 0 && active.len() <= window) {
                return;
            }
            if found.bulges == 0 || is_exceptional(stall) {
                this.simple_step(active, stall);
            } else {
                this.multishift_sweep(active, &shifts[..found.bulges], scratch.lend());
            }
        })
    }

    /// Splits finished blocks off the bottom, and has `step` work on the lowest unreduced one that is too large.
    /// `step` also learns how many steps, this one included, have passed since the last block split off.
    fn iterate(
        &mut self,
        max_stall: usize,
        mut step: impl FnMut(&mut Similarity<T, P>, Range<usize>, usize),
    ) -> Result<(), Unfinished> {
        let (mut end, mut stall) = (self.h.rows(), 0);
        while end > 0 {
            let floor = if stall > IMPATIENT_AFTER { T::epsilon() } else { T::min_positive_value() / T::epsilon() };
            let start = (1..end).rfind(|&k| self.is_negligible(k, end, floor)).unwrap_or(0);
            if start > 0 {
                self.h.set(start, start - 1, Complex::default());
            }
            if end - start <= Field::<P>::BLOCK {
                if end - start == 2 {
                    Field::<P>::standardise(self, start);
                }
                (end, stall) = (start, 0);
                continue;
            } else if stall == max_stall {
                return Err(Unfinished(end));
            }
            stall += 1;
            if self.z.rows() > 0 {
                step(self, start..end, stall);
            } else {
                let (h, z) = (self.h.block_mut(start..end, start..end), self.z.block_mut(.., start..end));
                step(&mut Similarity { h, z }, 0..end - start, stall);
            }
        }
        Ok(())
    }

    /// Whether h(k, k-1) can be set to zero. The second test, Ahues and Tisseur's, protects graded matrices.
    #[inline(always)]
    fn is_negligible(&self, k: usize, end: usize, floor: T) -> bool {
        let (h, c) = (&self.h, self.h.size(k, k - 1));
        let mut neighbours = h.size(k - 1, k - 1) + h.size(k, k);
        if neighbours == T::zero() {
            neighbours += if k >= 2 { h.size(k - 1, k - 2) } else { T::zero() };
            neighbours += if k + 1 < end { h.size(k + 1, k) } else { T::zero() };
        }
        if c > T::epsilon() * neighbours {
            return c <= floor;
        }
        // |b c| <= u |d| |a - d| for the block with rows (a, b) and (c, d), scaled against underflow.
        let (b, d, gap) = (h.size(k - 1, k), h.size(k, k), size(h.get(k - 1, k - 1) - h.get(k, k)));
        let scale = b.larger(c) + d.larger(gap);
        c <= floor || b / scale * c <= floor.larger(T::epsilon() * (gap / scale * d))
    }

    fn simple_step(&mut self, active: Range<usize>, stall: usize) {
        let last = active.end - 1;
        let shifts = if is_exceptional(stall) {
            // Any point at about the right distance will do, if it shares no symmetry with the spectrum.
            let distance = (last + 1 - Field::<P>::BLOCK..=last).fold(T::zero(), |sum, k| sum + self.h.size(k, k - 1));
            let angle = T::of(0.9) * T::count(stall / EXCEPTIONAL_EVERY);
            Field::<P>::shifts_at(self.h.get(last, last) + Complex::from_polar(distance, angle))
        } else {
            Field::<P>::shifts(self.h.block(last - 1..=last, last - 1..=last))
        };
        self.simple_sweep(active, shifts);
    }
}

/// The order, 1 or 2, of the diagonal block of a Schur form that ends just before row `end`.
#[inline]
pub fn order_of_block_before<T: Real, const P: usize>(t: PlanesRef<T, P>, end: usize) -> usize {
    if P == 1 && end >= 2 && t.size(end - 1, end - 2) != T::zero() { 2 } else { 1 }
}

/// Reads the eigenvalues off a Schur form.
pub fn eigenvalues<T: Real, const P: usize>(t: PlanesRef<T, P>, re: &mut [T], im: &mut [T]) {
    for k in 0..t.rows() {
        Complex { re: re[k], im: im[k] } = t.get(k, k);
        if order_of_block_before(t, k + 1) == 2 {
            im[k - 1] = Block::at(t.0[0], k - 1).coupling();
            im[k] = -im[k - 1];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::MatMut;
    use crate::eigen::planes::Planes;

    /// Ordinary shifts leave a cyclic permutation as it is.
    #[test]
    fn a_stalled_iteration_is_reported() {
        let run = |max_stall| {
            let (mut h, mut z) = ([0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0], [0.0; 9]);
            let [h, z] = [&mut h, &mut z].map(|entries| Planes([MatMut::from_slice(entries, 3, 3, 3)]));
            Similarity::<f64, 1> { h, z }.iterate(max_stall, |this, active, stall| this.simple_step(active, stall))
        };
        assert_eq!(run(EXCEPTIONAL_EVERY - 1), Err(Unfinished(3)));
        assert_eq!(run(MAX_STALL), Ok(()));
    }
}
