//! SIMP2, AQC8, and AQN9 away from singularities.

use super::common::Routine::{Aqc8, Aqe, Aqeh, Aqei, Aqn9};
use super::common::*;
use crate::support::*;
use std::cell::{Cell, RefCell};
use std::f64::consts::{PI, TAU};

fn simp2<T: Precision>((a, b): (f64, f64), eps: f64, f: Integrand) -> Integral {
    let (calls, s, eps) = (Cell::new(0), &mut T::zero(), &mut T::of(eps));
    let counted: Integrand = &|x| {
        calls.update(|calls| calls + 1);
        f(x)
    };
    let icon = callback::with(&counted, || call::simp2(T::of(a), T::of(b), trampoline::<T>, eps, s));
    Integral { icon, value: s.wide(), error: eps.wide(), calls: calls.get() }
}

fn simp2_meets_its_tolerance<T: Precision>() {
    let cases: [(Integrand, (f64, f64), f64); 5] = [
        (&f64::exp, (1.0, 0.0), -1f64.exp_m1()),
        (&f64::sqrt, (0.0, 1.0), 2.0 / 3.0),
        (&|x| 1.0 / (x * x + 1e-6), (0.0, 1.0), 1e3 * 1e3f64.atan()),
        (&f64::sin, (0.0, 9.0), 1.0 - 9f64.cos()),
        (&|x| (-x * x).exp(), (-30.0, 30.0), PI.sqrt()),
    ];
    for (f, limits, exact) in cases {
        for eps in [1e-3, T::pick(1e-5, 1e-10)].map(|relative| T::of(relative * exact.abs()).wide()) {
            let found = simp2::<T>(limits, eps, f);
            assert!(found.icon == 0 && found.error == eps && (found.value - exact).abs() <= eps, "{found:?}");
        }
        for (eps, icon) in [(0.0, 0), (1e-30, 10000)] {
            let found = simp2::<T>(limits, eps, f);
            assert!(found.icon == icon && found.is_within(4.0 * T::U, exact), "{found:?}");
            assert!((0.99..16.0).contains(&(found.error / (T::U * exact.abs()))) && found.calls < 500_000, "{found:?}");
        }
    }
    assert_eq!(simp2::<T>((0.0, 2.0), 1e-3, &|x| x * x * x).calls, 9);
    assert_eq!(simp2::<T>((1.0, 1.0), 1e-3, &|_| f64::NAN).value, 0.0);
}

fn simp2_ends_on_any_integrand<T: Precision>() {
    let jump = simp2::<T>((0.0, 1.0), 1e-14, &|x| f64::from(x > 0.3));
    assert!(
        jump.icon == 10000 && (jump.value - 0.7).abs() <= jump.error && jump.error < T::pick(1e-6, 1e-9),
        "{jump:?}"
    );
    let noisy = simp2::<T>((0.0, 1.0), 0.0, &|x| 1.0 + 1e-3 * Random(x.to_bits()).between(-1.0, 1.0));
    assert!(noisy.is_within(1e-3, 1.0) && noisy.calls < 10_000_000, "{noisy:?}");
    for bad in NOT_FINITE {
        let found = simp2::<T>((0.0, 1.0), 1e-5, &|x| if x == 0.125 { bad } else { x });
        assert!(found.icon == 10000 && found.value.is_nan() && found.error.is_nan());
        assert_eq!([simp2::<T>((0.0, bad), 0.1, &|x| x).icon, simp2::<T>((0.0, 1.0), bad, &|x| x).icon], [30000; 2]);
    }
}

fn aqc8_takes_the_pinned_points_and_integrates_their_polynomial<T: Precision>() {
    let mut turns = vec![0.0, 0.25];
    (2..512).for_each(|j| turns.push(turns[j / 2] / 2.0 + (j % 2) as f64 / 2.0));
    for count in (15..=511).step_by(8) {
        let (degree, request) =
            (f64::from(count as u32 - 1), Request { limits: (-1.0, 1.0), calls: (count, count), ..UNIT });
        let (found, points) = Aqc8.watch::<T>(request, &|x| 2.0 + x + (degree * x.acos()).cos());
        assert!(
            found.calls == count
                && worst(points.iter().zip(&turns[1..]).map(|(x, t)| x - (TAU * t).cos())) < 4.0 * T::U
        );
        // Rounding x moves the value by up to u times the slope, which is about the degree.
        assert!(found.is_within(2.0 * degree * T::U, 4.0 + 2.0 / (1.0 - degree * degree)), "{found:?}");
    }
}

