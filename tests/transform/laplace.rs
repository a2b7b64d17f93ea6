//! LAPS1, LAPS2, LAPS3 and HRWIZ.

use crate::support::*;
use num_complex::{Complex, Complex64};
use std::f64::consts::PI;

/// T, DELT, L and EPSR.
#[derive(Clone, Copy, Debug)]
struct Request(f64, f64, Int, f64);

#[derive(Debug)]
struct Results {
    icon: Int,
    flag: Int,
    values: Vec<f64>,
    times: Vec<f64>,
    terms: Vec<Int>,
    errors: Vec<f64>,
}

type Outputs<T> = ([Guarded<T>; 3], Guarded<Int>, Int);

fn tabulate<T: Precision>(
    Request(_, step, l, tolerance): Request,
    routine: impl Fn(&mut Outputs<T>) -> Int,
) -> Results {
    let count = if step == 0.0 { 1 } else { l.max(1) as usize };
    let mut outputs = ([(); 3].map(|()| Guarded::junk(count)), Guarded::junk(count), -1);
    let icon = routine(&mut outputs);
    assert_eq!(allocations::of_last_call(), 0);
    let ([values, times, errors], terms) = (outputs.0.each_ref().map(|x| widened(x)), outputs.1.to_vec());
    let tolerance = T::of(if tolerance > 0.0 { tolerance } else { 1e-4 }).wide();
    let is_short = errors.iter().any(|&error| error > tolerance) || terms.contains(&1_000_000);
    assert!(icon > 10000 || is_short == (icon == 10000));
    Results { icon, flag: outputs.2, values, times, terms, errors }
}

fn rational<T: Precision>(general: bool, p: &[f64], q: &[f64], request: Request) -> Results {
    let (a, b, na, nb) = (Guarded::<T>::rounded(p), Guarded::rounded(q), p.len() as Int - 1, q.len() as Int - 1);
    let (t, delt, l, epsr) = (T::of(request.0), T::of(request.1), request.2, T::of(request.3));
    tabulate(request, |([ft, t1, errv], neps, iflg)| match general {
        false => call::laps1(&a, na, &b, nb, t, delt, l, epsr, ft, t1, neps, errv),
        true => call::laps2(
            &a,
            na,
            &b,
            nb,
            t,
            delt,
            l,
            epsr,
            ft,
            t1,
            neps,
            errv,
            iflg,
            &mut Guarded::junk(p.len() + q.len()),
        ),
    })
}

type Image = fn(Complex64) -> Complex64;

fn function<T: Precision>(image: Image, r0: f64, request: Request) -> Results {
    unsafe extern "C" fn imaginary<T: Precision>(s: *const Complex<T>) -> T {
        // SAFETY: the context is set below, and `s` is the library's argument.
        let (&(image, r0), s) = unsafe { (callback::current::<(Image, f64)>(), *s) };
        assert!(s.re.wide() > r0.max(0.0) && s.im > T::zero());
        T::of(image(wide_complex(&s)).im)
    }
    let [t, delt, epsr, shift] = [request.0, request.1, request.3, r0].map(T::of);
    tabulate(request, |([ft, t1, errv], neps, _)| {
        callback::with(&(image, r0), || {
            call::laps3(imaginary::<T>, t, delt, request.2, epsr, shift, ft, t1, neps, errv)
        })
    })
}

/// The error is a few times the tolerance, in units of the largest value.
#[track_caller]
fn assert_inverse(results: &Results, tolerance: f64, f: impl Fn(f64) -> f64) {
    let error = worst(results.times.iter().zip(&results.values).map(|(&t, value)| value - f(t)));
    let size = worst(results.times.iter().map(|&t| f(t)));
    assert!(results.icon == 0 && error <= 3.0 * tolerance * size, "{} {results:?}", error / size);
}

type Pair = (&'static [f64], &'static [f64], fn(f64) -> f64);

const STABLE: [Pair; 5] = [
    (&[1.0, 1.0], &[1.0], |t| (-t).exp()),
    (&[-2.0, -4.0, -10.0], &[-2.0, -2.0], |t| (-t).exp() * (2.0 * t).cos()),
    (&[1.0, 4.0, 6.0, 4.0, 1.0], &[6.0], |t| t.powi(3) * (-t).exp()),
    (&[1.0, 1_000_001.0, 1e6], &[999_999.0], |t| (-t).exp() - (-1e6 * t).exp()),
    (&[1e-30, 1e-30], &[1e-30], |t| (-t).exp()),
];

