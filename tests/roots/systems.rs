//! NOLBR.

use crate::support::*;
use std::cell::Cell;

/// The number of unknowns, and one equation by its number from 0.
type System<'a> = (usize, &'a dyn Fn(&[f64], usize) -> f64);

unsafe extern "C" fn component<T: Precision>(x: *const T, k: *const Int) -> T {
    // SAFETY: `solve` has set the system, and NOLBR passes N numbers and one.
    unsafe {
        let (n, f) = callback::current::<System>();
        T::of(f(&widened(std::slice::from_raw_parts(x, *n)), *k as usize - 1))
    }
}

#[derive(Clone, Copy)]
struct Request {
    epsz: f64,
    epst: f64,
    fc: f64,
    sweeps: Int,
}

const USUAL: Request = Request { epsz: 0.0, epst: 0.0, fc: 100.0, sweeps: 40 };

#[derive(Debug)]
struct Solution {
    icon: Int,
    x: Vec<f64>,
    sweeps: Int,
    calls: usize,
}

/// Also checks FNOR.
fn solve<T: Precision>(start: &[f64], request: Request, f: &dyn Fn(&[f64], usize) -> f64) -> Solution {
    let (n, calls, mut x, mut sweeps, mut fnor) =
        (start.len(), Cell::new(0), Guarded::<T>::rounded(start), request.sweeps, T::zero());
    let system: System = (n, &|x, k| {
        calls.update(|calls| calls + 1);
        f(x, k)
    });
    let ([epsz, epst, fc], vw) = ([request.epsz, request.epst, request.fc].map(T::of), &mut Guarded::junk(n * (n + 3)));
    let icon = callback::with(&system, || {
        call::nolbr(&mut x, n as Int, component::<T>, epsz, epst, fc, &mut sweeps, &mut fnor, vw)
    });
    let x = widened(&x);
    assert!(icon == 20000 || icon == 30000 || fnor == T::of(worst((0..n).map(|k| f(&x, k)))));
    Solution { icon, x, sweeps, calls: calls.get() }
}

/// Broyden's tridiagonal system.
fn broyden(x: &[f64], k: usize) -> f64 {
    (3.0 - 2.0 * x[k]) * x[k] - x.get(k.wrapping_sub(1)).unwrap_or(&0.0) - 2.0 * x.get(k + 1).unwrap_or(&0.0) + 1.0
}

fn sweeps_converge_quadratically<T: Precision>() {
    for n in [1, 2, 3, 10, 40] {
        let found = solve::<T>(&vec![-1.0; n], Request { epsz: 30.0 * T::U, ..USUAL }, &broyden);
        assert!(found.icon == 1 && found.sweeps <= 6, "{found:?}");
        assert_eq!(found.calls, found.sweeps as usize * (n * (n + 3) / 2 + n));
        let a = Random(n as u64).disguise(&Dense::identity(n).map(|i, _, one| one * (1.0 + i as f64 / n as f64)));
        let linear = |x: &[f64], k: usize| (0..n).map(|j| a[(k, j)] * (x[j] - 1.0)).sum();
        let found = solve::<T>(&vec![0.0; n], Request { sweeps: 1, ..USUAL }, &linear);
        // Each of the n differences in an equation has an error of a few √u.
        assert!(worst(found.x.iter().map(|x| x - 1.0)) < 4.0 * n as f64 * T::U.sqrt(), "{found:?}");
    }
    let nested =
        |x: &[f64], _| solve::<T>(&[1.0], Request { epst: 1e-6, ..USUAL }, &|y, _| y[0] * y[0] - x[0]).x[0] - 2.0;
    assert!((solve::<T>(&[3.0], Request { epsz: 1e-5, ..USUAL }, &nested).x[0] - 4.0).abs() < 1e-4);
}

fn each_ending_has_its_code<T: Precision>() {
    let start = [-1.0; 4];
    assert_eq!(solve::<T>(&start, Request { epst: 0.1, ..USUAL }, &broyden).icon, 2);
    let short = solve::<T>(&start, Request { sweeps: 2, ..USUAL }, &broyden);
    assert_eq!((short.icon, short.sweeps), (10000, 2));
    assert_eq!(solve::<T>(&start, Request { epst: 0.1, ..USUAL }, &|_, _| 1.0).icon, 25000);
    assert_eq!(solve::<T>(&start, USUAL, &|_, _| 0.0).icon, 1);
    let far = solve::<T>(&start, USUAL, &|x, k| x[k] - 200.0);
    assert_eq!((far.icon, far.calls), (20000, 14));
    assert!(solve::<T>(&start, USUAL, &|x, k| x[k] * x[k] + 1.5).icon >= 10000);
    for bad in NOT_FINITE {
        let found = solve::<T>(&start, USUAL, &|x, k| if x[0] > 0.0 { bad } else { x[k] - 1.0 });
        assert!(found.icon == 20000 && found.x == start);
        assert_eq!(solve::<T>(&[bad], USUAL, &broyden).icon, 30000);
    }
    let refused = [
        Request { epsz: -1.0, ..USUAL },
        Request { epst: -1.0, ..USUAL },
        Request { fc: 0.0, ..USUAL },
        Request { sweeps: 0, ..USUAL },
    ];
    refused.iter().for_each(|&request| assert_eq!(solve::<T>(&start, request, &broyden).icon, 30000));
    assert_eq!(solve::<T>(&[], USUAL, &broyden).icon, 30000);
}

in_both_precisions!(sweeps_converge_quadratically, each_ending_has_its_code);