/// The integrand is exact at the rounded points, but a hundred times the tolerance from its value at the true ones.
fn aqc8_makes_up_for_the_rounding_of_its_points<T: Precision>() {
    let (offset, relative) = (T::pick(1e2, 1e4), T::pick(1e-5, 1e-12));
    for lower in [offset, -offset - 0.1].map(|x| T::of(x).wide()) {
        let upper = T::of(lower + 1.3).wide();
        for rate in (10..200).step_by(7).map(f64::from) {
            let request = Request { limits: (lower, upper), relative, ..UNIT };
            let found = Aqc8.integrate::<T>(request, &|x| 1.0 + 3.0 * (rate * (x - lower)).cos());
            let exact = (upper - lower) + 3.0 * (rate * (upper - lower)).sin() / rate;
            assert!(found.is_within(0.1 * relative, exact), "{rate}: {found:?}, not {exact}");
        }
    }
}

fn aqc8_owns_up_to_rounding_that_it_cannot_repair<T: Precision>() {
    let mut successes = 0;
    let mut check = |request: Request, f: Integrand, exact: f64| {
        let found = Aqc8.integrate::<T>(request, f);
        assert!(found.icon > 0 || found.is_within(request.relative, exact), "{found:?}, not {exact}");
        successes += usize::from(found.icon == 0);
    };
    for lower in [1e2, 1e3, 1e4, 1e5].map(|x| (x * f64::from(f32::EPSILON) / T::U).round()) {
        for rate in (5..400).step_by(3).map(f64::from) {
            let request = Request { limits: (lower, lower + 1.0), relative: 1e-2, ..UNIT };
            check(request, &|x| (rate * (x - lower)).cos(), rate.sin() / rate);
        }
    }
    for (numbers, least) in [(2.0, 15), (861.0, 15), (861.0, 31), (861.0, 127)] {
        let width = numbers * T::U;
        let request = Request { limits: (1.0, 1.0 + width), relative: 1e-6, calls: (least, 511), ..UNIT };
        check(request, &|x| ((x - 1.0) / width).powi(2), width / 3.0);
    }
    let tiny = 8.0 * T::MIN;
    check(Request { relative: 100.0 * T::U, ..UNIT }, &|x| tiny * (1.0 + x.powi(7)), tiny * 1.125);
    check(Request { relative: 0.0, ..UNIT }, &|x| 1e3 * tiny * x.exp(), 1e3 * tiny * 1f64.exp_m1());
    assert!(successes > 150, "{successes}");
}

fn a_divergent_integral_is_no_success<T: Precision>() {
    let divergent: [Integrand; 2] =
        [&|x| if x > 0.0 { 1.0 / x } else { 0.0 }, &|x| if x < 1.0 { (1.0 - x).powi(-2) } else { 0.0 }];
    for f in divergent {
        assert_eq!(Aqc8.integrate::<T>(UNIT, f).icon, 20000);
        assert!(Aqe.integrate::<T>(UNIT, f).icon > 10000);
        assert_eq!(simp2::<T>((0.0, 1.0), 1e-5, f).icon, 10000);
    }
}

