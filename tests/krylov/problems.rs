//! Matrices, true solutions and the promise of accuracy. Entries are exact in single precision.

use super::operator::Run;
use crate::support::*;
use std::f64::consts::PI;

/// The entries of each row.
#[derive(Clone)]
pub struct Sparse(pub Vec<Vec<(usize, f64)>>);

pub fn short(x: f64) -> f64 {
    f64::from(x as f32)
}

impl Sparse {
    pub fn from_fn<R: IntoIterator<Item = (isize, f64)>>(n: usize, row: impl Fn(isize) -> R) -> Self {
        let inside = |(j, x): (isize, f64)| (j >= 0 && j < n as isize && x != 0.0).then_some((j as usize, short(x)));
        Self((0..n as isize).map(|i| row(i).into_iter().filter_map(inside).collect()).collect())
    }

    pub fn from_dense(a: &Dense) -> Self {
        Self::from_fn(a.rows, |i| (0..a.cols).map(move |j| (j as isize, a[(i as usize, j)])))
    }

    pub fn diagonal(values: &[f64]) -> Self {
        Self::from_fn(values.len(), |i| [(i, values[i as usize])])
    }

    pub fn tridiagonal(n: usize, [below, middle, above]: [f64; 3]) -> Self {
        Self::from_fn(n, |i| [(i - 1, below), (i, middle), (i + 1, above)])
    }

    pub fn periodic(n: usize, [below, middle, above]: [f64; 3]) -> Self {
        Self::from_fn(n, |i| [((i - 1).rem_euclid(n as isize), below), (i, middle), ((i + 1) % n as isize, above)])
    }

