//! CKEXP, judged by the real form of its equation.

use super::exponential::elements;
use super::operator::{Hooks, Operator, Run, answer, gsum, hooks, read};
use super::problems::*;
use crate::support::*;
use num_complex::{Complex, Complex64};

in_both_precisions!(real_and_complex_operators, schroedinger_needs_only_half_the_spectral_width, refusals);

fn narrowed<T: Precision>(parts: &[f64]) -> Guarded<Complex<T>> {
    Guarded::from(&parts.chunks(2).map(|z| Complex::new(T::of(z[0]), T::of(z[1]))).collect::<Vec<_>>())
}

fn exp<T: Precision>(operator: &Operator<T>, z: Complex64, v: &[f64], times: &[f64], eps: f64, method: Int) -> Run {
    let (n, nt, t) = (operator.n, times.len(), Guarded::rounded(times));
    let (mut y, mut info) = (Guarded::junk_matrix(n, nt, n + 1), Guarded::junk(10));
    let z = narrow_complex::<T>(z);
    let icon = call::ckexp(
        operator.iop,
        n as Int,
        z,
        &narrowed(v),
        &t,
        nt as Int,
        &mut y,
        n as Int + 1,
        T::of(eps),
        method,
        &mut info,
    );
    let part = |i: usize, z: Complex<T>| if i.is_multiple_of(2) { z.re } else { z.im }.wide();
    Run { icon, y: Dense::from_fn(2 * n, nt, |i, j| part(i, y[i / 2 + j * (n + 1)])), info: info.to_vec() }
}

/// That of z (re + i im).
fn real_form(z: Complex64, re: &Dense, im: &Dense) -> Dense {
    Dense::square(2 * re.rows, |i, j| {
        let entry = z * Complex64::new(re[(i / 2, j / 2)], im[(i / 2, j / 2)]);
        [[entry.re, -entry.im], [entry.im, entry.re]][i % 2][j % 2]
    })
}

/// The two parts have the same pattern.
fn stored<T: Precision>(re: &Sparse, im: &Dense) -> Operator<T> {
    let entries = re.0.iter().enumerate().flat_map(|(i, row)| row.iter().flat_map(move |&(j, x)| [x, im[(i, j)]]));
    let (values, (_, ja, ia)) = (narrowed::<T>(&entries.collect::<Vec<_>>()), re.compressed());
    Operator::made(re.len(), |iop| call::ckcsr(&values, &ja, &ia, re.len() as Int, values.len() as Int, iop))
}

unsafe extern "C" fn mv<T: Precision>(
    iop: *const Int,
    n: *const Int,
    x: *const Complex<T>,
    y: *mut Complex<T>,
    ier: *mut Int,
) {
    // SAFETY: the library passes N complex entries.
    unsafe { answer::<T>((hooks(*iop).product)(&read::<T>(x.cast(), 2 * *n)), y.cast(), ier) }
}

fn real_and_complex_operators<T: Precision>() {
    let (n, eps, times) = (70, T::pick(1e-4, 1e-10), [0.5, 1.0]);
    let (re, v, zero) = (Sparse::periodic(n, [-8.0, 20.0, -8.0]), rough(2 * n, 1), Dense::square(n, |_, _| 0.0));
    let (hermitian, absorbing) =
        (Sparse::periodic(n, [-2.0, 0.0, 2.0]).dense(), Sparse::periodic(n, [0.5, -1.0, 0.5]).dense());
    for z in [Complex64::I, Complex64::new(0.5, -0.25), Complex64::ONE] {
        for (name, im, is_hermitian) in
            [("real", &zero, true), ("Hermitian", &hermitian, true), ("absorbing", &absorbing, false)]
        {
            let form = real_form(Complex64::ONE, &re.dense(), im);
            let truth = flow(&real_form(z, &re.dense(), im), &v, &times);
            let [with_entries, free] = match name {
                "real" => [Operator::<T>::stored(&re), Operator::free(n, Hooks::of(&re))],
                _ => [
                    stored(&re, im),
                    Operator::made(n, |iop| call::ckmfo::<T>(mv, gsum, n as Int, is_hermitian.into(), iop))
                        .hooked(Hooks::of(&Sparse::from_dense(&form))),
                ],
            };
            let cases = [(&with_entries, 0), (&with_entries, 1), (&with_entries, 3), (&free, 0), (&with_entries, 7)];
            for (operator, method) in &cases[..4 + usize::from(is_hermitian)] {
                let run = exp(operator, z, &v, &times, eps, *method);
                Promise::new(eps, 40.0, &v).check::<T>(&format!("{name}, z = {z}, by {method}"), &run, &truth);
            }
        }
    }
    let ((a, m), times) = (elements(n, 1.0, 0.0), [-1.0 / 128.0]);
    let truth = flow(&real_form(Complex64::I, &divided(&m.dense(), &a.dense()), &zero), &v, &times);
    for (mass, method) in [(Operator::stored(&m), 1), (Operator::stored(&m), 3), (Operator::free(n, Hooks::of(&m)), 0)]
    {
        let run = exp(&Operator::<T>::stored(&a).linked(1, mass), Complex64::I, &v, &times, eps, method);
        Promise::new(eps, 24.0, &v).check::<T>(&format!("with M, by {method}"), &run, &truth);
    }
}

fn schroedinger_needs_only_half_the_spectral_width<T: Precision>() {
    let values: Vec<_> = (0..600).map(|i| 1000.0 + f64::from(i) / 2.0).collect();
    let (operator, v) = (Operator::<T>::stored(&Sparse::diagonal(&values)).with(&[(1, 250.0)]), rough(1200, 2));
    let turned = v.chunks(2).zip(&values).map(|(v, &value)| Complex64::new(v[0], v[1]) * Complex64::cis(-value));
    let truth = side_by_side(&[turned.flat_map(|y| [y.re, y.im]).collect()]);
    for method in [1, 7] {
        let run = exp(&operator, Complex64::I, &v, &[1.0], 1e-4, method);
        Promise::new(1e-4, 1300.0, &v).check::<T>("Schrödinger", &run, &truth);
        assert!((150..260).contains(&run.products()), "{:?}", run.info);
    }
}

fn refusals<T: Precision>() {
    let (re, v) = (Sparse::tridiagonal(4, [1.0, 2.0, 1.0]), rough(8, 3));
    let (complex, free) = (stored::<T>(&re, &re.dense()), Operator::<T>::free(4, Hooks::of(&re)));
    let nan = Complex64::new(0.0, f64::NAN);
    for (operator, z, method) in
        [(&complex, Complex64::I, 7), (&complex, Complex64::I, 2), (&free, Complex64::I, 3), (&complex, nan, 0)]
    {
        assert_eq!(exp(operator, z, &v, &[1.0], 0.0, method).icon, 30000);
    }
    assert_eq!(complex.exp(&v[..4], &[1.0], 0.0, 0).icon, 30000);
    assert_eq!(call::klink::<T>(free.iop, 1, complex.iop), 30000);
    assert_eq!(call::ckmfo::<T>(mv, gsum, 4, 2, &mut 0), 30000);
}
