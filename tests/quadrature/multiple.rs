//! AQMC8 and AQME.

use super::common::{Integral, Request, UNIT};
use crate::support::*;
use std::cell::Cell;
use std::f64::consts::PI;

type Limits<'a> = &'a dyn Fn(Int, [f64; 3]) -> (f64, f64);
type Function<'a> = &'a dyn Fn([f64; 3]) -> f64;

struct Program<'a> {
    limits: Limits<'a>,
    f: Function<'a>,
    calls: Cell<Int>,
}

/// # Safety
/// `x` must lead to three numbers.
unsafe fn point<T: Precision>(x: *const T) -> [f64; 3] {
    // SAFETY: as for the caller.
    unsafe { *x.cast::<[T; 3]>() }.map(T::wide)
}

unsafe extern "C" fn lsub<T: Precision>(k: *const Int, x: *const T, a: *mut T, b: *mut T) {
    // SAFETY: the program has been set, and X always has three elements.
    unsafe {
        let limits = (callback::current::<Program>().limits)(*k, point(x));
        (*a, *b) = (T::of(limits.0), T::of(limits.1));
    }
}

unsafe extern "C" fn fun<T: Precision>(x: *const T) -> T {
    // SAFETY: as in `lsub`.
    let (program, x) = unsafe { (callback::current::<Program>(), point(x)) };
    program.calls.update(|calls| calls + 1);
    T::of((program.f)(x))
}

/// By AQMC8 if the kinds are 0, and otherwise by AQME. Also returns ISF.
fn integrate<T: Precision>(kinds: &[Int], request: Request, limits: Limits, f: Function) -> (Integral, Int) {
    let program = Program { limits, f, calls: 0.into() };
    let (m, epsa, epsr, (least, most)) =
        (kinds.len() as Int, T::of(request.absolute), T::of(request.relative), request.calls);
    let (s, err, n, mut isf) = (&mut T::zero(), &mut T::zero(), &mut 0, 0);
    let icon = callback::with(&program, || match kinds.iter().all(|&kind| kind == 0) {
        true => call::aqmc8(m, lsub::<T>, fun::<T>, epsa, epsr, least, most, s, err, n),
        false => {
            call::aqme(m, &Guarded::from(kinds), lsub::<T>, fun::<T>, epsa, epsr, least, most, s, err, n, &mut isf)
        }
    });
    assert_eq!(*n, program.calls.get());
    (Integral { icon, value: s.wide(), error: err.wide(), calls: *n }, isf)
}

const CUBE: Limits = &|_, _| (0.0, 1.0);

fn known_integrals<T: Precision>() {
    let simplex: Limits = &|k, x| (0.0, 1.0 - x[..k as usize - 1].iter().sum::<f64>());
    let unset: Limits = &|k, x| if k == 3 { (x[1], 0.0) } else { (f64::NAN, f64::NAN) };
    let cases: [(&[Int], Limits, Function, f64); 10] = [
        (&[0], CUBE, &|x| x[0].exp(), 1f64.exp_m1()),
        (&[0; 2], &|k, x| if k == 1 { (0.0, PI) } else { (x[0], 0.0) }, &|x| x[1].cos(), -2.0),
        (&[0; 3], simplex, &|x| (1.0 + x[0] + x[1] + x[2]).powi(-3), 0.5 * 2f64.ln() - 5.0 / 16.0),
        // The inner range is empty at the first point, and its ends change places there.
        (&[0; 2], &|k, x| (0.0, if k == 1 { 2.0 } else { x[0] - 1.0 }), &|x| x[0], 2.0 / 3.0),
        (&[1; 3], simplex, &|x| x[0] * x[1] * x[2], 1.0 / 720.0),
        (&[1; 2], CUBE, &|x| x[0].ln() / x[1].sqrt(), -2.0),
        (&[1; 2], CUBE, &|x| 1.0 / (x[0] + x[1]).sqrt(), 8.0 / 3.0 * (2f64.sqrt() - 1.0)),
        (&[3; 2], unset, &|x| (-x[0] * x[0] - x[1] * x[1]).exp(), PI),
        (&[2; 2], unset, &|x| (1.0 + x[0] + x[1]).powi(-4), 1.0 / 6.0),
        (&[3, 2, 1], unset, &|x| (-x[1]).exp() / (1.0 + x[0] * x[0]), -PI),
    ];
    for (case, (kinds, limits, f, exact)) in cases.into_iter().enumerate() {
        for relative in [1e-3, T::pick(3e-5, if kinds.len() == 3 { 1e-7 } else { 1e-11 })] {
            let (found, isf) = integrate::<T>(kinds, Request { relative, ..UNIT }, limits, f);
            assert!(found.icon == 0 && isf == 0 && found.is_within(relative, exact), "{case}, {relative}: {found:?}");
            assert!(found.error <= 2.0 * relative * exact.abs());
        }
    }
}

