//! AQE.

use super::common::{Integral, Request};
use crate::support::*;
use std::cell::Cell;
use std::f64::consts::PI;

/// Of x and (the nearer end) - x.
type Integrand<'a> = &'a dyn Fn(f64, f64) -> f64;

const UNIT: Request = Request { limits: (0.0, 1.0), absolute: 0.0, relative: 1e-5, calls: (20, 641) };

unsafe extern "C" fn trampoline<T: Precision>(x: *const T) -> T {
    // SAFETY: `integrate` has set an integrand, and AQE passes two numbers.
    T::of(unsafe { callback::current::<Integrand>()((*x).wide(), (*x.add(1)).wide()) })
}

/// Also checks where the integrand is called, and the count.
fn integrate<T: Precision>(request: Request, f: Integrand) -> Integral {
    let (a, b) = (T::of(request.limits.0), T::of(request.limits.1));
    let (lower, upper) = (a.wide().min(b.wide()), a.wide().max(b.wide()));
    let (count, strays) = (Cell::new(0), Cell::new(0));
    let watched: Integrand = &|x, offset| {
        let end = if offset < 0.0 { lower } else { upper };
        let is_consistent = (end - offset - x).abs() <= 2.0 * T::U * end.abs().max(offset.abs());
        let is_nearer = offset.abs() <= (0.5 * upper - 0.5 * lower) * (1.0 + T::U);
        count.set(count.get() + 1);
        strays.update(|n| {
            n + Int::from(!(lower < x && x < upper && offset.abs() >= T::MIN && is_consistent && is_nearer))
        });
        f(x, offset)
    };
    let (mut value, mut error, mut calls) = (T::zero(), T::zero(), 0);
    let (absolute, relative, (least, most)) = (T::of(request.absolute), T::of(request.relative), request.calls);
    let icon = callback::with(&watched, || {
        call::aqe(a, b, trampoline::<T>, absolute, relative, least, most, &mut value, &mut error, &mut calls)
    });
    assert_eq!((calls, strays.get()), (count.get(), 0));
    assert!(calls <= most.clamp(41, 641));
    Integral { icon, value: value.wide(), error: error.wide(), calls }
}

