//! Forward transforms of contiguous real and imaginary parts, for lengths with no prime factor above 5.
//!
//! Separate parts suit vector registers as they are, with a transform in each lane. That saves interleaving
//! them for rustfft and back, and gathering the lines of the later axes.

use super::{Axis, root};
use crate::base::scratch::{Scratch, probe, spread_with_room, tabulated};
use crate::base::{MatMut, OutOfMemory, Real, threads};
use kernels::fourier::{Line, Rows, Schedule, Twist, line_width};
use std::array::from_fn;
use std::ops::Range;

/// Below this length, rustfft makes up for the copying that four steps would save.
const SHORTEST_IN_STEPS: usize = 600;
const LONGEST_COLUMN: usize = 512;
/// Beyond this, a batch of lines outgrows the caches.
const LONGEST_BATCHED: usize = 8192;

/// A point takes about as long on each axis as 32 multiplications of a matrix product.
fn threads_for(points: usize) -> usize {
    threads::for_work(points.saturating_mul(32))
}

/// Transforms of one length, on `width` rows at a time.
pub struct Strips<T> {
    schedule: Schedule<T>,
    width: usize,
}

impl<T: Real> Strips<T> {
    fn new(length: usize, rows: usize) -> Result<Self, OutOfMemory> {
        probe(Schedule::<T>::bytes(length))?;
        // The more distant the memory that holds the array, the longer the pieces in which it is best read.
        let (panel_kib, most_lines) = match (2 * size_of::<T>() * length * rows) >> 10 {
            ..=256 => (8, rows.div_ceil(line_width::<T>())),
            257..=4096 => (256, 4),
            _ => (1024, 8),
        };
        let lines = (8 * panel_kib / length).clamp(1, most_lines);
        Ok(Self { schedule: Schedule::new(length, root), width: lines * line_width::<T>() })
    }

    fn length(&self) -> usize {
        self.schedule.length()
    }

    fn panel_room(&self) -> usize {
        2 * self.width * self.length()
    }

    fn over(&self, rows: usize) -> impl Iterator<Item = Range<usize>> {
        (0..rows).step_by(self.width).map(move |first| first..rows.min(first + self.width))
    }

    /// The rows that a thread takes together. Neighbouring strips share cache lines, and the lines fetched ahead.
    fn batches(&self, rows: usize) -> impl Iterator<Item = Range<usize>> + use<T> {
        let step = 16 * self.width;
        (0..rows).step_by(step).map(move |first| first..rows.min(first + step))
    }

    /// The batches of a matrix in two parts.
    fn of<'a>(&self, mut parts: [MatMut<'a, T>; 2]) -> impl Iterator<Item = [MatMut<'a, T>; 2]> {
        self.batches(parts[0].rows()).map(move |rows| parts.each_mut().map(|part| part.take_rows(rows.len())))
    }

    /// The two parts of a strip of `rows`, in the room of a panel.
    fn strip<'a>(&self, memory: &'a mut [T], rows: usize) -> [MatMut<'a, T>; 2] {
        let (re, im) = memory.split_at_mut(self.width * self.length());
        [re, im].map(|part| MatMut::from_slice(part, rows, self.length(), self.width))
    }
}

/// One line of length n1 n2, seen as a matrix of n1 rows: Gentleman and Sande's four steps. Its rows are transformed,
/// twisted and transposed, and then transformed again.
pub struct FourSteps<T> {
    first: Strips<T>,
    second: Strips<T>,
    twist_of_lanes: Vec<T>,
    twist_of_lines: Vec<[T; 2]>,
}

