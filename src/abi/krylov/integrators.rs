//! Initial value problems.

use super::call::{Call, Common, columns, digit, space, times, vector};
use super::callbacks::{fetch, narrowed, reasons};
use super::functions::check_method;
use super::handles::{self, Handle};
use super::operators::Structure;
use crate::abi::boundary::{Array, Procedure};
use crate::abi::prelude::*;
use crate::krylov::dense::Dense;
use crate::krylov::evolution::Solution;
use crate::krylov::integrator::paraexp::{self, Scheme};
use crate::krylov::integrator::relaxation::{Relaxation, Splitting};
use crate::krylov::integrator::{Forcing, Task, constrained, rosenbrock, stages};
use crate::krylov::job::{Job, Work};
use crate::krylov::memory::{filled, zeros};
use crate::krylov::space::Space;
use crate::krylov::sparse::{Rows, Stored};
use crate::krylov::system::constraint::Constraint;
use crate::krylov::system::solver::Cache;
use crate::krylov::system::{Held, Matrix, Operator};
use crate::krylov::{self, Fault};
use std::cell::Cell;
use std::sync::Arc;

type SourceProcedure<T> = unsafe extern "C" fn(*const T, *const Int, *mut T, *mut Int);
type ForcingProcedure<T> = unsafe extern "C" fn(*const T, *const Int, *const T, *mut T, *mut Int);
type JacobianProcedure<T> = unsafe extern "C" fn(*const T, *const Int, *const T, *mut Int, *mut Int);

/// The arguments that all integrators have, checked.
struct Plan {
    start: f64,
    times: Vec<f64>,
    /// With 0 resolved.
    scheme: Int,
    space: Option<Space>,
}

impl Plan {
    /// The first of the schemes is the default.
    fn new<T: Real>(handle: &Handle, t0: T, times: Vec<f64>, method: Int, schemes: &[Int]) -> Result<Self, Condition> {
        finite!(T0 = t0);
        require!(times.is_sorted(), "T is not in rising order");
        let scheme = if method / 10 == 0 { schemes[0] } else { method / 10 };
        require!(method >= 0 && schemes.contains(&scheme), "METHOD = {method} names none of the schemes {schemes:?}");
        check_method(method, &[0, 1, 3, 4].map(|space| method / 10 * 10 + space)[..3 + usize::from(scheme >= 4)])?;
        require!(
            ![3, 5, 6].contains(&scheme) || handle.options.step.is_some(),
            "scheme {scheme} needs the step of option 10"
        );
        Ok(Self { start: t0.wide(), times, scheme, space: space(method % 10) })
    }

    fn leads_from_start(self) -> Result<Self, Condition> {
        require!(self.times[0] >= self.start, "T(1) is less than T0");
        Ok(self)
    }

    /// Runs the integrator, and notes the method that it came to use.
    fn run(
        &self,
        call: &Call,
        operator: Operator,
        integrate: impl FnOnce(&Task) -> krylov::Result<Solution>,
    ) -> krylov::Result<Solution> {
        let solution = integrate(&Task {
            operator,
            space: self.space,
            start: self.start,
            times: &self.times,
            relative: call.relative,
        });
        call.method.set(10 * self.scheme + digit(call.job.space.get().or(self.space).unwrap_or(Space::Polynomial)));
        solution
    }
}

/// A linear problem whose source acts from its start to `until`.
struct Linear<T> {
    plan: Plan,
    source: SourceProcedure<T>,
    initial: Dense,
    until: f64,
}

impl<T: Real> Linear<T> {
    fn new(
        handle: &Handle,
        plan: Plan,
        g: Procedure<SourceProcedure<T>>,
        initial: Vec<(&str, Array<T>)>,
        until: Option<T>,
    ) -> Result<Self, Condition> {
        let has_approximation = handle.near.is_some() || matches!(handle.a, Held::Stored(_));
        require!(plan.scheme != 2 || has_approximation, "scheme 2 needs a stored matrix or a linked approximation");
        let mut values = Dense::zeros(handle.order, 0);
        for (name, x) in initial {
            values.push(&vector(name, x)?);
        }
        let until = until.map_or(plan.times[plan.times.len() - 1], |t| t.wide());
        Ok(Self { plan, source: g.detached()?, initial: values, until })
    }

