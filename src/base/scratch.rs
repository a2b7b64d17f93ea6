//! Temporary memory: on the stack when small, and otherwise allocated in a way that can fail.

use super::{MatMut, Real, threads};
use std::mem::MaybeUninit;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OutOfMemory {
    pub bytes: usize,
}

const CACHE_LINE: usize = 64;
/// Enough for the eigenproblem of order 32, and little beside a thread's stack.
const STACK_BYTES: usize = 20 << 10;

/// `len` copies of `value`.
pub fn filled<X: Clone>(len: usize, value: X) -> Result<Vec<X>, OutOfMemory> {
    let mut values = reserved(len)?;
    values.resize(len, value);
    Ok(values)
}

/// An empty vector with room for `len` values.
pub fn reserved<X>(len: usize) -> Result<Vec<X>, OutOfMemory> {
    let mut values = Vec::new();
    values.try_reserve_exact(len).map_err(|_| OutOfMemory { bytes: len.saturating_mul(size_of::<X>()) })?;
    Ok(values)
}

/// `value(0)`, `value(1)`, ...
pub fn tabulated<X>(len: usize, value: impl FnMut(usize) -> X) -> Result<Vec<X>, OutOfMemory> {
    let mut values = reserved(len)?;
    values.extend((0..len).map(value));
    Ok(values)
}

/// Reserves and releases memory, before a call that would abort for the lack of it.
pub fn probe(bytes: usize) -> Result<(), OutOfMemory> {
    if kernels::memory_is_free(bytes) { Ok(()) } else { Err(OutOfMemory { bytes }) }
}

/// Fresh memory then costs a fault for every 2 MiB and not every 4 KiB, and a matrix's rows lie on few pages.
fn prefer_huge_pages<X>(memory: &mut [X]) {
    const HUGE_PAGE: usize = 2 << 20;
    let skip = memory.as_ptr().addr().wrapping_neg() % HUGE_PAGE;
    let whole = size_of_val(memory).saturating_sub(skip) / HUGE_PAGE * HUGE_PAGE;
    if whole > 0 {
        #[cfg(target_os = "linux")]
        // SAFETY: the range lies within the slice, and the advice changes no contents.
        unsafe {
            libc::madvise(memory.as_mut_ptr().byte_add(skip).cast(), whole, libc::MADV_HUGEPAGE)
        };
    }
}

/// Zeroed memory on the heap that starts on a cache line.
pub struct Buffer<T>(Vec<T>);

impl<T: Real> Buffer<T> {
    pub fn new(len: usize) -> Result<Self, OutOfMemory> {
        let len = len.saturating_add(CACHE_LINE / size_of::<T>());
        let mut values = reserved(len)?;
        prefer_huge_pages(values.spare_capacity_mut());
        values.resize(len, T::zero());
        Ok(Self(values))
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.0)
    }

    pub fn as_mut(&mut self) -> &mut [T] {
        let skip = self.0.as_ptr().addr().wrapping_neg() % CACHE_LINE / size_of::<T>();
        let len = self.0.len() - CACHE_LINE / size_of::<T>();
        &mut self.0[skip..skip + len]
    }
}

/// `threads::spread` for a `body` that works in some room. Each helper allocates its own, or else stays idle.
#[inline]
pub fn spread_with_room<T: Real, X>(
    threads: usize,
    items: impl Iterator<Item = X> + Send,
    room: &mut [T],
    body: impl Fn(X, &mut [T]) + Sync,
) {
    let helpers = threads::helpers_for(threads, &items);
    if helpers == 0 {
        return items.for_each(|item| body(item, room));
    }
    let (queue, len) = (threads::Queue::new(items), room.len());
    let drain: &(dyn Fn(&mut [T]) + Sync) = &|room| queue.drain().for_each(|item| body(item, room));
    let helper = || _ = Buffer::new(len).map(|mut room| drain(room.as_mut()));
    threads::with_helpers(helpers, &helper, &mut || drain(room));
}

/// Zeroed memory that is handed out in pieces, each of which starts on a cache line.
pub struct Scratch<'a, T>(&'a mut [T]);

impl<'a, T: Real> Scratch<'a, T> {
    const LINE: usize = CACHE_LINE / size_of::<T>();

    /// The room that `vector(len)` takes.
    pub fn vector_room(len: usize) -> usize {
        len.next_multiple_of(Self::LINE)
    }

    /// Columns start on cache lines, and not so far apart that a row falls into few cache sets.
    fn stride(rows: usize) -> usize {
        let stride = Self::vector_room(rows);
        if stride.is_multiple_of(8 * Self::LINE) { stride + Self::LINE } else { stride }
    }

    /// The room that `matrix(rows, cols)` takes.
    pub fn matrix_room(rows: usize, cols: usize) -> usize {
        Self::stride(rows).saturating_mul(cols)
    }

    /// Runs `body` with this much room.
    #[inline(never)]
    pub fn with<R>(room: usize, body: impl FnOnce(Scratch<T>) -> R) -> Result<R, OutOfMemory> {
        #[repr(align(64))]
        struct Stack(MaybeUninit<[u8; STACK_BYTES]>);

        let mut stack = Stack(MaybeUninit::uninit());
        let mut heap;
        let memory = if room <= STACK_BYTES / size_of::<T>() {
            // SAFETY: the buffer is aligned and long enough, and zero bytes are the number 0.
            unsafe {
                let start = stack.0.as_mut_ptr().cast::<T>();
                start.write_bytes(0, room);
                std::slice::from_raw_parts_mut(start, room)
            }
        } else {
            heap = Buffer::new(room)?;
            heap.as_mut()
        };
        Ok(body(Scratch(memory)))
    }

    /// Pieces of memory that starts on a cache line, holding whatever it holds.
    pub fn within(memory: &'a mut [T]) -> Self {
        Self(memory)
    }

    /// The room that is left, lent for a while. It comes back holding whatever the borrower wrote.
    pub fn lend(&mut self) -> Scratch<'_, T> {
        Scratch(self.0)
    }

    pub fn vector(&mut self, len: usize) -> &'a mut [T] {
        let (piece, rest) = std::mem::take(&mut self.0).split_at_mut(Self::vector_room(len));
        self.0 = rest;
        &mut piece[..len]
    }

    pub fn matrix(&mut self, rows: usize, cols: usize) -> MatMut<'a, T> {
        let entries = self.vector(Self::matrix_room(rows, cols));
        // SAFETY: the piece holds a whole stride for each column, of which there may be none.
        unsafe { MatMut::from_raw(entries.as_mut_ptr(), rows, cols, Self::stride(rows)) }
    }
}
