//! Matrix products.

use crate::matrix::View;
use crate::simd::{Tile, Vector, strips};
use crate::{Element, Kernels, MatMut, MatRef};
use std::mem::MaybeUninit;

/// What a product does to its destination.
#[derive(Clone, Copy, PartialEq)]
pub enum Update {
    Assign,
    Add,
    Subtract,
}

/// A matrix or its transpose, as a factor of a product.
#[derive(Clone, Copy)]
pub struct Factor<'a, T> {
    pub(crate) stored: MatRef<'a, T>,
    pub(crate) transposed: bool,
}

impl<T: Copy, B> View<T, B> {
    #[inline(always)]
    pub fn plain(&self) -> Factor<'_, T> {
        Factor { stored: self.view(), transposed: false }
    }

    #[inline(always)]
    pub fn transposed(&self) -> Factor<'_, T> {
        Factor { stored: self.view(), transposed: true }
    }
}

impl<T: Copy> Factor<'_, T> {
    #[inline(always)]
    fn shape(self) -> (usize, usize) {
        let (rows, cols) = (self.stored.rows(), self.stored.cols());
        if self.transposed { (cols, rows) } else { (rows, cols) }
    }

    /// The distances from one row, and from one column, to the next.
    #[inline(always)]
    fn steps(self) -> (usize, usize) {
        if self.transposed { (self.stored.stride(), 1) } else { (1, self.stored.stride()) }
    }
}

/// Products of fewer multiplications than this do not repay faer's packing.
const LARGE_PRODUCT: usize = 160 * 160 * 160;

/// C = A B, C += A B or C -= A B. Never fails: if faer cannot have its buffer, the tiled loop does the work.
#[inline]
pub fn multiply<T: Kernels>(mut c: MatMut<T>, update: Update, a: Factor<T>, b: Factor<T>) {
    let large = (c.rows() * c.cols()).saturating_mul(a.shape().1) >= LARGE_PRODUCT;
    if !(large && T::try_large_product(c.view_mut(), update, a, b)) {
        T::tiled_product(c, update, a, b);
    }
}

/// Terms summed in one pass. A strip of A this deep is 12 KiB, on the stack and in the first-level cache.
const DEPTH: usize = 64;
/// Columns of C in a register tile.
const WIDTH: usize = 4;

#[inline(always)]
pub(crate) unsafe fn tiled_product<V: Vector>(mut c: MatMut<V::T>, update: Update, a: Factor<V::T>, b: Factor<V::T>) {
    let depth = a.shape().1;
    assert!(a.shape().0 == c.rows() && b.shape() == (depth, c.cols()));
    if update == Update::Assign {
        c.fill(V::T::of(0.0));
    }
    let sign = V::T::of(if update == Update::Subtract { -1.0 } else { 1.0 });
    let mut packed = MaybeUninit::<[Tile<V, 3>; DEPTH]>::uninit();
    for from in (0..depth).step_by(DEPTH) {
        let terms = from..depth.min(from + DEPTH);
        // SAFETY: the shapes agree, and `packed` holds DEPTH columns of the widest strip.
        unsafe {
            strips!(V, c.rows(), |at, count| add_strip::<_>(
                c.block_mut(at..at + count, ..),
                sign,
                (a, at),
                b,
                terms.clone(),
                packed.as_mut_ptr().cast()
            ));
        }
    }
}

/// C += sign A(top.., terms) B(terms, ..) for a C of one vector's height.
#[inline(always)]
unsafe fn add_strip<V: Vector>(
    c: MatMut<V::T>,
    sign: V::T,
    (a, top): (Factor<V::T>, usize),
    b: Factor<V::T>,
    terms: std::ops::Range<usize>,
    packed: *mut V,
) {
    // SAFETY: the rows and terms lie within A and B, and `packed` has a vector for each term.
    unsafe {
        for (slot, k) in terms.clone().enumerate() {
            if a.transposed {
                packed.add(slot).write(V::zero());
                for i in 0..c.rows() {
                    *packed.add(slot).cast::<V::T>().add(i) = sign * *a.stored.at(k, top + i);
                }
            } else {
                packed.add(slot).write(V::splat(sign) * V::load(a.stored.at(top, k), c.rows()));
            }
        }
        let packed = std::slice::from_raw_parts(packed, terms.len());
        let steps = b.steps();
        let b = b.stored.at(0, 0).add(terms.start * steps.0).cast_const();
        let whole = c.cols() / WIDTH * WIDTH;
        for j in (0..whole).step_by(WIDTH) {
            add_tile::<V, WIDTH>(&c, j, packed, b.add(j * steps.1), steps);
        }
        for j in whole..c.cols() {
            add_tile::<V, 1>(&c, j, packed, b.add(j * steps.1), steps);
        }
    }
}

#[inline(always)]
unsafe fn add_tile<V: Vector, const N: usize>(
    c: &MatMut<V::T>,
    j: usize,
    a: &[V],
    b: *const V::T,
    steps: (usize, usize),
) {
    // SAFETY: C and B have N columns from here, and B has a row for each vector of A.
    unsafe {
        let mut sums = [V::zero(); N];
        for (k, &a) in a.iter().enumerate() {
            for col in 0..N {
                sums[col] = a.mul_add(V::splat(*b.add(k * steps.0 + col * steps.1)), sums[col]);
            }
        }
        for col in 0..N {
            let to = c.at(0, j + col);
            (V::load(to, c.rows()) + sums[col]).store(to, c.rows());
        }
    }
}
