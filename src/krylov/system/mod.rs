//! The operator B = M⁻¹A: products with it, and the systems (alpha M + gamma A) x = b.

pub mod constraint;
mod iteration;
pub mod shape;
pub mod solver;

use super::dense::{axpy, scale};
use super::job::{Job, Work};
use super::memory::{copied, zeros};
use super::sparse::Stored;
use super::{Fault, Result};
use constraint::Constraint;
use solver::{Cache, Pole};
use std::sync::Arc;

/// A matrix that is known by what it does.
pub trait Action: Sync {
    fn apply(&self, job: &Job, x: &[f64], y: &mut [f64]) -> Result<()>;

    fn is_symmetric(&self) -> bool {
        false
    }

    fn can_solve(&self) -> bool {
        false
    }

    /// An approximate solution of (alpha M + gamma A) x = b, if `can_solve`.
    fn solve(&self, _: &Job, _: Pole, _tolerance: f64, b: &[f64], x: &mut [f64]) -> Result<()> {
        x.copy_from_slice(b);
        Ok(())
    }
}

#[derive(Clone, Copy)]
pub enum Matrix<'a> {
    Stored(&'a Stored),
    Free(&'a dyn Action),
}

impl<'a> Matrix<'a> {
    /// y = alpha A x.
    pub fn apply(self, job: &Job, alpha: f64, x: &[f64], y: &mut [f64]) -> Result<()> {
        match self {
            Self::Stored(a) => a.apply(job, alpha, x, y),
            Self::Free(a) => {
                a.apply(job, x, y)?;
                if alpha != 1.0 {
                    scale(y, alpha);
                }
            }
        }
        Ok(())
    }

    /// y = A x, for a matrix that is used too seldom to repay the vectorised form of its entries.
    pub fn apply_seldom(self, job: &Job, x: &[f64], y: &mut [f64]) -> Result<()> {
        let Self::Stored(a) = self else { return self.apply(job, 1.0, x, y) };
        y.iter_mut().enumerate().for_each(|(i, y)| *y = a.rows.row_times(i, x));
        Ok(())
    }

    // Inlined, its test is hoisted above that of an empty `Option`, which valgrind reports.
    #[inline(never)]
    pub fn stored(self) -> Option<&'a Stored> {
        if let Self::Stored(a) = self { Some(a) } else { None }
    }

    /// The ranks could disagree about their stored blocks.
    pub fn is_symmetric(self, job: &Job) -> bool {
        match self {
            Self::Stored(a) => job.ranks.is_none() && a.is_symmetric(),
            Self::Free(a) => a.is_symmetric(),
        }
    }
}

/// A matrix that is owned.
#[derive(Clone)]
pub enum Held {
    Stored(Arc<Stored>),
    Free(Arc<dyn Action + Send>),
}

impl Held {
    pub fn matrix(&self) -> Matrix<'_> {
        match self {
            Self::Stored(a) => Matrix::Stored(a),
            Self::Free(a) => Matrix::Free(&**a),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Operator<'a> {
    /// The reals of a vector on this rank.
    pub rows: usize,
    pub a: Matrix<'a>,
    pub mass: Option<Matrix<'a>>,
    /// An approximation of A, for preconditioning.
    pub near: Option<Matrix<'a>>,
    /// -1 turns time around.
    pub sign: f64,
    /// Whether vectors hold complex numbers, and the matrices are complex ones in real form.
    pub is_complex: bool,
    /// Whether A is known to be a complex multiple of a Hermitian matrix.
    pub is_rotated_hermitian: bool,
    /// C, if vectors are confined to C y = 0. Every system then has the constraint as its last rows.
    pub constraint: Option<&'a Constraint>,
    pub cache: &'a Cache,
}

impl<'a> Operator<'a> {
    pub fn new(rows: usize, a: Matrix<'a>, cache: &'a Cache) -> Self {
        let (mass, near, constraint) = (None, None, None);
        Self { rows, a, mass, near, sign: 1.0, is_complex: false, is_rotated_hermitian: false, constraint, cache }
    }

    /// Whether B is A itself.
    pub fn is_standard(&self) -> bool {
        self.mass.is_none() && self.constraint.is_none()
    }

    /// Whether M is stored or the identity.
    pub fn has_mass_entries(&self) -> bool {
        self.mass.is_none_or(|mass| mass.stored().is_some())
    }

    /// Whether the entries of both A and M are known.
    pub fn is_stored(&self) -> bool {
        self.a.stored().is_some() && self.has_mass_entries()
    }

    /// Whether both A and M are symmetric.
    pub fn is_symmetric(&self, job: &Job) -> bool {
        self.a.is_symmetric(job) && self.mass.is_none_or(|mass| mass.is_symmetric(job))
    }

    /// Whether Lanczos's three terms suffice.
    pub fn has_short_recurrence(&self, job: &Job) -> bool {
        self.is_standard() && (self.is_rotated_hermitian || self.a.is_symmetric(job))
    }

    /// y = A x.
    pub fn stiffness(&self, job: &Job, x: &[f64], y: &mut [f64]) -> Result<()> {
        job.count(Work::Products, 1);
        self.a.apply(job, self.sign, x, y)
    }

    /// M x.
    pub fn weighted(&self, job: &Job, x: &[f64]) -> Result<Vec<f64>> {
        let Some(mass) = self.mass else { return Ok(copied(x)) };
        let mut y = zeros(self.rows);
        mass.apply(job, 1.0, x, &mut y)?;
        Ok(y)
    }

    /// x = M⁻¹x.
    pub fn unweight(&self, job: &Job, x: &mut [f64]) -> Result<()> {
        if self.is_standard() {
            return Ok(());
        }
        self.mass_solver(job)?.solve(job, 0.0, x).map_err(|failure| match failure.fault {
            Fault::Singular => Fault::Singular.because("the iteration for a system with the mass matrix failed"),
            _ => failure,
        })
    }

    /// y = B x.
    pub fn apply(&self, job: &Job, x: &[f64], y: &mut [f64]) -> Result<()> {
        self.stiffness(job, x, y)?;
        self.unweight(job, y)
    }

    /// y = (alpha M + gamma A) x.
    pub fn shifted(&self, job: &Job, pole: Pole, x: &[f64], y: &mut [f64]) -> Result<()> {
        if pole.gamma == 0.0 {
            y.fill(0.0);
        } else {
            job.count(Work::Products, 1);
            self.a.apply(job, self.sign * pole.gamma, x, y)?;
        }
        match self.mass {
            Some(_) => axpy(pole.alpha, &self.weighted(job, x)?, y),
            None => axpy(pole.alpha, x, y),
        }
        Ok(())
    }

    /// Takes a vector that rounding has moved off the constraint back onto it.
    pub fn confine(&self, job: &Job, x: &mut [f64]) -> Result<()> {
        if self.constraint.is_some() {
            x.copy_from_slice(&self.weighted(job, x)?);
            self.unweight(job, x)?;
        }
        Ok(())
    }
}
