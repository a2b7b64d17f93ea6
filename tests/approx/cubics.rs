//! INSPL, SPLV and AKMIN.

use super::data::*;
use crate::support::*;

/// C, D and E of the spline with these end curvatures, or of Akima's curve.
pub fn powers<T: Precision>(x: &[f64], y: &[f64], ends: Option<[f64; 2]>) -> (Int, [Vec<f64>; 3]) {
    let [mut c, mut d, mut e] = [(); 3].map(|()| Guarded::<T>::junk(x.len() - usize::from(ends.is_none())));
    let icon = match ends {
        Some(ends) => call::inspl(&array(x), &array(y), &array(&ends), count(x), &mut c, &mut d, &mut e),
        None => call::akmin(&array(x), &array(y), count(x), &mut c, &mut d, &mut e),
    };
    (icon, [c, d, e].map(|part| widened(&part)))
}

/// The value and two derivatives of piece i, at a distance from its start.
pub fn piece(y: &[f64], [c, d, e]: &[Vec<f64>; 3], i: usize, h: f64) -> [f64; 3] {
    [y[i] + h * (c[i] + h * (d[i] + h * e[i])), c[i] + h * (2.0 * d[i] + 3.0 * h * e[i]), 2.0 * d[i] + 6.0 * h * e[i]]
}

fn tabulated<T: Precision>(x: &[f64], y: &[f64], kinds: [Int; 2], ends: [f64; 2], v: &[f64]) -> (Int, Vec<Vec<f64>>) {
    let (mut dv, k) = (Guarded::<T>::junk_matrix(v.len(), 3, v.len() + 2), count(v) + 2);
    let icon = call::splv(
        &array(x),
        &array(y),
        count(x),
        &Guarded::from(&kinds),
        &array(&ends),
        &array(v),
        count(v),
        &mut dv,
        k,
        &mut unused(),
    );
    (icon, dv.chunks(k as usize).map(|column| widened(&column[..v.len()])).collect())
}

fn coefficients_are_scipys<T: Precision>() {
    let (x, y, ends) = (scipy("x"), scipy("y"), [scipy("ends")[0], scipy("ends")[1]]);
    assert_as_scipy::<T>("INSPL", &powers::<T>(&x, &y, Some(ends)).1.map(|part| part[..x.len() - 1].to_vec()).concat());
    assert_as_scipy::<T>("AKMIN", &powers::<T>(&x, &y, None).1.concat());
    assert_as_scipy::<T>("SPLV", &tabulated::<T>(&x, &y, [2, 1], ends, &scipy("breaks")).1.concat());
}

fn pieces_join<T: Precision>() {
    for x in [uneven(2), uneven(3), uneven(4), uneven(40), time_stamps(9), graded(9, true), graded(9, false)] {
        let (n, y) = (x.len(), widened(&array::<T>(&Random(4).vector(x.len()))));
        for ends in [Some([0.0, 2f64.powi(-20)]), None].into_iter().take(n - 1) {
            let (icon, parts) = powers::<T>(&x, &y, ends);
            let magnitudes = parts.each_ref().map(|part| map(part, f64::abs));
            for i in 0..n - 1 {
                let (reached, size) =
                    (piece(&y, &parts, i, x[i + 1] - x[i]), piece(&vec![1.0; n], &magnitudes, i, x[i + 1] - x[i]));
                let next = if i + 1 < parts[0].len() { piece(&y, &parts, i + 1, 0.0).to_vec() } else { vec![y[i + 1]] };
                for (order, next) in next.iter().enumerate().take(if ends.is_some() { 3 } else { 2 }) {
                    assert!((reached[order] - next).abs() <= 16.0 * T::U * size[order], "{x:?} {ends:?} {i} {order}");
                }
            }
            assert!(
                icon == 0
                    && ends
                        .is_none_or(|ends| [2.0 * parts[1][0], 2.0 * parts[1][n - 1], parts[2][n - 1]]
                            == [ends[0], ends[1], 0.0])
            );
        }
    }
}

fn every_end_condition_reproduces_a_cubic<T: Precision>() {
    for x in [uneven(3), uneven(4), uneven(9), time_stamps(7)] {
        let (n, mut points) = (x.len(), probes::<T>(&x));
        let p = Polynomial::on(&x, 3.min(n - 1));
        points.swap(0, 3);
        let given = |kind: Int, end: f64, next: f64| {
            [p.at(2, end), p.at(1, end), p.at(2, end) / p.at(2, next), f64::NAN][kind as usize - 1]
        };
        for kinds in (0..16).map(|both| [both / 4 + 1, both % 4 + 1]) {
            let ends = [given(kinds[0], x[0], x[1]), given(kinds[1], x[n - 1], x[n - 2])];
            let (icon, columns) = tabulated::<T>(&x, &p.values(0, &x), kinds, ends, &points);
            for order in 0..3 {
                assert_near(
                    &columns[order as usize],
                    &p.values(order, &points),
                    8.0 * T::U * (2.0 * n as f64).powi(order),
                    (icon, n, kinds),
                );
            }
        }
    }
    // Without pivoting the ratio -4 would meet a zero. With -2 at both ends of three points there is no spline.
    let (x, y) = (even(5, 4.0), [0.0, 1.0, 0.0, 3.0, 1.0]);
    let (icon, columns) = tabulated::<T>(&x, &y, [3, 1], [-4.0, 0.0], &x);
    assert!(icon == 0 && columns[0] == y && (columns[2][0] / columns[2][1] + 4.0).abs() < 8.0 * T::U);
    assert_eq!(tabulated::<T>(&x[..3], &y[..3], [3, 3], [-2.0, -2.0], &[0.5]).0, 20000);
}

