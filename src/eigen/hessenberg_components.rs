//! The steps of the general eigenproblem that callers chain by hand: reduction, eigenvalues, single eigenvectors.

use super::general::{unscale_complex, unscale_real};
use super::hessenberg_vector::{self, InverseIteration};
use super::planes::{Planes, PlanesMut, Reflector, as_planes};
use super::scaling::{scale, scale_to_unit, unit_exponent};
use super::schur::{self, Field, Form, Similarity, Unfinished};
use super::{Error, reflections};
use crate::base::complex::{from_parts_mut, size};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, OutOfMemory, Real};
use num_complex::Complex;

/// Householder's reduction in place. Step k reflects x = A(k+1.., k) with w = x + s e_1, where s is the length of x with
/// the sign of x_1. The first entry of w goes to `leads[k]`, and the others stay where they are.
pub fn reduce_keeping_reflectors<T: Real>(a: MatMut<T>, leads: &mut [T]) -> Result<(), Error> {
    let (n, mut a) = (a.rows(), Planes([a]));
    if a.largest().is_nan() {
        return Err(Error::NotFinite);
    }
    Scratch::with(2 * Scratch::<T>::vector_room(n), |mut scratch| {
        let (v, work) = (scratch.vector(n), scratch.vector(n));
        leads.fill(T::zero());
        // Small entries beside large ones survive unless the large ones leave no choice.
        let is_extreme = !(a.largest() * a.largest()).is_normal() && n > 2;
        let exponent = if is_extreme { scale_to_unit(a.view_mut()) } else { 0 };
        // A subnormal w keeps few digits, and the reflector must be the one that those digits describe.
        let as_stored = |x: T| x.times_power_of_two(exponent.min(0)).times_power_of_two(-exponent.min(0));
        for k in 1..n.saturating_sub(1) {
            let (x, v) = (&mut a.0[0].col_mut(k - 1)[k..], &mut v[k..]);
            if exponent < 0 {
                x.iter_mut().for_each(|x| *x = as_stored(*x));
            }
            let length = T::norm(x).copysign(x[0]);
            if length == T::zero() {
                continue;
            }
            (leads[k - 1], x[0]) = (as_stored(x[0] + length), -length);
            let tau = normalised_reflector(leads[k - 1], &x[1..], v);
            let p = Reflector::<T, 1> { v: Planes::column(v), tau, image: (-length).into() };
            p.apply_right(a.block_mut(.., k..), work);
            p.apply_left(a.block_mut(k.., k..), work);
        }
        scale(leads, exponent);
        (0..n).for_each(|j| scale(a.0[0].col_mut(j), exponent));
    })?;
    if a.largest().is_finite() && T::all_finite(leads) { Ok(()) } else { Err(Error::Overflow) }
}

/// Sets `v` to w = (lead, rest) divided by its lead, and returns the tau that makes I - tau v transpose(v) orthogonal.
fn normalised_reflector<T: Real>(lead: T, rest: &[T], v: &mut [T]) -> T {
    v[0] = T::one();
    v[1..].iter_mut().zip(rest).for_each(|(v, &w)| *v = w / lead);
    T::of(2.0) / T::dot(v, v)
}

/// Takes vectors of the Hessenberg matrix back through the reflectors of `reduce_keeping_reflectors`.
pub fn reflect_back<T: Real>(x: MatMut<T>, reflectors: MatRef<T>, leads: &[T]) -> Result<(), OutOfMemory> {
    let n = x.rows();
    let fetch = |index: usize, v: &mut [T]| {
        let k = n - 3 - index;
        if leads[k] == T::zero() {
            return (k + 1..n, T::zero());
        }
        (k + 1..n, normalised_reflector(leads[k], &reflectors.col(k)[k + 2..], &mut v[k + 1..]))
    };
    Scratch::with(reflections::room::<T>(n, x.cols()), |scratch| {
        reflections::apply(x, n.saturating_sub(2), fetch, scratch)
    })
}

/// The entries of column j that belong to a Hessenberg matrix.
fn hessenberg_part<'a, X: Copy>(h: &'a MatRef<X>, j: usize) -> &'a [X] {
    &h.col(j)[..h.rows().min(j + 2)]
}

/// The largest part of any entry on or above the subdiagonal.
fn largest_entry<T: Real, X: Copy + Into<Complex<T>>>(h: MatRef<X>) -> Result<T, Error> {
    let mut entries = (0..h.cols()).flat_map(|j| hessenberg_part(&h, j)).map(|&x| x.into());
    entries
        .try_fold(T::zero(), |largest, z| {
            T::all_finite(&[z.re, z.im]).then(|| largest.larger(z.re.abs()).larger(z.im.abs()))
        })
        .ok_or(Error::NotFinite)
}

