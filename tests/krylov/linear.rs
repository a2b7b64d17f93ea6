//! KLIN1, KLIN2 and KPARA.

use super::equations::{Equation, Waves};
use super::exponential::{elements, phi_truth};
use super::operator::{Hooks, Operator, Run, answer};
use super::parallel::on_ranks;
use super::problems::*;
use crate::support::*;
use std::cell::Cell;

in_both_precisions!(
    manufactured_solutions,
    kinks_and_jumps,
    fast_sources_cost_no_more_steps,
    a_source_of_high_rank,
    given_samples_and_rank,
    noise_is_reported,
    a_closer_approximation_needs_fewer_iterations,
    second_order,
    runge_kutta_is_carried_out_exactly,
    shares_add_up,
    slices_on_threads_change_no_bit,
    rows_on_ranks,
    conditions,
);

const TIMES: [f64; 3] = [0.375, 0.75, 1.5];

fn manufactured_solutions<T: Precision>() {
    let (stiffness, mass) = elements(64, 1.01, 2.0);
    let cases = [
        (Sparse::square(8, 256.0, 0.0), None),
        (Sparse::square(8, 8.0, 12.0), None),
        (Sparse::periodic(64, [-12.0, 0.0, 12.0]), None),
        (stiffness, Some(mass)),
    ];
    let waves = Waves::rough(64, &[0.0, 7.0]);
    for (case, (a, mass)) in cases.iter().enumerate() {
        let g = |t, _: &[f64]| Some(waves.source(1, mass.as_ref(), a, t));
        let linked = |operator: Operator<T>| {
            mass.iter().fold(operator, |operator, mass| operator.linked(1, Operator::stored(mass)))
        };
        let norm = mass.as_ref().map_or(a.norm(), |mass| divided(&mass.dense(), &a.dense()).norm());
        let (stored, free, sliced) = (
            linked(Operator::stored(a)),
            linked(Operator::free(64, Hooks::of(a))),
            linked(Operator::stored(a)).with(&[(9, 3.0), (10, 0.3)]),
        );
        for &eps in &tolerances::<T>()[1..] {
            let (equation, y0) = (Equation { start: -0.25, ..Equation::new(&g, &TIMES, eps) }, waves.at(-0.25));
            for (operator, method) in
                [(&stored, 0), (&stored, 11), (&stored, 13), (&free, 0), (&sliced, 0), (&stored, 20)]
            {
                let run = equation.linear(operator, &y0, method);
                Promise::new(eps, 1.75 * norm, &y0).check::<T>(
                    &format!("case {case} by {method}"),
                    &run,
                    &waves.table(0, &TIMES),
                );
                assert!(run.method() == method || [1, 3].map(|space| method.max(10) + space).contains(&run.method()));
                assert!(run.info[6] > 0 && run.info[7] > 0);
            }
        }
    }
}

fn kinks_and_jumps<T: Precision>() {
    let (eps, a, y0) = (T::pick(1e-4, 1e-10), Sparse::square(7, 16.0, 4.0), vec![0.0; 49]);
    let (v, w, kink, jump) = (rough(49, 1), rough(49, 2), short(0.3), short(0.7));
    let g = |t: f64, _: &[f64]| Some(combined(&combined(&y0, (t - kink).max(0.0), &v), f64::from(t > jump), &w));
    let part =
        |columns: &[Vec<f64>], t: f64| phi_truth(&a.dense(), &side_by_side(columns), &[t.max(0.0) + 1e-300]).entries;
    let at = |t: f64| {
        combined(&part(&[y0.clone(), y0.clone(), v.clone()], t - kink), 1.0, &part(&[y0.clone(), w.clone()], t - jump))
    };
    for method in [11, 13, 20] {
        let run = Equation::new(&g, &TIMES, eps).linear(&Operator::<T>::stored(&a), &y0, method);
        Promise::new(eps, 200.0, &y0).check::<T>(&format!("by {method}"), &run, &side_by_side(&TIMES.map(at)));
    }
}