fn akima_keeps_flat_stretches_and_parabolas<T: Precision>() {
    let y = [0.3, 0.3, 0.3, 0.3, 7.1, 7.1, 7.1, 7.1, 7.1];
    for x in [uneven(9), graded(9, true)] {
        let parts = powers::<T>(&x, &y, None).1;
        assert!(parts.iter().all(|part| (0..8).all(|i| i == 3 || part[i] == 0.0)));
    }
    let x = even(6, 5.0);
    assert_eq!(powers::<T>(&x, &map(&x, |x| x * x), None).1, [map(&x[..5], |x| 2.0 * x), vec![1.0; 5], vec![0.0; 5]]);
    // At a corner between two lines both weights vanish.
    assert_eq!(powers::<T>(&x, &[0.0, 0.0, 0.0, 1.0, 2.0, 3.0], None).1[0][2], 0.5);
}

#[test]
fn orders_of_convergence() {
    for (ends, order) in [(Some([1.0, 1f64.exp()]), 4.0), (None, 3.0)] {
        let error = |n: usize| {
            let (x, y) = (even(n, 1.0), map(&even(n, 1.0), f64::exp));
            let (parts, h) = (powers::<f64>(&x, &y, ends).1, x[1] / 4.0);
            worst((0..n - 1).map(|i| piece(&y, &parts, i, h)[0] - (x[i] + h).exp()))
        };
        assert!((order_of(64, error) - order).abs() < 0.1);
    }
}

#[test]
fn tabulated_values_do_not_depend_on_the_unit_of_length() {
    let [plain, wide] = [1.0, 2f64.powi(600)].map(|unit| {
        let (x, y) = (map(&uneven(6), |x| x * unit), [0.0, 1.0, -1.0, 0.0, 2.0, 0.0]);
        let (icon, results) = tabulated::<f64>(&x, &y, [4, 2], [0.0, 1.0 / unit], &probes::<f64>(&x));
        (icon, results[0].clone(), map(&results[1], |slope| slope * unit))
    });
    assert_eq!((plain.0, &wide), (0, &plain));
}

fn coefficients_lost_to_underflow_are_reported<T: Precision>() {
    // First E is lost, and then D too.
    for power in T::pick([50, 100], [400, 800]) {
        let wide = map(&uneven(6), |x| x * 2f64.powi(power));
        let icons = |y: &[f64]| [powers::<T>(&wide, y, Some([0.0; 2])).0, powers::<T>(&wide, y, None).0];
        assert_eq!(icons(&[0.0, 1.0, -1.0, 0.0, 2.0, 0.0]), [20000; 2]);
        // A straight line needs neither.
        assert_eq!([icons(&uneven(6)), icons(&[0.0; 6])], [[0; 2]; 2]);
    }
}

fn refusals<T: Precision>() {
    let (x, y, natural) = (uneven(6), [0.0, 1.0, -1.0, 1.0, -1.0, 0.0], Some([0.0; 2]));
    let all = |x: &[f64], y: &[f64]| {
        [powers::<T>(x, y, natural).0, powers::<T>(x, y, None).0, tabulated::<T>(x, y, [4, 4], [0.0; 2], &[0.0]).0]
    };
    assert!(spoilt(&x, &y).iter().all(|(x, y)| all(x, y) == [30000; 3]));
    assert_eq!([all(&x[..1], &y[..1]), all(&x[..2], &y[..2])], [[30000; 3], [0, 30000, 30000]]);
    assert_eq!(all(&map(&x, |x| x / 64.0), &map(&y, |y| y * T::MAX)), [20000; 3]);
    assert_eq!(powers::<T>(&x, &y, Some([0.0, f64::NAN])).0, 30000);
    for (kinds, end, v) in
        [([0, 1], 0.0, 1.0), ([1, 5], 0.0, 1.0), ([4, 3], f64::NAN, 1.0), ([1, 1], 0.0, -1.0), ([1, 1], 0.0, f64::NAN)]
    {
        assert_eq!(tabulated::<T>(&x, &y, kinds, [end; 2], &[0.0, v]).0, 30000);
    }
    for (m, k) in [(0, 1), (2, 1)] {
        let (kinds, dv) = (Guarded::from(&[4, 4]), &mut Guarded::<T>::junk(6));
        assert_eq!(
            call::splv(&array(&x), &array(&y), 6, &kinds, &array(&y[..2]), &array(&x[..2]), m, dv, k, &mut unused()),
            30000
        );
    }
}

in_both_precisions!(
    coefficients_are_scipys,
    pieces_join,
    every_end_condition_reproduces_a_cubic,
    akima_keeps_flat_stretches_and_parabolas,
    coefficients_lost_to_underflow_are_reported,
    refusals
);
