//! CFT, CFTM, CFTN, CFTR and PNR.

use super::direct::{Circle, assert_close, samples};
use crate::support::*;
use num_complex::Complex64;

type Parts = [Vec<f64>; 2];

fn random_parts(n: usize) -> Parts {
    [samples(n, 1), samples(n, 2)]
}

/// Runs `routine` on the parts, laid out `stride` apart with junk in between, which must stay.
fn spaced<T: Precision>(x: &Parts, stride: Int, routine: impl Fn(&mut Guarded<T>, &mut Guarded<T>) -> Int) -> Parts {
    let stride = stride.unsigned_abs() as usize;
    let [mut a, mut b] = x.each_ref().map(|part| Guarded::spaced(part, stride));
    assert_eq!(routine(&mut a, &mut b), 0);
    [a, b].map(|part| part.iter().step_by(stride).map(|x| x.wide()).collect())
}

fn lengths(shape: &[usize]) -> Guarded<Int> {
    Guarded::from(&shape.iter().map(|&n| n as Int).collect::<Vec<_>>())
}

fn transformed<T: Precision>(x: &Parts, shape: &[usize], isn: Int) -> Parts {
    let routine = if shape.iter().all(|n| n.is_power_of_two()) { call::cft::<T> } else { call::cftm::<T> };
    spaced(x, isn, |a, b| routine(a, b, &lengths(shape), shape.len() as Int, isn))
}

/// The manual's rules for CFTM, from a list of prime factors.
fn expected_code(length: usize) -> Int {
    let (mut n, mut primes) = (length, Vec::new());
    for p in 2..=length {
        while n.is_multiple_of(p) {
            primes.push(p);
            n /= p;
        }
    }
    let count = |p: usize| primes.iter().filter(|&&q| q == p).count();
    match () {
        () if primes.iter().any(|&p| p > 23 && count(p) > 1) => 29100,
        () if primes.iter().any(|&p| p > 23) => 29200,
        () if primes.len() - count(2) / 2 > 11 => 29300,
        () if (2..=23).filter(|&p| count(p) % 2 == 1).product::<usize>() > 210 => 29400,
        () => 0,
    }
}

#[test]
fn every_length_to_1024_matches_the_direct_sum_or_is_refused() {
    fn check<T: Precision>(x: &Parts, exact: &Parts) {
        let n = x[0].len();
        let mirrored = exact.each_ref().map(|part| (0..n).map(|k| part[(n - k) % n]).collect::<Vec<_>>());
        for (isn, exact) in [(1, exact), (-1, &mirrored), (3, exact), (-2, &mirrored)] {
            let y = spaced::<T>(x, isn, |a, b| call::cftm(a, b, &lengths(&[n]), 1, isn));
            assert_close::<T>(&y.concat(), &exact.concat(), n, (n, isn));
        }
    }
    for n in 1..=1024 {
        let x = random_parts(n);
        if expected_code(n) == 0 {
            let circle = Circle::new(n);
            let exact: Vec<_> = (0..n).map(|k| circle.coefficient([&x[0], &x[1]], k)).collect();
            let exact = [0, 1].map(|part| exact.iter().map(|z| z[part]).collect());
            check::<f32>(&x, &exact);
            check::<f64>(&x, &exact);
        } else {
            let [mut a, mut b] = x.each_ref().map(|part| Guarded::<f64>::rounded(part));
            assert_eq!(call::cftm(&mut a, &mut b, &lengths(&[n]), 1, 1), expected_code(n), "{n}");
            assert!(a[..] == x[0] && b[..] == x[1]);
        }
    }
}

/// Some coefficients are summed directly, and all of them take part in the way back.
#[test]
fn the_error_grows_as_the_logarithm_up_to_2_to_the_22() {
    fn check<T: Precision>(x: &Parts, places: &[usize], exact: &[f64]) {
        let n = x[0].len();
        let y = transformed::<T>(x, &[n], 1);
        let picked: Vec<_> = places.iter().flat_map(|&k| [y[0][k], y[1][k]]).collect();
        assert_close::<T>(&picked, exact, n, n);
        let back: Vec<_> = transformed::<T>(&y, &[n], -1).concat().iter().map(|x| x / n as f64).collect();
        assert_close::<T>(&back, &x.concat(), n, n);
    }
    for n in [1 << 11, 1 << 13, 1 << 15, 1 << 16, 1 << 19, 1 << 22, 6561, 15625, 44100, 86_400, 100_000, 23 * 23 * 64] {
        let (x, circle) = (random_parts(n), Circle::new(n));
        let places: Vec<_> = (1..=8).map(|i| i * 1_000_003 % n).collect();
        let exact: Vec<_> = places.iter().flat_map(|&k| circle.coefficient([&x[0], &x[1]], k)).collect();
        check::<f32>(&x, &places, &exact);
        check::<f64>(&x, &places, &exact);
    }
}

