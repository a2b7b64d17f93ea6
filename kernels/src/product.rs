//! Matrix products.

use crate::complex::times_i;
use crate::matrix::View;
use crate::simd::{Tile, Vector, strips};
use crate::{Element, Kernels, MatMut, MatRef, large_product};
use num_complex::Complex;
use std::mem::MaybeUninit;
use std::ops::RangeBounds;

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
    /// Some of the columns.
    #[inline(always)]
    pub fn cols(self, cols: impl RangeBounds<usize>) -> Self {
        let stored = if self.transposed { self.stored.into_block(cols, ..) } else { self.stored.into_block(.., cols) };
        Factor { stored, ..self }
    }

    /// Some of the rows.
    #[inline(always)]
    pub fn rows(self, rows: impl RangeBounds<usize>) -> Self {
        Factor { stored: Factor { transposed: !self.transposed, ..self }.cols(rows).stored, ..self }
    }

    #[inline(always)]
    pub fn shape(self) -> (usize, usize) {
        let (rows, cols) = (self.stored.rows(), self.stored.cols());
        if self.transposed { (cols, rows) } else { (rows, cols) }
    }

    /// The distances from one row, and from one column, to the next.
    #[inline(always)]
    fn steps(self) -> (usize, usize) {
        if self.transposed { (self.stored.stride(), 1) } else { (1, self.stored.stride()) }
    }
}

/// So many rows are whole strips of a product under every instruction set: three of the widest registers.
pub const fn widest_strip<T>() -> usize {
    3 * 64 / size_of::<T>()
}

/// Whether a product repays packing blocks of A. The others allocate nothing.
#[inline(always)]
fn is_large(rows: usize, cols: usize, depth: usize) -> bool {
    let work = (rows * cols).saturating_mul(depth);
    let is_bulky = || rows.min(cols).min(depth) >= 32 && rows.max(cols).max(depth) >= COMPACT_ORDER;
    work >= 64 * 64 * 64 && (work >= 160 * 160 * 160 || is_bulky())
}

/// C = A B, C += A B or C -= A B. It needs no memory, though it is faster with some.
#[inline(always)]
pub fn multiply<T: Kernels>(mut c: MatMut<T>, update: Update, a: Factor<T>, b: Factor<T>) {
    if is_large(c.rows(), c.cols(), a.shape().1) {
        return large_product::multiply(c, update, a, b, false);
    }
    // A deep strip of A would leave the first-level cache before its next use.
    let is_narrow = c.cols() <= UNPACKED_COLUMNS && a.stored.cols() <= DEPTH;
    let is_compact = c.cols().max(a.stored.cols()).max(a.stored.stride()) < COMPACT_ORDER;
    if !a.transposed && !b.transposed && (is_narrow || is_compact) {
        // New views are stored from registers. Copies would be loaded in wider pieces than were stored, and stall.
        T::narrow_product(c.view_mut(), update, a.stored.view(), b.stored.view());
    } else {
        T::tiled_product(c, update, a, b);
    }
}

/// C -= A B, as `multiply` would.
#[inline]
pub fn subtract_complex<T: Kernels>(mut c: MatMut<Complex<T>>, a: MatRef<Complex<T>>, b: MatRef<Complex<T>>) {
    if is_large(2 * c.rows(), c.cols(), 2 * a.cols()) {
        large_product::multiply(c.parts_mut(), Update::Subtract, a.parts().plain(), b.parts().plain(), true);
    } else {
        T::tiled_complex_product(c, a, b);
    }
}

/// Terms summed in one pass. A strip of A this deep is 12 KiB, on the stack and in the first-level cache.
const DEPTH: usize = 64;
/// Up to this many columns of C, a strip of A is not used often enough to repay packing it.
const UNPACKED_COLUMNS: usize = 64;
/// Below this leading dimension, a strip of A is spread over enough of the cache's sets to stay there unpacked.
const COMPACT_ORDER: usize = 128;

