//! GSEG2, GSCHL and GSBK.

use super::families;
use super::judge::*;
use crate::support::*;

/// Diagonally dominant, so that its eigenvalues lie between 1 and 5.
pub fn definite(n: usize, h: usize) -> Dense {
    let a = within_band(&Random(9).matrix(n), h);
    Dense::square(n, |i, j| if i == j { 3.0 } else { a[(i.max(j), i.min(j))] / h.max(1) as f64 })
}

/// With L the factor of B, the pairs (λ, L' x) are those of inverse(L) A inverse(L').
pub fn standard_form(a: &Dense, b: &Dense) -> (Dense, Dense) {
    let (n, mut l) = (b.rows, Dense::square(b.rows, |_, _| 0.0));
    for (i, j) in (0..n).flat_map(|i| (0..=i).map(move |j| (i, j))) {
        let rest = b[(i, j)] - (0..j).map(|k| l[(i, k)] * l[(j, k)]).sum::<f64>();
        l[(i, j)] = if i == j { rest.sqrt() } else { rest / l[(j, j)] };
    }
    let divided = |mut x: Dense| {
        for (i, j) in (0..n * n).map(|at| (at % n, at / n)) {
            x[(i, j)] = (x[(i, j)] - (0..i).map(|k| l[(i, k)] * x[(k, j)]).sum::<f64>()) / l[(i, i)];
        }
        x
    };
    let c = divided(divided(a.clone()).transposed());
    (c.map(|i, j, _| c[(i.max(j), i.min(j))]), l)
}

fn the_driver_and_its_components_agree_with_the_standard_form<T: Precision>() {
    for (name, a) in SOME_ORDERS.into_iter().flat_map(families::symmetric).chain(families::symmetric(210).pop()) {
        let (n, order) = (a.rows, a.rows as Int);
        let scale = [1.0, T::MAX.sqrt(), T::MIN.sqrt()][n % 3];
        let (a, b) = (a.rounded::<T>(), definite(n, n).scaled(scale).rounded::<T>());
        let (c, l) = standard_form(&a, &b);
        let judge = Judge::new::<T>(name, &c);
        for m in counts(n) {
            let count = m.unsigned_abs() as usize;
            let (mut e, mut x, vw) =
                (Guarded::<T>::junk(count), Guarded::junk_matrix(n, count, n), &mut Guarded::junk(0));
            let icon = call::gseg2(
                &mut packed(&a),
                &mut packed(&b),
                order,
                m,
                T::zero(),
                T::zero(),
                &mut e,
                &mut x,
                order,
                vw,
            );
            assert_eq!(icon, warning_up_to(1, n), "{}", judge.name);
            judge.extreme_values(m, &widened(&e));
            judge.vectors(&widened(&e), &l.transposed().times(&x.dense()), 1.0);
        }

        let (mut reduced, mut factor, bound) = (packed::<T>(&a), packed(&b), 10.0 * n as f64 * T::U);
        assert_eq!(call::gschl(&mut reduced, &mut factor, order, -T::one()), warning_up_to(1, n));
        assert!(lower_of(&factor, n, n).minus(&l).largest() <= bound * l.largest());
        assert!(
            lower_of(&reduced, n, n).minus(&c.map(|i, j, x| if j <= i { x } else { 0.0 })).largest()
                <= bound * c.norm()
        );
        let mut x = Guarded::matrix(&Dense::identity(n), n + 1);
        assert_eq!(call::gsbk(&mut x, order + 1, order, order, &factor), warning_up_to(1, n));
        assert!(l.transposed().times(&x.dense()).minus(&Dense::identity(n)).largest() <= bound);
    }
}

fn pivots_of_b_are_tested<T: Precision>() {
    for n in [2, 40] {
        for (rest, epsz, icon) in
            [(-0.5, 0.0, 28000), (0.0, 0.0, 29000), (-4.0 * T::U, 0.0, 29000), (1e-3, 1e-2, 29000), (1e-3, 0.0, 0)]
        {
            let b = Dense::identity(n)
                .map(|i, j, one| if i.min(j) + 2 >= n { 1.0 + rest * f64::from(i + j == 2 * n - 2) } else { one });
            let (a, order, epsz) = (Dense::identity(n), n as Int, T::of(epsz));
            assert_eq!(call::gschl(&mut packed(&a), &mut packed(&b), order, epsz), icon);
            let [e, x, vw] = &mut [1, n, 0].map(Guarded::junk);
            assert_eq!(call::gseg2(&mut packed(&a), &mut packed(&b), order, 1, epsz, T::zero(), e, x, order, vw), icon);
        }
    }
    let scalar = |a: f64, b: f64| call::gschl(&mut Guarded::rounded(&[a]), &mut Guarded::rounded(&[b]), 1, T::zero());
    assert_eq!([scalar(1.0, -1.0), scalar(1.0, 0.0), scalar(T::MAX, 0.01)], [28000, 29000, 20000]);
}

in_both_precisions!(the_driver_and_its_components_agree_with_the_standard_form, pivots_of_b_are_tested);
