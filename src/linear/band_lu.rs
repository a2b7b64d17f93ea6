//! Gaussian elimination of a band matrix with scaled partial pivoting. Row k of U takes the room of row k, starting
//! with its pivot. The multipliers of each step are kept apart, and later interchanges do not move them.

use super::band::Band;
use super::failure::{FactorError, SolveError, largest_finite, no_zero_pivot, test_pivot, watch_overflow};
use super::interchanges::Interchanges;
use super::short;
use super::window::Window;
use crate::base::scratch::Scratch;
use crate::base::{Int, MatMut, Real, Update, multiply};
use kernels::PANEL_WIDTH;

/// With fewer diagonals below the main one, rows are eliminated in place, a step at a time.
const WIDE: usize = 10;

/// A pivot fails if it is at most `tolerance` times the largest magnitude in the matrix. Unfinished factors get a
/// last pivot of 0, so that nothing is solved with them.
pub fn factor<T: Real>(
    band: Band,
    a: &mut [T],
    tolerance: T,
    multipliers: &mut [T],
    scales: &mut [T],
    list: &mut [Int],
) -> Result<(), FactorError> {
    let (n, w) = (band.order, band.width());
    let full = band.lower..(n - band.upper).max(band.lower);
    let short_rows = (0..full.start).chain(full.end..n);
    let mut largest = largest_finite(&a[full.start * w..full.end * w])?;
    for i in short_rows.clone() {
        largest = largest.larger(largest_finite(&a[band.row(i)])?);
    }
    let (reach, height) = (w + PANEL_WIDTH, band.lower + PANEL_WIDTH);
    let is_wide = band.lower >= WIDE;
    let room = Window::<T>::room(reach, height) + Scratch::<T>::matrix_room(height, PANEL_WIDTH);
    Scratch::with(if is_wide { room } else { 0 }, |mut scratch: Scratch<T>| {
        short_rows.for_each(|i| a[band.row(i).end..(i + 1) * w].fill(T::zero()));
        for (i, row) in a.chunks_exact(w).enumerate() {
            // A zero row needs no scale: it ends as a zero pivot.
            (scales[i], list[i]) = (short::largest(row).larger(T::least_positive()), i as Int + 1);
        }
        let elimination = Elimination { band, a, multipliers, scales, list, floor: tolerance * largest };
        if is_wide {
            elimination.by_panels(Window::new(reach, height, &mut scratch), scratch.matrix(height, PANEL_WIDTH))
        } else {
            elimination.by_steps()
        }
    })?
    .inspect_err(|_| a[(n - 1) * w] = T::zero())
}

struct Elimination<'a, T> {
    band: Band,
    a: &'a mut [T],
    multipliers: &'a mut [T],
    scales: &'a mut [T],
    list: &'a mut [Int],
    floor: T,
}

