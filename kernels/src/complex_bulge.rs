//! The inner loops of the single-shift QR step, on a complex matrix kept as its real and imaginary parts.

use crate::simd::{Tile, Vector, strips, vectors};
use crate::{Element, MatMut};

/// Takes (x, y) to (c x + s y, c y - conj(s) x), with c real.
#[derive(Clone, Copy, Default)]
pub struct ComplexRotation<T> {
    c: T,
    s: [T; 2],
}

impl<T: Element> ComplexRotation<T> {
    /// The rotation that takes (x, y) to (r, 0), and r. The squares of x and y must not overflow.
    #[inline(always)]
    pub fn annihilating(x: [T; 2], y: [T; 2]) -> (Self, [T; 2]) {
        let square = |z: [T; 2]| z[0] * z[0] + z[1] * z[1];
        let (mut phase, mut modulus) = (x, square(x).sqrt());
        let (mut y, mut length, mut unit) = (y, (square(x) + square(y)).sqrt(), T::one());
        if square(x) >= T::min_positive_value() / T::epsilon() {
            phase = phase.map(|part| part / modulus);
        } else {
            let size = |z: [T; 2]| z[0].abs() + z[1].abs();
            if size(y) == T::zero() {
                return (Self { c: T::one(), s: y }, x);
            }
            phase = if size(x) == T::zero() { [T::one(), T::zero()] } else { x.map(|part| part / size(x)) };
            let shape = square(phase).sqrt();
            (phase, unit) = (phase.map(|part| part / shape), size(x) + size(y));
            (modulus, y) = (size(x) / unit * shape, y.map(|part| part / unit));
            length = (modulus * modulus + square(y)).sqrt();
        }
        let s = [phase[0] * y[0] + phase[1] * y[1], phase[1] * y[0] - phase[0] * y[1]];
        (Self { c: modulus / length, s: s.map(|part| part / length) }, phase.map(|part| part * length * unit))
    }

    /// The rotation that does to the rows of a transpose what this one does to columns.
    #[inline(always)]
    pub fn conjugate(self) -> Self {
        Self { c: self.c, s: [self.s[0], -self.s[1]] }
    }

    /// Multiplies the columns x and y from the right by the adjoint.
    #[inline(always)]
    unsafe fn rotate<V: Vector<T = T>>(self, x: [V; 2], y: [V; 2]) -> [[V; 2]; 2] {
        // SAFETY: vectors exist, so the processor has them.
        let (c, re, im) = unsafe { (V::splat(self.c), V::splat(self.s[0]), V::splat(self.s[1])) };
        [
            [im.mul_add(y[1], re.mul_add(y[0], c * x[0])), im.neg_mul_add(y[0], re.mul_add(y[1], c * x[1]))],
            [im.mul_add(x[1], re.neg_mul_add(x[0], c * y[0])), im.neg_mul_add(x[0], re.neg_mul_add(x[1], c * y[1]))],
        ]
    }
}

#[inline(always)]
unsafe fn load<V: Vector>(a: &[MatMut<V::T>; 2], i: usize, j: usize, count: usize) -> [V; 2] {
    // SAFETY: as for the caller.
    unsafe { [V::load(a[0].at(i, j), count), V::load(a[1].at(i, j), count)] }
}

#[inline(always)]
unsafe fn store<V: Vector>(x: [V; 2], a: &[MatMut<V::T>; 2], i: usize, j: usize, count: usize) {
    // SAFETY: as for the caller.
    unsafe {
        x[0].store(a[0].at(i, j), count);
        x[1].store(a[1].at(i, j), count);
    }
}

/// `h` is a diagonal block, with any number of further columns to its right.
#[inline(always)]
pub(crate) unsafe fn chase_complex_bulge<V: Vector>(
    h: [MatMut<V::T>; 2],
    from: usize,
    mut first: Option<ComplexRotation<V::T>>,
    rotations: &mut [ComplexRotation<V::T>],
) {
    let (order, cols) = (h[0].rows(), h[0].cols());
    assert!(from + rotations.len() < order && order <= cols && (from > 0 || first.is_some()));
    assert!(h[1].rows() == order && h[1].cols() == cols);
    for (k, slot) in (from..).zip(rotations) {
        // SAFETY: k + 1 < order, and column k - 1 is touched only if k > 0.
        unsafe {
            let g = if let Some(first) = first.take() {
                first
            } else {
                let (re, im) = (h[0].at(k, k - 1), h[1].at(k, k - 1));
                let (g, r) = ComplexRotation::annihilating([*re, *im], [*re.add(1), *im.add(1)]);
                (*re, *im, *re.add(1), *im.add(1)) = (r[0], r[1], V::T::of(0.0), V::T::of(0.0));
                g
            };
            *slot = g;
            let ComplexRotation { c, s: [s_re, s_im] } = g;
            for j in k..cols {
                let (re, im) = (h[0].at(k, j), h[1].at(k, j));
                let (x, y) = ([*re, *im], [*re.add(1), *im.add(1)]);
                *re = V::less_product(V::less_product(c * x[0], -s_re, y[0]), s_im, y[1]);
                *im = V::less_product(V::less_product(c * x[1], -s_re, y[1]), -s_im, y[0]);
                *re.add(1) = V::less_product(V::less_product(c * y[0], s_re, x[0]), s_im, x[1]);
                *im.add(1) = V::less_product(V::less_product(c * y[1], s_re, x[1]), -s_im, x[0]);
            }
            vectors!(V, order.min(k + 3), |at, count| {
                let [x, y] = g.rotate::<V>(load(&h, at, k, count), load(&h, at, k + 1, count));
                store(x, &h, at, k, count);
                store(y, &h, at, k + 1, count)
            });
        }
    }
}

#[inline(always)]
pub(crate) unsafe fn apply_complex_chase<V: Vector>(a: [MatMut<V::T>; 2], rotations: &[ComplexRotation<V::T>]) {
    assert!(a[0].rows() == a[1].rows() && rotations.len() < a[0].cols().min(a[1].cols()));
    // SAFETY: each strip lies within the rows.
    unsafe { strips!(V, a[0].rows(), |at, count| chase_strip::<_>(&a, at, count, rotations)) }
}

/// One column stays in registers from one rotation to the next.
#[inline(always)]
unsafe fn chase_strip<V: Vector>(a: &[MatMut<V::T>; 2], top: usize, count: usize, rotations: &[ComplexRotation<V::T>]) {
    // SAFETY: column `rotations.len()` exists.
    unsafe {
        let mut carried = load::<V>(a, top, 0, count);
        for (k, g) in rotations.iter().enumerate() {
            let [done, next] = g.rotate(carried, load(a, top, k + 1, count));
            store(done, a, top, k, count);
            carried = next;
        }
        store(carried, a, top, rotations.len(), count);
    }
}
