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
    /// Returns whether the knots that it read are finite and in order.
    #[inline(always)]
    pub(super) fn basis(&self, i: usize, v: f64, order: usize, values: &mut [f64], work: &mut [f64]) -> bool {
        let degree = values.len() - 1;
        let (left, right) = work[..2 * degree].split_at_mut(degree);
        let (mut is_sound, mut nearer) = (true, (0.0, 0.0));
        values[0] = 1.0;
        // The first levels are written out, so that a low degree stays in registers.
        macro_rules! level {
            ($($k:expr),+) => {$(
                if $k <= degree {
                    let pair = (-self.offset(i as isize + 1 - $k as isize, v), self.offset((i + $k) as isize, v));
                    is_sound &= pair.0 >= nearer.0 && pair.1 >= nearer.1;
                    (left[$k - 1], right[$k - 1], nearer) = (pair.0, pair.1, pair);
                    raise(&mut values[..$k + 1], &left[..$k], &right[..$k], $k + order > degree);
                }
            )+};
        }
        level!(1, 2, 3, 4, 5);
        for k in 6..degree + 1 {
            level!(k);
        }
        is_sound & (nearer.0 + nearer.1).is_finite()
    }

    /// The series at v in interval i, or NaN if the knots that it reads are faulty. `work` has 3m + 1 numbers.
    /// De Boor's averaging of the coefficients is a shorter chain of operations than a sum over `basis`.
    #[inline(always)]
    pub(super) fn value(&self, i: usize, v: f64, c: &[T], work: &mut [f64]) -> f64 {
        let (m, c) = (self.degree, &c[i..][..self.degree + 1]);
        let (averages, distances) = work[..3 * m + 1].split_at_mut(m + 1);
        let (left, right) = distances.split_at_mut(m);
        let (mut is_sound, mut nearer) = (true, (0.0, 0.0));
        averages[m] = c[m].wide();
        for k in 0..m {
            let pair = (-self.offset(i as isize - k as isize, v), self.offset((i + k + 1) as isize, v));
            is_sound &= (pair.0 >= nearer.0) & (pair.1 >= nearer.1);
            (left[k], right[k], averages[k], nearer) = (pair.0, pair.1, c[k].wide(), pair);
        }
        for k in (0..m).rev() {
            for j in 0..k + 1 {
                let width = left[k - j] + right[j];
                averages[j] = right[j] / width * averages[j] + left[k - j] / width * averages[j + 1];
            }
        }
        if is_sound && (nearer.0 + nearer.1).is_finite() { averages[0] } else { f64::NAN }
    }
}

/// From one degree to the next, given the distances to the knots on each side. No division waits for another.
#[inline(always)]
fn raise(values: &mut [f64], left: &[f64], right: &[f64], differentiates: bool) {
    // Adding -0 changes nothing, so the compiler drops it.
    let (k, mut carried) = (left.len(), -0.0);
    for j in 0..k {
        let (left, right) = (left[k - 1 - j], right[j]);
        let (down, up) = if differentiates { (-(k as f64), k as f64) } else { (right, left) };
        let width = left + right;
        (values[j], carried) = (carried + down / width * values[j], up / width * values[j]);
    }
    values[k] = carried;
}
