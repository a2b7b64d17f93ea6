//! Sums of products, carried in double-double arithmetic.

use super::DoubleDouble;
use kernels::Kernels;

/// The sum of x y over the pairs `term(0..len)`. Infinities and NaN propagate as in a plain sum.
pub fn wide_sum_of_products(len: usize, term: impl Fn(usize) -> (f64, f64)) -> DoubleDouble {
    // Clearing a large batch would take longer than a short sum.
    if len <= 16 { in_batches::<16>(len, term) } else { in_batches::<128>(len, term) }
}

fn in_batches<const BATCH: usize>(len: usize, term: impl Fn(usize) -> (f64, f64)) -> DoubleDouble {
    let (mut x, mut y) = ([0.0; BATCH], [0.0; BATCH]);
    let (mut sum, mut errors) = (0.0, 0.0);
    for start in (0..len).step_by(BATCH) {
        let count = BATCH.min(len - start);
        for i in 0..count {
            (x[i], y[i]) = term(start + i);
        }
        (sum, errors) = f64::add_wide_dot((sum, errors), &x[..count], &y[..count]);
    }
    DoubleDouble::corrected(sum, errors)
}
