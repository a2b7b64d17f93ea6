//! Triangular solves with Crout's factors.

use crate::simd::{Shuffle, Vector, vectors};
use crate::{Element, MatMut, MatRef, PANEL_WIDTH};
use num_traits::Float;

/// Unknowns found together, so that the rest of the right-hand side is updated once for all of them.
const GROUP: usize = 4;

#[inline(always)]
pub(crate) unsafe fn solve_lower<V: Vector>(l: MatRef<V::T>, b: &mut [V::T]) {
    let n = b.len();
    assert!(l.rows() == n && l.cols() == n);
    // SAFETY: each group lies within 0..n.
    unsafe {
        let odd = n % GROUP;
        for k in (0..n - odd).step_by(GROUP) {
            let x = forward::<V, GROUP>(l, b, k);
            subtract_columns::<V, GROUP>(b, l, k + GROUP..n, k, x);
        }
        match odd {
            1 => _ = forward::<V, 1>(l, b, n - 1),
            2 => _ = forward::<V, 2>(l, b, n - 2),
            3 => _ = forward::<V, 3>(l, b, n - 3),
            _ => {}
        }
    }
}

#[inline(always)]
pub(crate) unsafe fn solve_unit_upper<V: Vector>(u: MatRef<V::T>, b: &mut [V::T]) {
    let n = b.len();
    assert!(u.rows() == n && u.cols() == n);
    // SAFETY: each group lies within 0..n.
    unsafe {
        let odd = n % GROUP;
        for k in (odd..n).step_by(GROUP).rev() {
            let x = backward::<V, GROUP>(u, b, k);
            subtract_columns::<V, GROUP>(b, u, 0..k, k, x);
        }
        match odd {
            2 => _ = backward::<V, 2>(u, b, 0),
            3 => _ = backward::<V, 3>(u, b, 0),
            _ => {}
        }
    }
}

/// Solves with the lower triangle at rows and columns `k..k + N`.
#[inline(always)]
unsafe fn forward<V: Vector, const N: usize>(l: MatRef<V::T>, b: &mut [V::T], k: usize) -> [V::T; N] {
    let mut x = [V::T::of(0.0); N];
    for i in 0..N {
        // SAFETY: the triangle lies within L and b.
        unsafe {
            x[i] = *b.get_unchecked(k + i);
            for j in 0..i {
                x[i] = V::less_product(x[i], *l.at(k + i, k + j), x[j]);
            }
            x[i] /= *l.at(k + i, k + i);
            *b.get_unchecked_mut(k + i) = x[i];
        }
    }
    x
}

/// Solves with the unit upper triangle at rows and columns `k..k + N`.
#[inline(always)]
unsafe fn backward<V: Vector, const N: usize>(u: MatRef<V::T>, b: &mut [V::T], k: usize) -> [V::T; N] {
    let mut x = [V::T::of(0.0); N];
    for i in (0..N).rev() {
        // SAFETY: the triangle lies within U and b.
        unsafe {
            x[i] = *b.get_unchecked(k + i);
            for j in (i + 1..N).rev() {
                x[i] = V::less_product(x[i], *u.at(k + i, k + j), x[j]);
            }
            *b.get_unchecked_mut(k + i) = x[i];
        }
    }
    x
}

/// b(rows) -= A(rows, k..k + N) x.
#[inline(always)]
unsafe fn subtract_columns<V: Vector, const N: usize>(
    b: &mut [V::T],
    a: MatRef<V::T>,
    rows: std::ops::Range<usize>,
    k: usize,
    x: [V::T; N],
) {
    // SAFETY: the rows and columns lie within A and b.
    unsafe {
        if rows.len() <= 2 * GROUP {
            // A vector load would wait longer for the scalar stores before it than it saves.
            for i in rows {
                let mut rest = *b.get_unchecked(i);
                for j in 0..N {
                    rest = V::less_product(rest, *a.at(i, k + j), x[j]);
                }
                *b.get_unchecked_mut(i) = rest;
            }
            return;
        }
        vectors!(V, rows.len(), |at, count| {
            let to = b.as_mut_ptr().add(rows.start + at);
            let mut rest = V::load(to, count);
            for j in 0..N {
                rest = V::load(a.at(rows.start + at, k + j), count).neg_mul_add(V::splat(x[j]), rest);
            }
            rest.store(to, count)
        });
    }
}

/// The lanes run along the rows of B.
#[inline(always)]
pub(crate) unsafe fn solve_lower_panel<V: Shuffle>(l: MatRef<V::T>, b: MatMut<V::T>) {
    const N: usize = PANEL_WIDTH;
    assert!(l.rows() == N && l.cols() == N && b.rows() == N);
    let triangle: [[V::T; N]; N] = std::array::from_fn(|j| std::array::from_fn(|i| l[(i, j)]));
    let pivots: [V::T; N] = std::array::from_fn(|i| crate::pivots::divisor(triangle[i][i]));
    let reciprocals = pivots.map(V::T::recip);
    let multiply = reciprocals.iter().all(|r| r.is_normal());
    let height = N.min(V::LANES);
    // SAFETY: the rows stay below N, and the columns within B.
    unsafe {
        vectors!(V, b.cols(), |left, count| {
            let mut x = [V::zero(); N];
            for top in (0..N).step_by(height) {
                let mut block = [V::zero(); 16];
                for j in 0..V::LANES {
                    if j < count {
                        block[j] = V::load(b.at(top, left + j), height);
                    }
                }
                x[top..top + height].copy_from_slice(&V::transposed(block)[..height]);
            }
            for k in 0..N {
                x[k] = if multiply { x[k] * V::splat(reciprocals[k]) } else { x[k] / V::splat(pivots[k]) };
                for i in k + 1..N {
                    x[i] = V::splat(triangle[k][i]).neg_mul_add(x[k], x[i]);
                }
            }
            for top in (0..N).step_by(height) {
                let mut block = [V::zero(); 16];
                block[..height].copy_from_slice(&x[top..top + height]);
                let block = V::transposed(block);
                for j in 0..V::LANES {
                    if j < count {
                        block[j].store(b.at(top, left + j), height);
                    }
                }
            }
        });
    }
}
