//! Tridiagonal systems. The time goes in waiting for each row's result, so the work is arranged to shorten that chain.

use super::failure::{FactorError, SolveError, largest_finite, no_zero_pivot, test_pivot, watch_overflow};
use crate::base::{Int, Real};
use std::array::from_fn;
use std::hint::select_unpredictable;

/// For so many steps after an interchange the next one cannot be predicted, so both outcomes are computed.
const UNSETTLED_STEPS: usize = 8;

/// Symmetric elimination without pivoting, from both ends towards the middle row: two chains that run side by side.
/// `diagonal` returns the pivots and `off` the multipliers. A pivot fails if it is at most `tolerance` times the largest
/// term it was summed from. Unfinished factors get a last pivot of 0, so that nothing is solved with them.
pub fn factor_symmetric<T: Real>(diagonal: &mut [T], off: &mut [T], tolerance: T) -> Result<(), FactorError> {
    largest_finite(diagonal).and(largest_finite(off))?;
    eliminate_inwards(diagonal, off, tolerance).inspect_err(|_| diagonal[diagonal.len() / 2] = T::zero())
}

fn eliminate_inwards<T: Real>(diagonal: &mut [T], off: &mut [T], tolerance: T) -> Result<(), FactorError> {
    let (n, middle) = (diagonal.len(), diagonal.len() / 2);
    let mut eliminate = |k: usize, link: usize, product: T| {
        let (pivot, coupling) = (diagonal[k] - product, off[link]);
        test_pivot(k, pivot, tolerance * diagonal[k].abs().larger(product.abs()), FactorError::Cancellation)?;
        let multiplier = coupling / pivot;
        (diagonal[k], off[link]) = (pivot, multiplier);
        Ok::<_, FactorError>(multiplier * coupling)
    };
    let (mut above, mut below) = (T::zero(), T::zero());
    for i in 0..middle {
        above = eliminate(i, i, above)?;
        if n - 1 - i > middle {
            below = eliminate(n - 1 - i, n - 2 - i, below)?;
        }
    }
    let largest_term = diagonal[middle].abs().larger(above.abs()).larger(below.abs());
    diagonal[middle] = diagonal[middle] - above - below;
    test_pivot(middle, diagonal[middle], tolerance * largest_term, FactorError::Cancellation)
}

pub fn solve_symmetric<T: Real>(pivots: &[T], multipliers: &[T], b: &mut [T]) -> Result<(), SolveError> {
    check_pivots(pivots)?;
    let (n, middle) = (b.len(), b.len() / 2);
    let substitute = |b: &mut [T]| {
        let (mut above, mut below) = (T::zero(), T::zero());
        for i in 0..middle {
            let (j, y) = (n - 1 - i, b[i] - above);
            (b[i], above) = (y / pivots[i], multipliers[i] * y);
            if j > middle {
                let y = b[j] - below;
                (b[j], below) = (y / pivots[j], multipliers[j - 1] * y);
            }
        }
        b[middle] = (b[middle] - above - below) / pivots[middle];
        (above, below) = (b[middle], b[middle]);
        for i in (0..middle).rev() {
            above = b[i] - multipliers[i] * above;
            b[i] = above;
            let j = n - 1 - i;
            if j > middle {
                below = b[j] - multipliers[j - 1] * below;
                b[j] = below;
            }
        }
    };
    watch_overflow(b, substitute, || T::all_finite(pivots) && T::all_finite(multipliers))
}

/// A general matrix, and then its factors: the multipliers, and the three diagonals of U.
pub struct General<'a, T> {
    pub lower: &'a mut [T],
    pub diagonal: &'a mut [T],
    pub upper: &'a mut [T],
    /// As long as the diagonal.
    pub fill: &'a mut [T],
    /// Entry k is k + 1 or, but for the last, k + 2.
    pub list: &'a mut [Int],
}

