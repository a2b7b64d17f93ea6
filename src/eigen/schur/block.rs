//! 2 by 2 matrices: the diagonal blocks of a real Schur form, and pairs of shifts.

use crate::base::{MatRef, Real};
use crate::linear::rotation::Rotation;

/// The rows are (a, b) and (c, d).
#[derive(Clone, Copy, Default)]
pub struct Block<T> {
    pub a: T,
    pub b: T,
    pub c: T,
    pub d: T,
}

impl<T: Real> Block<T> {
    /// The block at rows and columns k and k + 1.
    #[inline]
    pub fn at(h: MatRef<T>, k: usize) -> Self {
        Self { a: h[(k, k)], b: h[(k, k + 1)], c: h[(k + 1, k)], d: h[(k + 1, k + 1)] }
    }

    pub fn diagonal(a: T, d: T) -> Self {
        Self { a, d, ..Self::default() }
    }

    /// sqrt|b c|, which is the imaginary part of the eigenvalues of a standard block.
    #[inline]
    pub fn coupling(self) -> T {
        self.b.abs().sqrt() * self.c.abs().sqrt()
    }

    /// If the eigenvalues are real: the one nearer a is d + z, and the other d - b c / z. Returns z and b c / z.
    #[inline]
    fn real_offsets(self) -> Option<(T, T)> {
        let (half_gap, coupling) = (T::of(0.5) * (self.a - self.d), self.coupling());
        let root = if (self.b < T::zero()) == (self.c < T::zero()) {
            half_gap.length_with(coupling)
        } else if half_gap.abs() >= coupling {
            (half_gap.abs() - coupling).sqrt() * (half_gap.abs() + coupling).sqrt()
        } else {
            return None;
        };
        let z = half_gap + root.copysign(half_gap);
        let (large, small) = if self.b.abs() > self.c.abs() { (self.b, self.c) } else { (self.c, self.b) };
        Some((z, if z == T::zero() { z } else { small / z * large }))
    }

    /// The shifts that a trailing block suggests: its complex pair, or twice the real eigenvalue nearer d.
    #[inline]
    pub fn shifts(self) -> Self {
        self.real_offsets().map_or(self, |(_, offset)| Self::diagonal(self.d - offset, self.d - offset))
    }

    /// The similar block in standard form, and the rotation that leads to it. With real eigenvalues c is 0;
    /// otherwise a = d, and b and c have opposite signs.
    pub fn standardised(self) -> (Self, Rotation<T>) {
        self.triangular().unwrap_or_else(|| {
            let (equal, first) = self.with_equal_diagonal();
            // Rounding can turn a nearly double pair real.
            equal.triangular().map_or((equal, first), |(block, second)| (block, first.then(second)))
        })
    }

    fn triangular(self) -> Option<(Self, Rotation<T>)> {
        if self.c == T::zero() {
            return Some((self, Rotation { c: T::one(), s: T::zero() }));
        }
        let (z, offset) = self.real_offsets()?;
        let block = Self { a: self.d + z, b: self.b - self.c, c: T::zero(), d: self.d - offset };
        Some((block, Rotation::annihilating(z, self.c).0))
    }

    /// A rotation by θ turns the symmetric, traceless part by 2θ, and leaves the rest alone.
    fn with_equal_diagonal(self) -> (Self, Rotation<T>) {
        if self.a == self.d {
            return (self, Rotation { c: T::one(), s: T::zero() });
        }
        let half = T::of(0.5);
        let (half_gap, symmetric) = (half * (self.a - self.d), half * (self.b + self.c));
        let turned = half_gap.length_with(symmetric).copysign(symmetric);
        let g = Rotation::annihilating((turned + symmetric).abs(), -half_gap * turned.signum()).0;
        let (top, bottom) = (g.apply(self.a, self.b), g.apply(self.c, self.d));
        let mean = half * (self.a + self.d);
        (Self { a: mean, b: g.apply(top.1, bottom.1).0, c: g.apply(top.0, bottom.0).1, d: mean }, g)
    }
}
