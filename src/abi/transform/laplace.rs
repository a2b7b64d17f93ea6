//! Inverse Laplace transforms, and Hurwitz's test.

use crate::abi::boundary::ArrayMut;
use crate::abi::prelude::*;
use crate::transform::laplace::{Inverse, MOST_TERMS, Settings, factor_overflows, invert_function};
use crate::transform::rational::Rational;
use crate::transform::stability::Balanced;
use num_complex::Complex;

const STANDARD_TOLERANCE: f64 = 1e-4;

/// The times asked for, and the arrays for their results.
struct Table<'a, T> {
    start: T,
    step: T,
    values: &'a mut [T],
    times: &'a mut [T],
    terms: &'a mut [Int],
    errors: &'a mut [T],
}

impl<'a, T: Real> Table<'a, T> {
    fn new(t: T, delt: T, l: Int, reals: [ArrayMut<'a, T>; 3], neps: ArrayMut<'a, Int>) -> Result<Self, Condition> {
        tolerance!(T = t, DELT = delt);
        at_least!(L = l, 1);
        let [values, times, errors] = reals.map(ArrayMut::slice);
        Ok(Self { start: t, step: delt, values: values?, times: times?, terms: neps.slice()?, errors: errors? })
    }

    /// `invert` gives nothing where its factor overflows.
    fn fill(self, tolerance: f64, invert: impl Fn(f64) -> Option<Inverse>) -> Outcome {
        let mut outcome = Ok(());
        for i in 0..if self.step == T::zero() { 1 } else { self.values.len() } {
            let t = T::of(self.start.wide() + i as f64 * self.step.wide());
            self.times[i] = t;
            let Some(Inverse { value, terms, error }) = t.is_finite().then(|| invert(t.wide())).flatten() else {
                return Err(condition!(20000, "the factor exp(shift t + sigma) / t overflows at t = {t:e}"));
            };
            (self.values[i], self.terms[i]) = (T::of(value), terms as Int);
            self.errors[i] = T::of(error).smaller(T::max_value());
            if !self.values[i].is_finite() {
                return Err(condition!(20000, "F(s) or f(t) is not finite for t = {t:e}"));
            } else if outcome.is_ok() && terms == MOST_TERMS {
                outcome = Err(condition!(10000, "{terms} terms were not enough at t = {t:e}"));
            } else if outcome.is_ok() && self.errors[i] > T::of(tolerance) {
                outcome = Err(condition!(10000, "the relative error at t = {t:e} is near {error:.1e}"));
            }
        }
        outcome
    }
}

fn polynomial<T: Real>(a: &[T]) -> Outcome {
    require!(T::all_finite(a), "A holds NaN or infinity");
    require!(a[0] != T::zero(), "A(1) is zero");
    Ok(())
}

/// `analysed` learns whether the denominator is stable, and says whether a factor that overflows ends the call.
fn rational<T: Real>(args: args::Laps1<T>, analysed: impl FnOnce(bool) -> bool) -> Outcome {
    let args::Laps1 { a, na, b, nb, t, delt, l, epsr, ft, t1, neps, errv } = args;
    at_least!(NB = nb, 0);
    at_least!(NA = na, NB = nb);
    tolerance!(EPSR = epsr);
    let (denominator, numerator) = (a.slice()?, b.slice()?);
    polynomial(denominator)?;
    require!(T::all_finite(numerator), "B holds NaN or infinity");
    let table = Table::new(t, delt, l, [ft, t1, errv], neps)?;

    let function = Rational::new(numerator, denominator)?;
    let limits_factor = analysed(function.is_stable);
    if !function.shift.is_finite() {
        return Err(condition!(20000, "no line was found that has every pole to its left"));
    }
    let settings = Rational::<T>::settings(if epsr == T::zero() { STANDARD_TOLERANCE } else { epsr.wide() });
    table.fill(settings.tolerance, |t| {
        let overflows = limits_factor && t > 0.0 && factor_overflows::<T>(t, function.shift, &settings);
        (!overflows).then(|| function.invert(t, &settings))
    })
}

pub fn laps1<T: Real>(args: args::Laps1<T>) -> Outcome {
    rational(args, |_| false)
}

pub fn laps2<T: Real>(args: args::Laps2<T>) -> Outcome {
    let args::Laps2 { a, na, b, nb, t, delt, l, epsr, ft, t1, neps, errv, iflg, .. } = args;
    rational(args::Laps1 { a, na, b, nb, t, delt, l, epsr, ft, t1, neps, errv }, |is_stable| {
        iflg.set((!is_stable).into());
        true
    })
}

pub fn laps3<T: Real>(args::Laps3 { fun, t, delt, l, epsr, r0, ft, t1, neps, errv }: args::Laps3<T>) -> Outcome {
    finite!(EPSR = epsr, R0 = r0);
    require!(t > T::zero(), "T = {t:e} is not positive");
    let (fun, table) = (fun.required()?, Table::new(t, delt, l, [ft, t1, errv], neps)?);
    let tolerance = if epsr > T::zero() && epsr < T::one() { epsr.wide() } else { STANDARD_TOLERANCE };
    let (settings, shift) = (Settings::new(tolerance, T::epsilon().wide(), |sigma| sigma + 2), r0.wide().max(0.0));
    let imaginary = |re, im| {
        let mut s = Complex::new(re, im);
        // SAFETY: FUN takes one complex number. It is a copy, so a FUN that stores to it does no harm.
        fun.call(|fun| unsafe { fun(&raw mut s) })
    };
    table.fill(tolerance, |t| {
        (!factor_overflows::<T>(t, shift, &settings)).then(|| invert_function(t, shift, &settings, &imaginary))
    })
}

pub fn hrwiz<T: Real>(args::Hrwiz { a, na, isw, iflg, sa, .. }: args::Hrwiz<T>) -> Outcome {
    at_least!(NA = na, 1);
    let coefficients = a.slice()?;
    polynomial(coefficients)?;
    let mut balanced = Balanced::new(coefficients)?;
    let is_stable = balanced.is_hurwitz();
    let abscissa = if is_stable || isw == 0 { 0.0 } else { balanced.abscissa() };
    let rounded = T::of(abscissa);
    let above = if rounded.wide() < abscissa { rounded.successor() } else { rounded };
    iflg.set((!is_stable).into());
    sa.set(above.smaller(T::max_value()));
    if above.is_finite() { Ok(()) } else { Err(condition!(20000, "no finite shift makes the polynomial stable")) }
}
