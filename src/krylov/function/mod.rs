//! f(B) v for a function that is analytic near the spectrum and real on the real axis.

mod contour;
mod expansion;

use super::dense::{Dense, axpy, length};
use super::job::{Job, Work};
use super::memory::{copied, zeros};
use super::space::Space;
use super::space::arnoldi::{Arnoldi, Projection};
use super::space::modes::Modes;
use super::space::poles::{Stepper, adaptive_pole};
use super::space::schedule::Schedule;
use super::system::Operator;
use super::system::solver::Pole;
use super::{Failure, Fault, Result, locked};
use contour::Contour;
use expansion::{Cycle, Expansion};
use num_complex::Complex64;

#[derive(Clone, Copy)]
pub enum Function<'a> {
    Power(f64),
    Logarithm,
    /// exp(-c sqrt z).
    RootExponential(f64),
    /// Returns NaN where it is undefined.
    Given(&'a dyn Fn(Complex64) -> Result<Complex64>),
}

impl Function<'_> {
    fn at(self, z: Complex64) -> Result<Complex64> {
        let is_on_cut = z.im == 0.0 && z.re < 0.0;
        Ok(match self {
            Self::Given(f) => f(z)?,
            Self::Power(c) if c.fract() == 0.0 && z.im == 0.0 => z.re.powf(c).into(),
            _ if is_on_cut => f64::NAN.into(),
            Self::Power(c) => Complex64::from_polar(z.norm().powf(c), c * z.arg()),
            Self::Logarithm => z.ln(),
            Self::RootExponential(c) => (-c * z.sqrt()).exp(),
        })
    }

    fn is_given(self) -> bool {
        matches!(self, Self::Given(_))
    }
}

const UNDEFINED: Failure = Fault::NotFinite.because("f is undefined or overflows at a Ritz value");
const MAX_CYCLES: usize = 3000;
/// A Ritz value of an oblique projection may stray from the field of values, but not for so many tests in a row.
const MAX_STRAYS: usize = 8;

struct Approximation<'a> {
    job: &'a Job<'a>,
    operator: Operator<'a>,
    function: Function<'a>,
    space: Space,
    relative: f64,
    /// An estimate of the norm of B, for a rational space.
    norm: f64,
}

