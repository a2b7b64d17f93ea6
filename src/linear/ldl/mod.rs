//! A = L D transpose(L) without pivoting, for packed symmetric matrices and bands. The unit lower triangle L takes
//! the place of A, with inverse(D) on its diagonal.

mod strips;

use super::failure::{FactorError, SolveError, largest_finite, no_zero_pivot, test_pivot, watch_overflow};
use super::symmetric::{subtract_lower, unpack_lower};
use super::window::Window;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real};
use kernels::{SMALL_ORDER, SYMMETRIC_PANEL_WIDTH, SymmetricBand};

/// Up to this order a vector kernel costs more to reach than it saves.
const TINY: usize = 4;
/// Narrower bands are factored a row at a time, in place.
const WIDE: usize = 8;
/// From this order a full triangle is factored in strips, and not in a copy.
const LARGE: usize = 128;
/// Columns that a wide band eliminates together.
const STEP: usize = 16;

/// A pivot fails if it is at most `tolerance` times the largest term it was summed from.
pub fn factor<T: Real>(layout: SymmetricBand, packed: &mut [T], tolerance: T) -> Result<(), FactorError> {
    let is_small = layout.is_full() && (TINY + 1..=SMALL_ORDER).contains(&layout.order);
    if is_small && T::factor_small_definite(layout.order, packed, tolerance) {
        return Ok(());
    }
    largest_finite(packed)?;
    if layout.is_full() && layout.order >= LARGE {
        return strips::factor(layout.order, packed, tolerance);
    }
    let factors = Factors { layout, packed, test: PivotTest { tolerance, has_negative_pivot: false } };
    if layout.width < WIDE {
        factors.by_rows()
    } else if layout.width + STEP >= layout.order {
        factors.in_a_square()
    } else {
        factors.in_a_window()
    }
}

struct PivotTest<T> {
    tolerance: T,
    has_negative_pivot: bool,
}

impl<T: Real> PivotTest<T> {
    /// Tests the pivot of row `k`. `earlier` yields each multiplier of the row with the inverse pivot of its column.
    #[inline(always)]
    fn apply(
        &mut self,
        k: usize,
        entry: T,
        pivot: T,
        inverse: T,
        earlier: impl Iterator<Item = (T, T)>,
    ) -> Result<(), FactorError> {
        let mut largest_term = entry.abs();
        self.has_negative_pivot |= pivot < T::zero();
        // While all pivots are positive the products are too, and add up to less than the entry.
        if self.has_negative_pivot {
            for (multiplier, inverse) in earlier {
                largest_term = largest_term.larger((multiplier / inverse * multiplier).abs());
            }
        }
        test_pivot(k, pivot, self.tolerance * largest_term, FactorError::Cancellation)?;
        if inverse.is_finite() { Ok(()) } else { Err(FactorError::Overflow) }
    }
}

struct Factors<'a, T> {
    layout: SymmetricBand,
    packed: &'a mut [T],
    test: PivotTest<T>,
}

