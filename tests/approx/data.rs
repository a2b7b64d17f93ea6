//! Data as people have them, and polynomials to reproduce.

use crate::support::*;

pub fn scipy(name: &str) -> Vec<f64> {
    let numbers = include_str!("scipy.txt").lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": "));
    numbers_in(numbers.unwrap())
}

/// The file has nine decimals.
#[track_caller]
pub fn assert_as_scipy<T: Precision>(name: &str, computed: &[f64]) {
    assert_near(computed, &scipy(name), (4.0 * T::U).max(1e-9), name);
}

/// Within `tolerance` times the largest exact value.
#[track_caller]
pub fn assert_near(computed: &[f64], exact: &[f64], tolerance: f64, case: impl std::fmt::Debug) {
    assert_eq!(computed.len(), exact.len(), "{case:?}");
    let (error, size) = (worst(computed.iter().zip(exact).map(|(a, b)| a - b)), worst(exact.iter().copied()));
    assert!(error <= tolerance * size, "{case:?}: off by {error:e} of {size:e}, not {tolerance:e}");
}

pub fn array<T: Precision>(values: &[f64]) -> Guarded<T> {
    Guarded::rounded(values)
}

/// The chapter leaves its work arrays alone, so they may be empty.
pub fn unused<T: Precision>() -> Guarded<T> {
    Guarded::junk(0)
}

pub fn count<X>(values: &[X]) -> Int {
    values.len() as Int
}

pub fn map(x: &[f64], f: impl Fn(f64) -> f64) -> Vec<f64> {
    x.iter().map(|&x| f(x)).collect()
}

pub fn even(n: usize, width: f64) -> Vec<f64> {
    (0..n).map(|i| width * i as f64 / (n - 1) as f64).collect()
}

/// Whole numbers from 0, 2 to 6 apart.
pub fn uneven(n: usize) -> Vec<f64> {
    let mut random = Random(n as u64);
    std::iter::successors(Some(0.0), |x| Some(x + random.between(2.0, 7.0).floor())).take(n).collect()
}

/// Minutes apart in the year 2023, as closely as single precision allows.
pub fn time_stamps(n: usize) -> Vec<f64> {
    map(&uneven(n), |x| 1_700_000_000.0 + 256.0 * x)
}

/// Spacings from 2^-20 to 1, with the shortest first or last.
pub fn graded(n: usize, is_first: bool) -> Vec<f64> {
    let place = |i: usize| if i == 1 { 2f64.powi(-20) } else { i.saturating_sub(1) as f64 };
    (0..n).map(|i| if is_first { place(i) } else { -place(n - 1 - i) }).collect()
}

/// The points themselves and those midway.
pub fn probes<T: Precision>(x: &[f64]) -> Vec<f64> {
    x.windows(2).flat_map(|pair| [pair[0], T::of((pair[0] + pair[1]) / 2.0).wide()]).chain([x[x.len() - 1]]).collect()
}

/// A polynomial of size near 1 on the range of some points.
pub struct Polynomial {
    coefficients: Vec<f64>,
    origin: f64,
    width: f64,
}

impl Polynomial {
    pub fn on(x: &[f64], degree: usize) -> Self {
        let coefficients = (0..=degree).map(|k| [1.0, -1.5, 2.0][k % 3]).collect();
        Self { coefficients, origin: x[0], width: x[x.len() - 1] - x[0] }
    }

    /// A derivative, or for order -1 the integral from the first point.
    pub fn at(&self, order: Int, x: f64) -> f64 {
        let t = (x - self.origin) / self.width;
        let term = |(k, c): (Int, &f64)| match order {
            -1 => c * t.powi(k + 1) / f64::from(k + 1),
            _ if k < order => 0.0,
            _ => c * (k - order + 1..=k).map(f64::from).product::<f64>() * t.powi(k - order),
        };
        (0..).zip(&self.coefficients).map(term).sum::<f64>() / self.width.powi(order)
    }

    pub fn values(&self, order: Int, x: &[f64]) -> Vec<f64> {
        map(x, |x| self.at(order, x))
    }
}

/// Copies of good data with NaN, infinity, a repeated point or two points exchanged.
pub fn spoilt(x: &[f64], y: &[f64]) -> [(Vec<f64>, Vec<f64>); 5] {
    let with = |values: &[f64], i: usize, value: f64| [&values[..i], &[value], &values[i + 1..]].concat();
    let last = x.len() - 1;
    [
        (with(x, 1, f64::NAN), y.to_vec()),
        (with(x, last, f64::INFINITY), y.to_vec()),
        (x.to_vec(), with(y, 1, f64::NAN)),
        (with(x, 2, x[1]), y.to_vec()),
        (with(&with(x, 1, x[2]), 2, x[1]), y.to_vec()),
    ]
}

/// log2 of the factor by which `error(n)` falls when the n steps are doubled.
pub fn order_of(n: usize, error: impl Fn(usize) -> f64) -> f64 {
    (error(n + 1) / error(2 * n + 1)).log2()
}
