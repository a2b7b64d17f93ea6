//! Every ICON, the values at the ends of each domain, and extreme arguments.

use super::routines::{all, evaluate, value};
use crate::support::*;
use num_complex::Complex64;
use std::f64::consts::{FRAC_2_PI, FRAC_PI_2, PI};

const INF: f64 = f64::INFINITY;
const LEAST_N: f64 = Int::MIN as f64;

/// Each of the named routines stores exactly `stored` and returns `icon`.
#[track_caller]
fn expect<T: Precision>(names: &str, inputs: &[f64], icon: Int, stored: f64) {
    for name in names.split(' ') {
        let (actual, outputs) = evaluate::<T>(name, inputs);
        assert_eq!((actual, outputs[0]), (icon, T::of(stored).wide().into()), "{name}{inputs:?}");
    }
}

fn arguments_outside_the_domain_store_zero<T: Precision>() {
    let refused = |names, inputs: &[f64]| expect::<T>(names, inputs, 30000, 0.0);
    for x in [-1e-30, -INF] {
        refused("celi1 celi2 sfri cfri ierfc indfc by0 by1 bk0 bk1", &[x]);
        refused("byn bkn bjr byr bir bkr bjym igam1 igam2", &[x, 2.0]);
        refused("igam1 igam2 gcosi gsini bjr byr bir", &[0.5, x]);
        refused("kumu cbjr", &[1.0, 1.0, x]);
    }
    for zero in [0.0, -0.0] {
        refused("expi cosi ierfc indfc by0 by1 bk0 bk1", &[zero]);
        refused("byn bkn igam1", &[zero, 2.0]);
        refused("igam2", &[zero, zero]);
        refused("cbkn cbyn", &[zero, zero, 1.0]);
    }
    refused("celi1 ierf indfc", &[1.0]);
    refused("celi2", &[1.0 + T::U]);
    refused("ierf", &[-1.0]);
    refused("ierfc", &[2.0]);
    refused("indf", &[0.5]);
    refused("indf", &[-0.5]);
    refused("gcosi gsini", &[1.0, 1.0]);
    refused("gcosi gsini bjym caibi", &[0.5, INF]);
    refused("gcosi gsini caibi", &[-INF, 0.5]);
    refused("kumu", &[1.0, INF, 1.0]);
}

fn nan_is_refused_or_passed_on<T: Precision>() {
    let without_30000 = ["sini", "ndf", "ndfc", "bj0", "bj1", "bi0", "bi1", "bjn", "bin", "cbin", "cbjn"];
    for (name, kinds) in all() {
        let kinds = kinds.replace('z', "xx");
        for (at, _) in kinds.char_indices().filter(|&(_, kind)| kind != 'n') {
            let mut inputs = vec![0.25; kinds.len()];
            inputs[at] = f64::NAN;
            let (icon, outputs) = evaluate::<T>(name, &inputs);
            if without_30000.contains(&name) {
                assert!(icon == 0 && outputs[0].re.is_nan(), "{name}");
            } else {
                assert!(icon == 30000 && outputs.iter().all(|&w| w == Complex64::ZERO), "{name}");
            }
        }
    }
}

fn infinite_arguments<T: Precision>() {
    expect::<T>("cosi bj0 bj1 by0 by1 bk0 bk1", &[INF], 20000, 0.0);
    expect::<T>("expi cosi bj0 bj1", &[-INF], 20000, 0.0);
    expect::<T>("expi bi0 bi1", &[INF], 20000, T::MAX);
    expect::<T>("sini", &[-INF], 20000, -FRAC_PI_2);
    expect::<T>("sfri cfri", &[INF], 20000, 0.5);
    expect::<T>("ndf", &[-INF], 0, -0.5);
    expect::<T>("ndfc", &[-INF], 0, 1.0);
    expect::<T>("ndfc", &[INF], 0, 0.0);
    expect::<T>("bjn byn bkn bjr byr bir", &[INF, 2.0], 20000, 0.0);
    expect::<T>("bkr", &[INF, 2.0], 0, 0.0);
    expect::<T>("bjr bir igam2", &[2.0, INF], 0, 0.0);
    expect::<T>("igam1", &[3.0, INF], 0, 2.0);
    expect::<T>("igam1 igam2", &[INF, 2.0], 20000, T::MAX);
    expect::<T>("cbin cbjn cbkn cbyn cbjr", &[1.0, -INF, 2.0], 20000, 0.0);
}

