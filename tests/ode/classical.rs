//! RKG and HAMNG.

use super::detest;
use super::problems::*;
use crate::support::*;
use std::cell::{Cell, RefCell};
use std::slice::from_raw_parts;

/// What OUT was given.
struct Step {
    y: Vec<f64>,
    slope: Vec<f64>,
    length: f64,
    doublings: i32,
}

struct Program {
    problem: Problem,
    calls: Cell<usize>,
    furthest: Cell<f64>,
    steps: RefCell<Vec<Step>>,
    /// OUT ends the run after this many steps, and otherwise scribbles on IS.
    patience: usize,
}

impl Program {
    fn new(problem: Problem) -> Self {
        Self { problem, calls: 0.into(), furthest: 0.0.into(), steps: RefCell::default(), patience: usize::MAX }
    }

    fn start(&self) -> Vec<f64> {
        [&[0.0], &*self.problem.initial].concat()
    }

    fn slope(&self, y: &[f64]) -> Vec<f64> {
        let mut slope = vec![1.0; y.len()];
        (self.problem.slope)(y[0], &y[1..], &mut slope[1..]);
        slope
    }

    fn rkg<T: Precision>(&self, h: f64, m: usize) -> (Dense, Dense) {
        let (start, n1) = (self.start(), self.start().len());
        let [mut y, mut f] = [(); 2].map(|()| Guarded::<T>::junk_matrix(n1, m, n1 + 2));
        (0..n1).for_each(|i| y[i] = T::of(start[i]));
        let (k, vw) = (n1 as Int + 2, &mut Guarded::junk(n1));
        assert_eq!(
            callback::with(self, || call::rkg(&mut y, &mut f, k, n1 as Int, T::of(h), m as Int, sub::<T>, vw)),
            0
        );
        (y.dense(), f.dense())
    }

    /// Also checks all that OUT has seen.
    fn hamng<T: Precision>(&self, h: f64, end: f64, eps: f64) -> Int {
        let (y, h, end) = (&mut Guarded::<T>::rounded(&self.start()), T::of(h), T::of(end));
        let (n1, vw) = (y.len() as Int, &mut Guarded::junk(18 * y.len()));
        let icon = callback::with(self, || call::hamng(y, n1, &mut { h }, end, T::of(eps), sub::<T>, out::<T>, vw));
        let mut x = 0.0;
        for step in &*self.steps.borrow() {
            assert_eq!(step.slope, self.slope(&step.y).into_iter().map(|f| T::of(f).wide()).collect::<Vec<_>>());
            assert!(step.y[0] == end.wide() || step.length == h.wide() * 2f64.powi(step.doublings));
            assert!((step.y[0] - x - step.length).abs() <= 2.0 * T::U * step.y[0].abs() && step.doublings >= -10);
            x = step.y[0];
        }
        assert!(icon == 30000 || self.furthest.get() <= end.wide().abs());
        assert!(icon >= 20000 || self.patience < usize::MAX || x == end.wide());
        icon
    }

    /// The largest over all steps, relative to 1 + |y|.
    fn error(&self, exact: impl Fn(f64) -> Vec<f64>) -> f64 {
        worst(self.steps.borrow().iter().map(|step| distance(&step.y[1..], &exact(step.y[0]))))
    }
}

fn distance(y: &[f64], exact: &[f64]) -> f64 {
    worst(y.iter().zip(exact).map(|(y, exact)| (y - exact) / (1.0 + exact.abs())))
}

unsafe extern "C" fn sub<T: Precision>(y: *const T, slope: *mut T) {
    // SAFETY: the program has been set, and both vectors have N1 elements.
    unsafe {
        let this = callback::current::<Program>();
        let y = widened(from_raw_parts(y, this.problem.initial.len() + 1));
        this.calls.update(|calls| calls + 1);
        this.furthest.update(|x| x.max(y[0].abs()));
        this.slope(&y).into_iter().enumerate().skip(1).for_each(|(i, f)| *slope.add(i) = T::of(f));
    }
}

unsafe extern "C" fn out<T: Precision>(y: *const T, slope: *const T, n1: *const Int, h: *const T, is: *mut Int) {
    // SAFETY: as in `sub`.
    unsafe {
        let (this, [y, slope]) =
            (callback::current::<Program>(), [y, slope].map(|x| widened(from_raw_parts(x, *n1 as usize))));
        this.steps.borrow_mut().push(Step { y, slope, length: (*h).wide(), doublings: *is });
        *is = if this.steps.borrow().len() == this.patience { -11 } else { -12 };
    }
}

