//! Splines as sums of normalised B-splines. On interval i, the coefficients i to i + m of degree m are active.

pub mod adaptive;
mod basis;
pub mod evaluate;
pub mod interpolate;
pub mod least_squares;

pub use basis::Knots;

use crate::base::{List, MatMut, MatRef, OutOfMemory, Real};

/// Runs the body with `work` holding `$rows` times (m + 2) numbers. It is compiled apart for the degrees listed.
macro_rules! with_degree {
    ($knots:ident, [$($degree:literal),*], $rows:literal, |$work:ident| $body:expr) => {
        match $knots.degree {
            $($degree => {
                let ($knots, $work) = (Knots { degree: $degree, ..$knots }, &mut [0.0; $rows * ($degree + 2)][..]);
                Ok($body)
            })*
            degree => {
                use $crate::base::scratch::Scratch;
                Scratch::<f64>::with(Scratch::<f64>::vector_room($rows * (degree + 2)), |mut scratch| {
                    let $work = scratch.vector($rows * (degree + 2));
                    $body
                })
            }
        }
    };
}

use with_degree;

/// The right-hand sides of a fit: for each datum, `count` of them.
#[derive(Clone, Copy)]
pub enum Sides<'a, T> {
    One(&'a [T]),
    /// A column for each datum.
    Columns(MatRef<'a, T>),
    /// A row for each datum, of a matrix that is stored by columns without gaps.
    Rows(&'a [f64], usize),
}

impl<T: Real> Sides<'_, T> {
    fn count(&self) -> usize {
        match self {
            Self::One(_) => 1,
            Self::Columns(values) => values.rows(),
            Self::Rows(values, rows) => values.len() / rows,
        }
    }

    /// Adds `factor` times those of datum i.
    #[inline(always)]
    fn add(&self, i: usize, factor: f64, to: &mut [f64]) {
        match self {
            Self::One(values) => to[0] += factor * values[i].wide(),
            Self::Columns(values) => to.iter_mut().zip(values.col(i)).for_each(|(to, x)| *to += factor * x.wide()),
            Self::Rows(values, rows) => {
                to.iter_mut().zip(values[i..].iter().step_by(*rows)).for_each(|(to, x)| *to += factor * x);
            }
        }
    }

    #[inline(always)]
    fn set(&self, i: usize, factor: f64, to: &mut [f64]) {
        if let Self::One(values) = self {
            to[0] = factor * values[i].wide();
        } else {
            to.fill(0.0);
            self.add(i, factor, to);
        }
    }

    fn buffer(&self) -> Result<List<f64>, OutOfMemory> {
        List::filled(self.count(), 0.0)
    }
}

/// The coefficients of a fit, those of all its sides together.
pub type Fitted = Result<List<f64>, OutOfMemory>;

/// A fit on a grid is a fit along y to every row, and then one along x to every column of the result.
pub fn fit_grid<T: Real>(
    values: MatRef<T>,
    along_x: impl FnOnce(Sides<T>) -> Fitted,
    along_y: impl FnOnce(Sides<T>) -> Fitted,
) -> Fitted {
    along_x(Sides::Rows(&along_y(Sides::Columns(values))?, values.rows()))
}

/// Rounds the result of `fit_grid`, which has y running fastest.
pub fn store_grid<T: Real>(fitted: &[f64], mut c: MatMut<T>) {
    let cols = c.cols();
    for j in 0..cols {
        c.col_mut(j).iter_mut().zip(fitted[j..].iter().step_by(cols)).for_each(|(c, &x)| *c = T::of(x));
    }
}
