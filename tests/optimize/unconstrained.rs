//! MINF1, MING1, NOLF1 and NOLG1, and NLPG1 where its constraint is idle.

use super::run::*;
use crate::support::*;

fn the_banana_is_solved_within_the_usual_budget<T: Precision>() {
    for routine in ROUTINES {
        let mut run = Run::<T>::new(routine, ROSENBROCK);
        assert!(run.call(400) == 0 && run.distance(&[1.0; 2]) < 4.0 * T::U.sqrt(), "{routine:?} {:?}", widened(&run.x));
        let x = widened(&run.x);
        match routine {
            Ming1 => assert_eq!(run.g[..], Guarded::<T>::rounded(&ROSENBROCK.value_and_gradient(&x).1)[..]),
            Nolf1 | Nolg1 => assert_eq!(run.g[..], Guarded::<T>::rounded(&(ROSENBROCK.residuals)(&x).0)[..]),
            _ => {}
        }
        let mut there = Run::<T>::new(routine, Problem { start: &[1.0; 2], ..ROSENBROCK });
        assert!(there.call(400) == 0 && there.distance(&[1.0; 2]) < 4.0 * T::U.sqrt(), "{routine:?}");
    }
}

fn h_is_the_curvature_of_a_quadratic<T: Precision>() {
    for (n, routine) in [1, 2, 3, 5].into_iter().flat_map(|n| [(n, Minf1), (n, Ming1)]) {
        let a = Random(n as u64).disguise(&Dense::identity(n).map(|i, _, one| one * (3 + 2 * i) as f64));
        let rows: Vec<Vec<f64>> = (0..n).map(|i| (0..n).map(|j| a[(i, j)]).collect()).collect();
        let residuals: Map =
            &|x| (rows.iter().map(|row| row.iter().zip(x).map(|(a, x)| a * (x - 1.0)).sum()).collect(), rows.clone());
        let start: Vec<f64> = Random(9).vector(n).iter().map(|x| 5.0 * x).collect();
        let mut run = Run::<T>::new(routine, Problem { start: &start, residuals, ..ROSENBROCK });
        assert!(run.call(400 * n as Int) == 0 && run.distance(&vec![1.0; n]) < 2.0 * T::U.sqrt());
        let (packed, hessian) =
            (|i: usize, j: usize| run.h[i * (i + 1) / 2 + j].wide(), a.times(&a).map(|_, _, x| 2.0 * x));
        let product = if routine == Ming1 {
            Dense::square(n, |i, j| packed(i.max(j), i.min(j))).times(&hessian)
        } else {
            let l = |i: usize, k: usize| if i == k { 1.0 } else { packed(i, k) };
            let inverse =
                Random(n as u64).disguise(&Dense::identity(n).map(|i, _, one| one / (2 * (3 + 2 * i).pow(2)) as f64));
            Dense::square(n, |i, j| (0..=i.min(j)).map(|k| l(i, k) * l(j, k) / packed(k, k)).sum()).times(&inverse)
        };
        let error = worst((0..n * n).map(|at| product[(at / n, at % n)] - f64::from(at / n == at % n)));
        assert!(error < 0.5, "{routine:?}, order {n}: {error}");
    }
}

fn values_that_are_not_finite_shorten_the_step_or_end_the_run<T: Precision>() {
    for (routine, bad) in ROUTINES.into_iter().flat_map(|routine| NOT_FINITE.map(|bad| (routine, bad))) {
        let walled = |wall: fn(&[f64]) -> bool| {
            let residuals: Map =
                &|x| if wall(x) { (vec![bad; 2], vec![vec![bad; 2]; 2]) } else { (ROSENBROCK.residuals)(x) };
            let mut run = Run::<T>::new(routine, Problem { residuals, ..ROSENBROCK });
            (run.call(5000), run.distance(&[1.0; 2]))
        };
        let (beside, across, everywhere) =
            (walled(|x| x[1] < -0.3 || x[0] > 1.2), walled(|x| x[0] > 0.0), walled(|_| true));
        assert!(beside.0 == 0 && beside.1 < 4.0 * T::U.sqrt(), "{routine:?} {beside:?}");
        assert_eq!([across.0, everywhere.0], [20000; 2], "{routine:?}");
        if routine != Minf1 && routine != Nolf1 {
            let residuals: Map = &|x| ((ROSENBROCK.residuals)(x).0, vec![vec![bad; 2]; 2]);
            assert_eq!(Run::<T>::new(routine, Problem { residuals, ..ROSENBROCK }).call(400), 20000);
        }
    }
}

fn noise_and_wrong_derivatives_end_promptly<T: Precision>() {
    let noisy: Map = &|x| {
        let (r, rows) = (ROSENBROCK.residuals)(x);
        let mut random = Random(x[0].to_bits() ^ x[1].to_bits().rotate_left(17));
        (r.iter().map(|r| r + random.between(-0.1, 0.1)).collect(), rows)
    };
    let reversed: Map = &|x| ((ROSENBROCK.residuals)(x).0, vec![vec![20.0 * x[0], -10.0], vec![1.0, 0.0]]);
    for routine in ROUTINES {
        let mut run = Run::<T>::new(routine, Problem { residuals: noisy, ..ROSENBROCK });
        assert!(run.call(Int::MAX) != 10000 && run.spent < 5000, "{routine:?}");
    }
    for routine in [Ming1, Nolg1, Nlpg1] {
        assert_eq!(
            Run::<T>::new(routine, Problem { residuals: reversed, ..ROSENBROCK }).call(9999),
            20000,
            "{routine:?}"
        );
    }
}

