#[macro_use]
mod common;

mod arithmetic;
mod band;
mod complex;
mod conversions;
mod definite;
mod indefinite;
mod inverse;
mod least_squares;
mod lu;
mod refinement;
mod refusals;
mod singular_values;
mod tridiagonal;