fn fast_sources_cost_no_more_steps<T: Precision>() {
    let (a, eps) = (Sparse::square(14, 32.0, 4.0), T::pick(1e-3, 1e-8));
    let [slow, fast] = [3.0, 500.0].map(|frequency| {
        let waves = Waves::rough(196, &[frequency]);
        let run = Equation::new(&|t, _| Some(waves.source(1, None, &a, t)), &TIMES, eps).linear(
            &Operator::<T>::stored(&a),
            &waves.at(0.0),
            11,
        );
        Promise::new(eps, 400.0, &waves.0[0].0).check::<T>(
            &format!("frequency {frequency}"),
            &run,
            &waves.table(0, &TIMES),
        );
        run.steps()
    });
    assert!(fast <= 2 * slow, "{fast} steps against {slow}");
}

fn a_source_of_high_rank<T: Precision>() {
    let (n, eps) = (128, T::pick(1e-3, 1e-6));
    let a = Sparse::tridiagonal(n, [-20.0, 40.0, -20.0]);
    let pulse = |t: f64| (0..n).map(|i| (-((i as f64 - 80.0 * t) / 2.5).powi(2)).exp()).collect::<Vec<_>>();
    let g = |t: f64, _: &[f64]| {
        let rate: Vec<_> = pulse(t).iter().enumerate().map(|(i, y)| y * 25.6 * (i as f64 - 80.0 * t)).collect();
        Some(combined(&rate, 1.0, &a.apply(&pulse(t))))
    };
    let run = Equation::new(&g, &TIMES, eps).linear(&Operator::<T>::stored(&a), &pulse(0.0), 0);
    Promise::new(eps, 120.0, &pulse(0.5)).check::<T>("a moving pulse", &run, &side_by_side(&TIMES.map(pulse)));
    assert!(run.info[6] > 1);
}

fn given_samples_and_rank<T: Precision>() {
    let (a, waves) = (Sparse::square(8, 4.0, 1.0), Waves::rough(64, &[4.0]));
    let g = |t, _: &[f64]| Some(waves.source(1, None, &a, t));
    let with = |options: &[(Int, f64)]| {
        let run = Equation::new(&g, &TIMES, 2e-5).linear(&Operator::<T>::stored(&a).with(options), &waves.at(0.0), 0);
        (run.icon, distance(&run.y.entries, &waves.table(0, &TIMES).entries) / norm(&waves.0[0].0))
    };
    let [coarse, finer, fine, narrow] =
        [[(7, 6.0), (8, 2.0)], [(7, 12.0), (8, 2.0)], [(7, 80.0), (8, 2.0)], [(7, -1.0), (8, 1.0)]]
            .map(|options| with(&options));
    assert_eq!([coarse.0, finer.0, fine.0, narrow.0], [10000, 10000, 0, 10000]);
    assert!(finer.1 < coarse.1 / 10.0 && fine.1 < 2e-5 && narrow.1 > 1e-3, "{coarse:?} {finer:?} {fine:?} {narrow:?}");
}

fn noise_is_reported<T: Precision>() {
    let (operator, eps) = (Operator::<T>::stored(&Sparse::diagonal(&[0.0])), T::pick(2e-5, 1e-12));
    for method in [10, 20] {
        let from = |start: f64| {
            let g = |t: f64, _: &[f64]| Some(vec![10.0 * (10.0 * (t - start)).cos()]);
            Equation { start, ..Equation::new(&g, &[start + 1.0], eps) }.linear(&operator, &[1.0], method)
        };
        Promise::new(eps, 0.0, &[2.0]).check::<T>("early", &from(16.0), &side_by_side(&[vec![1.0 + 10f64.sin()]]));
        assert_eq!(from(T::pick(1e5, 1e9)).icon, 10000, "by {method}: times that are rounded too coarsely");
        // To resolve each of the million stairs would take over 1e8 calls.
        let stairs = |t: f64, _: &[f64]| Some(vec![(t * 1e6).round() / 1e6]);
        let run = Equation::new(&stairs, &[1.0], eps).linear(&operator, &[1.0], method);
        assert!(run.icon == T::pick(0, 10000) && run.info[7] < 1_000_000, "by {method}: {} {:?}", run.icon, run.info);
        assert!((run.y.col(0)[0] - 1.5).abs() < 1e-6);
    }
}

