//! KEXPV and KPHIV keep their promise of accuracy.

use super::operator::{Hooks, Operator};
use super::problems::*;
use crate::support::*;

in_both_precisions!(
    every_space_on_every_kind_of_spectrum,
    short_cycles_restart,
    a_fast_rotation_among_stiff_modes_is_not_damped,
    a_rotation_is_found_without_entries,
    negative_time_and_growth,
    breakdown_is_exact,
    zero_vectors_and_times_cost_nothing,
    times_that_span_decades,
    extreme_scales,
    mass_matrices,
    inner_iterations_and_the_callers_solver,
    every_constructor_gives_the_same_matrix,
    sums_of_phi_functions,
    a_pole_on_an_eigenvalue_is_moved,
);

const TIMES: [f64; 3] = [0.25, 0.5, 1.0];

/// Each has A + transpose(A) semidefinite.
fn dissipative() -> Vec<(&'static str, Sparse)> {
    let n = 90;
    let neumann =
        Sparse::from_fn(n, |i| [(i - 1, -300.0), (i, if i % 89 == 0 { 300.0 } else { 600.0 }), (i + 1, -300.0)]);
    let scattered = Sparse::from_fn(n, |i| [(i, 90.0), ((i * 7 + 3) % 90, 40.0), ((i * 13 + 1) % 90, -50.0)]);
    vec![
        ("stiff", Sparse::square(11, 2048.0, 0.0)),
        ("mild", Sparse::square(9, 1.0, 0.5)),
        ("convective", Sparse::square(10, 64.0, 48.0)),
        ("upwind", Sparse::tridiagonal(n, [-60.0, 60.0, 0.0])),
        ("skew", Sparse::periodic(n, [-40.0, 0.0, 40.0])),
        ("nearly skew", Sparse::square(9, 0.125, 16.0)),
        ("singular", neumann),
        ("graded", Sparse::diagonal(&(0..n).map(|i| 1.15f64.powi(i as i32 - 10)).collect::<Vec<_>>())),
        ("scattered", scattered),
        ("zero", Sparse::diagonal(&[0.0; 20])),
    ]
}

fn every_space_on_every_kind_of_spectrum<T: Precision>() {
    for (name, a) in dissipative() {
        let v = rough(a.len(), 1);
        let (truth, stored, free) =
            (flow(&a.dense(), &v, &TIMES), Operator::<T>::stored(&a), Operator::<T>::free(a.len(), Hooks::of(&a)));
        for &eps in tolerances::<T>() {
            let promise = Promise::new(eps, a.norm(), &v);
            for method in 0..7 + Int::from(a.is_symmetric()) {
                let run = stored.exp(&v, &TIMES, eps, method);
                promise.check::<T>(&format!("{name} by {method}"), &run, &truth);
                assert!(run.method() == method || method == 0 && [1, 3].contains(&run.method()));
                assert_eq!(run.solves() == 0, [1, 2, 7].contains(&run.method()));
            }
            let run = free.exp(&v, &TIMES, eps, 0);
            promise.check::<T>(&format!("{name}, matrix-free"), &run, &truth);
            assert_eq!(run.method(), 1);
        }
    }
}

fn short_cycles_restart<T: Precision>() {
    let eps = T::pick(1e-4, 1e-9);
    for (name, a) in [
        ("stiff", Sparse::square(10, 128.0, 0.0)),
        ("convective", Sparse::square(10, 32.0, 24.0)),
        ("skew", Sparse::periodic(80, [-8.0, 0.0, 8.0])),
    ] {
        let v = rough(a.len(), 2);
        let truth = flow(&a.dense(), &v, &TIMES);
        for (basis, method) in [2.0, 7.0].into_iter().flat_map(|basis| (1..7).map(move |method| (basis, method))) {
            let run = Operator::<T>::stored(&a).with(&[(1, basis)]).exp(&v, &TIMES, eps, method);
            Promise::new(eps, a.norm(), &v).check::<T>(&format!("{name} by {method}, basis {basis}"), &run, &truth);
            assert!(f64::from(run.steps()) <= basis * f64::from(run.restarts() + 1) && run.steps() > 2);
        }
    }
}

