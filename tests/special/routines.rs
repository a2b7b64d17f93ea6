//! Every routine behind one signature, so that tests can go through them all.

use crate::support::*;
use num_complex::{Complex, Complex64};

/// Each routine and its inputs: x is a real argument, z a complex one, v a real parameter and n an integer.
pub const ROUTINES: [(&[&str], &str); 8] = [
    (&["celi1", "celi2", "expi", "sini", "cosi", "sfri", "cfri", "ndf", "ndfc", "ierf", "ierfc", "indf", "indfc"], "x"),
    (&["bj0", "bj1", "by0", "by1", "bi0", "bi1", "bk0", "bk1"], "x"),
    (&["bjn", "byn", "bin", "bkn"], "xn"),
    (&["bjr", "byr", "bir", "bkr", "bjym"], "xv"),
    (&["igam1", "igam2", "gcosi", "gsini"], "vx"),
    (&["kumu"], "vvx"),
    (&["cbin", "cbkn", "cbjn", "cbyn"], "zn"),
    (&["cbjr"], "zv"),
];

pub fn all() -> impl Iterator<Item = (&'static str, &'static str)> {
    ROUTINES.iter().flat_map(|&(names, inputs)| names.iter().map(move |&name| (name, inputs))).chain([("caibi", "z")])
}

/// ICON and the outputs. A complex input takes two numbers.
pub fn evaluate<T: Precision>(name: &str, inputs: &[f64]) -> (Int, Vec<Complex64>) {
    let (r, n) = (|i: usize| T::of(inputs[i]), || inputs[inputs.len() - 1] as Int);
    let z = || Complex::new(r(0), r(1));
    let junk = T::of(-77.0);
    let mut outputs = [Complex::new(junk, if matches!(&name[..2], "cb" | "ca") { junk } else { T::zero() }); 4];
    let [w, second, third, fourth] = &mut outputs;
    let icon = match name {
        "celi1" => call::celi1(r(0), &mut w.re),
        "celi2" => call::celi2(r(0), &mut w.re),
        "expi" => call::expi(r(0), &mut w.re),
        "sini" => call::sini(r(0), &mut w.re),
        "cosi" => call::cosi(r(0), &mut w.re),
        "sfri" => call::sfri(r(0), &mut w.re),
        "cfri" => call::cfri(r(0), &mut w.re),
        "ndf" => call::ndf(r(0), &mut w.re),
        "ndfc" => call::ndfc(r(0), &mut w.re),
        "ierf" => call::ierf(r(0), &mut w.re),
        "ierfc" => call::ierfc(r(0), &mut w.re),
        "indf" => call::indf(r(0), &mut w.re),
        "indfc" => call::indfc(r(0), &mut w.re),
        "bj0" => call::bj0(r(0), &mut w.re),
        "bj1" => call::bj1(r(0), &mut w.re),
        "by0" => call::by0(r(0), &mut w.re),
        "by1" => call::by1(r(0), &mut w.re),
        "bi0" => call::bi0(r(0), &mut w.re),
        "bi1" => call::bi1(r(0), &mut w.re),
        "bk0" => call::bk0(r(0), &mut w.re),
        "bk1" => call::bk1(r(0), &mut w.re),
        "bjn" => call::bjn(r(0), n(), &mut w.re),
        "byn" => call::byn(r(0), n(), &mut w.re),
        "bin" => call::bin(r(0), n(), &mut w.re),
        "bkn" => call::bkn(r(0), n(), &mut w.re),
        "bjr" => call::bjr(r(0), r(1), &mut w.re),
        "byr" => call::byr(r(0), r(1), &mut w.re),
        "bir" => call::bir(r(0), r(1), &mut w.re),
        "bkr" => call::bkr(r(0), r(1), &mut w.re),
        "bjym" => call::bjym(r(0), r(1), &mut w.re),
        "igam1" => call::igam1(r(0), r(1), &mut w.re),
        "igam2" => call::igam2(r(0), r(1), &mut w.re),
        "gcosi" => call::gcosi(r(0), r(1), &mut w.re),
        "gsini" => call::gsini(r(0), r(1), &mut w.re),
        "cbin" => call::cbin(z(), n(), w),
        "cbkn" => call::cbkn(z(), n(), w),
        "cbjn" => call::cbjn(z(), n(), w),
        "cbyn" => call::cbyn(z(), n(), w),
        "kumu" => call::kumu(r(0), r(1), r(2), &mut w.re),
        "cbjr" => call::cbjr(z(), r(2), w),
        "caibi" => call::caibi(z(), w, second, third, fourth),
        _ => panic!("no routine {name}"),
    };
    assert_eq!(allocations::of_last_call(), 0, "{name}{inputs:?}");
    let count = if name == "caibi" { 4 } else { 1 };
    (icon, outputs[..count].iter().map(wide_complex).collect())
}

/// The first output of a call that must succeed.
pub fn value<T: Precision>(name: &str, inputs: &[f64]) -> Complex64 {
    let (icon, outputs) = evaluate::<T>(name, inputs);
    assert_eq!(icon, 0, "{name}{inputs:?}");
    outputs[0]
}