fn a_function_without_a_floor_is_reported<T: Precision>() {
    let plane: Map = &|x| (vec![-x[0] - x[1]], vec![vec![-1.0; 2]]);
    let dome: Map = &|x| (vec![-x[0] * x[0] - x[1] * x[1]], vec![vec![-2.0 * x[0], -2.0 * x[1]]]);
    for objective in [Some(plane), Some(dome)] {
        let code = |routine| Run::<T>::new(routine, Problem { objective, ..ROSENBROCK }).call(800);
        assert_eq!([code(Ming1), code(Minf1)], [25000, 20000]);
        assert!(code(Nlpg1) >= 10000);
    }
}

fn a_distant_minimum_is_reached_from_the_origin<T: Precision>() {
    for (routine, far) in [(Nolf1, 1e3), (Nolf1, 0.1 / T::U), (Nolg1, 1e6), (Nlpg1, 1e6), (Ming1, 1e6), (Minf1, 1e3)] {
        let residuals: Map = &|x| (vec![x[0] - far, 2.0 * (x[1] - 2.0 * far)], vec![vec![1.0, 0.0], vec![0.0, 2.0]]);
        let mut run = Run::<T>::new(routine, Problem { start: &[0.0; 2], residuals, ..ROSENBROCK });
        let (icon, error) = (run.call(2000), run.distance(&[far, 2.0 * far]) / far);
        assert!(icon == 0 && error < 8.0 * T::U.sqrt(), "{routine:?} {far}: {icon} {error}");
    }
}

/// Jennrich and Sampson's function is 5e34 at this start. Its lowest value along the far valley is 259.58.
/// One variable goes to -6e4, beside which single precision's step test passes any step of the other.
#[test]
fn a_steep_start_does_not_freeze_a_variable() {
    let residuals: Map = &|x| {
        let term = |k: f64| ((k * x[0]).exp(), (k * x[1]).exp(), k);
        (1..=10).map(|k| term(k.into())).map(|(a, b, k)| (2.0 + 2.0 * k - a - b, vec![-k * a, -k * b])).unzip()
    };
    for routine in [Nolf1, Nolg1] {
        let mut run = Run::<f64>::new(
            routine,
            Problem { start: &[2.3597566340915113, 3.9989512034327195], residuals, ..ROSENBROCK },
        );
        let icon = run.call(4000);
        assert!(icon != 0 || run.f < 260.0, "{routine:?}: {icon} {:e}", run.f);
    }
}

fn a_callback_may_call_its_caller<T: Precision>() {
    for routine in ROUTINES {
        let nested: Map = &|y| {
            let residuals: Map = &|x| (vec![x[0] - y[0]], vec![vec![1.0]]);
            let mut inner = Run::<T>::new(routine, Problem { start: &[5.0], residuals, ..ROSENBROCK });
            let is_right = inner.call(400) == 0 && inner.distance(y) < 1e-2;
            (vec![if is_right { y[0] - 2.0 } else { f64::NAN }], vec![vec![1.0]])
        };
        let mut run = Run::<T>::new(routine, Problem { start: &[0.0], residuals: nested, ..ROSENBROCK });
        assert!(run.call(400) == 0 && run.distance(&[2.0]) < 1e-3, "{routine:?}");
    }
}

fn bad_arguments_are_refused<T: Precision>() {
    let changes: [fn(&mut Run<T>); 5] = [
        |run| run.epsr = -1.0,
        |run| run.epsr = f64::NAN,
        |run| run.x[1] = T::nan(),
        |run| run.x[0] = T::infinity(),
        |run| run.x = Guarded::junk(0),
    ];
    for routine in ROUTINES {
        let fresh = || Run::<T>::new(routine, ROSENBROCK);
        for change in changes {
            let mut run = fresh();
            change(&mut run);
            assert_eq!(run.call(400), 30000);
        }
        assert_eq!([fresh().call(0), fresh().call(-400)], [30000; 2]);
    }
    for routine in [Nolf1, Nolg1, Nlpg1] {
        let mut run = Run::<T>::new(routine, ROSENBROCK);
        run.k -= 2;
        assert_eq!(run.call(400), 30000);
        let none: Map = &|_| (vec![], vec![]);
        assert_eq!(
            Run::<T>::new(routine, Problem { residuals: none, constraints: none, ..ROSENBROCK }).call(400),
            30000
        );
    }
}

in_both_precisions!(
    the_banana_is_solved_within_the_usual_budget,
    h_is_the_curvature_of_a_quadratic,
    values_that_are_not_finite_shorten_the_step_or_end_the_run,
    noise_and_wrong_derivatives_end_promptly,
    a_function_without_a_floor_is_reported,
    a_distant_minimum_is_reached_from_the_origin,
    a_callback_may_call_its_caller,
    bad_arguments_are_refused,
);