fn a_fast_rotation_among_stiff_modes_is_not_damped<T: Precision>() {
    let (n, frequency) = (400, 700.0);
    let mut a = Sparse::diagonal(&(0..n).map(|i| f64::from(i * i) / 64.0).collect::<Vec<_>>());
    (a.0[0], a.0[1]) = (vec![(1, frequency)], vec![(0, -frequency)]);
    let v = rough(n as usize, 3);
    let mut truth: Vec<_> = v.iter().enumerate().map(|(i, v)| v * (-a.0[i][0].1).exp()).collect();
    let (sin, cos) = frequency.sin_cos();
    (truth[0], truth[1]) = (cos * v[0] - sin * v[1], sin * v[0] + cos * v[1]);
    for method in [0, 3, 4, 5] {
        let run = Operator::<T>::stored(&a).exp(&v, &[1.0], 1e-4, method);
        Promise::new(1e-4, a.norm(), &v).check::<T>(&format!("by {method}"), &run, &side_by_side(&[truth.clone()]));
    }
}

fn a_rotation_is_found_without_entries<T: Precision>() {
    let (n, eps, decades) = (300, 1e-4, T::pick(4.0, 8.0));
    let rates: Vec<_> = (0..n).map(|i| short(10f64.powf(decades * i as f64 / n as f64))).collect();
    for frequency in [64.0, 256.0] {
        let mut a = Sparse::diagonal(&rates);
        (a.0[0], a.0[1]) = (vec![(1, frequency)], vec![(0, -frequency)]);
        let (v, (sin, cos)) = (vec![1.0; n], f64::sin_cos(frequency));
        let mut truth: Vec<_> = rates.iter().map(|rate| (-rate).exp()).collect();
        (truth[0], truth[1]) = (cos - sin, sin + cos);
        let rates = rates.clone();
        let solve = move |[alpha, gamma, _]: [f64; 3], b: &[f64]| {
            let mut x: Vec<_> = b.iter().zip(&rates).map(|(b, rate)| b / (alpha + gamma * rate)).collect();
            let (turn, square) = (gamma * frequency, alpha.hypot(gamma * frequency).powi(2));
            (x[0], x[1]) = ((alpha * b[0] - turn * b[1]) / square, (alpha * b[1] + turn * b[0]) / square);
            Some(x)
        };
        let solving = Operator::<T>::free(n, Hooks { solve: Some(Box::new(solve)), ..Hooks::of(&a) });
        let linked = Operator::<T>::free(n, Hooks::of(&a)).linked(2, Operator::stored(&a));
        for (operator, method) in [(&solving, 0), (&solving, 3), (&linked, 3)] {
            let (run, what) = (operator.exp(&v, &[1.0], eps, method), format!("{frequency} by {method}"));
            Promise::new(eps, a.norm(), &v).check::<T>(&what, &run, &side_by_side(&[truth.clone()]));
        }
    }
}

fn negative_time_and_growth<T: Precision>() {
    let (eps, backwards) = (T::pick(1e-4, 1e-10), TIMES.map(|t| -t));
    for a in [
        Sparse::square(9, -512.0, 0.0),
        Sparse::square(9, -16.0, 8.0),
        Sparse::square(9, 2.0, 0.0),
        Sparse::square(9, 4.0, 1.0),
    ] {
        let v = rough(a.len(), 4);
        let truth = flow(&a.dense(), &v, &backwards);
        for method in 0..7 + Int::from(a.is_symmetric()) {
            // H is left out: where these solutions grow, they grow at nearly the fastest rate.
            let run = Operator::<T>::stored(&a).exp(&v, &backwards, eps, method);
            Promise::new(eps, a.norm(), &v).check::<T>(&format!("norm {} by {method}", a.norm()), &run, &truth);
        }
    }
}

