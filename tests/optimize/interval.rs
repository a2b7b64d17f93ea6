//! LMINF and LMING.

use crate::support::callback::Function;
use crate::support::*;
use std::cell::Cell;

unsafe extern "C" fn part<T: Precision, const ORDER: usize>(x: *const T) -> T {
    // SAFETY: `search` has set the function and its slope, and the routine passes a number.
    T::of(unsafe { callback::current::<[Function; 2]>()[ORDER]((*x).wide()) })
}

/// Returns ICON, A and MAX. Also checks F, the count and where the functions are called.
fn search<T: Precision>(
    has_slope: bool,
    ends: (f64, f64),
    epsr: f64,
    mut max: Int,
    parts: [Function; 2],
) -> (Int, f64, Int) {
    let ([mut a, b, epsr, mut f], calls) = ([ends.0, ends.1, epsr, 0.0].map(T::of), Cell::new(0));
    let (inside, strays) = (a.wide().min(b.wide())..=a.wide().max(b.wide()), Cell::new(false));
    let watched = |order: usize, x: f64| {
        calls.update(|calls| calls + 1);
        strays.update(|strays| strays || !inside.contains(&x));
        parts[order](x)
    };
    let both: [Function; 2] = [&|x| watched(0, x), &|x| watched(1, x)];
    let icon = callback::with(&both, || match has_slope {
        true => call::lming(&mut a, b, part::<T, 0>, part::<T, 1>, epsr, &mut max, &mut f),
        false => call::lminf(&mut a, b, part::<T, 0>, epsr, &mut max, &mut f),
    });
    assert!(!strays.get() && (icon == 30000 || max == calls.get()));
    assert!(icon > 10000 || f.wide().to_bits() == T::of(parts[0](a.wide())).wide().to_bits());
    assert!(icon != 0 || f.is_finite());
    (icon, a.wide(), max)
}

fn minima_are_found_at_once_and_in_pieces<T: Precision>() {
    let walled: Function = &|x| if (0.9..2.5).contains(&x) { (x - 1.0).powi(2) } else { f64::NAN };
    let cases: [([Function; 2], (f64, f64), f64); 7] = [
        ([&|x| (x - 2.0).powi(2), &|x| 2.0 * (x - 2.0)], (-5.0, 10.0), 2.0),
        ([&|x| x.exp_m1() - x, &f64::exp_m1], (-3.0, 4.0), 0.0),
        ([&|x| (x - 0.25).powi(4), &|x| 4.0 * (x - 0.25).powi(3)], (-1.0, 1.0), 0.25),
        ([&|x| (x - 0.75).abs(), &|x| (x - 0.75).signum()], (0.0, 2.0), 0.75),
        ([&|x| (x - 1e6).powi(2), &|x| 2.0 * (x - 1e6)], (0.0, 3e7), 1e6),
        ([&f64::exp, &f64::exp], (0.5, 3.0), 0.5),
        ([walled, &|x| 2.0 * (x - 1.0)], (0.0, 2.0), 1.0),
    ];
    for (parts, (low, high), exact) in cases {
        for (has_slope, (a, b)) in [false, true].into_iter().flat_map(|has| [(has, (low, high)), (has, (high, low))]) {
            let is_near = |x: f64, epsr: f64| (x - exact).abs() <= epsr.max(2.0 * T::U.sqrt()) * x.abs().max(1.0);
            for epsr in [0.0, 1e-20, 1e-2] {
                let (icon, x, calls) = search::<T>(has_slope, (a, b), epsr, 400, parts);
                assert!(icon == 0 && is_near(x, epsr) && calls < 130, "{icon} {x} for {exact} in {calls}");
            }
            let (mut icon, mut x, _) = search::<T>(has_slope, (a, b), 0.0, 5, parts);
            for _ in 0..400 {
                if icon == 10000 {
                    let before = x;
                    assert!((x - exact) * (b - exact) <= 0.0, "{x} has passed {exact}");
                    (icon, x, _) = search::<T>(has_slope, (x, b), 0.0, -5, parts);
                    assert!(icon == 0 || x != before);
                }
            }
            assert!(icon == 0 && is_near(x, 0.0), "{icon} {x} for {exact}");
        }
    }
}

fn hostile_functions_end_honestly<T: Precision>() {
    let (square, slope): (Function, Function) = (&|x| x * x, &|x| 2.0 * x);
    for has_slope in [false, true] {
        let run = |ends, epsr, max, parts: [Function; 2]| search::<T>(has_slope, ends, epsr, max, parts);
        for bad in NOT_FINITE {
            assert_eq!(run((-1.0, 2.0), 0.0, 400, [&|_| bad, slope]).0, if has_slope { 20000 } else { 30000 });
            assert_eq!(run((-1.0, 2.0), 0.0, 400, [square, &|_| bad]).0, if has_slope { 20000 } else { 0 });
            assert_eq!(
                [run((bad, 2.0), 0.0, 9, [square, slope]).0, run((0.0, bad), 0.0, 9, [square, slope]).0],
                [30000; 2]
            );
        }
        let noise: Function = &|x| Random(x.to_bits()).between(-1.0, 1.0);
        assert!(
            run((-1.0, 2.0), 0.0, -1, [noise, noise]).2 < 400
                && run((-1.0, 2.0), 0.0, Int::MAX, [noise, noise]).2 < 400
        );
        assert_eq!(run((1.0, 1.0), 0.0, 9, [square, slope]).0, 0);
        let widest = run((-T::MAX, T::MAX), 0.0, 9999, [&|x| (x - 3.0).abs(), &|x| (x - 3.0).signum()]);
        assert!(widest.0 == 0 && (widest.1 - 3.0).abs() < 1e-2, "{widest:?}");
        assert_eq!(
            [run((0.0, 1.0), -1.0, 9, [square, slope]).0, run((0.0, 1.0), 0.0, 0, [square, slope]).0],
            [30000; 2]
        );
        let inner = |y: f64| run((-9.0, 9.0), 0.0, 99, [&|x| (x - y).powi(2), &|x| 2.0 * (x - y)]).1 - 1.0;
        assert!((run((-3.0, 4.0), 0.0, 99, [&|y| inner(y).powi(2), &|y| 2.0 * inner(y)]).1 - 1.0).abs() < 1e-2);
    }
}

in_both_precisions!(minima_are_found_at_once_and_in_pieces, hostile_functions_end_honestly);
