//! Polynomial interpolation at one point, through ever more of the nearest data, by Neville's scheme.

use crate::base::scratch::Scratch;
use crate::base::{OutOfMemory, Real};

/// The places of increasing points by their distance from v. Of two that are equally far the left one comes first.
pub fn nearest<T: Real>(x: &[T], v: T) -> impl Iterator<Item = usize> {
    let right = x.partition_point(|&x| x < v);
    let mut taken = right..right;
    (0..x.len()).map(move |_| {
        let distance = |i: usize| (x[i].wide() - v.wide()).abs();
        if taken.end == x.len() || (taken.start > 0 && distance(taken.start - 1) <= distance(taken.end)) {
            taken.start -= 1;
            taken.start
        } else {
            taken.end += 1;
            taken.end - 1
        }
    })
}

#[derive(Clone, Copy)]
pub struct Estimate {
    pub value: f64,
    pub points: usize,
    /// What the last point changed.
    pub change: f64,
}

/// Uses exactly `most` points if there is no threshold. Otherwise stops where the changes, having come within the
/// threshold, cease to fall; if they never do come within it, takes the smallest.
pub fn interpolate<T: Real>(
    (x, y, slopes): (&[T], &[T], Option<&[T]>),
    v: T,
    most: usize,
    threshold: Option<f64>,
) -> Result<Estimate, OutOfMemory> {
    let repeats = 1 + usize::from(slopes.is_some());
    Scratch::<f64>::with(2 * Scratch::<f64>::vector_room(repeats * most), |mut scratch| {
        // Entry k of the table is the value at v of the polynomial through node k and all later ones.
        let (nodes, table) = (scratch.vector(repeats * most), scratch.vector(repeats * most));
        let mut best = Estimate { value: 0.0, points: 0, change: 0.0 };
        for (used, i) in nearest(x, v).take(most).enumerate() {
            let (before, node) = (table[0], x[i].wide());
            let distance = v.wide() - node;
            for new in used * repeats..(used + 1) * repeats {
                (nodes[new], table[new]) = (node, y[i].wide());
                for k in (0..new).rev() {
                    let slope = match slopes {
                        Some(slopes) if nodes[k] == node => slopes[i].wide() * distance,
                        _ => (table[k + 1] - table[k]) * (distance / (node - nodes[k])),
                    };
                    table[k] = table[k + 1] + slope;
                }
            }
            let change = if used == 0 { 0.0 } else { (table[0] - before).abs() };
            match threshold {
                Some(threshold) if used > 1 && (best.change <= change || !change.is_finite()) => {
                    if best.change <= threshold || !change.is_finite() {
                        break;
                    }
                }
                _ => best = Estimate { value: table[0], points: used + 1, change },
            }
        }
        best
    })
}
