//! Crout's elimination for small complex matrices and panels, and its substitutions. The size of an entry is
//! that of its larger part, so the pivot search is the real one over twice as many rows.

use crate::complex::{Divisor, less_columns, parts, subtract_complex_product};
use crate::pivots::{PivotBounds, PivotSearch, best_candidate, leading_row, weights_of};
use crate::simd::{Tile, Vector, vectors};
use crate::small::{RowOrder, SMALL_ORDER, Square, by_height, without_row, worthwhile};
use crate::{Element, Int, MatMut, MatRef, PANEL_WIDTH};
use num_complex::Complex;
use num_traits::{Float, Zero};

/// Unknowns found together.
const GROUP: usize = 4;

/// c - a b.
#[inline(always)]
fn less_product<V: Vector>(c: Complex<V::T>, a: Complex<V::T>, b: Complex<V::T>) -> Complex<V::T> {
    Complex::new(
        V::less_product(V::less_product(c.re, a.re, b.re), -a.im, b.im),
        V::less_product(V::less_product(c.im, a.im, b.re), a.re, b.im),
    )
}

#[inline(always)]
pub(crate) unsafe fn factor_small_complex<V: Vector>(
    a: MatMut<Complex<V::T>>,
    scales: &mut [Complex<V::T>],
    interchanges: &mut [Int],
) -> Option<PivotBounds<V::T>> {
    let (n, mut columns) = (a.rows(), Square::new());
    assert!(a.cols() == n && scales.len() == n && interchanges.len() == n);
    // SAFETY: a column of `a` ends in the last register of the vector chosen, which fits a column of the buffer.
    unsafe {
        by_height!(
            2 * n,
            worthwhile::<V>(2 * SMALL_ORDER),
            factor_in_registers(a, columns.start(), scales, interchanges)
        )
    }
}

/// As for a real matrix, on a copy whose every column is one vector and whose rows are never moved.
#[inline(always)]
unsafe fn factor_in_registers<V: Vector>(
    a: MatMut<Complex<V::T>>,
    columns: *mut Complex<V::T>,
    scales: &mut [Complex<V::T>],
    interchanges: &mut [Int],
) -> Option<PivotBounds<V::T>> {
    let (n, size) = (a.rows(), |z: Complex<V::T>| z.re.abs().larger(z.im.abs()));
    // SAFETY: 2 n <= V::LANES <= 2 SMALL_ORDER. Columns of the copy are written before they are read, and `order` keeps
    // 0..n among themselves.
    unsafe {
        let column = |j: usize| columns.add(j * V::LANES / 2);
        let (mut largest, mut poison) = (V::zero(), V::zero());
        for j in 0..n {
            let x = V::load(a.at(0, j).cast(), 2 * n);
            x.store(column(j).cast(), V::LANES);
            (largest, poison) = (largest.max(x.abs()), x.mul_add(V::zero(), poison));
        }
        largest = largest.max(largest.swap_pairs());
        let mut weights = weights_of(largest + poison, 2 * n)?;
        let (mut scale_of, mut order) = ([Complex::<V::T>::zero(); SMALL_ORDER], RowOrder::new());
        largest.store(scale_of.as_mut_ptr().cast(), V::LANES);

        let (mut bounds, mut earlier) = (PivotBounds::before_any_pivot(), (0, Divisor::new(Complex::zero())));
        for k in 0..n {
            let (mut row, is_certain) = leading_row(V::load(column(k).cast(), V::LANES).abs() * weights, 2);
            if !is_certain {
                let rows = (k..n).map(|place| order.row_at(place));
                row = order.row_at(k + best_candidate(rows.map(|row| (size(*column(k).add(row)), scale_of[row].re))));
            }
            let pivot = *column(k).add(row);
            let divisor = Divisor::new(pivot);
            // Stores set the pace, so an even step updates only the next column and leaves the rest to the odd one.
            if k % 2 == 1 {
                for j in k + 1..n {
                    let first = earlier.1.divide(*column(j).add(earlier.0));
                    let second = divisor.divide(less_product::<V>(*column(j).add(row), *column(k - 1).add(row), first));
                    take_columns::<V, 2>(column(j), column(k - 1), [first, second], a.at(k - 1, j), &mut bounds);
                }
            } else if k + 1 < n {
                let upper = divisor.divide(*column(k + 1).add(row));
                take_columns::<V, 1>(column(k + 1), column(k), [upper], a.at(k, k + 1), &mut bounds);
                earlier = (row, divisor);
            }
            weights = without_row(weights, row, 2);
            (interchanges[k], scales[k]) = (order.bring(row, k), scale_of[row]);
            for j in 0..k + 1 {
                *a.at(k, j) = *column(j).add(row);
            }
            bounds.note_pivot(size(pivot) / scales[k].re + V::T::zero() * pivot.im);
        }
        Some(bounds)
    }
}

/// Takes multiples of N columns of L from a later column of the copy, and stores those entries of U.
#[inline(always)]
unsafe fn take_columns<V: Vector, const N: usize>(
    column: *mut Complex<V::T>,
    lower: *mut Complex<V::T>,
    upper: [Complex<V::T>; N],
    home: *mut Complex<V::T>,
    bounds: &mut PivotBounds<V::T>,
) {
    // SAFETY: the columns are whole vectors, and `home` has N entries.
    unsafe {
        // A register at a time, since the sums of a whole column would not fit.
        let (column, lower, lanes) = (column.cast::<V::T>(), lower.cast::<V::T>(), V::Register::LANES);
        for at in (0..V::LANES).step_by(lanes) {
            let x = V::Register::load(column.add(at), lanes);
            less_columns(x, lanes, (lower.add(at), V::LANES), &upper).store(column.add(at), lanes);
        }
        home.cast::<[Complex<V::T>; N]>().write(upper);
    }
    // A part of a product is at most the size of one factor times this sum for the other.
    upper.iter().for_each(|upper| bounds.note_upper(upper.re.abs() + upper.im.abs()));
}

