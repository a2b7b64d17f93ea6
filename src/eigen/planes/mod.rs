//! Real and complex matrices under one type, so that an algorithm is written once for both. A complex matrix is kept
//! as two real ones, its planes, and so needs only the real kernels. P is the number of planes, 1 or 2.

mod reflector;

pub use reflector::Reflector;

use crate::base::complex::parts_of_matrix;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real, Update, multiply};
use crate::linear::rotation::Rotation;
use kernels::View;
use num_complex::Complex;
use std::array::from_fn;
use std::ops::RangeBounds;

#[derive(Clone, Copy)]
pub struct Planes<T, B, const P: usize>(pub [View<T, B>; P]);

pub type PlanesRef<'a, T, const P: usize> = Planes<T, &'a T, P>;
pub type PlanesMut<'a, T, const P: usize> = Planes<T, &'a mut T, P>;

/// Which factor of a product is replaced by its adjoint.
#[derive(Clone, Copy, PartialEq)]
pub enum Adjoint {
    Neither,
    Left,
    Right,
}

impl Adjoint {
    /// The real products that make up a complex one: the planes of the two factors, that of the result, and the sign.
    #[inline(always)]
    fn terms<const P: usize>(self) -> impl Iterator<Item = (usize, usize, usize, bool)> {
        (0..P * P).map(move |term| {
            let (a, b) = (term / P, term % P);
            (a, b, a ^ b, (a == 1 && b == 1) ^ (a == 1 && self == Self::Left) ^ (b == 1 && self == Self::Right))
        })
    }
}

impl<T: Real, B, const P: usize> Planes<T, B, P> {
    #[inline(always)]
    pub fn rows(&self) -> usize {
        self.0[0].rows()
    }

    #[inline(always)]
    pub fn cols(&self) -> usize {
        self.0[0].cols()
    }

    #[inline(always)]
    pub fn get(&self, i: usize, j: usize) -> Complex<T> {
        Complex::new(self.0[0][(i, j)], if P == 2 { self.0[P - 1][(i, j)] } else { T::zero() })
    }

    /// |Re| + |Im| of an entry.
    #[inline(always)]
    pub fn size(&self, i: usize, j: usize) -> T {
        self.0[1..].iter().fold(self.0[0][(i, j)].abs(), |size, plane| size + plane[(i, j)].abs())
    }

    /// The largest magnitude of a part, or NaN if one is not finite.
    pub fn largest(&self) -> T {
        self.0
            .iter()
            .map(|plane| T::max_abs(plane.view()))
            .fold(T::zero(), |a, b| if b.is_nan() { b } else { a.larger(b) })
    }

    #[inline(always)]
    pub fn view(&self) -> PlanesRef<'_, T, P> {
        self.block(.., ..)
    }

    #[inline(always)]
    pub fn block(
        &self,
        rows: impl RangeBounds<usize> + Clone,
        cols: impl RangeBounds<usize> + Clone,
    ) -> PlanesRef<'_, T, P> {
        Planes(from_fn(|p| self.0[p].block(rows.clone(), cols.clone())))
    }
}

impl<'a, T: Real, const P: usize> PlanesMut<'a, T, P> {
    /// The scratch that `new` takes.
    pub fn room(rows: usize, cols: usize) -> usize {
        P * Scratch::<T>::matrix_room(rows, cols)
    }

    #[inline]
    pub fn new(rows: usize, cols: usize, scratch: &mut Scratch<'a, T>) -> Self {
        Self(from_fn(|_| scratch.matrix(rows, cols)))
    }

    /// A column whose planes follow each other in `x`.
    #[inline(always)]
    pub fn column(mut x: &'a mut [T]) -> Self {
        let n = x.len() / P;
        Self(from_fn(|_| MatMut::from_slice(x.split_off_mut(..n).unwrap_or_default(), n, 1, n)))
    }

    #[inline(always)]
    pub fn set(&mut self, i: usize, j: usize, value: Complex<T>) {
        self.0.iter_mut().zip([value.re, value.im]).for_each(|(plane, part)| plane[(i, j)] = part);
    }

