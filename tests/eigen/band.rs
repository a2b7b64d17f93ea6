//! BSEG, BTRID, BSVEC, BSEGJ and GBSEG.

use super::families;
use super::judge::*;
use super::pencil::{definite, standard_form};
use crate::support::*;

fn reduction_and_inverse_iteration<T: Precision>() {
    for (name, a) in SOME_ORDERS.into_iter().flat_map(families::symmetric) {
        let (n, order) = (a.rows, a.rows as Int);
        for h in [0, 1, 2, 7, 16].into_iter().filter(|&h| h < n) {
            for a in at_every_scale::<T>(within_band(&a, h)) {
                let (judge, nh, vw) = (Judge::new::<T>(name, &a), h as Int, &mut Guarded::junk(0));
                let slack = (n as f64).sqrt();
                let (mut stored, [d, sd, e]) = (packed_band::<T>(&a, h), &mut [n; 3].map(Guarded::junk));
                assert_eq!((call::btrid(&mut stored, order, nh, d, sd), sd[0]), (warning_up_to(1, h), T::zero()));
                assert!(h > 1 || tridiagonal(d, sd) == a.rounded::<T>());
                call::trql(d, sd, order, e, &mut 0);
                judge.all_values(&widened(e));

                // The values come as the QR iteration left them, in no order.
                let mut x = Guarded::junk_matrix(n, n, n + 1);
                assert_eq!(
                    call::bsvec(&stored, order, nh, -order, e, &mut x, order + 1, vw),
                    warning_up_to(0, h),
                    "{}",
                    judge.name
                );
                judge.vectors(&widened(e), &x.dense(), slack);

                let (m, count) = (counts(n)[0], n / 5 + 1);
                let (mut e, mut x) = (Guarded::junk(count), Guarded::junk_matrix(n, count.div_ceil(2), n));
                for (nv, k) in [(0, -1), (count.div_ceil(2) as Int, order)] {
                    assert_eq!(
                        call::bseg(&mut stored, order, nh, m, nv, -T::one(), &mut e, &mut x, k, vw),
                        warning_up_to(0, h)
                    );
                    judge.extreme_values(m, &widened(&e));
                }
                judge.vectors(&widened(&e), &x.dense(), slack);
                assert_eq!(*stored, *packed_band::<T>(&a, h));
            }
        }
    }
}

fn a_value_without_a_vector_gets_a_zero_column<T: Precision>() {
    let a = packed_band::<T>(&Dense::square(3, |i, j| f64::from(i.abs_diff(j) == 1)), 1);
    for (values, icon, lengths) in
        [([0.7, 0.0], 15000, [0.0, 1.0]), ([0.0, 0.0], 15000, [1.0, 0.0]), ([0.7, T::MAX], 20000, [0.0; 2])]
    {
        let mut x = Guarded::junk_matrix(3, 2, 3);
        assert_eq!(call::bsvec(&a, 3, 1, 2, &Guarded::rounded(&values), &mut x, 3, &mut Guarded::junk(0)), icon);
        assert!((0..2).all(|j| (length(x.dense().col(j)) - lengths[j]).abs() <= 4.0 * T::U * lengths[j]));
    }
}

/// A problem for simultaneous iteration, and its results.
struct Iterated<T> {
    a: Guarded<T>,
    e: Guarded<T>,
    x: Guarded<T>,
    icon: Int,
    sweeps: Int,
}

