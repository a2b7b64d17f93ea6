//! Every routine against mpmath, within the bounds of `docs/special-accuracy.md`.

use super::routines::{all, evaluate};
use crate::support::*;
use num_complex::Complex64;

/// Returns how many values were in range.
fn check<T: Precision>(name: &str, line: &str) -> usize {
    let (inputs, outputs) = line.split_once('|').unwrap();
    let inputs = numbers_in(inputs);
    if inputs.iter().any(|&x| T::of(x).wide() != x) {
        return 0;
    }
    let (icon, values) = evaluate::<T>(name, &inputs);
    let truths: Vec<_> = outputs.split('|').map(numbers_in).collect();
    let is_near_overflow = truths.iter().any(|truth| truth[0].hypot(truth[2]) > 0.999 * T::MAX);
    let mut in_range = 0;
    for (value, truth) in values.into_iter().zip(truths) {
        let [re, re_rest, im, im_rest, single_bits, double_bits] = truth[..] else { panic!("{line}") };
        let context = format!("{name} gives {value:e} with ICON {icon} for {line}");
        if T::of(re).is_infinite() || T::of(im).is_infinite() {
            assert!(icon == 20000 && (value == Complex64::ZERO || value.re == T::MAX.copysign(re)), "{context}");
        } else if re.hypot(im) < T::MIN {
            assert!(value.norm() <= T::MIN && (icon == 0 || value == Complex64::ZERO || is_near_overflow), "{context}");
        } else if re.hypot(im) <= 0.999 * T::MAX {
            let error = Complex64::new(value.re - re - re_rest, value.im - im - im_rest);
            let excess = T::pick(worst([error.re, error.im]).log2() - single_bits, error.norm().log2() - double_bits);
            assert!(excess <= 0.0 && (icon == 0 || is_near_overflow), "{context}: {} times the bound", excess.exp2());
            in_range += 1;
        }
    }
    in_range
}

fn values_agree_with_mpmath<T: Precision>() {
    for (name, _) in all() {
        let path = format!("{}/tests/special/values/{name}.txt", env!("CARGO_MANIFEST_DIR"));
        let table = std::fs::read_to_string(path).unwrap();
        let checked: usize =
            table.lines().filter(|line| !line.starts_with('#')).map(|line| check::<T>(name, line)).sum();
        assert!(checked >= T::pick(15, 40), "only {checked} values of {name}");
    }
}

in_both_precisions!(values_agree_with_mpmath);
