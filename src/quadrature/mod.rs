//! Numerical integration. Sums are in double precision, whatever the precision of the integrand.

mod changes;
pub mod clenshaw_curtis;
pub mod double_exponential;
pub mod integrand;
pub mod nested;
pub mod newton_cotes;
pub mod simpson;
pub mod substitutions;
#[rustfmt::skip]
#[allow(clippy::approx_constant)]
mod tables;
pub mod tabulated;

#[derive(Clone, Copy)]
pub struct Request {
    pub absolute: f64,
    pub relative: f64,
    pub min_calls: usize,
    pub max_calls: usize,
    /// The epsilon of the integrand's precision.
    pub unit: f64,
    /// Whether values that are all 0 suggest that the bulk of the integrand lies between the points.
    pub doubts_zero: bool,
    /// Whether a tolerance just below the integrand's noise is worth more points.
    pub averages_noise: bool,
}

impl Request {
    fn tolerance(&self, integral: f64) -> f64 {
        self.absolute.max(self.relative * integral.abs())
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    Converged,
    /// Converged to the level of rounding, which is above the tolerance.
    Rounding,
    CallLimit,
    FinestStep,
    /// The interval has no number inside it.
    TooNarrow,
    /// The integrand returned NaN or infinity, or the sum overflowed.
    NotFinite,
}

#[derive(Clone, Copy)]
pub struct Integral {
    pub value: f64,
    pub error: f64,
    pub calls: usize,
    pub ending: Ending,
    /// At the lower and upper end, whether the integrand is too large there for the tolerance, which was then relaxed.
    pub steep: [bool; 2],
    /// What the weights of the points had to be multiplied by in the end.
    pub share: f64,
}

impl Integral {
    pub fn new(value: f64, error: f64, calls: usize, ending: Ending) -> Self {
        Self { value, error, calls, ending, steep: [false; 2], share: 0.0 }
    }

    fn not_finite(calls: usize) -> Self {
        Self::new(f64::NAN, f64::NAN, calls, Ending::NotFinite)
    }

    /// The integral from `a` to `b`, given one for limits that rise.
    pub fn oriented<T: PartialOrd>(a: T, b: T, rising: impl FnOnce(T, T) -> Self) -> Self {
        if a == b {
            Self::new(0.0, 0.0, 0, Ending::Converged)
        } else if a < b {
            rising(a, b)
        } else {
            let integral = rising(b, a);
            Self { value: -integral.value, ..integral }
        }
    }
}
