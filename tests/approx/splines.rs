//! BIC1 to BIC4, and their evaluation.

use super::data::*;
use crate::support::*;
use std::f64::consts::TAU;

struct Spline<T> {
    kind: Int,
    m: Int,
    x: Guarded<T>,
    c: Guarded<T>,
    xt: Guarded<T>,
    icon: Int,
}

impl<T: Precision> Spline<T> {
    /// `end(order, x)` gives the derivatives that the kind needs.
    fn new(kind: Int, m: Int, x: &[f64], y: &[f64], end: impl Fn(Int, f64) -> f64) -> Self {
        let (n, lowest) = (count(x), if kind == 2 { m / 2 + 1 } else { 1 });
        let ends: Vec<_> =
            (lowest..lowest + m / 2).flat_map(|order| [x[0], x[x.len() - 1]].map(|x| end(order, x))).collect();
        let (x, y, dy, vw) = (array(x), &array(y), &array(&ends), &mut unused());
        let (mut c, mut xt) =
            (Guarded::junk(if kind == 3 { n } else { n + m - 1 } as usize), Guarded::junk((n - m + 1).max(0) as usize));
        let icon = match kind {
            1 => call::bic1(&x, y, dy, n, m, &mut c, vw),
            2 => call::bic2(&x, y, dy, n, m, &mut c, vw),
            3 => call::bic3(&x, y, n, m, &mut c, &mut xt, vw),
            _ => call::bic4(&x, y, n, m, &mut c, vw),
        };
        assert!(n > 100 || m > 3 || allocations::of_last_call() == 0);
        Self { kind, m, x, c, xt, icon }
    }

    fn of(kind: Int, m: Int, x: &[f64], f: impl Fn(Int, f64) -> f64) -> Self {
        let spline = Self::new(kind, m, x, &map(x, |x| f(0, x)), &f);
        assert_eq!(spline.icon, 0);
        spline
    }

    fn ask(&self, isw: Int, v: f64, i: &mut Int) -> (Int, f64) {
        let (Self { m, x, c, xt, .. }, mut f, v, vw) = (self, T::nan(), T::of(v), &mut unused());
        let icon = match self.kind {
            1 => call::bif1(x, count(x), *m, c, isw, v, i, &mut f, vw),
            2 => call::bif2(x, count(x), *m, c, isw, v, i, &mut f, vw),
            3 => call::bif3(x, count(x), *m, c, xt, isw, v, i, &mut f, vw),
            _ => call::bif4(x, count(x), *m, c, isw, v, i, &mut f, vw),
        };
        assert_eq!(allocations::of_last_call(), 0);
        (icon, f.wide())
    }

    fn values(&self, isw: Int, points: &[f64]) -> Vec<f64> {
        map(points, |v| self.ask(isw, v, &mut 0).1)
    }
}

fn fewest(kind: Int, m: Int) -> usize {
    [2, m / 2 + 1, m + 2, m + 2][kind as usize - 1] as usize
}

fn coefficients_are_scipys<T: Precision>() {
    let (x, y, ends) = (scipy("x"), scipy("y"), scipy("ends"));
    for (kind, m) in (1..=4).flat_map(|kind| [3, 5, 7].map(|m| (kind, m))) {
        let lowest = if kind == 2 { m / 2 + 1 } else { 1 };
        let spline =
            Spline::<T>::new(kind, m, &x, &y, |order, x| ends[2 * (order - lowest) as usize + usize::from(x > 0.0)]);
        assert_as_scipy::<T>(&format!("BIC{kind} {m}"), &widened(&spline.c));
    }
}

fn polynomials_are_reproduced<T: Precision>() {
    for (kind, m) in (1..=3).flat_map(|kind| [3, 5, 9].map(|m| (kind, m))) {
        for x in [uneven(fewest(kind, m)), uneven(14), time_stamps(13)] {
            // Single precision cannot hold the high derivatives over hours.
            if T::U > 1e-10 && m == 9 && x[0] > 0.0 {
                continue;
            }
            let (p, points) = (Polynomial::on(&x, m as usize), probes::<T>(&x));
            let spline = Spline::<T>::of(kind, m, &x, |order, x| p.at(order, x));
            // Each derivative magnifies the rounding of the data by the number of points.
            for order in -1..=3 {
                let tolerance = T::U * 2f64.powi(m) * (2.0 * x.len() as f64).powi(order.max(0));
                assert_near(&spline.values(order, &points), &p.values(order, &points), tolerance, (kind, m, order, &x));
            }
        }
    }
}

/// A close pair acts as one more derivative at the end. That is the second for BIC1's cubic and the first for the
/// others, and either magnifies rounding by the ratio of the spacings. BIC1 of a higher degree is far more sensitive.
#[test]
fn a_tiny_end_interval_costs_no_more_than_its_ratio() {
    let cases = [(1, 3), (2, 3), (2, 5), (2, 7), (3, 3), (3, 5), (3, 7)];
    for (kind, m, is_first) in cases.into_iter().flat_map(|(kind, m)| [(kind, m, true), (kind, m, false)]) {
        let x = graded(12, is_first);
        let f = |order: Int, x: f64| [1.0 + x + x * x, 1.0 + 2.0 * x, 2.0, 0.0][order.min(3) as usize];
        let (spline, points) = (Spline::<f64>::of(kind, m, &x, f), probes::<f64>(&x));
        assert_near(&spline.values(0, &points), &map(&points, |x| f(0, x)), 1e6 * f64::EPSILON, (kind, m, is_first));
    }
}

