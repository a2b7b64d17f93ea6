//! Linear systems.

pub mod householder;
pub mod interchanges;
pub mod lu;
pub mod rotation;
mod tiny_lu;
