//! `lu` for orders up to 4, fully unrolled. At this size a vector kernel costs more to reach than it saves.

use super::field::Field;
use crate::base::{Int, MatMut, MatRef, Real};
use kernels::PivotBounds;
use std::array::from_fn;

/// Evaluates the call with N set to the order, if that is at most 4, and `otherwise` if not.
macro_rules! by_order {
    ($order:expr, $function:ident $args:tt, $otherwise:expr) => {
        match $order {
            1 => $crate::linear::tiny_lu::$function::<T, Self, 1> $args,
            2 => $crate::linear::tiny_lu::$function::<T, Self, 2> $args,
            3 => $crate::linear::tiny_lu::$function::<T, Self, 3> $args,
            4 => $crate::linear::tiny_lu::$function::<T, Self, 4> $args,
            _ => $otherwise,
        }
    };
}

pub(super) use by_order;

struct Elimination<T, X, const N: usize> {
    rows: [[X; N]; N],
    scale: [T; N],
    swaps: [Int; N],
    bounds: PivotBounds<T>,
}

impl<T: Real, X: Field<Real = T>, const N: usize> Elimination<T, X, N> {
    /// Every subscript is a constant once the loops are unrolled, so the matrix stays in registers.
    #[inline(always)]
    fn step<const K: usize>(&mut self) {
        if K >= N {
            return;
        }
        let Self { rows, scale, swaps, bounds } = self;
        let (mut best, mut ratio) = (K, rows[K][K].size() / scale[K]);
        for i in K + 1..N {
            let candidate = rows[i][K].size() / scale[i];
            (best, ratio) = (std::hint::select_unpredictable(candidate > ratio, i, best), ratio.larger(candidate));
        }
        for i in K + 1..N {
            if i == best {
                (rows[K], rows[i], scale[K], scale[i]) = (rows[i], rows[K], scale[i], scale[K]);
            }
        }
        swaps[K] = best as Int + 1;
        // The size of a complex pivot overlooks a NaN in its second part.
        bounds.note_pivot(if X::PARTS == 1 || rows[K][K].has_finite_parts() { ratio } else { T::nan() });
        let by_pivot = rows[K][K].division();
        for j in K + 1..N {
            let upper = by_pivot(rows[K][j]);
            rows[K][j] = upper;
            // A part of a product is at most the size of one factor times this for the other.
            bounds.note_upper(T::count(X::PARTS) * upper.size());
            for i in K + 1..N {
                rows[i][j] -= rows[i][K] * upper;
            }
        }
    }
}

/// Writes nothing and returns `None` if the matrix is not finite or a pivot is zero or nearly so.
#[inline(never)]
pub fn factor<T: Real, X: Field<Real = T>, const N: usize>(
    mut a: MatMut<X>,
    scales: &mut [X],
    list: &mut [Int],
) -> Option<PivotBounds<T>> {
    assert!(a.rows() == N && a.cols() == N && scales.len() == N && list.len() == N);
    let rows: [[X; N]; N] = from_fn(|i| from_fn(|j| a[(i, j)]));
    let scale = from_fn(|i| rows[i][1..].iter().fold(rows[i][0].size(), |largest, x| largest.larger(x.size())));
    let mut elimination = Elimination { rows, scale, swaps: [0; N], bounds: PivotBounds::before_any_pivot() };
    elimination.step::<0>();
    elimination.step::<1>();
    elimination.step::<2>();
    elimination.step::<3>();
    let Elimination { rows, scale, swaps, bounds } = elimination;
    // Any NaN or infinity ends up in a pivot or its scale.
    if !(bounds.least_ratio >= T::min_positive_value() && bounds.ratio_sum.is_finite()) {
        return None;
    }
    for j in 0..N {
        for i in 0..N {
            a[(i, j)] = rows[i][j];
        }
    }
    X::parts_mut(scales).iter_mut().enumerate().for_each(|(at, part)| *part = scale[at / X::PARTS]);
    list.copy_from_slice(&swaps);
    Some(bounds)
}

#[inline]
pub fn solve_lower<T: Real, X: Field<Real = T>, const N: usize>(l: MatRef<X>, b: &mut [X]) {
    assert!(l.rows() == N && l.cols() == N && b.len() == N);
    for i in 0..N {
        b[i] = l[(i, i)].division()((0..i).fold(b[i], |rest, j| rest - l[(i, j)] * b[j]));
    }
}

#[inline]
pub fn solve_unit_upper<T: Real, X: Field<Real = T>, const N: usize>(u: MatRef<X>, b: &mut [X]) {
    assert!(u.rows() == N && u.cols() == N && b.len() == N);
    for i in (0..N).rev() {
        b[i] = (i + 1..N).rev().fold(b[i], |rest, j| rest - u[(i, j)] * b[j]);
    }
}
