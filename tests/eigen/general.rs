//! EIG1.

use super::families;
use crate::support::*;
use num_complex::Complex64;

const BALANCED: Int = 0;
const UNBALANCED: Int = 1;

/// Every small order, and both sides of the switches to blocked reduction and to many shifts.
fn orders() -> impl Iterator<Item = usize> {
    (2..=70).chain([99, 100, 160, 161, 260])
}

struct Solved {
    icon: Int,
    values: Vec<Complex64>,
    vectors: Dense,
}

fn solve<T: Precision>(a: &Dense, mode: Int) -> Solved {
    let (n, k) = (a.rows, a.rows + a.rows % 4);
    let (mut re, mut im, mut vectors) = (Guarded::<T>::junk(n), Guarded::junk(n), Guarded::junk_matrix(n, n, k));
    let (a, vw) = (&mut Guarded::matrix(a, k), &mut Guarded::junk(n));
    let icon = call::eig1(a, k as Int, n as Int, mode, &mut re, &mut im, &mut vectors, vw);
    let values = re.iter().zip(im.iter()).map(|(re, im)| Complex64::new(re.wide(), im.wide())).collect();
    Solved { icon, values, vectors: vectors.dense() }
}

impl Solved {
    /// The pairing, the lengths, the residuals, and by the trace that no eigenvalue stands in for another.
    fn verify<T: Precision>(&self, a: &Dense, name: &str) {
        let (n, a) = (a.rows, a.rounded::<T>());
        let unit = a.largest().max(T::MIN);
        let a = a.map(|_, _, x| x / unit);
        let bound = 10.0 * n as f64 * T::U;
        assert_eq!(self.icon, 0, "{name}, n = {n}");
        let (product, zeros) = (a.times(&self.vectors), vec![0.0; n]);
        let mut j = 0;
        while j < n {
            let is_pair = self.values[j].im != 0.0;
            assert!(!is_pair || (self.values[j].im > 0.0 && self.values[j + 1] == self.values[j].conj()));
            let column = |m: &Dense| -> Vec<_> {
                let im = if is_pair { m.col(j + 1) } else { &zeros };
                m.col(j).iter().zip(im).map(|(&re, &im)| Complex64::new(re, im)).collect()
            };
            let (x, ax, value) = (column(&self.vectors), column(&product), self.values[j].unscale(unit));
            let length = pairwise_sum(&x.iter().map(Complex64::norm_sqr).collect::<Vec<_>>()).sqrt();
            let residual = x.iter().zip(ax).map(|(x, ax)| (ax - value * x).norm_sqr()).sum::<f64>().sqrt();
            assert!((length - 1.0).abs() <= (4.0 + (n as f64).sqrt()) * T::U, "{name}, n = {n}: length {length}");
            assert!(residual <= bound * a.norm(), "{name}, n = {n}: {} times the bound", residual / bound / a.norm());
            j += 1 + usize::from(is_pair);
        }
        let trace: f64 = (0..n).map(|k| a[(k, k)] - self.values[k].re / unit).sum();
        assert!(trace.abs() <= bound * a.norm(), "{name}, n = {n}: trace off by {trace}");
    }
}

fn hard_matrices_have_small_residuals<T: Precision>() {
    for n in orders() {
        for (name, a) in families::general(n) {
            solve::<T>(&a, UNBALANCED).verify::<T>(&a, name);
            solve::<T>(&a, BALANCED).verify::<T>(&a, name);
        }
    }
}

fn symmetric_matrices_have_real_values_and_orthonormal_vectors<T: Precision>() {
    for n in orders() {
        for (name, a) in families::symmetric(n) {
            let solved = solve::<T>(&a, BALANCED);
            solved.verify::<T>(&a, name);
            assert!(solved.values.iter().all(|value| value.im == 0.0));
            let gram = solved.vectors.transposed().times(&solved.vectors);
            assert!(gram.minus(&Dense::identity(n)).largest() <= 10.0 * n as f64 * T::U, "{name}, n = {n}");
        }
    }
}

fn any_scale_will_do<T: Precision>() {
    for n in [2, 5, 20, 110] {
        for (name, a) in families::general(n).into_iter().chain(families::symmetric(n)) {
            for scale in [T::MAX / a.norm().max(1.0) / 2.0, T::MIN / a.largest().max(1e-10), 1e6] {
                let a = a.scaled(scale);
                solve::<T>(&a, UNBALANCED).verify::<T>(&a, name);
                solve::<T>(&a, BALANCED).verify::<T>(&a, name);
            }
        }
    }
}

