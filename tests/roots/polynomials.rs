//! RQDR, CQDR, LOWP, RJETR and CJART, judged by backward error.

use crate::support::*;
use num_complex::{Complex, Complex64};
use std::f64::consts::PI;

fn reals(x: impl IntoIterator<Item = f64>) -> Vec<Complex64> {
    x.into_iter().map(Complex64::from).collect()
}

fn with_roots(roots: &[Complex64]) -> Vec<Complex64> {
    let mut a = reals([1.0]);
    for root in roots {
        a.push(Complex64::ZERO);
        (1..a.len()).rev().for_each(|k| a[k] = a[k] - root * a[k - 1]);
    }
    a
}

fn chebyshev(n: usize) -> Vec<Complex64> {
    let mut a = vec![0.0; n + 1];
    a[0] = 1.0;
    (1..=n / 2)
        .for_each(|k| a[2 * k] = -a[2 * k - 2] * ((n - 2 * k + 2) * (n - 2 * k + 1)) as f64 / (4 * k * (n - k)) as f64);
    reals(a)
}

/// The least relative change of the coefficients that makes z a root.
fn backward_error(a: &[Complex64], z: Complex64) -> f64 {
    let largest = worst(a.iter().map(|a| a.l1_norm())).max(1e-300);
    let (mut a, mut z): (Vec<_>, _) = (a.iter().map(|a| a / largest.sqrt()).collect(), z);
    if z.norm() > 1.0 {
        a.reverse();
        z = z.finv();
    }
    let (value, terms) = a.iter().fold((Complex64::ZERO, 0.0), |(p, sum), a| (p * z + a, sum * z.norm() + a.norm()));
    if value == Complex64::ZERO { 0.0 } else { value.norm() / terms }
}

/// The roots from each routine that takes these coefficients, once they have passed the tests that all must.
fn solved<T: Precision>(a: &[Complex64]) -> Vec<Vec<Complex64>> {
    let (given, n): (Vec<_>, _) = (a.iter().map(|&a| narrow_complex::<T>(a)).collect(), a.len() - 1);
    let (a, mut z, mut count): (Vec<_>, _, _) = (given.iter().map(wide_complex).collect(), Guarded::junk(n), n as Int);
    assert_eq!(call::cjart(&mut Guarded::from(&given), &mut count, &mut z), 0, "{a:?}");
    let mut results: Vec<Vec<_>> = vec![z.iter().map(wide_complex).collect()];
    if a.iter().all(|a| a.im == 0.0) {
        let real = || Guarded::from(&given.iter().map(|a| a.re).collect::<Vec<_>>());
        assert_eq!(call::rjetr(&mut real(), &mut count, &mut z, &mut Guarded::junk(6 * n + 6)), 0);
        results.push(z.iter().map(wide_complex).collect());
        if n <= 5 {
            assert_eq!(call::lowp(&real(), count, &mut z), 0);
            results.push(z.iter().map(wide_complex).collect());
        }
    }
    assert_eq!(count, n as Int);
    for roots in &results {
        let error = worst(roots.iter().map(|&z| backward_error(&a, z)));
        assert!(error <= 4.0 * n as f64 * T::U, "{error:e} for degree {n}: {a:?} {roots:?}");
    }
    for roots in &results[1..] {
        let complex: Vec<_> = roots.iter().filter(|z| z.im != 0.0).collect();
        assert!(complex.chunks(2).all(|pair| *pair[0] == pair[1].conj()), "{roots:?}");
    }
    results
}

/// Pairs the roots off, so that none can be found twice.
fn assert_found<T: Precision>(a: &[Complex64], exact: &[Complex64], tolerance: f64) {
    for mut roots in solved::<T>(a) {
        for z in exact {
            roots.sort_by(|x, y| (y - z).norm().total_cmp(&(x - z).norm()));
            let nearest = roots.pop().unwrap();
            assert!((nearest - z).norm() <= tolerance * z.norm(), "{nearest} for {z} of {exact:?}");
            assert!(z.im != 0.0 || nearest.im == 0.0 || tolerance > 1e3 * T::U || a.iter().any(|a| a.im != 0.0));
        }
    }
}

