//! Takahasi and Mori's double exponential integration: the trapezoidal rule in a variable t in which the integrand
//! dies off doubly exponentially. A coarse scan finds the range of t that matters, and then the step is halved.

use super::changes::Changes;
use super::integrand::{Integrand, Point};
use super::{Ending, Integral, Request};
use crate::base::Real;
use kernels::two_sum;
use std::ops::Range;

/// Nodes are numbered from t = 0 outwards in the finest step, 1/64. This is the step of the scan, 1/2.
const SCAN_STRIDE: usize = 32;
/// t = 5.
const LAST_NODE: usize = 320;
const BATCH: usize = 40;

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Lower,
    Upper,
}

impl Side {
    pub fn sign(self) -> f64 {
        if self == Self::Lower { -1.0 } else { 1.0 }
    }
}

const SIDES: [Side; 2] = [Side::Lower, Side::Upper];

pub struct Node<T> {
    /// Its weight is dx/dt times the step of the scan.
    pub point: Point<T>,
    /// The distance from x, as it was rounded for the integrand, to a finite end.
    pub gap: f64,
}

#[derive(Clone, Copy, Default)]
struct Sample {
    value: f64,
    weight: f64,
    gap: f64,
}

impl Sample {
    /// The magnitude of the integrand in t.
    fn term(self) -> f64 {
        2.0 * (self.value * self.weight).abs()
    }
}

/// A change of variable.
pub trait Substitution<T> {
    /// Whether the node is within the range of the arithmetic.
    fn reaches(&self, node: usize) -> bool;
    /// Node 0 belongs to the upper side.
    fn node(&self, side: Side, node: usize) -> Node<T>;
}

pub fn integrate<T: Real>(substitution: impl Substitution<T>, integrand: Integrand<T>, request: &Request) -> Integral {
    let mut rule = Rule::new(substitution, integrand);
    let Some((ending, error, steep)) = rule.converge(request) else { return Integral::not_finite(rule.calls) };
    Integral { value: rule.value(), error, calls: rule.calls, ending, steep, share: rule.share() }
}

/// How far the scan has gone on one side.
#[derive(Clone, Copy, Default)]
struct Tail {
    node: usize,
    last: Sample,
    /// The outermost sample whose x differs from that of the last.
    last_distinct: Sample,
    /// Whether the last two samples had the same x and the same value.
    stuck: bool,
}

impl Tail {
    /// An integrand that ignores the exact distance cannot show what lies between the end and the nearest number to it.
    /// This bounds what is then lost, with a margin, for growth like distance^-p.
    fn hidden_area(&self) -> f64 {
        let (near, far) = (self.last, self.last_distinct);
        if !self.stuck || far.value == 0.0 {
            return 0.0;
        }
        let p = ((near.value / far.value).abs().ln() / (far.gap / near.gap).ln()).min(0.99);
        if p > 0.01 { 4.0 * (near.value * near.gap).abs() * p / (1.0 - p) } else { 0.0 }
    }
}

/// The trapezoidal sum over the nodes so far. Its methods return `None` at a value that is not finite.
struct Rule<'a, T, S> {
    substitution: S,
    integrand: Integrand<'a, T>,
    batch: [Point<T>; BATCH],
    stride: usize,
    tails: [Tail; 2],
    sum: f64,
    sum_error: f64,
    /// The same rule for |f|.
    magnitude: f64,
    calls: usize,
}

impl<'a, T: Real, S: Substitution<T>> Rule<'a, T, S> {
    fn new(substitution: S, integrand: Integrand<'a, T>) -> Self {
        Self {
            substitution,
            integrand,
            batch: [Point::new(T::zero(), 0.0); BATCH],
            stride: SCAN_STRIDE,
            tails: Default::default(),
            sum: 0.0,
            sum_error: 0.0,
            magnitude: 0.0,
            calls: 0,
        }
    }

    fn value(&self) -> f64 {
        self.sum + self.sum_error
    }

