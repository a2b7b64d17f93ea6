//! BSC1, BSC2 and BSF1.

use super::data::*;
use crate::support::*;

#[derive(Debug)]
struct Fit {
    icon: Int,
    breaks: Vec<f64>,
    c: Vec<f64>,
    residuals: Vec<f64>,
    /// RNOR.
    sums: Vec<f64>,
}

impl Fit {
    fn values<T: Precision>(&self, isw: Int, points: &[f64]) -> Vec<f64> {
        let (m, xt, c) = (count(&self.c) + 1 - count(&self.breaks), array::<T>(&self.breaks), array(&self.c));
        map(points, |v| {
            let (mut f, mut i) = (T::nan(), 0);
            assert_eq!(call::bsf1(m, &xt, count(&xt), &c, isw, T::of(v), &mut i, &mut f, &mut unused()), 10000);
            assert!(
                self.breaks[i as usize - 1] <= v && v <= self.breaks[i as usize] && allocations::of_last_call() == 0
            );
            f.wide()
        })
    }
}

fn fixed<T: Precision>([x, y, w]: [&[f64]; 3], m: Int, breaks: &[f64]) -> Fit {
    let (mut xt, mut c, mut r) =
        (array::<T>(breaks), Guarded::junk(breaks.len() + m as usize - 1), Guarded::junk(x.len()));
    let (mut sum, vw, ivw) = (T::nan(), &mut unused(), &mut Guarded::junk(0));
    let icon = call::bsc1(
        &array(x),
        &array(y),
        &array(w),
        count(x),
        m,
        &mut xt,
        count(breaks),
        &mut c,
        &mut r,
        &mut sum,
        vw,
        ivw,
    );
    assert!(x.len() > 100 || m > 3 || allocations::of_last_call() == 0);
    Fit { icon, breaks: widened(&xt), c: widened(&c), residuals: widened(&r), sums: vec![sum.wide()] }
}

fn adaptive<T: Precision>([x, y, s]: [&[f64]; 3], m: Int, start: &[f64], limit: usize, goal: f64) -> Fit {
    let (mut xt, mut c) = (Guarded::<T>::junk(limit.max(start.len())), Guarded::junk(limit + m as usize - 1));
    let (mut sums, mut nt) = (Guarded::junk(3 * (limit + 1 - start.len())), count(start));
    xt[..start.len()].copy_from_slice(&array(start));
    let (vw, ivw) = (&mut unused(), &mut Guarded::junk(0));
    let icon = call::bsc2(
        &array(x),
        &array(y),
        &array(s),
        count(x),
        m,
        &mut xt,
        &mut nt,
        limit as Int,
        T::of(goal),
        &mut c,
        &mut sums,
        vw,
        ivw,
    );
    let nt = if icon == 30000 { start.len() - 1 } else { nt as usize };
    let sums = widened(&sums[..3 * (nt + 1 - start.len())]);
    Fit {
        icon,
        breaks: widened(&xt[..nt]),
        c: widened(&c[..(nt + m as usize).saturating_sub(1)]),
        residuals: Vec::new(),
        sums,
    }
}

fn coefficients_are_scipys<T: Precision>() {
    let [mut x, mut y, mut w] =
        [("x", 8.5), ("y", 1e6), ("weights", 1.0)].map(|(name, outside)| [scipy(name), vec![outside]].concat());
    [&mut x, &mut y, &mut w].into_iter().for_each(|values| values.reverse());
    let mut breaks = scipy("breaks");
    breaks.swap(0, 3);
    for m in 1..=4 {
        let fit = fixed::<T>([&x, &y, &w], m, &breaks);
        assert_as_scipy::<T>(&format!("BSC1 {m}"), &fit.c);
        assert_eq!((fit.icon, &fit.breaks, fit.residuals[0]), (0, &scipy("breaks"), 0.0));
        let residuals: Vec<_> = y[1..].iter().zip(fit.values::<T>(0, &x[1..])).map(|(y, s)| y - s).collect();
        assert_near(&fit.residuals[1..], &residuals, 8.0 * T::U, m);
        assert_near(&fit.sums, &[residuals.iter().zip(&w[1..]).map(|(r, w)| w * r * r).sum()], 8.0 * T::U, m);
    }
}

