pub mod adaptive;
mod common;
pub mod double_exponential;
pub mod multiple;
pub mod tabulated;
