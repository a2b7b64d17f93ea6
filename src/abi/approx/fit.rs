//! Least-squares splines.

use super::checks::*;
use crate::abi::prelude::*;
use crate::approx::bspline::adaptive::{self, Direction, Ending};
use crate::approx::bspline::least_squares::{Design, Weights};
use crate::approx::bspline::{Knots, Sides};
use crate::base::List;
use crate::base::narrow;

/// A sorted copy with `room` entries, so that a refused call leaves the knots as they came.
fn sorted_knots<T: Real>(name: &str, given: &[T], room: usize) -> Result<List<T>, Condition> {
    all_finite(name, given)?;
    let mut knots = List::filled(room, T::zero())?;
    let sorted = &mut knots[..given.len()];
    sorted.copy_from_slice(given);
    sorted.sort_unstable_by(|a, b| a.wide().total_cmp(&b.wide()));
    if let Some(pair) = sorted.windows(2).find(|pair| pair[0] == pair[1]) {
        let place = |k| (0..given.len()).filter(|&i| given[i] == pair[0]).nth(k).unwrap_or(0) + 1;
        return Err(condition!(30000, "{name}({}) and {name}({}) are both {:e}", place(0), place(1), pair[0]));
    }
    Ok(knots)
}

/// Points are sorted by 4-byte indices, whatever INTEGER is.
fn indexable(name: &str, count: usize) -> Outcome {
    require!(i32::try_from(count).is_ok(), "{name} has more than 2^31 - 1 points");
    Ok(())
}

pub fn bsc1<T: Real>(args::Bsc1 { x, y, w, n, m, xt, nt, c, r, rnor, .. }: args::Bsc1<T>) -> Outcome {
    at_least!(M = m, 1);
    at_least!(NT = nt, 3);
    at_least!(N = n, 1);
    indexable("X", n as usize)?;
    let (x, y, w, xt, c, residuals) = (x.slice()?, y.slice()?, w.slice()?, xt.slice()?, c.slice()?, r.slice()?);
    all_finite("X", x)?;
    all_finite("Y", y)?;
    weights(w)?;
    let breaks = sorted_knots("XT", xt, xt.len())?;
    let design = Design::new(Knots::clamped(&breaks, m as usize), x, Weights::Direct(w))?;
    require!(
        design.len() >= c.len(),
        "{} points lie within the knots, fewer than NT + M - 1 = {}",
        design.len(),
        c.len()
    );
    narrow(c, &design.fit(Sides::One(y))?);
    store_changes(&breaks, xt);
    residuals.fill(T::zero());
    let sum = T::of(design.residuals(y, c, |i, _, residual| residuals[i] = T::of(residual))?);
    rnor.set(sum);
    all_representable(&[c, residuals, &[sum]])
}

/// Knots that are in order already are not stored, since they may be constants.
fn store_changes<T: Real>(knots: &[T], xt: &mut [T]) {
    if *knots != xt[..knots.len()] {
        xt[..knots.len()].copy_from_slice(knots);
    }
}

/// `names` are those of the points, their deviations and the knots, of which `count` are given.
fn direction<'a, T: Real>(
    names: [&str; 3],
    points: &'a [T],
    s: &'a [T],
    xt: &[T],
    count: Int,
) -> Result<Direction<'a, T>, Condition> {
    require!(
        count >= 2 && count as usize <= xt.len(),
        "{} starts with {count} knots, not from 2 to its limit {}",
        names[2],
        xt.len()
    );
    require!(!points.is_empty(), "{} has no points", names[0]);
    indexable(names[0], points.len())?;
    let count = count as usize;
    let knots = sorted_knots(names[2], &xt[..count], xt.len())?;
    within(names[0], points, [knots[0], knots[count - 1]], "outside the knots")?;
    deviations(names[1], s)?;
    Ok(Direction { points, deviations: s, knots, count })
}

fn outcome(ending: Ending) -> Outcome {
    match ending {
        Ending::Converged => Ok(()),
        Ending::Full(0) => Err(condition!(10000, "RNOT is not met, and XT can take no more knots")),
        Ending::Full(_) => Err(condition!(11000, "RNOT is not met, and YT can take no more knots")),
        Ending::Overflow => Err(condition!(20000, "a coefficient or the sum of squares overflows")),
    }
}

pub fn bsc2<T: Real>(args::Bsc2 { x, y, s, m, xt, nt, rnot, c, rnor, .. }: args::Bsc2<T>) -> Outcome {
    at_least!(M = m, 1);
    require!(!rnot.is_nan(), "RNOT is NaN");
    let (y, xt) = (y.slice()?, xt.slice()?);
    let mut along = [direction(["X", "S", "XT"], x.slice()?, s.slice()?, xt, nt.get())?];
    all_finite("Y", y)?;
    let ending = adaptive::on_line(&mut along, y, m as usize, rnot.wide(), c.slice()?, rnor.with_rows(3)?)?;
    store_changes(along[0].breaks(), xt);
    nt.set(along[0].count as Int);
    outcome(ending)
}

pub fn bscd2<T: Real>(args: args::Bscd2<T>) -> Outcome {
    let args::Bscd2 { x, y, fxy, sx, sy, m, xt, nxt, yt, nyt, rnot, c, rnor, .. } = args;
    at_least!(M = m, 1);
    require!(!rnot.is_nan(), "RNOT is NaN");
    let (xt, yt, degree) = (xt.slice()?, yt.slice()?, m as usize);
    let mut along = [
        direction(["X", "SX", "XT"], x.slice()?, sx.slice()?, xt, nxt.get())?,
        direction(["Y", "SY", "YT"], y.slice()?, sy.slice()?, yt, nyt.get())?,
    ];
    let (values, c) = (fxy.with_rows(along[0].points.len())?, c.with_rows(xt.len() + degree - 1)?);
    finite_matrix("FXY", values)?;
    let ending = adaptive::on_grid(&mut along, values, degree, rnot.wide(), c, rnor.with_rows(3)?)?;
    for (direction, (knots, count)) in along.iter().zip([(xt, nxt), (yt, nyt)]) {
        store_changes(direction.breaks(), knots);
        count.set(direction.count as Int);
    }
    outcome(ending)
}
