//! Householder reflectors I - tau v transpose(v), with v_1 = 1.

use crate::base::{MatMut, Real};

pub struct Reflector<'a, T> {
    pub v: &'a [T],
    pub tau: T,
    /// The first entry of the reflected vector; the others are 0.
    pub image: T,
}

impl<'a, T: Real> Reflector<'a, T> {
    /// The reflector that takes `x` to a multiple of the first unit vector. `x` becomes its v.
    pub fn annihilating(x: &'a mut [T]) -> Self {
        let (mut tail, mut unit) = (T::norm(&x[1..]), T::one());
        if tail == T::zero() {
            let image = std::mem::replace(&mut x[0], T::one());
            return Self { v: x, tau: T::zero(), image };
        }
        let tiny = T::min_positive_value() / T::epsilon();
        if tail + x[0].abs() < tiny {
            // A subnormal length has too few digits to make the reflector orthogonal.
            unit = tiny;
            x.iter_mut().for_each(|x| *x /= tiny);
            tail = T::norm(&x[1..]);
        }
        let length = x[0].length_with(tail).copysign(x[0]);
        let lead = x[0] + length;
        let shrink = lead.recip();
        x.iter_mut().for_each(|x| *x *= shrink);
        x[0] = T::one();
        Self { v: x, tau: lead / length, image: -length * unit }
    }

    /// A = P A. `work` is at least as long as a row.
    pub fn apply_left(&self, a: MatMut<T>, work: &mut [T]) {
        let work = &mut work[..a.cols()];
        T::transposed_product(work, a.view(), self.v);
        T::add_outer_product(a, -self.tau, self.v, work);
    }
}
