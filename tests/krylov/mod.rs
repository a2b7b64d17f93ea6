mod complex;
mod exponential;
mod failures;
mod functions;
mod operator;
mod parallel;
mod problems;
mod work;
