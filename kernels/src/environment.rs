//! Environment variables, read without allocating: the first call may come when memory is exhausted.

use std::ffi::CStr;

/// Interprets the value of a variable, without surrounding blanks. An unset variable is empty.
pub fn variable<R>(name: &CStr, interpret: impl FnOnce(&[u8]) -> R) -> R {
    // SAFETY: `name` ends in NUL, and `getenv` returns null or a C string that outlives this call.
    let value = unsafe {
        let value = libc::getenv(name.as_ptr());
        if value.is_null() { c"" } else { CStr::from_ptr(value) }
    };
    interpret(value.to_bytes().trim_ascii())
}