fn a_closer_approximation_needs_fewer_iterations<T: Precision>() {
    let (a, waves, eps) = (Sparse::square(8, 16.0, 2.0), Waves::rough(64, &[0.0, 3.0]), T::pick(1e-4, 1e-8));
    let g = |t, _: &[f64]| Some(waves.source(1, None, &a, t));
    let with = |near: Sparse, options: &[(Int, f64)]| {
        let operator = Operator::<T>::free(64, Hooks::of(&a)).linked(2, Operator::stored(&near)).with(options);
        Equation::new(&g, &TIMES, eps).linear(&operator, &waves.at(0.0), 23)
    };
    let runs = [
        with(a.clone(), &[]),
        with(Sparse::square(8, 16.0, 1.9375), &[]),
        with(Sparse::square(8, 14.0, 0.0), &[]),
        with(Sparse::square(8, 14.0, 0.0), &[(9, 3.0)]),
    ];
    runs.iter().for_each(|run| {
        Promise::new(eps, 200.0, &waves.at(0.0)).check::<T>("relaxation", run, &waves.table(0, &TIMES))
    });
    assert!(runs[0].info[6] == 1 && runs[1].info[6] < runs[2].info[6], "{:?}", runs.map(|run| run.info[6]));
    assert_eq!(with(Sparse::square(8, 2.0, 0.0), &[(10, 1.5)]).icon, 20000);
}

fn second_order<T: Precision>() {
    let (eps, (stiffness, mass)) = (T::pick(1e-4, 1e-9), elements(49, 1.0, 0.0));
    for (case, (a, mass)) in [
        (Sparse::square(7, 64.0, 0.0), None),
        (Sparse::periodic(49, [-9.0, 18.0, -9.0]), None),
        (stiffness, Some(mass)),
    ]
    .iter()
    .enumerate()
    {
        let waves = Waves::rough(49, &[0.0, 5.0]);
        let g = |t, _: &[f64]| Some(waves.source(2, mass.as_ref(), a, t));
        for (method, options) in [(0, &[][..]), (13, &[]), (1, &[(1, 6.0), (10, 0.5)]), (11, &[(9, 2.0)])] {
            let operator = mass.iter().fold(Operator::<T>::stored(a).with(options), |operator, mass| {
                operator.linked(1, Operator::stored(mass))
            });
            let starts = [0, 1].map(|order| waves.derivative(order, 0.0));
            for (order, run) in Equation::new(&g, &TIMES, eps)
                .second_order(&operator, [&starts[0], &starts[1]], method)
                .iter()
                .enumerate()
            {
                let what = format!("case {case} by {method}, derivative {order}");
                Promise::new(eps, 7000.0, &starts[order]).check::<T>(&what, run, &waves.table(order as i32, &TIMES));
            }
        }
    }
    let (y0, rest) = (rough(400, 3), vec![0.0; 400]);
    let runs = Equation::new(&|_, _| Some(rest.clone()), &[4.0], eps).second_order(
        &Operator::<T>::stored(&Sparse::square(20, 100.0, 0.0)),
        [&y0, &rest],
        0,
    );
    let truths = [
        on_square(20, 100.0, &y0, |x| (4.0 * x.sqrt()).cos()),
        on_square(20, 100.0, &y0, |x| -x.sqrt() * (4.0 * x.sqrt()).sin()),
    ];
    runs.iter().zip(truths).for_each(|(run, truth)| {
        Promise::new(eps, 12800.0, &[]).check::<T>("a free wave", run, &side_by_side(&[truth]))
    });
}

