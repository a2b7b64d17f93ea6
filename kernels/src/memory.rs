//! Asking for memory before it is needed.

/// Reserves and releases so much, ahead of code that would abort for the lack of it.
pub fn memory_is_free(bytes: usize) -> bool {
    let mut probe = Vec::<u8>::new();
    let is_free = probe.try_reserve_exact(bytes).is_ok();
    // An allocation that is never used may be optimised away.
    std::hint::black_box(&probe);
    is_free
}

/// Asks for `x` to be brought into the cache.
#[inline]
pub fn prefetch<T>(x: &[T]) {
    x.chunks(64 / size_of::<T>()).for_each(|line| prefetch_line(line.as_ptr()));
}

/// The same for one cache line, at any address.
#[inline(always)]
pub(crate) fn prefetch_line<T>(_address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 processor has the instruction, and it changes nothing.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(_address.cast());
    }
}
