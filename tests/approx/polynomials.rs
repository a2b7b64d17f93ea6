//! LESQ1, SMLE1 and SMLE2.

use super::data::*;
use crate::support::*;

/// ICON, M and C.
fn fitted<T: Precision>(x: &[f64], y: &[f64], w: &[f64], mut m: Int) -> (Int, Int, Vec<f64>) {
    let mut c = Guarded::<T>::junk(m.unsigned_abs().min(99) as usize + 1);
    let icon = call::lesq1(&array(x), &array(y), count(x), &mut m, &array(w), &mut c, &mut unused());
    assert!(x.len() > 100 || c.len() > 10 || allocations::of_last_call() == 0);
    (icon, m, widened(&c))
}

/// By SMLE2 if there are abscissae and weights.
fn smoothed<T: Precision>(uneven: Option<[&[f64]; 2]>, y: &[f64], m: Int, l: Int) -> (Int, Vec<f64>) {
    let mut f = Guarded::<T>::junk(y.len());
    let icon = match uneven {
        Some([x, w]) => call::smle2(&array(x), &array(y), count(y), m, l, &array(w), &mut f, &mut unused()),
        None => call::smle1(&array(y), count(y), m, l, &mut f),
    };
    (icon, widened(&f))
}

fn results_are_scipys<T: Precision>() {
    let (mut x, mut y, mut w) = (scipy("x"), scipy("y"), scipy("weights"));
    for (m, l) in [(1, 3), (1, 5), (3, 5), (3, 7)] {
        assert_as_scipy::<T>(&format!("SMLE {m} {l}"), &smoothed::<T>(None, &y, m, l).1);
        assert_as_scipy::<T>(&format!("SMLE {m} {l}"), &smoothed::<T>(Some([&even(14, 13.0), &[3.0; 14]]), &y, m, l).1);
    }
    [&mut x, &mut y, &mut w].into_iter().for_each(|values| values.rotate_left(5));
    assert_as_scipy::<T>("LESQ1", &fitted::<T>(&x, &y, &w, -4).2);
}

fn the_degree_is_found<T: Precision>() {
    for x in [uneven(12), uneven(3000), time_stamps(60), graded(30, true)] {
        for degree in 0..=3 {
            let (y, w) = (Polynomial::on(&x, degree).values(0, &x), vec![1.0; x.len()]);
            let (icon, m, c) = fitted::<T>(&x, &y, &w, 7);
            assert!(
                (icon, m) == (0, degree as Int) && c[degree + 1..].iter().all(|&c| c == 0.0),
                "{} {degree}: {m}",
                x.len()
            );
            let rippled: Vec<_> = y.iter().zip([1e-3, -1e-3].iter().cycle()).map(|(y, ripple)| y + ripple).collect();
            assert!(x.len() < 30 || fitted::<T>(&x, &rippled, &w, 7).1 == degree as Int);
        }
    }
    assert_eq!(fitted::<T>(&[1.0, 2.0], &[0.0; 2], &[1.0; 2], 1), (0, 0, vec![0.0; 2]));
}

fn few_or_clustered_points<T: Precision>() {
    let (x, y) = ([1.0, 3.0, 1.0, 3.0, 7.0], [1.0, 5.0, 3.0, 7.0, 99.0]);
    let (icon, m, c) = fitted::<T>(&x, &y, &[1.0, 1.0, 1.0, 1.0, 0.0], -3);
    assert_near(&c, &[0.0, 2.0, 0.0, 0.0], 4.0 * T::U, "two abscissae");
    assert_eq!((icon, m), (10000, 1));
    assert_eq!(fitted::<T>(&x, &y, &[0.0; 5], -1), (10000, 0, vec![0.0; 2]));
    // Four points a million times closer than the fifth, through which x^3 (1 - x/2^20) passes.
    let x = [0.0, 1.0, 2.0, 4.0, 1_048_576.0];
    let c = fitted::<T>(&x, &map(&x, |x| x.powi(3) * (1.0 - x / 1_048_576.0)), &[1.0; 5], -4).2;
    assert_near(&[c[0], c[1], c[2], c[3], c[4] * 1_048_576.0], &[0.0, 0.0, 0.0, 1.0, -1.0], 100.0 * T::U, "cluster");
}

