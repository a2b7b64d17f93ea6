//! CEIG2, and the chain CBLNC, CHES2, CHSQR, CHVEC, CHBK2, CNRML.

use super::families;
use super::judge::*;
use crate::support::*;
use num_complex::{Complex, Complex64};

fn wide<T: Precision>(values: &[Complex<T>]) -> Vec<Complex64> {
    values.iter().map(wide_complex).collect()
}

fn assert_trace<T: Precision>(name: &str, a: &[Dense; 2], values: &[Complex64]) {
    let (n, norm) = (values.len(), embedded(a).norm().max(T::MIN));
    let gap: Complex64 = (0..n).map(|k| (Complex64::new(a[0][(k, k)], a[1][(k, k)]) - values[k]).unscale(norm)).sum();
    assert!(gap.norm() <= 10.0 * n as f64 * T::U, "{name}, n = {n}: trace off by {gap}");
}

fn verify_driver<T: Precision>(name: &str, a: &[Dense; 2], mode: Int) {
    let (n, k) = (a[0].rows, a[0].rows + a[0].rows % 3);
    let (mut values, mut x) = (Guarded::junk(n), Guarded::junk_matrix(n, n, k));
    let (vw, ivw) = (&mut Guarded::<T>::junk(n), &mut Guarded::junk(0));
    let icon = call::ceig2(&mut complex_matrix(a, k), k as Int, n as Int, mode, &mut values, &mut x, vw, ivw);
    assert_eq!(icon, warning_up_to(1, n), "{name}, n = {n}");
    assert!(n < 64 || allocations::of_last_call() <= 6 * n * n * size_of::<T>(), "n = {n}");
    let (values, x) = (wide(&values), parts(&x, n, n, k));
    let residual = complex_residual::<T>(a, &values, &x);
    assert!(residual <= 10.0, "{name}, n = {n}, MODE {mode}: {residual}");
    assert!(
        (0..n).all(|j| (length(embedded_column(&x, j).as_slice()) - 1.0).abs() <= (4.0 + (n as f64).sqrt()) * T::U)
    );
    assert_trace::<T>(name, a, &values);
}

fn embedded_column(x: &[Dense; 2], j: usize) -> Vec<f64> {
    [x[0].col(j), x[1].col(j)].concat()
}

fn the_driver_has_small_residuals<T: Precision>() {
    for n in (1..=70).chain([99, 100, 161]) {
        for (case, (name, a)) in families::complex(n).into_iter().enumerate() {
            verify_driver::<T>(name, &a, ((n + case) % 2) as Int);
            if [2, 5, 20].contains(&n) {
                for scale in
                    [T::MAX / embedded(&a).norm().max(1.0) / 4.0, 4.0 * T::MIN / embedded(&a).largest().max(1e-10)]
                {
                    verify_driver::<T>(name, &a.each_ref().map(|part| part.scaled(scale)), 0);
                }
            }
        }
    }
    seeded_cases(2000, (2..10usize, 0.1..1.0, 0.0..1.0, 0..u64::MAX), |(n, density, spread, seed)| {
        let mut random = Random(seed);
        let mut part = || random.matrix(n).map(|_, _, x| if x.abs() < density { x.signum() } else { 0.0 });
        let signs = [part(), part()];
        verify_driver::<T>("signs", &signs, 1);
        let wild = signs.map(|part| part.map(|_, _, x| x * T::MIN.powf(random.between(0.0, 0.9 * spread))));
        verify_driver::<T>("wild", &wild, 0);
    });
}

fn the_elimination_stores_its_steps_as_documented<T: Precision>() {
    for (name, a) in [1, 2, 3, 4, 9, 20].into_iter().flat_map(families::complex) {
        let (n, order) = (a[0].rows, a[0].rows as Int);
        let (mut stored, mut ip) = (complex_matrix::<T>(&a, n), Guarded::junk(n));
        assert_eq!(call::ches2(&mut stored, order, order, &mut ip), warning_up_to(2, n));
        // S with A S = S H, built from the last step back.
        let (g, mut s) =
            (wide(&stored), (0..n * n).map(|at| Complex64::from(f64::from(at % (n + 1) == 0))).collect::<Vec<_>>());
        for k in (0..n.saturating_sub(2)).rev() {
            for x in s.chunks_mut(n) {
                (k + 2..n).for_each(|i| x[i] = -g[i + k * n] * x[k + 1] + x[i]);
                x.swap(k + 1, ip[k] as usize - 1);
            }
            assert!((k + 2..n).all(|i| g[i + k * n].norm() <= 1.415));
        }
        let h = embedded(&parts(&stored, n, n, n).map(|part| part.map(|i, j, x| if i <= j + 1 { x } else { 0.0 })));
        let (s, a, bound) = (embedded(&parts(&s, n, n, n)), embedded(&a).rounded::<T>(), 10.0 * n as f64 * T::U);
        assert!(a.times(&s).minus(&s.times(&h)).norm() <= bound * a.norm() * s.norm(), "{name}, n = {n}");

        let mut x = complex_matrix::<T>(&[Dense::identity(n), Dense::square(n, |_, _| 0.0)], n);
        let (flags, unbalanced) = (Guarded::from(&vec![1; n]), Guarded::rounded(&[0.0]));
        assert_eq!(call::chbk2(&mut x, order, order, &flags, order, &stored, &ip, &unbalanced), warning_up_to(1, n));
        assert!(embedded(&parts(&x, n, n, n)).minus(&s).largest() <= bound);
    }
}

