//! Where the field of values of B lies.
//!
//! A rational Krylov space damps what it does not resolve, so its Ritz values do not show fast oscillation. Its error
//! bound needs this knowledge from elsewhere.

use super::solver::Pole;
use super::{Matrix, Operator};
use crate::krylov::dense::scattered;
use crate::krylov::job::Job;
use crate::krylov::memory::{collected, copied, filled};
use crate::krylov::space::arnoldi::Arnoldi;
use crate::krylov::space::modes::Modes;
use crate::krylov::sparse::{Rows, Stored};
use crate::krylov::{Fault, Result};
use num_complex::Complex64;

/// Within the norm, |Im z| <= min(ceiling, strip + sqrt(opening (Re z + shift))).
#[derive(Clone, Copy, Default)]
pub struct Shape {
    pub norm: f64,
    /// A real part that is known to occur, if that is negative.
    pub leftmost: f64,
    ceiling: f64,
    strip: f64,
    opening: f64,
    shift: f64,
}

const SURVEY_STEPS: usize = 12;
/// Enough for any stiffness that leaves a digit.
const MAX_POLES: usize = 14;

impl Shape {
    pub fn height(&self, real_part: f64) -> f64 {
        self.ceiling.min(self.strip + (self.opening * (real_part + self.shift).max(0.0)).sqrt())
    }

    fn as_high_as(self, other: &Self) -> Self {
        let (ceiling, strip) = (self.ceiling.max(other.ceiling), self.strip.max(other.strip));
        Self { ceiling, strip, opening: self.opening.max(other.opening), shift: self.shift.max(other.shift), ..self }
    }

    /// With S and K the symmetric and skew parts, and |x| = 1: x*Sx + shift >= the sum of -s_ij |x_i - x_j|² over the
    /// negative entries, and Cauchy's inequality bounds |x*Kx| by the root of that sum.
    fn of_entries(a: &Stored, sign: f64, weights: Option<&[f64]>) -> Self {
        #[derive(Clone, Copy, Default)]
        struct Row {
            size: f64,
            skew: f64,
            strip: f64,
            opening: f64,
            deficit: f64,
        }
        let (rows, mut shape) = (&a.rows, Self::default());
        let mut sums = filled(rows.len(), Row::default());
        let weight = |i: usize| weights.map_or(1.0, |weights| weights[i]);
        // Each row is asked for its columns in rising order, so it is searched from where the last search ended.
        let mut cursors = copied(&rows.starts);
        let mut mirror_of = |i: usize, j: usize| {
            let (mut k, end) = (cursors[j] as usize, rows.starts[j + 1] as usize);
            while k < end && (rows.indices[k] as usize) < i {
                k += 1;
            }
            cursors[j] = k as u32;
            (k < end && rows.indices[k] as usize == i).then(|| rows.values[k])
        };
        for i in 0..rows.len() {
            let mut own = sums[i];
            for (j, value) in rows.entries(i) {
                own.size += value.abs();
                if i == j {
                    own.deficit -= sign * value;
                    shape.leftmost = shape.leftmost.min(sign * value * weight(i));
                    continue;
                }
                let mirror = mirror_of(i, j);
                let (symmetric, skew) =
                    ((value + mirror.unwrap_or(0.0)) * sign / 2.0, (value - mirror.unwrap_or(0.0)).abs() / 2.0);
                let add_to = |sum: &mut Row| {
                    (sum.skew, sum.deficit) = (sum.skew + skew, sum.deficit + symmetric.abs());
                    if -symmetric > 0.01 * skew {
                        sum.opening += 2.0 * skew * (skew / -symmetric)
                    } else {
                        sum.strip += skew
                    }
                };
                add_to(&mut own);
                if mirror.is_none() {
                    add_to(&mut sums[j]);
                }
            }
            sums[i] = own;
        }
        for (i, row) in sums.iter().enumerate() {
            let raise = |bound: &mut f64, value: f64| {
                if value * weight(i) > *bound {
                    *bound = value * weight(i)
                }
            };
            raise(&mut shape.norm, row.size);
            raise(&mut shape.ceiling, row.skew);
            raise(&mut shape.strip, row.strip);
            raise(&mut shape.opening, row.opening);
            raise(&mut shape.shift, row.deficit);
        }
        shape
    }

