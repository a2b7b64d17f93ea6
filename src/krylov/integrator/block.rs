//! The exponential block Krylov method (Botchev) for M y' = -A y + g(t) and M y'' = -A y + g(t): the source is fitted
//! with low rank, and the equation with that source is solved exactly in time.

use super::fit::{Fitter, GRAINY_WINDOW};
use super::{Source, Task};
use crate::krylov::Result;
use crate::krylov::dense::{Dense, axpy, scale};
use crate::krylov::evolution::{Engine, Problem, Solution, Tolerance};
use crate::krylov::job::{Job, Work};
use crate::krylov::memory::zeros;
use crate::krylov::time::waveform::Waveform;

/// The pieces that a source is first sampled on, so that a short pulse is less likely to go unseen.
pub const FIRST_PIECES: [f64; 5] = [0.0, 0.25, 0.5, 0.75, 1.0];

pub const TOO_COARSE: &str = "the samples of option 7 or the rank of option 8 are too few for EPS";

/// Solves y' = -B y + M⁻¹ source from `state`, or the equation of second order, at local times.
///
/// The displacement from the start is the unknown. It is small where the solution changes slowly, and its source
/// usually has no higher rank.
pub fn advance(
    engine: &Engine,
    state: &Dense,
    mut source: Waveform,
    times: &[f64],
    mut tolerance: Tolerance,
    keeps_path: bool,
) -> Result<Solution> {
    let (job, operator, order, length) = (engine.job, &engine.operator, state.cols(), times[times.len() - 1]);
    let (start, norm) = (state.col(0), job.norm(state.col(0))?);
    if norm > 0.0 {
        let mut pull = zeros(operator.rows);
        operator.stiffness(job, start, &mut pull)?;
        scale(&mut pull, -1.0);
        source.add(&Waveform::constant(&pull, length));
    }
    (0..source.rank()).try_for_each(|j| operator.unweight(job, source.vectors.col_mut(j)))?;
    if order == 1 {
        tolerance = Tolerance { scale: tolerance.scale_with(norm), offset: tolerance.offset + norm, ..tolerance };
    }
    if norm > 0.0 && source.rank() > 1 {
        source.compress(
            job,
            0.1 * tolerance.relative * if job.options.residual_test { 1.0 } else { tolerance.scale / length },
        )?;
    }
    let mut initial = state.clone();
    initial.col_mut(0).fill(0.0);
    let mut solution = engine.evolve(Problem { initial, source: &source, times, tolerance, keeps_path });
    (0..solution.done).for_each(|j| axpy(1.0, start, solution.values.col_mut(order * j)));
    if keeps_path && norm > 0.0 {
        solution.path.add(&Waveform::constant(start, length));
    }
    Ok(solution)
}

/// `initial` holds y, and for second order also y'. Each column of the result holds as much.
pub fn integrate(job: &Job, task: &Task, source: Option<Source>, initial: &Dense) -> Solution {
    let (operator, order, span) = (task.operator, initial.cols(), task.span());
    Solution::by(order * operator.rows, task.times.len(), |solution| {
        let (mut t, mut state, mut windows) = (task.start, initial.clone(), 0);
        let longest = job.options.step.filter(|_| source.is_some()).unwrap_or(span).min(span);
        task.record(solution, t, &state.entries);
        let space = if order == 2 { task.space.or(Some(crate::krylov::space::Space::Polynomial)) } else { task.space };
        let engine = Engine::new(job, operator, space, longest)?;
        let gain = if source.is_some() && span > 0.0 { operator.gain(job)? } else { 0.0 };
        // For second order the scale is the lesser of the largest ‖y‖ over the span and the largest ‖y'‖.
        let (mut length, mut largest, mut is_scale_known) = (longest, [0.0; 2], false);
        let (mut scatter, mut is_grainy) = (0f64, false);
        while t < task.end() {
            let end = task.window_end(job, t, length)?;
            (0..order).try_for_each(|k| job.norm(state.col(k)).map(|norm| largest[k] = norm.max(largest[k])))?;
            solution.scale =
                solution.scale.max(if order == 1 { largest[0] } else { largest[1].min(largest[0] / span) });
            let (width, relative, known) = (end - t, task.share(job, end - t, windows), solution.scale);
            let allowed =
                |scale: f64| if job.options.residual_test { relative } else { relative * scale / (width * gain) };

            let (mut waveform, mut fit_error, mut fit_scatter, mut is_easy) =
                (Waveform::zero(operator.rows), 0.0, 0.0, true);
            if let Some(source) = source {
                let sampler = |times: &[f64], values: &mut Dense| {
                    times.iter().enumerate().try_for_each(|(j, time)| source(job, end.min(t + time), values.col_mut(j)))
                };
                // Until the solution is known, it is guessed to gain a hundredth of what the source supplies.
                let hope = |size: f64| if is_scale_known { known } else { known.max(0.01 * width * gain * size) };
                let fitter = Fitter { job, rows: operator.rows, sampler: &sampler, origin: t, is_grainy };
                let Some(fit) = fitter.fit(&FIRST_PIECES.map(|x| x * width), |size| 0.3 * allowed(hope(size)))? else {
                    let turns_grainy = !is_grainy && width < GRAINY_WINDOW * span;
                    (length, is_grainy) = if turns_grainy { (longest, true) } else { (width / 2.0, is_grainy) };
                    continue;
                };
                (fit_error, fit_scatter, is_easy, waveform) = (fit.error, fit.scatter, fit.is_easy(), fit.waveform);
            }

            let (times, ratio) =
                (task.local_times(solution.done, (t, end)), if order == 2 { width / span } else { 1.0 });
            let tolerance = Tolerance { relative: relative * ratio, scale: known / ratio, offset: 0.0 };
            let part = advance(&engine, &state, waveform, &times, tolerance, false)?;
            solution.scale = known.max(part.scale * ratio);
            if fit_error > 3.0 * allowed(solution.scale) {
                if !is_scale_known && part.outcome.is_ok() && job.options.samples.is_none() {
                    is_scale_known = true;
                    continue;
                } else if job.options.samples.is_some() || job.options.rank.is_some() {
                    job.cast_doubt(TOO_COARSE);
                } else if part.outcome.is_err() {
                    return part.outcome;
                }
            }
            for j in 0..part.done.min(times.len() - 1) {
                solution.values.col_mut(solution.done).copy_from_slice(part.values.columns(order * j..order * (j + 1)));
                solution.done += 1;
            }
            part.outcome?;
            state.entries.copy_from_slice(part.values.columns(order * (times.len() - 1)..order * times.len()));
            scatter = scatter.hypot(fit_scatter * width * gain);
            job.count(Work::TimeSteps, usize::from(source.is_some()));
            (t, windows, length) = (end, windows + 1, longest.min(if is_easy { 2.0 * length } else { length }));
        }
        let share = scatter / solution.scale.max(f64::MIN_POSITIVE);
        task.weigh_noise(job, share, || Ok(engine.shape()?.norm * span.powi(order as i32)))
    })
}
