mod common;
pub mod constrained;
pub mod interval;
pub mod least_squares;
pub mod linear_program;
pub mod quasi_newton;
