//! The normal distribution, its inverses and the inverse error functions.

use super::result::domain;
use crate::abi::prelude::*;
use crate::special::normal::{central, deviate_beyond, deviate_within, upper_tail};
use std::f64::consts::FRAC_1_SQRT_2;

#[inline(always)]
pub fn ndf<T: Real>(args::Ndf { x, f }: args::Ndf<T>) -> Outcome {
    f.set(T::of(central::<T>(x.wide())));
    Ok(())
}

#[inline(always)]
pub fn ndfc<T: Real>(args::Ndfc { x, f }: args::Ndfc<T>) -> Outcome {
    f.set(T::of(upper_tail::<T>(x.wide())));
    Ok(())
}

#[inline(always)]
pub fn indf<T: Real>(args::Indf { x, f }: args::Indf<T>) -> Outcome {
    domain!(f, x.wide().abs() < 0.5, "X = {:e} is not in -1/2 < X < 1/2", { x });
    f.set(T::of(deviate_within::<T>(2.0 * x.wide(), 1.0)));
    Ok(())
}

#[inline(always)]
pub fn indfc<T: Real>(args::Indfc { x, f }: args::Indfc<T>) -> Outcome {
    domain!(f, x > T::zero() && x < T::one(), "X = {:e} is not in 0 < X < 1", { x });
    f.set(T::of(deviate_beyond::<T>(2.0 * x.wide(), 1.0)));
    Ok(())
}

#[inline(always)]
pub fn ierf<T: Real>(args::Ierf { x, f }: args::Ierf<T>) -> Outcome {
    domain!(f, x.abs() < T::one(), "X = {:e} is not in -1 < X < 1", { x });
    f.set(T::of(deviate_within::<T>(x.wide(), FRAC_1_SQRT_2)));
    Ok(())
}

#[inline(always)]
pub fn ierfc<T: Real>(args::Ierfc { x, f }: args::Ierfc<T>) -> Outcome {
    domain!(f, x > T::zero() && x.wide() < 2.0, "X = {:e} is not in 0 < X < 2", { x });
    f.set(T::of(deviate_beyond::<T>(x.wide(), FRAC_1_SQRT_2)));
    Ok(())
}
