//! y = A x and y = y - A x, summed in twice the working precision and rounded once.

use super::band::Band;
use crate::base::scratch::Scratch;
use crate::base::{MatRef, OutOfMemory, Real, Update};
use kernels::{SymmetricBand, complex, two_sum};
use num_complex::Complex;

/// Rows of a general matrix that are summed together; their sums stay in the first-level cache.
const ROWS: usize = 512;

/// Stores a product, which comes as a sum and its rounding errors. Once the sum is not finite those are NaN.
#[inline(always)]
fn finish<T: Real>(y: &mut T, update: Update, (sum, errors): (f64, f64)) {
    let (sum, errors) = if update == Update::Assign {
        (sum, errors)
    } else {
        let sign = if update == Update::Add { 1.0 } else { -1.0 };
        let (total, error) = two_sum(y.wide(), sign * sum);
        (total, error + sign * errors)
    };
    *y = T::of(if errors.is_finite() { sum + errors } else { sum });
}

/// Runs `body` with `COUNT` zeroed vectors of doubles.
#[inline(always)]
fn with_sums<const COUNT: usize>(len: usize, body: impl FnOnce([&mut [f64]; COUNT])) -> Result<(), OutOfMemory> {
    Scratch::with(COUNT * Scratch::<f64>::vector_room(len), |mut scratch| {
        body(std::array::from_fn(|_| scratch.vector(len)));
    })
}

pub fn general<T: Real>(y: &mut [T], update: Update, a: MatRef<T>, x: &[T]) -> Result<(), OutOfMemory> {
    y.chunks_mut(ROWS).enumerate().try_for_each(|(block, y)| {
        with_sums(y.len(), |[sums, errors]| {
            T::add_wide_product(sums, errors, a.block(block * ROWS..block * ROWS + y.len(), ..), x, 1);
            y.iter_mut()
                .zip(sums.iter().zip(&*errors))
                .for_each(|(y, (&sum, &errors))| finish(y, update, (sum, errors)));
        })
    })
}

pub fn complex<T: Real>(
    y: &mut [Complex<T>],
    update: Update,
    a: MatRef<Complex<T>>,
    x: &[Complex<T>],
) -> Result<(), OutOfMemory> {
    let (a, x) = (a.parts(), complex::parts(x));
    complex::parts_mut(y).chunks_mut(ROWS).enumerate().try_for_each(|(block, y)| {
        // A x = A Re x + i A Im x.
        with_sums(y.len(), |[sums, errors, turned, turned_errors]| {
            let a = a.block(block * ROWS..block * ROWS + y.len(), ..);
            T::add_wide_product(sums, errors, a, x, 2);
            T::add_wide_product(turned, turned_errors, a, &x[1..], 2);
            for (i, y) in y.iter_mut().enumerate() {
                let sign = if i % 2 == 0 { -1.0 } else { 1.0 };
                let (sum, error) = two_sum(sums[i], sign * turned[i ^ 1]);
                finish(y, update, (sum, error + errors[i] + sign * turned_errors[i ^ 1]));
            }
        })
    })
}

pub fn symmetric<T: Real>(
    y: &mut [T],
    update: Update,
    layout: SymmetricBand,
    a: &[T],
    x: &[T],
) -> Result<(), OutOfMemory> {
    with_sums(y.len(), |[sums, errors]| {
        for i in 0..y.len() {
            let (first, row) = (layout.first(i), &a[layout.row(i)]);
            (sums[i], errors[i]) = T::add_wide_dot((0.0, 0.0), row, &x[first..=i]);
            let mirrored = MatRef::column(&row[..i - first]);
            T::add_wide_product(&mut sums[first..i], &mut errors[first..i], mirrored, &x[i..], 1);
        }
        y.iter_mut().enumerate().for_each(|(i, y)| finish(y, update, (sums[i], errors[i])));
    })
}

pub fn band<T: Real>(y: &mut [T], update: Update, band: Band, a: &[T], x: &[T]) {
    for (i, y) in y.iter_mut().enumerate() {
        finish(y, update, T::add_wide_dot((0.0, 0.0), &a[band.row(i)], &x[band.columns(i)]));
    }
}
