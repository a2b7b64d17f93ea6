//! Solves the implicit formula of a step, e = gamma f(x, y_predicted + e) - s, for the correction e.

use super::Solver;
use super::formula::Family;
use crate::base::{MatMut, Real};
use crate::linear::interchanges::Interchanges;
use crate::linear::lu::{self, Stages};
use crate::ode::System;
use crate::ode::tolerance::weighted_norm;

/// What stands for the Jacobian J in the iteration matrix I - gamma J.
#[derive(Clone, Copy, PartialEq)]
pub enum Iteration {
    Jacobian,
    Differences,
    Diagonal,
    /// Nothing: fixed-point iteration.
    Functional,
}

pub(super) enum Failure {
    /// Worth another try with the same step and a new matrix.
    StaleMatrix,
    Diverged,
    NotFinite,
}

const MAX_ITERATIONS: usize = 4;
/// The matrix is renewed when gamma has changed by this fraction, or after this many steps.
const MAX_GAMMA_DRIFT: f64 = 0.3;
const MAX_MATRIX_AGE: usize = 40;
/// The rate of convergence assumed until one has been measured.
pub(super) const UNKNOWN_RATE: f64 = 0.5;

/// y + step, or y - step if that would overflow.
fn moved<T: Real>(y: T, step: T) -> T {
    let step = step.abs().smaller(T::of(0.5) * T::max_value()).copysign(step);
    if (y + step).is_finite() { y + step } else { y - step }
}

