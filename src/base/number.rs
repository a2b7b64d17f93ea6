//! The arithmetic that real, complex and double-double numbers have in common.

use super::DoubleDouble;
use num_complex::Complex64;
use std::ops::{Add, Mul, Sub};

pub trait Number:
    Copy
    + From<f64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Add<f64, Output = Self>
    + Mul<f64, Output = Self>
{
}

impl Number for f64 {}
impl Number for Complex64 {}
impl Number for DoubleDouble {}
