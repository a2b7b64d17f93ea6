//! Crout's elimination with scaled partial pivoting, for small matrices and for the panels of large ones.
//! U gets the unit diagonal.

use crate::pivots::{PivotBounds, PivotSearch, best_candidate, divisor, leading_row, weights_of};
use crate::simd::{Tile, Vector, vectors};
use crate::small::{RowOrder, SMALL_ORDER, Square, by_height, without_row};
use crate::{Element, Int, MatMut};
use num_traits::Float;

/// The most columns that `factor_panel` takes.
pub const PANEL_WIDTH: usize = 8;

#[inline(always)]
pub(crate) unsafe fn factor_small<V: Vector>(
    a: MatMut<V::T>,
    scales: &mut [V::T],
    interchanges: &mut [Int],
) -> Option<PivotBounds<V::T>> {
    let n = a.rows();
    assert!(a.cols() == n && scales.len() == n && interchanges.len() == n);
    let mut columns = Square::new();
    // SAFETY: a column of `a` ends in the last register of the vector chosen, which fits a column of the buffer.
    unsafe { by_height!(n, SMALL_ORDER, factor_in_registers(a, columns.start(), scales, interchanges)) }
}

/// Elimination on a copy whose every column is one vector. Rows are never moved: a row that has served as
/// pivot loses its weight in the search, and the rows are put in order as L is copied back.
#[inline(always)]
unsafe fn factor_in_registers<V: Vector>(
    a: MatMut<V::T>,
    columns: *mut V::T,
    scales: &mut [V::T],
    interchanges: &mut [Int],
) -> Option<PivotBounds<V::T>> {
    let (n, real) = (a.rows(), V::T::of);
    // SAFETY: n <= V::LANES <= SMALL_ORDER. Columns of the copy are written before they are read, and
    // `order` keeps 0..n among themselves.
    unsafe {
        let column = |j: usize| columns.add(j * V::LANES);
        let (mut largest, mut poison) = (V::zero(), V::zero());
        for j in 0..n {
            let x = V::load(a.at(0, j), n);
            x.store(column(j), V::LANES);
            largest = largest.max(x.abs());
            poison = x.mul_add(V::zero(), poison);
        }
        let mut weights = weights_of(largest + poison, n)?;
        let (mut scale_of, mut order) = ([real(0.0); SMALL_ORDER], RowOrder::new());
        largest.store(scale_of.as_mut_ptr(), V::LANES);

        let (mut bounds, mut earlier) = (PivotBounds::before_any_pivot(), (0, real(1.0)));
        let (mut lower, mut quotients) = (V::load(column(0), V::LANES), [real(0.0); SMALL_ORDER]);
        for k in 0..n {
            // One search waits for the last, so the next column is divided by every candidate while this one runs.
            let next = V::load(column((k + 1).min(n - 1)), V::LANES);
            (next / lower).store(quotients.as_mut_ptr(), V::LANES);
            let (mut row, is_certain) = leading_row(lower.abs() * weights, 1);
            if !is_certain {
                let rows = (k..n).map(|place| order.row_at(place));
                row = order.row_at(k + best_candidate(rows.map(|row| (*column(k).add(row), scale_of[row]))));
                quotients[row] = *column((k + 1).min(n - 1)).add(row) / divisor(*column(k).add(row));
            }
            let (pivot, first_upper) = (*column(k).add(row), *quotients.get_unchecked(row));
            let next = lower.neg_mul_add(V::splat(first_upper), next);
            if k + 1 < n {
                next.store(column(k + 1), V::LANES);
                *a.at(k, k + 1) = first_upper;
                bounds.note_upper(first_upper);
            }
            // Stores set the pace, so an even step updates only the column that the odd one searches next.
            if k % 2 == 1 {
                for j in k + 2..n {
                    let first = *column(j).add(earlier.0) / earlier.1;
                    let second = V::less_product(*column(j).add(row), *column(k - 1).add(row), first) / divisor(pivot);
                    take_columns::<V, 2>(column(j), column(k - 1), [first, second], a.at(k - 1, j), &mut bounds);
                }
            } else if k + 2 < n {
                earlier = (row, divisor(pivot));
                let upper = *column(k + 2).add(row) / earlier.1;
                take_columns::<V, 1>(column(k + 2), column(k), [upper], a.at(k, k + 2), &mut bounds);
            }
            lower = next;

            weights = without_row(weights, row, 1);
            interchanges[k] = order.bring(row, k);
            scales[k] = *scale_of.get_unchecked(row);
            for j in 0..k + 1 {
                *a.at(k, j) = *column(j).add(row);
            }
            bounds.note_pivot(pivot.abs() / scales[k]);
        }
        Some(bounds)
    }
}

/// Takes multiples of N columns of L from a later column of the copy, and stores those entries of U.
#[inline(always)]
unsafe fn take_columns<V: Vector, const N: usize>(
    column: *mut V::T,
    lower: *mut V::T,
    upper: [V::T; N],
    home: *mut V::T,
    bounds: &mut PivotBounds<V::T>,
) {
    // SAFETY: the columns are whole vectors, and `home` has N entries.
    unsafe {
        let mut x = V::load(column, V::LANES);
        for i in 0..N {
            x = V::load(lower.add(i * V::LANES), V::LANES).neg_mul_add(V::splat(upper[i]), x);
        }
        x.store(column, V::LANES);
        home.cast::<[V::T; N]>().write(upper);
    }
    upper.iter().for_each(|&upper| bounds.note_upper(upper));
}

/// Each column is finished, and searched for its pivot, in one pass.
#[inline(always)]
pub(crate) unsafe fn factor_panel<V: Vector>(a: MatMut<V::T>, scales: &mut [V::T], interchanges: &mut [Int]) {
    let (m, n) = (a.rows(), a.cols());
    assert!(n <= PANEL_WIDTH && n <= m && scales.len() == m && interchanges.len() == n);
    // SAFETY: rows stay below m and columns below n; the pivot's row is checked by the swap of the scales.
    unsafe {
        for k in 0..n {
            let mut search = PivotSearch::<V>::new();
            vectors!(V, m - k, |at, count| {
                let mut x = V::load(a.at(k + at, k), count);
                for j in 0..k {
                    x = V::load(a.at(k + at, j), count).neg_mul_add(V::splat(*a.at(j, k)), x);
                }
                x.store(a.at(k + at, k), count);
                search.note(x, V::load(scales.as_ptr().add(k + at), count), at)
            });
            let row = k + search.winner(&a.col(k)[k..], &scales[k..]);
            scales.swap(k, row);
            interchanges[k] = row as Int + 1;
            for j in 0..n {
                std::ptr::swap(a.at(k, j), a.at(row, j));
            }
            let by = divisor(*a.at(k, k));
            for j in k + 1..n {
                let mut upper = *a.at(k, j);
                for i in 0..k {
                    upper = V::less_product(upper, *a.at(k, i), *a.at(i, j));
                }
                *a.at(k, j) = upper / by;
            }
        }
    }
}