/// Returns how many eigenvalues were found, which stand first, and the exponent of the power of two they lack.
fn scaled_eigenvalues<T: Real, const P: usize>(
    mut h: PlanesMut<T, P>,
    re: &mut [T],
    im: &mut [T],
    scratch: Scratch<T>,
) -> (usize, i32)
where
    Field<P>: Form<T, P>,
{
    let n = h.rows();
    (2..n).for_each(|j| h.block_mut(j.., j - 2..j - 1).clear());
    let exponent = scale_to_unit(h.view_mut());
    let z = Planes(std::array::from_fn(|_| MatMut::from_slice(&mut [], 0, n, 0)));
    let Unfinished(left) = Similarity { h: h.view_mut(), z }.reduce(scratch).err().unwrap_or(Unfinished(0));
    schur::eigenvalues(h.block(left.., left..), re, im);
    (n - left, exponent)
}

fn all_found(found: usize, n: usize) -> Result<(), Error> {
    if found == n { Ok(()) } else { Err(Error::NoConvergence { found }) }
}

/// The eigenvalues of a real Hessenberg matrix, which is overwritten. What lies below the subdiagonal is ignored.
pub fn real_eigenvalues<T: Real>(h: MatMut<T>, re: &mut [T], im: &mut [T]) -> Result<(), Error> {
    let n = h.rows();
    largest_entry::<T, T>(h.view())?;
    let (found, exponent) =
        Scratch::with(schur::room::<T, 1>(n), |scratch| scaled_eigenvalues(Planes([h]), re, im, scratch))?;
    unscale_real(&mut re[..found], &mut im[..found], exponent).and(all_found(found, n))
}

/// The same for a complex one.
pub fn complex_eigenvalues<T: Real>(h: MatMut<Complex<T>>, values: &mut [Complex<T>]) -> Result<(), Error> {
    let n = h.rows();
    largest_entry::<T, _>(h.view())?;
    Scratch::with(schur::room::<T, 2>(n) + 2 * Scratch::<T>::vector_room(2 * n), |mut scratch| {
        let (work, (re, im)) = (scratch.vector(2 * n), scratch.vector(2 * n).split_at_mut(n));
        let (found, exponent) = as_planes(h, work, |h| scaled_eigenvalues(h, re, im, scratch));
        unscale_complex(&re[..found], &im[..found], exponent, values).and(all_found(found, n))
    })?
}

/// Given an eigenvalue and a place for its vector, stores a unit vector with a residual within 10 n^1.5 u ‖H‖, or
/// returns false.
pub type VectorFinder<'a, T> = dyn FnMut(Complex<T>, &mut dyn FnMut(&[Complex<T>])) -> bool + 'a;

/// Lends `body` inverse iteration on a real or complex Hessenberg matrix.
pub fn with_vector_finder<T: Real, X: Copy + Into<Complex<T>>, R>(
    h: MatRef<X>,
    body: impl FnOnce(&mut VectorFinder<T>) -> R,
) -> Result<R, Error> {
    let (n, exponent) = (h.rows(), unit_exponent(largest_entry::<T, X>(h)?));
    let [first, second] = T::power_in_halves(-exponent);
    let scaled = |z: Complex<T>| z.scale(first).scale(second);
    let column = |j: usize, entries: &mut [Complex<T>]| {
        entries.iter_mut().zip(hessenberg_part(&h, j)).for_each(|(entry, &x)| *entry = scaled(x.into()));
    };
    let length =
        |j: usize| hessenberg_part(&h, j).iter().fold(T::zero(), |sum, &x| sum + scaled(x.into()).norm_sqr()).sqrt();
    let norm = (0..n).fold(T::epsilon(), |norm, j| norm.larger(length(j)));
    let room = hessenberg_vector::room::<T>(n) + Scratch::<T>::vector_room(2 * n);
    Ok(Scratch::with(room, |mut scratch| {
        let mut iteration = InverseIteration::new(n, column, norm, &mut scratch);
        let x = from_parts_mut(scratch.vector(2 * n));
        body(&mut |value, store| {
            let is_near = size(scaled(value)) <= T::of(4.0) * T::count(n) * norm;
            let is_found = is_near && iteration.find(scaled(value), x) <= T::of(8.0) * T::count(n).sqrt();
            if is_found {
                store(x);
            }
            is_found
        })
    })?)
}
