//! NOLF1 and NOLG1.

use super::common::{LAYOUT, control, held, not_continuable, outcome};
use crate::abi::boundary::{Callback, MatrixMut, Scalar};
use crate::abi::prelude::*;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, narrow, widen};
use crate::optimize::least_squares::{Fitter, Jacobian};

struct Arguments<'a, T> {
    x: &'a mut [T],
    fun: Callback<'a, unsafe extern "C" fn(*const T, *mut T)>,
    jac: Option<Callback<'a, unsafe extern "C" fn(*const T, *mut T, *const Int)>>,
    epsr: T,
    max: Scalar<'a, Int>,
    f: &'a mut [T],
    sums: Scalar<'a, T>,
    vw: MatrixMut<'a, T>,
}

fn fit<T: Real>(Arguments { x, fun, jac, epsr, max, f, sums, vw }: Arguments<T>) -> Outcome {
    let (m, n, mut control) = (f.len(), x.len(), control(epsr, 2.0, &max)?);
    at_least!(N = n, 1);
    at_least!(M = m, N = n);
    let mut vw = vw.with_rows(m + n)?;
    require!(T::all_finite(x), "X holds NaN or infinity");
    let is_continued = control.owes_progress;
    let is_whole = || {
        vw[(0, n + 1)].wide() == LAYOUT
            && T::all_finite(f)
            && vw.col(n)[..=n].iter().all(|&x| x >= T::zero() && x.is_finite())
    };
    if is_continued && !is_whole() {
        return Err(not_continuable());
    }

    let room = Fitter::room(m, n).saturating_add(Scratch::<f64>::vector_room(m) + 2 * Scratch::<f64>::vector_room(n));
    let ending = Scratch::<f64>::with(room, |mut scratch| {
        let (point, residuals, scales, mut radius) = (scratch.vector(n), scratch.vector(m), scratch.vector(n), 0.0);
        widen(point, x);
        if is_continued {
            widen(residuals, f);
            widen(scales, vw.col(n));
            radius = vw[(n, n)].wide();
        }
        let (mut matrix, mut columns) = vw.split_cols(n);
        let (for_values, for_jacobian) = columns.col_pair_mut(0);
        let function = &mut |x: &[f64], residuals: &mut [f64]| {
            let (point, result) = for_values.split_at_mut(n);
            narrow(point, x);
            // SAFETY: the vectors have N and M elements.
            fun.call(|fun| unsafe { fun(point.as_mut_ptr(), result.as_mut_ptr()) });
            widen(residuals, result);
        };
        let mut exact = jac.map(|jac| {
            move |x: &[f64], mut jacobian: MatMut<f64>| {
                narrow(for_jacobian, x);
                matrix.fill(T::zero());
                let (first, mut k) = (matrix.as_mut_ptr(), matrix.stride() as Int);
                // SAFETY: the vector has N elements, and the matrix N columns that are K apart.
                jac.call(|jac| unsafe { jac(for_jacobian.as_mut_ptr(), first, &raw mut k) });
                (0..n).for_each(|j| widen(jacobian.col_mut(j), matrix.col(j)));
            }
        });
        let exact_jacobian = exact.as_mut().map(|exact| exact as Jacobian);
        let mut fitter =
            Fitter { f: function, exact_jacobian, control: &mut control, x: point, residuals, scales, radius };
        let (ending, radius) = (fitter.run(is_continued, scratch), fitter.radius);
        narrow(x, point);
        narrow(f, residuals);
        scales.iter().chain([&radius]).zip(vw.col_mut(n)).for_each(|(&value, saved)| *saved = held(value));
        vw[(0, n + 1)] = T::of(LAYOUT);
        sums.set(T::of(f64::norm(residuals).powi(2)));
        ending
    })?;
    outcome(ending, &control, max)?;
    if sums.get().is_finite() { Ok(()) } else { Err(condition!(20000, "the sum of squares overflows")) }
}

pub fn nolf1<T: Real>(args::Nolf1 { x, fun, epsr, max, f, sums, vw, .. }: args::Nolf1<T>) -> Outcome {
    fit(Arguments { x: x.slice()?, fun: fun.required()?, jac: None, epsr, max, f: f.slice()?, sums, vw })
}

pub fn nolg1<T: Real>(args::Nolg1 { x, fun, jac, epsr, max, f, sums, vw, .. }: args::Nolg1<T>) -> Outcome {
    fit(Arguments {
        x: x.slice()?,
        fun: fun.required()?,
        jac: Some(jac.required()?),
        epsr,
        max,
        f: f.slice()?,
        sums,
        vw,
    })
}
