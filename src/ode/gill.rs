//! Gill's Runge-Kutta formula of order 4. Element 0 of every vector is x.

use crate::base::{MatMut, Real};
use std::f64::consts::FRAC_1_SQRT_2;

/// Sets the second vector to the slope at the first.
pub type Slope<'a, T> = &'a mut dyn FnMut(&mut [T], &mut [T]);

/// Moves `y` by a step `h` that ends at `end`. `slope` comes as the slope at `y`, and is spoilt. `q` is 0 at the start of
/// a run, and afterwards holds three times the rounding error of `y`, which the next step makes good.
pub fn step<T: Real>(f: Slope<T>, y: &mut [T], slope: &mut [T], q: &mut [T], h: T, end: T) {
    let (low, high) = (1.0 - FRAC_1_SQRT_2, 1.0 + FRAC_1_SQRT_2);
    let middle = T::of(0.5) * y[0] + T::of(0.5) * end;
    let stages =
        [([0.5, 2.0, 0.5], middle), ([low, 1.0, low], middle), ([high, 1.0, high], end), ([1.0 / 6.0, 2.0, 0.5], end)];
    for (stage, (coefficients, x)) in stages.into_iter().enumerate() {
        if stage > 0 {
            f(y, slope);
        }
        let [a, b, c] = coefficients.map(T::of);
        for ((y, q), &slope) in y.iter_mut().zip(&mut *q).zip(&*slope).skip(1) {
            let (k, old) = (h * slope, *y);
            *y += a * (k - b * *q);
            *q += T::of(3.0) * (*y - old) - c * k;
        }
        y[0] = x;
    }
}

/// Fills the columns of `y` after the first with the solution at steps of `h`, and `slopes` with its slopes.
pub fn tabulate<T: Real>(f: Slope<T>, mut y: MatMut<T>, mut slopes: MatMut<T>, h: T, q: &mut [T]) {
    let start = y.col(0)[0].wide();
    q.fill(T::zero());
    f(y.col_mut(0), slopes.col_mut(0));
    for j in 1..y.cols() {
        let ((last, y), (last_slope, slope)) = (y.col_pair_mut(j - 1), slopes.col_pair_mut(j - 1));
        y.copy_from_slice(last);
        slope.copy_from_slice(last_slope);
        step(f, y, slope, q, h, T::of(start + j as f64 * h.wide()));
        f(y, slope);
    }
}
