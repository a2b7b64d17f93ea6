//! The tests of uniformity. `docs/checkpoints.md` has the layout of their state.

use crate::abi::boundary::Scalar;
use crate::abi::prelude::*;
use crate::random::uniformity::{Runs, Verdict, frequencies};

/// The word after the counts: the layout number 1, marked with L so that a change of L is noticed.
fn signature(l: Int) -> Int {
    l.wrapping_mul(256) + 1
}

fn check_request(a: &[f32], l: Int, alp: f32, isw: Int) -> Outcome {
    at_least!(L = l, 2);
    require!(alp > 0.0 && alp < 100.0, "ALP = {alp:e} is not in 0 < ALP < 100");
    require!(isw == 0 || isw == 1, "ISW = {isw} is not 0 or 1");
    let fault = a.iter().position(|a| !a.is_finite());
    require!(fault.is_none(), "A({}) is not finite", fault.unwrap_or(0) + 1);
    Ok(())
}

fn check_counts(counts: &[Int], is_ours: bool, n: Int) -> Outcome {
    require!(
        is_ours && counts.iter().all(|&count| count >= 0),
        "ISW = 1, but L, VW or IVW has changed since the last call"
    );
    require!(counts.iter().all(|count| count.checked_add(n).is_some()), "N = {n} more values could overflow a count");
    Ok(())
}

fn deliver(
    Verdict { chi_square, tail, least_expected }: Verdict,
    alp: f32,
    iflg: Scalar<Int>,
    vw: &mut [f32],
) -> Outcome {
    (vw[0], vw[1]) = (tail, chi_square);
    iflg.set((tail < alp / 100.0).into());
    if least_expected > 10.0 {
        Ok(())
    } else {
        Err(condition!(10000, "an expected count is {least_expected:.3}, too few for the chi-square distribution"))
    }
}

pub fn ratf1(args::Ratf1 { a, n, l, alp, isw, iflg, vw, ivw }: args::Ratf1) -> Outcome {
    at_least!(N = n, L = l);
    let values = a.slice()?;
    check_request(values, l, alp, isw)?;
    let (counts, state) = ivw.slice()?.split_at_mut(l as usize);
    if isw == 0 {
        counts.fill(0);
        state[0] = signature(l);
    }
    check_counts(counts, state[0] == signature(l), n)?;
    deliver(frequencies(values, counts), alp, iflg, vw.slice()?)
}

pub fn ratr1(args::Ratr1 { a, n, l, alp, isw, iflg, vw, ivw }: args::Ratr1) -> Outcome {
    require!(i64::from(n) >= i64::from(l) + 2, "N = {n} is less than L + 2, with L = {l}");
    let values = a.slice()?;
    check_request(values, l, alp, isw)?;
    let (vw, (counts, state)) = (vw.slice()?, ivw.slice()?.split_at_mut(l as usize));
    let mut runs = if isw == 0 {
        counts.fill(0);
        Runs::default()
    } else {
        let [mark, high, low, length, rising] = std::array::from_fn(|i| state[i]);
        let is_ours = mark == signature(l) && high >= 0 && low >= 0 && (high > 0 || low > l) && vw[2].is_finite();
        check_counts(counts, is_ours && (1..=l).contains(&length) && counts[length as usize - 1] > 0, n)?;
        Runs { seen: (high as u64) << 31 | low as u64, last: vw[2], is_rising: rising != 0, length: length as usize }
    };
    let verdict = runs.extend(values, counts);
    let (high, low) = ((runs.seen >> 31) as Int, (runs.seen % (1 << 31)) as Int);
    state.copy_from_slice(&[signature(l), high, low, runs.length as Int, runs.is_rising.into(), 0, 0, 0]);
    vw[2] = runs.last;
    deliver(verdict, alp, iflg, vw)
}
