//! The complex Schur form: single shifts, and a triangular result.

use super::{Field, Form, Similarity};
use crate::base::Real;
use crate::base::complex::size;
use crate::eigen::planes::{PlanesMut, PlanesRef};
use kernels::ComplexRotation;
use num_complex::Complex;

fn annihilating<T: Real>(x: Complex<T>, y: Complex<T>) -> ComplexRotation<T> {
    ComplexRotation::annihilating([x.re, x.im], [y.re, y.im]).0
}

/// One of the square roots, without trigonometry.
fn root<T: Real>(z: Complex<T>) -> Complex<T> {
    let larger = (T::of(0.5) * (z.re.length_with(z.im) + z.re.abs())).sqrt();
    let smaller = if larger == T::zero() { larger } else { T::of(0.5) * z.im / larger };
    if z.re >= T::zero() { Complex::new(larger, smaller) } else { Complex::new(smaller, larger) }
}

impl<T: Real> Form<T, 2> for Field<2> {
    const BLOCK: usize = 1;
    type Shifts = Complex<T>;
    type Move = ComplexRotation<T>;

    /// Wilkinson's shift: the eigenvalue nearer the last diagonal entry.
    fn shifts(corner: PlanesRef<T, 2>) -> Complex<T> {
        let (last, half_gap) = (corner.get(1, 1), (corner.get(0, 0) - corner.get(1, 1)).scale(T::of(0.5)));
        let scale = size(half_gap) + corner.size(0, 1).sqrt() * corner.size(1, 0).sqrt();
        if scale < T::min_positive_value() / T::epsilon() {
            return last;
        }
        let (half_gap, product) =
            (half_gap.unscale(scale), corner.get(0, 1).unscale(scale) * corner.get(1, 0).unscale(scale));
        let root = root(half_gap * half_gap + product);
        let far = if (half_gap * root.conj()).re >= T::zero() { half_gap + root } else { half_gap - root };
        last - (product / far).scale(scale)
    }

    fn shifts_at(point: Complex<T>) -> Complex<T> {
        point
    }

    fn collect_shifts(t: PlanesRef<T, 2>, shifts: &mut [Complex<T>]) -> usize {
        shifts.iter_mut().zip(0..t.rows()).for_each(|(shift, k)| *shift = t.get(k, k));
        shifts.len().min(t.rows())
    }

    #[inline]
    fn chase(h: PlanesMut<T, 2>, from: usize, shift: Option<Complex<T>>, moves: &mut [ComplexRotation<T>]) {
        let first = shift.map(|shift| annihilating(h.get(0, 0) - shift, h.get(1, 0)));
        T::chase_complex_bulge(h.0, from, first, moves);
    }

    #[inline]
    fn apply(a: PlanesMut<T, 2>, moves: &[ComplexRotation<T>]) {
        T::apply_complex_chase(a.0, moves);
    }

    fn for_transpose(step: ComplexRotation<T>) -> ComplexRotation<T> {
        step.conjugate()
    }

    /// The rotation that turns the second eigenvalue's vector into the first axis; always stable.
    fn exchange(Similarity { h, z }: &mut Similarity<T, 2>, k: usize, _: (usize, usize)) -> bool {
        let (first, second) = (h.get(k, k), h.get(k + 1, k + 1));
        let mut moves = [annihilating(h.get(k, k + 1), second - first)];
        T::chase_complex_bulge(h.block_mut(k..k + 2, k..).0, 0, Some(moves[0]), &mut moves);
        Self::apply(h.block_mut(..k, k..), &moves);
        Self::apply(z.block_mut(.., k..), &moves);
        h.set(k, k, second);
        h.set(k + 1, k, Complex::default());
        h.set(k + 1, k + 1, first);
        true
    }
}
