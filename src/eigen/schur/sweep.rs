//! QR sweeps. Bulges are chased within a diagonal block, and the reflectors are then applied to the rest in bulk.

use super::{Block, MAX_PAIRS, Similarity};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, Real};
use kernels::Reflector;
use std::ops::Range;

/// Rows from one bulge of a chain to the next.
const SPACING: usize = 3;
/// Rows that the chain advances at a time.
const ADVANCE: usize = 24;
/// Rows or columns that meet all the reflectors of one advance while they are in the cache.
const STRIP: usize = 48;

/// The scratch that a sweep with this many pairs of shifts needs.
pub fn room<T: Real>(pairs: usize) -> usize {
    Scratch::<T>::matrix_room(STRIP, SPACING * pairs + ADVANCE + 1)
}

/// The direction of the first column of (H - s1 I)(H - s2 I), for the eigenvalues s1, s2 of `shifts`.
fn seed<T: Real>(h: MatRef<T>, k: usize, shifts: Block<T>) -> [T; 3] {
    let top = Block::at(h, k);
    let scale = ((top.a - shifts.d).abs() + shifts.c.abs() + top.c.abs()).larger(T::least_positive());
    let (gap, below) = ((top.a - shifts.d) / scale, top.c / scale);
    [
        (top.a - shifts.a) * gap - shifts.b * (shifts.c / scale) + top.b * below,
        below * ((top.a - shifts.a) + (top.d - shifts.d)),
        below * h[(k + 2, k + 1)],
    ]
}

impl<T: Real> Similarity<'_, T> {
    pub(super) fn double_shift_sweep(&mut self, active: Range<usize>, shifts: Block<T>) {
        let mut reflectors = [Reflector::default(); ADVANCE];
        let Range { start, end } = active;
        for from in (start..end - 1).step_by(ADVANCE) {
            let reflectors = &mut reflectors[..ADVANCE.min(end - 1 - from)];
            let seed = (from == start).then(|| seed(self.h.view(), start, shifts));
            let top = start.max(from.saturating_sub(1));
            T::chase_bulge(self.h.block_mut(top..end, top..), from - top, seed, reflectors);
            T::apply_chase(self.h.block_mut(..top, from..end), reflectors);
            T::apply_chase(self.z.block_mut(.., from..end), reflectors);
        }
    }

    /// Chases a chain of bulges, one for each pair of shifts.
    pub(super) fn multishift_sweep(&mut self, active: Range<usize>, shifts: &[Block<T>], mut scratch: Scratch<T>) {
        let Range { start, end } = active;
        let length = SPACING * (shifts.len() - 1);
        let mut transposed = scratch.matrix(STRIP, length + ADVANCE + 4);
        let mut reflectors = [[Reflector::default(); ADVANCE]; MAX_PAIRS];
        for lead in (start..end - 1 + length).step_by(ADVANCE) {
            // The rows that a bulge passes in this advance; it waits at `start` and has left at `end - 1`.
            let path = |bulge: usize| {
                let place = |lead: usize| lead.saturating_sub(SPACING * bulge).clamp(start, end - 1);
                place(lead)..place(lead + ADVANCE)
            };
            let moving = || (0..shifts.len()).map(|bulge| (bulge, path(bulge))).filter(|(_, path)| !path.is_empty());
            let (top, bottom) = (start.max(path(shifts.len() - 1).start.saturating_sub(1)), end.min(path(0).end + 3));
            for (bulge, path) in moving() {
                let seed = (path.start == start).then(|| seed(self.h.view(), start, shifts[bulge]));
                let window = self.h.block_mut(top..bottom, top..bottom);
                T::chase_bulge(window, path.start - top, seed, &mut reflectors[bulge][..path.len()]);
            }

            let apply = |mut strip: MatMut<T>| {
                for (bulge, path) in moving() {
                    T::apply_chase(strip.block_mut(.., path.start - top..), &reflectors[bulge][..path.len()]);
                }
            };
            let strips =
                |range: Range<usize>| range.clone().step_by(STRIP).map(move |at| at..range.end.min(at + STRIP));
            strips(0..top).for_each(|rows| apply(self.h.block_mut(rows, top..bottom)));
            strips(0..self.z.rows()).for_each(|rows| apply(self.z.block_mut(rows, top..bottom)));
            for cols in strips(bottom..self.h.cols()) {
                let mut strip = transposed.block_mut(..cols.len(), ..bottom - top);
                strip.copy_transposed_from(self.h.block(top..bottom, cols.clone()));
                apply(strip.view_mut());
                self.h.block_mut(top..bottom, cols).copy_transposed_from(strip.view());
            }
        }
    }
}
