//! Roots of polynomials.

use crate::abi::boundary::{ArrayMut, Scalar};
use crate::abi::prelude::*;
use crate::base::complex::{narrowed, parts, widened};
use crate::roots::{aberth, quadratic, quotient};
use num_complex::{Complex, Complex64};

fn in_range<T: Real>(roots: &[Complex<T>]) -> Outcome {
    if T::all_finite(parts(roots)) { Ok(()) } else { Err(condition!(20000, "a root overflows")) }
}

fn solve_quadratic<T: Real>(
    [a, b, c]: [Complex64; 3],
    z: ArrayMut<Complex<T>>,
    roots: impl FnOnce() -> [Complex64; 2],
) -> Outcome {
    require!(a.is_finite() && b.is_finite() && c.is_finite(), "a coefficient is NaN or infinite");
    require!(a != Complex::ZERO || b != Complex::ZERO, "the first two coefficients are both 0");
    let z = z.slice()?;
    if a == Complex::ZERO {
        z[0] = narrowed(quotient(-c, b) + Complex64::ZERO);
        in_range(&z[..1])?;
        return Err(condition!(10000, "the first coefficient is 0, so there is only one root"));
    }
    z.copy_from_slice(&roots().map(narrowed));
    in_range(z)
}

pub fn rqdr<T: Real>(args::Rqdr { a0, a1, a2, z }: args::Rqdr<T>) -> Outcome {
    let [a, b, c] = [a0, a1, a2].map(T::wide);
    solve_quadratic([a, b, c].map(Complex::from), z, || quadratic::real_roots(a, b, c))
}

pub fn cqdr<T: Real>(args::Cqdr { z0, z1, z2, z }: args::Cqdr<T>) -> Outcome {
    let [a, b, c] = [z0, z1, z2].map(widened);
    solve_quadratic([a, b, c], z, || {
        let [plus, minus] = quadratic::roots(a, b, c);
        [minus, plus]
    })
}

fn solve<T: Real>(
    coefficient: &dyn Fn(usize) -> Complex64,
    z: &mut [Complex<T>],
    count: Option<Scalar<Int>>,
) -> Outcome {
    let n = z.len();
    require!((0..=n).all(|k| coefficient(k).is_finite()), "a coefficient is NaN or infinite");
    require!(coefficient(0) != Complex::ZERO, "the first coefficient is 0");
    let found = aberth::solve(coefficient, z)?;
    in_range(&z[..found])?;
    match count {
        _ if found == n => Ok(()),
        Some(count) => {
            count.set(found as Int);
            Err(condition!(10000, "only {found} of the {n} roots were found"))
        }
        None => Err(condition!(20000, "only {found} of the {n} roots were found")),
    }
}

pub fn lowp<T: Real>(args::Lowp { a, n, z }: args::Lowp<T>) -> Outcome {
    require!((1..=5).contains(&n), "N = {n} is not 1 to 5");
    let a = a.slice()?;
    solve(&|k| a[k].wide().into(), z.slice()?, None)
}

pub fn rjetr<T: Real>(args::Rjetr { a, n, z, .. }: args::Rjetr<T>) -> Outcome {
    at_least!(N = n.get(), 1);
    let a = a.peek()?;
    solve(&|k| a[k].wide().into(), z.slice()?, Some(n))
}

pub fn cjart<T: Real>(args::Cjart { za, n, z }: args::Cjart<T>) -> Outcome {
    at_least!(N = n.get(), 1);
    let a = za.peek()?;
    solve(&|k| widened(a[k]), z.slice()?, Some(n))
}
