//! The refinement of square systems. The data are integers, so that the solution is known exactly.

use super::band;
use super::common::*;
use crate::support::*;

type Refine<T> = Box<dyn Fn(&mut Guarded<T>, Int, &Guarded<T>, &mut Guarded<T>) -> Int>;

/// Each routine on the symmetric `a` of half-width `h`, with the factors of `factored`. It takes X, N, B and VW.
fn routines<T: Precision>(a: &Dense, factored: &Dense, h: usize) -> [Refine<T>; 6] {
    let (size, k, nh, zero) = (a.rows, a.rows as Int, h as Int, T::zero());
    let list = || Guarded::junk(size);
    let (general, mut lu, mut rows) = (Guarded::matrix(a, size), Guarded::matrix(factored, size), list());
    call::alu(&mut lu, k, k, zero, &mut rows, &mut 0, &mut Guarded::junk(size));
    // (1 + i) A, so that both parts take part.
    let twisted = |a: &Dense| complex_matrix::<T>(&Dense::from_fn(2 * size, size, |i, j| a[(i / 2, j)]), size);
    let (za, mut zlu, mut zrows) = (twisted(a), twisted(factored), list());
    call::clu(&mut zlu, k, k, zero, &mut zrows, &mut 0, &mut Guarded::junk(size));
    let (full, mut ldl) = (packed_band(a, size), packed_band(factored, size));
    call::sldl(&mut ldl, k, zero);
    let (again, mut mdm, mut blocks) = (packed_band(a, size), packed_band(factored, size), list());
    call::smdm(&mut mdm, k, zero, &mut blocks, &mut Guarded::junk(2 * size), &mut list());
    let (narrow, mut band_ldl) = (packed_band(a, h), packed_band(factored, h));
    call::sbdl(&mut band_ldl, k, nh, zero);
    let (wide, band_lu) = (band_rows(a, h, h), band::factor::<T>(factored, h, h, 0.0));
    [
        Box::new(move |x, n, b, vw| call::laxr(x, &general, k, n, &lu, b, &rows, vw)),
        Box::new(move |x, n, b, vw| {
            let mut zx = complex_vector(&x.iter().flat_map(|x| [x.wide(), 0.0]).collect::<Vec<_>>());
            let (zb, mut zvw) =
                (complex_vector(&b.iter().flat_map(|b| [b.wide(); 2]).collect::<Vec<_>>()), Guarded::junk(size));
            let icon = call::lcxr(&mut zx, &za, k, n, &zlu, &zb, &zrows, &mut zvw);
            x.iter_mut().zip(&*zx).for_each(|(x, z)| *x = z.re + z.im);
            vw[0] = zvw[0].re;
            icon
        }),
        Box::new(move |x, n, b, vw| call::lsxr(x, &full, n, &ldl, b, vw)),
        Box::new(move |x, n, b, vw| call::lsixr(x, &again, n, &mdm, b, &blocks, vw)),
        Box::new(move |x, n, b, vw| call::lsbxr(x, &narrow, n, nh, &band_ldl, b, vw)),
        Box::new(move |x, n, b, vw| call::lbx1r(x, &wide, n, nh, nh, &band_lu.fl, &band_lu.upper, b, &band_lu.ip, vw)),
    ]
}

fn refinement_reaches_full_precision<T: Precision>() {
    let whole = |a: Dense, by: f64| a.map(|_, _, x| (x * by).round());
    let mut problems: Vec<_> =
        (1..=70).map(|n| (whole(definite(&mut Random(n as u64), n, n / 3), 20.0), n / 3)).collect();
    problems.push(T::pick((whole(hilbert(5), 2520.0), 4), (whole(hilbert(10), 232792560.0), 9)));
    for (a, h) in problems {
        let (n, exact) = (a.rows as Int, (0..a.rows).map(|i| 8.0 - (i % 7) as f64).collect::<Vec<_>>());
        let (b, vw) = (Guarded::<T>::rounded(&a.apply(&exact)), &mut Guarded::junk(a.rows));
        for refine in routines::<T>(&a, &a, h) {
            let start: Vec<_> = exact.iter().map(|x| x * 1.25).collect();
            let mut x = Guarded::rounded(&start);
            assert_eq!((refine(&mut x, -n, &b, vw), widened(&x)), (0, start));
            assert!((vw[0].wide() - 0.2).abs() < 0.02, "{}", vw[0]);
            assert_eq!(refine(&mut x, n, &b, vw), 0);
            assert!(distance(&widened(&x), &exact) <= 2.0 * T::U * 8.0);
            assert_eq!((refine(&mut Guarded::rounded(&exact), -n, &b, vw), vw[0]), (0, T::zero()));
        }
    }
}

fn every_other_outcome<T: Precision>() {
    let a = Dense::from_rows(&[[2.0, 1.0], [1.0, 2.0]]);
    let icons = |a: &Dense, factored: &Dense, start: f64, n| {
        let b = Guarded::<T>::rounded(&[3.0, 3.0]);
        routines::<T>(a, factored, 1)
            .map(|refine| refine(&mut Guarded::rounded(&[start; 2]), n, &b, &mut Guarded::junk(2)))
    };
    assert_eq!(icons(&a, &a, 0.0, 2), [0; 6]);
    assert_eq!(icons(&a, &a.scaled(10.0), 0.5, 2), [25000; 6]);
    assert_eq!([icons(&a, &a, f64::NAN, 2), icons(&a, &a, f64::NAN, -2)], [[25000; 6]; 2]);
    assert_eq!(icons(&a.scaled(-1.0), &a.scaled(-1.0), 0.5, 2), [0, 0, 10000, 0, 10000, 0]);
    assert_eq!(icons(&a, &Dense::square(2, |_, _| 0.0), 0.5, 2), [20000, 20000, 25000, 20000, 25000, 20000]);
    assert_eq!([icons(&a, &a, 0.5, 0), icons(&a, &a, 0.5, Int::MIN)], [[30000; 6]; 2]);
}

in_both_precisions!(refinement_reaches_full_precision, every_other_outcome);
