//! f(H) b for a projected matrix in Schur form, as a sum over its eigenvalues or over the points of a contour.

use super::Function;
use super::contour::Contour;
use crate::base::MatMut;
use crate::eigen::general;
use crate::krylov::Result;
use crate::krylov::dense::{Dense, length};
use crate::krylov::job::Job;
use crate::krylov::memory::{collected, filled, zeros};
use crate::krylov::space::modes::{Modes, solved};
use crate::linear::interchanges::Interchanges;
use crate::linear::lu::{self, Stages};
use num_complex::Complex64;

/// A projection and its starting vector, in Schur coordinates.
pub struct Cycle {
    pub modes: Modes,
    pub start: Vec<f64>,
    /// C Q, or zeros if the space is invariant.
    pub exit: Vec<f64>,
}

impl Cycle {
    /// For the start from column `entry` of the basis.
    pub fn new(modes: Modes, entry: usize, c: &Dense) -> Self {
        let start = collected((0..c.cols()).map(|j| modes.vectors[(entry, j)]));
        Self { start, exit: c.times(&modes.vectors).padded(1).entries, modes }
    }

    /// x = (z - T)⁻¹ b. Returns C Q x.
    pub fn resolve(&self, z: Complex64, x: &mut Vec<Complex64>) -> Complex64 {
        x.clear();
        x.extend(self.start.iter().map(|&b| Complex64::from(b)));
        self.modes.resolve(z, x);
        x.iter().zip(&self.exit).map(|(x, c)| x * c).sum()
    }
}

pub struct Term {
    pub point: Complex64,
    pub value: Complex64,
    /// Its weight in the residual.
    pub weight: Complex64,
}

#[derive(Default)]
pub struct Expansion {
    /// The sum, in the basis.
    pub coordinates: Vec<f64>,
    pub terms: Vec<Term>,
    /// f at the eigenvalues.
    pub values: Vec<Complex64>,
    /// The sum of the norms of what was added up, and an estimate of the sum's error.
    pub bulk: f64,
    pub uncertainty: f64,
}

impl Expansion {
    /// `None` if f is not finite at an eigenvalue. `goal` gives the error allowed in a result of some norm.
    pub fn new(
        job: &Job,
        f: Function,
        cycle: &Cycle,
        contour: &mut Contour,
        goal: &dyn Fn(f64) -> f64,
    ) -> Result<Option<Self>> {
        let unit = if f.is_given() { job.unit } else { f64::EPSILON };
        let mut best = None;
        let values = cycle.modes.values.iter().map(|&z| f.at(z)).collect::<Result<Vec<_>>>()?;
        if !values.iter().all(|value| value.is_finite()) {
            return Ok(None);
        } else if contour.cycles() == 0 {
            best = Self::diagonalised(f, cycle, unit)?;
        }
        let is_good =
            |e: &Self| e.uncertainty <= (0.1 * goal(length(&e.coordinates))).max(30.0 * unit * length(&e.coordinates));
        if !best.as_ref().is_some_and(is_good) {
            let integral = contour.integrate(f, cycle, &values, unit, goal)?;
            best = [best, integral].into_iter().flatten().min_by(|a, b| a.uncertainty.total_cmp(&b.uncertainty));
        }
        let in_basis = |e: Self| Self { coordinates: cycle.modes.vectors.apply(&e.coordinates), values, ..e };
        Ok(best.filter(|best| best.bulk.is_finite()).map(in_basis))
    }

    /// By the eigenvectors of T. `None` if they are dependent.
    fn diagonalised(f: Function, cycle: &Cycle, unit: f64) -> Result<Option<Self>> {
        let (modes, m) = (&cycle.modes, cycle.start.len());
        let complex = |x: &[f64]| collected(x.iter().map(|&x| Complex64::from(x)));
        let (mut points, mut weights, mut vectors) =
            (modes.values.clone(), complex(&cycle.start), complex(&Dense::identity(m).entries));
        if !modes.is_diagonal {
            let (mut work, mut interchanges) = (complex(&modes.triangle.entries), vec![0; m]);
            let [t, x] = [&mut work, &mut vectors].map(|a| MatMut::from_slice(a, m, m, m));
            if solved(general::complex(t, false, &mut points, x, &mut zeros(m))).is_none() {
                return Ok(None);
            }
            work.copy_from_slice(&vectors);
            let mut x = MatMut::from_slice(&mut work, m, m, m);
            let factored = lu::factor(x.view_mut(), 0.0, &mut filled(m, Complex64::ZERO), &mut interchanges);
            let (Ok(()), Ok(interchanges)) = (factored, Interchanges::checked(&interchanges)) else { return Ok(None) };
            lu::substitute(x.view(), interchanges, Stages::Both, &mut weights);
        }
        let mut sum = Self { coordinates: zeros(m), ..Self::default() };
        let mut largest = 0.0;
        for ((point, weight), x) in points.into_iter().zip(&weights).zip(vectors.chunks(m)) {
            let value = f.at(point)?;
            sum.coordinates.iter_mut().zip(x).for_each(|(u, x)| *u += (value * weight * x).re);
            (sum.bulk, largest) = (sum.bulk + (value * weight).norm(), value.norm().max(largest));
            sum.terms.push(Term {
                point,
                value,
                weight: weight * x.iter().zip(&cycle.exit).map(|(x, c)| x * c).sum::<Complex64>(),
            });
        }
        // Rounding moves an eigenvalue in proportion to its weight.
        let spread =
            if modes.is_diagonal { 0.0 } else { weights.iter().map(|weight| weight.norm()).sum::<f64>() / m as f64 };
        sum.uncertainty = unit * sum.bulk + f64::EPSILON * spread * sum.bulk.max(largest);
        Ok(Some(sum).filter(|sum| sum.bulk.is_finite()))
    }

    /// C f[H, z] b, given f(z); NaN if that is not finite.
    pub fn divided_difference(&self, z: Complex64, value: Complex64) -> Complex64 {
        let apart = self.terms.iter().filter(|term| (term.point - z).l1_norm() > 1e-6 * z.l1_norm());
        apart.map(|term| term.weight * (term.value - value).fdiv(term.point - z)).sum()
    }
}
