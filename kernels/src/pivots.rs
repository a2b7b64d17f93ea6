//! Scaled partial pivoting: the pivot is the first candidate with the largest |entry| / scale.

use crate::Element;
use crate::simd::{Vector, lane_numbers};
use num_traits::Float;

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
