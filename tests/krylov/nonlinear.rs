//! KNLIN and KDAE.

use super::equations::{Equation, Jacobian, Waves, given_away};
use super::exponential::elements;
use super::operator::{Hooks, Operator};
use super::parallel::on_ranks;
use super::problems::*;
use crate::support::*;
use std::cell::RefCell;

in_both_precisions!(
    manufactured_solutions,
    stiffness_in_f_alone,
    orders_of_convergence,
    recycling_across_steps,
    large_iterates_loosen_no_tolerance,
    a_pulse_after_a_quiet_stretch,
    blow_up,
    failing_procedures_leak_no_jacobian,
    rows_on_ranks,
    constrained_flow,
    constraint_conditions,
);

const TIMES: [f64; 2] = [0.5, 1.0];

/// M y' = -A y - y³ + g(t), with g such that the waves solve it.
struct Cubic {
    a: Sparse,
    mass: Option<Sparse>,
    waves: Waves,
}

impl Cubic {
    fn new(a: Sparse, mass: Option<Sparse>) -> Self {
        let shape = |k: usize| (0..a.len()).map(|i| short((0.1 * ((i + 1) * k) as f64).sin())).collect();
        Self { waves: Waves(vec![(shape(1), 0.0, 1.0), (shape(2), 3.0, 0.5)]), a, mass }
    }

    fn weight(&self) -> f64 {
        self.mass.as_ref().map_or(1.0, Sparse::norm)
    }

    fn f(&self, t: f64, y: &[f64]) -> Vec<f64> {
        let cubes: Vec<_> = self.waves.at(t).iter().zip(y).map(|(wave, y)| wave.powi(3) - y.powi(3)).collect();
        combined(&self.waves.source(1, self.mass.as_ref(), &self.a, t), self.weight(), &cubes)
    }

    fn jacobian(&self, y: &[f64]) -> Sparse {
        Sparse(y.iter().enumerate().map(|(i, y)| vec![(i, -3.0 * self.weight() * y * y)]).collect())
    }

    fn operator<T: Precision>(&self) -> Operator<T> {
        self.mass.iter().fold(Operator::stored(&self.a), |operator, mass| operator.linked(1, Operator::stored(mass)))
    }

    /// KNLIN has 100 for 10.
    fn promise(&self, eps: f64) -> Promise {
        Promise { amplification: 10.0, ..Promise::new(eps, self.a.norm() / self.weight(), &[]) }
    }
}

fn manufactured_solutions<T: Precision>() {
    let (eps, (stiffness, mass)) = (T::pick(2e-5, 1e-7), elements(30, 1.01, 1.0));
    for (case, problem) in [
        Cubic::new(Sparse::tridiagonal(30, [-400.0, 800.0, -400.0]), None),
        Cubic::new(Sparse::periodic(30, [-8.0, 0.0, 8.0]), None),
        Cubic::new(stiffness, Some(mass)),
    ]
    .iter()
    .enumerate()
    {
        let f = |t, y: &[f64]| Some(problem.f(t, y));
        let stored = |_, y: &[f64]| Some(given_away(Operator::<T>::stored(&problem.jacobian(y))));
        let free = |_, y: &[f64]| Some(given_away(Operator::<T>::free(30, Hooks::of(&problem.jacobian(y)))));
        let plain = Equation::new(&f, &TIMES, eps);
        let (exact, by_product) = (Equation { jacobian: &stored, ..plain }, Equation { jacobian: &free, ..plain });
        let runs = [
            (exact, 0, 1.0),
            (exact, 44, 1.0),
            (by_product, 43, 1.0),
            (plain, 40, 1.0),
            (exact, 21, 1.0),
            (exact, 23, 3.0),
            (by_product, 20, 1.0),
            (plain, 20, 1.0),
        ];
        for (row, (equation, method, slices)) in runs.into_iter().enumerate() {
            let run = equation.nonlinear(&problem.operator::<T>().with(&[(9, slices)]), &problem.waves.at(0.0), method);
            problem.promise(eps).check::<T>(&format!("case {case}, row {row}"), &run, &problem.waves.table(0, &TIMES));
            assert_eq!(run.method() / 10, if method == 0 { 4 } else { method / 10 });
        }
    }
}