impl<T: Real> FourSteps<T> {
    fn new(n: usize) -> Result<Self, OutOfMemory> {
        let width = line_width::<T>();
        // Of the shapes that are not far from square, the one that takes the fewest registers through its passes.
        let passes = |length: usize| Schedule::<T>::pass_count(length).expect("a factor of a smooth length is smooth");
        let step = |length: usize| (n / length).next_multiple_of(width) * length * (passes(length) + 1);
        let divisors = (2.max(n.isqrt() / 4)..=n.isqrt()).rev().filter(|&n2| n.is_multiple_of(n2));
        let n2 = divisors.min_by_key(|&n2| step(n2) + step(n / n2)).expect("a smooth length has such a factor");
        let n1 = n / n2;
        Ok(Self {
            first: Strips::new(n2, n1)?,
            second: Strips::new(n1, n2)?,
            twist_of_lanes: tabulated(2 * width * n2, |at| root(at % width * (at / width / 2), n)[at / width % 2])?,
            twist_of_lines: tabulated(n1.div_ceil(width) * n2, |at| root(at / n2 * width * (at % n2), n))?,
        })
    }

    fn panel_room(&self) -> usize {
        self.first.panel_room().max(self.second.panel_room())
    }

    fn room(&self) -> usize {
        let transposed = Scratch::<T>::matrix_room(self.first.length(), self.second.length());
        self.panel_room() + self.first.panel_room() + 2 * transposed
    }

    fn run(&self, mut line: [&mut [T]; 2], mut scratch: Scratch<T>) {
        let (n1, n2) = (self.second.length(), self.first.length());
        let (work, threads) = (scratch.vector(self.panel_room() + self.first.panel_room()), threads_for(n1 * n2));
        let mut transposed: [_; 2] = from_fn(|_| scratch.matrix(n2, n1));

        let from = line.each_mut().map(|part| MatMut::from_slice(part, n1, n2, n1));
        let mut to = transposed.each_mut().map(|part| part.view_mut());
        let strips = self.first.over(n1).map(|rows| (to.each_mut().map(|part| part.take_cols(rows.len())), rows));
        spread_with_room(threads, strips, work, |(to, rows), work| {
            let (panel, twisted) = work.split_at_mut(self.panel_room());
            let of_lines = &self.twist_of_lines[rows.start / line_width::<T>() * n2..];
            let mut strip = self.first.strip(twisted, rows.len());
            let work = Rows::Twisted(
                from.each_ref().map(|part| part.block(rows.clone(), ..)),
                Twist { of_lanes: &self.twist_of_lanes, of_lines },
                strip.each_mut().map(|part| part.view_mut()),
            );
            T::transform_rows(&self.first.schedule, work, panel);
            strip.iter().zip(to).for_each(|(from, to)| T::transpose(to, from.view()));
        });

        let to = self.second.of(line.map(|part| MatMut::from_slice(part, n2, n1, n2)));
        spread_with_room(threads, self.second.batches(n2).zip(to), work, |(batch, mut to), panel| {
            for rows in self.second.over(batch.len()) {
                let from =
                    transposed.each_ref().map(|part| part.block(batch.start + rows.start..batch.start + rows.end, ..));
                let to = to.each_mut().map(|part| part.take_rows(rows.len()));
                T::transform_rows(&self.second.schedule, Rows::Moved(from, to), panel);
            }
        });
    }
}

pub enum Split<T> {
    /// Lines that lie side by side, `inner` of them.
    Rows(Strips<T>, usize),
    /// Lines that lie end to end, and fill whole registers.
    Lines(Line<T>),
    /// Other short ones, which are transposed in batches.
    Columns(Strips<T>),
    /// Other long ones.
    Steps(FourSteps<T>),
}

impl<T: Real> Split<T> {
    /// Nothing if the axis is better left to rustfft.
    pub fn new(Axis { inner, length, outer }: Axis) -> Result<Option<Self>, OutOfMemory> {
        let enough = line_width::<T>() / 2;
        Ok(match inner {
            _ if !Schedule::<T>::exists(length) => None,
            1 if Line::<T>::exists(length) => {
                probe(Line::<T>::bytes(length))?;
                Some(Self::Lines(Line::new(length, root)))
            }
            1 if outer >= enough && length <= LONGEST_COLUMN => {
                Some(Self::Columns(Strips::new(length, outer.min(2 * line_width::<T>()))?))
            }
            1 if length >= SHORTEST_IN_STEPS => Some(Self::Steps(FourSteps::new(length)?)),
            _ if inner >= enough && length <= LONGEST_BATCHED => Some(Self::Rows(Strips::new(length, inner)?, inner)),
            _ => None,
        })
    }

