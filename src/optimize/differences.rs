//! Derivatives by differences. Variables are taken to have a scale of at least 1/10.

use super::Precision;

/// The step of a one-sided difference.
pub fn short_step(precision: &Precision, x: f64) -> f64 {
    precision.unit.sqrt() * x.abs().max(0.1)
}

/// That step, and longer ones for when it changes the values by no more than their rounding.
pub fn widening_steps(precision: &Precision, x: f64) -> [f64; 3] {
    let scale = x.abs().max(1.0);
    [short_step(precision, x), precision.unit.powf(0.25) * scale, 0.5 * scale]
}

/// The step of a central difference that balances rounding in `value` against a third derivative, for which the
/// `curvature` over the scale of x stands in.
pub fn central_step(precision: &Precision, x: f64, value: f64, curvature: f64) -> f64 {
    let (short, scale) = (short_step(precision, x), x.abs().max(0.1));
    (precision.unit * value.abs() * scale / curvature).cbrt().max(short).min(10.0 * precision.unit.cbrt() * scale)
}

/// Tries `f` with coordinate i moved by about `step`, and gives what it returns with the step as it was rounded.
pub fn displaced<R>(
    precision: &Precision,
    x: &mut [f64],
    i: usize,
    step: f64,
    f: impl FnOnce(&[f64]) -> Option<R>,
) -> Option<(R, f64)> {
    let centre = x[i];
    x[i] = (precision.round)(centre + step);
    let result = x[i].is_finite().then(|| f(x)).flatten().map(|result| (result, x[i] - centre));
    x[i] = centre;
    result
}
