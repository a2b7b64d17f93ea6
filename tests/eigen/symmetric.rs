//! SEIG1, SEIG2, HEIG2, the tridiagonal routines, and the reductions with their back transformations.

use super::families;
use super::judge::*;
use crate::support::*;

fn cases<T: Precision>(orders: impl IntoIterator<Item = usize>) -> impl Iterator<Item = (Judge, Dense)> {
    let families = orders.into_iter().flat_map(families::symmetric);
    families.flat_map(|(name, a)| at_every_scale::<T>(a).into_iter().map(move |a| (Judge::new::<T>(name, &a), a)))
}

fn all_pairs_of_a_dense_matrix<T: Precision>() {
    for (judge, a) in cases::<T>((1..=70).chain([95, 96, 200])) {
        let (n, k, mut found) = (a.rows, a.rows + a.rows % 3, 0);
        let (mut e, mut ev) = (Guarded::<T>::junk(n), Guarded::junk_matrix(n, n, k));
        let icon = call::seig1(&mut packed(&a), n as Int, &mut e, &mut ev, k as Int, &mut found, &mut Guarded::junk(0));
        assert_eq!((icon, found), (warning_up_to(1, n), n as Int), "{}", judge.name);
        assert!(allocations::of_last_call() <= if n <= 32 { 0 } else { (3 * n * n + 30 * n) * size_of::<T>() });
        judge.all_values(&widened(&e));
        judge.vectors(&widened(&e), &ev.dense(), 1.0);
    }
}

fn some_pairs_of_a_dense_matrix<T: Precision>() {
    for (judge, a) in cases::<T>((1..=70).chain([130])) {
        for m in counts(a.rows) {
            let (n, k, count) = (a.rows, a.rows + 1, m.unsigned_abs() as usize);
            let (mut e, mut ev) = (Guarded::<T>::junk(count), Guarded::junk_matrix(n, count, k));
            let icon = call::seig2(&mut packed(&a), n as Int, m, &mut e, &mut ev, k as Int, &mut Guarded::junk(0));
            assert_eq!(icon, warning_up_to(1, n), "{}", judge.name);
            judge.extreme_values(m, &widened(&e));
            judge.vectors(&widened(&e), &ev.dense(), 1.0);
        }
    }
}

fn tridiagonal_matrices<T: Precision>() {
    for (name, a) in SOME_ORDERS.into_iter().chain([150]).flat_map(families::symmetric) {
        for a in at_every_scale::<T>(within_band(&a, 1)) {
            let (judge, n, mut found) = (Judge::new::<T>(name, &a), a.rows, 0);
            let (order, icon) = (n as Int, warning_up_to(1, n));
            let ([d, sd], mut e, mut ev) = (&mut diagonals::<T>(&a), Guarded::junk(n), Guarded::junk_matrix(n, n, n));
            assert_eq!((call::teig1(d, sd, order, &mut e, &mut ev, order, &mut found), found), (icon, order));
            judge.all_values(&widened(&e));
            judge.vectors(&widened(&e), &ev.dense(), 1.0);

            let ([d, sd], mut e) = (&mut diagonals::<T>(&a), Guarded::junk(n));
            assert_eq!((call::trql(d, sd, order, &mut e, &mut found), found), (icon, order));
            judge.all_values(&widened(&e));

            let [d, sd] = &diagonals::<T>(&a);
            for m in counts(n) {
                let count = m.unsigned_abs() as usize;
                let (mut e, mut ev, vw) =
                    (Guarded::junk(count), Guarded::junk_matrix(n, count, n), &mut Guarded::junk(0));
                assert_eq!(call::teig2(d, sd, order, m, &mut e, &mut ev, order, vw), icon, "{}", judge.name);
                judge.extreme_values(m, &widened(&e));
                judge.vectors(&widened(&e), &ev.dense(), 1.0);
                for epst in [-T::one(), T::zero()] {
                    assert_eq!(call::bsct1(d, sd, order, m, epst, &mut e, vw), icon);
                    judge.extreme_values(m, &widened(&e));
                }
            }
        }
    }
}

