//! Problems, storage modes and measures for the tests of this chapter.

use crate::support::*;
use num_complex::Complex;

/// Calls an export with bare pointers, which may overlap, and returns ICON.
macro_rules! overlaid {
    ($single:ident, $double:ident, $($argument:expr),*) => {{
        let mut icon = -1;
        // SAFETY: each array is as large as the routine requires.
        unsafe {
            if T::pick(true, false) {
                ssl2::abi::exports::$single($($argument as *const _ as _),*, &mut icon);
            } else {
                ssl2::abi::exports::$double($($argument as *const _ as _),*, &mut icon);
            }
        }
        icon
    }};
}

/// Every small order, and both sides of the larger block sizes.
pub fn orders() -> impl Iterator<Item = usize> {
    (1..=70).chain([97, 127, 128, 129, 200, 400, 401])
}

/// Factors that bring a matrix near overflow and near underflow, and 1.
pub fn scales<T: Precision>(n: usize) -> Vec<f64> {
    if n <= 70 { vec![1.0, T::MAX / 1e5, T::MIN / T::U * 1e3] } else { vec![1.0] }
}

pub fn random_matrix(random: &mut Random, m: usize, n: usize) -> Dense {
    Dense::from_fn(m, n, |_, _| random.between(-1.0, 1.0))
}

pub fn banded(a: &Dense, lower: usize, upper: usize) -> Dense {
    a.map(|i, j, x| if i <= j + lower && j <= i + upper { x } else { 0.0 })
}

pub fn symmetric(random: &mut Random, n: usize, h: usize) -> Dense {
    let a = random.matrix(n);
    banded(&a.map(|i, j, _| a[(i.max(j), i.min(j))]), h, h)
}

pub fn definite(random: &mut Random, n: usize, h: usize) -> Dense {
    symmetric(random, n, h).map(|i, j, x| if i == j { x + 2.0 + 2.0 * (h as f64).sqrt() } else { x })
}

pub fn hilbert(n: usize) -> Dense {
    Dense::square(n, |i, j| 1.0 / (i + j + 1) as f64)
}

/// S A S for a diagonal S of powers of two from far apart.
pub fn graded<T: Precision>(random: &mut Random, a: &Dense) -> Dense {
    let grades: Vec<_> = (0..a.rows).map(|_| (T::MAX.log2() * random.between(-0.2, 0.2)).round().exp2()).collect();
    a.map(|i, j, x| x * grades[i] * grades[j])
}

/// Band mode, with junk in the tails of the short rows.
pub fn band_rows<T: Precision>(a: &Dense, lower: usize, upper: usize) -> Guarded<T> {
    let (n, w) = (a.rows, a.rows.min(lower + upper + 1));
    let mut rows = Guarded::junk(n * w);
    for i in 0..n {
        (i.saturating_sub(lower)..n.min(i + upper + 1))
            .enumerate()
            .for_each(|(slot, j)| rows[i * w + slot] = T::of(a[(i, j)]));
    }
    rows
}

/// The complex matrix whose parts alternate down the columns of `parts`.
pub fn complex_matrix<T: Precision>(parts: &Dense, k: usize) -> Guarded<Complex<T>> {
    let mut a = Guarded::junk_matrix(parts.rows / 2, parts.cols, k);
    for j in 0..parts.cols {
        a[j * k..][..parts.rows / 2].copy_from_slice(&complex_vector::<T>(parts.col(j)));
    }
    a
}

pub fn complex_vector<T: Precision>(parts: &[f64]) -> Guarded<Complex<T>> {
    Guarded::from(&parts.chunks(2).map(|z| Complex::new(T::of(z[0]), T::of(z[1]))).collect::<Vec<_>>())
}

pub fn parts_of<T: Precision>(z: &[Complex<T>]) -> Vec<f64> {
    z.iter().flat_map(|z| [z.re.wide(), z.im.wide()]).collect()
}

/// The real matrix that acts on alternating parts as the complex one does.
pub fn as_real(parts: &Dense) -> Dense {
    Dense::from_fn(parts.rows, 2 * parts.cols, |i, j| match (i % 2, j % 2) {
        (_, 0) => parts[(i, j / 2)],
        (0, _) => -parts[(i + 1, j / 2)],
        _ => parts[(i - 1, j / 2)],
    })
}

/// The one bound of these tests: an error of at most 4 n u times `size`.
#[track_caller]
pub fn assert_small<T: Precision>(error: f64, n: usize, size: f64) {
    assert!(error <= 4.0 * n as f64 * T::U * size, "n = {n}: {} n u", error / (n as f64 * T::U * size));
}

#[track_caller]
pub fn assert_solves<T: Precision>(a: &Dense, x: &[f64], b: &[f64]) {
    let residual = worst(a.rounded::<T>().apply(x).iter().zip(b).map(|(ax, &b)| ax - T::of(b).wide()));
    let bound = 2.0 * a.rows as f64 * T::U * a.transposed().norm() * worst(x.iter().copied());
    assert!(residual <= bound, "n = {}: {residual} > {bound}", a.rows);
}

/// A right-hand side whose solution is near 1.
pub fn right_side(random: &mut Random, a: &Dense) -> Vec<f64> {
    a.apply(&random.vector(a.cols))
}

pub fn distance(x: &[f64], y: &[f64]) -> f64 {
    worst(x.iter().zip(y).map(|(x, y)| x - y))
}

pub fn bits<T: Precision>(x: &[T]) -> Vec<u64> {
    x.iter().map(|x| x.wide().to_bits()).collect()
}
