//! The knots, and the B-splines that are active on one interval.

use crate::base::Real;

/// Break points, which are continued periodically or else by repeating the ends.
#[derive(Clone, Copy)]
pub struct Knots<'a, T> {
    pub breaks: &'a [T],
    pub degree: usize,
    /// If so, there are more intervals than the degree.
    pub periodic: bool,
}

impl<'a, T: Real> Knots<'a, T> {
    pub fn clamped(breaks: &'a [T], degree: usize) -> Self {
        Self { breaks, degree, periodic: false }
    }

    pub fn intervals(&self) -> usize {
        self.breaks.len() - 1
    }

    pub fn coefficients(&self) -> usize {
        self.intervals() + self.degree
    }

    /// Knot j less v. Only differences of break points are formed, so a distant origin costs no accuracy.
    #[inline(always)]
    pub(super) fn offset(&self, j: isize, v: f64) -> f64 {
        let (last, at) = (self.intervals() as isize, |j: isize| self.breaks[j as usize].wide());
        if !self.periodic || (0..=last).contains(&j) {
            at(j.max(0).min(last)) - v
        } else if j < 0 {
            (at(j + last) - at(last)) + (at(0) - v)
        } else {
            (at(j - last) - at(0)) + (at(last) - v)
        }
    }

    /// The distance from knot `from` to knot `to`.
    #[inline(always)]
    pub(super) fn span(&self, from: isize, to: isize) -> f64 {
        let origin = self.breaks[(from.max(0) as usize).min(self.intervals())].wide();
        self.offset(to, origin) - self.offset(from, origin)
    }

    /// Derivative `order` at v of the B-splines that are active on interval i, by de Boor and Cox's recurrence.
    /// Their degree is one less than the length of `values`, and `work` has twice that many numbers.
    #[inline(always)]
    pub(super) fn basis(&self, i: usize, v: f64, order: usize, values: &mut [f64], work: &mut [f64]) {
        let degree = values.len() - 1;
        let (left, right) = work[..2 * degree].split_at_mut(degree);
        values[0] = 1.0;
        for k in 1..degree + 1 {
            left[k - 1] = -self.offset(i as isize + 1 - k as isize, v);
            right[k - 1] = self.offset((i + k) as isize, v);
            let mut carried = 0.0;
            for j in 0..k {
                let (left, right) = (left[k - 1 - j], right[j]);
                let share = values[j] / (left + right);
                let (down, up) = if k + order > degree { (-(k as f64), k as f64) } else { (right, left) };
                (values[j], carried) = (carried + down * share, up * share);
            }
            values[k] = carried;
        }
    }
}
