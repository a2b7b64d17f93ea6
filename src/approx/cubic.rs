//! Cubic splines through increasing points, by their second derivatives M.

use super::interval;
use super::series::half_width;
use super::triangle::Triangle;
use crate::base::{MatMut, OutOfMemory, Real};

/// The width of interval i and the slope of its chord.
#[inline(always)]
fn chord<T: Real>(x: &[T], y: &[T], i: usize) -> (f64, f64) {
    let width = x[i + 1].wide() - x[i].wide();
    (width, (y[i + 1].wide() - y[i].wide()) / width)
}

/// The coefficients of the powers 1 to 3 of x - x_i at every point, given M at the two ends.
///
/// h_(i-1) M_(i-1) + 2 (h_(i-1) + h_i) M_i + h_i M_(i+1) = 6 (s_i - s_(i-1)) is diagonally dominant, so it needs no
/// pivoting, and the results hold its factors meanwhile.
pub fn power_form<T: Real>(x: &[T], y: &[T], ends: [T; 2], [c, d, e]: [&mut [T]; 3]) {
    let n = x.len();
    let (y, c, d, e) = (&y[..n], &mut c[..n], &mut d[..n], &mut e[..n]);
    // Half of M_i is d_i - e_i times half of M_(i+1).
    let (mut before, mut constant, mut coupling) = (chord(x, y, 0), 0.5 * ends[0].wide(), 0.0);
    (d[0], e[0]) = (T::of(constant), T::zero());
    for i in 1..n - 1 {
        let after = chord(x, y, i);
        let pivot = 2.0 * (before.0 + after.0) - before.0 * coupling;
        (constant, coupling) = ((3.0 * (after.1 - before.1) - before.0 * constant) / pivot, after.0 / pivot);
        (d[i], e[i], before) = (T::of(constant), T::of(coupling), after);
    }
    let mut next = 0.5 * ends[1].wide();
    let last_but_one = constant - coupling * next;
    c[n - 1] = T::of(before.1 + before.0 * (last_but_one + 2.0 * next) / 3.0);
    (d[n - 1], e[n - 1]) = (T::of(next), T::zero());
    for i in (0..n - 1).rev() {
        let (width, half) = (x[i + 1].wide() - x[i].wide(), d[i].wide() - e[i].wide() * next);
        c[i] = T::of((y[i + 1].wide() - y[i].wide()) / width - width * (2.0 * half + next) * (1.0 / 3.0));
        (d[i], e[i], next) = (T::of(half), T::of((next - half) / (3.0 * width)), half);
    }
}

#[derive(Clone, Copy)]
pub enum End {
    Curvature(f64),
    Slope(f64),
    /// M at the end divided by M at its neighbour.
    Ratio(f64),
    /// The slope of the polynomial through the nearest four points, or three.
    Estimated,
}

impl End {
    /// M at the end as a + b times M at its neighbour, with lengths in `unit`s. `place(k)` is the point k steps inwards.
    fn relation<T: Real>(self, x: &[T], y: &[T], unit: f64, place: impl Fn(usize) -> usize) -> (f64, f64) {
        let span = |j: usize, k: usize| (x[place(k)].wide() - x[place(j)].wide()) / unit;
        let slope = |j: usize| (y[place(j + 1)].wide() - y[place(j)].wide()) / span(j, j + 1);
        let second = |j: usize| (slope(j + 1) - slope(j)) / span(j, j + 2);
        match self {
            Self::Curvature(value) => (value * unit * unit, 0.0),
            Self::Ratio(ratio) => (0.0, ratio),
            Self::Slope(value) => (3.0 * (slope(0) - value * unit) / span(0, 1), -0.5),
            Self::Estimated if x.len() == 3 => (3.0 * second(0), -0.5),
            Self::Estimated => (3.0 * (second(0) - (second(1) - second(0)) * (span(0, 2) / span(0, 3))), -0.5),
        }
    }
}

/// Row k of `results` gets the value and two derivatives at `points[k]`. A ratio can make the system indefinite or
/// singular, so this one is pivoted.
pub fn tabulate<T: Real>(
    x: &[T],
    y: &[T],
    ends: [End; 2],
    points: &[T],
    mut results: MatMut<T>,
) -> Result<(), OutOfMemory> {
    let n = x.len();
    // Lengths are measured in a power of two near the spacing, so that M does not underflow where the values do not.
    let spacing = half_width(x[0].wide(), x[n - 1].wide()) / n as f64;
    let unit = spacing.power_of_two_below();
    let per_unit = unit.recip();
    let length = |from: T, to: T| (to.wide() - from.wide()) * per_unit;
    let chord = |i: usize| (length(x[i], x[i + 1]), (y[i + 1].wide() - y[i].wide()) / length(x[i], x[i + 1]));
    let mut system = Triangle::new(n, 3, 1)?;
    let (first, last) = (ends[0].relation(x, y, unit, |k| k), ends[1].relation(x, y, unit, |k| n - 1 - k));
    system.eliminate(0, &mut [1.0, -first.1, 0.0], &mut [first.0]);
    let mut before = chord(0);
    for i in 1..n - 1 {
        let after = chord(i);
        let both = before.0 + after.0;
        system.eliminate(i - 1, &mut [before.0 / both, 2.0, after.0 / both], &mut [6.0 * (after.1 - before.1) / both]);
        before = after;
    }
    system.eliminate(n - 3, &mut [0.0, -last.1, 1.0], &mut [last.0]);
    system.solve(n);

    let mut i = 0;
    for (k, &v) in points.iter().enumerate() {
        i = interval(x, v, i);
        let ((width, slope), low, high) = (chord(i), system.right[i], system.right[i + 1]);
        let (a, b) = (length(v, x[i + 1]) / width, length(x[i], v) / width);
        let bend = a * b * ((1.0 + a) * low + (1.0 + b) * high) * width * width / 6.0;
        results[(k, 0)] = T::of(a * y[i].wide() + b * y[i + 1].wide() - bend);
        results[(k, 1)] =
            T::of((slope + ((3.0 * b * b - 1.0) * high - (3.0 * a * a - 1.0) * low) * width / 6.0) * per_unit);
        results[(k, 2)] = T::of((a * low + b * high) * per_unit * per_unit);
    }
    Ok(())
}
