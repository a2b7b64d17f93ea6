//! Large matrix products, after Goto and van de Geijn, "Anatomy of high-performance matrix multiplication": a packed
//! block of A stays in the second-level cache while a few columns of B at a time pass through the first.

use crate::complex::times_i;
use crate::product::{Pass, add_tiles};
use crate::simd::{Tile, Vector, strips};
use crate::{Factor, Kernels, MatMut, MatRef, Update, prefetch, threads};
use std::mem::MaybeUninit;

/// The strips in a block of A.
const STRIPS: usize = 8;
/// The terms in a block.
const DEPTH: usize = 256;
/// The columns of B that are taken together.
const COLUMNS: usize = 8;
/// Packed columns of B lie this far apart, in different cache sets.
const B_STRIDE: usize = DEPTH + 16;

/// Two cache lines, which the processor fetches together.
#[repr(align(128))]
struct Lines(#[expect(dead_code)] [u8; 128]);

/// With `is_complex`, the three are the parts of complex matrices, and not transposed.
pub(crate) fn multiply<T: Kernels>(mut c: MatMut<T>, update: Update, a: Factor<T>, b: Factor<T>, is_complex: bool) {
    let threads = threads::for_work((c.rows() * c.cols()).saturating_mul(b.shape().0));
    let (by_rows, mut start) = (2 * c.rows() >= c.cols(), 0);
    let parts = threads::shares(if by_rows { c.rows() } else { c.cols() }, threads).map(move |len| {
        start += len;
        if by_rows {
            (c.take_rows(len), a.rows(start - len..start), b)
        } else {
            (c.take_cols(len), a, b.cols(start - len..start))
        }
    });
    threads::spread(threads, parts, |(c, a, b)| T::blocked_product(c, update, a, b, is_complex));
}

#[inline(always)]
pub(crate) unsafe fn blocked_product<V: Vector<T: Kernels>>(
    mut c: MatMut<V::T>,
    update: Update,
    a: Factor<V::T>,
    b: Factor<V::T>,
    is_complex: bool,
) {
    let (parts, depth, height) = (1 + usize::from(is_complex), b.shape().0, 3 * V::LANES);
    assert!(depth > 0 && a.shape().0 == c.rows() && parts * a.shape().1 == depth && b.shape().1 == c.cols());
    // Without memory for a block, one shallow strip on the stack serves.
    let (mut heap, mut stack) = (Vec::<Lines>::new(), MaybeUninit::<[Tile<V, 3>; 32]>::uninit());
    let wanted = (STRIPS.min(c.rows().div_ceil(height)), DEPTH.min(depth));
    let bytes = wanted.0 * wanted.1 * size_of::<Tile<V, 3>>();
    let (packed, (strips, terms)) = match heap.try_reserve_exact(bytes.div_ceil(size_of::<Lines>())) {
        Ok(()) => (heap.as_mut_ptr().cast::<V::T>(), wanted),
        Err(_) => (stack.as_mut_ptr().cast(), (1, 32)),
    };
    // Blocks of equal size leave no thin last one.
    let terms = depth.div_ceil(depth.div_ceil(terms)).next_multiple_of(2).min(terms);
    let block_rows = c.rows().div_ceil(c.rows().div_ceil(strips * height)).next_multiple_of(height);
    for from in (0..depth).step_by(terms) {
        let terms = from..depth.min(from + terms);
        let update = if update == Update::Assign && from > 0 { Update::Add } else { update };
        for top in (0..c.rows()).step_by(block_rows) {
            let rows = top..c.rows().min(top + block_rows);
            let a = a.rows(rows.clone()).cols(terms.start / parts..terms.end / parts);
            // SAFETY: the room holds so many strips of so many terms, and `add_block` reads what `pack` has written.
            unsafe {
                pack::<V>(packed, a, is_complex);
                add_block::<V>(c.block_mut(rows, ..), update, packed, b.rows(terms.clone()));
            }
        }
    }
}

/// Stores A in strips of three registers' height, one after another. A complex column is followed by i times itself,
/// since A B = A Re B + (i A) Im B.
#[inline(always)]
unsafe fn pack<V: Vector<T: Kernels>>(packed: *mut V::T, a: Factor<V::T>, is_complex: bool) {
    let ((rows, cols), height) = (a.shape(), 3 * V::LANES);
    // SAFETY: the caller has room for the strips, and each column is read within its rows.
    unsafe {
        if a.transposed {
            for top in (0..rows).step_by(height) {
                let strip = a.stored.block(.., top..rows.min(top + height));
                V::T::transpose(MatMut::from_raw(packed.add(top * cols), strip.cols(), cols, height), strip);
            }
            return;
        }
        let parts = 1 + usize::from(is_complex);
        for k in 0..cols {
            prefetch(a.stored.col((k + 4).min(cols - 1)));
            strips!(V, rows, |at, count| pack_column::<_>(
                packed.add(parts * (at * cols + k * height)),
                a.stored.at(at, k),
                count,
                is_complex.then_some(height)
            ));
        }
    }
}

#[inline(always)]
unsafe fn pack_column<V: Vector>(to: *mut V::T, from: *const V::T, count: usize, turned_at: Option<usize>) {
    // SAFETY: as for the caller.
    unsafe {
        let column = V::load(from, count);
        column.store(to, V::LANES);
        if let Some(offset) = turned_at {
            times_i(column).store(to.add(offset), V::LANES);
        }
    }
}

#[inline(always)]
unsafe fn add_block<V: Vector<T: Kernels>>(mut c: MatMut<V::T>, update: Update, packed: *const V::T, b: Factor<V::T>) {
    let (depth, height) = (b.shape().0, 3 * V::LANES);
    let mut turned = MaybeUninit::<[V::T; COLUMNS * B_STRIDE]>::uninit();
    for left in (0..c.cols()).step_by(COLUMNS) {
        let cols = left..c.cols().min(left + COLUMNS);
        let (here, next) = (b.cols(cols.clone()).stored, b.cols(cols.end..c.cols().min(cols.end + COLUMNS)).stored);
        // SAFETY: `turned` has room for the columns, the strips of A have `depth` terms, and C has the rows of A.
        unsafe {
            let here: MatRef<_> = if b.transposed {
                let mut to = MatMut::from_raw(turned.as_mut_ptr().cast(), depth, cols.len(), B_STRIDE);
                V::T::transpose(to.view_mut(), here);
                to.into_ref()
            } else {
                here
            };
            let pass =
                Pass { a: packed, a_stride: height, b: here.at(0, 0), b_steps: (1, here.stride()), depth, update };
            // Each tile fetches its share of the next columns of B, and its own part of C.
            let share = next.cols().div_ceil(c.rows().div_ceil(height));
            strips!(V, c.rows(), |at, count| add_tiles::<_>(
                {
                    let first = at / height * share;
                    (first..next.cols().min(first + share)).for_each(|j| prefetch(next.col(j)));
                    let tile = c.block_mut(at..at + count, cols.clone());
                    (0..tile.cols()).for_each(|j| prefetch(tile.col(j)));
                    tile
                },
                Pass { a: packed.add(at * depth), ..pass }
            ));
        }
    }
}
