mod call;
mod callbacks;
pub mod functions;
mod handles;
pub mod operators;