    fn share(&self) -> f64 {
        self.stride as f64 / SCAN_STRIDE as f64
    }

    /// Evaluates the first points of the batch, and adds their terms.
    #[inline(always)]
    fn add_batch(&mut self, count: usize) -> Option<()> {
        let (share, done) = (self.share(), (self.integrand)(&mut self.batch[..count]));
        let (mut sum, mut sum_error, mut magnitude) = (self.sum, self.sum_error, self.magnitude);
        for point in &self.batch[..done] {
            let term = point.value() * (point.weight * share);
            let (new_sum, error) = two_sum(sum, term);
            (sum, sum_error, magnitude) = (new_sum, sum_error + error, magnitude + term.abs());
        }
        (self.sum, self.sum_error, self.magnitude, self.calls) = (sum, sum_error, magnitude, self.calls + done);
        magnitude.is_finite().then_some(())
    }

    /// Adds every `step`th node of each run, and returns how many of the last are still in the batch.
    #[inline(always)]
    fn add<const N: usize>(&mut self, runs: [(Side, Range<usize>); N], step: usize) -> Option<usize> {
        let mut count = 0;
        for (side, Range { start: mut node, end }) in runs {
            while node < end {
                if count == BATCH {
                    self.add_batch(count)?;
                    count = 0;
                }
                self.batch[count] = self.substitution.node(side, node).point;
                (count, node) = (count + 1, node + step);
            }
        }
        self.add_batch(count)?;
        Some(count)
    }

    /// What the integrand has made of the node at this place of the batch.
    #[inline(always)]
    fn sample(&self, place: usize, side: Side, node: usize) -> Sample {
        let point = &self.batch[place];
        Sample { value: point.value(), weight: point.weight, gap: self.substitution.node(side, node).gap }
    }

    fn reaches(&self, node: usize) -> bool {
        node <= LAST_NODE && self.substitution.reaches(node)
    }

    fn can_widen(&self, side: Side) -> bool {
        self.reaches(self.tails[side as usize].node + SCAN_STRIDE)
    }

    /// Takes in another 1/2 of t on one side, at the current step.
    fn widen(&mut self, side: Side) -> Option<()> {
        let node = self.tails[side as usize].node;
        let count = self.add([(side, node + self.stride..node + SCAN_STRIDE + 1)], self.stride)?;
        self.extend_tail(side, count - 1);
        Some(())
    }

    /// Moves a tail on to its next node, which is at this place of the batch.
    #[inline(always)]
    fn extend_tail(&mut self, side: Side, place: usize) -> Sample {
        let old = self.tails[side as usize];
        let node = old.node + SCAN_STRIDE;
        let last = self.sample(place, side, node);
        let same_x = last.gap == old.last.gap;
        let last_distinct = if same_x { old.last_distinct } else { old.last };
        self.tails[side as usize] = Tail { node, last, last_distinct, stuck: same_x && last.value == old.last.value };
        last
    }

    fn calls_to_halve(&self) -> usize {
        (self.tails[0].node + self.tails[1].node) / self.stride
    }

    fn halve(&mut self) -> Option<()> {
        self.stride /= 2;
        (self.sum, self.sum_error, self.magnitude) = (0.5 * self.sum, 0.5 * self.sum_error, 0.5 * self.magnitude);
        let run = |side: Side| (side, self.stride..self.tails[side as usize].node);
        self.add([run(Side::Lower), run(Side::Upper)], 2 * self.stride)?;
        Some(())
    }