fn breakdown_is_exact<T: Precision>() {
    let values: Vec<_> = (0..500).map(|i| [0.0, 3.0, 1024.0][i % 3]).collect();
    let (operator, v) = (Operator::<T>::stored(&Sparse::diagonal(&values)), rough(500, 5));
    let truth = side_by_side(&[v.iter().zip(&values).map(|(v, value)| v * (-value).exp()).collect()]);
    for method in 1..7 {
        let run = operator.exp(&v, &[1.0], 1e-4, method);
        Promise::new(0.0, 1024.0, &v).check::<T>(&format!("by {method}"), &run, &truth);
        assert_eq!(run.steps(), 3);
    }
    let rotation =
        Operator::<T>::stored(&Sparse::tridiagonal(2, [-4096.0, 0.0, 4096.0])).exp(&[1.0, 0.0], &[1.0], 1e-4, 0);
    Promise::new(1e-4, 4096.0, &[1.0]).check::<T>(
        "rotation",
        &rotation,
        &side_by_side(&[vec![4096f64.cos(), 4096f64.sin()]]),
    );
    let scalar = Operator::<T>::stored(&Sparse::diagonal(&[2.0])).exp(&[3.0], &[0.5], 0.0, 0);
    Promise::new(T::U.sqrt(), 1.0, &[3.0]).check::<T>("order 1", &scalar, &side_by_side(&[vec![3.0 * (-1f64).exp()]]));
}

fn zero_vectors_and_times_cost_nothing<T: Precision>() {
    let (a, v) = (Sparse::square(6, 4096.0, 0.0), rough(36, 6));
    for method in 0..8 {
        let operator = Operator::<T>::stored(&a);
        let (zero, still) = (operator.exp(&[0.0; 36], &TIMES, 0.0, method), operator.exp(&v, &[0.0, 0.0], 0.0, method));
        assert!(zero.icon == 0 && zero.y.largest() == 0.0 && zero.products() + zero.solves() == 0);
        assert!(still.icon == 0 && still.y.col(1) == v && still.products() + still.solves() == 0);
        let repeated = operator.exp(&v, &[0.0, 1e-3, 1e-3], 0.0, method);
        assert!(repeated.y.col(0) == v && repeated.y.col(1) == repeated.y.col(2));
    }
}

fn times_that_span_decades<T: Precision>() {
    let (side, scale, eps) = (24, 512.0, T::pick(1e-4, 1e-9));
    let (a, v) = (Sparse::square(side, scale, 0.0), rough(side * side, 7));
    let decades: Vec<_> = (0..12).map(|k| 0.25f64.powi(11 - k)).collect();
    for times in [decades, (1..=64).map(|k| f64::from(k) / 512.0).collect()] {
        let truth =
            side_by_side(&times.iter().map(|t| on_square(side, scale, &v, |x| (-t * x).exp())).collect::<Vec<_>>());
        for method in 1..8 {
            let run = Operator::<T>::stored(&a).exp(&v, &times, eps, method);
            Promise::new(eps, a.norm() * times[times.len() - 1], &v).check::<T>(
                &format!("{} times by {method}", times.len()),
                &run,
                &truth,
            );
        }
    }
}

fn extreme_scales<T: Precision>() {
    let (a, v) = (Sparse::square(8, 16.0, 4.0), rough(64, 8));
    let truth = flow(&a.dense(), &v, &[0.125]);
    for size in [2f64.powi(T::pick(80, 600)), 2f64.powi(T::pick(-80, -600))] {
        let scaled = Sparse(a.0.iter().map(|row| row.iter().map(|&(j, x)| (j, x * size)).collect()).collect());
        let large: Vec<_> = v.iter().map(|v| v * size).collect();
        for method in 0..7 {
            let run = Operator::<T>::stored(&scaled).exp(&large, &[0.125 / size], 1e-4, method);
            Promise::new(1e-4, 16.0, &large).check::<T>(&format!("{size:e} by {method}"), &run, &truth.scaled(size));
        }
    }
}

/// Linear elements on a mesh whose cells grow by this factor, with convection: A and M.
pub fn elements(n: usize, growth: f64, wind: f64) -> (Sparse, Sparse) {
    let h = |i: isize| growth.powi(i as i32 - n as i32) / 16.0;
    let a = Sparse::from_fn(n, |i| {
        [(i - 1, -1.0 / h(i) - wind), (i, 1.0001 / h(i) + 1.0001 / h(i + 1)), (i + 1, wind - 1.0 / h(i + 1))]
    });
    (a, Sparse::from_fn(n, |i| [(i - 1, h(i) / 6.0), (i, (h(i) + h(i + 1)) / 3.0), (i + 1, h(i + 1) / 6.0)]))
}

