//! Bad arguments, and failures on the way.

use super::operator::{Hooks, Operator, Run, gsum, mv, solve};
use super::problems::*;
use crate::support::*;
use std::sync::atomic::{AtomicI32, Ordering};

in_both_precisions!(
    malformed_matrices,
    stale_and_foreign_handles,
    options_out_of_range,
    solver_arguments,
    a_failing_product_keeps_the_completed_columns,
    singular_matrices,
    limits_and_overflow,
    a_product_may_call_the_library,
);

fn malformed_matrices<T: Precision>() {
    let refused = |make: &dyn Fn(&mut Int) -> Int| {
        let mut iop = 7;
        assert_eq!((make(&mut iop), iop), (30000, 0));
    };
    let csr = |a: &[f64], ja: &[Int], ia: &[Int], n, nz| {
        refused(&|iop| call::kcsr::<T>(&Guarded::rounded(a), &Guarded::from(ja), &Guarded::from(ia), n, nz, iop))
    };
    for ia in [[0, 1, 2], [1, 4, 3], [1, 2, 2], [1, 2, 4], [1, Int::MIN, 3]] {
        csr(&[1.0, 2.0], &[1, 2], &ia, 2, 2);
    }
    [[0, 1], [1, 3], [Int::MIN, 1]].into_iter().for_each(|ja| csr(&[1.0, 2.0], &ja, &[1, 2, 3], 2, 2));
    [(0, 0), (-1, 0), (Int::MIN, 0), (1, -1)].into_iter().for_each(|(n, nz)| csr(&[], &[], &[1, 1], n, nz));
    csr(&[T::MAX, T::MAX], &[1, 1], &[1, 3], 1, 2);
    for x in NOT_FINITE {
        let a = Guarded::<T>::rounded(&[1.0, x, 0.0, 1.0]);
        csr(&[1.0, x], &[1, 2], &[1, 2, 3], 2, 2);
        refused(&|iop| call::kden(&a, 2, 2, iop));
        refused(&|iop| call::kbnd(&a, 2, 1, 1, iop));
    }
    let a = Guarded::<T>::rounded(&[1.0; 4]);
    [(1, 2), (2, 0)].into_iter().for_each(|(k, n)| refused(&|iop| call::kden(&a, k, n, iop)));
    [(2, 2, 0), (2, 0, -1), (0, 0, 0)]
        .into_iter()
        .for_each(|(n, below, above)| refused(&|iop| call::kbnd(&a, n, below, above, iop)));
    [(0, 0), (-1, 4), (2, 8), (2, -1)]
        .into_iter()
        .for_each(|(n, mode)| refused(&|iop| call::kmfo::<T>(mv, solve, gsum, n, mode, iop)));
}

fn stale_and_foreign_handles<T: Precision>() {
    let a = Sparse::diagonal(&[1.0, 2.0]);
    let (live, single, double) = (Operator::<T>::stored(&a), Operator::<f32>::stored(&a), Operator::<f64>::stored(&a));
    let stale = Operator::<T>::stored(&a).iop;
    assert!(Operator::<T>::stored(&a).iop > stale);
    let (v, one) = (Guarded::<T>::rounded(&[1.0, 1.0]), T::one());
    for iop in [stale, T::pick(double.iop, single.iop), -1, Int::MAX] {
        assert_eq!(Run::of(2, 1, |y, k, info| call::kexpv(iop, 2, &v, &v, 1, y, k, T::zero(), 0, info)).icon, 30000);
        let mut kept = iop;
        let icons = [
            call::kset(iop, 6, one),
            call::klink::<T>(iop, 1, 0),
            call::klink::<T>(live.iop, 1, iop),
            call::kfree::<T>(&mut kept),
        ];
        assert_eq!((icons, kept), ([30000; 4], iop));
    }
    assert_eq!(call::kfree::<T>(&mut 0), 0);
    assert_eq!(call::klink::<T>(live.iop, 3, 0), 30000);
    assert_eq!(call::klink::<T>(live.iop, 1, Operator::<T>::stored(&Sparse::diagonal(&[1.0])).iop), 30000);
}

