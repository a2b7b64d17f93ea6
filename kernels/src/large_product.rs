//! Large matrix products, after Goto and van de Geijn, "Anatomy of high-performance matrix multiplication": a packed
//! block of A stays in the second-level cache while a few columns of B at a time pass through the first.

use crate::complex::times_i;
use crate::memory::prefetch_line;
use crate::product::{Pass, add_term, add_tiles, deliver};
use crate::simd::{Tile, Vector, strips};
use crate::{Factor, Kernels, MatMut, MatRef, Update, prefetch, threads};
use std::mem::MaybeUninit;

/// The strips in a block of A. A shallow block has more, in the same room.
const STRIPS: usize = 8;
/// The terms in a block.
const DEPTH: usize = 256;
/// The terms that a tile sums between two requests for memory.
const UNROLLED: usize = 4;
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
    // Blocks of equal size leave no thin last one.
    let terms = depth.div_ceil(depth.div_ceil(DEPTH)).next_multiple_of(2);
    let wanted = ((STRIPS * DEPTH / terms).min(c.rows().div_ceil(height)), terms);
    let bytes = wanted.0 * wanted.1 * size_of::<Tile<V, 3>>();
    let (packed, (strips, terms)) = match heap.try_reserve_exact(bytes.div_ceil(size_of::<Lines>())) {
        Ok(()) => (heap.as_mut_ptr().cast::<V::T>(), wanted),
        Err(_) => (stack.as_mut_ptr().cast(), (1, 32)),
    };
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
                let (c, b) = (c.block_mut(rows, ..), b.rows(terms.clone()));
                if V::IS_ROOMY {
                    add_block::<V, 8>(c, update, packed, b)
                } else {
                    add_block::<V, 4>(c, update, packed, b)
                }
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

/// Takes N columns of B at a time.
#[inline(always)]
unsafe fn add_block<V: Vector<T: Kernels>, const N: usize>(
    mut c: MatMut<V::T>,
    update: Update,
    packed: *const V::T,
    b: Factor<V::T>,
) {
    let (depth, height) = (b.shape().0, 3 * V::LANES);
    let mut turned = MaybeUninit::<[[V::T; B_STRIDE]; N]>::uninit();
    for left in (0..c.cols()).step_by(N) {
        let cols = left..c.cols().min(left + N);
        let (here, next) = (b.cols(cols.clone()).stored, b.cols(cols.end..c.cols().min(cols.end + N)).stored);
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
            // The first tiles each fetch a part of the next columns of B.
            let ahead = |tile: usize| match b.transposed {
                false if tile < N => (next.at(0, tile).cast_const(), UNROLLED),
                true if tile < UNROLLED => (next.at(0, tile).cast_const(), UNROLLED * next.stride()),
                _ => (packed, 0),
            };
            let mut c = c.block_mut(.., cols);
            strips!(V, c.rows(), |at, count| add_packed_tile::<_, N>(
                c.block_mut(at..at + count, ..),
                Pass { a: packed.add(at * depth), ..pass },
                ahead(at / height)
            ));
        }
    }
}

/// Meanwhile it asks for its part of C, and for the lines from `ahead` on. Asking for them all at once would stall it.
#[inline(always)]
unsafe fn add_packed_tile<V: Vector, const N: usize>(
    c: MatMut<V::T>,
    pass: Pass<V::T>,
    (mut ahead, step): (*const V::T, usize),
) {
    // SAFETY: as for the caller.
    unsafe {
        if c.cols() < N {
            return add_tiles::<V>(c, pass);
        }
        for j in 0..N {
            (0..V::LANES).step_by(64 / size_of::<V::T>()).for_each(|i| prefetch_line(c.at(i, j)));
            prefetch_line(c.at(V::LANES - 1, j));
        }
        let (mut sums, whole) = ([V::zero(); N], pass.depth / UNROLLED * UNROLLED);
        for first in (0..whole).step_by(UNROLLED) {
            prefetch_line(ahead);
            ahead = ahead.wrapping_add(step);
            for k in 0..UNROLLED {
                add_term(&mut sums, pass, first + k, c.rows());
            }
        }
        for k in whole..pass.depth {
            add_term(&mut sums, pass, k, c.rows());
        }
        deliver(sums, &c, 0, pass.update);
    }
}
