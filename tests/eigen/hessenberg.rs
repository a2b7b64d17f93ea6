//! The chain BLNC, HES1, HSQR, HVEC, HBK1, NRML.

use super::families;
use super::judge::*;
use crate::support::*;
use num_complex::Complex64;

fn balancing_follows_its_rule<T: Precision>() {
    seeded_cases(300, (1..12usize, 0.2..1.0, 0..u64::MAX), |(n, density, seed)| {
        let mut random = Random(seed);
        let entry = |_, _, x: f64| if x.abs() < density { x * 1e4f64.powf(random.between(-1.0, 1.0)) } else { 0.0 };
        let given = Random(!seed).matrix(n).map(entry).rounded::<T>();
        let (mut a, mut scales, mut changed) = (given.clone(), vec![1.0; n], true);
        while std::mem::take(&mut changed) {
            for i in 0..n {
                let sum =
                    |entry: &dyn Fn(usize) -> f64| (0..n).filter(|&j| j != i).map(|j| entry(j).abs()).sum::<f64>();
                let (c, r) = (sum(&|j| a[(j, i)]), sum(&|j| a[(i, j)]));
                let f = (-200..200).map(|power| 2f64.powi(power)).find(|f| r / 2.0 <= c * f * f && c * f * f < 2.0 * r);
                if let Some(f) = f.filter(|f| (c * f * f + r) / f < 0.95 * (c + r)) {
                    a = a.map(|row, col, x| x * if col == i { f } else { 1.0 } / if row == i { f } else { 1.0 });
                    (scales[i], changed) = (scales[i] * f, true);
                }
            }
        }
        let (mut stored, mut dv) = (Guarded::<T>::matrix(&given, n + 1), Guarded::junk(n));
        assert_eq!(call::blnc(&mut stored, n as Int + 1, n as Int, &mut dv), warning_up_to(1, n));
        assert_eq!((stored.dense(), widened(&dv)), (a, scales));
    });
}

fn the_reduction_stores_its_reflectors_as_documented<T: Precision>() {
    for (name, a) in SOME_ORDERS.into_iter().chain([100]).flat_map(families::general) {
        for given in at_every_scale::<T>(a) {
            let (n, order, unit) = (given.rows, given.rows as Int, given.largest().max(T::MIN));
            let (mut stored, mut pv) = (Guarded::<T>::matrix(&given, n), Guarded::junk(n));
            assert_eq!(call::hes1(&mut stored, order, order, &mut pv), warning_up_to(2, n));
            let (a, p, mut q) = (
                given.rounded::<T>().map(|_, _, x| x / unit),
                stored.dense().map(|_, _, x| x / unit),
                Dense::identity(n),
            );
            let bound = 10.0 * n as f64 * T::U;
            for k in (0..n.saturating_sub(2)).rev().filter(|&k| pv[k] != T::zero()) {
                let (lead, column) = (pv[k].wide(), |i: usize| stored[i + k * n].wide());
                let v: Vec<_> =
                    (0..n).map(|i| if i > k + 1 { column(i) / lead } else { f64::from(i == k + 1) }).collect();
                // s w_1 is half of w'w, to the digits that s and w_1 have if they, or their ratios to A, are subnormal.
                let half_square = 0.5 * length(&v).powi(2);
                let coarseness = T::MIN * unit.max(1.0) / lead.abs();
                assert!((half_square + column(k + 1) / lead).abs() <= bound * (1.0 + coarseness), "{name}, n = {n}");
                let overlaps = q.transposed().apply(&v);
                q = q.map(|i, j, x| x - v[i] * overlaps[j] / half_square);
            }
            let h = p.map(|i, j, x| if i <= j + 1 { x } else { 0.0 });
            assert!(q.times(&h).times(&q.transposed()).minus(&a).norm() <= bound * a.norm(), "{name}, n = {n}");
            assert!(n < 3 || a[(1, 0)] * h[(1, 0)] <= 0.0 && (3..n).all(|i| p[(i, 0)] == a[(i, 0)]));

            let (mut x, flags) = (Guarded::matrix(&Dense::identity(n), n), Guarded::from(&vec![1; n]));
            assert_eq!(
                call::hbk1(&mut x, order, order, &flags, order, &stored, &pv, &Guarded::rounded(&[0.0])),
                warning_up_to(1, n)
            );
            assert!(x.dense().minus(&q).largest() <= bound, "{name}, n = {n}");
        }
    }
}

/// The eigenvalues that IND gives a vector, and those vectors.
fn described<T: Precision>(re: &[T], im: &[T], flags: &[Int], x: &Dense) -> (Vec<Complex64>, [Dense; 2]) {
    let (mut values, mut columns, mut next) = (Vec::new(), Vec::new(), 0);
    for (j, &flag) in flags.iter().enumerate().filter(|(_, flag)| **flag != 0) {
        values.push(Complex64::new(re[j].wide(), im[j].wide()));
        columns.push((next, flag < 0));
        next += 1 + usize::from(flag < 0);
    }
    let part = |entry: &dyn Fn(usize, (usize, bool)) -> f64| {
        Dense::from_fn(x.rows, columns.len(), |i, j| entry(i, columns[j]))
    };
    (values, [part(&|i, (j, _)| x[(i, j)]), part(&|i, (j, is_pair)| if is_pair { x[(i, j + 1)] } else { 0.0 })])
}

