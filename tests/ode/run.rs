//! The arguments of one run of ODGE.

use super::problems::Problem;
use crate::support::*;
use std::cell::Cell;

pub const ALL_METHODS: [Int; 8] = [10, 11, 12, 13, 20, 21, 22, 23];

pub struct Run<T> {
    pub equations: Equations,
    pub x: T,
    pub y: Guarded<T>,
    pub n: Int,
    pub isw: Int,
    pub epsv: Guarded<T>,
    pub epsr: T,
    pub mf: Int,
    pub h: T,
    pub vw: Guarded<T>,
    pub ivw: Guarded<Int>,
}

/// The problem, and what its callbacks have seen.
pub struct Equations {
    problem: Problem,
    pub calls: Cell<usize>,
    pub jacobians: Cell<usize>,
    /// The least and greatest x.
    pub span: Cell<(f64, f64)>,
    /// Whether y was ever not finite, or PD not zeroed.
    mistreated: Cell<bool>,
}

impl Equations {
    pub fn new(problem: Problem) -> Self {
        let span = Cell::new((f64::INFINITY, f64::NEG_INFINITY));
        Self { problem, calls: 0.into(), jacobians: 0.into(), span, mistreated: false.into() }
    }

    /// Runs a call whose callbacks are `fun` and `jac`.
    pub fn serve(&self, call: impl FnOnce() -> Int) -> Int {
        let icon = callback::with(self, call);
        assert!(!self.mistreated.get());
        icon
    }
}

pub unsafe extern "C" fn fun<T: Precision>(x: *const T, y: *const T, slope: *mut T) {
    // SAFETY: `serve` has set the equations, and the solvers pass vectors of the first length.
    unsafe {
        let this = callback::current::<Equations>();
        let (n, x) = (this.problem.initial.len(), (*x).wide());
        let (y, mut f) = (widened(std::slice::from_raw_parts(y, n)), vec![f64::NAN; n]);
        this.calls.update(|calls| calls + 1);
        this.span.update(|(least, greatest)| (least.min(x), greatest.max(x)));
        this.mistreated.update(|was| was || !worst(y.iter().copied()).is_finite());
        (this.problem.slope)(x, &y, &mut f);
        (0..n).for_each(|i| *slope.add(i) = T::of(f[i]));
    }
}

unsafe extern "C" fn jac<T: Precision>(x: *const T, y: *const T, pd: *mut T, k: *const Int) {
    // SAFETY: as in `fun`, and PD is K by K.
    unsafe {
        let this = callback::current::<Equations>();
        let (n, k) = (this.problem.initial.len(), *k as usize);
        let jacobian = this.problem.jacobian_at((*x).wide(), &widened(std::slice::from_raw_parts(y, n)));
        let pd = std::slice::from_raw_parts_mut(pd, k * k);
        this.jacobians.update(|calls| calls + 1);
        this.mistreated.update(|was| was || pd.iter().any(|&entry| entry != T::zero()));
        (0..k * k).for_each(|at| pd[at] = T::of(jacobian[(at % k, at / k)]));
    }
}

impl<T: Precision> Run<T> {
    /// From x = 0, with the same relative and absolute tolerance.
    pub fn new(problem: Problem, mf: Int, tolerance: f64) -> Self {
        let (n, y) = (problem.initial.len(), Guarded::rounded(&problem.initial));
        Self {
            equations: Equations::new(problem),
            x: T::zero(),
            y,
            n: n as Int,
            isw: 0,
            epsv: Guarded::rounded(&vec![tolerance; n]),
            epsr: T::of(tolerance),
            mf,
            h: T::of(1e-5),
            vw: Guarded::junk(n * (n + 17) + 70),
            ivw: Guarded::junk(n + 25),
        }
    }

    /// One call.
    pub fn to(&mut self, end: f64) -> Int {
        let Self { equations, x, y, n, isw, epsv, epsr, mf, h, vw, ivw } = self;
        let icon =
            equations.serve(|| call::odge(x, y, fun::<T>, *n, T::of(end), isw, epsv, epsr, *mf, h, jac::<T>, vw, ivw));
        assert!(icon == 30000 || (*isw % 10 == 1 && (icon == 10) == (*x == T::of(end)) && T::all_finite(y)));
        icon
    }

    pub fn calls(&self) -> usize {
        self.equations.calls.get()
    }

    /// The largest absolute error.
    pub fn error(&self, exact: &[f64]) -> f64 {
        worst(self.y.iter().zip(exact).map(|(y, exact)| y.wide() - exact))
    }

    /// The error on `problems::oscillator`.
    pub fn oscillator_error(&self) -> f64 {
        self.error(&[self.x.wide().sin(), self.x.wide().cos()])
    }
}
