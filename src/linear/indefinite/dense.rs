//! Algorithm A of Bunch and Kaufman, "Some stable methods for calculating inertia and solving symmetric linear
//! systems". The updates of a panel of columns are delayed and made as one product.

use super::{Block, Pivots};
use crate::base::scratch::Scratch;
use crate::base::{Int, MatMut, OutOfMemory, Real, Update, multiply};
use crate::linear::failure::{FactorError, largest_finite, test_pivot};
use crate::linear::short;
use crate::linear::symmetric::subtract_lower;
use kernels::{SMALL_ORDER, SymmetricBand, is_large_enough};

/// (1 + sqrt 17) / 8, which minimises the bound on growth.
const ALPHA: f64 = 0.640_388_203_202_207_6;

fn panel_width(n: usize) -> usize {
    if n <= 400 { 32 } else { 64 }
}

/// A pivot, or the off-diagonal entry of a block, fails if it is at most `tolerance` times the largest term it was
/// summed from. The factors are finished even then. `work` is twice as long as `list`.
pub fn factor<T: Real>(packed: &mut [T], tolerance: T, list: &mut [Int], work: &mut [T]) -> Result<(), FactorError> {
    let (largest, n) = (largest_finite(packed)?, list.len());
    match if n <= SMALL_ORDER { T::factor_small_indefinite(packed, T::of(ALPHA), list) } else { None } {
        Some(seen) if seen.least_pivot > tolerance * (largest + seen.largest_product) => return Ok(()),
        Some(_) => {}
        None => factor_by_panels(packed, list)?,
    }
    if !short::all_finite(packed) {
        return Err(FactorError::Overflow);
    }
    test_pivots(SymmetricBand::full(n), packed, Pivots(list), tolerance, work)
}

fn factor_by_panels<T: Real>(packed: &mut [T], list: &mut [Int]) -> Result<(), OutOfMemory> {
    let (n, width) = (list.len(), panel_width(list.len()));
    let layout = SymmetricBand::full(n);
    Scratch::with(Scratch::<T>::matrix_room(n, n + width + 1), |mut scratch: Scratch<T>| {
        let rows = Scratch::<T>::vector_room(n);
        let (mut a, reduced) = (scratch.matrix(rows, n), scratch.matrix(rows, width + 1));
        T::unpack_triangle(packed, a.view_mut());
        let mut panel = Panel { layout, packed, a, reduced, start: 0 };
        let mut k = 0;
        while k < n {
            k += panel.step(k, list);
            if k - panel.start >= width || k == n {
                panel.finish(k);
            }
        }
    })
}

struct Panel<'a, T> {
    layout: SymmetricBand,
    /// Holds the columns before `start`.
    packed: &'a mut [T],
    /// From column `start`: the finished columns, then the lower triangle as it was when the panel began.
    a: MatMut<'a, T>,
    /// The finished columns of M D, then the candidates.
    reduced: MatMut<'a, T>,
    start: usize,
}

