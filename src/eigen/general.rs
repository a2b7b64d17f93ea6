//! All eigenvalues and eigenvectors of a real or complex matrix.

use super::planes::{Planes, PlanesMut, as_planes};
use super::scaling::{scale, scale_to_unit};
use super::schur::{self, Field, Form, Similarity};
use super::vectors::{self, Norm};
use super::{Error, balance, hessenberg, repair, schur_vectors, symmetric};
use crate::base::complex::{is_finite_matrix, parts};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real};
use num_complex::Complex;

/// Balancing by factors no further apart than this cannot spoil a residual.
const HARMLESS_SPREAD: f64 = 2.0;

/// Vectors have unit length. For a real matrix a conjugate pair is adjacent, the one with the positive imaginary part
/// first, and its two columns hold the real and imaginary parts of that one's vector.
pub(super) struct Eigenpairs<'a, T, const P: usize> {
    pub re: &'a mut [T],
    pub im: &'a mut [T],
    pub vectors: PlanesMut<'a, T, P>,
}

impl<T: Real, const P: usize> Eigenpairs<'_, T, P> {
    /// Whether eigenvalue j has a vector of its own, and is not the second of a pair.
    pub fn has_vector(&self, j: usize) -> bool {
        P == 2 || self.im[j] >= T::zero()
    }

    /// Calls `body` with the parts of column j, or of the pair that starts there, of a matrix laid out as the vectors.
    pub fn with_parts(im: T, x: &mut PlanesMut<T, P>, j: usize, body: impl FnOnce(&mut [&mut [T]])) {
        match &mut x.0[..] {
            [re, im] => body(&mut [re.col_mut(j), im.col_mut(j)]),
            planes => vectors::with_parts(&mut planes[0], j, im > T::zero(), body),
        }
    }
}

fn room<T: Real, const P: usize>(n: usize) -> usize {
    2 * PlanesMut::<T, P>::room(n, n) + repair::room::<T, P>(n).max(schur::room::<T, P>(n))
}

/// Overwrites `a` and `work`, which is as long as a column. A symmetric matrix gets orthonormal vectors.
pub fn real<T: Real>(
    a: MatMut<T>,
    balanced: bool,
    [re, im]: [&mut [T]; 2],
    mut vectors: MatMut<T>,
    work: &mut [T],
) -> Result<(), Error> {
    let n = a.rows();
    if T::max_abs(a.view()).is_nan() {
        return Err(Error::NotFinite);
    } else if (1..n).all(|j| (0..j).all(|i| a[(i, j)] == a[(j, i)])) {
        symmetric::dense::all_pairs_of_square(a.view(), re, vectors.view_mut())?;
        (0..n).for_each(|j| vectors::normalise(&mut [vectors.col_mut(j)], Norm::Euclidean));
        im.fill(T::zero());
        return Ok(());
    }
    let mut pairs = Eigenpairs { re, im, vectors: Planes([vectors.into_block(.., ..)]) };
    let exponent = Scratch::with(room::<T, 1>(n), |scratch| solve(Planes([a]), balanced, &mut pairs, work, scratch))??;
    unscale_real(pairs.re, pairs.im, exponent)
}

/// The same for a complex matrix.
pub fn complex<T: Real>(
    a: MatMut<Complex<T>>,
    balanced: bool,
    values: &mut [Complex<T>],
    mut vectors: MatMut<Complex<T>>,
    work: &mut [T],
) -> Result<(), Error> {
    let n = a.rows();
    if !is_finite_matrix(a.view()) {
        return Err(Error::NotFinite);
    }
    Scratch::with(room::<T, 2>(n) + 3 * Scratch::<T>::vector_room(2 * n), |mut scratch| {
        let [outer, inner, both] = [(); 3].map(|()| scratch.vector(2 * n));
        let (re, im) = both.split_at_mut(n);
        vectors.fill(Complex::default());
        let exponent = as_planes(vectors, outer, |vectors| {
            let mut pairs =
                Eigenpairs { re: &mut *re, im: &mut *im, vectors: Planes(vectors.0.map(|x| x.into_block(.., ..))) };
            as_planes(a, inner, |a| solve(a, balanced, &mut pairs, work, scratch))
        })?;
        unscale_complex(re, im, exponent, values)
    })?
}

/// Multiplies the eigenvalues of a real matrix by 2^exponent.
pub(super) fn unscale_real<T: Real>(re: &mut [T], im: &mut [T], exponent: i32) -> Result<(), Error> {
    scale(re, exponent);
    for im in im.iter_mut().filter(|im| **im != T::zero()) {
        // A pair must stay recognisable as one, even if its imaginary part underflows.
        *im = im.abs().times_power_of_two(exponent).larger(T::least_positive()).copysign(*im);
    }
    if T::all_finite(re) && T::all_finite(im) { Ok(()) } else { Err(Error::Overflow) }
}

pub(super) fn unscale_complex<T: Real>(
    re: &[T],
    im: &[T],
    exponent: i32,
    values: &mut [Complex<T>],
) -> Result<(), Error> {
    for (value, (re, im)) in values.iter_mut().zip(re.iter().zip(im)) {
        *value = Complex::new(re.times_power_of_two(exponent), im.times_power_of_two(exponent));
    }
    if T::all_finite(parts(&values[..re.len()])) { Ok(()) } else { Err(Error::Overflow) }
}

/// The eigenvalues come out divided by 2 to the power returned.
fn solve<T: Real, const P: usize>(
    mut a: PlanesMut<T, P>,
    balanced: bool,
    pairs: &mut Eigenpairs<T, P>,
    scales: &mut [T],
    mut all_scratch: Scratch<T>,
) -> Result<i32, Error>
where
    Field<P>: Form<T, P>,
{
    let (n, mut scratch) = (a.rows(), all_scratch.lend());
    // The caller's columns are seldom aligned, which would slow every pass.
    let (mut h, mut z) = (Planes::new(n, n, &mut scratch), Planes::new(n, n, &mut scratch));
    h.copy_from(a.view());
    z.set_identity();
    scales.fill(T::one());
    if balanced {
        balance::balance(h.view_mut(), scales);
    }
    let exponent = scale_to_unit(h.view_mut());
    hessenberg::reduce(h.view_mut(), z.view_mut(), scratch.lend());
    Similarity { h: h.view_mut(), z: z.view_mut() }
        .reduce(scratch.lend())
        .map_err(|_| Error::NoConvergence { found: 0 })?;
    schur::eigenvalues(h.view(), pairs.re, pairs.im);
    schur_vectors::eigenvectors(h.view_mut(), z.view(), pairs);
    for j in 0..n {
        if pairs.has_vector(j) {
            Eigenpairs::with_parts(pairs.im[j], &mut pairs.vectors, j, |parts| {
                vectors::unbalance(parts, scales);
                vectors::normalise(parts, Norm::Euclidean);
            });
        }
    }

    let largest = T::largest(scales);
    if scales.iter().any(|&scale| scale * T::of(HARMLESS_SPREAD) < largest) {
        let own_exponent = scale_to_unit(a.view_mut());
        if !repair::mend(a.view(), (pairs, exponent - own_exponent), [h, z], scales, scratch) {
            return Ok(own_exponent + solve(a, false, pairs, scales, all_scratch)?);
        }
    }
    Ok(exponent)
}
