//! Transforms by rustfft, of any length and in any storage. Lines are gathered for it a batch at a time.

use super::Axis;
use crate::base::complex::from_parts_mut;
use crate::base::scratch::probe;
use crate::base::{OutOfMemory, Real, StridedMut};
use fft::{Fft, FftDirection};
use num_complex::Complex;

const MOST_LINES: usize = 16;
/// A batch is cut down to this size, but not below one line.
const BATCH_BYTES: usize = 512 << 10;

pub struct Gathered<T> {
    axis: Axis,
    fft: Fft<T>,
    /// The lines in a batch; none if rustfft can have them where they lie.
    batch: usize,
}

impl<T: Real> Gathered<T> {
    /// A plan for `interleaved` numbers serves only those.
    pub fn new(axis: Axis, direction: FftDirection, interleaved: bool) -> Result<Self, OutOfMemory> {
        probe(Self::table_bytes(axis))?;
        let lines = if axis.inner > 1 { axis.inner } else { axis.outer };
        let batch = (BATCH_BYTES / size_of::<Complex<T>>() / axis.length).clamp(1, lines.min(MOST_LINES));
        let batch = if interleaved && axis.inner == 1 { 0 } else { batch };
        Ok(Self { axis, fft: T::plan_fft(axis.length, direction), batch })
    }

    /// Each of rustfft's levels has twiddles for its own length, which is at most half that of the level above.
    pub fn table_bytes(axis: Axis) -> usize {
        (64 << 10) + 2 * axis.length * size_of::<Complex<T>>()
    }

    pub fn room(&self) -> usize {
        2 * (self.batch * self.axis.length + T::fft_scratch_len(&self.fft))
    }

    /// For a plan that needs no batch.
    pub fn run_in_place(&self, lines: &mut [Complex<T>], work: &mut [T]) {
        T::run_fft(&self.fft, lines, from_parts_mut(work));
    }

    /// One line or more of contiguous parts.
    pub fn run_contiguous(&self, re: &mut [T], im: &mut [T], work: &mut [T]) {
        let size = self.batch * self.axis.length;
        let (lines, scratch) = work.split_at_mut(2 * size);
        for (re, im) in re.chunks_mut(size).zip(im.chunks_mut(size)) {
            let lines = &mut lines[..2 * re.len()];
            T::zip(re, im, T::one(), lines);
            T::run_fft(&self.fft, from_parts_mut(lines), from_parts_mut(scratch));
            T::unzip(lines, re, im);
        }
    }

    pub fn run<'a>(&self, re: &mut StridedMut<'a, T>, im: &mut StridedMut<'a, T>, work: &mut [T]) {
        let Axis { inner, length, outer } = self.axis;
        if let (1, Some(re), Some(im)) = (inner, re.contiguous(), im.contiguous()) {
            return self.run_contiguous(re, im, work);
        } else if self.batch == 0 {
            return self.run_in_place(re.interleaved(im).expect("planned as interleaved"), work);
        }
        let (batch, scratch) = from_parts_mut(work).split_at_mut(self.batch * length);
        // Neighbouring lines are taken together, so that a cache line is fetched once.
        let (slabs, lines, apart) = if inner > 1 { (outer, inner, 1) } else { (1, outer, length) };
        for slab in 0..slabs {
            for first in (0..lines).step_by(self.batch) {
                let count = self.batch.min(lines - first);
                let batch = &mut batch[..count * length];
                let start = slab * inner * length + first * apart;
                for j in 0..length {
                    for line in 0..count {
                        let at = start + j * inner + line * apart;
                        batch[line * length + j] = Complex::new(re.get(at), im.get(at));
                    }
                }
                T::run_fft(&self.fft, batch, scratch);
                for j in 0..length {
                    for line in 0..count {
                        let (at, z) = (start + j * inner + line * apart, batch[line * length + j]);
                        re.set(at, z.re);
                        im.set(at, z.im);
                    }
                }
            }
        }
    }
}