const OTHERS: [Pair; 5] = [
    (&[1.0, 0.0], &[1.0], |_| 1.0),
    (&[1.0, 0.0, 1.0], &[1.0], f64::sin),
    // So fast that a sum of the usual length converges, to 0, before it meets the pole.
    (&[1.0, 0.0, 90000.0], &[300.0], |t| (300.0 * t).sin()),
    (&[1.0, 0.0, -4.0], &[1.0, 0.0], |t| (2.0 * t).cosh()),
    (&[1.0, -2.0, 10.0], &[3.0], |t| t.exp() * (3.0 * t).sin()),
];

fn rational_pairs<T: Precision>() {
    for &tolerance in T::pick(&[1e-2, 1e-4, 1e-6][..], &[1e-4, 1e-7, 1e-10, 1e-13]) {
        for (pairs, flag) in [(STABLE, 0), (OTHERS, 1)] {
            for ((p, q, f), general) in pairs.into_iter().flat_map(|pair| [(pair, false), (pair, true)]) {
                let results = rational::<T>(general, p, q, Request(0.0, 0.375, 16, tolerance));
                assert_inverse(&results, tolerance, f);
                assert_eq!((results.times[15], results.terms[0], results.errors[0]), (5.625, 0, 0.0));
                assert!(!general || results.flag == flag);
            }
        }
    }
}

fn rational_edges<T: Precision>() {
    // (s + 2) / (s + 1) is an impulse and exp(-t).
    let results = rational::<T>(false, &[1.0, 1.0], &[1.0, 2.0], Request(0.0, 1.0, 2, 0.0));
    assert!(results.values[0] == T::MAX && (results.values[1] - (-1f64).exp()).abs() < 1e-5 && results.terms[1] == 32);
    let constant = rational::<T>(true, &[2.0], &[1.0], Request(1.0, 0.0, 9, 0.0));
    assert_eq!((constant.icon, constant.flag, constant.values), (0, 0, vec![0.0]));
    assert_inverse(&rational::<T>(false, &[1.0, 1.0], &[1.0], Request(1e-30, 0.0, 1, 2.0)), 1.0, |_| 1.0);
    assert_eq!(rational::<T>(false, &[1.0, 0.0, 1.0], &[1.0], Request(1e7, 0.0, 1, 0.0)).icon, 10000);
    assert_eq!(rational::<T>(false, &[1.0, 1.0], &[1.0], Request(1.0, 0.0, 1, 1e-20)).icon, 10000);
    for general in [false, true] {
        assert_eq!(rational::<T>(general, &[1.0, -1.0], &[1.0], Request(1.0, 800.0, 2, 0.0)).icon, 20000);
        let (fine, one) = (Request(1.0, 1.0, 2, 0.0), &[1.0][..]);
        for (p, q) in
            [(&[0.0, 1.0][..], one), (one, &[1.0, 1.0]), (one, &[]), (&[1.0, f64::NAN], one), (one, &[f64::INFINITY])]
        {
            assert_eq!(rational::<T>(general, p, q, fine).icon, 30000);
        }
        for bad in [-1.0, f64::NAN, f64::INFINITY] {
            for request in [
                Request(bad, 1.0, 2, 0.0),
                Request(1.0, bad, 2, 0.0),
                Request(1.0, 1.0, 2, bad),
                Request(1.0, 1.0, 0, 0.0),
            ] {
                assert_eq!(rational::<T>(general, &[1.0, 1.0], one, request).icon, 30000);
            }
        }
    }
}

fn general_pairs<T: Precision>() {
    type General = (Image, f64, fn(f64) -> f64);
    let pairs: [General; 5] = [
        (|s| s.sqrt().inv(), 0.0, |t| (PI * t).sqrt().recip()),
        (|s| (-s.sqrt()).exp(), -3.0, |t| (-0.25 / t).exp() / (2.0 * t * (PI * t).sqrt())),
        (|s| s.inv().atan(), 0.0, |t| t.sin() / t),
        (|s| s.ln() / s, 0.0, |t| -t.ln() - 0.5772156649015329),
        (|s| (s - 2.0).powf(-1.5), 2.0, |t| 2.0 * (t / PI).sqrt() * (2.0 * t).exp()),
    ];
    for &tolerance in T::pick(&[1e-2, 1e-4][..], &[1e-4, 1e-7, 1e-10]) {
        for (image, r0, f) in pairs {
            assert_inverse(&function::<T>(image, r0, Request(0.25, 0.5, 12, tolerance)), tolerance, f);
        }
    }
}

