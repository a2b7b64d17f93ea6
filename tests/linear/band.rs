//! LBX1, BLU1 and BLUX1, and the memory of all band routines.

use super::common::*;
use crate::support::*;

pub struct Factored<T> {
    pub icon: Int,
    pub upper: Guarded<T>,
    pub fl: Guarded<T>,
    pub ip: Guarded<Int>,
    is: Int,
}

pub fn factor<T: Precision>(a: &Dense, h1: usize, h2: usize, epsz: f64) -> Factored<T> {
    let (n, mut is) = (a.rows, 0);
    let (mut upper, mut fl, mut ip) = (band_rows(a, h1, h2), Guarded::junk((n - 1) * h1), Guarded::junk(n));
    let vw = &mut Guarded::junk(n);
    let icon = call::blu1(&mut upper, n as Int, h1 as Int, h2 as Int, T::of(epsz), &mut is, &mut fl, &mut ip, vw);
    Factored { icon, upper, fl, ip, is }
}

/// Undoes the elimination, and checks the pivot rule on the way.
fn assert_factors<T: Precision>(a: &Dense, h1: usize, factored: &Factored<T>) {
    let (n, w) = (a.rows, factored.upper.len() / a.rows);
    let row_scales: Vec<_> = (0..n).map(|i| worst((0..n).map(|j| a[(i, j)]))).collect();
    let (mut scales, mut sign) = (row_scales.clone(), 1);
    let multiplier = |i: usize, k: usize| factored.fl[k * h1 + i - k - 1].wide();
    for (k, row) in factored.ip.iter().map(|&row| row as usize - 1).enumerate() {
        assert!((k..n.min(k + h1 + 1)).contains(&row));
        scales.swap(k, row);
        sign *= if row == k { 1 } else { -1 };
        assert!((k + 1..n.min(k + h1 + 1)).all(|i| multiplier(i, k).abs() * scales[k] / scales[i] <= 1.0 + 2.0 * T::U));
    }
    let mut rebuilt =
        Dense::square(n, |i, j| if (i..i + w).contains(&j) { factored.upper[i * w + j - i].wide() } else { 0.0 });
    for k in (0..n).rev() {
        for i in k + 1..n.min(k + h1 + 1) {
            (k..n.min(k + w)).for_each(|j| rebuilt[(i, j)] += multiplier(i, k) * rebuilt[(k, j)]);
        }
        rebuilt.swap_rows(k, factored.ip[k] as usize - 1);
    }
    let relative = |a: &Dense| a.map(|i, _, x| x / row_scales[i]).norm();
    assert_small::<T>(relative(&rebuilt.minus(a)), n, relative(a));
    assert_eq!(factored.is, sign);
}

fn factors_and_solutions<T: Precision>() {
    let check = |(size, h1, h2): (usize, usize, usize)| {
        let (h1, h2, mut random) = (h1 % size, h2 % size, Random((size + h1) as u64));
        // Far from symmetric in shape, a random band is all but singular.
        let boost = if h1.min(h2) * 2 <= h1.max(h2) { 3.0 } else { 0.0 };
        let plain = banded(&random.matrix(size), h1, h2).map(|i, j, x| if i == j { x + boost } else { x });
        let uneven = plain.map(|i, _, x| x * f64::from(1 << (i % 5))).rounded::<T>();
        assert_factors(&uneven, h1, &factor::<T>(&uneven, h1, h2, 1e-30));
        for a in scales::<T>(size).into_iter().map(|scale| plain.scaled(scale).rounded::<T>()) {
            let (mut factored, [n, nh1, nh2]) = (factor::<T>(&a, h1, h2, 0.0), [size, h1, h2].map(|x| x as Int));
            assert_eq!(factored.icon, 0, "{size} {h1} {h2}");
            assert_factors(&a, h1, &factored);
            let (mut u, mut fl, mut ip) =
                (band_rows(&a, h1, h2), Guarded::junk(factored.fl.len()), Guarded::junk(size));
            let mut is = 0;
            for isw in [1, 2] {
                let (b, vw) = (right_side(&mut random, &a), &mut Guarded::junk(size));
                let (mut x, mut y) = (Guarded::rounded(&b), Guarded::rounded(&b));
                assert_eq!(call::lbx1(&mut u, n, nh1, nh2, &mut x, T::zero(), isw, &mut is, &mut fl, vw, &mut ip), 0);
                assert_eq!(
                    (bits(&u), bits(&fl), &*ip, is),
                    (bits(&factored.upper), bits(&factored.fl), &*factored.ip, factored.is)
                );
                factored.ip[size - 1] = -7;
                assert_eq!(
                    (call::blux1(&mut y, &factored.upper, n, nh1, nh2, &factored.fl, &factored.ip), &*x),
                    (0, &*y)
                );
                factored.ip[size - 1] = n;
                assert_solves::<T>(&a, &widened(&x), &b);
            }
        }
    };
    (1..=70)
        .flat_map(|n| [(n, 9, 8), (n, 10, 11)])
        .chain([(9, 0, 0), (30, 0, 5), (30, 12, 0), (300, 60, 50)])
        .for_each(check);
    seeded_cases(60, (1..120usize, 0..40usize, 0..40usize), check);
}