    fn solve(call: &Call, Self { plan, source, initial, until }: Self) -> krylov::Result<Solution> {
        let (n, start) = (call.handle.order as Int, plan.start);
        let source = move |job: &Job, t: f64, g: &mut [f64]| {
            let t = T::of(t.min(until).max(start));
            job.count(Work::Evaluations, 1);
            // SAFETY: GT has N entries. The scalars are copies, so a store to them does no harm.
            job.local(fetch(job.host, reasons!("G"), g, |g, ier| unsafe { source(&{ t }, &{ n }, g, ier) }), g)
        };
        let scheme = [Scheme::Block, Scheme::Relaxation, Scheme::RungeKutta][plan.scheme as usize - 1];
        plan.run(call, call.operator(), |task| Ok(paraexp::integrate(call.job, task, scheme, &source, &initial, until)))
    }
}

pub fn klin1<T: Real>(
    args::Klin1 { iop, n, g, t0, y0, t, nt, y, k, eps, method, info, caller }: args::Klin1<T>,
) -> Outcome {
    let check = |handle: &Handle| {
        let plan = Plan::new(handle, t0, times(t, nt)?, method, &[1, 2, 3])?.leads_from_start()?;
        Ok((Linear::new(handle, plan, g, vec![("Y0", y0)], None)?, vec![columns(y, n, (k, nt))?]))
    };
    Common { caller, iop, n, eps, info, takes_complex: false }.run(check, Linear::solve)
}

pub fn klin2<T: Real>(
    args::Klin2 { iop, n, g, t0, y0, yp0, t, nt, y, yp, k, eps, method, info, caller }: args::Klin2<T>,
) -> Outcome {
    let check = |handle: &Handle| {
        let plan = Plan::new(handle, t0, times(t, nt)?, method, &[1])?.leads_from_start()?;
        let problem = Linear::new(handle, plan, g, vec![("Y0", y0), ("YP0", yp0)], None)?;
        Ok((problem, vec![columns(y, n, (k, nt))?, columns(yp, n, (k, nt))?]))
    };
    Common { caller, iop, n, eps, info, takes_complex: false }.run(check, Linear::solve)
}

pub fn kpara<T: Real>(
    args::Kpara { iop, n, g, t0, t1, y0, t, nt, y, k, eps, method, info, caller }: args::Kpara<T>,
) -> Outcome {
    let check = |handle: &Handle| {
        let plan = Plan::new(handle, t0, times(t, nt)?, method, &[1, 2, 3])?;
        finite!(T1 = t1);
        at_least!(T1 = t1, T0 = t0);
        Ok((Linear::new(handle, plan, g, vec![("Y0", y0)], Some(t1))?, vec![columns(y, n, (k, nt))?]))
    };
    Common { caller, iop, n, eps, info, takes_complex: false }.run(check, Linear::solve)
}

/// FUN and JAC.
struct Nonlinear<T> {
    forcing: ForcingProcedure<T>,
    jacobian: Option<JacobianProcedure<T>>,
    span: (f64, f64),
}

impl<T: Real> Nonlinear<T> {
    fn new(
        plan: &Plan,
        fun: Procedure<ForcingProcedure<T>>,
        jac: Procedure<JacobianProcedure<T>>,
    ) -> Result<Self, Condition> {
        let jacobian = (plan.scheme < 5).then(|| jac.detached()).transpose()?;
        Ok(Self { forcing: fun.detached()?, jacobian, span: (plan.start, plan.times[plan.times.len() - 1]) })
    }

    fn time(&self, t: f64) -> T {
        T::of(t.clamp(self.span.0, self.span.1))
    }
}

impl<T: Real> Forcing for Nonlinear<T> {
    fn evaluate(&self, job: &Job, t: f64, y: &[f64], f: &mut [f64]) -> krylov::Result<()> {
        let (t, n, y) = (self.time(t), y.len() as Int, narrowed::<T>(y));
        job.count(Work::Evaluations, 1);
        // SAFETY: Y and F have N entries. The scalars are copies, so a store to them does no harm.
        job.local(
            fetch(job.host, reasons!("FUN"), f, |f, ier| unsafe { (self.forcing)(&{ t }, &{ n }, y.as_ptr(), f, ier) }),
            f,
        )
    }