fn iterate<T: Precision>(
    a: Guarded<T>,
    b: Option<Guarded<T>>,
    (h, m, lm): (usize, Int, Int),
    starts: &Dense,
) -> Iterated<T> {
    let (n, count, mut a, mut sweeps) = (starts.rows, starts.cols, a, -1);
    let with_junk = Dense::from_fn(n, count + 2, |i, j| if j < count { starts[(i, j)] } else { f64::NAN });
    let (mut e, mut x, vw) = (Guarded::junk(count), Guarded::matrix(&with_junk, n), &mut Guarded::junk(0));
    let (n, h, zero) = (n as Int, h as Int, T::zero());
    let icon = match b {
        None => call::bsegj(&mut a, n, h, m, zero, lm, &mut e, &mut x, n, &mut sweeps, vw),
        Some(mut b) => call::gbseg(&mut a, &mut b, n, h, m, zero, zero, lm, &mut e, &mut x, n, &mut sweeps, vw),
    };
    Iterated { a, e, x, icon, sweeps }
}

fn starts(n: usize, m: Int) -> Dense {
    let mut random = Random(4);
    Dense::from_fn(n, m.unsigned_abs() as usize, |_, _| random.between(-1.0, 1.0))
}

impl<T: Precision> Iterated<T> {
    /// `c` is the standard form whose eigenvalues of largest magnitude are `values`, and `l` leads to its vectors.
    fn verify(&self, c: &Dense, l: &Dense, values: &[f64]) {
        assert!(self.icon == 0 && self.sweeps >= 1, "n = {}: ICON {}", c.rows, self.icon);
        let x = self.x.dense();
        let x = l.transposed().times(&Dense::from_fn(x.rows, values.len(), |i, j| x[(i, j)]));
        Judge::new::<T>("iterated", c).vectors(values, &x, 1.0 + 8.0 / c.rows as f64);
        // No eigenvalue of larger magnitude has been passed over.
        let (inertia, edge) =
            (Inertia::of(&c.scaled(1.0 / c.largest())), values[values.len() - 1].abs() / c.largest() + 1e-4);
        assert!(inertia.below(-edge) + c.rows - inertia.below(edge) < values.len());
        assert!(values.is_sorted_by(|a, b| a.abs() >= b.abs()));
    }
}

fn simultaneous_iteration<T: Precision>() {
    for (n, h, m) in [(1, 0, 1), (2, 1, 2), (5, 2, 5), (12, 2, 2), (30, 0, 3), (40, 3, 4), (70, 9, 16)] {
        for scale in [1.0, T::MAX.sqrt(), T::MIN.sqrt()] {
            // Both signs, and repeated magnitudes.
            let spread = |i: usize| (1.0 + (i / 2) as f64) * if i % 3 == 1 { -1.0 } else { 1.0 };
            let indefinite = definite(n, h).map(|i, j, x| scale * if i == j { spread(i) } else { x }).rounded::<T>();
            let positive =
                definite(n, h).map(|i, j, x| scale * (x + if i == j { (i / 2) as f64 } else { 0.0 })).rounded::<T>();
            let (identity, b) = (Dense::identity(n), definite(n, h).scaled(scale.sqrt()).rounded::<T>());
            let run = |a: &Dense, b: Option<&Dense>, m| {
                iterate::<T>(packed_band(a, h), b.map(|b| packed_band(b, h)), (h, m, 500), &starts(n, m))
            };
            let reciprocals = |e: &[T]| e.iter().map(|x| x.wide().recip()).collect::<Vec<_>>();

            let largest = run(&indefinite, None, m);
            largest.verify(&indefinite, &identity, &widened(&largest.e));
            let largest = run(&indefinite, Some(&b), m);
            let (c, l) = standard_form(&indefinite, &b);
            largest.verify(&c, &l, &widened(&largest.e));
            assert_eq!(*largest.a, *packed_band::<T>(&indefinite, h));

            let smallest = run(&positive, None, -m);
            let (judge, x) = (Judge::new::<T>("smallest", &positive), smallest.x.dense());
            assert_eq!(smallest.icon, 0);
            judge.extreme_values(-m, &widened(&smallest.e));
            judge.vectors(
                &widened(&smallest.e),
                &Dense::from_fn(n, m as usize, |i, j| x[(i, j)]),
                1.0 + 8.0 / n as f64,
            );
            let smallest = run(&positive, Some(&indefinite), -m);
            let (c, l) = standard_form(&indefinite, &positive);
            smallest.verify(&c, &l, &reciprocals(&smallest.e));
            assert_eq!(*smallest.a, *packed_band::<T>(&indefinite, h));
        }
    }
}

