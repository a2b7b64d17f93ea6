//! Powell's method for constrained minima: each step solves a quadratic program, on a BFGS estimate of the Hessian of the
//! Lagrangian. Steps must lower f plus the weighted violations, and a correction of second order lets them follow a bend.

use super::evidence::Evidence;
use super::factored::Factored;
use super::line_search::{Line, Trial};
use super::quadratic_program::Program;
use super::quasi_newton::Curvature;
use super::{Control, Ending, merit};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real};
use kernels::Kernels;

/// Times in one call that the curvature may be forgotten because its small steps are not believed.
const MAX_RESTARTS: usize = 3;
/// Steps in a row that may leave the merit within its noise, or remove none of the violation.
const MAX_IDLE: usize = 10;

pub trait Problem {
    /// Sets the constraints and returns f.
    fn values(&mut self, x: &[f64], constraints: &mut [f64]) -> f64;
    /// Sets the gradient of f, and those of the constraints as columns.
    fn derivatives(&mut self, x: &[f64], gradient: &mut [f64], normals: MatMut<f64>);
}

pub struct Point<'a> {
    pub x: &'a mut [f64],
    pub value: f64,
    pub constraints: &'a mut [f64],
}

pub struct Solver<'a> {
    pub problem: &'a mut dyn Problem,
    pub control: &'a mut Control,
    pub equalities: usize,
    pub point: Point<'a>,
    pub gradient: &'a mut [f64],
    pub normals: MatMut<'a, f64>,
    pub hessian: Factored<'a>,
    pub penalties: &'a mut [f64],
    pub idle: usize,
    pub evidence: Evidence,
}

/// The solution of a quadratic program.
struct Step<'a> {
    direction: &'a mut [f64],
    multipliers: &'a mut [f64],
}

