//! ODGE: BDF and Adams formulas.

use super::equations::Equations;
use super::multistep_state::{self as stored, INTEGERS, REALS};
use super::switches::Switches;
use crate::abi::boundary::Size;
use crate::abi::prelude::*;
use crate::ode::Goal;
use crate::ode::multistep::corrector::Iteration;
use crate::ode::multistep::{Solver, State, Stop};

pub fn odge<T: Real>(args: args::Odge<T>) -> Outcome {
    let args::Odge { n, xend, mf, fun, jac, .. } = args;
    let (x, h, epsr) = (args.x.get(), args.h.get(), args.epsr.get());
    let mut switches = Switches::parse(args.isw.get(), 4)?;
    at_least!(N = n, 1);
    finite!(X = x, XEND = xend, H = h);
    require!(x != xend, "XEND = X = {x:e}");
    require!(
        h != T::zero() && (h > T::zero()) == (xend > x),
        "H = {h:e} does not lead from X = {x:e} to XEND = {xend:e}"
    );
    let (family, iteration) =
        stored::method(mf).ok_or_else(|| condition!(30000, "MF = {mf} is not 10..13 or 20..23"))?;
    let jac = (iteration == Iteration::Jacobian).then(|| jac.required()).transpose()?;
    let mut equations = Equations { fun: fun.required()?, jac };
    tolerance!(EPSR = epsr);
    let epsv = args.epsv.slice()?;
    for &absolute in &*epsv {
        tolerance!(EPSV = absolute);
    }

    // SAFETY: every IVW begins with its scalars, and the arrays keep the sizes of the first call.
    let (y, vw, ivw) = unsafe {
        let ivw = args.ivw.resized(Size::of(INTEGERS as Int));
        let n = Size::of(if switches.continued { stored::first_n::<T>(ivw.peek()?)? } else { n });
        let (reals, integers) = (n * (n + Size::of(17)) + Size::of(REALS as Int), n + Size::of(INTEGERS as Int));
        (args.y.resized(n).slice()?, args.vw.resized(reals).slice()?, ivw.resized(integers).slice()?)
    };
    let saved = switches.continued.then(|| stored::load(vw, ivw)).transpose()?;
    let active = saved.map_or(n as usize, |state| state.active);
    require!(n as usize <= active, "N = {n} has grown from {active}");
    let resumed = saved.filter(|state| state.leads_to(xend, h));
    // Y is read at a start, and where components are dropped.
    let unread = if resumed.is_some() { n as usize } else { 0 };
    require!(T::all_finite(&y[unread..]), "Y holds NaN or infinity");

    let mut tolerances = equations.tolerances(epsr, epsv);
    if saved.is_none() {
        ivw.fill(0);
    }
    let mut state = resumed.unwrap_or_else(|| State::new(family, iteration, n as usize, x, h));
    state.least_step = saved.unwrap_or(state).least_step;
    let mut solver = Solver::resume(state, y, &mut vw[REALS..], &mut ivw[INTEGERS..]);
    if resumed.is_none() {
        solver.start();
    }
    if !solver.state.has_reached(xend) {
        solver.reconfigure(family, iteration, n as usize);
        switches.changed = false;
    }
    let goal = Goal { target: xend, is_barrier: switches.barrier, single_step: switches.single_step };
    let (stop, x) = solver.run(&mut equations, &mut tolerances, goal);
    if stop == Stop::ErrorTest {
        tolerances.multiply(10.0, 0);
    }

    let state = solver.state;
    stored::store(&state, vw, ivw);
    args.x.set(x);
    if state.steps[0] != T::zero() {
        args.h.set(state.steps[0]);
    }
    if tolerances.relative != epsr {
        args.epsr.set(tolerances.relative);
    }
    args.isw.set(Switches { continued: true, barrier: switches.barrier && stop != Stop::Arrived, ..switches }.number());
    outcome(stop, x)
}

fn outcome<T: Real>(stop: Stop, x: T) -> Outcome {
    Err(match stop {
        Stop::Stepped => return Ok(()),
        Stop::Arrived => Condition::plain(10),
        Stop::TolerancesRaised => condition!(10000, "EPSR and EPSV were below the level of rounding, and are raised"),
        Stop::ErrorTest => {
            condition!(15000, "the least step fails the error test at X = {x:e}; EPSR and EPSV are raised")
        }
        Stop::Corrector => condition!(16000, "the corrector diverges even with the least step at X = {x:e}"),
        Stop::NotFinite => condition!(16000, "FUN, JAC or the solution is not finite just beyond X = {x:e}"),
        Stop::StepLimit => condition!(16000, "ten million steps have reached only X = {x:e}"),
    })
}
