//! ODGE's calling sequence: the digits of ISW, the state, and the codes.

use super::problems::*;
use super::run::{ALL_METHODS, Run};
use crate::support::*;

fn outputs_and_single_steps_do_not_change_the_run<T: Precision>() {
    for mf in ALL_METHODS {
        let [mut whole, mut tabulated, mut stepped] = [(); 3].map(|()| Run::<T>::new(oscillator(), mf, 1e-5));
        assert_eq!(whole.to(5.0), 10);
        for i in 1..=500 {
            assert!(tabulated.to(f64::from(i) / 100.0) == 10 && tabulated.oscillator_error() < 1e-3);
        }
        stepped.isw = 10;
        let mut before = stepped.x;
        while stepped.to(5.0) == 0 {
            assert!(stepped.isw == 11 && stepped.h == stepped.x - before && before < stepped.x);
            assert!(stepped.x.wide() < 5.0 && stepped.oscillator_error() < 1e-3);
            before = stepped.x;
        }
        for run in [tabulated, stepped] {
            assert_eq!((&*run.y, run.calls(), run.h), (&*whole.y, whole.calls(), whole.h));
        }
        assert_eq!(whole.to(5.0), 30000);
    }
}

fn the_hundreds_digit_keeps_fun_within_xend<T: Precision>() {
    for mf in ALL_METHODS {
        for direction in [1.0, -1.0] {
            let mut run = Run::<T>::new(oscillator(), mf, 1e-5);
            run.h = T::of(direction);
            for end in [0.1, 0.3, 0.3 + 2.0 * T::U, 1.0 / 3.0, 2.9, 3.0, 7.7].map(|end| T::of(end * direction).wide()) {
                run.isw += 100;
                assert_eq!((run.to(end), run.isw), (10, 1));
                let (least, greatest) = run.equations.span.get();
                assert!(least.abs().max(greatest.abs()) <= end.abs() && run.oscillator_error() < 2e-3, "MF {mf}");
            }
            run.isw = 111;
            assert_eq!((run.to(20.0 * direction), run.isw), (0, 111));
        }
    }
}

fn the_method_and_tolerances_can_change<T: Precision>() {
    for from in ALL_METHODS {
        for to in ALL_METHODS {
            let tolerance = T::pick(1e-5, 1e-10);
            let mut run = Run::<T>::new(oscillator(), from, tolerance);
            assert_eq!(run.to(5.0), 10);
            let (calls, jacobians) = (run.calls(), run.equations.jacobians.get());
            (run.mf, run.isw) = (to, 1001);
            // The last step has gone past this point already, so the change waits.
            assert_eq!((run.to(5.0 + 8.0 * T::U), run.isw, run.calls()), (10, 1001, calls));
            assert_eq!((run.to(10.0), run.isw), (10, 1));
            assert!(run.oscillator_error() < 300.0 * tolerance, "{from} to {to}");
            assert!(from == to || (run.equations.jacobians.get() > jacobians) == (to % 10 == 0));
        }
    }
    let mut run = Run::<T>::new(oscillator(), 10, 1e-6);
    run.to(10.0);
    let tight = run.calls();
    (run.epsr, run.isw) = (T::of(1e-2), 1001);
    run.epsv.fill(T::of(1e-2));
    assert!(run.to(20.0) == 10 && 2 * (run.calls() - tight) < tight);
}

fn dropped_components_stay_constant_and_visible<T: Precision>() {
    for mf in ALL_METHODS {
        let mut run =
            Run::<T>::new(Problem::new(&[0.0, 1.0, 1.0], |_, y, f| f.copy_from_slice(&[y[2], -y[1], -y[2]])), mf, 1e-6);
        assert_eq!(run.to(1.0), 10);
        (run.n, run.isw, run.epsv) = (1, 1001, Guarded::rounded(&[1e-6]));
        let frozen = [run.y[1], run.y[2]];
        assert_eq!(run.to(3.0), 10);
        let (start, slope) = (run.y[0].wide(), frozen[1].wide());
        assert_eq!((run.to(5.0), &run.y[1..]), (10, &frozen[..]));
        assert!(run.error(&[start + 2.0 * slope]) < 1e-4 && (start - 1.0 - slope).abs() < 0.02);
        (run.n, run.isw, run.epsv) = (2, 1001, Guarded::rounded(&[1e-6; 2]));
        assert_eq!(run.to(6.0), 30000);
    }
}

