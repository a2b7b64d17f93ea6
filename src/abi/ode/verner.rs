//! ODRK1, and how it keeps its state: `docs/checkpoints.md` lists the layout.

use super::checkpoint::{altered, seal, verify};
use super::equations::{Equations, grain};
use super::switches::Switches;
use crate::abi::prelude::*;
use crate::ode::Goal;
use crate::ode::verner::{Solver, State, Stop};

const LAYOUT: Int = 1;
/// The scalars at the start of VW.
const REALS: usize = 40;

pub fn odrk1<T: Real>(args: args::Odrk1<T>) -> Outcome {
    let args::Odrk1 { n, xend, epsa, .. } = args;
    let (x, epsr, switches) = (args.x.get(), args.epsr.get(), Switches::parse(args.isw.get(), 2)?);
    at_least!(N = n, 1);
    finite!(X = x, XEND = xend);
    require!(x != xend, "XEND = X = {x:e}");
    tolerance!(EPSA = epsa, EPSR = epsr);
    let mut equations = Equations { fun: args.fun.required()?, jac: None };
    let (y, (reals, work), ivw) = (args.y.slice()?, args.vw.slice()?.split_at_mut(REALS), args.ivw.slice()?);
    require!(T::all_finite(y), "Y holds NaN or infinity");

    let mut state = State { start: x, step: T::zero(), calls: 0 };
    if switches.continued {
        verify::<T>(ivw, LAYOUT)?;
        if !T::all_finite(reals) || reals[REALS - 1] != T::count(100) {
            return Err(altered("VW"));
        }
        require!(ivw[3] == 0 || reals[2..4] != [epsa, epsr], "EPSA and EPSR are as they were at ICON {}", ivw[3]);
        state = State { start: reals[0], step: reals[1], calls: ivw[2].max(0) as usize };
    }

    let least = T::of(1e-12 + 2.0 * T::epsilon().wide());
    let outcome = if epsr < least {
        args.epsr.set(least);
        Err(condition!(10000, "EPSR = {epsr:e} is raised to {least:e}"))
    } else {
        let floor = T::of(16.0) * grain(&equations.fun);
        let mut solver = Solver { state, x, y, absolute: epsa, relative: epsr, floor };
        let goal = Goal { target: xend, is_barrier: true, single_step: switches.single_step };
        let stop = solver.run(&mut equations, goal, work);
        state = solver.state;
        args.x.set(solver.x);
        outcome(stop, solver.x)
    };

    reals.fill(T::zero());
    reals[..4].copy_from_slice(&[state.start, state.step, epsa, epsr]);
    reals[REALS - 1] = T::count(100);
    let failure = outcome.as_ref().err().map(Condition::icon).filter(|&icon| icon >= 15000);
    (ivw[2], ivw[3]) = (state.calls as Int, failure.unwrap_or(0));
    seal::<T>(ivw, LAYOUT);
    args.isw.set(Switches { continued: true, ..switches }.number());
    outcome
}

fn outcome<T: Real>(stop: Stop, x: T) -> Outcome {
    Err(match stop {
        Stop::Stepped => return Ok(()),
        Stop::Arrived => Condition::plain(10),
        Stop::CallLimit => condition!(11000, "4000 more calls of FUN have reached only X = {x:e}"),
        Stop::ErrorTest => condition!(15000, "the least step fails the error test at X = {x:e}"),
        Stop::NotFinite => condition!(15000, "FUN or the solution is not finite just beyond X = {x:e}"),
        Stop::Vanished(i) => condition!(16000, "EPSA is 0, and Y({}) stays 0 beyond X = {x:e}", i + 1),
    })
}