fn hilbert_matrices<T: Precision>() {
    for n in 1..=70 {
        let a = hilbert(n).rounded::<T>();
        let factored = factor::<T>(&a, n - 1, n - 1, 0.0);
        assert!(if n <= T::pick(4, 10) { factored.icon == 0 } else { factored.icon == 20000 || n < 16 }, "n = {n}");
        if factored.icon == 0 {
            assert_factors(&a, n - 1, &factored);
        }
    }
}

fn pivots_are_tested_for_size<T: Precision>() {
    for (n, h) in [(5, 1), (40, 12)] {
        let with = |entry| Dense::identity(n).map(|i, j, one| if (i, j) == (n - 2, n - 2) { entry } else { one });
        let icon = |entry, epsz| factor::<T>(&with(entry), h, h, epsz).icon;
        assert_eq!(
            [icon(16.0 * T::U, 0.0), icon(17.0 * T::U, 0.0), icon(1e-18, 1e-20), icon(0.0, 1e-30)],
            [20000, 0, 0, 20000]
        );
        let (failed, b) = (factor::<T>(&with(T::U), h, h, 0.0), &mut Guarded::junk(n));
        assert_eq!(call::blux1(b, &failed.upper, n as Int, h as Int, h as Int, &failed.fl, &failed.ip), 20000);
        NOT_FINITE.into_iter().for_each(|bad| assert_eq!(icon(bad, 0.0), 30000));
        let growing = banded(&Dense::square(n, |i, j| if i > j { -0.9 } else { 0.9 } * T::MAX), h, h);
        assert_eq!(factor::<T>(&growing, h, h, 0.0).icon, 20000);
        // Ties go to the first row.
        assert_eq!(factor::<T>(&banded(&Dense::square(n, |_, _| 1.0), h, 0), h, 0, 0.0).ip[0], 1);

        let (Factored { mut upper, fl, mut ip, .. }, [n, h]) =
            (factor::<T>(&with(1.0), h, h, 0.0), [n as Int, h as Int]);
        let b = &mut Guarded::rounded(&vec![4.0; n as usize]);
        for pivot in [0.0, T::MIN] {
            upper[0] = T::of(pivot);
            assert_eq!(call::blux1(b, &upper, n, h, h, &fl, &ip), 20000);
        }
        for wrong in [1, n + 1, -2] {
            ip[1] = wrong;
            assert_eq!(call::blux1(b, &upper, n, h, h, &fl, &ip), 30000);
        }
    }
}

/// The matrix has 1 in its band and 4 h on the diagonal, and the solution is all ones.
#[test]
fn memory_does_not_grow_with_the_order() {
    for (size, h) in [(100_000usize, 12usize), (1_000_000, 2)] {
        let (n, nh, w) = (size as Int, h as Int, 2 * h + 1);
        let entry = |i: usize, j: usize| if i == j { 4.0 * h as f32 } else { 1.0 };
        let b: Vec<_> = (0..size).map(|i| (4 * h + i.min(h) + (size - 1 - i).min(h)) as f32).collect();
        let lower: Vec<_> = (0..size).flat_map(|i| (i.saturating_sub(h)..=i).map(move |j| entry(i, j))).collect();
        let rows: Vec<_> = (0..size).flat_map(|i| (0..w).map(move |slot| entry(i.min(h), slot))).collect();
        let check = |solve: &dyn Fn(&mut Guarded<f32>) -> Int| {
            let mut x = Guarded::from(&b);
            assert!(solve(&mut x) == 0 && allocations::of_last_call() < 1 << 16);
            assert_small::<f32>(worst(x.iter().map(|&x| f64::from(x) - 1.0)), w, 1.0);
        };
        let (work, list) = (Guarded::<f32>::junk, Guarded::<Int>::junk);
        check(&|x| call::lsbx(&mut Guarded::from(&lower), n, nh, x, 0.0, 1));
        check(&|x| {
            call::lsbix(
                &Guarded::from(&lower),
                n,
                &mut { nh },
                nh,
                x,
                0.0,
                1,
                &mut work(lower.len()),
                &mut list(2 * size),
            )
        });
        check(&|x| {
            let fl = &mut work((size - 1) * h);
            call::lbx1(&mut Guarded::from(&rows), n, nh, nh, x, 0.0, 1, &mut 0, fl, &mut work(size), &mut list(size))
        });
    }
}

in_both_precisions!(factors_and_solutions, hilbert_matrices, pivots_are_tested_for_size);
