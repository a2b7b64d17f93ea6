//! Flexible GMRES (Saad) and flexible conjugate gradients (Notay), whose preconditioner may change at every step.

use crate::krylov::dense::{Dense, axpy, scale};
use crate::krylov::job::{Job, Work};
use crate::krylov::memory::{collected, copied, zeros};
use crate::krylov::space::basis::{Basis, Depth};
use crate::krylov::{Failure, Fault, Result};
use kernels::Kernels;

type Map<'a> = &'a dyn Fn(&[f64], &mut [f64]) -> Result<()>;

pub struct System<'a> {
    pub job: &'a Job<'a>,
    pub product: Map<'a>,
    pub precondition: Map<'a>,
    pub is_symmetric: bool,
    /// For the residual, relative to the right-hand side.
    pub tolerance: f64,
}

const RESTART: usize = 60;
const MAX_ITERATIONS: usize = 30_000;
const FAILED: Failure = Fault::Singular.because("the iteration for a shifted system does not converge");

impl System<'_> {
    pub fn solve(&self, b: &[f64], x: &mut [f64]) -> Result<()> {
        let size = self.job.norm(b)?;
        x.fill(0.0);
        if size == 0.0 {
            return Ok(());
        }
        let b = collected(b.iter().map(|b| b / size));
        if !(self.is_symmetric && self.conjugate_gradients(copied(&b), x)?) {
            x.fill(0.0);
            self.minimal_residuals(copied(&b), x)?;
        }
        // The recurrences can converge for a singular matrix. The true residual cannot.
        let mut residual = zeros(b.len());
        (self.product)(x, &mut residual)?;
        axpy(-1.0, &b, &mut residual);
        if self.job.norm(&residual)? > 0.1 {
            return Err(FAILED);
        }
        scale(x, size);
        Ok(())
    }

    fn dots<const N: usize>(&self, pairs: [(&[f64], &[f64]); N]) -> Result<[f64; N]> {
        let mut sums = pairs.map(|(x, y)| f64::dot(x, y)).to_vec();
        self.job.sum(&mut sums)?;
        Ok(std::array::from_fn(|k| sums[k]))
    }

    /// Returns false if the matrix or the preconditioner turns out not to be definite, or progress stops.
    fn conjugate_gradients(&self, mut r: Vec<f64>, x: &mut [f64]) -> Result<bool> {
        let [mut z, mut direction, mut image] = [(); 3].map(|()| zeros(x.len()));
        let (mut curvature, mut best, mut best_at) = (1.0, f64::INFINITY, 0);
        for iteration in 0..MAX_ITERATIONS {
            self.job.count(Work::InnerIterations, 1);
            (self.precondition)(&r, &mut z)?;
            let [coupling] = self.dots([(&z, &image)])?;
            direction.iter_mut().zip(&z).for_each(|(p, z)| *p = z - coupling / curvature * *p);
            (self.product)(&direction, &mut image)?;
            let [slope, new_curvature] = self.dots([(&direction, &r), (&direction, &image)])?;
            curvature = new_curvature;
            if !(curvature > 0.0 && (slope / curvature).is_finite()) {
                break;
            }
            axpy(slope / curvature, &direction, x);
            axpy(-slope / curvature, &image, &mut r);
            let residual = self.job.norm(&r)?;
            if residual <= self.tolerance {
                return Ok(true);
            } else if residual < 0.5 * best {
                (best, best_at) = (residual, iteration);
            } else if iteration > 2 * best_at + 2000 || residual > 1e8 {
                break;
            }
        }
        Ok(false)
    }

    fn minimal_residuals(&self, mut r: Vec<f64>, x: &mut [f64]) -> Result<()> {
        let (job, n) = (self.job, x.len());
        let mut basis = Basis::new(job, n, RESTART + 1)?;
        let (mut z, mut stalls) = (zeros(n), 0);
        for _ in 0..MAX_ITERATIONS / RESTART {
            basis.truncate(0);
            let mut right = basis.absorb(job, &mut r, Depth::ALL, 0.0)?;
            let Some(&start) = right.first() else { return Ok(()) };
            let (mut directions, mut triangle, mut rotations) = (Dense::zeros(n, 0), Vec::new(), Vec::new());
            for j in 0..RESTART {
                job.count(Work::InnerIterations, 1);
                (self.precondition)(basis.col(j), &mut z)?;
                (self.product)(&z, &mut r)?;
                let mut h = basis.absorb(job, &mut r, Depth::ALL, 0.0)?;
                h.resize(j + 2, 0.0);
                rotations.iter().enumerate().for_each(|(i, &rotation)| rotate(&mut h[i..], rotation));
                let pivot = h[j].hypot(h[j + 1]);
                if pivot == 0.0 {
                    return Err(FAILED);
                }
                rotations.push((h[j] / pivot, h[j + 1] / pivot));
                h[j] = pivot;
                right.push(0.0);
                rotate(&mut right[j..], rotations[j]);
                triangle.push(h);
                directions.push(&z);
                if right[j + 1].abs() <= self.tolerance {
                    break;
                }
            }
            let steps = triangle.len();
            for j in (0..steps).rev() {
                right[j] /= triangle[j][j];
                (0..j).for_each(|i| right[i] -= triangle[j][i] * right[j]);
            }
            f64::add_product(x, 1.0, directions.view(), &right[..steps]);
            let residual = right[steps].abs();
            stalls = if residual < 0.995 * start { 0 } else { stalls + 1 };
            if residual <= self.tolerance {
                return Ok(());
            } else if stalls == 3 {
                break;
            }
            // The residual of the recurrence, which goes on falling where the true one meets rounding.
            right[..steps].fill(0.0);
            rotations.iter().enumerate().rev().for_each(|(i, &(c, s))| rotate(&mut right[i..], (c, -s)));
            r.fill(0.0);
            basis.add_combinations(job, &Dense::column(&right), &mut r);
        }
        Err(FAILED)
    }
}

fn rotate(x: &mut [f64], (c, s): (f64, f64)) {
    (x[0], x[1]) = (c * x[0] + s * x[1], c * x[1] - s * x[0]);
}
