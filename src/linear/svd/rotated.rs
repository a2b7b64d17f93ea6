//! A matrix that collects sweeps of rotations. They are applied many at a time to a strip of rows, which stays in cache.

use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real};
use crate::linear::rotation::Rotation;
use std::ops::Range;

const MOST_SWEEPS: usize = 64;
/// Up to this order the whole matrix stays in cache, and each sweep is applied at once.
const SMALL: usize = 64;

pub struct Rotated<'a, T> {
    /// Has no columns if the rotations are not wanted.
    matrix: MatMut<'a, T>,
    strip: MatMut<'a, T>,
    rotations: &'a mut [[T; 2]],
    recorded: usize,
    /// The first column and the length of each sweep.
    sweeps: [(u32, u32); MOST_SWEEPS],
    waiting: usize,
}

impl<'a, T: Real> Rotated<'a, T> {
    const HEIGHT: usize = kernels::widest_strip::<T>();

    /// The columns of the strip, and the rotations that can wait.
    fn sizes(n: usize) -> (usize, usize) {
        if n <= SMALL { (0, n) } else { (n, MOST_SWEEPS * n) }
    }

    pub fn room(n: usize) -> usize {
        let (cols, rotations) = Self::sizes(n);
        Scratch::<T>::matrix_room(Self::HEIGHT, cols) + Scratch::<T>::vector_room(2 * rotations)
    }

    /// Starts a zero matrix as the identity.
    pub fn identity<'b: 'a>(mut matrix: MatMut<'a, T>, scratch: &mut Scratch<'b, T>) -> Self {
        (0..matrix.cols()).for_each(|k| matrix[(k, k)] = T::one());
        let (cols, rotations) = Self::sizes(matrix.cols());
        let (strip, rotations) = (scratch.matrix(Self::HEIGHT, cols), scratch.vector(2 * rotations).as_chunks_mut().0);
        Self { matrix, strip, rotations, recorded: 0, sweeps: [(0, 0); MOST_SWEEPS], waiting: 0 }
    }

    #[inline(always)]
    pub fn record(&mut self, rotation: Rotation<T>) {
        if let Some(slot) = self.rotations.get_mut(self.recorded) {
            *slot = [rotation.c, rotation.s];
            self.recorded += 1;
        }
    }

    /// The rotations since the last sweep acted on columns k and k + 1, for these k.
    pub fn end_sweep(&mut self, columns: Range<usize>) {
        if self.strip.cols() > 0 {
            self.sweeps[self.waiting] = (columns.start as u32, columns.len() as u32);
            self.waiting += 1;
            if self.waiting == MOST_SWEEPS {
                self.apply();
            }
        } else if self.matrix.cols() > 0 {
            T::rotate_in_turn(self.matrix.block_mut(.., columns.start..=columns.end), &self.rotations[..self.recorded]);
            self.recorded = 0;
        }
    }

    /// Applies the sweeps that wait.
    pub fn apply(&mut self) {
        let sweeps = self.sweeps[..self.waiting].iter().map(|&(first, len)| (first as usize, len as usize));
        let Some(touched) =
            sweeps.clone().map(|(first, len)| (first, first + len)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
        else {
            return;
        };
        for top in (0..self.matrix.rows()).step_by(Self::HEIGHT) {
            let height = Self::HEIGHT.min(self.matrix.rows() - top);
            let mut home = self.matrix.block_mut(top..top + height, touched.0..=touched.1);
            let (mut strip, mut rotations) = (self.strip.block_mut(..height, ..home.cols()), &*self.rotations);
            strip.copy_from(home.view());
            for (first, len) in sweeps.clone() {
                T::rotate_in_turn(strip.block_mut(.., first - touched.0..=first - touched.0 + len), &rotations[..len]);
                rotations = &rotations[len..];
            }
            home.copy_from(strip.view());
        }
        (self.recorded, self.waiting) = (0, 0);
    }
}