fn aqc8_averages_noise_only_where_that_can_meet_the_tolerance<T: Precision>() {
    let (random, deviation) = (RefCell::new(Random(8)), 8.0 * T::U);
    let noisy: Integrand = &|x| (20.0 * x).cos() + deviation * 3f64.sqrt() * random.borrow_mut().between(-1.0, 1.0);
    let square_error_and_calls = |absolute: f64, most: Int| {
        let request = Request { absolute, relative: 0.0, calls: (15, most), ..UNIT };
        let (mut square_error, mut calls) = (0.0, [0; 200]);
        for calls in &mut calls {
            let found = Aqc8.integrate::<T>(request, noisy);
            let error = (found.value - 20f64.sin() / 20.0).abs();
            assert!(found.icon == 10000 && error <= 2.0 * found.error, "{found:?}");
            (square_error, *calls) = (square_error + error * error, found.calls);
        }
        (square_error, *calls.select_nth_unstable(100).1)
    };
    let (plain, median_calls) = square_error_and_calls(0.0, 511);
    assert!(median_calls <= 63, "{median_calls}");
    let (averaged, median_calls) = square_error_and_calls(0.1 * T::U, 511);
    assert!(averaged < 0.25 * plain && median_calls == 511, "{averaged:e}, {plain:e}, {median_calls}");
    assert_eq!(square_error_and_calls(0.1 * T::U, 510).1, 255);
}

fn aqc8_is_quick_on_smooth_integrands_and_owns_up_to_others<T: Precision>() {
    let tight = Request { relative: T::pick(2e-6, 1e-14), ..UNIT };
    let smooth = Aqc8.integrate::<T>(tight, &f64::exp);
    assert!(smooth.icon == 0 && smooth.calls <= 23 && smooth.is_within(2.0 * T::U, 1f64.exp_m1()), "{smooth:?}");
    let wavy = Aqc8.integrate::<T>(Request { relative: 1e-4, ..UNIT }, &|x| 1.0 + (850.0 * x).cos());
    assert!(wavy.icon == 0 && wavy.is_within(1e-4, 1.0 + 850f64.sin() / 850.0), "{wavy:?}");
    let rough: [(Integrand, f64); 3] =
        [(&|x| f64::from(x > 0.3), 0.7), (&|x| (x - 0.3).abs(), 0.29), (&|x| x.powf(-0.5), 2.0)];
    for (f, exact) in rough {
        for relative in [1e-2, 1e-3, 1e-4, 1e-5] {
            let found = Aqc8.integrate::<T>(Request { relative, ..UNIT }, f);
            assert!(if found.icon == 0 { found.is_within(relative, exact) } else { found.icon >= 10000 }, "{found:?}");
        }
    }
    assert_eq!(Aqc8.integrate::<T>(Request { limits: (1.0, 1.0 + T::U), ..UNIT }, &|x| x).icon, 20000);
}

fn aqn9_is_not_deceived_by_its_grid<T: Precision>() {
    for periods in [16.0, 32.0, 64.0, 128.0] {
        for least in [0, 22, 149] {
            let found =
                Aqn9.integrate::<T>(Request { calls: (least, 20000), ..UNIT }, &|x| (PI * periods * x).cos().powi(2));
            assert!(found.icon == 0 && found.is_within(1e-5, 0.5), "{periods}: {found:?}");
        }
    }
    // Near 256π every panel an eighth wide sees a slow wave, and only some of them hold a point off the grid.
    for (frequency, phase) in (720..900).step_by(3).flat_map(|w| [0.0, 0.7, 1.6].map(|phase| (f64::from(w), phase))) {
        let found = Aqn9.integrate::<T>(Request { relative: 1e-4, ..UNIT }, &|x| 2.0 + (frequency * x + phase).cos());
        let exact = 2.0 + ((frequency + phase).sin() - phase.sin()) / frequency;
        assert!(found.icon == 0 && found.is_within(1e-4, exact), "{frequency}, {phase}: {found:?}");
    }
    assert_eq!(Aqn9.integrate::<T>(UNIT, &|x| x.powi(8)).calls, 21);
}

