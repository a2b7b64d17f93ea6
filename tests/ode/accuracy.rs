//! ODGE's errors and costs.

use super::detest;
use super::problems::*;
use super::run::{ALL_METHODS, Run};
use crate::support::*;
use std::f64::consts::TAU;

fn tolerances<T: Precision>() -> &'static [f64] {
    T::pick(&[1e-3, 1e-5], &[1e-3, 1e-5, 1e-7, 1e-9, 1e-12])
}

fn every_method_follows_the_tolerance_in_both_directions<T: Precision>() {
    for mf in ALL_METHODS {
        for &tolerance in tolerances::<T>() {
            for direction in [1.0, -1.0] {
                let mut run = Run::<T>::new(oscillator(), mf, tolerance);
                run.h *= T::of(direction);
                assert_eq!(run.to(20.0 * direction), 10);
                let (error, calls) = (run.oscillator_error() / tolerance, run.calls());
                println!("MF {mf}, {tolerance:e}: error {error:.1} tolerances, {calls} calls");
                assert!(error <= if tolerance < 1e-9 { 1000.0 } else { 300.0 }, "MF {mf}, {tolerance}: {error}");
                assert!(tolerance < 1e-9 || calls < if tolerance < 1e-5 { 5000 } else { 1500 });
                assert_eq!(run.equations.jacobians.get() > 0, mf % 10 == 0);
            }
        }
    }
}

#[test]
fn adams_formulas_reach_high_orders() {
    let [bdf, adams] = [13, 23].map(|mf| {
        let mut run = Run::<f64>::new(kepler(), mf, 1e-12);
        assert!(run.to(TAU) == 10 && run.error(&kepler().initial) < 1e-7);
        run.calls()
    });
    assert!(3 * adams < bdf, "{adams} and {bdf} calls");
}

fn the_cost_does_not_grow_with_stiffness<T: Precision>() {
    for mf in [10, 11, 12] {
        for stiffness in [1e3, 1e6, T::pick(1e8, 1e12)] {
            for n in [1, 4, 40] {
                let mut run = Run::<T>::new(relaxation(n, stiffness), mf, 1e-5);
                assert_eq!(run.to(10.0), 10);
                let error = run.error(&vec![10f64.cos(); n]);
                println!("MF {mf}, {stiffness:e}, n = {n}: error {error:.1e}, {} calls", run.calls());
                assert!(error < 1e-4 && run.calls() < 2000 + 40 * n);
            }
        }
    }
}

fn classical_stiff_problems<T: Precision>() {
    let van_der_pol_name = T::pick("van der Pol 100", "van der Pol 1000");
    for mf in [10, 11] {
        for &tolerance in T::pick(&[1e-4, 1e-5][..], &[1e-4, 1e-6, 1e-9]) {
            let cases = [
                ("robertson to 40", robertson(), 1e-6),
                ("robertson to 4e5", robertson(), 1e-6),
                ("robertson to 4e10", robertson(), 1e-9),
                ("hires", hires(), 1e-4),
                ("oregonator", oregonator(), 1e-3),
                (van_der_pol_name, van_der_pol(T::pick(100.0, 1000.0)), 1e-3),
            ];
            for (name, problem, floor) in cases {
                let ((end, exact), mut run) = (reference(name), Run::<T>::new(problem, mf, tolerance));
                run.epsv.fill(T::of(floor * tolerance));
                assert_eq!(run.to(end), 10, "{name}, MF {mf}, {tolerance}");
                let error = worst(run.y.iter().zip(exact).map(|(y, exact)| (y.wide() - exact) / (exact.abs() + floor)));
                println!(
                    "{name}, MF {mf}, {tolerance:e}: error {:.1} tolerances, {} calls",
                    error / tolerance,
                    run.calls()
                );
                assert!(error <= 300.0 * tolerance, "{name}, MF {mf}, {tolerance}: {error}");
            }
        }
    }
}

