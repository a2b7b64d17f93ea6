//! Symmetric matrices in the library's packed modes.

use super::{Dense, Guarded, Precision};

fn lower_band(n: usize, h: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(move |i| (i.saturating_sub(h)..=i).map(move |j| (i, j)))
}

/// The lower band by rows; with h = n - 1 the packed triangle.
pub fn packed_band<T: Precision>(a: &Dense, h: usize) -> Guarded<T> {
    Guarded::rounded(&lower_band(a.rows, h).map(|place| a[place]).collect::<Vec<_>>())
}

/// The lower triangle that a packed array stands for.
pub fn lower_of<T: Precision>(packed: &[T], n: usize, h: usize) -> Dense {
    let mut a = Dense::square(n, |_, _| 0.0);
    lower_band(n, h).zip(packed).for_each(|(place, x)| a[place] = x.wide());
    a
}
