//! Least-squares polynomials, of all the data or of a moving window.

use super::checks::*;
use crate::abi::prelude::*;
use crate::approx::polynomial::Fit;
use crate::approx::smoothing;

pub fn lesq1<T: Real>(args::Lesq1 { x, y, n, m, w, c, .. }: args::Lesq1<T>) -> Outcome {
    let asked = m.get();
    at_least!(N = n, 2);
    require!((asked.unsigned_abs() as usize) < n as usize, "M = {asked} needs more than N = {n} points");
    let (x, y, w, c) = (x.slice()?, y.slice()?, w.slice()?, c.slice()?);
    all_finite("X", x)?;
    all_finite("Y", y)?;
    weights(w)?;
    let mut fit = Fit::new(x.len(), c.len() - 1)?;
    fit.factor(x, y, w);
    fit.solve(if asked < 0 { fit.terms } else { fit.best_terms(T::epsilon().wide()) });
    fit.powers(c)?;
    m.set(fit.terms.saturating_sub(1) as Int);
    all_representable(&[c])?;
    let (reach, size) = (T::largest(x).wide(), T::largest(y));
    if let Some(power) = (1..fit.terms).find(|&power| has_underflowed(c[power], power, reach, size))
        && !fit.is_expressed_by(c, x, 64.0 * T::epsilon().wide() * size.wide())
    {
        return Err(condition!(20000, "C({}) underflows; scale X down or Y up", power + 1));
    }
    if asked < 0 && fit.terms < c.len() {
        return Err(condition!(10000, "only {} different points have a positive weight", fit.terms));
    }
    Ok(())
}

pub fn smle1<T: Real>(args::Smle1 { y, n, m, l, f }: args::Smle1<T>) -> Outcome {
    require!(matches!((m, l), (1, 3 | 5) | (3, 5 | 7)), "M = {m} and L = {l} are not 1 with 3 or 5, or 3 with 5 or 7");
    at_least!(N = n, L = l);
    let (y, f) = (y.slice()?, f.slice()?);
    all_finite("Y", y)?;
    smoothing::evenly_spaced(y, m as usize, l as usize, f);
    all_representable(&[f])
}

pub fn smle2<T: Real>(args::Smle2 { x, y, n, m, l, w, f, .. }: args::Smle2<T>) -> Outcome {
    at_least!(M = m, 1);
    require!(l % 2 == 1 && l - 2 >= m, "L = {l} is not odd and at least M + 2, with M = {m}");
    at_least!(N = n, L = l);
    let (x, y, w, f) = (x.slice()?, y.slice()?, w.slice()?, f.slice()?);
    table(x, y)?;
    weights(w)?;
    smoothing::weighted([x, y, w], m as usize, l as usize, f)?;
    all_representable(&[f])
}
