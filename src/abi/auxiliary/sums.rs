//! Sums of products in twice the working precision.

use crate::abi::boundary::Array;
use crate::abi::prelude::*;
use crate::base::{DoubleDouble, Strided, wide_sum_of_products};
use num_complex::Complex;

fn factors<'a, X: Copy>(a: Array<'a, X>, b: Array<'a, X>, n: Int, ia: Int, ib: Int) -> [Strided<'a, X>; 2] {
    // SAFETY: the caller of a sum supplies exactly the entries that its terms use.
    unsafe { [a.strided(n, ia), b.strided(n, ib)] }
}

fn real_sum<T: Real>([a, b]: [Strided<T>; 2]) -> DoubleDouble {
    wide_sum_of_products(a.len(), |i| (a.get(i).wide(), b.get(i).wide()))
}

pub fn asum<T: Real>(args::Asum { a, b, n, ia, ib, sum }: args::Asum<T>) {
    sum.set(real_sum(factors(a, b, n, ia, ib)).rounded());
}

pub fn bsum(args::Bsum { a, b, n, ia, ib, sum }: args::Bsum) {
    sum.set(real_sum(factors(a, b, n, ia, ib)).rounded());
}

pub fn dbsum(args::Dbsum { a, b, n, ia, ib, sum }: args::Dbsum) {
    sum.set(real_sum(factors(a, b, n, ia, ib)).into());
}

pub fn csum<T: Real>(args::Csum { za, zb, n, ia, ib, zsum }: args::Csum<T>) {
    let [a, b] = factors(za, zb, n, ia, ib);
    // Each part is a real sum of twice as many terms; the imaginary part is the real part of -i a b.
    let real_part = |turn: fn(Complex<T>) -> Complex<T>| {
        let term = |i: usize| {
            let (a, b) = (a.get(i / 2), turn(b.get(i / 2)));
            if i.is_multiple_of(2) { (a.re.wide(), b.re.wide()) } else { (-a.im.wide(), b.im.wide()) }
        };
        wide_sum_of_products(2 * a.len(), term).rounded()
    };
    zsum.set(Complex::new(real_part(|b| b), real_part(|b| Complex::new(b.im, -b.re))));
}
