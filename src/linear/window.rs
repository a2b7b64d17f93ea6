//! A dense matrix that slides down the diagonal of a band, so that band elimination can use the dense kernels.

use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real};

pub struct Window<'a, T> {
    memory: &'a mut [T],
    rows: usize,
    cols: usize,
    origin: usize,
}

impl<'a, T: Real> Window<'a, T> {
    pub fn room(rows: usize, cols: usize) -> usize {
        Scratch::<T>::matrix_room(rows, 2 * cols + 1)
    }

    pub fn new(rows: usize, cols: usize, scratch: &mut Scratch<'a, T>) -> Self {
        Self { memory: scratch.vector(Self::room(rows, cols)), rows, cols, origin: 0 }
    }

    fn stride(&self) -> usize {
        Scratch::<T>::matrix_room(self.rows, 1)
    }

    pub fn matrix(&mut self) -> MatMut<'_, T> {
        let stride = self.stride();
        MatMut::from_slice(&mut self.memory[self.origin..], self.rows, self.cols, stride)
    }

    /// Entry (`by`, `by`) becomes the first. The rows and columns that enter hold stale numbers.
    pub fn slide(&mut self, by: usize) {
        let span = self.stride() * self.cols;
        let end = self.origin + span;
        self.origin += by * (self.stride() + 1);
        if self.origin + span > self.memory.len() {
            self.memory.copy_within(self.origin.min(end)..end, 0);
            self.origin = 0;
        }
    }
}