impl<T: Real> Panel<'_, T> {
    /// Forms column `j` of the matrix that is left at step `k`, as candidate 0 or 1.
    #[inline(always)]
    fn reduce(&mut self, k: usize, j: usize, candidate: usize) -> &mut [T] {
        // Whole aligned vectors are cheaper than exact ones; the rows above k are never read.
        let (done, top) = (k - self.start, k - k % Scratch::<T>::vector_room(1));
        let (earlier, mut rest) = self.reduced.split_cols(done + candidate);
        let column = rest.col_mut(0);
        column[top..].copy_from_slice(&self.a.col(j)[top..]);
        (k..j).for_each(|i| column[i] = self.a[(j, i)]);
        let (finished, weights) = (self.a.block(top.., self.start..k), earlier.block(j..=j, ..done));
        multiply(rest.block_mut(top.., ..1), Update::Subtract, finished.plain(), weights.transposed());
        &mut self.reduced.col_mut(done + candidate)[k..self.layout.order]
    }

    /// Chooses the pivot at `k` and finishes its columns. Returns its order.
    fn step(&mut self, k: usize, list: &mut [Int]) -> usize {
        let (alpha, done) = (T::of(ALPHA), k - self.start);
        list[k] = k as Int + 1;
        let column = self.reduce(k, k, 0);
        let (diagonal, below) = (column[0], short::largest(&column[1..]));
        if diagonal.abs() < alpha * below {
            let j = k + 1 + short::place_of(below, &column[1..]);
            let row = self.reduce(k, j, 1);
            let (other, across) = (row[j - k], short::largest(&row[..j - k]).larger(short::largest(&row[j - k + 1..])));
            if !is_large_enough(diagonal, alpha, below, across) {
                if other.abs() <= alpha * across {
                    list[k + 1] = -(j as Int + 1);
                    self.interchange(k, k + 1, j);
                    self.finish_block(k);
                    return 2;
                }
                list[k] = j as Int + 1;
                self.interchange(k, k, j);
                let (first, second) = self.reduced.col_pair_mut(done);
                first[k..].copy_from_slice(&second[k..]);
            }
        }
        let (column, result) = (&self.reduced.col(done)[k..], &mut self.a.col_mut(k)[k..]);
        let (pivot, inverse) = (column[0], column[0].recip());
        if inverse.is_normal() {
            result.iter_mut().zip(column).for_each(|(result, &entry)| *result = entry * inverse);
        } else {
            // A zero pivot heads a zero column, which stays.
            let divisor = if pivot == T::zero() { T::one() } else { pivot };
            result.iter_mut().zip(column).for_each(|(result, &entry)| *result = entry / divisor);
        }
        result[0] = pivot;
        1
    }

    fn finish_block(&mut self, k: usize) {
        let (done, n) = (k - self.start, self.layout.order);
        let (x, y) = (&self.reduced.col(done)[k..n], &self.reduced.col(done + 1)[k..n]);
        let (first, second) = self.a.col_pair_mut(k);
        let (first, second, block) = (&mut first[k..n], &mut second[k..n], Block::new(x[0], x[1], y[1]));
        for i in 2..x.len() {
            (first[i], second[i]) = block.solve(x[i], y[i]);
        }
        (first[0], first[1], second[1]) = (x[0], x[1], y[1]);
    }

    /// Exchanges rows and columns `i <= j` at step `k`. Column `i` is about to be replaced, so nothing moves into it.
    fn interchange(&mut self, k: usize, i: usize, j: usize) {
        if i == j {
            return;
        }
        let (left, mut right) = self.a.split_cols(i + 1);
        let column = left.col(i);
        (i + 1..j).for_each(|between| right[(j, between - i - 1)] = column[between]);
        let moved = right.col_mut(j - i - 1);
        moved[j] = column[i];
        moved[j + 1..].copy_from_slice(&column[j + 1..]);
        (self.start..k).for_each(|col| self.a.col_mut(col).swap(i, j));
        (0..k - self.start + 2).for_each(|col| self.reduced.col_mut(col).swap(i, j));
        let (upper, lower) = self.packed.split_at_mut(self.layout.at(j, 0));
        upper[self.layout.at(i, 0)..][..self.start].swap_with_slice(&mut lower[..self.start]);
    }

    /// Packs the columns before `end`, and takes them from the rest.
    fn finish(&mut self, end: usize) {
        let (start, n) = (self.start, self.layout.order);
        for i in start..n {
            let count = end.min(i + 1) - start;
            let mut row = MatMut::from_slice(&mut self.packed[self.layout.at(i, start)..], count, 1, count);
            row.copy_transposed_from(self.a.block(i..=i, start..start + count));
        }
        if end < n {
            let (left, mut right) = self.a.split_cols(end);
            let weights = self.reduced.block(end..n, ..end - start);
            subtract_lower(right.block_mut(end..n, ..), left.block(end..n, start..), weights.transposed());
        }
        self.start = end;
    }
}

fn test_pivots<T: Real>(
    layout: SymmetricBand,
    factors: &[T],
    pivots: Pivots,
    tolerance: T,
    work: &mut [T],
) -> Result<(), FactorError> {
    let n = layout.order;
    // `beside[j]` is entry (j, j - 1) of D.
    let (diagonal, beside) = work.split_at_mut(n);
    let mut largest_of_d = T::zero();
    for k in 0..n {
        let row = &factors[layout.row(k)];
        (diagonal[k], beside[k]) = (row[k], if pivots.ends_block(k) { row[k - 1] } else { T::zero() });
        if pivots.ends_block(k + 1) {
            continue;
        }
        let column = k - usize::from(pivots.ends_block(k));
        let (pivot, left, right) = (row[column], &row[..column], &factors[layout.at(column, 0)..][..column]);
        // No term exceeds this bound, nor does the entry of A, which is the pivot plus the products.
        let bound = (T::dot(left, left) + T::dot(right, right) + T::min_positive_value()) * largest_of_d + pivot.abs();
        let is_clear = pivot.abs() > tolerance * bound;
        if !is_clear {
            let (mut entry, mut largest) = (pivot, T::zero());
            for j in 0..column {
                let before = if j > 0 { beside[j] * right[j - 1] } else { T::zero() };
                let after = if j + 1 < column { beside[j + 1] * right[j + 1] } else { T::zero() };
                let product = left[j] * (diagonal[j] * right[j] + before + after);
                (entry, largest) = (entry + product, largest.larger(product.abs()));
            }
            let largest = largest.larger(entry.abs()).smaller(T::max_value());
            test_pivot(column, pivot, tolerance * largest, FactorError::Cancellation)?;
        }
        largest_of_d = largest_of_d.larger(pivot.abs()).larger(diagonal[column].abs()).larger(diagonal[k].abs());
    }
    Ok(())
}