fn smoothing_keeps_polynomials_and_heeds_weights<T: Precision>() {
    for (m, l) in [(1, 3), (2, 7), (5, 7), (4, 11)] {
        for x in [uneven(l as usize), time_stamps(25), graded(25, false)] {
            let (y, w) = (Polynomial::on(&x, m as usize).values(0, &x), map(&Random(5).vector(x.len()), |w| 1.1 + w));
            assert_near(&smoothed::<T>(Some([&x, &w]), &y, m, l).1, &y, 8.0 * T::U, (m, l));
        }
    }
    assert_eq!(smoothed::<T>(None, &[0.3; 7], 3, 7).1, [T::of(0.3).wide(); 7]);
    // The windows hold two, two, one, one, one and none of the points that count.
    let (x, w) = (even(10, 9.0), [0.0, 1.0, 0.0, 0.0, 5.0, 0.0, 0.0, 0.0, 0.0, 0.0]);
    let y = [9.0, 1.0, 9.0, 9.0, 4.0, 9.0, 9.0, 7.0, 8.0, 9.0];
    assert_near(
        &smoothed::<T>(Some([&x, &w]), &y, 3, 5).1,
        &[0.0, 1.0, 2.0, 3.0, 4.0, 4.0, 4.0, 7.0, 8.0, 9.0],
        2.0 * T::U,
        "gaps",
    );
}

fn coefficients_lost_to_underflow_are_reported<T: Precision>() {
    let (x, w) = (uneven(9), [1.0; 9]);
    let wide = map(&x, |x| x * 2f64.powi(T::pick(50, 400)));
    assert_eq!([3, 1].map(|degree| fitted::<T>(&wide, &map(&x, |x| x.powi(degree)), &w, -3).0), [20000, 0]);
}

fn refusals<T: Precision>() {
    let (x, y, w) = (uneven(7), [1.0, 1.0, -1.0, 1.0, 1.0, 1.0, -1.0], [1.0; 7]);
    for (place, (x, y)) in spoilt(&x, &y).iter().enumerate() {
        assert_eq!(
            [fitted::<T>(x, y, &w, 2).0, smoothed::<T>(Some([x, &w]), y, 1, 3).0],
            [if place < 3 { 30000 } else { 0 }, 30000]
        );
    }
    for bad in [&y, &[f64::NAN; 7]] {
        assert_eq!([fitted::<T>(&x, &w, bad, 2).0, smoothed::<T>(Some([&x, bad]), &w, 1, 3).0], [30000; 2]);
    }
    assert!([7, -7, Int::MIN].iter().all(|&m| fitted::<T>(&x, &y, &w, m).0 == 30000));
    assert_eq!([fitted::<T>(&[1.0], &[1.0], &[1.0], 0).0, smoothed::<T>(None, &[f64::NAN; 3], 1, 3).0], [30000; 2]);
    for (m, l) in [(0, 3), (1, 4), (2, 3), (1, 9), (Int::MAX, 3), (1, Int::MIN + 1)] {
        assert_eq!([smoothed::<T>(None, &y, m, l).0, smoothed::<T>(Some([&x, &w]), &y, m, l).0], [30000; 2]);
    }
    assert_eq!([smoothed::<T>(None, &y, 1, 7).0, smoothed::<T>(None, &y[..5], 3, 7).0], [30000; 2]);
    let huge = map(&y, |y| y * T::MAX);
    assert_eq!(
        [
            fitted::<T>(&map(&x, |x| x / 64.0), &huge, &w, -6).0,
            smoothed::<T>(None, &huge, 1, 3).0,
            smoothed::<T>(Some([&x, &w]), &huge, 1, 3).0
        ],
        [20000; 3]
    );
}

in_both_precisions!(
    results_are_scipys,
    the_degree_is_found,
    few_or_clustered_points,
    smoothing_keeps_polynomials_and_heeds_weights,
    coefficients_lost_to_underflow_are_reported,
    refusals
);