fn a_copy_of_the_arguments_continues_the_run<T: Precision>() {
    for mf in ALL_METHODS {
        let [mut original, mut copy] = [(); 2].map(|()| Run::<T>::new(kepler(), mf, 1e-5));
        original.to(1.0);
        (copy.x, copy.h, copy.isw) = (original.x, original.h, original.isw);
        (copy.vw, copy.ivw) = (Guarded::from(&original.vw), Guarded::from(&original.ivw));
        assert_eq!((original.to(4.0), copy.to(4.0)), (10, 10));
        assert_eq!(*original.y, *copy.y);
    }
}

/// The files hold X, H, IVW and VW as saved at x = 2. They stand for what users have on disk: never rewrite them.
fn checkpoints_of_layout_1_continue<T: Precision>() {
    let file = T::pick(include_str!("layout_1_single.txt"), include_str!("layout_1_double.txt"));
    assert_eq!(file.lines().count(), 2);
    for line in file.lines() {
        let numbers = numbers_in(line);
        let ivw: Vec<_> = numbers[2..29].iter().map(|&word| word as Int).collect();
        let mut run = Run::<T>::new(oscillator(), ivw[4], T::pick(1e-5, 1e-9));
        (run.x, run.h, run.isw) = (T::of(numbers[0]), T::of(numbers[1]), 1);
        (run.ivw, run.vw) = (Guarded::from(&ivw), Guarded::rounded(&numbers[29..]));
        assert!(run.to(2.5) == 10 && run.oscillator_error() < 100.0 * run.epsr.wide());
        // Starting afresh would take more.
        assert!(run.calls() < 40, "{}", run.calls());
    }
}

fn altered_state_is_refused<T: Precision>() {
    let mut run = Run::<T>::new(oscillator(), 10, 1e-4);
    run.isw = 1;
    assert_eq!(run.to(1.0), 30000);
    run.isw = 0;
    run.to(1.0);
    for i in 0..run.ivw.len() {
        run.ivw[i] ^= 1;
        assert_eq!(run.to(2.0), 30000);
        run.ivw[i] ^= 1;
    }
    let saved = run.vw.to_vec();
    for junk in [T::nan(), T::zero(), T::one()] {
        run.vw.fill(junk);
        assert_eq!(run.to(2.0), 30000);
    }
    run.vw.copy_from_slice(&saved);
    assert_eq!(run.to(2.0), 10);
}

fn reversing_h_turns_the_run_round<T: Precision>() {
    let mut run = Run::<T>::new(oscillator(), 23, 1e-5);
    run.to(3.0);
    assert_eq!(run.to(1.0), 30000);
    run.h = -run.h;
    assert!(run.to(1.0) == 10 && run.oscillator_error() < 1e-3 && run.h < T::zero());
}

fn tolerances_below_rounding_are_raised<T: Precision>() {
    let mut run = Run::<T>::new(oscillator(), 23, 0.0);
    assert_eq!((run.to(0.5), run.epsr.wide()), (10, 16.0 * T::U));
    for (size, absolute, relative) in
        [(1.0, 0.0, T::U), (1.0, T::U / 100.0, 0.0), (T::MAX / 8.0, T::MIN, 0.0), (1e-3, 0.0, T::MIN * T::U)]
    {
        let mut run = Run::<T>::new(Problem::new(&[size], |_, y, f| f[0] = -y[0]), 23, absolute);
        run.epsr = T::of(relative);
        assert_eq!((run.to(0.5), run.x, run.calls()), (10000, T::zero(), 0));
        let weight = run.epsr.wide() + run.epsv[0].wide() / size;
        assert!((4.0 * T::U..5.0 * T::U).contains(&weight), "{weight}");
        assert!(run.to(0.5) == 10 && run.error(&[size * (-0.5f64).exp()]) < 300.0 * T::U * size);
    }
}

fn a_failing_error_test_raises_the_tolerances<T: Precision>() {
    // The least step, 1e-4, cannot cross the jump within 1e-6.
    let mut run = Run::<T>::new(Problem::new(&[0.0], |x, _, f| f[0] = f64::from(x > 1.0)), 23, 1e-6);
    run.h = T::of(1e6);
    assert_eq!(run.to(2.0), 15000);
    assert!((run.x.wide() - 1.0).abs() < 1e-3 && run.y[0] == T::zero());
    assert!((run.epsr.wide() / 1e-5 - 1.0).abs() < 1e-6 && run.epsv[0] == run.epsr);
    assert!((0..3).any(|_| run.to(2.0) == 10) && run.error(&[1.0]) < 1e-2);
}