fn rough_data_are_met_smoothly<T: Precision>() {
    for (kind, m) in (1..=4).flat_map(|kind| [(kind, 3), (kind, 5)]) {
        for x in [uneven(fewest(kind, m)), uneven(11), uneven(12), time_stamps(12), graded(12, true)] {
            let mut y = Random(1).vector(x.len());
            let given = [&[if kind == 4 { f64::NAN } else { y[0] }], &y[1..]].concat();
            let spline = Spline::<T>::new(kind, m, &x, &given, |_, _| 0.0);
            y[0] = if kind == 4 { y[x.len() - 1] } else { y[0] };
            assert_near(
                &spline.values(0, &x),
                &y,
                8.0 * T::U * worst(widened(&spline.c)).max(1.0) / worst(y.clone()),
                (kind, m, &x),
            );
        }
        // Taylor's series from one point reaches every derivative but the last at the next.
        let (x, y) = (uneven(12), Random(2).vector(12));
        let spline = Spline::<T>::new(kind, m, &x, &y, |_, _| 0.0);
        let table: Vec<_> = (-1..=m).map(|order| spline.values(order, &x)).collect();
        for order in 0..=m as usize {
            let carried = |i: usize| {
                table[order..]
                    .iter()
                    .zip(1..m + 3)
                    .rev()
                    .fold(0.0, |sum, (row, k)| row[i] + sum * (x[i + 1] - x[i]) / f64::from(k))
            };
            assert_near(&(0..11).map(carried).collect::<Vec<_>>(), &table[order][1..], 1000.0 * T::U, (kind, m, order));
            assert!(kind < 4 || order == 0 || (table[order][0] - table[order][11]).abs() < 10.0 * T::U);
        }
        assert_eq!((table[0][0], table[m as usize + 1][11]), (0.0, table[m as usize + 1][10]));
    }
}

#[test]
fn the_order_of_convergence_is_the_degree_and_one() {
    for (kind, m) in (1..=4).flat_map(|kind| [(kind, 3), (kind, 5)]) {
        let error = |n: usize| {
            let (x, f) = (even(n, TAU), |order: Int, x: f64| (x + 1.0 + f64::from(order) * TAU / 4.0).sin());
            let (spline, points) = (Spline::<f64>::of(kind, m, &x, f), probes::<f64>(&x));
            worst(spline.values(0, &points).iter().zip(&points).map(|(value, &x)| value - f(0, x)))
        };
        assert!((order_of(64, error) - f64::from(m + 1)).abs() < 0.3, "{kind} {m}: {}", order_of(64, error));
    }
}

fn any_guess_is_put_right<T: Precision>() {
    let x = uneven(9);
    for kind in 1..=4 {
        let spline = Spline::<T>::of(kind, 3, &x, |_, x| x.sin());
        for (place, v) in probes::<T>(&x).into_iter().enumerate() {
            let (right, value) = ((place as Int / 2 + 1).min(8), spline.values(3, &[v])[0]);
            for guess in [Int::MIN, -1, 0, 1, right - 1, right, right + 1, 8, 9, Int::MAX] {
                let mut i = guess;
                assert_eq!((spline.ask(3, v, &mut i), i), ((if guess == right { 0 } else { 10000 }, value), right));
            }
        }
    }
}

fn refusals<T: Precision>() {
    let (x, y) = (uneven(12), Random(3).vector(12));
    for kind in 1..=4 {
        let icon = |m, x: &[f64], y: &[f64], end: f64| Spline::<T>::new(kind, m, x, y, |_, _| end).icon;
        let short = fewest(kind, 5) - 1;
        assert_eq!([icon(1, &x, &y, 0.0), icon(4, &x, &y, 0.0), icon(5, &x[..short], &y[..short], 0.0)], [30000; 3]);
        assert!(spoilt(&x, &y).iter().all(|(x, y)| icon(3, x, y, 0.0) == 30000));
        assert_eq!(icon(3, &x, &y, f64::NAN), if kind < 3 { 30000 } else { 0 });
        assert_eq!(icon(3, &x, &map(&y, |y| T::MAX.copysign(y)), 0.0), 20000);

        let mut spline = Spline::<T>::new(kind, 3, &x, &y, |_, _| 0.0);
        for (isw, v) in [(-2, 1.0), (4, 1.0), (0, -1.0), (0, x[11] + 1.0), (0, f64::NAN)] {
            assert_eq!(spline.ask(isw, v, &mut 1).0, 30000);
        }
        // What lies far from the point is not read.
        spline.c[9] = T::nan();
        *if kind == 3 { &mut spline.xt[6] } else { &mut spline.x[6] } = T::nan();
        assert!(spline.ask(0, 0.0, &mut 1).1.is_finite());
        assert_eq!([spline.ask(0, x[5], &mut 6).0, spline.ask(-1, x[11], &mut 11).0], [30000; 2]);
        spline.m = 0;
        assert_eq!(spline.ask(0, 0.0, &mut 1).0, 30000);
    }
}

#[test]
fn memory_is_linear_in_the_points() {
    for kind in 1..=4 {
        for n in [100_000, 1_000_000].into_iter().take(if kind == 3 { 2 } else { 1 }) {
            let spline = Spline::<f32>::of(kind, 3, &even(n, (n - 1) as f64), |order, _| f64::from(order == 0));
            assert!(allocations::of_last_call() <= 60 * n && spline.c.iter().all(|&c| c == 1.0));
        }
    }
}

in_both_precisions!(
    coefficients_are_scipys,
    polynomials_are_reproduced,
    rough_data_are_met_smoothly,
    any_guess_is_put_right,
    refusals
);
