//! Least squares of full rank, by Householder's QR factorisation with column pivoting. The reflectors are stored as in
//! `qr`. Their updates are delayed as in Quintana-Ortí, Sun and Bischof, "A BLAS-3 version of the QR factorization with
//! column pivoting".

use super::failure::{FactorError, SolveError, no_zero_pivot, watch_overflow};
use super::householder::Reflector;
use super::interchanges::Interchanges;
use super::{field, qr, short};
use crate::base::scratch::Scratch;
use crate::base::{Int, MatMut, MatRef, Real, Update, multiply};

/// The most reflectors whose updates are delayed.
const PANEL: usize = 24;

/// Column k is dependent if r_kk² <= u r_11². The diagonal of R is zero from a failure on.
pub fn factor<T: Real>(mut a: MatMut<T>, diagonal: &mut [T], list: &mut [Int]) -> Result<(), FactorError> {
    let (n, width) = (a.cols(), PANEL.min(a.cols()));
    if !field::is_finite(a.view()) {
        return Err(FactorError::NotFinite);
    }
    Scratch::with(Scratch::<T>::matrix_room(n, width + 3), |mut scratch: Scratch<T>| {
        diagonal.fill(T::zero());
        list.iter_mut().zip(1..).for_each(|(entry, k)| *entry = k);
        let mut norms = Norms::new(a.view(), scratch.vector(n), scratch.vector(n))?;
        // The columns from k on still lack the update A -= V transpose(F), V being columns `start..k`.
        let (mut f, products, mut start) = (scratch.matrix(n, width), scratch.vector(n), 0);
        for k in 0..n {
            let (done, pivot) = (k - start, norms.take_largest(k));
            list[k] = pivot as Int + 1;
            a.swap_cols(k, pivot);
            (0..done).for_each(|j| f.col_mut(j).swap(k, pivot));

            let (left, mut right) = a.split_cols(k);
            let (v, weights) = (left.block(k.., start..), f.block(k..=k, ..done));
            multiply(right.block_mut(k.., ..1), Update::Subtract, v.plain(), weights.transposed());
            let Reflector { tau, image, .. } = Reflector::annihilating(&mut a.col_mut(k)[k..]);
            if !(tau.is_finite() && image.is_finite()) {
                return Err(FactorError::Overflow);
            } else if k > 0 && (image / diagonal[0]).powi(2) <= T::epsilon() {
                return Err(FactorError::DependentColumn(k));
            }
            diagonal[k] = image;

            T::transposed_product(&mut products[start..], a.block(k.., start..), &a.col(k)[k..]);
            let (earlier, mut rest) = f.split_cols(done);
            let column = &mut rest.col_mut(0)[k + 1..];
            column.iter_mut().zip(&products[k + 1..]).for_each(|(entry, &product)| *entry = tau * product);
            T::add_product(column, -tau, earlier.block(k + 1.., ..), &products[start..k]);

            // Row k of R is needed now, for the norms.
            let mut change = MatMut::from_slice(&mut products[k + 1..], n - k - 1, 1, n);
            let (weights, v) = (f.block(k + 1.., ..=done), a.block(k..=k, start..=k));
            multiply(change.view_mut(), Update::Assign, weights.plain(), v.transposed());
            let mut any_stale = false;
            for j in k + 1..n {
                a[(k, j)] -= products[j];
                any_stale |= norms.remove(j, a[(k, j)]);
            }
            a[(k, k)] = tau;
            if any_stale || done + 1 == width {
                let (left, mut right) = a.split_cols(k + 1);
                let (v, weights) = (left.block(k + 1.., start..), f.block(k + 1.., ..=done));
                multiply(right.block_mut(k + 1.., ..), Update::Subtract, v.plain(), weights.transposed());
                start = k + 1;
                (start..n).for_each(|j| norms.refresh(j, &a.col(j)[start..]));
            }
        }
        Ok(())
    })?
}

/// The squared norms of what is left of the columns, relative to the largest at the start.
struct Norms<'a, T> {
    unit: T,
    squares: &'a mut [T],
    /// Below these, cancellation has taken half the digits of the squares.
    floors: &'a mut [T],
}

impl<'a, T: Real> Norms<'a, T> {
    fn new(a: MatRef<T>, squares: &'a mut [T], floors: &'a mut [T]) -> Result<Self, FactorError> {
        squares.iter_mut().enumerate().for_each(|(j, norm)| *norm = T::norm(a.col(j)));
        let unit = T::largest(squares);
        if unit.is_nan() {
            return Err(FactorError::Overflow);
        } else if unit == T::zero() {
            return Err(FactorError::DependentColumn(0));
        }
        let mut norms = Self { unit, squares, floors };
        (0..a.cols()).for_each(|j| norms.set(j, norms.squares[j]));
        Ok(norms)
    }

    fn set(&mut self, j: usize, norm: T) {
        self.squares[j] = (norm / self.unit).powi(2);
        self.floors[j] = self.squares[j] * T::epsilon().sqrt();
    }

    /// Moves the first of the largest from `k` on to place `k`, and returns where it was.
    fn take_largest(&mut self, k: usize) -> usize {
        let place = k + short::place_of(short::largest(&self.squares[k..]), &self.squares[k..]);
        self.squares.swap(k, place);
        self.floors.swap(k, place);
        place
    }

    /// Takes an entry from column `j`, and says whether its norm must be summed afresh.
    #[inline(always)]
    fn remove(&mut self, j: usize, entry: T) -> bool {
        self.squares[j] -= (entry / self.unit).powi(2);
        self.squares[j] < self.floors[j]
    }

    fn refresh(&mut self, j: usize, column: &[T]) {
        if self.squares[j] < self.floors[j] {
            self.set(j, T::norm(column));
        }
    }
}

#[derive(Clone, Copy)]
pub struct Factors<'a, T> {
    pub stored: MatRef<'a, T>,
    pub diagonal: &'a [T],
    pub columns: Interchanges<'a>,
}

impl<T: Real> Factors<'_, T> {
    pub fn check_diagonal(self) -> Result<(), SolveError> {
        no_zero_pivot(self.diagonal.iter().copied())
    }

    /// Leaves the solution at the start of `b`.
    pub fn solve(self, b: &mut [T]) -> Result<(), SolveError> {
        self.check_diagonal()?;
        watch_overflow(b, |b| self.substitute(b), || field::is_finite(self.stored) && T::all_finite(self.diagonal))
    }

    /// `solve` without its checks.
    pub fn substitute(self, b: &mut [T]) {
        qr::reflect(self.stored, b);
        for (k, &pivot) in self.diagonal.iter().enumerate().rev() {
            let x = b[k] / pivot;
            b[k] = x;
            short::subtract_multiple(&mut b[..k], x, &self.stored.col(k)[..k]);
        }
        self.columns.pairs().rev().for_each(|(k, column)| b.swap(k, column));
    }
}
