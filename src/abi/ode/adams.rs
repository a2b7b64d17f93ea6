//! ODAM, and how it keeps its state: `docs/checkpoints.md` lists the layout.

use super::checkpoint::{altered, seal, verify};
use super::equations::Equations;
use super::switches::Switches;
use crate::abi::prelude::*;
use crate::ode::Goal;
use crate::ode::adams::{MAX_ORDER, Solver, State, Stop};

const LAYOUT: Int = 1;
/// The scalars at the start of VW.
const REALS: usize = 110;

fn load<T: Real>(reals: &[T], ivw: &[Int], n: Int) -> Result<State<T>, Condition> {
    verify::<T>(ivw, LAYOUT)?;
    require!(ivw[2] == n, "N = {n} has changed from {}", ivw[2]);
    let [order, last_order, equal_steps, starting, steps, low_orders, damping] =
        std::array::from_fn(|i| ivw[3 + i] as usize);
    if order.max(last_order) > MAX_ORDER {
        return Err(altered("IVW"));
    } else if !T::all_finite(reals) || reals[REALS - 1] != T::count(order + 100) {
        return Err(altered("VW"));
    }
    let ([x, x_rest, step, reported], spans) =
        (std::array::from_fn(|i| reals[i]), std::array::from_fn(|i| reals[4 + i]));
    Ok(State {
        x,
        x_rest,
        step,
        reported,
        spans,
        order,
        last_order,
        equal_steps,
        is_starting: starting == 1,
        steps,
        low_orders,
        damping,
    })
}

fn store<T: Real>(state: &State<T>, reals: &mut [T], ivw: &mut [Int], n: Int) {
    reals.fill(T::zero());
    reals[..4].copy_from_slice(&[state.x, state.x_rest, state.step, state.reported]);
    reals[4..][..state.spans.len()].copy_from_slice(&state.spans);
    reals[REALS - 1] = T::count(state.order + 100);
    let counts = [
        state.order,
        state.last_order,
        state.equal_steps,
        state.is_starting.into(),
        state.steps,
        state.low_orders,
        state.damping,
    ];
    ivw[2] = n;
    ivw[3..10].copy_from_slice(&counts.map(|count| count as Int));
    seal::<T>(ivw, LAYOUT);
}

pub fn odam<T: Real>(args: args::Odam<T>) -> Outcome {
    let args::Odam { n, xend, .. } = args;
    let (x, epsa, epsr, switches) =
        (args.x.get(), args.epsa.get(), args.epsr.get(), Switches::parse(args.isw.get(), 3)?);
    at_least!(N = n, 1);
    finite!(X = x, XEND = xend);
    require!(x != xend, "XEND = X = {x:e}");
    tolerance!(EPSA = epsa, EPSR = epsr);
    let mut equations = Equations { fun: args.fun.required()?, jac: None };
    let (y, (reals, vectors), ivw) = (args.y.slice()?, args.vw.slice()?.split_at_mut(REALS), args.ivw.slice()?);
    let resumed = switches.continued.then(|| load(reals, ivw, n)).transpose()?.filter(|state| state.leads(x, xend));
    require!(resumed.is_some() || T::all_finite(y), "Y holds NaN or infinity");

    let absolute = &mut [epsa];
    let mut tolerances = equations.tolerances(epsr, absolute);
    let mut solver = match resumed {
        Some(state) => Solver::resume(state, vectors),
        None => Solver::start(x, y, vectors),
    };
    let goal = Goal { target: xend, is_barrier: switches.barrier, single_step: switches.single_step };
    let stop = solver.run(&mut equations, &mut tolerances, goal, y);

    let x = solver.state.reported;
    store(&solver.state, reals, ivw, n);
    args.x.set(x);
    for (argument, old, new) in [(args.epsa, epsa, tolerances.absolute[0]), (args.epsr, epsr, tolerances.relative)] {
        if new != old {
            argument.set(new);
        }
    }
    args.isw.set(Switches { continued: true, barrier: switches.barrier && stop != Stop::Arrived, ..switches }.number());
    Err(match stop {
        Stop::Stepped => return Ok(()),
        Stop::Arrived => Condition::plain(10),
        Stop::StepLimit => Condition::plain(100),
        Stop::Stiff => Condition::plain(200),
        Stop::BelowRounding => condition!(10000, "EPSA and EPSR were below the level of rounding, and are raised"),
        Stop::LeastStep => {
            condition!(10000, "the least step fails the error test at X = {x:e}; EPSA and EPSR are doubled")
        }
        Stop::NotFinite => condition!(30000, "FUN or the solution is not finite just beyond X = {x:e}"),
    })
}