fn stiffness_in_f_alone<T: Precision>() {
    // Kaps's problem, whose solution is (exp(-2t), exp(-t)).
    let (eps, truth) = (T::pick(2e-5, 1e-8), side_by_side(&TIMES.map(|t| vec![(-2.0 * t).exp(), (-t).exp()])));
    for (has_jacobian, method) in [(true, 0), (false, 0), (true, 20)] {
        let [stiff, stiffer] = [16384.0, 1048576.0].map(|rate| {
            let f = |_, y: &[f64]| Some(vec![rate * y[1] * y[1] - (rate + 2.0) * y[0], y[0] - y[1] - y[1] * y[1]]);
            let entries = |y: &[f64]| {
                Sparse(vec![vec![(0, -rate - 2.0), (1, 2.0 * rate * y[1])], vec![(0, 1.0), (1, -1.0 - 2.0 * y[1])]])
            };
            let jacobian =
                |_, y: &[f64]| Some(if has_jacobian { given_away(Operator::<T>::stored(&entries(y))) } else { 0 });
            let equation = Equation { jacobian: &jacobian, ..Equation::new(&f, &TIMES, eps) };
            let run = equation.nonlinear(&Operator::<T>::stored(&Sparse::diagonal(&[0.0; 2])), &[1.0; 2], method);
            Promise::new(10.0 * eps, 0.0, &[1.0; 2]).check::<T>(&format!("rate {rate} by {method}"), &run, &truth);
            run.info[6]
        });
        // An explicit method takes over 5000 and 300000 steps.
        assert!(stiff.max(stiffer) < 500, "by {method}: {stiff} and {stiffer} steps");
    }
}

fn orders_of_convergence<T: Precision>() {
    let problem = Cubic::new(Sparse::tridiagonal(20, [-1.0, 2.0, -1.0]), None);
    let (f, jacobian) = (
        |t, y: &[f64]| Some(problem.f(t, y)),
        |_, y: &[f64]| Some(given_away(Operator::<T>::stored(&problem.jacobian(y)))),
    );
    let equation = Equation { jacobian: &jacobian, ..Equation::new(&f, &[2.0], T::pick(2e-5, 1e-12)) };
    for (method, order) in [(40, 4.0), (53, 4.0), (64, 1.0)] {
        let errors = T::pick([8, 16], [64, 128]).map(|steps| {
            let run = equation.nonlinear(
                &problem.operator::<T>().with(&[(10, 2.0 / f64::from(steps))]),
                &problem.waves.at(0.0),
                method,
            );
            assert_eq!((run.icon, run.info[6]), (0, steps));
            distance(run.y.col(0), &problem.waves.at(2.0))
        });
        assert!(((errors[0] / errors[1]).log2() - order).abs() < T::pick(0.7, 0.15), "by {method}: {errors:?}");
    }
}

fn recycling_across_steps<T: Precision>() {
    let (problem, eps) = (Cubic::new(Sparse::tridiagonal(200, [-900.0, 1800.0, -900.0]), None), T::pick(2e-5, 1e-7));
    let f = |t, y: &[f64]| Some(problem.f(t, y));
    for method in [51, 53, 63] {
        let runs = [0.0, 1.0, 2.0].map(|kind| {
            let operator = problem.operator::<T>().with(&[(10, 1.0 / 128.0), (12, kind)]);
            Equation::new(&f, &[0.25], eps).nonlinear(&operator, &problem.waves.at(0.0), method)
        });
        runs[1..].iter().for_each(|run| problem.promise(eps).check::<T>(&format!("by {method}"), run, &runs[0].y));
        // The slopes leave the first Krylov space, so kind 1 gains only in the stages, whose terms are small.
        let [plain, galerkin, orthogonal] = runs.map(|run| f64::from(run.steps()));
        let most = if method == 63 { 1.05 } else { 0.95 };
        assert!(galerkin < most * plain && orthogonal < 0.75 * plain, "by {method}: {plain} {galerkin} {orthogonal}");
    }
}

fn large_iterates_loosen_no_tolerance<T: Precision>() {
    // The iterates are Taylor's polynomials of exp(-12 t), which reach 10000.
    let operator = Operator::<T>::stored(&Sparse::diagonal(&[0.0])).with(&[(10, 1.0)]);
    let run = Equation::new(&|_, y| Some(vec![-12.0 * y[0]]), &[1.0], 1e-4).nonlinear(&operator, &[1.0], 20);
    Promise::new(1e-4, 0.0, &[1.0]).check::<T>("one window", &run, &side_by_side(&[vec![(-12f64).exp()]]));
}

fn a_pulse_after_a_quiet_stretch<T: Precision>() {
    let (operator, eps) = (Operator::<T>::stored(&Sparse::diagonal(&[0.0])), T::pick(2e-5, 1e-7));
    for (method, width) in [(20, 1.0 / 40.0), (40, 1.0 / 18.0)] {
        for start in (0..20).map(|k| 0.4 + 0.0113 * f64::from(k)) {
            let f = |t: f64, _: &[f64]| Some(vec![f64::from((start..start + width).contains(&t))]);
            let run = Equation::new(&f, &[1.0], eps).nonlinear(&operator, &[1.0], method);
            let what = format!("from {start} by {method}");
            Promise::new(10.0 * eps, 0.0, &[]).check::<T>(&what, &run, &side_by_side(&[vec![1.0 + width]]));
        }
    }
}

