//! What all chapters use.

pub mod complex;
mod double_double;
mod growing;
mod number;
mod precision;
mod quad;
mod real;
pub mod scratch;
mod strided;
mod wide_sum;

pub use double_double::DoubleDouble;
pub use growing::{Growing, List};
pub use kernels::{Int, MatMut, MatRef, Update, multiply, threads};
pub use number::Number;
pub use precision::{narrow, widen};
pub use quad::Quad;
pub use real::Real;
pub use scratch::OutOfMemory;
pub use strided::{Strided, StridedMut};
pub use wide_sum::wide_sum_of_products;
