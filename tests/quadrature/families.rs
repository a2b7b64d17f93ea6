//! How often success is claimed falsely: on Kahaner's 21 integrals, and on families with a feature at a random place.
//! `make bench` measures larger samples beside GSL.

use super::common::Routine::{Aqc8, Aqe, Aqeh, Aqei, Aqn9};
use super::common::*;
use crate::support::*;
use std::f64::consts::PI;

fn tolerances<T: Precision>() -> &'static [f64] {
    T::pick(&[1e-3, 1e-4], &[1e-3, 1e-6, 1e-9])
}

/// All but the last are met, by the routine recommended and by AQN9. That one has a spike of width 1/1000.
fn kahaners_integrals<T: Precision>() {
    let sech = |x: f64| 1.0 / x.cosh();
    let cases: [(Routine, Integrand); 21] = [
        (Aqc8, &f64::exp),
        (Aqn9, &|x| f64::from(x > 0.3)),
        (Aqe, &f64::sqrt),
        (Aqc8, &|x| 0.92 * x.cosh() - x.cos()),
        (Aqc8, &|x| 1.0 / (x.powi(4) + x * x + 0.9)),
        (Aqe, &|x| x * x.sqrt()),
        (Aqe, &|x| if x > 0.0 { 1.0 / x.sqrt() } else { 0.0 }),
        (Aqc8, &|x| 1.0 / (1.0 + x.powi(4))),
        (Aqc8, &|x| 2.0 / (2.0 + (10.0 * PI * x).sin())),
        (Aqc8, &|x| 1.0 / (1.0 + x)),
        (Aqc8, &|x| 1.0 / (1.0 + x.exp())),
        (Aqc8, &|x| if x > 0.0 { x / x.exp_m1() } else { 1.0 }),
        (Aqc8, &|x| (100.0 * PI * x).sin() / (PI * x)),
        (Aqn9, &|x| 50f64.sqrt() * (-50.0 * PI * x * x).exp()),
        (Aqn9, &|x| 25.0 * (-25.0 * x).exp()),
        (Aqn9, &|x| 50.0 / (PI * (2500.0 * x * x + 1.0))),
        (Aqc8, &|x| 50.0 * ((50.0 * PI * x).sin() / (50.0 * PI * x)).powi(2)),
        (Aqc8, &|x| {
            (x.cos() + 3.0 * x.sin() + 2.0 * (2.0 * x).cos() + 3.0 * (2.0 * x).sin() + 3.0 * (3.0 * x).cos()).cos()
        }),
        (Aqe, &|x| if x > 0.0 { x.ln() } else { 0.0 }),
        (Aqc8, &|x| 1.0 / (1.005 + x * x)),
        (Aqn9, &|x| sech(10.0 * x - 2.0).powi(2) + sech(100.0 * x - 40.0).powi(4) + sech(1e3 * x - 600.0).powi(6)),
    ];
    let rows: Vec<_> = include_str!("kahaner.txt").lines().skip(1).collect();
    assert_eq!(rows.len(), cases.len());
    for (index, ((recommended, f), row)) in cases.into_iter().zip(rows).enumerate() {
        let row = numbers_in(row);
        for &relative in tolerances::<T>() {
            for routine in [recommended, Aqn9] {
                let least = if index == 20 { 149 } else { 0 };
                let found = routine
                    .integrate::<T>(Request { limits: (row[0], row[1]), relative, calls: (least, 20000), ..UNIT }, f);
                let spike = if index == 20 { 0.0051 } else { 0.0 };
                assert!(
                    found.icon < 20000 && found.is_within(relative + spike, row[2]),
                    "{index}, {routine:?}: {found:?}"
                );
            }
        }
    }
}

/// Of the distance d from the feature, and a strength s in 0..1.
type Member = fn(f64, f64) -> f64;

fn random_families<T: Precision>() {
    // The integrand, its antiderivative, and the false claims allowed in 100 calls.
    let families: [(&[Routine], Member, Member, usize); 8] = [
        (
            &[Aqc8, Aqn9],
            |d, s| 1.0 + (d * (10.0 + 290.0 * s)).cos(),
            |d, s| d + (d * (10.0 + 290.0 * s)).sin() / (10.0 + 290.0 * s),
            0,
        ),
        (&[Aqn9], |d, s| 1.0 / (d * d / 1e-3f64.powf(s) + 1e-3f64.powf(s)), |d, s| (d / 1e-3f64.powf(s)).atan(), 0),
        (
            &[Aqn9],
            |d, s| if d > 0.0 { (s * d).exp() } else { 0.1 },
            |d, s| if d > 0.0 { (s * d).exp_m1() / s } else { 0.1 * d },
            0,
        ),
        (&[Aqn9], |d, s| d.abs() + s, |d, s| d * (0.5 * d.abs() + s), 0),
        (&[Aqn9], |d, s| if d == 0.0 { 0.0 } else { d.abs().ln() - s }, |d, s| d * (d.abs().ln() - 1.0 - s), 2),
        (
            &[Aqn9],
            |d, s| if d == 0.0 { 0.0 } else { d.abs().powf(-0.4 * s) },
            |d, s| d * d.abs().powf(-0.4 * s) / (1.0 - 0.4 * s),
            2,
        ),
        (&[Aqeh], |d, s| (d + 1.1).powf(-1.5 - 2.0 * s), |d, s| -(d + 1.1).powf(-0.5 - 2.0 * s) / (0.5 + 2.0 * s), 0),
        (&[Aqeh, Aqei], |d, s| 1.0 / (d * d / (0.5 + s) + 0.5 + s), |d, s| (d / (0.5 + s)).atan(), 0),
    ];
    let mut random = Random(11);
    for (index, (routines, f, antiderivative, allowed)) in families.into_iter().enumerate() {
        for &routine in routines {
            let (mut runs, mut false_claims, mut met) = (0, 0, 0);
            for _ in 0..100 {
                let (place, s, scale) =
                    (random.between(0.0, 1.0), random.between(0.0, 1.0), 10f64.powf(random.between(-20.0, 20.0)));
                let lower = if routine == Aqei { f64::NEG_INFINITY } else { 0.0 };
                let upper = if matches!(routine, Aqeh | Aqei) { f64::INFINITY } else { 1.0 };
                let exact = scale * (antiderivative(upper - place, s) - antiderivative(lower - place, s));
                for &relative in tolerances::<T>() {
                    let found = routine.integrate::<T>(Request { relative, ..UNIT }, &|x| scale * f(x - place, s));
                    let is_met = found.is_within(relative, exact);
                    (runs, met) = (runs + 1, met + usize::from(is_met));
                    false_claims += usize::from(found.icon < 20000 && !is_met);
                }
            }
            assert!(
                100 * false_claims <= allowed * runs && 100 * met >= 97 * runs,
                "{index}, {routine:?}: {false_claims}, {met}"
            );
        }
    }
}

in_both_precisions!(kahaners_integrals, random_families);