impl<T: Real> Solver<'_, T> {
    /// Starts from the prediction in `y` and s in `offset`. The iteration may leave an error of weighted size `accuracy`.
    pub(super) fn correct(
        &mut self,
        system: &mut impl System<T>,
        x: T,
        gamma: T,
        accuracy: f64,
    ) -> Result<(), Failure> {
        let (n, iteration) = (self.state.active, self.state.iteration);
        let mut ratio = (gamma / self.state.matrix_gamma).wide();
        let is_current = (ratio - 1.0).abs() <= MAX_GAMMA_DRIFT && self.state.matrix_age < MAX_MATRIX_AGE;
        system.slope(x, self.y, self.slope);
        if !is_current {
            // Stays unusable if the renewal fails.
            self.state.matrix_gamma = T::zero();
            self.renew_matrix(system, x, gamma)?;
            (self.state.matrix_gamma, self.state.matrix_age, self.state.rate) = (gamma, 0, T::of(UNKNOWN_RATE));
            ratio = 1.0;
        }
        // With an old gamma, stiff components want the solution divided by the ratio and the others want it as it is.
        let is_newton = matches!(iteration, Iteration::Jacobian | Iteration::Differences);
        let damping = if is_newton && self.state.family == Family::Bdf { 2.0 / (1.0 + ratio) } else { 1.0 };
        let least_rate = if is_newton { (damping * ratio - 1.0).abs() } else { 0.0 };

        self.correction[..n].fill(T::zero());
        let mut previous = f64::INFINITY;
        for count in 1..=MAX_ITERATIONS {
            let size = self.iterate(gamma, T::of(damping))?;
            if count > 1 {
                self.state.rate = T::of((size / previous).min(1.0));
            }
            // Without the whole Jacobian one iteration proves nothing, and would spoil the formula's stability.
            let rate = self.state.rate.wide().max(least_rate);
            let is_settled = (is_newton || count > 1) && size * rate <= accuracy * (1.0 - rate);
            if is_settled || size <= self.rounding_level(count) {
                // A matrix that has grown too large shrinks the first correction, and with it the error estimate.
                // Only a second iteration shows that, so no two steps in a row go without one.
                if count == 1 {
                    self.state.rate = T::one();
                } else if is_newton && is_current && rate > UNKNOWN_RATE {
                    self.state.matrix_gamma = T::zero();
                }
                return Ok(());
            } else if size > 2.0 * previous || count == MAX_ITERATIONS {
                break;
            }
            previous = size;
            system.slope(x, self.y, self.slope);
        }
        let is_stale = is_current && iteration != Iteration::Functional;
        self.state.matrix_gamma = T::zero();
        Err(if is_stale { Failure::StaleMatrix } else { Failure::Diverged })
    }

    /// Changes below this size are noise, whose ratios say nothing about convergence.
    fn rounding_level(&self, count: usize) -> f64 {
        if count == 1 { 0.0 } else { T::epsilon().wide() * weighted_norm(&self.y[..self.state.active], self.weights) }
    }

    /// Improves `y` and the correction from f in `slope`, and returns the weighted size of the change.
    #[inline]
    fn iterate(&mut self, gamma: T, damping: T) -> Result<f64, Failure> {
        let (n, stride) = (self.state.active, self.y.len());
        let (change, correction, y) = (&mut self.slope[..n], &mut self.correction[..n], &mut self.y[..n]);
        for ((change, &offset), &correction) in change.iter_mut().zip(&self.offset[..n]).zip(&*correction) {
            *change = damping * (gamma * *change - offset - correction);
        }
        match self.state.iteration {
            Iteration::Jacobian | Iteration::Differences => {
                let rows = Interchanges::checked(&self.interchanges[..n]).map_err(|_| Failure::Diverged)?;
                lu::substitute(MatMut::from_slice(self.matrix, n, n, stride).view(), rows, Stages::Both, change);
            }
            Iteration::Diagonal => {
                change.iter_mut().zip(&*self.matrix).for_each(|(change, &d)| *change /= T::one() - gamma * d);
            }
            Iteration::Functional => {}
        }
        let mut is_finite = true;
        for ((correction, y), &change) in correction.iter_mut().zip(y).zip(&*change) {
            *correction += change;
            *y += change;
            is_finite &= y.is_finite();
        }
        if !is_finite {
            self.state.matrix_gamma = T::zero();
            return Err(Failure::NotFinite);
        }
        Ok(weighted_norm(change, self.weights))
    }

    /// There is no room to keep J beside the factors, so every new matrix takes a new Jacobian.
    #[inline(never)]
    fn renew_matrix(&mut self, system: &mut impl System<T>, x: T, gamma: T) -> Result<(), Failure> {
        let n = self.state.active;
        if !T::all_finite(&self.slope[..n]) {
            return Err(Failure::NotFinite);
        }
        match self.state.iteration {
            Iteration::Functional => return Ok(()),
            Iteration::Diagonal => return self.estimate_diagonal(system, x, gamma),
            Iteration::Differences => self.difference_columns(system, x, gamma),
            Iteration::Jacobian => {
                self.matrix.fill(T::zero());
                system.jacobian(x, self.y, self.matrix);
                self.matrix.iter_mut().for_each(|entry| *entry *= -gamma);
            }
        }
        let mut matrix = MatMut::from_slice(self.matrix, n, n, self.y.len());
        (0..n).for_each(|j| matrix[(j, j)] += T::one());
        lu::factor(matrix, T::zero(), &mut self.correction[..n], &mut self.interchanges[..n]).map_err(|error| {
            match error {
                lu::FactorError::NotFinite => Failure::NotFinite,
                _ => Failure::Diverged,
            }
        })
    }

    /// A scale for y_i that is never 0.
    fn scale(&self, i: usize) -> T {
        if self.weights[i].is_finite() {
            self.weights[i]
        } else {
            T::epsilon() * T::largest(self.y).larger(T::epsilon())
        }
    }

    /// Sets the matrix to -gamma J by forward differences.
    fn difference_columns(&mut self, system: &mut impl System<T>, x: T, gamma: T) {
        let n = self.state.active;
        // Increments of this many weights keep the rounding error of gamma J near 1/1000 in the weighted norm.
        let motion = gamma.abs().wide() * weighted_norm(&self.slope[..n], self.weights);
        let quiet = T::of((1000.0 * T::epsilon().wide() * (n as f64).sqrt() * motion).min(1.0));
        for j in 0..n {
            let (saved, scale) = (self.y[j], self.scale(j));
            // But f may be far from linear over a large part of y_j, however small that is beside its weight.
            let linear = if saved == T::zero() { scale } else { T::of(0.01) * saved.abs() };
            let increment = (T::epsilon().sqrt() * saved.abs().larger(scale)).larger(linear.smaller(quiet * scale));
            self.y[j] = moved(saved, increment.larger(T::of(2.0) * T::min_positive_value()).copysign(saved));
            let inverse = (saved - self.y[j]).recip();
            let column = &mut self.matrix[j * self.y.len()..][..self.y.len()];
            system.slope(x, self.y, column);
            self.y[j] = saved;
            column[..n].iter_mut().zip(&*self.slope).for_each(|(entry, &f)| *entry = (*entry - f) * inverse * gamma);
        }
    }

    /// Sets the first column of the matrix to a diagonal that mimics J, from one difference in all components at once.
    /// Each moves by the same number of its weights, so that none drowns the others, and the way the iteration will go.
    fn estimate_diagonal(&mut self, system: &mut impl System<T>, x: T, gamma: T) -> Result<(), Failure> {
        let n = self.state.active;
        let weights = (T::epsilon().sqrt() * T::of(weighted_norm(&self.y[..n], self.weights))).larger(T::of(0.01));
        for i in 0..n {
            self.correction[i] = self.y[i];
            self.y[i] = moved(self.y[i], (weights * self.scale(i)).copysign(gamma * self.slope[i] - self.offset[i]));
        }
        let diagonal = &mut self.matrix[..self.y.len()];
        system.slope(x, self.y, diagonal);
        for i in 0..n {
            let step = self.y[i] - self.correction[i];
            // Coupling can pass for growth, which would turn the iteration round. Only decay makes a problem stiff.
            let estimate = if step == T::zero() { step } else { (diagonal[i] - self.slope[i]) / step };
            diagonal[i] = if gamma * estimate > T::zero() { T::zero() } else { estimate };
            self.y[i] = self.correction[i];
        }
        if T::all_finite(&diagonal[..n]) { Ok(()) } else { Err(Failure::NotFinite) }
    }
}
