//! Fourier transforms, and the inversion of Laplace transforms.

pub mod fourier;
pub mod laplace;
pub mod rational;
pub mod stability;
