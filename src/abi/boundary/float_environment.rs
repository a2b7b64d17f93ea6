//! The library computes with traps masked, rounding to nearest and subnormal numbers honoured, whatever the
//! caller has set, and the exception flags that it raises on the way do not reach the caller.

use register::{DEFAULT_CONTROL, FLAGS, FLUSH, INEXACT, State, read, write};
use std::cell::Cell;
use std::sync::{Mutex, PoisonError};

/// The caller's floating-point state, as it came or as its last callback left it.
pub struct Caller(Cell<State>);

impl Caller {
    #[inline(always)]
    pub fn enter() -> Self {
        let caller = Self(Cell::new(0));
        caller.save();
        caller
    }

    #[inline(always)]
    fn save(&self) {
        let state = read();
        self.0.set(state);
        if state & !FLAGS != DEFAULT_CONTROL {
            std::hint::cold_path();
            write(&(DEFAULT_CONTROL | state & FLAGS));
        }
    }

    pub fn flushes_subnormals(&self) -> bool {
        self.0.get() & FLUSH != 0
    }

    /// A write that changes nothing is cheaper than a reading, so the inexact flag is left raised, as it nearly always is.
    #[inline(always)]
    pub fn leave(&self) {
        const USUAL: State = DEFAULT_CONTROL | INEXACT;
        // Behind a predicted branch, the write does not wait for the slow reading that gave the state.
        match self.0.get() | INEXACT {
            USUAL => write(&USUAL),
            state => {
                std::hint::cold_path();
                write(&{ state });
            }
        }
    }

    /// Runs the caller's own code. Not inlined, so that none of our arithmetic can be moved in with it.
    #[inline(never)]
    pub fn visit<R>(&self, code: impl FnOnce() -> R) -> R {
        self.leave();
        let result = code();
        self.save();
        result
    }

    /// Lends the state to code that may call back from several threads.
    pub fn share<R>(&self, body: impl FnOnce(&SharedCaller) -> R) -> R {
        let shared = SharedCaller(Mutex::new(self.0.get()));
        let result = body(&shared);
        self.0.set(shared.0.into_inner().unwrap_or_else(PoisonError::into_inner));
        result
    }
}

pub struct SharedCaller(Mutex<State>);

impl SharedCaller {
    /// As [`Caller::visit`]. The lock is not held meanwhile.
    pub fn visit<R>(&self, code: impl FnOnce() -> R) -> R {
        let state = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let caller = Caller(Cell::new(*state()));
        let result = caller.visit(code);
        *state() = caller.0.get();
        result
    }
}

/// MXCSR. The library does no x87 arithmetic.
#[cfg(target_arch = "x86_64")]
mod register {
    use std::arch::asm;

    pub type State = u32;
    pub const FLAGS: State = 0x3f;
    pub const INEXACT: State = 0x20;
    pub const FLUSH: State = 0x8040;
    pub const DEFAULT_CONTROL: State = 0x1f80;

    #[inline(always)]
    pub fn read() -> State {
        let mut state = 0;
        // SAFETY: stores four bytes to `state`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut state, options(nostack, preserves_flags)) };
        state
    }

    #[inline(always)]
    pub fn write(state: &State) {
        // SAFETY: only the caller's code runs in a state other than the default one that Rust assumes.
        unsafe { asm!("ldmxcsr [{}]", in(reg) state, options(nostack)) };
    }
}

/// FPCR in the upper half and FPSR in the lower.
#[cfg(target_arch = "aarch64")]
mod register {
    use std::arch::asm;

    pub type State = u64;
    pub const FLAGS: State = 0xffff_ffff;
    pub const INEXACT: State = 0x10;
    pub const FLUSH: State = 1 << 56;
    pub const DEFAULT_CONTROL: State = 0;

    #[inline(always)]
    pub fn read() -> State {
        let (control, status): (u64, u64);
        // SAFETY: reads two registers that user code may read.
        unsafe { asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) control, out(reg) status, options(nostack)) };
        control << 32 | status & FLAGS
    }

    #[inline(always)]
    pub fn write(&state: &State) {
        // SAFETY: only the caller's code runs in a state other than the default one that Rust assumes.
        unsafe { asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) state >> 32, in(reg) state & FLAGS, options(nostack)) };
    }
}
