//! The fit of Botchev's paper: cubic splines through a given number of Chebyshev points.

use super::fit::{Fit, Fitter};
use crate::krylov::Result;
use crate::krylov::dense::{Dense, length};
use crate::krylov::memory::zeros;
use crate::krylov::space::basis::Basis;
use crate::krylov::time::legendre::TERMS;
use crate::krylov::time::signal::Signal;

/// The samples that are held at once.
const BATCH: usize = 16;

/// The second derivatives of the spline whose third is continuous at the second and the last but one knot.
fn curvatures(h: &[f64], y: &[f64]) -> Vec<f64> {
    let last = h.len();
    let (mut m, mut ratios) = (zeros(last + 1), zeros(last + 1));
    for i in 1..last {
        let (mut below, mut diagonal, mut above) = (h[i - 1], 2.0 * (h[i - 1] + h[i]), h[i]);
        if i == 1 {
            (below, diagonal, above) = (0.0, diagonal + below * (1.0 + below / above), above - below * below / above);
        } else if i == last - 1 {
            (below, diagonal, above) = (below - above * above / below, diagonal + above * (1.0 + above / below), 0.0);
        }
        let pivot = diagonal - below * ratios[i - 1];
        let bend = 6.0 * ((y[i + 1] - y[i]) / h[i] - (y[i] - y[i - 1]) / h[i - 1]);
        (m[i], ratios[i]) = ((bend - below * m[i - 1]) / pivot, above / pivot);
    }
    (1..last - 1).rev().for_each(|i| m[i] -= ratios[i] * m[i + 1]);
    m[0] = m[1] + (m[1] - m[2]) * h[0] / h[1];
    m[last] = m[last - 1] + (m[last - 1] - m[last - 2]) * h[last - 1] / h[last - 2];
    m
}

/// Chebyshev points of [0, 1], with both ends.
pub fn knots(count: usize) -> Vec<f64> {
    (0..count).map(|i| (std::f64::consts::FRAC_PI_2 * i as f64 / (count - 1) as f64).sin().powi(2)).collect()
}

/// For a function of about this size. Its error is measured at fresh points, between some of the knots.
pub fn fit(fitter: &Fitter, span: f64, count: usize, (guess, tolerance): (f64, f64)) -> Result<Fit> {
    let (job, knots, most) = (fitter.job, knots(count), count.min(fitter.job.order + 1));
    let times: Vec<_> = knots.iter().map(|x| span * x).collect();
    let (mut basis, mut samples, mut noise) = (Basis::new(job, fitter.rows, most)?, Vec::new(), job.unit * guess);
    // With a given rank the directions must be the best ones, however loose the tolerance.
    let negligible = if job.options.rank.is_some() { 1e-4 * guess.min(tolerance) } else { tolerance / 2.0 };
    for batch in times.chunks(BATCH) {
        let mut values = fitter.sample(batch)?;
        let size = job.norm(&values.entries)? / (batch.len() as f64).sqrt();
        noise = noise.max(job.unit * size);
        samples.extend(
            fitter
                .gather(&mut basis, &mut values, (size, negligible.max(4.0 * noise)), usize::MAX)?
                .into_iter()
                .flatten(),
        );
    }
    let widths: Vec<_> = knots.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let values = Dense::from_ragged(basis.len(), &samples).transposed();
    let bends: Vec<_> = (0..basis.len()).map(|c| curvatures(&widths, values.col(c))).collect();
    let (mut signal, mut size) = (Signal::new(0.0, basis.len()), 0.0);
    for (i, h) in widths.iter().enumerate() {
        let mut series = Dense::zeros(TERMS, basis.len());
        for (c, m) in bends.iter().enumerate() {
            let (quadratic, cubic) = (h * h * (m[i] + m[i + 1]) / 24.0, h * h * (m[i + 1] - m[i]) / 120.0);
            let (left, right) = (values[(i, c)], values[(i + 1, c)]);
            series.col_mut(c)[..4].copy_from_slice(&[
                (left + right) / 2.0 - quadratic,
                (right - left) / 2.0 - cubic,
                quadratic,
                cubic,
            ]);
        }
        signal.push(times[i + 1], &series.entries);
        size += h * (length(&samples[i]) + length(&samples[i + 1])) / 2.0;
    }
    let (waveform, lost) = fitter.truncate(&basis, &signal, negligible.max(noise));
    let fresh = fresh_points(span, count);
    let mut misfits = fitter.sample(&fresh)?;
    waveform.add_values(&fresh, crate::base::Update::Subtract, &mut misfits);
    let error = lost.max(job.norm(&misfits.entries)? / (fresh.len() as f64).sqrt());
    Ok(Fit { waveform, size, error: (error - 4.0 * noise).max(0.0), noise, scatter: 0.0 })
}

/// Up to `BATCH` times halfway between knots.
pub fn fresh_points(span: f64, count: usize) -> Vec<f64> {
    knots(count).windows(2).step_by(count.div_ceil(BATCH)).map(|pair| span * (pair[0] + pair[1]) / 2.0).collect()
}