    /// An estimate from the Ritz values of a few polynomial steps, which find the rim of the spectrum first.
    fn of_ritz_values(values: &[Complex64]) -> Self {
        let mut shape = Self::default();
        for z in values {
            shape.norm = shape.norm.max(1.1 * z.norm());
            shape.leftmost = shape.leftmost.min(z.re);
            shape.ceiling = shape.ceiling.max(1.1 * z.im.abs());
            if z.re > 0.05 * z.im.abs() {
                shape.opening = shape.opening.max(2.0 * z.im * (z.im / z.re));
            } else {
                shape.strip = shape.strip.max(1.1 * z.im.abs());
            }
        }
        shape
    }
}

/// What the rows of A are multiplied by if M is lumped; `None` if M is too far from a definite diagonal for that.
fn lumped(mass: &Stored) -> Option<Vec<f64>> {
    // The eigenvalues of a finite element mass matrix are at least a quarter of those of its diagonal.
    let weight = |(centre, radius): (f64, f64)| (centre - radius).max(centre / 4.0).recip();
    let weights = collected((0..mass.rows.len()).map(|i| weight(mass.rows.disc(i))));
    (mass.is_symmetric() && weights.iter().all(|&x| x > 0.0 && x.is_finite())).then_some(weights)
}

fn row_norm(a: &Rows) -> f64 {
    (0..a.len()).map(|i| a.row_size(i)).fold(0.0, f64::max)
}

impl Operator<'_> {
    /// A bound on the norm, if one can be read off the entries.
    pub fn evident_norm(&self) -> Option<f64> {
        self.a.stored().filter(|_| self.mass.is_none()).map(|a| row_norm(&a.rows))
    }

    /// With this matrix in the place of A. `None` if the entries do not tell.
    fn evident_shape(&self, a: Matrix) -> Option<Shape> {
        let weights = self.mass.map_or(Some(None), |mass| lumped(mass.stored()?).map(Some));
        Some(Shape::of_entries(a.stored()?, self.sign, weights?.as_deref()))
    }

    pub fn shape(&self, job: &Job) -> Result<Shape> {
        match self.evident_shape(self.a) {
            Some(shape) => Ok(shape),
            None => Ok(Shape::of_ritz_values(&self.survey(job, Pole::INFINITY, SURVEY_STEPS)?)),
        }
    }

    /// `shape`, made fit for a rational space on a span of this length if one may be used.
    ///
    /// Products alone overlook an oscillation that is much slower than the stiffest decay. It shows in the entries of
    /// an approximation, or else in the Ritz values for a pole of about its size.
    pub fn shape_within(&self, job: &Job, span: f64, is_rational: bool) -> Result<Shape> {
        if let Some(shape) = self.evident_shape(self.a) {
            return Ok(shape);
        }
        let mut shape = self.shape(job)?;
        if self.is_symmetric(job) || job.options.residual_test || !is_rational {
            return Ok(shape);
        }
        // The ranks' blocks of an approximation would give each a shape of its own.
        if let Some(near) = self.near.filter(|_| job.ranks.is_none()).and_then(|near| self.evident_shape(near)) {
            return Ok(shape.as_high_as(&near));
        }
        let cache = self.cache.fork();
        let (operator, mut gamma) = (Operator { cache: &cache, ..*self }, span / 50.0);
        for _ in 0..MAX_POLES {
            if gamma * shape.norm <= 4.0 {
                break;
            }
            let mut values = match operator.survey(job, Pole::near(gamma), SURVEY_STEPS) {
                Err(failure) if failure.fault == Fault::Singular => Vec::new(),
                values => values?,
            };
            values.retain(|z| (0.1..10.0).contains(&(gamma * z.norm())));
            (shape, gamma) = (shape.as_high_as(&Shape::of_ritz_values(&values)), gamma / 12.0);
        }
        Ok(shape)
    }

    /// The Ritz values of so many steps with one pole, from a vector without structure.
    pub fn survey(&self, job: &Job, pole: Pole, steps: usize) -> Result<Vec<Complex64>> {
        let mut arnoldi = Arnoldi::new(job, self, 1, steps)?;
        let mut start = scattered(self.rows);
        self.confine(job, &mut start)?;
        arnoldi.seed(job, self, &mut start, 0.0)?;
        let solver = if pole == Pole::INFINITY { None } else { Some(self.solver(job, pole)?) };
        for _ in 0..steps {
            arnoldi.step(job, self, solver.as_ref(), 1e-3)?;
        }
        Ok(arnoldi
            .projection()
            .and_then(|projection| Modes::new(projection.h))
            .map_or(Vec::new(), |modes| modes.values))
    }
}