/// The factors of one pass over a strip of C.
#[derive(Clone, Copy)]
pub(crate) struct Pass<T> {
    pub a: *const T,
    pub a_stride: usize,
    pub b: *const T,
    pub b_steps: (usize, usize),
    pub depth: usize,
    pub update: Update,
}

/// Four registers' height is taken in halves: a tile of one would need a load for every multiplication.
#[inline(always)]
fn strip_height<V: Vector>(rows: usize) -> usize {
    if rows.div_ceil(V::LANES) == 4 { 2 * V::LANES } else { rows.min(3 * V::LANES) }
}

#[inline(always)]
pub(crate) unsafe fn narrow_product<V: Vector>(mut c: MatMut<V::T>, update: Update, a: MatRef<V::T>, b: MatRef<V::T>) {
    assert!(a.rows() == c.rows() && (b.rows(), b.cols()) == (a.cols(), c.cols()));
    let pass =
        Pass { a: a.at(0, 0), a_stride: a.stride(), b: b.at(0, 0), b_steps: (1, b.stride()), depth: a.cols(), update };
    let mut top = 0;
    while top < c.rows() {
        let rows = strip_height::<V>(c.rows() - top);
        // SAFETY: the shapes agree.
        unsafe {
            strips!(V, rows, |at, count| add_tiles::<_>(
                c.block_mut(top + at..top + at + count, ..),
                Pass { a: pass.a.wrapping_add(top + at), ..pass }
            ));
        }
        top += rows;
    }
}

#[inline(always)]
pub(crate) unsafe fn tiled_product<V: Vector>(mut c: MatMut<V::T>, update: Update, a: Factor<V::T>, b: Factor<V::T>) {
    let depth = a.shape().1;
    assert!(a.shape().0 == c.rows() && b.shape() == (depth, c.cols()));
    if update == Update::Assign && depth == 0 {
        c.fill(V::T::of(0.0));
    }
    let mut packed = MaybeUninit::<[Tile<V, 3>; DEPTH]>::uninit();
    let mut from = 0;
    while from < depth {
        let pass = Pass {
            a: a.stored.at(0, 0).wrapping_add(from * a.steps().1).cast_const(),
            a_stride: a.stored.stride(),
            b: b.stored.at(0, 0).wrapping_add(from * b.steps().0).cast_const(),
            b_steps: b.steps(),
            depth: DEPTH.min(depth - from),
            update: if update == Update::Assign && from > 0 { Update::Add } else { update },
        };
        // SAFETY: the shapes agree, and `packed` holds DEPTH columns of the widest strip.
        unsafe {
            strips!(V, c.rows(), |at, count| add_strip::<_>(
                c.block_mut(at..at + count, ..),
                Pass { a: pass.a.add(at * a.steps().0), ..pass },
                a.transposed,
                packed.as_mut_ptr().cast()
            ));
        }
        from += DEPTH;
    }
}

/// One pass for a C of one vector's height.
#[inline(always)]
unsafe fn add_strip<V: Vector>(c: MatMut<V::T>, mut pass: Pass<V::T>, transposed: bool, packed: *mut V) {
    // SAFETY: the rows and terms lie within A and B, and `packed` has a vector for each term.
    unsafe {
        if transposed {
            for i in 0..c.rows() {
                for k in 0..pass.depth {
                    packed.add(k).cast::<V::T>().add(i).write(*pass.a.add(k + i * pass.a_stride));
                }
            }
            (pass.a, pass.a_stride) = (packed.cast(), V::LANES);
        } else if c.cols() > UNPACKED_COLUMNS {
            for k in 0..pass.depth {
                packed.add(k).write(V::load(pass.a.add(k * pass.a_stride), c.rows()));
            }
            (pass.a, pass.a_stride) = (packed.cast(), V::LANES);
        }
        add_tiles::<V>(c, pass);
    }
}