fn ill_conditioned_polynomials_have_small_backward_errors<T: Precision>() {
    for n in (1..=30).chain([50, 100, 150, 200]) {
        if n <= T::pick(30, 150) {
            solved::<T>(&with_roots(&reals((1..=n).map(|k| k as f64))));
        }
        if n <= T::pick(100, 200) {
            solved::<T>(&chebyshev(n));
            solved::<T>(&with_roots(&vec![Complex64::ONE; n]));
        }
        let mut random = Random(n as u64);
        solved::<T>(&reals(random.vector(n + 1)));
        solved::<T>(&(0..=n).map(|_| Complex64::cis(random.between(0.0, 7.0))).collect::<Vec<_>>());
        let spread = T::pick(15.0, 100.0);
        solved::<T>(&reals((0..=n).map(|_| random.between(-1.0, 1.0) * 10f64.powf(random.between(-spread, spread)))));
    }
}

fn every_root_is_found_once<T: Precision>() {
    for n in (1..=12).chain([64, 199, 200]) {
        for (lead, constant) in [(1.0, -1.0), (T::MAX / 2.0, T::MAX / 2.0), (T::MIN, -T::MIN), (1e-15, 1e15)] {
            let mut a = vec![Complex64::ZERO; n + 1];
            (a[0], a[n]) = (lead.into(), constant.into());
            let (radius, odd) = ((constant / lead).abs().powf(1.0 / n as f64), f64::from(constant > 0.0));
            let circle = (0..n).map(|k| radius * Complex64::cis(PI * (2.0 * k as f64 + odd) / n as f64));
            assert_found::<T>(&a, &circle.collect::<Vec<_>>(), 32.0 * T::U);
        }
    }
    let graded = reals((-3..=3).map(|k| T::pick(1e4, 1e40f64).powi(k) * if k % 2 == 0 { 1.0 } else { -1.0 }));
    assert_found::<T>(&with_roots(&graded), &graded, 16.0 * T::U);
    let with_zeros = reals([0.0, 0.0, 3.0, -0.5, 0.0]);
    assert_found::<T>(&with_roots(&with_zeros), &with_zeros, 4.0 * T::U);
    assert_found::<T>(&chebyshev(8), &reals((0..8).map(|k| (PI * (f64::from(k) + 0.5) / 8.0).cos())), 100.0 * T::U);
    for multiplicity in 2..=5 {
        for others in [vec![], reals([-3.0]), [Complex64::I, -Complex64::I].repeat(multiplicity)] {
            let roots = [vec![Complex64::from(2.0); multiplicity], others].concat();
            assert_found::<T>(&with_roots(&roots), &roots, 10.0 * T::U.powf(1.0 / multiplicity as f64));
        }
    }
}

fn a_multiple_root_does_not_swallow_a_simple_one<T: Precision>() {
    let mut random = Random(3);
    for case in 0..2000 {
        let (z, lone) = (
            Complex64::new((case % 3) as f64 - 1.0, (case % 2) as f64),
            (random.between(3.0, 9.0) * 16.0).round() / 16.0,
        );
        let lone = Complex64::from(if case % 4 < 2 { lone } else { -lone });
        for roots in solved::<T>(&with_roots(&[[z, z.conj()].repeat(2 + case % 5), vec![lone]].concat())) {
            assert_eq!(roots.iter().filter(|&root| (root - lone).norm() < 0.1).count(), 1, "{z} {lone}");
        }
    }
}

/// Plain rounding cannot tell these three clusters apart. The coefficients are exact in double precision only.
#[test]
fn neighbouring_multiple_roots_keep_their_counts() {
    for centre in [-2.0, 2.0, 1.5] {
        let distinct = [-0.5, 0.0, 0.5].map(|im| Complex64::new(centre, im));
        for roots in solved::<f64>(&with_roots(&distinct.repeat(5))) {
            for z in distinct {
                assert_eq!(roots.iter().filter(|&root| (root - z).norm() < 1e-3).count(), 5, "{z} {roots:?}");
            }
        }
    }
}

fn products_of_small_factors<T: Precision>() {
    let mut random = Random(7);
    for case in 0..600 {
        let mut roots = vec![];
        while roots.len() < 3 + case % 5 {
            let z = Complex64::new(random.between(-3.5, 3.5).round(), random.between(-2.0, 2.4).round().max(0.0));
            roots.extend(&[z, z.conj()][..1 + usize::from(z.im != 0.0)]);
        }
        let most = roots.iter().map(|z| roots.iter().filter(|&other| other == z).count()).max().unwrap();
        assert_found::<T>(
            &with_roots(&roots),
            &roots,
            1e4f64.powf(1.0 / most as f64).max(20.0) * T::U.powf(1.0 / most as f64),
        );
    }
}

