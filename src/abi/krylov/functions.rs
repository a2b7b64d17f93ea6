//! Functions of an operator, times a vector.

use super::call::{Call, Common, columns, digit, space, times, vector, widened};
use super::callbacks::{fetch, reasons};
use super::handles::{ComplexForm, Handle};
use crate::abi::boundary::Array;
use crate::abi::prelude::*;
use crate::base::complex::{self, parts, parts_of_matrix};
use crate::base::{MatMut, MatRef};
use crate::krylov::chebyshev::Series;
use crate::krylov::complex::{Multiple, real_form};
use crate::krylov::dense::{Dense, scale};
use crate::krylov::evolution::{Engine, Solution, Tolerance};
use crate::krylov::function::{self, Function};
use crate::krylov::job::Work;
use crate::krylov::system::solver::Cache;
use crate::krylov::system::{Held, Matrix, Operator};
use crate::krylov::{self, Fault, locked, phi};
use num_complex::Complex64;
use std::sync::Arc;

const CHEBYSHEV: Int = 7;

/// The magnitudes of the times, and their sign.
struct Times {
    lengths: Vec<f64>,
    sign: f64,
}

impl Times {
    fn new<T: Real>(t: Array<T>, nt: Int) -> Result<Self, Condition> {
        let mut lengths = times(t, nt)?;
        let sign = if lengths[lengths.len() - 1] < 0.0 { -1.0 } else { 1.0 };
        scale(&mut lengths, sign);
        require!(lengths[0] >= 0.0 && lengths.is_sorted(), "T does not lead away from 0 in one direction");
        Ok(Self { lengths, sign })
    }
}

pub fn check_method(method: Int, allowed: &[Int]) -> Outcome {
    require!(allowed.contains(&method), "METHOD = {method} is not one of {allowed:?}");
    Ok(())
}

fn check_series(handle: &Handle, method: Int) -> Outcome {
    let is_fit = || handle.mass.is_none() && handle.a.matrix().stored().is_some_and(|a| a.is_symmetric());
    require!(
        method != CHEBYSHEV || is_fit(),
        "METHOD 7 needs a stored symmetric or Hermitian matrix and no mass matrix"
    );
    Ok(())
}

/// Makes the engine for sums of phi functions of the columns of `v`, and applies M⁻¹ to all but the first.
fn prepare<'a>(
    call: &Call<'a>,
    operator: Operator<'a>,
    v: &mut Dense,
    times: &Times,
    method: Int,
) -> krylov::Result<Engine<'a>> {
    let job = call.job;
    let span = if job.norm(&v.entries)? == 0.0 { 0.0 } else { times.lengths[times.lengths.len() - 1] };
    call.method.set(method);
    let engine = Engine::new(job, Operator { sign: times.sign, ..operator }, space(method), span)?;
    call.method.set(digit(engine.space));
    if span > 0.0 {
        operator.check_mass(job)?;
        for k in 1..v.cols() {
            scale(v.col_mut(k), times.sign.powi(k as i32));
            operator.unweight(job, v.col_mut(k))?;
        }
    }
    Ok(engine)
}

fn real_sum(call: &Call, mut v: Dense, times: Times, method: Int) -> krylov::Result<Solution> {
    let operator = call.operator();
    if let (CHEBYSHEV, Matrix::Stored(a)) = (method, operator.a) {
        call.method.set(method);
        let series = Series { job: call.job, a, is_complex: false, z: times.sign.into() };
        return Ok(series.exponential(&v.entries, &times.lengths, call.relative));
    }
    let engine = prepare(call, operator, &mut v, &times, method)?;
    let tolerance = Tolerance::relative(call.relative);
    if call.job.options.recycling.is_none() {
        return Ok(phi::sum(&engine, &v, &times.lengths, tolerance, None));
    }
    let key = [&times.lengths[..], &[times.sign, method as f64, v.cols() as f64]].concat();
    let earlier = locked(&call.handle.derived.memory).take().filter(|(earlier, _)| *earlier == key);
    let mut memory = earlier.unwrap_or_default().1;
    let solution = memory.sum(&engine, &v, &times.lengths, tolerance);
    *locked(&call.handle.derived.memory) = solution.outcome.is_ok().then_some((key, memory));
    Ok(solution)
}

pub fn kexpv<T: Real>(args::Kexpv { iop, n, v, t, nt, y, k, eps, method, info, caller }: args::Kexpv<T>) -> Outcome {
    let check = |handle: &Handle| {
        check_method(method, &[0, 1, 2, 3, 4, 5, 6, 7])?;
        check_series(handle, method)?;
        let inputs = (Dense::from_entries(handle.order, 1, vector("V", v)?), Times::new(t, nt)?);
        Ok((inputs, vec![columns(y, n, (k, nt))?]))
    };
    Common { caller, iop, n, eps, info, takes_complex: false }
        .run(check, |call, (v, times)| real_sum(call, v, times, method))
}

pub fn kphiv<T: Real>(
    args::Kphiv { iop, n, v, np, t, nt, y, k, eps, method, info, caller }: args::Kphiv<T>,
) -> Outcome {
    let check = |handle: &Handle| {
        check_method(method, &[0, 1, 2, 3, 4])?;
        at_least!(NP = np, 0);
        let entries = if n == 0 { Vec::new() } else { widened("V", v.with_rows(handle.order)?)? };
        let inputs = (Dense::from_entries(handle.order, np as usize + 1, entries), Times::new(t, nt)?);
        Ok((inputs, vec![columns(y, n, (k, nt))?]))
    };
    Common { caller, iop, n, eps, info, takes_complex: false }
        .run(check, |call, (v, times)| real_sum(call, v, times, method))
}