impl<T: Real> Factors<'_, T> {
    /// Tests the pivot of row `k`, whose multipliers are in place, and stores its inverse, or 0 if it fails.
    #[inline(always)]
    fn accept(&mut self, k: usize, pivot: T, inverse: T) -> Result<(), FactorError> {
        let layout = self.layout;
        let entry = |i, j| self.packed[layout.at(i, j)];
        let earlier = (layout.first(k)..k).map(|j| (entry(k, j), entry(j, j)));
        let tested = self.test.apply(k, entry(k, k), pivot, inverse, earlier);
        self.packed[layout.at(k, k)] = if tested.is_ok() { inverse } else { T::zero() };
        tested
    }

    fn by_rows(mut self) -> Result<(), FactorError> {
        let layout = self.layout;
        for i in 0..layout.order {
            let first = layout.first(i);
            let (finished, row) = self.packed.split_at_mut(layout.at(i, first));
            let (row, mut scaled) = (&mut row[..=i - first], [T::zero(); WIDE]);
            let mut pivot = row[i - first];
            for j in 0..i - first {
                let earlier = &finished[layout.at(first + j, first)..][..=j];
                scaled[j] = (0..j).fold(row[j], |rest, p| rest - scaled[p] * earlier[p]);
                row[j] = scaled[j] * earlier[j];
                pivot -= scaled[j] * row[j];
            }
            self.accept(i, pivot, pivot.recip())?;
        }
        Ok(())
    }

    fn in_a_square(mut self) -> Result<(), FactorError> {
        let (layout, n) = (self.layout, self.layout.order);
        Scratch::with(Scratch::<T>::matrix_room(n, n + 1), |mut scratch: Scratch<T>| {
            let (mut a, inverses) = (scratch.matrix(Scratch::<T>::vector_room(n), n), scratch.vector(n));
            if layout.is_full() {
                T::unpack_triangle(self.packed, a.view_mut());
            } else {
                unpack_lower(layout, self.packed, 0..n, 0, a.view_mut());
            }
            factor_columns(a.view_mut(), inverses);
            (0..n).try_for_each(|k| {
                let first = layout.first(k);
                self.packed[layout.at(k, first)..layout.at(k, k)].copy_from_slice(&a.col(k)[first..k]);
                self.accept(k, a[(k, k)], inverses[k])
            })
        })?
    }

    fn in_a_window(mut self) -> Result<(), FactorError> {
        let (layout, n, size) = (self.layout, self.layout.order, self.layout.width + STEP);
        Scratch::with(Window::<T>::room(size, size), |mut scratch: Scratch<T>| {
            let (mut window, mut loaded) = (Window::new(size, size, &mut scratch), 0);
            for k in (0..n).step_by(STEP) {
                let (steps, size, mut inverses) = (STEP.min(n - k), size.min(n - k), [T::zero(); STEP]);
                let mut whole = window.matrix();
                let mut a = whole.block_mut(..size, ..size);
                // The band leaves out a corner of the rows that enter.
                a.block_mut(loaded - k.., ..steps).fill(T::zero());
                unpack_lower(layout, self.packed, loaded..k + size, k, a.view_mut());
                loaded = k + size;
                T::factor_symmetric_panel(a.block_mut(.., ..steps), &mut inverses[..steps]);
                eliminate(a.view_mut(), &inverses[..steps]);
                for i in 0..size {
                    let (first, end) = (layout.first(k + i).max(k), k + steps.min(i));
                    if first < end {
                        let row = &mut self.packed[layout.at(k + i, first)..layout.at(k + i, end)];
                        row.copy_from_slice(&a.col(i)[first - k..end - k]);
                    }
                }
                (0..steps).try_for_each(|i| self.accept(k + i, a[(i, i)], inverses[i]))?;
                window.slide(STEP);
            }
            Ok(())
        })?
    }
}

/// `factor_symmetric_panel` for any number of columns, one half after the other.
fn factor_columns<T: Real>(mut a: MatMut<T>, inverses: &mut [T]) {
    if a.cols() <= SYMMETRIC_PANEL_WIDTH {
        return T::factor_symmetric_panel(a, inverses);
    }
    let k = (a.cols() / 2).next_multiple_of(16);
    let (early, late) = inverses.split_at_mut(k);
    factor_columns(a.block_mut(.., ..k), early);
    eliminate(a.view_mut(), early);
    factor_columns(a.block_mut(k.., k..), late);
}

/// Takes the finished columns, one for each inverse pivot, from the others, and completes their rows of transpose(L).
fn eliminate<T: Real>(mut a: MatMut<T>, inverses: &[T]) {
    let k = inverses.len();
    let (left, mut right) = a.split_cols(k);
    let (mut upper, rest) = right.split_rows(k);
    let n = upper.cols();
    T::transpose(upper.view_mut(), left.block(k..k + n, ..));
    for j in 0..n {
        upper.col_mut(j).iter_mut().zip(inverses).for_each(|(entry, &inverse)| *entry *= inverse);
    }
    subtract_lower(rest, left.block(k.., ..), upper.plain());
}

pub fn first_negative_pivot<T: Real>(layout: SymmetricBand, factors: &[T]) -> Option<usize> {
    layout.diagonal(factors).position(|inverse| inverse < T::zero())
}

/// No pivot has the inverse 0: it marks the place where a factorisation failed.
pub fn check_diagonal<T: Real>(layout: SymmetricBand, factors: &[T]) -> Result<(), SolveError> {
    no_zero_pivot(layout.diagonal(factors))
}

/// Solves in place with factors from anywhere.
pub fn solve<T: Real>(layout: SymmetricBand, factors: &[T], b: &mut [T]) -> Result<(), SolveError> {
    check_diagonal(layout, factors)?;
    watch_overflow(b, |b| substitute(layout, factors, b), || T::all_finite(factors))
}

/// `solve` without its checks.
pub fn substitute<T: Real>(layout: SymmetricBand, factors: &[T], b: &mut [T]) {
    T::solve_packed_lower(layout, factors, &[], b);
    b.iter_mut().zip(layout.diagonal(factors)).for_each(|(b, inverse)| *b *= inverse);
    T::solve_packed_upper(layout, factors, &[], b);
}
