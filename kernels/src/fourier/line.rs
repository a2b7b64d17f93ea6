//! The transform of one line whose length is a multiple of the lanes L of a register. A first pass of radix L leaves L
//! shorter transforms, and turns them so that each has a lane. Their results then come out in the line's natural order.

use super::LEAF_BYTES;
use super::butterfly::{Split, butterfly};
use super::schedule::{Pass, Schedule, with_radix};
use crate::simd::{Shuffle, Vector, vectors};
use crate::{Kernels, threads};
use std::ops::Range;

/// The first pass has twiddles for so many points of each lane. Later ones take a second factor.
const PERIOD: usize = 512;
/// Threads take each step in 2^this parts.
const PART_BITS: u32 = 4;

pub struct Line<T> {
    lanes: usize,
    /// For the transform in each lane.
    rest: Schedule<T>,
    /// For each register of points j in a period and each q from 1, the two parts of w^(q j).
    twiddles: Vec<T>,
    /// For the first point j of each period and each q from 1, w^(q j).
    of_periods: Vec<[T; 2]>,
    /// The inverse of the schedule's frequencies.
    blocks: Vec<u32>,
}

#[derive(Clone, Copy, PartialEq)]
enum Step {
    First,
    Second,
    /// The passes within the blocks that the second one leaves.
    Blocks,
    Last,
}

/// A whole transform, or the part of one of its steps that a thread takes.
#[derive(Clone, Copy)]
pub struct LineWork<'a, T> {
    line: &'a Line<T>,
    re: *mut T,
    im: *mut T,
    panel: *mut T,
    part: Option<(Step, usize)>,
}

// SAFETY: only `Line::run` makes these. The parts of a step touch different entries, and it takes one step at a time.
unsafe impl<T: Sync> Sync for LineWork<'_, T> {}

impl<T: Kernels> Line<T> {
    /// Whether the length has a schedule, and fills the registers in every pass.
    pub fn exists(length: usize) -> bool {
        let lanes = T::registers().lanes;
        length >= lanes * lanes && length.is_multiple_of(lanes) && Schedule::<T>::exists(length / lanes)
    }

    /// A bound on the memory that `new` allocates. It aborts if it cannot.
    pub fn bytes(length: usize) -> usize {
        let lanes = T::registers().lanes;
        let twiddles = lanes * (PERIOD.min(length / lanes + lanes) + length / lanes / PERIOD + 1);
        Schedule::<T>::bytes(length / lanes) + length / lanes * size_of::<u32>() + twiddles * size_of::<[T; 2]>()
    }

    /// `root` is as for [`Schedule::new`].
    pub fn new(length: usize, root: fn(usize, usize) -> [T; 2]) -> Self {
        assert!(Self::exists(length));
        let lanes = T::registers().lanes;
        let rest = Schedule::new(length / lanes, root);
        let power = |at: usize, step: usize, lane: usize| (at % (lanes - 1) + 1) * (at / (lanes - 1) * step + lane);
        let twiddle = |at: usize| root(power(at / (2 * lanes), lanes, at % lanes), length)[at / lanes % 2];
        let twiddles = (0..2 * (lanes - 1) * PERIOD.min(rest.length.next_multiple_of(lanes))).map(twiddle).collect();
        let periods = rest.length.div_ceil(PERIOD);
        let of_periods = (0..(lanes - 1) * periods).map(|at| root(power(at, PERIOD, 0), length)).collect();
        let mut blocks = vec![0; rest.frequencies.len()];
        rest.frequencies.iter().zip(0..).for_each(|(&frequency, block)| blocks[frequency as usize] = block);
        Self { lanes, rest, twiddles, of_periods, blocks }
    }

    #[inline]
    pub fn length(&self) -> usize {
        self.lanes * self.rest.length
    }

    #[inline]
    pub fn panel_room(&self) -> usize {
        2 * (self.length() + self.lanes * self.lanes)
    }

    #[inline]
    pub fn run(&self, [re, im]: [&mut [T]; 2], panel: &mut [T], threads: usize) {
        assert!(re.len() == self.length() && im.len() == self.length() && panel.len() >= self.panel_room());
        let (re, im, panel) = (re.as_mut_ptr(), im.as_mut_ptr(), panel.as_mut_ptr());
        let whole = LineWork { line: self, re, im, panel, part: None };
        if threads == 1 { T::transform_line(&whole) } else { whole.share(threads) }
    }
}

impl<T: Kernels> LineWork<'_, T> {
    #[inline(never)]
    fn share(self, threads: usize) {
        for step in [Step::First, Step::Second, Step::Blocks, Step::Last] {
            threads::spread(threads, 0..1 << PART_BITS, |part| self.take(step, part));
        }
    }

    fn take(&self, step: Step, part: usize) {
        T::transform_line(&Self { part: Some((step, part)), ..*self });
    }
}

impl<T> LineWork<'_, T> {
    /// Those of so many items of a step that belong to this work.
    #[inline(always)]
    fn of(&self, step: Step, count: usize) -> Range<usize> {
        match self.part {
            None => 0..count,
            Some((own, part)) if own == step => (count * part) >> PART_BITS..(count * (part + 1)) >> PART_BITS,
            Some(_) => 0..0,
        }
    }
}

/// An entry of the panel, which holds a point of every lane.
#[repr(C, packed)]
struct Entry<V>(Split<V>);