fn mass_matrices<T: Precision>() {
    let eps = T::pick(1e-4, 1e-9);
    for (growth, wind) in [(1.0, 0.0), (1.02, 0.0), (1.01, 4.0)] {
        let ((a, m), v) = (elements(70, growth, wind), rough(70, 9));
        let (b, times) = (divided(&m.dense(), &a.dense()), TIMES.map(|t| t / 16.0));
        let promise =
            Promise { amplification: (3.0 * growth.powi(70)).sqrt(), ..Promise::new(eps, b.norm() / 16.0, &v) };
        let truth = flow(&b, &v, &times);
        let stored = Operator::<T>::stored(&a).linked(1, Operator::stored(&m));
        let free = Operator::<T>::free(70, Hooks::of(&a)).linked(1, Operator::free(70, Hooks::of(&m)));
        (0..7).for_each(|method| {
            promise.check::<T>(&format!("{growth} by {method}"), &stored.exp(&v, &times, eps, method), &truth)
        });
        [1, 3].into_iter().for_each(|method| {
            promise.check::<T>(&format!("{growth}, free, by {method}"), &free.exp(&v, &times, eps, method), &truth)
        });
        assert_eq!(call::klink::<T>(stored.iop, 1, 0), 0);
        promise.check::<T>("unlinked", &stored.exp(&v, &times, eps, 3), &flow(&a.dense(), &v, &times));
    }
}

fn inner_iterations_and_the_callers_solver<T: Precision>() {
    let eps = T::pick(1e-4, 1e-9);
    for wind in [0.0, 24.0] {
        let (a, v) = (Sparse::square(10, 64.0, wind), rough(100, 10));
        let (truth, dense) = (flow(&a.dense(), &v, &[0.125]), a.dense());
        let solving = |error: f64| {
            let dense = dense.clone();
            let solve = move |[alpha, gamma, _]: [f64; 3], b: &[f64]| {
                let shifted = dense.map(|i, j, x| gamma * x + if i == j { alpha * (1.0 + error * b[0]) } else { 0.0 });
                Some(divided(&shifted, &side_by_side(&[b.to_vec()])).entries)
            };
            Operator::<T>::free(100, Hooks { solve: Some(Box::new(solve)), ..Hooks::of(&a) })
        };
        let near = || Operator::stored(&Sparse::square(10, 60.0, 0.0));
        let operators = [
            ("relaxed", Operator::<T>::stored(&a).with(&[(3, 2.0)])),
            ("tight, no fill", Operator::stored(&a).with(&[(3, 3.0), (13, 0.0)])),
            ("approximated", Operator::stored(&a).with(&[(3, 2.0)]).linked(2, near())),
            ("free, approximated", Operator::free(100, Hooks::of(&a)).linked(2, near())),
            ("unpreconditioned", Operator::free(100, Hooks::of(&a))),
            ("exact SOLVE", solving(0.0)),
            ("varying SOLVE", solving(0.5)),
        ];
        for (name, operator) in &operators {
            for method in 3..if name.contains("SOLVE") { 4 } else { 7 } {
                let run = operator.exp(&v, &[0.125], eps, method);
                Promise::new(eps, a.norm() / 8.0, &v).check::<T>(
                    &format!("{name}, wind {wind}, by {method}"),
                    &run,
                    &truth,
                );
                assert!(run.inner_iterations() >= run.solves() && run.products() >= run.inner_iterations());
            }
        }
    }
}

fn every_constructor_gives_the_same_matrix<T: Precision>() {
    let (n, below, above, mut random) = (23, 2, 9, Random(11));
    let a =
        Dense::square(n, |i, j| if j + below >= i && j <= i + above { short(random.between(-1.0, 1.0)) } else { 0.0 });
    let mut band = Guarded::<T>::junk(n * (below + above + 1));
    for i in 0..n {
        let first = i.saturating_sub(below);
        (first..n.min(i + above + 1)).for_each(|j| band[i * (below + above + 1) + j - first] = T::of(a[(i, j)]));
    }
    let split = |row: &Vec<(usize, f64)>| row.iter().rev().chain(row).map(|&(j, x)| (j, x / 2.0)).collect();
    let operators = [
        Operator::<T>::stored(&Sparse(Sparse::from_dense(&a).0.iter().map(split).collect())),
        Operator::made(n, |iop| call::kden::<T>(&Guarded::matrix(&a, n + 3), n as Int + 3, n as Int, iop)),
        Operator::made(n, |iop| call::kbnd(&band, n as Int, below as Int, above as Int, iop)),
    ];
    let v = rough(n, 12);
    for (operator, method) in operators.iter().flat_map(|operator| [(operator, 1), (operator, 3)]) {
        Promise::new(2e-5, a.norm(), &v).check::<T>(
            "constructed",
            &operator.exp(&v, &TIMES, 2e-5, method),
            &flow(&a, &v, &TIMES),
        );
    }
}

