//! An eigenvector of a Hessenberg matrix for a known eigenvalue, by inverse iteration.

use super::starts::Starts;
use crate::base::Real;
use crate::base::complex::{from_parts_mut, parts, size};
use crate::base::scratch::Scratch;
use num_complex::Complex;

/// A second step would not lower the residual of a matrix that is far from normal, but another start may.
const MAX_STARTS: usize = 6;

pub struct InverseIteration<'a, T, H> {
    /// Writes the entries of column j, down to its subdiagonal.
    column: H,
    norm: T,
    starts: Starts,
    fresh: &'a mut [Complex<T>],
    carried: &'a mut [Complex<T>],
    multipliers: &'a mut [Complex<T>],
    /// 1 where the fresh column was the pivot.
    swaps: &'a mut [T],
    trial: &'a mut [Complex<T>],
}

/// The scratch that `InverseIteration::new` takes for order `n`.
pub fn room<T: Real>(n: usize) -> usize {
    4 * Scratch::<T>::vector_room(2 * n) + Scratch::<T>::vector_room(n)
}

impl<'a, T: Real, H: Fn(usize, &mut [Complex<T>])> InverseIteration<'a, T, H> {
    /// The matrix must be scaled so that its norm is near 1.
    pub fn new(n: usize, column: H, norm: T, scratch: &mut Scratch<'a, T>) -> Self {
        let [fresh, carried, multipliers, trial] = [(); 4].map(|()| from_parts_mut(scratch.vector(2 * n)));
        Self { column, norm, starts: Starts::default(), fresh, carried, multipliers, swaps: scratch.vector(n), trial }
    }

    /// Sets `x` to the best unit vector found, and returns its residual as a multiple of n u ‖H‖.
    /// Every call starts elsewhere, so that a repeated eigenvalue gets independent vectors.
    pub fn find(&mut self, value: Complex<T>, x: &mut [Complex<T>]) -> T {
        let mut best = T::infinity();
        for _ in 0..MAX_STARTS {
            self.trial.fill_with(|| self.starts.next::<T>().into());
            let start = T::norm(parts(self.trial));
            let (shrink, length) = (self.solve(value), T::norm(parts(self.trial)));
            let residual = shrink * start / length / (T::count(x.len()) * T::epsilon() * self.norm);
            if residual < best {
                best = residual;
                x.iter_mut().zip(&*self.trial).for_each(|(x, y)| *x = y.unscale(length));
            }
            if best <= T::of(2.0) {
                break;
            }
        }
        best
    }

    /// Solves (H - shift I) x = s b in `trial` and returns s, which is below 1 where x would have overflowed.
    /// Eliminating by columns from the right needs no room for the factors (Henry, "The shifted Hessenberg system
    /// solve computation").
    fn solve(&mut self, shift: Complex<T>) -> T {
        let (n, floor, ceiling) = (self.trial.len(), T::epsilon() * self.norm, T::max_value().sqrt().sqrt());
        let mut shrink = T::one();
        (self.column)(n - 1, self.carried);
        self.carried[n - 1] -= shift;
        for k in (0..n).rev() {
            let (fresh, carried) = (&mut self.fresh[..=k], &mut self.carried[..=k]);
            let mut swapped = false;
            if k > 0 {
                (self.column)(k - 1, fresh);
                fresh[k - 1] -= shift;
                swapped = size(fresh[k]) > size(carried[k]);
            }
            let pivot = if swapped { fresh[k] } else { carried[k] };
            let inverse = if size(pivot) < floor { floor.recip().into() } else { pivot.inv() };
            let (multiplier, y) = (if swapped { carried[k] } else { fresh[k] } * inverse, self.trial[k] * inverse);
            for ((&fresh, carried), b) in fresh.iter().zip(carried).zip(&mut self.trial[..k]) {
                let (pivot, other) = if swapped { (fresh, *carried) } else { (*carried, fresh) };
                *b -= y * pivot;
                *carried = other - multiplier * pivot;
            }
            (self.trial[k], self.multipliers[k], self.swaps[k]) = (y, multiplier, T::count(swapped.into()));
            if size(y) > ceiling {
                shrink /= size(y);
                self.trial.iter_mut().for_each(|x| *x = x.unscale(size(y)));
            }
        }
        for k in 1..n {
            let (other, pivot) = (self.trial[k - 1], self.trial[k] - self.multipliers[k] * self.trial[k - 1]);
            (self.trial[k - 1], self.trial[k]) =
                if self.swaps[k] == T::one() { (pivot, other) } else { (other, pivot) };
        }
        shrink
    }
}
