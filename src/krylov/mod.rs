//! Functions of large matrices times vectors, and the integrators built on them.
//!
//! The equation is M y' = -A y + ..., and B = M⁻¹A. All arithmetic is in double precision, whatever the caller's.
//! When rows are spread over ranks, every branch follows numbers that have been through [`job::Job::sum`].

pub mod chebyshev;
pub mod complex;
pub mod dense;
pub mod evolution;
pub mod function;
pub mod integrator;
pub mod job;
pub mod memory;
pub mod phi;
pub mod recycling;
pub mod space;
pub mod sparse;
pub mod system;
pub mod time;
mod window;

use std::sync::{Mutex, MutexGuard, PoisonError};

/// In rising order of precedence, when ranks fail in different ways at once.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    /// NaN, infinity or overflow.
    NotFinite,
    /// A limit on the work was reached, or the step shrank to nothing.
    Exhausted,
    Singular,
    /// A callback asked to stop.
    Stopped,
    Memory,
    Invalid,
    /// The reduction failed, so the ranks cannot be told.
    Disconnected,
}

#[derive(Clone, Copy, Debug)]
pub struct Failure {
    pub fault: Fault,
    pub reason: &'static str,
}

pub type Result<X> = std::result::Result<X, Failure>;

impl Fault {
    pub const fn because(self, reason: &'static str) -> Failure {
        Failure { fault: self, reason }
    }
}

pub const OVERFLOW: Failure = Fault::NotFinite.because("the result overflows");
pub const NO_MEMORY: Failure = Fault::Memory.because("memory could not be had");

impl From<factors::NoMemory> for Failure {
    fn from(_: factors::NoMemory) -> Self {
        NO_MEMORY
    }
}

/// Locks, even if a shortage of memory has unwound past another holder.
pub fn locked<X>(mutex: &Mutex<X>) -> MutexGuard<'_, X> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
