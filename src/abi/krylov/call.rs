//! What surrounds every solver: the handle, the ranks' agreement on the arguments, the results, INFO and ICON.

use super::handles::{self, Handle};
use crate::abi::boundary::{Array, ArrayMut, Caller, MatrixMut};
use crate::abi::prelude::*;
use crate::base::scratch::probe;
use crate::base::{MatMut, MatRef, narrow};
use crate::krylov::evolution::Solution;
use crate::krylov::job::{Job, Setting};
use crate::krylov::memory::{self, collected};
use crate::krylov::space::Space;
use crate::krylov::system::{Held, Operator};
use crate::krylov::{self, Failure, Fault};
use std::cell::Cell;

impl From<Failure> for Condition {
    fn from(Failure { fault, reason }: Failure) -> Self {
        let icon = match fault {
            Fault::Exhausted => 20000,
            Fault::Singular => 21000,
            Fault::NotFinite => 22000,
            Fault::Stopped | Fault::Disconnected => 23000,
            Fault::Memory => 29990,
            Fault::Invalid => 30000,
        };
        condition!(icon, "{reason}")
    }
}

pub fn with_memory<X>(body: impl FnOnce() -> Result<X, Condition>) -> Result<X, Condition> {
    probe(2 * memory::HEADROOM)?;
    memory::with_memory(|| Ok(body()))?
}

/// The spaces that METHOD's last digit names, from 1.
const SPACES: [Space; 6] =
    [Space::Polynomial, Space::Deflated, Space::ShiftInvert, Space::MovingPoles, Space::Extended, Space::AdaptivePoles];

/// `None` for a digit that names none.
pub fn space(digit: Int) -> Option<Space> {
    SPACES.get(usize::try_from(digit - 1).ok()?).copied()
}

pub fn digit(space: Space) -> Int {
    space as Int + 1
}

/// A copy of an input, which must be finite. Outputs may then overlap it.
pub fn widened<T: Real>(name: &str, x: MatRef<T>) -> Result<Vec<f64>, Condition> {
    require!(!T::max_abs(x).is_nan(), "{name} holds NaN or infinity");
    let mut all = Vec::new();
    memory::reserve(&mut all, x.rows() * x.cols());
    (0..x.cols()).for_each(|j| all.extend(x.col(j).iter().map(|x| x.wide())));
    Ok(all)
}

pub fn vector<T: Real>(name: &str, x: Array<T>) -> Result<Vec<f64>, Condition> {
    widened(name, MatRef::column(x.slice()?))
}

pub fn times<T: Real>(t: Array<T>, nt: Int) -> Result<Vec<f64>, Condition> {
    at_least!(NT = nt, 1);
    vector("T", t)
}

/// Y(K,NT), of which a rank may have no rows.
pub fn columns<X: Copy>(y: MatrixMut<X>, rows: Int, (k, nt): (Int, Int)) -> Result<MatMut<X>, Condition> {
    at_least!(K = k, N = rows);
    if rows == 0 { Ok(MatMut::from_slice(&mut [], 0, nt as usize, 0)) } else { y.with_rows(rows as usize) }
}

/// The arguments that all solvers have.
pub struct Common<'a, T> {
    pub caller: &'a Caller,
    pub iop: Int,
    pub n: Int,
    pub eps: T,
    pub info: ArrayMut<'a, Int>,
    pub takes_complex: bool,
}

pub struct Call<'a> {
    pub job: &'a Job<'a>,
    pub handle: &'a Handle,
    /// EPS, resolved.
    pub relative: f64,
    /// For INFO(9).
    pub method: Cell<Int>,
}

impl<'a> Call<'a> {
    pub fn operator(&self) -> Operator<'a> {
        let Handle { order, a, mass, near, derived, .. } = self.handle;
        let (mass, near) = (mass.as_ref().map(Held::matrix), near.as_ref().map(Held::matrix));
        Operator { mass, near, ..Operator::new(*order, a.matrix(), &derived.cache) }
    }
}