/// They may be slow on a stiff, coupled problem, but not wrong.
fn unsuitable_methods_stay_accurate<T: Precision>() {
    let (end, exact) = reference("robertson to 40");
    for mf in [12, 13, 20, 21, 22, 23] {
        let mut run = Run::<T>::new(robertson(), mf, 1e-5);
        run.epsv.fill(T::of(1e-10));
        assert_eq!(run.to(end), 10);
        println!("MF {mf}: error {:.1e}, {} calls", run.error(&exact), run.calls());
        assert!(run.error(&exact) < 3e-3, "MF {mf}: {}", run.error(&exact));
    }
}

/// The eigenvalues are -1 and -10, and the solution (exp(-x), -exp(-x)) falls through the subnormal numbers.
fn a_decaying_solution_is_followed_with_relative_accuracy<T: Precision>() {
    for mf in ALL_METHODS {
        let problem = Problem::new(&[1.0, -1.0], |_, y, f| (f[0], f[1]) = (y[1], -11.0 * y[1] - 10.0 * y[0]));
        let mut run = Run::<T>::new(problem, mf, 1e-4);
        run.epsv.fill(T::zero());
        for end in [0.01, 0.1, 1.0, 10.0] {
            assert!(run.to(end) == 10 && (run.y[0].wide() * end.exp() - 1.0).abs() < 1e-2, "MF {mf}");
        }
        assert!(run.to(100.0) == 10 && run.error(&[0.0; 2]) < 1e-42, "MF {mf}");
        println!("MF {mf}: {} calls", run.calls());
    }
}

/// Late on, y_2 is far below its tolerance, and yet its square decides the Jacobian. y_1 tends to 1 / (4.8e-4 x).
fn a_tiny_component_is_differenced_finely<T: Precision>() {
    for (relative, absolute) in [(1e-3, 1e-8), (1e-3, 1e-9), (1e-5, 1e-8), (1e-5, 1e-9), (1e-4, 1e-12)] {
        let mut run = Run::<T>::new(robertson(), 11, relative);
        run.epsv.fill(T::of(absolute));
        assert!((0..12).all(|power| run.to(0.4 * 10f64.powi(power)) == 10));
        assert!(run.error(&[1.0 / (4.8e-4 * 4e10)]) < 5.0 * absolute + 1e-10, "{relative}, {absolute}: {}", run.y[0]);
    }
}

/// The stiffness falls away, so an old Jacobian is far too large and makes every correction look small.
fn an_outdated_jacobian_is_noticed<T: Precision>() {
    for (mf, fall) in [(10, 20.0), (11, 20.0), (10, 10.0), (11, 40.0)] {
        for tolerance in [1e-3, 1e-4, 1e-5] {
            // The solution is cos x + x² / 100 whatever the rate.
            let exact = |x: f64| x.cos() + 0.01 * x * x;
            let slope = move |x: f64, y: f64| -1e8 * (-fall * x).exp() * (y - exact(x)) - x.sin() + 0.02 * x;
            let mut run = Run::<T>::new(Problem::new(&[1.0], move |x, y, f| f[0] = slope(x, y[0])), mf, tolerance);
            assert_eq!(run.to(5.0), 10);
            assert!(run.error(&[exact(5.0)]) < 100.0 * tolerance, "{}", run.error(&[exact(5.0)]) / tolerance);
        }
    }
}

fn a_component_may_leave_zero_late_under_a_relative_tolerance<T: Precision>() {
    let tolerance = T::pick(1e-4, 1e-7);
    for mf in ALL_METHODS {
        for (power, edge) in [(0, 0.5), (1, 0.5), (2, 0.5), (1, 0.0)] {
            let problem =
                Problem::new(&[0.0], move |x, _, f| f[0] = if x > edge { (x - edge).powi(power) } else { 0.0 });
            let mut run = Run::<T>::new(problem, mf, tolerance);
            (run.epsv[0], run.h) = (T::zero(), T::of(0.01));
            assert_eq!(run.to(1.0), 10, "MF {mf}, power {power}");
            let exact = (1.0 - edge).powi(power + 1) / f64::from(power + 1);
            assert!(run.error(&[exact]) < 100.0 * tolerance * exact, "MF {mf}, power {power}: {}", run.y[0]);
        }
    }
}

