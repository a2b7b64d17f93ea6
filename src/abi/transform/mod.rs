mod common;
pub mod complex;
pub mod laplace;
pub mod real;
