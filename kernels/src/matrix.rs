//! Column-major views with a leading dimension. A view owns only its `rows` by `cols` entries: what lies
//! between the columns may belong to someone else, and the last column may end with its last row.

use std::marker::PhantomData;
use std::ops::{Bound, Index, IndexMut, RangeBounds};

/// A view that borrows its entries as the reference type `B` would.
#[derive(Clone, Copy)]
pub struct View<T, B> {
    first: *mut T,
    rows: usize,
    cols: usize,
    stride: usize,
    borrow: PhantomData<B>,
}

// SAFETY: a view reaches its entries only as `B` could.
unsafe impl<T, B: Send> Send for View<T, B> {}
// SAFETY: as for `Send`.
unsafe impl<T, B: Sync> Sync for View<T, B> {}

/// A shared view.
pub type MatRef<'a, T> = View<T, &'a T>;
/// An exclusive view.
pub type MatMut<'a, T> = View<T, &'a mut T>;

/// The start and length of a range within `0..limit`.
#[inline(always)]
fn span(range: impl RangeBounds<usize>, limit: usize) -> (usize, usize) {
    let start = match range.start_bound() {
        Bound::Included(&start) => start,
        Bound::Excluded(&before) => before + 1,
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(&last) => last + 1,
        Bound::Excluded(&end) => end,
        Bound::Unbounded => limit,
    };
    assert!(start <= end && end <= limit);
    (start, end - start)
}

impl<T: Copy, B> View<T, B> {
    /// # Safety
    /// The entries must be valid for the access and lifetime of `B`, and `stride >= rows`.
    #[inline(always)]
    pub unsafe fn from_raw(first: *mut T, rows: usize, cols: usize, stride: usize) -> Self {
        Self { first, rows, cols, stride, borrow: PhantomData }
    }

    #[inline(always)]
    pub fn rows(&self) -> usize {
        self.rows
    }

    #[inline(always)]
    pub fn cols(&self) -> usize {
        self.cols
    }

    #[inline(always)]
    pub fn stride(&self) -> usize {
        self.stride
    }

    /// Whether the two views begin at one address.
    #[inline(always)]
    pub fn starts_with<C>(&self, other: &View<T, C>) -> bool {
        self.first == other.first
    }

    /// The address of entry (i, j), unchecked.
    #[inline(always)]
    pub(crate) fn at(&self, i: usize, j: usize) -> *mut T {
        self.first.wrapping_add(i + j * self.stride)
    }

    #[inline(always)]
    fn part<C>(&self, rows: impl RangeBounds<usize>, cols: impl RangeBounds<usize>) -> View<T, C> {
        let ((i, rows), (j, cols)) = (span(rows, self.rows), span(cols, self.cols));
        View { first: self.at(i, j), rows, cols, stride: self.stride, borrow: PhantomData }
    }

    #[inline(always)]
    pub fn view(&self) -> MatRef<'_, T> {
        self.part(.., ..)
    }

    #[inline(always)]
    pub fn block(&self, rows: impl RangeBounds<usize>, cols: impl RangeBounds<usize>) -> MatRef<'_, T> {
        self.part(rows, cols)
    }

    #[inline(always)]
    pub fn col(&self, j: usize) -> &[T] {
        assert!(j < self.cols);
        // SAFETY: column j belongs to the view.
        unsafe { std::slice::from_raw_parts(self.at(0, j), self.rows) }
    }
}

impl<'a, T: Copy> MatRef<'a, T> {
    #[inline(always)]
    pub fn over(data: &'a [T], rows: usize, cols: usize, stride: usize) -> Self {
        assert!(rows <= stride && (cols == 0 || (cols - 1).saturating_mul(stride).saturating_add(rows) <= data.len()));
        // SAFETY: the slice reaches the end of the last column, and a shared view never writes.
        unsafe { Self::from_raw(data.as_ptr().cast_mut(), rows, cols, stride) }
    }

    /// `block` for the rest of this view's life.
    #[inline(always)]
    pub fn into_block(self, rows: impl RangeBounds<usize>, cols: impl RangeBounds<usize>) -> Self {
        self.part(rows, cols)
    }

    /// A vector as a matrix of one column.
    #[inline(always)]
    pub fn column(x: &'a [T]) -> Self {
        // SAFETY: the entries are those of the slice, and a shared view never writes.
        unsafe { Self::from_raw(x.as_ptr().cast_mut(), x.len(), 1, x.len()) }
    }
}

impl<'a, T: Copy> MatMut<'a, T> {
    #[inline(always)]
    pub fn from_slice(data: &'a mut [T], rows: usize, cols: usize, stride: usize) -> Self {
        let needed = cols.saturating_sub(1).saturating_mul(stride).saturating_add(rows);
        assert!(rows <= stride && needed <= data.len());
        // SAFETY: the slice reaches the end of the last column.
        unsafe { Self::from_raw(data.as_mut_ptr(), rows, cols, stride) }
    }

