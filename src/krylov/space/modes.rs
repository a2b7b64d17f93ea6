//! The real Schur form of a projected matrix.

use crate::eigen::{self, real_schur, symmetric};
use crate::krylov::dense::Dense;
use crate::krylov::memory::{out_of_memory, zeros};
use num_complex::Complex64;

/// H = Q T transpose(Q).
#[derive(Clone)]
pub struct Modes {
    pub triangle: Dense,
    pub vectors: Dense,
    /// Of a conjugate pair, the one with the positive imaginary part comes first.
    pub values: Vec<Complex64>,
    pub is_diagonal: bool,
    /// The 1-norm of H.
    pub norm: f64,
}

/// `None` if a dense eigensolver did not converge.
pub fn solved(outcome: Result<(), eigen::Error>) -> Option<()> {
    if let Err(eigen::Error::OutOfMemory(shortage)) = outcome {
        out_of_memory(shortage.bytes);
    }
    outcome.ok()
}

impl Modes {
    /// `None` if H is not finite.
    pub fn new(mut h: Dense) -> Option<Self> {
        let (m, norm) = (h.rows(), h.norm());
        let mut vectors = Dense::zeros(m, m);
        let is_diagonal = (0..m).all(|j| (0..j).all(|i| (h[(i, j)] - h[(j, i)]).abs() <= 4.0 * f64::EPSILON * norm));
        if is_diagonal {
            let mut values = zeros(m);
            solved(symmetric::dense::all_pairs_of_square(h.view(), &mut values, vectors.view_mut()))?;
            h = Dense::from_fn(m, m, |i, j| if i == j { values[i] } else { 0.0 });
        } else {
            solved(real_schur::decompose(h.view_mut(), vectors.view_mut()))?;
        }
        let mut modes = Self { triangle: h, vectors, values: Vec::new(), is_diagonal, norm };
        modes.read_values();
        norm.is_finite().then_some(modes)
    }

    fn read_values(&mut self) {
        let (mut re, mut im) = (zeros(self.triangle.rows()), zeros(self.triangle.rows()));
        real_schur::eigenvalues(self.triangle.view(), &mut re, &mut im);
        self.values = re.iter().zip(&im).map(|(&re, &im)| Complex64::new(re, im)).collect();
    }

    /// The least real part of an eigenvalue, if that is negative.
    pub fn leftmost(&self) -> f64 {
        self.values.iter().fold(0.0, |least, z| z.re.min(least))
    }

    /// Reorders the form so that it begins with the `count` eigenvalues of least real part, or with one more rather
    /// than split a pair. Returns how many it has brought forward.
    pub fn bring_slowest_forward(&mut self, count: usize) -> usize {
        let (m, mut top) = (self.values.len(), 0);
        while top < count.min(m) {
            let slowest = (top..m).min_by(|&i, &j| self.values[i].re.total_cmp(&self.values[j].re)).unwrap_or(top);
            let size = 1 + usize::from(self.values[slowest].im != 0.0);
            let arrived =
                real_schur::move_up(self.triangle.view_mut(), self.vectors.view_mut(), slowest..slowest + size, top);
            self.read_values();
            if !arrived {
                break;
            }
            top += size;
        }
        top
    }

    /// Overwrites x with (z - T)⁻¹ x.
    pub fn resolve(&self, z: Complex64, x: &mut [Complex64]) {
        let (t, mut end) = (&self.triangle, x.len());
        while end > 0 {
            let k = end - 1;
            let start = k - usize::from(self.values[k].im != 0.0);
            if start == k {
                x[k] = x[k].fdiv(z - t[(k, k)]);
            } else {
                let (gap, [first, second]) = (z - t[(k, k)], [z - self.values[k], z - self.values[start]]);
                let pair = [gap * x[start] + x[k] * t[(start, k)], gap * x[k] + x[start] * t[(k, start)]];
                [x[start], x[k]] = pair.map(|x| x.fdiv(first).fdiv(second));
            }
            if !self.is_diagonal {
                for j in start..end {
                    let known = x[j];
                    x[..start].iter_mut().zip(t.col(j)).for_each(|(x, t)| *x += known * t);
                }
            }
            end = start;
        }
    }
}