fn polynomials_are_reproduced<T: Precision>() {
    for (m, x) in [1, 2, 3, 6]
        .into_iter()
        .flat_map(|m| [uneven(m + 2), uneven(40), time_stamps(40), graded(40, true)].map(|x| (m, x)))
    {
        let (p, n) = (Polynomial::on(&x, m), x.len());
        // Weights as far apart as those that pin a point down.
        let w: Vec<_> = (0..n).map(|i| if i == 2 { 1e16 } else { 1.0 + (i % 3) as f64 }).collect();
        let fit = fixed::<T>([&x, &p.values(0, &x), &w], m as Int, &[x[0], x[n / 2], x[n - 1]]);
        for order in -1..=1 {
            assert_near(
                &fit.values::<T>(order, &x),
                &p.values(order, &x),
                T::U * 4f64.powi(m as Int + order.max(0) + 1),
                (m, n, order),
            );
        }
    }
}

#[test]
fn the_order_of_convergence_is_the_degree_and_one() {
    let x = even(2000, 2.0);
    for m in 1..=4 {
        let error = |n| worst(fixed::<f64>([&x, &map(&x, f64::exp), &[1.0; 2000]], m, &even(n, 2.0)).residuals);
        assert!((order_of(16, error) - f64::from(m + 1)).abs() < 0.2);
    }
}

fn undetermined_fits_stay_tame<T: Precision>() {
    let breaks = even(41, 40.0);
    let gap: Vec<_> = even(321, 40.0).into_iter().filter(|x| !(3.0..=30.0).contains(x) && *x < 37.0).collect();
    // One point in each interval leaves two or three coefficients free, and would let them grow exponentially.
    let sparse: Vec<_> = (0..80).map(|i| f64::from(i / 2) + 0.75).collect();
    for (x, m) in [(&gap, 1), (&gap, 3), (&sparse, 2), (&sparse, 3)] {
        let ones = vec![1.0; x.len()];
        assert_near(&fixed::<T>([x, &ones, &ones], m, &breaks).c, &vec![1.0; 40 + m as usize], 1e-6, m);
        let y: Vec<_> =
            x.iter().zip([0.01, -0.01].iter().cycle()).map(|(x, ripple)| (x / 8.0).sin() + ripple).collect();
        let fit = fixed::<T>([x, &y, &ones], m, &breaks);
        // The residuals of a least-squares fit are orthogonal to every spline.
        let other =
            Fit { c: Random(6).vector(fit.c.len()), ..fixed::<T>([x, &y, &ones], m, &breaks) }.values::<T>(0, x);
        let product: f64 = fit.residuals.iter().zip(other).map(|(r, s)| r * s).sum();
        assert!(
            fit.icon == 0 && worst(fit.c.clone()) < 1.5 && product.abs() < 100.0 * T::U.max(1e-14),
            "{m} {product} {fit:?}"
        );
    }
    assert_eq!(fixed::<T>([&gap, &gap, &vec![0.0; gap.len()]], 1, &breaks[..3]).c, [0.0; 3]);
}

fn knots_go_where_the_fit_is_worst<T: Precision>() {
    let (x, s) = (even(129, 4.0), map(&Random(7).vector(129), |s| 2f64.powi((1.5 * s) as i32 - 8)));
    let (y, w) = (map(&x, |x| 1.0 / (1.0 + 30.0 * (x - 1.3).powi(2))), map(&s, |s| s.powi(-2)));
    let run = adaptive::<T>([&x, &y, &s], 3, &[4.0, 0.0, 2.0], 30, 129.0);
    let mut breaks = vec![0.0, 2.0, 4.0];
    for column in run.sums.chunks(3) {
        let (fit, q) = (fixed::<T>([&x, &y, &w], 3, &breaks), breaks.len() as f64 + 2.0);
        let sum = fit.sums[0];
        assert_near(column, &[sum, sum / (129.0 - q), 129.0 * sum.ln() + 2.0 * q], 8.0 * T::U, q);
        if sum <= 129.0 {
            assert_eq!((run.icon, &run.breaks), (0, &breaks));
            return assert_near(&run.c, &fit.c, 8.0 * T::U, "last");
        }
        let share = |j: usize| {
            (0..129)
                .filter(|&i| breaks[j] <= x[i] && (x[i] < breaks[j + 1] || j + 2 == breaks.len()))
                .map(|i| w[i] * fit.residuals[i].powi(2))
                .sum::<f64>()
        };
        let j = (0..breaks.len() - 1).max_by(|&a, &b| share(a).total_cmp(&share(b))).unwrap();
        breaks.insert(j + 1, (breaks[j] + breaks[j + 1]) / 2.0);
    }
    panic!("no convergence: {run:?}");
}