    pub fn room(&self) -> usize {
        match self {
            Self::Rows(strips, _) => strips.panel_room(),
            Self::Columns(strips) => 2 * strips.panel_room(),
            Self::Lines(line) => line.panel_room(),
            Self::Steps(steps) => steps.room(),
        }
    }

    pub fn table_bytes(&self) -> usize {
        match self {
            Self::Rows(strips, _) | Self::Columns(strips) => Schedule::<T>::bytes(strips.length()),
            Self::Lines(line) => Line::<T>::bytes(line.length()),
            Self::Steps(FourSteps { second, twist_of_lanes, twist_of_lines, .. }) => {
                2 * Schedule::<T>::bytes(second.length())
                    + size_of_val(&**twist_of_lanes)
                    + size_of_val(&**twist_of_lines)
            }
        }
    }

    pub fn run(&self, re: &mut [T], im: &mut [T], work: &mut [T]) {
        let threads = threads_for(re.len());
        match self {
            &Self::Rows(ref strips, inner) => {
                let slab = inner * strips.length();
                let all = re.chunks_mut(slab).zip(im.chunks_mut(slab)).flat_map(|(re, im)| {
                    strips.of([re, im].map(|part| MatMut::from_slice(part, inner, strips.length(), inner)))
                });
                spread_with_room(threads, all, &mut work[..self.room()], |mut batch, panel| {
                    for rows in strips.over(batch[0].rows()) {
                        let strip = batch.each_mut().map(|part| part.take_rows(rows.len()));
                        T::transform_rows(&strips.schedule, Rows::InPlace(strip), panel);
                    }
                });
            }
            Self::Columns(strips) => {
                let n = strips.length();
                let batches = re.chunks_mut(strips.width * n).zip(im.chunks_mut(strips.width * n));
                spread_with_room(threads, batches, &mut work[..self.room()], |(re, im), work| {
                    let (panel, turned) = work.split_at_mut(strips.panel_room());
                    let count = if re.len() == strips.width * n { strips.width } else { re.len() / n };
                    let mut lines = [re, im].map(|part| MatMut::from_slice(part, n, count, n));
                    let mut strip = strips.strip(turned, count);
                    (0..2).for_each(|part| T::transpose(strip[part].view_mut(), lines[part].view()));
                    T::transform_rows(&strips.schedule, Rows::InPlace(strip.each_mut().map(|x| x.view_mut())), panel);
                    (0..2).for_each(|part| T::transpose(lines[part].view_mut(), strip[part].view()));
                });
            }
            Self::Lines(line) if re.len() == line.length() => line.run([re, im], work, threads),
            Self::Lines(line) => {
                let (n, within) = (line.length(), threads_for(line.length()));
                let batch = n * LONGEST_BATCHED.div_ceil(n);
                let batches = re.chunks_mut(batch).zip(im.chunks_mut(batch));
                let among = if within > 1 { 1 } else { threads };
                spread_with_room(among, batches, &mut work[..self.room()], |(re, im), panel| {
                    re.chunks_mut(n).zip(im.chunks_mut(n)).for_each(|(re, im)| line.run([re, im], panel, within));
                });
            }
            Self::Steps(steps) => {
                let n = steps.first.length() * steps.second.length();
                for (re, im) in re.chunks_mut(n).zip(im.chunks_mut(n)) {
                    steps.run([re, im], Scratch::within(work));
                }
            }
        }
    }
}
