//! Values, derivatives and integrals of B-spline series.

use super::checks::{Located, increasing_within};
use crate::abi::boundary::{Matrix, Scalar};
use crate::abi::prelude::*;
use crate::approx::bspline::Knots;
use crate::approx::bspline::evaluate::{Operation, Query, on_grid, on_line};
use crate::approx::interval;

/// The names of the indexed array and of the break points; the knots; and the data points, if the index counts those.
type Axis<'a, T> = ([&'static str; 2], Knots<'a, T>, Option<&'a [T]>);
/// ISW, V and I.
type Asked<'a, T> = (Int, T, Scalar<'a, Int>);

#[inline(always)]
fn query<'a, T: Real>(
    ([indexed, _], knots, points): Axis<'a, T>,
    [switch, point]: [&str; 2],
    (isw, v, index): Asked<'a, T>,
) -> Result<(Query<'a, T>, Located<'a>), Condition> {
    let (m, count) = (knots.degree, knots.breaks.len());
    require!(isw >= -1 && isw <= m as Int, "{} = {} is not from -1 to M = {}", { switch }, { isw }, { m });
    let located = Located::new([point, indexed], v, points.unwrap_or(knots.breaks), index)?;
    let mut place = located.interval;
    if points.is_some() {
        require!(knots.breaks[0] <= v && v <= knots.breaks[count - 1], "{} = {:e} is outside XT", { point }, { v });
        place = interval(knots.breaks, v, place.saturating_sub(m / 2).min(count - 2));
    }
    let operation = usize::try_from(isw).map_or(Operation::Integral, Operation::Derivative);
    Ok((Query { knots, operation, interval: place, point: v }, located))
}

/// Only the knots that are read are checked, so that the cost does not grow with their number.
#[inline(never)]
fn check_knots<T: Real>(name: &str, &Query { knots, operation, interval, .. }: &Query<T>) -> Outcome {
    let (m, count) = (knots.degree, knots.breaks.len());
    let (first, end) = match operation {
        Operation::Integral => (0, interval + m + 2),
        Operation::Derivative(_) => ((interval + 1).saturating_sub(m), interval + m + 1),
    };
    increasing_within(name, knots.breaks, first..end.min(count))?;
    if knots.periodic && (first == 0 || end > count) {
        increasing_within(name, knots.breaks, 0..m + 1)?;
        increasing_within(name, knots.breaks, count - m - 1..count)?;
    }
    Ok(())
}

/// A derivative notices faulty knots by itself, and they are looked for only then.
#[inline(always)]
fn vouch<T: Real>(name: &str, query: Query<T>, result: f64) -> Outcome {
    if result.is_finite() && matches!(query.operation, Operation::Derivative(_)) {
        Ok(())
    } else {
        check_knots(name, &{ query })
    }
}

#[inline(always)]
fn line<T: Real>(axis: Axis<T>, asked: Asked<T>, c: &[T], f: Scalar<T>) -> Outcome {
    let (query, located) = query(axis, ["ISW", "V"], asked)?;
    let result = on_line(query, c)?;
    vouch(axis.0[1], query, result)?;
    f.set(T::of(result));
    located.settle()
}

fn grid<T: Real>([x, y]: [Axis<T>; 2], [for_x, for_y]: [Asked<T>; 2], c: Matrix<T>, f: Scalar<T>) -> Outcome {
    let c = c.with_rows(x.1.coefficients())?;
    let (along_x, column) = query(x, ["ISWX", "VX"], for_x)?;
    let (along_y, row) = query(y, ["ISWY", "VY"], for_y)?;
    let result = on_grid([along_x, along_y], c)?;
    vouch(x.0[1], along_x, result)?;
    vouch(y.0[1], along_y, result)?;
    f.set(T::of(result));
    column.settle().and(row.settle())
}