/// The transform along the axis (inner, n), made of single contiguous lines, which the tests above vouch for.
fn by_lines(x: &Parts, inner: usize, n: usize, sign: Int) -> Parts {
    let (mut y, shape) = (x.clone(), [n as Int]);
    for start in (0..x[0].len()).filter(|at| (at / inner).is_multiple_of(n)) {
        let [mut a, mut b] = x.each_ref().map(|part| (0..n).map(|j| part[start + j * inner]).collect::<Vec<_>>());
        let mut icon = -1;
        // SAFETY: both arrays have n elements.
        unsafe { ssl2::abi::exports::dcftm_(a.as_mut_ptr(), b.as_mut_ptr(), shape.as_ptr(), &1, &sign, &mut icon) };
        assert_eq!(icon, 0);
        (0..n).for_each(|j| (y[0][start + j * inner], y[1][start + j * inner]) = (a[j], b[j]));
    }
    y
}

const SHAPES: [&[usize]; 18] = [
    &[1, 1],
    &[2, 2, 2, 2, 2],
    &[1, 16, 1, 4],
    &[3, 50],
    &[4, 8],
    &[8, 3],
    &[17, 30, 2],
    &[21, 35],
    &[45, 19],
    &[256, 9],
    &[270, 18],
    &[32, 32, 32],
    &[150, 256],
    &[16, 8192],
    &[8, 9000],
    &[512, 3],
    &[600, 2],
    &[1280, 8],
];

fn every_axis_is_transformed<T: Precision>() {
    for shape in SHAPES {
        let count = shape.iter().product();
        let x = random_parts(count);
        for isn in [1, -1, 2].into_iter().take(if count > 50_000 { 1 } else { 3 }) {
            let along = |(y, inner): (Parts, usize), &n: &usize| (by_lines(&y, inner, n, Int::signum(isn)), inner * n);
            let exact = shape.iter().fold((x.clone(), 1), along).0;
            assert_close::<T>(&transformed::<T>(&x, shape, isn).concat(), &exact.concat(), count, (shape, isn));
        }
    }
}

#[test]
fn the_parts_may_interleave_but_not_overlap() {
    for (shape, isn, exchanged) in [([60, 1], 2, false), ([512, 3], -2, false), ([6, 20], 2, true), ([64, 1], -2, true)]
    {
        let x = random_parts(shape[0] * shape[1]);
        let z: Vec<_> = x[0].iter().zip(&x[1]).map(|(&re, &im)| Complex64::new(re, im)).collect();
        let mut z = Guarded::from(
            &z.iter().map(|z| if exchanged { Complex64::new(z.im, z.re) } else { *z }).collect::<Vec<_>>(),
        );
        let first = z.origin_mut().cast::<f64>();
        let run = |a: usize, b: usize| {
            let mut icon = -1;
            // SAFETY: the offsets that are accepted keep within the array.
            unsafe {
                ssl2::abi::exports::dcftm_(first.add(a), first.add(b), lengths(&shape).origin(), &2, &isn, &mut icon)
            };
            icon
        };
        assert_eq!([run(0, 0), run(0, 2), run(exchanged.into(), (!exchanged).into())], [30000, 30000, 0]);
        let mut y: Parts = z.iter().map(|z| (z.re, z.im)).collect::<(Vec<_>, Vec<_>)>().into();
        y.rotate_left(exchanged.into());
        assert_close::<f64>(&y.concat(), &transformed::<f64>(&x, &shape, isn / 2).concat(), y[0].len(), shape);
    }
}

fn bit_reversed_order<T: Precision>() {
    let cases =
        [(1, 1, 3), (1, 2, 1), (1, 8, 5), (3, 16, 2), (1, 128, 1), (1, 2048, 1), (20, 64, 1), (5, 4, 7), (1, 32, 20)];
    for (inner, n, outer) in cases {
        let (count, bits) = (inner * n * outer, usize::ilog2(n));
        let mirror = |k: usize| (0..bits).fold(0, |image, bit| image << 1 | k >> bit & 1);
        let source = |at: usize| at - at / inner % n * inner + mirror(at / inner % n) * inner;
        let permuted = |x: &Parts| x.each_ref().map(|part| (0..count).map(|at| part[source(at)]).collect::<Vec<_>>());
        let (x, [nt, length, ns]) = (random_parts(count), [count, n, inner].map(|size| size as Int));
        for isn in [1, -1, -3] {
            assert_eq!(spaced::<T>(&x, isn, |a, b| call::pnr(a, b, nt, length, ns, isn)), permuted(&x));
            let exact = by_lines(&x, inner, n, isn.signum());
            let y = spaced::<T>(&x, isn, |a, b| call::cftn(a, b, nt, length, ns, isn));
            assert_close::<T>(&y.concat(), &permuted(&exact).concat(), n, (inner, n, isn));
            let y = spaced::<T>(&permuted(&x), isn, |a, b| call::cftr(a, b, nt, length, ns, isn));
            assert_close::<T>(&y.concat(), &exact.concat(), n, (inner, n, isn));
        }
    }
}

