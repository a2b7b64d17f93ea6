//! Verner's Runge-Kutta pair of orders 5 and 6, from "Explicit Runge-Kutta methods with estimates of the local
//! truncation error".

use super::{GOLDEN_SECTION, Goal, System};
use crate::base::Real;
use kernels::vectorized;

const MAX_CALLS: usize = 4000;
/// Shorter vectors gain nothing from wide registers.
const LONG: usize = 16;

const NODES: [f64; 8] = [0.0, 1.0 / 18.0, 1.0 / 6.0, 2.0 / 9.0, 2.0 / 3.0, 1.0, 8.0 / 9.0, 1.0];
/// The weights of the slopes in stages 1 to 7, counted from 0, and then in the solution of order 6.
const ROWS: [&[f64]; 8] = [
    &[1.0 / 18.0],
    &[-1.0 / 12.0, 0.25],
    &[-2.0 / 81.0, 4.0 / 27.0, 8.0 / 81.0],
    &[40.0 / 33.0, -4.0 / 11.0, -56.0 / 11.0, 54.0 / 11.0],
    &[-369.0 / 73.0, 72.0 / 73.0, 5380.0 / 219.0, -12285.0 / 584.0, 2695.0 / 1752.0],
    &[-8716.0 / 891.0, 656.0 / 297.0, 39520.0 / 891.0, -416.0 / 11.0, 52.0 / 27.0],
    &[3015.0 / 256.0, -2.25, -4219.0 / 78.0, 5985.0 / 128.0, -539.0 / 384.0, 0.0, 693.0 / 3328.0],
    &[57.0 / 640.0, 0.0, -16.0 / 65.0, 1377.0 / 2240.0, 121.0 / 320.0, 0.0, 891.0 / 8320.0, 2.0 / 35.0],
];
/// Order 6 less order 5.
const ERROR: [f64; 8] =
    [33.0 / 640.0, 0.0, -132.0 / 325.0, 891.0 / 2240.0, -33.0 / 320.0, -73.0 / 700.0, 891.0 / 8320.0, 2.0 / 35.0];

#[derive(Clone, Copy)]
pub struct State<T> {
    /// The x of the first call.
    pub start: T,
    /// The length of the next step, or 0 if none has been chosen.
    pub step: T,
    pub calls: usize,
}

pub enum Stop {
    Stepped,
    Arrived,
    CallLimit,
    ErrorTest,
    NotFinite,
    /// This component is 0 at both ends of a step, and has no absolute tolerance.
    Vanished(usize),
}

pub struct Solver<'a, T> {
    pub state: State<T>,
    pub x: T,
    pub y: &'a mut [T],
    pub absolute: T,
    pub relative: T,
    /// No error below this is objected to.
    pub floor: T,
}

/// Σ row_j k_j[i].
#[inline(always)]
fn combination<T: Real>(row: &[f64], k: &[&[T]; 8], i: usize) -> T {
    // Two chains of additions, since the next call of FUN waits for the longer.
    let mut sums = [-T::zero(); 2];
    for j in 0..row.len() {
        if row[j] != 0.0 {
            sums[j % 2] += T::of(row[j]) * k[j][i];
        }
    }
    sums[0] + sums[1]
}

/// The slopes, with a length that the compiler can see.
#[inline(always)]
fn cut<'a, T>(k: &'a [&mut [T]; 8], n: usize) -> [&'a [T]; 8] {
    [&k[0][..n], &k[1][..n], &k[2][..n], &k[3][..n], &k[4][..n], &k[5][..n], &k[6][..n], &k[7][..n]]
}

#[inline(always)]
fn cut_mut<'a, T>([a, b, c, d, e, f, g, h]: &'a mut [&mut [T]; 8], n: usize) -> [&'a mut [T]; 8] {
    [&mut a[..n], &mut b[..n], &mut c[..n], &mut d[..n], &mut e[..n], &mut f[..n], &mut g[..n], &mut h[..n]]
}

/// Sets `trial` to the y of a stage, and says whether that is finite. Stage 8 is the end of the step.
#[inline(always)]
fn advance<T: Real, const STAGE: usize, const IS_LONG: bool>(
    h: T,
    y: &[T],
    k: &[&mut [T]; 8],
    trial: &mut [T],
) -> bool {
    let (n, mut is_finite, mut zero_if_finite) = (trial.len(), true, T::zero());
    let (y, k) = (&y[..n], &cut(k, n));
    for i in 0..n {
        trial[i] = y[i] + h * combination(const { ROWS[STAGE - 1] }, k, i);
        // The sum keeps a short loop scalar: a wide load would wait for FUN's narrow stores.
        if IS_LONG { is_finite &= trial[i].is_finite() } else { zero_if_finite += trial[i] * T::zero() }
    }
    is_finite && zero_if_finite == T::zero()
}

