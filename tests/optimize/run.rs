//! The five minimisers of several variables behind one call, on sums of squares.

use crate::support::*;
use std::cell::Cell;
use std::slice::{from_raw_parts, from_raw_parts_mut};

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Routine {
    Minf1,
    Ming1,
    Nolf1,
    Nolg1,
    Nlpg1,
}
pub use Routine::*;

pub const ROUTINES: [Routine; 5] = [Minf1, Ming1, Nolf1, Nolg1, Nlpg1];

/// Values, and a row of derivatives for each.
pub type Map<'a> = &'a dyn Fn(&[f64]) -> (Vec<f64>, Vec<Vec<f64>>);

#[derive(Clone, Copy)]
pub struct Problem<'a> {
    pub start: &'a [f64],
    pub residuals: Map<'a>,
    /// Stands in for the sum of squares where only that is asked for.
    pub objective: Option<Map<'a>>,
    pub constraints: Map<'a>,
    pub equalities: usize,
}

pub const ROSENBROCK: Problem = Problem {
    start: &[-1.2, 1.0],
    residuals: &|x| (vec![10.0 * (x[1] - x[0] * x[0]), 1.0 - x[0]], vec![vec![-20.0 * x[0], 10.0], vec![-1.0, 0.0]]),
    objective: None,
    constraints: &|x| (vec![x[0] + 1e3], vec![(0..x.len()).map(|j| f64::from(j == 0)).collect()]),
    equalities: 0,
};

impl Problem<'_> {
    pub fn value_and_gradient(&self, x: &[f64]) -> (f64, Vec<f64>) {
        if let Some((values, rows)) = self.objective.map(|objective| objective(x)) {
            return (values[0], rows[0].clone());
        }
        let (r, rows) = (self.residuals)(x);
        let gradient = (0..x.len()).map(|j| r.iter().zip(&rows).map(|(r, row)| 2.0 * r * row[j]).sum());
        (r.iter().map(|r| r * r).sum(), gradient.collect())
    }
}

struct Context<'a> {
    problem: Problem<'a>,
    map: Map<'a>,
    /// What the values of the map count towards MAX.
    weight: usize,
    spent: Cell<usize>,
}

/// # Safety
/// `Run::call` must have set the context, and x must hold N numbers.
unsafe fn entered<'a, T: Precision>(x: *const T, cost: fn(usize, usize) -> usize) -> (&'a Context<'a>, Vec<f64>) {
    // SAFETY: as for the caller.
    let context = unsafe { callback::current::<Context>() };
    let n = context.problem.start.len();
    context.spent.update(|spent| spent + cost(context.weight, n));
    // SAFETY: likewise.
    (context, widened(unsafe { from_raw_parts(x, n) }))
}

/// # Safety
/// `to` must have room for the values.
unsafe fn store<T: Precision>(to: *mut T, values: &[f64]) {
    // SAFETY: as for the caller.
    unsafe { from_raw_parts_mut(to, values.len()) }.iter_mut().zip(values).for_each(|(to, &x)| *to = T::of(x));
}

unsafe extern "C" fn value<T: Precision>(x: *const T) -> T {
    // SAFETY: the routine passes what its page says, here and below.
    let (context, x) = unsafe { entered(x, |_, _| 1) };
    T::of(context.problem.value_and_gradient(&x).0)
}

unsafe extern "C" fn gradient<T: Precision>(x: *const T, g: *mut T) {
    // SAFETY: as in `value`.
    unsafe {
        let (context, x) = entered(x, |_, n| n);
        store(g, &context.problem.value_and_gradient(&x).1);
    }
}

unsafe extern "C" fn values<T: Precision>(x: *const T, y: *mut T) {
    // SAFETY: as in `value`.
    unsafe {
        let (context, x) = entered(x, |weight, _| weight);
        store(y, &(context.map)(&x).0);
    }
}