/// The degree, given at least `spare` + 2 points in each direction.
#[inline(always)]
fn degree(m: Int, spare: Int, counts: &[(&str, Int)]) -> Result<usize, Condition> {
    at_least!(M = m, 1);
    for &(name, count) in counts {
        require!(
            count >= 2 && count - 2 >= spare,
            "{} = {} is less than {}",
            { name },
            { count },
            i64::from(spare) + 2
        );
    }
    Ok(m as usize)
}

fn on_breaks<T: Real>(args::Bif1 { x, n, m, c, isw, v, i, f, .. }: args::Bif1<T>, periodic: bool) -> Outcome {
    let degree = degree(m, if periodic { m } else { 0 }, &[("N", n)])?;
    let knots = Knots { breaks: x.slice()?, degree, periodic };
    line((["X", "X"], knots, None), (isw, v, i), c.slice()?, f)
}

pub fn bif1<T: Real>(args: args::Bif1<T>) -> Outcome {
    on_breaks(args, false)
}

pub fn bif2<T: Real>(args::Bif2 { x, n, m, c, isw, v, i, f, vw }: args::Bif2<T>) -> Outcome {
    on_breaks(args::Bif1 { x, n, m, c, isw, v, i, f, vw }, false)
}

pub fn bif4<T: Real>(args::Bif4 { x, n, m, c, isw, v, i, f, vw }: args::Bif4<T>) -> Outcome {
    on_breaks(args::Bif1 { x, n, m, c, isw, v, i, f, vw }, true)
}

#[inline(always)]
pub fn bif3<T: Real>(args::Bif3 { x, n, m, c, xt, isw, v, i, f, .. }: args::Bif3<T>) -> Outcome {
    let degree = degree(m, m, &[("N", n)])?;
    let (knots, points) = (Knots::clamped(xt.slice()?, degree), Some(x.slice()?));
    line((["X", "XT"], knots, points), (isw, v, i), c.slice()?, f)
}

#[inline(always)]
pub fn bsf1<T: Real>(args::Bsf1 { m, xt, nt, c, isw, v, i, f, .. }: args::Bsf1<T>) -> Outcome {
    let degree = degree(m, 0, &[("NT", nt)])?;
    let knots = Knots::clamped(xt.slice()?, degree);
    line((["XT", "XT"], knots, None), (isw, v, i), c.slice()?, f)
}

pub fn bifd1<T: Real>(args: args::Bifd1<T>) -> Outcome {
    let degree = degree(args.m, 0, &[("NX", args.nx), ("NY", args.ny)])?;
    let asked = [(args.iswx, args.vx, args.ix), (args.iswy, args.vy, args.iy)];
    let [x, y] = [args.x.slice()?, args.y.slice()?].map(|breaks| Knots::clamped(breaks, degree));
    grid([(["X", "X"], x, None), (["Y", "Y"], y, None)], asked, args.c, args.f)
}

pub fn bifd3<T: Real>(args: args::Bifd3<T>) -> Outcome {
    let degree = degree(args.m, args.m, &[("NX", args.nx), ("NY", args.ny)])?;
    let (x, y) = (args.x.slice()?, args.y.slice()?);
    let (xt, yt) = args.xt.slice()?.split_at(x.len() - degree + 1);
    let along_x = (["X", "XT"], Knots::clamped(xt, degree), Some(x));
    let along_y = (["Y", "the second part of XT"], Knots::clamped(yt, degree), Some(y));
    grid([along_x, along_y], [(args.iswx, args.vx, args.ix), (args.iswy, args.vy, args.iy)], args.c, args.f)
}

pub fn bsfd1<T: Real>(
    args::Bsfd1 { m, xt, nxt, yt, nyt, c, iswx, vx, ix, iswy, vy, iy, f, .. }: args::Bsfd1<T>,
) -> Outcome {
    let degree = degree(m, 0, &[("NXT", nxt), ("NYT", nyt)])?;
    let (x, y) = (Knots::clamped(xt.slice()?, degree), Knots::clamped(yt.slice()?, degree));
    grid([(["XT", "XT"], x, None), (["YT", "YT"], y, None)], [(iswx, vx, ix), (iswy, vy, iy)], c, f)
}
