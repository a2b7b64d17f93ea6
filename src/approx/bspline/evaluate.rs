//! Values, derivatives and integrals. Each is a weighted sum of the coefficients along an axis.

use super::{Knots, with_degree};
use crate::base::{MatRef, OutOfMemory, Real};

#[derive(Clone, Copy)]
pub enum Operation {
    /// Of an order from 0 to the degree.
    Derivative(usize),
    /// From the first break point.
    Integral,
}

/// What is asked for along one axis, at a point of an interval.
#[derive(Clone, Copy)]
pub struct Query<'a, T> {
    pub knots: Knots<'a, T>,
    pub operation: Operation,
    pub interval: usize,
    pub point: T,
}

struct Weights<'a, T> {
    query: Query<'a, T>,
    /// Of the active coefficients. For an integral, the part of each B-spline that lies left of the point.
    active: &'a [f64],
    /// The part of each of the first B-splines that lies left of the first break point.
    outside: &'a [f64],
}

impl<'a, T: Real> Query<'a, T> {
    /// `work` has four times (m + 2) numbers.
    #[inline(always)]
    fn weights(self, work: &'a mut [f64]) -> Weights<'a, T> {
        let Self { knots, interval, .. } = self;
        let (m, v) = (knots.degree, self.point.wide());
        let (active, work) = work.split_at_mut(m + 2);
        let (outside, work) = work.split_at_mut(m + 2);
        match self.operation {
            Operation::Derivative(order) => {
                if !knots.basis(interval, v, order, &mut active[1..], work) {
                    active[1] = f64::NAN;
                }
            }
            Operation::Integral => {
                parts_to_the_left(knots, interval, v, active, work);
                if knots.periodic {
                    parts_to_the_left(knots, 0, knots.breaks[0].wide(), outside, work);
                }
            }
        }
        Weights { query: self, active: &active[1..], outside: &outside[1..] }
    }
}

/// The integral of a B-spline, as a part of the whole, is a sum of B-splines of the next degree.
#[inline(never)]
fn parts_to_the_left<T: Real>(knots: Knots<T>, interval: usize, v: f64, parts: &mut [f64], work: &mut [f64]) {
    knots.basis(interval, v, 0, parts, work);
    (1..parts.len()).rev().for_each(|j| parts[j - 1] += parts[j]);
}

impl<T: Real> Weights<'_, T> {
    #[inline(always)]
    fn sum(&self, coefficient: impl Fn(usize) -> f64) -> f64 {
        let Query { knots, interval, operation, .. } = self.query;
        let Operation::Derivative(order) = operation else {
            let m = knots.degree;
            let term = |j: usize| {
                let left = j.checked_sub(interval).map_or(1.0, |j| self.active[j]);
                let width = knots.span(j as isize - m as isize, j as isize + 1);
                coefficient(j) * width * (left - self.outside.get(j).unwrap_or(&0.0))
            };
            return (0..=interval + m).map(term).sum::<f64>() / (m + 1) as f64;
        };
        // The weights of a derivative add up to 0, so a common level can be taken out before it causes rounding.
        let level = if order > 0 { coefficient(interval) } else { 0.0 };
        self.active.iter().enumerate().map(|(j, weight)| weight * (coefficient(interval + j) - level)).sum()
    }
}

/// A derivative is NaN if the knots that it reads are out of order, here and on a grid.
#[inline(always)]
pub fn on_line<T: Real>(query: Query<T>, c: &[T]) -> Result<f64, OutOfMemory> {
    match query {
        Query { knots, operation: Operation::Derivative(0), interval, point } if !knots.periodic => {
            value(knots.breaks, knots.degree, interval, point, c)
        }
        _ => general_on_line(query, c),
    }
}

#[inline(never)]
fn general_on_line<T: Real>(query: Query<T>, c: &[T]) -> Result<f64, OutOfMemory> {
    let knots = query.knots;
    with_degree!(knots, [3], 4, |work| Query { knots, ..query }.weights(work).sum(|j| c[j].wide()))
}

/// The commonest request, with all that is constant in it known to the compiler.
#[inline(never)]
fn value<T: Real>(breaks: &[T], degree: usize, interval: usize, point: T, c: &[T]) -> Result<f64, OutOfMemory> {
    let knots = Knots::clamped(breaks, degree);
    with_degree!(knots, [1, 2, 3, 4, 5], 3, |work| knots.value(interval, point.wide(), c, work))
}

/// Both axes have the same degree.
pub fn on_grid<T: Real>([x, y]: [Query<T>; 2], c: MatRef<T>) -> Result<f64, OutOfMemory> {
    let knots = x.knots;
    with_degree!(knots, [3], 8, |work| {
        let (for_x, for_y) = work.split_at_mut(work.len() / 2);
        let along_x = Query { knots, ..x }.weights(for_x);
        let along_y = Query { knots: Knots { degree: knots.degree, ..y.knots }, ..y }.weights(for_y);
        along_y.sum(|j| along_x.sum(|i| c[(i, j)].wide()))
    })
}
