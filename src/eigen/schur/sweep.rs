//! QR sweeps. Bulges are chased within a diagonal block, and their moves are then applied to the rest in bulk.

use super::{Field, Form, MAX_BULGES, Similarity};
use crate::base::Real;
use crate::base::scratch::Scratch;
use crate::eigen::pieces;
use crate::eigen::planes::{Planes, PlanesMut};
use std::ops::Range;

/// Rows that a chain of bulges advances at a time.
const ADVANCE: usize = 24;
/// Rows or columns that meet all the moves of one advance while they are in the cache.
const STRIP: usize = 48;

/// The scratch that a sweep with this many bulges needs.
pub fn room<T: Real, const P: usize>(bulges: usize) -> usize {
    PlanesMut::<T, P>::room(STRIP, 3 * bulges + ADVANCE + 1)
}

impl<T: Real, const P: usize> Similarity<'_, T, P>
where
    Field<P>: Form<T, P>,
{
    pub(super) fn simple_sweep(
        &mut self,
        Range { start, end }: Range<usize>,
        shifts: <Field<P> as Form<T, P>>::Shifts,
    ) {
        let mut moves = [Default::default(); ADVANCE];
        for path in pieces(start..end - 1, ADVANCE) {
            let (moves, top) = (&mut moves[..path.len()], start.max(path.start.saturating_sub(1)));
            Field::<P>::chase(
                self.h.block_mut(top..end, top..),
                path.start - top,
                (path.start == start).then_some(shifts),
                moves,
            );
            Field::<P>::apply(self.h.block_mut(..top, path.start..end), moves);
            Field::<P>::apply(self.z.block_mut(.., path.start..end), moves);
        }
    }

    /// Chases a chain of bulges.
    pub(super) fn multishift_sweep(
        &mut self,
        Range { start, end }: Range<usize>,
        shifts: &[<Field<P> as Form<T, P>>::Shifts],
        mut scratch: Scratch<T>,
    ) {
        let spacing = Field::<P>::BLOCK + 1;
        let length = spacing * (shifts.len() - 1);
        let mut transposed = Planes::new(STRIP, length + ADVANCE + 4, &mut scratch);
        let mut moves = [[Default::default(); ADVANCE]; MAX_BULGES];
        for lead in (start..end - 1 + length).step_by(ADVANCE) {
            // The rows that a bulge passes in this advance; it waits at `start` and has left at `end - 1`.
            let path = |bulge: usize| {
                let place = |lead: usize| lead.saturating_sub(spacing * bulge).clamp(start, end - 1);
                place(lead)..place(lead + ADVANCE)
            };
            let moving = || (0..shifts.len()).map(|bulge| (bulge, path(bulge))).filter(|(_, path)| !path.is_empty());
            let (top, bottom) = (start.max(path(shifts.len() - 1).start.saturating_sub(1)), end.min(path(0).end + 3));
            for (bulge, path) in moving() {
                let (window, shifts) =
                    (self.h.block_mut(top..bottom, top..bottom), (path.start == start).then_some(shifts[bulge]));
                Field::<P>::chase(window, path.start - top, shifts, &mut moves[bulge][..path.len()]);
            }

            let apply = |mut strip: PlanesMut<T, P>, moves: &[[_; ADVANCE]]| {
                for (bulge, path) in moving() {
                    Field::<P>::apply(strip.block_mut(.., path.start - top..), &moves[bulge][..path.len()]);
                }
            };
            pieces(0..top, STRIP / P).for_each(|rows| apply(self.h.block_mut(rows, top..bottom), &moves));
            pieces(0..self.z.rows(), STRIP / P).for_each(|rows| apply(self.z.block_mut(rows, top..bottom), &moves));
            moves.as_flattened_mut().iter_mut().for_each(|step| *step = Field::<P>::for_transpose(*step));
            for cols in pieces(bottom..self.h.cols(), STRIP / P) {
                let mut strip = transposed.block_mut(..cols.len(), ..bottom - top);
                strip.copy_transposed_from(self.h.block(top..bottom, cols.clone()));
                apply(strip.view_mut(), &moves);
                self.h.block_mut(top..bottom, cols).copy_transposed_from(strip.view());
            }
        }
    }
}
