//! The work that callers rely on.

use super::exponential::phi_truth;
use super::operator::{Hooks, Operator};
use super::problems::*;
use crate::support::*;
use std::sync::Arc;
use std::sync::atomic::{AtomicI32, Ordering};

in_both_precisions!(
    rational_steps_do_not_grow_with_the_mesh,
    factors_are_kept,
    relaxing_saves_inner_iterations,
    deflation_saves_steps,
    one_basis_serves_many_times,
    recycling_halves_the_work,
    recycling_survives_unrelated_vectors,
);

fn rational_steps_do_not_grow_with_the_mesh<T: Precision>() {
    let eps = T::pick(2e-5, 1e-9);
    for (side, t) in [(15, 0.125), (31, 1.0 / 16.0), (31, 1.0), (63, 1.0 / 64.0)] {
        let scale = ((side + 1) * (side + 1)) as f64;
        let (a, v) = (Sparse::square(side, scale, 0.0), rough(side * side, 1));
        let (operator, truth) =
            (Operator::<T>::stored(&a), side_by_side(&[on_square(side, scale, &v, |x| (-t * x).exp())]));
        for method in [0, 3, 4] {
            let run = operator.exp(&v, &[t], eps, method);
            Promise::new(eps, t * a.norm(), &v).check::<T>(&format!("side {side} by {method}"), &run, &truth);
            assert!(
                if method == 0 { run.products() + run.solves() <= 500 } else { run.steps() <= 60 },
                "{:?}",
                run.info
            );
        }
    }
}

fn factors_are_kept<T: Precision>() {
    let (operator, v) = (Operator::<T>::stored(&Sparse::square(20, 400.0, 8.0)).with(&[(3, 1.0)]), rough(400, 2));
    let [first, again, extended] = [3, 3, 5].map(|method| operator.exp(&v, &[0.1], 1e-4, method));
    assert_eq!([&first, &again, &extended].map(|run| run.factorisations()), [1, 0, 0]);
    assert!(first.y == again.y && first.solves() == first.steps() && extended.solves() == (extended.steps() + 1) / 2);
    let moving = operator.exp(&v, &[0.1], 1e-4, 4);
    assert_eq!(moving.factorisations(), moving.steps());
}

fn relaxing_saves_inner_iterations<T: Precision>() {
    let (a, v) = (Sparse::square(30, 900.0, 30.0), rough(900, 3));
    for method in [3, 4] {
        let [relaxed, tight] = [2.0, 3.0].map(|inner| {
            Operator::<T>::stored(&a).with(&[(3, inner), (13, 0.0)]).exp(&v, &[0.05], T::pick(1e-4, 1e-9), method)
        });
        assert!(
            relaxed.icon == 0 && 10 * relaxed.inner_iterations() < 9 * tight.inner_iterations(),
            "{:?} {:?}",
            relaxed.info,
            tight.info
        );
    }
}

fn deflation_saves_steps<T: Precision>() {
    let values: Vec<_> = (0..800).map(|i| f64::from(if i < 4 { i } else { 200 + 5 * i })).collect();
    let (operator, v) = (Operator::<T>::stored(&Sparse::diagonal(&values)).with(&[(1, 15.0)]), rough(800, 4));
    let [plain, deflated] = [1, 2].map(|method| operator.exp(&v, &[1.0], 1e-4, method));
    assert!(deflated.icon == 0 && 4 * deflated.steps() < 3 * plain.steps(), "{:?} {:?}", deflated.info, plain.info);
}

fn one_basis_serves_many_times<T: Precision>() {
    let (a, v, calls) = (Sparse::square(20, 50.0, 5.0), rough(400, 5), Arc::new(AtomicI32::new(0)));
    let (counter, matrix) = (calls.clone(), a.clone());
    let product = Box::new(move |x: &[f64]| Some((counter.fetch_add(1, Ordering::Relaxed), matrix.apply(x)).1));
    let (free, times) = (
        Operator::<T>::free(400, Hooks { product, ..Hooks::of(&a) }),
        (1..=40).map(|k| f64::from(k) / 40.0).collect::<Vec<_>>(),
    );
    let (one, many) = (free.exp(&v, &[1.0], 1e-4, 1), free.exp(&v, &times, 1e-4, 1));
    assert!(many.products() <= one.products() + 5 && one.products() + many.products() == calls.load(Ordering::Relaxed));
    let run = Operator::<T>::stored(&a).exp(&v, &times, 1e-4, 3);
    assert!(run.factorisations() == 1 && run.restarts() == 0 && run.steps() < 60, "{:?}", run.info);
}

fn recycling_halves_the_work<T: Precision>() {
    let (side, scale, eps) = (24, 8.0, T::pick(1e-4, 1e-8));
    let (a, first) = (Sparse::square(side, scale, 0.0), rough(side * side, 6));
    for method in [1, 3] {
        let second = on_square(side, scale, &first, |x| if method == 1 { x / 32.0 } else { 1.0 / (1.0 + x / 10.0) });
        let vector = |k: u64| {
            let in_plane = combined(&first, k as f64 / 16.0, &second);
            combined(&in_plane, if k > 0 { 0.1 * eps } else { 0.0 }, &rough(side * side, 7 + k))
                .iter()
                .map(|&x| T::of(x).wide())
                .collect::<Vec<_>>()
        };
        let steps = [0.0, 1.0, 2.0].map(|kind| {
            let operator = Operator::<T>::stored(&a).with(&[(12, kind), (2, 0.1)]);
            let one = |v: Vec<f64>| {
                let (run, truth) = (operator.exp(&v, &[1.0], eps, method), on_square(side, scale, &v, |x| (-x).exp()));
                Promise::new(eps, a.norm(), &v).check::<T>(
                    &format!("kind {kind} by {method}"),
                    &run,
                    &side_by_side(&[truth]),
                );
                run.steps()
            };
            (0..10).map(vector).map(one).sum::<i32>()
        });
        assert!(2 * steps[1] < steps[0] && 2 * steps[2] < steps[0], "by {method}: {steps:?}");
    }
}

fn recycling_survives_unrelated_vectors<T: Precision>() {
    let (a, eps) = (Sparse::square(7, 16.0, 6.0), T::pick(1e-4, 1e-9));
    for (kind, method) in [(1.0, 1), (1.0, 3), (2.0, 1), (2.0, 3)] {
        let operator = Operator::<T>::stored(&a).with(&[(12, kind)]);
        for call in 0..32 {
            let drift = |k: u64| {
                combined(&rough(49, k + 9 * (call / 20)), 0.02 * (call as f64).sin(), &rough(49, 3 + call % 5))
            };
            let v = side_by_side(&[0, 1, 2].map(drift)).rounded::<T>();
            let times = if call < 28 { [0.25, 0.5] } else { [0.125, 0.5] };
            let run = operator.phi(&v, &times, eps, method);
            Promise::new(eps, 64.0, v.col(0)).check::<T>(
                &format!("kind {kind} by {method}, call {call}"),
                &run,
                &phi_truth(&a.dense(), &v, &times),
            );
        }
    }
}
