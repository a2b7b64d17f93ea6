//! Bounds, entry by entry, on what rounding leaves in a product with the inverse of the basis. They come from residuals,
//! so they hold whatever the units of the rows and columns. Each takes O(m²) time.

use super::basis::Basis;
use kernels::Kernels;

/// Rounding in a sum, relative to its terms.
const ROUNDING: f64 = 8.0 * f64::EPSILON;
/// Each gains up to 16 digits on entries that are far smaller than the others.
const MAX_REFINEMENTS: usize = 4;

impl Basis<'_> {
    /// Sets `work` to b - B x, without the entries that are only rounding, and `terms` to |b| + |B| |x|.
    /// b is column j, or else d.
    fn find_residual(&mut self, j: Option<usize>, x: &[f64]) {
        match j {
            Some(j) => _ = self.load(j),
            None => self.column.copy_from_slice(self.right_side),
        }
        self.work.copy_from_slice(self.column);
        self.terms.iter_mut().zip(&*self.column).for_each(|(term, b)| *term = b.abs());
        for (i, &x) in x.iter().enumerate().filter(|&(_, &x)| x != 0.0) {
            self.load(self.member(i));
            f64::axpy(-x, self.column, self.work);
            self.terms.iter_mut().zip(&*self.column).for_each(|(term, a)| *term += (a * x).abs());
        }
        self.work.iter_mut().zip(&*self.terms).filter(|(r, t)| r.abs() <= ROUNDING * **t).for_each(|(r, _)| *r = 0.0);
    }

    /// Refines x, the inverse times column j or else d. `noise` allows for a relative error `unit` in the data.
    pub fn refine(&mut self, j: Option<usize>, x: &mut [f64], unit: f64, noise: &mut [f64]) {
        self.find_residual(j, x);
        for _ in 0..MAX_REFINEMENTS {
            if self.work.iter().all(|&r| r == 0.0) {
                break;
            }
            f64::add_product(x, 1.0, self.inverse.view(), self.work);
            self.find_residual(j, x);
        }
        noise.fill(0.0);
        for k in 0..x.len() {
            let error = 4.0 * self.work[k].abs() + (unit + 4.0 * ROUNDING) * self.terms[k];
            noise.iter_mut().zip(self.inverse.col(k)).for_each(|(noise, entry)| *noise += entry.abs() * error);
        }
    }

    /// Sets `noise` for y, which is a row of the inverse or else the multipliers. `unit` is as in `refine`.
    pub fn measure_row(&mut self, row: Option<usize>, y: &[f64], unit: f64, noise: &mut [f64]) {
        for i in 0..y.len() {
            let cost = self.load(self.member(i));
            let residual = row.map_or(cost, |row| f64::from(row == i)) - f64::dot(y, self.column);
            self.work[i] = 4.0 * residual.abs() + (unit + ROUNDING) * absolute_product(y, self.column);
        }
        noise.iter_mut().enumerate().for_each(|(k, noise)| *noise = absolute_product(self.work, self.inverse.col(k)));
    }

    /// What rounding of the data and the `noise` in y can leave in y times the column last loaded.
    pub fn noise_in_product(&self, y: &[f64], noise: &[f64]) -> f64 {
        4.0 * self.program.unit * absolute_product(y, self.column) + absolute_product(noise, self.column)
    }
}

pub fn absolute_product(x: &[f64], y: &[f64]) -> f64 {
    x.iter().zip(y).map(|(x, y)| (x * y).abs()).sum()
}
