//! LSIX, SMDM and MDMX, and their band forms.

use super::common::*;
use crate::support::*;

fn swap_both(a: &Dense, p: usize, q: usize) -> Dense {
    let other = |i| {
        if i == p {
            q
        } else if i == q {
            p
        } else {
            i
        }
    };
    a.map(|i, j, _| a[(other(i), other(j))])
}

/// The documented rule, applied to the whole reduced matrix.
fn expected_list(a: &Dense, is_band: bool) -> Vec<Int> {
    let (n, mut a, mut list) = (a.rows, a.scaled(1.0 / a.largest()), Vec::new());
    let alpha = if is_band { 0.525 } else { (1.0 + 17f64.sqrt()) / 8.0 };
    while list.len() < n {
        let k = list.len();
        let below = worst(a.col(k)[k + 1..].iter().copied());
        let j = (k + 1..n).find(|&i| a[(i, k)].abs() == below).unwrap_or(k);
        let across = worst((k..n).filter(|&i| i != if is_band { k } else { j }).map(|i| a[(i, j)]));
        let stays = a[(k, k)].abs() >= alpha * below || across * a[(k, k)].abs() >= alpha * below * below;
        if stays || (!is_band && a[(j, j)].abs() > alpha * across) {
            let row = if stays { k } else { j };
            a = swap_both(&a, k, row);
            a = a.map(|i, j, x| x - a[(i, k)] * a[(j, k)] / a[(k, k)]);
            list.push(row as Int + 1);
        } else {
            a = swap_both(&a, k + 1, j);
            let (p, q, r) = (a[(k, k)], a[(k + 1, k)], a[(k + 1, k + 1)]);
            let form = |x: [f64; 2], y: [f64; 2]| {
                (r * x[0] * y[0] - q * (x[0] * y[1] + x[1] * y[0]) + p * x[1] * y[1]) / (p * r - q * q)
            };
            a = a.map(|i, j, x| x - form([a[(i, k)], a[(i, k + 1)]], [a[(j, k)], a[(j, k + 1)]]));
            list.extend([if is_band { -(k as Int + 1) } else { k as Int + 1 }, -(j as Int + 1)]);
        }
    }
    list
}

fn assert_factors<T: Precision>(a: &Dense, stored: &Dense, ip: &[Int], is_band: bool) {
    let (n, a) = (a.rows, a.rounded::<T>());
    let is_second = |k: usize| ip[k] < 0 && (!is_band || ip[..k].iter().filter(|&&row| row < 0).count() % 2 == 1);
    let in_d = |i: usize, j: usize| i == j || (i == j + 1 && is_second(i));
    let m = stored.map(|i, j, x| if in_d(i, j) { f64::from(i == j) } else { x });
    let d = stored.map(|i, j, _| if in_d(i.max(j), i.min(j)) { stored[(i.max(j), i.min(j))] } else { 0.0 });
    let mut order: Vec<_> = (0..n).collect();
    ip.iter().enumerate().for_each(|(k, row)| order.swap(k, row.unsigned_abs() as usize - 1));
    let residual = m.times(&d).times(&m.transposed()).map(|i, j, x| x - a[(order[i], order[j])]);
    assert_small::<T>(residual.norm(), n, a.norm());
    assert!(
        (1..n).filter(|&k| is_second(k)).all(|k| d[(k - 1, k - 1)] / d[(k, k - 1)] * (d[(k, k)] / d[(k, k - 1)]) < 1.0)
    );
}

fn factor<T: Precision>(a: &Dense, epsz: f64) -> (Int, Guarded<T>, Guarded<Int>) {
    let (n, mut fa, mut ip) = (a.rows, packed_band(a, a.rows), Guarded::junk(a.rows));
    (call::smdm(&mut fa, n as Int, T::of(epsz), &mut ip, &mut Guarded::junk(2 * n), &mut Guarded::junk(n)), fa, ip)
}