#[inline(always)]
pub(crate) unsafe fn factor_complex_panel<V: Vector>(
    a: MatMut<Complex<V::T>>,
    scales: &mut [Complex<V::T>],
    interchanges: &mut [Int],
) {
    let (m, n) = (a.rows(), a.cols());
    assert!(n <= PANEL_WIDTH && n <= m && scales.len() == m && interchanges.len() == n);
    // SAFETY: rows stay below m and columns below n; the pivot's row is checked by the swap of the scales.
    unsafe {
        for k in 0..n {
            let mut search = PivotSearch::<V>::new();
            let upper = std::slice::from_raw_parts(a.at(0, k), k);
            vectors!(V, 2 * (m - k), |at, count| {
                let to = a.at(k, k).cast::<V::T>().add(at);
                let earlier = (a.at(k, 0).cast::<V::T>().add(at).cast_const(), 2 * a.stride());
                let x = less_columns(V::load(to, count), count, earlier, upper);
                x.store(to, count);
                search.note(x, V::load(scales.as_ptr().add(k).cast::<V::T>().add(at), count), at)
            });
            let row = k + search.winner(parts(&a.col(k)[k..]), parts(&scales[k..])) / 2;
            scales.swap(k, row);
            interchanges[k] = row as Int + 1;
            let pivot = Divisor::new(*a.at(row, k));
            for j in 0..k + 1 {
                std::ptr::swap(a.at(k, j), a.at(row, j));
            }
            for j in k + 1..n {
                let mut upper = a.at(row, j).replace(*a.at(k, j));
                for i in 0..k {
                    upper = less_product::<V>(upper, *a.at(k, i), *a.at(i, j));
                }
                *a.at(k, j) = pivot.divide(upper);
            }
        }
    }
}

#[inline(always)]
pub(crate) unsafe fn solve_complex_lower<V: Vector>(l: MatRef<Complex<V::T>>, b: &mut [Complex<V::T>]) {
    let n = b.len();
    assert!(l.rows() == n && l.cols() == n);
    for k in (0..n).step_by(GROUP) {
        let end = n.min(k + GROUP);
        let (known, rest) = b.split_at_mut(end);
        // SAFETY: rows and columns stay below n.
        unsafe {
            for i in k..end {
                let mut x = known[i];
                for j in k..i {
                    x = less_product::<V>(x, *l.at(i, j), known[j]);
                }
                known[i] = Divisor::new(*l.at(i, i)).divide(x);
            }
            subtract_complex_product::<V>(rest, l.block(end.., k..end), &known[k..]);
        }
    }
}

#[inline(always)]
pub(crate) unsafe fn solve_complex_unit_upper<V: Vector>(u: MatRef<Complex<V::T>>, b: &mut [Complex<V::T>]) {
    let n = b.len();
    assert!(u.rows() == n && u.cols() == n);
    for k in (0..n).step_by(GROUP).rev() {
        let end = n.min(k + GROUP);
        let (rest, known) = b[..end].split_at_mut(k);
        // SAFETY: rows and columns stay below n.
        unsafe {
            for i in (0..known.len()).rev() {
                let mut x = known[i];
                for j in (i + 1..known.len()).rev() {
                    x = less_product::<V>(x, *u.at(k + i, k + j), known[j]);
                }
                known[i] = x;
            }
            subtract_complex_product::<V>(rest, u.block(..k, k..end), known);
        }
    }
}

/// The lanes run along the rows of B, which are gathered a few columns at a time.
#[inline(always)]
pub(crate) unsafe fn solve_complex_lower_panel<V: Vector>(l: MatRef<Complex<V::T>>, b: MatMut<Complex<V::T>>) {
    const N: usize = PANEL_WIDTH;
    const COLUMNS: usize = 16;
    assert!(l.rows() == N && l.cols() == N && b.rows() == N);
    let pivots: [_; N] = std::array::from_fn(|i| Divisor::new(l[(i, i)]));
    let mut rows = [[Complex::new(V::T::of(0.0), V::T::of(0.0)); COLUMNS]; N];
    for first in (0..b.cols()).step_by(COLUMNS) {
        let cols = COLUMNS.min(b.cols() - first);
        // SAFETY: the columns lie within B, and a row of the buffer is a whole number of pairs of registers.
        unsafe {
            for j in 0..cols {
                for i in 0..N {
                    rows[i][j] = *b.at(i, first + j);
                }
            }
            let buffer = rows.as_mut_ptr().cast::<V::T>();
            for i in 0..N {
                let (lower, lanes): ([_; N], _) = (std::array::from_fn(|j| *l.at(i, j)), 2 * V::LANES);
                for at in (0..2 * cols).step_by(lanes) {
                    let to = buffer.add(2 * COLUMNS * i + at);
                    let x = Tile::<V, 2>::load(to, lanes);
                    let x = less_columns(x, lanes, (buffer.add(at), 2 * COLUMNS), &lower[..i]);
                    pivots[i].divide_lanes(x).store(to, lanes);
                }
            }
            for j in 0..cols {
                for i in 0..N {
                    *b.at(i, first + j) = rows[i][j];
                }
            }
        }
    }
}
