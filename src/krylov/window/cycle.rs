//! The projected problem of one cycle, and the judgement of its error.

use super::Window;
use crate::krylov::Result;
use crate::krylov::dense::{Dense, axpy, length};
use crate::krylov::memory::zeros;
use crate::krylov::space::Space;
use crate::krylov::space::arnoldi::{Arnoldi, Projection};
use crate::krylov::space::modes::Modes;
use crate::krylov::system::solver::Pole;
use crate::krylov::time::bound::{self, Watch};
use crate::krylov::time::projected::{Projected, Trajectory};
use crate::krylov::time::signal::Signal;

/// The data of a cycle, as coordinates in the first columns of V. The source is V (plain + B lifted) signal(t).
pub struct Inputs {
    initial: Dense,
    plain: Dense,
    lifted: Dense,
    pub signal: Signal,
}

impl Inputs {
    pub fn new(initial: Dense, plain: Dense, signal: Signal) -> Self {
        Self { lifted: Dense::zeros(0, plain.cols()), initial, plain, signal }
    }

    /// For a basis that starts with the block W of the cycle before.
    pub fn of_residual(order: usize, verdict: &Verdict) -> Self {
        let (width, Pole { alpha, gamma }) = (verdict.residual.channels, verdict.pole);
        let diagonal = |x: f64| Dense::from_fn(width, width, |i, j| if i == j { x } else { 0.0 });
        Self {
            initial: Dense::zeros(0, order),
            plain: diagonal(alpha),
            lifted: diagonal(gamma),
            signal: verdict.residual.clone(),
        }
    }

    /// When so many other columns have been put first. For a polynomial space.
    pub fn behind(self, columns: usize) -> Self {
        let Self { initial, plain, signal, .. } = self;
        let moved = Dense::from_fn(columns + plain.rows(), plain.cols(), |i, j| {
            i.checked_sub(columns).map_or(0.0, |i| plain[(i, j)])
        });
        Self::new(initial, moved, signal)
    }

    /// With the source of another.
    pub fn joined(self, other: Self) -> Self {
        let beside = |a: &Dense, b: &Dense| {
            let mut both = a.padded(a.rows().max(b.rows()));
            let b = b.padded(both.rows());
            (0..b.cols()).for_each(|j| both.push(b.col(j)));
            both
        };
        let (plain, lifted) = (beside(&self.plain, &other.plain), beside(&self.lifted, &other.lifted));
        Self { plain, lifted, signal: self.signal.joined(&other.signal), ..self }
    }
}

pub struct Verdict {
    pub modes: Modes,
    /// C and the pole of the projection.
    pub coupling: Dense,
    pole: Pole,
    pub trajectory: Trajectory,
    /// For second order, the state is (balance u, u').
    balance: Option<f64>,
    /// beta, in the residual (alpha + gamma B) W beta(t).
    pub residual: Signal,
    /// The largest norm of this cycle's solution, on the scale of the tolerance, and when it is taken.
    pub size: f64,
    pub peak: f64,
    /// A norm that the caller's solution reaches.
    pub scale: f64,
    pub error: f64,
    pub tolerance: f64,
    pub is_converged: bool,
    /// Whether this cycle is so much larger than the solution that its rounding errors would spoil that.
    pub has_hump: bool,
    /// The phase that the fastest lasting oscillation goes through.
    pub radians: f64,
}

impl Verdict {
    /// The solution at these times in the basis; for second order each is followed by its derivative.
    pub fn coordinates(&self, times: &[f64]) -> Dense {
        let order = self.modes.values.len();
        let mut u = self.modes.vectors.times(&self.trajectory.signal.at(times).part(0..order, 0..times.len()));
        let Some(balance) = self.balance else { return u };
        (0..times.len()).for_each(|j| u.col_mut(j)[..order / 2].iter_mut().for_each(|u| *u /= balance));
        Dense::from_entries(order / 2, 2 * times.len(), u.entries)
    }
}

/// The share of a cycle's tolerance that its projected problem may use. Many cycles add theirs up.
const TIME_SHARE: f64 = 4e-3;

