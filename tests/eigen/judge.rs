//! Storage modes, and independent judgements of eigenvalues and vectors.

use crate::support::*;
use num_complex::{Complex, Complex64};

/// Every small order would be too slow for all families of all routines; these lie on both sides of each switch.
pub const SOME_ORDERS: [usize; 12] = [1, 2, 3, 4, 5, 12, 16, 17, 32, 33, 49, 70];

pub fn warning_up_to(largest: usize, n: usize) -> Int {
    if n <= largest { 10000 } else { 0 }
}

pub fn packed<T: Precision>(a: &Dense) -> Guarded<T> {
    packed_band(a, a.rows)
}

pub fn within_band(a: &Dense, h: usize) -> Dense {
    a.map(|i, j, x| if i.abs_diff(j) <= h { x } else { 0.0 })
}

/// D and SD, whose first entry is junk.
pub fn diagonals<T: Precision>(a: &Dense) -> [Guarded<T>; 2] {
    let part = |entry: &dyn Fn(usize) -> f64| Guarded::rounded(&(0..a.rows).map(entry).collect::<Vec<_>>());
    [part(&|i| a[(i, i)]), part(&|i| if i == 0 { f64::NAN } else { a[(i, i - 1)] })]
}

pub fn tridiagonal<T: Precision>(d: &[T], sd: &[T]) -> Dense {
    Dense::square(d.len(), |i, j| [d[i].wide(), sd[i.max(j)].wide(), 0.0][i.abs_diff(j).min(2)])
}

pub fn complex_matrix<T: Precision>([re, im]: &[Dense; 2], k: usize) -> Guarded<Complex<T>> {
    let mut matrix = Guarded::junk_matrix(re.rows, re.cols, k);
    for (i, j) in (0..re.entries.len()).map(|at| (at % re.rows, at / re.rows)) {
        matrix[i + j * k] = Complex::new(T::of(re[(i, j)]), T::of(im[(i, j)]));
    }
    matrix
}

pub fn parts<T: Precision>(a: &[Complex<T>], rows: usize, cols: usize, k: usize) -> [Dense; 2] {
    [
        Dense::from_fn(rows, cols, |i, j| a[i + j * k].re.wide()),
        Dense::from_fn(rows, cols, |i, j| a[i + j * k].im.wide()),
    ]
}

/// The real matrix of twice the order that acts on (Re x, Im x) as the complex one does on x.
pub fn embedded([re, im]: &[Dense; 2]) -> Dense {
    let (m, n) = (re.rows, re.cols);
    Dense::from_fn(2 * m, 2 * n, |i, j| match (i / m, j / n) {
        (0, 1) => -im[(i, j - n)],
        (1, 0) => im[(i - m, j)],
        _ => re[(i % m, j % n)],
    })
}

pub fn length(x: &[f64]) -> f64 {
    let largest = worst(x.iter().copied()).max(f64::MIN_POSITIVE);
    largest * pairwise_sum(&x.iter().map(|x| (x / largest).powi(2)).collect::<Vec<_>>()).sqrt()
}

/// The worst ‖A x - λ x‖ / (‖A‖ ‖x‖) in units of n u, over the columns of `x`.
pub fn complex_residual<T: Precision>(a: &[Dense; 2], values: &[Complex64], x: &[Dense; 2]) -> f64 {
    let (n, a) = (a[0].rows, embedded(a).rounded::<T>());
    let unit = a.largest().max(T::MIN);
    let (a, x) = (a.map(|_, _, entry| entry / unit), embedded(x));
    worst(values.iter().enumerate().map(|(j, value)| {
        let (value, turned) = (value.unscale(unit), x.col(j + x.cols / 2));
        let mut residual = a.apply(x.col(j));
        (0..2 * n).for_each(|i| residual[i] -= value.re * x[(i, j)] + value.im * turned[i]);
        length(&residual) / length(x.col(j)) / a.norm().max(T::U) / (n as f64 * T::U)
    }))
}

/// The number of eigenvalues of a symmetric matrix below each point, from the signs of the pivots of its Householder
/// tridiagonal form, which is made here in double precision.
pub struct Inertia {
    diagonal: Vec<f64>,
    off: Vec<f64>,
}

