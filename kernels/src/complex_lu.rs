//! The panels and substitutions of Crout's elimination for complex matrices. The size of an entry is that of its
//! larger part, so the pivot search is the real one over twice as many rows.

use crate::complex::{Divisor, less_columns, parts, subtract_complex_product};
use crate::lu::{PANEL_WIDTH, PivotSearch};
use crate::simd::{Vector, vectors};
use crate::{Element, Int, MatMut, MatRef};
use num_complex::Complex;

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
        // SAFETY: the columns lie within B, and a row of the buffer is a whole number of vectors.
        unsafe {
            for j in 0..cols {
                for i in 0..N {
                    rows[i][j] = *b.at(i, first + j);
                }
            }
            let buffer = rows.as_mut_ptr().cast::<V::T>();
            for i in 0..N {
                let lower: [_; N] = std::array::from_fn(|j| *l.at(i, j));
                for at in (0..2 * cols).step_by(V::LANES) {
                    let to = buffer.add(2 * COLUMNS * i + at);
                    let x = less_columns(V::load(to, V::LANES), V::LANES, (buffer.add(at), 2 * COLUMNS), &lower[..i]);
                    pivots[i].divide_lanes(x).store(to, V::LANES);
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