/// The inner integrals are a thousand times the whole, and their errors do not cancel with them.
#[test]
fn cancelling_inner_integrals_are_done_again() {
    let f: Function = &|x| 1e3 * (x[0] - 0.5) + 0.3 / (0.01 + (x[1] - 0.4).powi(2));
    for kind in [0, 1] {
        let (found, _) = integrate::<f64>(&[kind; 2], Request { relative: 1e-3, ..UNIT }, CUBE, f);
        assert!(found.icon == 0 && found.is_within(1e-3, 3.0 * (6f64.atan() + 4f64.atan())), "{found:?}");
        assert!(found.error <= 2e-3 * found.value);
    }
}

fn inner_rounding_that_does_not_matter_is_not_reported<T: Precision>() {
    let request = Request { absolute: 64.0 * T::U, relative: 0.0, ..UNIT };
    for kind in [0, 1] {
        let (found, _) = integrate::<T>(&[kind; 3], request, CUBE, &|_| 1.0);
        assert!(found.icon == 0 && found.is_within(request.absolute, 1.0), "{found:?}");
    }
}

fn each_axis_has_its_own_digit<T: Precision>() {
    let few = Request { calls: (0, 50), ..UNIT };
    for axis in 0..3 {
        let (place, jump) = (Int::pow(10, 2 - axis as u32), |x: [f64; 3]| 1.0 + f64::from(x[axis] > 0.3));
        let code = |kind, request, f: Function| integrate::<T>(&vec![kind; axis + 1], request, CUBE, f).0.icon;
        assert_eq!(code(0, few, &jump), 200 * place);
        assert_eq!(code(1, few, &jump), if axis == 0 { 20000 } else { 10000 } + 2 * place);
        assert_eq!(code(1, UNIT, &jump), if axis == 0 { 20000 } else { 10000 } + 4 * place);

        for (kind, f, digit) in [
            (1, (|x| x.powf(-0.97)) as fn(f64) -> f64, 1),
            (1, |x| (1.0 - x).powf(-0.9), 2),
            (3, |x| x.hypot(1.0).powf(-1.04), 3),
        ] {
            let kinds = [&vec![1; axis][..], &[kind]].concat();
            let (found, isf) = integrate::<T>(&kinds, UNIT, CUBE, &|x| f(x[axis]));
            assert!((25000..25500).contains(&found.icon) && isf == digit * place, "{axis}: {found:?}, {isf}");
        }
    }
    let none = Request { relative: 0.0, ..UNIT };
    assert_eq!([0, 1].map(|kind| integrate::<T>(&[kind; 3], none, CUBE, &|_| 1.0).0.icon), [11100, 10111]);
    let mixed: Function = &|x| 1.0 + f64::from(x[0] > 0.5 && x[1] > 0.3);
    assert_eq!(integrate::<T>(&[0; 2], Request { calls: (0, 23), ..none }, CUBE, mixed).0.icon, 23000);
}

fn a_divergent_integral_is_no_success<T: Precision>() {
    for kinds in [[0, 0], [1, 1]] {
        let (found, _) = integrate::<T>(&kinds, UNIT, CUBE, &|x| 1.0 / x[0]);
        assert!(found.icon >= 20000, "{found:?}");
    }
}

fn limits_and_bad_input<T: Precision>() {
    for (calls, each) in [((0, 0), 7), ((0, 511), 15), ((24, 511), 31)] {
        assert_eq!(integrate::<T>(&[0; 2], Request { calls, ..UNIT }, CUBE, &|_| 1.0).0.calls, each * each);
    }
    for (kind, failure) in [(0, 20000), (1, 20200)] {
        for bad in NOT_FINITE {
            let found = integrate::<T>(&[kind; 3], UNIT, CUBE, &|x| if x[1] > 0.9 { bad } else { 1.0 }).0;
            assert!(found.icon == failure && found.value.is_nan() && found.error.is_nan() && found.calls < 500);
            assert_eq!(
                integrate::<T>(&[kind; 2], UNIT, &|k, _| (0.0, if k == 2 { bad } else { 1.0 }), &|_| 1.0).0.icon,
                failure
            );
        }
        let refused = [(4, UNIT), (1, Request { absolute: -1.0, ..UNIT }), (1, Request { calls: (9, 8), ..UNIT })];
        assert!(
            refused.iter().all(|&(m, request)| integrate::<T>(&vec![kind; m], request, CUBE, &|_| 1.0).0.icon == 30000)
        );
    }
    assert!(
        [&[][..], &[1, 4], &[0, 1]].iter().all(|kinds| integrate::<T>(kinds, UNIT, CUBE, &|_| 1.0).0.icon == 30000)
    );
}

in_both_precisions!(
    known_integrals,
    inner_rounding_that_does_not_matter_is_not_reported,
    each_axis_has_its_own_digit,
    a_divergent_integral_is_no_success,
    limits_and_bad_input
);
