//! KFUNV.

use super::exponential::elements;
use super::operator::{Hooks, Operator, Run, answer};
use super::problems::*;
use crate::support::*;
use num_complex::{Complex, Complex64};

in_both_precisions!(
    built_in_functions_of_a_laplacian,
    identities_for_matrices_that_are_not_normal,
    the_callers_function,
    adaptive_poles_beat_the_extended_space,
    conditions,
);

type Given<'a> = &'a dyn Fn(Complex64) -> Option<Complex64>;

unsafe extern "C" fn fun<T: Precision>(z: *const Complex<T>, zf: *mut Complex<T>, ier: *mut Int) {
    // SAFETY: `apply` has set the function, and the library passes scalars.
    unsafe {
        let value = callback::current::<Given>()(wide_complex(&*z));
        answer::<T>(value.map(|value| vec![value.re, value.im]), zf.cast(), ier);
    }
}

fn apply<T: Precision>(
    operator: &Operator<T>,
    (ifun, c): (Int, f64),
    f: Given,
    v: &[f64],
    eps: f64,
    method: Int,
) -> Run {
    let (n, v) = (operator.n, Guarded::rounded(v));
    Run::of(n, 1, |y, _, info| {
        callback::with(&f, || call::kfunv(operator.iop, n as Int, ifun, T::of(c), fun, &v, y, T::of(eps), method, info))
    })
}

pub fn built_in<T: Precision>(operator: &Operator<T>, function: (Int, f64), v: &[f64], eps: f64, method: Int) -> Run {
    apply(operator, function, &|_| unreachable!("FUN is not needed"), v, eps, method)
}

#[track_caller]
fn check(what: &str, run: &Run, truth: &[f64], allowed: f64) {
    let error = distance(run.y.col(0), truth);
    assert!(run.icon == 0 && error <= allowed, "{what}: ICON {}, {error:e} > {allowed:e}; {:?}", run.icon, run.info);
}

fn built_in_functions_of_a_laplacian<T: Precision>() {
    let (side, scale, v) = (24, 64.0, rough(576, 1));
    let a = Sparse::square(side, scale, 0.0);
    let (stored, free) = (Operator::<T>::stored(&a), Operator::<T>::free(576, Hooks::of(&a)));
    let (inexact, undeflated) =
        (Operator::<T>::stored(&a).with(&[(3, 2.0)]), Operator::<T>::stored(&a).with(&[(1, 10.0), (4, 0.0)]));
    for (ifun, c) in [(1, -0.5), (1, 0.5), (1, -2.25), (1, 3.0), (2, 0.0), (3, 0.125), (3, 4.0)] {
        let truth = on_square(side, scale, &v, |x| [x.powf(c), x.ln(), (-c * x.sqrt()).exp()][ifun as usize - 1]);
        for &eps in tolerances::<T>() {
            let allowed = 100.0 * (eps + 260.0 * T::U) * norm(if ifun == 3 { &v } else { &truth });
            for (operator, method) in
                [(&stored, 0), (&stored, 2), (&stored, 3), (&stored, 5), (&free, 0), (&inexact, 6), (&undeflated, 2)]
            {
                let run = built_in(operator, (ifun, c), &v, eps, method);
                check(&format!("IFUN {ifun}, C {c}, EPS {eps:e}, by {method}"), &run, &truth, allowed);
                assert_eq!(
                    run.method(),
                    if method > 0 {
                        method
                    } else if run.solves() > 0 {
                        6
                    } else {
                        2
                    }
                );
            }
        }
    }
}

fn identities_for_matrices_that_are_not_normal<T: Precision>() {
    let (eps, (a, m)) = (T::pick(2e-5, 1e-11), elements(60, 1.01, 6.0));
    let cases = [
        (Sparse::square(10, 1.0, 0.75), None),
        (Sparse::tridiagonal(60, [-1.0, 1.25, 0.0]), None),
        (Sparse::periodic(60, [-1.0, 0.5, 1.0]), None),
        (a, Some(m)),
    ];
    for (case, (a, mass)) in cases.iter().enumerate() {
        let (mut operator, mut b, v) = (Operator::<T>::stored(a), a.dense(), rough(a.len(), 2));
        if let Some(mass) = mass {
            (operator, b) = (operator.linked(1, Operator::stored(mass)), divided(&mass.dense(), &b));
        }
        // Denman and Beavers's iteration gives the root and its inverse.
        let identity = Dense::identity(a.len());
        let mean = |x: &Dense, y: &Dense| x.minus(&divided(y, &identity).scaled(-1.0)).scaled(0.5);
        let (root, inverse) = (0..14).fold((b.clone(), identity.clone()), |(x, y), _| (mean(&x, &y), mean(&y, &x)));
        let condition = b.norm() * inverse.times(&inverse).norm();
        for (function, truth) in [
            ((1, 0.5), root.apply(&v)),
            ((1, -0.5), inverse.apply(&v)),
            ((3, 0.25), exponential(&root.scaled(-0.25)).apply(&v)),
        ] {
            for method in [2, 3, 5, 6] {
                let allowed = 100.0 * (eps + T::U * condition) * norm(if function.0 == 3 { &v } else { &truth });
                check(
                    &format!("case {case}, {function:?}, by {method}"),
                    &built_in(&operator, function, &v, eps, method),
                    &truth,
                    allowed,
                );
            }
        }
    }
}

