//! The double exponential changes of variable. With s = 1.5 sinh t, x runs as tanh s, exp s or sinh s.

use super::double_exponential::{Node, Side, Substitution, integrate};
use super::integrand::{Integrand, Interior, Point};
use super::tables::{EXP_SINH, TANH_SINH};
use super::{Ending, Integral, Request};
use crate::base::Real;

/// The integral from `a` to `b`. `steep` goes by position, so that the lower end is min(a, b).
pub fn finite<T: Real>(a: T, b: T, integrand: Integrand<T>, request: &Request) -> Integral {
    Integral::oriented(a, b, |lower, upper| match Interior::new(lower, upper) {
        Some(interior) if interior.reaches(0) => integrate(interior, integrand, request),
        _ => Integral::new(0.0, 0.0, 0, Ending::TooNarrow),
    })
}

/// The integral over x > 0, or with `whole_line` over all x.
pub fn infinite<T: Real>(whole_line: bool, integrand: Integrand<T>, request: &Request) -> Integral {
    integrate(Unbounded { whole_line }, integrand, request)
}

impl<T: Real> Substitution<T> for Interior<T> {
    fn reaches(&self, node: usize) -> bool {
        self.radius * TANH_SINH[node].0 >= T::min_positive_value().wide()
    }

    #[inline]
    fn node(&self, side: Side, node: usize) -> Node<T> {
        let (end, (distance, slope)) = (self.ends[side as usize], TANH_SINH[node]);
        let offset = side.sign() * self.radius * distance;
        let x = self.nearest(end - offset);
        Node { point: Point { at: [x, T::of(offset)], weight: 0.5 * slope * self.radius }, gap: (end - x.wide()).abs() }
    }
}

struct Unbounded {
    whole_line: bool,
}

impl<T: Real> Substitution<T> for Unbounded {
    fn reaches(&self, node: usize) -> bool {
        EXP_SINH[node].1 >= T::min_positive_value().wide()
    }

    #[inline]
    fn node(&self, side: Side, node: usize) -> Node<T> {
        let (growing, shrinking, slope) = EXP_SINH[node];
        let (x, rate) = match (self.whole_line, side) {
            (true, _) => (0.5 * side.sign() * (growing - shrinking), 0.5 * (growing + shrinking)),
            (false, Side::Lower) => (shrinking, shrinking),
            (false, Side::Upper) => (growing, growing),
        };
        Node { point: Point::new(T::of(x), 0.5 * rate * slope), gap: shrinking }
    }
}