fn blow_up<T: Precision>() {
    let jacobian = |_, y: &[f64]| Some(given_away(Operator::<T>::stored(&Sparse(vec![vec![(0, 2.0 * y[0])]]))));
    let equation =
        Equation { jacobian: &jacobian, ..Equation::new(&|_, y| Some(vec![y[0] * y[0]]), &[0.5, 0.875, 2.0], 1e-4) };
    let operator = Operator::<T>::stored(&Sparse::diagonal(&[0.0]));
    for method in [20, 40] {
        let run = equation.nonlinear(&operator, &[1.0], method);
        assert_eq!((run.icon, run.done()), (20000, 2), "by {method}");
        Promise::new(1e-3, 0.0, &[]).check_columns::<T>(
            "before the pole",
            &run,
            &side_by_side(&[vec![2.0], vec![8.0]]),
        );
    }
    operator.set(10, 2.0);
    assert_eq!(Equation { jacobian: &|_, _| Some(0), ..equation }.nonlinear(&operator, &[1.0], 20).icon, 20000);
}

fn failing_procedures_leak_no_jacobian<T: Precision>() {
    let (problem, made) = (Cubic::new(Sparse::tridiagonal(12, [-4.0, 8.0, -4.0]), None), RefCell::new(Vec::new()));
    let issue = |a: &Sparse| *made.borrow_mut().push_mut(given_away(Operator::<T>::stored(a)));
    let (y0, truth) = (problem.waves.at(0.0), problem.waves.table(0, &TIMES));
    for (method, step) in [(20, -1.0), (20, 0.25), (40, -1.0), (50, 1.0 / 16.0)] {
        let operator = problem.operator::<T>().with(&[(10, step)]);
        let (honest, jacobian) =
            (|t, y: &[f64]| Some(problem.f(t, y)), |_, y: &[f64]| Some(issue(&problem.jacobian(y))));
        let equation = Equation { jacobian: &jacobian, ..Equation::new(&honest, &TIMES, 1e-4) };
        let with_nan = |t, y: &[f64]| Some(if t > 0.8 { vec![f64::NAN; 12] } else { problem.f(t, y) });
        let with_ier = |t, y: &[f64]| (t <= 0.8).then(|| problem.f(t, y));
        let runs = [Equation { f: &with_nan, ..equation }, Equation { f: &with_ier, ..equation }]
            .map(|equation| equation.nonlinear(&operator, &y0, method));
        assert_eq!((runs[0].icon, runs[0].done(), runs[1].icon), (22000, 1, 23000), "by {method}");
        runs.iter().for_each(|run| problem.promise(1e-4).check_columns::<T>("before the failure", run, &truth));
        let wrong: [Jacobian; 3] =
            [&|_, _| None, &|_, _| Some(Int::MAX), &|_, _| Some(issue(&Sparse::diagonal(&[1.0])))];
        for jacobian in wrong {
            assert_eq!(
                Equation { jacobian, ..equation }.nonlinear(&operator, &y0, method).icon,
                if method == 50 { 0 } else { 23000 }
            );
        }
    }
    assert!(made.borrow().len() > 20 && made.borrow().iter().all(|&jop| call::kset(jop, 6, T::one()) == 30000));
    let equation = Equation::new(&|_, _| None, &TIMES, 0.0);
    assert_eq!(
        [10, 24, 30, 42, 50, 60, 70].map(|method| equation.nonlinear(&problem.operator::<T>(), &y0, method).icon),
        [30000; 7]
    );
}

fn rows_on_ranks<T: Precision>() {
    let problem = Cubic::new(Sparse::tridiagonal(12, [-4.0, 8.0, -4.0]), None);
    for method in [20, 40] {
        let (run, _) = on_ranks(&problem.a, |rows, hooks| {
            let f = |t, y: &[f64]| {
                Some(
                    problem.f(t, &[&vec![0.0; rows.start], y, &vec![0.0; 12 - rows.end]].concat())[rows.clone()]
                        .to_vec(),
                )
            };
            let jacobian = |_, y: &[f64]| {
                Some(if y.is_empty() { 0 } else { given_away(Operator::<T>::stored(&problem.jacobian(y))) })
            };
            let equation = Equation { jacobian: &jacobian, ..Equation::new(&f, &TIMES, 1e-4) };
            equation.nonlinear(&Operator::<T>::free(rows.len(), hooks), &problem.waves.at(0.0)[rows.clone()], method)
        });
        problem.promise(1e-4).check::<T>(&format!("by {method}"), &run, &problem.waves.table(0, &TIMES));
    }
}

