//! The checks and conditions that the routines of this chapter share.

use crate::abi::boundary::Scalar;
use crate::abi::prelude::*;
use crate::base::MatMut;
use crate::eigen::{End, Error};

impl From<Error> for Condition {
    /// Routines that can return part of their results look at `NoConvergence` and `MissingVectors` first.
    fn from(error: Error) -> Self {
        match error {
            Error::NotFinite => condition!(30000, "an input array holds NaN or infinity"),
            Error::OutOfMemory(shortage) => shortage.into(),
            Error::NoConvergence { .. } => condition!(20000, "the QR iteration did not converge"),
            Error::MissingVectors { .. } => condition!(20000, "no eigenvector was found"),
            Error::Overflow => condition!(20000, "a result overflows"),
            Error::NegativePivot(k) => {
                condition!(28000, "pivot {} is negative: the matrix is not positive definite", k + 1)
            }
            Error::VanishingPivot(k) => condition!(29000, "pivot {} vanishes: the matrix is probably singular", k + 1),
        }
    }
}

/// The warning that an order too small for any work gets.
pub fn trivial_up_to(largest: Int, n: Int) -> Outcome {
    if n <= largest { Err(condition!(10000, "N = {n}, so there was little to do")) } else { Ok(()) }
}

/// The end of the spectrum that the sign of M selects.
pub fn wanted_end(m: Int, n: Int) -> Result<End, Condition> {
    require!(m != 0 && i64::from(m).abs() <= n.into(), "|M| = |{m}| is not between 1 and N = {n}");
    Ok(if m > 0 { End::Largest } else { End::Smallest })
}

/// Stores in M how many of the N eigenvalues were found.
pub fn counted(result: Result<(), Error>, n: Int, m: Scalar<Int>) -> Outcome {
    match result {
        Ok(()) => m.set(n),
        Err(Error::NoConvergence { found }) => m.set(found as Int),
        Err(Error::Overflow) => m.set(0),
        Err(_) => {}
    }
    match result {
        Err(Error::NoConvergence { found: found @ 1.. }) => {
            Err(condition!(15000, "only {found} eigenvalues converged"))
        }
        _ => result.map_err(Condition::from).and_then(|()| trivial_up_to(1, n)),
    }
}

/// 15000 if some of the `count` vectors are missing, and 20000 if all are.
pub fn with_vectors(result: Result<(), Error>, count: Int) -> Outcome {
    match result {
        Err(Error::MissingVectors { missing }) if missing < count.unsigned_abs() as usize => {
            Err(condition!(15000, "{missing} of the eigenvectors were not found"))
        }
        _ => Ok(result?),
    }
}

/// With N = 1, stores 1 and gives the warning.
pub fn settle_order_one<X: Copy>(x: &mut MatMut<X>, one: X) -> Outcome {
    if x.rows() == 1 {
        x[(0, 0)] = one;
    }
    trivial_up_to(1, x.rows() as Int)
}