fn hessenberg_values_and_vectors<T: Precision>() {
    for (name, a) in SOME_ORDERS.into_iter().chain([100]).flat_map(families::complex) {
        let (n, order, mut found) = (a[0].rows, a[0].rows as Int, 0);
        let below = |junk: f64| a.each_ref().map(|part| part.map(|i, j, x| if i <= j + 1 { x } else { junk }));
        let (h, mut values) = (below(0.0), Guarded::junk(n));
        let icon = call::chsqr(&mut complex_matrix::<T>(&below(f64::NAN), n), order, order, &mut values, &mut found);
        assert_eq!((icon, found), (warning_up_to(1, n), order));
        assert_trace::<T>(name, &h, &wide(&values));

        let (mut flags, count) = (Guarded::from(&(0..order).map(|j| 1 - j % 2).collect::<Vec<_>>()), n.div_ceil(2));
        let (stored, mut x) = (complex_matrix(&below(f64::NAN), n), Guarded::junk_matrix(n, count, n));
        let icon = call::chvec(&stored, order, order, &values, &mut flags, order, &mut x, &mut Guarded::junk(0));
        assert_eq!(icon, warning_up_to(1, n), "{name}, n = {n}");
        let wanted: Vec<_> = wide(&values).into_iter().step_by(2).collect();
        assert!(
            complex_residual::<T>(&h, &wanted, &parts(&x, n, count, n)) <= 10.0 * (n as f64).sqrt(),
            "{name}, n = {n}"
        );
    }
}

fn a_graded_matrix_goes_through_the_whole_chain<T: Precision>() {
    let (n, order, mut random) = (12, 12, Random(3));
    let (plain, grade) = ([random.matrix(n), random.matrix(n)], |i: usize| 8f64.powi(i as i32));
    let graded = plain.each_ref().map(|part| part.rounded::<T>().map(|i, j, x| x * grade(i) / grade(j)));
    let (mut a, mut dv, mut ip) = (complex_matrix::<T>(&graded, n), Guarded::junk(n), Guarded::junk(n));
    assert_eq!(call::cblnc(&mut a, order, order, &mut dv), 0);
    assert_eq!(parts(&a, n, n, n), graded.each_ref().map(|part| part.map(|i, j, x| x * dv[j].wide() / dv[i].wide())));
    assert!(embedded(&parts(&a, n, n, n)).largest() < 8.0);
    assert_eq!(call::ches2(&mut a, order, order, &mut ip), 0);
    let mut values = Guarded::junk(n);
    assert_eq!(call::chsqr(&mut Guarded::from(&a), order, order, &mut values, &mut 0), 0);

    // The second value is none, and takes no column.
    values[1] = Complex::new(T::of(5.5), T::zero());
    let (mut flags, mut x, zaw) = (Guarded::from(&[1, 1, 0, 1]), Guarded::junk_matrix(n, 2, n), &mut Guarded::junk(0));
    assert_eq!(
        (call::chvec(&a, order, order, &values, &mut flags, 4, &mut x, zaw), &*flags),
        (15000, &[1, 0, 0, 1][..])
    );
    assert_eq!(
        call::chvec(&a, order, order, &values, &mut Guarded::from(&[0, 1]), 2, &mut Guarded::junk(0), zaw),
        20000
    );
    assert_eq!(call::chbk2(&mut x, order, order, &flags, 4, &a, &ip, &dv), 0);
    let ungraded = parts(&x, n, 2, n).map(|part| part.map(|i, _, x| x / grade(i)));
    assert!(complex_residual::<T>(&plain, &wide(&[values[0], values[3]]), &ungraded) <= 30.0);
}

fn normalisation_keeps_the_phase<T: Precision>() {
    for scale in [1.0, T::MAX / 4.5, T::MIN / 16.0] {
        for (mode, norm) in [(1, 5.0), (2, 34f64.sqrt())] {
            let given = [
                Dense::from_rows(&[[3.0, 0.0], [0.0, 0.0], [0.0, 0.0]]),
                Dense::from_rows(&[[-4.0, 0.0], [3.0, 0.0], [0.0, 0.0]]),
            ];
            let mut x = complex_matrix::<T>(&given.each_ref().map(|part| part.scaled(scale)), 3);
            assert_eq!(call::cnrml(&mut x, 3, 3, &Guarded::from(&[1, 0, 1]), 3, mode), 0);
            assert!(embedded(&parts(&x, 3, 2, 3)).minus(&embedded(&given).scaled(1.0 / norm)).largest() <= 2.0 * T::U);
        }
    }
}

in_both_precisions!(
    the_driver_has_small_residuals,
    the_elimination_stores_its_steps_as_documented,
    hessenberg_values_and_vectors,
    a_graded_matrix_goes_through_the_whole_chain,
    normalisation_keeps_the_phase,
);
