//! Sums of phi functions for a sequence of similar vectors, at the same times (Niehoff).

use super::Result;
use super::dense::{Dense, axpy, length, scale};
use super::evolution::{Engine, Solution, Tolerance};
use super::job::{Job, Recycling};
use super::memory::copied;
use super::phi::{self, taylor_term};
use super::space::arnoldi::Arnoldi;
use super::space::basis::{Basis, Depth};

/// The directions that circulate, and the vectors served before a fresh start.
const DIRECTIONS: usize = 4;
const SERVED: usize = 12;

/// What one call leaves for the next.
#[derive(Default)]
pub struct Memory {
    space: Option<Arnoldi>,
    images: Option<Images>,
}

/// Orthonormal directions, each of which stacks v_0, v_1, ..., and the solution for each.
struct Images {
    directions: Basis,
    solutions: Dense,
    /// For each direction, the bound of every solve's error times its weight in that direction's solution.
    errors: Vec<Vec<f64>>,
    /// The coordinates of the vectors served.
    served: Vec<Vec<f64>>,
}

impl Images {
    /// Keeps only the span of the latest vectors.
    fn circulate(&mut self, job: &Job) {
        let (count, mut kept) = (self.directions.len(), Dense::zeros(self.directions.len(), 0));
        let latest = Dense::from_ragged(count, &self.served[self.served.len() + 1 - DIRECTIONS..]);
        for j in 0..latest.cols() {
            let mut x = copied(latest.col(j));
            for _ in 0..2 {
                let part = kept.apply(&kept.transposed().apply(&x));
                axpy(-1.0, &part, &mut x);
            }
            if length(&x) > 16.0 * f64::EPSILON * length(latest.col(j)) {
                kept.push(&x.iter().map(|entry| entry / length(&x)).collect::<Vec<_>>());
            }
        }
        let columns = |a: Dense| (0..a.cols()).map(|j| a.col(j).to_vec()).collect();
        self.directions.contract(job, &kept);
        self.solutions = self.solutions.times(&kept);
        self.errors = columns(Dense::from_ragged(SERVED, &self.errors).times(&kept));
        self.served = columns(kept.transposed().times(&Dense::from_ragged(count, &self.served)));
    }
}

impl Memory {
    /// `phi::sum`, with the kind of recycling that the options ask for.
    pub fn sum(&mut self, engine: &Engine, v: &Dense, times: &[f64], tolerance: Tolerance) -> Solution {
        match engine.job.options.recycling.filter(|_| times[times.len() - 1] > 0.0) {
            None => phi::sum(engine, v, times, tolerance, None),
            Some(Recycling::Galerkin) => phi::sum(engine, v, times, tolerance, Some(&mut self.space)),
            Some(Recycling::Orthogonal) => Solution::by(v.rows(), 0, |solution| {
                *solution = match self.project(engine, v, times, tolerance)? {
                    Some(solution) => solution,
                    None => self.project(engine, v, times, tolerance)?.expect("a fresh start inherits no error"),
                };
                solution.outcome
            }),
        }
    }

    /// Solves only for what is new in v, which is small and so needs few digits. `None`, with everything forgotten, if
    /// the errors of the earlier solves weigh too much in this one.
    fn project(&mut self, engine: &Engine, v: &Dense, times: &[f64], tolerance: Tolerance) -> Result<Option<Solution>> {
        let (job, rows, span) = (engine.job, v.rows(), times[times.len() - 1]);
        let weigh =
            |v: &mut Dense, power| (0..v.cols()).for_each(|k| scale(v.col_mut(k), taylor_term(span, k).powi(power)));
        let mut images = match self.images.take().filter(|images| images.served.len() < SERVED) {
            Some(images) => images,
            None => Images {
                directions: Basis::new(job, v.entries.len(), DIRECTIONS)?,
                solutions: Dense::zeros(rows * times.len(), 0),
                errors: Vec::new(),
                served: Vec::new(),
            },
        };
        if images.directions.len() == DIRECTIONS {
            images.circulate(job);
        }
        let (mut rest, known) = (v.clone(), images.directions.len());
        weigh(&mut rest, 1);
        let trifle = 0.5 * tolerance.relative * tolerance.scale_with(job.norm(v.col(0))?);
        let coordinates = images.directions.absorb(job, &mut rest.entries, Depth::ALL, trifle)?;
        let mut total = Solution::new(rows, times.len());
        total.values.entries = images.solutions.apply(&coordinates[..known]);
        let inherited = Dense::from_ragged(SERVED, &images.errors).apply(&coordinates[..known]);
        let scale_of = |values: &Dense| {
            Ok::<_, super::Failure>(
                tolerance.scale_with(job.norm(v.col(0))?.max(job.norm(values.col(times.len() - 1))?)),
            )
        };
        let mut error: f64 = inherited.iter().map(|error| error.abs()).sum();
        total.scale = scale_of(&total.values)?;
        if error > 2.0 * tolerance.relative * total.scale {
            return Ok(None);
        }

        if let Some(&weight) = coordinates.get(known) {
            let relative = tolerance.relative / SERVED as f64;
            let own =
                if known == 0 { Tolerance { relative, ..tolerance } } else { Tolerance::fixed(relative, total.scale) };
            rest.entries.copy_from_slice(images.directions.col(known));
            scale(&mut rest.entries, weight);
            weigh(&mut rest, -1);
            let mut part = phi::sum(engine, if known == 0 { v } else { &rest }, times, own, None);
            if part.outcome.is_err() {
                return Ok(Some(if known == 0 { part } else { Solution { done: 0, ..part } }));
            }
            axpy(1.0, &part.values.entries, &mut total.values.entries);
            error += relative * part.scale;
            total.scale = if known == 0 { part.scale } else { scale_of(&total.values)? };
            part.values.entries.iter_mut().for_each(|x| *x /= weight);
            images.solutions.push(&part.values.entries);
            images.errors.push(
                (0..=images.served.len())
                    .map(|k| if k == images.served.len() { relative * part.scale / weight } else { 0.0 })
                    .collect(),
            );
        }
        if known > 0 && error > 2.5 * tolerance.relative * total.scale {
            return Ok(None);
        }
        (0..times.partition_point(|&t| t == 0.0)).for_each(|j| total.values.col_mut(j).copy_from_slice(v.col(0)));
        images.served.push(coordinates);
        (self.images, total.done) = (Some(images), times.len());
        Ok(Some(total))
    }
}
