//! All the roots of a polynomial by the Ehrlich-Aberth iteration, started from the Newton polygon as in Bini, "Numerical
//! computation of polynomial zeros by means of Aberth's method". Nothing is deflated.

use super::{exponent, quadratic, quotient, scaled};
use crate::base::complex::{from_parts, size};
use crate::base::scratch::Scratch;
use crate::base::{OutOfMemory, Real};
use num_complex::{Complex, Complex64};
use std::f64::consts::TAU;

/// Roots beyond 2 to this power, or its reciprocal, are so far from the others that two coefficients give them.
const EXTREME: i32 = 1000;

/// Finds the roots of the polynomial of degree `roots.len()` whose coefficients, highest first, `coefficient` gives.
/// Returns how many were found, which come first. Real coefficients give real roots and exact conjugate pairs.
pub fn solve<T: Real>(
    coefficient: &dyn Fn(usize) -> Complex64,
    roots: &mut [Complex<T>],
) -> Result<usize, OutOfMemory> {
    let n = roots.len();
    Scratch::<f64>::with(2 * Scratch::<f64>::vector_room(2 * n + 2), |mut scratch| {
        let (a, z) = (from_parts(scratch.vector(2 * n + 2)), from_parts(scratch.vector(2 * n)));
        a.iter_mut().enumerate().for_each(|(k, a)| *a = coefficient(k));
        let found = find(a, z);
        roots.iter_mut().zip(&z[..found]).for_each(|(root, z)| *root = Complex::new(T::of(z.re), T::of(z.im)));
        found
    })
}

fn find(mut a: &mut [Complex64], z: &mut [Complex64]) -> usize {
    let (is_real, mut found) = (a.iter().all(|a| a.im == 0.0), 0);
    let exceeds = |a: Complex64, b: Complex64| a != Complex64::ZERO && exponent(a) - exponent(b) > EXTREME;
    while a.len() > 1 {
        let n = a.len() - 1;
        (z[found], a) = match () {
            () if a[n] == Complex64::ZERO => (a[n], &mut a[..n]),
            () if n == 1 || exceeds(a[n - 1], a[n]) => (quotient(-a[n], a[n - 1]), &mut a[..n]),
            () if exceeds(a[1], a[0]) => (quotient(-a[1], a[0]), &mut a[1..]),
            () => break,
        };
        found += 1;
    }
    let z = &mut z[found..];
    match *a {
        [_] => {}
        [a, b, c] if is_real => z.copy_from_slice(&quadratic::real_roots(a.re, b.re, c.re)),
        [a, b, c] => z.copy_from_slice(&quadratic::roots(a, b, c)),
        _ => {
            start(a, z);
            // High in the range, the smallest terms survive and the sums still fit.
            let shift = 900 - exponent(a.iter().fold(0.0, |most, a| a.re.abs().max(a.im.abs()).max(most)).into());
            a.iter_mut().for_each(|a| *a = scaled(*a, shift));
            let converged = iterate(a, z);
            return found + if is_real { make_symmetric(a, &mut z[..converged]) } else { converged };
        }
    }
    found + z.len()
}

/// Each edge of the upper hull of the points (k, log |a_k|) gives a circle, with as many points as it is long.
fn start(a: &[Complex64], z: &mut [Complex64]) {
    let (n, height) = (z.len(), |a: Complex64| a.re.abs().max(a.im.abs()).log2());
    // Until its start takes its place, entry k holds the height of coefficient k + 1.
    z.iter_mut().zip(&a[1..]).for_each(|(z, &a)| z.re = height(a));
    let (mut corner, mut level) = (0, height(a[0]));
    while corner < n {
        let slope = |k: usize| (z[k].re - level) / (k + 1 - corner) as f64;
        let last = (corner..n).fold(corner, |best, k| if slope(k) >= slope(best) - 0.25 / n as f64 { k } else { best });
        let (radius, count) = (slope(last).exp2(), last + 1 - corner);
        level = z[last].re;
        let (mut point, turn) = (Complex64::cis(0.7 + 2.4 * corner as f64), Complex64::cis(TAU / count as f64));
        for z in &mut z[corner..=last] {
            (*z, point) = (point * radius, point * turn);
        }
        corner = last + 1;
    }
}

