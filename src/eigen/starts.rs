//! Entries for start vectors: scattered enough to miss no eigenvector, and the same in every call.

use crate::base::Real;

#[derive(Default)]
pub struct Starts(u64);

impl Starts {
    /// A number in [-1, 1), from the top bits of Knuth's 64-bit congruential generator.
    #[inline]
    pub fn next<T: Real>(&mut self) -> T {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        T::of(f64::from((self.0 >> 32) as i32) / 2_147_483_648.0)
    }
}
