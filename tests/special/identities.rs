//! Wronskians, recurrences and relations between routines, at far more points than the tables hold.

use super::routines::{all, evaluate, value};
use crate::support::*;
use num_complex::Complex64;
use std::f64::consts::{FRAC_2_PI, FRAC_PI_2, PI};

/// The terms add up to 0, within `ulps` rounding errors of their total size.
#[track_caller]
fn cancels<T: Precision>(terms: &[Complex64], ulps: f64) {
    let (sum, size) = (terms.iter().sum::<Complex64>(), terms.iter().map(|term| term.norm()).sum::<f64>());
    assert!(sum.norm() <= T::pick(2.0, ulps) * T::U * size, "{} u in {terms:?}", sum.norm() / size / T::U);
}

/// A multiple of 1/1024, which stays exact in single precision when a whole number is added.
fn coarse(x: f64) -> f64 {
    (x * 1024.0).round() / 1024.0
}

fn real_wronskians<T: Precision>() {
    seeded_cases(4000, (0.0..T::pick(25f64, 200.0), 2.0..T::pick(70.0, 260.0), 0..2usize), |(v, x, whole)| {
        let (v, x) = (if whole == 1 { v.floor() } else { coarse(v) }, coarse(x + 0.05 * v));
        let names = [["bjr", "byr", "bir", "bkr"], ["bjn", "byn", "bin", "bkn"]][whole];
        let [j, y, i, k] = names.map(|name| [v, v + 1.0].map(|v| value::<T>(name, &[x, v])));
        cancels::<T>(&[j[1] * y[0], -j[0] * y[1], (-FRAC_2_PI / x).into()], 8.0 * (x + v));
        cancels::<T>(&[i[1] * k[0], i[0] * k[1], (-1.0 / x).into()], 4.0 * (x + v));
        if v < x + 10.0 {
            cancels::<T>(&[j[0] * j[0] * x, y[0] * y[0] * x, -value::<T>("bjym", &[x, v])], 8.0 * (x + v));
        }
    });
}

fn complex_wronskians<T: Precision>() {
    let reach = T::pick(30.0, 200.0);
    seeded_cases(4000, (0..reach as i32, -reach..reach, -reach..reach, 0..3), |(n, re, im, shrink)| {
        let (n, scale) = (f64::from(n >> (2 * shrink)), f64::from(1 << (2 * shrink)));
        let z = Complex64::new(coarse(re / scale), coarse(im / scale));
        if z.norm() > 0.1 * (n + 1.0) {
            let names = ["cbjn", "cbyn", "cbin", "cbkn"];
            let [j, y, i, k] = names.map(|name| [n, n + 1.0].map(|n| value::<T>(name, &[z.re, z.im, n])));
            cancels::<T>(&[j[1] * y[0], -j[0] * y[1], -FRAC_2_PI / z], 8.0 * (z.norm() + n + 1.0));
            cancels::<T>(&[i[1] * k[0], i[0] * k[1], -z.inv()], 8.0 * (z.norm() + n + 1.0));
        }
    });
}

/// J_v(v) = c v^(-1/3) (1 - d v^(-4/3) - ...), and Y_v(v) = -√3 c v^(-1/3) (1 + d v^(-4/3) - ...) with d < 0.014.
fn turning_points_of_large_order<T: Precision>() {
    for v in [1e6, 2147483648.0, 1e10, 1e30f64].map(|v| T::of(v).wide()) {
        let j = 0.4473073183964723 / v.cbrt();
        let found = ["bjr", "byr", "bjym"].map(|name| value::<T>(name, &[v, v]).re);
        let errors =
            [found[0] / j, found[1] / (-j * 3f64.sqrt()), found[2] / (4.0 * v * j * j)].map(|ratio| ratio - 1.0);
        assert!(worst(errors) < T::pick(2e-7, 1e-9), "{v}: {errors:?}");
    }
    seeded_cases(200, -3000.0..3000.0, |offset: f64| {
        let x = 1e6 + offset.round();
        let x = if offset < -600.0 { x + 1e6 } else { x };
        let [j, y] = ["bjn", "byn"].map(|name| [1e6, 1e6 + 1.0].map(|n| value::<T>(name, &[x, n])));
        cancels::<T>(&[j[1] * y[0], -j[0] * y[1], (-FRAC_2_PI / x).into()], 1e-7 / T::U);
    });
}

fn airy_wronskian<T: Precision>() {
    seeded_cases(4000, (-14.0..14f64, -14.0..14.0), |(re, im)| {
        let (0, values) = evaluate::<T>("caibi", &[re, im]) else { panic!("ICON") };
        let ulps = 32.0 * (1.0 + re.hypot(im).powf(1.5));
        cancels::<T>(&[values[0] * values[3], -values[1] * values[2], (-1.0 / PI).into()], ulps);
    });
}

fn kummer_recurrence_and_special_cases<T: Precision>() {
    seeded_cases(3000, (-9.0..9.0, -9.0..9.0, -3.0..4.0f64), |(a, b, log_x)| {
        let (a, b, x) = (coarse(a), coarse(b), coarse(log_x.exp()));
        let u = |a: f64, b: f64| value::<T>("kumu", &[a, b, x]);
        cancels::<T>(&[u(a, b), -a * u(a + 1.0, b), -u(a, b - 1.0)], 512.0);
        let v = a.abs();
        cancels::<T>(&[u(1.0 - v, 1.0 - v) * (-x).exp(), -value::<T>("igam2", &[v, x])], 32.0 * (1.0 + x + v));
    });
}

