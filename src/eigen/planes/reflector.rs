//! Householder reflectors, real or complex.

use super::{Planes, PlanesMut, phase};
use crate::base::Real;
use crate::linear::householder;
use num_complex::Complex;

/// I - tau v adjoint(v), with tau real and v_1 = 1.
pub struct Reflector<'a, T, const P: usize> {
    pub v: PlanesMut<'a, T, P>,
    pub tau: T,
    /// The first entry of the reflected vector; the others are 0.
    pub image: Complex<T>,
}

impl<'a, T: Real, const P: usize> Reflector<'a, T, P> {
    /// The reflector that takes x, whose planes follow each other, to a multiple of the first unit vector.
    /// `x` becomes its v. It is the identity if x is such a multiple already.
    #[inline]
    pub fn annihilating(x: &'a mut [T]) -> Self {
        // With its first entry turned real, a complex vector has the reflector of the real one of twice the length.
        let mut turn = Complex::from(T::one());
        if P == 2 {
            let mut column = PlanesMut::<T, P>::column(x);
            turn = phase(column.get(0, 0));
            column.scale(turn.conj());
            column.0[P - 1][(0, 0)] = T::zero();
        }
        let householder::Reflector { tau, image, .. } = householder::Reflector::annihilating(x);
        Self { v: Planes::column(x), tau, image: turn * image }
    }

    /// The same, but never the identity unless x = 0: the image is always opposite to the first entry.
    #[inline]
    pub fn opposing(x: &'a mut [T]) -> Self {
        let p = Self::annihilating(x);
        if p.tau == T::zero() && p.image != Complex::default() {
            Self { tau: T::of(2.0), image: -p.image, ..p }
        } else {
            p
        }
    }

    /// A = P A. `work` is at least P times as long as a row.
    #[inline]
    pub fn apply_left(&self, mut a: PlanesMut<T, P>, work: &mut [T]) {
        let mut y = Planes::column(&mut work[..P * a.cols()]);
        y.set_adjoint_product(a.view(), self.v.view());
        a.add_outer_product(-self.tau, self.v.view(), y.view());
    }

    /// A = A P. `work` is at least P times as long as a column.
    #[inline]
    pub fn apply_right(&self, mut a: PlanesMut<T, P>, work: &mut [T]) {
        let mut y = Planes::column(&mut work[..P * a.rows()]);
        y.clear();
        y.add_product(T::one(), a.view(), self.v.view());
        a.add_outer_product(-self.tau, y.view(), self.v.view());
    }
}
