//! A list that needs no allocation while it is short.

use super::scratch::{OutOfMemory, reserved, tabulated};
use std::mem::MaybeUninit;
use std::ops::{Deref, DerefMut};

/// A list that stays on the stack up to `LOCAL` entries, and then moves to memory that is allocated fallibly.
pub struct Growing<X, const LOCAL: usize> {
    local: [MaybeUninit<X>; LOCAL],
    local_len: usize,
    /// Holds all the entries once it has any capacity.
    moved: Vec<X>,
}

/// Stands in for a `Vec` where small calls must not allocate.
pub type List<X> = Growing<X, 128>;

impl<X: Copy, const LOCAL: usize> Growing<X, LOCAL> {
    #[inline(always)]
    pub fn new() -> Self {
        Self { local: [const { MaybeUninit::uninit() }; LOCAL], local_len: 0, moved: Vec::new() }
    }

    /// `value(0)`, `value(1)`, ...
    pub fn tabulated(len: usize, mut value: impl FnMut(usize) -> X) -> Result<Self, OutOfMemory> {
        let mut list = Self::new();
        if len > LOCAL {
            list.moved = tabulated(len, value)?;
        } else {
            (0..len).for_each(|i| _ = list.local[i].write(value(i)));
            list.local_len = len;
        }
        Ok(list)
    }

    #[inline(never)]
    pub fn filled(len: usize, value: X) -> Result<Self, OutOfMemory> {
        Self::tabulated(len, |_| value)
    }

    #[inline(always)]
    pub fn push(&mut self, entry: X) -> Result<(), OutOfMemory> {
        if self.moved.capacity() == 0 && self.local_len < LOCAL {
            self.local[self.local_len].write(entry);
            self.local_len += 1;
            return Ok(());
        }
        if self.moved.len() == self.moved.capacity() {
            self.grow()?;
        }
        self.moved.push(entry);
        Ok(())
    }

    #[cold]
    fn grow(&mut self) -> Result<(), OutOfMemory> {
        let mut larger = reserved(4 * self.len())?;
        larger.extend_from_slice(self);
        (self.moved, self.local_len) = (larger, 0);
        Ok(())
    }

    #[inline]
    pub fn pop(&mut self) -> Option<X> {
        let last = self.last().copied();
        self.local_len = self.local_len.saturating_sub(1);
        self.moved.pop();
        last
    }
}

impl<X, const LOCAL: usize> Deref for Growing<X, LOCAL> {
    type Target = [X];

    #[inline]
    fn deref(&self) -> &[X] {
        // SAFETY: `push` has written the first `local_len` entries.
        if self.local_len > 0 { unsafe { self.local[..self.local_len].assume_init_ref() } } else { &self.moved }
    }
}

impl<X, const LOCAL: usize> DerefMut for Growing<X, LOCAL> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [X] {
        // SAFETY: as in `deref`.
        if self.local_len > 0 { unsafe { self.local[..self.local_len].assume_init_mut() } } else { &mut self.moved }
    }
}
