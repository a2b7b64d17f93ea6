//! The step between the transform of 2m real numbers and that of the m complex numbers which they pair into.

use crate::simd::Shuffle;
use std::ops::{Add, Mul, Sub};

/// With a = Z_k and b = Z_(m-k): (a + conj b) - i w (a - conj b), and the same for m - k.
#[inline(always)]
fn pair<X: Copy + Add<Output = X> + Sub<Output = X> + Mul<Output = X>>(a: [X; 2], b: [X; 2], w: [X; 2]) -> [X; 4] {
    let (sum, difference) = ([a[0] + b[0], a[1] - b[1]], [a[0] - b[0], a[1] + b[1]]);
    let product = [w[0] * difference[0] - w[1] * difference[1], w[0] * difference[1] + w[1] * difference[0]];
    // The last is -(sum[1] + product[0]), without a negation.
    [sum[0] + product[1], sum[1] - product[0], sum[0] - product[1], (b[1] - a[1]) - product[0]]
}

/// Where m complex numbers lie. The processor must have V, and the numbers named must be among the m.
trait Layout<V: Shuffle>: Copy {
    /// A register of them, from number k on.
    unsafe fn load(self, k: usize) -> [V; 2];
    unsafe fn store(self, k: usize, z: [V; 2]);
    unsafe fn get(self, k: usize) -> [V::T; 2];
    unsafe fn set(self, k: usize, z: [V::T; 2]);
}

#[derive(Clone, Copy)]
struct Parts<T>(*mut T, *mut T);

/// Interleaved, and conjugated when written.
#[derive(Clone, Copy)]
struct Pairs<T>(*mut T);

impl<V: Shuffle> Layout<V> for Parts<V::T> {
    #[inline(always)]
    unsafe fn load(self, k: usize) -> [V; 2] {
        // SAFETY: the caller vouches for the processor and for the numbers.
        unsafe { [V::load(self.0.add(k), V::LANES), V::load(self.1.add(k), V::LANES)] }
    }

    #[inline(always)]
    unsafe fn store(self, k: usize, [re, im]: [V; 2]) {
        // SAFETY: the caller vouches for the processor and for the numbers.
        unsafe {
            re.store(self.0.add(k), V::LANES);
            im.store(self.1.add(k), V::LANES);
        }
    }

    unsafe fn get(self, k: usize) -> [V::T; 2] {
        // SAFETY: the caller vouches for the processor and for the numbers.
        unsafe { [*self.0.add(k), *self.1.add(k)] }
    }

    unsafe fn set(self, k: usize, z: [V::T; 2]) {
        // SAFETY: the caller vouches for the processor and for the numbers.
        unsafe {
            [*self.0.add(k), *self.1.add(k)] = z;
        }
    }
}

impl<V: Shuffle> Layout<V> for Pairs<V::T> {
    #[inline(always)]
    unsafe fn load(self, k: usize) -> [V; 2] {
        // SAFETY: the caller vouches for the processor and for the numbers.
        unsafe { V::load(self.0.add(2 * k), V::LANES).unzip(V::load(self.0.add(2 * k + V::LANES), V::LANES)).into() }
    }

    #[inline(always)]
    unsafe fn store(self, k: usize, [re, im]: [V; 2]) {
        // SAFETY: the caller vouches for the processor and for the numbers.
        unsafe {
            let (low, high) = re.zip(V::zero() - im);
            low.store(self.0.add(2 * k), V::LANES);
            high.store(self.0.add(2 * k + V::LANES), V::LANES);
        }
    }

    unsafe fn get(self, k: usize) -> [V::T; 2] {
        // SAFETY: the caller vouches for the processor and for the numbers.
        unsafe { [*self.0.add(2 * k), *self.0.add(2 * k + 1)] }
    }

    unsafe fn set(self, k: usize, [re, im]: [V::T; 2]) {
        // SAFETY: the caller vouches for the processor and for the numbers.
        unsafe {
            [*self.0.add(2 * k), *self.0.add(2 * k + 1)] = [re, -im];
        }
    }
}

#[inline(always)]
unsafe fn sweep<V: Shuffle>(from: impl Layout<V>, to: impl Layout<V>, m: usize, roots: [&[V::T]; 2]) {
    assert!(roots[0].len() == m / 2 && roots[1].len() == m / 2);
    let (lanes, whole) = (V::LANES, m / 2 / V::LANES * V::LANES);
    // SAFETY: all places lie within 1..m. Where a step meets Z_(m/2) twice, it reads both before it writes either.
    unsafe {
        for at in (0..whole).step_by(lanes) {
            let (low, high) = (at + 1, m - at - lanes);
            let w = [V::load(roots[0].as_ptr().add(at), lanes), V::load(roots[1].as_ptr().add(at), lanes)];
            let mirrored = from.load(high);
            let y = pair(from.load(low), [mirrored[0].reversed(), mirrored[1].reversed()], w);
            to.store(low, [y[0], y[1]]);
            to.store(high, [y[2].reversed(), y[3].reversed()]);
        }
        for k in whole + 1..=m / 2 {
            let y = pair(from.get(k), from.get(m - k), [roots[0][k - 1], roots[1][k - 1]]);
            to.set(k, [y[0], y[1]]);
            to.set(m - k, [y[2], y[3]]);
        }
    }
}

#[inline(always)]
pub(crate) unsafe fn untangle<V: Shuffle>([re, im]: [&mut [V::T]; 2], roots: [&[V::T]; 2]) {
    assert_eq!(re.len(), im.len());
    let parts = Parts(re.as_mut_ptr(), im.as_mut_ptr());
    // SAFETY: as for the caller.
    unsafe { sweep::<V>(parts, parts, re.len(), roots) }
}

#[inline(always)]
pub(crate) unsafe fn untangle_pairs<V: Shuffle>(z: &mut [V::T], roots: [&[V::T]; 2]) {
    let pairs = Pairs(z.as_mut_ptr());
    // SAFETY: as for the caller.
    unsafe { sweep::<V>(pairs, pairs, z.len() / 2, roots) }
}

#[inline(always)]
pub(crate) unsafe fn untangle_to_pairs<V: Shuffle>([re, im]: [&[V::T]; 2], z: &mut [V::T], roots: [&[V::T]; 2]) {
    assert!(re.len() == im.len() && z.len() == 2 * re.len());
    // SAFETY: as for the caller, and the parts are only read.
    unsafe { sweep::<V>(Parts(re.as_ptr().cast_mut(), im.as_ptr().cast_mut()), Pairs(z.as_mut_ptr()), re.len(), roots) }
}

#[inline(always)]
pub(crate) unsafe fn untangle_from_pairs<V: Shuffle>(z: &[V::T], [re, im]: [&mut [V::T]; 2], roots: [&[V::T]; 2]) {
    assert!(re.len() == im.len() && z.len() == 2 * re.len());
    // SAFETY: as for the caller, and the pairs are only read.
    unsafe { sweep::<V>(Pairs(z.as_ptr().cast_mut()), Parts(re.as_mut_ptr(), im.as_mut_ptr()), re.len(), roots) }
}
