pub mod generators;
pub mod uniformity;