/// The start vectors are exact, for eigenvalues just short of one that random vectors hardly hold.
fn exact_vectors_of_lesser_eigenvalues_are_not_believed<T: Precision>() {
    let n = 3000;
    let size = |i: usize| if i == n / 2 { 1.01 } else { 1.0 - 0.9 * (i.saturating_sub(1) as f64 / n as f64).sqrt() };
    let diagonal = |entry: &dyn Fn(usize) -> f64| Guarded::<T>::rounded(&(0..n).map(entry).collect::<Vec<_>>());
    let starts = Dense::from_fn(n, 2, |i, j| f64::from(i == j));
    for (m, sign, is_pencil) in [(2, 1.0, false), (2, -1.0, true), (-2, 1.0, false), (-2, -1.0, true)] {
        let run =
            |lm| {
                let (a, b) = (diagonal(&|i| size(i).powi(m / 2) * if m > 0 { sign } else { 1.0 }), |_| {
                    if m > 0 { 1.0 } else { sign }
                });
                iterate(a, is_pencil.then(|| diagonal(&b)), (0, m, lm), &starts)
            };
        let found = run(200);
        let errors = [found.e[0].wide() - sign * 1.01f64.powi(m / 2), found.e[1].wide() - sign];
        assert!(found.icon == 0 && worst(errors) <= 16.0 * T::U, "M = {m}: ICON {}, {errors:?}", found.icon);
        assert_eq!(run(1).icon, 20000);
    }
}

/// The count of eigenvalues must raise no alarm where its pivots are tiny or the matrix is ill-conditioned.
fn converged_vectors_are_believed_at_once<T: Precision>() {
    let n = 200;
    let beam = Dense::square(n, |i, j| [6.0, -4.0, 1.0, 0.0][i.abs_diff(j).min(3)]);
    let singular = Dense::square(n, |i, j| f64::from(i.abs_diff(j) == 1 && i.max(j) < 3));
    for (a, m) in [(beam, -3), (singular, 4)] {
        let first = iterate::<T>(packed_band(&a, 2), None, (2, m, 100), &starts(n, m));
        let x = first.x.dense();
        let found = Dense::from_fn(n, m.unsigned_abs() as usize, |i, j| x[(i, j)]);
        let again = iterate::<T>(packed_band(&a, 2), None, (2, m, 100), &found);
        assert!(first.icon == 0 && again.icon == 0 && again.sweeps <= first.sweeps, "M = {m}");
    }
}

/// A free chain with a slight shift: the inverse has one eigenvalue whose rounding errors would drown the others.
fn a_nearly_singular_matrix_keeps_its_other_eigenvalues<T: Precision>() {
    for (n, shift) in [6, 60].into_iter().flat_map(|n| [64.0, 1e3, 1e5].map(|units| (n, units * T::U))) {
        let diagonal = |i: usize| shift + if i == 0 || i == n - 1 { 1.0 } else { 2.0 };
        let a = Dense::square(n, |i, j| [diagonal(i), -1.0, 0.0][i.abs_diff(j).min(2)]);
        let judge = Judge::new::<T>("free chain", &a);
        for b in [None, Some(packed_band(&Dense::identity(n), 1))] {
            let is_pencil = b.is_some();
            let run = iterate::<T>(packed_band(&a, 1), b, (1, -5, 100), &starts(n, 5));
            assert_eq!(run.icon, 0);
            judge.extreme_values(-5, &widened(&run.e));
            if !is_pencil {
                let x = run.x.dense();
                judge.vectors(&widened(&run.e), &Dense::from_fn(n, 5, |i, j| x[(i, j)]), 1.0);
            }
        }
    }
}