fn differences(rows: usize) -> Sparse {
    Sparse((0..rows).map(|i| vec![(3 * i, -1.0), (3 * i + 1, 0.25), (3 * i + 3, 1.0)]).collect())
}

fn constrained_flow<T: Precision>() {
    let (eps, c, pressure, (stiffness, mass)) =
        (T::pick(2e-5, 1e-8), differences(9), Waves::rough(9, &[2.0]), elements(30, 1.01, 1.0));
    let transposed =
        Dense::from_fn(30, 9, |j, i| c.0[i].iter().find(|entry| entry.0 == j).map_or(0.0, |entry| entry.1));
    for problem in [Cubic::new(Sparse::tridiagonal(30, [-40.0, 80.0, -40.0]), None), Cubic::new(stiffness, Some(mass))]
    {
        let f = |t, y: &[f64]| Some(combined(&problem.f(t, y), 1.0, &transposed.apply(&pressure.at(t))));
        let target = |t, _: &[f64]| Some([0, 1].map(|order| c.apply(&problem.waves.derivative(order, t))).concat());
        let stored = |_, y: &[f64]| Some(given_away(Operator::<T>::stored(&problem.jacobian(y))));
        let free = |_, y: &[f64]| Some(given_away(Operator::<T>::free(30, Hooks::of(&problem.jacobian(y)))));
        let (times, plain) =
            ([0.0, 0.5, 1.0], Equation { target: &target, jacobian: &stored, ..Equation::new(&f, &[], eps) });
        for (equation, method, slices) in
            [(plain, 0, 1.0), (plain, 21, 1.0), (plain, 23, 2.0), (Equation { jacobian: &free, ..plain }, 20, 1.0)]
        {
            let operator = problem.operator::<T>().with(&[(9, slices)]);
            let (run, p) =
                Equation { times: &times, ..equation }.constrained(&operator, &c, &problem.waves.at(0.0), method);
            problem.promise(eps).check::<T>(&format!("by {method}"), &run, &problem.waves.table(0, &times));
            for (j, &t) in times.iter().enumerate() {
                assert!(
                    distance(&c.apply(run.y.col(j)), &c.apply(&problem.waves.at(t))) < 30.0 * T::U * norm(run.y.col(j))
                );
                let allowed = 10.0 * problem.a.norm() * (distance(run.y.col(j), &problem.waves.at(t)) + 10.0 * T::U);
                assert!(distance(p.col(j), &pressure.at(t)) <= allowed, "by {method}: the pressure at {t}");
            }
        }
    }
}

fn constraint_conditions<T: Precision>() {
    let (a, mut c) = (Sparse::tridiagonal(7, [-1.0, 2.0, -1.0]), differences(2));
    let (operator, y0) = (Operator::<T>::stored(&a), rough(7, 1));
    let equation =
        Equation { target: &|_, _| Some(vec![0.0; 4]), ..Equation::new(&|_, _| Some(vec![0.0; 7]), &[0.0, 1.0], 0.0) };
    let (moved, _) = equation.constrained(&operator, &c, &y0, 0);
    assert!(moved.icon == 1 && norm(&c.apply(moved.y.col(0))) < 10.0 * T::U);
    assert_eq!(equation.constrained(&operator, &c, moved.y.col(0), 0).0.icon, 0);
    assert_eq!(Equation { target: &|_, _| None, ..equation }.constrained(&operator, &c, &y0, 0).0.icon, 23000);
    assert_eq!(equation.constrained(&Operator::<T>::free(7, Hooks::of(&a)), &c, &y0, 0).0.icon, 30000);
    for (rows, method) in [(a.clone(), 0), (differences(3), 0), (Sparse(vec![vec![(0, f64::NAN)]]), 0), (c.clone(), 40)]
    {
        assert_eq!(equation.constrained(&operator, &rows, &y0, method).0.icon, 30000);
    }
    let dependent =
        c.0[0].iter().map(|&(j, x)| (j, 0.3 * x)).chain(c.0[1].iter().map(|&(j, x)| (j, 0.7 * x))).collect();
    c.0.push(dependent);
    for last in [c.0[2].clone(), c.0[0].clone(), Vec::new()] {
        c.0[2] = last;
        let (run, pressure) =
            Equation { target: &|_, _| Some(vec![0.0; 6]), ..equation }.constrained(&operator, &c, &y0, 0);
        assert!(run.icon == 21000 && pressure.entries.iter().all(|p| p.is_nan()), "{:?}: {}", c.0[2], run.icon);
    }
}
