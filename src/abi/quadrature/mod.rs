pub mod double_exponential;
