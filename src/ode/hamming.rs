//! Hamming's predictor-corrector method, with steps that are halved and doubled. Element 0 of every vector is x.

use super::MAX_STEPS;
use super::gill::{self, Slope};
use crate::base::Real;

/// Doubling takes every other one of this many points.
const POINTS: usize = 7;
const MOST_HALVINGS: i32 = 10;

pub struct Problem<T> {
    pub first_step: T,
    pub end: T,
    /// Of the local error, relative to each component.
    pub tolerance: T,
    /// The spacing of the numbers near 0.
    pub grain: T,
}

pub enum Stop {
    Arrived,
    Interrupted,
    LeastStep,
    StepLimit,
}

/// Gets y, its slope, the step and how often the first step has been doubled. It says whether to go on.
pub type Observer<'a, T> = &'a mut dyn FnMut(&mut [T], &mut [T], T, i32) -> bool;

struct Point<'a, T> {
    y: &'a mut [T],
    slope: &'a mut [T],
}

struct Run<'a, 'b, T> {
    f: Slope<'b, T>,
    problem: &'a Problem<T>,
    /// Newest first. The last is where a step is tried.
    points: [Point<'a, T>; POINTS],
    /// How many of them are a step apart.
    known: usize,
    /// The corrector less the predictor. Before there is one, the size by which to judge a component that starts flat at 0.
    gap: &'a mut [T],
    trial: Point<'a, T>,
    spare: &'a mut [T],
}

/// Returns why it stopped, and the last x accepted. `work` holds 18 vectors.
pub fn solve<T: Real>(
    f: Slope<T>,
    observer: Observer<T>,
    initial: &[T],
    problem: &Problem<T>,
    work: &mut [T],
) -> (Stop, T) {
    work.fill(T::zero());
    let mut vectors = work.chunks_exact_mut(initial.len());
    let mut vector = || vectors.next().unwrap_or_default();
    let points = std::array::from_fn(|_| Point { y: vector(), slope: vector() });
    let trial = Point { y: vector(), slope: vector() };
    let mut run = Run { f, problem, points, known: 1, gap: vector(), trial, spare: vector() };
    run.points[0].y.copy_from_slice(initial);
    let stop = run.advance(observer);
    (stop, run.points[0].y[0])
}

/// Sets the slope unless y is not finite, and says whether both are.
fn evaluate<T: Real>(f: Slope<T>, y: &mut [T], slope: &mut [T]) -> bool {
    T::all_finite(y) && {
        f(y, slope);
        T::all_finite(slope)
    }
}

impl<T: Real> Problem<T> {
    /// The error over what is allowed, or infinity.
    fn ratio(&self, error: T, size: T) -> T {
        let ratio = error.abs() / (self.tolerance * size).larger(T::of(64.0) * self.grain);
        if ratio.is_nan() { T::infinity() } else { ratio }
    }
}

impl<T: Real> Run<'_, '_, T> {
    fn advance(&mut self, observer: Observer<T>) -> Stop {
        let (start, end, first_step) = (self.points[0].y[0].wide(), self.problem.end, self.problem.first_step);
        if !evaluate(self.f, self.points[0].y, self.points[0].slope) {
            return Stop::LeastStep;
        }
        // Counted in first steps, the position is exact.
        let (mut position, mut doublings, mut steps, mut has_failed) = (0.0, 0, 0, false);
        while steps < MAX_STEPS {
            let h = first_step.times_power_of_two(doublings);
            let rest = end.wide() - (start + position * first_step.wide());
            let slack = (4.0 * T::epsilon().wide() * start.abs().max(end.wide().abs())).min(0.25 * h.wide().abs());
            let is_last = rest.abs() <= h.wide().abs() + slack;
            let next = position + 1f64.times_power_of_two(doublings);
            let (step, x) = if is_last { (T::of(rest), end) } else { (h, T::of(start + next * first_step.wide())) };

            let is_multistep = self.known >= 4 && !is_last;
            let ratio =
                if is_multistep { self.predict_and_correct(h, x) } else { self.extrapolate(step, x, steps == 0) };
            let Point { y, slope } = &mut self.points[POINTS - 1];
            if ratio > T::one() || !evaluate(self.f, y, slope) {
                if doublings == -MOST_HALVINGS {
                    return Stop::LeastStep;
                }
                doublings -= 1;
                // After a second failure the history is too rough to be interpolated.
                if has_failed && self.known >= 4 {
                    self.forget();
                }
                self.halve(h);
                has_failed = true;
                continue;
            }
            has_failed = false;
            self.points.rotate_right(1);
            (self.known, position, steps) = (POINTS.min(self.known + 1), next, steps + 1);
            self.trial.y.copy_from_slice(self.points[0].y);
            self.trial.slope.copy_from_slice(self.points[0].slope);
            if !observer(self.trial.y, self.trial.slope, step, doublings) {
                return Stop::Interrupted;
            } else if is_last {
                return Stop::Arrived;
            }

            if self.known == POINTS && ratio <= T::of(1.0 / 32.0) && (h + h).is_finite() {
                (1..4).for_each(|i| self.points.swap(i, 2 * i));
                (self.known, doublings) = (4, doublings + 1);
                self.estimate_gap(h + h);
            } else if self.known == 4 {
                self.estimate_gap(h);
            }
        }
        Stop::StepLimit
    }

