//! L D transpose(L) and the inverse for small packed matrices. The factors have inverse(D) on their diagonal.

use crate::simd::{Shuffle, Tile, Vector, lane_numbers, strips};
use crate::small::{SMALL_ORDER, Square};
use crate::transposition::{pack_blocks, unpack_blocks};
use crate::{Element, row_start};
use num_traits::{Float, Zero};
use std::mem::MaybeUninit;

/// The columns of L D and of L, `SMALL_ORDER` apart.
#[derive(Clone, Copy)]
struct Columns<T> {
    scaled: *mut T,
    unit: *mut T,
}

#[inline(always)]
pub(crate) unsafe fn factor_small_definite<V: Shuffle>(n: usize, packed: &mut [V::T], tolerance: V::T) -> bool {
    assert!(n <= SMALL_ORDER && packed.len() == row_start(n));
    let (mut scaled, mut unit, mut inverses) = (Square::new(), Square::new(), [V::T::zero(); SMALL_ORDER]);
    let (columns, height) = (Columns { scaled: scaled.start(), unit: unit.start() }, n.next_multiple_of(V::LANES));
    // SAFETY: each column is written, from the register that holds its diagonal, before it is read.
    unsafe {
        unpack_blocks::<V, false>(0..n, packed.as_ptr(), columns.scaled, SMALL_ORDER);
        let mut inverse = V::T::zero();
        for k in 0..n {
            let (top, column) = (k / V::LANES * V::LANES, k * SMALL_ORDER);
            let entry = *columns.scaled.add(k + column);
            if k > 0 {
                strips!(V, height - top, |at, _count| reduce_strip::<_>(columns, top + at, k, inverse));
            }
            let pivot = *columns.scaled.add(k + column);
            inverse = pivot.recip();
            // The products are positive and add up to less than the entry. NaN or infinity in the row ends up here.
            if !(pivot > tolerance * entry && pivot >= V::T::min_positive_value()) {
                return false;
            }
            inverses[k] = inverse;
            for at in (top + column..height + column).step_by(V::LANES) {
                (V::load(columns.scaled.add(at), V::LANES) * V::splat(inverse)).store(columns.unit.add(at), V::LANES);
            }
        }
        pack_blocks::<V>(n, columns.unit, SMALL_ORDER, packed.as_mut_ptr());
    }
    (0..n).for_each(|k| packed[row_start(k) + k] = inverses[k]);
    true
}

/// Takes the columns before `k` from a strip of it. The multiplier of the last is formed again from its inverse pivot,
/// which is sooner than waiting for it to be stored.
#[inline(always)]
unsafe fn reduce_strip<V: Vector>(Columns { scaled, unit }: Columns<V::T>, top: usize, k: usize, inverse: V::T) {
    // SAFETY: the strip and row k lie below the diagonal blocks of the earlier columns.
    unsafe {
        let strip = |j: usize| scaled.add(top + j * SMALL_ORDER);
        let mut x = V::load(strip(k), V::LANES);
        for j in 0..k - 1 {
            x = V::load(strip(j), V::LANES).neg_mul_add(V::splat(*unit.add(k + j * SMALL_ORDER)), x);
        }
        let multiplier = *scaled.add(k + (k - 1) * SMALL_ORDER) * inverse;
        V::load(strip(k - 1), V::LANES).neg_mul_add(V::splat(multiplier), x).store(strip(k), V::LANES);
    }
}

#[inline(always)]
pub(crate) unsafe fn invert_small_definite<V: Vector>(n: usize, packed: &mut [V::T]) -> bool {
    assert!(n <= SMALL_ORDER && packed.len() == row_start(n));
    let (mut rows, mut finite) = (MaybeUninit::<[Tile<V, 3>; SMALL_ORDER]>::uninit(), true);
    // SAFETY: `rows` holds each row of the widest strip.
    unsafe {
        strips!(V, n, |at, _count| invert_strip::<_, V>(
            n,
            packed.as_mut_ptr(),
            at,
            rows.as_mut_ptr().cast(),
            &mut finite
        ));
    }
    finite
}

/// Solves for some columns of the identity, from `left` on. They replace factors that later strips do not need.
#[inline(always)]
unsafe fn invert_strip<W: Vector, V: Vector<T = W::T>>(
    n: usize,
    packed: *mut W::T,
    left: usize,
    rows: *mut W,
    finite: &mut bool,
) {
    // SAFETY: only the rows from `left` on take part, and each is written before it is read.
    unsafe {
        let (one, mut poison) = (W::splat(W::T::of(1.0)), W::zero());
        let mut distance = lane_numbers::<W>();
        for i in left..n {
            let mut x = distance.abs().select_greater(W::zero(), W::zero(), one);
            for j in left..i {
                x = (*rows.add(j)).neg_mul_add(W::splat(*packed.add(row_start(i) + j)), x);
            }
            rows.add(i).write(x);
            distance = distance - one;
        }
        for i in (left..n).rev() {
            let (mut x, mut place) = (*rows.add(i) * W::splat(*packed.add(row_start(i) + i)), row_start(n) + i);
            for k in (i + 1..n).rev() {
                place -= k + 1;
                x = (*rows.add(k)).neg_mul_add(W::splat(*packed.add(place)), x);
            }
            rows.add(i).write(x);
            poison = x.mul_add(W::zero(), poison);
        }
        for i in left..n {
            let (row, count) = (rows.add(i).cast::<V>(), W::LANES.min(i + 1 - left));
            for at in (0..count).step_by(V::LANES) {
                (*row.add(at / V::LANES)).store(packed.add(row_start(i) + left + at), V::LANES.min(count - at));
            }
        }
        *finite &= !poison.sum_of_lanes().is_nan();
    }
}
