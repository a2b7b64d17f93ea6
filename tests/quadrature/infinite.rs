//! AQEH and AQEI.

use super::common::Routine::{Aqeh, Aqei};
use super::common::*;
use crate::support::*;
use std::f64::consts::PI;

fn known_integrals<T: Precision>() {
    let cases: [(Routine, Integrand, f64); 7] = [
        (Aqeh, &|x| (-x).exp() * x.sin(), 0.5),
        (Aqeh, &|x| 1.0 / ((1.0 + x) * x.sqrt()), PI),
        (Aqeh, &|x| (-x).exp() * x.ln(), -0.5772156649015329),
        (Aqeh, &|x| (-x / 300.0).exp(), 300.0),
        (Aqei, &|x| 1.0 / (0.25 + x * x), 2.0 * PI),
        (Aqei, &|x| (-(x - 1.0).powi(2)).exp(), PI.sqrt()),
        (Aqei, &|x| 1.0 / x.cosh(), PI),
    ];
    for (routine, f, exact) in cases {
        for &relative in T::pick(&[1e-3, 1e-5][..], &[1e-3, 1e-8, 1e-13]) {
            let found = routine.integrate::<T>(Request { relative, ..UNIT }, f);
            assert!(found.icon == 0 && found.is_within(relative, exact), "{exact}, {relative}: {found:?}");
        }
        assert!(routine.integrate::<T>(Request { calls: (200, 700), ..UNIT }, f).calls >= 200);
    }
}

fn ends_are_flagged_and_limits_reported<T: Precision>() {
    let (steep, slow) = (|x: f64| x.powf(-0.95) * (-x).exp(), |x: f64| (1.0 + x * x).powf(-0.52));
    let one_sided = |x: f64| slow(x) / (1.0 + (-x).exp());
    let cases: [(Routine, Integrand, Int); 6] = [
        (Aqeh, &steep, 1),
        (Aqeh, &slow, 2),
        (Aqeh, &|x| steep(x) + slow(x), 3),
        (Aqei, &|x| one_sided(-x), 1),
        (Aqei, &one_sided, 2),
        (Aqei, &slow, 3),
    ];
    for (routine, f, digit) in cases {
        assert_eq!(routine.integrate::<T>(UNIT, f).icon, 10000 + 1000 * digit);
        let spiked: Integrand = &|x| f(x) + 1e4 / (1.0 + 1e4 * (x - f64::from(routine == Aqeh)).powi(2)).powi(2);
        assert_eq!(routine.integrate::<T>(Request { calls: (0, 50), ..UNIT }, spiked).icon, 20000 + 1000 * digit);
    }
    for routine in [Aqeh, Aqei] {
        let jump: Integrand = &|x| if x < 2.0 { (-x * x / 9.0).exp() } else { 0.0 };
        assert_eq!(
            [50, 700].map(|most| routine.integrate::<T>(Request { calls: (0, most), ..UNIT }, jump).icon),
            [20000, 25000]
        );
        let divergent = routine.integrate::<T>(UNIT, &|x| 1.0 / (1.0 + x.abs()));
        assert!(divergent.icon % 10000 >= 2000 && divergent.error > 0.1 * divergent.value, "{divergent:?}");
    }
}

fn a_bell_between_the_first_points_is_not_taken_for_zero<T: Precision>() {
    for routine in [Aqeh, Aqei] {
        for centre in (20..=150).step_by(5).map(f64::from) {
            let found = routine.integrate::<T>(UNIT, &|x| (-(x - centre).powi(2)).exp());
            assert!(found.icon >= 20000 || found.is_within(1e-5, PI.sqrt()), "{routine:?}, {centre}: {found:?}");
        }
    }
}

in_both_precisions!(
    known_integrals,
    a_bell_between_the_first_points_is_not_taken_for_zero,
    ends_are_flagged_and_limits_reported
);
