//! BIN.

use crate::support::*;

fn bin<T: Precision>(x: f64, n: Int) -> (Int, f64) {
    let mut value = T::nan();
    (call::bin(T::of(x), n, &mut value), value.wide())
}

fn values_agree_with_mpmath<T: Precision>() {
    let (mut checked, mut worst_error) = (0, 0f64);
    for line in include_str!("bessel_i.txt").lines().skip(1) {
        let [n, x, exact] = numbers_in(line)[..] else { panic!("{line}") };
        if T::of(x).wide() != x {
            continue;
        }
        // The negative order reaches 2^31.
        let (icon, value) = bin::<T>(x, -n as Int);
        assert_eq!(allocations::of_last_call(), 0);
        if exact > T::MAX {
            assert_eq!((icon, value), (20000, if n <= 1.0 { T::MAX } else { 0.0 }), "{line}");
        } else if exact < T::MIN {
            assert!(
                (value - exact).abs() <= T::pick(1.0, 12.0) * T::U * T::MIN && (icon == 0 || value == 0.0),
                "{line}"
            );
        } else {
            let error = (value - exact).abs() / (T::U * exact.log2().floor().exp2());
            assert!(icon == 0 && error <= T::pick(1.0, 12.0), "{line}: {error} ulp");
            (checked, worst_error) = (checked + 1, worst_error.max(error));
        }
    }
    println!("worst of {checked}: {worst_error} ulp");
    assert!(checked > 350);
}

fn neighbouring_orders_satisfy_the_recurrence<T: Precision>() {
    seeded_cases(5000, (1..70, 3.0..80.0), |(n, x)| {
        let x = T::of(x).wide();
        let [below, at, above] = [n - 1, n, n + 1].map(|n| bin::<T>(x, n).1);
        let residual = below - above - 2.0 * f64::from(n) / x * at;
        assert!(residual.abs() <= T::pick(2.0, 24.0) * T::U * (below + above + 100.0 * T::MIN));
    });
}

fn signs_and_zero<T: Precision>() {
    for (n, x) in [(0, 2.5), (1, 2.5), (4, 50.0), (7, 50.0)] {
        let (value, sign) = (bin::<T>(x, n).1, if n % 2 == 0 { 1.0 } else { -1.0 });
        assert_eq!([bin::<T>(x, -n), bin::<T>(-x, n)], [(0, value), (0, sign * value)]);
    }
    for n in [0, 1, -5, 40, Int::MAX, Int::MIN] {
        assert_eq!([bin::<T>(0.0, n), bin::<T>(-0.0, n)], [(0, f64::from(n == 0)); 2]);
    }
}

fn results_out_of_range_have_their_codes<T: Precision>() {
    for x in [800.0, 1e13, T::MAX, f64::INFINITY] {
        assert_eq!(
            [bin::<T>(-x, 0), bin::<T>(x, 1), bin::<T>(-x, -1)],
            [(20000, T::MAX), (20000, T::MAX), (20000, -T::MAX)]
        );
        assert_eq!([bin::<T>(x, 2), bin::<T>(-x, 3), bin::<T>(x, Int::MIN)], [(20000, 0.0); 3]);
    }
    assert_eq!([0.125, 0.5, 5.0, 50.0, -200.0].map(|x| bin::<T>(x, 5000)), [(20000, 0.0); 5]);
    assert_eq!([0.12, 1e-30].map(|x| bin::<T>(x, 5000)), [(0, 0.0); 2]);
    // Single precision underflows on both sides of the old limit of 31.375 at x = 1/8.
    assert_eq!([31, 32].map(|n| bin::<T>(0.125, n).0), T::pick([0, 20000], [0, 0]));
    for n in [0, 50] {
        let (icon, value) = bin::<T>(f64::NAN, n);
        assert!(icon == 0 && value.is_nan());
    }
}

in_both_precisions!(
    values_agree_with_mpmath,
    neighbouring_orders_satisfy_the_recurrence,
    signs_and_zero,
    results_out_of_range_have_their_codes,
);
