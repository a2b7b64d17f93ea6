//! TSD1, TSDM and CTSDM.

use crate::support::callback::Function;
use crate::support::*;
use num_complex::{Complex, Complex64};
use std::cell::RefCell;
use std::f64::consts::{FRAC_PI_2, SQRT_2};

/// ICON, the root and the number of calls, which must all be between the ends.
fn tsd1<T: Precision>((a, b): (f64, f64), tolerance: f64, f: Function) -> (Int, f64, usize) {
    let ([a, b], points, mut x) = ([a, b].map(T::of), RefCell::new(vec![]), T::zero());
    let watched: Function = &|x| {
        points.borrow_mut().push(x);
        f(x)
    };
    let icon = callback::with(&watched, || call::tsd1(a, b, callback::function::<T>, T::of(tolerance), &mut x));
    assert!(points.borrow().iter().all(|&x| a.wide().min(b.wide()) <= x && x <= a.wide().max(b.wide())));
    (icon, x.wide(), points.take().len())
}

fn tsd1_finds_the_change_of_sign<T: Precision>() {
    let cases: [(Function, (f64, f64), f64, usize); 9] = [
        (&|x| x * x - 2.0, (0.0, 2.0), SQRT_2, 12),
        (&f64::cos, (3.0, 0.0), FRAC_PI_2, 12),
        (&|x| (x - 0.5) * T::MIN.sqrt() * 1e-9, (0.0, 1.7), 0.5, 6),
        (&|x| x - 1.0, (1.0, 5.0), 1.0, 1),
        (&|x| (x - 0.25).powi(3), (0.0, 1.1), 0.25, 200),
        (&|x| 1.0 / (x - 0.75), (0.0, 1.1), 0.75, 200),
        (&|x| if x < 0.25 { f64::NEG_INFINITY } else { f64::INFINITY }, (0.0, 1.1), 0.25, 60),
        (&|x| if x < 0.0 { -1.0 } else { 1.0 }, (-1.0, 2.0), 0.0, 1100),
        (&|x| (x - 3.0).atan(), (-T::MAX, T::MAX), 3.0, 1100),
    ];
    for (f, ends, root, most) in cases {
        for tolerance in [0.0, 1e-3] {
            let (icon, x, calls) = tsd1::<T>(ends, tolerance, f);
            let allowed = 6.0 * T::U * root + tolerance + 2.0 * T::MIN;
            assert!(icon == 0 && (x - root).abs() <= allowed && calls <= most, "{x} for {root} in {calls}");
        }
    }
    let (icon, x, calls) = tsd1::<T>((0.0, 1.0), 0.0, &|x| x - 0.5 + Random(x.to_bits()).between(-0.01, 0.01));
    assert!(icon == 0 && (x - 0.5).abs() <= 0.01 && calls < 200);
    let nested = tsd1::<T>((1.0, 9.0), 0.0, &|y| tsd1::<T>((0.0, 4.0), 0.0, &|x| x * x - y).1 - 2.0);
    assert!((nested.1 - 4.0).abs() < 100.0 * T::U);
}

fn tsd1_refuses<T: Precision>() {
    assert_eq!(tsd1::<T>((1.0, 2.0), 0.0, &|x| x * T::MIN).0, 30000);
    assert_eq!(tsd1::<T>((-1.0, 2.0), 0.0, &|x| if x.abs() < 0.9 { f64::NAN } else { x }).0, 30000);
    assert_eq!(tsd1::<T>((-1.0, 2.0), -1.0, &|x| x).0, 30000);
    NOT_FINITE.iter().for_each(|&bad| assert_eq!(tsd1::<T>((-1.0, bad), 0.0, &|x| x).0, 30000));
}

type Analytic<'a> = &'a dyn Fn(Complex64) -> Complex64;

unsafe extern "C" fn analytic<T: Precision>(z: *const Complex<T>) -> Complex<T> {
    // SAFETY: `muller` has set the function, and CTSDM passes a number.
    let value = unsafe { callback::current::<Analytic>()(wide_complex(&*z)) };
    narrow_complex(value)
}

#[derive(Debug)]
struct Found {
    icon: Int,
    z: Complex64,
    iterations: Int,
    points: Vec<Complex64>,
}

/// By TSDM if `is_real`. The request is ISW, EPS, ETA and M.
fn muller<T: Precision>(is_real: bool, start: f64, (isw, eps, eta, mut m): (Int, f64, f64, Int), f: Analytic) -> Found {
    let (points, mut z, [eps, eta]) =
        (RefCell::new(vec![]), Complex::new(T::of(start), T::zero()), [eps, eta].map(T::of));
    let watched: Analytic = &|z| {
        points.borrow_mut().push(z);
        f(z)
    };
    let real: Function = &|x| watched(x.into()).re;
    let icon = match is_real {
        true => callback::with(&real, || call::tsdm(&mut z.re, callback::function::<T>, isw, eps, eta, &mut m)),
        false => callback::with(&watched, || call::ctsdm(&mut z, analytic::<T>, isw, eps, eta, &mut m)),
    };
    Found { icon, z: wide_complex(&z), iterations: m, points: points.take() }
}

