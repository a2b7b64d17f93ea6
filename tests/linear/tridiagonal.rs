//! LSTX and LTX.

use super::band;
use super::common::*;
use crate::support::*;

fn diagonals<T: Precision>(a: &Dense) -> [Guarded<T>; 3] {
    let along =
        |down: usize, right: usize| (0..a.rows - down - right).map(|k| a[(k + down, k + right)]).collect::<Vec<_>>();
    [along(1, 0), along(0, 0), along(0, 1)].map(|diagonal| Guarded::rounded(&diagonal))
}

/// The arguments of LTX that outlast a call.
struct General<T> {
    diagonals: [Guarded<T>; 3],
    is: Int,
    ip: Guarded<Int>,
    vw: Guarded<T>,
}

impl<T: Precision> General<T> {
    fn new(diagonals: [Guarded<T>; 3]) -> Self {
        let n = diagonals[1].len();
        Self { diagonals, is: 0, ip: Guarded::junk(n), vw: Guarded::junk(n) }
    }

    fn solve(&mut self, b: &mut Guarded<T>, epsz: T, isw: Int) -> Int {
        let Self { diagonals: [sbd, d, spd], is, ip, vw } = self;
        call::ltx(sbd, d, spd, ip.len() as Int, b, epsz, isw, is, ip, vw)
    }
}

/// By the three-term recurrence.
fn determinant(a: &Dense) -> f64 {
    let step = |(before, last), k: usize| (last, a[(k, k)] * last - a[(k, k - 1)] * a[(k - 1, k)] * before);
    (1..a.rows).fold((1.0, a[(0, 0)]), step).1
}

fn symmetric_systems<T: Precision>() {
    for n in 1..=70 {
        let mut random = Random(n as u64);
        let plain = definite(&mut random, n, 1).rounded::<T>();
        let negative = plain.map(|i, j, x| if i == j && i == n / 3 { -x } else { x });
        for (a, icon) in scales::<T>(n).into_iter().map(|scale| (plain.scaled(scale), 0)).chain([(negative, 10000)]) {
            let [mut sd, mut d, _] = diagonals::<T>(&a);
            for isw in [1, 2] {
                let b = right_side(&mut random, &a);
                let mut x = Guarded::rounded(&b);
                assert_eq!(call::lstx(&mut d, &mut sd, n as Int, &mut x, T::zero(), isw), icon);
                assert_solves::<T>(&a, &widened(&x), &b);
            }
            if a == plain || icon > 0 {
                assert_small::<T>((widened(&d).iter().product::<f64>() / determinant(&a) - 1.0).abs(), n, 1.0);
            }
        }
    }
}

fn general_systems<T: Precision>() {
    for n in 1..=70 {
        let (mut random, h) = (Random(n as u64), 1.min(n - 1));
        let plain = banded(&random.matrix(n), 1, 1).map(|i, _, x| x * f64::from(1 << (i % 4)));
        for a in scales::<T>(n).into_iter().map(|scale| plain.scaled(scale)) {
            let mut general = General::new(diagonals::<T>(&a));
            for isw in [1, 2] {
                let b = right_side(&mut random, &a);
                let mut x = Guarded::rounded(&b);
                assert_eq!(general.solve(&mut x, T::zero(), isw), 0);
                assert_solves::<T>(&a, &widened(&x), &b);
            }
            let (same_rule, d) = (band::factor::<T>(&a, h, h, 0.0), &general.diagonals[1]);
            assert_eq!(*general.ip, *same_rule.ip);
            assert!(d.iter().eq(same_rule.upper.iter().step_by(n.min(3))));
            assert!(a != plain || f64::from(general.is) * widened(d).iter().product::<f64>() / determinant(&a) > 0.0);
            general.ip[0] = 3;
            assert_eq!(general.solve(&mut Guarded::junk(n), T::zero(), 2), 30000);
        }
    }
}

fn each_has_its_own_pivot_test<T: Precision>() {
    let icons = |rows: [[f64; 2]; 2], epsz, b| {
        let (a, epsz, b) = (Dense::from_rows(&rows), T::of(epsz), || Guarded::rounded(&[b, b]));
        let ([mut sd, mut d, _], mut general) = (diagonals::<T>(&a), General::new(diagonals::<T>(&a)));
        let mut solve = |isw| [call::lstx(&mut d, &mut sd, 2, &mut b(), epsz, isw), general.solve(&mut b(), epsz, isw)];
        let icons = solve(1);
        // A failure is not forgotten by the next right-hand side.
        assert!(icons[0] == 30000 || solve(2) == icons);
        icons
    };
    let close = [[1.0, 1.0], [1.0, 1.0 + 4.0 * T::U]];
    assert_eq!([icons(close, 0.0, 1.0), icons(close, 1e-30, 1.0)], [[20000; 2], [0; 2]]);
    assert_eq!(icons([[1.0, 0.0], [0.0, 1e-18]], 0.0, 1.0), [0, 20000]);
    assert_eq!(icons([[0.0, 1.0], [1.0, 0.0]], 0.0, 1.0), [20000, 0]);
    assert_eq!(icons([[0.0, 0.0], [0.0, 1.0]], 1e-30, 1.0), [20000; 2]);
    assert_eq!(icons([[T::MAX, T::MAX], [T::MAX, -T::MAX]], 0.0, 1.0), [20000; 2]);
    let subnormal = [[T::MIN / 16.0, 0.0], [0.0, T::MIN / 16.0]];
    assert_eq!([icons(subnormal, 0.0, T::MIN), icons(subnormal, 0.0, 1.0)], [[0; 2], [20000; 2]]);
    NOT_FINITE.into_iter().for_each(|bad| assert_eq!(icons([[1.0, bad], [bad, 1.0]], 0.0, 1.0), [30000; 2]));
}

#[test]
fn a_million_rows_need_no_memory() {
    let (n, constant) = (1_000_000, |value, len| Guarded::<f32>::from(&vec![value; len]));
    let (mut x, mut y) = (constant(6.0, n), constant(6.0, n));
    assert_eq!(call::lstx(&mut constant(4.0, n), &mut constant(1.0, n - 1), n as Int, &mut x, 0.0, 1), 0);
    assert_eq!(allocations::of_last_call(), 0);
    let mut general = General::new([constant(1.0, n - 1), constant(4.0, n), constant(1.0, n - 1)]);
    assert_eq!(general.solve(&mut y, 0.0, 1), 0);
    assert_eq!(allocations::of_last_call(), 0);
    assert_small::<f32>(worst(x[20..n - 20].iter().chain(&y[20..n - 20]).map(|&x| f64::from(x) - 1.0)), 3, 1.0);
}

in_both_precisions!(symmetric_systems, general_systems, each_has_its_own_pivot_test);
