//! Expands a function in a cosine, sine or Chebyshev series, by interpolation at n + 1 points with n doubling.

use super::series::half_width;
use crate::base::{Growing, OutOfMemory, Real};
use crate::special::elementary::cis_pi;
use crate::transform::fourier::symmetric::{Wave, trapezoidal};

const FEWEST_STEPS: usize = 4;

/// On the stack up to the usual limit.
type Terms = Growing<f64, 257>;

#[derive(Clone, Copy)]
pub enum Basis {
    /// With the half period.
    Trigonometric(Wave, f64),
    Chebyshev([f64; 2]),
}

impl Basis {
    fn wave(self) -> Wave {
        if let Self::Trigonometric(wave, _) = self { wave } else { Wave::Cosine }
    }

    /// The terms beyond n.
    fn extra(self) -> usize {
        usize::from(self.wave() == Wave::Cosine)
    }

    /// The sample at this fraction of the way. Chebyshev's points are measured from the nearer end.
    fn point(self, fraction: f64) -> f64 {
        match self {
            Self::Trigonometric(_, half_period) => half_period * fraction,
            Self::Chebyshev([a, b]) => {
                let (from, to, part) = if fraction <= 0.5 { (b, a, fraction) } else { (a, b, 1.0 - fraction) };
                from + half_width(from, to) * if part == 0.5 { 1.0 } else { 2.0 * cis_pi(0.5 * part).im.powi(2) }
            }
        }
    }
}

pub struct Request {
    pub absolute: f64,
    pub relative: f64,
    /// The series has more terms than this, unless it reaches the most.
    pub least_terms: usize,
    pub most_terms: usize,
}

pub enum Ending {
    Converged,
    /// The tolerance is below the level of rounding.
    Rounding,
    TooFewTerms,
    /// The function, at this point.
    NotFinite(f64),
}

pub struct Expansion {
    pub coefficients: Terms,
    pub error: f64,
    pub ending: Ending,
}

/// The error of the series, and whether it has come down to `rounding`.
///
/// The decay of the last two coefficients is continued geometrically. That misses series with gaps or slow decay, so
/// the same is done with whole quarters of the coefficients. Aliasing can cancel much of the last quarter, so it is also
/// done with octaves, whose ratios are constant if the decay is algebraic. The largest result counts. A decay
/// that slows down is that of a small rough part coming out from under a smooth one, and is not continued at all.
fn estimate(c: &[f64], n: usize, rounding: f64, is_last: bool) -> (f64, bool) {
    let block = |back: usize, len: usize| c[c.len() - back - len..][..len].iter().map(|c| c.abs()).sum::<f64>();
    let rest = |last: f64, ratio: f64| last * ratio / (1.0 - ratio);
    let (pair, quarter) = (block(0, 2), (n / 4).max(2));
    let by_pairs = rest(pair, (pair / block(n / 4, 2)).powf(4.0 / n as f64).min(0.99));
    let (tail, third) = (block(0, quarter), block(quarter, quarter));
    let by_quarters = 2.0 * rest(tail, (tail / third).min(0.95));
    let [early, middle, late] = [block(3 * n / 4, n / 8), block(n / 2, n / 4), block(0, n / 2)];
    let (before, ratio) = ((middle / early).min(1.0), late / middle);
    let by_octaves =
        if n < 16 { 0.0 } else { 4.0 * rest(late, (ratio * (ratio / before).min(1.0).powf(1.5)).min(0.95)) };
    let is_slowing = n >= 16 && tail / third > 4.0 * third / block(2 * quarter, quarter);
    let by_blocks = by_quarters.max(by_octaves).max(if is_slowing { 4.0 * tail } else { 0.0 });
    if is_last && block(0, (n / 8).max(2)) <= rounding / 4.0 {
        // A series that simply ends, as a polynomial's does, would only be confirmed by doubling.
        (rounding, true)
    } else if tail <= 4.0 * rounding {
        (by_blocks.min(4.0 * tail).max(rounding), pair <= rounding)
    } else {
        (by_pairs.max(by_blocks).max(rounding), false)
    }
}

pub fn expand<T: Real>(basis: Basis, request: &Request, f: &dyn Fn(T) -> T) -> Result<Expansion, OutOfMemory> {
    let steps = |terms: usize| terms.saturating_sub(basis.extra()).checked_ilog2().map_or(0, |bits| 1 << bits);
    let most = steps(request.most_terms).max(FEWEST_STEPS);
    let mut n = (2 * steps(request.least_terms)).clamp(FEWEST_STEPS, most);
    let mut samples: Terms = Terms::new();
    loop {
        let mut finer = Terms::filled(n + basis.extra(), 0.0)?;
        for j in 0..n + basis.extra() {
            finer[j] = match samples.get(j / 2) {
                Some(&known) if j % 2 == 0 => known,
                _ if j == 0 && basis.wave() == Wave::Sine => 0.0,
                _ => {
                    let point = T::of(basis.point(j as f64 / n as f64));
                    let value = f(point).wide();
                    if !value.is_finite() {
                        let ending = Ending::NotFinite(point.wide());
                        return Ok(Expansion { coefficients: Terms::new(), error: f64::INFINITY, ending });
                    }
                    value
                }
            };
        }
        samples = finer;

        // The transform works on numbers near 1, so that only a coefficient itself can overflow.
        let size = f64::largest(&samples);
        let scale = size.power_of_two_below();
        let mut c = Terms::tabulated(samples.len(), |j| samples[j] / scale * (2.0 / n as f64))?;
        trapezoidal(&mut c, basis.wave())?;
        c[n..].iter_mut().for_each(|last| *last *= 0.5);
        let rounding = 2.0 * (n as f64).sqrt() * T::epsilon().wide() * (size / scale);
        let (error, is_rounding) = estimate(&c, n, rounding, n == most);
        let ending = match scale * error < request.absolute.max(request.relative * size) {
            true => Ending::Converged,
            false if is_rounding => Ending::Rounding,
            false if n == most => Ending::TooFewTerms,
            false => {
                n *= 2;
                continue;
            }
        };
        c.iter_mut().for_each(|c| *c *= scale);
        return Ok(Expansion { coefficients: c, error: scale * error, ending });
    }
}
