//! The coefficients of the BDF and Adams-Moulton formulas for unequal steps (Byrne and Hindmarsh, "A polyalgorithm for
//! the numerical solution of ordinary differential equations").
//!
//! The solution is carried as a polynomial in t = (x - x_new) / h. That of a BDF passes through the recent values of y,
//! and that of an Adams formula has the recent slopes. The recent points lie at t = -xi_j, with xi_0 = 0.

use std::ops::Range;

pub const MAX_ORDER: usize = 12;

/// Lowest power first.
pub type Polynomial = [f64; MAX_ORDER + 2];

#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    Bdf,
    Adams,
}

impl Family {
    pub fn max_order(self) -> usize {
        if self == Self::Bdf { 5 } else { MAX_ORDER }
    }
}

/// What one step needs. The correction e is the new y less the predicted one.
pub struct Formula {
    /// The polynomial gains e times this one.
    pub update: Polynomial,
    /// The coefficient that the polynomial of the next order would add is e times this.
    pub next_coefficient: f64,
    /// The local error is e times this.
    pub error: f64,
}

pub struct Grid {
    family: Family,
    xi: [f64; MAX_ORDER + 3],
}

impl Grid {
    /// `steps` lead back from the newest point. Zeros stand for steps before the start.
    #[inline]
    pub fn new(family: Family, steps: impl Iterator<Item = f64>, h: f64) -> Self {
        let (mut xi, mut sum) = ([0.0; MAX_ORDER + 3], 0.0);
        for (xi, step) in xi[1..].iter_mut().zip(steps) {
            sum += step;
            *xi = sum / h;
        }
        Self { family, xi }
    }

    /// The product of t + xi_j.
    #[inline]
    fn product(&self, nodes: Range<usize>) -> Polynomial {
        let mut p = Polynomial::default();
        p[0] = 1.0;
        for (degree, &xi) in self.xi[nodes].iter().enumerate() {
            let mut lower = 0.0;
            for coefficient in &mut p[..degree + 2] {
                (*coefficient, lower) = (*coefficient * xi + lower, *coefficient);
            }
        }
        p
    }

    #[inline]
    pub fn formula(&self, order: usize) -> Formula {
        let (xi, q) = (&self.xi, order as f64);
        // After a sharp cut in the step the last factor would trust the old, distant points. The usual cause is a jump
        // in f, of which they know nothing, so the credit for their distance is limited.
        match self.family {
            Family::Bdf => {
                let mut update = self.product(1..order + 1);
                let scale = update[0].recip();
                update[..=order].iter_mut().for_each(|l| *l *= scale);
                let error = 1.0 / (update[1] * xi[order + 1].min(2.0 * (q + 1.0)));
                Formula { update, next_coefficient: scale / xi[order + 1], error }
            }
            Family::Adams => {
                let slope = self.product(1..order);
                let (area, moment) = (moment(&slope[..order], 0), moment(&slope[..order], 1));
                let mut update = antiderivative(&slope[..order], area.recip());
                update[0] = 1.0;
                let error = moment.abs() / (area * xi[order].min(2.0 * q));
                Formula { update, next_coefficient: 1.0 / ((q + 1.0) * area * xi[order]), error }
            }
        }
    }

    /// The monic polynomial of this degree whose multiples can be added without disturbing what the order below
    /// interpolates. Adding one raises the order, and subtracting one lowers it.
    pub fn newton_term(&self, degree: usize) -> Polynomial {
        match self.family {
            Family::Bdf => self.product(0..degree),
            Family::Adams => antiderivative(&self.product(0..degree - 1)[..degree], degree as f64),
        }
    }

    /// The local error at this order, per unit of the solution's coefficient of t^(order + 1).
    #[inline]
    pub fn error_constant(&self, order: usize) -> f64 {
        match self.family {
            Family::Bdf => {
                let nodes = self.xi[1..=order].iter();
                nodes.clone().product::<f64>() / nodes.map(|xi| xi.recip()).sum::<f64>()
            }
            Family::Adams => (order + 1) as f64 * moment(&self.product(1..order)[..order], 1).abs(),
        }
    }

    /// The coefficient of t^(order + 2), per unit of the change in that of t^(order + 1) over the last step.
    #[inline]
    pub fn difference_factor(&self, order: usize) -> f64 {
        match self.family {
            Family::Bdf => 1.0 / self.xi[order + 2],
            Family::Adams => (order + 1) as f64 / ((order + 2) as f64 * self.xi[order + 1]),
        }
    }
}

/// `scale` times the integral of p from 0.
fn antiderivative(p: &[f64], scale: f64) -> Polynomial {
    let mut integral = Polynomial::default();
    for (k, coefficient) in p.iter().enumerate() {
        integral[k + 1] = scale * coefficient / (k + 1) as f64;
    }
    integral
}

/// The integral of (-t)^power p(t) from -1 to 0.
fn moment(p: &[f64], power: usize) -> f64 {
    p.iter().enumerate().rev().fold(0.0, |rest, (k, coefficient)| coefficient / (k + power + 1) as f64 - rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Leading and error coefficients as in Hairer, Nørsett and Wanner, "Solving ordinary differential equations I".
    #[test]
    fn equal_steps_give_the_classical_formulas() {
        let cases = [
            (Family::Bdf, 1, 1.0, 1.0 / 2.0),
            (Family::Bdf, 2, 2.0 / 3.0, 2.0 / 9.0),
            (Family::Bdf, 5, 60.0 / 137.0, 10.0 / 137.0),
            (Family::Adams, 1, 1.0, 1.0 / 2.0),
            (Family::Adams, 2, 1.0 / 2.0, 1.0 / 12.0),
            (Family::Adams, 4, 3.0 / 8.0, 19.0 / 720.0),
            (Family::Adams, 6, 95.0 / 288.0, 863.0 / 60480.0),
        ];
        for (family, order, beta, error) in cases {
            let grid = Grid::new(family, std::iter::repeat(0.25), 0.25);
            let (formula, factorial) = (grid.formula(order), (1..=order + 1).product::<usize>() as f64);
            assert!((formula.update[1] * beta - 1.0).abs() < 1e-14);
            assert!((grid.error_constant(order) / factorial / error - 1.0).abs() < 1e-13);
            assert!((formula.next_coefficient * grid.error_constant(order) / formula.error - 1.0).abs() < 1e-13);
        }
    }
}
