//! LU without pivoting of a matrix whose band is narrow.

use super::Rows;
use crate::krylov::memory::zeros;

const WIDEST: usize = 6;

/// The diagonals on either side of the main one, but at least 1; `None` if they are too many.
pub fn narrow_width(a: &Rows) -> Option<usize> {
    (0..a.len()).try_fold(1, |width, i| {
        let ends = [a.row(i).0.first(), a.row(i).0.last()].into_iter().flatten();
        Some(ends.fold(width, |width, &j| i.abs_diff(j as usize).max(width))).filter(|&width| width <= WIDEST)
    })
}

/// Row i holds columns i - width to i + width of L and U, with the reciprocal pivot in the middle. Both factors have
/// unit diagonals.
pub struct BandLu {
    width: usize,
    entries: Vec<f64>,
}

impl BandLu {
    /// `None` if the band is too wide.
    pub fn new(a: &Rows) -> Option<Self> {
        // A constant width unrolls the loops.
        Some(match narrow_width(a)? {
            1 => Self::eliminate(a, 1),
            width => Self::eliminate(a, width),
        })
    }

    #[inline(always)]
    fn eliminate(a: &Rows, width: usize) -> Self {
        let (n, span) = (a.len(), 2 * width + 1);
        let mut entries = zeros(n * span);
        for i in 0..n {
            let (earlier, row) = entries[..(i + 1) * span].split_at_mut(i * span);
            a.entries(i).for_each(|(j, value)| row[j + width - i] = value);
            for k in width.saturating_sub(i)..width {
                let above = &earlier[(i + k - width) * span + width..][..=width];
                (1..=width).for_each(|j| row[k + j] -= row[k] * above[j]);
                row[k] *= above[0];
            }
            row[width] = row[width].recip();
            (width + 1..span).for_each(|j| row[j] *= row[width]);
        }
        Self { width, entries }
    }

    pub fn solve(&self, x: &mut [f64]) {
        match self.width {
            1 => self.substitute::<1>(x),
            2 => self.substitute::<2>(x),
            3 => self.substitute::<3>(x),
            4 => self.substitute::<4>(x),
            5 => self.substitute::<5>(x),
            _ => self.substitute::<WIDEST>(x),
        }
    }

    /// The latest unknowns stay in registers, the newest last, since each waits for the one before.
    fn substitute<const WIDTH: usize>(&self, x: &mut [f64]) {
        let shifted = |latest: [f64; WIDTH], new| std::array::from_fn(|k| *latest.get(k + 1).unwrap_or(&new));
        let mut latest = [0.0; WIDTH];
        for (x, row) in x.iter_mut().zip(self.entries.chunks_exact(2 * WIDTH + 1)) {
            *x = (0..WIDTH).fold(*x, |x, k| x - row[k] * latest[k]);
            latest = shifted(latest, *x);
        }
        latest = [0.0; WIDTH];
        for (x, row) in x.iter_mut().zip(self.entries.chunks_exact(2 * WIDTH + 1)).rev() {
            *x = (0..WIDTH).fold(*x * row[WIDTH], |x, k| x - row[2 * WIDTH - k] * latest[k]);
            latest = shifted(latest, *x);
        }
    }
}
