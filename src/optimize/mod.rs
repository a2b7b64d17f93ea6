//! Minimisation. The methods work in double precision, at points that the caller's precision can hold.

mod differences;
pub mod evidence;
pub mod factored;
pub mod interval;
pub mod inverse_hessian;
pub mod least_squares;
mod line_search;
mod quadratic_program;
pub mod quasi_newton;
pub mod sequential_quadratic;
pub mod simplex;

use crate::base::Real;

/// The caller's arithmetic.
#[derive(Clone, Copy)]
pub struct Precision {
    pub unit: f64,
    pub largest: f64,
    pub round: fn(f64) -> f64,
}

impl Precision {
    pub fn of<T: Real>() -> Self {
        Self { unit: T::epsilon().wide(), largest: T::max_value().wide(), round: |x| T::of(x).wide() }
    }

    /// Sets `to` to `from` + `length` `direction`, as rounded, and says whether that is finite.
    fn advance(&self, to: &mut [f64], from: &[f64], length: f64, direction: &[f64]) -> bool {
        to.iter_mut().zip(from.iter().zip(direction)).for_each(|(to, (x, p))| *to = (self.round)(x + length * p));
        f64::all_finite(to)
    }
}

/// What one call may spend, and when it has converged.
pub struct Control {
    pub precision: Precision,
    /// Of a step, relative to the larger of 1 and the maximum norm of x.
    pub tolerance: f64,
    pub budget: usize,
    pub spent: usize,
    /// A continued run takes one step whatever it costs.
    pub owes_progress: bool,
}

impl Control {
    fn is_spent(&self) -> bool {
        self.spent >= self.budget && !self.owes_progress
    }

    fn small_step(&self, x: &[f64]) -> f64 {
        self.tolerance * f64::largest(x).max(1.0)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    Converged,
    OutOfBudget,
    /// No descent was found, although the step is not small.
    Stalled,
    /// At the start, or in a derivative.
    NotFinite,
    Unbounded,
    Infeasible,
}

/// NaN and infinity are worse than any value.
fn merit(value: f64) -> f64 {
    if value.is_finite() { value } else { f64::INFINITY }
}
