//! All the roots of a polynomial by the Ehrlich-Aberth iteration, started from the Newton polygon as in Bini, "Numerical
//! computation of polynomial zeros by means of Aberth's method". Nothing is deflated.

use super::horner::Polynomial;
use super::lanes::Lanes;
use super::{exponent, quadratic, quotient, scaled};
use crate::base::complex::{from_parts_mut, narrowed, size};
use crate::base::scratch::Scratch;
use crate::base::{OutOfMemory, Real};
use num_complex::{Complex, Complex64};
use std::f64::consts::TAU;

/// Roots beyond 2 to this power, or its reciprocal, are so far from the others that two coefficients give them.
const EXTREME: i32 = 1000;

/// Roots that take their steps together.
const BATCH: usize = 8;
/// Where rounding leaves a root this uncertain, it may be one of several.
const CLUSTER: f64 = 1e-10;
/// Where it leaves one this uncertain, clusters may have run together, and twice the digits are used to part them.
const BLURRED: f64 = 1e-3;
/// Throws a point well off its place.
const AWAY: Complex64 = Complex64::new(0.3, 0.6);

/// Finds the roots of the polynomial of degree `roots.len()` whose coefficients, highest first, `coefficient` gives.
/// Returns how many were found, which come first. Real coefficients give real roots and exact conjugate pairs.
pub fn solve<T: Real>(
    coefficient: &dyn Fn(usize) -> Complex64,
    roots: &mut [Complex<T>],
) -> Result<usize, OutOfMemory> {
    let n = roots.len();
    Scratch::<f64>::with(2 * Scratch::<f64>::vector_room(2 * n + 2), |mut scratch| {
        let (a, z) = (from_parts_mut(scratch.vector(2 * n + 2)), from_parts_mut(scratch.vector(2 * n)));
        a.iter_mut().enumerate().for_each(|(k, a)| *a = coefficient(k));
        let found = find(a, z);
        roots.iter_mut().zip(&z[..found]).for_each(|(root, &z)| *root = narrowed(z));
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
            let mut p = Polynomial { coefficients: a, is_sharp: false };
            let (mut converged, blur) = iterate(p, z, 0);
            if converged == z.len() && blur > BLURRED {
                p.is_sharp = true;
                converged = iterate(p, z, 0).0;
                if converged < z.len() {
                    p.is_sharp = false;
                    converged = iterate(p, z, converged).0;
                }
            }
            if converged == z.len() && blur > CLUSTER {
                even_out_clusters(p, z);
            }
            return found + if is_real { make_symmetric(p, &mut z[..converged]) } else { converged };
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

/// For the roots from `first` on: the sum of z_i / (z_i - z_j), and the least relative distance, squared.
#[inline(always)]
fn repel(z: &[Complex64], first: usize, here: Lanes<BATCH>) -> (Lanes<BATCH>, [f64; BATCH]) {
    let (mut sum, mut nearest, mut units) = (Lanes::<BATCH>::ZERO, [f64::INFINITY; BATCH], [0.0; BATCH]);
    for l in 0..BATCH {
        units[l] = size(here.get(l)).recip();
    }
    for (j, &other) in z.iter().enumerate() {
        for l in 0..BATCH {
            let gap = (here.get(l) - other) * units[l];
            let gap = Complex64::new(gap.re.clamp(-1e50, 1e50), gap.im.clamp(-1e50, 1e50));
            let square = gap.norm_sqr() + 1e-100;
            sum.set(l, sum.get(l) + gap.conj() * square.recip());
            nearest[l] = if square < nearest[l] && first + l != j { square } else { nearest[l] };
        }
    }
    for l in 0..BATCH {
        sum.set(l, sum.get(l) * (here.get(l) * units[l]));
    }
    (sum, nearest)
}

/// Moves the roots that have converged to the front, after those that already have, and returns their number.
/// Also returns the most that rounding leaves any of them uncertain, relative to itself.
fn iterate(p: Polynomial, z: &mut [Complex64], converged: usize) -> (usize, f64) {
    kernels::vectorized(
        #[inline(always)]
        || iterate_in_batches(p, z, converged),
    )
}

#[inline(always)]
fn iterate_in_batches(p: Polynomial, z: &mut [Complex64], mut converged: usize) -> (usize, f64) {
    let (n, mut blur) = (z.len(), 0.0f64);
    for _ in 0..200 + 2 * n {
        for first in (converged..n).step_by(BATCH) {
            let (mut here, mut steps) = (Lanes::<BATCH>::ZERO, Lanes::<BATCH>::ZERO);
            (0..BATCH).for_each(|l| here.set(l, z[(first + l).min(n - 1)]));
            let ((values, slopes, noise), (repulsion, nearest)) = (p.evaluate(here), repel(z, first, here));
            for l in 0..BATCH {
                let divisor = slopes.get(l) - values.get(l) * repulsion.get(l);
                let unit = size(divisor).recip();
                steps.set(l, values.get(l) * unit * (divisor * unit).conj() * (divisor * unit).norm_sqr().recip());
            }
            for (l, i) in (first..n).take(BATCH).enumerate() {
                let (step, is_root) = (steps.get(l), size(values.get(l)) <= noise[l]);
                // A last step improves a simple root, but could throw one out of a cluster.
                if !is_root || step.norm_sqr() < 1e-4 * nearest[l] {
                    let next = z[i] - z[i] * step;
                    z[i] = if next.is_finite() && next != Complex64::ZERO { next } else { z[i] * AWAY };
                }
                // What a step leaves of p is of the order of its square.
                if is_root || step.norm_sqr() * n as f64 * (n as f64 + size(repulsion.get(l))) < f64::EPSILON {
                    z.swap(i, converged);
                    converged += 1;
                    blur = blur.max(noise[l] / size(slopes.get(l)));
                }
            }
        }
        if converged == n {
            break;
        }
    }
    (converged, blur)
}

/// A multiple root can draw more points than are its due, and so hide another root. A point that is thrown out of its
/// cluster, while all others stay, comes back only if it is missed there.
fn even_out_clusters(p: Polynomial, z: &mut [Complex64]) {
    let last = z.len() - 1;
    for _ in 0..8 {
        let mut has_moved = false;
        for i in 0..=last {
            if !p.is_root(z[i] * (1.0 + CLUSTER), 4.0) {
                continue;
            }
            let old = z[i];
            (z[i], z[last]) = (z[last], old * AWAY);
            if iterate(p, z, last).0 == last {
                z[last] = old;
            }
            z.swap(i, last);
            has_moved |= !p.is_root(old + 0.382 * (z[i] - old), 4.0);
        }
        if !has_moved {
            break;
        }
    }
}

/// Makes each root real or one of a conjugate pair, and returns how many could be so treated.
fn make_symmetric(p: Polynomial, z: &mut [Complex64]) -> usize {
    let lean = |z: Complex64| z.im.abs() / size(z);
    let mut done = 0;
    while let Some(furthest) = (done..z.len()).max_by(|&i, &j| lean(z[i]).total_cmp(&lean(z[j]))) {
        z.swap(done, furthest);
        let (root, image) = (z[done], z[done].conj());
        let partner = (done + 1..z.len()).min_by(|&i, &j| size(z[i] - image).total_cmp(&size(z[j] - image)));
        // A root is real if rounding cannot tell it from the point below it, nor from one on the way there.
        let is_alone = partner.is_none_or(|j| size(z[j] - image) > 2.0 * root.im.abs());
        let slack = if is_alone { 4.0 } else { 1.0 };
        let is_mirrored = partner.is_some_and(|j| size(z[j] - image) < 1e-9 * root.im.abs());
        if lean(root) <= f64::EPSILON
            || (!is_mirrored
                && p.is_root(root.re.into(), slack)
                && p.is_root(Complex64::new(root.re, 0.382 * root.im), slack))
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
