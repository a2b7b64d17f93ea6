//! Complex numbers in pairs of registers, and their transforms of length 2, 3, 4, 5, 8 and 16.

use crate::Element;
use crate::simd::Vector;
use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};
use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Split<V>(pub V, pub V);

impl<V: Vector> Add for Split<V> {
    type Output = Self;

    #[inline(always)]
    fn add(self, z: Self) -> Self {
        Self(self.0 + z.0, self.1 + z.1)
    }
}

impl<V: Vector> Sub for Split<V> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, z: Self) -> Self {
        Self(self.0 - z.0, self.1 - z.1)
    }
}

impl<V: Vector> Mul for Split<V> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, z: Self) -> Self {
        Self(self.1.neg_mul_add(z.1, self.0 * z.0), self.0.mul_add(z.1, self.1 * z.0))
    }
}

impl<V: Vector> Split<V> {
    /// The complex number at this address, in every lane.
    #[inline(always)]
    pub unsafe fn splat(from: *const [V::T; 2]) -> Self {
        // SAFETY: as for the caller.
        unsafe { Self(V::splat((*from)[0]), V::splat((*from)[1])) }
    }

    #[inline(always)]
    fn constant(x: f64) -> V {
        // SAFETY: it is called only by methods of a vector that exists.
        unsafe { V::splat(V::T::of(x)) }
    }

    #[inline(always)]
    fn scaled(self, factor: f64) -> Self {
        Self(self.0 * Self::constant(factor), self.1 * Self::constant(factor))
    }

    /// self + factor z.
    #[inline(always)]
    fn plus(self, factor: f64, z: Self) -> Self {
        let factor = Self::constant(factor);
        Self(factor.mul_add(z.0, self.0), factor.mul_add(z.1, self.1))
    }

    /// self - i z and self + i z.
    #[inline(always)]
    fn turned(self, z: Self) -> (Self, Self) {
        (Self(self.0 + z.1, self.1 - z.0), Self(self.0 - z.1, self.1 + z.0))
    }

    #[inline(always)]
    fn times(self, re: f64, im: f64) -> Self {
        self * Self(Self::constant(re), Self::constant(im))
    }

    /// self + w z and self - w z, for w = (1 - i) / sqrt(2).
    #[inline(always)]
    fn with_eighth(self, z: Self) -> (Self, Self) {
        let z = z.turned(z).0;
        (self.plus(FRAC_1_SQRT_2, z), self.plus(-FRAC_1_SQRT_2, z))
    }

    /// The same for the cube of that w.
    #[inline(always)]
    fn with_three_eighths(self, z: Self) -> (Self, Self) {
        self.turned_by(FRAC_1_SQRT_2, z.turned(z).0)
    }

    /// self - i factor z and self + i factor z.
    #[inline(always)]
    fn turned_by(self, factor: f64, z: Self) -> (Self, Self) {
        let factor = Self::constant(factor);
        (
            Self(factor.mul_add(z.1, self.0), factor.neg_mul_add(z.0, self.1)),
            Self(factor.neg_mul_add(z.1, self.0), factor.mul_add(z.0, self.1)),
        )
    }
}

#[inline(always)]
fn three<V: Vector>(a: Split<V>, b: Split<V>, c: Split<V>) -> [Split<V>; 3] {
    let (first, second) = a.plus(-0.5, b + c).turned_by(0.75f64.sqrt(), b - c);
    [a + (b + c), first, second]
}

#[inline(always)]
fn four<V: Vector>(a: Split<V>, b: Split<V>, c: Split<V>, d: Split<V>) -> [Split<V>; 4] {
    finish_four((a + c, a - c), b, d)
}

/// `four`, given the sum and the difference of a and c.
#[inline(always)]
fn finish_four<V: Vector>((sum, difference): (Split<V>, Split<V>), b: Split<V>, d: Split<V>) -> [Split<V>; 4] {
    let (first, third) = difference.turned(b - d);
    [sum + (b + d), first, sum - (b + d), third]
}

#[inline(always)]
fn five<V: Vector>(x: &[Split<V>]) -> [Split<V>; 5] {
    // The cosines and sines of 72 and 144 degrees.
    let root = 5f64.sqrt();
    let (cos_1, cos_2) = ((root - 1.0) / 4.0, -(root + 1.0) / 4.0);
    let (sin_1, sin_2) = (((5.0 + root) / 8.0).sqrt(), ((5.0 - root) / 8.0).sqrt());
    let (outer, inner, outer_odd, inner_odd) = (x[1] + x[4], x[2] + x[3], x[1] - x[4], x[2] - x[3]);
    let (first, fourth) =
        x[0].plus(cos_1, outer).plus(cos_2, inner).turned(outer_odd.scaled(sin_1).plus(sin_2, inner_odd));
    let (second, third) =
        x[0].plus(cos_2, outer).plus(cos_1, inner).turned(outer_odd.scaled(sin_2).plus(-sin_1, inner_odd));
    [x[0] + (outer + inner), first, second, third, fourth]
}

#[inline(always)]
fn eight<V: Vector>(x: &[Split<V>]) -> [Split<V>; 8] {
    let (even, odd) = (four(x[0], x[2], x[4], x[6]), four(x[1], x[3], x[5], x[7]));
    let (first, fifth) = even[1].with_eighth(odd[1]);
    let (second, sixth) = even[2].turned(odd[2]);
    let (third, seventh) = even[3].with_three_eighths(odd[3]);
    [even[0] + odd[0], first, second, third, even[0] - odd[0], fifth, sixth, seventh]
}

/// Four by four, with the powers of w = exp(-i pi / 8) in between.
#[inline(always)]
fn sixteen<V: Vector>(x: &[Split<V>]) -> [Split<V>; 16] {
    let (cos, sin) = ((2.0 + SQRT_2).sqrt() / 2.0, (2.0 - SQRT_2).sqrt() / 2.0);
    let (a, b) = (four(x[0], x[4], x[8], x[12]), four(x[1], x[5], x[9], x[13]));
    let (c, d) = (four(x[2], x[6], x[10], x[14]), four(x[3], x[7], x[11], x[15]));
    let rows = [
        four(a[0], b[0], c[0], d[0]),
        finish_four(a[1].with_eighth(c[1]), b[1].times(cos, -sin), d[1].times(sin, -cos)),
        finish_four(
            a[2].turned(c[2]),
            b[2].turned(b[2]).0.scaled(FRAC_1_SQRT_2),
            d[2].turned(d[2]).1.scaled(-FRAC_1_SQRT_2),
        ),
        finish_four(a[3].with_three_eighths(c[3]), b[3].times(sin, -cos), d[3].times(-cos, sin)),
    ];
    let mut y = [x[0]; 16];
    for k in 0..16 {
        y[k] = rows[k % 4][k / 4];
    }
    y
}

#[inline(always)]
pub(super) fn butterfly<V: Vector, const RADIX: usize>(x: [Split<V>; RADIX]) -> [Split<V>; RADIX] {
    let (mut y, x) = (x, &x[..]);
    match RADIX {
        2 => y.copy_from_slice(&[x[0] + x[1], x[0] - x[1]]),
        3 => y.copy_from_slice(&three(x[0], x[1], x[2])),
        4 => y.copy_from_slice(&four(x[0], x[1], x[2], x[3])),
        5 => y.copy_from_slice(&five(x)),
        8 => y.copy_from_slice(&eight(x)),
        _ => y.copy_from_slice(&sixteen(x)),
    }
    y
}
