//! A vector whose entries lie a fixed distance apart, in either direction.

use num_complex::Complex;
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

/// Entries `stride` apart that may be written. What lies between them may belong to someone else.
pub struct StridedMut<'a, X> {
    first: *mut X,
    len: usize,
    stride: usize,
    borrow: PhantomData<&'a mut X>,
}

impl<'a, X: Copy> StridedMut<'a, X> {
    /// # Safety
    /// The entries at `first + i stride`, for i below `len`, must be writable for `'a`, and `stride` positive.
    /// Only a vector that passes `is_apart_from` may be used beside this one.
    pub unsafe fn from_raw(first: *mut X, len: usize, stride: usize) -> Self {
        Self { first, len, stride, borrow: PhantomData }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    fn at(&self, i: usize) -> *mut X {
        assert!(i < self.len);
        self.first.wrapping_add(i * self.stride)
    }

    #[inline(always)]
    pub fn get(&self, i: usize) -> X {
        // SAFETY: entry i belongs to the vector.
        unsafe { *self.at(i) }
    }

    #[inline(always)]
    pub fn set(&mut self, i: usize, value: X) {
        // SAFETY: entry i belongs to the vector.
        unsafe { *self.at(i) = value }
    }

    /// Exchanges the `count` entries from i with those from j.
    #[inline(always)]
    pub fn swap_runs(&mut self, i: usize, j: usize, count: usize) {
        match self.contiguous() {
            Some(x) if count > 4 => {
                let [a, b] = x.get_disjoint_mut([i..i + count, j..j + count]).expect("the runs are apart");
                a.swap_with_slice(b);
            }
            // SAFETY: both entries belong to the vector.
            _ => (0..count).for_each(|k| unsafe { self.at(i + k).swap(self.at(j + k)) }),
        }
    }

    #[inline(always)]
    pub fn contiguous(&mut self) -> Option<&mut [X]> {
        // SAFETY: without gaps, all that the slice covers is ours.
        (self.stride == 1).then(|| unsafe { std::slice::from_raw_parts_mut(self.first, self.len) })
    }

    /// Whether a vector of the same length and stride shares no entry with this one.
    #[inline(always)]
    pub fn is_apart_from(&self, other: &Self) -> bool {
        let distance = self.first.addr().abs_diff(other.first.addr()) / size_of::<X>();
        distance >= self.len * self.stride || !distance.is_multiple_of(self.stride)
    }

    /// The complex array of which these are the real parts and `im` the imaginary parts, if there is one.
    #[inline(always)]
    pub fn interleaved<'b>(&'b mut self, im: &'b mut Self) -> Option<&'b mut [Complex<X>]> {
        let fits = [self.stride, im.stride] == [2, 2] && self.len == im.len && im.first == self.first.wrapping_add(1);
        // SAFETY: each of the words belongs to one of the two vectors, and `Complex` is laid out as a pair.
        fits.then(|| unsafe { std::slice::from_raw_parts_mut(self.first.cast(), self.len) })
    }
}
