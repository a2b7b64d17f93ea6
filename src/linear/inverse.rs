//! Inverses from triangular factors. The identity is divided from the right, so that vectors run down its columns.

use super::failure::SolveError;
use super::field::Field;
use super::interchanges::Interchanges;
use super::{lu, short, symmetric};
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, OutOfMemory, Real};
use kernels::{SMALL_ORDER, SMALL_TRIANGLE, SymmetricBand, Triangle};

/// B = B inverse(T).
fn divide<X: Field>(mut b: MatMut<X>, t: MatRef<X>, triangle: Triangle) {
    if b.cols() <= SMALL_TRIANGLE {
        return X::divide_by_small(b, t, triangle);
    }
    let k = (b.cols() / 2).next_multiple_of(8);
    let (mut left, mut right) = b.split_cols(k);
    if triangle == Triangle::UnitUpper {
        divide(left.view_mut(), t.block(..k, ..k), triangle);
        X::subtract_product(right.view_mut(), left.view(), t.block(..k, k..));
        divide(right, t.block(k.., k..), triangle);
    } else {
        divide(right.view_mut(), t.block(k.., k..), triangle);
        X::subtract_product(left.view_mut(), right.view(), t.block(k.., ..k));
        divide(left, t.block(..k, ..k), triangle);
    }
}

/// Rows of a triangular inverse that are found together: few enough to skip most zeros, and whole strips.
fn rows_at_once<T>(n: usize) -> usize {
    n.div_ceil(8).next_multiple_of(192 / size_of::<T>())
}

/// Replaces Crout's factors by inverse(U) inverse(L) P. After a failure they are unchanged.
pub fn invert_general<X: Field>(mut factors: MatMut<X>, rows: Interchanges) -> Result<(), SolveError> {
    let n = factors.rows();
    lu::check_diagonal(factors.view())?;
    let (room, padded) =
        (Scratch::<X::Real>::matrix_room(X::PARTS * n, n), Scratch::<X::Real>::vector_room(X::PARTS * n));
    Scratch::with(room, |mut scratch: Scratch<X::Real>| {
        let mut x = MatMut::from_slice(X::from_parts(scratch.vector(room)), padded / X::PARTS, n, room / n / X::PARTS);
        (0..n).for_each(|k| x[(k, k)] = X::one());
        let height = rows_at_once::<X>(n);
        for top in (0..n).step_by(height) {
            let bottom = x.rows().min(top + height);
            divide(x.block_mut(top..bottom, top..), factors.block(top.., top..), Triangle::UnitUpper);
        }
        divide(x.view_mut(), factors.view(), Triangle::Lower);
        if !lu::is_finite(x.view()) && lu::is_finite(factors.view()) {
            return Err(SolveError::Overflow);
        }
        for j in 0..n {
            factors.col_mut(j).copy_from_slice(&x.col(j)[..n]);
        }
        rows.pairs().rev().for_each(|(k, row)| factors.swap_cols(k, row));
        Ok(())
    })?
}

/// Replaces the packed factors of `ldl` by the packed inverse(transpose(L)) inverse(D) inverse(L).
pub fn invert_symmetric<T: Real>(n: usize, packed: &mut [T]) -> Result<(), SolveError> {
    let was_finite = short::all_finite(packed);
    let is_finite = if n <= SMALL_ORDER {
        T::invert_small_definite(n, packed)
    } else {
        invert_by_strips(n, packed)?;
        short::all_finite(packed)
    };
    if was_finite && !is_finite { Err(SolveError::Overflow) } else { Ok(()) }
}

fn invert_by_strips<T: Real>(n: usize, packed: &mut [T]) -> Result<(), OutOfMemory> {
    let (layout, height) = (SymmetricBand::full(n), rows_at_once::<T>(n).min(Scratch::<T>::vector_room(n)));
    let room = Scratch::<T>::matrix_room(n, n + 1).saturating_add(Scratch::<T>::matrix_room(height, n));
    Scratch::with(room, |mut scratch: Scratch<T>| {
        let (mut l, mut strip, inverses) = (scratch.matrix(n, n), scratch.matrix(height, n), scratch.vector(n));
        symmetric::unpack(layout, packed, l.view_mut());
        for k in 0..n {
            inverses[k] = std::mem::replace(&mut l[(k, k)], T::one());
        }
        for top in (0..n).step_by(height) {
            // These rows of the upper triangle depend on no column to their left.
            let mut x = strip.block_mut(..height.min(Scratch::<T>::vector_room(n - top)), top..);
            x.set_identity();
            divide(x.view_mut(), l.block(top.., top..), Triangle::UnitUpper);
            for (j, &inverse) in inverses[top..].iter().enumerate() {
                x.col_mut(j).iter_mut().for_each(|x| *x *= inverse);
            }
            divide(x.view_mut(), l.block(top.., top..), Triangle::Lower);
            for j in top..n {
                let count = height.min(j + 1 - top);
                packed[layout.at(j, top)..][..count].copy_from_slice(&x.col(j - top)[..count]);
            }
        }
    })
}
