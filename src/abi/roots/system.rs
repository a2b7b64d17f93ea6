//! Systems of nonlinear equations.

use crate::abi::prelude::*;
use crate::roots::system::{Ending, Request, solve};

pub fn nolbr<T: Real>(args::Nolbr { x, n, fun, epsz, epst, fc, m, fnor, vw }: args::Nolbr<T>) -> Outcome {
    at_least!(N = n, 1);
    at_least!(M = m.get(), 1);
    tolerance!(EPSZ = epsz, EPST = epst);
    require!(fc > T::zero(), "FC = {fc:e} is not positive");
    let (x, fun, work) = (x.slice()?, fun.required()?, vw.slice()?);
    require!(T::all_finite(x), "X holds NaN or infinity");

    let reach = fc * T::largest(x).larger(T::one());
    let component = &mut |x: &mut [T], k: usize| {
        let mut k = k as Int + 1;
        // SAFETY: the vector has N elements, and both arguments are copies.
        fun.call(|fun| unsafe { fun(x.as_mut_ptr(), &raw mut k) })
    };
    let (ending, sweeps, residual) =
        solve(x, component, &Request { residual: epsz, relative_step: epst, reach, sweeps: m.get() as usize }, work);
    m.set(sweeps as Int);
    fnor.set(residual.unwrap_or(T::max_value()));
    Err(match ending {
        Ending::SmallResidual => Condition::plain(1),
        Ending::SmallStep => Condition::plain(2),
        Ending::OutOfSweeps => condition!(10000, "{sweeps} sweeps have not converged"),
        Ending::OutOfReach => condition!(20000, "X has gone beyond the {reach:e} that FC allows"),
        Ending::NotFinite => condition!(20000, "FUN or the next point is not finite"),
        Ending::Singular => condition!(25000, "no equation changes near X"),
    })
}
