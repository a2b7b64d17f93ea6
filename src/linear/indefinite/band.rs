//! Algorithm D of Bunch and Kaufman, "Some stable methods for calculating inertia and solving symmetric linear
//! systems". Only a block needs an interchange, so the band widens as seldom as it can.

use super::Block;
use crate::base::scratch::Scratch;
use crate::base::{Int, Real};
use crate::linear::failure::{FactorError, test_pivot};
use crate::linear::short;
use kernels::{SymmetricBand, is_large_enough};

const ALPHA: f64 = 0.525;

/// Factors a finite band of the given `width`, which is packed with zeros to the width of `layout`, and returns the
/// width that it needed. A pivot, or the off-diagonal entry of a block, must exceed `floor`. Both rows of a block are
/// marked in `list`. Unfinished factors get a last row of zeros, so that nothing is solved with them.
pub fn factor<T: Real>(
    layout: SymmetricBand,
    packed: &mut [T],
    width: usize,
    floor: T,
    list: &mut [Int],
) -> Result<usize, FactorError> {
    Scratch::with(2 * Scratch::<T>::vector_room(layout.width + 1), |mut scratch: Scratch<T>| {
        let columns = [scratch.vector(layout.width + 1), scratch.vector(layout.width + 1)];
        let mut band = Elimination { layout, packed, width, columns };
        list.iter_mut().zip(1..).for_each(|(entry, k)| *entry = k);
        let mut k = 0;
        while k < layout.order {
            if let Some(j) = band.partner(k) {
                band.interchange(k, j)?;
                (list[k], list[k + 1]) = (-(k as Int + 1), -(j as Int + 1));
                band.eliminate_block(k, floor)?;
                k += 2;
            } else {
                band.eliminate_one(k, floor)?;
                k += 1;
            }
        }
        if short::all_finite(band.packed) { Ok(band.width) } else { Err(FactorError::Overflow) }
    })?
    .inspect_err(|_| packed[layout.row(layout.order - 1)].fill(T::zero()))
}

struct Elimination<'a, T> {
    layout: SymmetricBand,
    packed: &'a mut [T],
    /// Every entry outside this band is zero.
    width: usize,
    columns: [&'a mut [T]; 2],
}

impl<T: Real> Elimination<'_, T> {
    #[inline(always)]
    fn entry(&self, i: usize, j: usize) -> T {
        if i - j <= self.width { self.packed[self.layout.at(i, j)] } else { T::zero() }
    }

    /// The last row in which column `j` is not zero, or else `j`.
    #[inline(always)]
    fn last_row(&self, j: usize) -> usize {
        (j + 1..self.layout.order.min(j + self.width + 1)).rfind(|&i| self.entry(i, j) != T::zero()).unwrap_or(j)
    }

    /// The row that must join row `k` in a block, if any.
    fn partner(&self, k: usize) -> Option<usize> {
        let (alpha, diagonal) = (T::of(ALPHA), self.entry(k, k));
        let (j, below) = (k + 1..=self.last_row(k)).fold((k, T::zero()), |best, i| {
            if self.entry(i, k).abs() > best.1 { (i, self.entry(i, k).abs()) } else { best }
        });
        if j == k || diagonal.abs() >= alpha * below {
            return None;
        }
        let in_row = short::largest(&self.packed[self.layout.at(j, k + 1)..=self.layout.at(j, j)]);
        let across = (j + 1..=self.last_row(j)).fold(in_row, |largest, i| largest.larger(self.entry(i, j).abs()));
        (!is_large_enough(diagonal, alpha, below, across)).then_some(j)
    }

    /// Exchanges rows and columns `k + 1` and `j`, having widened the band for that and for the block at `k`.
    fn interchange(&mut self, k: usize, j: usize) -> Result<(), FactorError> {
        let (layout, i) = (self.layout, k + 1);
        let first = (i.saturating_sub(self.width)..k)
            .find(|&col| self.entry(i, col) != T::zero() || self.entry(j, col) != T::zero());
        let (first, reach) = (first.unwrap_or(k), self.last_row(j));
        let last = reach.max(self.last_row(i));
        self.width = self.width.max(j - first).max(reach - k);
        if self.width > layout.width {
            return Err(FactorError::BandTooNarrow(self.width));
        }
        if i < j {
            (first..i).for_each(|col| self.packed.swap(layout.at(i, col), layout.at(j, col)));
            self.packed.swap(layout.at(i, i), layout.at(j, j));
            (i + 1..j).for_each(|between| self.packed.swap(layout.at(between, i), layout.at(j, between)));
            (j + 1..=last).for_each(|row| self.packed.swap(layout.at(row, i), layout.at(row, j)));
        }
        Ok(())
    }

    fn eliminate_one(&mut self, k: usize, floor: T) -> Result<(), FactorError> {
        let pivot = self.entry(k, k);
        test_pivot(k, pivot, floor, FactorError::SmallPivot)?;
        for (count, i) in (k + 1..=self.last_row(k)).enumerate() {
            let row = &mut self.packed[self.layout.at(i, k)..=self.layout.at(i, i)];
            self.columns[0][count] = row[0];
            let multiplier = row[0] / pivot;
            row[0] = multiplier;
            short::subtract_multiple(&mut row[1..], multiplier, &self.columns[0][..=count]);
        }
        Ok(())
    }

    fn eliminate_block(&mut self, k: usize, floor: T) -> Result<(), FactorError> {
        test_pivot(k, self.entry(k + 1, k), floor, FactorError::SmallPivot)?;
        let block = Block::ending_at(k + 1, self.layout, self.packed);
        for (count, i) in (k + 2..=self.last_row(k).max(self.last_row(k + 1))).enumerate() {
            let row = &mut self.packed[self.layout.at(i, k)..=self.layout.at(i, i)];
            (self.columns[0][count], self.columns[1][count]) = (row[0], row[1]);
            let (first, second) = block.solve(row[0], row[1]);
            (row[0], row[1]) = (first, second);
            short::subtract_multiple(&mut row[2..], first, &self.columns[0][..=count]);
            short::subtract_multiple(&mut row[2..], second, &self.columns[1][..=count]);
        }
        Ok(())
    }
}
