//! Complex Fourier transforms, and bit reversal.

use super::common::{power_of_two, stride};
use crate::abi::boundary::ArrayMut;
use crate::abi::prelude::*;
use crate::base::StridedMut;
use crate::transform::fourier::complex::with_transform;
use crate::transform::fourier::{Axis, bit_reversal};
use std::iter::once;

type Parts<'a, T> = [StridedMut<'a, T>; 2];

#[inline(always)]
fn parts<'a, T: Real>(a: ArrayMut<'a, T>, b: ArrayMut<'a, T>, len: usize, isn: Int) -> Result<Parts<'a, T>, Condition> {
    let (re, im) = (a.spaced(len, stride(isn)?)?, b.spaced(len, stride(isn)?)?);
    require!(re.is_apart_from(&im), "A and B have elements in common");
    Ok([re, im])
}

/// Transforms along every axis, once `admit(i, N(i))` has passed each length.
#[inline(always)]
fn all_axes<T: Real>(args::Cft { a, b, n, m, isn }: args::Cft<T>, admit: impl Fn(usize, Int) -> Outcome) -> Outcome {
    at_least!(M = m, 1);
    let (lengths, mut count) = (n.slice()?, 1usize);
    for (&length, i) in lengths.iter().zip(1..) {
        require!(length > 0, "N({i}) = {length} is less than 1");
        count = count.saturating_mul(length as usize);
    }
    let parts = parts(a, b, count, isn)?;
    lengths.iter().zip(1..).try_for_each(|(&length, i)| admit(i, length))?;
    let axes = (0..lengths.len()).scan(1, |inner, i| {
        let (length, later) = (lengths[i] as usize, lengths[i + 1..].iter().map(|&n| n as usize));
        let axis = Axis { inner: *inner, length, outer: if length > 1 { later.product() } else { 0 } };
        *inner *= length;
        Some(axis)
    });
    Ok(with_transform(parts, axes, isn > 0, |transform, parts| transform.run(parts))?)
}

pub fn cft<T: Real>(args: args::Cft<T>) -> Outcome {
    all_axes(args, |i, length| {
        require!(length & (length - 1) == 0, "N({i}) = {length} is not a power of two");
        Ok(())
    })
}

/// The limits of the original's tables. We could go beyond them, but programs test for the codes.
#[inline]
fn mixed_radix_limits(i: usize, length: Int) -> Outcome {
    let twos = length.trailing_zeros();
    let (mut rest, mut factors, mut square_free) = (length as u64 >> twos, twos.div_ceil(2), u64::from(1 + twos % 2));
    if rest > 1 {
        for prime in [3, 5, 7, 11, 13, 17, 19, 23] {
            let before = factors;
            while rest.is_multiple_of(prime) {
                (rest, factors) = (rest / prime, factors + 1);
            }
            square_free *= if (factors - before) % 2 == 1 { prime } else { 1 };
        }
    }
    if rest > 1 {
        return Err(match (29..=rest.isqrt()).find(|root| rest.is_multiple_of(root * root)) {
            Some(prime) => condition!(29100, "N({i}) = {length} has the prime factor {prime}, above 23, twice"),
            None => condition!(29200, "N({i}) = {length} has a prime factor above 23"),
        });
    } else if factors > 11 {
        return Err(condition!(29300, "N({i}) = {length} has {factors} factors, more than 11"));
    } else if square_free > 210 {
        return Err(condition!(29400, "the unpaired prime factors of N({i}) = {length} make {square_free}, above 210"));
    }
    Ok(())
}

pub fn cftm<T: Real>(args::Cftm { a, b, n, m, isn }: args::Cftm<T>) -> Outcome {
    all_axes(args::Cft { a, b, n, m, isn }, mixed_radix_limits)
}

fn one_axis<T: Real>(args::Pnr { a, b, nt, n, ns, isn }: args::Pnr<T>) -> Result<(Parts<T>, Axis), Condition> {
    let length = power_of_two(n, 1)?;
    at_least!(NS = ns, 1);
    at_least!(NT = nt, N = n);
    let (count, inner) = (nt as usize, ns as usize);
    require!(count.is_multiple_of(inner * length), "NT = {nt} is not a multiple of NS N = {}", inner * length);
    Ok((parts(a, b, count, isn)?, Axis { inner, length, outer: count / (inner * length) }))
}

fn reverse<T: Real>(parts: &mut Parts<T>, axis: Axis) {
    parts.iter_mut().for_each(|part| bit_reversal::permute(part, axis));
}

pub fn pnr<T: Real>(args: args::Pnr<T>) -> Outcome {
    one_axis(args).map(|(mut parts, axis)| reverse(&mut parts, axis))
}

pub fn cftn<T: Real>(args::Cftn { a, b, nt, n, ns, isn }: args::Cftn<T>) -> Outcome {
    let (parts, axis) = one_axis(args::Pnr { a, b, nt, n, ns, isn })?;
    Ok(with_transform(parts, once(axis), isn > 0, |transform, parts| {
        transform.run(parts);
        reverse(parts, axis);
    })?)
}

pub fn cftr<T: Real>(args::Cftr { a, b, nt, n, ns, isn }: args::Cftr<T>) -> Outcome {
    let (parts, axis) = one_axis(args::Pnr { a, b, nt, n, ns, isn })?;
    Ok(with_transform(parts, once(axis), isn > 0, |transform, parts| {
        reverse(parts, axis);
        transform.run(parts);
    })?)
}
