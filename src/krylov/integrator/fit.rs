//! Approximates a long vector function of time by one of low rank, with polynomial pieces that are found by halving.

use super::spline;
use crate::base::{Real, Update, multiply};
use crate::krylov::Result;
use crate::krylov::dense::{Dense, length, scale};
use crate::krylov::job::Job;
use crate::krylov::memory::copied;
use crate::krylov::space::basis::{Basis, Depth};
use crate::krylov::time::legendre::{GAUSS, TERMS, polynomials};
use crate::krylov::time::signal::Signal;
use crate::krylov::time::waveform::Waveform;
use kernels::Kernels;
use std::sync::LazyLock;

/// Beyond these the window is too long.
const MAX_PIECES: usize = 256;
const MAX_RANK: usize = 32;
/// The directions that may be gathered before the best are chosen.
const MAX_DIRECTIONS: usize = 2 * MAX_RANK;

/// A function that cannot be fitted on this share of the span is taken to be grainy. Grains look like noise only
/// from afar, so the windows then start afresh.
pub const GRAINY_WINDOW: f64 = 1.0 / 3000.0;

/// The Gauss points, and then two that check the ends. They lie just inside, since a jump may be at an end.
const POINTS: usize = TERMS + 2;
const EDGE: f64 = 1.0 - 1e-9;

/// Takes the samples to the last two coefficients, the misfits at the ends, and the changes from the middle to the ends.
static TESTS: LazyLock<Dense> = LazyLock::new(|| {
    let at_ends = [-EDGE, EDGE].map(|x| GAUSS.analysis.transposed().apply(&polynomials::<TERMS>(x)));
    Dense::from_fn(POINTS, 6, |i, test| match test {
        0 | 1 if i < TERMS => GAUSS.analysis[(TERMS - 1 - test, i)],
        0 | 1 => 0.0,
        2 | 3 => at_ends[test - 2].get(i).map_or(f64::from(i == TERMS + test - 2), |x| -x) / 2.0,
        _ => f64::from(i == TERMS + test - 4) - f64::from(i == TERMS / 2),
    })
});

/// Fills a column for each local time.
pub type Sampler<'a> = &'a dyn Fn(&[f64], &mut Dense) -> Result<()>;

pub struct Fitter<'a> {
    pub job: &'a Job<'a>,
    pub rows: usize,
    pub sampler: Sampler<'a>,
    /// The caller's time at the local time 0, whose rounding limits the resolution.
    pub origin: f64,
    /// Whether to look for noise that is coarser than rounding, such as a value of single precision has in double.
    pub is_grainy: bool,
}

/// All sizes are means of a norm over the window.
pub struct Fit {
    pub waveform: Waveform,
    pub size: f64,
    /// What a tighter tolerance or a higher rank would gain.
    pub error: f64,
    /// The rounding errors in the samples.
    pub noise: f64,
    /// The likely error of the mean from what was taken for noise, and so not resolved.
    pub scatter: f64,
}

impl Fit {
    /// Whether a longer window would have done.
    pub fn is_easy(&self) -> bool {
        4 * self.waveform.signal.pieces() < MAX_PIECES && 2 * self.waveform.rank() < MAX_RANK
    }
}

/// A piece that has yet to be sampled, with what is known from those that it is part of.
#[derive(Clone, Copy)]
struct Piece {
    from: f64,
    to: f64,
    error: f64,
    noise: f64,
    /// The width at which the noise was measured.
    measured_at: f64,
}