impl Approximation<'_> {
    /// An estimate from inverse iteration, or from the norm if A is singular.
    fn least_eigenvalue(&self) -> Result<f64> {
        if let Some(known) = *locked(&self.operator.cache.least_eigenvalue) {
            return Ok(known);
        }
        let values = match self.operator.survey(self.job, Pole::ZERO, 3) {
            Err(failure) if failure.fault == Fault::Singular => Vec::new(),
            values => values?,
        };
        let least = values.iter().map(|z| z.norm()).reduce(f64::min).unwrap_or(1e-4 * self.norm);
        *locked(&self.operator.cache.least_eigenvalue) = self.operator.is_stored().then_some(least);
        Ok(least)
    }

    fn first_pole(&self) -> Result<Pole> {
        Ok(match (self.space, self.job.options.gamma) {
            (Space::ShiftInvert, Some(gamma)) => Pole::shift(gamma),
            (Space::ShiftInvert, None) => Pole::near((self.least_eigenvalue()?.sqrt() * self.norm.sqrt()).recip()),
            // The caller's f may be meant for a B that is singular or indefinite.
            (Space::AdaptivePoles, _) if self.function.is_given() => Pole::near(0.5 / self.norm),
            (Space::Extended | Space::AdaptivePoles, _) => Pole::ZERO,
            _ => Pole::INFINITY,
        })
    }

    /// How near the origin a pole may come. One that is nearly on an eigenvalue costs digits, so poles stay left of
    /// the spectrum, and out of a neighbourhood of 0 in which the caller's f is flat.
    fn nearest_pole(&self, ritz_values: &[Complex64], values: &[Complex64]) -> f64 {
        let pairs = || ritz_values.iter().map(|z| z.norm()).zip(values);
        let (smallest, &first) = pairs().min_by(|a, b| a.0.total_cmp(&b.0)).expect("a step has been taken");
        let mut least = 0.003 * smallest;
        if self.function.is_given() {
            let flat = self.relative.sqrt() * values.iter().fold(0.0, |largest, value| value.norm().max(largest));
            let varying = pairs().filter(|&(_, value)| (value - first).norm() > flat);
            let edge = varying.fold(self.norm, |edge, pair| pair.0.min(edge));
            least = if edge > 100.0 * smallest { edge } else { least };
        }
        let left = ritz_values.iter().filter(|z| z.im.abs() < -z.re).fold(0.0, |left, z| (-2.0 * z.re).max(left));
        least.max(left).max(f64::EPSILON * self.norm)
    }

    /// The largest |g| at points in and around the spectrum, where the error is g(B) W.
    ///
    /// Where a power is larger than at any Ritz value, so is the rounding error of g. The second result discounts that.
    fn error(&self, expansion: &Expansion, ritz_values: &[Complex64], pole: Pole) -> Result<[f64; 2]> {
        let upper = ritz_values.iter().filter(|z| z.im >= 0.0);
        let mut points: Vec<_> = upper.map(|z| z * 1.001).collect();
        points.sort_by(|a, b| a.norm().total_cmp(&b.norm()));
        let (least, most) = (points[0].norm(), points[points.len() - 1].norm());
        points = points.iter().step_by(1 + points.len() / 16).chain(points.last()).copied().collect();
        if !self.function.is_given() {
            // An eigenvalue that has not been found yet would lie beyond the Ritz values.
            points.extend([0.02 * least, 0.3 * least, (1.5 * most).max(self.norm)].map(Complex64::from));
        }
        if let Function::RootExponential(c) = self.function {
            let telling = [0.0, 0.5, 2.0, 6.0, 15.0].map(|exponent: f64| (exponent / c).powi(2));
            points.extend(telling.into_iter().filter(|&z| z < least).map(Complex64::from));
        }
        let (mut largest, usual) = ([0.0; 2], expansion.values.iter().fold(0.0, |most, value| value.norm().max(most)));
        for z in points {
            let value = self.function.at(z)?;
            let g = ((pole.alpha + pole.gamma * z) * expansion.divided_difference(z, value)).norm();
            let discount = if let Function::Power(_) = self.function { (value.norm() / usual).max(1.0) } else { 1.0 };
            largest = [g.max(largest[0]), (g / discount).max(largest[1])];
        }
        Ok(largest)
    }

    /// The norm of A V f(H) b - M V H f(H) b, on which the papers stop.
    fn residual(&self, arnoldi: &Arnoldi, projection: (&Dense, Pole), u: &[f64]) -> Result<f64> {
        let Some(&beta) = projection.0.apply(u).first() else { return Ok(0.0) };
        let mut image = zeros(self.operator.rows);
        self.operator.shifted(self.job, projection.1, arnoldi.basis.col(arnoldi.order()), &mut image)?;
        Ok(beta.abs() * self.job.norm(&image)?)
    }

    fn run(&self, v: &[f64], y: &mut [f64]) -> Result<()> {
        let (job, is_rational) = (self.job, !self.space.is_polynomial());
        let capacity = job.options.basis.unwrap_or(if is_rational { 300 } else { 30 }).min(job.order.max(2));
        let mut arnoldi = Arnoldi::new(job, &self.operator, 1, capacity + capacity / 2 * usize::from(!is_rational))?;
        arnoldi.is_short = false;
        let size = arnoldi.seed(job, &self.operator, &mut copied(v), 0.0)?[0];
        let (mut stepper, mut schedule, mut first_pole) =
            (Stepper::new(self.operator), Schedule::new(2), self.first_pole()?);
        let (mut contour, mut ritz_values, mut previous) = (Contour::default(), Vec::<Complex64>::new(), Vec::new());
        let (mut step, mut entry, mut strays, mut moves, mut y_norm) = (0, 0, 0, 0, 0.0);
        let (mut excesses, mut nearest_pole, mut errors) = ([self.relative.recip(); 2], self.norm, Vec::new());
        loop {
            let pole = match self.space {
                Space::Extended if step % 2 == 1 => Pole::INFINITY,
                Space::AdaptivePoles if !ritz_values.is_empty() && moves == 0 => {
                    adaptive_pole(&arnoldi, &ritz_values, (nearest_pole, 30.0 * self.norm))
                }
                _ => first_pole,
            };
            let accuracy = (10.0 * capacity as f64 * excesses[0].max(excesses[1])).recip();
            let is_given = self.space == Space::ShiftInvert && job.options.gamma.is_some();
            let seen = match stepper.step(job, &mut arnoldi, pole, accuracy) {
                Err(failure) if failure.fault == Fault::Singular && is_rational && !is_given && moves < 3 => {
                    moves += 1;
                    first_pole = Pole::near(if pole.alpha == 0.0 { 1e4 / self.norm } else { 0.83 * pole.gamma });
                    continue;
                }
                seen => seen?,
            };
            (step, moves) = (step + 1, 0);
            let (is_exact, is_adaptive) = (arnoldi.width() == 0, self.space == Space::AdaptivePoles);
            let is_full = step == capacity || is_exact;
            let is_urgent = seen.novelty < 1e-5 || job.is_out_of_steps(1) || stepper.relaxes(job) || is_adaptive;
            if !(schedule.advance() || is_full || is_urgent) {
                continue;
            }

            let mut cycle = None;
            if let Some(Projection { h, c, pole }) = arnoldi.projection() {
                cycle = Modes::new(h).map(|modes| (Cycle::new(modes, entry, &c), c, pole));
            }
            let goal = |u_norm: f64| {
                self.relative
                    * match self.function {
                        Function::RootExponential(_) => 1.0,
                        _ => {
                            if y_norm > 0.0 {
                                y_norm
                            } else {
                                u_norm
                            }
                        }
                    }
            };
            let expansion = match &cycle {
                Some((cycle, ..)) => Expansion::new(job, self.function, cycle, &mut contour, &goal)?,
                None => None,
            };
            if let Some((cycle, ..)) = &cycle {
                ritz_values.clone_from(&cycle.modes.values);
            }
            let (Some((cycle, c, pole)), Some(expansion)) = (cycle, expansion) else {
                strays += 1;
                if is_full || strays == MAX_STRAYS {
                    return Err(UNDEFINED);
                }
                continue;
            };
            (strays, nearest_pole) = (0, self.nearest_pole(&ritz_values, &expansion.values));

            let (u, magnitudes) = (&expansion.coordinates, ritz_values.iter().map(|z| z.norm()));
            let condition = magnitudes.clone().fold(0.0, f64::max) / magnitudes.fold(f64::INFINITY, f64::min);
            let mut tolerance = goal(length(u)) + 10.0 * f64::EPSILON * expansion.bulk;
            let attainable = (10.0 * f64::EPSILON * condition).min(1e-4) * goal(length(u)) / self.relative;
            let mut change = copied(u);
            axpy(-1.0, &previous, &mut change[..previous.len()]);
            let [mut error, mut discounted] =
                self.error(&expansion, &ritz_values, pole)?.map(|error| error.max(length(&change) / 20.0));
            if job.options.residual_test {
                (error, tolerance) = (size * self.residual(&arnoldi, (&c, pole), u)?, self.relative);
                discounted = error;
            } else if tolerance == 0.0 && !is_full {
                // f may have underflowed at every Ritz value so far.
                (error, discounted) = (f64::INFINITY, f64::INFINITY);
            }
            errors.push(error);
            let has_stalled = errors.len() > 4 && error > 0.5 * errors[errors.len() - 5];
            let is_converged = is_exact || error <= tolerance || has_stalled && discounted <= attainable;
            schedule.plan(job, &arnoldi, is_rational, error / tolerance);
            if stepper.relaxes(job) {
                excesses = [(error / tolerance).min(self.relative.recip()).max(1.0), excesses[0]];
            }
            previous.clone_from(u);
            if !(is_converged || is_full) {
                continue;
            } else if !is_converged && (is_rational || contour.cycles() == MAX_CYCLES) {
                return Err(Fault::Exhausted.because("the basis is full; option 1 makes it larger"));
            }

            if expansion.uncertainty > 30.0 * (goal(length(u)) + attainable) {
                job.cast_doubt("f could not be evaluated accurately on an ill-conditioned projected matrix");
            }
            arnoldi.basis.add_combinations(job, &Dense::column(u), y);
            y_norm = job.norm(y)?;
            if is_converged {
                super::dense::scale(y, size);
                return job.norm(y).map(drop);
            }
            job.count(Work::Restarts, 1);
            let modes = cycle.modes.clone();
            contour.restart(cycle);
            arnoldi.restart_deflated(job, modes, &c, job.options.ritz_vectors.unwrap_or(5).min(capacity / 2));
            (step, entry, previous) = (0, arnoldi.order(), Vec::new());
        }
    }
}

/// The space for a caller who names none.
pub fn choose_space(operator: &Operator) -> Space {
    if operator.can_solve() { Space::AdaptivePoles } else { Space::Deflated }
}

/// f(B) v, to this relative error.
pub fn apply(
    job: &Job,
    operator: Operator,
    function: Function,
    space: Space,
    v: &[f64],
    relative: f64,
) -> Result<Vec<f64>> {
    let mut y = zeros(v.len());
    if job.norm(v)? > 0.0 {
        operator.check_mass(job)?;
        let norm = if space.is_polynomial() {
            0.0
        } else {
            Some(operator.shape(job)?.norm).filter(|&norm| norm > 0.0).unwrap_or(1.0)
        };
        Approximation { job, operator, function, space, relative, norm }.run(v, &mut y)?;
    }
    Ok(y)
}