    #[inline(always)]
    pub fn as_mut_ptr(&mut self) -> *mut T {
        self.first
    }

    #[inline(always)]
    pub fn view_mut(&mut self) -> MatMut<'_, T> {
        self.part(.., ..)
    }

    #[inline(always)]
    pub fn block_mut(&mut self, rows: impl RangeBounds<usize>, cols: impl RangeBounds<usize>) -> MatMut<'_, T> {
        self.part(rows, cols)
    }

    /// `block_mut` for the rest of this view's life.
    #[inline(always)]
    pub fn into_block(self, rows: impl RangeBounds<usize>, cols: impl RangeBounds<usize>) -> Self {
        self.part(rows, cols)
    }

    #[inline(always)]
    pub fn into_ref(self) -> MatRef<'a, T> {
        self.part(.., ..)
    }

    /// # Safety
    /// An entry must be laid out as an array of `count` values of X.
    pub unsafe fn reinterpreted<X: Copy>(self, count: usize) -> MatMut<'a, X> {
        // SAFETY: as for the caller.
        unsafe { View::from_raw(self.first.cast(), count * self.rows, self.cols, count * self.stride) }
    }

    /// The columns before `j`, and the rest.
    #[inline(always)]
    pub fn split_cols(&mut self, j: usize) -> (MatMut<'_, T>, MatMut<'_, T>) {
        (self.part(.., ..j), self.part(.., j..))
    }

    /// The rows before `i`, and the rest.
    #[inline(always)]
    pub fn split_rows(&mut self, i: usize) -> (MatMut<'_, T>, MatMut<'_, T>) {
        (self.part(..i, ..), self.part(i.., ..))
    }

    /// Gives up the first `count` rows.
    #[inline(always)]
    pub fn take_rows(&mut self, count: usize) -> Self {
        let taken = self.part(..count, ..);
        *self = self.part(count.., ..);
        taken
    }

    /// Gives up the first `count` columns.
    #[inline(always)]
    pub fn take_cols(&mut self, count: usize) -> Self {
        let taken = self.part(.., ..count);
        *self = self.part(.., count..);
        taken
    }

    #[inline(always)]
    pub fn col_mut(&mut self, j: usize) -> &mut [T] {
        assert!(j < self.cols);
        // SAFETY: column j belongs to the view, which is borrowed exclusively.
        unsafe { std::slice::from_raw_parts_mut(self.at(0, j), self.rows) }
    }

    /// Columns `j` and `j + 1`.
    #[inline(always)]
    pub fn col_pair_mut(&mut self, j: usize) -> (&mut [T], &mut [T]) {
        assert!(j < self.cols.saturating_sub(1));
        // SAFETY: both columns belong to the view, and they are disjoint since `stride >= rows`.
        unsafe {
            let column = |j| std::slice::from_raw_parts_mut(self.at(0, j), self.rows);
            (column(j), column(j + 1))
        }
    }

    pub fn swap_cols(&mut self, j: usize, k: usize) {
        if j != k {
            let (mut left, mut right) = self.split_cols(j.max(k));
            left.col_mut(j.min(k)).swap_with_slice(right.col_mut(0));
        }
    }

    pub fn fill(&mut self, value: T) {
        for j in 0..self.cols {
            self.col_mut(j).fill(value);
        }
    }

    pub fn set_identity(&mut self)
    where
        T: num_traits::Num,
    {
        self.fill(T::zero());
        for k in 0..self.rows.min(self.cols) {
            self[(k, k)] = T::one();
        }
    }

    pub fn copy_from(&mut self, source: MatRef<T>) {
        assert_eq!(self.cols, source.cols);
        for j in 0..self.cols {
            self.col_mut(j).copy_from_slice(source.col(j));
        }
    }

    pub fn copy_transposed_from(&mut self, source: MatRef<T>) {
        assert_eq!((self.rows, self.cols), (source.cols, source.rows));
        for j in 0..self.cols {
            for i in 0..self.rows {
                // SAFETY: (i, j) is in this view and (j, i) in the source.
                unsafe { *self.at(i, j) = *source.at(j, i) };
            }
        }
    }
}

impl<T: Copy, B> Index<(usize, usize)> for View<T, B> {
    type Output = T;

    #[inline(always)]
    fn index(&self, (i, j): (usize, usize)) -> &T {
        &self.col(j)[i]
    }
}

impl<T: Copy> IndexMut<(usize, usize)> for MatMut<'_, T> {
    #[inline(always)]
    fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut T {
        &mut self.col_mut(j)[i]
    }
}
