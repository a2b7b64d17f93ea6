//! What the routines of this chapter ask of their data. Each refusal names the place.

use crate::abi::boundary::Scalar;
use crate::abi::prelude::*;
use crate::approx::interval;
use crate::base::MatRef;
use std::ops::Range;

#[inline]
fn each<T: Real>(name: &str, x: &[T], holds: impl Fn(T) -> bool, fault: &str) -> Outcome {
    // Without an early exit the loop runs in vector registers.
    if x.iter().fold(true, |all, &x| all & holds(x)) {
        return Ok(());
    }
    let i = x.iter().position(|&x| !holds(x)).unwrap_or(0);
    Err(condition!(30000, "{name}({}) = {:e} is {fault}", i + 1, x[i]))
}

pub fn all_finite<T: Real>(name: &str, x: &[T]) -> Outcome {
    each(name, x, T::is_finite, "not finite")
}

pub fn weights<T: Real>(w: &[T]) -> Outcome {
    each("W", w, |w| (w >= T::zero()) & w.is_finite(), "negative or not finite")
}

pub fn deviations<T: Real>(name: &str, s: &[T]) -> Outcome {
    each(name, s, |s| (s > T::zero()) & s.is_finite(), "not positive and finite")
}

pub fn within<T: Real>(name: &str, x: &[T], [low, high]: [T; 2], bounds: &str) -> Outcome {
    each(name, x, |x| (low <= x) & (x <= high), bounds)
}

pub fn finite_block<T: Real>(name: &str, a: MatRef<T>, rows: Range<usize>, cols: Range<usize>) -> Outcome {
    if T::max_abs(a.block(rows.clone(), cols.clone())).is_nan() {
        for (i, j) in cols.flat_map(|j| rows.clone().map(move |i| (i, j))) {
            require!(a[(i, j)].is_finite(), "{name}({},{}) = {:e} is not finite", i + 1, j + 1, a[(i, j)]);
        }
    }
    Ok(())
}

pub fn finite_matrix<T: Real>(name: &str, a: MatRef<T>) -> Outcome {
    finite_block(name, a, 0..a.rows(), 0..a.cols())
}

/// The entries in a range, which is not empty, are finite and increasing.
#[inline(always)]
pub fn increasing_within<T: Real>(name: &str, x: &[T], range: Range<usize>) -> Outcome {
    let part = &x[range.clone()];
    let ends_are_finite = part[0].is_finite() & part[part.len() - 1].is_finite();
    if part.iter().zip(&part[1..]).fold(ends_are_finite, |all, (a, b)| all & (a < b)) {
        Ok(())
    } else {
        disorder(name, x, range)
    }
}

#[cold]
fn disorder<T: Real>(name: &str, x: &[T], range: Range<usize>) -> Outcome {
    for i in range.clone() {
        require!(x[i].is_finite(), "{name}({}) = {:e} is not finite", i + 1, x[i]);
        require!(
            i == range.start || x[i - 1] < x[i],
            "{name}({}) = {:e} is not above {name}({i}) = {:e}",
            i + 1,
            x[i],
            x[i - 1]
        );
    }
    Ok(())
}

pub fn increasing<T: Real>(name: &str, x: &[T]) -> Outcome {
    increasing_within(name, x, 0..x.len())
}

/// Increasing abscissae X, and finite values Y.
pub fn table<T: Real>(x: &[T], y: &[T]) -> Outcome {
    increasing("X", x)?;
    all_finite("Y", y)
}

/// 20000 unless every result is finite.
pub fn representable<T: Real>(results: MatRef<T>) -> Outcome {
    if T::max_abs(results).is_nan() {
        Err(condition!(20000, "a result overflows, or is not determined"))
    } else {
        Ok(())
    }
}

pub fn all_representable<T: Real>(results: &[&[T]]) -> Outcome {
    results.iter().try_for_each(|x| representable(MatRef::column(x)))
}

/// Whether the coefficient of this power may have lost to underflow what would show in values of this size, at a
/// distance `reach` from the origin of the powers.
pub fn has_underflowed<T: Real>(coefficient: T, power: usize, reach: f64, size: T) -> bool {
    let loss = || (0..power).fold(T::min_positive_value().wide(), |loss, _| loss * reach);
    coefficient.abs() < T::min_positive_value() && size > T::zero() && reach > 1.0 && loss() > 16.0 * size.wide()
}

/// 20000 unless the powers 1 to 3 of x - x_i are finite, and none has underflowed so far that the pieces do not join.
pub fn pieces_representable<T: Real>(x: &[T], y: &[T], powers: [&[T]; 3]) -> Outcome {
    all_representable(&powers)?;
    let (last, width) = (x.len() - 1, |from: usize, to: usize| x[to].wide() - x[from].wide());
    // Ordinary scales are cleared without a pass over the data.
    let least_size = y[0].abs().larger(y[last / 2].abs()).larger(T::least_positive());
    if !has_underflowed(T::zero(), 3, width(0, last), least_size) {
        return Ok(());
    }
    let size = T::largest(y);
    for i in (0..last).filter(|&i| (0..3).any(|k| has_underflowed(powers[k][i], k + 1, width(i, i + 1), size))) {
        let (h, [c, d, e]) = (width(i, i + 1), powers.map(|power| power[i].wide()));
        let step = y[i].wide() + h * (c + h * (d + h * e)) - y[i + 1].wide();
        let corner = powers[0].get(i + 1).map_or(0.0, |next| c + h * (2.0 * d + 3.0 * h * e) - next.wide());
        if step.abs().max(h * corner.abs()) > 64.0 * T::epsilon().wide() * size.wide().max(h * c.abs()) {
            return Err(condition!(20000, "a coefficient of interval {} underflows; scale X down or Y up", i + 1));
        }
    }
    Ok(())
}

/// The interval that holds a point, beside the caller's guess.
pub struct Located<'a> {
    pub interval: usize,
    guess: Int,
    index: Scalar<'a, Int>,
}

impl<'a> Located<'a> {
    /// `names` are those of the point and of the array, which has two entries at least.
    #[inline(always)]
    pub fn new<T: Real>(names: [&str; 2], v: T, x: &[T], index: Scalar<'a, Int>) -> Result<Self, Condition> {
        let (low, high, guess) = (x[0], x[x.len() - 1], index.get());
        require!(
            low <= v && v <= high,
            "{} = {:e} is outside {}, which runs from {:e} to {:e}",
            names[0],
            { v },
            names[1],
            { low },
            { high }
        );
        Ok(Self { interval: interval(x, v, (guess as usize).wrapping_sub(1)), guess, index })
    }

    /// Corrects a wrong guess. A right one is not stored, since it may be a constant.
    #[inline(always)]
    pub fn settle(self) -> Outcome {
        let (found, guess) = (self.interval as Int + 1, self.guess);
        if found == guess {
            return Ok(());
        }
        self.index.set(found);
        Err(condition!(10000, "the point lies in interval {found}, not {guess}"))
    }
}
