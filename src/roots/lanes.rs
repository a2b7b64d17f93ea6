//! Several complex numbers with their parts apart, so that loops over them become vector instructions.

use num_complex::Complex64;

#[derive(Clone, Copy)]
pub struct Lanes<const L: usize> {
    re: [f64; L],
    im: [f64; L],
}

impl<const L: usize> Lanes<L> {
    pub const ZERO: Self = Self { re: [0.0; L], im: [0.0; L] };

    #[inline(always)]
    pub fn get(&self, lane: usize) -> Complex64 {
        Complex64::new(self.re[lane], self.im[lane])
    }

    #[inline(always)]
    pub fn set(&mut self, lane: usize, z: Complex64) {
        (self.re[lane], self.im[lane]) = (z.re, z.im);
    }
}
