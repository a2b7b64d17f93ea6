//! The revised simplex method in two phases, with an explicit inverse of the basis and Goldfarb and Reid's steepest edges.
//! Variables are numbered from 0: the given ones, a slack for each inequality, and an artificial one for each row.

mod basis;
mod noise;
mod run;

use crate::base::scratch::Scratch;
use crate::base::{Growing, Int, OutOfMemory};
use basis::Basis;
use run::Run;

/// Minimise c·x for x >= 0, where the first rows of A x are at most d, the next at least d, and the rest equal to it.
pub struct Program<'a> {
    /// Fills a vector with column j of A, or with d for j = `variables`, and returns c_j.
    pub column: &'a dyn Fn(usize, &mut [f64]) -> f64,
    pub variables: usize,
    pub at_most: usize,
    pub at_least: usize,
    pub rows: usize,
    /// The relative accuracy of the data.
    pub unit: f64,
    /// The caller takes anything below this for 0.
    pub zero: f64,
    /// For the pivots of a given basis.
    pub singularity: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Start {
    Artificial,
    Given,
    /// A basis that an earlier call left, after so many pivots in a row without progress.
    Resumed(usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    Optimal,
    Unbounded,
    OutOfTests,
    Infeasible,
    SingularBasis,
    InfeasibleBasis,
    NoPivotInPhaseOne,
    OutOfTestsInPhaseOne,
}

pub struct Solution<'a> {
    pub ending: Ending,
    pub tests: usize,
    pub stalls: usize,
    pub basis: Basis<'a>,
}

/// What rounding in a long run of pivots can leave, relative to the largest entry.
const NOISE: f64 = 1e-11;

impl Program<'_> {
    /// The variables that are not artificial.
    pub fn columns(&self) -> usize {
        self.variables + self.at_most + self.at_least
    }

    /// Below this part of the largest, an entry may owe everything to rounding of the data or of the inverse.
    fn doubt(&self) -> f64 {
        self.unit.sqrt()
    }

    /// `given` lists the basis unless it starts artificial. `report` gets the result.
    pub fn solve<R>(
        &self,
        start: Start,
        given: &dyn Fn(usize) -> usize,
        max_tests: usize,
        report: impl FnOnce(&Solution) -> R,
    ) -> Result<R, OutOfMemory> {
        let mut integers = Growing::<Int, 256>::new();
        (0..2 * self.rows).try_for_each(|_| integers.push(0))?;
        Scratch::<f64>::with(Run::room(self), |scratch| {
            let mut run = Run::new(self, &mut integers, max_tests, scratch);
            let ending = run.both_phases(start, given)?;
            Ok(report(&run.into_solution(ending)))
        })?
    }
}