fn integrals_and_inverses<T: Precision>() {
    seeded_cases(3000, (0.01..12.0, 0.01..40.0), |(v, x)| {
        let (v, x) = (coarse(v), coarse(x));
        let f = |name, inputs: &[f64]| value::<T>(name, inputs);
        let whole = f("igam2", &[v, 0.0]);
        cancels::<T>(&[f("igam1", &[v, x]), f("igam2", &[v, x]), -whole], 32.0 * (1.0 + v));
        cancels::<T>(&[f("igam2", &[0.0, x]), f("expi", &[-x])], 32.0 * (1.0 + x));
        cancels::<T>(&[f("gsini", &[0.0, x]), f("sini", &[x]), (-FRAC_PI_2).into()], 8.0);
        cancels::<T>(&[f("gcosi", &[0.5, x]) / (2.0 * PI).sqrt(), f("cfri", &[x]), (-0.5).into()], 16.0);
        let tail = f("ndfc", &[v]);
        cancels::<T>(&[tail, f("ndf", &[v]), (-0.5).into()], 2.0);
        assert!((f("indfc", &[tail.re]).re - v).abs() <= 4.0 * T::U * (1.0 + v));
        // Legendre's relation.
        let [k, e] = ["celi1", "celi2"]
            .map(|name| [coarse(x / 50.0 + 0.001), 1.0 - coarse(x / 50.0 + 0.001)].map(|m| f(name, &[m])));
        cancels::<T>(&[e[0] * k[1], e[1] * k[0], -k[0] * k[1], (-FRAC_PI_2).into()], 4.0);
    });
}

/// Yoshida and Ninomiya claim an error within 10 u max(|f|, |x f'|) for their series. Ci and Si are tabulated apart.
fn generalized_integrals_meet_the_claim_of_their_paper<T: Precision>() {
    seeded_cases(3000, 0.001..3.0, |x| {
        let x = T::of(x).wide();
        let [cosine, sine] = ["gcosi", "gsini"].map(|name| value::<T>(name, &[0.0, x]).re);
        let [ci, si] = ["cosi", "sini"].map(|name| value::<T>(name, &[x]).re);
        assert!((cosine + ci).abs() <= 10.0 * T::U * worst([cosine, x.cos()]));
        assert!((sine + si - FRAC_PI_2).abs() <= 10.0 * T::U * worst([sine, x.sin()]));
    });
}

/// Methods and tables change at round numbers, where an index that is rounded the wrong way would show as a jump.
fn values_do_not_jump_at_round_numbers<T: Precision>() {
    let round: Vec<f64> = (1..=64).map(|k| f64::from(k) / 16.0).chain((5..=64).map(f64::from)).collect();
    for (name, kinds) in all() {
        let kinds = kinds.replace('z', "xx");
        let mut compared = 0;
        for (at, _) in kinds.char_indices().filter(|&(_, kind)| kind != 'n') {
            for (point, others) in round.iter().flat_map(|&x| [(x, 0.75), (-x, 0.75), (x, 6.0), (-x, 6.0)]) {
                let point = T::of(point);
                let [below, on, above] = [point.predecessor(), point, point.successor()].map(|x| {
                    let mut inputs = vec![others; kinds.len()];
                    inputs[at] = x.wide();
                    evaluate::<T>(name, &inputs)
                });
                if [&below, &on, &above].iter().all(|(icon, _)| *icon == 0) {
                    let [below, on, above] = [below, on, above].map(|(_, values)| values[0]);
                    let second_difference = (below - on * 2.0 + above).norm();
                    let is_smooth = second_difference <= 4096.0 * T::U * (on.norm() + T::MIN);
                    assert!(is_smooth || on == Complex64::ZERO, "{name}, input {at} at {point}: {below} {on} {above}");
                    compared += 1;
                }
            }
        }
        assert!(compared >= 6, "{name}");
    }
}

/// Callers find zeros by bisection, so the sign must change once.
fn signs_change_once_at_a_zero<T: Precision>() {
    for (name, zero) in [("bj0", 2.404825557695773), ("bj1", 3.8317059702075125), ("by0", 0.8935769662791675)] {
        let near = std::iter::successors(Some(T::of(zero * (1.0 - 20.0 * T::U))), |x| Some(x.successor()));
        let signs: Vec<bool> = near.take(100).map(|x| value::<T>(name, &[x.wide()]).re > 0.0).collect();
        assert_eq!(signs.windows(2).filter(|pair| pair[0] != pair[1]).count(), 1, "{name}");
    }
}

in_both_precisions!(
    real_wronskians,
    complex_wronskians,
    turning_points_of_large_order,
    airy_wronskian,
    kummer_recurrence_and_special_cases,
    integrals_and_inverses,
    generalized_integrals_meet_the_claim_of_their_paper,
    values_do_not_jump_at_round_numbers,
    signs_change_once_at_a_zero,
);
