//! The error that a residual (alpha + gamma B) W beta(t) causes.
//!
//! It is psi(B) W, with psi(z) = (alpha + gamma z) times the integral of exp(-(t - s) z) beta(s) up to t.

use super::legendre::{TERMS, exponential_moments};
use super::signal::Signal;
use crate::krylov::dense::length;
use crate::krylov::space::modes::Modes;
use crate::krylov::system::shape::Shape;
use crate::krylov::system::solver::Pole;
use num_complex::Complex64;

/// The times at which the error counts.
#[derive(Clone, Copy)]
pub struct Watch {
    pub from: f64,
    /// Whether it also counts before, in proportion to the time, as it does under an integral.
    pub is_integrated: bool,
}

/// The integral of ‖beta‖, which bounds the error for each unit of ‖(alpha + gamma B) W‖ if nothing grows faster than
/// at this rate.
pub fn integral(beta: &Signal, growth: f64) -> f64 {
    (0..beta.pieces()).fold(0.0, |sum, k| (sum + beta.mass(k, 0..beta.channels)) * (growth * beta.width(k)).exp())
}

/// The largest |psi(z)| over the watched ends of pieces, for the pole at infinity.
fn response(beta: &Signal, z: Complex64, watch: Watch) -> f64 {
    let (mut psi, mut largest) = (vec![Complex64::ZERO; beta.channels], vec![0.0; beta.channels]);
    let weight = |t: f64| if t >= watch.from { 1.0 } else { f64::from(u8::from(watch.is_integrated)) * t / watch.from };
    let (mut width, mut moments, mut decay) = (0.0, [Complex64::ZERO; TERMS], Complex64::ONE);
    for k in 0..beta.pieces() {
        let end = beta.breaks[k + 1];
        if !watch.is_integrated && z.re * (watch.from - end) > 60.0 {
            continue;
        } else if beta.width(k) != width {
            width = beta.width(k);
            (moments, decay) = (exponential_moments(z * (width / 2.0)), (-z * width).exp());
        }
        for (c, series) in beta.entries(k).chunks_exact(TERMS).enumerate() {
            let gained: Complex64 = moments.iter().zip(series).map(|(moment, c)| moment * c).sum();
            psi[c] = psi[c] * decay + gained * (width / 2.0);
            largest[c] = (weight(end) * psi[c].l1_norm()).max(largest[c]);
        }
    }
    if psi.iter().all(|psi| psi.is_finite()) { length(&largest) } else { f64::INFINITY }
}

/// The largest |psi| on the rim of the field of values and at the Ritz values. For a symmetric B this bounds the error,
/// and otherwise it does so within Crouzeix's factor. Stops early with a value above `enough`.
pub fn over_spectrum(beta: &Signal, pole: Pole, shape: &Shape, modes: &Modes, watch: Watch, enough: f64) -> f64 {
    let span = beta.breaks[beta.pieces()];
    let geometric = |first: f64, ratio: f64, last: f64| {
        std::iter::successors(Some(first), move |x| Some(x * ratio))
            .take_while(move |&x| x < last)
            .take(40)
            .chain([last])
    };
    // psi hardly changes beyond the rates that the watched times can tell apart.
    let fastest = if watch.is_integrated { 3e4 } else { 300.0 } / watch.from;
    let rates = geometric(2.0 / span, 3.5, shape.norm.min(fastest)).chain((shape.norm > fastest).then_some(shape.norm));
    let leftmost = modes.leftmost().min(shape.leftmost);
    let growing = [leftmost, leftmost / 2.0].into_iter().filter(|x| x * span < -0.5);
    let rim = [0.0].into_iter().chain(growing).chain(rates).map(|x| Complex64::new(x, shape.height(x)));
    let edge = geometric(4.0 / span, 2.0, shape.height(0.0)).filter(|y| y * span > 1.0).map(|y| Complex64::new(0.0, y));
    let outside = modes
        .values
        .iter()
        .copied()
        .filter(|z| z.im * span > 1.0 && z.re * watch.from < 20.0 && z.im > shape.height(z.re));
    let mut largest = 0.0;
    for z in rim.chain(edge).chain(outside) {
        largest = ((pole.alpha + pole.gamma * z).norm() * response(beta, z, watch)).max(largest);
        if largest > enough {
            break;
        }
    }
    largest
}
