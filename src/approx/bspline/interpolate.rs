//! Interpolation by splines of odd degree m = 2h + 1, at increasing points.

use super::{Fitted, Knots, Sides, with_degree};
use crate::approx::triangle::Triangle;
use crate::base::{List, OutOfMemory, Real};

/// Takes in the equations for the values at `points`, each with its interval and its datum.
fn collocate<T: Real>(
    system: &mut Triangle,
    knots: Knots<T>,
    points: &[T],
    place: impl Fn(usize) -> (usize, usize),
    data: Sides<T>,
) -> Result<(), OutOfMemory> {
    let sides = &mut data.buffer()?[..];
    with_degree!(knots, [3], 3, |work| {
        let (row, work) = work.split_at_mut(knots.degree + 1);
        for (i, point) in points.iter().enumerate() {
            let (interval, datum) = place(i);
            knots.basis(interval, point.wide(), 0, row, work);
            data.set(datum, 1.0, sides);
            match sides {
                [side] => system.eliminate(interval, row, &mut [*side]),
                _ => system.eliminate(interval, row, sides),
            }
        }
    })
}

/// The break points without end conditions: all points but the h next to each end.
pub fn not_a_knot_breaks<T: Real>(x: &[T], degree: usize) -> Result<List<T>, OutOfMemory> {
    let last = x.len() - degree;
    List::tabulated(last + 1, |j| {
        x[if j == 0 {
            0
        } else if j == last {
            x.len() - 1
        } else {
            j + degree / 2
        }]
    })
}

pub fn not_a_knot<T: Real>(x: &[T], knots: Knots<T>, data: Sides<T>) -> Fitted {
    let mut system = Triangle::new(x.len(), knots.degree + 1, data.count())?;
    let place = |i: usize| (i.saturating_sub(knots.degree / 2).min(knots.intervals() - 1), i);
    collocate(&mut system, knots, x, place, data)?;
    system.solve(x.len());
    Ok(system.right)
}

/// Which h derivatives are given at each end.
#[derive(Clone, Copy, PartialEq)]
pub enum Ends {
    /// Orders 1 to h.
    Low,
    /// Orders h + 1 to 2h.
    High,
}

/// The equations for the derivatives `lowest`, `lowest` + 1, ... at one end, whose data are `datum(0)`, `datum(1)`, ...
///
/// Written as they stand they are nearly parallel if the end interval is short. So they are solved by hand for the
/// outermost B-spline coefficients of derivative `lowest`, and those are what is prescribed.
fn prescribe<T: Real>(
    system: &mut Triangle,
    knots: Knots<T>,
    is_last: bool,
    (lowest, count): (usize, usize),
    datum: impl Fn(usize) -> usize,
    data: Sides<T>,
) -> Result<(), OutOfMemory> {
    let (m, last) = (knots.degree, knots.intervals() as isize);
    let (mut sides, mut row, mut mixture) = (data.buffer()?, List::filled(m + 1, 0.0)?, List::filled(count + 1, 0.0)?);
    let first = if is_last { knots.intervals() - 1 } else { 0 };
    mixture[0] = 1.0;
    for r in 0..count {
        // The coefficient r from the end, as a repeated divided difference of those of the spline.
        let start = if is_last { m - lowest - r } else { r };
        row.fill(0.0);
        row[start] = 1.0;
        let mut scale = 1.0;
        for level in (0..lowest).rev() {
            for j in (start..start + lowest - level).rev() {
                let i = (first + j) as isize;
                let weight = row[j] * (m - level) as f64 / knots.span(i + (level + 1) as isize - m as isize, i + 1);
                (row[j], row[j + 1]) = (-weight, row[j + 1] + weight);
            }
            let size = f64::largest(&row);
            row.iter_mut().for_each(|entry| *entry /= size);
            scale /= size;
        }
        sides.fill(0.0);
        (0..=r).for_each(|l| data.add(datum(l), scale * mixture[l], &mut sides));
        system.eliminate(first, &mut row, &mut sides);

        let step = r as isize + 1;
        let reach = if is_last { -knots.span(last - step, last) } else { knots.span(0, step) };
        (0..=r).rev().for_each(|l| mixture[l + 1] += mixture[l] * reach / (m - lowest - l) as f64);
    }
    Ok(())
}

/// The break points are the data's. The data run: the derivatives at the first point, highest first, the values,
/// and the derivatives at the last point, lowest first.
pub fn with_ends<T: Real>(knots: Knots<T>, ends: Ends, data: Sides<T>) -> Fitted {
    let (x, h, n) = (knots.breaks, knots.degree / 2, knots.breaks.len());
    let mut system = Triangle::new(knots.coefficients(), knots.degree + 1, data.count())?;
    // The value at an end counts as one of its low derivatives.
    let (orders, inner) = if ends == Ends::Low { ((0, h + 1), 1) } else { ((h + 1, h), 0) };
    prescribe(&mut system, knots, false, orders, |l| h + inner - 1 - l, data)?;
    collocate(&mut system, knots, &x[inner..n - inner], |i| ((i + inner).min(n - 2), h + i + inner), data)?;
    prescribe(&mut system, knots, true, orders, |l| h + n - inner + l, data)?;
    system.solve(knots.coefficients());
    Ok(system.right)
}

/// The last value serves for both ends.
///
/// The system is cyclic. With the unknowns taken from its two ends in turn, it is a band of twice the width.
pub fn periodic<T: Real>(knots: Knots<T>, y: &[T]) -> Fitted {
    let (m, h, n) = (knots.degree, knots.degree / 2, knots.intervals());
    let folded = |k: usize| if 2 * k < n { 2 * k } else { 2 * (n - k) - 1 };
    let wrapped = |k: usize| if k < n { k } else { k - n };
    let (mut system, mut row) = (Triangle::new(n, 4 * h + 1, 1)?, List::filled(4 * h + 1, 0.0)?);
    with_degree!(knots, [3], 3, |work| {
        let (values, work) = work.split_at_mut(m + 1);
        for place in 0..n {
            let middle = if place % 2 == 0 { place / 2 } else { n - 1 - place / 2 };
            let (i, first) = (wrapped(middle + n - h), place.saturating_sub(2 * h));
            knots.basis(i, knots.breaks[i].wide(), 0, values, work);
            row.fill(0.0);
            (0..m).for_each(|j| row[folded(wrapped(i + j)) - first] = values[j]);
            system.eliminate(first, &mut row, &mut [y[if i == 0 { n } else { i }].wide()]);
        }
    })?;
    system.solve(n);
    List::tabulated(n + m, |j| system.right[folded(wrapped(j))])
}
