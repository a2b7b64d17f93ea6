//! Linear systems.

pub mod interchanges;
pub mod lu;