fn general_edges<T: Precision>() {
    let step: Image = |s| s.inv();
    let values = |tolerance| function::<T>(step, 0.0, Request(1.0, 0.0, 5, tolerance)).values;
    assert!([0.0, -1.0, 1.0].into_iter().all(|tolerance| values(tolerance) == values(1e-4)));
    let strict = function::<T>(step, 0.0, Request(1.0, 0.0, 1, T::pick(1e-7, 1e-14)));
    assert!(strict.icon == 10000 && (strict.values[0] - 1.0).abs() < 3.0 * strict.errors[0], "{strict:?}");
    // An image that does not decay has no sum.
    let endless =
        function::<T>(|s| Complex::i() * s.im.powi(2) * (s.im - PI / 2.0).cos(), 0.0, Request(1.0, 0.0, 1, 1e-6));
    assert_eq!(endless.icon, 10000);
    assert_eq!(function::<T>(step, 10.0, Request(1.0, 80.0, 2, 0.0)).icon, 20000);
    assert_eq!(function::<T>(|s| s * f64::NAN, 0.0, Request(1.0, 1.0, 2, 0.0)).icon, 20000);
    for request in [
        Request(0.0, 1.0, 2, 0.0),
        Request(1.0, -1.0, 2, 0.0),
        Request(1.0, 1.0, 0, 0.0),
        Request(1.0, 1.0, 1, f64::NAN),
    ] {
        assert_eq!(function::<T>(step, 0.0, request).icon, 30000);
    }
}

fn hurwitz<T: Precision>(p: &[f64], isw: Int) -> (Int, Int, f64) {
    let (mut flag, mut shift) = (-1, T::of(-1.0));
    let icon =
        call::hrwiz(&Guarded::rounded(p), p.len() as Int - 1, isw, &mut flag, &mut shift, &mut Guarded::junk(p.len()));
    (icon, flag, shift.wide())
}

fn product(factors: &[&[f64]]) -> Vec<f64> {
    factors.iter().fold(vec![1.0], |p, factor| {
        let coefficient = |k: usize| (0..p.len().min(k + 1)).map(|j| p[j] * factor.get(k - j).unwrap_or(&0.0)).sum();
        (0..p.len() + factor.len() - 1).map(coefficient).collect()
    })
}

fn stability<T: Precision>() {
    let left: [&[f64]; 4] = [&[1.0, 1.0], &[3.0, 7.0], &[1.0, 1.0, 11.0], &[-1.0, -5.0, -3.0]];
    let cases: [(&[f64], Option<f64>); 8] = [
        (&[1.0, 1.0 / 128.0], None),
        (&[1.0, 0.0], Some(0.0)),
        (&[1.0, 0.0, 1.0], Some(0.0)),
        (&[7.0, 0.0, 3.0], Some(0.0)),
        (&[1.0, -3.0], Some(3.0)),
        (&[1.0, -1.0, 9.0], Some(0.5)),
        (&[1.0, -4.0, 4.0], Some(2.0)),
        (&[1.0, -1000.0, 0.0], Some(1000.0)),
    ];
    for (count, (factor, abscissa)) in (0..=4).flat_map(|count| cases.map(|case| (count, case))) {
        let p = product(&[&left[..count], &[factor]].concat());
        assert_eq!(hurwitz::<T>(&p, 0), (0, abscissa.is_some().into(), 0.0), "{p:?}");
        let ((icon, _, shift), exact) = (hurwitz::<T>(&p, 7), abscissa.unwrap_or(0.0));
        assert!(icon == 0 && shift >= exact && shift - exact <= 2e-7 * exact, "{p:?} {shift}");
    }
    assert_eq!(hurwitz::<T>(&product(&[&[1.0, 1.0][..]; 24]), 1), (0, 0, 0.0));
    assert_eq!(hurwitz::<T>(&[T::MIN, 1.0, 1.0, T::MIN], 1), (0, 0, 0.0));
    assert_eq!(hurwitz::<T>(&[T::MIN, -T::MAX], 1), (20000, 1, T::MAX));
    for p in NOT_FINITE.map(|x| vec![1.0, x]).into_iter().chain([vec![0.0, 1.0], vec![1.0]]) {
        assert_eq!(hurwitz::<T>(&p, 1).0, 30000);
    }
}

in_both_precisions!(rational_pairs, rational_edges, general_pairs, general_edges, stability);