fn quadratics_keep_their_order_and_their_digits<T: Precision>() {
    let (big, i, mut z) = (T::MAX.sqrt() * 8.0, Complex64::I, Guarded::junk(2));
    let cases = [
        ([1.0, -3.0, 2.0], [2.0.into(), 1.0.into()]),
        ([-1.0, -3.0, -2.0], [(-1.0).into(), (-2.0).into()]),
        ([-2.0, 4.0, -10.0], [1.0 + 2.0 * i, 1.0 - 2.0 * i]),
        ([1.0, 5.0, 0.0], [Complex64::ZERO, (-5.0).into()]),
        ([3.0, 0.0, 0.0], [Complex64::ZERO; 2]),
        ([1.0, big, 1.0], [(-1.0 / big).into(), (-big).into()]),
        ([T::MAX, 0.0, T::MAX], [i, -i]),
        ([T::MIN, -2.0 * T::MIN, T::MIN], [Complex64::ONE; 2]),
        ([1.0, -2.0, 1.0 - T::U / 2.0], [1.0, -1.0].map(|sign| (1.0 + sign * (T::U / 2.0).sqrt()).into())),
    ];
    let is_near = |z: &Complex<T>, exact: Complex64| (wide_complex(z) - exact).norm() <= 2.0 * T::U * exact.norm();
    for (coefficients, [plus, minus]) in cases {
        let [a, b, c] = coefficients.map(T::of);
        assert!(call::rqdr(a, b, c, &mut z) == 0 && is_near(&z[0], plus) && is_near(&z[1], minus), "{coefficients:?}");
        for turn in [Complex64::ONE, i] {
            let [a, b, c] = coefficients.map(|a| narrow_complex::<T>(a * turn));
            assert!(
                call::cqdr(a, b, c, &mut z) == 0 && is_near(&z[0], minus) && is_near(&z[1], plus),
                "{coefficients:?}"
            );
        }
    }
    let mut random = Random(1);
    for _ in 0..300 {
        let a = [(); 3].map(|()| {
            narrow_complex::<T>(Complex64::from_polar(random.between(-9.0, 9.0).exp(), random.between(0.0, 7.0)))
        });
        assert_eq!(call::cqdr(a[0], a[1], a[2], &mut z), 0);
        assert!(
            z[1].re >= z[0].re
                && z.iter().all(|z| backward_error(&a.each_ref().map(wide_complex), wide_complex(z)) < 4.0 * T::U)
        );
    }
}

fn degenerate_and_bad_polynomials<T: Precision>() {
    let (mut z, nine) = (Guarded::from(&[narrow_complex::<T>(9.0.into()); 2]), Complex64::from(9.0));
    assert_eq!(call::rqdr(T::zero(), T::of(2.0), T::of(3.0), &mut z), 10000);
    assert_eq!([wide_complex(&z[0]), wide_complex(&z[1])], [(-1.5).into(), nine]);
    assert_eq!(
        call::cqdr(narrow_complex::<T>(Complex64::ZERO), narrow_complex(Complex64::I), narrow_complex(nine), &mut z),
        10000
    );
    assert_eq!([wide_complex(&z[0]), wide_complex(&z[1])], [nine * Complex64::I, nine]);
    let mut codes = |a: [f64; 3], n: Int| {
        let complex = a.map(|a| narrow_complex::<T>(a.into()));
        [
            call::lowp(&Guarded::<T>::rounded(&a), n, &mut z),
            call::rjetr(&mut Guarded::<T>::rounded(&a), &mut { n }, &mut z, &mut Guarded::junk(18)),
            call::cjart(&mut Guarded::from(&complex), &mut { n }, &mut z),
            call::rqdr(T::of(a[0]), T::of(a[1]), T::of(a[2]), &mut z),
            call::cqdr(complex[0], complex[1], complex[2], &mut z),
        ]
    };
    assert_eq!(codes([T::MIN, T::MAX, 1.0], 2), [20000; 5]);
    assert_eq!(codes([0.0, 0.0, 1.0], 2), [30000; 5]);
    NOT_FINITE.iter().for_each(|&bad| assert_eq!(codes([1.0, bad, 1.0], 2), [30000; 5]));
    [0, -1, Int::MIN].iter().for_each(|&n| assert_eq!(codes([1.0; 3], n)[..3], [30000; 3]));
    assert_eq!(call::lowp(&Guarded::<T>::rounded(&[1.0; 7]), 6, &mut Guarded::junk(6)), 30000);
}

in_both_precisions!(
    ill_conditioned_polynomials_have_small_backward_errors,
    every_root_is_found_once,
    products_of_small_factors,
    a_multiple_root_does_not_swallow_a_simple_one,
    quadratics_keep_their_order_and_their_digits,
    degenerate_and_bad_polynomials,
);
