//! Initial value problems with known solutions.

use crate::support::*;

type Slope = dyn Fn(f64, &[f64], &mut [f64]);

pub struct Problem {
    pub initial: Vec<f64>,
    pub slope: Box<Slope>,
    /// Of y; by central differences of `slope` in double precision if absent.
    pub jacobian: Option<fn(&[f64]) -> Dense>,
}

impl Problem {
    pub fn new(initial: &[f64], slope: impl Fn(f64, &[f64], &mut [f64]) + 'static) -> Self {
        Self { initial: initial.into(), slope: Box::new(slope), jacobian: None }
    }

    pub fn jacobian_at(&self, x: f64, y: &[f64]) -> Dense {
        let by_differences = || {
            Dense::square(y.len(), |i, j| {
                let step = 1e-6 * (y[j].abs() + 1e-3);
                let [ahead, behind] = [step, -step].map(|step| {
                    let (mut moved, mut f) = (y.to_vec(), y.to_vec());
                    moved[j] += step;
                    (self.slope)(x, &moved, &mut f);
                    f[i]
                });
                (ahead - behind) / (2.0 * step)
            })
        };
        self.jacobian.map_or_else(by_differences, |jacobian| jacobian(y))
    }
}

/// (sin x, cos x).
pub fn oscillator() -> Problem {
    Problem::new(&[0.0, 1.0], |_, y, f| (f[0], f[1]) = (y[1], -y[0]))
}

/// An orbit of period 2 pi.
pub fn orbit(eccentricity: f64) -> Problem {
    let speed = ((1.0 + eccentricity) / (1.0 - eccentricity)).sqrt();
    Problem::new(&[1.0 - eccentricity, 0.0, 0.0, speed], |_, y, f| {
        let cube = y[0].hypot(y[1]).powi(3);
        f.copy_from_slice(&[y[2], y[3], -y[0] / cube, -y[1] / cube]);
    })
}

pub fn kepler() -> Problem {
    orbit(0.5)
}

/// Every component is cos x, and is drawn to it at its own rate, up to `stiffness`. The diagonal dominates.
pub fn relaxation(n: usize, stiffness: f64) -> Problem {
    Problem::new(&vec![1.0; n], move |x, y, f| {
        for i in 0..n {
            let rate = stiffness.powf((i + 1) as f64 / n as f64);
            f[i] = -rate * (y[i] - x.cos() + 0.01 * (y[(i + 1) % n] - x.cos())) - x.sin();
        }
    })
}

/// The next four are from Mazzia and Magherini, "Test set for initial value problem solvers", and Hairer and Wanner,
/// "Solving ordinary differential equations II". The solutions come from `tools/ode_values.py`.
pub fn robertson() -> Problem {
    let jacobian = |y: &[f64]| {
        let (first, last) = ([-0.04, 1e4 * y[2], 1e4 * y[1]], [0.0, 6e7 * y[1], 0.0]);
        Dense::from_rows(&[first, [0, 1, 2].map(|j| -first[j] - last[j]), last])
    };
    let problem = Problem::new(&[1.0, 0.0, 0.0], |_, y, f| {
        (f[0], f[2]) = (-0.04 * y[0] + 1e4 * y[1] * y[2], 3e7 * y[1] * y[1]);
        f[1] = -f[0] - f[2];
    });
    Problem { jacobian: Some(jacobian), ..problem }
}

pub fn hires() -> Problem {
    Problem::new(&[1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0057], |_, y, f| {
        f[0] = -1.71 * y[0] + 0.43 * y[1] + 8.32 * y[2] + 0.0007;
        f[1] = 1.71 * y[0] - 8.75 * y[1];
        f[2] = -10.03 * y[2] + 0.43 * y[3] + 0.035 * y[4];
        f[3] = 8.32 * y[1] + 1.71 * y[2] - 1.12 * y[3];
        f[4] = -1.745 * y[4] + 0.43 * y[5] + 0.43 * y[6];
        f[5] = -280.0 * y[5] * y[7] + 0.69 * y[3] + 1.71 * y[4] - 0.43 * y[5] + 0.69 * y[6];
        f[6] = 280.0 * y[5] * y[7] - 1.81 * y[6];
        f[7] = -f[6];
    })
}

pub fn oregonator() -> Problem {
    Problem::new(&[1.0, 2.0, 3.0], |_, y, f| {
        f[0] = 77.27 * (y[1] + y[0] * (1.0 - 8.375e-6 * y[0] - y[1]));
        f[1] = (y[2] - (1.0 + y[0]) * y[1]) / 77.27;
        f[2] = 0.161 * (y[0] - y[2]);
    })
}

pub fn van_der_pol(mu: f64) -> Problem {
    Problem::new(&[2.0, 0.0], move |_, y, f| (f[0], f[1]) = (y[1], mu * (1.0 - y[0] * y[0]) * y[1] - y[0]))
}

/// The end of the interval and the solution there.
pub fn reference(name: &str) -> (f64, Vec<f64>) {
    let line = include_str!("solutions.txt").lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": "));
    let numbers = numbers_in(line.unwrap());
    (numbers[0], numbers[1..].into())
}