fn known_integrals() -> [(Integrand<'static>, (f64, f64), f64); 10] {
    [
        (&|_, _| 1.0, (-2.0, 1.0), 3.0),
        (&|x, _| x.exp(), (0.0, 1.0), 1f64.exp_m1()),
        (&|x, _| x.ln() / x.sqrt(), (0.0, 1.0), -4.0),
        (&|x, _| x.powf(-0.7), (0.0, 1.0), 1.0 / 0.3),
        (&|_, d| 1.0 / (d.abs() * (3.0 - d.abs())).sqrt(), (2.0, 5.0), PI),
        (&|_, d| d.abs().ln() * (-d.abs()).ln_1p(), (0.0, 1.0), 2.0 - PI * PI / 6.0),
        (&|x, _| 1.0 / (1.0 + 25.0 * x * x), (-1.0, 1.0), 0.4 * 5f64.atan()),
        (&|x, _| (20.0 * x).cos() + 0.5, (0.0, 1.0), 0.5 + 20f64.sin() / 20.0),
        (&|x, _| (-2000.0 * x).exp(), (0.0, 1.0), 1.0 / 2000.0),
        (&|x, _| x * x, (1000.0, 1001.0), 1001000.0 + 1.0 / 3.0),
    ]
}

fn the_tolerance_is_met_at_every_scale<T: Precision>() {
    for (case, (f, limits, exact)) in known_integrals().into_iter().enumerate() {
        for digits in 1..=T::pick(6, 14) {
            for scale in [1.0, -1e-10, 1e10] {
                let (tolerance, exact) = (0.1f64.powi(digits), scale * exact);
                let relative = Request { limits, relative: tolerance, ..UNIT };
                for request in [relative, Request { absolute: tolerance * exact.abs(), relative: 0.0, ..relative }] {
                    let integral = integrate::<T>(request, &|x, d| scale * f(x, d));
                    let allowed = tolerance * exact.abs();
                    assert!(integral.icon == 0, "case {case}, {digits} digits: {integral:?}");
                    assert!((integral.value - exact).abs() <= allowed, "case {case}, {digits} digits: {integral:?}");
                    assert!(integral.error > 0.0 && integral.error <= 1.1 * allowed && integral.calls >= 20);
                }
            }
        }
    }
}

fn a_singular_end_takes_few_calls_and_no_memory<T: Precision>() {
    let integral = integrate::<T>(Request { relative: T::pick(1e-5, 1e-10), ..UNIT }, &|x, _| x.ln() / x.sqrt());
    assert!(integral.calls <= T::pick(35, 65) && allocations::of_last_call() == 0, "{integral:?}");
}

fn limits_may_be_reversed_equal_or_extreme<T: Precision>() {
    let over = |a, b, f| integrate::<T>(Request { limits: (a, b), ..UNIT }, f);
    assert_eq!(over(1.0, 0.0, &|x, _| x.sqrt()).value, -over(0.0, 1.0, &|x, _| x.sqrt()).value);
    let empty = over(2.0, 2.0, &|_, _| 1.0);
    assert_eq!((empty.icon, empty.value, empty.error, empty.calls), (0, 0.0, 0.0, 0));
    let widest = over(-T::MAX, T::MAX, &|_, _| 1e-3);
    assert!(widest.icon == 0 && (widest.value / T::MAX - 2e-3).abs() < 2e-8);
    let narrow = over(1.0, 1.0 + 2.0 * T::U, &|_, _| 1.0);
    assert!(narrow.icon == 0 && (narrow.value / T::U - 2.0).abs() < 2e-5);
    assert_eq!([over(1.0, 1.0 + T::U, &|_, _| 1.0).icon, over(0.0, T::MIN, &|_, _| 1.0).icon], [23000; 2]);
    let zero = over(0.0, 1.0, &|_, _| 0.0);
    assert_eq!((zero.icon, zero.value, zero.error), (0, 0.0, 0.0));
}

fn a_tolerance_below_rounding_is_reported<T: Precision>() {
    for (f, limits, exact) in known_integrals() {
        for relative in [0.0, T::U / 4.0] {
            let integral = integrate::<T>(Request { limits, relative, ..UNIT }, f);
            assert_eq!(integral.icon, 10000, "{exact}: {integral:?}");
            assert!((integral.value / exact - 1.0).abs() <= 8.0 * T::U, "{exact}: {integral:?}");
        }
    }
    let odd = |absolute| integrate::<T>(Request { limits: (-1.0, 1.0), absolute, ..UNIT }, &|x, _| x.sin()).icon;
    assert_eq!([odd(0.0), odd(1e-6)], [10000, 0]);
}

fn steep_ends_are_named<T: Precision>() {
    for (lower, upper, digit) in [(0.0, 1.0, 1), (1.0, 0.0, 2), (1.0, 1.0, 3)] {
        let spike = |distance: f64| distance.powf(-0.97);
        let f = |_, d: f64| {
            let (from_lower, from_upper) = if d < 0.0 { (-d, 1.0 + d) } else { (1.0 - d, d) };
            lower * spike(from_lower) + upper * spike(from_upper)
        };
        for limits in [(0.0, 1.0), (1.0, 0.0)] {
            let integral = integrate::<T>(Request { limits, ..UNIT }, &f);
            assert_eq!(integral.icon, 10000 + 1000 * digit);
            assert!((integral.value.abs() - (lower + upper) / 0.03).abs() <= integral.error);
        }
        let rough = |x: f64, d| f(x, d) + 1e5 * (300.0 * x).sin();
        let starved = Request { calls: (0, 50), relative: 1e-6, ..UNIT };
        assert_eq!(integrate::<T>(starved, &rough).icon, 20000 + 1000 * digit);
    }
}

fn an_end_hidden_by_rounding_is_flagged<T: Precision>() {
    let naive = |relative| integrate::<T>(Request { relative, ..UNIT }, &|x, _| 1.0 / (1.0 - x).sqrt());
    let (loose, tight) = (naive(T::pick(1e-2, 1e-6)), naive(T::pick(1e-6, 1e-12)));
    assert_eq!((loose.icon, tight.icon), (0, 11000));
    assert!((tight.value - 2.0).abs() <= tight.error, "{tight:?}");
}

fn the_limits_on_calls_hold<T: Precision>() {
    let with = |least, most, f| integrate::<T>(Request { calls: (least, most), ..UNIT }, f);
    for least in [0, 100, 300, 500] {
        let integral = with(least, 641, &|x, _| x);
        assert!(integral.icon == 0 && integral.calls >= least && (integral.value - 0.5).abs() < 1e-6);
    }
    // Single precision cannot go beyond t = 4.
    assert_eq!(with(9999, 9999, &|x, _| x).calls, T::pick(513, 641));
    assert_eq!(with(99, 100, &|x, _| x).icon, 0);
    let jump = |x, _| f64::from(x < 0.3);
    assert_eq!([0, 2, 100].map(|most| with(0, most, &jump).icon), [20000; 3]);
    let finest = with(0, Int::MAX, &jump);
    assert!(finest.icon == 25000 && (finest.value - 0.3).abs() < 0.01);
}

/// Outside the method's class the changes fall slowly, and must not be extrapolated as if they fell fast. In the first
/// two halvings nothing can tell a chance agreement from convergence; later the record of the changes can.
fn kinks_are_seldom_mistaken_for_convergence<T: Precision>() {
    let (mut random, mut early, mut late) = (Random(5), 0, 0);
    for _ in 0..500 {
        let (corner, relative) = (random.between(0.05, 0.95), 0.1f64.powf(random.between(4.0, 6.0)));
        let integral = integrate::<T>(Request { relative, ..UNIT }, &|x, _| (x - corner).abs());
        let exact = (corner * corner + (1.0 - corner).powi(2)) / 2.0;
        assert_ne!(integral.icon, 10000);
        if integral.icon == 0 && (integral.value / exact - 1.0).abs() > 3.0 * relative {
            *(if integral.calls <= 81 { &mut early } else { &mut late }) += 1;
        }
    }
    assert!(early <= 5 && late == 0, "{early} and {late} false claims");
}

fn the_greatest_nmin_looks_past_a_valley<T: Precision>() {
    let integral = integrate::<T>(Request { calls: (641, 641), ..UNIT }, &|x, _| x.powi(40) + (-1000.0 * x).exp());
    assert!(integral.icon == 0 && (integral.value - 1.0 / 41.0 - 1e-3).abs() < 1e-7, "{integral:?}");
}

fn integrals_nest<T: Precision>() {
    let inner = |x: f64, _| integrate::<T>(UNIT, &|y, _| 1.0 / (x + y).sqrt()).value;
    assert!((integrate::<T>(UNIT, &inner).value - 8.0 / 3.0 * (2f64.sqrt() - 1.0)).abs() < 2e-5);
}

fn bad_values_and_arguments_end_the_call<T: Precision>() {
    for (bad, at) in NOT_FINITE.into_iter().zip([1, 5, 22]) {
        let count = Cell::new(0);
        let integral =
            integrate::<T>(UNIT, &|x, _| if count.replace(count.get() + 1) + 1 == at { bad } else { x.ln() });
        assert!(integral.icon == 20000 && integral.calls == at && integral.value.is_nan() && integral.error.is_nan());
    }
    assert_eq!(integrate::<T>(Request { limits: (0.0, 4.0), ..UNIT }, &|_, _| T::MAX / 2.0).icon, 20000);
    let refused = [
        Request { absolute: -1.0, ..UNIT },
        Request { relative: -1.0, ..UNIT },
        Request { absolute: f64::NAN, ..UNIT },
        Request { relative: f64::NAN, ..UNIT },
        Request { calls: (-1, 641), ..UNIT },
        Request { calls: (700, 699), ..UNIT },
        Request { limits: (f64::NAN, 1.0), ..UNIT },
        Request { limits: (0.0, f64::INFINITY), ..UNIT },
        Request { limits: (1.0, 1.0), relative: -1.0, ..UNIT },
    ];
    assert_eq!(refused.map(|request| integrate::<T>(request, &|x, _| x).icon), [30000; 9]);
}

in_both_precisions!(
    the_tolerance_is_met_at_every_scale,
    a_singular_end_takes_few_calls_and_no_memory,
    limits_may_be_reversed_equal_or_extreme,
    a_tolerance_below_rounding_is_reported,
    steep_ends_are_named,
    an_end_hidden_by_rounding_is_flagged,
    the_limits_on_calls_hold,
    kinks_are_seldom_mistaken_for_convergence,
    the_greatest_nmin_looks_past_a_valley,
    integrals_nest,
    bad_values_and_arguments_end_the_call,
);
