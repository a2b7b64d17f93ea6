//! A vector whose entries lie a fixed distance apart, in either direction.

use std::marker::PhantomData;

#[derive(Clone, Copy)]
pub struct Strided<'a, X> {
    first: *const X,
    len: usize,
    stride: isize,
    borrow: PhantomData<&'a X>,
}

impl<'a, X: Copy> Strided<'a, X> {
    /// # Safety
    /// The entries at `first + i stride`, for i below `len`, must be readable for `'a`.
    pub unsafe fn from_raw(first: *const X, len: usize, stride: isize) -> Self {
        Self { first, len, stride, borrow: PhantomData }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn get(&self, i: usize) -> X {
        assert!(i < self.len);
        // SAFETY: entry i belongs to the vector.
        unsafe { *self.first.offset(i as isize * self.stride) }
    }
}