fn runge_kutta_is_carried_out_exactly<T: Precision>() {
    let (a, waves, y0, eps) =
        (Sparse::square(5, 1.0, 0.5), Waves::rough(25, &[9.0]), rough(25, 4), T::pick(2e-5, 1e-12));
    let slope = |t: f64, y: &[f64]| combined(&waves.at(t), -1.0, &a.apply(y));
    let march = |from: f64, to: f64, steps: u32| {
        let h = (to - from) / f64::from(steps);
        (0..steps).map(|k| from + h * f64::from(k)).fold(vec![0.0; 25], |y, t| {
            let first = slope(t, &y);
            let second = slope(t + h / 2.0, &combined(&y, h / 2.0, &first));
            let third = slope(t + h / 2.0, &combined(&y, h / 2.0, &second));
            let fourth = slope(t + h, &combined(&y, h, &third));
            combined(&combined(&y, h / 6.0, &combined(&first, 1.0, &fourth)), h / 3.0, &combined(&second, 1.0, &third))
        })
    };
    let half = exponential(&a.dense().scaled(-0.5));
    let truth = combined(&half.apply(&combined(&half.apply(&y0), 1.0, &march(0.0, 0.5, 5))), 1.0, &march(0.5, 1.0, 5));
    let run = Equation::new(&|t, _| Some(waves.at(t)), &[1.0], eps).linear(
        &Operator::<T>::stored(&a).with(&[(9, 2.0), (10, 0.1)]),
        &y0,
        30,
    );
    Promise::new(eps, 8.0, &y0).check::<T>("two slices", &run, &side_by_side(&[truth]));
    assert_eq!((run.info[6], run.info[7], run.method()), (10, 22, 31));
}

fn shares_add_up<T: Precision>() {
    let (a, waves, eps, times) =
        (Sparse::square(6, 4.0, 1.0), Waves::rough(36, &[0.0, 6.0]), T::pick(1e-4, 1e-7), [0.0, 0.25, 0.5, 1.25]);
    for method in [10, 20, 30] {
        let (operator, mut total) =
            (Operator::<T>::stored(&a).with(&[(10, if method == 30 { 1.0 / 512.0 } else { -1.0 })]), vec![0.0; 36 * 4]);
        for (start, until) in [(0.0, 0.5), (0.5, 0.5), (0.5, 1.0), (1.0, 1.5), (1.5, 2.0)] {
            let g = |t, _: &[f64]| (t <= until).then(|| waves.source(1, None, &a, t));
            let y0 = if start == 0.0 { waves.at(0.0) } else { vec![0.0; 36] };
            let run = Equation { start, ..Equation::new(&g, &times, eps / 4.0) }.slice(&operator, until, &y0, method);
            assert!(
                run.icon == 0 && (0..4).all(|j| start == 0.0 || times[j] > start || norm(run.y.col(j)) == 0.0),
                "{start} by {method}: {}",
                run.icon
            );
            total = combined(&total, 1.0, &run.y.entries);
        }
        let sum = Run { icon: 0, y: Dense { rows: 36, cols: 4, entries: total }, info: vec![4; 10] };
        Promise::new(eps, 40.0, &[]).check::<T>(&format!("by {method}"), &sum, &waves.table(0, &times));
    }
}

unsafe extern "C" fn beat<T: Precision>(t: *const T, n: *const Int, g: *mut T, ier: *mut Int) {
    // SAFETY: the library passes N entries.
    unsafe { answer(Some((0..*n).map(|i| ((*t).wide() * f64::from(i % 3) + f64::from(i)).sin()).collect()), g, ier) }
}

