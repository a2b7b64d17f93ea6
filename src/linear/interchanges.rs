//! A row permutation as a list of swaps: row k with row `list[k]`, in turn. The list counts rows from 1,
//! since callers read and write it.

use crate::base::{Int, MatMut};

/// A list that is known to be valid.
#[derive(Clone, Copy)]
pub struct Interchanges<'a>(&'a [Int]);

impl<'a> Interchanges<'a> {
    /// Fails with the place of the first entry that points backwards or past the end.
    #[inline]
    pub fn checked(list: &'a [Int]) -> Result<Self, usize> {
        Self::checked_among(list, list.len())
    }

    /// The same for a list that may be shorter than the number of rows.
    #[inline]
    pub fn checked_among(list: &'a [Int], rows: usize) -> Result<Self, usize> {
        let is_wrong = |(k, &row): (usize, &Int)| row as usize <= k || row as usize > rows;
        list.iter().enumerate().position(is_wrong).map_or(Ok(Self(list)), Err)
    }

    /// Each row with the one it is swapped with, counted from 0.
    #[inline]
    pub fn pairs(self) -> impl DoubleEndedIterator<Item = (usize, usize)> {
        self.0.iter().enumerate().map(|(k, &row)| (k, row as usize - 1))
    }

    #[inline]
    pub fn apply<T>(self, x: &mut [T]) {
        swap_entries(x, self.0);
    }
}

#[inline]
fn swap_entries<T>(x: &mut [T], list: &[Int]) {
    for (k, &row) in list.iter().enumerate() {
        x.swap(k, row as usize - 1);
    }
}

/// Applies the swaps to every column. The list may be shorter than the columns.
pub fn swap_rows<T: Copy>(mut a: MatMut<T>, list: &[Int]) {
    // Short columns need no prefetching, and two share the reading and checking of the list.
    const SHORT: usize = 512;
    while a.cols() >= 2 && a.rows() <= SHORT {
        let [mut left, mut right] = [a.take_cols(1), a.take_cols(1)];
        let (x, y) = (left.col_mut(0), right.col_mut(0));
        let y = &mut y[..x.len()];
        for (k, &row) in (0..x.len()).zip(list) {
            x.swap(k, row as usize - 1);
            y.swap(k, row as usize - 1);
        }
    }
    for j in 0..a.cols() {
        // The swaps jump about, which the processor's own prefetching cannot follow.
        if j + 1 < a.cols() && 16 * list.len() > a.rows() {
            kernels::prefetch(a.col(j + 1));
        }
        swap_entries(a.col_mut(j), list);
    }
}

/// The determinant of the permutation.
#[inline]
pub fn sign(list: &[Int]) -> Int {
    let swaps = list.iter().zip(1..).filter(|&(&row, k)| row != k).count();
    if swaps.is_multiple_of(2) { 1 } else { -1 }
}