impl<T: Real> Elimination<'_, T> {
    /// The rows that take part in step k all start with column k, and each step shifts them left.
    fn by_steps(self) -> Result<(), FactorError> {
        let (n, w, lower) = (self.band.order, self.band.width(), self.band.lower);
        for k in 0..n {
            let height = (lower + 1).min(n - k);
            let (rows, scales) = (&mut self.a[k * w..][..height * w], &mut self.scales[k..k + height]);
            let (mut best, mut ratio) = (0, rows[0].abs() / scales[0]);
            for i in 1..height {
                let candidate = rows[i * w].abs() / scales[i];
                (best, ratio) = (std::hint::select_unpredictable(candidate > ratio, i, best), ratio.larger(candidate));
            }
            self.list[k] = (k + best) as Int + 1;
            scales.swap(0, best);
            (0..w).for_each(|j| rows.swap(j, best * w + j));
            let (upper, others) = rows.split_at_mut(w);
            test_pivot(k, upper[0], self.floor, FactorError::SmallPivot)?;
            for i in 0..height - 1 {
                let row = &mut others[i * w..][..w];
                let multiplier = row[0] / upper[0];
                self.multipliers[k * lower + i] = multiplier;
                for j in 1..w {
                    row[j - 1] = row[j] - multiplier * upper[j];
                }
                row[w - 1] = T::zero();
            }
        }
        Ok(())
    }

    /// The columns of the window are rows of the matrix.
    fn by_panels(self, mut window: Window<T>, mut panel: MatMut<T>) -> Result<(), FactorError> {
        let (band, n, w) = (self.band, self.band.order, self.band.width());
        let (mut loaded, mut reach) = (0, 0);
        for k in (0..n).step_by(PANEL_WIDTH) {
            let (steps, height) = (PANEL_WIDTH.min(n - k), (band.lower + PANEL_WIDTH).min(n - k));
            let mut rows = window.matrix();
            (0..loaded - k).for_each(|i| rows.col_mut(i)[w..][..PANEL_WIDTH].fill(T::zero()));
            for i in loaded..k + height {
                let (row, columns) = (rows.col_mut(i - k), band.columns(i));
                row.fill(T::zero());
                row[columns.start - k..columns.end - k].copy_from_slice(&self.a[band.row(i)]);
            }
            loaded = k + height;

            let (mut panel, mut swaps) = (panel.block_mut(..height, ..steps), [0; PANEL_WIDTH]);
            panel.copy_transposed_from(rows.block(..steps, ..height));
            T::factor_panel(panel.view_mut(), &mut self.scales[k..loaded], &mut swaps[..steps]);
            let swaps = swaps.map(|row| (row as usize).saturating_sub(1));
            for j in 0..steps {
                self.list[k + j] = (k + swaps[j]) as Int + 1;
                let pivot = panel[(j, j)];
                test_pivot(k + j, pivot, self.floor, FactorError::SmallPivot)?;
                panel.col_mut(j)[j + 1..].iter_mut().for_each(|entry| *entry /= pivot);
                // No pivot row so far has an entry beyond this column.
                reach = band.columns(k + swaps[j]).end.max(reach);
                rows.swap_cols(j, swaps[j]);
            }

            let span = (reach - k).next_multiple_of(PANEL_WIDTH).min(rows.rows());
            for j in 0..steps {
                let (finished, mut rest) = rows.split_cols(j);
                let (earlier, weights) = (finished.block(..span, ..), panel.block(j..=j, ..j));
                multiply(rest.block_mut(..span, ..1), Update::Subtract, earlier.plain(), weights.transposed());
                let upper = &mut self.a[(k + j) * w..][..w];
                upper.copy_from_slice(&rest.col(0)[j..j + w]);
                upper[0] = panel[(j, j)];
            }
            let (finished, mut rest) = rows.split_cols(steps);
            let (upper, weights) = (finished.block(steps..span, ..), panel.block(steps.., ..));
            multiply(
                rest.block_mut(steps..span, ..height - steps),
                Update::Subtract,
                upper.plain(),
                weights.transposed(),
            );

            for j in 0..steps.min(n - 1 - k) {
                let (column, count) = (panel.col_mut(j), band.lower.min(height - j - 1));
                (j + 1..steps).rev().for_each(|later| column.swap(later, swaps[later]));
                self.multipliers[(k + j) * band.lower..][..count].copy_from_slice(&column[j + 1..][..count]);
            }
            window.slide(PANEL_WIDTH);
        }
        Ok(())
    }
}

#[derive(Clone, Copy)]
pub struct Factors<'a, T> {
    pub band: Band,
    pub upper: &'a [T],
    pub multipliers: &'a [T],
    pub rows: Interchanges<'a>,
}

impl<'a, T: Real> Factors<'a, T> {
    #[inline(always)]
    fn upper_row(self, k: usize) -> &'a [T] {
        &self.upper[k * self.band.width()..][..self.band.width().min(self.band.order - k)]
    }

    #[inline(always)]
    fn multipliers_of(self, k: usize) -> &'a [T] {
        &self.multipliers[k * self.band.lower..][..self.band.lower.min(self.band.order - 1 - k)]
    }

    pub fn check_diagonal(self) -> Result<(), SolveError> {
        no_zero_pivot(self.upper.iter().copied().step_by(self.band.width()))
    }

    /// Solves in place with factors from anywhere.
    pub fn solve(self, b: &mut [T]) -> Result<(), SolveError> {
        self.check_diagonal()?;
        let is_finite = |k| T::all_finite(self.upper_row(k)) && T::all_finite(self.multipliers_of(k));
        watch_overflow(b, |b| self.substitute(b), || (0..self.band.order).all(is_finite))
    }

    /// `solve` without its checks.
    pub fn substitute(self, b: &mut [T]) {
        for (k, row) in self.rows.pairs() {
            b.swap(k, row);
            let (known, multipliers) = (b[k], self.multipliers_of(k));
            short::subtract_multiple(&mut b[k + 1..][..multipliers.len()], known, multipliers);
        }
        for k in (0..b.len()).rev() {
            let row = self.upper_row(k);
            b[k] = short::less_dot(b[k], &row[1..], &b[k + 1..k + row.len()]) / row[0];
        }
    }
}