fn factor_band<T: Precision>(a: &Dense, h: usize, mh: usize, epsz: f64) -> (Int, Guarded<T>, Guarded<Int>, usize) {
    let (n, mut fa, mut ip, mut nh) = (a.rows, packed_band(a, mh), Guarded::junk(a.rows), h as Int);
    let icon = call::sbmdm(&mut fa, n as Int, &mut nh, mh as Int, T::of(epsz), &mut ip, &mut Guarded::junk(n));
    (icon, fa, ip, nh as usize)
}

fn packed_factors_and_solutions<T: Precision>() {
    for size in orders() {
        let (mut random, n) = (Random(size as u64), size as Int);
        let plain = symmetric(&mut random, size, size);
        let mut problems: Vec<_> = scales::<T>(size).into_iter().map(|scale| plain.scaled(scale)).collect();
        if (4..=70).contains(&size) {
            problems.extend([
                plain.map(|i, j, x| if i == j { 0.0 } else { x }),
                graded::<T>(&mut random, &definite(&mut Random(1), size, size)),
            ]);
        }
        for (case, a) in problems.iter().enumerate() {
            let (icon, fa, ip) = factor::<T>(a, 0.0);
            assert_eq!(icon, 0, "n = {n}, case {case}");
            assert_factors::<T>(a, &lower_of(&fa, size, size), &ip, false);
            assert!(size > 70 || case > 0 || *ip == expected_list(&a.rounded::<T>(), false), "n = {n}");
            let (mut driven, mut list) = (packed_band::<T>(a, size), Guarded::junk(size));
            for isw in [1, 2] {
                let (b, vw, ivw) = (right_side(&mut random, a), &mut Guarded::junk(2 * size), &mut Guarded::junk(size));
                let (mut x, mut y) = (Guarded::rounded(&b), Guarded::rounded(&b));
                assert_eq!(call::lsix(&mut driven, n, &mut x, T::zero(), isw, vw, &mut list, ivw), 0);
                assert!(size < 200 || allocations::of_last_call() <= 3 * size * size * size_of::<T>() / 2);
                assert_eq!((call::mdmx(&mut y, &fa, n, &ip), &*x, &*driven, &*list), (0, &*y, &*fa, &*ip));
                assert_solves::<T>(a, &widened(&x), &b);
            }
        }
    }
}

fn the_band_grows_no_more_than_it_must<T: Precision>() {
    let check = |(size, h): (usize, usize)| {
        let (h, n, mut random) = (h % size, size as Int, Random((size + h) as u64));
        let a = symmetric(&mut random, size, h).scaled(scales::<T>(1)[size % 3]);
        let (icon, widest, ip, width) = factor_band::<T>(&a, h, size - 1, 0.0);
        assert_eq!((icon, &*ip), (0, &*expected_list(&a.rounded::<T>(), true)));
        let stored = lower_of(&widest, size, size);
        assert_factors::<T>(&a, &stored, &ip, true);
        assert!(width >= h && stored == banded(&stored, width, 0) && (width == h || ip.iter().any(|&row| row < 0)));
        let (icon, fa, _, same) = factor_band::<T>(&a, h, width, 0.0);
        assert_eq!((icon, same, lower_of(&fa, size, width)), (0, width, stored));
        assert!(width == h || factor_band::<T>(&a, h, width - 1, 0.0).0 == 25000);

        let (mut given, mh) = (packed_band::<T>(&a, h), width as Int);
        let (mut nh, mut vw, mut ivw) = (h as Int, Guarded::junk(fa.len()), Guarded::junk(2 * size));
        let b = right_side(&mut random, &a);
        let mut shared = Guarded::<T>::junk(fa.len());
        shared[..given.len()].copy_from_slice(&given);
        let (at, mut y) = (shared.origin_mut(), Guarded::<T>::rounded(&b));
        let (grown, zero) = (&raw mut nh, &T::zero());
        assert_eq!(overlaid!(lsbix_, dlsbix_, at, &n, grown, &mh, y.origin_mut(), zero, &1, at, ivw.origin_mut()), 0);
        assert_eq!((nh, &*shared), (mh, &*fa));
        nh = h as Int;
        for isw in [1, 2] {
            let mut x = Guarded::rounded(&b);
            assert_eq!(call::lsbix(&given, n, &mut nh, mh, &mut x, T::zero(), isw, &mut vw, &mut ivw), 0);
            assert_eq!((nh, &*vw, &ivw[..size], &*x), (mh, &*fa, &*ip, &*y));
            given = Guarded::junk(0);
        }
        let mut x = Guarded::rounded(&b);
        assert_eq!((call::bmdmx(&mut x, &widest, n, mh, n - 1, &ip, &mut Guarded::junk(size)), &*x), (0, &*y));
        assert_solves::<T>(&a, &widened(&x), &b);
    };
    (1..=70).map(|n| (n, 1 + n % 4)).for_each(check);
    seeded_cases(40, (1..50usize, 0..30usize), check);
}

