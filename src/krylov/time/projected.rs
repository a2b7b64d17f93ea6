//! Solves z' = -T z + E p(t) for a small quasi-triangular T and a piecewise polynomial p.
//!
//! Each piece is a step of the discontinuous Galerkin method, which is L-stable and of order 31 at the ends. In
//! Legendre series it is one tridiagonal system for each eigenvalue. Its residual is exactly a multiple of the jump
//! at the start of the piece, so pieces are halved until that is small.

use super::legendre::{HALVES, Series, TERMS};
use super::signal::Signal;
use crate::base::{MatRef, Number};
use crate::krylov::dense::{Dense, length};
use crate::krylov::memory::zeros;
use crate::krylov::space::modes::Modes;
use kernels::Kernels;
use num_complex::Complex64;
use std::array::from_fn;
use std::ops::Div;

/// Beyond these the window is too long: the growth of a mode, as an exponent, and the pieces added to those of p.
const MAX_GROWTH: f64 = 50.0;
const MAX_NEW_PIECES: usize = 400;

/// 1/(2k + 1).
const ODD: [f64; TERMS + 1] = {
    let (mut odd, mut k) = ([1.0; TERMS + 1], 1);
    while k <= TERMS {
        odd[k] = 1.0 / (2 * k + 1) as f64;
        k += 1;
    }
    odd
};

/// The series of z with dz/dx = g - mu z on [-1, 1]. The pivots are ratios of Bessel polynomials, which have no zero
/// with Re mu > -1.
fn scalar_step<X: Number + Div<Output = X>>(mu: X, start: X, g: [X; TERMS]) -> [X; TERMS] {
    let (one, last) = (X::from(1.0), TERMS - 1);
    let (mut a, mut above) = ([start; TERMS], [mu; TERMS]);
    let reciprocal = one / (one + mu);
    (a[0], above[0]) = ((start + g[0] - g[1] * ODD[1]) * reciprocal, mu * reciprocal * ODD[1]);
    for k in 1..TERMS {
        let below = mu * ODD[k - 1];
        let (diagonal, ahead) =
            if k == last { (one + mu * ODD[k], g[k] * -ODD[k]) } else { (one, g[k + 1] * ODD[k + 1]) };
        let reciprocal = one / (diagonal + below * above[k - 1]);
        (a[k], above[k]) =
            ((g[k - 1] * ODD[k - 1] - ahead - below * a[k - 1]) * reciprocal, mu * ODD[k + 1] * reciprocal);
    }
    (0..last).rev().for_each(|k| a[k] = a[k] + above[k] * a[k + 1]);
    a
}

pub struct Projected<'a> {
    pub modes: &'a Modes,
    pub start: Vec<f64>,
    /// E.
    pub drive: Dense,
    pub source: &'a Signal,
    /// Where the solution is wanted. Elsewhere a stiff transient matters only by its integral.
    pub times: &'a [f64],
}

pub struct Trajectory {
    /// The channels of z, and then those of p.
    pub signal: Signal,
    /// The largest norm of z, and where it is taken.
    pub size: f64,
    pub peak: f64,
}