fn hopeless_goals_end_finite<T: Precision>() {
    let exact = adaptive::<T>([&[0.0, 1.0], &[0.0, 0.0], &[1.0; 2]], 3, &[0.0, 1.0], 2, 0.0);
    assert!(exact.icon == 0 && worst(exact.sums).is_finite());
    // Two values at one point draw every knot, until their interval cannot be halved.
    let run = adaptive::<T>([&[0.0, 1.0, 1.0, 3.0], &[0.0, 1.0, 2.0, 0.0], &[1.0; 4]], 2, &[0.0, 3.0], 70, 0.0);
    assert!(
        run.icon == 10000
            && run.breaks.len() == 70
            && run.breaks.is_sorted_by(|a, b| a < b)
            && worst(run.c.clone()) < 5.0,
        "{run:?}"
    );
    assert!(run.sums.chunks(3).all(|column| (column[0] - 0.5).abs() < 1e-5));
    let narrow = [1.0, 1.0 + T::U];
    assert_eq!(adaptive::<T>([&[1.0; 2], &[0.0, 1.0], &[1.0; 2]], 1, &narrow, 9, 0.0).breaks, narrow);
}

fn refusals<T: Precision>() {
    let (x, y, w) = (even(9, 8.0), Random(8).vector(9), [1.0; 9]);
    let both =
        |data, m, breaks: &[f64]| [fixed::<T>(data, m, breaks).icon, adaptive::<T>(data, m, breaks, 3, 99.0).icon];
    let (spoilt, huge, fine) = (spoilt(&x, &y), map(&y, |y| y * T::MAX), [8.0, 0.0, 4.0]);
    assert!(
        spoilt
            .iter()
            .enumerate()
            .all(|(place, (x, y))| both([x, y, &w], 1, &fine) == [if place < 3 { 30000 } else { 0 }; 2])
    );
    assert_eq!(
        [both([&x, &y, &y], 1, &fine), both([&x, &y, &[f64::NAN; 9]], 1, &fine), both([&x, &y, &w], 0, &fine)],
        [[30000; 2]; 3]
    );
    for breaks in [&[8.0, 0.0, 8.0][..], &[8.0, 0.0, f64::NAN], &[1.0], &[1.0, 0.0, 0.5]] {
        assert_eq!(both([&x, &y, &w], 1, breaks), [30000; 2]);
    }
    assert_eq!(
        [both([&x, &y, &w], 1, &[0.0, 8.0]), both([&x, &y, &x], 1, &fine), both([&x, &huge, &w], 1, &fine)],
        [[30000, 0], [0, 30000], [20000; 2]]
    );
    assert_eq!(
        [adaptive::<T>([&x, &y, &w], 1, &fine, 2, 1.0).icon, adaptive::<T>([&x, &y, &w], 1, &fine, 3, f64::NAN).icon],
        [30000; 2]
    );
    assert_eq!(
        call::bsf1(1, &array::<T>(&[0.0]), 1, &array(&[0.0]), 0, T::zero(), &mut 1, &mut T::zero(), &mut unused()),
        30000
    );
}

#[test]
fn memory_is_linear_in_the_points() {
    for n in [100_000, 1_000_000] {
        let x = even(n, 1.0);
        let fit = fixed::<f32>([&x, &x, &vec![1.0; n]], 3, &even(n / 100, 1.0));
        assert!(allocations::of_last_call() <= 5 * n && worst(fit.residuals) < 1e-6);
    }
}

in_both_precisions!(
    coefficients_are_scipys,
    polynomials_are_reproduced,
    undetermined_fits_stay_tame,
    knots_go_where_the_fit_is_worst,
    hopeless_goals_end_finite,
    refusals
);
