//! The Levenberg-Marquardt method with Moré's trust region and scaling. Each Jacobian also serves for corrections that
//! follow the bend of the residuals, at one evaluation each.

use super::differences::{displaced, widening_steps};
use super::{Control, Ending, merit};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real};
use crate::linear::qr;
use kernels::Kernels;

/// A column of the Jacobian this far below its weight is all but lost under the least damping.
const STALE: f64 = 1e-12;

pub type Jacobian<'a> = &'a mut dyn FnMut(&[f64], MatMut<f64>);

pub struct Fitter<'a> {
    pub f: &'a mut dyn FnMut(&[f64], &mut [f64]),
    pub exact_jacobian: Option<Jacobian<'a>>,
    pub control: &'a mut Control,
    pub x: &'a mut [f64],
    pub residuals: &'a mut [f64],
    /// The largest norm so far of each column of the Jacobian. Steps are measured with these weights.
    pub scales: &'a mut [f64],
    /// Of the trust region, or 0 before the first step.
    pub radius: f64,
}

/// The problem min ‖J p + r‖² + λ ‖p‖², for the scaled Jacobian J = Q R.
struct Linearised<'a> {
    jacobian: MatMut<'a, f64>,
    diagonal: &'a mut [f64],
    /// The factors of R with √λ I below it.
    damped: MatMut<'a, f64>,
    damped_diagonal: &'a mut [f64],
    stacked: &'a mut [f64],
    scratch: Scratch<'a, f64>,
    marquardt: f64,
}

impl Linearised<'_> {
    fn damp(&mut self, marquardt: f64) {
        let n = self.diagonal.len();
        self.damped.fill(0.0);
        for j in 0..n {
            self.damped.col_mut(j)[..j].copy_from_slice(&self.jacobian.col(j)[..j]);
            (self.damped[(j, j)], self.damped[(n + j, j)]) = (self.diagonal[j], marquardt.sqrt());
        }
        qr::factor(self.damped.view_mut(), self.damped_diagonal, self.scratch.lend());
        self.marquardt = marquardt;
    }

    /// `rotated` begins with the part of transpose(Q) r that J can reach.
    fn solve(&mut self, rotated: &[f64], step: &mut [f64]) {
        let n = step.len();
        self.stacked.iter_mut().enumerate().for_each(|(i, entry)| *entry = if i < n { -rotated[i] } else { 0.0 });
        qr::reflect(self.damped.view(), self.stacked);
        for j in (0..n).rev() {
            step[j] = self.stacked[j] / self.damped_diagonal[j];
            f64::axpy(-step[j], &self.damped.col(j)[..j], &mut self.stacked[..j]);
        }
    }

    /// Raises λ until the step is about within the radius, by Newton's method for the reciprocal of its length.
    fn fit(&mut self, rotated: &[f64], radius: f64, step: &mut [f64]) {
        for _ in 0..30 {
            self.solve(rotated, step);
            let length = f64::norm(step);
            if length <= 1.1 * radius || length.is_nan() {
                return;
            }
            for j in 0..step.len() {
                self.stacked[j] = (step[j] / length - f64::dot(&self.damped.col(j)[..j], &self.stacked[..j]))
                    / self.damped_diagonal[j];
            }
            let increase = (length / radius - 1.0) / f64::norm(&self.stacked[..step.len()]).powi(2);
            self.damp((self.marquardt + increase).min(1e100));
        }
    }

    /// Adds `weight` R `step`.
    fn add_image(&self, to: &mut [f64], weight: f64, step: &[f64]) {
        for (j, p) in step.iter().enumerate() {
            f64::axpy(weight * p, &self.jacobian.col(j)[..j], &mut to[..j]);
            to[j] += weight * p * self.diagonal[j];
        }
    }
}

/// A point that has been tried.
struct Candidate<'a> {
    /// Scaled.
    step: &'a mut [f64],
    x: &'a mut [f64],
    residuals: &'a mut [f64],
    norm: f64,
}