impl Solver<'_> {
    pub fn room(m: usize, n: usize) -> usize {
        Program::room(n).saturating_add(6 * Scratch::<f64>::vector_room(m) + 6 * Scratch::<f64>::vector_room(n))
    }

    fn violation(&self, i: usize, constraint: f64) -> f64 {
        if i < self.equalities || constraint.is_nan() { constraint.abs() } else { (-constraint).max(0.0) }
    }

    fn penalty(&self, constraints: &[f64]) -> f64 {
        constraints.iter().enumerate().map(|(i, &c)| self.penalties[i] * self.violation(i, c)).sum()
    }

    /// Moves `trial` that far from the current point, and returns its merit.
    fn try_step(&mut self, trial: &mut Point, length: f64, direction: &[f64]) -> Trial {
        let mut value = f64::NAN;
        if self.control.precision.advance(trial.x, self.point.x, length, direction) {
            self.control.spent += 1 + trial.constraints.len();
            trial.value = self.problem.values(trial.x, trial.constraints);
            value =
                if f64::all_finite(trial.constraints) { trial.value + self.penalty(trial.constraints) } else { value };
        }
        Trial { length, value: merit(value) }
    }

    fn differentiate(&mut self) -> bool {
        self.control.spent += self.gradient.len() * (1 + self.penalties.len());
        self.problem.derivatives(self.point.x, self.gradient, self.normals.view_mut());
        f64::all_finite(self.gradient) && f64::max_abs(self.normals.view()).is_finite()
    }

    fn guess_curvature(&mut self) {
        let inverse = f64::largest(self.point.x).max(1.0) / f64::largest(self.gradient);
        self.hessian.reset(self.gradient.len(), if inverse.is_normal() { 2.0 * inverse } else { 1.0 });
    }

    fn solve_program(&self, offsets: &[f64], slack: &[f64], step: &mut Step, scratch: Scratch<f64>) -> bool {
        let (unit, normals) = (self.control.precision.unit, self.normals.view());
        Program {
            hessian: &self.hessian,
            gradient: self.gradient,
            normals,
            offsets,
            equalities: self.equalities,
            unit,
            slack,
        }
        .solve(step.direction, step.multipliers, scratch)
    }

    /// Asks for less and less of the violation to be removed until that can be done, and returns the part.
    fn relaxed_step(
        &self,
        offsets: &mut [f64],
        slack: &[f64],
        step: &mut Step,
        scratch: &mut Scratch<f64>,
    ) -> Option<f64> {
        [1.0, 0.5, 0.1, 1e-2, 1e-3, 0.0].into_iter().find(|&part| {
            for (i, &c) in self.point.constraints.iter().enumerate() {
                offsets[i] = if self.violation(i, c) > 0.0 { part * c } else { c };
            }
            self.solve_program(offsets, slack, step, scratch.lend())
        })
    }

    /// Huge multipliers on the way can leave a curvature that makes every step small. The sign is that active
    /// constraints leave much of the gradient unexplained, and that this `rest` would change f by much, though not
    /// by as much as where f tends to 0.
    fn is_far_from_stationary(&self, rest: &[f64], multipliers: &[f64]) -> bool {
        let change = f64::largest(rest) * f64::largest(self.point.x).max(1.0) / self.point.value.abs();
        f64::largest(multipliers) > 0.0
            && f64::largest(rest) > 0.01 * f64::largest(self.gradient)
            && (0.01..(0.01 / self.control.tolerance).max(100.0)).contains(&change)
    }

    /// `is_started` says that the values and derivatives are those at the point.
    pub fn run(&mut self, is_started: bool, mut scratch: Scratch<f64>) -> Ending {
        let (m, n, unit) = (self.penalties.len(), self.gradient.len(), self.control.precision.unit);
        let [mut step, mut corrected] =
            [(); 2].map(|()| Step { direction: scratch.vector(n), multipliers: scratch.vector(m) });
        let [mut trial, mut spare] =
            [(); 2].map(|()| Point { x: scratch.vector(n), value: 0.0, constraints: scratch.vector(m) });
        let (offsets, slack, change, product) =
            (scratch.vector(m), scratch.vector(m), scratch.vector(n), scratch.vector(n));
        if !is_started {
            self.control.spent += 1 + m;
            self.point.value = self.problem.values(self.point.x, self.point.constraints);
            if !(self.point.value.is_finite() && f64::all_finite(self.point.constraints) && self.differentiate()) {
                return Ending::NotFinite;
            }
            self.guess_curvature();
        }
        let (mut has_reset, mut restarts) = (false, 0);
        loop {
            let (mut is_feasible, mut noise) = (true, self.point.value.abs());
            for (i, &c) in self.point.constraints.iter().enumerate() {
                let terms: f64 = self.normals.col(i).iter().zip(&*self.point.x).map(|(a, x)| (a * x).abs()).sum();
                is_feasible &= self.violation(i, c) <= self.control.tolerance.max(4.0 * unit * terms);
                slack[i] = (0.5 * self.control.tolerance).max(4.0 * unit * terms);
                noise += self.penalties[i] * terms;
            }
            let stalled = if is_feasible { Ending::Stalled } else { Ending::Infeasible };
            let Some(part) = self.relaxed_step(offsets, slack, &mut step, &mut scratch) else { return stalled };
            let (reach, small) = (f64::largest(step.direction), self.control.small_step(self.point.x));
            let is_small = reach <= small && is_feasible;
            let stalled = if is_small { Ending::Converged } else { stalled };
            // B times the step is minus the gradient of the Lagrangian.
            self.hessian.times(step.direction, product);
            let slight = self.control.tolerance.sqrt() * self.point.value.abs().max(f64::largest(self.gradient));
            if is_small && self.is_far_from_stationary(product, step.multipliers) {
                if restarts == MAX_RESTARTS {
                    return Ending::Stalled;
                }
                self.guess_curvature();
                self.penalties.fill(0.0);
                (self.evidence, self.idle, restarts) = (Evidence::default(), 0, restarts + 1);
                continue;
            } else if is_small && self.evidence.suffices(self.point.x, product, slight) {
                return Ending::Converged;
            } else if (reach <= small && part == 0.0) || self.idle > MAX_IDLE {
                return stalled;
            } else if self.control.is_spent() {
                return Ending::OutOfBudget;
            }

            for (penalty, multiplier) in self.penalties.iter_mut().zip(&*step.multipliers) {
                let least = 1.1 * multiplier.abs();
                *penalty = least.max(0.5 * (*penalty + least));
            }
            let penalty = self.penalty(self.point.constraints);
            let slope = (f64::dot(self.gradient, step.direction) - part * penalty).min(-f64::MIN_POSITIVE);
            let line =
                Line { from: &[], direction: &[], value: self.point.value + penalty, slope, noise: 4.0 * unit * noise };
            let mut tried =
                self.try_step(&mut trial, (2.0 * f64::largest(self.point.x).max(1.0) / reach).min(1.0), step.direction);
            // A correction costs far less than the derivatives at a point that is needlessly infeasible.
            let bend = self.penalty(trial.constraints);
            let is_needed = !line.is_descent(tried) || bend > (0.01 * -slope).max(line.noise);
            let is_bent =
                tried.length == 1.0 && part == 1.0 && line.is_descent(Trial { value: tried.value - bend, ..tried });
            let mut second = None;
            if is_needed && is_bent {
                (0..m).for_each(|i| offsets[i] = trial.constraints[i] - f64::dot(self.normals.col(i), step.direction));
                let is_near = self.solve_program(offsets, slack, &mut corrected, scratch.lend())
                    && (0..n).all(|j| (corrected.direction[j] - step.direction[j]).abs() <= reach);
                second = is_near.then_some((1.0, &*corrected.direction));
            } else if is_bent && -slope > 100.0 * line.noise && penalty < 0.1 * -slope && line.vertex(tried) > 1.2 {
                // So does a longer step, where the curvature was overrated.
                second = Some((line.vertex(tried).min(4.0), &*step.direction));
            }
            if let Some((length, direction)) = second.filter(|_| !self.control.is_spent()) {
                let new = self.try_step(&mut spare, length, direction);
                if line.is_descent(new) && new.value < tried.value {
                    (tried, trial, spare) = (new, spare, trial);
                }
            }
            while !line.is_descent(tried) && tried.length * reach > 0.1 * small {
                if self.control.is_spent() {
                    return Ending::OutOfBudget;
                }
                tried = self.try_step(&mut trial, line.shortened(tried).max(0.1 * tried.length), step.direction);
            }
            let is_forced = reach <= small && !is_feasible && tried.length == 1.0 && tried.value.is_finite();
            if !(line.is_descent(tried) || is_forced) {
                if std::mem::replace(&mut has_reset, true) || is_feasible {
                    return stalled;
                }
                self.guess_curvature();
                continue;
            }

            self.idle = if part > 0.0 && tried.value < line.value - line.noise { 0 } else { self.idle + 1 };
            self.evidence.note(is_small, n, self.point.value, trial.value);
            self.control.owes_progress = false;
            std::mem::swap(&mut self.point.value, &mut trial.value);
            self.point.x.swap_with_slice(trial.x);
            self.point.constraints.copy_from_slice(trial.constraints);
            change.iter_mut().zip(&*self.gradient).for_each(|(change, g)| *change = -g);
            f64::add_product(change, 1.0, self.normals.view(), step.multipliers);
            if !self.differentiate() {
                return Ending::NotFinite;
            }
            f64::axpy(1.0, self.gradient, change);
            f64::add_product(change, -1.0, self.normals.view(), step.multipliers);
            trial.x.iter_mut().zip(&*self.point.x).for_each(|(old, new)| *old = new - *old);
            if self.learn(trial.x, change, product) {
                // The step was small only because the curvature was overrated.
                self.evidence = Evidence::default();
            }
        }
    }

    /// Powell's damping mixes in the old curvature where the Lagrangian has too little. Says whether it did.
    fn learn(&mut self, step: &[f64], change: &mut [f64], product: &mut [f64]) -> bool {
        self.hessian.times(step, product);
        let (assumed, seen) = (f64::dot(step, product), f64::dot(step, change));
        let least = 0.2;
        if seen < least * assumed {
            let weight = (1.0 - least) * assumed / (assumed - seen);
            change.iter_mut().zip(&*product).for_each(|(y, product)| *y = weight * *y + (1.0 - weight) * product);
        }
        // A tiny step shows only rounding, unless it is tiny because the curvature is overrated.
        let noise = 64.0 * self.control.precision.unit;
        let is_overrated = seen < least * assumed && f64::largest(product) > noise * f64::largest(self.gradient);
        if assumed.is_normal() && (is_overrated || f64::largest(step) > noise * f64::largest(self.point.x)) {
            self.hessian.update(step, change);
        }
        if !f64::all_finite(self.hessian.entries) {
            self.guess_curvature();
        }
        seen < least * assumed
    }
}
