//! Hermitian matrices in a real square array: for i > j, Re a_ij stands at (i, j) and Im a_ij at (j, i).

use super::reduction::{self, Step};
use super::{tridiagonal, unscale};
use crate::base::complex::from_parts_mut;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, OutOfMemory, Real};
use crate::eigen::planes::{PlanesMut, phase};
use crate::eigen::scaling::{scale, unit_exponent};
use crate::eigen::{End, Error, reflections};
use num_complex::Complex;

fn exponent_of<T: Real>(a: MatRef<T>) -> Result<i32, Error> {
    Some(T::max_abs(a)).filter(|largest| largest.is_finite()).map(unit_exponent).ok_or(Error::NotFinite)
}

/// Reduces A / 2^exponent to a real tridiagonal matrix with `below` not negative. From the third on, row l of `a`
/// becomes w and sqrt(c) of the reflector I - conj(w) transpose(w) / c. The diagonal matrix `phases` makes the result real.
fn reduce_scaled<T: Real>(
    mut a: MatMut<T>,
    exponent: i32,
    [diagonal, below]: [&mut [T]; 2],
    phases: &mut [Complex<T>],
    scratch: Scratch<T>,
) {
    let load = |a: &MatMut<T>, j: usize, mut column: PlanesMut<T, 2>| {
        (0..j).for_each(|i| column.set(i, 0, Complex::new(a[(j, i)], -a[(i, j)])));
        column.set(j, 0, a[(j, j)].into());
        column.0.iter_mut().for_each(|plane| scale(plane.col_mut(0), -exponent));
    };
    let keep = |a: &mut MatMut<T>, step: Step<T, 2>| {
        let l = step.column;
        (diagonal[l], below[l], phases[l]) =
            (step.diagonal, step.above.re.length_with(step.above.im), phase(step.above.conj()));
        if let Some((u, tau)) = step.reflector {
            (0..l).for_each(|i| Complex { re: a[(l, i)], im: a[(i, l)] } = u.get(i, 0).conj());
            a[(l, l)] = if tau == T::zero() { tau } else { tau.sqrt().recip() };
        }
    };
    reduction::reduce(a.rows(), &mut a, load, keep, |a, vectors| T::update_hermitian(a.0, vectors.0), scratch);
    for l in 1..phases.len() {
        phases[l] = phase(phases[l - 1] * phases[l]);
    }
}

/// `reduce_scaled` at the caller's scale.
pub fn reduce<T: Real>(
    a: MatMut<T>,
    diagonal: &mut [T],
    below: &mut [T],
    phases: &mut [Complex<T>],
) -> Result<(), Error> {
    let exponent = exponent_of(a.view())?;
    let room = reduction::room::<T, 2>(a.rows());
    Scratch::with(room, |scratch| reduce_scaled(a, exponent, [&mut *diagonal, &mut *below], phases, scratch))?;
    unscale(diagonal, exponent).and(unscale(below, exponent))
}

fn room_to_reflect<T: Real>(n: usize, m: usize) -> usize {
    Scratch::<T>::matrix_room(2 * n, m) + reflections::room::<T>(2 * n, m)
}

/// On real vectors of twice the length, a complex reflector is two real ones: those of u and of i u.
fn reflect<T: Real>(
    [mut re, mut im]: [MatMut<T>; 2],
    reflectors: MatRef<T>,
    phases: &[Complex<T>],
    mut scratch: Scratch<T>,
) {
    let (n, m) = (re.rows(), re.cols());
    let mut x = scratch.matrix(2 * n, m);
    for j in 0..m {
        from_parts_mut(x.col_mut(j))
            .iter_mut()
            .zip(re.col(j).iter().zip(phases))
            .for_each(|(x, (&y, phase))| *x = phase.scale(y));
    }
    let fetch = |index: usize, v: &mut [T]| {
        let (l, turn) = (index / 2 + 2, if index.is_multiple_of(2) { T::one().into() } else { Complex::i() });
        if reflectors[(l, l)] != T::zero() {
            let turn = turn.unscale(reflectors[(l, l)]);
            from_parts_mut(&mut v[..2 * l])
                .iter_mut()
                .enumerate()
                .for_each(|(i, v)| *v = turn * Complex::new(reflectors[(l, i)], -reflectors[(i, l)]));
        }
        (0..2 * l, T::one())
    };
    reflections::apply(x.view_mut(), 2 * n.saturating_sub(2), fetch, scratch);
    for j in 0..m {
        (0..n).for_each(|i| (re[(i, j)], im[(i, j)]) = (x[(2 * i, j)], x[(2 * i + 1, j)]));
    }
}

/// Takes real vectors of the tridiagonal matrix back through what `reduce` left, and fills in their imaginary parts.
pub fn reflect_back<T: Real>(
    x: [MatMut<T>; 2],
    reflectors: MatRef<T>,
    phases: &[Complex<T>],
) -> Result<(), OutOfMemory> {
    Scratch::with(room_to_reflect::<T>(x[0].rows(), x[0].cols()), |scratch| reflect(x, reflectors, phases, scratch))
}

/// As many eigenpairs from one end of the spectrum as `values` holds. Overwrites `a`.
pub fn some_pairs<T: Real>(
    mut a: MatMut<T>,
    end: End,
    values: &mut [T],
    mut vectors: [MatMut<T>; 2],
) -> Result<(), Error> {
    let (n, exponent) = (a.rows(), exponent_of(a.view())?);
    let stages =
        reduction::room::<T, 2>(n).max(tridiagonal::room_for_some::<T>(n)).max(room_to_reflect::<T>(n, values.len()));
    Scratch::with(3 * Scratch::<T>::vector_room(2 * n) + stages, |mut scratch| {
        let (diagonal, below, phases) = (scratch.vector(n), scratch.vector(n), from_parts_mut(scratch.vector(2 * n)));
        reduce_scaled(a.view_mut(), exponent, [&mut *diagonal, &mut *below], phases, scratch.lend());
        let solved = tridiagonal::solve_some(diagonal, &below[1..], end, values, vectors[0].view_mut(), scratch.lend());
        reflect(vectors, a.view(), phases, scratch);
        unscale(values, exponent).and(solved)
    })?
}
