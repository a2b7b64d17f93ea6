//! Calling the integrators of one variable, with the checks that hold for every call.

use crate::support::*;
use std::cell::RefCell;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Routine {
    Aqn9,
    Aqc8,
    Aqe,
    Aqeh,
    Aqei,
}

pub use callback::{Function as Integrand, function as trampoline};

#[derive(Clone, Copy)]
pub struct Request {
    pub limits: (f64, f64),
    pub absolute: f64,
    pub relative: f64,
    pub calls: (Int, Int),
}

pub const UNIT: Request = Request { limits: (0.0, 1.0), absolute: 0.0, relative: 1e-5, calls: (0, 20000) };

#[derive(Debug)]
pub struct Integral {
    pub icon: Int,
    pub value: f64,
    pub error: f64,
    pub calls: Int,
}

impl Integral {
    pub fn is_within(&self, relative: f64, exact: f64) -> bool {
        (self.value - exact).abs() <= relative * exact.abs()
    }
}

impl Routine {
    pub fn integrate<T: Precision>(self, request: Request, f: Integrand) -> Integral {
        self.watch::<T>(request, f).0
    }

    /// Also returns the points, in order.
    pub fn watch<T: Precision>(self, request: Request, f: Integrand) -> (Integral, Vec<f64>) {
        let points = RefCell::new(Vec::new());
        let watched: Integrand = &|x| {
            points.borrow_mut().push(x);
            f(x)
        };
        let [a, b, epsa, epsr] = [request.limits.0, request.limits.1, request.absolute, request.relative].map(T::of);
        let (f, (least, most), s, err, n) = (trampoline::<T>, request.calls, &mut T::zero(), &mut T::zero(), &mut 0);
        let icon = callback::with(&watched, || match self {
            Self::Aqn9 => call::aqn9(a, b, f, epsa, epsr, least, most, s, err, n),
            Self::Aqc8 => call::aqc8(a, b, f, epsa, epsr, least, most, s, err, n),
            Self::Aqe => call::aqe(a, b, f, epsa, epsr, least, most, s, err, n),
            Self::Aqeh => call::aqeh(f, epsa, epsr, least, most, s, err, n),
            Self::Aqei => call::aqei(f, epsa, epsr, least, most, s, err, n),
        });
        let (points, lower, upper) = (points.into_inner(), a.wide().min(b.wide()), a.wide().max(b.wide()));
        let is_allowed = |x: &f64| match self {
            Self::Aqn9 => (lower..=upper).contains(x),
            Self::Aqc8 | Self::Aqe => lower < *x && *x < upper,
            Self::Aqeh => (T::MIN..=T::MAX).contains(x),
            Self::Aqei => x.is_finite(),
        };
        assert!(points.len() == *n as usize && points.iter().all(is_allowed));
        assert!(
            *n <= most.max(if self == Self::Aqn9 {
                21
            } else if self == Self::Aqc8 {
                15
            } else {
                41
            })
        );
        assert!((0.0..=T::MAX).contains(&err.wide()) || (icon == 20000 && s.is_nan() && err.is_nan()));
        (Integral { icon, value: s.wide(), error: err.wide(), calls: *n }, points)
    }
}
