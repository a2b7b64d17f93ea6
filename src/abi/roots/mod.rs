pub mod polynomial;
pub mod scalar;
pub mod system;
