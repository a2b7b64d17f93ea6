//! NLPG1.

use super::common::{LAYOUT, control, held, not_continuable, outcome};
use crate::abi::boundary::Callback;
use crate::abi::prelude::*;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, narrow, widen};
use crate::optimize::evidence::Evidence;
use crate::optimize::factored::Factored;
use crate::optimize::sequential_quadratic::{Point, Problem, Solver};

type Subroutine<'a, T> = Callback<'a, unsafe extern "C" fn(*const T, *mut T)>;

struct Callbacks<'a, T> {
    fun: Callback<'a, unsafe extern "C" fn(*const T) -> T>,
    grad: Subroutine<'a, T>,
    func: Subroutine<'a, T>,
    jac: Callback<'a, unsafe extern "C" fn(*const T, *mut T, *const Int)>,
    /// N columns for the Jacobian, one for x and one for a result.
    buffers: MatMut<'a, T>,
}

impl<T: Real> Callbacks<'_, T> {
    /// A fresh copy, since a callback may store to it.
    fn point(&mut self, x: &[f64]) -> *mut T {
        narrow(self.buffers.col_mut(x.len()), x);
        self.buffers.col_mut(x.len()).as_mut_ptr()
    }
}

impl<T: Real> Problem for Callbacks<'_, T> {
    fn values(&mut self, x: &[f64], constraints: &mut [f64]) -> f64 {
        let point = self.point(x);
        // SAFETY: the buffers are longer than N and than the number of constraints.
        let value = self.fun.call(|fun| unsafe { fun(point) });
        let (point, result) = (self.point(x), self.buffers.col_mut(x.len() + 1));
        // SAFETY: likewise.
        self.func.call(|func| unsafe { func(point, result.as_mut_ptr()) });
        widen(constraints, result);
        value.wide()
    }

    fn derivatives(&mut self, x: &[f64], gradient: &mut [f64], mut normals: MatMut<f64>) {
        let (n, point, result) = (x.len(), self.point(x), self.buffers.col_mut(x.len() + 1));
        // SAFETY: as in `values`.
        self.grad.call(|grad| unsafe { grad(point, result.as_mut_ptr()) });
        widen(gradient, result);
        self.buffers.block_mut(.., ..n).fill(T::zero());
        let (point, first, mut k) = (self.point(x), self.buffers.as_mut_ptr(), self.buffers.stride() as Int);
        // SAFETY: the matrix has N columns that are K apart.
        self.jac.call(|jac| unsafe { jac(point, first, &raw mut k) });
        (0..n * normals.cols()).for_each(|at| normals[(at % n, at / n)] = self.buffers[(at / n, at % n)].wide());
    }
}

pub fn nlpg1<T: Real>(args: args::Nlpg1<T>) -> Outcome {
    let (x, &[equalities, inequalities]) = (args.x.slice()?, args.m.slice()?) else {
        unreachable!("M has two elements")
    };
    require!(
        equalities >= 0 && inequalities >= 0 && (equalities, inequalities) != (0, 0),
        "M = ({equalities}, {inequalities}) is negative or 0"
    );
    let (m, n, mut control) =
        (equalities as usize + inequalities as usize, x.len(), control(args.epsr, 2.0, &args.max)?);
    at_least!(N = n, 1);
    let (rows, mut vw, ivw) = (m + n + 4, args.vw.with_rows(m + n + 4)?, args.ivw.slice()?);
    require!(T::all_finite(x), "X holds NaN or infinity");
    let (buffers, mut saved) = vw.split_cols(n + 2);
    let (fun, grad, func, jac) =
        (args.fun.required()?, args.grad.required()?, args.func.required()?, args.jac.required()?);
    let (problem, is_continued) = (&mut Callbacks { fun, grad, func, jac, buffers }, control.owes_progress);

    let (triangle, vector) = (n * (n + 1) / 2, Scratch::<f64>::vector_room);
    let (len, place) = (2 * m + n + m * n + triangle, |at: usize| (at % rows, at / rows));
    let header = [LAYOUT as Int, n as Int, equalities, inequalities];
    if is_continued
        && !(ivw[..4] == header && args.f.get().is_finite() && (0..len).all(|at| saved[place(at)].is_finite()))
    {
        return Err(not_continuable());
    }
    let ending =
        Scratch::<f64>::with(Solver::room(m, n).saturating_add(vector(len) + 4 * vector(n)), |mut scratch| {
            let (state, [point, work @ ..]) = (scratch.vector(len), [(); 4].map(|()| scratch.vector(n)));
            widen(point, x);
            if is_continued {
                state.iter_mut().enumerate().for_each(|(at, entry)| *entry = saved[place(at)].wide());
            }
            let mut rest = &mut *state;
            let [constraints, penalties, gradient, normals, factors] =
                [m, m, n, m * n, triangle].map(|len| rest.split_off_mut(..len).unwrap_or_default());
            let value = if is_continued { args.f.get().wide() } else { 0.0 };
            let [idle, evidence] = [4, 5].map(|at| if is_continued { usize::from(ivw[at] as u16) } else { 0 });
            let (normals, hessian, point) = (
                MatMut::from_slice(normals, n, m, n),
                Factored::new(factors, work),
                Point { x: point, value, constraints },
            );
            let mut solver = Solver {
                problem,
                control: &mut control,
                equalities: equalities as usize,
                point,
                gradient,
                normals,
                hessian,
                penalties,
                idle,
                evidence: Evidence(evidence),
            };
            let ending = solver.run(is_continued, scratch);
            narrow(x, solver.point.x);
            args.f.set(T::of(solver.point.value));
            ivw[..4].copy_from_slice(&header);
            (ivw[4], ivw[5]) = (solver.idle as Int, solver.evidence.0 as Int);
            state.iter().enumerate().for_each(|(at, &entry)| saved[place(at)] = held(entry));
            ending
        })?;
    outcome(ending, &control, args.max)
}
