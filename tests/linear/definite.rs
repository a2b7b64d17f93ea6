//! LSX, SLDL and LDLX, and their band forms.

use super::common::*;
use crate::support::*;

/// A width of n - 1 stands for the packed routines.
fn factor<T: Precision>(a: &Dense, h: usize, epsz: f64) -> (Int, Guarded<T>) {
    let (n, epsz, mut fa) = (a.rows as Int, T::of(epsz), packed_band(a, h));
    (if h + 1 == a.rows { call::sldl(&mut fa, n, epsz) } else { call::sbdl(&mut fa, n, h as Int, epsz) }, fa)
}

fn verify<T: Precision>(a: &Dense, h: usize, expected: Int) {
    let (size, a, (icon, fa)) = (a.rows, a.rounded::<T>(), factor::<T>(a, h, 0.0));
    assert_eq!(icon, expected, "n = {size}, h = {h}");
    let stored = lower_of(&fa, size, h);
    let l = stored.map(|i, j, x| if i == j { 1.0 } else { x });
    let residual = l.map(|_, j, x| x / stored[(j, j)]).times(&l.transposed()).minus(&a);
    let relative = residual.map(|i, j, x| x / a[(i, i)].abs().sqrt() / a[(j, j)].abs().sqrt());
    assert_small::<T>(relative.largest(), h + 1, 1.0);

    let (n, nh, mut driven) = (size as Int, h as Int, packed_band::<T>(&a, h));
    for isw in [1, 2] {
        let b = right_side(&mut Random(isw as u64), &a);
        let (mut x, mut y) = (Guarded::rounded(&b), Guarded::rounded(&b));
        let icons = match h + 1 == size {
            true => [call::ldlx(&mut y, &fa, n), call::lsx(&mut driven, n, &mut x, T::zero(), isw)],
            false => [call::bdlx(&mut y, &fa, n, nh), call::lsbx(&mut driven, n, nh, &mut x, T::zero(), isw)],
        };
        assert!(size > 32 || allocations::of_last_call() == 0);
        assert_eq!((icons, &*driven, &*x), ([expected; 2], &*fa, &*y));
        assert_solves::<T>(&a, &widened(&x), &b);
    }
}

fn packed_factors_and_solutions<T: Precision>() {
    for n in orders() {
        let mut random = Random(n as u64);
        let a = definite(&mut random, n, n - 1);
        scales::<T>(n).into_iter().for_each(|scale| verify::<T>(&a.scaled(scale), n - 1, 0));
        if n <= 200 {
            verify::<T>(&graded::<T>(&mut random, &a), n - 1, 0);
            verify::<T>(&a.map(|i, j, x| if i == j && i % 3 == n % 3 % n { -x } else { x }), n - 1, 10000);
        }
    }
    verify::<T>(&hilbert(T::pick(5, 10)), T::pick(4, 9), 0);
}

fn band_factors_and_solutions<T: Precision>() {
    let check = |(n, h): (usize, usize)| {
        let a = definite(&mut Random(n as u64), n, h % n);
        scales::<T>(n).into_iter().for_each(|scale| verify::<T>(&a.scaled(scale), h % n, 0));
        verify::<T>(&a.map(|i, j, x| if i == j && i == n / 2 { -x } else { x }), h % n, 10000);
    };
    (1..=70).flat_map(|n| [(n, 7), (n, 8)]).chain([(30, 0), (40, 23), (40, 24), (260, 60)]).for_each(check);
    seeded_cases(60, (1..110usize, 0..50usize), check);
}

fn pivots_are_tested_for_cancellation<T: Precision>() {
    for (n, h) in [(3, 2), (5, 4), (20, 19), (70, 69), (241, 240), (250, 249), (50, 2), (50, 12)] {
        let with_corner = |corner: [[f64; 3]; 3]| {
            Dense::identity(n).map(|i, j, one| if i.min(j) >= n - 3 { corner[i + 3 - n][j + 3 - n] } else { one })
        };
        let icon = |corner, epsz| factor::<T>(&with_corner(corner), h, epsz).0;
        let close = [[1.0, 0.0, 0.0], [0.0, 1.0, 1.0], [0.0, 1.0, 1.0 + 4.0 * T::U]];
        assert_eq!([icon(close, 0.0), icon(close, 1e-30)], [20000, 0]);
        // The entry is 0, so only the products show the loss.
        let opposed = [[1.0, 0.0, 1.0], [0.0, -1.0, 1.0 + 2.0 * T::U], [1.0, 1.0 + 2.0 * T::U, 0.0]];
        assert_eq!([icon(opposed, 0.0), icon(opposed, 1e-30)], [20000, 10000]);
        assert_eq!(icon([[1.0, 0.0, 0.0], [0.0, 1e-18, 0.0], [0.0, 0.0, 1.0]], 0.0), 0);
        assert_eq!(icon([[0.0; 3]; 3], 1e-30), 20000);
        assert_eq!(icon([[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, T::MIN / 16.0]], 0.0), 20000);
        assert_eq!(icon([[1.0, T::MAX / 2.0, 0.0], [T::MAX / 2.0, 1.0, 0.0], [0.0, 0.0, 1.0]], 0.0), 20000);
        NOT_FINITE.into_iter().for_each(|bad| assert_eq!(icon([[1.0; 3], [1.0; 3], [1.0, bad, 1.0]], 0.0), 30000));
    }
    let (icon, mut failed) = factor::<T>(&Dense::square(2, |_, _| 1.0), 1, 0.0);
    assert_eq!([icon, call::ldlx(&mut Guarded::junk(2), &failed, 2), call::ldiv(&mut failed, 2)], [20000; 3]);
    let (factors, mut b) = (Guarded::<T>::rounded(&[T::MAX]), Guarded::rounded(&[4.0]));
    assert_eq!(call::ldlx(&mut b, &factors, 1), 20000);
    assert_eq!((call::ldlx(&mut b, &factors, 1), b[0]), (0, T::infinity()));
}

in_both_precisions!(packed_factors_and_solutions, band_factors_and_solutions, pivots_are_tested_for_cancellation);