/// A B = A Re B + (i A) Im B: a real product of twice the depth, once i A is packed beside A.
#[inline(always)]
pub(crate) unsafe fn tiled_complex_product<V: Vector>(
    mut c: MatMut<Complex<V::T>>,
    a: MatRef<Complex<V::T>>,
    b: MatRef<Complex<V::T>>,
) {
    assert!(a.rows() == c.rows() && (b.rows(), b.cols()) == (a.cols(), c.cols()));
    let (mut c, a, b) = (c.parts_mut(), a.parts(), b.parts());
    let mut packed = MaybeUninit::<[Tile<V, 3>; DEPTH]>::uninit();
    for from in (0..b.rows()).step_by(DEPTH) {
        let terms = from..b.rows().min(from + DEPTH);
        // SAFETY: as in `tiled_product`.
        unsafe {
            strips!(V, c.rows(), |at, count| subtract_complex_strip::<_>(
                c.block_mut(at..at + count, ..),
                a.block(at..at + count, terms.start / 2..terms.end / 2),
                b.block(terms.clone(), ..),
                packed.as_mut_ptr().cast()
            ));
        }
    }
}

#[inline(always)]
unsafe fn subtract_complex_strip<V: Vector>(c: MatMut<V::T>, a: MatRef<V::T>, b: MatRef<V::T>, packed: *mut V) {
    // SAFETY: `packed` has a vector for each row of B.
    unsafe {
        for k in 0..a.cols() {
            let column = V::load(a.at(0, k), a.rows());
            packed.add(2 * k).write(column);
            packed.add(2 * k + 1).write(times_i(column));
        }
        let (a, b_steps, depth) = (packed.cast_const().cast(), (1, b.stride()), b.rows());
        add_tiles::<V>(c, Pass { a, a_stride: V::LANES, b: b.at(0, 0), b_steps, depth, update: Update::Subtract });
    }
}

#[inline(always)]
pub(crate) unsafe fn add_tiles<V: Vector>(c: MatMut<V::T>, pass: Pass<V::T>) {
    let mut j = 0;
    // SAFETY: each tile lies within the columns.
    unsafe {
        while V::IS_ROOMY && j + 8 <= c.cols() {
            add_tile::<V, 8>(&c, j, pass);
            j += 8;
        }
        while j + 4 <= c.cols() {
            add_tile::<V, 4>(&c, j, pass);
            j += 4;
        }
        while j < c.cols() {
            add_tile::<V, 1>(&c, j, pass);
            j += 1;
        }
    }
}

#[inline(always)]
unsafe fn add_tile<V: Vector, const N: usize>(c: &MatMut<V::T>, j: usize, pass: Pass<V::T>) {
    // SAFETY: C and B have N columns from here, and A has the rows of C.
    unsafe {
        let (mut sums, pass) = ([V::zero(); N], Pass { b: pass.b.add(j * pass.b_steps.1), ..pass });
        for k in 0..pass.depth {
            add_term(&mut sums, pass, k, c.rows());
        }
        deliver(sums, c, j, pass.update);
    }
}

/// Adds the product of so many rows of column k of A with row k of B.
#[inline(always)]
pub(crate) unsafe fn add_term<V: Vector, const N: usize>(sums: &mut [V; N], pass: Pass<V::T>, k: usize, rows: usize) {
    // SAFETY: the caller vouches for the rows, the term and N columns of B.
    unsafe {
        let a = V::load(pass.a.add(k * pass.a_stride), rows);
        for col in 0..N {
            let b = V::splat(*pass.b.add(k * pass.b_steps.0 + col * pass.b_steps.1));
            sums[col] = a.mul_add(b, sums[col]).pinned();
        }
    }
}

/// Updates the columns of C from j on.
#[inline(always)]
pub(crate) unsafe fn deliver<V: Vector, const N: usize>(mut sums: [V; N], c: &MatMut<V::T>, j: usize, update: Update) {
    // SAFETY: the caller vouches for the columns.
    unsafe {
        // All loads come first: one that follows a partial store near it has to wait.
        if update != Update::Assign {
            let sign = V::splat(V::T::of(if update == Update::Add { 1.0 } else { -1.0 }));
            for col in 0..N {
                sums[col] = sums[col].mul_add(sign, V::load(c.at(0, j + col), c.rows()));
            }
        }
        for col in 0..N {
            sums[col].store(c.at(0, j + col), c.rows());
        }
    }
}