fn every_family_goes_through_the_chain<T: Precision>() {
    for (name, a) in SOME_ORDERS.into_iter().chain([100]).flat_map(families::general) {
        let (n, order, icon, mut found) = (a.rows, a.rows as Int, warning_up_to(1, a.rows), 0);
        let (mut h, [pv, re, im]) = (Guarded::<T>::matrix(&a, n), &mut [n; 3].map(Guarded::junk));
        call::hes1(&mut h, order, order, pv);
        assert_eq!((call::hsqr(&mut Guarded::from(&h), order, order, re, im, &mut found), found), (icon, order));
        assert!((0..n).all(|j| im[j] <= T::zero() || (re[j + 1], im[j + 1]) == (re[j], -im[j])));
        assert!((0..n).map(|k| a[(k, k)] - re[k].wide()).sum::<f64>().abs() <= 10.0 * n as f64 * T::U * a.norm());

        let (mut flags, mut x) = (Guarded::from(&vec![1; n]), Guarded::junk_matrix(n, n, n));
        assert_eq!(
            call::hvec(&h, order, order, re, im, &mut flags, order, &mut x, order, &mut Guarded::junk(0)),
            icon,
            "{name}, n = {n}"
        );
        assert_eq!(call::hbk1(&mut x, order, order, &flags, order, &h, pv, &Guarded::rounded(&[0.0])), icon);
        let (values, vectors) = described(re, im, &flags, &x.dense());
        assert_eq!(values.len(), im.iter().filter(|&&im| im >= T::zero()).count());
        assert!(
            complex_residual::<T>(&[a.clone(), a.scaled(0.0)], &values, &vectors) <= 10.0 * (n as f64).sqrt(),
            "{name}, n = {n}"
        );
        assert!((0..values.len()).all(|j| (length(embedded(&vectors).col(j)) - 1.0).abs() <= 10.0 * T::U));
    }
}

/// The eigenvalues are 3, the pair ±i, and 5 twice.
fn flags_and_columns<T: Precision>() {
    let entry = |i: usize, j: usize| {
        if (i, j) == (1, 2) || (i, j) == (2, 1) {
            i as f64 - j as f64
        } else {
            [3.0, 0.0, 0.0, 5.0, 5.0][i] * f64::from(i == j)
        }
    };
    let (a, h) = (Dense::square(5, entry), Guarded::<T>::matrix(&Dense::square(5, entry), 5));
    let im = Guarded::rounded(&[0.0, -1.0, 1.0, 0.0, 0.0]);
    let hvec = |first: f64, flags: [Int; 5], mk: usize| {
        let (re, mut flags, mut x) =
            (Guarded::rounded(&[first, 0.0, 0.0, 5.0, 5.0]), Guarded::from(&flags), Guarded::junk_matrix(5, mk, 5));
        let icon = call::hvec(&h, 5, 5, &re, &im, &mut flags, 5, &mut x, mk as Int, &mut Guarded::junk(0));
        let (values, vectors) = described(&re, &im, &flags, &x.dense());
        assert!(values.is_empty() || complex_residual::<T>(&[a.clone(), a.scaled(0.0)], &values, &vectors) <= 20.0);
        (icon, flags.to_vec(), x.dense())
    };
    let cases = [
        (3.0, [1, 1, 1, 0, 1], 4, 0, [1, -1, 0, 0, 1]),
        (3.0, [0, 0, 1, 1, 0], 1, 0, [0, 0, 0, 1, 0]),
        (3.0, [0; 5], 1, 0, [0; 5]),
        (4.0, [1, 1, 0, 0, 0], 2, 15000, [0, -1, 0, 0, 0]),
        (4.0, [1, 0, 0, 0, 0], 2, 20000, [0; 5]),
        (3.0, [1, 1, 0, 1, 1], 2, 16000, [1, 0, 0, 0, 0]),
        (4.0, [1, 1, 0, 1, 1], 3, 16000, [0, -1, 0, 1, 0]),
    ];
    for (first, flags, mk, icon, expected) in cases {
        let result = hvec(first, flags, mk);
        assert_eq!((result.0, result.1), (icon, expected.to_vec()));
    }
    let twice = hvec(3.0, [0, 0, 0, 1, 1], 2).2;
    assert!((twice[(3, 0)] * twice[(4, 1)] - twice[(4, 0)] * twice[(3, 1)]).abs() > 0.01);
}

fn scales_and_norms<T: Precision>() {
    // A pair, a zero vector, and then the array ends.
    let given = Dense::from_rows(&[[3.0, -4.0, 0.0], [0.0, 3.0, 0.0], [0.0; 3], [0.0; 3]]);
    let flags = Guarded::from(&[0, -1, 0, 1]);
    for scale in [1.0, T::MAX / 4.5, T::MIN / 16.0] {
        for (mode, norm) in [(1, 5.0), (2, 34f64.sqrt())] {
            let mut x = Guarded::<T>::matrix(&given.scaled(scale), 4);
            assert_eq!(call::nrml(&mut x, 4, 4, &flags, 4, mode), 0);
            assert!(x.dense().minus(&given.scaled(1.0 / norm)).largest() <= 2.0 * T::U);
        }
    }
    let (mut x, p) = (Guarded::<T>::matrix(&given, 4), Guarded::matrix(&Dense::identity(4), 4));
    assert_eq!(
        call::hbk1(&mut x, 4, 4, &flags, 4, &p, &Guarded::rounded(&[0.0; 4]), &Guarded::rounded(&[1.0, 4.0, 1.0, 1.0])),
        0
    );
    assert!(x.dense().minus(&given.map(|i, _, x| x * [1.0, 4.0, 1.0, 1.0][i] / 13.0)).largest() <= 2.0 * T::U);
}

in_both_precisions!(
    balancing_follows_its_rule,
    the_reduction_stores_its_reflectors_as_documented,
    every_family_goes_through_the_chain,
    flags_and_columns,
    scales_and_norms,
);
