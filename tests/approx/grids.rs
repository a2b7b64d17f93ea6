//! BICD1, BICD3, BSCD2 and their evaluation, and AKMID.

use super::cubics::{piece, powers};
use super::data::*;
use crate::support::*;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Edges,
    NotAKnot,
    /// With the most break points in each direction, and the goal.
    Fitted([Int; 2], f64),
}

struct Surface<T> {
    kind: Kind,
    m: Int,
    k: Int,
    /// The data points, or the break points of a fit.
    axes: [Guarded<T>; 2],
    c: Guarded<T>,
    xt: Guarded<T>,
    sums: Vec<f64>,
    icon: Int,
}

/// The errors of a fit's grid lines.
fn deviation(i: usize) -> f64 {
    [0.5, 1.0, 0.25][i % 3]
}

impl<T: Precision> Surface<T> {
    fn new(kind: Kind, m: Int, [x, y]: [&[f64]; 2], values: &Dense) -> Self {
        let (mut axes, nx, ny, mut k) = ([array::<T>(x), array(y)], count(x), count(y), values.rows as Int + 1);
        let (f, mut c) =
            (Guarded::matrix(values, k as usize), Guarded::junk_matrix(values.rows, values.cols, k as usize));
        let (mut xt, mut sums, vw) = (Guarded::junk((nx + ny + 2 - 2 * m).max(0) as usize), Vec::new(), &mut unused());
        let icon = match kind {
            Kind::Edges => call::bicd1(&axes[0], nx, &axes[1], ny, &f, k, m, &mut c, vw),
            Kind::NotAKnot => call::bicd3(&axes[0], nx, &axes[1], ny, &f, k, m, &mut c, &mut xt, vw),
            Kind::Fitted([nxl, nyl], goal) => {
                let [sx, sy] = [x, y].map(|x| array(&(0..x.len()).map(deviation).collect::<Vec<_>>()));
                let start = |x: &[f64], limit: Int| {
                    array::<T>(&[vec![x[x.len() - 1], x[0]], vec![0.0; limit.max(2) as usize - 2]].concat())
                };
                let (mut xt, mut yt, mut nxt, mut nyt, kf) = (start(x, nxl), start(y, nyl), 2, 2, k);
                let (mut rnor, ivw) = (Guarded::junk(3 * (nxl + nyl - 3) as usize), &mut Guarded::junk(0));
                k = nxl + m + 1;
                c = Guarded::junk_matrix(k as usize - 2, (nyl + m - 1) as usize, k as usize);
                let icon = call::bscd2(
                    &axes[0],
                    nx,
                    &axes[1],
                    ny,
                    &f,
                    kf,
                    &sx,
                    &sy,
                    m,
                    &mut xt,
                    &mut nxt,
                    &mut yt,
                    &mut nyt,
                    nxl,
                    nyl,
                    T::of(goal),
                    &mut c,
                    k,
                    &mut rnor,
                    vw,
                    ivw,
                );
                axes = [Guarded::from(&xt[..nxt as usize]), Guarded::from(&yt[..nyt as usize])];
                sums = widened(&rnor[..rnor.len().min(3 * (nxt + nyt - 3) as usize)]);
                icon
            }
        };
        assert!(values.rows.max(values.cols) > 10 || m > 3 || allocations::of_last_call() == 0);
        Self { kind, m, k, axes, c, xt, sums, icon }
    }

    fn ask(&self, [a, b]: [Int; 2], point: [f64; 2], [ix, iy]: &mut [Int; 2]) -> (Int, f64) {
        let (&Self { m, k, axes: [ref x, ref y], ref c, ref xt, .. }, [u, v]) = (self, point.map(T::of));
        let (mut f, vw) = (T::nan(), &mut unused());
        let icon = match self.kind {
            Kind::Edges => call::bifd1(x, count(x), y, count(y), m, c, k, a, u, ix, b, v, iy, &mut f, vw),
            Kind::NotAKnot => call::bifd3(x, count(x), y, count(y), m, c, k, xt, a, u, ix, b, v, iy, &mut f, vw),
            Kind::Fitted(..) => call::bsfd1(m, x, count(x), y, count(y), c, k, a, u, ix, b, v, iy, &mut f, vw),
        };
        assert_eq!(allocations::of_last_call(), 0);
        (icon, f.wide())
    }
}

