//! The integrand is called at rounded points. Far from the origin, or where the integral nearly cancels, that can be
//! the largest error. The slopes of the interpolant carry the values back to the true points.

use super::interpolant::{Interpolant, STAGES};
use crate::base::{DoubleDouble, Real};
use crate::quadrature::integrand::Interior;
use crate::quadrature::tables::{CHEBYSHEV_POINTS, COSINE_ERRORS};
use std::array::from_fn;

/// The most by which a point is rounded.
#[inline(always)]
fn shift<T: Real>(interior: &Interior<T>) -> f64 {
    0.5 * T::epsilon().wide() * interior.ends[0].abs().max(interior.ends[1].abs())
}

/// About the most that the rounding of so many points does to the integral of a function of size 1. Its slope is at most
/// of the order of their number, and their errors are independent.
#[inline(always)]
pub fn effect<T: Real>(interior: &Interior<T>, points: usize) -> f64 {
    2.0 * shift(interior) * (points as f64).sqrt()
}

/// For the integral over [-1, 1].
pub struct Repair {
    pub change: f64,
    /// How far it may still be off.
    pub doubt: f64,
}

/// Aims at `goal`, given the values of each stage and their largest magnitude.
#[inline(never)]
pub fn repair<T: Real>(interior: &Interior<T>, values: &[[f64; 8]], largest: f64, goal: f64) -> Option<Repair> {
    let (values, shift) = (values.as_flattened(), shift(interior) / interior.radius);
    if 16.0 * shift * (values.len() as f64) < 1.0 {
        return by_slopes(interior, values, largest, goal);
    }
    // Among a handful of numbers, equal values say nothing of the function.
    let variation = if shift > 0.125 { 2.0 * largest } else { variation(values, largest) };
    Some(Repair { change: 0.0, doubt: shift * variation })
}

/// Values 2j and 2j + 1 are at mirror images.
fn signed(i: usize, x: f64) -> f64 {
    if i.is_multiple_of(2) { x } else { -x }
}

/// What a shift of the points by 1 does: a common one acts on the range of the values, and their own on the steps
/// between neighbours, independently.
fn variation(values: &[f64], largest: f64) -> f64 {
    let mut room: [_; 8 * STAGES] = from_fn(|i| (signed(i, CHEBYSHEV_POINTS[i / 2].0), i));
    let points = &mut room[1..values.len()];
    points.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let (least, most) = values[1..].iter().fold((largest, -largest), |(least, most), &f| (least.min(f), most.max(f)));
    let steps = points.windows(2).map(|pair| (values[pair[1].1] - values[pair[0].1]) / largest);
    most - least + 3.0 * largest * steps.map(|step| step * step).sum::<f64>().sqrt()
}

/// The first slopes come from displaced values, and each pass improves them.
const MOST_PASSES: usize = 4;

fn by_slopes<T: Real>(interior: &Interior<T>, values: &[f64], largest: f64, goal: f64) -> Option<Repair> {
    let mut room = [[0.0; 8 * STAGES]; 4];
    let [nodes, shortfalls, f, slopes] = room.each_mut().map(|array| &mut array[..values.len()]);
    let [lower, upper] = interior.ends.map(|end| 0.5 * end);
    let (centre, radius) = (DoubleDouble::sum(upper, lower), DoubleDouble::sum(upper, -lower));
    for i in 0..values.len() {
        let node = DoubleDouble { hi: signed(i, CHEBYSHEV_POINTS[i / 2].0), lo: signed(i, COSINE_ERRORS[i / 2]) };
        nodes[i] = node.hi;
        shortfalls[i] = (centre - interior.mapped(node.hi).wide() + radius * node).hi / radius.hi;
    }

    let (mut total, mut last_step) = (0.0, f64::INFINITY);
    for _ in 0..MOST_PASSES {
        (0..values.len()).for_each(|i| f[i] = values[i] / largest + slopes[i] * shortfalls[i]);
        // The first value is not used.
        differentiate(&nodes[1..], &f[1..], &mut slopes[1..]);
        let sum = largest * integral(values.len(), |i| slopes[i] * shortfalls[i])?;
        let step = (sum - total).abs();
        // Points near the ends can be displaced by more than their spacing, and then the passes diverge.
        if step >= last_step {
            return Some(Repair { change: total, doubt: 2.0 * step });
        }
        (total, last_step) = (sum, step);
        if step <= goal {
            break;
        }
    }
    // Slopes leave out the curvature, whose terms are about the squares of theirs. Between whole grids they are magnified.
    let squares: f64 = slopes.iter().zip(&*shortfalls).map(|(slope, shortfall)| (slope * shortfall).powi(2)).sum();
    let mut curvature = largest * squares * (values.len() as f64).powf(-1.5);
    if 64.0 * curvature > goal {
        differentiate(&nodes[1..], &slopes[1..], &mut f[1..]);
        curvature += largest * integral(values.len(), |i| 0.5 * f[i] * shortfalls[i] * shortfalls[i])?.abs();
    }
    Some(Repair { change: total, doubt: last_step.max(2.0 * curvature) })
}

/// Of the interpolant through so many values.
fn integral(count: usize, value: impl Fn(usize) -> f64) -> Option<f64> {
    let mut interpolant = Interpolant::new();
    (0..count).step_by(8).try_fold(0.0, |_, first| interpolant.add_stage(from_fn(|i| value(first + i))))
}

/// With w the product of 2 (x - x_k) over the nodes, the slope at x_j is w'(x_j) Σ (f_k - f_j) / ((x_j - x_k) w'(x_k)).
fn differentiate(nodes: &[f64], f: &[f64], slopes: &mut [f64]) {
    let products = &mut [1.0; 8 * STAGES][..nodes.len()];
    let gap = |x: f64, other: f64| if x == other { 1.0 } else { x - other };
    slopes.fill(0.0);
    kernels::vectorized(
        #[inline(always)]
        || {
            for &other in nodes {
                products.iter_mut().zip(nodes).for_each(|(product, &x)| *product *= 2.0 * gap(x, other));
            }
            for k in 0..nodes.len() {
                let (other, other_f, other_product) = (nodes[k], f[k], products[k]);
                for (slope, (&x, &f)) in slopes.iter_mut().zip(nodes.iter().zip(f)) {
                    *slope += (other_f - f) / (gap(x, other) * other_product);
                }
            }
        },
    );
    slopes.iter_mut().zip(products).for_each(|(slope, product)| *slope *= *product);
}
