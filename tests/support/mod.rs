//! What the tests of all chapters use.

pub mod allocations;
pub mod callback;
mod dense;
mod guarded;
mod random;
mod storage;

pub use dense::Dense;
pub use guarded::Guarded;
pub use random::{Random, seeded_cases};
pub use ssl2::Int;
pub use storage::{lower_of, packed_band};

use num_complex::{Complex, Complex64};

/// For each routine a safe function that returns ICON. Every call is checked for stray writes, for an ICON that is
/// not declared, and for a 30000 that changed anything.
#[allow(clippy::too_many_arguments, clippy::let_unit_value)]
pub mod call {
    use super::guarded::{Images, Watched};
    use super::{Guarded, Int, Precision, allocations};
    use num_complex::Complex;
    use ssl2::Quad;

    include!(concat!(env!("OUT_DIR"), "/test_calls.rs"));
}

pub trait Precision: ssl2::Real + guarded::Junk {
    /// The u of the documentation.
    const U: f64;
    const MAX: f64;
    const MIN: f64;

    fn pick<X>(single: X, double: X) -> X;
}

impl Precision for f32 {
    const U: f64 = f32::EPSILON as f64;
    const MAX: f64 = f32::MAX as f64;
    const MIN: f64 = f32::MIN_POSITIVE as f64;

    fn pick<X>(single: X, _: X) -> X {
        single
    }
}

impl Precision for f64 {
    const U: f64 = f64::EPSILON;
    const MAX: f64 = f64::MAX;
    const MIN: f64 = f64::MIN_POSITIVE;

    fn pick<X>(_: X, double: X) -> X {
        double
    }
}

pub const NOT_FINITE: [f64; 3] = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY];

pub fn widened<T: Precision>(x: &[T]) -> Vec<f64> {
    x.iter().map(|x| x.wide()).collect()
}

pub fn wide_complex<T: Precision>(z: &Complex<T>) -> Complex64 {
    Complex::new(z.re.wide(), z.im.wide())
}

pub fn narrow_complex<T: Precision>(z: Complex64) -> Complex<T> {
    Complex::new(T::of(z.re), T::of(z.im))
}

/// The numbers in a line of a file of reference values.
pub fn numbers_in(text: &str) -> Vec<f64> {
    text.split_whitespace().map(|word| word.parse().unwrap()).collect()
}

/// The largest of the values, or NaN if there is one, so that a bound on it cannot pass by accident.
pub fn worst(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(0.0, |worst, x| if x.abs() > worst || x.is_nan() { x.abs() } else { worst })
}

/// A sum whose own rounding errors do not pile up.
pub fn pairwise_sum(x: &[f64]) -> f64 {
    if x.len() <= 2 { x.iter().sum() } else { pairwise_sum(&x[..x.len() / 2]) + pairwise_sum(&x[x.len() / 2..]) }
}

/// Makes a test in each precision of the named functions, which are generic over `Precision`.
macro_rules! in_both_precisions {
    ($($name:ident),+ $(,)?) => {$(
        mod $name {
            #[test]
            fn single() {
                super::$name::<f32>();
            }

            #[test]
            fn double() {
                super::$name::<f64>();
            }
        }
    )+};
}