/// The order and the place of each row of FXY.
fn layout(kind: Kind, m: Int, x: &[f64]) -> Vec<(Int, f64)> {
    let orders = 1..=if kind == Kind::Edges { m / 2 } else { 0 };
    let (first, last) = (orders.clone().rev().map(|l| (l, x[0])), orders.map(|l| (l, x[x.len() - 1])));
    first.chain(x.iter().map(|&x| (0, x))).chain(last).collect()
}

fn sampled(kind: Kind, m: Int, [x, y]: [&[f64]; 2], f: impl Fn([Int; 2], [f64; 2]) -> f64) -> Dense {
    let (x, y) = (layout(kind, m, x), layout(kind, m, y));
    Dense::from_fn(x.len(), y.len(), |i, j| f([x[i].0, y[j].0], [x[i].1, y[j].1]))
}

const KINDS: [Kind; 3] = [Kind::Edges, Kind::NotAKnot, Kind::Fitted([3, 4], 0.0)];

fn polynomials_are_reproduced<T: Precision>() {
    for (kind, m) in KINDS.into_iter().flat_map(|kind| [(kind, 3), (kind, 5)]) {
        let (x, y) = (
            time_stamps(11),
            uneven(if kind == Kind::Edges { 2 } else { m as usize + 2 + 6 * usize::from(kind != KINDS[1]) }),
        );
        let [p, q, r, s] =
            [(&x, m as usize), (&y, 2), (&x, 1), (&y, m as usize)].map(|(x, degree)| Polynomial::on(x, degree));
        let f = |[a, b]: [Int; 2], [u, v]: [f64; 2]| p.at(a, u) * q.at(b, v) + r.at(a, u) * s.at(b, v);
        let surface = Surface::<T>::new(kind, m, [&x, &y], &sampled(kind, m, [&x, &y], f));
        let points: Vec<_> =
            probes::<T>(&x).into_iter().step_by(5).flat_map(|u| [y[0], 1.5, y[y.len() - 1]].map(|v| [u, v])).collect();
        for orders in [[0, 0], [1, 0], [0, 2], [-1, 0], [1, -1], [-1, -1]] {
            let (computed, exact): (Vec<_>, Vec<_>) =
                points.iter().map(|&at| (surface.ask(orders, at, &mut [0, 0]).1, f(orders, at))).unzip();
            assert_near(
                &computed,
                &exact,
                32.0 * T::U * 20f64.powi(orders[0].max(orders[1]).max(0)),
                (kind, m, orders),
            );
        }
    }
}

fn rough_data_are_met<T: Precision>() {
    let (x, y) = (uneven(8), uneven(7));
    for kind in [Kind::Edges, Kind::NotAKnot] {
        let (rows, cols) = (layout(kind, 5, &x), layout(kind, 5, &y));
        let values = Random(9).vector(rows.len() * cols.len());
        let surface = Surface::<T>::new(
            kind,
            5,
            [&x, &y],
            &Dense::from_fn(rows.len(), cols.len(), |i, j| values[i * cols.len() + j]),
        );
        let at = |&(a, u): &(Int, f64), &(b, v): &(Int, f64)| surface.ask([a, b], [u, v], &mut [0, 0]).1;
        assert_near(
            &rows.iter().flat_map(|row| cols.iter().map(|col| at(row, col))).collect::<Vec<_>>(),
            &values,
            400.0 * T::U,
            kind,
        );
        for (mut guess, icon) in [([7, 2], 0), ([7, Int::MIN], 10000), ([Int::MAX, 2], 10000)] {
            assert_eq!((surface.ask([0, 0], [x[7], y[1]], &mut guess).0, guess), (icon, [7, 2]));
        }
    }
}