/// The step in Butcher's form. On y' = y² it differs from other formulas of order 4.
fn rkg_is_gills_formula<T: Precision>() {
    let (f, h, root) = (|x: f64, y: f64| y * y + x, 0.5, 0.5f64.sqrt());
    let k1 = f(0.0, 1.0);
    let k2 = f(0.5 * h, 1.0 + 0.5 * h * k1);
    let k3 = f(0.5 * h, 1.0 + h * ((root - 0.5) * k1 + (1.0 - root) * k2));
    let k4 = f(h, 1.0 + h * ((1.0 + root) * k3 - root * k2));
    let exact = 1.0 + h / 6.0 * (k1 + 2.0 * (1.0 - root) * k2 + 2.0 * (1.0 + root) * k3 + k4);
    let (y, slopes) = Program::new(Problem::new(&[1.0], move |x, y, slope| slope[0] = f(x, y[0]))).rkg::<T>(h, 2);
    assert!(y[(0, 1)] == h && (y[(1, 1)] - exact).abs() < 8.0 * T::U);
    assert_eq!(
        [slopes[(0, 0)], slopes[(1, 0)], slopes[(0, 1)], slopes[(1, 1)]],
        [1.0, 1.0, 1.0, T::of(f(h, y[(1, 1)])).wide()]
    );
}

fn rkg_has_order_4_and_rounding_does_not_pile_up<T: Precision>() {
    let error = |steps: usize| {
        let program = Program::new(oscillator());
        let (y, _) = program.rkg::<T>(-2.0 / steps as f64, steps + 1);
        assert_eq!(program.calls.get(), 4 * steps + 1);
        worst((0..=steps).map(|j| y[(1, j)] - y[(0, j)].sin()))
    };
    assert!((14.0..18.0).contains(&(error(8) / error(16))));
    assert!(error(16384) < 4.0 * T::U, "{}", error(16384) / T::U);
    let (y, _) = Program::new(Problem::new(&[1.0], |_, _, f| f[0] = f64::NAN)).rkg::<T>(1.0, 3);
    assert!(y[(0, 2)] == 2.0 && y[(1, 2)].is_nan());
}

fn hamng_follows_the_tolerance_from_any_first_step<T: Precision>() {
    for &eps in T::pick(&[1e-3, 1e-5][..], &[1e-3, 1e-5, 1e-9]) {
        for h in [1e-5, 0.1, 1.0, -0.1] {
            let program = Program::new(oscillator());
            assert_eq!(program.hamng::<T>(h, 20f64.copysign(h), eps), 0);
            let (error, calls) = (program.error(|x| vec![x.sin(), x.cos()]) / eps, program.calls.get());
            assert!(error < 100.0 && calls < if eps < 1e-5 { 5000 } else { 1500 }, "{eps}, {h}: {error}, {calls}");
        }
    }
    // Ends that the start would pass, and one that the steps meet.
    for end in [0.03, 0.1, 0.25, 1.0] {
        let program = Program::new(Problem::new(&[1.0], |_, y, f| f[0] = -y[0]));
        assert!(program.hamng::<T>(0.1, end, 1e-5) == 0 && program.error(|x| vec![(-x).exp()]) < 1e-5);
        assert!(program.steps.borrow().iter().all(|step| step.length > 0.02));
    }
    let flat = Program::new(Problem::new(&[0.0], |x, _, f| f[0] = x.powi(5)));
    assert!(flat.hamng::<T>(0.1, 1.0, 1e-5) == 0 && flat.error(|x| vec![x.powi(6) / 6.0]) < 1e-5);
}

/// In the long diffusion chain a component starts like x^50, which no allowed step follows to a tight relative tolerance.
fn hamng_on_detest_problems<T: Precision>() {
    let eps = T::pick(1e-5, 1e-8);
    for (index, exact) in detest::solutions().iter().enumerate() {
        let program = Program::new(detest::problem(index));
        let icon = program.hamng::<T>(0.05, detest::END, eps);
        let is_hopeless = index == 13 && eps < 1e-5;
        assert_eq!(icon, if is_hopeless { 20000 } else { 0 }, "{index}");
        let error = distance(&program.steps.borrow().last().unwrap().y[1..], exact) / eps;
        assert!(is_hopeless || error < detest::allowed_error(index), "{index}: {error}");
    }
}

