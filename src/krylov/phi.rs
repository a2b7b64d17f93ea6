//! Sums of phi functions: the solution of y' = -B y + sum of v_k t^(k-1)/(k-1)!, with y(0) = v_0.

use super::Result;
use super::dense::{Dense, axpy, scale};
use super::evolution::{Engine, Problem, Solution, Tolerance};
use super::memory::{copied, zeros};
use super::space::arnoldi::Arnoldi;
use super::time::legendre::{self, TERMS};
use super::time::signal::Signal;
use super::time::waveform::Waveform;

/// t^k/k!.
pub fn taylor_term(t: f64, k: usize) -> f64 {
    (1..=k).fold(1.0, |term, i| term * t / i as f64)
}

/// The functions t^k/k! on [0, span], for these k.
fn powers(span: f64, exponents: &[usize]) -> Signal {
    let highest = exponents.iter().copied().max().unwrap_or(0);
    if highest < TERMS {
        let series = |i, j: usize| taylor_term(span, exponents[j]) * legendre::power(exponents[j])[i];
        return Signal::single(span, &Dense::from_fn(TERMS, exponents.len(), series));
    }
    // A power beyond the degree of a piece is matched to rounding by this many.
    let (mut signal, width) = (Signal::new(0.0, exponents.len()), span / highest as f64);
    for piece in 1..=highest {
        let time = |i: usize| width * (piece as f64 - (1.0 - legendre::GAUSS.nodes[i]) / 2.0);
        let values = Dense::from_fn(TERMS, exponents.len(), |i, j| taylor_term(time(i), exponents[j]));
        signal.push(
            if piece == highest { span } else { width * piece as f64 },
            &legendre::GAUSS.analysis.times(&values).entries,
        );
    }
    signal
}

/// The columns of `v` are v_0, v_1, ...
///
/// Each term of the solution's Taylor series that is split off lowers the rank of the source by one, down to a single
/// Krylov space. The terms grow for a stiff B, so that stops where they would cancel; the rest is one block.
pub fn sum(
    engine: &Engine,
    v: &Dense,
    times: &[f64],
    tolerance: Tolerance,
    kept: Option<&mut Option<Arnoldi>>,
) -> Solution {
    let (job, rows, span) = (engine.job, v.rows(), times[times.len() - 1]);
    Solution::by(rows, 0, |solution| {
        let norms = (0..v.cols()).map(|k| job.norm(v.col(k))).collect::<Result<Vec<_>>>()?;
        let last = if span > 0.0 { norms.iter().rposition(|&norm| norm > 0.0).unwrap_or(0) } else { 0 };
        let mut tolerance = Tolerance { scale: tolerance.scale_with(norms[0]), ..tolerance };
        let (mut taylor, mut w, mut w_norm, mut k) = (Vec::new(), copied(v.col(0)), norms[0], 0);
        while k < last {
            let (size, mut next) = (taylor_term(span, k) * w_norm, zeros(rows));
            if k > 0 && size > 2.0 * tolerance.scale {
                let stiffness = 2.0 + span * engine.shape()?.norm;
                let least = if taylor.is_empty() { tolerance.scale.max(size / stiffness) } else { tolerance.scale };
                if size > least * (0.01 * tolerance.relative / (job.unit * stiffness)).min(1e3) {
                    break;
                }
            }
            if w_norm > 0.0 {
                engine.operator.apply(job, &w, &mut next)?;
                scale(&mut next, -1.0);
                taylor.push((k, w));
                tolerance.offset += size;
            }
            k += 1;
            axpy(1.0, v.col(k), &mut next);
            (w_norm, w) = (job.norm(&next)?, next);
        }
        let (mut vectors, mut exponents) = (Dense::zeros(rows, 0), Vec::new());
        for j in (k..=last).filter(|&j| k > 0 && (j == k || norms[j] > 0.0)) {
            vectors.push(if j == k { &w } else { v.col(j) });
            exponents.push(j - 1);
        }
        let source = Waveform { vectors, signal: powers(span, &exponents) };
        let initial = Dense::from_entries(rows, 1, if k == 0 { w } else { zeros(rows) });
        *solution = engine.evolve_with(Problem { initial, source: &source, times, tolerance, keeps_path: false }, kept);
        for (j, &t) in times[..solution.done].iter().enumerate() {
            taylor.iter().for_each(|(k, w)| axpy(taylor_term(t, *k), w, solution.values.col_mut(j)));
        }
        solution.outcome
    })
}
