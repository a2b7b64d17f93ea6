//! Elliptic, exponential, trigonometric and Fresnel integrals.

use super::result::*;
use crate::abi::boundary::Scalar;
use crate::abi::prelude::*;
use crate::special::generalized_integrals::{Wave, generalized_integral};
use crate::special::{elliptic, exponential_integral::ei, trigonometric_integrals as trigonometric};
use std::f64::consts::FRAC_PI_2;

#[inline(always)]
pub fn celi1<T: Real>(args::Celi1 { x, celi }: args::Celi1<T>) -> Outcome {
    domain!(celi, (0.0..1.0).contains(&x.wide()), "X = {:e} is not in 0 <= X < 1", { x });
    celi.set(T::of(elliptic::first_kind::<T>(x.wide())));
    Ok(())
}

#[inline(always)]
pub fn celi2<T: Real>(args::Celi2 { x, celi }: args::Celi2<T>) -> Outcome {
    domain!(celi, (0.0..=1.0).contains(&x.wide()), "X = {:e} is not in 0 <= X <= 1", { x });
    celi.set(T::of(elliptic::second_kind::<T>(x.wide())));
    Ok(())
}

#[inline(always)]
pub fn expi<T: Real>(args::Expi { x, ei: value }: args::Expi<T>) -> Outcome {
    domain!(value, x.abs() > T::zero(), "X is 0 or NaN");
    deliver!(value = ei::<T>(x.wide()), Overflow::Largest, exceeds_log_of_largest(x), "Ei(x)", "X = {x:e}")
}

#[inline(always)]
pub fn sini<T: Real>(args::Sini { x, si }: args::Sini<T>) -> Outcome {
    finite_argument!(x, si = T::of(odd_in(x, FRAC_PI_2)));
    si.set(T::of(odd_in(x, trigonometric::si::<T>(x.wide().abs()))));
    Ok(())
}

#[inline(always)]
pub fn cosi<T: Real>(args::Cosi { x, ci }: args::Cosi<T>) -> Outcome {
    domain!(ci, x.abs() > T::zero(), "X is 0 or NaN");
    finite_argument!(x, ci = T::zero());
    ci.set(T::of(trigonometric::ci::<T>(x.wide().abs())));
    Ok(())
}

#[inline(always)]
pub fn sfri<T: Real>(args::Sfri { x, sf }: args::Sfri<T>) -> Outcome {
    domain!(sf, x >= T::zero(), "X = {:e} is negative or NaN", { x });
    finite_argument!(x, sf = T::of(0.5));
    sf.set(T::of(trigonometric::fresnel_sine::<T>(x.wide().abs())));
    Ok(())
}

#[inline(always)]
pub fn cfri<T: Real>(args::Cfri { x, cf }: args::Cfri<T>) -> Outcome {
    domain!(cf, x >= T::zero(), "X = {:e} is negative or NaN", { x });
    finite_argument!(x, cf = T::of(0.5));
    cf.set(T::of(trigonometric::fresnel_cosine::<T>(x.wide().abs())));
    Ok(())
}

pub fn gcosi<T: Real>(args::Gcosi { v, x, f }: args::Gcosi<T>) -> Outcome {
    generalized(Wave::Cosine, v, x, f)
}

pub fn gsini<T: Real>(args::Gsini { v, x, f }: args::Gsini<T>) -> Outcome {
    generalized(Wave::Sine, v, x, f)
}

fn generalized<T: Real>(wave: Wave, v: T, x: T, f: Scalar<T>) -> Outcome {
    domain!(f, v.is_finite() && v < T::one(), "V = {v:e} is not finite and less than 1");
    domain!(f, x.is_finite() && x >= T::zero(), "X = {x:e} is negative or not finite");
    let value = generalized_integral(wave, v.wide(), x.wide());
    deliver!(f = value, Overflow::Largest, false, "the integral", "V = {v:e}, X = {x:e}")
}