impl Projected<'_> {
    /// Fills in the series of z, which stand before those of p. Column i of `rows` is row i of (-T, E).
    fn step(&self, rows: &Dense, half: f64, start: &[f64], series: &mut [f64]) {
        let (t, m, all) = (&self.modes.triangle, start.len(), rows.rows());
        let mut end = m;
        while end > 0 {
            let from = if self.modes.is_diagonal { m } else { end };
            let forcing = |i: usize| {
                let mut g = [0.0; TERMS];
                let known = MatRef::over(&series[from * TERMS..], TERMS, all - from, TERMS);
                f64::add_product(&mut g, half, known, &rows.col(i)[from..]);
                g
            };
            let (k, value) = (end - 1, self.modes.values[end - 1]);
            if value.im == 0.0 {
                let a = scalar_step(half * value.re, start[k], forcing(k));
                series[k * TERMS..end * TERMS].copy_from_slice(&a);
                end -= 1;
            } else {
                // The block's two equations are the parts of one for z_(k-1) + i ratio z_k.
                let (ratio, [g, h]) = (-t[(k - 1, k)] / value.im, [forcing(k - 1), forcing(k)]);
                let joined = |x: f64, y: f64| Complex64::new(x, ratio * y);
                let a = scalar_step(half * value, joined(start[k - 1], start[k]), from_fn(|i| joined(g[i], h[i])));
                series[(k - 1) * TERMS..k * TERMS].copy_from_slice(&a.map(|z| z.re));
                series[k * TERMS..end * TERMS].copy_from_slice(&a.map(|z| z.im * ratio.recip()));
                end -= 2;
            }
        }
    }

    /// `tolerance` gives the error allowed when z has reached a size. `None` if the window is too long.
    pub fn solve(&self, tolerance: impl Fn(f64) -> f64) -> Option<Trajectory> {
        let (modes, source, m) = (self.modes, self.source, self.start.len());
        let (growth, span) = (-modes.leftmost(), source.breaks[source.pieces()]);
        if growth * span > MAX_GROWTH {
            return None;
        }
        let all = m + source.channels;
        let rows = Dense::from_fn(all, m, |j, i| if j < m { -modes.triangle[(i, j)] } else { self.drive[(i, j - m)] });
        let mut trajectory = Trajectory { signal: Signal::new(0.0, all), size: length(&self.start), peak: 0.0 };
        let (mut state, mut ends, mut means, mut jumps) = (self.start.clone(), zeros(m), zeros(m), zeros(m));
        let mut series = zeros(TERMS * all);
        let has_layer = trajectory.size > 0.0;
        for piece in 0..source.pieces() {
            let given = Dense::from_entries(TERMS, source.channels, source.entries(piece).to_vec());
            let mut waiting = vec![(source.breaks[piece], source.breaks[piece + 1], given)];
            while let Some((from, to, p)) = waiting.pop() {
                let (width, middle) = (to - from, from + (to - from) / 2.0);
                let can_split = middle > from && middle < to && width * modes.norm > 1e-3;
                if !can_split || !(width * growth > 1.0 || has_layer && from == 0.0 && width * modes.norm > 24.0) {
                    series[m * TERMS..].copy_from_slice(&p.entries);
                    self.step(&rows, width / 2.0, &state, &mut series);
                    let next = self.times.partition_point(|&t| t <= from);
                    let is_seen = self.times.get(next).is_some_and(|&t| t < to);
                    for (i, a) in series.as_chunks::<TERMS>().0[..m].iter().enumerate() {
                        let parity = |a: &Series, first| a.iter().skip(first).step_by(2).rev().sum::<f64>();
                        let (even, odd) = (parity(a, 0), parity(a, 1));
                        let damping = if is_seen { 1.0 } else { (width * modes.values[i].re / 64.0).max(1.0) };
                        (ends[i], means[i], jumps[i]) = (even + odd, a[0], (even - odd - state[i]) / damping);
                    }
                    let (at_end, mean) = (length(&ends), length(&means));
                    let size = trajectory.size.max(at_end).max(mean);
                    let noise = f64::EPSILON * (16.0 + width * modes.norm) * length(&series[..m * TERMS]);
                    if !(at_end + noise).is_finite() {
                        return None;
                    } else if !can_split || length(&jumps) <= tolerance(size).max(noise) {
                        if size > trajectory.size {
                            (trajectory.size, trajectory.peak) = (size, if at_end >= mean { to } else { middle });
                        }
                        trajectory.signal.push(to, &series);
                        std::mem::swap(&mut state, &mut ends);
                        if trajectory.signal.pieces() > 2 * source.pieces() + MAX_NEW_PIECES {
                            return None;
                        }
                        continue;
                    }
                }
                waiting.extend([(middle, to, HALVES[1].times(&p)), (from, middle, HALVES[0].times(&p))]);
            }
        }
        Some(trajectory)
    }
}
