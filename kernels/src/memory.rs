//! Asking for memory ahead of code that would abort for the lack of it.

/// Reserves and releases so much.
pub fn memory_is_free(bytes: usize) -> bool {
    let mut probe = Vec::<u8>::new();
    let is_free = probe.try_reserve_exact(bytes).is_ok();
    // An allocation that is never used may be optimised away.
    std::hint::black_box(&probe);
    is_free
}
