//! Householder's reduction of a symmetric or Hermitian matrix to tridiagonal form, from the last column back.

use crate::base::Real;
use crate::base::scratch::Scratch;
use crate::base::threads::{self, Team};
use crate::eigen::planes::{Planes, PlanesMut, PlanesRef, Reflector, phase};
use kernels::{DIAGONAL_BLOCK, ORDER_STEP};
use num_complex::Complex;

/// The columns of the kernel's vectors: the last step's reflector and its partner, this step's, and its image.
const OLD_V: usize = 0;
const OLD_W: usize = 1;
const V: usize = 2;
const IMAGE: usize = 3;

/// A thread is given at least about so many columns.
const SHARE: usize = 128;

fn threads_for(n: usize) -> usize {
    threads::for_work((n * n / 16).saturating_mul(n)).min(1 + n / SHARE)
}

/// The scratch that `reduce` needs for order `n`.
pub fn room<T: Real, const P: usize>(n: usize) -> usize {
    let padded = n.next_multiple_of(ORDER_STEP);
    PlanesMut::<T, P>::room(padded, padded)
        + PlanesMut::<T, P>::room(padded, 4 * threads_for(n))
        + Scratch::<T>::vector_room(P * n)
}

/// What is known of one column l once the later ones are done.
pub struct Step<'a, T, const P: usize> {
    pub column: usize,
    pub diagonal: T,
    /// The entry (l - 1, l) of the result.
    pub above: Complex<T>,
    /// From the third column on: u and tau of the reflector I - tau u adjoint(u) on the first l rows. u is a real
    /// multiple of the column above the diagonal, with the length of that added to its last entry.
    pub reflector: Option<(PlanesRef<'a, T, P>, T)>,
}

/// `load` writes the entries of a column down to the diagonal; they must be below about 1. `keep` gets the steps, from
/// the last column to the first. Both work on `storage`.
pub fn reduce<T: Real, const P: usize, S: ?Sized>(
    n: usize,
    storage: &mut S,
    load: impl Fn(&S, usize, PlanesMut<T, P>),
    mut keep: impl FnMut(&mut S, Step<T, P>),
    update: impl Fn(PlanesMut<T, P>, PlanesMut<T, P>) + Sync,
    mut scratch: Scratch<T>,
) {
    let (padded, threads) = (n.next_multiple_of(ORDER_STEP), threads_for(n));
    let mut a = Planes::new(padded, padded, &mut scratch);
    let mut vectors = Planes::new(padded, 4 * threads, &mut scratch);
    let x = scratch.vector(P * n);
    a.clear();
    vectors.clear();
    for j in 0..n {
        load(storage, j, a.block_mut(..=j, j..=j));
        (j / DIAGONAL_BLOCK * DIAGONAL_BLOCK..j).for_each(|i| a.set(j, i, a.get(i, j).conj()));
    }

    Team::with(threads, &mut |team| {
        for l in (0..n).rev() {
            // Each pass over the matrix makes the last step's update and forms this step's product, so this column,
            // which the reflector comes from, must be updated ahead of it.
            let mut weights = [T::zero(); 4];
            let mut weights = Planes::column(&mut weights[..2 * P]);
            weights.set(OLD_V, 0, vectors.get(l, OLD_W).conj());
            weights.set(OLD_W, 0, vectors.get(l, OLD_V).conj());
            a.block_mut(..=l, l..=l).add_product(T::one(), vectors.block(..=l, ..2), weights.view());
            let diagonal = a.get(l, l).re;
            if l < 2 {
                let above = if l == 1 { a.get(0, 1) } else { Complex::default() };
                keep(storage, Step { column: l, diagonal, above, reflector: None });
                continue;
            }

            // The reflector aims at the last entry, so that one is put first for a moment.
            let x = &mut x[..P * l];
            Planes::column(x).copy_from(a.block(..l, l..=l));
            x.chunks_mut(l).for_each(|plane| plane.swap(0, l - 1));
            let Reflector { tau, image, .. } = Reflector::<T, P>::opposing(x);
            x.chunks_mut(l).for_each(|plane| plane.swap(0, l - 1));
            let mut u = Planes::column(x);
            if P == 2 {
                u.scale(phase(-image));
            }
            keep(storage, Step { column: l, diagonal, above: image, reflector: Some((u.view(), tau)) });

            let order = l.next_multiple_of(ORDER_STEP);
            vectors.block_mut(..l, V..=V).copy_from(u.view());
            vectors.block_mut(l..order, ..4).clear();
            match threads.min(order / SHARE) {
                0 | 1 => update(a.block_mut(..order, ..order), vectors.block_mut(..order, ..4)),
                count => update_in_parts(
                    team,
                    a.block_mut(..order, ..order),
                    vectors.block_mut(..order, ..4 * count),
                    &update,
                ),
            }
            // P A P = A + u adjoint(w) + w adjoint(u) for w = -tau (A u - (tau / 2) (adjoint(u) A u) u).
            let curvature = (0..P).fold(T::zero(), |sum, p| sum + T::dot(u.0[p].col(0), &vectors.0[p].col(IMAGE)[..l]));
            let along = T::of(0.5) * tau * tau * curvature;
            for (plane, u) in vectors.0.iter_mut().zip(&u.0) {
                plane.col_mut(OLD_V)[..l].copy_from_slice(u.col(0));
                let (mut old, new) = plane.split_cols(V);
                let terms = u.col(0).iter().zip(new.col(IMAGE - V));
                old.col_mut(OLD_W).iter_mut().zip(terms).for_each(|(w, (&u, &image))| *w = along * u - tau * image);
            }
        }
    });
}

/// `update` on parts of the triangle of equal area, each with four columns of `vectors`. The first four take the result.
fn update_in_parts<T: Real, const P: usize>(
    team: &Team,
    mut a: PlanesMut<T, P>,
    mut vectors: PlanesMut<T, P>,
    update: &(impl Fn(PlanesMut<T, P>, PlanesMut<T, P>) + Sync),
) {
    let (n, count) = (a.rows(), vectors.cols() / 4);
    let left = |part: usize| (n * n * (count - part) / count).isqrt().next_multiple_of(DIAGONAL_BLOCK).min(n);
    for plane in &mut vectors.0 {
        let (first, mut others) = plane.split_cols(4);
        for part in 1..count {
            others.block_mut(..left(part), 4 * (part - 1)..4 * part - 1).copy_from(first.block(..left(part), ..IMAGE));
        }
    }
    let mut free = vectors.view_mut();
    let parts = (0..count).map(|part| {
        let (cols, rows) = (left(part) - left(part + 1), left(part));
        let columns = a.0.each_mut().map(|plane| {
            let earlier = plane.take_cols(rows - cols);
            std::mem::replace(plane, earlier).take_rows(rows)
        });
        (Planes(columns), Planes(free.0.each_mut().map(|plane| plane.take_cols(4).take_rows(rows))))
    });
    team.spread(parts, |(a, vectors)| update(a, vectors));
    for plane in &mut vectors.0 {
        let (mut first, others) = plane.split_cols(4);
        for part in 1..count {
            let terms = &others.col(4 * (part - 1) + IMAGE)[..left(part)];
            first.col_mut(IMAGE).iter_mut().zip(terms).for_each(|(sum, &term)| *sum += term);
        }
    }
}