/// Clusters of every tightness, in which inverse iteration and the secular equation are at their weakest.
fn clustered_tridiagonal_matrices<T: Precision>() {
    seeded_cases(150, (33..90usize, 1..9usize, 0.0..1.3, 0..u64::MAX), |(n, period, depth, seed)| {
        let (glue, mut random) = (T::U.powf(depth), Random(seed));
        let (d, sd, weak) = (random.vector(period), random.vector(period), random.vector(n));
        let off = |i: usize| if i.is_multiple_of(period) { glue * weak[i] } else { sd[i % period] };
        let a = Dense::square(n, |i, j| [d[i % period], off(i.max(j)), 0.0][i.abs_diff(j).min(2)]);
        let (judge, order, [d, sd]) = (Judge::new::<T>("clustered", &a), n as Int, &mut diagonals::<T>(&a));
        let (mut e, mut ev) = (Guarded::junk(n), Guarded::junk_matrix(n, n, n));
        assert_eq!(call::teig2(d, sd, order, order, &mut e, &mut ev, order, &mut Guarded::junk(0)), 0);
        judge.vectors(&widened(&e), &ev.dense(), 1.0);
        assert_eq!(call::teig1(d, sd, order, &mut e, &mut ev, order, &mut 0), 0);
        judge.vectors(&widened(&e), &ev.dense(), 1.0);
    });
}

fn bisection_heeds_its_tolerance<T: Precision>() {
    // The small eigenvalue is the determinant divided by the large one, which is 1 to rounding.
    let small = T::U.powi(3);
    let [d, sd] = &diagonals::<T>(&Dense::from_rows(&[[1.0, 0.5 * small.sqrt()], [0.5 * small.sqrt(), small]]));
    let least = |epst: f64| {
        let mut e = Guarded::junk(1);
        assert_eq!(call::bsct1(d, sd, 2, -1, T::of(epst), &mut e, &mut Guarded::junk(0)), 0);
        (e[0].wide() - 0.75 * small).abs()
    };
    assert!(least(0.0) <= 4.0 * T::U * small && least(-1.0) <= T::U && least(1e-3) <= 1e-3 && least(1e-3) > T::U);
}

fn the_reduction_stores_its_reflectors_as_documented<T: Precision>() {
    for (name, a) in SOME_ORDERS.into_iter().chain([100]).flat_map(families::symmetric) {
        let (n, mut p, [d, sd]) = (a.rows, packed::<T>(&a), &mut [(); 2].map(|()| Guarded::junk(a.rows)));
        assert_eq!((call::trid1(&mut p, n as Int, d, sd), sd[0]), (warning_up_to(2, n), T::zero()));
        let (stored, mut q) = (lower_of(&p, n, n), Dense::identity(n));
        for l in (2..n).filter(|&l| stored[(l, l)] != 0.0) {
            let w: Vec<_> = (0..n).map(|j| if j < l { stored[(l, j)] } else { 0.0 }).collect();
            let overlaps = q.transposed().apply(&w);
            q = q.map(|i, j, x| x - w[i] * overlaps[j] / stored[(l, l)]);
        }
        let bound = 10.0 * n as f64 * T::U;
        let similar = q.times(&tridiagonal(d, sd)).times(&q.transposed());
        assert!(similar.minus(&a.rounded::<T>()).norm() <= bound * a.norm(), "{name}, n = {n}");
        assert!(n < 3 || a[(n - 1, n - 2)] * sd[n - 1].wide() <= 0.0);

        // Any multiple of w serves, with the matching c.
        let rescaled = stored.map(|i, j, x| x * if i == j { 2f64.powi(-40) } else { -2f64.powi(-20) });
        for p in [p, packed(&rescaled)] {
            let mut x = Guarded::matrix(&Dense::identity(n), n + 2);
            assert_eq!(call::trbk(&mut x, n as Int + 2, n as Int, -(n as Int), &p), warning_up_to(1, n));
            assert!(x.dense().minus(&q).largest() <= bound, "{name}, n = {n}");
        }
    }
}

/// Real and imaginary parts: each symmetric family under a similarity by phases, and a random matrix.
fn hermitian_families(n: usize) -> Vec<(&'static str, [Dense; 2])> {
    let mut random = Random(n as u64);
    let (angles, b, c) = (random.vector(n), random.matrix(n), random.matrix(n));
    let turn = |a: &Dense, part: fn(f64) -> f64| a.map(|i, j, x| x * part(3.0 * (angles[i] - angles[j])));
    let turned = families::symmetric(n).into_iter().map(|(name, a)| (name, [turn(&a, f64::cos), turn(&a, f64::sin)]));
    turned.chain([("complex random", [b.map(|i, j, x| x + b[(j, i)]), c.minus(&c.transposed())])]).collect()
}