    /// Goes outwards until two terms in a row are negligible. Returns how much the sum differs from that with
    /// twice the step, and by side whether the scan ended on a term that matters.
    fn scan(&mut self, request: &Request) -> Option<(f64, [bool; 2])> {
        self.add([(Side::Upper, 0..1)], 1)?;
        let centre = self.sample(0, Side::Upper, 0);
        self.tails = [Tail { last: centre, ..Tail::default() }; 2];
        let (mut largest, mut alternating, mut quiet) = (centre.term(), centre.value * centre.weight, [0; 2]);
        let threshold = |largest: f64| request.tolerance(largest).clamp(request.unit * largest, 1e-4 * largest);
        loop {
            // Only nodes that are sure to be needed go into one batch.
            let count = |side: Side| {
                let reaches = |steps: &usize| self.reaches(self.tails[side as usize].node + steps * SCAN_STRIDE);
                (1..3 - quiet[side as usize]).take_while(reaches).count()
            };
            let counts = [count(Side::Lower), count(Side::Upper)];
            if counts == [0; 2] {
                break;
            }
            let run = |side: Side| {
                let first = self.tails[side as usize].node + SCAN_STRIDE;
                (side, first..first + counts[side as usize] * SCAN_STRIDE)
            };
            self.add([run(Side::Lower), run(Side::Upper)], SCAN_STRIDE)?;
            for step in 0..2 {
                for (side, first) in [(Side::Lower, 0), (Side::Upper, counts[0])] {
                    if step < counts[side as usize] {
                        let sample = self.extend_tail(side, first + step);
                        let is_even = self.tails[side as usize].node.is_multiple_of(2 * SCAN_STRIDE);
                        largest = largest.max(sample.term()).min(f64::MAX);
                        alternating += if is_even { 1.0 } else { -1.0 } * sample.value * sample.weight;
                        quiet[side as usize] =
                            if sample.term() < threshold(largest) { quiet[side as usize] + 1 } else { 0 };
                    }
                }
            }
        }
        Some((alternating.abs(), self.tails.map(|tail| tail.last.term() > threshold(largest))))
    }

    /// Widens one side while `is_wanted` and the limits allow.
    fn widen_while(&mut self, side: Side, request: &Request, is_wanted: impl Fn(&Self) -> bool) -> Option<()> {
        while is_wanted(self) && self.can_widen(side) && self.calls + SCAN_STRIDE / self.stride <= request.max_calls {
            self.widen(side)?;
        }
        Some(())
    }

    fn converge(&mut self, request: &Request) -> Option<(Ending, f64, [bool; 2])> {
        let (first_change, mut steep) = self.scan(request)?;
        let mut changes = Changes::new(first_change);
        loop {
            let before = self.value();
            self.halve()?;
            let size = self.value().abs();
            changes.push((self.value() - before).abs());
            let tolerance = request.tolerance(size);
            let floor = changes.rounding_level(request.unit, self.magnitude);
            let mut goal = tolerance.max(floor);

            let mut error = changes.error(size, tolerance).max(floor);
            let mut relaxed = 0.0;
            for side in SIDES {
                // The scan judged by the largest term, but cancellation can leave a far smaller integral.
                self.widen_while(side, request, |rule| rule.tails[side as usize].last.term() > goal)?;
                let tail = &self.tails[side as usize];
                let (term, hidden) = (tail.last.term(), tail.hidden_area());
                steep[side as usize] |= hidden > goal || (term > goal && !self.can_widen(side));
                relaxed += if steep[side as usize] { term.max(hidden) } else { 0.0 };
                error = error.max(term).max(relaxed);
            }
            goal = goal.max(relaxed);

            let can_halve = self.stride > 1 && self.calls + self.calls_to_halve() <= request.max_calls;
            let is_searching = request.doubts_zero && self.magnitude == 0.0;
            if can_halve && (is_searching || !(error <= goal && self.calls >= request.min_calls)) {
                continue;
            }
            for side in SIDES {
                self.widen_while(side, request, |rule| rule.calls < request.min_calls)?;
            }
            let ending = if tolerance < floor && (error <= goal || changes.expected_next() <= floor) {
                Ending::Rounding
            } else if error <= goal {
                Ending::Converged
            } else if self.stride == 1 {
                Ending::FinestStep
            } else {
                Ending::CallLimit
            };
            return Some((ending, error, steep));
        }
    }
}