impl Fitter<'_> {
    pub(super) fn sample(&self, times: &[f64]) -> Result<Dense> {
        let mut values = Dense::zeros(self.rows, times.len());
        (self.sampler)(times, &mut values)?;
        Ok(values)
    }

    /// The root mean square of the norms at these times.
    pub fn size_at(&self, times: &[f64]) -> Result<f64> {
        Ok(self.job.norm(&self.sample(times)?.entries)? / (times.len() as f64).sqrt())
    }

    /// From eighth differences over a distance on which the function itself is smooth, if they are about as large as the
    /// fourth. A place that is far louder than another holds a jump, and does not count.
    fn noise(&self, Piece { from, to, .. }: Piece) -> Result<f64> {
        const FOURTH: [f64; 9] = [0.0, 0.0, 1.0, -4.0, 6.0, -4.0, 1.0, 0.0, 0.0];
        const EIGHTH: [f64; 9] = [1.0, -8.0, 28.0, -56.0, 70.0, -56.0, 28.0, -8.0, 1.0];
        let fine = self.job.unit.powf(2.0 / 3.0) * (self.origin + to).abs().max(to);
        let step = if self.is_grainy { (to - from) / 67.0 } else { fine.min((to - from) / 67.0) };
        let at = |share: f64| -> Result<f64> {
            let values =
                self.sample(&std::array::from_fn::<_, 9, _>(|k| from + share * (to - from) + k as f64 * step))?;
            let level = |weights: &[f64]| self.job.norm(&values.apply(weights)).map(|norm| norm / length(weights));
            let (fourth, eighth) = (level(&FOURTH)?, level(&EIGHTH)?);
            Ok(if eighth > 0.1 * fourth { eighth.max(fourth) } else { 0.0 })
        };
        let (first, second) = (at(0.29)?, at(0.73)?);
        if !self.is_grainy {
            let (quiet, loud) = (first.min(second), first.max(second));
            return Ok(if loud <= 30.0 * quiet { loud } else { quiet });
        }
        // Too low a level would have every grain resolved, so this one is generous.
        let mut levels = [first, second, at(0.02)?, at(0.47)?, at(0.87)?];
        levels.sort_by(f64::total_cmp);
        Ok(4.0 * levels[2])
    }

    /// Extends the basis until it holds every column within `negligible`, and returns their coordinates as columns.
    /// `None` if it would grow beyond `most`. `size` is about their norm. Destroys them.
    pub(super) fn gather(
        &self,
        basis: &mut Basis,
        values: &mut Dense,
        (size, negligible): (f64, f64),
        most: usize,
    ) -> Result<Option<Vec<Vec<f64>>>> {
        let (job, count) = (self.job, values.cols());
        let unit = size.power_of_two_below();
        scale(&mut values.entries, unit.recip());
        let mut coordinates = vec![Vec::new(); count];
        let mut known = 0;
        loop {
            if basis.len() > known {
                let new = basis.columns(known..basis.len());
                let mut parts = Dense::product(new.transposed(), values.view().plain());
                job.sum(&mut parts.entries)?;
                multiply(values.view_mut(), Update::Subtract, new.plain(), parts.view().plain());
                coordinates.iter_mut().enumerate().for_each(|(j, c)| c.extend(parts.col(j).iter().map(|x| unit * x)));
            }
            known = basis.len();
            let mut squares: Vec<_> = (0..count).map(|j| f64::dot(values.col(j), values.col(j))).collect();
            job.sum(&mut squares)?;
            let largest = (0..count).max_by(|&i, &j| squares[i].total_cmp(&squares[j])).unwrap_or(0);
            if unit * squares[largest].sqrt() <= negligible {
                return Ok(Some(coordinates));
            } else if known == most {
                return Ok(None);
            }
            let mut rest = copied(values.col(largest));
            let part = basis.absorb(job, &mut rest, Depth::ALL, 0.0)?;
            if basis.len() == known {
                // It was the rounding error of a projection.
                coordinates[largest].iter_mut().zip(part).for_each(|(c, x)| *c += unit * x);
                values.col_mut(largest).fill(0.0);
            }
        }
    }

    /// Keeps the directions that matter, or as many as the option says.
    pub(super) fn truncate(&self, basis: &Basis, signal: &Signal, tolerance: f64) -> (Waveform, f64) {
        let (directions, lost) =
            signal.principal(signal.channels, tolerance, self.job.options.rank.unwrap_or(usize::MAX));
        (
            Waveform {
                vectors: basis.combinations(self.job, &directions.transposed()),
                signal: signal.mixed(&directions),
            },
            lost,
        )
    }

    /// Starts from these pieces of local time. `tolerance` gives the mean error allowed in a function of some size.
    /// `None` if the window is too long.
    pub fn fit(&self, breaks: &[f64], tolerance: impl Fn(f64) -> f64) -> Result<Option<Fit>> {
        let (job, span) = (self.job, breaks[breaks.len() - 1]);
        let guess = self.size_at(&[0.13, 0.59, 0.97].map(|share| share * span))?;
        if let Some(samples) = job.options.samples {
            return spline::fit(self, span, samples, (guess, tolerance(guess))).map(Some);
        }
        let most = MAX_DIRECTIONS.max(2 * job.options.rank.unwrap_or(0)).min(job.order + 1);
        let mut basis = Basis::new(job, self.rows, most)?;
        let fresh =
            |ends: &[f64]| Piece { from: ends[0], to: ends[1], error: 0.0, noise: 0.0, measured_at: f64::INFINITY };
        let mut waiting: Vec<_> = breaks.windows(2).rev().map(fresh).collect();
        let (mut pieces, mut size, mut error, mut noise, mut scatter) = (Vec::new(), 0.0, 0.0, 0.0, 0f64);
        while let Some(mut piece) = waiting.pop() {
            let (Piece { from, to, .. }, width) = (piece, piece.to - piece.from);
            let times: Vec<_> =
                GAUSS.nodes.iter().chain(&[-EDGE, EDGE]).map(|x| from + width * (1.0 + x) / 2.0).collect();
            let mut values = self.sample(&times)?;
            let (tests, own_size) = (values.times(&TESTS), job.norm(&values.entries)? / (POINTS as f64).sqrt());
            let (misfit, change) = (job.norm(tests.columns(0..4))?, job.norm(tests.columns(4..6))?);
            let allowed = tolerance(guess.max(size + own_size * width / span));
            // The function is rounded, and so is its argument.
            let rounding = job.unit * (own_size + 2.0 * change * ((self.origin + to).abs().max(to) / width));
            let is_within = |noise: f64| misfit <= allowed.max(4.0 * noise.max(rounding));
            if !is_within(piece.noise) && 16.0 * misfit > piece.error && piece.measured_at > 15.0 * width {
                (piece.noise, piece.measured_at) = (self.noise(piece)?, width);
            }
            let (middle, is_trifle) = (from + width / 2.0, misfit * width <= allowed * span / MAX_PIECES as f64);
            if !is_within(piece.noise) && !is_trifle && middle > from && middle < to {
                piece.error = misfit;
                waiting.extend([Piece { from: middle, ..piece }, Piece { to: middle, ..piece }]);
                if pieces.len() + waiting.len() > MAX_PIECES {
                    return Ok(None);
                }
                continue;
            }
            let own_noise = piece.noise.max(rounding);
            let negligible = misfit.max(allowed / 2.0).max(2.0 * own_noise);
            values.truncate(TERMS);
            let Some(coordinates) = self.gather(&mut basis, &mut values, (own_size, negligible), most)? else {
                return Ok(None);
            };
            let left_out = job.norm(&values.entries)? * own_size / 4.0;
            let mean = coordinates.iter().zip(GAUSS.weights).map(|(c, weight)| weight / 2.0 * length(c)).sum::<f64>();
            size += (mean + left_out).min(2.0 * own_size) * width / span;
            error += (misfit.max(left_out) - 4.0 * own_noise).max(0.0) * width / span;
            noise += own_noise * width / span;
            if misfit > allowed && !is_trifle {
                // Noise of one unit in each sample gives a misfit of about 3, and moves their mean by 1/4.
                scatter = scatter.hypot(misfit / 12.0 * width / span);
            }
            pieces.push((to, coordinates));
        }
        let mut signal = Signal::new(0.0, basis.len());
        for (to, coordinates) in pieces {
            signal.push(to, &GAUSS.analysis.times(&Dense::from_ragged(basis.len(), &coordinates).transposed()).entries);
        }
        let (waveform, lost) = self.truncate(&basis, &signal, (tolerance(guess.max(size)) / 2.0).max(noise));
        let fit = Fit { waveform, size, error: error + (lost - noise).max(0.0), noise, scatter };
        Ok(Some(fit).filter(|fit| job.options.rank.is_some() || fit.waveform.rank() <= MAX_RANK))
    }
}