/// The tridiagonal matrix with 1 below and -1 above a diagonal of 2 has the eigenvalues 2 + 2i cos(k pi / (n + 1)).
fn balancing_rescues_a_graded_matrix<T: Precision>() {
    for (n, span) in [(3, 2f64.powi(40)), (12, 2f64.powi(40)), (12, T::MAX.powf(0.8)), (120, 2f64.powi(60))] {
        let plain = Dense::square(n, |i, j| [2.0, i as f64 - j as f64, 0.0][i.abs_diff(j).min(2)]);
        let plain = Random(1).disguise(&plain);
        let grade = |i: usize| (span.log2() * i as f64 / (n - 1) as f64).round().exp2();
        let solved = solve::<T>(&plain.map(|i, j, x| x * (grade(i) / grade(j))), BALANCED);
        for k in 1..=n {
            let exact = Complex64::new(2.0, 2.0 * (k as f64 * std::f64::consts::PI / (n + 1) as f64).cos());
            assert!(solved.values.iter().any(|value| (value - exact).norm() <= 40.0 * n as f64 * T::U), "n = {n}");
        }
        // Each vector, with the grading taken out, is one of the plain matrix.
        let vectors = solved.vectors.map(|i, _, x| x / grade(i));
        let vectors = vectors.map(|_, j, x| {
            let partner = j.strict_add_signed(solved.values[j].im.partial_cmp(&0.0).unwrap() as isize);
            let largest = worst(vectors.col(j).iter().chain(vectors.col(partner)).copied());
            let square = |j: usize| vectors.col(j).iter().map(|x| (x / largest).powi(2)).sum::<f64>();
            x / largest / (square(j) + if partner == j { 0.0 } else { square(partner) }).sqrt()
        });
        Solved { vectors, ..solved }.verify::<T>(&plain, "ungraded");
    }
}

fn entries_at_both_ends_of_the_range_are_balanced_before_scaling<T: Precision>() {
    let huge = (T::MAX.log2() - 8.0).round().exp2();
    let solved = solve::<T>(&Dense::from_rows(&[[0.0, huge], [4.0 / huge, 0.0]]), BALANCED);
    assert!(solved.icon == 0 && solved.values.iter().all(|value| (value.re.abs() - 2.0).abs() <= 8.0 * T::U));
}

fn small_integer_matrices_converge<T: Precision>() {
    seeded_cases(6000, (2..9usize, 0.1..1.0, 0..u64::MAX), |(n, density, seed)| {
        let a = Random(seed).matrix(n).map(|_, _, x| if x.abs() < density { x.signum() } else { 0.0 });
        solve::<T>(&a, UNBALANCED).verify::<T>(&a, "signs");
    });
}

fn entries_of_every_magnitude_converge<T: Precision>() {
    seeded_cases(3000, (2..14usize, 0.0..1.0, 0..u64::MAX), |(n, spread, seed)| {
        let mut random = Random(seed);
        let a = random.matrix(n).map(|_, _, x| x * T::MIN.powf(random.between(0.0, 1.1 * spread)));
        solve::<T>(&a, UNBALANCED).verify::<T>(&a, "wild");
        solve::<T>(&a, BALANCED).verify::<T>(&a, "wild, balanced");
    });
}

fn scratch_memory_is_bounded<T: Precision>() {
    for n in [2, 31, 32, 64, 65, 97, 100, 113, 128, 161, 241, 400] {
        let a = Random(1).matrix(n);
        solve::<T>(&a, BALANCED).verify::<T>(&a, "random");
        let allowed = if n <= 32 { 0 } else { 3 * n * n * size_of::<T>() };
        assert!(allocations::of_last_call() <= allowed, "n = {n}: {} bytes", allocations::of_last_call());
    }
}

fn order_one_overflow_and_bad_arguments_have_their_codes<T: Precision>() {
    let single = solve::<T>(&Dense::from_rows(&[[-3.5]]), BALANCED);
    assert_eq!((single.icon, single.values[0], single.vectors.entries), (10000, (-3.5).into(), vec![1.0]));
    assert_eq!(solve::<T>(&Dense::square(3, |i, _| T::MAX / (i + 1) as f64), BALANCED).icon, 20000);
    for (n, bad) in [1, 4, 40].into_iter().zip(NOT_FINITE) {
        let mut a = Random(1).matrix(n);
        a[(n - 1, n / 2)] = bad;
        assert_eq!(solve::<T>(&a, BALANCED).icon, 30000);
    }
    for (k, n) in [(1, 2), (2, 0), (2, Int::MIN)] {
        let [a, re, im, vectors, vw] = &mut [4, 2, 2, 4, 2].map(|len| Guarded::<T>::rounded(&vec![1.0; len]));
        assert_eq!(call::eig1(a, k, n, BALANCED, re, im, vectors, vw), 30000);
    }
}

in_both_precisions!(
    hard_matrices_have_small_residuals,
    symmetric_matrices_have_real_values_and_orthonormal_vectors,
    any_scale_will_do,
    balancing_rescues_a_graded_matrix,
    entries_at_both_ends_of_the_range_are_balanced_before_scaling,
    small_integer_matrices_converge,
    entries_of_every_magnitude_converge,
    scratch_memory_is_bounded,
    order_one_overflow_and_bad_arguments_have_their_codes,
);
