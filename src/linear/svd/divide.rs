//! The singular vectors of a bidiagonal matrix, as in Gu and Eisenstat, "A divide-and-conquer algorithm for the
//! bidiagonal SVD".

use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real};
use crate::linear::rotation::Rotation;
use crate::linear::secular::{self, Join, Pole, Support};

/// The diagonal becomes the values, in no order, and the identities U and V become their vectors. A matrix whose `off` is
/// as long as its diagonal has one more column than rows, and the last column of V then spans its null space.
pub fn diagonalise<T: Real>(
    diagonal: &mut [T],
    off: &[T],
    [mut u, mut v]: [MatMut<T>; 2],
    join: &mut Join,
    scratch: &mut Scratch<T>,
) {
    let (n, k) = (diagonal.len(), diagonal.len() / 2);
    if n == 0 {
        return;
    }
    let (top, bottom) = (..k, k + 1..);
    diagonalise(&mut diagonal[top], &off[top], [u.block_mut(top, top), v.block_mut(..=k, ..=k)], join, scratch);
    if k + 1 < n {
        let factors = [&mut u, &mut v].map(|factor| factor.block_mut(bottom.clone(), bottom.clone()));
        diagonalise(&mut diagonal[bottom.clone()], &off[bottom], factors, join, scratch);
    }

    // The matrix is now U (D + e_k transpose(z)) transpose(V) with d_k = 0, which is scaled to a norm near 1.
    let (middle, tie) = (diagonal[k], off.get(k).copied().unwrap_or_default());
    let size = T::largest(diagonal).larger(tie.abs()).wide();
    if size == 0.0 {
        return;
    }
    let [middle, tie] = [middle, tie].map(|entry| entry.wide() / size);
    let z = |j: usize| if j <= k { middle * v[(k, j)].wide() } else { tie * v[(k + 1, j)].wide() };
    // The null vectors of the halves are turned so that only one of them takes part.
    let (g, length) = Rotation::annihilating(z(k), if v.cols() > n { z(n) } else { 0.0 });
    let tolerance = 2.0 * T::epsilon().wide();
    join.poles.clear();
    join.poles.push(Pole::new(0.0, length.max(tolerance), k, Support::Both));
    join.poles.extend((0..n).filter(|&j| j != k).map(|j| {
        // A value that takes part is kept clear of the pole at 0.
        let value = (diagonal[j].wide() / size).max(if z(j).abs() > tolerance { tolerance } else { 0.0 });
        Pole::new(value, z(j), j, if j < k { Support::Top } else { Support::Bottom })
    }));
    if v.cols() > n {
        Rotation { c: T::of(g.c), s: T::of(g.s) }.apply_to_pair(v.view_mut(), k, n);
    } else if g.c < 0.0 {
        v.col_mut(k).iter_mut().for_each(|entry| *entry = -*entry);
    }
    secular::deflate(&mut join.poles[1..], 1.0, tolerance, &mut [u.view_mut(), v.view_mut()]);

    // The right vectors x are those of D² + z transpose(z), and the left ones D x - e_k.
    join.solve(1.0, |value| value * value, f64::sqrt, diagonal);
    diagonal.iter_mut().for_each(|value| *value = T::of(value.wide() * size));
    join.multiply(v, k + 1, |_, _| {}, scratch.lend());
    let to_left = |x: &mut [f64], squares: &[f64]| {
        x.iter_mut().zip(squares).for_each(|(x, square)| *x *= square.sqrt());
        x[0] = -1.0;
    };
    join.multiply(u, k + 1, to_left, scratch.lend());
}