fn options_out_of_range<T: Precision>() {
    let (operator, v) = (Operator::<T>::stored(&Sparse::square(9, 8.0, 0.0)).with(&[(5, 3.0)]), rough(81, 1));
    let wrong = [
        (0, 1.0),
        (14, 1.0),
        (1, 1.0),
        (1, 2.5),
        (2, 0.0),
        (3, 4.0),
        (4, 0.5),
        (5, 0.0),
        (5, 1e30),
        (6, 0.0),
        (7, 3.0),
        (8, 0.0),
    ];
    for (key, value) in
        wrong.into_iter().chain([(9, 0.0), (10, 0.0), (11, 2.0), (12, 3.0)]).chain(NOT_FINITE.map(|x| (5, x)))
    {
        assert_eq!(call::kset(operator.iop, key, T::of(value)), 30000, "option {key} = {value}");
    }
    assert_eq!(operator.exp(&v, &[1.0], 0.0, 1).icon, 20000);
    (1..=13).for_each(|key| operator.set(key, -0.5));
    assert_eq!(operator.exp(&v, &[1.0], 0.0, 1).icon, 0);
}

fn solver_arguments<T: Precision>() {
    let (a, v) = (Sparse::tridiagonal(3, [1.0, 2.0, 0.5]), [1.0; 3]);
    let (operator, symmetric) = (Operator::<T>::stored(&a), Sparse::diagonal(&v));
    let mut runs =
        Vec::from([[1.0, 0.5], [-1.0, 1.0], [-1.0, 0.0], [1.0, -2.0]].map(|times| operator.exp(&v, &times, 0.0, 0)));
    runs.extend([-1e-3, 1.0, f64::NAN].map(|eps| operator.exp(&v, &[1.0], eps, 0)));
    runs.extend([-1, 7, 8, 11].map(|method| operator.exp(&v, &[1.0], 0.0, method)));
    runs.extend(
        NOT_FINITE
            .into_iter()
            .flat_map(|x| [operator.exp(&[1.0, x, 1.0], &[1.0], 0.0, 0), operator.exp(&v, &[x], 0.0, 0)]),
    );
    runs.push(Operator::<T>::free(3, Hooks::of(&symmetric)).exp(&v, &[1.0], 0.0, 7));
    runs.push(Operator::<T>::stored(&symmetric).linked(1, Operator::stored(&symmetric)).exp(&v, &[1.0], 0.0, 7));
    runs.push(operator.phi(&side_by_side(&[v.to_vec(), vec![f64::NAN; 3]]), &[1.0], 0.0, 0));
    runs.push(operator.phi(&side_by_side(&[v.to_vec()]), &[1.0], 0.0, 5));
    let (x, iop) = (Guarded::<T>::rounded(&v), operator.iop);
    for (n, nt, k) in [(2, 1, 5), (3, 0, 5), (3, 1, 2), (Int::MIN, 1, 5)] {
        runs.push(Run::of(3, 1, |y, _, info| call::kexpv(iop, n, &x, &x, nt, y, k, T::zero(), 0, info)));
    }
    runs.push(Run::of(3, 1, |y, k, info| call::kphiv(iop, 3, &x, -1, &x, 1, y, k, T::zero(), 0, info)));
    runs.iter().enumerate().for_each(|(case, run)| assert_eq!(run.icon, 30000, "case {case}"));
}

fn a_failing_product_keeps_the_completed_columns<T: Precision>() {
    let (a, v) = (Sparse::periodic(80, [-150.0, 0.0, 150.0]), rough(80, 2));
    let times: Vec<_> = (1..=8).map(|k| f64::from(k) / 8.0).collect();
    let (truth, promise) = (flow(&a.dense(), &v, &times), Promise::new(1e-4, 300.0, &v));
    let needed = Operator::<T>::free(80, Hooks::of(&a)).exp(&v, &times, 1e-4, 1).products();
    for (bad, icon) in [(None, 23000), (Some(vec![f64::NAN; 80]), 22000)] {
        let (calls, matrix) = (AtomicI32::new(0), a.clone());
        let product = move |x: &[f64]| {
            if calls.fetch_add(1, Ordering::Relaxed) == needed - 9 { bad.clone() } else { Some(matrix.apply(x)) }
        };
        let operator = Operator::<T>::free(80, Hooks { product: Box::new(product), ..Hooks::of(&a) });
        let run = operator.exp(&v, &times, 1e-4, 1);
        assert!(
            run.icon == icon && (1..8).contains(&run.done()) && run.products() == needed - 8,
            "{} {:?}",
            run.icon,
            run.info
        );
        promise.check_columns::<T>("before the failure", &run, &truth);
        promise.check::<T>("after the failure", &operator.exp(&v, &times, 1e-4, 1), &truth);
    }
    let refusing = Operator::<T>::free(80, Hooks { solve: Some(Box::new(|_, _| None)), ..Hooks::of(&a) });
    assert_eq!(refusing.exp(&v, &times, 1e-4, 3).icon, 23000);
}

