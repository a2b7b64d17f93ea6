//! LAX, ALU and LUX.

use super::common::assert_solves;
use crate::support::*;

/// Every small order, and both sides of the splits and of the switch to blocked products.
fn orders() -> impl Iterator<Item = usize> {
    (1..=70).chain([127, 129, 200, 331, 400])
}

struct Factored<T> {
    icon: Int,
    a: Guarded<T>,
    k: Int,
    ip: Guarded<Int>,
    is: Int,
}

fn factor<T: Precision>(a: &Dense, epsz: f64) -> Factored<T> {
    let (n, k) = (a.rows, a.rows + a.rows % 3);
    let (mut a, mut ip, mut is) = (Guarded::matrix(a, k), Guarded::junk(n), 0);
    let icon = call::alu(&mut a, k as Int, n as Int, T::of(epsz), &mut ip, &mut is, &mut Guarded::junk(n));
    Factored { icon, a, k: k as Int, ip, is }
}

impl<T: Precision> Factored<T> {
    fn lower(&self) -> Dense {
        self.a.dense().map(|i, j, x| if i >= j { x } else { 0.0 })
    }

    fn upper(&self) -> Dense {
        self.a.dense().map(|i, j, x| if i < j { x } else { f64::from(i == j) })
    }

    fn permuted(&self, a: &Dense) -> Dense {
        let mut a = a.clone();
        self.ip.iter().enumerate().for_each(|(k, &row)| a.swap_rows(k, row as usize - 1));
        a
    }

    fn substitute(&self, b: &[f64], isw: Int) -> (Int, Vec<f64>) {
        let mut x = Guarded::<T>::rounded(b);
        (call::lux(&mut x, &self.a, self.k, b.len() as Int, isw, &self.ip), widened(&x))
    }

    /// The layout, the residual row by row, the pivot rule and the sign.
    fn verify(&self, a: &Dense) {
        let (n, pa, lower) = (a.rows, self.permuted(&a.rounded::<T>()), self.lower());
        assert!(self.ip.iter().enumerate().all(|(k, &row)| (k + 1..=n).contains(&(row as usize))));
        let swaps = self.ip.iter().zip(1..).filter(|&(&row, k)| row != k).count();
        assert_eq!(self.is, if swaps % 2 == 0 { 1 } else { -1 });
        let scales: Vec<_> = (0..n).map(|i| worst((0..n).map(|j| pa[(i, j)])).max(T::MIN)).collect();
        let (pa, lower) = (pa.map(|i, _, x| x / scales[i]), lower.map(|i, _, x| x / scales[i]));
        let residual = lower.times(&self.upper()).minus(&pa).norm();
        assert!(residual <= 2.0 * n as f64 * T::U * pa.norm(), "n = {n}: {residual}");
        for k in 0..n {
            assert!(worst(lower.col(k).iter().copied()) <= lower[(k, k)].abs() * (1.0 + T::U), "n = {n}, pivot {k}");
        }
    }
}

fn solve<T: Precision>(a: &Dense, b: &[f64], epsz: f64) -> (Int, Vec<f64>) {
    let (n, mut x) = (a.rows, Guarded::<T>::rounded(b));
    let (a, vw, ip) = (&mut Guarded::matrix(a, n), &mut Guarded::junk(n), &mut Guarded::junk(n));
    (call::lax(a, n as Int, n as Int, &mut x, T::of(epsz), 1, &mut 0, vw, ip), widened(&x))
}

fn factors_have_the_documented_layout<T: Precision>() {
    for n in orders() {
        let mut random = Random(n as u64);
        let a = random.matrix(n);
        let grades: Vec<_> = (0..n).map(|_| T::MAX.powf(random.between(-0.8, 0.8))).collect();
        for a in [a.map(|i, _, x| x * grades[i]), a.scaled(T::MAX / 1e3), a.scaled(T::MIN * 1e6), a] {
            let factored = factor::<T>(&a, 0.0);
            assert_eq!(factored.icon, 0, "n = {n}");
            factored.verify(&a);
        }
    }
}