#[inline(always)]
fn horner<'a>(z: Complex64, coefficients: impl Iterator<Item = &'a Complex64>) -> (Complex64, Complex64, f64) {
    let (mut value, mut slope, mut terms, modulus) = (Complex64::ZERO, Complex64::ZERO, 0.0, z.re.length_with(z.im));
    for a in coefficients {
        (value, slope) = (value * z + a, (slope + value) * z);
        terms = terms * modulus + size(value);
    }
    (value, slope, 2.0 * f64::EPSILON * terms)
}

/// p(z) and z p'(z), and a bound on the rounding error of the first. Outside the unit circle all are divided by z^n.
#[inline]
fn evaluate(a: &[Complex64], z: Complex64) -> (Complex64, Complex64, f64) {
    if z.norm_sqr() <= 1.0 {
        return horner(z, a.iter());
    }
    let (value, slope, noise) = horner(quotient(Complex64::ONE, z), a.iter().rev());
    (value, value * (a.len() - 1) as f64 - slope, 1.5 * noise)
}

/// Moves the roots that have converged to the front, and returns their number.
fn iterate(a: &[Complex64], z: &mut [Complex64]) -> usize {
    let mut converged = 0;
    for _ in 0..200 + 2 * z.len() {
        for i in converged..z.len() {
            let (value, slope, noise) = evaluate(a, z[i]);
            // The sum of z_i / (z_i - z_j), and the least relative distance, squared.
            let (here, unit) = (z[i], size(z[i]).recip());
            let (mut repulsion, mut nearest) = (Complex64::ZERO, f64::INFINITY);
            for &other in z[..i].iter().chain(&z[i + 1..]) {
                let gap = (here - other) * unit;
                let square = gap.norm_sqr() + 1e-100;
                if square < 1e100 {
                    repulsion += gap.conj() * square.recip();
                    nearest = if square < nearest { square } else { nearest };
                }
            }
            let step = quotient(value, slope - value * (repulsion * (here * unit)));
            let (next, is_root) = (here - here * step, size(value) <= noise);
            // A last step improves a simple root, but could throw one out of a cluster.
            if !is_root || step.norm_sqr() < 1e-4 * nearest {
                z[i] = if next.is_finite() && next != Complex64::ZERO { next } else { here * Complex64::new(0.3, 0.6) };
            }
            if is_root {
                z.swap(i, converged);
                converged += 1;
            }
        }
        if converged == z.len() {
            break;
        }
    }
    converged
}

/// Makes each root real or one of a conjugate pair, and returns how many could be so treated.
fn make_symmetric(a: &[Complex64], z: &mut [Complex64]) -> usize {
    let is_root = |z: Complex64, slack: f64| {
        let (value, _, noise) = evaluate(a, z);
        size(value) <= slack * noise
    };
    let lean = |z: Complex64| z.im.abs() / size(z);
    let mut done = 0;
    while let Some(furthest) = (done..z.len()).max_by(|&i, &j| lean(z[i]).total_cmp(&lean(z[j]))) {
        z.swap(done, furthest);
        let (root, image) = (z[done], z[done].conj());
        let partner = (done + 1..z.len()).min_by(|&i, &j| size(z[i] - image).total_cmp(&size(z[j] - image)));
        // A root is real if rounding cannot tell it from the point below it, nor from one on the way there.
        let is_alone = partner.is_none_or(|j| size(z[j] - image) > 2.0 * root.im.abs());
        let slack = if is_alone { 4.0 } else { 1.0 };
        if lean(root) <= f64::EPSILON
            || (is_root(root.re.into(), slack) && is_root(Complex64::new(root.re, 0.382 * root.im), slack))
        {
            (z[done], done) = (root.re.into(), done + 1);
        } else if let Some(partner) = partner {
            z.swap(done + 1, partner);
            (z[done].im, z[done + 1]) = (root.im.abs(), Complex64::new(root.re, -root.im.abs()));
            done += 2;
        } else {
            break;
        }
    }
    done
}
