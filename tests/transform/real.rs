//! RFT, and the cosine and sine transforms.

use super::direct::{Circle, assert_close, samples};
use crate::support::*;

/// Every legal length to 1024 with all results, and longer ones with some.
fn cases(least: usize) -> impl Iterator<Item = (usize, Vec<usize>)> {
    let lengths = (0..=13).chain([16, 18]).map(|bits| 1 << bits).filter(move |&n| n >= least);
    lengths.map(|n| (n, if n <= 1024 { (0..n).collect() } else { (0..12).map(|i| i * 1_000_003 % n).collect() }))
}

/// Compares what `routine` leaves at the places with `exact`.
#[track_caller]
fn check<T: Precision>(
    x: &[f64],
    stride: usize,
    places: &[usize],
    routine: impl Fn(&mut Guarded<T>) -> Int,
    exact: impl Fn(usize) -> f64,
) {
    let mut a = Guarded::spaced(x, stride);
    assert_eq!(routine(&mut a), 0);
    let (computed, exact): (Vec<_>, Vec<_>) = places.iter().map(|&k| (a[k * stride].wide(), exact(k))).unzip();
    assert_close::<T>(&computed, &exact, x.len(), x.len());
}

/// Twice the values, but for those at the given places: sums that halve some terms then stay in whole numbers.
fn doubled(x: &[f64], but: &[usize]) -> Vec<f64> {
    x.iter().enumerate().map(|(j, x)| if but.contains(&j) { *x } else { 2.0 * x }).collect()
}

fn periodic<T: Precision>() {
    for (n, places) in cases(2) {
        let (x, circle) = (samples(n, 3), Circle::new(n));
        let mut cosines: Vec<_> = x.iter().step_by(2).copied().chain([x[1]]).collect();
        cosines = doubled(&cosines, &[0, n / 2]);
        let sines: Vec<_> = x.iter().skip(1).step_by(2).map(|b| 2.0 * b).collect();
        for stride in [1, 3] {
            let coefficient =
                |k| 2.0 * if k == 1 { circle.sums(&x, 0, n / 2)[0] } else { circle.sums(&x, 0, k / 2)[k % 2] };
            check::<T>(&x, stride, &places, |a| call::rft(a, n as Int, stride as Int), coefficient);
            let sample = |j| circle.sums(&cosines, 0, j)[0] + circle.sums(&sines, 0, j)[1];
            check::<T>(&x, stride, &places, |a| call::rft(a, n as Int, -(stride as Int)), sample);
        }
    }
}

fn trapezoidal<T: Precision>() {
    for (n, places) in cases(1) {
        let (mut x, circle) = (samples(n + 1, 4), Circle::new(2 * n));
        let (table, weighted) = (|| Guarded::junk((n / 2).saturating_sub(1)), doubled(&x, &[0, n]));
        let cosine = |k| circle.sums(&weighted, 0, k)[0] / 2.0;
        check::<T>(&x, 1, &[&places[..], &[n]].concat(), |a| call::fcost(a, n as Int, &mut table()), cosine);
        if n > 1 {
            x[0] = f64::NAN;
            let sine = |k| if k == 0 { 0.0 } else { circle.sums(&x[1..n], k, k)[1] };
            check::<T>(&x[..n], 1, &places, |a| call::fsint(a, n as Int, &mut table()), sine);
        }
    }
}

fn midpoint<T: Precision>() {
    for (n, places) in cases(1) {
        let (x, circle, table) = (samples(n, 5), Circle::new(4 * n), || Guarded::junk(n - 1));
        let (first_halved, last_halved) = (doubled(&x, &[0]), doubled(&x, &[n - 1]));
        check::<T>(&x, 1, &places, |a| call::fcosm(a, n as Int, 1, &mut table()), |k| circle.sums(&x, k, 2 * k)[0]);
        let sample = |j| circle.sums(&first_halved, 0, 2 * j + 1)[0] / 2.0;
        check::<T>(&x, 1, &places, |a| call::fcosm(a, n as Int, -1, &mut table()), sample);
        let coefficient = |k| circle.sums(&x, k + 1, 2 * k + 2)[1];
        check::<T>(&x, 1, &places, |a| call::fsinm(a, n as Int, 1, &mut table()), coefficient);
        let sample = |j| circle.sums(&last_halved, 2 * j + 1, 2 * j + 1)[1] / 2.0;
        check::<T>(&x, 1, &places, |a| call::fsinm(a, n as Int, -1, &mut table()), sample);
    }
}

fn refusals<T: Precision>() {
    let (a, table) = (&mut Guarded::<T>::rounded(&samples(13, 6)), &mut Guarded::junk(12));
    for n in [Int::MIN, -4, 0, 3, 12, Int::MAX] {
        let codes = [call::rft(a, n, 1), call::fcost(a, n, table), call::fsint(a, n, table)];
        assert_eq!((codes, call::fcosm(a, n, 1, table), call::fsinm(a, n, -1, table)), ([30000; 3], 30000, 30000));
    }
    assert_eq!(
        [call::rft(a, 1, 1), call::fsint(a, 1, table), call::rft(a, 4, 0), call::rft(a, 4, Int::MIN)],
        [30000; 4]
    );
    for isn in [0, 2, -2] {
        assert_eq!([call::fcosm(a, 4, isn, table), call::fsinm(a, 4, isn, table)], [30000; 2]);
    }
}

in_both_precisions!(periodic, trapezoidal, midpoint, refusals);