unsafe extern "C" fn jacobian<T: Precision>(x: *const T, g: *mut T, k: *const Int) {
    // SAFETY: as in `value`.
    unsafe {
        let (context, x) = entered(x, |weight, n| weight * n);
        let rows = (context.map)(&x).1;
        (0..x.len()).for_each(|j| store(g.add(j * *k as usize), &rows.iter().map(|row| row[j]).collect::<Vec<_>>()));
    }
}

pub struct Run<'a, T> {
    pub routine: Routine,
    pub problem: Problem<'a>,
    pub epsr: f64,
    pub x: Guarded<T>,
    pub f: T,
    /// The gradient, or the residuals.
    pub g: Guarded<T>,
    pub h: Guarded<T>,
    pub vw: Guarded<T>,
    pub k: Int,
    pub ivw: Guarded<Int>,
    /// By all calls.
    pub spent: usize,
}

impl<'a, T: Precision> Run<'a, T> {
    pub fn new(routine: Routine, problem: Problem<'a>) -> Self {
        let n = problem.start.len();
        let m = if routine == Nlpg1 { problem.constraints } else { problem.residuals }(problem.start).0.len();
        let (g, rows, cols) = match routine {
            Minf1 | Ming1 => (n, 3 * n + 1, 1),
            Nolf1 | Nolg1 => (m, m + n, n + 2),
            Nlpg1 => (0, m + n + 4, m + 2 * n + 12),
        };
        let (x, vw) = (Guarded::rounded(problem.start), Guarded::junk_matrix(rows, cols, rows + 1));
        let (g, h, ivw) = (Guarded::junk(g), Guarded::junk(n * (n + 1) / 2), Guarded::junk(2 * rows));
        Self { routine, problem, epsr: 0.0, x, f: T::zero(), g, h, vw, k: rows as Int + 1, ivw, spent: 0 }
    }

    /// Also checks the count, the overrun, and that F belongs to X.
    pub fn call(&mut self, budget: Int) -> Int {
        let Self { routine, problem, x, f, g, h, vw, k, ivw, .. } = self;
        let map = if *routine == Nlpg1 { problem.constraints } else { problem.residuals };
        let (m, n, k, epsr, mut max) = (map(problem.start).0.len(), x.len() as Int, *k, T::of(self.epsr), budget);
        let context =
            Context { problem: *problem, map, weight: if *routine == Nlpg1 { m } else { 1 }, spent: Cell::new(0) };
        let counts = Guarded::from(&[problem.equalities as Int, m as Int - problem.equalities as Int]);
        let icon = callback::with(&context, || match routine {
            Minf1 => call::minf1(x, n, value::<T>, epsr, &mut max, f, g, h, vw),
            Ming1 => call::ming1(x, n, value::<T>, gradient::<T>, epsr, &mut max, f, g, h, vw),
            Nolf1 => call::nolf1(x, n, values::<T>, m as Int, epsr, &mut max, g, f, vw, k),
            Nolg1 => call::nolg1(x, n, values::<T>, jacobian::<T>, m as Int, epsr, &mut max, g, f, vw, k),
            Nlpg1 => call::nlpg1(
                x,
                n,
                value::<T>,
                gradient::<T>,
                values::<T>,
                jacobian::<T>,
                &counts,
                epsr,
                &mut max,
                f,
                vw,
                k,
                ivw,
            ),
        });
        let (spent, x) = (context.spent.get(), widened(x));
        self.spent += spent;
        if icon != 30000 {
            let (exact, point) = (problem.value_and_gradient(&x).0, (1 + context.weight) * (1 + x.len()));
            assert!(
                max as usize == spent && (budget < 0 || spent < budget as usize + point),
                "{routine:?}: {max} for {spent}"
            );
            assert!(icon != 10000 || spent >= budget.unsigned_abs() as usize);
            assert!(x.iter().all(|x| x.is_finite()) && (icon > 10000 || f.is_finite()));
            assert!(!f.is_finite() || (f.wide() - exact).abs() <= 4.0 * T::U * exact.abs() + T::MIN, "{routine:?}");
        }
        icon
    }

    pub fn distance(&self, exact: &[f64]) -> f64 {
        worst(self.x.iter().zip(exact).map(|(x, exact)| x.wide() - exact))
    }
}