/// The orbit magnifies an error at its start about a million times.
#[test]
fn hamng_closes_arenstorfs_orbit() {
    for eps in [1e-9, 1e-11] {
        let (problem, period) = detest::arenstorf();
        let program = Program::new(problem);
        assert_eq!(program.hamng::<f64>(1e-5, period, eps), 0);
        let error = distance(&program.steps.borrow().last().unwrap().y[1..], &program.problem.initial);
        assert!(error < 1e6 * eps, "{eps}: {error}");
    }
}

/// It can only if H / 1024 is short enough.
fn hamng_crosses_a_jump_in_f<T: Precision>() {
    for at in [0.7, 1.0, 1.2345] {
        for (h, icon) in [(1e-3, 0), (1.0, 20000)] {
            let program = Program::new(Problem::new(&[1.0], move |x, y, f| f[0] = if x > at { -y[0] } else { y[0] }));
            assert_eq!(program.hamng::<T>(h, 2.0, 1e-5), icon, "{at}");
            let error = program.error(|x| vec![x.min(2.0 * at - x).exp()]);
            assert!(error < 100.0 * 1e-5, "{at}, {h}: {error}");
        }
    }
}

fn hamng_codes<T: Precision>() {
    let decay = || Program::new(Problem::new(&[1.0], |_, y, f| f[0] = -y[0]));
    for (eps, icon) in [(0.0, 0), (T::U, 10000), (64.0 * T::U, 0)] {
        let program = decay();
        assert!(program.hamng::<T>(0.1, 1.0, eps) == icon && program.error(|x| vec![(-x).exp()]) < 200.0 * T::U);
    }
    assert_eq!(decay().hamng::<T>(0.1, 1.0, 1.0), 0);
    for patience in [1, 5] {
        let program = Program { patience, ..decay() };
        assert!(program.hamng::<T>(0.1, 9.0, T::U) == 0 && program.steps.borrow().len() == patience);
    }
    let broken = NOT_FINITE.map(|bad| Problem::new(&[1.0], move |x, y, f| f[0] = if x > 1.0 { bad } else { y[0] }));
    for problem in broken.into_iter().chain([Problem::new(&[1.0], |_, y, f| f[0] = y[0] * y[0])]) {
        let program = Program::new(problem);
        assert!(program.hamng::<T>(0.1, 2.0, 1e-5) == 20000 && program.calls.get() < 2000);
        assert!((0.99..=1.0).contains(&program.steps.borrow().last().unwrap().y[0]));
    }
    let bad =
        [(0.0, 1.0, 0.1), (-0.1, 1.0, 0.1), (0.1, 0.0, 0.1), (0.1, 1.0, -0.1), (0.1, 1.0, 1.1), (0.1, f64::NAN, 0.1)];
    assert!(bad.iter().all(|&(h, end, eps)| decay().hamng::<T>(h, end, eps) == 30000));
    for start in [&[][..], &[f64::NAN]] {
        assert_eq!(Program::new(Problem::new(start, |_, _, _| {})).hamng::<T>(0.1, 1.0, 0.1), 30000);
    }
}

fn rkg_refuses_bad_arguments<T: Precision>() {
    for (k, n1, h, m, y) in
        [(2, 1, 1.0, 2, 1.0), (1, 2, 1.0, 2, 1.0), (2, 2, 0.0, 2, 1.0), (2, 2, 1.0, 1, 1.0), (2, 2, 1.0, 2, f64::NAN)]
    {
        let (y, f) = (&mut Guarded::<T>::rounded(&[y; 4]), &mut Guarded::junk(4));
        assert_eq!(call::rkg(y, f, k, n1, T::of(h), m, sub::<T>, &mut Guarded::junk(2)), 30000);
    }
}

in_both_precisions!(
    rkg_is_gills_formula,
    rkg_has_order_4_and_rounding_does_not_pile_up,
    hamng_follows_the_tolerance_from_any_first_step,
    hamng_on_detest_problems,
    hamng_crosses_a_jump_in_f,
    hamng_codes,
    rkg_refuses_bad_arguments,
);
