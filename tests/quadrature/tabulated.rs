//! SIMP1 and TRAP.

use crate::support::*;

fn simp1<T: Precision>(y: &[f64], h: f64) -> (Int, f64) {
    let mut s = T::nan();
    (call::simp1(&Guarded::rounded(y), y.len() as Int, T::of(h), &mut s), s.wide())
}

fn trap<T: Precision>(x: &[f64], y: &[f64]) -> (Int, f64) {
    let mut s = T::nan();
    (call::trap(&Guarded::rounded(x), &Guarded::rounded(y), x.len() as Int, &mut s), s.wide())
}

fn weights<T: Precision>() {
    let in_24ths: [&[f64]; 5] = [
        &[12.0, 12.0],
        &[8.0, 32.0, 8.0],
        &[9.0, 27.0, 27.0, 9.0],
        &[8.0, 32.0, 16.0, 32.0, 8.0],
        &[8.0, 32.0, 17.0, 27.0, 27.0, 9.0],
    ];
    let unit = |n: usize, at: usize| (0..n).map(|i| f64::from(i == at)).collect::<Vec<_>>();
    for weights in in_24ths {
        for (at, &weight) in weights.iter().enumerate() {
            assert_eq!(
                simp1::<T>(&unit(weights.len(), at), 24.0),
                (if weights.len() == 2 { 10000 } else { 0 }, weight)
            );
        }
    }
    for (at, weight) in [0.5, 1.5, 3.0, 2.0].into_iter().enumerate() {
        assert_eq!(trap::<T>(&[-1.0, 0.0, 2.0, 6.0], &unit(4, at)), (0, weight));
    }
}

fn long_and_large_sums<T: Precision>() {
    let (n, tenth) = (100_000, T::of(0.1).wide());
    let x: Vec<f64> = (0..n).map(|i| i as f64).collect();
    for (icon, s) in [simp1::<T>(&vec![tenth; n], 1.0), trap::<T>(&x, &vec![tenth; n])] {
        assert!(icon == 0 && (s / (tenth * x[n - 1]) - 1.0).abs() <= T::U);
    }
    assert!((simp1::<T>(&[T::MAX; 9], 0.0625).1 / T::MAX - 0.5).abs() <= T::U);
    assert_eq!(trap::<T>(&[-T::MAX, T::MAX], &[0.25; 2]), (0, 0.5 * T::MAX));
    assert!(simp1::<T>(&[1.0, f64::NAN, 1.0], 1.0).1.is_nan());
    assert_eq!(trap::<T>(&[0.0, 1.0], &[1.0, f64::INFINITY]), (0, f64::INFINITY));
}

fn refusals_store_zero<T: Precision>() {
    for (n, h) in [(1, 1.0), (0, 1.0), (2, 0.0), (3, -1.0), (3, f64::NAN)] {
        assert_eq!(simp1::<T>(&vec![1.0; n], h), (30000, 0.0));
    }
    for x in [&[1.0][..], &[1.0, 1.0], &[0.0, 2.0, 1.0], &[0.0, f64::NAN]] {
        assert_eq!(trap::<T>(x, x), (30000, 0.0));
    }
}

in_both_precisions!(weights, long_and_large_sums, refusals_store_zero);