fn the_driver_leaves_the_factors_and_reuses_them<T: Precision>() {
    for n in orders() {
        let mut random = Random(n as u64);
        let a = random.matrix(n);
        let factored = factor::<T>(&a, 0.0);
        let (mut stored, mut ip, mut is) = (Guarded::<T>::matrix(&a, factored.k as usize), Guarded::junk(n), 0);
        for isw in [1, 2, 2] {
            let b = random.vector(n);
            let mut x = Guarded::rounded(&b);
            let vw = &mut Guarded::junk(n);
            assert_eq!(call::lax(&mut stored, factored.k, n as Int, &mut x, T::zero(), isw, &mut is, vw, &mut ip), 0);
            assert!(n > 200 || allocations::of_last_call() == 0);
            assert_solves::<T>(&a, &widened(&x), &b);
            assert_eq!((stored.dense(), &*ip, is), (factored.a.dense(), &*factored.ip, factored.is));
            assert_eq!(factored.substitute(&b, 1), (0, widened(&x)));
        }
    }
}

fn each_triangle_can_be_solved_alone<T: Precision>() {
    for n in 1..=70 {
        let mut random = Random(n as u64);
        let (factored, b) = (factor::<T>(&random.matrix(n), 0.0), random.vector(n));
        let pb = factored.permuted(&Dense::from_fn(n, 1, |i, _| b[i]));
        assert_solves::<T>(&factored.lower(), &factored.substitute(&b, 2).1, &pb.entries);
        assert_solves::<T>(&factored.upper(), &factored.substitute(&b, 3).1, &b);
    }
}

/// `corner` in the identity of each order that takes another path, at the top and at the bottom.
fn embedded(corner: &Dense) -> impl Iterator<Item = (usize, Dense)> {
    let m = corner.rows;
    [m, 7, 30, 33, 70].into_iter().flat_map(move |n| [(n, 0), (n, n - m)]).map(move |(n, at)| {
        let inside = |i| (at..at + m).contains(&i);
        (at, Dense::identity(n).map(|i, j, one| if inside(i) && inside(j) { corner[(i - at, j - at)] } else { one }))
    })
}

