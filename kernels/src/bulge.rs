//! The inner loops of Francis's implicit double-shift QR step.

use crate::simd::{Tile, Vector, strips, vectors};
use crate::{Element, MatMut};

/// I - tau v transpose(v) with v = (1, v1, v2).
#[derive(Clone, Copy, Default)]
pub struct Reflector<T> {
    v1: T,
    v2: T,
    tau: T,
}

impl<T: Element> Reflector<T> {
    /// The reflector that takes x to a multiple of (1, 0, 0), and that multiple. The squares of x must not overflow.
    #[inline(always)]
    fn annihilating(mut x: [T; 3]) -> (Self, T) {
        if x[1] == T::zero() && x[2] == T::zero() {
            return (Self::default(), x[0]);
        }
        let sum_of_squares = |x: [T; 3]| x[0] * x[0] + x[1] * x[1] + x[2] * x[2];
        let (mut square, mut scale) = (sum_of_squares(x), T::one());
        if square < T::min_positive_value() / T::epsilon() {
            scale = x[0].abs() + x[1].abs() + x[2].abs();
            x = x.map(|x| x / scale);
            square = sum_of_squares(x);
        }
        let norm = square.sqrt().copysign(x[0]);
        let lead = x[0] + norm;
        (Self { v1: x[1] / lead, v2: x[2] / lead, tau: lead / norm }, -norm * scale)
    }

    /// Reflects three vectors, lane by lane.
    #[inline(always)]
    unsafe fn reflect<V: Vector<T = T>>(self, x: [V; 3]) -> [V; 3] {
        // SAFETY: vectors exist, so the processor has them.
        unsafe {
            let sum = x[2].mul_add(V::splat(self.v2), x[1].mul_add(V::splat(self.v1), x[0]));
            [
                sum.neg_mul_add(V::splat(self.tau), x[0]),
                sum.neg_mul_add(V::splat(self.tau * self.v1), x[1]),
                sum.neg_mul_add(V::splat(self.tau * self.v2), x[2]),
            ]
        }
    }
}

/// `h` is a diagonal block, with any number of further columns to its right. A bulge that reaches its last
/// two rows leaves by a reflector of order two.
#[inline(always)]
pub(crate) unsafe fn chase_bulge<V: Vector>(
    h: MatMut<V::T>,
    from: usize,
    mut seed: Option<[V::T; 3]>,
    reflectors: &mut [Reflector<V::T>],
) {
    let (order, zero) = (h.rows(), V::T::of(0.0));
    assert!(from + reflectors.len() < order && order <= h.cols() && (from > 0 || seed.is_some()));
    for (k, slot) in (from..).zip(reflectors) {
        let full = k + 2 < order;
        // SAFETY: k + 1 < order, row and column k + 2 are touched only if `full`, and column k - 1 only if k > 0.
        unsafe {
            let p = if let Some(seed) = seed.take() {
                Reflector::annihilating(seed).0
            } else {
                let x = h.at(k, k - 1);
                let (p, norm) = Reflector::annihilating([*x, *x.add(1), if full { *x.add(2) } else { zero }]);
                (*x, *x.add(1)) = (norm, zero);
                if full {
                    *x.add(2) = zero;
                }
                p
            };
            *slot = p;
            if full {
                reflect_rows::<V, true>(&h, k, p);
                reflect_columns::<V, true>(&h, k, order.min(k + 4), p);
            } else {
                reflect_rows::<V, false>(&h, k, p);
                reflect_columns::<V, false>(&h, k, order, p);
            }
        }
    }
}

/// Applies `p` from the left to rows k, k + 1 and, if FULL, k + 2, from column k on.
#[inline(always)]
unsafe fn reflect_rows<V: Vector, const FULL: bool>(h: &MatMut<V::T>, k: usize, p: Reflector<V::T>) {
    let (tau1, tau2) = (p.tau * p.v1, p.tau * p.v2);
    for j in k..h.cols() {
        // SAFETY: the rows exist.
        unsafe {
            let x = h.at(k, j);
            let mut sum = V::less_product(*x, -p.v1, *x.add(1));
            if FULL {
                sum = V::less_product(sum, -p.v2, *x.add(2));
                *x.add(2) = V::less_product(*x.add(2), sum, tau2);
            }
            *x = V::less_product(*x, sum, p.tau);
            *x.add(1) = V::less_product(*x.add(1), sum, tau1);
        }
    }
}

/// Applies `p` from the right to columns k, k + 1 and, if FULL, k + 2, in the first `rows` rows.
#[inline(always)]
unsafe fn reflect_columns<V: Vector, const FULL: bool>(h: &MatMut<V::T>, k: usize, rows: usize, p: Reflector<V::T>) {
    // SAFETY: the columns and rows exist.
    unsafe {
        vectors!(V, rows, |at, count| {
            let third = if FULL { V::load(h.at(at, k + 2), count) } else { V::zero() };
            let x = p.reflect([V::load(h.at(at, k), count), V::load(h.at(at, k + 1), count), third]);
            for j in 0..if FULL { 3 } else { 2 } {
                x[j].store(h.at(at, k + j), count);
            }
        });
    }
}

/// If `a` has only one column more than there are reflectors, the last one is of order two.
#[inline(always)]
pub(crate) unsafe fn apply_chase<V: Vector>(a: MatMut<V::T>, reflectors: &[Reflector<V::T>]) {
    assert!(!reflectors.is_empty() && reflectors.len() < a.cols());
    // SAFETY: each strip lies within the rows.
    unsafe { strips!(V, a.rows(), |at, count| chase_strip::<_>(&a, at, count, reflectors)) }
}

/// Two columns stay in registers from one reflector to the next.
#[inline(always)]
unsafe fn chase_strip<V: Vector>(a: &MatMut<V::T>, top: usize, count: usize, reflectors: &[Reflector<V::T>]) {
    // SAFETY: column `reflectors.len()` exists, and later ones are checked.
    unsafe {
        let (mut first, mut second) = (V::load(a.at(top, 0), count), V::load(a.at(top, 1), count));
        for (k, p) in reflectors.iter().enumerate() {
            let third = if k + 2 < a.cols() { V::load(a.at(top, k + 2), count) } else { V::zero() };
            let x = p.reflect([first, second, third]);
            x[0].store(a.at(top, k), count);
            (first, second) = (x[1], x[2]);
        }
        let end = reflectors.len();
        first.store(a.at(top, end), count);
        if end + 1 < a.cols() {
            second.store(a.at(top, end + 1), count);
        }
    }
}
