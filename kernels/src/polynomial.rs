//! Loops over many polynomials at once. Each row of the matrix is one, lowest power first.

use crate::simd::{Vector, vectors};
use crate::{Element, MatMut, MatRef};

#[inline(always)]
pub(crate) unsafe fn sum_columns<V: Vector>(z: MatRef<V::T>, values: &mut [V::T], slopes: &mut [V::T]) {
    assert!(z.cols() > 0 && values.len() == z.rows() && slopes.len() == z.rows());
    // SAFETY: `at + count` is within the columns and both slices.
    unsafe {
        vectors!(V, z.rows(), |at, count| {
            let (mut value, mut slope) = (V::load(z.at(at, z.cols() - 1), count), V::zero());
            for j in (0..z.cols() - 1).rev() {
                slope = slope + value;
                value = value + V::load(z.at(at, j), count);
            }
            value.store(values.as_mut_ptr().add(at), count);
            slope.store(slopes.as_mut_ptr().add(at), count)
        });
    }
}

#[inline(always)]
pub(crate) unsafe fn shift_and_correct<V: Vector>(z: MatMut<V::T>, update: &[f64], weights: &[V::T]) {
    assert!(update.len() == z.cols() && weights.len() == z.rows());
    macro_rules! by_length {
        ($($length:literal)*) => {
            match z.cols() {
                $($length => shift::<V, $length>(&z, update, weights),)*
                _ => panic!("polynomials of degree 1 to 12 only"),
            }
        };
    }
    // SAFETY: the shapes agree.
    unsafe { by_length!(2 3 4 5 6 7 8 9 10 11 12 13) }
}

/// Repeated synthetic division, in registers.
#[inline(always)]
unsafe fn shift<V: Vector, const N: usize>(z: &MatMut<V::T>, update: &[f64], weights: &[V::T]) {
    // SAFETY: z has N columns, and `at + count` is within them and the weights.
    unsafe {
        vectors!(V, z.rows(), |at, count| {
            let weight = V::load(weights.as_ptr().add(at), count);
            let mut p = [V::zero(); N];
            for j in 0..N {
                p[j] = V::load(z.at(at, j), count);
            }
            for done in 0..N {
                for j in (done..N - 1).rev() {
                    p[j] = p[j] + p[j + 1];
                }
                weight.mul_add(V::splat(V::T::of(update[done])), p[done]).store(z.at(at, done), count);
            }
        });
    }
}
