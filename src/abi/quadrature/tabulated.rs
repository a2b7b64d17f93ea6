//! Integrals of tables.

use crate::abi::prelude::*;
use crate::quadrature::tabulated::{simpson, trapezoids};

pub fn simp1<T: Real>(args::Simp1 { y, n, h, s }: args::Simp1<T>) -> Outcome {
    let sum = || {
        at_least!(N = n, 2);
        require!(h > T::zero(), "H = {h:e} is not positive");
        Ok(simpson(y.slice()?, h))
    };
    let sum: Result<f64, Condition> = sum();
    s.set(T::of(*sum.as_ref().unwrap_or(&0.0)));
    sum?;
    if n == 2 { Err(condition!(10000, "N = 2 allows only the trapezoidal rule")) } else { Ok(()) }
}

pub fn trap<T: Real>(args::Trap { x, y, n, s }: args::Trap<T>) -> Outcome {
    let sum = || {
        at_least!(N = n, 2);
        let x = x.slice()?;
        for i in 1..x.len() {
            require!(x[i - 1] < x[i], "X({}) = {:e} is not above X({i}) = {:e}", i + 1, x[i], x[i - 1]);
        }
        Ok(trapezoids(x, y.slice()?))
    };
    let sum: Result<f64, Condition> = sum();
    s.set(T::of(*sum.as_ref().unwrap_or(&0.0)));
    sum.map(drop)
}