fn pivots_are_scaled_and_ties_go_to_the_first<T: Precision>() {
    let (tiny, huge) = (T::MIN.powf(0.6), T::MAX.powf(0.6));
    let cases = [
        // The largest entry of the column is the smaller part of its row.
        (Dense::from_rows(&[[10.0, 1000.0], [1.0, 1.0]]), vec![2, 2]),
        // 49 (1/49) and 41 (1/41) round below 1, in double and single precision.
        (Dense::from_rows(&[[49.0, 1.0, 0.0], [41.0, 0.0, 1.0], [2.0, 1.0, 1.0]]), vec![1, 3, 3]),
        (Dense::from_rows(&[[41.0, 1.0], [2.0, 1.0]]), vec![1, 2]),
        // After the first swap the tied rows stand in the order 2, 1.
        (Dense::from_rows(&[[0.0, 1.0, 0.5], [0.0, 1.0, -0.5], [1.0, 0.0, 0.0]]), vec![3, 2, 3]),
        // The only candidate is tiny.
        (Dense::from_rows(&[[0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [tiny, 0.0, 0.0]]), vec![3, 3, 3]),
    ];
    for (corner, expected) in cases {
        for (at, a) in embedded(&corner) {
            let factored = factor::<T>(&a, 0.0);
            let ip: Vec<_> = factored.ip[at..at + corner.rows].iter().map(|row| row - at as Int).collect();
            assert_eq!((factored.icon, &ip), (0, &expected), "n = {}", a.rows);
        }
    }
    // The only nonzero ratio underflows, and the row of U that follows cannot be held.
    for (at, a) in embedded(&Dense::from_rows(&[[0.0, 1.0], [tiny, huge]])) {
        let factored = factor::<T>(&a, 0.0);
        assert_eq!((factored.icon, factored.ip[at]), (20000, at as Int + 2));
    }
}

fn the_pivot_test_measures_cancellation<T: Precision>() {
    let losing = |rest: f64| Dense::from_rows(&[[1.0, 1.0], [1.0, 1.0 + rest]]);
    // The entry is 0, and the products cancel each other.
    let among_products = Dense::from_rows(&[[1.0, 0.0, 1.0], [0.0, 1.0, 1.0], [0.5, -0.5 + 1e-4, 0.0]]);
    let cases = [
        (Dense::from_rows(&[[1.0, 0.0], [0.0, 1e-18]]), 0.0, 0),
        (Dense::from_rows(&[[1.0, 1e-18], [1.0, -1e-18]]), 0.0, 0),
        (losing(8.0 * T::U), 0.0, 20000),
        (losing(32.0 * T::U), 0.0, 0),
        (losing(T::U), 1e-40, 0),
        (losing(0.0), 1e-40, 20000),
        (losing(1e-4), 1e-3, 20000),
        (losing(1e-2), 1e-3, 0),
        (among_products.clone(), 1e-3, 20000),
        (among_products, 1e-5, 0),
    ];
    for (case, (corner, epsz, icon)) in cases.into_iter().enumerate() {
        for (_, a) in embedded(&corner) {
            for scale in [1.0, 2f64.powi(50), 2f64.powi(-50)] {
                assert_eq!(factor::<T>(&a.scaled(scale), epsz).icon, icon, "case {case}, n = {}", a.rows);
            }
        }
    }
}

fn singular_matrices_leave_finite_factors_and_b_alone<T: Precision>() {
    for n in [1, 2, 4, 9, 32, 33, 70] {
        let (a, b) = (Random(1).matrix(n), vec![0.5; n]);
        for zero in [0, n / 2, n - 1] {
            let cleared = |hit: &dyn Fn(usize, usize) -> bool| a.map(|i, j, x| if hit(i, j) { 0.0 } else { x });
            for a in [cleared(&|i, _| i == zero), cleared(&|_, j| j == zero), cleared(&|_, _| true)] {
                let factored = factor::<T>(&a, 0.0);
                assert!(factored.icon == 20000 && factored.a.dense().largest().is_finite());
                assert_eq!(factored.substitute(&b, 1), (20000, b.clone()));
                assert_eq!(solve::<T>(&a, &b, 0.0), (20000, b.clone()));
            }
        }
    }
}

fn overflow_is_reported_and_given_nan_propagates<T: Precision>() {
    for (_, a) in embedded(&Dense::from_rows(&[[0.6 * T::MAX, 0.6 * T::MAX], [-0.6 * T::MAX, 0.6 * T::MAX]])) {
        assert_eq!(factor::<T>(&a, 0.0).icon, 20000);
    }
    for n in [1, 3, 9, 40] {
        let a = Dense::identity(n).scaled(1e-10);
        assert_eq!(solve::<T>(&a, &vec![T::MAX / 2.0; n], 0.0).0, 20000);
        let (icon, x) = solve::<T>(&a, &vec![f64::NAN; n], 0.0);
        assert!(icon == 0 && x[0].is_nan());
        let mut factored = factor::<T>(&a, 0.0);
        factored.a[0] = T::nan();
        let (icon, x) = factored.substitute(&vec![1.0; n], 1);
        assert!(icon == 0 && x[0].is_nan());
    }
}

fn subnormal_pivots_are_not_inverted<T: Precision>() {
    for n in [2, 9, 40] {
        let a = Dense::square(n, |i, j| if i == j { 2.0 } else { f64::from(j == n - 1) }).scaled(T::MIN / 64.0);
        assert_eq!(solve::<T>(&a, &a.apply(&vec![1.0; n]), 0.0), (0, vec![1.0; n]));
    }
}

fn bad_arguments_are_refused<T: Precision>() {
    let lax = |a: &Dense, k, n, epsz, isw, ip: &[Int]| {
        let (b, vw) = (&mut Guarded::rounded(&vec![1.0; a.rows]), &mut Guarded::junk(a.rows));
        call::lax(&mut Guarded::matrix(a, a.rows), k, n, b, T::of(epsz), isw, &mut 7, vw, &mut Guarded::from(ip))
    };
    let lux = |k, n, isw, ip: &[Int]| {
        let factors = Guarded::<T>::matrix(&Dense::identity(2), 2);
        call::lux(&mut Guarded::junk(2), &factors, k, n, isw, &Guarded::from(ip))
    };
    let (a, ip) = (Dense::identity(2), [1, 2]);
    for isw in [1, 2] {
        assert_eq!((lax(&a, 2, 2, 0.0, isw, &ip), lux(2, 2, isw, &ip)), (0, 0));
        for (k, n) in [(1, 2), (2, 0), (2, -1), (Int::MIN, 2), (2, Int::MIN), (Int::MAX, Int::MAX)] {
            assert_eq!((lax(&a, k, n, 0.0, isw, &ip), lux(k, n, isw, &ip)), (30000, 30000));
        }
        for epsz in [-1e-30, f64::NAN, f64::INFINITY] {
            assert_eq!((lax(&a, 2, 2, epsz, isw, &ip), factor::<T>(&a, epsz).icon), (30000, 30000));
        }
    }
    assert_eq!([0, 3, -1].map(|isw| lax(&a, 2, 2, 0.0, isw, &ip)), [30000; 3]);
    assert_eq!([0, 4, -1].map(|isw| lux(2, 2, isw, &ip)), [30000; 3]);
    for ip in [[0, 2], [3, 2], [1, 1], [-1, 2], [1, Int::MIN]] {
        assert_eq!((lax(&a, 2, 2, 0.0, 2, &ip), lux(2, 2, 1, &ip)), (30000, 30000));
    }
    for n in [1, 3, 4, 5, 17, 32, 33, 70] {
        for (bad, place) in NOT_FINITE.into_iter().zip([(0, 0), (n - 1, n - 1), (n / 2, n / 3)]) {
            let mut a = Random(3).matrix(n);
            a[place] = bad;
            assert_eq!((factor::<T>(&a, 0.0).icon, solve::<T>(&a, &vec![1.0; n], 0.0).0), (30000, 30000));
        }
    }
}

/// Entries of -1, 0 and 1 give ties and zero pivots at every turn.
fn sparse_sign_matrices_are_factored_or_found_singular<T: Precision>() {
    seeded_cases(400, (1..45usize, 0.1..1.0, 0..u64::MAX), |(n, density, seed)| {
        let mut random = Random(seed);
        let a = random.matrix(n).map(|_, _, x| if x.abs() < density { x.signum() } else { 0.0 });
        let factored = factor::<T>(&a, 0.0);
        if factored.icon == 0 {
            factored.verify(&a);
        } else {
            assert!((0..n).any(|k| factored.lower()[(k, k)].abs() < 1e4 * T::U));
        }
    });
}

in_both_precisions!(
    factors_have_the_documented_layout,
    the_driver_leaves_the_factors_and_reuses_them,
    each_triangle_can_be_solved_alone,
    pivots_are_scaled_and_ties_go_to_the_first,
    the_pivot_test_measures_cancellation,
    singular_matrices_leave_finite_factors_and_b_alone,
    overflow_is_reported_and_given_nan_propagates,
    subnormal_pivots_are_not_inverted,
    bad_arguments_are_refused,
    sparse_sign_matrices_are_factored_or_found_singular,
);
