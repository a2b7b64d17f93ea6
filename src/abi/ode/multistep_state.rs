//! How ODGE keeps its state in VW and IVW. Programs save these arrays to disk, so a change of layout needs a new
//! layout number, and the old layout must still be read. `docs/checkpoints.md` lists it.

use super::checkpoint::{altered, check_word, seal, verify};
use crate::abi::prelude::*;
use crate::ode::multistep::State;
use crate::ode::multistep::corrector::Iteration;
use crate::ode::multistep::formula::Family;

const LAYOUT: Int = 1;
/// The scalars at the start of VW and of IVW. The arrays follow them.
pub const REALS: usize = 70;
pub const INTEGERS: usize = 25;

const FAMILIES: [Family; 2] = [Family::Bdf, Family::Adams];
const ITERATIONS: [Iteration; 4] =
    [Iteration::Jacobian, Iteration::Differences, Iteration::Diagonal, Iteration::Functional];

/// What a value of MF selects.
pub fn method(mf: Int) -> Option<(Family, Iteration)> {
    FAMILIES.get((mf / 10 - 1) as usize).copied().zip(ITERATIONS.get((mf % 10) as usize).copied())
}

/// The N of the first call, from the integers alone: the arrays cannot be sized until it is known.
pub fn first_n<T>(ivw: &[Int]) -> Result<Int, Condition> {
    verify::<T>(&ivw[..INTEGERS], LAYOUT)?;
    Ok(ivw[2])
}

pub fn load<T: Real>(vw: &[T], ivw: &[Int]) -> Result<State<T>, Condition> {
    let (family, iteration) = method(ivw[4]).ok_or_else(|| altered("IVW"))?;
    let [active, order, wait, matrix_age] = [3, 5, 6, 7].map(|i| ivw[i] as usize);
    if ivw[INTEGERS - 2] != check_word(&ivw[INTEGERS..]) || active > ivw[2] as usize || order > family.max_order() {
        return Err(altered("IVW"));
    }
    let [x, scale, next_step, least_step, matrix_gamma, rate] = std::array::from_fn(|i| vw[i]);
    let steps = std::array::from_fn(|i| vw[6 + i]);
    // VW has no check word, so that it survives being saved as text. Its last scalar tells it from junk.
    if !T::all_finite(&vw[..REALS]) || vw[REALS - 1] != T::count(order + 100) || scale == T::zero() {
        return Err(altered("VW"));
    }
    Ok(State {
        family,
        iteration,
        active,
        order,
        wait,
        matrix_age,
        x,
        scale,
        next_step,
        least_step,
        matrix_gamma,
        rate,
        steps,
    })
}

pub fn store<T: Real>(state: &State<T>, vw: &mut [T], ivw: &mut [Int]) {
    let reals = &mut vw[..REALS];
    reals.fill(T::zero());
    reals[..6].copy_from_slice(&[
        state.x,
        state.scale,
        state.next_step,
        state.least_step,
        state.matrix_gamma,
        state.rate,
    ]);
    reals[6..][..state.steps.len()].copy_from_slice(&state.steps);
    reals[REALS - 1] = T::count(state.order + 100);

    let mf = 10 * (state.family as usize + 1) + state.iteration as usize;
    let counts = [ivw.len() - INTEGERS, state.active, mf, state.order, state.wait, state.matrix_age];
    ivw[..INTEGERS].fill(0);
    ivw[2..8].copy_from_slice(&counts.map(|count| count as Int));
    ivw[INTEGERS - 2] = check_word(&ivw[INTEGERS..]);
    seal::<T>(&mut ivw[..INTEGERS], LAYOUT);
}