fn singular_matrices<T: Precision>() {
    let (side, v) = (9, rough(81, 3));
    // Each has the eigenvalue -4: the second by its rows' sums, and with a pattern that is no band.
    let shifted_ring = Sparse::periodic(81, [-3.0, 2.0, -3.0]);
    for a in [Sparse::diagonal(&(0..81).map(|i| f64::from(i - 4)).collect::<Vec<_>>()), shifted_ring] {
        for inner in [1.0, 2.0] {
            let operator = Operator::<T>::stored(&a).with(&[(2, 0.25), (3, inner)]);
            let run = operator.exp(&v, &[0.0, 1.0], 1e-4, 3);
            assert!(run.icon == 21000 && run.done() == 1 && run.y.col(0) == v, "{inner}: {} {:?}", run.icon, run.info);
            operator.set(2, 0.125);
            Promise::new(1e-4, 80.0, &v).check::<T>(
                "another shift",
                &operator.exp(&v, &[1.0], 1e-4, 3),
                &flow(&a.dense(), &v, &[1.0]),
            );
        }
    }
    for mass in [Sparse::periodic(81, [-1.0, 2.0, -1.0]), Sparse::from_fn(81, |i| [(i, f64::from(i != 5))])] {
        let operator = Operator::<T>::stored(&Sparse::square(side, 1.0, 0.0)).linked(1, Operator::stored(&mass));
        assert_eq!([0, 1, 3].map(|method| operator.exp(&v, &[1.0], 0.0, method).icon), [21000; 3]);
    }
}

fn limits_and_overflow<T: Precision>() {
    let (a, v) = (Sparse::square(9, 8.0, 0.0), rough(81, 4));
    for method in 0..8 {
        let starved = Operator::<T>::stored(&a).with(&[(5, 4.0)]).exp(&v, &[0.0, 1.0], 0.0, method);
        assert!(starved.icon == 20000 && starved.steps() == 4 && starved.done() == 1);
        let operator = Operator::<T>::stored(&a);
        let (growing, greedy) =
            (operator.exp(&v, &[-0.25, -64.0], 0.0, method), operator.exp(&v, &[1.0], T::U, method));
        assert!(growing.icon == 22000 && growing.done() == 1, "by {method}: {} {:?}", growing.icon, growing.info);
        assert_eq!(greedy.icon, 10000);
        Promise::new(100.0 * T::U, 64.0, &v).check_columns::<T>(
            "raised",
            &greedy,
            &side_by_side(&[on_square(9, 8.0, &v, |x| (-x).exp())]),
        );
    }
}

fn a_product_may_call_the_library<T: Precision>() {
    // A = exp(-D).
    let (values, v) = ([0.0, 0.5, 1.0, 2.0, 3.0], rough(5, 5));
    let product = Box::new(move |x: &[f64]| {
        Some(Operator::<f64>::stored(&Sparse::diagonal(&values)).exp(x, &[1.0], 1e-13, 0).y.entries)
    });
    let run =
        Operator::<T>::free(5, Hooks { product, solve: None, sum: None, is_symmetric: true }).exp(&v, &[1.0], 1e-4, 0);
    let truth = v.iter().zip(values).map(|(v, value)| v * (-(-value).exp()).exp()).collect();
    Promise::new(1e-4, 1.0, &v).check::<T>("nested", &run, &side_by_side(&[truth]));
}
