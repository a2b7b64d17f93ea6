//! Complex multiples of matrices, as real matrices that act on real and imaginary parts in alternation.

use super::Result;
use super::job::{Job, Work};
use super::memory::{collected, zeros};
use super::sparse::{Rows, Stored};
use super::system::solver::Pole;
use super::system::{Action, Matrix};
use num_complex::Complex64;

/// Appends to row 2i + `part` of a real form the entry z in column j.
pub fn push_entry(row: &mut Vec<(u32, f64)>, part: usize, j: usize, z: Complex64) {
    let parts = if part == 0 { [z.re, -z.im] } else { [z.im, z.re] };
    row.extend((2 * j as u32..).zip(parts).filter(|&(_, x)| x != 0.0));
}

/// The real form of z A. A complex A is in real form already.
pub fn real_form(z: Complex64, a: &Rows, is_complex: bool) -> Stored {
    let order = if is_complex { a.len() } else { 2 * a.len() };
    Stored::new(Rows::assemble((order, order), 2 * a.values.len(), |i, row| {
        if is_complex {
            let entry = |(j, x)| (j / 2, if j % 2 == 0 { Complex64::new(x, 0.0) } else { Complex64::new(0.0, -x) });
            a.entries(i & !1).map(entry).for_each(|(j, x)| push_entry(row, i % 2, j, z * x));
        } else {
            a.entries(i / 2).for_each(|(j, x)| push_entry(row, i % 2, j, z * x));
        }
    }))
}

/// The same for a matrix that need not be stored.
pub struct Multiple<'a> {
    pub z: Complex64,
    pub matrix: Matrix<'a>,
    pub is_complex: bool,
    /// Whether the second product with a real matrix counts as work.
    pub is_counted: bool,
}

/// Applies a real map to both parts.
fn by_parts(x: &[f64], y: &mut [f64], map: impl Fn(&[f64], &mut [f64]) -> Result<()>) -> Result<()> {
    let mut image = zeros(x.len() / 2);
    for part in 0..2 {
        map(&collected(x.chunks_exact(2).map(|z| z[part])), &mut image)?;
        y.chunks_exact_mut(2).zip(&image).for_each(|(z, &image)| z[part] = image);
    }
    Ok(())
}

impl Action for Multiple<'_> {
    fn apply(&self, job: &Job, x: &[f64], y: &mut [f64]) -> Result<()> {
        if self.is_complex {
            self.matrix.apply(job, 1.0, x, y)?;
        } else {
            job.count(Work::Products, usize::from(self.is_counted));
            by_parts(x, y, |x, y| self.matrix.apply(job, 1.0, x, y))?;
        }
        let Complex64 { re, im } = self.z;
        y.chunks_exact_mut(2).for_each(|y| (y[0], y[1]) = (re * y[0] - im * y[1], re * y[1] + im * y[0]));
        Ok(())
    }

    fn is_symmetric(&self) -> bool {
        self.z.im == 0.0 && matches!(self.matrix, Matrix::Free(a) if a.is_symmetric())
    }

    /// Only a mass matrix is asked, for which z = 1.
    fn can_solve(&self) -> bool {
        !self.is_counted && matches!(self.matrix, Matrix::Free(a) if a.can_solve())
    }

    fn solve(&self, job: &Job, pole: Pole, tolerance: f64, b: &[f64], x: &mut [f64]) -> Result<()> {
        let Matrix::Free(a) = self.matrix else { unreachable!("a stored matrix has no solver of its own") };
        by_parts(b, x, |b, x| a.solve(job, pole, tolerance, b, x))
    }
}
