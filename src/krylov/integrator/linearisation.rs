//! The operators that stand in for A during a step or an iteration.

use super::{Forcing, sum};
use crate::krylov::Result;
use crate::krylov::dense::{axpy, scale};
use crate::krylov::job::{Job, Work};
use crate::krylov::memory::{copied, zeros};
use crate::krylov::sparse::incomplete::IncompleteLu;
use crate::krylov::sparse::{Rows, Stored};
use crate::krylov::system::solver::Pole;
use crate::krylov::system::{Action, Matrix, Operator};

/// A - J, when one of them is not stored.
struct Difference<'a>(Matrix<'a>, Matrix<'a>);

impl Difference<'_> {
    fn is_without_a(&self) -> bool {
        self.0.stored().is_some_and(|a| a.rows.values.is_empty())
    }
}

impl Action for Difference<'_> {
    fn apply(&self, job: &Job, x: &[f64], y: &mut [f64]) -> Result<()> {
        let mut image = zeros(x.len());
        self.0.apply(job, 1.0, x, y)?;
        self.1.apply(job, 1.0, x, &mut image)?;
        axpy(-1.0, &image, y);
        Ok(())
    }

    fn can_solve(&self) -> bool {
        matches!(if self.is_without_a() { self.1 } else { self.0 }, Matrix::Free(a) if a.can_solve())
    }

    fn solve(&self, job: &Job, pole: Pole, tolerance: f64, b: &[f64], x: &mut [f64]) -> Result<()> {
        match (self.0, self.1) {
            (Matrix::Free(a), _) => a.solve(job, pole, tolerance, b, x),
            (_, Matrix::Free(j)) => j.solve(job, Pole { gamma: -pole.gamma, ..pole }, tolerance, b, x),
            _ => unreachable!("a stored matrix has no solver of its own"),
        }
    }
}

impl Operator<'_> {
    /// Runs `body` with A - J in the place of A.
    pub(super) fn less<R>(&self, jacobian: Matrix, body: impl FnOnce(Operator) -> R) -> R {
        if let (Matrix::Stored(a), Matrix::Stored(j)) = (self.a, jacobian) {
            let difference = Stored::new(Rows::sum(1.0, &a.rows, -1.0, &j.rows));
            return body(Operator { a: Matrix::Stored(&difference), ..*self });
        }
        let difference = Difference(self.a, jacobian);
        let near = self.near.or(self.a.stored().filter(|_| !difference.is_without_a()).map(Matrix::Stored));
        body(Operator { a: Matrix::Free(&difference), near, ..*self })
    }
}

/// The Jacobian of f at (t, y), by central differences.
pub struct Differenced<'a> {
    pub forcing: &'a dyn Forcing,
    pub t: f64,
    pub y: &'a [f64],
    /// The length of the displacement.
    pub reach: f64,
}

impl Action for Differenced<'_> {
    fn apply(&self, job: &Job, x: &[f64], image: &mut [f64]) -> Result<()> {
        let (norm, mut behind) = (job.norm(x)?, zeros(x.len()));
        image.fill(0.0);
        if norm > 0.0 {
            self.forcing.evaluate(job, self.t, &sum(self.y, self.reach / norm, x), image)?;
            self.forcing.evaluate(job, self.t, &sum(self.y, -self.reach / norm, x), &mut behind)?;
            axpy(-1.0, &behind, image);
            scale(image, norm / (2.0 * self.reach));
        }
        Ok(())
    }
}

/// P = (L U - M)/gamma, for incomplete factors of M + gamma A. Its own system with that gamma is solved exactly.
pub struct Factored<'a> {
    factors: IncompleteLu,
    /// The identity stands in for one that is not stored.
    mass: Option<&'a Stored>,
    pub pole: Pole,
}

impl<'a> Factored<'a> {
    pub fn new(job: &Job, operator: &Operator<'a>, a: &Stored, pole: Pole) -> Self {
        job.count(Work::Factorisations, 1);
        let factors = IncompleteLu::new(&operator.assembled(a, pole), job.options.drop_tolerance());
        Self { factors, mass: operator.mass.and_then(Matrix::stored), pole }
    }
}

impl Action for Factored<'_> {
    fn apply(&self, job: &Job, x: &[f64], y: &mut [f64]) -> Result<()> {
        let mut weighted = copied(x);
        self.mass.inspect(|mass| mass.apply(job, 1.0, x, &mut weighted));
        self.factors.multiply(x, y);
        axpy(-1.0, &weighted, y);
        scale(y, self.pole.gamma.recip());
        Ok(())
    }

    fn can_solve(&self) -> bool {
        true
    }

    fn solve(&self, _: &Job, _: Pole, _: f64, b: &[f64], x: &mut [f64]) -> Result<()> {
        x.copy_from_slice(b);
        self.factors.solve(x);
        Ok(())
    }
}
