//! Condition messages (MGSET, `SSL2_MESSAGES`) and reasons (`SSL2_EXPLAIN`). Printing allocates nothing.

use super::{Condition, settings};
use crate::base::Int;
use std::ffi::c_int;
use std::fmt::Write as _;
use std::io::Write as _;
use std::sync::atomic::{AtomicI64, Ordering::Relaxed};

unsafe extern "C" {
    /// See `units.c`.
    fn ssl2_write_to_unit(unit: c_int, text: *const u8, length: usize);
}

/// MGSET's level in the upper half, negative when off, and its unit in the lower: one word, so they change together.
static SETTING: AtomicI64 = AtomicI64::new(-1);

/// From now on, print to `unit` every ICON of at least 10000 `level`. A level outside 0..=3 prints nothing.
pub fn set(level: Int, unit: Int) {
    let on = (0..=3).contains(&level);
    SETTING.store(if on { i64::from(level) << 32 | i64::from(unit as u32) } else { -1 }, Relaxed);
}

#[inline(always)]
pub fn report(code: &[u8], icon: Int) {
    let setting = SETTING.load(Relaxed);
    if setting >= 0 || settings::get().message_level.is_some() {
        print(code, icon, setting);
    }
}

#[cold]
fn print(code: &[u8], icon: Int, setting: i64) {
    let mut line = Line::default();
    line.push(b"****SSL2(");
    line.push(code);
    _ = writeln!(line, ") CONDITION {icon} ****");
    if setting >= 0 && icon >= 10000 * (setting >> 32) as Int {
        // SAFETY: the pointer and length are those of a slice.
        unsafe { ssl2_write_to_unit(setting as c_int, line.bytes().as_ptr(), line.bytes().len()) };
    }
    if settings::get().message_level.is_some_and(|level| icon >= 10000 * level) {
        line.send_to_standard_error();
    }
}

#[inline]
pub fn explain(name: &str, condition: &Condition) {
    if condition.icon() >= 10000 && settings::get().explain {
        let mut line = Line::default();
        _ = write!(line, "ssl2: {name}: ICON {}: ", condition.icon());
        line.push(condition.reason());
        line.finish_and_send();
    }
}

/// A line on standard error that belongs to no call.
pub fn remark(text: std::fmt::Arguments) {
    let mut line = Line::default();
    _ = write!(line, "ssl2: {text}");
    line.finish_and_send();
}

/// Text on the stack. What does not fit is dropped.
pub struct Line {
    buffer: [u8; Self::CAPACITY],
    len: usize,
}

impl Line {
    const CAPACITY: usize = 256;

    pub fn bytes(&self) -> &[u8] {
        &self.buffer[..self.len]
    }

    fn push(&mut self, text: &[u8]) {
        let count = text.len().min(Self::CAPACITY - self.len);
        self.buffer[self.len..][..count].copy_from_slice(&text[..count]);
        self.len += count;
    }

    fn finish_and_send(mut self) {
        self.len = self.len.min(Self::CAPACITY - 1);
        self.push(b"\n");
        self.send_to_standard_error();
    }

    /// One write, so that the lines of different threads do not mix. A closed stream is no reason to fail.
    fn send_to_standard_error(&self) {
        _ = std::io::stderr().write_all(self.bytes());
    }
}

impl Default for Line {
    fn default() -> Self {
        Self { buffer: [0; Self::CAPACITY], len: 0 }
    }
}

impl std::fmt::Write for Line {
    fn write_str(&mut self, text: &str) -> std::fmt::Result {
        self.push(text.as_bytes());
        Ok(())
    }
}
