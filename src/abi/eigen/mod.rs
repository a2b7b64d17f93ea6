pub mod band;
mod common;
pub mod general;
pub mod hessenberg;
pub mod pencil;
pub mod symmetric;
pub mod tridiagonal;
pub mod vectors;
