//! Linear systems.

pub mod interchanges;
pub mod lu;
mod tiny_lu;