fn muller_starts_and_stops_as_pinned<T: Precision>() {
    let curve: Analytic = &|z| z.exp() - 3.0;
    for is_real in [true, false] {
        let run = |start, request, f| muller::<T>(is_real, start, request, f);
        for (start, first) in [(2.0, [1.8, 2.2, 2.0]), (0.0, [-1.0, 1.0, 0.0])] {
            for (request, icons, accuracy) in [
                ((1, 1e-3, -1.0, 50), &[1][..], 1e-3),
                ((2, -1.0, 0.1, 50), &[2], 0.1),
                ((3, 0.0, 0.0, 50), &[1, 2], 4.0 * T::U),
                ((3, 0.0, 0.0, 2), &[10000], 1.0),
                ((3, -1.0, -1.0, -2), &[10], 1.0),
                ((1, 9.0, 9.0, -50), &[11, 12], 4.0 * T::U),
            ] {
                let found = run(start, request, curve);
                assert!(
                    icons.contains(&found.icon) && (found.z - 3f64.ln()).norm() < accuracy,
                    "{request:?} {found:?}"
                );
                assert!((0..3).all(|k| (found.points[k] - first[k]).norm() < 2.0 * T::U));
                assert!(found.points.len() as Int == found.iterations + 3 && found.points.last() == Some(&found.z));
                assert!(accuracy < 1.0 || found.iterations == 2);
            }
        }
        let at_once = run(2.0, (2, 0.0, 0.0, 9), &|z| z - 2.0);
        assert!(at_once.icon == 1 && at_once.iterations == 0 && at_once.z.re == 2.0);
        assert_eq!(run(0.0, (2, 0.0, 0.0, -9), &|z| (z - 2.0) * (z + 3.0)).icon, 11);
        let parabola = run(1.0, (1, 100.0 * T::U, 0.0, 1), &|z| (z - 1.25) * (z + 3.0));
        assert!(parabola.icon == 1 && (parabola.z - 1.25).norm() < 30.0 * T::U, "{parabola:?}");
        assert_eq!(run(1.0, (2, 0.0, 0.0, -50), &|z| z * z - 2.0).icon, 12);

        let flat = run(1.0, (1, 0.0, 0.0, 50), &|_| Complex64::ONE);
        assert!(flat.icon == 20000 && flat.points.len() == 18 && flat.z.re == 1.0);
        assert!((flat.points[5].re / (1.0 - T::U.powf(-0.1)) - 1.0).abs() < 4.0 * T::U);
        assert_eq!(run(1.0, (1, 1e-3, 0.0, 50), &|z| if z.re > 0.0 { Complex64::ONE } else { z + 3.0 }).icon, 1);
        for bad in NOT_FINITE {
            let found =
                muller::<T>(is_real, 3.0, (1, 0.0, 0.0, 50), &|z| if z.re < 2.0 { bad.into() } else { z - 1.0 });
            assert!(found.icon == 20000 && found.z.re == 3.0);
            assert_eq!(run(bad, (1, 0.0, 0.0, 50), curve).icon, 30000);
        }
        for request in [
            (0, 0.0, 0.0, 9),
            (4, 0.0, 0.0, -9),
            (1, 0.0, 0.0, 0),
            (1, -1.0, 0.0, 9),
            (2, 0.0, -1.0, 9),
            (3, -1.0, -1.0, 9),
        ] {
            assert_eq!(run(1.0, request, curve).icon, 30000);
        }
        assert_eq!(run(1.0, (3, -1.0, 0.1, 9), curve).icon, if is_real { 2 } else { 30000 });
    }
}

fn only_ctsdm_leaves_the_real_axis<T: Precision>() {
    let run = |is_real| muller::<T>(is_real, 1.0, (1, 100.0 * T::U, 0.0, 40), &|z| z.powi(4) + 4.0);
    let (real, complex) = (run(true), run(false));
    assert!(real.icon >= 10000 && real.z.is_finite(), "{real:?}");
    assert!(complex.icon == 1 && (complex.z.powi(4) + 4.0).norm() < 110.0 * T::U, "{complex:?}");
}

in_both_precisions!(
    tsd1_finds_the_change_of_sign,
    tsd1_refuses,
    muller_starts_and_stops_as_pinned,
    only_ctsdm_leaves_the_real_axis
);
