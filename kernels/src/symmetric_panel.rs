//! L D transpose(L) for the first columns of a symmetric matrix.

use crate::MatMut;
use crate::simd::{Tile, Vector, strips};
use num_traits::Float;

/// The most columns that `factor_symmetric_panel` takes.
pub const SYMMETRIC_PANEL_WIDTH: usize = 32;

#[inline(always)]
pub(crate) unsafe fn factor_symmetric_panel<V: Vector>(a: MatMut<V::T>, inverses: &mut [V::T]) {
    let (m, n) = (a.rows(), a.cols());
    assert!(n <= SYMMETRIC_PANEL_WIDTH && n <= m && inverses.len() == n);
    // SAFETY: rows stay below m and columns below n.
    unsafe {
        for k in 0..n {
            // Whole vectors are stored, so that the next column need not wait to load them.
            let top = k / V::LANES * V::LANES;
            strips!(V, m - top, |at, count| reduce_strip::<_>(&a, top + at, count, &inverses[..k]));
            inverses[k] = (*a.at(k, k)).recip();
        }
        for k in 0..n {
            for j in 0..k {
                *a.at(j, k) = *a.at(k, j) * inverses[j];
            }
        }
    }
}

/// Takes the finished columns, one for each inverse pivot, from `count` rows of the next.
#[inline(always)]
unsafe fn reduce_strip<V: Vector>(a: &MatMut<V::T>, top: usize, count: usize, inverses: &[V::T]) {
    let k = inverses.len();
    // SAFETY: the rows, row k and the columns up to k lie within A.
    unsafe {
        let mut x = V::load(a.at(top, k), count);
        for (j, &inverse) in inverses.iter().enumerate() {
            x = V::load(a.at(top, j), count).neg_mul_add(V::splat(*a.at(k, j) * inverse), x);
        }
        x.store(a.at(top, k), count);
    }
}
