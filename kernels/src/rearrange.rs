//! Copies that change the order of entries.

use crate::simd::{Shuffle, vectors};
use crate::{MatMut, MatRef};

#[inline(always)]
pub(crate) unsafe fn unzip<V: Shuffle>(x: &[V::T], even: &mut [V::T], odd: &mut [V::T]) {
    assert!(x.len() == 2 * even.len() && even.len() == odd.len());
    let whole = even.len() / V::LANES * V::LANES;
    for at in (0..whole).step_by(V::LANES) {
        // SAFETY: `at + LANES` is within the halves.
        unsafe {
            let from = x.as_ptr().add(2 * at);
            let (first, second) = V::load(from, V::LANES).unzip(V::load(from.add(V::LANES), V::LANES));
            first.store(even.as_mut_ptr().add(at), V::LANES);
            second.store(odd.as_mut_ptr().add(at), V::LANES);
        }
    }
    for i in whole..even.len() {
        (even[i], odd[i]) = (x[2 * i], x[2 * i + 1]);
    }
}

#[inline(always)]
pub(crate) unsafe fn zip<V: Shuffle>(even: &[V::T], odd: &[V::T], odd_factor: V::T, x: &mut [V::T]) {
    assert!(x.len() == 2 * even.len() && even.len() == odd.len());
    let whole = even.len() / V::LANES * V::LANES;
    for at in (0..whole).step_by(V::LANES) {
        // SAFETY: `at + LANES` is within the halves.
        unsafe {
            let odd = V::load(odd.as_ptr().add(at), V::LANES) * V::splat(odd_factor);
            let (first, second) = V::load(even.as_ptr().add(at), V::LANES).zip(odd);
            first.store(x.as_mut_ptr().add(2 * at), V::LANES);
            second.store(x.as_mut_ptr().add(2 * at + V::LANES), V::LANES);
        }
    }
    for i in whole..even.len() {
        (x[2 * i], x[2 * i + 1]) = (even[i], odd[i] * odd_factor);
    }
}

/// Zipping the first half of a square's registers with the second turns the bits of an entry's place by one.
#[inline(always)]
fn zip_halves<V: Shuffle>(square: [V; 16]) -> [V; 16] {
    let mut zipped = square;
    for i in 0..V::LANES / 2 {
        (zipped[2 * i], zipped[2 * i + 1]) = square[i].zip(square[i + V::LANES / 2]);
    }
    zipped
}

#[inline(always)]
pub(crate) unsafe fn transpose<V: Shuffle>(from: MatRef<V::T>, to: MatMut<V::T>) {
    assert_eq!((from.rows(), from.cols()), (to.cols(), to.rows()));
    // SAFETY: the `rows` by `cols` block at (i, j) lies in `from`, and its mirror image in `to`.
    unsafe {
        vectors!(V, from.rows(), |i, rows| vectors!(V, from.cols(), |j, cols| {
            let mut square = [V::zero(); 16];
            for k in 0..V::LANES {
                if k < cols {
                    square[k] = V::load(from.at(i, j + k), rows);
                }
            }
            square = zip_halves(zip_halves(square));
            if V::LANES >= 8 {
                square = zip_halves(square);
            }
            if V::LANES == 16 {
                square = zip_halves(square);
            }
            for k in 0..V::LANES {
                if k < rows {
                    square[k].store(to.at(j, i + k), cols);
                }
            }
        }));
    }
}
