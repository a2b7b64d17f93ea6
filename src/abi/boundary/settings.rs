//! The environment variables, read at the first call.

use super::messages;
use crate::base::{Int, threads};
use kernels::environment::variable;
use std::sync::OnceLock;

pub struct Settings {
    /// `SSL2_EXPLAIN`.
    pub explain: bool,
    /// `SSL2_MESSAGES`.
    pub message_level: Option<Int>,
    /// `SSL2_TEST_PANIC` makes every call panic, in builds with debug assertions only.
    pub test_panic: bool,
}

#[inline(always)]
pub fn get() -> &'static Settings {
    static SETTINGS: OnceLock<Settings> = OnceLock::new();
    SETTINGS.get_or_init(start)
}

#[cold]
fn start() -> Settings {
    let is_on = |value: &[u8]| !matches!(value, b"" | b"0");
    let settings = Settings {
        explain: variable(c"SSL2_EXPLAIN", is_on),
        message_level: variable(c"SSL2_MESSAGES", |value| match value {
            [digit @ b'0'..=b'3'] => Some(Int::from(digit - b'0')),
            _ => None,
        }),
        test_panic: cfg!(debug_assertions) && variable(c"SSL2_TEST_PANIC", is_on),
    };
    threads::allow(variable(c"SSL2_NUM_THREADS", |value| {
        let count = str::from_utf8(value).ok().and_then(|text| text.parse().ok()).filter(|&count| count > 0);
        if count.is_none() && !value.is_empty() && settings.explain {
            messages::remark(format_args!(
                "SSL2_NUM_THREADS is taken as 1: \"{}\" is not a count",
                value.escape_ascii()
            ));
        }
        count.unwrap_or(1)
    }));
    // Rust's hook would print unasked. The libraries have a private copy of it; the Rust tests share theirs.
    if (!cfg!(debug_assertions) || settings.test_panic) && !std::thread::panicking() {
        std::panic::set_hook(Box::new(|_| {}));
    }
    settings
}
