//! RKG and HAMNG, whose vectors carry x as their first element.

use super::equations::grain;
use crate::abi::boundary::Callback;
use crate::abi::prelude::*;
use crate::ode::gill;
use crate::ode::hamming::{self, Problem, Stop};

fn slope_by<T: Real>(sub: &Callback<unsafe extern "C" fn(*const T, *mut T)>, y: &mut [T], slope: &mut [T]) {
    // SAFETY: both vectors have N1 elements.
    sub.call(|sub| unsafe { sub(y.as_mut_ptr(), slope.as_mut_ptr()) });
    slope[0] = T::one();
}

pub fn rkg<T: Real>(args::Rkg { y, f, n1, h, m, sub, vw, .. }: args::Rkg<T>) -> Outcome {
    at_least!(N1 = n1, 2);
    at_least!(M = m, 2);
    finite!(H = h);
    require!(h != T::zero(), "H is 0");
    let (y, f, sub) = (y.with_rows(n1 as usize)?, f.with_rows(n1 as usize)?, sub.required()?);
    require!(T::all_finite(y.col(0)), "the first column of Y holds NaN or infinity");
    gill::tabulate(&mut |y, slope| slope_by(&sub, y, slope), y, f, h, vw.slice()?);
    Ok(())
}

pub fn hamng<T: Real>(args::Hamng { y, n1, h, xend, eps, sub, out, vw }: args::Hamng<T>) -> Outcome {
    at_least!(N1 = n1, 2);
    let (initial, h, sub, out) = (y.peek()?, h.get(), sub.required()?, out.required()?);
    let x = initial[0];
    finite!(H = h, XEND = xend);
    tolerance!(EPS = eps);
    require!(eps <= T::one(), "EPS = {eps:e} is above 1");
    require!(T::all_finite(initial), "Y holds NaN or infinity");
    require!(
        x != xend && h != T::zero() && (h > T::zero()) == (xend > x),
        "H = {h:e} does not lead from {x:e} to XEND = {xend:e}"
    );

    let least = T::of(64.0) * T::epsilon();
    let problem = Problem { first_step: h, end: xend, tolerance: eps.larger(least), grain: grain(&sub) };
    let observer = &mut |y: &mut [T], slope: &mut [T], mut step: T, doublings: i32| {
        let (mut n1, mut is) = (n1, Int::from(doublings));
        // SAFETY: both vectors have N1 elements. All the arguments are copies.
        out.call(|out| unsafe { out(y.as_mut_ptr(), slope.as_mut_ptr(), &raw mut n1, &raw mut step, &raw mut is) });
        is != -11
    };
    match hamming::solve(&mut |y, slope| slope_by(&sub, y, slope), observer, initial, &problem, vw.slice()?) {
        (Stop::Interrupted, _) => Ok(()),
        (Stop::Arrived, _) if eps == T::zero() || eps >= least => Ok(()),
        (Stop::Arrived, _) => Err(condition!(10000, "EPS = {eps:e} was taken as 64u = {least:e}")),
        (Stop::LeastStep, x) => {
            Err(condition!(20000, "H / 1024 fails the error test, or SUB is not finite, beyond x = {x:e}"))
        }
        (Stop::StepLimit, x) => Err(condition!(20000, "ten million steps have reached only x = {x:e}")),
    }
}
