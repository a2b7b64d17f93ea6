//! Crout's elimination with scaled partial pivoting, for small matrices and for the panels of large ones.
//! The pivot is the first candidate with the largest |entry| / scale. U gets the unit diagonal.

use crate::simd::{Tile, Vector, lane_numbers, vectors};
use crate::small::{RowOrder, SMALL_ORDER, Square, by_height, without_row};
use crate::{Element, Int, MatMut};
use num_traits::Float;

/// The most columns that `factor_panel` takes.
pub const PANEL_WIDTH: usize = 8;

/// What a factorisation saw, from which its cancellation can be bounded without another look at the factors.
#[derive(Clone, Copy)]
pub struct PivotBounds<T> {
    /// The least |pivot| / scale.
    pub least_ratio: T,
    /// The sum of those ratios; not finite if a pivot is not.
    pub ratio_sum: T,
    /// The largest magnitude in U.
    pub largest_upper: T,
}

impl<T: Element> PivotBounds<T> {
    #[inline(always)]
    pub fn before_any_pivot() -> Self {
        Self { least_ratio: T::infinity(), ratio_sum: T::zero(), largest_upper: T::zero() }
    }

    #[inline(always)]
    pub fn note_pivot(&mut self, ratio: T) {
        self.least_ratio = self.least_ratio.smaller(ratio);
        self.ratio_sum += ratio;
    }

    #[inline(always)]
    pub fn note_upper(&mut self, entry: T) {
        self.largest_upper = self.largest_upper.larger(entry.abs());
    }
}

/// The position of the pivot among candidates (entry, scale), by true division.
#[inline(never)]
pub(crate) fn best_candidate<T: Element>(candidates: impl Iterator<Item = (T, T)> + Clone) -> usize {
    let best_by = |measure: fn(T, T) -> T| {
        candidates.clone().enumerate().fold((0, T::neg_infinity()), |best, (i, (entry, scale))| {
            let size = measure(entry.abs(), scale);
            if size > best.1 { (i, size) } else { best }
        })
    };
    let (position, ratio) = best_by(|entry, scale| entry / scale);
    // Ratios that underflow cannot be told apart, not even from zero.
    if ratio < T::min_positive_value() { best_by(|entry, scale| entry.ln() - scale.ln()).0 } else { position }
}

/// A zero pivot heads a zero column. Dividing by infinity clears its row of U, so the factors stay finite.
#[inline(always)]
pub(crate) fn divisor<T: Element>(pivot: T) -> T {
    if pivot == T::zero() { T::infinity() } else { pivot }
}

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

/// The reciprocals of the row scales in the first `count` lanes, or `None` unless they are all normal numbers.
#[inline(always)]
pub(crate) unsafe fn weights_of<V: Vector>(scales: V, count: usize) -> Option<V> {
    let (tiny, all) = (V::T::min_positive_value(), u64::MAX >> (64 - count));
    // SAFETY: a vector exists, so the processor has its instructions.
    unsafe {
        // NaN fails both comparisons.
        if scales.greater_bits(V::splat(tiny)) & V::splat(tiny.recip()).greater_bits(scales) != all {
            return None;
        }
        Some(scales.select_greater(V::zero(), V::splat(V::T::of(1.0)) / scales, V::zero()))
    }
}

/// The row, of `parts` lanes, with the largest ratio, and whether that is certain: reciprocals blur the ratios by an ulp
/// or two, so close contenders must be settled by division.
#[inline(always)]
pub(crate) unsafe fn leading_row<V: Vector>(ratios: V, parts: usize) -> (usize, bool) {
    let (best, real) = (ratios.max_of_lanes(), V::T::of);
    let threshold = best * (real(1.0) - real(4.0) * V::T::epsilon()) - V::T::min_positive_value();
    // SAFETY: a vector exists, so the processor has its instructions.
    let (beaten, close) = unsafe { (V::splat(best).greater_bits(ratios), ratios.greater_bits(V::splat(threshold))) };
    let row = beaten.trailing_ones() as usize / parts;
    let own = ((1u64 << parts) - 1).wrapping_shl((parts * row) as u32);
    (row, close != 0 && close & !own == 0 && threshold > real(0.0))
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

        let mut bounds = PivotBounds::before_any_pivot();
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
            for j in k + 2..n {
                let upper = *column(j).add(row) / divisor(pivot);
                lower.neg_mul_add(V::splat(upper), V::load(column(j), V::LANES)).store(column(j), V::LANES);
                *a.at(k, j) = upper;
                bounds.note_upper(upper);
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

/// The best candidate so far in each lane.
pub(crate) struct PivotSearch<V> {
    ratios: V,
    offsets: V,
}

impl<V: Vector> PivotSearch<V> {
    #[inline(always)]
    pub unsafe fn new() -> Self {
        // SAFETY: as for the caller.
        unsafe { Self { ratios: V::zero(), offsets: V::zero() } }
    }

    #[inline(always)]
    pub fn note(&mut self, entries: V, scales: V, at: usize) {
        // Lanes past the end give 0 / 0, which never compares greater.
        let ratios = entries.abs() / scales;
        // SAFETY: a vector exists, so the processor has its instructions.
        let offsets = unsafe { lane_numbers::<V>() + V::splat(V::T::of(f64::from(at as u32))) };
        self.offsets = ratios.select_greater(self.ratios, offsets, self.offsets);
        self.ratios = ratios.select_greater(self.ratios, ratios, self.ratios);
    }

    /// The position of the pivot among all that were noted.
    #[inline(always)]
    pub fn winner(self, entries: &[V::T], scales: &[V::T]) -> usize {
        let ratio = self.ratios.max_of_lanes();
        if ratio < V::T::min_positive_value() {
            return best_candidate(entries.iter().copied().zip(scales.iter().copied()));
        }
        // SAFETY: as in `note`.
        let (best, losers, zero) = unsafe { (V::splat(ratio), V::splat(V::T::neg_infinity()), V::zero()) };
        (-best.select_greater(self.ratios, losers, zero - self.offsets).max_of_lanes()).wide() as u32 as usize
    }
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
