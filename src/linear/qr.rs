//! Householder's QR factorisation, and products of stored reflectors. Reflector k lies in column k, with its tau on
//! the diagonal in the place of the leading 1.

use super::householder::Reflector;
use super::short;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, Real, Update, multiply};

/// Up to this many columns, reflectors are applied one by one.
const FEW: usize = 24;

/// Reflectors that are applied as one, for a matrix of `n` columns.
fn block_size(n: usize) -> usize {
    if n <= 400 { FEW } else { 4 * FEW }
}

/// The scratch for `factor` or `multiply_by_q`, when no matrix is larger than `m` by `n`.
pub fn room<T: Real>(m: usize, n: usize) -> usize {
    let (size, matrix) = (block_size(n), Scratch::<T>::matrix_room);
    let one_by_one = Scratch::<T>::vector_room(m) + Scratch::<T>::vector_room(n);
    if n <= FEW { one_by_one } else { matrix(m, size) + matrix(size, m + 2 * n + 2 * size) }
}

/// Leaves R above the diagonal of a matrix that is not wide, and its diagonal apart.
pub fn factor<T: Real>(a: MatMut<T>, diagonal: &mut [T], scratch: Scratch<T>) {
    factor_by_blocks(block_size(a.cols()), a, diagonal, scratch);
}

fn factor_by_blocks<T: Real>(size: usize, mut a: MatMut<T>, diagonal: &mut [T], mut scratch: Scratch<T>) {
    let n = a.cols();
    if n <= FEW {
        let work = scratch.vector(n);
        for k in 0..n {
            let (mut left, mut right) = a.split_cols(k + 1);
            let reflector = Reflector::annihilating(&mut left.col_mut(k)[k..]);
            reflector.apply_left(right.block_mut(k.., ..), work);
            (diagonal[k], left[(k, k)]) = (reflector.image, reflector.tau);
        }
        return;
    }
    for k in (0..n).step_by(size) {
        let end = n.min(k + size);
        let (mut left, mut right) = a.split_cols(end);
        factor_by_blocks(FEW, left.block_mut(k.., k..), &mut diagonal[k..end], scratch.lend());
        if end < n {
            apply_block(left.block(k.., k..), true, right.block_mut(k.., ..), scratch.lend());
        }
    }
}

/// C = Q C, Q being the product of the stored reflectors.
pub fn multiply_by_q<T: Real>(reflectors: MatRef<T>, mut c: MatMut<T>, mut scratch: Scratch<T>) {
    let (m, n, size) = (reflectors.rows(), reflectors.cols(), block_size(c.cols()));
    if c.cols() <= FEW {
        let (v, work) = (scratch.vector(m), scratch.vector(c.cols()));
        v.fill(T::zero());
        for k in (0..n).rev() {
            // Leading zeros keep the vectors aligned.
            let top = k - k % Scratch::<T>::vector_room(1);
            v[k..].copy_from_slice(&reflectors.col(k)[k..]);
            let tau = std::mem::replace(&mut v[k], T::one());
            Reflector { v: &v[top..], tau, image: T::zero() }.apply_left(c.block_mut(top.., ..), work);
        }
        return;
    }
    for k in (0..n).step_by(size).rev() {
        apply_block(reflectors.block(k.., k..n.min(k + size)), false, c.block_mut(k.., ..), scratch.lend());
    }
}

/// b = transpose(Q) b.
pub fn reflect<T: Real>(reflectors: MatRef<T>, b: &mut [T]) {
    for k in 0..reflectors.cols() {
        let (column, (lead, tail)) = (&reflectors.col(k)[k..], b[k..].split_at_mut(1));
        let weight = column[0] * (lead[0] + T::dot(&column[1..], tail));
        lead[0] -= weight;
        short::subtract_multiple(tail, weight, &column[1..]);
    }
}

/// Multiplies C by the product of some reflectors, I - V T transpose(V), or by its transpose.
fn apply_block<T: Real>(reflectors: MatRef<T>, transposed: bool, c: MatMut<T>, mut scratch: Scratch<T>) {
    let (m, size) = (reflectors.rows(), reflectors.cols());
    let (mut v, mut rows) = (scratch.matrix(m, size), scratch.matrix(size, m));
    v.copy_from(reflectors);
    for k in 0..size {
        v.col_mut(k)[..k].fill(T::zero());
        v[(k, k)] = T::one();
    }
    rows.copy_transposed_from(v.view());
    let (mut gram, mut t) = (scratch.matrix(size, size), scratch.matrix(size, size));
    multiply(gram.view_mut(), Update::Assign, rows.plain(), v.plain());
    t.fill(T::zero());
    for k in 0..size {
        let (tau, (earlier, mut rest)) = (reflectors[(k, k)], t.split_cols(k));
        T::add_product(rest.col_mut(0), -tau, earlier.view(), &gram.col(k)[..k]);
        rest[(k, 0)] = tau;
    }
    let (mut projections, mut weights) = (scratch.matrix(size, c.cols()), scratch.matrix(size, c.cols()));
    multiply(projections.view_mut(), Update::Assign, rows.plain(), c.plain());
    let t = if transposed { t.transposed() } else { t.plain() };
    multiply(weights.view_mut(), Update::Assign, t, projections.plain());
    multiply(c, Update::Subtract, v.plain(), weights.plain());
}
