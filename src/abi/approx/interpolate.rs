//! Interpolating splines.

use super::checks::*;
use crate::abi::boundary::{Matrix, MatrixMut};
use crate::abi::prelude::*;
use crate::approx::bspline::interpolate::{Ends, not_a_knot, not_a_knot_breaks, periodic, with_ends};
use crate::approx::bspline::{Fitted, Knots, Sides, fit_grid, store_grid};
use crate::approx::cubic::{self, End};
use crate::base::{List, MatRef, narrow};

pub fn inspl<T: Real>(args::Inspl { x, y, dy, n, c, d, e }: args::Inspl<T>) -> Outcome {
    at_least!(N = n, 2);
    let (x, y, ends, c, d, e) = (x.slice()?, y.slice()?, dy.slice()?, c.slice()?, d.slice()?, e.slice()?);
    table(x, y)?;
    all_finite("DY", ends)?;
    cubic::power_form(x, y, [ends[0], ends[1]], [c, d, e]);
    pieces_representable(x, y, [c, d, e])
}

pub fn splv<T: Real>(args::Splv { x, y, n, isw, dy, v, m, dv, .. }: args::Splv<T>) -> Outcome {
    at_least!(N = n, 3);
    at_least!(M = m, 1);
    let (x, y, kinds, given, points) = (x.slice()?, y.slice()?, isw.slice()?, dy.slice()?, v.slice()?);
    let mut results = dv.with_rows(points.len())?;
    table(x, y)?;
    within("V", points, [x[0], x[x.len() - 1]], "outside X")?;
    let end = |e: usize| {
        require!((1..=4).contains(&kinds[e]), "ISW({}) = {} is not from 1 to 4", e + 1, kinds[e]);
        require!(kinds[e] == 4 || given[e].is_finite(), "DY({}) is not finite", e + 1);
        Ok([End::Curvature, End::Slope, End::Ratio, |_| End::Estimated][kinds[e] as usize - 1](given[e].wide()))
    };
    cubic::tabulate(x, y, [end(0)?, end(1)?], points, results.view_mut())?;
    representable(results.view())
}

/// The degree, if it is odd and there are `least` points in each direction.
fn odd_degree(m: Int, least: Int, counts: &[(&str, Int)]) -> Result<usize, Condition> {
    require!(m >= 3 && m % 2 == 1, "M = {m} is not odd and at least 3");
    for (name, count) in counts {
        require!(*count >= least, "{name} = {count} is less than {least}");
    }
    Ok(m as usize)
}

fn store<T: Real>(fitted: Fitted, c: &mut [T]) -> Outcome {
    narrow(c, &fitted?);
    all_representable(&[c])
}

fn given_ends<T: Real>(args::Bic1 { x, y, dy, n, m, c, .. }: args::Bic1<T>, ends: Ends) -> Outcome {
    let degree = odd_degree(m, if ends == Ends::Low { 2 } else { m / 2 + 1 }, &[("N", n)])?;
    let (x, y, derivatives, c) = (x.slice()?, y.slice()?, dy.with_rows(2)?, c.slice()?);
    table(x, y)?;
    finite_matrix("DY", derivatives)?;
    let mut data = List::filled(c.len(), T::zero())?;
    let of_end = |end: usize| (0..degree / 2).map(move |l| derivatives[(end, l)]);
    let given = of_end(0).rev().chain(y.iter().copied()).chain(of_end(1));
    data.iter_mut().zip(given).for_each(|(to, from)| *to = from);
    store(with_ends(Knots::clamped(x, degree), ends, Sides::One(&data)), c)
}

pub fn bic1<T: Real>(args: args::Bic1<T>) -> Outcome {
    given_ends(args, Ends::Low)
}

pub fn bic2<T: Real>(args::Bic2 { x, y, dy, n, m, c, vw }: args::Bic2<T>) -> Outcome {
    given_ends(args::Bic1 { x, y, dy, n, m, c, vw }, Ends::High)
}

pub fn bic3<T: Real>(args::Bic3 { x, y, n, m, c, xt, .. }: args::Bic3<T>) -> Outcome {
    let degree = odd_degree(m, m.saturating_add(2), &[("N", n)])?;
    let (x, y, c, xt) = (x.slice()?, y.slice()?, c.slice()?, xt.slice()?);
    table(x, y)?;
    let breaks = not_a_knot_breaks(x, degree)?;
    let fitted = not_a_knot(x, Knots::clamped(&breaks, degree), Sides::One(y))?;
    xt.copy_from_slice(&breaks);
    store(Ok(fitted), c)
}

pub fn bic4<T: Real>(args::Bic4 { x, y, n, m, c, .. }: args::Bic4<T>) -> Outcome {
    let degree = odd_degree(m, m.saturating_add(2), &[("N", n)])?;
    let (x, y) = (x.slice()?, y.slice()?);
    increasing("X", x)?;
    let fault = y.iter().skip(1).position(|y| !y.is_finite());
    require!(fault.is_none(), "Y({}) is not finite", fault.unwrap_or(0) + 2);
    store(periodic(Knots { breaks: x, degree, periodic: true }, y), c.slice()?)
}

/// Checks a grid whose values have `rows` rows, fits it, and stores the coefficients.
fn on_grid<T: Real>(
    [x, y]: [&[T]; 2],
    (fxy, c, rows): (Matrix<T>, MatrixMut<T>, usize),
    fit: impl FnOnce(MatRef<T>) -> Fitted,
) -> Outcome {
    let (values, mut c) = (fxy.with_rows(rows)?, c.with_rows(rows)?);
    increasing("X", x)?;
    increasing("Y", y)?;
    finite_matrix("FXY", values)?;
    store_grid(&fit(values)?, c.view_mut());
    representable(c.view())
}

pub fn bicd1<T: Real>(args::Bicd1 { x, nx, y, ny, fxy, m, c, .. }: args::Bicd1<T>) -> Outcome {
    let degree = odd_degree(m, 2, &[("NX", nx), ("NY", ny)])?;
    let (x, y) = (Knots::clamped(x.slice()?, degree), Knots::clamped(y.slice()?, degree));
    on_grid([x.breaks, y.breaks], (fxy, c, x.coefficients()), |values| {
        fit_grid(values, |data| with_ends(x, Ends::Low, data), |data| with_ends(y, Ends::Low, data))
    })
}

pub fn bicd3<T: Real>(args::Bicd3 { x, nx, y, ny, fxy, m, c, xt, .. }: args::Bicd3<T>) -> Outcome {
    let degree = odd_degree(m, m.saturating_add(2), &[("NX", nx), ("NY", ny)])?;
    let (x, y, xt) = (x.slice()?, y.slice()?, xt.slice()?);
    on_grid([x, y], (fxy, c, x.len()), |values| {
        let breaks = [not_a_knot_breaks(x, degree)?, not_a_knot_breaks(y, degree)?];
        let [along_x, along_y] = breaks.each_ref().map(|breaks| Knots::clamped(breaks, degree));
        let fitted = fit_grid(values, |data| not_a_knot(x, along_x, data), |data| not_a_knot(y, along_y, data))?;
        xt.iter_mut().zip(breaks[0].iter().chain(breaks[1].iter())).for_each(|(to, from)| *to = *from);
        Ok(fitted)
    })
}
