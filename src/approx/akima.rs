//! Akima's local interpolation, through three or more increasing points in each direction.
//!
//! It is computed in the working precision, since its slopes depend on which chords are exactly equal.

use crate::base::{MatRef, Real};
use kernels::vectorized;
use std::array::from_fn;

/// The weights of the middle two of four chords in the slope at their common point.
#[inline(always)]
fn weights<T: Real>(s: [T; 4]) -> [T; 2] {
    let (a, b) = ((s[3] - s[2]).abs(), (s[1] - s[0]).abs());
    let (a, b) = if a + b == T::zero() { (T::one(), T::one()) } else { (a, b) };
    [a / (a + b), b / (a + b)]
}

/// Equal values give that value exactly.
#[inline(always)]
fn mean<T: Real>([a, b]: [T; 2], low: T, high: T) -> T {
    if a > b { low + b * (high - low) } else { high + a * (low - high) }
}

#[inline(always)]
fn slope<T: Real>(s: [T; 4]) -> T {
    mean(weights(s), s[1], s[2])
}

/// Entry `k - 2` of a sequence of `count`, which is continued linearly for two entries at each end.
#[inline(always)]
fn continued<T: Real>(k: usize, count: usize, entry: impl Fn(usize) -> T) -> T {
    let (end, inner, steps) = match k {
        0 | 1 => (0, 1, 2 - k),
        _ if k - 2 < count => return entry(k - 2),
        _ => (count - 1, count - 2, k - 1 - count),
    };
    let end = entry(end);
    end + T::count(steps) * (end - entry(inner))
}

/// The coefficients of the powers 1 to 3 of x - x_i on each interval.
pub fn power_form<T: Real>(x: &[T], y: &[T], [c, d, e]: [&mut [T]; 3]) {
    let count = x.len() - 1;
    let (y, c, d, e) = (&y[..=count], &mut c[..count], &mut d[..count], &mut e[..count]);
    vectorized(
        #[inline(always)]
        || {
            // The chords wait in e, and the slopes at the right ends in d.
            for ((chord, x), y) in e.iter_mut().zip(x.iter().zip(&x[1..])).zip(y.iter().zip(&y[1..])) {
                *chord = (*y.1 - *y.0) / (*x.1 - *x.0);
            }
            for (c, s) in c[2..].iter_mut().zip(e.windows(4)) {
                *c = slope([s[0], s[1], s[2], s[3]]);
            }
            let near_end = |i: usize| slope(from_fn(|k| continued(i + k, count, |j| e[j])));
            (c[0], c[1], c[count - 1], d[count - 1]) = (near_end(0), near_end(1), near_end(count - 1), near_end(count));
            d[..count - 1].copy_from_slice(&c[1..]);
            for (((c, d), e), x) in c.iter().zip(d).zip(e).zip(x.iter().zip(&x[1..])) {
                let (left, right, inverse) = (*c - *e, *d - *e, (*x.1 - *x.0).recip());
                (*d, *e) = (-(left + left + right) * inverse, (left + right) * inverse * inverse);
            }
        },
    );
}

/// The cubic with these values and slopes at the ends of an interval, at the fraction t of its width.
fn hermite(width: f64, t: f64, [low, high]: [[f64; 2]; 2]) -> f64 {
    let (s, rise) = (1.0 - t, high[0] - low[0]);
    let line = if t < 0.5 { low[0] + t * rise } else { high[0] - s * rise };
    line + s * t * (s * (width * low[1] - rise) - t * (width * high[1] - rise))
}

/// The bicubic of cell (i, j) at a point. It reads the grid lines from i - 2 to i + 3, and likewise for j.
pub fn on_grid<T: Real>([x, y]: [&[T]; 2], f: MatRef<T>, [i, j]: [usize; 2], point: [T; 2]) -> f64 {
    let (columns, rows) = (x.len() - 1, y.len() - 1);
    // Lengths are measured in a power of two near the cell's, so that no slope underflows and equal ones stay equal.
    let [per_x, per_y] = [x[i + 1] - x[i], y[j + 1] - y[j]].map(|side| {
        T::one().times_power_of_two(-side.larger(T::min_positive_value()).smaller(T::max_value()).exponent())
    });
    let (step_x, step_y) = (|i: usize| (x[i + 1] - x[i]) * per_x, |j: usize| (y[j + 1] - y[j]) * per_y);
    let chord_x = |i: usize, j: usize| (f[(i + 1, j)] - f[(i, j)]) / step_x(i);
    let chord_y = |i: usize, j: usize| (f[(i, j + 1)] - f[(i, j)]) / step_y(j);
    let twist = |i: usize, j: usize| (chord_x(i, j + 1) - chord_x(i, j)) / step_y(j);
    let along_x: [[T; 5]; 2] = from_fn(|b| from_fn(|k| continued(i + k, columns, |i| chord_x(i, j + b))));
    let along_y: [[T; 5]; 2] = from_fn(|a| from_fn(|k| continued(j + k, rows, |j| chord_y(i + a, j))));
    let twists: [[T; 3]; 3] =
        from_fn(|a| from_fn(|b| continued(i + a + 1, columns, |i| continued(j + b + 1, rows, |j| twist(i, j)))));

    // The value and the slope in x, and then their slopes in y.
    let corner = |a: usize, b: usize| {
        let (s, t): ([T; 4], [T; 4]) = (from_fn(|k| along_x[b][a + k]), from_fn(|k| along_y[a][b + k]));
        let [low, high] = [a, a + 1].map(|a| mean(weights(t), twists[a][b], twists[a][b + 1]));
        [[f[(i + a, j + b)], slope(s)], [slope(t), mean(weights(s), low, high)]].map(|pair| pair.map(T::wide))
    };
    let [(width, s), (height, t)] = [(&x[i..], point[0], per_x), (&y[j..], point[1], per_y)].map(|(x, v, per)| {
        let width = x[1].wide() - x[0].wide();
        (width * per.wide(), (v.wide() - x[0].wide()) / width)
    });
    let edge = |b: usize| {
        let (left, right) = (corner(0, b), corner(1, b));
        from_fn(|order| hermite(width, s, [left[order], right[order]]))
    };
    hermite(height, t, from_fn(edge))
}
