//! The inner loop of the reduction of a symmetric or Hermitian matrix to tridiagonal form. A complex matrix or vector
//! is a pair of real ones, so P, the number of parts, is 1 or 2.

use crate::MatMut;
use crate::simd::{Vector, vectors};

/// The matrix is stored above its diagonal, and in whole within diagonal blocks of this order.
pub const DIAGONAL_BLOCK: usize = 16;
/// Its order must be a multiple of this.
pub const ORDER_STEP: usize = 4;

#[inline(always)]
pub(crate) unsafe fn update_symmetric<V: Vector>(a: [MatMut<V::T>; 1], vectors: [MatMut<V::T>; 1]) {
    // SAFETY: as for the caller.
    unsafe { update::<V, 1, 4>(a, vectors) }
}

#[inline(always)]
pub(crate) unsafe fn update_hermitian<V: Vector>(a: [MatMut<V::T>; 2], vectors: [MatMut<V::T>; 2]) {
    // SAFETY: as for the caller.
    unsafe { update::<V, 2, 2>(a, vectors) }
}

/// sum + x y, with y conjugated if `CONJUGATE`.
#[inline(always)]
fn add_product<V: Vector, const P: usize, const CONJUGATE: bool>(mut sum: [V; P], x: [V; P], y: [V; P]) -> [V; P] {
    sum[0] = x[0].mul_add(y[0], sum[0]);
    if P == 2 {
        let im = P - 1;
        sum[0] = if CONJUGATE { x[im].mul_add(y[im], sum[0]) } else { x[im].neg_mul_add(y[im], sum[0]) };
        sum[im] = x[im].mul_add(y[0], sum[im]);
        sum[im] = if CONJUGATE { x[0].neg_mul_add(y[im], sum[im]) } else { x[0].mul_add(y[im], sum[im]) };
    }
    sum
}

/// x conj(y) without fused operations, so that exchanging x and y gives exactly the conjugate.
#[inline(always)]
fn symmetric_product<V: Vector, const P: usize>(mut x: [V; P], y: [V; P]) -> [V; P] {
    let im = P - 1;
    if P == 2 {
        (x[0], x[im]) = (x[0] * y[0] + x[im] * y[im], x[im] * y[0] - x[0] * y[im]);
    } else {
        x[0] = x[0] * y[0];
    }
    x
}

/// One pass over the matrix, G columns at a time.
#[inline(always)]
unsafe fn update<V: Vector, const P: usize, const G: usize>(a: [MatMut<V::T>; P], mut vectors: [MatMut<V::T>; P]) {
    let (n, cols) = (a[0].rows(), a[0].cols());
    assert!(n.is_multiple_of(ORDER_STEP) && a.iter().all(|a| a.rows() == n && a.cols() == cols));
    assert!(cols.is_multiple_of(ORDER_STEP) && cols <= n);
    for part in &mut vectors {
        assert!(part.rows() == n && part.cols() == 4);
        part.col_mut(3).fill(num_traits::zero());
    }
    macro_rules! parts {
        (|$p:ident| $value:expr) => {{
            let mut parts = [V::zero(); P];
            for $p in 0..P {
                parts[$p] = $value;
            }
            parts
        }};
    }
    // SAFETY: rows and columns stay below n, which G divides.
    unsafe {
        for left in (0..cols).step_by(G) {
            let first = n - cols + left;
            let zeros = [[V::zero(); P]; G];
            let (mut u_here, mut w_here, mut v_here, mut sums) = (zeros, zeros, zeros, zeros);
            for c in 0..G {
                u_here[c] = parts!(|p| V::splat(*vectors[p].at(first + c, 0)));
                w_here[c] = parts!(|p| V::splat(*vectors[p].at(first + c, 1)));
                v_here[c] = parts!(|p| V::splat(*vectors[p].at(first + c, 2)));
            }
            let above = first / DIAGONAL_BLOCK * DIAGONAL_BLOCK;
            for at in (0..above).step_by(V::LANES) {
                macro_rules! column {
                    ($of:ident, $j:expr) => {
                        parts!(|p| V::load($of[p].at(at, $j), V::LANES))
                    };
                }
                let (u, w, v, mut y) =
                    (column!(vectors, 0), column!(vectors, 1), column!(vectors, 2), column!(vectors, 3));
                for c in 0..G {
                    let entry = add_product::<V, P, true>(column!(a, left + c), u, w_here[c]);
                    let entry = add_product::<V, P, true>(entry, w, u_here[c]);
                    y = add_product::<V, P, false>(y, entry, v_here[c]);
                    sums[c] = add_product::<V, P, true>(sums[c], v, entry);
                    for p in 0..P {
                        entry[p].store(a[p].at(at, left + c), V::LANES);
                    }
                }
                for p in 0..P {
                    y[p].store(vectors[p].at(at, 3), V::LANES);
                }
            }
            vectors!(V, DIAGONAL_BLOCK.min(n - above), |offset, count| {
                let at = above + offset;
                let u = parts!(|p| V::load(vectors[p].at(at, 0), count));
                let w = parts!(|p| V::load(vectors[p].at(at, 1), count));
                let v = parts!(|p| V::load(vectors[p].at(at, 2), count));
                for c in 0..G {
                    let (one, other) = (symmetric_product(u, w_here[c]), symmetric_product(w, u_here[c]));
                    let entry = parts!(|p| V::load(a[p].at(at, left + c), count) + (one[p] + other[p]));
                    sums[c] = add_product::<V, P, true>(sums[c], v, entry);
                    for p in 0..P {
                        entry[p].store(a[p].at(at, left + c), count);
                    }
                }
            });
            for c in 0..G {
                for p in 0..P {
                    *vectors[p].at(first + c, 3) += sums[c][p].sum_of_lanes();
                }
            }
        }
    }
}