impl Window<'_> {
    /// This window's part of the error allowed at a scale. Short windows get more than their share of time, in a
    /// series that converges: they come where the solution changes fast.
    pub(super) fn tolerance(&self, scale: f64) -> f64 {
        let share = (self.length() / self.span()).max(0.3 / ((self.index + 1) as f64).powi(2));
        share * self.goal.relative * scale
    }

    /// A bound on the error over the tolerance, before any step.
    pub(super) fn first_excess(&self, inputs: &Inputs) -> f64 {
        let tolerance = self.goal;
        let source: f64 = (0..inputs.plain.cols()).map(|j| length(inputs.plain.col(j)) * inputs.signal.total(j)).sum();
        let size = (length(&inputs.initial.entries) + source).max(self.first_size.unwrap_or(0.0));
        if self.job.options.residual_test {
            return (size * self.gauge / (tolerance.relative * self.length())).max(1.0);
        }
        (size / self.tolerance(if tolerance.scale > 0.0 { tolerance.scale_with(size) } else { size })).max(1.0)
    }

    /// Solves the projected problem. `None` if it cannot be solved on so long a window. The error is exact only near
    /// the tolerance, unless `wants_error`.
    pub(super) fn judge(&self, arnoldi: &Arnoldi, inputs: &Inputs, wants_error: bool) -> Result<Option<Verdict>> {
        let Some(Projection { h, c, pole }) = arnoldi.projection() else { return Ok(None) };
        let (job, m, span, goal) = (self.job, arnoldi.order(), self.length(), self.goal);
        let (lifted, mut drive) = (inputs.lifted.padded(m), inputs.plain.padded(m));
        axpy(1.0, &h.times(&lifted).entries, &mut drive.entries);
        let mut start = inputs.initial.padded(m).entries;

        let balance = (self.order() == 2).then(|| h.norm().sqrt().max(span.recip()));
        let (mut generator, mut output) = (h, c.clone());
        if let Some(s) = balance {
            let entry = |i, j| {
                if i >= m && j < m {
                    generator[(i - m, j)] / s
                } else if j == i + m {
                    -s
                } else {
                    0.0
                }
            };
            generator = Dense::from_fn(2 * m, 2 * m, entry);
            drive = Dense::from_fn(2 * m, drive.cols(), |i, j| if i < m { 0.0 } else { drive[(i - m, j)] });
            output = Dense::from_fn(c.rows(), 2 * m, |i, j| if j < m { c[(i, j)] / s } else { 0.0 });
            start[..m].iter_mut().for_each(|u| *u *= s);
        }
        let Some(modes) = Modes::new(generator) else { return Ok(None) };
        let rotated = |a: &Dense| Dense::product(modes.vectors.view().transposed(), a.view().plain());
        let start = rotated(&Dense::column(&start)).entries;
        let projected =
            Projected { modes: &modes, start, drive: rotated(&drive), source: &inputs.signal, times: &self.times };
        let to_scale = (balance.unwrap_or(1.0) * self.horizon()).recip();
        let scale_with =
            |size: f64| goal.scale_with(if self.first_size.is_none() { size } else { self.reached - size });
        let time_tolerance = |size: f64| match job.options.residual_test {
            true => TIME_SHARE * goal.relative / self.gauge / modes.norm.max(span.recip()),
            false => {
                TIME_SHARE
                    * self.tolerance(goal.scale_with(if self.first_size.is_none() {
                        size * to_scale
                    } else {
                        self.reached
                    }))
            }
        };
        let Some(trajectory) = projected.solve(time_tolerance) else { return Ok(None) };

        let (mut mixing, direct) = (output.times(&modes.vectors), c.times(&lifted));
        (0..direct.cols()).for_each(|j| mixing.push(&direct.col(j).iter().map(|x| -x).collect::<Vec<_>>()));
        let residual = trajectory.signal.mixed(&mixing);
        let lasting = modes.values.iter().filter(|z| z.re * span < 40.0);
        let radians = span * lasting.fold(0.0, |fastest, z| z.im.max(fastest));
        let (size, peak) = (trajectory.size, trajectory.peak);
        let (scale, error, tolerance, is_converged, has_hump) = (0.0, 0.0, 0.0, false, false);
        let mut verdict = Verdict {
            modes,
            coupling: c,
            pole,
            trajectory,
            balance,
            residual,
            size,
            peak,
            scale,
            error,
            tolerance,
            is_converged,
            has_hump,
            radians,
        };
        if balance.is_some() {
            let breaks = &verdict.residual.breaks;
            let states = verdict.coordinates(breaks);
            let sizes = breaks.iter().enumerate().map(|(k, &t)| (length(states.col(2 * k)) / self.horizon(), t));
            (verdict.size, verdict.peak) = sizes.fold((0.0, 0.0), |a, b| if b.0 > a.0 { b } else { a });
        }
        verdict.scale = scale_with(verdict.size);

        // Rounding perturbs H, and so the solution, by `noise`. The problem itself is uncertain by `inherent`.
        let is_rational = !self.engine.space.is_polynomial();
        let norm =
            if is_rational { self.engine.shape()?.norm.powf(1.0 / self.order() as f64) } else { verdict.modes.norm };
        let usual = self.first_size.unwrap_or(size).max(verdict.scale);
        let (noise, inherent) = (size * (4.0 + span * verdict.modes.norm), usual * (4.0 + span * norm));
        let rounding = 0.25 * f64::EPSILON * noise.min(2.0 * inherent);
        if job.options.residual_test {
            verdict.error = self.residual_norm(arnoldi, &verdict)?;
            verdict.tolerance = goal.relative / self.gauge + f64::EPSILON * size * norm;
        } else {
            verdict.tolerance = self.tolerance(verdict.scale) + rounding + f64::MIN_POSITIVE;
            verdict.error = self.error(arnoldi, &verdict, wants_error)?;
        }
        verdict.is_converged = verdict.error <= verdict.tolerance;
        let unit = if size > 8.0 * usual { job.unit } else { f64::EPSILON / 16.0 };
        let spoils = |noise: f64| unit * noise > self.tolerance(verdict.scale) + 2.0 * unit * inherent;
        verdict.has_hump = spoils(noise);
        if verdict.is_converged && is_rational && self.engine.space != Space::ShiftInvert {
            let leverage = arnoldi.leverage(verdict.coordinates(&[span]).col(0));
            verdict.has_hump |= spoils(0.1 * leverage * (4.0 + span * norm));
        }
        Ok((!verdict.error.is_nan()).then_some(verdict))
    }

    fn error(&self, arnoldi: &Arnoldi, verdict: &Verdict, wants_error: bool) -> Result<f64> {
        let (job, operator, pole) = (self.job, &self.engine.operator, verdict.pole);
        let integral = bound::integral(&verdict.residual, -verdict.modes.leftmost());
        if self.engine.space.is_polynomial() || integral == 0.0 {
            return Ok(integral);
        }
        let (shape, mut error) = (self.engine.shape()?, f64::INFINITY);
        if self.order() == 1 {
            let watch = Watch { from: self.first_time(), is_integrated: self.problem.keeps_path };
            let enough = if wants_error { f64::INFINITY } else { 1e4 * verdict.tolerance };
            error = bound::over_spectrum(&verdict.residual, pole, shape, &verdict.modes, watch, enough);
        }
        if error <= verdict.tolerance || integral > verdict.tolerance || shape.leftmost * self.length() < -1.0 {
            return Ok(if self.order() == 1 { error } else { integral * (1.0 + pole.gamma * shape.norm) });
        }
        // If W is smooth, the far parts of the spectrum do not matter.
        let (mut image, mut gain) = (zeros(operator.rows), 0.0);
        for j in arnoldi.pending() {
            operator.shifted(job, pole, arnoldi.basis.col(j), &mut image)?;
            operator.unweight(job, &mut image)?;
            gain = job.norm(&image)?.hypot(gain);
        }
        Ok(error.min(gain * integral))
    }

    /// The norm of the residual, times M, at the output time where it is largest.
    fn residual_norm(&self, arnoldi: &Arnoldi, verdict: &Verdict) -> Result<f64> {
        let (job, operator) = (self.job, &self.engine.operator);
        let values = verdict.residual.at(&[&self.times[..], &[self.length()]].concat());
        let largest =
            (0..values.cols()).map(|j| values.col(j)).max_by(|a, b| length(a).total_cmp(&length(b))).unwrap_or(&[]);
        if largest.is_empty() || verdict.pole == Pole::INFINITY && operator.mass.is_none() {
            return Ok(length(largest));
        }
        let (mut w, mut image) = (zeros(operator.rows), zeros(operator.rows));
        arnoldi.pending().zip(largest).for_each(|(j, &beta)| axpy(beta, arnoldi.basis.col(j), &mut w));
        operator.shifted(job, verdict.pole, &w, &mut image)?;
        if operator.constraint.is_some() && verdict.pole != Pole::INFINITY {
            // The rest is balanced by the pressure.
            operator.unweight(job, &mut image)?;
            image = operator.weighted(job, &image)?;
        }
        job.norm(&image)
    }
}