/// By the Adams formulas. The orbit magnifies an error at its start about a million times.
#[test]
fn detest_problems_and_arenstorfs_orbit() {
    for tolerance in [1e-6, 1e-10] {
        for (index, exact) in detest::solutions().iter().enumerate() {
            let mut run = Run::<f64>::new(detest::problem(index), 23, tolerance);
            assert_eq!(run.to(detest::END), 10);
            let error = run.error(exact) / tolerance;
            assert!(error < detest::allowed_error(index), "{index}, {tolerance}: {error}");
        }
    }
    for tolerance in [1e-9, 1e-11] {
        let (problem, period) = detest::arenstorf();
        let (start, mut run) = (problem.initial.clone(), Run::<f64>::new(problem, 23, tolerance));
        assert!(run.to(period) == 10 && run.error(&start) < 1e6 * tolerance, "{tolerance}: {}", run.error(&start));
    }
}

fn a_jump_in_f_is_crossed<T: Precision>() {
    let tolerance = T::pick(1e-5, 1e-9);
    for mf in ALL_METHODS {
        for jump in [0.7, 1.0, 1.9] {
            let problem = Problem::new(&[0.0], move |x, y, f| f[0] = if x < jump { 1.0 } else { -1.0 } - y[0]);
            let mut run = Run::<T>::new(problem, mf, tolerance);
            assert_eq!(run.to(2.0), 10);
            let error = run.error(&[-1.0 + (2.0 - (-jump).exp()) * (jump - 2.0).exp()]) / tolerance;
            assert!(error < 100.0, "MF {mf}: {error}");
        }
    }
}

fn a_purely_relative_tolerance_copes_with_zero_and_underflow<T: Precision>() {
    for mf in ALL_METHODS {
        // One component starts from 0, one stays there, and one starts with a zero slope too.
        let problem = Problem::new(&[1.0, 0.0, 0.0, 0.0], |_, y, f| f.copy_from_slice(&[-y[0], y[0], 0.0, y[1]]));
        let mut run = Run::<T>::new(problem, mf, 1e-5);
        run.epsv.fill(T::zero());
        let rest = (-20f64).exp();
        assert!(run.to(20.0) == 10 && run.error(&[rest, 1.0, 0.0, 19.0]) < 1e-2, "MF {mf}");
        assert!((run.y[0].wide() / rest - 1.0).abs() < 3e-3);
        assert!(run.to(-1.2 * T::MIN.ln()) == 10 && run.y[0].abs().wide() < T::MIN, "MF {mf}");
    }
}

fn the_scale_of_the_problem_does_not_matter<T: Precision>() {
    for mf in ALL_METHODS {
        for (size, time) in [(T::MAX / 1e12, 1.0), (T::MIN * 1e12, 1.0), (1.0, 1e20), (1.0, 1e-20)] {
            let problem = Problem::new(&[0.0, size], move |_, y, f| (f[0], f[1]) = (y[1] / time, -y[0] / time));
            let mut run = Run::<T>::new(problem, mf, 1e-5);
            run.epsv.fill(T::of(1e-5 * size));
            run.h *= T::of(time);
            assert_eq!(run.to(3.0 * time), 10);
            assert!(run.error(&[size * 3f64.sin(), size * 3f64.cos()]) < 1e-3 * size && run.calls() < 500);
        }
    }
}

in_both_precisions!(
    every_method_follows_the_tolerance_in_both_directions,
    the_cost_does_not_grow_with_stiffness,
    classical_stiff_problems,
    unsuitable_methods_stay_accurate,
    a_decaying_solution_is_followed_with_relative_accuracy,
    a_tiny_component_is_differenced_finely,
    an_outdated_jacobian_is_noticed,
    a_component_may_leave_zero_late_under_a_relative_tolerance,
    a_jump_in_f_is_crossed,
    a_purely_relative_tolerance_copes_with_zero_and_underflow,
    the_scale_of_the_problem_does_not_matter,
);
