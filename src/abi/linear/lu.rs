//! General real and complex systems.

use super::common::{drive, interchanges, pivot_tolerance, signed};
use crate::abi::boundary::{ArrayMut, MatrixMut, Routine, Scalar};
use crate::abi::prelude::*;
use crate::base::{MatMut, MatRef};
use crate::linear::field::Field;
use crate::linear::inverse;
use crate::linear::lu::{self, Stages};

#[inline(always)]
pub fn lax<T: Real>(args::Lax { a, b, epsz, isw, is, vw, ip, .. }: args::Lax<T>) -> Outcome {
    System { a, b, epsz, is, vw, ip }.solve(isw, [&args::ALU, &args::LUX])
}

#[inline(always)]
pub fn lcx<T: Real>(args::Lcx { za, zb, epsz, isw, is, zvw, ip, .. }: args::Lcx<T>) -> Outcome {
    System { a: za, b: zb, epsz, is, vw: zvw, ip }.solve(isw, [&args::CLU, &args::CLUX])
}

#[inline(always)]
pub fn alu<T: Real>(args::Alu { a, epsz, ip, is, vw, .. }: args::Alu<T>) -> Outcome {
    factor(a.square()?, pivot_tolerance(epsz)?, ip.slice()?, is, vw.slice()?)
}

pub fn clu<T: Real>(args::Clu { za, epsz, ip, is, zvw, .. }: args::Clu<T>) -> Outcome {
    factor(za.square()?, pivot_tolerance(epsz)?, ip.slice()?, is, zvw.slice()?)
}

#[inline(always)]
pub fn lux<T: Real>(args::Lux { b, fa, isw, ip, .. }: args::Lux<T>) -> Outcome {
    substitute(stages(isw)?, fa.square()?, ip.slice()?, b.slice()?)
}

pub fn clux<T: Real>(args::Clux { zb, zfa, isw, ip, .. }: args::Clux<T>) -> Outcome {
    substitute(stages(isw)?, zfa.square()?, ip.slice()?, zb.slice()?)
}

pub fn luiv<T: Real>(args::Luiv { fa, ip, .. }: args::Luiv<T>) -> Outcome {
    Ok(inverse::invert_general(fa.square()?, interchanges(ip.slice()?)?)?)
}

pub fn cluiv<T: Real>(args::Cluiv { zfa, ip, .. }: args::Cluiv<T>) -> Outcome {
    Ok(inverse::invert_general(zfa.square()?, interchanges(ip.slice()?)?)?)
}

struct System<'a, X: Field> {
    a: MatrixMut<'a, X>,
    b: ArrayMut<'a, X>,
    epsz: X::Real,
    is: Scalar<'a, Int>,
    vw: ArrayMut<'a, X>,
    ip: ArrayMut<'a, Int>,
}

impl<X: Field> System<'_, X> {
    #[inline(always)]
    fn solve(self, isw: Int, components: [&Routine; 2]) -> Outcome {
        let Self { a, b, epsz, is, vw, ip } = self;
        drive(
            isw,
            components,
            #[inline(always)]
            || Ok((a.square()?, pivot_tolerance(epsz)?, ip.slice()?)),
            #[inline(always)]
            |(a, tolerance, ip)| factor(a.view_mut(), *tolerance, ip, is, vw.slice()?),
            #[inline(always)]
            |(a, _, ip)| substitute(Stages::Both, a.view(), ip, b.slice()?),
        )
    }
}

#[inline(always)]
fn stages(isw: Int) -> Result<Stages, Condition> {
    require!((1..=3).contains(&isw), "ISW = {isw} is not 1, 2 or 3");
    Ok([Stages::Both, Stages::Lower, Stages::Upper][isw as usize - 1])
}

#[inline(always)]
fn factor<X: Field>(a: MatMut<X>, tolerance: X::Real, ip: &mut [Int], is: Scalar<Int>, vw: &mut [X]) -> Outcome {
    signed(lu::factor(a, tolerance, vw, ip), ip, &is)
}

#[inline(always)]
fn substitute<X: Field>(stages: Stages, factors: MatRef<X>, ip: &[Int], b: &mut [X]) -> Outcome {
    Ok(lu::solve(factors, interchanges(ip)?, stages, b)?)
}