    /// The five-point Laplacian on a square of this side, times `scale`, and central convection along both axes.
    pub fn square(side: usize, scale: f64, wind: f64) -> Self {
        let side = side as isize;
        Self::from_fn((side * side) as usize, |i| {
            let along = |step: isize| if (0..side).contains(&(i % side + step)) { i + step } else { -1 };
            [
                (i - side, -scale - wind),
                (along(-1), -scale - wind),
                (i, 4.0 * scale),
                (along(1), wind - scale),
                (i + side, wind - scale),
            ]
        })
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn apply(&self, x: &[f64]) -> Vec<f64> {
        self.0.iter().map(|row| row.iter().map(|&(j, a)| a * x[j]).sum()).collect()
    }

    pub fn dense(&self) -> Dense {
        let mut a = Dense::square(self.len(), |_, _| 0.0);
        self.0.iter().enumerate().for_each(|(i, row)| row.iter().for_each(|&(j, x)| a[(i, j)] += x));
        a
    }

    pub fn is_symmetric(&self) -> bool {
        self.0.iter().enumerate().all(|(i, row)| row.iter().all(|&(j, x)| self.0[j].contains(&(i, x))))
    }

    pub fn norm(&self) -> f64 {
        self.0.iter().map(|row| row.iter().map(|entry| entry.1.abs()).sum()).fold(0.0, f64::max)
    }

    /// A, JA and IA.
    pub fn compressed(&self) -> (Vec<f64>, Guarded<Int>, Guarded<Int>) {
        let (columns, values): (Vec<_>, _) = self.0.iter().flatten().map(|&(j, x)| (j as Int + 1, x)).unzip();
        let mut starts = vec![1];
        self.0.iter().for_each(|row| starts.push(starts[starts.len() - 1] + row.len() as Int));
        (values, Guarded::from(&columns), Guarded::from(&starts))
    }
}

pub fn rough(n: usize, seed: u64) -> Vec<f64> {
    Random(seed).vector(n).into_iter().map(short).collect()
}

pub fn norm(x: &[f64]) -> f64 {
    x.iter().fold(0.0, |norm, x| x.hypot(norm))
}

pub fn distance(x: &[f64], y: &[f64]) -> f64 {
    assert_eq!(x.len(), y.len());
    x.iter().zip(y).fold(0.0, |norm, (x, y)| (x - y).hypot(norm))
}

pub fn combined(x: &[f64], factor: f64, y: &[f64]) -> Vec<f64> {
    x.iter().zip(y).map(|(x, y)| x + factor * y).collect()
}

pub fn side_by_side(columns: &[Vec<f64>]) -> Dense {
    Dense { rows: columns[0].len(), cols: columns.len(), entries: columns.concat() }
}

/// By Taylor's series and squaring, both for exp(A) - I.
pub fn exponential(a: &Dense) -> Dense {
    let squarings = (a.norm().max(1e-3).log2().ceil() + 4.0).max(0.0) as i32;
    let small = a.scaled(0.5f64.powi(squarings));
    let plus = |a: &Dense, diagonal: f64| a.map(|i, j, x| if i == j { x + diagonal } else { x });
    let mut e = (1..10).rev().fold(a.scaled(0.0), |e, k| small.scaled(1.0 / f64::from(k)).times(&plus(&e, 1.0)));
    (0..squarings).for_each(|_| e = e.times(&plus(&e, 2.0)));
    plus(&e, 1.0)
}

/// A⁻¹ B, by Gauss and Jordan.
pub fn divided(a: &Dense, b: &Dense) -> Dense {
    let n = a.rows;
    let mut all = Dense { rows: n, cols: n + b.cols, entries: [&a.entries[..], &b.entries].concat() };
    for k in 0..n {
        all.swap_rows(k, (k..n).max_by(|&i, &j| all[(i, k)].abs().total_cmp(&all[(j, k)].abs())).unwrap());
        let pivots = all.col(k).to_vec();
        for column in all.entries.chunks_mut(n).skip(k) {
            let x = column[k] / pivots[k];
            column.iter_mut().zip(&pivots).for_each(|(entry, pivot)| *entry -= x * pivot);
            column[k] = x;
        }
    }
    Dense { rows: n, cols: b.cols, entries: all.entries.split_off(n * n) }
}

/// exp(-t B) v for times that are whole multiples of the first.
pub fn flow(b: &Dense, v: &[f64], times: &[f64]) -> Dense {
    let step = exponential(&b.scaled(-times[0]));
    let at = |t: &f64| (0..(t / times[0]).round() as usize).fold(v.to_vec(), |y, _| step.apply(&y));
    side_by_side(&times.iter().map(at).collect::<Vec<_>>())
}

/// f(A) v for `Sparse::square` without wind, by sine series.
pub fn on_square(side: usize, scale: f64, v: &[f64], f: impl Fn(f64) -> f64) -> Vec<f64> {
    let angle = |k: usize| PI * (k + 1) as f64 / (side + 1) as f64;
    let sine = |i: usize, j: usize| angle(((i + 1) * (j + 1) - 1) % (2 * side + 2)).sin();
    let sines = Dense::square(side, |i, j| sine(i, j) * (2.0 / (side + 1) as f64).sqrt());
    let value = |k| 4.0 * scale * (angle(k) / 2.0).sin().powi(2);
    let modes = sines.times(&Dense { rows: side, cols: side, entries: v.to_vec() }).times(&sines);
    sines.times(&modes.map(|i, j, x| x * f(value(i) + value(j)))).times(&sines).entries
}

/// The tolerances that a precision is tried at.
pub fn tolerances<T: Precision>() -> &'static [f64] {
    T::pick(&[1e-2, 2e-5], &[1e-4, 1e-8, 1e-13])
}

/// What is known of a problem.
pub struct Promise {
    pub eps: f64,
    /// τ‖B‖.
    pub stiffness: f64,
    /// The norm of the initial value, and H.
    pub start: f64,
    pub amplification: f64,
}

impl Promise {
    pub fn new(eps: f64, stiffness: f64, start: &[f64]) -> Self {
        Self { eps, stiffness, start: norm(start), amplification: 1.0 }
    }

    /// The run succeeded and is within 10 (EPS + u (1 + τ‖B‖)) S H of the truth.
    #[track_caller]
    pub fn check<T: Precision>(&self, what: &str, run: &Run, truth: &Dense) {
        assert_eq!(run.icon, 0, "{what}, EPS {:e}: {:?}", self.eps, run.info);
        self.check_columns::<T>(what, run, truth);
    }

    /// The same for the columns that were completed.
    #[track_caller]
    pub fn check_columns<T: Precision>(&self, what: &str, run: &Run, truth: &Dense) {
        let size = (0..truth.cols).map(|j| norm(truth.col(j))).fold(self.start, f64::max);
        let allowed = 10.0 * (self.eps + T::U * (1.0 + self.stiffness)) * size * self.amplification;
        for j in 0..run.done() {
            let error = distance(run.y.col(j), truth.col(j));
            assert!(
                error <= allowed,
                "{what}, EPS {:e}, column {j}: {error:e} > {allowed:e}; {:?}",
                self.eps,
                run.info
            );
        }
    }
}