fn complex_form(handle: &Handle, z: Complex64) -> Arc<ComplexForm> {
    let known = locked(&handle.derived.complex).take().filter(|form| form.z == z);
    let form = known.unwrap_or_else(|| {
        let a = handle.a.matrix().stored().map(|a| real_form(z, &a.rows, handle.is_complex));
        let mass = handle.mass.as_ref().and_then(|mass| mass.matrix().stored());
        Arc::new(ComplexForm {
            z,
            a,
            mass: mass.map(|mass| real_form(Complex64::ONE, &mass.rows, false)),
            cache: Cache::default(),
        })
    });
    *locked(&handle.derived.complex) = Some(form.clone());
    form
}

fn complex_exponential(call: &Call, z: Complex64, v: Vec<f64>, times: Times, method: Int) -> krylov::Result<Solution> {
    let (handle, matrix) = (call.handle, call.handle.a.matrix());
    let form = complex_form(handle, if method == CHEBYSHEV { Complex64::ONE } else { z });
    if let (CHEBYSHEV, Some(a)) = (method, &form.a) {
        call.method.set(method);
        let series = Series { job: call.job, a, is_complex: true, z: z * times.sign };
        return Ok(series.exponential(&v, &times.lengths, call.relative));
    }
    let a = Multiple { z, matrix, is_complex: handle.is_complex, is_counted: true };
    let mass = handle.mass.as_ref().map(|mass| Multiple {
        z: Complex64::ONE,
        matrix: mass.matrix(),
        is_complex: false,
        is_counted: false,
    });
    let operator = Operator {
        mass: mass.as_ref().map(|mass| form.mass.as_ref().map_or(Matrix::Free(mass), Matrix::Stored)),
        is_complex: true,
        is_rotated_hermitian: matrix.is_symmetric(call.job),
        ..Operator::new(v.len(), form.a.as_ref().map_or(Matrix::Free(&a), Matrix::Stored), &form.cache)
    };
    let mut v = Dense::from_entries(v.len(), 1, v);
    let inner = Call { method: call.method.clone(), ..*call };
    let engine = prepare(&inner, operator, &mut v, &times, method);
    call.method.set(inner.method.get());
    Ok(phi::sum(&engine?, &v, &times.lengths, Tolerance::relative(call.relative), None))
}

pub fn ckexp<T: Real>(
    args::Ckexp { iop, n, z, zv, t, nt, zy, k, eps, method, info, caller }: args::Ckexp<T>,
) -> Outcome {
    let check = |handle: &Handle| {
        check_method(method, &[0, 1, 3, 7])?;
        check_series(handle, method)?;
        let is_stored = |held: &Held| matches!(held, Held::Stored(_));
        require!(
            method != 3 || is_stored(&handle.a) && handle.mass.as_ref().is_none_or(is_stored),
            "METHOD 3 needs stored matrices"
        );
        require!(z.re.is_finite() && z.im.is_finite(), "Z is not finite");
        let inputs = (widened("ZV", MatRef::column(parts(zv.slice()?)))?, Times::new(t, nt)?);
        Ok((inputs, vec![parts_of_matrix(columns(zy, n, (k, nt))?)]))
    };
    let z = complex::widened(z);
    Common { caller, iop, n, eps, info, takes_complex: true }
        .run(check, |call, (v, times)| complex_exponential(call, z, v, times, method))
}

pub fn kfunv<T: Real>(
    args::Kfunv { iop, n, ifun, c, fun, v, y, eps, method, info, caller }: args::Kfunv<T>,
) -> Outcome {
    let check = |handle: &Handle| {
        check_method(method, &[0, 2, 3, 5, 6])?;
        require!((0..=3).contains(&ifun), "IFUN = {ifun} is outside 0..3");
        require!(ifun % 2 == 0 || c.is_finite(), "C is not finite");
        require!(ifun != 3 || c >= T::zero(), "C = {c:e} is negative");
        let inputs = (vector("V", v)?, (ifun == 0).then(|| fun.detached()).transpose()?);
        Ok((inputs, vec![MatMut::from_slice(y.slice()?, handle.order, 1, handle.order)]))
    };
    Common { caller, iop, n, eps, info, takes_complex: false }.run(check, |call, (v, fun)| {
        let (job, operator) = (call.job, call.operator());
        let given = |z: Complex64| {
            let (fun, z, mut value) = (fun.expect("IFUN is 0"), complex::narrowed::<T>(z), [0.0; 2]);
            job.count(Work::Evaluations, 1);
            // SAFETY: ZF has room for a complex number.
            match fetch::<T>(job.host, reasons!("FUN"), &mut value, |zf, ier| unsafe { fun(&{ z }, zf.cast(), ier) }) {
                Err(failure) if failure.fault == Fault::NotFinite => Ok(f64::NAN.into()),
                outcome => outcome.map(|()| Complex64::new(value[0], value[1])),
            }
        };
        let function = match ifun {
            0 => Function::Given(&given),
            1 => Function::Power(c.wide()),
            2 => Function::Logarithm,
            _ => Function::RootExponential(c.wide()),
        };
        let space = space(method).unwrap_or_else(|| function::choose_space(&operator));
        call.method.set(digit(space));
        let y = function::apply(job, operator, function, space, &v, call.relative)?;
        Ok(Solution { values: Dense::from_entries(y.len(), 1, y), done: 1, ..Solution::new(0, 0) })
    })
}
