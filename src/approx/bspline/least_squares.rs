//! Weighted least squares on given knots, by Givens's rotations.

use super::{Fitted, Knots, Sides, with_degree};
use crate::approx::interval;
use crate::approx::triangle::Triangle;
use crate::base::{List, OutOfMemory, Real};

/// The factor of each residual.
#[derive(Clone, Copy)]
pub enum Weights<'a, T> {
    /// Of the squared residuals.
    Direct(&'a [T]),
    Deviations(&'a [T]),
}

impl<T: Real> Weights<'_, T> {
    #[inline(always)]
    pub fn factor(&self, i: usize) -> f64 {
        match self {
            Self::Direct(weights) => weights[i].wide().sqrt(),
            Self::Deviations(deviations) => deviations[i].wide().recip(),
        }
    }
}

/// The points that lie within the knots, grouped by interval.
pub struct Design<'a, T> {
    pub knots: Knots<'a, T>,
    pub weights: Weights<'a, T>,
    x: &'a [T],
    members: List<u32>,
    /// Where the members of each interval start.
    starts: List<u32>,
}

impl<'a, T: Real> Design<'a, T> {
    pub fn new(knots: Knots<'a, T>, x: &'a [T], weights: Weights<'a, T>) -> Result<Self, OutOfMemory> {
        let (breaks, intervals) = (knots.breaks, knots.intervals());
        let located = || {
            let inside = x.iter().zip(0..).filter(|&(&x, _)| breaks[0] <= x && x <= breaks[intervals]);
            inside.scan(0, |guess, (&x, i)| {
                *guess = interval(breaks, x, *guess);
                Some((i, *guess))
            })
        };
        // A counting sort. Each start runs through its interval, and ends up as the start of the next.
        let mut starts = List::filled(intervals + 2, 0u32)?;
        located().for_each(|(_, interval)| starts[interval + 2] += 1);
        (2..starts.len()).for_each(|j| starts[j] += starts[j - 1]);
        let mut members = List::filled(starts[intervals + 1] as usize, 0)?;
        for (i, interval) in located() {
            members[starts[interval + 1] as usize] = i;
            starts[interval + 1] += 1;
        }
        Ok(Self { knots, weights, x, members, starts })
    }

    pub fn len(&self) -> usize {
        self.members.len()
    }

    #[inline(always)]
    pub fn members(&self, interval: usize) -> impl Iterator<Item = usize> {
        self.members[self.starts[interval] as usize..self.starts[interval + 1] as usize].iter().map(|&i| i as usize)
    }

    /// Calls `visit(i, interval, values)` with the active B-splines at each point.
    #[inline(always)]
    pub fn each_point(&self, mut visit: impl FnMut(usize, usize, &[f64])) -> Result<(), OutOfMemory> {
        let knots = self.knots;
        with_degree!(knots, [3], 3, |work| {
            let (values, work) = work.split_at_mut(knots.degree + 1);
            for interval in 0..knots.intervals() {
                for i in self.members(interval) {
                    knots.basis(interval, self.x[i].wide(), 0, values, work);
                    visit(i, interval, values);
                }
            }
        })
    }

    /// Factors the problem, with neighbouring coefficients j and j + 1 tied together by the weight `ties[j]`.
    /// `lightest` gets the least factor of each interval.
    fn factor(
        &self,
        system: &mut Triangle,
        data: Sides<T>,
        ties: &[f64],
        lightest: &mut [f64],
    ) -> Result<(), OutOfMemory> {
        let (knots, sides) = (self.knots, &mut data.buffer()?[..]);
        with_degree!(knots, [3], 3, |work| {
            let (row, work) = work.split_at_mut(knots.degree + 1);
            for j in 0..knots.coefficients() {
                for i in (j < knots.intervals()).then(|| self.members(j)).into_iter().flatten() {
                    let factor = self.weights.factor(i);
                    if factor == 0.0 {
                        continue;
                    }
                    lightest[j] = lightest[j].min(factor);
                    knots.basis(j, self.x[i].wide(), 0, row, work);
                    row.iter_mut().for_each(|entry| *entry *= factor);
                    data.set(i, factor, sides);
                    match sides {
                        [side] => system.rotate_in(j, row, &mut [*side]),
                        _ => system.rotate_in(j, row, sides),
                    }
                }
                if let Some(&tie) = ties.get(j) {
                    tie_neighbours(system, j, tie, row, sides);
                }
            }
        })
    }

    /// Where too few points leave coefficients undetermined, or nearly so, those follow their neighbours.
    pub fn fit(&self, data: Sides<T>) -> Fitted {
        let count = self.knots.coefficients();
        let (mut system, mut scales) =
            (Triangle::new(count, self.knots.degree + 1, data.count())?, List::filled(count, f64::INFINITY)?);
        self.factor(&mut system, data, &[], &mut scales)?;
        // Whether the fit is determined depends on the points and not on their weights, hence a local scale.
        let Some(mut scale) = scales.iter().copied().find(|scale| scale.is_finite()) else { return Ok(system.right) };
        for entry in scales.iter_mut() {
            scale = if entry.is_finite() { *entry } else { scale };
            *entry = scale;
        }
        // The ties are too weak to move a sound fit, and strong enough to outweigh rounding.
        let unit = T::epsilon().wide();
        let strength = (unit.sqrt() / 16.0).max(4.0 * f64::EPSILON.sqrt());
        let ties = List::tabulated(count - 1, |j| strength * scales[j])?;
        if system.magnifies(&mut scales, unit.powf(-2.0 / 3.0)) {
            system.clear();
            self.factor(&mut system, data, &ties, &mut scales)?;
        }
        system.solve(count);
        Ok(system.right)
    }

    /// Calls `visit(i, interval, residual)` for each point, and returns the weighted sum of squares.
    pub fn residuals(&self, y: &[T], c: &[T], mut visit: impl FnMut(usize, usize, f64)) -> Result<f64, OutOfMemory> {
        let mut sum = 0.0;
        self.each_point(
            #[inline(always)]
            |i, interval, values| {
                let residual = y[i].wide() - values.iter().zip(&c[interval..]).map(|(b, c)| b * c.wide()).sum::<f64>();
                sum += (residual * self.weights.factor(i)).powi(2);
                visit(i, interval, residual);
            },
        )?;
        Ok(sum)
    }
}

#[cold]
fn tie_neighbours(system: &mut Triangle, j: usize, weight: f64, row: &mut [f64], sides: &mut [f64]) {
    row.fill(0.0);
    sides.fill(0.0);
    (row[0], row[1]) = (weight, -weight);
    system.rotate_in(j, row, sides);
}
