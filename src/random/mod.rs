//! Pseudo-random numbers, and two tests of uniformity. The sequences are fixed: callers compare them with old runs.

pub mod continuous;
pub mod discrete;
pub mod stream;
pub mod uniformity;
