//! Calls of the integrators with closures for their procedures, and manufactured solutions.

use super::operator::{Operator, Run, answer, read};
use super::problems::*;
use crate::support::*;

/// Each returns `None` to set IER.
pub type Forcing<'a> = &'a dyn Fn(f64, &[f64]) -> Option<Vec<f64>>;
pub type Jacobian<'a> = &'a dyn Fn(f64, &[f64]) -> Option<Int>;

#[derive(Clone, Copy)]
pub struct Equation<'a> {
    /// G and CON get no state. CON's result is d and then d'.
    pub f: Forcing<'a>,
    pub jacobian: Jacobian<'a>,
    pub target: Forcing<'a>,
    pub start: f64,
    pub times: &'a [f64],
    pub eps: f64,
}

fn current<'a, T: Precision>(t: T) -> &'a Equation<'a> {
    // SAFETY: every call is made within `callback::with` on an equation.
    let equation = unsafe { callback::current::<Equation>() };
    assert!(
        t >= T::of(equation.start) && t <= T::of(equation.times[equation.times.len() - 1]),
        "t = {t} is outside the span"
    );
    equation
}

unsafe extern "C" fn g<T: Precision>(t: *const T, _: *const Int, g: *mut T, ier: *mut Int) {
    // SAFETY: the library passes N entries.
    unsafe { answer((current(*t).f)((*t).wide(), &[]), g, ier) }
}

unsafe extern "C" fn fun<T: Precision>(t: *const T, n: *const Int, y: *const T, f: *mut T, ier: *mut Int) {
    // SAFETY: the library passes N entries.
    unsafe { answer((current(*t).f)((*t).wide(), &read(y, *n)), f, ier) }
}

unsafe extern "C" fn jac<T: Precision>(t: *const T, n: *const Int, y: *const T, jop: *mut Int, ier: *mut Int) {
    // SAFETY: the library passes N entries.
    unsafe {
        assert_eq!((*jop, *ier), (0, 0));
        (*jop, *ier) = (current(*t).jacobian)((*t).wide(), &read(y, *n)).map_or((0, 1), |jop| (jop, 0));
    }
}

unsafe extern "C" fn con<T: Precision>(t: *const T, nc: *const Int, d: *mut T, dp: *mut T, ier: *mut Int) {
    // SAFETY: the library passes NC entries.
    unsafe {
        let mut both = (current(*t).target)((*t).wide(), &[]);
        answer(both.as_mut().map(|both| both.split_off(*nc as usize)), dp, &mut 0);
        answer(both, d, ier);
    }
}

/// The handle of an operator that the library is to free.
pub fn given_away<T: Precision>(mut operator: Operator<T>) -> Int {
    std::mem::take(&mut operator.iop)
}

impl<'a> Equation<'a> {
    pub fn new(f: Forcing<'a>, times: &'a [f64], eps: f64) -> Self {
        Self { f, jacobian: &|_, _| Some(0), target: &|_, _| None, start: 0.0, times, eps }
    }

    /// `solver` gets N, T0, Y0, T and NT, and Y, K and INFO.
    fn run<T: Precision>(
        &self,
        y0: &[f64],
        solver: impl FnOnce((Int, T, &Guarded<T>, &Guarded<T>, Int), &mut Guarded<T>, Int, &mut Guarded<Int>) -> Int,
    ) -> Run {
        let problem = (
            y0.len() as Int,
            T::of(self.start),
            &Guarded::rounded(y0),
            &Guarded::rounded(self.times),
            self.times.len() as Int,
        );
        Run::of(y0.len(), self.times.len(), |y, k, info| callback::with(self, || solver(problem, y, k, info)))
    }

    pub fn linear<T: Precision>(&self, a: &Operator<T>, y0: &[f64], method: Int) -> Run {
        self.run(y0, |(n, t0, y0, t, nt), y, k, info| {
            call::klin1(a.iop, n, g, t0, y0, t, nt, y, k, T::of(self.eps), method, info)
        })
    }

