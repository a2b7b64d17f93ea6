//! The caller's procedures, as the chapter sees them: in double precision, with failures for IER and NaN.

use crate::abi::boundary::SharedCaller;
use crate::abi::prelude::*;
use crate::base::widen;
use crate::krylov::job::{Host, Job, Ranks};
use crate::krylov::memory::{collected, filled};
use crate::krylov::system::Action;
use crate::krylov::system::solver::Pole;
use crate::krylov::{Failure, Fault, Result};
use std::borrow::Cow;

impl Host for SharedCaller {
    fn visit(&self, code: &mut dyn FnMut()) {
        SharedCaller::visit(self, code);
    }
}

/// The failures of a procedure: it set IER, or returned NaN or infinity.
pub type Reasons = [Failure; 2];

macro_rules! reasons {
    ($name:literal) => {
        [
            $crate::krylov::Fault::Stopped.because(concat!($name, " set IER")),
            $crate::krylov::Fault::NotFinite.because(concat!($name, " returned NaN or infinity")),
        ]
    };
}

pub(super) use reasons;

/// x in the caller's precision.
pub fn narrowed<T: Real>(x: &[f64]) -> Cow<'_, [T]> {
    if T::IS_DOUBLE {
        // SAFETY: T is f64.
        Cow::Borrowed(unsafe { std::slice::from_raw_parts(x.as_ptr().cast(), x.len()) })
    } else {
        Cow::Owned(collected(x.iter().map(|&x| T::of(x))))
    }
}

/// Has `call` fill `out` in the caller's precision. It gets the address for that and IER, and must do no arithmetic.
pub fn fetch<T: Real>(
    host: &dyn Host,
    [stopped, not_finite]: Reasons,
    out: &mut [f64],
    call: impl Fn(*mut T, &mut Int),
) -> Result<()> {
    let (mut narrow, mut ier) = (filled(if T::IS_DOUBLE { 0 } else { out.len() }, T::zero()), 0);
    let address = if T::IS_DOUBLE { out.as_mut_ptr().cast() } else { narrow.as_mut_ptr() };
    host.visit(&mut || call(address, &mut ier));
    if ier != 0 {
        return Err(stopped);
    }
    widen(out, &narrow);
    if f64::largest(out).is_nan() { Err(not_finite) } else { Ok(()) }
}

/// MV, whose vectors hold real or complex numbers X.
pub type Product<X> = unsafe extern "C" fn(*const Int, *const Int, *const X, *mut X, *mut Int);
pub type Solve<T> =
    unsafe extern "C" fn(*const Int, *const Int, *const T, *const T, *const T, *const T, *mut T, *mut Int);
pub type Sum<T> = unsafe extern "C" fn(*const Int, *const Int, *mut T, *mut Int);

pub struct MatrixFree<T, X> {
    pub handle: Int,
    pub order: Int,
    pub product: Product<X>,
    pub solve: Option<Solve<T>>,
    pub is_symmetric: bool,
}

impl<T: Real, X> Action for MatrixFree<T, X> {
    fn apply(&self, job: &Job, x: &[f64], y: &mut [f64]) -> Result<()> {
        let x = narrowed::<T>(x);
        // SAFETY: both vectors have the operator's order. The scalars are copies, so a store to them does no harm.
        let call = |y: *mut T, ier: &mut Int| unsafe {
            (self.product)(&{ self.handle }, &{ self.order }, x.as_ptr().cast(), y.cast(), ier)
        };
        job.local(fetch(job.host, reasons!("MV"), y, call), y)
    }

    fn is_symmetric(&self) -> bool {
        self.is_symmetric
    }

    fn can_solve(&self) -> bool {
        self.solve.is_some()
    }

    fn solve(&self, job: &Job, pole: Pole, tolerance: f64, b: &[f64], x: &mut [f64]) -> Result<()> {
        let (solve, b) = (self.solve.expect("only an operator that can solve is asked to"), narrowed::<T>(b));
        let [alpha, gamma, tolerance] = [pole.alpha, pole.gamma, tolerance].map(T::of);
        x.fill(0.0);
        // SAFETY: as for MV.
        let call = |x, ier: &mut Int| unsafe {
            solve(&{ self.handle }, &{ self.order }, &alpha, &gamma, &tolerance, b.as_ptr(), x, ier)
        };
        job.local(fetch(job.host, reasons!("SOLVE"), x, call), x)
    }
}

pub struct GlobalSum<T> {
    pub handle: Int,
    pub sum: Sum<T>,
}

impl<T: Real> Ranks for GlobalSum<T> {
    fn sum(&self, host: &dyn Host, x: &mut [f64]) -> Result<()> {
        let (mut values, count, mut ier) = (narrowed::<T>(x).into_owned(), x.len() as Int, 0);
        // SAFETY: there are `count` values.
        host.visit(&mut || unsafe { (self.sum)(&{ self.handle }, &count, values.as_mut_ptr(), &mut ier) });
        if ier != 0 {
            return Err(Fault::Disconnected.because("GSUM set IER"));
        }
        widen(x, &values);
        Ok(())
    }
}