fn slices_on_threads_change_no_bit<T: Precision>() {
    let (y0, t) = (Guarded::rounded(&rough(64, 5)), Guarded::rounded(&TIMES));
    for method in [11, 13, 20, 33] {
        let [one, two, five] = [1.0, 2.0, 5.0].map(|threads| {
            let operator = Operator::<T>::stored(&Sparse::square(8, 8.0, 1.0)).with(&[
                (6, threads),
                (9, 4.0),
                (10, if method == 33 { 0.02 } else { -1.0 }),
            ]);
            Run::of(64, 3, |y, k, info| {
                call::klin1(operator.iop, 64, beat, T::zero(), &y0, &t, 3, y, k, T::of(1e-4), method, info)
            })
        });
        assert!(one.icon == 0 && [two, five].iter().all(|run| run.y == one.y && run.info == one.info), "by {method}");
    }
}

fn rows_on_ranks<T: Precision>() {
    let (a, waves, eps) = (Sparse::square(6, 4.0, 1.0), Waves::rough(36, &[0.0, 3.0]), T::pick(1e-4, 1e-8));
    for (slices, last_good) in [(1.0, 2.0), (2.0, 2.0), (2.0, 1.0)] {
        let (run, _) = on_ranks(&a, |rows, hooks| {
            let g = |t, _: &[f64]| {
                (t <= last_good || rows.end < 36).then(|| waves.source(1, None, &a, t)[rows.clone()].to_vec())
            };
            let operator = Operator::<T>::free(rows.len(), hooks).with(&[(6, 2.0), (9, slices)]);
            Equation::new(&g, &TIMES, eps).linear(&operator, &waves.at(0.0)[rows.clone()], 0)
        });
        assert_eq!((run.icon, run.done()), if last_good > 1.5 { (0, 3) } else { (23000, 2) });
        Promise::new(eps, 48.0, &[]).check_columns::<T>("on ranks", &run, &waves.table(0, &TIMES));
    }
}

fn conditions<T: Precision>() {
    let (a, waves) = (Sparse::square(5, 2.0, 0.0), Waves::rough(25, &[2.0]));
    let (operator, y0, has_stopped) =
        (Operator::<T>::stored(&a).with(&[(10, 1.0 / 16.0)]), waves.at(0.0), Cell::new(false));
    for (method, (bad, icon)) in [10, 20, 30]
        .into_iter()
        .flat_map(|method| [(None, 23000), (Some(vec![f64::NAN; 25]), 22000)].map(|case| (method, case)))
    {
        has_stopped.set(false);
        let g = |t: f64, _: &[f64]| {
            assert!(!has_stopped.replace(t > 1.0 && bad.is_none()), "G was called after it had set IER");
            if t > 1.0 { bad.clone() } else { Some(waves.source(1, None, &a, t)) }
        };
        let run = Equation::new(&g, &TIMES, 1e-3).linear(&operator, &y0, method);
        assert_eq!((run.icon, run.done()), (icon, 2), "by {method}");
        Promise::new(1e-3, 24.0, &y0).check_columns::<T>("before the failure", &run, &waves.table(0, &TIMES));
    }
    let (equation, plain) = (Equation::new(&|_, _| None, &TIMES, 0.0), Operator::<T>::stored(&a));
    let mut runs = Vec::from([-1, 2, 14, 30, 40].map(|method| equation.linear(&plain, &y0, method)));
    runs.extend([0.5, f64::NAN].map(|start| Equation { start, ..equation }.linear(&plain, &y0, 0)));
    runs.extend([-1.0, f64::INFINITY].map(|until| equation.slice(&plain, until, &y0, 0)));
    runs.push(Equation { times: &[1.0, 0.5], ..equation }.linear(&plain, &y0, 0));
    runs.push(equation.linear(&Operator::<T>::free(25, Hooks::of(&a)), &y0, 20));
    runs.extend(equation.second_order(&plain, [&y0, &y0], 20).into_iter().chain(equation.second_order(
        &plain,
        [&y0, &[f64::NAN; 25]],
        0,
    )));
    runs.iter().enumerate().for_each(|(case, run)| assert_eq!(run.icon, 30000, "case {case}"));
    let still = Equation { start: 1.0, times: &[1.0, 1.0], ..equation }.linear(&plain, &rough(25, 6), 0);
    assert!(still.icon == 0 && still.y.col(1) == rough(25, 6));
}
