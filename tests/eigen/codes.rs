//! The arguments that the routines of this chapter refuse.

use crate::support::*;
use num_complex::Complex;

/// Arguments that every routine accepts as they stand: order 3, half-width 1, one eigenvalue.
#[derive(Clone, Copy)]
struct Shape {
    k: Int,
    n: Int,
    m: Int,
    nh: Int,
    mode: Int,
    flag: Int,
    /// The first entry of every real and complex input array.
    entry: f64,
}

const GOOD: Shape = Shape { k: 3, n: 3, m: 1, nh: 1, mode: 1, flag: 1, entry: 9.0 };

/// Each routine's ICON, after the letters of what it checks: K, M, a signed M, NH, MODE (o), IND, and finite entries.
fn icons<T: Precision>(Shape { k, n, m, nh, mode, flag, entry }: Shape) -> Vec<(&'static str, &'static str, Int)> {
    let values = [entry, 1.0, 9.0, 1.0, 9.0, 9.0, 1.0, 2.0, 3.0, 0.0, 0.0, 0.0];
    let r = || Guarded::<T>::rounded(&values);
    let z = || Guarded::from(&values.map(|x| Complex::from(T::of(x))));
    let (i, ip, t, lm) = (|| Guarded::from(&[flag, 1, 1]), || Guarded::from(&[2, 3, 3]), T::zero(), 9);
    vec![
        ("CEIG2", "kf", call::ceig2(&mut z(), k, n, mode, &mut z(), &mut z(), &mut r(), &mut i())),
        ("SEIG1", "kf", call::seig1(&mut r(), n, &mut r(), &mut r(), k, &mut 0, &mut r())),
        ("SEIG2", "ksf", call::seig2(&mut r(), n, m, &mut r(), &mut r(), k, &mut r())),
        ("HEIG2", "ksf", call::heig2(&mut r(), k, n, m, &mut r(), &mut r(), &mut r(), &mut r())),
        ("BSEG", "kshf", call::bseg(&mut r(), n, nh, m, 1, t, &mut r(), &mut r(), k, &mut r())),
        ("BSEGJ", "kshf", call::bsegj(&mut r(), n, nh, m, t, lm, &mut r(), &mut r(), k, &mut 0, &mut r())),
        ("GBSEG", "kshf", call::gbseg(&mut r(), &mut r(), n, nh, m, t, t, lm, &mut r(), &mut r(), k, &mut 0, &mut r())),
        ("TEIG1", "kf", call::teig1(&mut r(), &mut r(), n, &mut r(), &mut r(), k, &mut 0)),
        ("TEIG2", "ksf", call::teig2(&r(), &r(), n, m, &mut r(), &mut r(), k, &mut r())),
        ("GSEG2", "ksf", call::gseg2(&mut r(), &mut r(), n, m, t, t, &mut r(), &mut r(), k, &mut r())),
        ("HSQR", "kf", call::hsqr(&mut r(), k, n, &mut r(), &mut r(), &mut 0)),
        ("CHSQR", "kf", call::chsqr(&mut z(), k, n, &mut z(), &mut 0)),
        ("TRQL", "f", call::trql(&mut r(), &mut r(), n, &mut r(), &mut 0)),
        ("BSCT1", "sf", call::bsct1(&r(), &r(), n, m, t, &mut r(), &mut r())),
        ("HVEC", "kmf", call::hvec(&r(), k, n, &r(), &r(), &mut i(), m, &mut r(), 2, &mut r())),
        ("CHVEC", "kmf", call::chvec(&z(), k, n, &z(), &mut i(), m, &mut z(), &mut z())),
        ("BSVEC", "kshf", call::bsvec(&r(), n, nh, m, &r(), &mut r(), k, &mut r())),
        ("BLNC", "kf", call::blnc(&mut r(), k, n, &mut r())),
        ("CBLNC", "kf", call::cblnc(&mut z(), k, n, &mut r())),
        ("HES1", "kf", call::hes1(&mut r(), k, n, &mut r())),
        ("CHES2", "kf", call::ches2(&mut z(), k, n, &mut i())),
        ("TRID1", "f", call::trid1(&mut r(), n, &mut r(), &mut r())),
        ("TRIDH", "kf", call::tridh(&mut r(), k, n, &mut r(), &mut r(), &mut r())),
        ("BTRID", "hf", call::btrid(&mut r(), n, nh, &mut r(), &mut r())),
        ("HBK1", "kmi", call::hbk1(&mut r(), k, n, &i(), m, &r(), &r(), &r())),
        ("CHBK2", "kmi", call::chbk2(&mut z(), k, n, &i(), m, &z(), &ip(), &r())),
        ("TRBK", "ks", call::trbk(&mut r(), k, n, m, &r())),
        ("TRBKH", "ks", call::trbkh(&mut r(), &mut r(), k, n, m, &r(), &r())),
        ("NRML", "kmio", call::nrml(&mut r(), k, n, &i(), m, mode)),
        ("CNRML", "kmio", call::cnrml(&mut z(), k, n, &i(), m, mode)),
        ("GSCHL", "f", call::gschl(&mut r(), &mut r(), n, t)),
        ("GSBK", "ks", call::gsbk(&mut r(), k, n, m, &r())),
    ]
}

