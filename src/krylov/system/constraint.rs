//! A linear constraint, which turns every system into one with a saddle matrix.

use super::Operator;
use crate::base::Real;
use crate::krylov::Result;
use crate::krylov::job::{Job, Work};
use crate::krylov::memory::copied;
use crate::krylov::sparse::{Rows, Stored};

/// S with the rows and columns of the constraint, which are scaled to its size. Also returns those scales.
pub(super) fn bordered(s: &Rows, constraint: &Rows) -> (Rows, Vec<f64>) {
    let (n, columns) = (s.len(), constraint.transposed());
    let size = |a: &Rows, i| f64::largest(a.row(i).1);
    let scale = |i| constraint.entries(i).fold(0.0, |largest, (j, _)| size(s, j).max(largest)) / size(constraint, i);
    let scales: Vec<_> =
        (0..constraint.len()).map(scale).map(|x| if x > 0.0 && x.is_finite() { x } else { 1.0 }).collect();
    let order = n + constraint.len();
    let saddle = Rows::assemble((order, order), s.values.len() + 2 * constraint.values.len(), |i, row| {
        if i < n {
            row.extend(s.entries(i).map(|(j, x)| (j as u32, x)));
            row.extend(columns.entries(i).map(|(j, x)| ((n + j) as u32, x * scales[j])));
        } else {
            row.extend(constraint.entries(i - n).map(|(j, x)| (j as u32, x * scales[i - n])));
        }
    });
    (saddle, scales)
}

/// C, for the constraint C y = 0.
pub struct Constraint {
    pub(super) rows: Rows,
    /// M or the identity, and the scales of C beside it.
    pub(super) mass: Stored,
    scales: Vec<f64>,
}

impl Constraint {
    pub fn new(rows: Rows, mass: Option<&Stored>) -> Self {
        let identity = Rows::identity(rows.cols);
        let mass = Stored::new(Rows::sum(0.0, &identity, 1.0, mass.map_or(&identity, |mass| &mass.rows)));
        Self { scales: bordered(&mass.rows, &rows).1, rows, mass }
    }
}

impl Operator<'_> {
    /// Overwrites b with the x of M x + transpose(C) p = b, C x = d, and returns p.
    pub fn solve_saddle(&self, job: &Job, b: &mut [f64], d: &[f64]) -> Result<Vec<f64>> {
        let scales = &self.constraint.expect("the operator has a constraint").scales;
        let mut both = copied(b);
        both.extend(d.iter().zip(scales).map(|(d, scale)| d * scale));
        job.count(Work::Solves, 1);
        self.mass_solver(job)?.substitute(job, &mut both)?;
        b.copy_from_slice(&both[..b.len()]);
        Ok(both[b.len()..].iter().zip(scales).map(|(p, scale)| p * scale).collect())
    }
}
