//! Least squares with knots added one at a time, each in the middle of the interval that fits worst.

use super::least_squares::{Design, Weights};
use super::{Knots, Sides, fit_grid, store_grid};
use crate::approx::midpoint;
use crate::base::{List, MatMut, MatRef, OutOfMemory, Real, narrow};
use kernels::Kernels;

/// One direction: its data, and its knots with room for more.
pub struct Direction<'a, T> {
    pub points: &'a [T],
    pub deviations: &'a [T],
    pub knots: List<T>,
    pub count: usize,
}

impl<T: Real> Direction<'_, T> {
    pub fn breaks(&self) -> &[T] {
        &self.knots[..self.count]
    }

    fn design(&self, degree: usize) -> Result<Design<'_, T>, OutOfMemory> {
        Design::new(Knots::clamped(self.breaks(), degree), self.points, Weights::Deviations(self.deviations))
    }

    fn middle(&self, interval: usize) -> Option<T> {
        let (low, high) = (self.knots[interval], self.knots[interval + 1]);
        Some(T::of(midpoint(low.wide(), high.wide()))).filter(|&middle| low < middle && middle < high)
    }
}

pub enum Ending {
    Converged,
    /// This direction wants a knot and cannot have it.
    Full(usize),
    Overflow,
}

/// One fit.
struct Step<const D: usize> {
    sum_of_squares: f64,
    /// Of each interval in each direction.
    scores: [List<f64>; D],
}

/// Column k of `history` gets the sum of squares of fit k, its variance and Akaike's criterion.
fn refine<T: Real, const D: usize>(
    directions: &mut [Direction<T>; D],
    degree: usize,
    goal: f64,
    mut history: MatMut<T>,
    mut fit: impl FnMut(&[Direction<T>; D]) -> Result<Step<D>, OutOfMemory>,
) -> Result<Ending, OutOfMemory> {
    let data: f64 = directions.iter().map(|direction| direction.points.len() as f64).product();
    for step in 0..history.cols() {
        let Step { sum_of_squares, scores } = fit(directions)?;
        let unknowns: f64 = directions.iter().map(|direction| (direction.count + degree - 1) as f64).product();
        let criterion = data * sum_of_squares.max(T::min_positive_value().wide()).ln() + 2.0 * unknowns;
        let column = [sum_of_squares, sum_of_squares / (data - unknowns).max(1.0), criterion].map(T::of);
        history.col_mut(step).copy_from_slice(&column);
        if !column[0].is_finite() {
            return Ok(Ending::Overflow);
        } else if column[0].wide() <= goal {
            return Ok(Ending::Converged);
        }
        let mut worst = None;
        for (which, (direction, scores)) in directions.iter().zip(&scores).enumerate() {
            for (interval, &score) in scores.iter().enumerate() {
                if let Some(middle) = direction.middle(interval)
                    && worst.is_none_or(|(most, _)| score > most)
                {
                    worst = Some((score, (which, interval, middle)));
                }
            }
        }
        let Some((_, (which, interval, middle))) = worst else { return Ok(Ending::Full(0)) };
        let Direction { knots, count, .. } = &mut directions[which];
        if *count == knots.len() {
            return Ok(Ending::Full(which));
        }
        knots.copy_within(interval + 1..*count, interval + 2);
        (knots[interval + 1], *count) = (middle, *count + 1);
    }
    unreachable!("the history has a column for every knot that can be added")
}

pub fn on_line<T: Real>(
    direction: &mut [Direction<T>; 1],
    y: &[T],
    degree: usize,
    goal: f64,
    c: &mut [T],
    history: MatMut<T>,
) -> Result<Ending, OutOfMemory> {
    refine(direction, degree, goal, history, |[direction]| {
        let (design, mut scores) = (direction.design(degree)?, List::filled(direction.count - 1, 0.0)?);
        narrow(c, &design.fit(Sides::One(y))?);
        let score =
            |i, interval: usize, residual: f64| scores[interval] += (residual * design.weights.factor(i)).powi(2);
        Ok(Step { sum_of_squares: design.residuals(y, c, score)?, scores: [scores] })
    })
}

/// The weighted residuals of a grid: their sum of squares, and their plain sums over each row and each column.
fn grid_residuals<T: Real>(
    [along_x, along_y]: &[Design<T>; 2],
    values: MatRef<T>,
    c: MatRef<T>,
) -> Result<(f64, [List<f64>; 2]), OutOfMemory> {
    let rows = values.rows();
    // The spline at every x, for each coefficient along y.
    let mut lines = List::filled(rows.saturating_mul(c.cols()), 0.0)?;
    along_x.each_point(|i, interval, basis| {
        for (j, line) in lines.chunks_mut(rows).enumerate() {
            line[i] = basis.iter().zip(&c.col(j)[interval..]).map(|(b, c)| b * c.wide()).sum();
        }
    })?;
    let (mut of_rows, mut of_columns) = (List::filled(rows, 0.0)?, List::filled(values.cols(), 0.0)?);
    let (mut residuals, mut sum) = (List::filled(rows, 0.0)?, 0.0);
    let factors = List::tabulated(rows, |i| along_x.weights.factor(i))?;
    along_y.each_point(|j, interval, basis| {
        Sides::Columns(values).set(j, 1.0, &mut residuals);
        basis
            .iter()
            .zip(lines[interval * rows..].chunks(rows))
            .for_each(|(&b, line)| f64::axpy(-b, line, &mut residuals));
        let factor = along_y.weights.factor(j);
        residuals.iter_mut().zip(factors.iter()).for_each(|(residual, weight)| *residual = *residual * weight * factor);
        f64::axpy(1.0, &residuals, &mut of_rows);
        of_columns[j] = residuals.iter().sum();
        sum += f64::dot(&residuals, &residuals);
    })?;
    Ok((sum, [of_rows, of_columns]))
}

/// An interval scores the squared sums of the residuals along its grid lines, each divided by the line's length.
pub fn on_grid<T: Real>(
    directions: &mut [Direction<T>; 2],
    values: MatRef<T>,
    degree: usize,
    goal: f64,
    mut c: MatMut<T>,
    history: MatMut<T>,
) -> Result<Ending, OutOfMemory> {
    refine(directions, degree, goal, history, |[x, y]| {
        let designs = [x.design(degree)?, y.design(degree)?];
        let mut c = c.block_mut(..designs[0].knots.coefficients(), ..designs[1].knots.coefficients());
        store_grid(&fit_grid(values, |data| designs[0].fit(data), |data| designs[1].fit(data))?, c.view_mut());
        let (sum_of_squares, sums) = grid_residuals(&designs, values, c.view())?;
        let scores = |which: usize| {
            let score = |j| designs[which].members(j).map(|i| sums[which][i].powi(2)).sum::<f64>();
            List::tabulated(designs[which].knots.intervals(), |j| score(j) / sums[1 - which].len() as f64)
        };
        Ok(Step { sum_of_squares, scores: [scores(0)?, scores(1)?] })
    })
}
