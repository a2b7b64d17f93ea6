//! The minimum of a function of one variable between two ends: by parabolas, after Brent, or by cubics from slopes.

use super::{Control, Ending, merit};

const GOLDEN: f64 = 0.3819660112501051;
/// Points at which a finite value is looked for.
const MAX_BLIND: u32 = 64;

#[derive(Clone, Copy)]
pub struct Point {
    pub x: f64,
    /// As the function gave it.
    pub value: f64,
    slope: f64,
}

impl Point {
    fn merit(&self) -> f64 {
        merit(self.value)
    }
}

pub struct Search<'a> {
    pub f: &'a mut dyn FnMut(f64) -> f64,
    pub control: &'a mut Control,
}

/// Part of the way from `from` to `to`, without overflow.
fn towards(from: f64, to: f64, part: f64) -> f64 {
    from + 2.0 * part * (0.5 * to - 0.5 * from)
}

/// Only one end is kept between calls, so a continued search must bring it well on towards the best point.
fn has_far_to_go(start: f64, end: f64, best: f64) -> bool {
    (end - start).abs() <= (best - end).abs()
}

impl Search<'_> {
    fn at(&mut self, x: f64) -> Point {
        let x = (self.control.precision.round)(x);
        self.control.spent += 1;
        Point { x, value: (self.f)(x), slope: f64::NAN }
    }

    /// The minimum or, when the budget is spent, the end of the bracket on the side of `ends[0]`.
    pub fn by_values(&mut self, ends: [f64; 2]) -> (Ending, Point) {
        let mut best = self.at(towards(ends[0], ends[1], GOLDEN));
        for tried in 1.. {
            if best.value.is_finite() {
                break;
            } else if tried > MAX_BLIND || self.control.is_spent() {
                return (Ending::NotFinite, best);
            }
            let part = f64::from((tried - 1).reverse_bits()) / 2f64.powi(32);
            best = self.at(if tried == MAX_BLIND { ends[1] } else { towards(ends[0], ends[1], part) });
        }
        // Each end of the bracket, and the point there if it has been evaluated.
        let (mut bracket, mut seen) = (ends, [None::<Point>; 2]);
        let (mut second, mut third, mut last, mut before_last, mut streak) = (best, best, 0.0f64, 0.0f64, 0);
        loop {
            let (tolerance, room) = (self.control.small_step(&[best.x]), bracket.map(|end| (end - best.x).abs()));
            self.control.owes_progress &= has_far_to_go(ends[0], bracket[0], best.x);
            if room[0] + room[1] <= tolerance {
                return (Ending::Converged, best);
            } else if self.control.is_spent() {
                return (Ending::OutOfBudget, seen[0].unwrap_or_else(|| self.at(bracket[0])));
            }

            let (wider, least) = (usize::from(room[1] > room[0]), 0.45 * tolerance);
            let vertex = vertex(best, second, third);
            let is_inside = (best.x + vertex - bracket[0]).signum() != (best.x + vertex - bracket[1]).signum();
            let step = if is_inside && vertex.abs() < 0.5 * before_last {
                before_last = last;
                let is_cramped = |step: f64| bracket.iter().any(|end| (best.x + step - end).abs() < least);
                let step = vertex.abs().max(least).copysign(vertex);
                if is_cramped(step) { least.copysign(bracket[wider] - best.x) } else { step }
            } else if room[1 - wider] == 0.0 && last > least {
                // The best point is an end, which one point beside it may confirm.
                least.copysign(bracket[wider] - best.x)
            } else if streak >= 2 && seen[wider].is_none() {
                bracket[wider] - best.x
            } else {
                before_last = room[wider];
                (towards(best.x, bracket[wider], GOLDEN) - best.x).abs().max(least).copysign(bracket[wider] - best.x)
            };
            last = step.abs();

            let new = self.at((best.x + step).clamp(bracket[0].min(bracket[1]), bracket[0].max(bracket[1])));
            let side = usize::from((step > 0.0) == (bracket[1] > bracket[0]));
            if new.merit() < best.merit() {
                (bracket[1 - side], seen[1 - side], streak) = (best.x, Some(best), streak + 1);
                seen[side] = if new.x == bracket[side] { Some(new) } else { seen[side] };
                (best, second, third) = (new, best, second);
            } else {
                (bracket[side], seen[side], streak) = (new.x, Some(new), 0);
                if new.merit() <= second.merit() || second.x == best.x {
                    (second, third) = (new, second);
                } else if new.merit() <= third.merit() || third.x == best.x || third.x == second.x {
                    third = new;
                }
            }
        }
    }

    /// As `by_values`.
    pub fn by_slopes(&mut self, ends: [f64; 2], slope: &mut dyn FnMut(f64) -> f64) -> (Ending, Point) {
        let mut at = |search: &mut Self, x: f64| {
            let point = search.at(x);
            search.control.spent += usize::from(point.value.is_finite());
            if point.value.is_finite() { Point { slope: slope(point.x), ..point } } else { point }
        };
        let first = at(self, ends[0]);
        if self.control.is_spent() && first.slope.is_finite() {
            return (Ending::OutOfBudget, first);
        }
        // The minimum is between the two, and the slope at the best point leads to the other.
        let second = at(self, ends[1]);
        let (mut best, mut other) = if second.merit() < first.merit() { (second, first) } else { (first, second) };
        let (mut previous, mut new, mut steps) = (other, best, [f64::INFINITY; 2]);
        loop {
            let (tolerance, span) = (self.control.small_step(&[best.x]), other.x - best.x);
            let far_end = if (span > 0.0) == (ends[1] > ends[0]) { best } else { other };
            self.control.owes_progress &= has_far_to_go(ends[0], far_end.x, best.x);
            if !best.slope.is_finite() || (new.value.is_finite() && !new.slope.is_finite()) {
                return (Ending::NotFinite, best);
            } else if span.abs() <= tolerance || best.slope * span.signum() > 0.0 {
                return (Ending::Converged, best);
            } else if self.control.is_spent() {
                return (Ending::OutOfBudget, far_end);
            }

            let (noise, least) = (8.0 * self.control.precision.unit * best.value.abs(), 0.9 * tolerance);
            let is_safe = |step: &f64| (0.0..0.9).contains(&(step / span)) && step.abs() < 0.5 * steps[1];
            let step = [previous, other].map(|point| cubic_minimum(best, point, noise)).into_iter().find(is_safe);
            let step = step.map_or(towards(best.x, other.x, 0.5) - best.x, |step| step.abs().max(least).copysign(span));
            steps = [step.abs(), if step.abs() <= least { steps[0].min(least) } else { steps[0] }];

            new = at(self, best.x + step);
            if new.merit() > best.value + noise || new.slope.is_nan() {
                (previous, other) = (new, new);
            } else {
                other = if new.slope * span.signum() > 0.0 { best } else { other };
                (previous, best) = (best, new);
            }
        }
    }
}

/// From the first point to the lowest point of the parabola through all three, or NaN.
fn vertex(best: Point, second: Point, third: Point) -> f64 {
    let [(near, slope), (far, far_slope)] =
        [second, third].map(|p| (p.x - best.x, (p.merit() - best.merit()) / (p.x - best.x)));
    let curvature = (far_slope - slope) / (far - near);
    if curvature > 0.0 && curvature.is_finite() { 0.5 * (near - slope / curvature) } else { f64::NAN }
}

/// From `a` to the minimum of the cubic with the values and slopes of both. Values within `noise` say nothing.
fn cubic_minimum(a: Point, b: Point, noise: f64) -> f64 {
    let (span, scale) = (b.x - a.x, a.slope.abs().max(b.slope.abs()));
    let (from, to) = (a.slope / scale, b.slope / scale);
    if (b.value - a.value).abs() <= 1e3 * noise && (scale * span).abs() <= 1e3 * noise {
        return span * from / (from - to);
    }
    let z = 3.0 * ((a.value - b.value) / span) / scale + from + to;
    let w = (z * z - from * to).sqrt().copysign(span);
    span * (w + z - from) / (2.0 * w + to - from)
}
