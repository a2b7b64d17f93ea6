//! Brent's search for a change of sign, from "Algorithms for minimization without derivatives". Once four points are
//! known the interpolation is cubic, as Alefeld, Potra and Shi suggest.

use crate::base::Real;

pub enum Failure<T> {
    SameSign,
    NotANumber(T),
}

#[derive(Clone, Copy)]
struct Point {
    x: f64,
    f: f64,
}

/// The step from the first point to the zero of the inverse polynomial through all, by Neville's scheme.
fn interpolate(points: &[Point]) -> f64 {
    let mut steps = [0.0; 4];
    steps.iter_mut().zip(points).for_each(|(step, point)| *step = point.x - points[0].x);
    for span in 1..points.len() {
        for i in 0..points.len() - span {
            steps[i] += (steps[i + 1] - steps[i]) / (1.0 - points[i + span].f / points[i].f);
        }
    }
    steps[0]
}

/// A point within 4u |x| + `tolerance` of a change of sign between the ends.
pub fn solve<T: Real>(ends: [T; 2], f: &mut dyn FnMut(T) -> T, tolerance: f64) -> Result<T, Failure<T>> {
    let mut at = |x: T| {
        Some(Point { x: x.wide(), f: f(x).wide() }).filter(|point| !point.f.is_nan()).ok_or(Failure::NotANumber(x))
    };
    let mut other = at(ends[0])?;
    let mut best = if other.f == 0.0 { other } else { at(ends[1])? };
    if best.f != 0.0 && (best.f < 0.0) == (other.f < 0.0) {
        return Err(Failure::SameSign);
    }
    // The points that have dropped out of the bracket, latest first. Steps are halved, so that they cannot overflow.
    let (mut dropped, mut last, mut before_last) = ([None::<Point>; 2], f64::INFINITY, f64::INFINITY);
    loop {
        if other.f.abs() < best.f.abs() {
            (best, other) = (other, best);
        }
        let least = (2.0 * T::epsilon().wide() * best.x.abs() + 0.5 * tolerance).max(T::min_positive_value().wide());
        let half = 0.5 * other.x - 0.5 * best.x;
        if best.f == 0.0 || half.abs() <= least {
            return Ok(T::of(best.x));
        }

        let points = [best, other, dropped[0].unwrap_or(best), dropped[1].unwrap_or(best)];
        let known = 2 + dropped.iter().flatten().count();
        let is_safe = |step: &f64| (0.0..1.5).contains(&(step / half)) && step.abs() < 0.5 * before_last;
        let has_gained = dropped[0].is_none_or(|dropped| dropped.f.abs() > best.f.abs());
        let is_promising = has_gained && before_last > least && points.iter().all(|point| point.f.is_finite());
        let step =
            (if known == 2 { 2 } else { 3 }..=known).rev().map(|count| interpolate(&points[..count])).find(is_safe);
        let step = step.filter(|_| is_promising);
        (before_last, last) = step.map_or((half.abs(), half.abs()), |step| (last, step.abs()));

        let new = at(T::of(best.x + step.unwrap_or(half).abs().max(least).copysign(half)))?;
        let leaving = if (new.f < 0.0) == (best.f < 0.0) { best } else { std::mem::replace(&mut other, best) };
        (best, dropped) = (new, [Some(leaving), dropped[0]]);
    }
}
