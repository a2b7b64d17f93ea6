//! Iterative refinement of a solution, with residuals in twice the working precision.

use super::field::Field;
use crate::base::OutOfMemory;
use kernels::Element;
use num_traits::{Float, Zero};

/// Each step halves the correction, and there are fewer binary exponents than this.
const MOST_STEPS: usize = 2200;

/// A system A x = b with factors of A.
pub struct System<'a, X, Residual, Solve> {
    pub b: &'a [X],
    /// Takes A x from its first argument.
    pub subtract_product: Residual,
    /// Leaves the solution at the start of the right-hand side.
    pub solve: Solve,
}

/// The corrections stopped shrinking; the last had this size relative to the solution.
pub struct Stalled<T>(pub T);

impl<X, Residual, Solve> System<'_, X, Residual, Solve>
where
    X: Field,
    Residual: Fn(&mut [X], &[X]) -> Result<(), OutOfMemory>,
    Solve: Fn(&mut [X]),
{
    pub fn residual(&self, x: &[X], work: &mut [X]) -> Result<(), OutOfMemory> {
        work.copy_from_slice(self.b);
        (self.subtract_product)(work, x)
    }

    /// Leaves the correction of `x` at the start of `work`, and returns its largest modulus.
    fn correction(&self, x: &[X], work: &mut [X]) -> Result<X::Real, OutOfMemory> {
        self.residual(x, work)?;
        (self.solve)(work);
        Ok(X::largest_modulus(&work[..x.len()]))
    }

    /// The size of the first correction relative to `x`.
    pub fn estimate_error(&self, x: &[X], work: &mut [X]) -> Result<X::Real, OutOfMemory> {
        let size = self.correction(x, work)?;
        Ok(if size.is_zero() { size } else { size / X::largest_modulus(x) })
    }

    pub fn refine(&self, x: &mut [X], work: &mut [X]) -> Result<Result<(), Stalled<X::Real>>, OutOfMemory> {
        let (two, mut previous) = (X::Real::of(2.0), X::Real::infinity());
        for _ in 0..MOST_STEPS {
            let size = self.correction(x, work)?;
            x.iter_mut().zip(&*work).for_each(|(x, &d)| *x += d);
            let ratio = size / X::largest_modulus(x);
            if size.is_zero() || ratio < two * X::Real::epsilon() {
                return Ok(Ok(()));
            } else if ratio.is_nan() || ratio > previous / two {
                return Ok(Err(Stalled(ratio)));
            }
            previous = ratio;
        }
        Ok(Err(Stalled(previous)))
    }
}
