//! When to believe a small step. It also comes where the curvature along a valley is not yet learnt, so unless the
//! gradient is slight, the updates get the time to find such a direction.

/// Grows with each small step in a row.
#[derive(Clone, Copy, Default)]
pub struct Evidence(pub usize);

fn needed(n: usize) -> usize {
    2 + n.min(10)
}

impl Evidence {
    /// After a step in n variables that took the value from `old` to `new`. Two suffice if it is on its way to 0.
    pub fn note(&mut self, is_small: bool, n: usize, old: f64, new: f64) {
        let weight = if new.abs() <= 0.5 * old.abs() { needed(n) - 1 } else { 1 };
        self.0 = if is_small { self.0.saturating_add(weight) } else { 0 };
    }

    /// `slight` is the change of the value, over the length of x, that counts as none.
    pub fn suffices(self, x: &[f64], gradient: &[f64], slight: f64) -> bool {
        self.0 >= needed(x.len()) || gradient.iter().zip(x).all(|(g, x)| g.abs() * x.abs().max(1.0) <= slight)
    }
}