fn refusals<T: Precision>() {
    let [mut a, mut b] = random_parts(64).map(|part| Guarded::<T>::rounded(&part));
    let before = widened(&a);
    let huge = [1 << 30; 3];
    for (n, m, isn) in
        [(&[8, 8][..], 0, 1), (&[8, 8], 2, 0), (&[8], 1, Int::MIN), (&[8, 0], 2, 1), (&[-8, -8], 2, 1), (&huge, 3, 1)]
    {
        assert_eq!(call::cft(&mut a, &mut b, &Guarded::from(n), m, isn), 30000);
        assert_eq!(call::cftm(&mut a, &mut b, &Guarded::from(n), m, isn), 30000);
    }
    assert_eq!(call::cft(&mut a, &mut b, &Guarded::from(&[4, 6]), 2, 1), 30000);
    assert_eq!(call::cftm(&mut a, &mut b, &Guarded::from(&[58, 0]), 2, 1), 30000);
    for (nt, n, ns, isn) in
        [(64, 6, 1, 1), (64, 0, 1, 1), (64, 8, 0, 1), (4, 8, 1, 1), (64, 8, 3, 1), (64, 8, 1, 0), (0, 1, 1, 1)]
    {
        for routine in [call::cftn::<T>, call::cftr::<T>, call::pnr::<T>] {
            assert_eq!(routine(&mut a, &mut b, nt, n, ns, isn), 30000);
        }
    }
    assert_eq!(widened(&a), before);
    for (shape, code) in [([2, 531_441], 29300), ([221, 58], 29400), ([58, 221], 29200), ([1, 29 * 31 * 31], 29100)] {
        let [mut a, mut b] = [(); 2].map(|()| Guarded::<T>::junk(shape[0] * shape[1]));
        assert_eq!(call::cftm(&mut a, &mut b, &lengths(&shape), 2, 1), code);
    }
}

#[test]
fn a_cube_of_256_needs_a_batch_of_lines_and_a_second_call_nothing() {
    let [mut a, mut b] = [(); 2].map(|()| vec![0f32; 1 << 24]);
    a[1 + 256 * (2 + 256 * 3)] = 1.0;
    let mut run = |isn: Int| {
        // SAFETY: both arrays hold the cube.
        allocations::watched(|| unsafe {
            ssl2::abi::exports::cft_(a.as_mut_ptr(), b.as_mut_ptr(), [256; 3].as_ptr(), &3, &isn, &mut 0)
        });
        (allocations::of_last_call(), a[64 + 256 * 256 * 64], a[1 + 256 * (2 + 256 * 3)])
    };
    let (first, second) = (run(1), run(-1));
    assert!(first.0 < 300 << 10 && second.0 == 0, "{first:?} {second:?}");
    assert!((first.1 - 1.0).abs() < 1e-6 && (second.2 / 256f32.powi(3) - 1.0).abs() < 1e-6);
}

#[test]
fn the_cache_keeps_the_latest_sixteen_plans_within_64_mib() {
    let allocates = |n: usize| {
        transformed::<f64>(&[vec![0.0; n], vec![0.0; n]], &[n], 1);
        allocations::of_last_call() > 0
    };
    assert!((2..18).all(allocates));
    assert!(!(2..18).any(allocates));
    assert!(allocates(18) && !allocates(3) && allocates(2));
    assert!(allocates(1 << 22) && allocates(1 << 22) && !allocates(2));
}

fn nan_spreads_within_its_line<T: Precision>() {
    let mut x = random_parts(20 * 16);
    x[0][3] = f64::NAN;
    let y = spaced::<T>(&x, 1, |a, b| call::cftn(a, b, 320, 16, 20, 1));
    assert!((0..320).all(|at| (y[0][at] + y[1][at]).is_nan() == (at % 20 == 3)));
}

in_both_precisions!(every_axis_is_transformed, bit_reversed_order, refusals, nan_spreads_within_its_line);