fn limits_on_the_calls<T: Precision>() {
    for (routine, spare) in [(Aqn9, 9), (Aqc8, 7)] {
        for least in 0..150 {
            let found = routine.integrate::<T>(Request { calls: (least, least + spare), ..UNIT }, &|_| 1.0);
            assert!(
                found.icon == 0 && found.calls >= least && found.is_within(2.0 * T::U, 1.0),
                "{routine:?}: {found:?}"
            );
        }
        for most in [9, 40, 61] {
            let found = routine
                .integrate::<T>(Request { calls: (0, most), ..UNIT }, &|x| 1.0 + 1e-2 / (1e-3 + (x - 0.3).powi(2)));
            assert!(found.icon == 20000 && (found.value - 1.946).abs() <= found.error, "{routine:?}: {found:?}");
        }
    }
    assert_eq!(
        [(150, 2000), (21, 29)].map(|calls| Aqn9.integrate::<T>(Request { calls, ..UNIT }, &|x| x).icon),
        [30000; 2]
    );
}

fn what_all_have_in_common<T: Precision>() {
    let bell = |x: f64| 1.0 / (1.0 + x * x);
    for (routine, exact) in [(Aqn9, PI / 4.0), (Aqc8, PI / 4.0), (Aqeh, PI / 2.0), (Aqei, PI)] {
        let run = |request, f: Integrand| routine.integrate::<T>(request, f);
        for scale in [T::MAX / 64.0, -1.0, T::MIN / T::U / T::U] {
            let found = run(UNIT, &|x| scale * bell(x));
            assert!(found.icon == 0 && found.is_within(1e-5, scale * exact), "{routine:?}: {found:?}");
            assert!(found.error <= 1e-5 * found.value.abs() && found.calls == run(UNIT, &bell).calls);
        }
        let best = run(Request { relative: 0.0, ..UNIT }, &bell);
        assert!(best.icon == 10000 && best.is_within(4.0 * T::U, exact) && best.calls < 300, "{routine:?}: {best:?}");
        let nested = run(Request { relative: 1e-3, ..UNIT }, &|x| bell(x) * run(UNIT, &bell).value);
        assert!(nested.icon == 0 && nested.is_within(1e-3, exact * exact));
        assert_eq!((run(UNIT, &|_| 0.0).icon, run(UNIT, &|_| 0.0).value), (0, 0.0));

        for bad in NOT_FINITE {
            for at in [1, 20] {
                let count = Cell::new(0);
                let f: Integrand = &|x| if count.replace(count.get() + 1) + 1 == at { bad } else { bell(9.0 * x) };
                let found = run(UNIT, f);
                assert!(found.icon == 20000 && found.value.is_nan() && found.calls == at, "{routine:?}: {found:?}");
            }
            assert_eq!(run(Request { absolute: bad, ..UNIT }, &bell).icon, 30000);
        }
        let refused = [
            Request { relative: -1.0, ..UNIT },
            Request { calls: (-1, 99), ..UNIT },
            Request { calls: (99, 98), ..UNIT },
        ];
        assert!(refused.iter().all(|&request| run(request, &bell).icon == 30000));
    }
    for routine in [Aqn9, Aqc8] {
        let run = |limits, f: Integrand| routine.integrate::<T>(Request { limits, ..UNIT }, f);
        assert!(run((1.0, 0.0), &bell).is_within(1e-5, -PI / 4.0));
        assert!(run((-T::MAX, T::MAX), &|_| 0.25).is_within(1e-5, 0.5 * T::MAX));
        assert!(run((0.0, T::MAX), &|_| 4.0).value.is_nan());
        assert!(matches!(run((2.0, 2.0), &bell), Integral { icon: 0, value: 0.0, error: 0.0, calls: 0 }));
        assert_eq!(run((0.0, f64::INFINITY), &bell).icon, 30000);
    }
}

in_both_precisions!(
    simp2_meets_its_tolerance,
    simp2_ends_on_any_integrand,
    aqc8_takes_the_pinned_points_and_integrates_their_polynomial,
    aqc8_makes_up_for_the_rounding_of_its_points,
    aqc8_owns_up_to_rounding_that_it_cannot_repair,
    a_divergent_integral_is_no_success,
    aqc8_averages_noise_only_where_that_can_meet_the_tolerance,
    aqc8_is_quick_on_smooth_integrands_and_owns_up_to_others,
    aqn9_is_not_deceived_by_its_grid,
    limits_on_the_calls,
    what_all_have_in_common,
);
