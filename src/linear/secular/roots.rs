//! The roots of the secular equation 1/rho + the sum of z_j² / (d_j - x) = 0, for rising poles d and rho > 0.

use kernels::Kernels;

/// Four or five are usual. From the first number on, every other step is a bisection.
const BISECT_FROM: usize = 20;
const MAX_ITERATIONS: usize = 300;

/// A root as its distance from the nearer pole, so that its distance from every pole is known to full precision.
#[derive(Clone, Copy, Default)]
pub struct Root {
    pub pole: f64,
    pub offset: f64,
}

impl Root {
    /// d - x.
    #[inline(always)]
    pub fn below(self, d: f64) -> f64 {
        (d - self.pole) - self.offset
    }
}

/// The root above pole i. Each step fits a function with the two neighbouring poles to the value and slope of the sums
/// on either side (Li, "Solving secular equations stably and efficiently").
pub fn root(poles: &[f64], z: &[f64], rho: f64, i: usize) -> Root {
    let is_last = i + 1 == poles.len();
    let gap = if is_last { 2.0 * rho * z.iter().map(|z| z * z).sum::<f64>() } else { poles[i + 1] - poles[i] };
    let mut root = Root { pole: poles[i], offset: 0.5 * gap };
    // The distance from the pole lies between these, in this direction.
    let (mut low, mut high, mut direction) = (0.0, 0.5 * gap, 1.0);
    for iteration in 0..MAX_ITERATIONS {
        let left = f64::secular_sums(&poles[..=i], &z[..=i], root.pole, root.offset);
        let right = f64::secular_sums(&poles[i + 1..], &z[i + 1..], root.pole, root.offset);
        let value = rho.recip() + left.0 + right.0;
        if iteration == 0 && value < 0.0 && !is_last {
            (root, direction) = (Root { pole: poles[i + 1], offset: -0.5 * gap }, -1.0);
        }
        let x = root.offset.abs();
        if value.abs() <= f64::EPSILON * (rho.recip() + 2.0 * (right.0 - left.0) + x * (left.1 + right.1)) {
            break;
        }
        *(if direction * value > 0.0 { &mut high } else { &mut low }) = x;

        // Seen from the nearer pole the model is c - near / x + far / (gap - x).
        let (near_slope, far_slope) = if direction > 0.0 { (left.1, right.1) } else { (right.1, left.1) };
        let (near, far) = (x * x * near_slope, (gap - x).powi(2) * far_slope);
        let c = direction * value + x * near_slope - (gap - x) * far_slope;
        let (b, radical) = (c * gap + near + far, ((c * gap - near + far).powi(2) + 4.0 * near * far).sqrt());
        let fitted = if is_last {
            near / c
        } else if b > 0.0 {
            2.0 * near * gap / (b + radical)
        } else {
            (b - radical) / (2.0 * c)
        };
        let is_trusted = low < fitted && fitted < high && (iteration < BISECT_FROM || iteration % 2 == 0);
        let next = if is_trusted {
            fitted
        } else if low > 0.0 {
            low.sqrt() * high.sqrt()
        } else {
            high / 16.0
        };
        if fitted == x || next <= low || next >= high {
            break;
        }
        root.offset = direction * next;
    }
    root
}