    pub fn slice<T: Precision>(&self, a: &Operator<T>, until: f64, y0: &[f64], method: Int) -> Run {
        self.run(y0, |(n, t0, y0, t, nt), y, k, info| {
            call::kpara(a.iop, n, g, t0, T::of(until), y0, t, nt, y, k, T::of(self.eps), method, info)
        })
    }

    pub fn nonlinear<T: Precision>(&self, a: &Operator<T>, y0: &[f64], method: Int) -> Run {
        self.run(y0, |(n, t0, y0, t, nt), y, k, info| {
            call::knlin(a.iop, n, fun, jac, t0, y0, t, nt, y, k, T::of(self.eps), method, info)
        })
    }

    /// The runs for y and y'.
    pub fn second_order<T: Precision>(&self, a: &Operator<T>, [y0, yp0]: [&[f64]; 2], method: Int) -> [Run; 2] {
        let (mut yp, yp0) = (Guarded::<T>::junk_matrix(a.n, self.times.len(), a.n + 2), Guarded::rounded(yp0));
        let run = self.run(y0, |(n, t0, y0, t, nt), y, k, info| {
            call::klin2(a.iop, n, g, t0, y0, &yp0, t, nt, y, &mut yp, k, T::of(self.eps), method, info)
        });
        [Run { y: run.y.clone(), info: run.info.clone(), ..run }, Run { y: yp.dense(), ..run }]
    }

    /// The run and the pressures.
    pub fn constrained<T: Precision>(&self, a: &Operator<T>, c: &Sparse, y0: &[f64], method: Int) -> (Run, Dense) {
        let ((values, jc, ic), nc) = (c.compressed(), c.len() as Int);
        let (c, mut pressure) =
            (Guarded::rounded(&values), Guarded::<T>::junk_matrix(c.len(), self.times.len(), c.len() + 1));
        let run = self.run(y0, |(n, t0, y0, t, nt), y, k, info| {
            let (nz, eps) = (values.len() as Int, T::of(self.eps));
            call::kdae(
                a.iop,
                n,
                &c,
                &jc,
                &ic,
                nc,
                nz,
                fun,
                jac,
                con,
                t0,
                y0,
                t,
                nt,
                y,
                k,
                &mut pressure,
                nc + 1,
                eps,
                method,
                info,
            )
        });
        (run, pressure.dense())
    }
}

/// The sum of vectors times cos(frequency t + phase).
pub struct Waves(pub Vec<(Vec<f64>, f64, f64)>);

impl Waves {
    /// With a rough vector for each frequency.
    pub fn rough(n: usize, frequencies: &[f64]) -> Self {
        Self(frequencies.iter().zip(20..).map(|(&frequency, seed)| (rough(n, seed), frequency, seed as f64)).collect())
    }

    pub fn derivative(&self, order: i32, t: f64) -> Vec<f64> {
        let factor = |frequency: f64, phase: f64| {
            frequency.powi(order) * (frequency * t + phase + f64::from(order) * std::f64::consts::FRAC_PI_2).cos()
        };
        self.0.iter().fold(vec![0.0; self.0[0].0.len()], |sum, (v, frequency, phase)| {
            combined(&sum, factor(*frequency, *phase), v)
        })
    }

    pub fn at(&self, t: f64) -> Vec<f64> {
        self.derivative(0, t)
    }

    pub fn table(&self, order: i32, times: &[f64]) -> Dense {
        side_by_side(&times.iter().map(|&t| self.derivative(order, t)).collect::<Vec<_>>())
    }

    /// M times a derivative, plus A y.
    pub fn source(&self, order: i32, mass: Option<&Sparse>, a: &Sparse, t: f64) -> Vec<f64> {
        let derivative = self.derivative(order, t);
        combined(&mass.map_or(derivative.clone(), |mass| mass.apply(&derivative)), 1.0, &a.apply(&self.at(t)))
    }
}
