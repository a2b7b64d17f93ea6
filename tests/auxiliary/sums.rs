//! ASUM, BSUM, DBSUM and CSUM, against integer arithmetic.

use crate::support::*;
use num_complex::Complex;
use ssl2::Quad;

const LENGTHS: [usize; 9] = [1, 2, 7, 8, 9, 127, 128, 129, 1000];
const STRIDES: [(isize, isize); 4] = [(1, 1), (3, -1), (-2, -5), (1, 4)];

/// Integers of so many bits that their products need twice the precision, and the exact sum of the products.
/// Most of it cancels, since the second half of the terms nearly undoes the first.
fn cancelling<T: Precision>(n: usize) -> (Vec<T>, Vec<T>, i128) {
    let mut random = Random(n as u64);
    let mut integers = || -> Vec<f64> { random.vector(n).iter().map(|x| (x * T::pick(1e6, 1e13)).round()).collect() };
    let (mut a, mut b) = (integers(), integers());
    for i in 0..n / 2 {
        (a[n - 1 - i], b[n - 1 - i]) = (-a[i], b[i] + 1.0);
    }
    let exact = a.iter().zip(&b).map(|(&a, &b)| a as i128 * b as i128).sum();
    (a.into_iter().map(T::of).collect(), b.into_iter().map(T::of).collect(), exact)
}

fn asum<T: Precision>(a: &[f64], b: &[f64]) -> f64 {
    let mut sum = T::nan();
    call::asum(&Guarded::rounded(a), &Guarded::rounded(b), a.len() as Int, 1, 1, &mut sum);
    sum.wide()
}

fn real_sums_are_rounded_once<T: Precision>() {
    for n in LENGTHS {
        let (a, b, exact) = cancelling::<T>(n);
        for (ia, ib) in STRIDES {
            let mut sum = T::nan();
            call::asum(&Guarded::strided(&a, ia), &Guarded::strided(&b, ib), n as Int, ia as Int, ib as Int, &mut sum);
            assert_eq!(sum.wide(), T::pick(f64::from(exact as f32), exact as f64), "n = {n}");
        }
    }
    // Just above and just below a tie.
    assert_eq!([1e-25, -1e-25].map(|rest| asum::<T>(&[1.0, T::U / 2.0, rest], &[1.0; 3])), [1.0 + T::U, 1.0]);
}

fn complex_sums_do_not_conjugate<T: Precision>() {
    for n in LENGTHS {
        let (a, b, exact) = cancelling::<T>(n);
        // (a + 2ia)(b - 4ib) = 9ab - 2iab.
        let times = |x: &[T], im: f64| x.iter().map(|&x| Complex::new(x, T::of(im) * x)).collect::<Vec<_>>();
        for (ia, ib) in STRIDES {
            let (a, b) = (Guarded::strided(&times(&a, 2.0), ia), Guarded::strided(&times(&b, -4.0), ib));
            let mut sum = Complex::default();
            call::csum(&a, &b, n as Int, ia as Int, ib as Int, &mut sum);
            assert_eq!(sum, Complex::new(T::of((9 * exact) as f64), T::of((-2 * exact) as f64)));
        }
    }
}

fn empty_sums_are_zero_and_infinities_propagate<T: Precision>() {
    for n in [0, -1, Int::MIN] {
        let mut sum = T::nan();
        call::asum(&Guarded::junk(0), &Guarded::junk(0), n, 1, Int::MIN, &mut sum);
        assert_eq!(sum, T::zero());
    }
    assert_eq!(asum::<T>(&[1.0, f64::INFINITY], &[1.0, -2.0]), f64::NEG_INFINITY);
    assert_eq!(asum::<T>(&[T::MAX, T::MAX], &[1.0, 1.0]), f64::INFINITY);
    assert!(asum::<T>(&[f64::NAN, 1.0], &[0.0, 1.0]).is_nan());
}

in_both_precisions!(
    real_sums_are_rounded_once,
    complex_sums_do_not_conjugate,
    empty_sums_are_zero_and_infinities_propagate
);

/// The binary128 number of an integer that it holds exactly.
fn quad(n: i128) -> Quad {
    let top = n.unsigned_abs().checked_ilog2();
    let magnitude =
        top.map_or(0, |top| u128::from(16383 + top) << 112 | (n.unsigned_abs() - (1 << top)) << (112 - top));
    Quad((u128::from(n < 0) << 127 | magnitude).to_ne_bytes())
}

#[test]
fn wider_results_keep_the_extra_digits() {
    let dbsum = |a: &[f64], b: &[f64]| {
        let mut sum = Quad::default();
        call::dbsum(&Guarded::from(a), &Guarded::strided(b, -2), a.len() as Int, 1, -2, &mut sum);
        sum
    };
    for n in LENGTHS {
        let ((a, b, exact), mut sum) = (cancelling::<f32>(n), f64::NAN);
        call::bsum(&Guarded::from(&a), &Guarded::from(&b), n as Int, 1, 1, &mut sum);
        assert_eq!(sum, exact as f64);
        let (a, b, exact) = cancelling::<f64>(n);
        assert_eq!(dbsum(&a, &b), quad(exact));
    }
    for (large, small) in [(1i128 << 100, -1), (-1 << 100, 1), (1 << 100, 1), (5, -5)] {
        assert_eq!(dbsum(&[large as f64, small as f64], &[1.0, 1.0]), quad(large + small));
    }
    assert_eq!(u128::from_ne_bytes(dbsum(&[f64::INFINITY], &[-1.0]).0), 0xffff << 112);
}