fn exactly_the_routines_concerned_refuse<T: Precision>() {
    let mut cases = vec![("", GOOD), ("k", Shape { k: 2, ..GOOD }), ("m", Shape { m: -1, ..GOOD })];
    cases.extend([0, -1, Int::MIN].map(|n| ("kfs", Shape { n, ..GOOD })));
    cases.extend([0, 4, -4, Int::MIN].map(|m| ("ms", Shape { m, ..GOOD })));
    cases.extend([-1, 3, Int::MIN].map(|nh| ("h", Shape { nh, ..GOOD })));
    cases.extend([0, 3].map(|mode| ("o", Shape { mode, ..GOOD })));
    cases.extend([2, -1].map(|flag| ("i", Shape { flag, ..GOOD })));
    cases.extend(NOT_FINITE.map(|entry| ("f", Shape { entry, ..GOOD })));
    cases.push(("ms", Shape { n: 1, m: 2, nh: 0, ..GOOD }));
    for (case, (spoilt, shape)) in cases.into_iter().enumerate() {
        for (name, checked, icon) in icons::<T>(shape) {
            assert_eq!(
                icon == 30000,
                spoilt.chars().any(|letter| checked.contains(letter)),
                "{name}, case {case}: {icon}"
            );
        }
    }
    let z = || Guarded::from(&[Complex::from(T::one()); 9]);
    for row in [1, 4, -2] {
        let (flags, ip, dv) = (Guarded::from(&[1]), Guarded::from(&[row, 3, 3]), Guarded::rounded(&[0.0]));
        assert_eq!(call::chbk2(&mut z(), 3, 3, &flags, 1, &z(), &ip, &dv), 30000);
    }
}

fn eigenvalues_that_overflow_are_reported<T: Precision>() {
    let (huge, r) = (|| Guarded::<T>::rounded(&[0.9 * T::MAX; 9]), || Guarded::junk(9));
    let z = || Guarded::from(&[Complex::from(T::of(0.9 * T::MAX)); 9]);
    let icons = [
        call::ceig2(&mut z(), 3, 3, 0, &mut z(), &mut z(), &mut r(), &mut Guarded::junk(3)),
        call::seig1(&mut huge(), 3, &mut r(), &mut r(), 3, &mut 0, &mut r()),
        call::seig2(&mut huge(), 3, 1, &mut r(), &mut r(), 3, &mut r()),
        call::heig2(&mut huge(), 3, 3, 1, &mut r(), &mut r(), &mut r(), &mut r()),
        call::teig1(&mut huge(), &mut huge(), 3, &mut r(), &mut r(), 3, &mut 0),
        call::teig2(&huge(), &huge(), 3, 1, &mut r(), &mut r(), 3, &mut r()),
        call::trql(&mut huge(), &mut huge(), 3, &mut r(), &mut 0),
        call::bsct1(&huge(), &huge(), 3, 1, T::zero(), &mut r(), &mut r()),
        call::bseg(&mut huge(), 3, 2, 1, 0, T::zero(), &mut r(), &mut r(), 3, &mut r()),
        call::bsegj(&mut huge(), 3, 2, 1, T::zero(), 9, &mut r(), &mut huge(), 3, &mut 0, &mut r()),
        call::hsqr(&mut huge(), 3, 3, &mut r(), &mut r(), &mut 0),
        call::chsqr(&mut z(), 3, 3, &mut z(), &mut 0),
        call::hes1(&mut huge(), 3, 3, &mut r()),
        call::ches2(&mut z(), 3, 3, &mut Guarded::junk(3)),
        call::trid1(&mut huge(), 3, &mut r(), &mut r()),
        call::tridh(&mut huge(), 3, 3, &mut r(), &mut r(), &mut r()),
        call::btrid(&mut huge(), 3, 2, &mut r(), &mut r()),
    ];
    assert_eq!(icons, [20000; 17]);
}

in_both_precisions!(exactly_the_routines_concerned_refuse, eigenvalues_that_overflow_are_reported);
