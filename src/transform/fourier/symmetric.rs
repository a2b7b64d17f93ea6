//! Cosine and sine transforms over half a period, which is cut into n steps. n is a power of two.

use super::cache::{Plan, with_plan};
use super::real::{HalfSpectrum, RealPlan, roots, with_spectrum};
use crate::base::{OutOfMemory, Real};
use kernels::vectorized;
use std::f64::consts::FRAC_1_SQRT_2;

#[derive(Clone, Copy, PartialEq)]
pub enum Wave {
    Cosine,
    Sine,
}

/// The sums of x_j cos(pi j k / n), with the ends halved, over n + 1 samples; or of x_j sin(pi j k / n) over n
/// samples, the first of which counts as 0.
///
/// It transforms the whole period. The usual trick for halving that loses a factor of sqrt(n) in accuracy.
pub fn trapezoidal<T: Real>(x: &mut [T], wave: Wave) -> Result<(), OutOfMemory> {
    let n = x.len() - usize::from(wave == Wave::Cosine);
    let (sign, ends) = if wave == Wave::Cosine { (T::one(), [x[0], x[n]]) } else { (-T::one(), [T::zero(); 2]) };
    with_spectrum(2 * n, |mut spectrum| {
        let (half, mirrored) = spectrum.spare[..2 * n].split_at_mut(n);
        half.copy_from_slice(&x[..n]);
        [half[0], mirrored[0]] = ends;
        copy_scaled(&mut mirrored[1..], &x[1..n], sign, true);
        spectrum.deal();
        spectrum.analyse();
        let sums = if wave == Wave::Cosine { &*spectrum.re } else { &*spectrum.im };
        copy_scaled(&mut x[..n], sums, sign * T::of(0.25), false);
        match wave {
            Wave::Cosine => x[n] = spectrum.im[0] * T::of(-0.25),
            Wave::Sine => x[0] = T::zero(),
        }
    })
}

fn copy_scaled<T: Real>(to: &mut [T], from: &[T], factor: T, reversed: bool) {
    vectorized(
        #[inline(always)]
        || match reversed {
            true => to.iter_mut().zip(from.iter().rev()).for_each(|(to, &from)| *to = factor * from),
            false => to.iter_mut().zip(from).for_each(|(to, &from)| *to = factor * from),
        },
    );
}

/// Makhoul's method, from "A fast cosine transform in one and two dimensions": the even samples followed by the odd
/// ones backwards have a real transform that differs from the cosine transform by a quarter of a step.
struct MidpointPlan<T> {
    real: RealPlan<T>,
    /// Half of exp(-i pi k / 2n), for 0 < k < n/2.
    shifts: [Vec<T>; 2],
}

impl<T: Real> Plan for MidpointPlan<T> {
    fn bytes(&self) -> usize {
        self.real.bytes() + 2 * size_of_val(&*self.shifts[0])
    }
}

/// Multiplies each number but the first by its shift.
fn shift<T: Real>(HalfSpectrum { re, im, .. }: &mut HalfSpectrum<T>, [cos, sin]: &[Vec<T>; 2]) {
    vectorized(
        #[inline(always)]
        || {
            for ((re, im), (&cos, &sin)) in re[1..].iter_mut().zip(&mut im[1..]).zip(cos.iter().zip(sin)) {
                (*re, *im) = (cos * *re - sin * *im, sin * *re + cos * *im);
            }
        },
    );
}

/// Forward, the sums over j of x_j cos(pi k (j + 1/2) / n) for k = 0..n-1, or of the sines for k = 1..n. Backward,
/// the sums over k, with the term k = 0 or k = n halved.
///
/// The sine transform is the cosine transform of (-1)^j x_j, read backwards.
pub fn midpoint<T: Real>(x: &mut [T], wave: Wave, forward: bool) -> Result<(), OutOfMemory> {
    let (n, m, half) = (x.len(), x.len() / 2, T::of(0.5));
    if n == 1 {
        x[0] *= if forward { T::one() } else { half };
        return Ok(());
    }
    let make = || Ok(MidpointPlan { real: RealPlan::new(n)?, shifts: roots(m - 1, 4 * n, half)? });
    let (is_sine, one) = (wave == Wave::Sine, T::one());
    let odd_sign = if is_sine { -one } else { one };
    // The coefficients k = 0..m run inwards from one end of x, and k = n-1..m+1 from the other.
    let (middle, low, high) = if is_sine { (m - 1, m..n, 0..m - 1) } else { (m, 0..m, m + 1..n) };
    let run = |MidpointPlan { real, shifts }: &mut MidpointPlan<T>| {
        let mut spectrum = real.spectrum();
        if forward {
            let (even, odd) = spectrum.spare[..n].split_at_mut(m);
            T::unzip(x, even, spectrum.im);
            copy_scaled(odd, spectrum.im, odd_sign, true);
            spectrum.deal();
            spectrum.analyse();
            shift(&mut spectrum, shifts);
            spectrum.re[0] *= half;
            x[middle] = spectrum.im[0] * T::of(-0.5 * FRAC_1_SQRT_2);
            copy_scaled(&mut x[low], spectrum.re, one, is_sine);
            copy_scaled(&mut x[high], &spectrum.im[1..], -one, !is_sine);
        } else {
            copy_scaled(spectrum.re, &x[low], one, is_sine);
            copy_scaled(&mut spectrum.im[1..], &x[high], one, !is_sine);
            spectrum.re[0] *= half;
            spectrum.im[0] = x[middle] * T::of(FRAC_1_SQRT_2);
            shift(&mut spectrum, shifts);
            spectrum.synthesise();
            spectrum.collect();
            copy_scaled(spectrum.im, &spectrum.spare[m..n], one, true);
            T::zip(&spectrum.spare[..m], spectrum.im, odd_sign, x);
        }
    };
    with_plan(|plan: &MidpointPlan<T>| plan.real.length() == n, make, run)
}