/// Stores the columns that are complete and within range on all ranks, and NaN in the others. A solution holds the
/// columns of all the outputs for one time after each other.
fn deliver<T: Real>(job: &Job, solution: &mut Solution, outputs: &mut [MatMut<T>]) {
    let record = outputs.iter().map(MatMut::rows).sum::<usize>();
    let at = |j: usize| &solution.values.entries[j * record..][..record];
    let mut overflows =
        collected((0..solution.done).map(|j| f64::from(u8::from(!T::of(f64::largest(at(j))).is_finite()))));
    if !solution.outcome.is_err_and(|failure| failure.fault == Fault::Disconnected) {
        solution.outcome = job.sum(&mut overflows).and(solution.outcome);
    }
    if let Some(first) = overflows[..solution.done].iter().position(|&count| count != 0.0) {
        (solution.done, solution.outcome) = (first, solution.outcome.and(Err(krylov::OVERFLOW)));
    }
    let mut from = 0;
    for output in outputs {
        for j in 0..solution.done {
            narrow(output.col_mut(j), &at(j)[from..]);
        }
        output.block_mut(.., solution.done..).fill(T::nan());
        from += output.rows();
    }
}

impl<'a, T: Real> Common<'a, T> {
    /// `check` refuses bad arguments, copies the inputs and then returns the outputs. `solve` does the work.
    pub fn run<X>(
        self,
        check: impl FnOnce(&Handle) -> Result<(X, Vec<MatMut<'a, T>>), Condition>,
        solve: impl FnOnce(&Call, X) -> krylov::Result<Solution>,
    ) -> Outcome {
        let Self { caller, iop, n, eps, info, takes_complex } = self;
        let mut report = [0; 10];
        let outcome = handles::get::<T>("IOP", iop).and_then(|handle| {
            let checked = with_memory(|| {
                require!(takes_complex || !handle.is_complex, "IOP = {iop} is a complex operator");
                require!(usize::try_from(n) == Ok(handle.order), "N = {n} is not the order of IOP, {}", handle.order);
                require!(eps >= T::zero() && eps < T::one(), "EPS = {eps:e} is outside [0, 1)");
                check(&handle)
            });
            // With no other rank to tell, a refusal needs no memory.
            let checked = if handle.ranks.is_none() { Ok(checked?) } else { checked };
            caller.share(|host| {
                let (unit, eps, ranks) = (T::epsilon().wide(), eps.wide(), handle.ranks.as_deref());
                let setting = Setting { host, ranks, options: handle.options, unit, order: handle.order };
                let order = agree_on_arguments(setting, checked.as_ref().err());
                let (inputs, mut outputs) = checked?;
                if order.is_err_and(|failure| failure.fault == Fault::Invalid) {
                    order?;
                }
                let job = &Job::new(Setting { order: order.unwrap_or(0), ..setting });
                let relative = if eps == 0.0 { unit.sqrt() } else { eps.max(100.0 * unit) };
                if eps > 0.0 && T::of(eps) < T::of(relative) {
                    job.cast_doubt("EPS was raised to 100 times the machine epsilon");
                }
                let call = Call { job, handle: &handle, relative, method: Cell::new(0) };
                let solution = order.and_then(|_| memory::with_memory(|| solve(&call, inputs)));
                let mut solution =
                    solution.unwrap_or_else(|failure| Solution { outcome: Err(failure), ..Solution::new(0, 0) });
                deliver(job, &mut solution, &mut outputs);
                report
                    .iter_mut()
                    .zip(job.counts())
                    .for_each(|(entry, count)| *entry = count.min(Int::MAX as usize) as Int);
                (report[8], report[9]) = (call.method.get(), solution.done as Int);
                solution.outcome?;
                job.doubt().map_or(Ok(()), |reason| Err(condition!(10000, "{reason}")))
            })
        });
        info.slice()?.copy_from_slice(&report);
        outcome
    }
}

/// Tells the other ranks of a refusal, and returns the rows of all.
fn agree_on_arguments(setting: Setting, refusal: Option<&Condition>) -> krylov::Result<usize> {
    let (job, mut rows) = (Job::new(setting), vec![setting.order as f64]);
    let fault = |refusal: &Condition| if refusal.icon() == 30000 { Fault::Invalid } else { Fault::Memory };
    job.local(refusal.map_or(Ok(()), |refusal| Err(fault(refusal).because("refused"))), &mut [])?;
    job.sum(&mut rows)?;
    Ok(rows[0] as usize)
}