    #[inline(always)]
    pub fn view_mut(&mut self) -> PlanesMut<'_, T, P> {
        self.block_mut(.., ..)
    }

    #[inline(always)]
    pub fn block_mut(
        &mut self,
        rows: impl RangeBounds<usize> + Clone,
        cols: impl RangeBounds<usize> + Clone,
    ) -> PlanesMut<'_, T, P> {
        let mut planes = self.0.iter_mut();
        Planes(from_fn(|_| planes.next().expect("there are P planes").block_mut(rows.clone(), cols.clone())))
    }

    /// The columns before `j`, and column j.
    #[inline(always)]
    pub fn split_off_col(&mut self, j: usize) -> (PlanesRef<'_, T, P>, PlanesMut<'_, T, P>) {
        let halves = self.0.each_mut().map(|plane| plane.split_cols(j));
        let mut earlier = [const { None }; P];
        let mut p = 0;
        let column = halves.map(|(left, right)| {
            earlier[p] = Some(left.into_ref());
            p += 1;
            right.into_block(.., ..1)
        });
        (Planes(earlier.map(|plane| plane.expect("there are P planes"))), Planes(column))
    }

    #[inline]
    pub fn clear(&mut self) {
        self.0.iter_mut().for_each(|plane| plane.fill(T::zero()));
    }

    pub fn set_identity(&mut self) {
        self.0[0].set_identity();
        self.0[1..].iter_mut().for_each(|plane| plane.fill(T::zero()));
    }

    #[inline]
    pub fn copy_from(&mut self, source: PlanesRef<T, P>) {
        self.0.iter_mut().zip(source.0).for_each(|(plane, source)| plane.copy_from(source));
    }

    /// Without conjugation.
    pub fn copy_transposed_from(&mut self, source: PlanesRef<T, P>) {
        self.0.iter_mut().zip(source.0).for_each(|(plane, source)| plane.copy_transposed_from(source));
    }

    /// Updates this matrix with the product A B.
    pub fn multiply(&mut self, update: Update, a: PlanesRef<T, P>, b: PlanesRef<T, P>, adjoint: Adjoint) {
        for (i, j, plane, negative) in adjoint.terms::<P>() {
            let a = if adjoint == Adjoint::Left { a.0[i].transposed() } else { a.0[i].plain() };
            let b = if adjoint == Adjoint::Right { b.0[j].transposed() } else { b.0[j].plain() };
            if update == Update::Assign && i == 0 {
                self.0[plane].fill(T::zero());
            }
            let subtracts = negative ^ (update == Update::Subtract);
            multiply(self.0[plane].view_mut(), if subtracts { Update::Subtract } else { Update::Add }, a, b);
        }
    }

    /// Adds alpha A x to this column.
    #[inline]
    pub fn add_product(&mut self, alpha: T, a: PlanesRef<T, P>, x: PlanesRef<T, P>) {
        for (i, j, plane, negative) in Adjoint::Neither.terms::<P>() {
            T::add_product(self.0[plane].col_mut(0), if negative { -alpha } else { alpha }, a.0[i], x.0[j].col(0));
        }
    }

    /// Sets this column to adjoint(A) x.
    #[inline]
    pub fn set_adjoint_product(&mut self, a: PlanesRef<T, P>, x: PlanesRef<T, P>) {
        for (i, j, plane, negative) in Adjoint::Left.terms::<P>() {
            let y = self.0[plane].col_mut(0);
            if i == 0 {
                T::transposed_product(y, a.0[i], x.0[j].col(0));
            } else {
                let sign = if negative { -T::one() } else { T::one() };
                y.iter_mut().enumerate().for_each(|(k, y)| *y += sign * T::dot(a.0[i].col(k), x.0[j].col(0)));
            }
        }
    }

    /// Adds alpha x adjoint(y).
    #[inline]
    pub fn add_outer_product(&mut self, alpha: T, x: PlanesRef<T, P>, y: PlanesRef<T, P>) {
        for (i, j, plane, negative) in Adjoint::Right.terms::<P>() {
            let alpha = if negative { -alpha } else { alpha };
            T::add_outer_product(self.0[plane].view_mut(), alpha, x.0[i].col(0), y.0[j].col(0));
        }
    }

    /// Multiplies every entry.
    #[inline]
    pub fn scale(&mut self, factor: Complex<T>) {
        for j in 0..self.cols() {
            match &mut self.0[..] {
                [re, im] => re.col_mut(j).iter_mut().zip(im.col_mut(j)).for_each(|(re, im)| {
                    Complex { re: *re, im: *im } = Complex::new(*re, *im) * factor;
                }),
                planes => planes[0].col_mut(j).iter_mut().for_each(|x| *x *= factor.re),
            }
        }
    }
}

/// Lends `body` the memory of a complex matrix as planes that hold its entries, and takes the entries back afterwards.
/// `work` is twice as long as a column.
pub fn as_planes<T: Real, R>(a: MatMut<Complex<T>>, work: &mut [T], body: impl FnOnce(PlanesMut<T, 2>) -> R) -> R {
    let (n, mut a) = (a.rows(), parts_of_matrix(a));
    for j in 0..a.cols() {
        work.copy_from_slice(a.col(j));
        let (re, im) = a.col_mut(j).split_at_mut(n);
        (0..n).for_each(|i| (re[i], im[i]) = (work[2 * i], work[2 * i + 1]));
    }
    let result = body(Planes(a.split_rows(n).into()));
    for j in 0..a.cols() {
        work.copy_from_slice(a.col(j));
        let column = a.col_mut(j);
        (0..n).for_each(|i| (column[2 * i], column[2 * i + 1]) = (work[i], work[n + i]));
    }
    result
}

/// z / |z|, or 1 for 0.
#[inline]
pub fn phase<T: Real>(z: Complex<T>) -> Complex<T> {
    let rotation = Rotation::annihilating(z.re, z.im).0;
    Complex::new(rotation.c, rotation.s)
}
