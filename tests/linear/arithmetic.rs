//! Sums and products. The entries are integers, so that the answers are exact.

use super::common::*;
use crate::support::*;

fn whole(a: Dense) -> Dense {
    a.map(|_, _, x| (x * 9.0).round())
}

fn sums_allow_every_overlay<T: Precision>() {
    for size in 1..=20 {
        let (mut random, rows) = (Random(size as u64), 21 - size);
        let [a, b] = [(); 2].map(|()| whole(random_matrix(&mut random, rows, size)));
        let (sum, m, n, k) = (a.minus(&b.scaled(-1.0)), rows as Int, size as Int, rows as Int + 1);
        let (mut x, mut y) = (Guarded::<T>::matrix(&a, rows + 1), Guarded::matrix(&b, rows + 1));
        let mut c = Guarded::junk_matrix(rows, size, rows + 2);
        assert_eq!((call::aggm(&x, k, &y, k, &mut c, k + 1, m, n), c.dense()), (0, sum.clone()));
        assert_eq!((call::sggm(&x, k, &y, k, &mut c, k + 1, m, n), c.dense()), (0, a.minus(&b)));
        let (p, q) = (x.origin_mut(), y.origin_mut());
        assert_eq!((overlaid!(aggm_, daggm_, p, &k, q, &k, p, &k, &m, &n), x.dense()), (0, sum));
        assert_eq!((overlaid!(sggm_, dsggm_, p, &k, q, &k, q, &k, &m, &n), y.dense()), (0, a.clone()));
        assert_eq!((overlaid!(aggm_, daggm_, q, &k, q, &k, q, &k, &m, &n), y.dense()), (0, a.scaled(2.0)));
        assert_eq!(overlaid!(aggm_, daggm_, p, &k, q, &k, p, &m, &m, &n), if n > 1 { 30000 } else { 0 });

        let [a, b] = [(); 2].map(|()| whole(symmetric(&mut random, size, size)));
        let (mut x, y) = (packed_band::<T>(&a, size), packed_band(&b, size));
        let mut c = Guarded::junk(x.len());
        assert_eq!((call::assm(&x, &y, &mut c, n), &*c), (0, &*packed_band(&a.minus(&b.scaled(-1.0)), size)));
        assert_eq!((call::sssm(&x, &y, &mut c, n), &*c), (0, &*packed_band(&a.minus(&b), size)));
        assert_eq!((overlaid!(sssm_, dsssm_, x.origin_mut(), y.origin(), x.origin_mut(), &n), &*x), (0, &*c));
    }
}

fn general_products_of_every_shape<T: Precision>() {
    let check = |(m, n, l): (usize, usize, usize)| {
        let mut random = Random((m * n + l) as u64);
        let (a, b) = (whole(random_matrix(&mut random, m, n)), whole(random_matrix(&mut random, n, l)));
        let (y, mut c, mut vw) = (Guarded::<T>::matrix(&b, n), Guarded::junk_matrix(m, l, m + 2), Guarded::junk(n));
        let ([im, inn, il, k], product) = ([m, n, l, m + 1].map(|x| x as Int), a.times(&b));
        assert_eq!(call::mggm(&Guarded::matrix(&a, m + 1), k, &y, inn, &mut c, k + 1, im, inn, il, &mut vw), 0);
        assert!(m > 150 || allocations::of_last_call() == 0);
        assert_eq!(c.dense(), product);
        let mut shared = Guarded::<T>::matrix(&Dense::from_fn(m, n.max(l), |i, j| a[(i, j.min(n - 1))]), m + 1);
        let at = shared.origin_mut();
        assert_eq!(overlaid!(mggm_, dmggm_, at, &k, y.origin(), &inn, at, &k, &im, &inn, &il, vw.origin_mut()), 0);
        assert!(shared.dense().entries.starts_with(&product.entries));
    };
    (1..=70).map(|n| (n, n, n)).chain([(159, 160, 160), (161, 170, 160)]).for_each(check);
    seeded_cases(100, (1..100usize, 1..140usize, 1..50usize), check);
}

