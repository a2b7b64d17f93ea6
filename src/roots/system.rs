//! Brent's method for systems, from "Some efficient algorithms for solving systems of nonlinear equations". A sweep takes
//! the equations one by one, and solves each, linearised, in the directions that leave the earlier ones unchanged.

use crate::base::{MatMut, Real};
use crate::linear::householder::Reflector;

pub struct Request<T> {
    pub residual: T,
    pub relative_step: T,
    /// The largest norm of x that is allowed.
    pub reach: T,
    pub sweeps: usize,
}

pub enum Ending {
    SmallResidual,
    SmallStep,
    OutOfSweeps,
    OutOfReach,
    NotFinite,
    Singular,
}

/// One component of the equations, counted from 0. The vector is a copy.
pub type Component<'a, T> = &'a mut dyn FnMut(&mut [T], usize) -> T;

struct Sweeper<'a, 'b, T> {
    f: Component<'b, T>,
    basis: MatMut<'a, T>,
    y: &'a mut [T],
    differences: &'a mut [T],
    point: &'a mut [T],
}

/// Also returns the sweeps, and the maximum norm of f at `x` if that is known. `work` holds n + 3 vectors.
pub fn solve<T: Real>(
    x: &mut [T],
    f: Component<T>,
    request: &Request<T>,
    work: &mut [T],
) -> (Ending, usize, Option<T>) {
    let n = x.len();
    let (basis, vectors) = work.split_at_mut(n * n);
    let mut vectors = vectors.chunks_exact_mut(n);
    let [y, differences, point] = std::array::from_fn(|_| vectors.next().unwrap_or_default());
    let mut sweeper = Sweeper { f, basis: MatMut::from_slice(basis, n, n, n), y, differences, point };
    sweeper.basis.set_identity();
    sweeper.y.copy_from_slice(x);
    let mut last_residual = None;
    for sweeps in 1..=request.sweeps {
        let Some(has_moved) = sweeper.sweep() else { return (Ending::NotFinite, sweeps, last_residual) };
        let norm = T::largest(sweeper.y);
        if norm > request.reach {
            x.copy_from_slice(sweeper.y);
            return (Ending::OutOfReach, sweeps, last_residual);
        }
        let residual = (0..n).try_fold(T::zero(), |most, k| Some(sweeper.at(k, None)?.abs().larger(most)));
        let Some(residual) = residual else { return (Ending::NotFinite, sweeps, last_residual) };
        let step = x.iter().zip(&*sweeper.y).fold(T::zero(), |most, (&old, &new)| (new - old).abs().larger(most));
        x.copy_from_slice(sweeper.y);
        last_residual = Some(residual);
        if residual <= request.residual {
            return (Ending::SmallResidual, sweeps, last_residual);
        } else if !has_moved {
            return (Ending::Singular, sweeps, last_residual);
        } else if step <= request.relative_step * norm {
            return (Ending::SmallStep, sweeps, last_residual);
        }
    }
    (Ending::OutOfSweeps, request.sweeps, last_residual)
}

impl<T: Real> Sweeper<'_, '_, T> {
    /// Component k at y, or that far from it along a direction of the basis. `None` if anything is not finite.
    fn at(&mut self, k: usize, offset: Option<(T, usize)>) -> Option<T> {
        self.point.copy_from_slice(self.y);
        if let Some((h, j)) = offset {
            T::axpy(h, self.basis.col(j), self.point);
        }
        T::all_finite(self.point).then(|| (self.f)(self.point, k)).filter(|value| value.is_finite())
    }

    /// Whether any equation had a slope to go by.
    fn sweep(&mut self) -> Option<bool> {
        let (n, root, mut has_moved) = (self.y.len(), T::epsilon().sqrt(), false);
        let h = Some(root * T::largest(self.y)).filter(|&h| h >= T::min_positive_value()).unwrap_or(root);
        for k in 0..n {
            let value = self.at(k, None)?;
            for j in k..n {
                self.differences[j] = self.at(k, Some((h, j)))? - value;
            }
            if T::largest(&self.differences[k..]) <= T::epsilon() * value.abs() {
                continue;
            }
            let (reflector, rest) =
                (Reflector::annihilating(&mut self.differences[k..]), self.basis.block_mut(.., k..));
            self.point.fill(T::zero());
            T::add_product(self.point, T::one(), rest.view(), reflector.v);
            T::add_outer_product(rest, -reflector.tau, self.point, reflector.v);
            T::axpy(-(value / reflector.image) * h, self.basis.col(k), self.y);
            has_moved = true;
        }
        T::all_finite(self.y).then_some(has_moved)
    }
}