fn a_diverging_corrector_can_be_replaced<T: Precision>() {
    let mut run = Run::<T>::new(relaxation(2, 1e7), 23, 1e-5);
    run.h = T::of(1e6);
    assert_eq!(run.to(1.0), 16000);
    (run.mf, run.isw) = (11, 1001);
    assert!(run.to(1.0) == 10 && run.error(&[1f64.cos(); 2]) < 1e-3);
}

fn values_that_are_not_finite_end_at_the_last_good_point<T: Precision>() {
    for mf in ALL_METHODS {
        for (bad, edge) in NOT_FINITE.into_iter().zip([1.0, -1.0, 0.0]) {
            let problem = Problem::new(&[1.0], move |x, y, f| f[0] = if x > edge { bad } else { -y[0] });
            let mut run = Run::<T>::new(problem, mf, 1e-5);
            for _ in 0..2 {
                assert_eq!(run.to(2.0), 16000);
                assert!((run.x.wide() - edge.max(0.0)).abs() < 1e-5 && run.error(&[(-run.x.wide()).exp()]) < 1e-3);
            }
            assert!(run.calls() < 1000);
        }
        let mut pole = Run::<T>::new(Problem::new(&[1.0], |_, y, f| f[0] = y[0] * y[0]), mf, 1e-5);
        assert!(pole.to(2.0) >= 15000 && (pole.x.wide() - 1.0).abs() < 1e-2);
        let mut growth = Run::<T>::new(Problem::new(&[T::MAX / 1e3], |_, y, f| f[0] = y[0]), mf, 1e-5);
        assert!(growth.to(10.0) >= 15000 && growth.x.wide() > 6.0, "MF {mf}: {}", growth.x);
    }
    let problem = Problem { jacobian: Some(|_| Dense::square(2, |_, _| f64::NAN)), ..oscillator() };
    assert_eq!(Run::<T>::new(problem, 10, 1e-5).to(1.0), 16000);
}

#[test]
fn ten_million_steps_end_a_call() {
    let mut run = Run::<f64>::new(oscillator(), 10, 1e-13);
    assert_eq!(run.to(1e9), 16000);
    assert_eq!(run.to(run.x + 1.0), 10);
}

fn runs_nest<T: Precision>() {
    let cosine = |x: f64| {
        let mut inner = Run::<T>::new(oscillator(), 23, 1e-6);
        inner.to(x);
        inner.y[1].wide()
    };
    let mut outer = Run::<T>::new(Problem::new(&[0.0], move |x, _, f| f[0] = cosine(x)), 11, 1e-4);
    assert!(outer.to(1.0) == 10 && outer.error(&[1f64.sin()]) < 2e-3);
}

fn bad_arguments_are_refused<T: Precision>() {
    let refuses = |spoil: &dyn Fn(&mut Run<T>), end: f64| {
        for continued in [false, true] {
            let mut run = Run::<T>::new(oscillator(), 10, 1e-4);
            assert!(!continued || run.to(0.5) == 10);
            spoil(&mut run);
            assert_eq!(run.to(end), 30000);
        }
    };
    [0, -1, Int::MIN].into_iter().for_each(|n| refuses(&|run| run.n = n, 1.0));
    [2, 20, 201, 2001, 10001, -1].into_iter().for_each(|isw| refuses(&|run| run.isw = isw, 1.0));
    [0, 3, 9, 14, 24, 30, -10, Int::MIN].into_iter().for_each(|mf| refuses(&|run| run.mf = mf, 1.0));
    for bad in NOT_FINITE.map(T::of).into_iter().chain([-T::one()]) {
        refuses(&|run| run.epsr = bad, 1.0);
        refuses(&|run| run.epsv[1] = bad, 1.0);
        refuses(&|run| run.h = bad, 1.0);
        refuses(&|_| (), bad.wide());
    }
    refuses(&|run| run.h = T::zero(), 1.0);
    refuses(&|run| run.x = T::one(), 1.0);
    refuses(&|run| run.x = T::nan(), 1.0);
    refuses(&|run| (run.isw, run.y[1]) = (0, T::nan()), 1.0);
}

in_both_precisions!(
    outputs_and_single_steps_do_not_change_the_run,
    the_hundreds_digit_keeps_fun_within_xend,
    the_method_and_tolerances_can_change,
    dropped_components_stay_constant_and_visible,
    a_copy_of_the_arguments_continues_the_run,
    checkpoints_of_layout_1_continue,
    altered_state_is_refused,
    reversing_h_turns_the_run_round,
    tolerances_below_rounding_are_raised,
    a_failing_error_test_raises_the_tolerances,
    a_diverging_corrector_can_be_replaced,
    values_that_are_not_finite_end_at_the_last_good_point,
    runs_nest,
    bad_arguments_are_refused,
);
