//! The pole of each step, and the solver for it.

use super::arnoldi::{Arnoldi, Step};
use crate::krylov::Result;
use crate::krylov::job::{Inner, Job};
use crate::krylov::system::Operator;
use crate::krylov::system::solver::{Pole, Solver};
use num_complex::Complex64;

/// Takes steps, and holds on to a solver for as long as it serves.
pub struct Stepper<'a> {
    operator: Operator<'a>,
    /// With the pole that it was made for.
    solver: Option<(Pole, Solver<'a>)>,
}

impl<'a> Stepper<'a> {
    pub fn new(operator: Operator<'a>) -> Self {
        Self { operator, solver: None }
    }

    /// Whether looser solves would be cheaper, and are allowed.
    pub fn relaxes(&self, job: &Job) -> bool {
        job.options.inner != Inner::Tight && self.solver.as_ref().is_some_and(|(_, solver)| !solver.is_direct)
    }

    pub fn step(&mut self, job: &Job, arnoldi: &mut Arnoldi, pole: Pole, accuracy: f64) -> Result<Step> {
        job.take_steps(arnoldi.width())?;
        if pole == Pole::INFINITY {
            return arnoldi.step(job, &self.operator, None, accuracy);
        }
        if !self.solver.as_mut().is_some_and(|(first, solver)| solver.pole == pole || solver.move_to(pole, *first)) {
            // The old factors go before the new ones come.
            self.solver = None;
            self.solver = Some((pole, self.operator.solver(job, pole)?));
        }
        arnoldi.step(job, &self.operator, self.solver.as_ref().map(|(_, solver)| solver), accuracy)
    }
}

/// The pole -s, with s between the bounds, at which the rational function with the Ritz values for zeros and the
/// earlier poles for poles is least (Druskin, Lieberman and Zaslavsky).
pub fn adaptive_pole(arnoldi: &Arnoldi, ritz_values: &[Complex64], (least, most): (f64, f64)) -> Pole {
    const CANDIDATES: usize = 200;
    let logarithm = |s: f64| {
        let zeros: f64 = ritz_values.iter().map(|z| (z.re + s).hypot(z.im).ln()).sum();
        zeros - arnoldi.finite_poles().map(|pole| (s + pole).abs().ln()).sum::<f64>()
    };
    let candidates =
        (0..=CANDIDATES).map(|k| least * (most.max(2.0 * least) / least).powf(k as f64 / CANDIDATES as f64));
    let best = candidates.map(|s| (s, logarithm(s))).min_by(|a, b| a.1.total_cmp(&b.1));
    Pole::near(best.map_or(least, |(s, _)| s).recip())
}
