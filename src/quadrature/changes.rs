//! What the changes of a double exponential sum, from one halving of the step to the next, say about its error.
//! For an analytic integrand each halving about doubles the correct digits.

/// The magnitudes of the last three changes.
pub struct Changes {
    last: f64,
    previous: f64,
    oldest: f64,
    count: usize,
}

impl Changes {
    pub fn new(first: f64) -> Self {
        Self { last: first, previous: f64::INFINITY, oldest: f64::INFINITY, count: 1 }
    }

    pub fn push(&mut self, change: f64) {
        *self = Self { last: change, previous: self.last, oldest: self.previous, count: self.count + 1 };
    }

    /// The error that rounding leaves, given the integral of |f|. Changes that have stopped falling when they are
    /// nearly that small are the integrand's own noise.
    pub fn rounding_level(&self, unit: f64, magnitude: f64) -> f64 {
        let has_stalled = self.last >= self.previous && self.previous >= self.oldest;
        let is_noise = has_stalled && self.last <= unit.powf(0.75) * magnitude;
        if is_noise { self.last.max(unit * magnitude) } else { unit * magnitude }
    }

    /// The next change, if they go on falling at the last rate.
    pub fn expected_next(&self) -> f64 {
        self.last * (self.last / self.previous)
    }

    /// The error of a sum of magnitude `size`. The doubling of digits is trusted in part, the more so the tighter
    /// the tolerance, and only where the changes bear it out.
    pub fn error(&self, size: f64, tolerance: f64) -> f64 {
        // The first change is too coarse to show a rate.
        let is_creeping = self.count > 3 && self.previous < 1e-2 * size && self.previous > self.oldest / 16.0;
        if is_creeping && self.last > 1e-6 * self.previous {
            // As with a kink, where the error falls about fourfold and two sums may agree by chance.
            return self.last.max(0.25 * self.previous);
        } else if self.last >= size || self.last > 1e-2 * self.previous {
            return self.last;
        }
        let alpha = match tolerance / size {
            1e-4.. => 1.0,
            1e-5.. => 0.9,
            1e-10.. => 0.8,
            _ => 0.75,
        };
        // Two sums can agree by chance, far better than the change before them leads one to expect.
        let expected = 0.1 * self.previous * (self.previous / size);
        let change = self.last.max(expected);
        if alpha == 1.0 { change } else { size * (change / size).powf(1.0 / alpha) }
    }
}
