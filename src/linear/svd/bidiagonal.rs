//! Householder's reduction to upper bidiagonal form, with one pass over the matrix for each pair of reflectors, as in
//! Howell, Demmel, Fulton, Hammarling and Marmol, "Cache efficient bidiagonalization using BLAS 2.5 operators".

use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real};
use crate::linear::householder::Reflector;
use kernels::BidiagonalStep;

pub fn room<T: Real>(m: usize, n: usize) -> usize {
    4 * Scratch::<T>::vector_room(m) + 2 * Scratch::<T>::vector_room(n)
}

/// Reduces a matrix that is not wide and has a norm near 1. The left reflectors stay in `a`, as in `qr`. The right ones
/// go to columns 1, 2, ... of the zeroed `right`, if it has any; column 0 then stands for the identity.
pub fn reduce<T: Real>(
    mut a: MatMut<T>,
    diagonal: &mut [T],
    off: &mut [T],
    mut right: MatMut<T>,
    mut scratch: Scratch<T>,
) {
    let (m, n) = (a.rows(), a.cols());
    let [mut u, mut next, x, product, y, v] = [m, m, m, m, n, n].map(|len| scratch.vector(len));
    [&mut *u, &mut *x, &mut *y, &mut *v].into_iter().for_each(|vector| vector.fill(T::zero()));
    // The columns from k on still lack the update A -= u transpose(y) + x transpose(v).
    for k in 0..n {
        // Leading zeros keep the vectors aligned. What happens to the rows above k does not matter.
        let top = k - k % Scratch::<T>::vector_room(1);
        let column = &mut a.col_mut(k)[k..];
        column.iter_mut().zip(u[k..].iter().zip(&x[k..])).for_each(|(entry, (&u, &x))| *entry -= u * y[k] + x * v[k]);
        let Reflector { tau, image, .. } = Reflector::annihilating(column);
        next[top..k].fill(T::zero());
        next[k..].copy_from_slice(column);
        (diagonal[k], column[0]) = (image, tau);
        if k + 1 == n {
            break;
        }

        let (x, product, reflector) = (&mut x[top..], &mut product[top..], &next[top..]);
        let (y, v, mut rest) = (&mut y[k + 1..], &mut v[k + 1..], a.block_mut(top.., k + 1..));
        product.fill(T::zero());
        T::bidiagonal_step(
            rest.view_mut(),
            BidiagonalStep { u: &u[top..], x, y, v, reflector, tau, row: k - top, product },
        );
        let first = v[0];
        let Reflector { tau, mut image, .. } = Reflector::annihilating(v);
        off[k] = image;
        if right.cols() > 0 {
            right.col_mut(k + 1)[k + 1..n].copy_from_slice(v);
            right[(k + 1, k + 1)] = tau;
        }

        // The row was lead v + image e_1, so its product with A gives A v, unless that product underflowed.
        let mut lead = first - image;
        if lead.abs() < T::min_positive_value() / T::epsilon() {
            product.fill(T::zero());
            T::add_product(product, T::one(), rest.view(), v);
            (lead, image) = (T::one(), T::zero());
        }
        let (weight, along) = (tau / lead, tau * T::dot(y, v));
        for ((x, &product), (&entry, &u)) in x.iter_mut().zip(&*product).zip(rest.col(0).iter().zip(reflector)) {
            *x = weight * (product - image * entry) - along * u;
        }
        x[..=k - top].fill(T::zero());
        std::mem::swap(&mut u, &mut next);
    }
}