    fn jacobian(&self, job: &Job, t: f64, y: &[f64]) -> krylov::Result<Option<Held>> {
        let Some(jacobian) = self.jacobian else { return Ok(None) };
        let (t, n, y, mut jop, mut ier) = (self.time(t), y.len(), narrowed::<T>(y), 0, 0);
        // SAFETY: as for FUN.
        job.host.visit(&mut || unsafe { jacobian(&{ t }, &(n as Int), y.as_ptr(), &mut jop, &mut ier) });
        let handle = handles::release::<T>("JOP", jop).ok().filter(|handle| handle.order == n && !handle.is_complex);
        job.local(
            if ier != 0 {
                Err(Fault::Stopped.because("JAC set IER"))
            } else if jop != 0 && handle.is_none() {
                Err(Fault::Stopped.because("JAC returned a JOP that is not a live real operator of order N"))
            } else {
                Ok(())
            },
            &mut [],
        )?;
        // A rank without rows can store no matrix, and must still take the way of those that have one.
        let mut given = vec![f64::from(handle.is_some())];
        job.sum(&mut given)?;
        let empty = || {
            Held::Stored(Arc::new(Stored::new(Rows {
                cols: n,
                starts: filled(n + 1, 0),
                indices: Vec::new(),
                values: Vec::new(),
            })))
        };
        Ok((given[0] > 0.0).then(|| handle.map_or_else(empty, |handle| handle.a)))
    }
}

pub fn knlin<T: Real>(
    args::Knlin { iop, n, fun, jac, t0, y0, t, nt, y, k, eps, method, info, caller }: args::Knlin<T>,
) -> Outcome {
    let check = |handle: &Handle| {
        let plan = Plan::new(handle, t0, times(t, nt)?, method, &[4, 2, 5, 6])?.leads_from_start()?;
        Ok(((Nonlinear::new(&plan, fun, jac)?, plan, vector("Y0", y0)?), vec![columns(y, n, (k, nt))?]))
    };
    Common { caller, iop, n, eps, info, takes_complex: false }.run(check, |call, (forcing, plan, y0)| {
        let (job, forcing) = (call.job, &forcing);
        plan.run(call, call.operator(), |task| {
            task.operator.check_mass(job)?;
            Ok(match plan.scheme {
                2 => Relaxation { task, forcing, splitting: Splitting::JacobianAtEnd, scale: 0.0 }.integrate(job, &y0),
                4 => rosenbrock::integrate(job, task, forcing, &y0),
                scheme => stages::integrate(job, task, forcing, &y0, scheme == 5),
            })
        })
    })
}

pub fn kdae<T: Real>(args: args::Kdae<T>) -> Outcome {
    let args::Kdae {
        iop, n, c, jc, ic, nc, fun, jac, con, t0, y0, t, nt, y, k, pr, kp, eps, method, info, caller, ..
    } = args;
    let check = |handle: &Handle| {
        let plan = Plan::new(handle, t0, times(t, nt)?, method, &[2])?.leads_from_start()?;
        require!(
            [Some(&handle.a), handle.mass.as_ref()].into_iter().flatten().all(|a| matches!(a, Held::Stored(_))),
            "A and M must be stored"
        );
        require!((1..n).contains(&nc), "NC = {nc} is outside 1..N-1");
        at_least!(KP = kp, NC = nc);
        let rows = Structure::new('C', ic, jc, n)?.rows(c.slice()?, handle.order);
        require!(f64::all_finite(&rows.values), "C holds NaN or infinity");
        let inputs = (Nonlinear::new(&plan, fun, jac)?, con.detached()?, plan, rows, vector("Y0", y0)?);
        Ok((inputs, vec![columns(y, n, (k, nt))?, columns(pr, nc, (kp, nt))?]))
    };
    let has_moved = Cell::new(false);
    Common { caller, iop, n, eps, info, takes_complex: false }.run(check, |call, (forcing, con, plan, rows, y0)| {
        let target = |job: &Job, t: f64| {
            let (t, mut both) = (forcing.time(t), zeros(2 * nc as usize));
            // SAFETY: D and DP are the halves of one array.
            fetch(job.host, reasons!("CON"), &mut both, |d: *mut T, ier| unsafe {
                con(&{ t }, &{ nc }, d, d.add(nc as usize), ier)
            })
            .map(|()| both)
        };
        let (operator, cache) = (call.operator(), Cache::default());
        let constraint = Constraint::new(rows, operator.mass.and_then(Matrix::stored));
        plan.run(call, Operator { constraint: Some(&constraint), cache: &cache, near: None, ..operator }, |task| {
            let (solution, moved) = constrained::integrate(call.job, task, &forcing, &target, &y0)?;
            has_moved.set(moved);
            Ok(solution)
        })
    })?;
    if has_moved.get() { Err(Condition::plain(1)) } else { Ok(()) }
}
