//! The real Schur form: Francis's double shifts, and 2 by 2 blocks for complex pairs.

use super::{Block, Field, Form, Similarity};
use crate::base::{MatRef, Real};
use crate::eigen::planes::{Planes, PlanesMut, PlanesRef};
use kernels::Reflector;
use num_complex::Complex;

/// The direction of the first column of (H - s1 I)(H - s2 I), for the eigenvalues s1, s2 of `shifts`.
fn seed<T: Real>(h: MatRef<T>, shifts: Block<T>) -> [T; 3] {
    let top = Block::at(h, 0);
    let scale = ((top.a - shifts.d).abs() + shifts.c.abs() + top.c.abs()).larger(T::least_positive());
    let (gap, below) = ((top.a - shifts.d) / scale, top.c / scale);
    [
        (top.a - shifts.a) * gap - shifts.b * (shifts.c / scale) + top.b * below,
        below * ((top.a - shifts.a) + (top.d - shifts.d)),
        below * h[(2, 1)],
    ]
}

impl<T: Real> Form<T, 1> for Field<1> {
    const BLOCK: usize = 2;
    type Shifts = Block<T>;
    type Move = Reflector<T>;

    #[inline]
    fn shifts(corner: PlanesRef<T, 1>) -> Block<T> {
        Block::at(corner.0[0], 0).shifts()
    }

    fn shifts_at(point: Complex<T>) -> Block<T> {
        Block { a: point.re, b: -point.im, c: point.im, d: point.re }
    }

    fn collect_shifts(Planes([t]): PlanesRef<T, 1>, shifts: &mut [Block<T>]) -> usize {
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

    #[inline]
    fn chase(Planes([h]): PlanesMut<T, 1>, from: usize, shifts: Option<Block<T>>, moves: &mut [Reflector<T>]) {
        let seed = shifts.map(|shifts| seed(h.view(), shifts));
        T::chase_bulge(h, from, seed, moves);
    }

    #[inline]
    fn apply(Planes([a]): PlanesMut<T, 1>, moves: &[Reflector<T>]) {
        T::apply_chase(a, moves);
    }

    fn for_transpose(step: Reflector<T>) -> Reflector<T> {
        step
    }

    fn standardise(Similarity { h: Planes([h]), z: Planes([z]) }: &mut Similarity<T, 1>, k: usize) {
        let (block, rotation) = Block::at(h.view(), k).standardised();
        (h[(k, k)], h[(k, k + 1)], h[(k + 1, k)], h[(k + 1, k + 1)]) = (block.a, block.b, block.c, block.d);
        rotation.apply_to_rows(h.block_mut(.., k + 2..), k);
        rotation.apply_to_cols(h.block_mut(..k, ..), k);
        rotation.apply_to_cols(z.view_mut(), k);
    }

    fn exchange(
        Similarity { h: Planes([h]), z: Planes([z]) }: &mut Similarity<T, 1>,
        k: usize,
        orders: (usize, usize),
    ) -> bool {
        use super::exchange::exchange;
        match orders {
            (1, 1) => exchange::<T, 1, 1>(h, z, k),
            (1, _) => exchange::<T, 1, 2>(h, z, k),
            (_, 1) => exchange::<T, 2, 1>(h, z, k),
            _ => exchange::<T, 2, 2>(h, z, k),
        }
    }
}