fn iteration_codes<T: Precision>() {
    let (n, ramp) = (30, Dense::identity(30).map(|i, _, one| one * (i + 1) as f64));
    let run = |a: &Dense, b: Option<&Dense>, m, lm, starts: &Dense| {
        iterate::<T>(packed_band(a, 1), b.map(|b| packed_band(b, 1)), (1, m, lm), starts)
    };
    let (identity, negative, singular) =
        (Dense::identity(n), ramp.scaled(-1.0), ramp.map(|i, _, x| x * f64::from(i != 7)));
    for b in [None, Some(&identity)] {
        let cut_short = run(&ramp, b, 2, 3, &starts(n, 2));
        assert!((cut_short.icon, cut_short.sweeps) == (20000, 3) && (20.0..30.0).contains(&cut_short.e[0].wide()));
        // Exact vectors of the wrong eigenvalues do not mislead it.
        let misled = run(&ramp, b, 2, 500, &Dense::from_fn(n, 2, |i, j| f64::from(i == j + 20)));
        assert!(misled.icon == 0 && (misled.e[1].wide() - 29.0).abs() < 1e-4);
        assert_eq!(
            run(&ramp, b, 2, 9, &Dense::from_fn(n, 2, |i, _| i as f64)).icon,
            if b.is_some() { 25000 } else { 28000 }
        );
        assert_eq!(run(&negative, b, -2, 9, &starts(n, 2)).icon, if b.is_some() { 28000 } else { 29000 });
        assert_eq!(run(&singular, b, -2, 9, &starts(n, 2)).icon, 29000);
        assert_eq!(run(&ramp, b, 1, 9, &Dense::from_fn(n, 1, |_, _| f64::NAN)).icon, 30000);
        let zero = run(&ramp.scaled(0.0), b, 2, 9, &starts(n, 2));
        assert!(zero.icon == 0 && zero.e.iter().all(|&value| value == T::zero()));
    }
    assert_eq!([&negative, &singular].map(|b| run(&ramp, Some(b), 2, 9, &starts(n, 2)).icon), [28000, 29000]);
}

/// Ten interleaved chains, so that the half-width is 10 and the eigenvalues are known: chain c is (c + 10) / 10 times
/// the second difference matrix.
#[test]
fn large_problems_take_memory_linear_in_n() {
    let (n, h) = (100_000, 10);
    let entry = |i: usize, j: usize| (1.0 + (i % h) as f64 / 10.0) * (2.0 * f64::from(i == j) - f64::from(i == j + h));
    let band = |entry: &dyn Fn(usize, usize) -> f64| {
        Guarded::<f64>::from(
            &(0..n).flat_map(|i: usize| (i.saturating_sub(h)..=i).map(move |j| entry(i, j))).collect::<Vec<_>>(),
        )
    };
    let lowest = 4.0 * (std::f64::consts::PI / (2 * (n / h + 1)) as f64).sin().powi(2);
    for b in [None, Some(band(&|i, j| f64::from(i == j)))] {
        let run = iterate(band(&entry), b, (h, -5, 100), &starts(n, 5));
        assert!(
            run.icon == 0 && (0..5).all(|c| (run.e[c] / lowest - 1.0 - c as f64 / 10.0).abs() < 1e-6),
            "{:?}",
            &*run.e
        );
        assert!(allocations::of_last_call() <= 8 * n * (2 * (h + 1) + 3 * 14 + 2));
    }
}

in_both_precisions!(
    reduction_and_inverse_iteration,
    a_value_without_a_vector_gets_a_zero_column,
    simultaneous_iteration,
    exact_vectors_of_lesser_eigenvalues_are_not_believed,
    converged_vectors_are_believed_at_once,
    a_nearly_singular_matrix_keeps_its_other_eigenvalues,
    iteration_codes
);
