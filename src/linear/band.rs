//! The layout of a general band matrix: rows of equal room, each starting with its first entry.

use std::ops::Range;

#[derive(Clone, Copy)]
pub struct Band {
    pub order: usize,
    /// The numbers of diagonals below and above the main one, each less than the order.
    pub lower: usize,
    pub upper: usize,
}

impl Band {
    /// The room of a row.
    #[inline(always)]
    pub fn width(self) -> usize {
        self.order.min(self.lower + self.upper + 1)
    }

    #[inline(always)]
    pub fn columns(self, i: usize) -> Range<usize> {
        i.saturating_sub(self.lower)..self.order.min(i + self.upper + 1)
    }

    /// The places of the entries of row `i`.
    #[inline(always)]
    pub fn row(self, i: usize) -> Range<usize> {
        i * self.width()..i * self.width() + self.columns(i).len()
    }
}