fn the_callers_function<T: Precision>() {
    let (eps, v) = (T::pick(1e-4, 1e-9), rough(400, 3));
    let operator = Operator::<T>::stored(&Sparse::square(20, 4.0, 0.0)).with(&[(1, 100.0)]);
    let restarted = Operator::<T>::stored(&Sparse::square(20, 4.0, 0.0)).with(&[(1, 12.0)]);
    let functions: [(&str, Given); 3] = [
        ("exp", &|z| Some((-z).exp())),
        ("pole", &|z| Some((z + 0.25).inv())),
        ("sinc", &|z| Some(z.sqrt().sin() / z.sqrt())),
    ];
    for (name, f) in functions {
        let truth = on_square(20, 4.0, &v, |x| f(x.into()).unwrap().re);
        for (operator, method) in [(&operator, 0), (&operator, 3), (&operator, 5), (&restarted, 2)] {
            let run = apply(operator, (0, f64::NAN), f, &v, eps, method);
            check(&format!("{name} by {method}"), &run, &truth, 100.0 * (eps + 180.0 * T::U) * norm(&truth));
            assert!(run.info[7] > 0);
        }
    }
    for (name, a) in [
        ("Jordan block", Sparse::tridiagonal(12, [1.0, 2.0, 0.0])),
        ("indefinite", Sparse::tridiagonal(41, [1.0, 0.0, 1.0])),
    ] {
        let v = rough(a.len(), 4);
        let truth = exponential(&a.dense()).apply(&v);
        for method in [0, 2] {
            let run = apply(&Operator::<T>::stored(&a), (0, 0.0), &|z| Some(z.exp()), &v, eps, method);
            check(&format!("{name} by {method}"), &run, &truth, 100.0 * eps * norm(&truth));
        }
    }
}

fn adaptive_poles_beat_the_extended_space<T: Precision>() {
    let values: Vec<_> = (0..400).map(|i| short(1.04f64.powi(i))).collect();
    let (operator, v, eps) = (Operator::<T>::stored(&Sparse::diagonal(&values)), rough(400, 5), T::pick(1e-4, 1e-8));
    let truth: Vec<_> = v.iter().zip(&values).map(|(v, value)| v / value.sqrt()).collect();
    let [extended, adaptive] = [5, 6].map(|method| built_in(&operator, (1, -0.5), &v, eps, method));
    [&extended, &adaptive].into_iter().for_each(|run| check("wide spectrum", run, &truth, 100.0 * eps * norm(&truth)));
    assert!(
        2 * adaptive.steps() < extended.steps() && extended.factorisations() == 1,
        "{:?} {:?}",
        adaptive.info,
        extended.info
    );
}

fn conditions<T: Precision>() {
    let (a, v) = (Sparse::square(8, 1.0, 0.0), rough(64, 6));
    let operator = Operator::<T>::stored(&a);
    for (function, method) in
        [((4, 1.0), 0), ((-1, 1.0), 0), ((3, -1.0), 0), ((1, f64::NAN), 0), ((2, 0.0), 1), ((2, 0.0), 4)]
    {
        assert_eq!(built_in(&operator, function, &v, 0.0, method).icon, 30000);
    }
    let zero = built_in(&operator, (2, f64::NAN), &[0.0; 64], 0.0, 0);
    assert!(zero.icon == 0 && zero.y.largest() == 0.0 && zero.products() == 0);
    assert_eq!(apply(&operator, (0, 0.0), &|_| None, &v, 0.0, 0).icon, 23000);
    assert_eq!(apply(&operator, (0, 0.0), &|_| Some(f64::NAN.into()), &v, 0.0, 0).icon, 22000);
    assert_eq!(built_in(&operator, (2, 0.0), &v, T::U, 0).icon, 10000);
    for method in [0, 2, 3, 5] {
        assert_eq!(
            built_in(&Operator::<T>::stored(&Sparse::square(8, -1.0, 0.0)), (2, 0.0), &v, 0.0, method).icon,
            22000
        );
    }
    assert_eq!(built_in(&operator.with(&[(1, 3.0)]), (2, 0.0), &v, 2e-5, 3).icon, 20000);
    // f has a pole nearer to the eigenvalue of a Jordan block than rounding moves that.
    let jordan = Operator::<T>::stored(&Sparse::tridiagonal(12, [1.0, 2.0, 0.0]));
    assert_eq!(apply(&jordan, (0, 0.0), &|z| Some((z - 2.01).inv()), &v[..12], 2e-5, 2).icon, 10000);
}
