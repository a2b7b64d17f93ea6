//! The rational block Arnoldi process (Ruhe), of which the polynomial one and Lanczos's are special cases.
//!
//! The basis is V = (V_m, W): the operator has been applied to V_m, and W is the block for the next step. They satisfy
//! B V K = V L, with a column of K and L for each of V_m. A complex vector v stands in the basis as v and i v.

use super::basis::{Basis, Depth};
use super::modes::Modes;
use crate::krylov::Result;
use crate::krylov::dense::{Dense, axpy, divide, length};
use crate::krylov::job::Job;
use crate::krylov::memory::{collected, zeros};
use crate::krylov::system::Operator;
use crate::krylov::system::solver::{Pole, Solver};
use std::ops::Range;

pub struct Arnoldi {
    pub basis: Basis,
    /// For each column of V_m, the pole of its step and the coordinates of its image.
    poles: Vec<Pole>,
    images: Vec<Vec<f64>>,
    is_complex: bool,
    /// Whether a polynomial step need look no further back than the block before.
    pub is_short: bool,
    /// The first column of the last block of V_m.
    last_block: usize,
    work: Vec<f64>,
}

/// B V_m = V_m H - (alpha + gamma B) W C, with the pole of the last step.
pub struct Projection {
    pub h: Dense,
    pub c: Dense,
    pub pole: Pole,
}

/// What a step has seen.
#[derive(Default)]
pub struct Step {
    /// The largest norm of an image.
    pub gain: f64,
    /// The largest share of an image that was new.
    pub novelty: f64,
}

fn times_i(x: &[f64]) -> Vec<f64> {
    collected((0..x.len()).map(|k| if k % 2 == 0 { -x[k + 1] } else { x[k - 1] }))
}

impl Arnoldi {
    /// With room for so many steps on blocks of this width.
    pub fn new(job: &Job, operator: &Operator, width: usize, steps: usize) -> Result<Self> {
        let (is_complex, columns) = (operator.is_complex, (steps + 1).saturating_mul(width));
        let basis = Basis::new(job, operator.rows, columns.min(job.order + width) << usize::from(is_complex))?;
        // A small space is used up, which only a basis that stays orthogonal can notice.
        let is_short = job.order > 2 * columns && operator.has_short_recurrence(job);
        let work = zeros(operator.rows);
        Ok(Self { basis, poles: Vec::new(), images: Vec::new(), is_complex, is_short, last_block: 0, work })
    }

    /// m.
    pub fn order(&self) -> usize {
        self.images.len()
    }

    /// The columns of W. There are none once the space is invariant.
    pub fn pending(&self) -> Range<usize> {
        self.order()..self.basis.len()
    }

    /// The vectors that the next step applies the operator to.
    pub fn width(&self) -> usize {
        self.pending().len() >> usize::from(self.is_complex)
    }

    fn absorb(
        &mut self,
        job: &Job,
        operator: &Operator,
        w: &mut [f64],
        depth: Depth,
        negligible: f64,
    ) -> Result<Vec<f64>> {
        let before = self.basis.len();
        let mut coordinates = self.basis.absorb(job, w, depth, negligible)?;
        if operator.constraint.is_some() && self.basis.len() > before {
            // Cancellation has magnified the part of the new vector that is off the constraint.
            w.copy_from_slice(self.basis.col(before));
            self.basis.truncate(before);
            operator.confine(job, w)?;
            let (remainder, rest) =
                (std::mem::take(&mut coordinates[before]), self.basis.absorb(job, w, Depth::ALL, 1e-3)?);
            coordinates.truncate(rest.len());
            axpy(remainder, &rest, &mut coordinates);
        }
        if self.is_complex && self.basis.len() > before {
            self.basis.push(&times_i(self.basis.col(before)));
            coordinates.push(0.0);
        }
        Ok(coordinates)
    }

    /// Adds a vector to the starting block, and returns its coordinates. Destroys it.
    pub fn seed(&mut self, job: &Job, operator: &Operator, w: &mut [f64], negligible: f64) -> Result<Vec<f64>> {
        self.absorb(job, operator, w, Depth::ALL, negligible)
    }

