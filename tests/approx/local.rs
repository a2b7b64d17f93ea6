//! AKLAG and AKHER.

use super::data::*;
use crate::support::*;

/// ICON, F, M and EPS.
fn aitken<T: Precision>(
    x: &[f64],
    y: &[f64],
    slopes: Option<&[f64]>,
    v: f64,
    mut m: Int,
    eps: f64,
) -> (Int, f64, Int, f64) {
    let (mut f, mut eps, n, v, vw) = (T::nan(), T::of(eps), count(x), T::of(v), &mut unused());
    let icon = match slopes {
        Some(slopes) => call::akher(&array(x), &array(y), &array(slopes), n, v, &mut m, &mut eps, &mut f, vw),
        None => call::aklag(&array(x), &array(y), n, v, &mut m, &mut eps, &mut f, vw),
    };
    (icon, f.wide(), m, eps.wide())
}

fn polynomials_are_reproduced<T: Precision>() {
    for (x, points) in [uneven(8), time_stamps(8)].into_iter().flat_map(|x| [1, 2, 4].map(|points| (x.clone(), points)))
    {
        let step = (x[1] - x[0]) / 2.0;
        for v in [x[0] - step, x[0] + step, x[4] + step / 2.0, x[7] + step].map(|v| T::of(v).wide()) {
            for (degree, is_hermite) in [(points - 1, false), (2 * points - 1, true)] {
                let p = Polynomial::on(&x, degree);
                let slopes = is_hermite.then(|| p.values(1, &x));
                let (icon, f, m, _) =
                    aitken::<T>(&x, &p.values(0, &x), slopes.as_deref(), v, -(points as Int), f64::NAN);
                assert_near(&[f], &[p.at(0, v)], 200.0 * T::U, (points, v, is_hermite));
                assert_eq!((icon, m), (0, points as Int));
            }
        }
    }
}

fn the_degree_follows_the_changes<T: Precision>() {
    // Built so that at 0 the points, nearest first, change the value by 8, 2, 4, 1, 1/2 and 16.
    let nodes: [f64; 7] = [-1.0, 1.0, -2.0, 2.0, -4.0, 4.0, -8.0];
    let changes = [0.0, 8.0, 2.0, 4.0, 1.0, 0.5, 16.0];
    let f = |x: f64| (0..7).map(|j| changes[j] * nodes[..j].iter().map(|node| 1.0 - x / node).product::<f64>()).sum();
    let x = [-8.0, -4.0, -2.0, -1.0, 1.0, 2.0, 4.0];
    for (limit, threshold, used) in [
        (7, 0.0, 6),
        (4, 0.0, 3),
        (7, 3.0, 3),
        (7, -1.5, 6),
        (5, 1.5, 5),
        (99, 9.0, 3),
        (-4, 9.0, 4),
        (Int::MIN, 0.0, 7),
        (1, 0.0, 1),
    ] {
        let (icon, value, m, eps) = aitken::<T>(&x, &map(&x, f), None, 0.0, limit, threshold);
        assert_eq!((icon, m), (0, used as Int), "{limit} {threshold}");
        assert_near(&[value, eps], &[changes[..used].iter().sum(), changes[used - 1]], 8.0 * T::U, limit);
    }
    // A long table, where the polynomials of high degree overflow.
    let x = even(2049, 16.0);
    assert_near(
        &[aitken::<T>(&x, &map(&x, f64::sin), None, 0.25 + x[1] / 2.0, 2049, 0.0).1],
        &[(0.25 + x[1] / 2.0).sin()],
        8.0 * T::U,
        "long",
    );
}

fn nodes_and_refusals<T: Precision>() {
    let (x, y) = (uneven(5), [1.0, 2.0, 4.0, 8.0, f64::NAN]);
    for slopes in [None, Some(&x[..])] {
        assert_eq!(aitken::<T>(&x, &y, slopes, x[2], 5, 1.0), (10000, 4.0, 1, 0.0));
        assert_eq!(aitken::<T>(&x, &y, slopes, 0.5, 4, 0.0).0, 0);
        for (x, y) in spoilt(&x, &x).into_iter().chain([(x.clone(), y.to_vec()), (vec![], vec![])]) {
            assert_eq!(aitken::<T>(&x, &y, slopes, 0.5, 5, 1.0), (30000, 0.0, 5, 1.0));
        }
        for (v, m, eps) in [(0.5, 0, 0.0), (f64::NAN, 2, 0.0), (0.5, 2, f64::NAN)] {
            assert_eq!(aitken::<T>(&x, &x, slopes, v, m, eps).0, 30000);
        }
        assert_eq!(aitken::<T>(&x, &y, slopes, -T::MAX, -3, 0.0).0, 20000);
    }
    assert_eq!(aitken::<T>(&x, &x, Some(&y), 0.5, 5, 0.0).0, 30000);
}

in_both_precisions!(polynomials_are_reproduced, the_degree_follows_the_changes, nodes_and_refusals);