fn symmetric_products_allow_their_overlays<T: Precision>() {
    for size in (1..=50).chain([200]) {
        let mut random = Random(size as u64);
        let [s, t] = [(); 2].map(|()| whole(symmetric(&mut random, size, size)));
        let (g, n, k) = (whole(random.matrix(size)), size as Int, size as Int + 1);
        let (ps, pt, general) = (packed_band::<T>(&s, size), packed_band(&t, size), Guarded::matrix(&g, size + 1));
        let (mut c, mut vw) = (Guarded::junk_matrix(size, size, size + 1), Guarded::junk(size));
        assert_eq!((call::mgsm(&general, k, &ps, &mut c, k, n, &mut vw), c.dense()), (0, g.times(&s)));
        assert_eq!((call::msgm(&ps, &general, k, &mut c, k, n, &mut vw), c.dense()), (0, s.times(&g)));
        assert_eq!((call::mssm(&ps, &pt, &mut c, k, n, &mut vw), c.dense()), (0, s.times(&t)));

        let (at, vw) = (c.origin_mut(), vw.origin_mut());
        c.copy_from_slice(&general);
        assert_eq!((overlaid!(mgsm_, dmgsm_, at, &k, ps.origin(), at, &k, &n, vw), c.dense()), (0, g.times(&s)));
        c[..ps.len()].copy_from_slice(&ps);
        assert_eq!((overlaid!(msgm_, dmsgm_, at, general.origin(), &k, at, &k, &n, vw), c.dense()), (0, s.times(&g)));
        c[..ps.len()].copy_from_slice(&ps);
        assert_eq!((overlaid!(mssm_, dmssm_, at, pt.origin(), at, &k, &n, vw), c.dense()), (0, s.times(&t)));
        c[..ps.len()].copy_from_slice(&ps);
        assert_eq!((overlaid!(mssm_, dmssm_, at, at, at, &k, &n, vw), c.dense()), (0, s.times(&s)));
        assert_eq!(overlaid!(msgm_, dmsgm_, ps.origin(), at, &k, at, &k, &n, vw), 30000);
    }
}

/// Integers whose products need more digits than T has, and whose sums need fewer than twice as many.
fn long<T: Precision>(a: &Dense) -> Dense {
    a.map(|_, _, x| (x * T::pick(2f64.powi(19), 2f64.powi(40))).round())
}

/// `product(sign, y)` must give the rounded A x, and then exactly what that rounding lost.
fn assert_wide<T: Precision>(a: &Dense, x: &Dense, product: impl Fn(Int, &mut Guarded<T>) -> Int) {
    let exact: Vec<i128> =
        (0..a.rows).map(|i| (0..a.cols).map(|j| a[(i, j)] as i128 * x[(j, 0)] as i128).sum()).collect();
    let mut y = Guarded::junk(a.rows);
    assert_eq!(product(1, &mut y), 0);
    assert_eq!(*y, exact.iter().map(|&sum| T::of(sum as f64)).collect::<Vec<_>>());
    let lost: Vec<_> = y.iter().zip(exact).map(|(y, sum)| T::of((y.wide() as i128 - sum) as f64)).collect();
    assert_eq!((product(-1, &mut y), &*y), (0, &*lost));
}

fn products_with_a_vector_are_rounded_once<T: Precision>() {
    for (m, size) in (1..=70).map(|n| (71 - n, n)).chain([(513, 9), (1100, 3)]) {
        let (mut random, n) = (Random(m as u64), size as Int);
        let (a, x) = (long::<T>(&random_matrix(&mut random, m, size)), long::<T>(&random_matrix(&mut random, size, 1)));
        let (stored, vector) = (Guarded::matrix(&a, m + 1), Guarded::rounded(&x.entries));
        assert_wide::<T>(&a, &x, |sign, y| call::mav(&stored, m as Int + 1, m as Int, sign * n, &vector, y));
        assert_eq!(allocations::of_last_call(), 0);

        let (a, z) =
            (long::<T>(&random_matrix(&mut random, 2 * m, size)), long::<T>(&random_matrix(&mut random, 2 * size, 1)));
        assert_wide::<T>(&as_real(&a), &z, |sign, y| {
            let (stored, mut zy) = (complex_matrix::<T>(&a, m + 1), complex_vector(&widened(y)));
            let icon = call::mcv(&stored, m as Int + 1, m as Int, sign * n, &complex_vector(&z.entries), &mut zy);
            *y = Guarded::rounded(&parts_of(&zy));
            icon
        });

        let a = long::<T>(&symmetric(&mut random, size, size));
        assert_wide::<T>(&a, &x, |sign, y| call::msv(&packed_band(&a, size), sign * n, &vector, y));
        for (h, upper) in [(0, size - 1), (size / 4, size / 3), (size - 1, size / 2)] {
            let (nh, nh2) = (h as Int, upper as Int);
            assert_wide::<T>(&banded(&a, h, h), &x, |sign, y| {
                call::msbv(&packed_band(&a, h), sign * n, nh, &vector, y)
            });
            let (a, rows) = (banded(&a, h, upper), band_rows(&a, h, upper));
            assert_wide::<T>(&a, &x, |sign, y| call::mbv(&rows, sign * n, nh, nh2, &vector, y));
        }
    }
}

fn wide_sums_propagate_infinity<T: Precision>() {
    let (a, mut y) = (Guarded::<T>::rounded(&[f64::INFINITY, f64::NAN, 1.0]), Guarded::junk(3));
    assert_eq!(call::mav(&a, 3, 3, 1, &Guarded::rounded(&[2.0]), &mut y), 0);
    assert!(y[0] == T::infinity() && y[1].is_nan() && y[2] == T::of(2.0));
}

in_both_precisions!(
    sums_allow_every_overlay,
    general_products_of_every_shape,
    symmetric_products_allow_their_overlays,
    products_with_a_vector_are_rounded_once,
    wide_sums_propagate_infinity,
);