/// Every matrix of order 4 with entries 0 and 1, alone and as the corner of one that is factored by panels.
fn ties_go_to_the_first_row<T: Precision>() {
    for (bits, n) in (0..1 << 10).flat_map(|bits| [(bits, 4), (bits, 33)]) {
        let place = |i: usize, j: usize| i.max(j) * (i.max(j) + 1) / 2 + i.min(j);
        let corner = Dense::square(4, |i, j| f64::from(bits >> place(i, j) & 1));
        let a = Dense::identity(n).map(|i, j, one| if i.max(j) < 4 { corner[(i, j)] } else { one });
        let ((icon, fa, ip), singular) = (factor::<T>(&a, 0.0), factor_band::<T>(&corner, 3, 3, 0.0).0 > 0);
        assert_eq!(icon, if singular { 20000 } else { 0 }, "{bits}");
        if !singular {
            assert_eq!(ip[..4], expected_list(&corner, false), "{bits}");
            assert_factors::<T>(&corner, &lower_of(&fa, 4, 4), &ip[..4], false);
        }
    }
}

fn hilbert_matrices<T: Precision>() {
    for n in 1..=70 {
        let (a, mut x) = (hilbert(n), Guarded::<T>::rounded(&vec![1.0; n]));
        let (icon, fa, ip) = factor::<T>(&a, 0.0);
        assert!(if n <= T::pick(5, 10) { icon == 0 } else { icon == 20000 || n < 20 }, "n = {n}");
        assert_factors::<T>(&a, &lower_of(&fa, n, n), &ip, false);
        if icon == 0 {
            assert_eq!(call::mdmx(&mut x, &fa, n as Int, &ip), 0);
            assert_solves::<T>(&a, &widened(&x), &vec![1.0; n]);
        }
    }
}

fn vanishing_pivots_are_reported<T: Precision>() {
    let close = Dense::from_rows(&[[1.0, 1.0], [1.0, 1.0 + 4.0 * T::U]]);
    let weak_block = Dense::from_rows(&[[1.0, 1.0, 1.0], [1.0, 1.0, 1.0 + 4.0 * T::U], [1.0, 1.0 + 4.0 * T::U, 1.0]]);
    let overflowing = Dense::from_rows(&[[0.9, 0.9], [0.9, -0.9]]).scaled(T::MAX);
    let tiny = Dense::from_rows(&[[1.0, 0.0], [0.0, 1e-18]]);
    let icons = |a: &Dense, epsz| [factor::<T>(a, epsz).0, factor_band::<T>(a, a.rows - 1, a.rows - 1, epsz).0];
    let widening = Dense::from_rows(&[[0.1, 1.0, 0.0], [1.0, 0.1, 1.0], [0.0, 1.0, 1.0]]);
    for a in [&close, &weak_block] {
        assert_eq!([icons(a, 0.0), icons(a, 1e-30)], [[20000; 2], [0; 2]]);
    }
    for (a, h, failure) in [(&close, 1, 20000), (&weak_block, 2, 20000), (&widening, 1, 25000)] {
        let ((icon, fa, ip, _), n, h) = (factor_band::<T>(a, h, h, 0.0), a.rows, h as Int);
        let solved = call::bmdmx(&mut Guarded::junk(n), &fa, n as Int, h, h, &ip, &mut Guarded::junk(n));
        assert_eq!([icon, solved], [failure, 20000]);
    }
    assert_eq!([icons(&overflowing, 0.0), icons(&tiny, 0.0)], [[20000; 2], [0, 20000]]);
    for n in [1, 5, 40] {
        let a = symmetric(&mut Random(3), n, n);
        assert_eq!(icons(&a.map(|i, j, x| if i == n / 2 || j == n / 2 { 0.0 } else { x }), 1e-30), [20000; 2]);
        assert_eq!(icons(&a.map(|i, j, x| if (i, j) == (n - 1, 0) { f64::NAN } else { x }), 0.0), [30000; 2]);
    }
}

