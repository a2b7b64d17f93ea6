//! All eigenvalues and eigenvectors of a real matrix.

use super::scaling::scale_to_unit;
use super::{NoConvergence, balance, hessenberg, repair, schur, schur_vectors, tridiagonal};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, OutOfMemory, Real};

/// Balancing by factors no further apart than this cannot spoil a residual.
const HARMLESS_SPREAD: f64 = 2.0;

pub enum Error {
    /// Nothing was written, here or with `OutOfMemory`.
    NotFinite,
    OutOfMemory(OutOfMemory),
    NoConvergence,
    /// An eigenvalue is too large for the precision.
    Overflow,
}

/// A conjugate pair is adjacent, the one with the positive imaginary part first, and its two columns hold the real
/// and imaginary parts of that one's vector. Vectors have unit length.
pub struct Eigenpairs<'a, T> {
    pub re: &'a mut [T],
    pub im: &'a mut [T],
    pub vectors: MatMut<'a, T>,
}

/// Overwrites `a` and `work`, which is as long as a column.
pub fn solve<T: Real>(a: MatMut<T>, balanced: bool, mut pairs: Eigenpairs<T>, work: &mut [T]) -> Result<(), Error> {
    let n = a.rows();
    if T::max_abs(a.view()).is_nan() {
        return Err(Error::NotFinite);
    }
    let room = 2 * Scratch::<T>::matrix_room(n, n) + repair::room::<T>(n).max(schur::room::<T>(n));
    let exponent = Scratch::with(room, |scratch| solve_scaled(a, balanced, &mut pairs, work, scratch))
        .map_err(Error::OutOfMemory)?
        .map_err(|NoConvergence| Error::NoConvergence)?;
    for (re, im) in pairs.re.iter_mut().zip(pairs.im.iter_mut()) {
        *re = re.times_power_of_two(exponent);
        if *im != T::zero() {
            // A pair must stay recognisable as one, even if its imaginary part underflows.
            *im = im.abs().times_power_of_two(exponent).larger(T::least_positive()).copysign(*im);
        }
    }
    if T::all_finite(pairs.re) && T::all_finite(pairs.im) { Ok(()) } else { Err(Error::Overflow) }
}

/// The eigenvalues come out divided by 2 to the power returned.
fn solve_scaled<T: Real>(
    mut a: MatMut<T>,
    balanced: bool,
    pairs: &mut Eigenpairs<T>,
    scales: &mut [T],
    mut all_scratch: Scratch<T>,
) -> Result<i32, NoConvergence> {
    let (n, mut scratch) = (a.rows(), all_scratch.lend());
    // The caller's columns are seldom aligned, which would slow every pass.
    let (mut h, mut z) = (scratch.matrix(n, n), scratch.matrix(n, n));
    h.copy_from(a.view());
    z.set_identity();

    let symmetric = (1..n).all(|j| (0..j).all(|i| a[(i, j)] == a[(j, i)]));
    scales.fill(T::one());
    if balanced && !symmetric {
        balance::balance(h.view_mut(), scales);
    }
    let exponent = scale_to_unit(h.view_mut());
    hessenberg::reduce(h.view_mut(), z.view_mut(), scratch.lend());

    if symmetric {
        // What the reduction leaves above the band is rounding error.
        for k in 0..n {
            pairs.re[k] = h[(k, k)];
            pairs.im[k] = if k + 1 < n { h[(k + 1, k)] } else { T::zero() };
        }
        tridiagonal::diagonalise(pairs.re, &mut pairs.im[..n - 1], z.view_mut())?;
        pairs.im.fill(T::zero());
        pairs.vectors.copy_from(z.view());
    } else {
        schur::reduce(h.view_mut(), z.view_mut(), pairs.vectors.view_mut(), scratch.lend())?;
        schur::eigenvalues(h.view(), pairs.re, pairs.im);
        schur_vectors::eigenvectors(h.view_mut(), z.view(), pairs);
    }
    normalise(pairs, scales);
    let largest = T::largest(scales);
    if scales.iter().any(|&scale| scale * T::of(HARMLESS_SPREAD) < largest) {
        let own_exponent = scale_to_unit(a.view_mut());
        if !repair::mend(a.view(), (pairs, exponent - own_exponent), [h, z], scales, scratch) {
            return Ok(own_exponent + solve_scaled(a, false, pairs, scales, all_scratch)?);
        }
    }
    Ok(exponent)
}

/// Undoes the balancing, and gives each real or complex vector unit length.
fn normalise<T: Real>(pairs: &mut Eigenpairs<T>, scales: &[T]) {
    let length = |x: MatRef<T>| (0..x.cols()).fold(T::zero(), |length, j| length.length_with(T::norm(x.col(j))));
    for (j, &im) in pairs.im.iter().enumerate().filter(|&(_, &im)| im >= T::zero()) {
        let mut x = pairs.vectors.block_mut(.., j..=j + usize::from(im > T::zero()));
        // With entries of at most 1, the scales can cause neither overflow nor total underflow.
        let shrink = T::max_abs(x.view()).recip();
        for part in 0..x.cols() {
            x.col_mut(part).iter_mut().zip(scales).for_each(|(x, &scale)| *x = *x * shrink * scale);
        }
        let length = length(x.view());
        for part in 0..x.cols() {
            x.col_mut(part).iter_mut().for_each(|x| *x /= length);
        }
    }
}
