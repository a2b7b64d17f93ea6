//! The generators.

use crate::abi::boundary::Scalar;
use crate::abi::prelude::*;
use crate::random::stream::{Shuffle, Stream, TABLE};
use crate::random::{continuous, discrete};

/// Runs `draw` on the stream that IX stands for, and moves IX on unless it fails.
#[inline(always)]
fn drawing(ix: &Scalar<Int>, n: Int, draw: impl FnOnce(&mut Stream) -> Outcome) -> Outcome {
    let seed = ix.get();
    at_least!(IX = seed, 0);
    at_least!(N = n, 1);
    let mut stream = Stream(seed as u32);
    draw(&mut stream)?;
    ix.set(stream.0 as Int);
    Ok(())
}

#[inline(always)]
pub fn ranu2(args::Ranu2 { ix, a, n }: args::Ranu2) -> Outcome {
    drawing(&ix, n, |stream| a.slice().map(|a| stream.fill(a)))
}

/// IVW holds the table, the last output, and this number. See `docs/checkpoints.md`.
const SHUFFLE_LAYOUT: Int = 1;

pub fn ranu3(args::Ranu3 { ix, a, n, isw, ivw }: args::Ranu3) -> Outcome {
    require!(isw == 0 || isw == 1, "ISW = {isw} is not 0 or 1");
    drawing(&ix, n, |stream| {
        let (values, state) = (a.slice()?, ivw.slice()?);
        let mut shuffle = if isw == 0 {
            state.fill(0);
            Shuffle::new(stream)
        } else {
            let is_ours = state[TABLE + 1] == SHUFFLE_LAYOUT && state[..=TABLE].iter().fold(0, |bits, x| bits | x) >= 0;
            require!(is_ours, "ISW = 1, but IVW is not as an earlier call left it");
            Shuffle { table: std::array::from_fn(|j| state[j] as u32), last: state[TABLE] as u32 }
        };
        shuffle.fill(stream, values);
        state[..TABLE].copy_from_slice(&shuffle.table.map(|x| x as Int));
        (state[TABLE], state[TABLE + 1]) = (shuffle.last as Int, SHUFFLE_LAYOUT);
        Ok(())
    })
}

/// No deviate of unit scale is as large as 23, so values are looked at only if `size` comes near overflow.
fn in_range(values: &[f32], size: f32) -> Outcome {
    if size < f32::MAX / 32.0 || f32::all_finite(values) { Ok(()) } else { Err(condition!(20000, "a value overflows")) }
}

type Normal = fn(&mut Stream, f64, f64, &mut [f32]);

#[inline(always)]
fn normal(args::Rann1 { am, sd, ix, a, n }: args::Rann1, method: Normal) -> Outcome {
    finite!(AM = am, SD = sd);
    let values = a.slice()?;
    drawing(&ix, n, |stream| {
        method(stream, am.into(), sd.into(), values);
        Ok(())
    })?;
    in_range(values, am.abs() + sd.abs())
}

pub fn rann1(args: args::Rann1) -> Outcome {
    normal(args, continuous::normal_by_inversion)
}

pub fn rann2(args::Rann2 { am, sd, ix, a, n }: args::Rann2) -> Outcome {
    normal(args::Rann1 { am, sd, ix, a, n }, continuous::normal_in_pairs)
}

pub fn rane2(args::Rane2 { am, ix, a, n }: args::Rane2) -> Outcome {
    require!(am > 0.0 && am.is_finite(), "AM = {am:e} is not positive and finite");
    let values = a.slice()?;
    drawing(&ix, n, |stream| {
        continuous::exponential(stream, am.into(), values);
        Ok(())
    })?;
    in_range(values, am)
}

pub fn ranp2(args::Ranp2 { am, ix, ia, n, .. }: args::Ranp2) -> Outcome {
    require!(am > 0.0 && am <= f32::MAX.ln(), "AM = {am:e} is not in 0 < AM <= 88.72");
    drawing(&ix, n, |stream| Ok(discrete::poisson(stream, am.into(), ia.slice()?)?))
}

pub fn ranb2(args::Ranb2 { m, p, ix, ia, n, .. }: args::Ranb2) -> Outcome {
    at_least!(M = m, 1);
    require!(p > 0.0 && p < 1.0, "P = {p:e} is not in 0 < P < 1");
    drawing(&ix, n, |stream| Ok(discrete::binomial(stream, m as usize, p.into(), ia.slice()?)?))
}
