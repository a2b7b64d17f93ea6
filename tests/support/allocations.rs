//! Measures what a call allocates. Guarded arrays do not count, since they are mapped directly.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    static WATCHING: Cell<bool> = const { Cell::new(false) };
    static BYTES: Cell<usize> = const { Cell::new(0) };
}

/// The block that a large product packs does not count as scratch. Nor do faer's packing buffer, which is made of pages,
/// and the probe for it, of bytes.
fn is_packing_buffer(layout: Layout) -> bool {
    layout.align() == 128 && layout.size() <= 384 << 10
        || layout.size() >= 4 << 20 && !(4..=64).contains(&layout.align())
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: the system's allocator does the work.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if WATCHING.get() && !is_packing_buffer(layout) {
            BYTES.set(BYTES.get() + layout.size());
        }
        // SAFETY: as for the caller.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, address: *mut u8, layout: Layout) {
        // SAFETY: as for the caller.
        unsafe { System.dealloc(address, layout) }
    }
}

/// Counts the allocations of an exported function.
pub fn watched<R>(call: impl FnOnce() -> R) -> R {
    BYTES.set(0);
    WATCHING.set(true);
    let result = call();
    WATCHING.set(false);
    result
}

/// The bytes that the last call on this thread allocated in all, its callbacks included.
pub fn of_last_call() -> usize {
    BYTES.get()
}
