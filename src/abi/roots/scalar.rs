//! Roots of functions of one variable.

use crate::abi::boundary::Scalar;
use crate::abi::prelude::*;
use crate::roots::bracket::{self, Failure};
use crate::roots::muller::{self, Ending, Request};
use num_complex::Complex;

pub fn tsd1<T: Real>(args::Tsd1 { ai, bi, fun, epst, x }: args::Tsd1<T>) -> Outcome {
    finite!(AI = ai, BI = bi);
    tolerance!(EPST = epst);
    let fun = fun.required()?;
    x.set(bracket::solve([ai, bi], &mut |x| fun.at(x), epst.wide()).map_err(|failure| match failure {
        Failure::SameSign => condition!(30000, "FUN has the same sign at AI = {ai:e} and at BI = {bi:e}"),
        Failure::NotANumber(x) => condition!(30000, "FUN is NaN at {x:e}"),
    })?);
    Ok(())
}

/// With `is_real`, ISW = 3 needs only one of the tolerances.
fn request(is_real: bool, isw: Int, eps: f64, eta: f64, m: Int) -> Result<Request, Condition> {
    require!((1..=3).contains(&isw), "ISW = {isw} is not 1, 2 or 3");
    require!(m != 0, "M is 0");
    let (uses_eps, uses_eta) = (m > 0 && isw != 2, m > 0 && isw != 1);
    let (is_bad_eps, is_bad_eta) = (uses_eps && (eps < 0.0 || eps.is_nan()), uses_eta && (eta < 0.0 || eta.is_nan()));
    let is_refused = if is_real && isw == 3 { is_bad_eps && is_bad_eta } else { is_bad_eps || is_bad_eta };
    require!(!is_refused, "with ISW = {isw}, EPS = {eps:e} and ETA = {eta:e} leave a tolerance negative");
    let (residual, relative_step) = (if uses_eps { eps.max(0.0) } else { 0.0 }, if uses_eta { eta } else { 0.0 });
    Ok(Request { is_real, residual, relative_step, iterations: m.unsigned_abs() as usize })
}

fn outcome((ending, iterations): (Ending, usize), m: Scalar<Int>) -> Outcome {
    let (is_fixed, is_last) = (m.get() < 0, iterations == m.get().unsigned_abs() as usize);
    m.set(Int::try_from(iterations).unwrap_or(Int::MAX));
    Err(match ending {
        Ending::Flat => condition!(20000, "the function is flat wherever it was tried"),
        Ending::NotFinite => condition!(20000, "the function or the next point is not finite"),
        _ if is_fixed && is_last => Condition::plain(10),
        Ending::SmallResidual => Condition::plain(if is_fixed { 11 } else { 1 }),
        Ending::SmallStep => Condition::plain(if is_fixed { 12 } else { 2 }),
        Ending::OutOfIterations => condition!(10000, "{iterations} iterations have not converged"),
    })
}

pub fn tsdm<T: Real>(args::Tsdm { x, fun, isw, eps, eta, m }: args::Tsdm<T>) -> Outcome {
    let (request, fun, mut z) =
        (request(true, isw, eps.wide(), eta.wide(), m.get())?, fun.required()?, Complex::new(x.get(), T::zero()));
    finite!(X = z.re);
    let result = muller::solve(&mut z, &mut |z| Complex::new(fun.at(z.re), T::zero()), &request);
    x.set(z.re);
    outcome(result, m)
}

pub fn ctsdm<T: Real>(args::Ctsdm { z, zfun, isw, eps, eta, m }: args::Ctsdm<T>) -> Outcome {
    let (request, fun, mut root) = (request(false, isw, eps.wide(), eta.wide(), m.get())?, zfun.required()?, z.get());
    require!(root.re.is_finite() && root.im.is_finite(), "Z is not finite");
    let result = muller::solve(&mut root, &mut |z| fun.at(z), &request);
    z.set(root);
    outcome(result, m)
}