impl<T: Real> Solver<'_, T> {
    /// `work` holds nine vectors. No step passes the target.
    pub fn run(&mut self, system: &mut impl System<T>, goal: Goal<T>, work: &mut [T]) -> Stop {
        let (trial, slopes) = work.split_at_mut(self.y.len());
        let mut slopes = slopes.chunks_exact_mut(trial.len());
        let k = &mut std::array::from_fn(|_| slopes.next().unwrap_or_default());
        let scale = (T::of(0.01) * goal.target - T::of(0.01) * self.state.start).abs();
        let (mut has_slope, mut has_failed) = (false, false);
        loop {
            if self.state.calls > MAX_CALLS {
                self.state.calls = 0;
                return Stop::CallLimit;
            } else if !has_slope {
                trial.copy_from_slice(self.y);
                system.slope(self.x, trial, k[0]);
                (self.state.calls, has_slope) = (self.state.calls + 1, true);
            }
            if self.state.step == T::zero() {
                self.state.step = self.first_step(k[0], (goal.target - self.x).abs());
            }
            let least = (T::of(26.0) * T::epsilon() * self.x.abs().larger(scale)).larger(T::min_positive_value());
            let (wanted, rest) = (self.state.step.larger(least), goal.target - self.x);
            let is_last = rest.abs() <= wanted;
            // Two equal steps to the target are better than a long one and a short one.
            let length = (T::of(0.5) * rest.abs()).smaller(wanted).larger(least);
            let end = if is_last { goal.target } else { self.x + length.copysign(rest) };
            let length = if is_last { rest.abs() } else { length };

            let attempt = match trial.len() {
                ..LONG => self.attempt::<false>(system, end, trial, k),
                _ => vectorized(
                    #[inline(always)]
                    || self.attempt::<true>(system, end, trial, k),
                ),
            };
            let ratio = match attempt {
                Ok(ratio) => ratio,
                Err(stop) => return stop,
            };
            let factor = T::of(step_factor(ratio.wide()));
            if ratio > T::one() {
                if length <= least {
                    self.state.step = least;
                    return if ratio.is_finite() { Stop::ErrorTest } else { Stop::NotFinite };
                }
                (self.state.step, has_failed) = (length * factor, true);
                continue;
            }
            self.x = end;
            self.y.copy_from_slice(trial);
            let next = (length * if has_failed { factor.smaller(T::one()) } else { factor }).smaller(T::max_value());
            // A step that the target cut short says little about a longer one.
            self.state.step = if length < wanted && factor > T::one() { next.larger(wanted) } else { next };
            (has_slope, has_failed) = (false, false);
            if end == goal.target {
                self.state.calls = 0;
                return Stop::Arrived;
            } else if goal.single_step {
                return Stop::Stepped;
            }
        }
    }

    /// The h for which h^6 |f| is within the tolerance, but only a part of the distance.
    fn first_step(&self, slope: &[T], distance: T) -> T {
        let tolerances = self.y.iter().map(|y| self.absolute + self.relative * y.abs());
        let bounds = tolerances.zip(slope).filter(|(tolerance, _)| *tolerance > T::zero());
        let power = bounds.fold(f64::INFINITY, |least, (tolerance, f)| least.min(tolerance.wide() / f.wide().abs()));
        T::of(power.powf(1.0 / 6.0).min(GOLDEN_SECTION * distance.wide())).smaller(T::max_value())
    }

    /// Leaves the solution at `end` in `trial`, and returns its error over what is allowed, or infinity.
    #[inline(always)]
    fn attempt<const IS_LONG: bool>(
        &mut self,
        system: &mut impl System<T>,
        end: T,
        trial: &mut [T],
        k: &mut [&mut [T]; 8],
    ) -> Result<T, Stop> {
        let (h, n) = (end - self.x, trial.len());
        let (y, k) = (&self.y[..n], &mut cut_mut(k, n));
        macro_rules! stages {
            ($($stage:literal),*) => {$(
                if !advance::<T, $stage, IS_LONG>(h, y, k, trial) {
                    return Ok(T::infinity());
                }
                system.slope(if NODES[$stage] == 1.0 { end } else { self.x + T::of(NODES[$stage]) * h }, trial, k[$stage]);
                self.state.calls += 1;
            )*};
        }
        stages!(1, 2, 3, 4, 5, 6, 7);
        if !advance::<T, 8, IS_LONG>(h, y, k, trial) {
            return Ok(T::infinity());
        }

        // Magnitudes are in the order of their bits, with NaN last, and integers can be compared in any order.
        let (k, mut worst) = (&cut(k, n), 0);
        for i in 0..n {
            let size = T::of(0.5) * y[i].abs() + T::of(0.5) * trial[i].abs();
            let ratio = h * combination(&ERROR, k, i) / (self.absolute + self.relative * size).larger(self.floor);
            worst = worst.max(ratio.wide().abs().to_bits());
        }
        let has_vanished = |&i: &usize| y[i] == T::zero() && trial[i] == T::zero();
        match (0..if self.absolute == T::zero() { n } else { 0 }).find(has_vanished) {
            Some(i) => Err(Stop::Vanished(i)),
            None => Ok(T::of(f64::from_bits(worst.min(f64::INFINITY.to_bits())))),
        }
    }
}

/// 0.9 ratio^(-1/6) to within 7%, held to 0.1..5. The bits of a number are nearly its logarithm.
#[inline]
fn step_factor(ratio: f64) -> f64 {
    const ONE: i64 = 1f64.to_bits() as i64;
    let power = f64::from_bits((ONE - (ratio.to_bits() as i64 - ONE) / 6) as u64);
    (0.9 * power).clamp(0.1, 5.0)
}