fn overflow_and_underflow<T: Precision>() {
    expect::<T>("expi bi0 bi1", &[720.0], 20000, T::MAX);
    expect::<T>("bi1", &[-720.0], 20000, -T::MAX);
    expect::<T>("bk0 bk1", &[1000.0], 20000, 0.0);
    expect::<T>("bk1", &[T::MIN / 16.0], 20000, T::MAX);
    expect::<T>("by1", &[T::MIN / 16.0], 20000, -T::MAX);
    expect::<T>("bkr", &[1000.0, 0.5], 0, 0.0);
    expect::<T>("bkn bir", &[1000.0, 2.0], 20000, 0.0);
    expect::<T>("byn", &[1.0, -501.0], 20000, T::MAX);
    for n in [500.0, LEAST_N] {
        expect::<T>("bjn", &[0.5, n], 20000, 0.0);
        expect::<T>("bjn", &[0.01, n], 0, 0.0);
        expect::<T>("byn", &[0.5, n], 20000, -T::MAX);
        expect::<T>("bkn", &[0.5, n], 20000, T::MAX);
        expect::<T>("cbin cbjn", &[1.0, 1.0, n], 0, 0.0);
        expect::<T>("cbkn cbyn", &[-1.0, 1.0, n], 20000, 0.0);
    }
    for v in [5000.5, 1e30] {
        expect::<T>("bjr bir", &[1.0, v], 0, 0.0);
        expect::<T>("bjr bir", &[800.0, v], 20000, 0.0);
        expect::<T>("byr", &[1.0, v], 20000, -T::MAX);
        expect::<T>("bkr bjym", &[1.0, -v], 20000, T::MAX);
        expect::<T>("igam1 igam2", &[v, 30.0], 20000, T::MAX);
        expect::<T>("igam1", &[v, 0.5], 0, 0.0);
        expect::<T>("gcosi gsini", &[-v, 0.5], 20000, T::MAX);
        expect::<T>("gcosi gsini", &[-v, 2.0], 0, 0.0);
        expect::<T>("cbjr", &[1.0, 1.0, v], 0, 0.0);
        expect::<T>("cbjr", &[800.0, 1.0, v], 20000, 0.0);
        expect::<T>("kumu", &[v, 0.5, 2.0], 0, 0.0);
        expect::<T>("kumu", &[0.5, v, 2.0], 20000, T::MAX);
        expect::<T>("kumu", &[-0.5, v, 2.0], 20000, -T::MAX);
    }
    for a in [-5e9, -T::MAX] {
        expect::<T>("kumu", &[a, a, T::MIN], 20000, T::MAX);
    }
    expect::<T>("kumu", &[T::MIN * T::U, 50.0, T::MIN * T::U], 20000, T::MAX);
    expect::<T>("cbin cbjn cbkn cbyn cbjr", &[800.0, 800.0, 1.0], 20000, 0.0);
    // Ai underflows and Bi overflows. Nearer in, only Bi' does.
    assert_eq!(evaluate::<T>("caibi", &[200.0, 0.0]), (20000, vec![Complex64::ZERO; 4]));
    let (icon, values) = evaluate::<T>("caibi", &[T::pick(26.2, 104.3), 0.0]);
    assert!(icon == 20000 && values[1].re > 0.01 * T::MAX && values[3] == Complex64::ZERO);
}

