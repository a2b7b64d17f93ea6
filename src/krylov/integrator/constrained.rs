//! The system M y' = -A y + f(t, y) - transpose(C) p, C y = d(t) of index 2 (Kooij, Botchev and Geurts).
//!
//! y is split into the lift of d, which is M-orthogonal to the null space of C, and a part z in that space. M times the
//! lift's derivative is balanced by the pressure, so z solves an ordinary equation in which every system with M is one
//! with the saddle matrix.

use super::relaxation::{Relaxation, Splitting};
use super::{Forcing, Task, sum};
use crate::krylov::Result;
use crate::krylov::dense::axpy;
use crate::krylov::evolution::Solution;
use crate::krylov::job::Job;
use crate::krylov::memory::{copied, zeros};
use crate::krylov::system::{Held, Operator};

/// d(t) and d'(t), after each other.
pub type Target<'a> = &'a (dyn Fn(&Job, f64) -> Result<Vec<f64>> + Sync);

/// A value of d, its lift, and A times that.
#[derive(Clone, Default)]
struct Lift {
    target: Vec<f64>,
    vector: Vec<f64>,
    image: Vec<f64>,
}

struct Reduced<'a> {
    operator: Operator<'a>,
    forcing: &'a dyn Forcing,
    target: Target<'a>,
    /// Serves for as long as d stays the same.
    first: Lift,
}

impl Reduced<'_> {
    /// The lift at a time, and d' there.
    fn lift(&self, job: &Job, t: f64) -> Result<(std::borrow::Cow<'_, Lift>, Vec<f64>)> {
        let mut target = (self.target)(job, t)?;
        let rate = target.split_off(target.len() / 2);
        if target == self.first.target {
            return Ok((std::borrow::Cow::Borrowed(&self.first), rate));
        }
        let (mut vector, mut image) = (zeros(self.operator.rows), zeros(self.operator.rows));
        self.operator.solve_saddle(job, &mut vector, &target)?;
        self.operator.stiffness(job, &vector, &mut image)?;
        Ok((std::borrow::Cow::Owned(Lift { target, vector, image }), rate))
    }
}

impl Forcing for Reduced<'_> {
    fn evaluate(&self, job: &Job, t: f64, z: &[f64], f: &mut [f64]) -> Result<()> {
        let (lift, _) = self.lift(job, t)?;
        self.forcing.evaluate(job, t, &sum(z, 1.0, &lift.vector), f)?;
        axpy(-1.0, &lift.image, f);
        Ok(())
    }

    fn jacobian(&self, job: &Job, t: f64, z: &[f64]) -> Result<Option<Held>> {
        self.forcing.jacobian(job, t, &sum(z, 1.0, &self.lift(job, t)?.0.vector))
    }

    /// y, projected afresh, and then p.
    fn output(&self, job: &Job, t: f64, z: &[f64]) -> Result<Vec<f64>> {
        let ((lift, rate), operator) = (self.lift(job, t)?, &self.operator);
        let mut y = operator.weighted(job, z)?;
        operator.solve_saddle(job, &mut y, &lift.target)?;
        y.iter_mut().for_each(|y| *y = job.rounded(*y));
        let (mut f, mut image) = (zeros(y.len()), zeros(y.len()));
        self.forcing.evaluate(job, t, &y, &mut f)?;
        operator.stiffness(job, &y, &mut image)?;
        axpy(-1.0, &image, &mut f);
        let pressure = operator.solve_saddle(job, &mut f, &rate)?;
        Ok([y, pressure].concat())
    }

    fn extra_outputs(&self) -> usize {
        self.first.target.len()
    }
}

/// The task's operator has the constraint. Also tells whether y0 was further from the constraint than the tolerance.
pub fn integrate(
    job: &Job,
    task: &Task,
    forcing: &dyn Forcing,
    target: Target,
    y0: &[f64],
) -> Result<(Solution, bool)> {
    let mut reduced = Reduced { operator: task.operator, forcing, target, first: Lift::default() };
    reduced.first = reduced.lift(job, task.start)?.0.into_owned();
    let mut z = copied(y0);
    task.operator.confine(job, &mut z)?;
    let start = sum(&z, 1.0, &reduced.first.vector);
    let scale = job.norm(&start)?;
    let has_moved = job.norm(&sum(&start, -1.0, y0))? > (task.relative + 100.0 * job.unit) * scale;
    Ok((
        Relaxation { task, forcing: &reduced, splitting: Splitting::JacobianAtMean, scale }.integrate(job, &z),
        has_moved,
    ))
}
