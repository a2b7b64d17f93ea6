//! Integration over up to three variables.

use super::common::{Function, evaluate, request, store};
use crate::abi::boundary::Callback;
use crate::abi::prelude::*;
use crate::quadrature::integrand::Point;
use crate::quadrature::nested::{MAX_AXES, Region, Rule, Troubles, integrate};

struct Callbacks<'a, T> {
    lsub: Callback<'a, unsafe extern "C" fn(*const Int, *const T, *mut T, *mut T)>,
    fun: Callback<'a, Function<T>>,
}

impl<T: Real> Region<T> for Callbacks<'_, T> {
    fn limits(&mut self, axis: usize, mut x: [T; MAX_AXES]) -> (T, T) {
        let (mut k, mut a, mut b) = (axis as Int + 1, T::zero(), T::zero());
        // SAFETY: all the arguments are copies, and X is as long as M can be.
        self.lsub.call(|lsub| unsafe { lsub(&raw mut k, x.as_mut_ptr(), &raw mut a, &raw mut b) });
        (a, b)
    }

    fn evaluate(&mut self, axis: usize, x: [T; MAX_AXES], points: &mut [Point<T>]) -> usize {
        evaluate(&self.fun, points, |at| {
            std::array::from_fn::<_, MAX_AXES, _>(|i| if i == axis { at[0] } else { x[i] })
        })
    }
}

fn axes(m: Int) -> Result<usize, Condition> {
    require!((1..=MAX_AXES as Int).contains(&m), "M = {m} is not 1, 2 or 3");
    Ok(m as usize)
}

/// A decimal digit for each axis, the first leading, whose bits are these flags.
fn digits<const BITS: usize>(troubles: &[Troubles], flags: impl Fn(&Troubles) -> [bool; BITS]) -> Int {
    let digit = |met| flags(met).iter().rev().fold(0, |digit, &flag| 2 * digit + Int::from(flag));
    troubles.iter().fold(0, |number, met| 10 * number + digit(met))
}

pub fn aqmc8<T: Real>(args::Aqmc8 { m, lsub, fun, epsa, epsr, nmin, nmax, s, err, n }: args::Aqmc8<T>) -> Outcome {
    let (rules, request) = (&[Rule::ClenshawCurtis; MAX_AXES][..axes(m)?], request(epsa, epsr, nmin, nmax)?);
    let (integral, troubles) =
        integrate(rules, &mut Callbacks { lsub: lsub.required()?, fun: fun.required()? }, &request);
    store(&integral, s, err, n, 20000)?;
    match digits(&troubles, |met| [met.rounding, met.call_limit]) {
        0 => Ok(()),
        code => Err(condition!(100 * code, "rounding or NMAX has left an error near {:.1e}", integral.error)),
    }
}

pub fn aqme<T: Real>(
    args::Aqme { m, int_, lsub, fun, epsa, epsr, nmin, nmax, s, err, n, isf }: args::Aqme<T>,
) -> Outcome {
    let (count, mut rules) = (axes(m)?, [Rule::TanhSinh; MAX_AXES]);
    for (axis, &kind) in int_.slice()?.iter().enumerate() {
        require!((1..=3).contains(&kind), "INT({}) = {kind} is not 1, 2 or 3", axis + 1);
        rules[axis] = [Rule::TanhSinh, Rule::HalfLine, Rule::WholeLine][kind as usize - 1];
    }
    let (callbacks, request) =
        (&mut Callbacks { lsub: lsub.required()?, fun: fun.required()? }, request(epsa, epsr, nmin, nmax)?);
    let (integral, troubles) = integrate(&rules[..count], callbacks, &request);
    isf.set(0);
    store(&integral, s, err, n, 20200)?;
    let (steep, error) = (digits(&troubles, |met| met.steep), integral.error);
    isf.set(steep);
    Err(match digits(&troubles, |met| [met.rounding, met.call_limit, met.finest_step]) {
        code if steep > 0 => {
            condition!(25000 + code, "the integrand is large at an end (ISF = {steep}); the error is near {error:.1e}")
        }
        0 => return Ok(()),
        code @ 200.. => condition!(20000 + code, "the first axis has not converged, and the error is near {error:.1e}"),
        code => condition!(10000 + code, "rounding or an inner pass has left an error near {error:.1e}"),
    })
}
