//! Symmetric matrices whose lower band is packed by rows.

use std::ops::Range;

/// Where row `i` of a packed triangle starts.
#[inline(always)]
pub fn row_start(i: usize) -> usize {
    i * (i + 1) / 2
}

/// The layout of a symmetric band matrix. A full triangle is the band of width `order - 1`.
#[derive(Clone, Copy)]
pub struct SymmetricBand {
    pub order: usize,
    /// The number of diagonals below the main one, which is less than the order.
    pub width: usize,
    /// The width that the rows have room for, which may be greater.
    room: usize,
}

impl SymmetricBand {
    #[inline(always)]
    pub fn full(order: usize) -> Self {
        Self::new(order, order - 1)
    }

    #[inline(always)]
    pub fn new(order: usize, width: usize) -> Self {
        Self { order, width, room: width }
    }

    #[inline(always)]
    pub fn is_full(self) -> bool {
        self.width + 1 == self.order
    }

    /// The same places, without the diagonals beyond `width`.
    #[inline(always)]
    pub fn narrowed(self, width: usize) -> Self {
        Self { width: width.min(self.width), ..self }
    }

    /// The first column that row `i` stores.
    #[inline(always)]
    pub fn first(self, i: usize) -> usize {
        i.saturating_sub(self.width)
    }

    /// The place of entry (i, j).
    #[inline(always)]
    pub fn at(self, i: usize, j: usize) -> usize {
        let short_rows = i.min(self.room);
        row_start(short_rows) + (i - short_rows) * self.room + j
    }

    /// The places of row `i`, which ends on the diagonal.
    #[inline(always)]
    pub fn row(self, i: usize) -> Range<usize> {
        self.at(i, self.first(i))..self.at(i, i) + 1
    }

    /// The entries on the diagonal.
    #[inline(always)]
    pub fn diagonal<T: Copy>(self, packed: &[T]) -> impl Iterator<Item = T> {
        let mut end = 0;
        (0..self.order).map(move |i| {
            end += i.min(self.room) + 1;
            packed[end - 1]
        })
    }

    #[inline(always)]
    pub fn entries(self) -> usize {
        self.row(self.order - 1).end
    }
}