    /// Milne's predictor, modified by the last gap, and Hamming's corrector less its estimated error.
    fn predict_and_correct(&mut self, h: T, x: T) -> T {
        let [p0, p1, p2, p3, .., new] = &mut self.points;
        let (n, two, predicted) = (p0.y.len(), T::of(2.0), &mut *self.spare);
        for i in 1..n {
            predicted[i] = p3.y[i] + T::of(4.0 / 3.0) * h * (two * (p0.slope[i] + p2.slope[i]) - p1.slope[i]);
            self.trial.y[i] = predicted[i] + T::of(112.0 / 121.0) * self.gap[i];
        }
        (self.trial.y[0], new.y[0]) = (x, x);
        if !evaluate(self.f, self.trial.y, self.trial.slope) {
            return T::infinity();
        }
        (1..n).fold(T::zero(), |worst, i| {
            let slopes = self.trial.slope[i] + two * p0.slope[i] - p1.slope[i];
            let change = T::of(0.125) * (p0.y[i] - p2.y[i]) + T::of(0.375) * h * slopes;
            self.gap[i] = (p0.y[i] - predicted[i]) + change;
            let error = T::of(9.0 / 121.0) * self.gap[i];
            new.y[i] = p0.y[i] + (change - error);
            worst.larger(self.problem.ratio(error, p0.y[i].abs().larger((p0.y[i] + change).abs())))
        })
    }

    /// One step of Gill's formula and two of half the length, whose difference is the error of the latter times 15.
    fn extrapolate(&mut self, h: T, x: T, is_first: bool) -> T {
        let [old, .., new] = &mut self.points;
        let (half, middle) = (T::of(0.5) * h, T::of(0.5) * old.y[0] + T::of(0.5) * x);
        let f: Slope<T> = &mut |y, slope| {
            if !evaluate(self.f, y, slope) {
                slope.fill(T::nan());
            }
        };
        for (point, h, end) in [(&mut self.trial, h, x), (&mut *new, half, middle)] {
            point.y.copy_from_slice(old.y);
            point.slope.copy_from_slice(old.slope);
            self.spare.fill(T::zero());
            gill::step(f, point.y, point.slope, self.spare, h, end);
        }
        f(new.y, new.slope);
        gill::step(f, new.y, new.slope, self.spare, half, x);

        let largest = T::largest(&new.y[1..]);
        (1..old.y.len()).fold(T::zero(), |worst, i| {
            let error = (new.y[i] - self.trial.y[i]) / T::of(15.0);
            new.y[i] += error;
            // A component that starts like x^5 has the same relative error with any step.
            if is_first && old.y[i] == T::zero() && old.slope[i] == T::zero() && self.gap[i] == T::zero() {
                self.gap[i] = if largest.is_finite() { largest } else { T::zero() };
            }
            let size = old.y[i].abs().larger(new.y[i].abs());
            worst.larger(self.problem.ratio(error, if self.known < 4 { size.larger(self.gap[i].abs()) } else { size }))
        })
    }

    /// Fills in the middle of the last two steps by quintic Hermite interpolation, or else starts afresh.
    fn halve(&mut self, h: T) {
        if self.known < 4 {
            self.known = 1;
            return;
        }
        let [p0, p1, p2, near, far, ..] = &mut self.points;
        let mut is_finite = true;
        for (new, nearer, further, h) in [(near, &*p0, &*p2, h), (far, &*p2, &*p0, -h)] {
            new.y[0] = T::of(0.5) * nearer.y[0] + T::of(0.5) * p1.y[0];
            for i in 1..new.y.len() {
                let values =
                    T::of(45.0 / 128.0) * (nearer.y[i] - p1.y[i]) + T::of(11.0 / 128.0) * (further.y[i] - p1.y[i]);
                let slopes = T::of(12.0) * p1.slope[i] - T::of(3.0) * nearer.slope[i] + further.slope[i];
                new.y[i] = p1.y[i] + (values + T::of(3.0 / 128.0) * h * slopes);
            }
            is_finite &= evaluate(self.f, new.y, new.slope);
        }
        self.points[1..4].rotate_right(1);
        self.points.swap(3, 4);
        self.known = 5;
        self.estimate_gap(T::of(0.5) * h);
        if !is_finite {
            self.forget();
        }
    }

    fn forget(&mut self) {
        self.known = 1;
        self.gap.fill(T::zero());
    }

    /// From the error of the 3/8 rule over the last three steps.
    fn estimate_gap(&mut self, h: T) {
        let [p0, p1, p2, p3, ..] = &self.points;
        for i in 1..self.gap.len() {
            let slopes = p0.slope[i] + p3.slope[i] + T::of(3.0) * (p1.slope[i] + p2.slope[i]);
            self.gap[i] = T::of(242.0 / 27.0) * (T::of(0.375) * h * slopes - (p0.y[i] - p3.y[i]));
        }
    }
}
