//! Numerical integration.

mod changes;
pub mod double_exponential;
#[rustfmt::skip]
mod tables;
pub mod tanh_sinh;