    /// Applies B to the block W, or with a solver (alpha + gamma B)⁻¹, to this relative accuracy.
    pub fn step(&mut self, job: &Job, operator: &Operator, solver: Option<&Solver>, accuracy: f64) -> Result<Step> {
        let (block, mut seen) = (self.pending(), Step::default());
        let mut w = std::mem::take(&mut self.work);
        for j in block.clone().step_by(1 + usize::from(self.is_complex)) {
            match solver {
                None => operator.apply(job, self.basis.col(j), &mut w)?,
                Some(solver) => {
                    match operator.mass {
                        Some(mass) => mass.apply(job, 1.0, self.basis.col(j), &mut w)?,
                        None => w.copy_from_slice(self.basis.col(j)),
                    }
                    solver.solve(job, accuracy, &mut w)?;
                }
            }
            let before = self.basis.len();
            let recent = before - self.last_block;
            let depth = match self.is_short && solver.is_none() {
                true => Depth { first: recent, second: recent },
                false => Depth { first: recent, ..Depth::ALL },
            };
            let image = self.absorb(job, operator, &mut w, depth, 0.0)?;
            seen.gain = seen.gain.max(length(&image));
            if self.basis.len() > before {
                seen.novelty = seen.novelty.max(image[before] / length(&image));
            }
            let partner = self.is_complex.then(|| times_i(&image));
            self.images.extend([image].into_iter().chain(partner));
        }
        self.poles.resize(self.order(), solver.map_or(Pole::INFINITY, |solver| solver.pole));
        (self.last_block, self.work) = (block.start, w);
        Ok(seen)
    }

    /// The finite poles so far, as values of B.
    pub fn finite_poles(&self) -> impl Iterator<Item = f64> {
        self.poles.iter().filter(|pole| pole.gamma != 0.0).map(|pole| -pole.alpha / pole.gamma)
    }

    fn square_of_k(&self) -> Dense {
        Dense::from_fn(self.order(), self.order(), |i, j| match self.poles[j] {
            Pole::INFINITY => f64::from(i == j),
            Pole { gamma, .. } => gamma * self.images[j].get(i).unwrap_or(&0.0),
        })
    }

    /// The size of the terms that cancel when V u is made of the steps' images, whose rounding errors it inherits.
    pub fn leverage(&self, u: &[f64]) -> f64 {
        let (k, mut weights) = (self.square_of_k(), Dense::column(u));
        divide(k.clone(), &mut weights)
            .map_or(f64::INFINITY, |()| (0..k.cols()).map(|j| length(k.col(j)) * weights.entries[j].abs()).sum())
    }

    /// `None` if K is singular, which another step is likely to cure.
    pub fn projection(&self) -> Option<Projection> {
        let (m, all, pole) = (self.order(), self.basis.len(), *self.poles.last()?);
        let images = Dense::from_ragged(all, &self.images);
        let sign = if pole.gamma == 0.0 { -1.0 } else { 1.0 };
        // The transposes of L and K, but with C K in the place of L's rows for W.
        let mut l = Dense::from_fn(m, all, |j, i| match self.poles[j] {
            _ if i >= m => sign * images[(i, j)],
            Pole::INFINITY => images[(i, j)],
            Pole { alpha, .. } => f64::from(i == j) - alpha * images[(i, j)],
        });
        if self.finite_poles().next().is_some() {
            divide(self.square_of_k().transposed(), &mut l)?;
        }
        let h = Dense::from_fn(m, m, |i, j| l[(j, i)]);
        Some(Projection { h, c: Dense::from_fn(all - m, m, |i, j| l[(j, m + i)]), pole })
    }

    /// Starts again from W.
    pub fn restart(&mut self, job: &Job) {
        self.basis.contract(job, &Dense::zeros(self.order(), 0));
        (self.poles, self.images, self.last_block) = (Vec::new(), Vec::new(), 0);
    }

    /// Starts again from W, behind the Schur vectors of about `count` eigenvalues of least real part.
    /// For a polynomial space, whose projection has these modes and this C.
    pub fn restart_deflated(&mut self, job: &Job, mut modes: Modes, c: &Dense, count: usize) {
        let kept = modes.bring_slowest_forward(count);
        let vectors = modes.vectors.part(0..self.order(), 0..kept);
        let coupling = c.times(&vectors);
        self.basis.contract(job, &vectors);
        let image =
            |j| modes.triangle.col(j)[..kept].iter().copied().chain(coupling.col(j).iter().map(|x| -x)).collect();
        (self.poles, self.images, self.last_block) = (vec![Pole::INFINITY; kept], (0..kept).map(image).collect(), 0);
    }
}
