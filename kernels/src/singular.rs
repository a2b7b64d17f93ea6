//! The two inner loops of the singular value decomposition.

use crate::MatMut;
use crate::matrix_vector::{GROUP, column_groups};
use crate::simd::{Tile, Vector, strips, vectors};

/// One step of bidiagonalisation, which reads and writes the matrix once. It makes the update A -= u yᵀ + x vᵀ that
/// the last step left, and forms the products that the next pair of reflectors needs.
pub struct BidiagonalStep<'a, T> {
    pub u: &'a [T],
    pub x: &'a [T],
    /// Returns as tau Aᵀ `reflector`.
    pub y: &'a mut [T],
    /// Returns as row `row` of A - `reflector` yᵀ.
    pub v: &'a mut [T],
    pub reflector: &'a [T],
    pub tau: T,
    pub row: usize,
    /// Gains A times the new v.
    pub product: &'a mut [T],
}

#[inline(always)]
pub(crate) unsafe fn bidiagonal_step<V: Vector>(a: MatMut<V::T>, mut step: BidiagonalStep<V::T>) {
    assert!([step.u.len(), step.x.len(), step.reflector.len(), step.product.len()] == [a.rows(); 4]);
    assert!(step.y.len() == a.cols() && step.v.len() == a.cols() && step.row < a.rows());
    // SAFETY: the shapes agree, and each group lies within the columns.
    unsafe { column_groups!(a.cols(), step_columns(&a, &mut step)) }
}

#[inline(always)]
unsafe fn step_columns<V: Vector, const N: usize>(a: &MatMut<V::T>, step: &mut BidiagonalStep<V::T>, j: usize) {
    let (u, x, reflector) = (step.u.as_ptr(), step.x.as_ptr(), step.reflector.as_ptr());
    let product = step.product.as_mut_ptr();
    // SAFETY: columns `j..j + N` exist and are as long as the vectors.
    unsafe {
        let (mut y, mut v, mut sums) = ([V::zero(); N], [V::zero(); N], [V::zero(); N]);
        for c in 0..N {
            (y[c], v[c]) = (V::splat(step.y[j + c]), V::splat(step.v[j + c]));
        }
        vectors!(V, a.rows(), |at, count| {
            let (u, x) = (V::load(u.add(at), count), V::load(x.add(at), count));
            let reflector = V::load(reflector.add(at), count);
            for c in 0..N {
                let entry = x.neg_mul_add(v[c], u.neg_mul_add(y[c], V::load(a.at(at, j + c), count)));
                entry.store(a.at(at, j + c), count);
                sums[c] = entry.mul_add(reflector, sums[c]);
            }
        });
        for c in 0..N {
            step.y[j + c] = step.tau * sums[c].sum_of_lanes();
            step.v[j + c] = *a.at(step.row, j + c) - step.y[j + c];
            v[c] = V::splat(step.v[j + c]);
        }
        vectors!(V, a.rows(), |at, count| {
            let mut sum = V::load(product.add(at), count);
            for c in 0..N {
                sum = V::load(a.at(at, j + c), count).mul_add(v[c], sum);
            }
            sum.store(product.add(at), count)
        });
    }
}

#[inline(always)]
pub(crate) unsafe fn rotate_in_turn<V: Vector>(a: MatMut<V::T>, rotations: &[[V::T; 2]]) {
    assert_eq!(a.cols(), rotations.len() + 1);
    // SAFETY: the shapes agree.
    unsafe { strips!(V, a.rows(), |at, count| rotate_strip::<_>(a.at(at, 0), a.stride(), count, rotations)) }
}

/// The column that two rotations share stays in registers.
#[inline(always)]
unsafe fn rotate_strip<V: Vector>(mut column: *mut V::T, stride: usize, count: usize, rotations: &[[V::T; 2]]) {
    // SAFETY: there is one more column than there are rotations.
    unsafe {
        let mut x = V::load(column, count);
        for &[c, s] in rotations {
            let (c, s, y) = (V::splat(c), V::splat(s), V::load(column.add(stride), count));
            c.mul_add(x, s * y).store(column, count);
            x = s.neg_mul_add(x, c * y);
            column = column.add(stride);
        }
        x.store(column, count);
    }
}
