//! Band matrices and pencils as symmetric operators, in double precision.

use super::band::{Band, row_place};
use super::exponent_of;
use super::pencil::pivot_root;
use crate::base::Real;
use crate::base::scratch::filled;
use crate::eigen::Error;

/// A band matrix divided by an even power of two.
pub struct Scaled {
    entries: Vec<f64>,
    h: usize,
    pub exponent: i32,
}

impl Scaled {
    pub fn new<T: Real>(a: Band<T>) -> Result<Self, Error> {
        let (exponent, mut entries) = (exponent_of(&[a.entries()])? & !1, filled(a.entries().len(), 0.0)?);
        entries.iter_mut().zip(a.entries()).for_each(|(copy, x)| *copy = x.wide().times_power_of_two(-exponent));
        Ok(Self { entries, h: a.half_width(), exponent })
    }

    pub fn apply(&self, x: &[f64], y: &mut [f64]) {
        Band::new(&self.entries, x.len(), self.h).apply(x, y);
    }

    /// Becomes its Cholesky factor L.
    pub fn factor(&mut self, n: usize, tolerance: f64) -> Result<(), Error> {
        for i in 0..n {
            let (first, place) = row_place(i, self.h);
            let (above, row) = self.entries[..place.end].split_at_mut(place.start);
            for j in first..i {
                let other = &above[..row_place(j, self.h).1.end];
                let other = &other[other.len() - 1 - (j - first)..];
                row[j - first] = (row[j - first] - dot(&row[..j - first], other)) / other[j - first];
            }
            let (left, entry) = row.split_at_mut(i - first);
            entry[0] = pivot_root(entry[0] - dot(left, left), entry[0], tolerance, i)?;
        }
        Ok(())
    }

    fn rows(&self, n: usize) -> impl DoubleEndedIterator<Item = (std::ops::Range<usize>, &[f64])> {
        (0..n)
            .map(|i| row_place(i, self.h))
            .map(|(first, place)| (first..first + place.len() - 1, &self.entries[place]))
    }

    /// x = inverse(L) x.
    fn solve(&self, x: &mut [f64]) {
        for (left, row) in self.rows(x.len()) {
            x[left.end] = (x[left.end] - dot(&x[left.clone()], row)) / row[left.len()];
        }
    }

    /// x = inverse(transpose(L)) x.
    pub fn solve_transposed(&self, x: &mut [f64]) {
        for (left, row) in self.rows(x.len()).rev() {
            let solved = x[left.end] / row[left.len()];
            x[left.end] = solved;
            x[left].iter_mut().zip(row).for_each(|(x, l)| *x -= l * solved);
        }
    }

    /// x = transpose(L) x.
    pub fn times_transposed(&self, x: &mut [f64]) {
        for (left, row) in self.rows(x.len()) {
            let given = x[left.end];
            x[left.end] = given * row[left.len()];
            x[left].iter_mut().zip(row).for_each(|(x, l)| *x += l * given);
        }
    }
}

/// Over the shorter of the two.
fn dot(x: &[f64], y: &[f64]) -> f64 {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}

/// The symmetric operator whose eigenvalues of largest magnitude are wanted.
pub enum Operator {
    Plain(Scaled),
    /// The factor of the matrix to invert.
    Inverse(Scaled),
    /// inverse(L) P inverse(transpose(L)), from P and L.
    Pencil(Scaled, Scaled),
}

impl Operator {
    /// How far the eigenvalue of the unit vector `y` moves with an error of norm 1 in the pencil's matrices.
    pub fn sensitivity(&self, y: &[f64], work: &mut [f64]) -> f64 {
        let (Self::Inverse(l) | Self::Pencil(_, l)) = self else { return 1.0 };
        work.copy_from_slice(y);
        l.solve_transposed(work);
        dot(work, work)
    }

    pub fn apply(&self, x: &[f64], y: &mut [f64], work: &mut [f64]) {
        match self {
            Self::Plain(a) => a.apply(x, y),
            Self::Inverse(l) => {
                y.copy_from_slice(x);
                l.solve(y);
                l.solve_transposed(y);
            }
            Self::Pencil(p, l) => {
                work.copy_from_slice(x);
                l.solve_transposed(work);
                p.apply(work, y);
                l.solve(y);
            }
        }
    }
}
