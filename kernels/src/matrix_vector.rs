//! Loops over one matrix and its row and column vectors.

use crate::simd::{Tile, Vector, strips, vectors};
use crate::{MatMut, MatRef};

/// Columns taken together, so that the vector is read and written once for all of them.
pub(crate) const GROUP: usize = 4;

/// Calls `function::<V, width>(.., j)` on consecutive groups of columns.
macro_rules! column_groups {
    ($cols:expr, $function:ident($($arg:expr),*)) => {{
        let mut j = 0;
        while j + GROUP <= $cols {
            $function::<V, GROUP>($($arg,)* j);
            j += GROUP;
        }
        match $cols - j {
            3 => $function::<V, 3>($($arg,)* j),
            2 => $function::<V, 2>($($arg,)* j),
            1 => $function::<V, 1>($($arg,)* j),
            _ => {}
        }
    }};
}

pub(crate) use column_groups;

#[inline(always)]
pub(crate) unsafe fn add_product<V: Vector>(y: &mut [V::T], alpha: V::T, a: MatRef<V::T>, x: &[V::T]) {
    assert_eq!((a.rows(), a.cols()), (y.len(), x.len()));
    // SAFETY: the shapes agree, and each group lies within the columns.
    unsafe {
        if y.len() <= 3 * V::LANES {
            strips!(V, y.len(), |at, count| add_to_strip::<_>(y.as_mut_ptr().add(at), count, alpha, a, x));
        } else {
            column_groups!(x.len(), add_columns(y, alpha, a, x));
        }
    }
}

/// A short y stays in registers throughout.
#[inline(always)]
unsafe fn add_to_strip<V: Vector>(y: *mut V::T, count: usize, alpha: V::T, a: MatRef<V::T>, x: &[V::T]) {
    // SAFETY: y and the columns have `count` entries.
    unsafe {
        let mut sum = V::zero();
        for (j, &x) in x.iter().enumerate() {
            sum = V::load(a.at(0, j), count).mul_add(V::splat(x), sum);
        }
        sum.mul_add(V::splat(alpha), V::load(y, count)).store(y, count);
    }
}

#[inline(always)]
unsafe fn add_columns<V: Vector, const N: usize>(y: &mut [V::T], alpha: V::T, a: MatRef<V::T>, x: &[V::T], j: usize) {
    // SAFETY: columns `j..j + N` exist and are as long as y.
    unsafe {
        let mut weights = [V::zero(); N];
        for c in 0..N {
            weights[c] = V::splat(alpha * x[j + c]);
        }
        vectors!(V, y.len(), |at, count| {
            let mut sum = V::load(y.as_ptr().add(at), count);
            for c in 0..N {
                sum = V::load(a.at(at, j + c), count).mul_add(weights[c], sum);
            }
            sum.store(y.as_mut_ptr().add(at), count)
        });
    }
}

#[inline(always)]
pub(crate) unsafe fn transposed_product<V: Vector>(y: &mut [V::T], a: MatRef<V::T>, x: &[V::T]) {
    assert_eq!((a.rows(), a.cols()), (x.len(), y.len()));
    // SAFETY: the shapes agree, and each group lies within the columns.
    unsafe { column_groups!(y.len(), dot_columns(y, a, x)) }
}

#[inline(always)]
unsafe fn dot_columns<V: Vector, const N: usize>(y: &mut [V::T], a: MatRef<V::T>, x: &[V::T], j: usize) {
    // SAFETY: columns `j..j + N` exist and are as long as x.
    unsafe {
        let mut sums = [V::zero(); N];
        vectors!(V, x.len(), |at, count| {
            let x = V::load(x.as_ptr().add(at), count);
            for c in 0..N {
                sums[c] = V::load(a.at(at, j + c), count).mul_add(x, sums[c]);
            }
        });
        for c in 0..N {
            y[j + c] = sums[c].sum_of_lanes();
        }
    }
}

#[inline(always)]
pub(crate) unsafe fn add_outer_product<V: Vector>(a: MatMut<V::T>, alpha: V::T, x: &[V::T], y: &[V::T]) {
    assert_eq!((a.rows(), a.cols()), (x.len(), y.len()));
    // SAFETY: the shapes agree, and each group lies within the columns.
    unsafe { column_groups!(y.len(), add_to_columns(&a, alpha, x, y)) }
}

#[inline(always)]
unsafe fn add_to_columns<V: Vector, const N: usize>(a: &MatMut<V::T>, alpha: V::T, x: &[V::T], y: &[V::T], j: usize) {
    // SAFETY: columns `j..j + N` exist and are as long as x.
    unsafe {
        let mut weights = [V::zero(); N];
        for c in 0..N {
            weights[c] = V::splat(alpha * y[j + c]);
        }
        vectors!(V, x.len(), |at, count| {
            let x = V::load(x.as_ptr().add(at), count);
            for c in 0..N {
                let to = a.at(at, j + c);
                x.mul_add(weights[c], V::load(to, count)).store(to, count);
            }
        });
    }
}

#[inline(always)]
pub(crate) unsafe fn row_maxima<V: Vector>(maxima: &mut [V::T], a: MatRef<V::T>) {
    assert_eq!(a.rows(), maxima.len());
    maxima.fill(num_traits::zero());
    // SAFETY: the shapes agree, and each group lies within the columns.
    unsafe { column_groups!(a.cols(), raise_maxima(maxima, a)) }
}

#[inline(always)]
unsafe fn raise_maxima<V: Vector, const N: usize>(maxima: &mut [V::T], a: MatRef<V::T>, j: usize) {
    // SAFETY: columns `j..j + N` exist and are as long as `maxima`.
    unsafe {
        vectors!(V, maxima.len(), |at, count| {
            let mut largest = V::load(maxima.as_ptr().add(at), count);
            for c in 0..N {
                largest = largest.max(V::load(a.at(at, j + c), count).abs());
            }
            largest.store(maxima.as_mut_ptr().add(at), count)
        });
    }
}
