//! Chooses how a shifted system is solved, and keeps the last factors.

use super::constraint::bordered;
use super::{Action, Matrix, Operator, iteration};
use crate::base::Real;
use crate::krylov::job::{Inner, Job, Work};
use crate::krylov::memory::{copied, with_memory, zeros};
use crate::krylov::sparse::direct::{Analysis, Direct, Limits};
use crate::krylov::sparse::incomplete::IncompleteLu;
use crate::krylov::sparse::{Rows, Stored};
use crate::krylov::{Failure, Fault, OVERFLOW, Result, locked};
use std::sync::{Arc, Mutex};

/// The matrix alpha M + gamma A, which is singular where B has the eigenvalue -alpha/gamma.
#[derive(Clone, Copy, PartialEq)]
pub struct Pole {
    pub alpha: f64,
    pub gamma: f64,
}

impl Pole {
    /// Stands for a product with B.
    pub const INFINITY: Self = Self::shift(0.0);
    pub const ZERO: Self = Self { alpha: 0.0, gamma: 1.0 };

    pub const fn shift(gamma: f64) -> Self {
        Self { alpha: 1.0, gamma }
    }

    /// gamma cut to 20 bits, so that steps which differ by rounding share their factors.
    pub fn near(gamma: f64) -> Self {
        Self::shift(f64::from_bits((gamma.to_bits() + (1 << 32)) >> 33 << 33))
    }
}

pub enum Factors {
    Exact(Direct),
    Incomplete(IncompleteLu),
}

impl Factors {
    pub fn solve(&self, x: &mut [f64]) -> Result<()> {
        match self {
            Self::Exact(factors) => return factors.solve(x),
            Self::Incomplete(factors) => factors.solve(x),
        }
        Ok(())
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Key {
    matrix: u64,
    pole: Pole,
    inner: Inner,
    drop_tolerance: f64,
}

#[derive(Clone, Default)]
struct Slot {
    analysis: Option<Arc<Analysis>>,
    last: Option<(Key, Arc<Factors>)>,
}

/// The factors for one mass matrix and constraint. It is never locked while the caller's code runs.
#[derive(Default)]
pub struct Cache {
    shifted: Mutex<Slot>,
    mass: Mutex<Slot>,
    /// An estimate of the least magnitude of an eigenvalue of B.
    pub least_eigenvalue: Mutex<Option<f64>>,
}

impl Cache {
    /// A copy for a slice of time, so that what it factors does not depend on what the others are doing.
    pub fn fork(&self) -> Self {
        let copy = |slot: &Mutex<Slot>| Mutex::new(locked(slot).clone());
        Self { shifted: copy(&self.shifted), mass: copy(&self.mass), least_eigenvalue: Mutex::default() }
    }
}

enum Preconditioner<'a> {
    Identity,
    Caller(&'a dyn Action),
    Factors(Arc<Factors>),
}

pub struct Solver<'a> {
    operator: Operator<'a>,
    pub pole: Pole,
    preconditioner: Preconditioner<'a>,
    /// Whether the preconditioner is the inverse.
    pub is_direct: bool,
    /// Its products are then not counted as those with A.
    is_of_mass: bool,
}

impl<'a> Operator<'a> {
    /// alpha M + gamma A for stored matrices, without the constraint.
    pub fn assembled(&self, a: &Stored, pole: Pole) -> Rows {
        let gamma = self.sign * pole.gamma;
        match self.mass.and_then(Matrix::stored) {
            Some(mass) => Rows::sum(pole.alpha, &mass.rows, gamma, &a.rows),
            None => a.rows.shifted(pole.alpha, gamma),
        }
    }

    fn factors(&self, job: &Job, slot: &Mutex<Slot>, a: &Stored, pole: Pole, inner: Inner) -> Result<Arc<Factors>> {
        let (signed, drop_tolerance) = (Pole { gamma: self.sign * pole.gamma, ..pole }, job.options.drop_tolerance());
        let key = Key { matrix: a.identity, pole: signed, inner, drop_tolerance };
        let mut analysis = {
            let mut slot = locked(slot);
            match &slot.last {
                Some((old, factors)) if *old == key => return Ok(factors.clone()),
                _ => slot.last = None,
            }
            slot.analysis.clone()
        };
        let mut matrix = self.assembled(a, pole);
        let mut limits = Limits { spares_memory: inner == Inner::Chosen, condition: 1e14 };
        if let Some(constraint) = self.constraint {
            matrix = bordered(&matrix, &constraint.rows).0;
            // Dependent rows are independent at the level of the caller's rounding, which enters squared.
            limits = Limits { spares_memory: false, condition: limits.condition.min(1e-3 / job.unit.powi(2)) };
        }
        if !f64::all_finite(&matrix.values) {
            return Err(OVERFLOW);
        }
        job.count(Work::Factorisations, 1);
        let is_direct = self.constraint.is_some() || matches!(inner, Inner::Chosen | Inner::Direct);
        let exact = if is_direct { Direct::new(&matrix, &mut analysis, limits)? } else { None };
        let incomplete = || Factors::Incomplete(IncompleteLu::new(&matrix, drop_tolerance));
        let factors = Arc::new(exact.map_or_else(incomplete, Factors::Exact));
        *locked(slot) = Slot { analysis, last: Some((key, factors.clone())) };
        Ok(factors)
    }

    /// Whether shifted systems can be had at a fair price.
    pub fn can_solve(&self) -> bool {
        let has_entries = |a: Matrix| a.stored().is_some() && self.has_mass_entries();
        let is_solvable = |a: Matrix| has_entries(a) || matches!(a, Matrix::Free(a) if a.can_solve());
        is_solvable(self.a) || self.near.is_some_and(is_solvable)
    }