impl<T: Real> General<'_, T> {
    /// Elimination with scaled partial pivoting. A pivot fails if it is at most `tolerance` times the largest entry.
    /// Unfinished factors get a last pivot of 0.
    pub fn factor(&mut self, tolerance: T) -> Result<(), FactorError> {
        let largest = largest_finite(self.lower)?.larger(largest_finite(self.diagonal)?);
        let floor = tolerance * largest.larger(largest_finite(self.upper)?);
        self.eliminate(floor).inspect_err(|_| self.diagonal[self.diagonal.len() - 1] = T::zero())
    }

    fn eliminate(&mut self, floor: T) -> Result<(), FactorError> {
        let n = self.diagonal.len();
        let (lower, upper) = (&mut self.lower[..n - 1], &mut self.upper[..n - 1]);
        let (diagonal, fill, list) = (&mut self.diagonal[..n], &mut self.fill[..n], &mut self.list[..n]);
        list.iter_mut().zip(1..).for_each(|(entry, k)| *entry = k);
        // The row that is left over from the last step.
        let (mut lead, mut next) = (diagonal[0], upper.first().copied().unwrap_or_default());
        let (mut scale, mut settled_from) = (lead.abs().larger(next.abs()), 0);
        for k in 0..n - 1 {
            let row = [lower[k], diagonal[k + 1], upper.get(k + 1).copied().unwrap_or_default()];
            let row_scale = row[0].abs().larger(row[1].abs()).larger(row[2].abs());
            let (new, old) = comparable([row[0].abs(), row_scale], [lead.abs(), scale]);
            let swapped = |m: T| [m, row[0], row[1], row[2], next - m * row[1], -m * row[2], scale];
            let kept = |m: T| [m, lead, next, T::zero(), row[1] - m * next, row[2], row_scale];
            [lower[k], diagonal[k], upper[k], fill[k], lead, next, scale] = if k < settled_from {
                let (swapped, kept) = (swapped(lead / row[0]), kept(row[0] / lead));
                list[k] += Int::from(new > old);
                settled_from = select_unpredictable(new > old, k + UNSETTLED_STEPS, settled_from);
                from_fn(|i| new.select_greater(old, swapped[i], kept[i]))
            } else if new > old {
                (list[k], settled_from) = (list[k] + 1, k + UNSETTLED_STEPS);
                swapped(lead / row[0])
            } else {
                kept(row[0] / lead)
            };
            test_pivot(k, diagonal[k], floor, FactorError::SmallPivot)?;
        }
        (diagonal[n - 1], fill[n - 1]) = (lead, T::zero());
        test_pivot(n - 1, lead, floor, FactorError::SmallPivot)
    }

    /// The place of the first entry of the list that `factor` cannot have left.
    pub fn first_wrong_interchange(&self) -> Option<usize> {
        let n = self.list.len();
        self.list.iter().zip(1..).position(|(&row, k)| row as usize != k && row as usize != n.min(k + 1))
    }

    pub fn solve(&self, b: &mut [T]) -> Result<(), SolveError> {
        check_pivots(self.diagonal)?;
        let parts = [&*self.lower, &*self.diagonal, &*self.upper, &*self.fill];
        watch_overflow(b, |b| self.substitute(b), || parts.into_iter().all(T::all_finite))
    }

    fn substitute(&self, b: &mut [T]) {
        let n = b.len();
        let (lower, upper, fill) = (&self.lower[..n - 1], &self.upper[..n - 1], &self.fill[..n - 1]);
        let (diagonal, list) = (&self.diagonal[..n - 1], &self.list[..n - 1]);
        let mut carried = b[0];
        for k in 0..n - 1 {
            let (swapped, entry) = (list[k] as u64 - (k as u64 + 1), b[k + 1]);
            let (of_carried, of_entry) = exchanged(swapped, -lower[k], T::one());
            (b[k], carried) = (exchanged(swapped, carried, entry).0, of_entry * entry + of_carried * carried);
        }
        let (mut last, mut before_last) = (carried / self.diagonal[n - 1], T::zero());
        b[n - 1] = last;
        for k in (0..n - 1).rev() {
            // The row is divided first, since that does not wait for the chain.
            let inverse = diagonal[k].recip();
            let (side, far, near) = (b[k] * inverse, fill[k] * inverse, upper[k] * inverse);
            b[k] = if side.abs() + far.abs() + near.abs() <= T::max_value() {
                side - far * before_last - near * last
            } else {
                slow_quotient(b[k] - fill[k] * before_last - upper[k] * last, diagonal[k])
            };
            (before_last, last) = (last, b[k]);
        }
    }
}

/// The pair, turned round if `swapped` is 1 and not 0. By masks, since a branch on interchanges cannot be predicted.
#[inline(always)]
fn exchanged<T: Real>(swapped: u64, x: T, y: T) -> (T, T) {
    let (x, y) = (x.wide().to_bits(), y.wide().to_bits());
    let change = (x ^ y) & swapped.wrapping_neg();
    (T::of(f64::from_bits(x ^ change)), T::of(f64::from_bits(y ^ change)))
}

/// `no_zero_pivot`, after a first look that has no early exit and so runs in vectors.
fn check_pivots<T: Real>(pivots: &[T]) -> Result<(), SolveError> {
    let any_zero = pivots.iter().fold(false, |any, &pivot| any | (pivot == T::zero()));
    if any_zero { no_zero_pivot(pivots.iter().copied()) } else { Ok(()) }
}

/// Two numbers that compare as the computed a / b and c / d do. Unless those are close, products save the divisions.
#[inline(always)]
fn comparable<T: Real>([a, b]: [T; 2], [c, d]: [T; 2]) -> (T, T) {
    let (left, right) = (a * d, c * b);
    let is_clear = (left - right).abs() > T::of(4.0) * T::epsilon() * (left + right) + T::min_positive_value();
    if is_clear { (left, right) } else { (slow_quotient(a, b), slow_quotient(c, d)) }
}

/// Out of line, so that the common case stays a branch and does not wait for the division.
#[cold]
#[inline(never)]
fn slow_quotient<T: Real>(dividend: T, divisor: T) -> T {
    dividend / divisor
}