fn values_at_the_ends<T: Precision>() {
    for zero in [0.0, -0.0] {
        expect::<T>("sini sfri cfri ndf ierf indf bj1 bi1", &[zero], 0, 0.0);
        expect::<T>("bj0 bi0", &[zero], 0, 1.0);
        expect::<T>("bjn bjr bir", &[zero, 0.0], 0, 1.0);
        expect::<T>("cbin cbjn cbjr", &[zero, zero, 0.0], 0, 1.0);
        for order in [1.0, 200.0] {
            expect::<T>("bjn bjr bir", &[zero, order], 0, 0.0);
            expect::<T>("cbin cbjn cbjr", &[zero, zero, order], 0, 0.0);
            expect::<T>("bkr bjym", &[zero, order], 20000, T::MAX);
            expect::<T>("byr", &[zero, order], 20000, -T::MAX);
        }
        expect::<T>("igam1", &[2.5, zero], 0, 0.0);
        expect::<T>("igam2", &[5.0, zero], 0, 24.0);
        expect::<T>("bjym", &[zero, 0.25], 0, 0.0);
        expect::<T>("bjym", &[zero, -0.5], 0, FRAC_2_PI);
        expect::<T>("gsini", &[0.0, zero], 0, FRAC_PI_2);
        expect::<T>("gcosi", &[0.0, zero], 20000, T::MAX);
        expect::<T>("gsini", &[-1.0, zero], 20000, T::MAX);
        expect::<T>("kumu", &[-2.0, 3.0, zero], 0, 12.0);
        expect::<T>("kumu", &[-0.5, 1.0, zero], 20000, -T::MAX);
        let close = |name, inputs: &[f64], exact: f64| (value::<T>(name, inputs) / exact - 1.0).norm() <= 8.0 * T::U;
        assert!(close("kumu", &[0.5, 0.5, zero], PI.sqrt()) && close("kumu", &[-1.5, 0.0, zero], -0.5 / PI.sqrt()));
        assert!(close("gcosi", &[0.5, zero], FRAC_PI_2.sqrt()) && close("gsini", &[-0.5, zero], (2.0 * PI).sqrt()));
    }
    expect::<T>("celi2", &[1.0], 0, 1.0);
    expect::<T>("ierfc", &[1.0], 0, 0.0);
}

fn the_cut_belongs_to_the_upper_side<T: Precision>() {
    for (name, order) in [("cbkn", 3.0), ("cbyn", 3.0), ("cbjr", 2.25)] {
        let [on, signed, above, below] = [0.0, -0.0, 1e-20, -1e-20].map(|y| value::<T>(name, &[-4.0, y, order]));
        assert!(on == signed && above == below.conj(), "{name}");
        assert!((on - above).norm() <= 32.0 * T::U * on.norm() && on.im.abs() > 0.1 * on.norm(), "{name}");
    }
}

/// All combinations of extreme inputs end, with a finite value and without a panic.
fn extreme_arguments_give_finite_values<T: Precision>() {
    let sizes = [0.0, T::MIN * T::U, 1e-25, 0.75, 3.0, 77.5, 1e5, 5e9, 1e30, T::MAX.sqrt() * 4.0, T::MAX, INF];
    let reals: Vec<f64> = sizes.iter().flat_map(|&x| [x, -x]).collect();
    let integers = [0.0, 1.0, -78.0, 1e5, Int::MAX.into(), LEAST_N];
    for (name, kinds) in all() {
        let mut cases = vec![vec![]];
        for kind in kinds.replace('z', "xx").chars() {
            let choices = if kind == 'n' { &integers[..] } else { &reals };
            cases = cases.iter().flat_map(|case| choices.iter().map(move |&x| [&case[..], &[x]].concat())).collect();
        }
        for inputs in cases {
            let (icon, outputs) = evaluate::<T>(name, &inputs);
            assert!(outputs.iter().all(|w| w.is_finite()), "{name}{inputs:?} gives {outputs:?} with ICON {icon}");
        }
    }
}

in_both_precisions!(
    arguments_outside_the_domain_store_zero,
    nan_is_refused_or_passed_on,
    infinite_arguments,
    overflow_and_underflow,
    values_at_the_ends,
    the_cut_belongs_to_the_upper_side,
    extreme_arguments_give_finite_values,
);