fn knots_go_where_the_score_is_highest<T: Precision>() {
    let (x, y) = (even(17, 4.0), even(9, 2.0));
    let values = Dense::from_fn(17, 9, |i, j| (2.0 * x[i] + 0.3).sin() * (1.0 + y[j]) + (3.0 * y[j] * y[j]).cos());
    let fitted = |limits, goal| Surface::<T>::new(Kind::Fitted(limits, goal), 2, [&x, &y], &values);
    let (whole, mut limits) = (fitted([9, 9], 0.0), [2, 2]);
    let mut breaks = [vec![0.0, 4.0], vec![0.0, 2.0]];
    for column in whole.sums.chunks(3).take(6) {
        // Stopped at the step that the scores so far lead to.
        let step = fitted(limits, 0.0);
        assert_eq!(step.axes.each_ref().map(|axis| widened(axis)), breaks);
        let e = Dense::from_fn(17, 9, |i, j| {
            (values[(i, j)] - step.ask([0, 0], [x[i], y[j]], &mut [0, 0]).1) / deviation(i) / deviation(j)
        });
        let (sum, q) =
            ((0..153).map(|at| e[(at / 9, at % 9)].powi(2)).sum::<f64>(), f64::from((limits[0] + 1) * (limits[1] + 1)));
        assert_near(column, &[sum, sum / (153.0 - q), 153.0 * sum.ln() + 2.0 * q], 100.0 * T::U, limits);
        let line = |which: usize, i: usize| {
            if which == 0 {
                (0..9).map(|j| e[(i, j)]).sum::<f64>().powi(2) / 9.0
            } else {
                (0..17).map(|j| e[(j, i)]).sum::<f64>().powi(2) / 17.0
            }
        };
        let score = |&(which, j): &(usize, usize)| {
            let (points, b) = ([&x, &y][which], &breaks[which]);
            (0..points.len())
                .filter(|&i| b[j] <= points[i] && (points[i] < b[j + 1] || j + 2 == b.len()))
                .map(|i| line(which, i))
                .sum::<f64>()
        };
        let intervals = (0..2).flat_map(|which| (0..breaks[which].len() - 1).map(move |j| (which, j)));
        let (which, j) = intervals.max_by(|a, b| score(a).total_cmp(&score(b))).unwrap();
        assert_eq!((step.icon, fitted([9, 9], column[0]).icon), (10000 + 1000 * which as Int, 0));
        let middle = (breaks[which][j] + breaks[which][j + 1]) / 2.0;
        breaks[which].insert(j + 1, middle);
        limits[which] += 1;
    }
    assert!(limits[0] > 2 && limits[1] > 2);
}

#[test]
fn a_grid_of_a_million_needs_two_copies() {
    let x = even(1000, 999.0);
    let values = Dense::from_fn(1000, 1000, |i, j| (i + 2 * j) as f64);
    for (kind, bytes) in [(Kind::NotAKnot, 17_000_000), (Kind::Fitted([2, 2], 1e9), 200_000)] {
        let surface = Surface::<f64>::new(kind, 3, [&x, &x], &values);
        assert!(surface.icon == 0 && allocations::of_last_call() < bytes, "{}", allocations::of_last_call());
        assert_near(&[surface.ask([0, 0], [700.5, 3.25], &mut [0, 0]).1], &[707.0], 1e-13, kind);
    }
}

fn akima<T: Precision>(
    [x, y]: [&[f64]; 2],
    f: &Dense,
    mut isw: Int,
    point: [f64; 2],
    [ix, iy]: &mut [Int; 2],
) -> (Int, f64) {
    let (mut value, [u, v], k) = (T::nan(), point.map(T::of), f.rows + 1);
    let icon = call::akmid(
        &array(x),
        count(x),
        &array(y),
        count(y),
        &Guarded::matrix(f, k),
        k as Int,
        &mut isw,
        u,
        ix,
        v,
        iy,
        &mut value,
        &mut unused(),
    );
    assert!(icon == 30000 || isw > 0);
    (icon, value.wide())
}

/// The slopes of a product of two tables are the products of their slopes, the cross derivative included.
fn akima_of_a_product_is_the_product_of_curves<T: Precision>() {
    for (x, y) in [(uneven(3), uneven(3)), (time_stamps(8), uneven(5)), (uneven(4), graded(7, true))] {
        let (p, q) = (&scipy("y")[..x.len()], &map(&y, |y| 1.0 + (y * y % 8.0).floor())[..]);
        let f = Dense::from_fn(x.len(), y.len(), |i, j| p[i] * q[j]);
        let curve = |x: &[f64], y: &[f64]| {
            let (parts, interval) = (powers::<f64>(x, y, None).1, |k: usize| (k / 2).min(x.len() - 2));
            probes::<T>(x)
                .into_iter()
                .enumerate()
                .map(|(k, v)| (v, interval(k) as Int + 1, piece(y, &parts, interval(k), v - x[interval(k)])[0]))
                .collect::<Vec<_>>()
        };
        let along_y = curve(&y, q);
        for ((u, i, a), &(v, j, b)) in
            curve(&x, p).into_iter().flat_map(|at| along_y.iter().map(move |other| (at, other)))
        {
            let mut guess = [1, 2];
            let (icon, value) = akima::<T>([&x, &y], &f, i % 2, [u, v], &mut guess);
            assert!((value - a * b).abs() < 100.0 * T::U, "{u} {v}: {value} {}", a * b);
            assert_eq!((icon, guess), (if [i, j] == [1, 2] { 0 } else { 10000 }, [i, j]));
        }
    }
}

