//! Linear systems, least squares, and the arithmetic of stored matrices.

pub mod band;
pub mod band_lu;
pub mod failure;
pub mod field;
pub mod householder;
pub mod indefinite;
pub mod interchanges;
pub mod inverse;
pub mod ldl;
pub mod least_squares;
pub mod lu;
pub mod pseudo_inverse;
pub mod qr;
pub mod refinement;
pub mod rotation;
pub mod secular;
mod short;
pub mod svd;
pub mod symmetric;
mod tiny_lu;
pub mod tiny_product;
pub mod tridiagonal;
pub mod wide_product;
mod window;
