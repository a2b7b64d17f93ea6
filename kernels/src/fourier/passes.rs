//! Transforms the rows of a strip. The first pass reads the strip, the last one writes it, and in between the
//! numbers stay in a compact panel.

use super::butterfly::{Split, butterfly};
use super::schedule::{Pass, Schedule, with_radix};
use super::{LEAF_BYTES, line_width};
use crate::simd::Vector;
use crate::{MatMut, MatRef, View};
use std::ops::Range;

/// The real and imaginary parts of a strip, and where its transform goes.
pub enum Rows<'a, T> {
    InPlace([MatMut<'a, T>; 2]),
    Moved([MatRef<'a, T>; 2], [MatMut<'a, T>; 2]),
    /// The results are multiplied on the way.
    Twisted([MatRef<'a, T>; 2], Twist<'a, T>, [MatMut<'a, T>; 2]),
}

/// The factor of row `line * line_width + lane` at frequency k, as a product of two.
#[derive(Clone, Copy)]
pub struct Twist<'a, T> {
    /// For each k, the real parts of all lanes and then their imaginary parts.
    pub of_lanes: &'a [T],
    /// For each line, all k.
    pub of_lines: &'a [[T; 2]],
}

/// Columns of complex numbers, `stride` apart.
#[derive(Clone, Copy)]
struct Points<T> {
    re: *mut T,
    im: *mut T,
    stride: usize,
}

impl<T: Copy> Points<T> {
    #[inline(always)]
    fn of<B>([re, im]: &[View<T, B>; 2], rows: usize, cols: usize) -> Self {
        assert!(re.rows() == rows && im.rows() == rows && re.cols() == cols && im.cols() == cols);
        assert!(re.stride() == im.stride());
        Self { re: re.at(0, 0), im: im.at(0, 0), stride: re.stride() }
    }

    /// The columns `first`, `first + step`, ..., from this row on.
    #[inline(always)]
    fn every(self, row: usize, first: usize, step: usize) -> Self {
        let start = row + first * self.stride;
        Self { re: self.re.wrapping_add(start), im: self.im.wrapping_add(start), stride: step * self.stride }
    }

    /// The butterfly of the first columns, in `count` rows.
    #[inline(always)]
    unsafe fn transformed<V: Vector<T = T>, const RADIX: usize>(mut self, count: usize) -> [Split<V>; RADIX] {
        // SAFETY: the caller vouches for the processor, the rows and the columns.
        unsafe {
            let mut x = [Split(V::zero(), V::zero()); RADIX];
            for k in 0..RADIX {
                x[k] = Split(V::load(self.re, count), V::load(self.im, count));
                self = self.every(0, 1, 1);
            }
            butterfly(x)
        }
    }

    /// Writes the first column, and moves on to the next.
    #[inline(always)]
    unsafe fn push<V: Vector<T = T>>(&mut self, count: usize, z: Split<V>) {
        // SAFETY: the caller vouches for the rows and the column.
        unsafe {
            z.0.store(self.re, count);
            z.1.store(self.im, count);
        }
        *self = self.every(0, 1, 1);
    }
}

/// Runs the body on each register of rows, for each index. It is a single loop: with two, the compiler would keep
/// the twiddles of an index in registers that the butterfly needs.
macro_rules! sweep {
    ($vector:ty, $indices:expr, $rows:expr, |$index:ident, $row:ident, $count:ident| $body:expr) => {{
        let (Range { start: mut $index, end }, mut $row) = ($indices, 0);
        while $index < end {
            if $row + <$vector>::LANES <= $rows {
                let $count = <$vector>::LANES;
                $body;
            } else {
                let $count = $rows - $row;
                $body;
            }
            $row += <$vector>::LANES;
            if $row >= $rows {
                ($index, $row) = ($index + 1, 0);
            }
        }
    }};
}

/// Writes whole registers to the panel, padded with zeros.
#[inline(always)]
unsafe fn inner_pass<V: Vector, const RADIX: usize>(
    pass: &Pass<V::T>,
    from: Points<V::T>,
    panel: Points<V::T>,
    rows: usize,
    columns: Range<usize>,
) {
    let (span, twiddles, mut block) = (pass.span, pass.twiddles.as_ptr(), columns.start);
    while block < columns.end {
        // SAFETY: the columns are whole blocks, and the pass has RADIX - 1 twiddles for each j.
        unsafe {
            sweep!(V, 0..span, rows, |j, row, count| {
                let mut y = from.every(row, block + j, span).transformed::<V, RADIX>(count);
                if j > 0 {
                    for k in 1..RADIX {
                        y[k] = y[k] * Split::splat(twiddles.add(j * (RADIX - 1) + k - 1));
                    }
                }
                let mut to = panel.every(row, block + j, span);
                for k in 0..RADIX {
                    to.push(V::LANES, y[k]);
                }
            });
        }
        block += RADIX * span;
    }
}

#[inline(always)]
unsafe fn last_pass<V: Vector, const RADIX: usize>(
    frequencies: &[u32],
    from: Points<V::T>,
    twist: Option<Twist<V::T>>,
    to: Points<V::T>,
    rows: usize,
    columns: Range<usize>,
) {
    let (span, width) = (frequencies.len(), line_width::<V::T>());
    // SAFETY: each frequency is below `span`, and the caller has checked the twist's tables.
    unsafe {
        sweep!(V, columns.start / RADIX..columns.end / RADIX, rows, |block, row, count| {
            let y = from.every(row, block * RADIX, 1).transformed::<V, RADIX>(count);
            let lowest = *frequencies.get_unchecked(block) as usize;
            let mut to = to.every(row, lowest, span);
            if let Some(Twist { of_lanes, of_lines }) = twist {
                let mut of_lane = of_lanes.as_ptr().add(2 * width * lowest + row % width);
                let mut of_line = of_lines.as_ptr().add(row / width * RADIX * span + lowest);
                for k in 0..RADIX {
                    let factor = Split(V::load(of_lane, V::LANES), V::load(of_lane.add(width), V::LANES));
                    to.push(count, y[k] * (factor * Split::splat(of_line)));
                    (of_lane, of_line) = (of_lane.wrapping_add(2 * width * span), of_line.wrapping_add(span));
                }
            } else {
                for k in 0..RADIX {
                    to.push(count, y[k]);
                }
            }
        });
    }
}

#[inline(always)]
pub(crate) unsafe fn transform_rows<V: Vector>(schedule: &Schedule<V::T>, strip: Rows<V::T>, panel: &mut [V::T]) {
    let (n, width) = (schedule.length, line_width::<V::T>());
    let (Rows::InPlace(to) | Rows::Moved(_, to) | Rows::Twisted(_, _, to)) = &strip;
    let rows = to[0].rows();
    let to = Points::of(to, rows, n);
    let (from, twist) = match &strip {
        Rows::InPlace(_) => (to, None),
        Rows::Moved(from, _) => (Points::of(from, rows, n), None),
        Rows::Twisted(from, twist, _) => {
            assert!(twist.of_lanes.len() >= 2 * width * n && twist.of_lines.len() >= rows.div_ceil(width) * n);
            (Points::of(from, rows, n), Some(*twist))
        }
    };
    let padded = rows.next_multiple_of(V::LANES);
    assert!(rows > 0 && panel.len() >= 2 * padded * n);
    let panel = Points { re: panel.as_mut_ptr(), im: panel.as_mut_ptr().wrapping_add(padded), stride: 2 * padded };

    let part = match schedule.passes.first() {
        Some(first) if 2 * padded * n * size_of::<V::T>() > LEAF_BYTES => first.span,
        _ => n,
    };
    let mut start = 0;
    while start < n {
        // SAFETY: the shapes were checked above, and a part is a whole number of blocks of each later pass.
        unsafe {
            for (level, pass) in schedule.passes.iter().enumerate().skip(usize::from(start > 0)) {
                let (from, rows, columns) =
                    if level == 0 { (from, rows, 0..n) } else { (panel, padded, start..start + part) };
                with_radix!(pass.radix, [8, 4, 5, 3], inner_pass::<V>(pass, from, panel, rows, columns));
            }
            let (from, columns) = (if schedule.passes.is_empty() { from } else { panel }, start..start + part);
            let frequencies = &schedule.frequencies;
            with_radix!(
                schedule.last_radix,
                [16, 8, 4, 5, 3, 2],
                last_pass::<V>(frequencies, from, twist, to, rows, columns)
            );
        }
        start += part;
    }
}
