//! NLPG1 with awkward constraints.

use super::run::*;
use crate::support::*;
use std::f64::consts::FRAC_1_SQRT_2;

/// Minimises x + y.
fn solve<T: Precision>(start: [f64; 2], equalities: usize, constraints: Map) -> (Int, f64) {
    let objective: Option<Map> = Some(&|x| (vec![x[0] + x[1]], vec![vec![1.0; 2]]));
    let mut run = Run::<T>::new(Nlpg1, Problem { start: &start, objective, constraints, equalities, ..ROSENBROCK });
    (run.call(3200), run.distance(&[-FRAC_1_SQRT_2; 2]))
}

/// The unit disc, once for each weight.
fn disc(x: &[f64], weights: &[f64]) -> (Vec<f64>, Vec<Vec<f64>>) {
    weights.iter().map(|w| (w * (1.0 - x[0] * x[0] - x[1] * x[1]), vec![-2.0 * w * x[0], -2.0 * w * x[1]])).unzip()
}

fn scaled_and_repeated_constraints_from_any_start<T: Precision>() {
    for start in [[0.0, 0.0], [3.0, -1.0], [0.1, 0.9], [-200.0, 50.0]] {
        for weights in [&[1.0][..], &[1e6], &[1.0, 2.0], &[1.0, 1.0, 0.0]] {
            for equalities in 0..=weights.len() {
                let (icon, distance) = solve::<T>(start, equalities, &|x| disc(x, weights));
                assert!(
                    icon == 0 && distance < 8.0 * T::U.sqrt(),
                    "{start:?} {weights:?} {equalities}: {icon} {distance}"
                );
            }
        }
    }
}

fn contradictions_give_21000<T: Precision>() {
    let apart: Map = &|x| (vec![x[0] - 1.0, -x[0], x[1]], vec![vec![1.0, 0.0], vec![-1.0, 0.0], vec![0.0, 1.0]]);
    let empty: Map = &|x| (vec![disc(x, &[1.0]).0[0] - 2.0], disc(x, &[1.0]).1);
    for (equalities, constraints) in [(0, apart), (2, apart), (0, empty), (1, empty)] {
        assert_eq!(solve::<T>([0.5, 2.0], equalities, constraints).0, 21000, "{equalities}");
    }
    for bad in NOT_FINITE {
        assert_eq!(solve::<T>([0.5, 2.0], 0, &|x| disc(x, &[bad])).0, 20000);
    }
}

in_both_precisions!(scaled_and_repeated_constraints_from_any_start, contradictions_give_21000);
