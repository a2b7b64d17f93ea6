//! Real Fourier transforms.

use super::common::{power_of_two, stride};
use crate::abi::prelude::*;
use crate::transform::fourier::real::periodic;
use crate::transform::fourier::symmetric::{self, Wave, trapezoidal};

pub fn rft<T: Real>(args::Rft { a, n, isn }: args::Rft<T>) -> Outcome {
    Ok(periodic(a.spaced(power_of_two(n, 2)?, stride(isn)?)?, isn > 0)?)
}

pub fn fcost<T: Real>(args::Fcost { a, n, .. }: args::Fcost<T>) -> Outcome {
    power_of_two(n, 1)?;
    Ok(trapezoidal(a.slice()?, Wave::Cosine)?)
}

pub fn fsint<T: Real>(args::Fsint { a, n, .. }: args::Fsint<T>) -> Outcome {
    power_of_two(n, 2)?;
    Ok(trapezoidal(a.slice()?, Wave::Sine)?)
}

fn midpoint<T: Real>(args::Fcosm { a, n, isn, .. }: args::Fcosm<T>, wave: Wave) -> Outcome {
    power_of_two(n, 1)?;
    require!(isn == 1 || isn == -1, "ISN = {isn} is not 1 or -1");
    Ok(symmetric::midpoint(a.slice()?, wave, isn > 0)?)
}

pub fn fcosm<T: Real>(args: args::Fcosm<T>) -> Outcome {
    midpoint(args, Wave::Cosine)
}

pub fn fsinm<T: Real>(args::Fsinm { a, n, isn, tab }: args::Fsinm<T>) -> Outcome {
    midpoint(args::Fcosm { a, n, isn, tab }, Wave::Sine)
}
