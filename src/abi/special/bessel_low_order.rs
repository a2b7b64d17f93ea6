//! Bessel functions of orders 0 and 1.

use super::result::*;
use crate::abi::prelude::*;
use crate::special::bessel::low_order::{i0, i1, j0, j1, k0, k1, y0, y1};

#[inline(always)]
pub fn bj0<T: Real>(args::Bj0 { x, bj }: args::Bj0<T>) -> Outcome {
    finite_argument!(x, bj = T::zero());
    bj.set(T::of(j0::<T>(x.wide().abs())));
    Ok(())
}

#[inline(always)]
pub fn by0<T: Real>(args::By0 { x, by }: args::By0<T>) -> Outcome {
    domain!(by, x > T::zero(), "X = {:e} is not positive", { x });
    finite_argument!(x, by = T::zero());
    by.set(T::of(y0::<T>(x.wide())));
    Ok(())
}

#[inline(always)]
pub fn bi0<T: Real>(args::Bi0 { x, bi }: args::Bi0<T>) -> Outcome {
    deliver!(bi = i0::<T>(x.wide().abs()), Overflow::Largest, false, "I_0(x)", "X = {x:e}")
}

#[inline(always)]
pub fn bk0<T: Real>(args::Bk0 { x, bk }: args::Bk0<T>) -> Outcome {
    domain!(bk, x > T::zero(), "X = {:e} is not positive", { x });
    deliver!(bk = k0::<T>(x.wide()), Overflow::Largest, true, "K_0(x)", "X = {x:e}")
}

#[inline(always)]
pub fn bj1<T: Real>(args::Bj1 { x, bj }: args::Bj1<T>) -> Outcome {
    finite_argument!(x, bj = T::zero());
    bj.set(T::of(odd_in(x, j1::<T>(x.wide().abs()))));
    Ok(())
}

#[inline(always)]
pub fn by1<T: Real>(args::By1 { x, by }: args::By1<T>) -> Outcome {
    domain!(by, x > T::zero(), "X = {:e} is not positive", { x });
    finite_argument!(x, by = T::zero());
    deliver!(by = y1::<T>(x.wide()), Overflow::Largest, false, "Y_1(x)", "X = {x:e}")
}

#[inline(always)]
pub fn bi1<T: Real>(args::Bi1 { x, bi }: args::Bi1<T>) -> Outcome {
    deliver!(bi = odd_in(x, i1::<T>(x.wide().abs())), Overflow::Largest, false, "I_1(x)", "X = {x:e}")
}

#[inline(always)]
pub fn bk1<T: Real>(args::Bk1 { x, bk }: args::Bk1<T>) -> Outcome {
    domain!(bk, x > T::zero(), "X = {:e} is not positive", { x });
    deliver!(bk = k1::<T>(x.wide()), Overflow::Largest, true, "K_1(x)", "X = {x:e}")
}
