//! Cuppen's divide and conquer for a symmetric tridiagonal matrix whose norm is near 1.

use super::qr;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real};
use crate::eigen::Error;
use crate::linear::secular::{self, Join, Pole, Support};

pub use crate::linear::secular::room;

/// Blocks up to this order go to the QR iteration.
const LEAF: usize = 12;

/// The diagonal becomes the eigenvalues, in no order.
pub fn solve<T: Real>(
    diagonal: &mut [T],
    off: &mut [T],
    mut q: MatMut<T>,
    mut scratch: Scratch<T>,
) -> Result<(), Error> {
    let mut join = Join::new(diagonal.len())?;
    q.set_identity();
    divide(diagonal, off, q, &mut join, &mut scratch).map_err(|_| Error::NoConvergence { found: 0 })
}

fn divide<T: Real>(
    diagonal: &mut [T],
    off: &mut [T],
    mut q: MatMut<T>,
    join: &mut Join,
    scratch: &mut Scratch<T>,
) -> Result<(), Error> {
    let (n, k) = (diagonal.len(), diagonal.len() / 2);
    if n <= LEAF {
        return qr::diagonalise(diagonal, off, q);
    }
    let tie = off[k - 1];
    diagonal[k - 1] -= tie.abs();
    diagonal[k] -= tie.abs();
    divide(&mut diagonal[..k], &mut off[..k - 1], q.block_mut(..k, ..k), join, scratch)?;
    divide(&mut diagonal[k..], &mut off[k..], q.block_mut(k.., k..), join, scratch)?;

    // The matrix is now Q (D + rho z transpose(z)) transpose(Q), with z a unit vector.
    let rho = 2.0 * tie.abs().wide();
    join.poles.clear();
    join.poles.extend((0..n).map(|j| {
        let (z, support) =
            if j < k { (q[(k - 1, j)], Support::Top) } else { (tie.signum() * q[(k, j)], Support::Bottom) };
        Pole::new(diagonal[j].wide(), z.wide() * std::f64::consts::FRAC_1_SQRT_2, j, support)
    }));
    let size = T::largest(diagonal).wide().max(rho).max(T::epsilon().wide());
    secular::deflate(&mut join.poles, rho, 2.0 * T::epsilon().wide() * size, &mut [q.view_mut()]);
    join.solve(rho, |value| value, |root| root, diagonal);
    join.multiply(q, k, |_, _| {}, scratch.lend());
    Ok(())
}