fn akima_does_not_depend_on_the_unit_of_length<T: Precision>() {
    let f = Dense::from_fn(6, 6, |i, j| ((i * i + 3 * i * j * j) % 7) as f64);
    let [plain, wide, narrow] = [0, T::pick(80, 600), T::pick(-80, -600)].map(|power| {
        let x = map(&uneven(6), |x| x * 2f64.powi(power));
        akima::<T>([&x, &x], &f, 0, [0.75 * x[2] + 0.25 * x[3]; 2], &mut [3, 3])
    });
    assert_eq!((plain.0, wide, narrow), (0, plain, plain));
}

fn refusals<T: Precision>() {
    let x = uneven(8);
    for kind in KINDS {
        let plain = sampled(kind, 3, [&x, &x], |_, [u, v]| (u * v).sin());
        let icon = |m, axes, values: &Dense| Surface::<T>::new(kind, m, axes, values).icon;
        let (bad, spoil) =
            (&spoilt(&x, &x)[0].0[..], |value: f64| plain.map(|i, j, f| if (i, j) == (3, 2) { value } else { f }));
        assert_eq!(
            [icon(3, [bad, &x], &plain), icon(3, [&x, bad], &plain), icon(3, [&x, &x], &spoil(f64::NAN))],
            [30000; 3]
        );
        assert_eq!(
            [icon(0, [&x, &x], &plain), icon(3, [&x[..1], &x], &plain), icon(3, [&x, &x[..1]], &plain)],
            [30000; 3]
        );
        assert_eq!(icon(3, [&x, &x], &spoil(T::MAX)), 20000);
        let mut surface = Surface::<T>::new(kind, 3, [&x, &x], &plain);
        for (orders, point) in
            [([4, 0], [1.0, 1.0]), ([0, -2], [1.0, 1.0]), ([0, 0], [-1.0, 1.0]), ([0, 0], [1.0, f64::NAN])]
        {
            assert_eq!(surface.ask(orders, point, &mut [0, 0]).0, 30000);
        }
        surface.k = 3;
        assert_eq!(surface.ask([0, 0], [1.0, 1.0], &mut [1, 1]).0, 30000);
    }
    let flat = Dense::from_fn(8, 8, |_, _| 0.3);
    assert_eq!(Surface::<T>::new(Kind::Fitted([1, 3], 0.0), 3, [&x, &x], &flat).icon, 30000);
    let (far, late) = (flat.map(|i, _, f| if i == 7 { f64::NAN } else { f }), [&x[..7], &[x[6]]].concat());
    let ask = |axes, f, isw, u| akima::<T>(axes, f, isw, [u, 1.0], &mut [1, 1]);
    assert_eq!(ask([&late, &x], &far, 1, 1.0), (0, T::of(0.3).wide()));
    let codes = [
        ask([&late, &x], &flat, 0, 1.0),
        ask([&x, &x], &far, 1, x[5]),
        ask([&x, &x], &flat, -1, 1.0),
        ask([&x[..2], &x], &flat, 0, 1.0),
        ask([&x, &x], &flat, 0, -1.0),
    ];
    assert!(codes.iter().all(|code| code.0 == 30000) && worst(codes.map(|code| code.1)).is_nan());
    assert_eq!(akima::<T>([&x, &x], &flat.map(|i, _, _| [T::MAX, -T::MAX][i % 2]), 0, [1.0; 2], &mut [1, 1]).0, 20000);
}

in_both_precisions!(
    polynomials_are_reproduced,
    rough_data_are_met,
    knots_go_where_the_score_is_highest,
    akima_of_a_product_is_the_product_of_curves,
    akima_does_not_depend_on_the_unit_of_length,
    refusals
);