impl Fitter<'_> {
    pub fn room(m: usize, n: usize) -> usize {
        let (matrix, vector) = (Scratch::<f64>::matrix_room, Scratch::<f64>::vector_room);
        let vectors = 4 * vector(m) + 7 * vector(n) + vector(2 * n);
        matrix(m, n).saturating_add(matrix(2 * n, n)).saturating_add(vectors + qr::room::<f64>(m.max(2 * n), n))
    }

    fn evaluate(&mut self, x: &[f64], residuals: &mut [f64]) -> f64 {
        self.control.spent += 1;
        (self.f)(x, residuals);
        merit(f64::norm(residuals))
    }

    /// Evaluates at the candidate's step, and returns the maximum norm of that step unscaled.
    fn try_step(&mut self, candidate: &mut Candidate) -> f64 {
        let (round, mut reach) = (self.control.precision.round, 0.0f64);
        for (j, x) in candidate.x.iter_mut().enumerate() {
            let step = candidate.step[j] / self.scales[j];
            (*x, reach) = (round(self.x[j] + step), reach.max(merit(step.abs())));
        }
        candidate.norm =
            if f64::all_finite(candidate.x) { self.evaluate(candidate.x, candidate.residuals) } else { f64::INFINITY };
        reach
    }

    /// Sets column j of the Jacobian at `point`, unless the residuals are not finite on either side.
    fn difference(&mut self, point: &mut [f64], j: usize, column: &mut [f64], beside: &mut [f64]) -> bool {
        let precision = self.control.precision;
        for (attempt, h) in widening_steps(&precision, point[j]).into_iter().enumerate() {
            let at = |h| displaced(&precision, point, j, h, |x| self.evaluate(x, beside).is_finite().then_some(()));
            let Some(((), h)) = [h, -h].into_iter().find_map(at) else { return attempt > 0 };
            let mut noise = 0.0f64;
            for (entry, (new, old)) in column.iter_mut().zip(beside.iter().zip(&*self.residuals)) {
                (*entry, noise) = ((new - old) / h, noise.max(precision.unit * old.abs()));
            }
            if f64::largest(column) * h.abs() > 8.0 * noise {
                break;
            }
        }
        true
    }

    /// Sets the Jacobian with its columns scaled, and says whether it is finite. `point` and `work` are work space.
    fn linearise(&mut self, mut jacobian: MatMut<f64>, point: &mut [f64], work: &mut [f64]) -> bool {
        point.copy_from_slice(self.x);
        if let Some(exact) = &mut self.exact_jacobian {
            self.control.spent += point.len();
            exact(point, jacobian.view_mut());
        }
        for j in 0..point.len() {
            let column = jacobian.col_mut(j);
            if self.exact_jacobian.is_none() && !self.difference(point, j, column, work) {
                return false;
            }
            let norm = f64::norm(column);
            if !norm.is_finite() {
                return false;
            }
            self.scales[j] = Some(norm.max(self.scales[j])).filter(|&scale| scale > 0.0).unwrap_or(1.0);
            column.iter_mut().for_each(|entry| *entry /= self.scales[j]);
        }
        true
    }

    /// `is_started` says that the residuals are those at x.
    pub fn run(&mut self, is_started: bool, mut scratch: Scratch<f64>) -> Ending {
        let (m, n, unit) = (self.residuals.len(), self.x.len(), self.control.precision.unit);
        let [mut best, mut spare] = [(); 2].map(|()| Candidate {
            step: scratch.vector(n),
            x: scratch.vector(n),
            residuals: scratch.vector(m),
            norm: 0.0,
        });
        let (rotated, work, aim) = (scratch.vector(m), scratch.vector(m), scratch.vector(n));
        let (jacobian, damped, stacked) = (scratch.matrix(m, n), scratch.matrix(2 * n, n), scratch.vector(2 * n));
        let (diagonal, damped_diagonal) = (scratch.vector(n), scratch.vector(n));
        let mut model = Linearised { jacobian, diagonal, damped, damped_diagonal, stacked, scratch, marquardt: 0.0 };
        if !is_started {
            self.control.spent += 1;
            (self.f)(self.x, self.residuals);
        }
        let least_marquardt = (16.0 * f64::EPSILON).powi(2);
        loop {
            let norm = f64::norm(self.residuals);
            if norm == 0.0 {
                return Ending::Converged;
            } else if self.control.is_spent() && norm.is_finite() {
                return Ending::OutOfBudget;
            } else if !norm.is_finite() || !self.linearise(model.jacobian.view_mut(), best.x, work) {
                return Ending::NotFinite;
            }
            let alignment = (0..n).fold(0.0f64, |most, j| {
                let column = model.jacobian.col(j);
                most.max((f64::dot(column, self.residuals) / f64::norm(column) / norm).abs())
            });
            // Weights from a far steeper place can hold a variable still.
            let has_stale_scale =
                (0..n).any(|j| (f64::MIN_POSITIVE..STALE).contains(&f64::norm(model.jacobian.col(j))));
            if self.radius == 0.0 {
                best.step
                    .iter_mut()
                    .zip(self.x.iter().zip(&*self.scales))
                    .for_each(|(p, (x, scale))| *p = scale * x.abs().max(0.01));
                self.radius = 100.0 * f64::norm(best.step).max(1e-3 * norm);
            }
            qr::factor(model.jacobian.view_mut(), model.diagonal, model.scratch.lend());
            rotated.copy_from_slice(self.residuals);
            qr::reflect(model.jacobian.view(), rotated);
            model.damp(least_marquardt);

            let (small, mut was_blocked) = (self.control.small_step(self.x), false);
            let is_small = loop {
                model.fit(rotated, self.radius, best.step);
                let (length, reach) = (f64::norm(best.step), self.try_step(&mut best));
                aim.fill(0.0);
                model.add_image(aim, 1.0, best.step);
                // Decreases of the sum of squares are relative to it.
                let (image, damping) = ((f64::norm(aim) / norm).powi(2), model.marquardt * (length / norm).powi(2));
                let (predicted, decrease) = (image + 2.0 * damping, |new: f64| 1.0 - (new / norm).powi(2));
                let first_decrease = decrease(best.norm);
                was_blocked |= best.norm == f64::INFINITY;

                // Steers the residuals back to what the linear model promised.
                f64::axpy(1.0, &rotated[..n], aim);
                for _ in 0..if reach > small { 1 + n / 2 } else { 0 } {
                    if best.norm == f64::INFINITY {
                        break;
                    }
                    work.copy_from_slice(best.residuals);
                    qr::reflect(model.jacobian.view(), work);
                    let gain = (f64::norm(&work[..n]) / best.norm).powi(2) - (f64::norm(aim) / best.norm).powi(2);
                    f64::axpy(-1.0, aim, &mut work[..n]);
                    model.solve(work, spare.step);
                    let is_worthwhile = gain * (best.norm / norm).powi(2) > 0.25 * predicted || gain > 0.5;
                    if !is_worthwhile || f64::norm(spare.step) > 0.5 * length {
                        break;
                    } else if self.control.is_spent() {
                        // Cut short, the step would shrink the region unfairly. A continuation takes it again.
                        return Ending::OutOfBudget;
                    }
                    f64::axpy(1.0, best.step, spare.step);
                    self.try_step(&mut spare);
                    let (is_better, is_much_better) = (spare.norm < best.norm, spare.norm < 0.3 * best.norm);
                    if is_better {
                        std::mem::swap(&mut best, &mut spare);
                    }
                    if !is_much_better {
                        break;
                    }
                }

                let ratio = decrease(best.norm) / predicted;
                if ratio >= 0.75 || (ratio > 0.25 && model.marquardt == least_marquardt) {
                    self.radius = 2.0 * length;
                } else if ratio <= 0.25 || ratio.is_nan() {
                    let vertex = 0.5 * (image + damping) / (image + damping - 0.5 * first_decrease);
                    self.radius = length * if vertex >= 0.1 { vertex.min(0.5) } else { 0.1 };
                }
                // Damping alone can make a step small, at a wall of NaN or with a wrong Jacobian.
                let is_suspect = model.marquardt > 1.0 && (was_blocked || alignment > 0.1);
                let is_small = reach <= small && !is_suspect;
                if is_small || best.norm < norm {
                    break is_small;
                } else if model.marquardt * unit > 1.0 || !self.radius.is_normal() {
                    return Ending::Stalled;
                } else if self.control.is_spent() {
                    return Ending::OutOfBudget;
                }
            };
            if best.norm < norm {
                self.x.copy_from_slice(best.x);
                self.residuals.copy_from_slice(best.residuals);
            }
            self.control.owes_progress = false;
            if is_small && has_stale_scale {
                self.scales.fill(0.0);
                self.radius = 0.0;
            } else if is_small {
                return Ending::Converged;
            }
        }
    }
}