impl Inertia {
    pub fn of(a: &Dense) -> Self {
        let (n, mut a) = (a.rows, a.clone());
        for k in 1..n.saturating_sub(1) {
            let mut v: Vec<_> = (0..n).map(|i| if i >= k { a[(i, k - 1)] } else { 0.0 }).collect();
            if length(&v[k + 1..]) > 1e-100 {
                v[k] += length(&v).copysign(v[k]);
                let size = length(&v) / 2f64.sqrt();
                v.iter_mut().for_each(|v| *v /= size);
                let image = a.apply(&v);
                let curvature: f64 = image.iter().zip(&v).map(|(y, v)| y * v).sum();
                a = a.map(|i, j, x| x - (v[i] * image[j] + image[i] * v[j]) + curvature * (v[i] * v[j]));
            }
        }
        Self {
            diagonal: (0..n).map(|i| a[(i, i)]).collect(),
            off: (0..n).map(|i| if i > 0 { a[(i, i - 1)] } else { 0.0 }).collect(),
        }
    }

    pub fn below(&self, point: f64) -> usize {
        let mut pivot = 1.0;
        let is_negative = |(d, e): &(&f64, &f64)| {
            pivot = *d - point - *e * (*e / if pivot == 0.0 { 1e-300 } else { pivot });
            pivot < 0.0
        };
        self.diagonal.iter().zip(&self.off).filter(is_negative).count()
    }
}

/// A symmetric matrix, brought to a size near 1, that eigenpairs are judged against.
pub struct Judge {
    a: Dense,
    unit: f64,
    inertia: Inertia,
    /// n u ‖A‖.
    level: f64,
    orthogonality: f64,
    pub name: String,
}

impl Judge {
    pub fn new<T: Precision>(name: &str, a: &Dense) -> Self {
        let (n, a) = (a.rows as f64, a.rounded::<T>());
        let unit = a.largest().max(T::MIN);
        let a = a.map(|_, _, x| x / unit);
        let (level, orthogonality) = (n * T::U * a.norm().max(T::U), (10.0 * n + 1000.0) * T::U);
        Self { inertia: Inertia::of(&a), a, unit, level, orthogonality, name: format!("{name}, n = {n}") }
    }

    /// The values are the largest ones, falling, if `m` is positive, and otherwise the smallest, rising.
    pub fn extreme_values(&self, m: Int, values: &[f64]) {
        for (j, value) in values.iter().map(|value| value / self.unit).enumerate() {
            let rank = if m > 0 { self.a.rows - 1 - j } else { j };
            let [below, up_to] = [-10.0, 10.0].map(|side| self.inertia.below(value + side * self.level));
            assert!(below <= rank && rank < up_to, "{}: value {j} is {value}", self.name);
        }
        assert!(values.is_sorted_by(|a, b| if m > 0 { a >= b } else { a <= b }), "{}", self.name);
    }

    pub fn all_values(&self, values: &[f64]) {
        let mut values = values.to_vec();
        values.sort_by(f64::total_cmp);
        self.extreme_values(-1, &values);
    }

    /// Orthonormal, with residuals within `slack` times 10 n u ‖A‖.
    pub fn vectors(&self, values: &[f64], x: &Dense, slack: f64) {
        let residuals = self.a.times(x).map(|i, j, ax| ax - values[j] / self.unit * x[(i, j)]);
        let residual = worst((0..x.cols).map(|j| length(residuals.col(j)))) / self.level;
        assert!(residual <= 10.0 * slack, "{}: residual {residual}", self.name);
        let skew = x.transposed().times(x).minus(&Dense::identity(x.cols)).largest();
        assert!(
            skew <= self.orthogonality,
            "{}: {} times the bound on orthogonality",
            self.name,
            skew / self.orthogonality
        );
    }
}

/// The matrix as it is, and for a few orders scaled towards overflow and underflow.
pub fn at_every_scale<T: Precision>(a: Dense) -> Vec<Dense> {
    let scales = [T::MAX / a.norm().max(1.0) / 4.0, 4.0 * T::MIN / a.largest().max(1e-10)];
    let extremes = scales.into_iter().filter(|_| [2, 5, 33].contains(&a.rows)).map(|scale| a.scaled(scale));
    extremes.chain([a.clone()]).collect()
}

/// Values of M: a few from one end, and all from the other.
pub fn counts(n: usize) -> [Int; 2] {
    let sign = if n.is_multiple_of(2) { 1 } else { -1 };
    [sign * (n / 5 + 1) as Int, -sign * n as Int]
}
