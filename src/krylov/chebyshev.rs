//! exp(-z t A) v for a symmetric or Hermitian A, by its Chebyshev series (Tal-Ezer and Kosloff).

use super::Result;
use super::dense::{Dense, axpy};
use super::evolution::Solution;
use super::job::{Job, Work};
use super::memory::{collected, copied, filled, zeros};
use super::sparse::{Rows, Stored};
use num_complex::Complex64;

/// The longest series of one step, which bounds the memory for the coefficients.
const MAX_TERMS: f64 = 20_000.0;

/// Gershgorin's interval. A complex matrix comes in real form, where row 2i holds the parts of each entry.
fn interval(a: &Rows, is_complex: bool) -> (f64, f64) {
    let shift = usize::from(is_complex);
    let disc = |i: usize| {
        let (mut radius, mut last) = (0.0, (usize::MAX, 0.0));
        for (j, x) in a.entries(i).filter(|&(j, _)| j != i) {
            radius += if j >> shift == last.0 { x.hypot(last.1) - f64::abs(last.1) } else { x.abs() };
            last = (j >> shift, x);
        }
        (a.disc(i).0, radius)
    };
    let discs = (0..a.len()).step_by(1 + shift).map(disc);
    discs.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), (c, r)| (low.min(c - r), high.max(c + r)))
}

/// A number of terms after which those of exp(x (s - 1)) are far below rounding.
fn enough_terms(x: Complex64) -> f64 {
    let size = x.norm();
    30.0 + (size + 14.0 * size.cbrt()).min(size * (100.0 / x.re.abs()).sqrt())
}

/// The Chebyshev coefficients of exp(x (s - 1)) for Re x >= 0, up to where the rest sum to `tolerance`. They are
/// 2 exp(-x) I_k(x), but half that for k = 0, and sum to 1.
fn coefficients(x: Complex64, tolerance: f64) -> Vec<Complex64> {
    if x.norm() < 1e-3 * f64::EPSILON {
        return vec![Complex64::ONE];
    }
    let mut terms = filled(enough_terms(x) as usize + 2, Complex64::ZERO);
    let (last, factor) = (terms.len() - 2, 2.0 * x.finv());
    terms[last] = Complex64::ONE;
    for k in (1..=last).rev() {
        terms[k - 1] = terms[k + 1] + factor * k as f64 * terms[k];
        if terms[k - 1].l1_norm() > 1e100 {
            terms[k - 1..].iter_mut().for_each(|term| *term *= 1e-100);
        }
    }
    terms[0] /= 2.0;
    let (scale, mut tail) = (terms.iter().sum::<Complex64>().finv(), 0.0);
    terms.iter_mut().for_each(|term| *term *= scale);
    let needed = terms.iter().rposition(|term| {
        tail += term.norm();
        tail > tolerance
    });
    terms.truncate(needed.unwrap_or(0) + 1);
    terms
}

pub struct Series<'a> {
    pub job: &'a Job<'a>,
    pub a: &'a Stored,
    pub is_complex: bool,
    pub z: Complex64,
}

impl Series<'_> {
    /// Adds the sum of c_k T_k((A - centre)/radius) v to a column for each list of coefficients.
    fn sum(&self, (centre, radius): (f64, f64), v: &[f64], series: &[Vec<Complex64>], out: &mut Dense) -> Result<()> {
        let (mut before, mut term, mut image) = (zeros(v.len()), copied(v), zeros(v.len()));
        for k in 0..series.iter().map(Vec::len).max().unwrap_or(0) {
            if k > 0 {
                self.job.take_steps(1)?;
                self.job.count(Work::Products, 1);
                let factor = if k == 1 { 1.0 } else { 2.0 } / radius;
                self.a.apply(self.job, factor, &term, &mut image);
                for ((before, image), term) in before.iter_mut().zip(&image).zip(&term) {
                    *before = image - factor * centre * term - *before;
                }
                std::mem::swap(&mut before, &mut term);
            }
            for (j, c) in series.iter().enumerate().filter_map(|(j, series)| Some((j, series.get(k)?))) {
                if c.im == 0.0 {
                    axpy(c.re, &term, out.col_mut(j));
                    continue;
                }
                for (y, x) in out.col_mut(j).chunks_exact_mut(2).zip(term.chunks_exact(2)) {
                    (y[0], y[1]) = (y[0] + c.re * x[0] - c.im * x[1], y[1] + c.re * x[1] + c.im * x[0]);
                }
            }
        }
        Ok(())
    }

    pub fn exponential(&self, v: &[f64], times: &[f64], relative: f64) -> Solution {
        let (job, z, span) = (self.job, self.z, times[times.len() - 1]);
        let (low, high) = interval(&self.a.rows, self.is_complex);
        // The end of the interval where the exponential is largest is s = 1.
        let (edge, centre) = (if z.re >= 0.0 { low } else { high }, low / 2.0 + high / 2.0);
        let radius = if z.re >= 0.0 { low / 2.0 - high / 2.0 } else { high / 2.0 - low / 2.0 };
        // The interval may reach far beyond the spectrum, and the terms then cancel. Steps keep that within bounds.
        let growth = (-z.re * edge).max(0.0);
        let allowed = (1e-3 * relative / f64::EPSILON).ln().clamp(2.0, 12.0);
        let steps = (span * growth / allowed).max(enough_terms(z * radius * span) / MAX_TERMS).ceil().max(1.0);
        Solution::by(v.len(), times.len(), |solution| {
            let (mut state, mut start, mut step) = (copied(v), 0.0, 0.0);
            solution.done = if job.norm(v)? == 0.0 { times.len() } else { times.partition_point(|&t| t <= 0.0) };
            (0..solution.done).for_each(|j| solution.values.col_mut(j).copy_from_slice(v));
            while solution.done < times.len() {
                step += 1.0;
                let end = if step >= steps { span } else { span * (step / steps) };
                let inside = solution.done..times.partition_point(|&t| t <= end);
                let series = |t: f64| {
                    let factor = (-z * edge * (t - start)).exp();
                    let tolerance = match job.options.residual_test {
                        true => relative / (job.norm(&state)? * (z * radius).norm()),
                        false => relative / steps,
                    };
                    let terms = coefficients(-z * radius * (t - start), tolerance / factor.norm().max(1.0));
                    Ok(collected(terms.into_iter().map(|term| term * factor)))
                };
                if !(steps * enough_terms(z * radius * (end - start))).is_finite() {
                    return Err(super::OVERFLOW);
                }
                let wanted = times[inside.clone()].iter().copied().chain((end < span).then_some(end));
                let series = wanted.map(series).collect::<Result<Vec<_>>>()?;
                let mut values = Dense::zeros(v.len(), series.len());
                // Even a step that needs no product counts, so that their number is bounded.
                job.take_steps(usize::from(step > 1.0 && series.iter().all(|terms| terms.len() == 1)))?;
                self.sum((centre, radius), &state, &series, &mut values)?;
                for (j, column) in inside.enumerate() {
                    job.norm(values.col(j))?;
                    solution.values.col_mut(column).copy_from_slice(values.col(j));
                    solution.done += 1;
                }
                (state, start) = (copied(values.col(series.len() - 1)), end);
                job.norm(&state)?;
                job.count(Work::Restarts, usize::from(end < span));
            }
            Ok(())
        })
    }
}