    pub fn solver(&self, job: &Job, pole: Pole) -> Result<Solver<'a>> {
        self.solver_in(job, &self.cache.shifted, pole, job.options.inner)
    }

    fn solver_in(&self, job: &Job, slot: &Mutex<Slot>, pole: Pole, inner: Inner) -> Result<Solver<'a>> {
        let has_mass_entries = self.has_mass_entries();
        let solver = |preconditioner, is_direct| {
            Ok(Solver { operator: *self, pole, preconditioner, is_direct, is_of_mass: false })
        };
        let entries = self.a.stored().filter(|_| has_mass_entries);
        let wants_direct = self.constraint.is_some() || matches!(inner, Inner::Chosen | Inner::Direct);
        let factors = |a, inner| -> Result<Option<Arc<Factors>>> {
            match with_memory(|| self.factors(job, slot, a, pole, inner)) {
                Ok(factors) => Ok(Some(factors)),
                Err(failure) => job.local(Err(failure), &mut []).map(|()| None),
            }
        };
        if let Some(a) = entries.filter(|_| wants_direct || self.near.is_none()) {
            let Some(own) = factors(a, inner)? else { return solver(Preconditioner::Identity, wants_direct) };
            let is_direct = matches!(*own, Factors::Exact(_));
            if is_direct || self.near.is_none() {
                return solver(Preconditioner::Factors(own), is_direct);
            }
        }
        let preconditioner = match (self.a, self.near) {
            (Matrix::Free(a), _) if a.can_solve() => Preconditioner::Caller(a),
            (_, Some(Matrix::Free(near))) if near.can_solve() => Preconditioner::Caller(near),
            (_, Some(Matrix::Stored(near))) if has_mass_entries => {
                factors(near, Inner::Chosen)?.map_or(Preconditioner::Identity, Preconditioner::Factors)
            }
            _ => Preconditioner::Identity,
        };
        solver(preconditioner, false)
    }

    /// For systems with M, or with M and the constraint.
    pub fn mass_solver(&self, job: &Job) -> Result<Solver<'a>> {
        // A rank that chose an iteration alone would make sums that the others do not.
        let inner = if job.ranks.is_some() { Inner::Direct } else { Inner::Chosen };
        let (mass, reason) = match self.constraint {
            Some(constraint) => (Some(Matrix::Stored(&constraint.mass)), "C has dependent rows, or M is singular"),
            None => (self.mass, "the mass matrix is singular"),
        };
        let mass = Operator::new(self.rows, mass.expect("there is a mass matrix or a constraint"), self.cache);
        let (operator, pole) = (Operator { constraint: self.constraint, ..mass }, Pole::ZERO);
        let mut solver = operator.solver_in(job, &self.cache.mass, pole, inner).map_err(|failure| {
            if failure.fault == Fault::Singular { Failure { reason, ..failure } } else { failure }
        })?;
        solver.is_of_mass = true;
        Ok(solver)
    }

    /// Fails if a stored mass matrix is singular, which shifted systems alone would not reveal.
    pub fn check_mass(&self, job: &Job) -> Result<()> {
        match self.mass {
            Some(Matrix::Stored(mass)) if !mass.rows.is_dominant() => self.mass_solver(job).map(drop),
            _ => Ok(()),
        }
    }
}

impl Solver<'_> {
    /// Whether this solver's incomplete factors are still good for another shift, to which it is then moved.
    pub fn move_to(&mut self, pole: Pole, first: Pole) -> bool {
        let is_incomplete =
            matches!(&self.preconditioner, Preconditioner::Factors(f) if matches!(**f, Factors::Incomplete(_)));
        let moves = is_incomplete && pole.alpha == first.alpha && (0.5..=2.0).contains(&(pole.gamma / first.gamma));
        if moves {
            self.pole = pole;
        }
        moves
    }

    fn precondition(&self, job: &Job, tolerance: f64, r: &[f64], z: &mut [f64]) -> Result<()> {
        let pole = Pole { gamma: self.operator.sign * self.pole.gamma, ..self.pole };
        match &self.preconditioner {
            Preconditioner::Caller(action) => return action.solve(job, pole, tolerance, r, z),
            _ => z.copy_from_slice(r),
        }
        self.substitute(job, z)
    }

    /// Applies the inverse of the factors to a vector, which may include the rows of the constraint.
    pub fn substitute(&self, job: &Job, x: &mut [f64]) -> Result<()> {
        let Preconditioner::Factors(factors) = &self.preconditioner else { return Ok(()) };
        job.local(factors.solve(x), x)
    }

    /// Overwrites b with x. An iteration stops at a relative residual of `tolerance`, or at the level of rounding.
    pub fn solve(&self, job: &Job, tolerance: f64, x: &mut [f64]) -> Result<()> {
        job.count(Work::Solves, 1);
        let operator = &self.operator;
        if let Some(constraint) = operator.constraint {
            let mut longer = zeros(x.len() + constraint.rows.len());
            longer[..x.len()].copy_from_slice(x);
            self.substitute(job, &mut longer)?;
            x.copy_from_slice(&longer[..x.len()]);
            return Ok(());
        } else if self.is_direct {
            return self.substitute(job, x);
        }
        let tolerance = tolerance.max(2.0 * if operator.is_stored() { f64::EPSILON } else { job.unit });
        let system = iteration::System {
            job,
            product: &|x, y| match self.is_of_mass {
                true => operator.a.apply(job, 1.0, x, y),
                false => operator.shifted(job, self.pole, x, y),
            },
            precondition: &|r, z| self.precondition(job, tolerance, r, z),
            is_symmetric: operator.is_symmetric(job),
            tolerance,
        };
        system.solve(&copied(x), x)
    }
}
