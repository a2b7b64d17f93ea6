//! What AQN9 finds, names and integrates.

use super::common::Routine::Aqn9;
use super::common::*;
use crate::support::*;
use std::f64::consts::{E, LN_2, PI};

/// With 0 wherever the formula is not finite.
fn integrate<T: Precision>(limits: (f64, f64), relative: f64, f: Integrand) -> Integral {
    let request = Request { limits, relative, calls: (21, 2000), ..UNIT };
    Aqn9.integrate::<T>(request, &|x| Some(f(x)).filter(|f| f.is_finite()).unwrap_or(0.0))
}

fn check<T: Precision>(cases: &[(Integrand, (f64, f64), f64, Int)]) {
    for (case, &(f, limits, exact, icon)) in cases.iter().enumerate() {
        for &relative in T::pick(&[1e-3, 1e-4][..], &[1e-3, 1e-6, 1e-10]) {
            for (scale, limits, sign) in [(1.0, limits, 1.0), (-1e-20, (limits.1, limits.0), -1.0)] {
                let found = integrate::<T>(limits, relative, &|x| scale * f(x));
                let exact = sign * scale * exact;
                assert!(found.icon == icon && found.is_within(relative, exact), "{case}, {relative}: {found:?}");
            }
        }
    }
}

fn early_points_are_named_and_modelled<T: Precision>() {
    const UNIT: (f64, f64) = (0.0, 1.0);
    check::<T>(&[
        (&|x| x.powf(-0.9) + (0.9 * x).sin(), UNIT, 10.0 + (1.0 - 0.9f64.cos()) / 0.9, 11000),
        (&f64::sqrt, UNIT, 2.0 / 3.0, 11000),
        (&|x| (1.0 - x * x).powf(-0.5), (-1.0, 1.0), PI, 11000),
        (&|x| (x - 0.25).abs().powf(-0.5), UNIT, 1.0 + 3f64.sqrt(), 11000),
        (&|x| x.ln() / x.sqrt(), UNIT, -4.0, 11000),
        (&|x| x.ln() / (1.0 + x), UNIT, -PI * PI / 12.0, 10100),
        (&|x| (x - 0.5).abs().ln(), UNIT, -LN_2 - 1.0, 10100),
        (&|x| if x > 0.375 { x.exp() } else { 0.0 }, UNIT, E - 0.375f64.exp(), 10010),
        (&|x| x.sin() / x, UNIT, 0.946083070367183, 10010),
        (&|x| if x < 0.5 { 1.0 } else { (x - 0.5).powf(-0.5) }, UNIT, 0.5 + 2f64.sqrt(), 11010),
        (&|x| 1.0 / (x - 0.25), UNIT, 3f64.ln(), 12000),
        (&|x| x.exp() / x, (-1.0, 1.0), 2.114501750751457, 12000),
        (&|x| 1.0 + x.powi(-3), (-1.0, 3.0), 4.0 + 4.0 / 9.0, 12000),
        (
            &|x| x.ln() + (4.0 - x).powf(-0.5) + 1.0 / (x - 2.0) + f64::from(x > 1.0) + 9.0 * f64::from(x > 3.3),
            (0.0, 4.0),
            8.0 * LN_2 + 9.3,
            13111,
        ),
    ]);
    assert!(integrate::<T>(UNIT, 1e-5, &|x| x.powf(-0.5)).calls < 40);
}

fn other_points_are_closed_in<T: Precision>() {
    check::<T>(&[
        (&|x| f64::from(x > 0.3), (0.0, 1.0), 0.7, 10001),
        (&|x| 1.0 + f64::from(x > 0.5001), (0.0, 1.0), 1.4999, 10001),
        (&|x| x.abs().ln(), (-1.0, 2.0), 2.0 * LN_2 - 3.0, 10001),
    ]);
}

fn narrow_smooth_features_are_not_singular<T: Precision>() {
    check::<T>(&[
        (&|x| 1.0 / (x * x + 1e-12), (0.0, 1.0), 1e6 * 1e6f64.atan(), 0),
        (&|x| 1.0 / ((x - 0.5).powi(2) + 1e-6), (0.0, 1.0), 2e3 * 500f64.atan(), 0),
        (&|x| 1e9 * (-1e9 * x).exp(), (0.0, 1.0), 1.0, 0),
        (&|x| 1.0 + 1e3 * (-1e6 * (x - 0.5).powi(2)).exp(), (0.0, 1.0), 1.0 + PI.sqrt(), 0),
        (&|x| x / (x * x + 1e-6), (-1.0, 3.0), 0.5 * (9.000001f64 / 1.000001).ln(), 0),
        (&|x| (x + 1e-4).powf(-0.5), (0.0, 1.0), 2.0 * (1.0001f64.sqrt() - 0.01), 0),
    ]);
}

fn divergent_integrals_fail<T: Precision>() {
    let divergent: [Integrand; 5] =
        [&|x| 1.0 / x, &|x| x.powi(-2), &|x| 1.0 / (x - 0.5).abs(), &|x| 1.0 / (x - 0.3).abs(), &|x| {
            (x - 0.5).powi(-2)
        }];
    for f in divergent {
        for relative in [1e-1, 1e-5] {
            let found = integrate::<T>((0.0, 1.0), relative, f);
            assert!((20000..=20001).contains(&found.icon), "{found:?}");
        }
    }
    // What was modelled keeps its digit when the calls run out, and what was not sets none.
    let request = Request { calls: (0, 100), ..UNIT };
    assert_eq!(Aqn9.integrate::<T>(request, &|x| f64::from(x > 0.0) + f64::from(x > 0.7)).icon, 20010);
}

in_both_precisions!(
    early_points_are_named_and_modelled,
    other_points_are_closed_in,
    narrow_smooth_features_are_not_singular,
    divergent_integrals_fail,
);