/// The entries are finite, but the elimination within the block overflows.
fn overflow_within_a_block_is_reported<T: Precision>() {
    let corner = Dense::from_rows(&[[0.4, 0.95, 0.5], [0.95, -0.5, 0.1], [0.5, 0.1, 0.0]]);
    for size in [2, 3, 33] {
        let a = Dense::identity(size).map(|i, j, one| T::MAX * if i.max(j) < 3 { corner[(i, j)] } else { one / 2.0 });
        let (n, b, list) = (size as Int, || Guarded::<T>::rounded(&vec![1e30; size]), || Guarded::junk(2 * size));
        let (mut fa, mut vw) = (packed_band(&a, size), Guarded::junk(size * size + size));
        assert_eq!(call::lsbix(&fa, n, &mut (n - 1), n - 1, &mut b(), T::zero(), 1, &mut vw, &mut list()), 20000);
        assert_eq!(call::lsix(&mut fa, n, &mut b(), T::zero(), 1, &mut vw, &mut list(), &mut list()), 20000);
    }
}

fn factors_built_by_hand<T: Precision>() {
    let solve = |factors: [f64; 6], ip: [Int; 3], is_band: bool| {
        let (mut b, fa, ip) = (Guarded::<T>::rounded(&[2.0, 4.0, 8.0]), Guarded::rounded(&factors), Guarded::from(&ip));
        let icon = if is_band {
            call::bmdmx(&mut b, &fa, 3, 2, 2, &ip, &mut Guarded::junk(3))
        } else {
            call::mdmx(&mut b, &fa, 3, &ip)
        };
        (icon, widened(&b))
    };
    let exchange = [0.0, 2.0, 0.0, 0.0, 0.0, 1.0];
    assert_eq!(solve(exchange, [3, -2, 3], false), (0, vec![2.0, 4.0, 2.0]));
    assert_eq!(solve(exchange, [-1, -3, 3], true), (0, vec![4.0, 4.0, 1.0]));
    assert_eq!(solve([2.0, 0.0, 4.0, 0.0, 0.0, 1.0], [1, -2, 3], false), (0, vec![1.0, 1.0, 8.0]));
    assert_eq!(solve([1.0, 2.0, 4.0, 0.0, 0.0, 1.0], [1, -2, 3], false), (20000, vec![2.0, 4.0, 8.0]));
    assert_eq!([solve(exchange, [1, 2, 3], false).0, solve(exchange, [1, 2, 3], true).0], [20000; 2]);
    for ip in [[-1, 2, 3], [1, 1, 3], [1, 2, 4], [0, 2, 3], [1, Int::MIN, 3], [-1, -2, -3]] {
        assert_eq!([solve(exchange, ip, false).0, solve(exchange, ip, true).0], [30000; 2]);
    }
    assert_eq!([solve(exchange, [1, -2, -3], false).0, solve(exchange, [1, 2, -3], true).0], [30000; 2]);
}

in_both_precisions!(
    packed_factors_and_solutions,
    the_band_grows_no_more_than_it_must,
    ties_go_to_the_first_row,
    hilbert_matrices,
    vanishing_pivots_are_reported,
    overflow_within_a_block_is_reported,
    factors_built_by_hand,
);