/// KPHIV's result, from the exponential of B bordered by the vectors.
pub fn phi_truth(b: &Dense, v: &Dense, times: &[f64]) -> Dense {
    let (n, order) = (b.rows, b.rows + v.cols - 1);
    let bordered = Dense::square(order, |i, j| match (i < n, j < n) {
        (true, true) => b[(i, j)],
        (true, false) => -v[(i, order - j)],
        _ => -f64::from(j == i + 1),
    });
    let start: Vec<_> = (0..order).map(|i| if i < n { v[(i, 0)] } else { f64::from(i + 1 == order) }).collect();
    let all = flow(&bordered, &start, times);
    Dense::from_fn(n, times.len(), |i, j| all[(i, j)])
}

fn sums_of_phi_functions<T: Precision>() {
    let eps = T::pick(1e-4, 1e-10);
    for (name, a) in
        dissipative().into_iter().filter(|(name, _)| ["stiff", "convective", "singular", "skew", "zero"].contains(name))
    {
        let operator = Operator::<T>::stored(&a);
        for sizes in [&[1.0][..], &[0.0, 1.0], &[1.0, 1024.0, 0.0, 16.0], &[0.0, 0.0, 0.0, 1.0, -4.0]] {
            let v = side_by_side(
                &sizes
                    .iter()
                    .zip(0..)
                    .map(|(size, k)| rough(a.len(), k).iter().map(|x| x * size).collect())
                    .collect::<Vec<_>>(),
            );
            let truth = phi_truth(&a.dense(), &v, &TIMES);
            for method in 0..5 {
                let run = operator.phi(&v, &TIMES, eps, method);
                Promise::new(eps, a.norm(), v.col(0)).check::<T>(
                    &format!("{name}, {sizes:?}, by {method}"),
                    &run,
                    &truth,
                );
            }
        }
    }
    let ((a, m), times) = (elements(30, 1.0, 1.0), [-1.0 / 1024.0, -2.0 / 1024.0]);
    let v = side_by_side(
        &(0..20).map(|k| rough(30, k).iter().map(|x| x * 16f64.powi(k as i32)).collect()).collect::<Vec<_>>(),
    );
    let (b, sources) = (divided(&m.dense(), &a.dense()), divided(&m.dense(), &v));
    let scaled = sources.map(|i, k, x| if k == 0 { v[(i, 0)] } else { x / 16f64.powi(k as i32) });
    let truth = phi_truth(&b.scaled(1.0 / 16.0), &scaled, &times.map(|t| 16.0 * t));
    let run = Operator::<T>::stored(&a).linked(1, Operator::stored(&m)).phi(&v, &times, eps, 0);
    Promise::new(eps, b.norm() / 512.0, v.col(0)).check::<T>("twenty vectors, backwards, with M", &run, &truth);
}

fn a_pole_on_an_eigenvalue_is_moved<T: Precision>() {
    // The default gamma is 1/8 in the first case, and nearly 1/10 in the second.
    for (value, t) in [(-8.0, 1.25), (-10.0, 1.0)] {
        let values: Vec<_> = (0..50).map(|i| if i == 0 { value } else { f64::from(i) }).collect();
        let (v, eps) = (rough(50, 13), T::pick(1e-4, 1e-12));
        let truth = side_by_side(&[v.iter().zip(&values).map(|(v, value)| v * (-t * value).exp()).collect()]);
        let run = Operator::<T>::stored(&Sparse::diagonal(&values)).exp(&v, &[t], eps, 3);
        Promise::new(eps, 50.0 * t, &v).check::<T>("moved", &run, &truth);
    }
}
