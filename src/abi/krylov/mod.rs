mod call;
mod callbacks;
pub mod functions;
mod handles;
pub mod integrators;
pub mod operators;
