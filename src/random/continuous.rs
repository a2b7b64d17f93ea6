//! Exponential and normal deviates. They are computed in double precision and rounded once.

use super::stream::Stream;
use crate::special::elementary::cis_pi;

pub fn exponential(stream: &mut Stream, mean: f64, values: &mut [f32]) {
    values.fill_with(|| (-mean * f64::from(stream.uniform()).ln()) as f32);
}

/// Box and Muller's transformation. An odd count drops the last sine.
pub fn normal_in_pairs(stream: &mut Stream, mean: f64, deviation: f64, values: &mut [f32]) {
    for pair in values.chunks_mut(2) {
        let radius = deviation * (-2.0 * f64::from(stream.uniform()).ln()).sqrt();
        let direction = cis_pi(2.0 * f64::from(stream.uniform()));
        pair.iter_mut().zip([direction.re, direction.im]).for_each(|(value, z)| *value = (mean + radius * z) as f32);
    }
}

/// The standard normal quantile of 1/2 + w, to within 9.3e-4 down to a tail of 2^-24.
/// The constants define the sequence, and so are not to be improved.
fn rough_quantile(w: f64) -> f64 {
    if w.abs() <= 0.46875 {
        1.70632815 * w * (w * w + 1.25686123 - 0.05972021 / (w * w - 0.28987822))
    } else {
        let v = (-(0.5 - w.abs()).ln()).sqrt();
        (1.45115375 * (v - 0.30408084 - 0.51118270 / v)).copysign(w)
    }
}

pub fn normal_by_inversion(stream: &mut Stream, mean: f64, deviation: f64, values: &mut [f32]) {
    values.fill_with(|| {
        let u = f64::from(stream.step()).max(0.5) / f64::from(1u32 << 31);
        (mean + deviation * rough_quantile(u - 0.5)) as f32
    });
}
