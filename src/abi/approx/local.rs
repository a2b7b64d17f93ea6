//! Interpolation that uses only the data nearby: Aitken's and Akima's.

use super::checks::*;
use crate::abi::prelude::*;
use crate::approx::{akima, neville};

fn polynomial<T: Real>(args::Aklag { x, y, n, v, m, eps, f, .. }: args::Aklag<T>, slopes: Option<&[T]>) -> Outcome {
    let (limit, threshold) = (m.get(), eps.get());
    f.set(T::zero());
    at_least!(N = n, 1);
    require!(limit != 0, "M is 0");
    finite!(V = v);
    require!(limit < 0 || !threshold.is_nan(), "EPS is NaN");
    let (x, y) = (x.slice()?, y.slice()?);
    increasing("X", x)?;
    let is_node = neville::nearest(x, v).next().is_some_and(|i| x[i] == v);
    let most = if is_node { 1 } else { x.len().min(limit.unsigned_abs() as usize) };
    let slopes = slopes.filter(|_| !is_node);
    for i in neville::nearest(x, v).take(most) {
        require!(y[i].is_finite(), "Y({}) is not finite", i + 1);
        require!(slopes.is_none_or(|slopes| slopes[i].is_finite()), "DY({}) is not finite", i + 1);
    }
    let estimate = neville::interpolate((x, y, slopes), v, most, (limit > 0).then(|| threshold.wide().abs()))?;
    f.set(T::of(estimate.value));
    m.set(estimate.points as Int);
    eps.set(T::of(estimate.change));
    if !T::of(estimate.value).is_finite() || !T::of(estimate.change).is_finite() {
        Err(condition!(20000, "the polynomial overflows at V = {v:e}"))
    } else if is_node {
        Err(condition!(10000, "V = {v:e} is one of the points"))
    } else {
        Ok(())
    }
}

pub fn aklag<T: Real>(args: args::Aklag<T>) -> Outcome {
    polynomial(args, None)
}

pub fn akher<T: Real>(args::Akher { x, y, dy, n, v, m, eps, f, vw }: args::Akher<T>) -> Outcome {
    // A negative N is refused with the rest, so that F is cleared.
    polynomial(args::Aklag { x, y, n, v, m, eps, f, vw }, dy.slice().ok())
}

pub fn akmin<T: Real>(args::Akmin { x, y, n, c, d, e }: args::Akmin<T>) -> Outcome {
    at_least!(N = n, 3);
    let (x, y, c, d, e) = (x.slice()?, y.slice()?, c.slice()?, d.slice()?, e.slice()?);
    table(x, y)?;
    akima::power_form(x, y, [c, d, e]);
    pieces_representable(x, y, [c, d, e])
}

pub fn akmid<T: Real>(args::Akmid { x, nx, y, ny, fxy, isw, vx, ix, vy, iy, f, .. }: args::Akmid<T>) -> Outcome {
    let token = isw.get();
    at_least!(ISW = token, 0);
    at_least!(NX = nx, 3);
    at_least!(NY = ny, 3);
    let (x, y) = (x.slice()?, y.slice()?);
    let values = fxy.with_rows(x.len())?;
    if token == 0 {
        increasing("X", x)?;
        increasing("Y", y)?;
    }
    let (column, row) = (Located::new(["VX", "X"], vx, x, ix)?, Located::new(["VY", "Y"], vy, y, iy)?);
    let around = |i: usize, count: usize| i.saturating_sub(2)..count.min(i + 4);
    let (near_x, near_y) = (around(column.interval, x.len()), around(row.interval, y.len()));
    increasing_within("X", x, near_x.clone())?;
    increasing_within("Y", y, near_y.clone())?;
    let value = T::of(akima::on_grid([x, y], values, [column.interval, row.interval], [vx, vy]));
    if !value.is_finite() {
        finite_block("FXY", values, near_x, near_y)?;
    }
    f.set(value);
    if token == 0 {
        isw.set(1);
    }
    let guesses = column.settle().and(row.settle());
    if value.is_finite() { guesses } else { Err(condition!(20000, "a slope or the value overflows")) }
}
