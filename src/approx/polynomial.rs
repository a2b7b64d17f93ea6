//! Polynomials fitted by weighted least squares.
//!
//! The basis is Newton's, on data points taken in Leja's order. It is made of differences of the data, so it is as
//! well conditioned for clusters and distant origins as for any points, and it vanishes exactly when they are used up.

use super::triangle::Triangle;
use crate::base::{DoubleDouble, List, OutOfMemory, Real};

pub struct Fit {
    /// Basis polynomial k + 1 is polynomial k times (x - node) / size.
    nodes: List<(f64, f64)>,
    /// The terms that the data determine.
    pub terms: usize,
    system: Triangle,
    /// The sum of squares that all those terms leave, and that of the data; both are scaled.
    unexplained: f64,
    total: f64,
    scale: f64,
    row: List<f64>,
    factors: List<f64>,
    basis: List<f64>,
}

impl Fit {
    pub fn new(points: usize, degree: usize) -> Result<Self, OutOfMemory> {
        Ok(Self {
            nodes: List::filled(degree, (0.0, 0.0))?,
            terms: 0,
            system: Triangle::new(degree + 1, degree + 1, 1)?,
            unexplained: 0.0,
            total: 0.0,
            scale: 1.0,
            row: List::filled(degree + 1, 0.0)?,
            factors: List::filled(points, 0.0)?,
            basis: List::filled(points, 0.0)?,
        })
    }

    /// Each node is the point at which the latest weighted basis polynomial is largest.
    fn choose_nodes<T: Real>(&mut self, x: &[T]) {
        let largest =
            |values: &[f64]| (0..values.len()).fold(0, |at, i| if values[i].abs() > values[at].abs() { i } else { at });
        self.terms = 1;
        self.basis.copy_from_slice(&self.factors);
        let mut peak = largest(&self.basis);
        while self.terms < self.row.len() {
            let (node, height) = (x[peak].wide(), self.basis[peak].abs());
            self.basis.iter_mut().zip(x).for_each(|(value, x)| *value = *value / height * (x.wide() - node));
            peak = largest(&self.basis);
            if self.basis[peak] == 0.0 {
                break;
            }
            self.nodes[self.terms - 1] = (node, self.basis[peak].abs());
            self.terms += 1;
        }
    }

    /// Factors the problem for all degrees at once.
    pub fn factor<T: Real>(&mut self, x: &[T], y: &[T], weights: &[T]) {
        let heaviest = T::largest(weights).wide().sqrt();
        (self.terms, self.unexplained, self.total) = (0, 0.0, 0.0);
        if heaviest == 0.0 {
            return;
        }
        self.factors.iter_mut().zip(weights).for_each(|(factor, w)| *factor = w.wide().sqrt() / heaviest);
        self.choose_nodes(x);
        let size = y
            .iter()
            .zip(self.factors.iter())
            .fold(f64::MIN_POSITIVE, |size, (y, factor)| size.max(y.wide().abs() * factor));
        self.scale = size.power_of_two_below();
        self.system.clear();
        for ((x, y), &factor) in x.iter().zip(y).zip(self.factors.iter()) {
            self.row.fill(0.0);
            self.row[0] = factor;
            for (k, (node, size)) in self.nodes[..self.terms - 1].iter().enumerate() {
                self.row[k + 1] = self.row[k] * (x.wide() - node) / size;
            }
            let mut side = [factor * y.wide() / self.scale];
            self.total += side[0] * side[0];
            self.system.rotate_in(0, &mut self.row, &mut side);
            self.unexplained += side[0] * side[0];
        }
    }

    /// The number of terms with the least of Akaike's criterion. What rounding to `unit` can explain counts as nothing.
    pub fn best_terms(&self, unit: f64) -> usize {
        let n = self.factors.len() as f64;
        let floor = (self.total * (16.0 * unit * unit + 4.0 * n * f64::EPSILON.powi(2))).max(f64::MIN_POSITIVE);
        let (mut sum, mut best) = (self.unexplained, (f64::INFINITY, 0));
        for terms in (1..=self.terms).rev() {
            let criterion = n * sum.max(floor).ln() + 2.0 * terms as f64;
            if criterion <= best.0 || criterion.is_nan() {
                best = (criterion, terms);
            }
            sum += self.system.right[terms - 1].powi(2);
        }
        best.1
    }

    /// Settles on so many terms.
    pub fn solve(&mut self, terms: usize) {
        self.terms = terms;
        self.system.solve(terms);
    }

    pub fn value(&self, x: f64) -> f64 {
        let (c, last) = (&self.system.right, self.terms - 1);
        let steps = self.nodes[..last].iter().zip(c.iter()).rev();
        self.scale * steps.fold(c[last], |sum, ((node, size), c)| c + sum * ((x - node) / size))
    }

    /// Whether the polynomial with these rounded `powers` is within `tolerance` of the fit at every point.
    pub fn is_expressed_by<T: Real>(&self, powers: &[T], x: &[T], tolerance: f64) -> bool {
        let sum = |x: f64| powers.iter().rev().fold(0.0, |sum, c| sum * x + c.wide());
        x.iter().all(|x| (sum(x.wide()) - self.value(x.wide())).abs() <= tolerance)
    }

    /// The coefficients of rising powers of x, filled up with zeros.
    pub fn powers<T: Real>(&self, c: &mut [T]) -> Result<(), OutOfMemory> {
        let mut powers = List::filled(c.len(), DoubleDouble::default())?;
        for k in (0..self.terms).rev() {
            if k + 1 < self.terms {
                let (node, size) = self.nodes[k];
                for j in (0..self.terms - k).rev() {
                    let lower = j.checked_sub(1).map_or(0.0.into(), |j| powers[j]);
                    powers[j] = (lower - powers[j] * node) / size;
                }
            }
            powers[0] = powers[0] + self.system.right[k] * self.scale;
        }
        c.iter_mut().zip(powers.iter()).for_each(|(c, power)| *c = power.rounded());
        Ok(())
    }
}