fn hermitian_storage<T: Precision>([re, im]: &[Dense; 2], k: usize) -> Guarded<T> {
    Guarded::matrix(&re.map(|i, j, x| if i >= j { x } else { im[(j, i)] }), k)
}

/// The embedded matrix has each eigenvalue twice, with the vectors x and i x.
fn judge_hermitian<T: Precision>(name: &str, a: &[Dense; 2], m: Int, e: &[T], x: [Dense; 2]) {
    let (judge, e) = (Judge::new::<T>(name, &embedded(a)), widened(e));
    judge.extreme_values(m, &e.iter().flat_map(|&value| [value; 2]).collect::<Vec<_>>());
    judge.vectors(&e.repeat(2), &embedded(&x), 0.5);
}

fn hermitian_matrices<T: Precision>() {
    for (name, a) in SOME_ORDERS.into_iter().flat_map(hermitian_families) {
        let scales = at_every_scale::<T>(Dense::square(a[0].rows, |_, _| embedded(&a).largest().max(1.0)));
        for scale in scales.iter().map(|scaled| scaled[(0, 0)] / scales[scales.len() - 1][(0, 0)]) {
            let (a, n) = (a.each_ref().map(|part| part.scaled(scale)), a[0].rows);
            for m in counts(n) {
                let (k, count) = (n + 1, m.unsigned_abs() as usize);
                let (mut e, [re, im]) =
                    (Guarded::<T>::junk(count), &mut [(); 2].map(|()| Guarded::junk_matrix(n, count, k)));
                let icon = call::heig2(
                    &mut hermitian_storage(&a, k),
                    k as Int,
                    n as Int,
                    m,
                    &mut e,
                    re,
                    im,
                    &mut Guarded::junk(0),
                );
                assert_eq!(icon, warning_up_to(1, n), "{name}, n = {n}");
                judge_hermitian(name, &a, m, &e, [re.dense(), im.dense()]);
            }
        }
    }
}

fn the_hermitian_reduction_stores_its_factors_as_documented<T: Precision>() {
    for (name, a) in [1, 2, 3, 6, 21, 50].into_iter().flat_map(hermitian_families) {
        let (n, order, mut p) = (a[0].rows, a[0].rows as Int, hermitian_storage::<T>(&a, a[0].rows));
        let [d, sd, pv] = &mut [n, n, 2 * n].map(Guarded::junk);
        assert_eq!(call::tridh(&mut p, order, order, d, sd, pv), warning_up_to(1, n));
        assert!(sd[0] == T::zero() && sd.iter().all(|&x| x >= T::zero()) && pv[..2] == [T::one(), T::zero()]);

        let (stored, zero) = (p.dense(), Dense::square(n, |_, _| 0.0));
        let mut q = embedded(&[0, 1].map(|part| Dense::identity(n).map(|i, _, one| one * pv[2 * i + part].wide())));
        for l in (2..n).filter(|&l| stored[(l, l)] != 0.0) {
            let part = |entry: &dyn Fn(usize) -> f64| {
                Dense::from_fn(n, 1, |i, _| if i < l { entry(i) / stored[(l, l)] } else { 0.0 })
            };
            let u = embedded(&[part(&|i| stored[(l, i)]), part(&|i| -stored[(i, l)])]);
            q = q.minus(&u.times(&u.transposed().times(&q)));
        }
        let (bound, a) = (10.0 * n as f64 * T::U, embedded(&a).rounded::<T>());
        let similar = q.times(&embedded(&[tridiagonal(d, sd), zero])).times(&q.transposed());
        assert!(similar.minus(&a).norm() <= bound * a.norm(), "{name}, n = {n}");

        let (mut re, mut im) = (Guarded::matrix(&Dense::identity(n), n), Guarded::junk_matrix(n, n, n));
        assert_eq!(call::trbkh(&mut re, &mut im, order, order, order, &p, pv), warning_up_to(1, n));
        assert!(embedded(&[re.dense(), im.dense()]).minus(&q).largest() <= bound, "{name}, n = {n}");
    }
}

in_both_precisions!(
    all_pairs_of_a_dense_matrix,
    some_pairs_of_a_dense_matrix,
    tridiagonal_matrices,
    clustered_tridiagonal_matrices,
    bisection_heeds_its_tolerance,
    the_reduction_stores_its_reflectors_as_documented,
    hermitian_matrices,
    the_hermitian_reduction_stores_its_factors_as_documented,
);