/// Fills the panel's entries for some points of one period, and up to the end of their last register.
#[inline(always)]
unsafe fn first_pass<V: Shuffle, const L: usize, const IS_LATER: bool>(work: &LineWork<V::T>, points: Range<usize>) {
    let &LineWork { line, re, im, panel, .. } = work;
    let (m, panel) = (line.rest.length, panel.cast::<Entry<V>>());
    // SAFETY: V has L lanes, the points begin at a multiple of L and end by m, and the panel has L entries to spare.
    unsafe {
        let of_period = line.of_periods.as_ptr().add(points.start / PERIOD * (L - 1));
        let twiddles = line.twiddles.as_ptr().add(points.start % PERIOD * 2 * (L - 1));
        vectors!(V, points.len(), |at, count| {
            let (j, mut x) = (points.start + at, [Split(V::zero(), V::zero()); L]);
            for q in 0..L {
                x[q] = Split(V::load(re.add(j + q * m), count), V::load(im.add(j + q * m), count));
            }
            let y = butterfly(x);
            let mut parts = [[y[0].0; 16], [y[0].1; 16]];
            for q in 1..L {
                let twiddle = twiddles.add(2 * ((L - 1) * at + L * (q - 1)));
                let twiddle = Split(V::load(twiddle, L), V::load(twiddle.add(L), L));
                Split(parts[0][q], parts[1][q]) =
                    y[q] * if IS_LATER { twiddle * Split::splat(of_period.add(q - 1)) } else { twiddle };
            }
            for part in 0..2 {
                let turned = V::transposed(parts[part]);
                for lane in 0..L {
                    turned[lane].store(panel.add(j + lane).cast::<V::T>().add(part * L), L);
                }
            }
        });
    }
}

#[inline(always)]
unsafe fn first_step<V: Shuffle, const L: usize>(work: &LineWork<V::T>) {
    let m = work.line.rest.length;
    for period in work.of(Step::First, m.div_ceil(PERIOD)) {
        let points = period * PERIOD..m.min((period + 1) * PERIOD);
        // SAFETY: as for the caller.
        unsafe {
            if period == 0 { first_pass::<V, L, false>(work, points) } else { first_pass::<V, L, true>(work, points) }
        }
    }
}

/// Some of the butterflies in each block among the entries.
#[inline(always)]
unsafe fn inner_pass<V: Vector, const RADIX: usize>(
    pass: &Pass<V::T>,
    panel: *mut Entry<V>,
    entries: Range<usize>,
    butterflies: Range<usize>,
) {
    let (span, twiddles, mut block) = (pass.span, pass.twiddles.as_ptr(), entries.start);
    while block < entries.end {
        for j in butterflies.clone() {
            // SAFETY: the entries are whole blocks, and the pass has RADIX - 1 twiddles for each j below its span.
            unsafe {
                let (first, mut x) = (panel.add(block + j), [Split(V::zero(), V::zero()); RADIX]);
                for k in 0..RADIX {
                    x[k] = (*first.add(k * span)).0;
                }
                let y = butterfly(x);
                (*first).0 = y[0];
                for k in 1..RADIX {
                    (*first.add(k * span)).0 = y[k] * Split::splat(twiddles.add(j * (RADIX - 1) + k - 1));
                }
            }
        }
        block += RADIX * span;
    }
}

/// Takes the passes depth first, a leaf at a time. The entries are whole blocks of the first of them.
#[inline(always)]
unsafe fn passes_by_leaves<V: Vector>(passes: &[Pass<V::T>], panel: *mut Entry<V>, entries: Range<usize>) {
    let (mut start, block) = (entries.start, |pass: &Pass<V::T>| pass.radix * pass.span);
    let fits = |len: &usize| len * size_of::<Entry<V>>() <= LEAF_BYTES;
    let leaf = std::iter::once(entries.len()).chain(passes.iter().map(block)).find(fits).unwrap_or(entries.len());
    while start < entries.end {
        for pass in passes {
            if block(pass) <= leaf || start.is_multiple_of(block(pass)) {
                let entries = start..start + block(pass).max(leaf);
                // SAFETY: as for the caller.
                unsafe { with_radix!(pass.radix, [4, 8, 5, 3], inner_pass::<V>(pass, panel, entries, 0..pass.span)) };
            }
        }
        start += leaf;
    }
}

/// In the order of the frequencies, so that the line is written in whole cache lines.
#[inline(always)]
unsafe fn last_step<V: Vector, const RADIX: usize>(work: &LineWork<V::T>) {
    let &LineWork { line: Line { blocks, .. }, re, im, panel, .. } = work;
    for lowest in work.of(Step::Last, blocks.len()) {
        // SAFETY: the panel has RADIX entries for each block, and the line has a register for each entry.
        unsafe {
            let block = panel.cast::<[Split<V>; RADIX]>().add(*blocks.get_unchecked(lowest) as usize);
            let y = butterfly(block.read_unaligned());
            for k in 0..RADIX {
                let at = (lowest + k * blocks.len()) * V::LANES;
                y[k].0.store(re.add(at), V::LANES);
                y[k].1.store(im.add(at), V::LANES);
            }
        }
    }
}

#[inline(always)]
pub(crate) unsafe fn transform_line<V: Shuffle>(work: &LineWork<V::T>) {
    let (rest, panel) = (&work.line.rest, work.panel.cast::<Entry<V>>());
    assert!(work.line.lanes == V::LANES);
    // SAFETY: `Line::run` has checked the lengths, and each step finds the entries that the one before has written.
    unsafe {
        with_radix!(V::LANES, [4, 8, 16], first_step::<V>(work));
        if let [second, later @ ..] = &rest.passes[..] {
            let (butterflies, blocks) = (work.of(Step::Second, second.span), work.of(Step::Blocks, second.radix));
            with_radix!(second.radix, [4, 8, 5, 3], inner_pass::<V>(second, panel, 0..rest.length, butterflies));
            passes_by_leaves(later, panel, blocks.start * second.span..blocks.end * second.span);
        }
        with_radix!(rest.last_radix, [4, 8, 16, 5, 3, 2], last_step::<V>(work));
    }
}
