//! The integrand is called at rounded points. Far from the origin, or where the integral nearly cancels, that can be
//! the largest error. The slopes of the interpolant carry the values back to the true points.

use super::interpolant::{Interpolant, STAGES};
use crate::base::{DoubleDouble, Real};
use crate::quadrature::integrand::Interior;
use crate::quadrature::tables::{CHEBYSHEV_POINTS, COSINE_ERRORS};
use std::array::from_fn;

/// About the most that the rounding of so many points does to the integral of a function of size 1. Its slope is at most
/// of the order of their number, and their errors are independent. It is 0 where a slope would not repair it.
#[inline(always)]
pub fn effect<T: Real>(interior: &Interior<T>, points: usize) -> f64 {
    let shift = 0.5 * T::epsilon().wide() * interior.ends[0].abs().max(interior.ends[1].abs());
    if 16.0 * shift * (points as f64) < interior.radius { shift * (points as f64).sqrt() } else { 0.0 }
}

/// The first slopes come from displaced values, and each pass improves them.
const MOST_PASSES: usize = 4;

/// What the integral over [-1, 1] lacks, to within `goal`, given the values of each stage and their largest magnitude.
#[inline(never)]
pub fn correction<T: Real>(interior: &Interior<T>, values: &[[f64; 8]], largest: f64, goal: f64) -> Option<f64> {
    let signed = |i: usize, x: f64| if i.is_multiple_of(2) { x } else { -x };
    let (values, mut room) = (values.as_flattened(), [[0.0; 8 * STAGES]; 4]);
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
        let (mut changes, mut sum) = (Interpolant::new(), 0.0);
        for first in (0..values.len()).step_by(8) {
            sum = largest * changes.add_stage(from_fn(|i| slopes[first + i] * shortfalls[first + i]))?;
        }
        let step = (sum - total).abs();
        // Points near the ends can be displaced by more than their spacing, and then the passes diverge.
        if step >= last_step {
            break;
        }
        (total, last_step) = (sum, step);
        if step <= goal {
            break;
        }
    }
    Some(total)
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
