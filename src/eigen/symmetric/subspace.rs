//! The eigenvalues of largest or smallest magnitude of a symmetric band matrix or pencil, by simultaneous iteration with
//! Rayleigh-Ritz steps and Chebyshev acceleration (Rutishauser). It runs in double precision, whatever the caller's, and
//! in memory linear in n.

use super::band::Band;
use super::band_operator::{Operator, Scaled};
use super::dense;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, Real, Update, multiply};
use crate::eigen::starts::Starts;
use crate::eigen::{End, Error};
use kernels::Kernels;

/// Vectors iterated beyond twice those wanted. The error falls by the ratio of the first eigenvalue left out to the
/// last one wanted.
const EXTRA: usize = 4;
/// Sweeps before convergence is believed, in case the start vectors belong to other eigenvalues than the wanted ones.
const LEAST_SWEEPS: usize = 4;
/// The highest degree of a sweep's polynomial, and by how much it may favour the first vector over the last.
const MAX_DEGREE: f64 = 8.0;
const MAX_GROWTH: f64 = 100.0;

pub struct Request<T> {
    pub end: End,
    /// For the pivots of the matrix that is factored: B for the largest, and A for the smallest.
    pub pivot_tolerance: T,
    /// For the change of a unit vector in one sweep.
    pub tolerance: T,
    pub max_sweeps: usize,
}

#[derive(PartialEq)]
pub enum Ending {
    Converged,
    OutOfSweeps,
    /// Nothing was written.
    DependentStarts,
}

/// Makes column j a unit vector orthogonal to those before it. Returns the fraction of it that was left.
fn orthonormalise(x: &mut MatMut<f64>, j: usize, weights: &mut [f64]) -> f64 {
    let (earlier, mut rest) = x.split_cols(j);
    let (column, mut fraction) = (rest.col_mut(0), 1.0);
    let given = f64::norm(column);
    column.iter_mut().for_each(|x| *x /= given);
    for _ in 0..2 {
        f64::transposed_product(&mut weights[..j], earlier.view(), column);
        f64::add_product(column, -1.0, earlier.view(), &weights[..j]);
        let left = f64::norm(column);
        column.iter_mut().for_each(|x| *x /= left);
        fraction *= left;
        if left > 0.5 {
            break;
        }
    }
    if fraction.is_nan() { 0.0 } else { fraction }
}

/// Orthonormalises the columns. One that depends on those before it is drawn afresh.
fn complete(x: &mut MatMut<f64>, weights: &mut [f64], starts: &mut Starts) {
    for j in 0..x.cols() {
        for _ in 0..8 {
            if orthonormalise(x, j, weights) > 16.0 * f64::EPSILON {
                break;
            }
            x.col_mut(j).fill_with(|| starts.next());
        }
    }
}

/// The first m columns of `vectors` hold independent start vectors, and return the eigenvectors: of unit length without
/// `b`, and otherwise orthonormal in the product of the matrix that is factored. Also returns the number of sweeps.
pub fn solve<T: Real>(
    a: Band<T>,
    b: Option<Band<T>>,
    request: &Request<T>,
    values: &mut [T],
    mut vectors: MatMut<T>,
) -> Result<(Ending, usize), Error> {
    let (n, m, is_inverted) = (a.order(), values.len(), request.end == End::Smallest);
    if T::max_abs(vectors.block(.., ..m)).is_nan() {
        return Err(Error::NotFinite);
    }
    let (a, b) = (Scaled::new(a)?, b.map(Scaled::new).transpose()?);
    let exponent = a.exponent - b.as_ref().map_or(0, |b| b.exponent);
    let factored = |mut x: Scaled| x.factor(n, request.pivot_tolerance.wide()).map(|()| x);
    let operator = match (b, is_inverted) {
        (None, false) => Operator::Plain(a),
        (None, true) => Operator::Inverse(factored(a)?),
        (Some(b), false) => Operator::Pencil(a, factored(b)?),
        (Some(b), true) => Operator::Pencil(b, factored(a)?),
    };

    let p = n.min(2 * m + EXTRA);
    let room =
        3 * Scratch::<f64>::matrix_room(n, p) + 2 * Scratch::<f64>::matrix_room(p, p) + Scratch::<f64>::vector_room(n);
    Scratch::<f64>::with(room + 2 * Scratch::<f64>::vector_room(p), |mut scratch| {
        let [mut x, y, spare] = [(); 3].map(|()| scratch.matrix(n, p));
        let (ritz_values, weights) = (scratch.vector(p), scratch.vector(p));
        for j in 0..m {
            let largest = T::largest(vectors.col(j)).wide();
            x.col_mut(j).iter_mut().zip(vectors.col(j)).for_each(|(x, start)| *x = start.wide() / largest);
            if orthonormalise(&mut x, j, weights) <= 4.0 * T::epsilon().wide() {
                return Ok((Ending::DependentStarts, 0));
            }
        }
        if let Operator::Pencil(_, l) = &operator {
            (0..m).for_each(|j| l.times_transposed(x.col_mut(j)));
        }
        let (small, rotation, work) = (scratch.matrix(p, p), scratch.matrix(p, p), scratch.vector(n));
        let mut iteration = Iteration { x, y, spare, small, rotation, values: ritz_values, weights, work };
        let ending = iteration.run(&operator, m, request)?;

        for j in 0..m {
            let (value, x) = (iteration.values[j], iteration.x.col_mut(j));
            values[j] = T::of(if is_inverted { value.recip() } else { value }.times_power_of_two(exponent));
            let mut vector_exponent = 0;
            if let Operator::Pencil(_, l) = &operator {
                l.solve_transposed(x);
                vector_exponent = -l.exponent / 2;
            }
            vectors
                .col_mut(j)
                .iter_mut()
                .zip(x)
                .for_each(|(out, x)| *out = T::of(x.times_power_of_two(vector_exponent)));
        }
        if T::all_finite(values) && T::max_abs(vectors.block(.., ..m)).is_finite() {
            Ok(ending)
        } else {
            Err(Error::Overflow)
        }
    })?
}

struct Iteration<'a> {
    /// An orthonormal basis, and its image.
    x: MatMut<'a, f64>,
    y: MatMut<'a, f64>,
    spare: MatMut<'a, f64>,
    small: MatMut<'a, f64>,
    rotation: MatMut<'a, f64>,
    values: &'a mut [f64],
    weights: &'a mut [f64],
    work: &'a mut [f64],
}

impl Iteration<'_> {
    /// Leaves the Ritz pairs in `values` and `x`, by falling magnitude.
    fn run<T: Real>(
        &mut self,
        operator: &Operator,
        wanted: usize,
        request: &Request<T>,
    ) -> Result<(Ending, usize), Error> {
        let (mut starts, is_whole) = (Starts::default(), self.x.cols() == self.x.rows());
        let (mut sweeps, mut least_excess, mut stalled) = (0, f64::INFINITY, 0);
        loop {
            complete(&mut self.x, self.weights, &mut starts);
            (0..self.x.cols()).for_each(|j| operator.apply(self.x.col(j), self.y.col_mut(j), self.work));
            let noise = self.rotate_to_ritz_vectors()?;
            sweeps += 1;

            // A sweep would change Ritz vector j by its residual divided by its value. Rounding sets a floor to that.
            let (mut excess, mut is_at_floor) = (0f64, true);
            for j in 0..wanted {
                self.work.copy_from_slice(self.y.col(j));
                f64::axpy(-self.values[j], self.x.col(j), self.work);
                let (residual, allowed) = (f64::norm(self.work), request.tolerance.wide() * self.values[j].abs());
                is_at_floor &= residual <= allowed + 100.0 * noise;
                excess = excess.max(residual - allowed);
            }
            stalled = if excess < least_excess { 0 } else { stalled + 1 };
            least_excess = least_excess.min(excess);
            let is_settled = excess <= 0.0 || is_at_floor && stalled >= 2;
            if is_settled && (is_whole || sweeps >= LEAST_SWEEPS.min(request.max_sweeps)) {
                return Ok((Ending::Converged, sweeps));
            } else if sweeps >= request.max_sweeps {
                return Ok((Ending::OutOfSweeps, sweeps));
            }
            self.advance(operator);
        }
    }

    /// Multiplies the basis by the operator or, where the eigenvalues crowd, by a Chebyshev polynomial in it that stays
    /// within 1 for those left out.
    fn advance(&mut self, operator: &Operator) {
        let edge = self.values[self.x.cols() - 1].abs();
        let degree = (MAX_GROWTH.acosh() / (self.values[0].abs() / edge).acosh()).clamp(1.0, MAX_DEGREE) as usize;
        for j in 0..if degree > 1 { self.x.cols() } else { 0 } {
            let (older, newer, image) = (self.x.col_mut(j), self.y.col_mut(j), self.spare.col_mut(j));
            newer.iter_mut().for_each(|x| *x /= edge);
            for _ in 1..degree {
                operator.apply(newer, image, self.work);
                for i in 0..image.len() {
                    (older[i], newer[i]) = (newer[i], 2.0 * (image[i] / edge) - older[i]);
                }
            }
        }
        std::mem::swap(&mut self.x, &mut self.y);
    }

    /// Returns the level of the rounding errors in `y`, which shows in the asymmetry of the projected operator.
    fn rotate_to_ritz_vectors(&mut self) -> Result<f64, Error> {
        let (p, small) = (self.x.cols(), &mut self.small);
        multiply(small.view_mut(), Update::Assign, self.x.transposed(), self.y.plain());
        let asymmetry = |small: MatRef<f64>| {
            (0..p * p).fold(0f64, |most, at| most.max((small[(at % p, at / p)] - small[(at / p, at % p)]).abs()))
        };
        let noise = asymmetry(small.view()) + f64::EPSILON * f64::max_abs(small.view());
        // Entries above the diagonal come from the images of the lesser vectors, whose errors are the smaller.
        dense::all_pairs_of_square(small.view(), self.values, self.rotation.view_mut())
            .map_err(|error| if error == Error::NotFinite { Error::Overflow } else { error })?;
        for j in 0..p {
            let best = (j..p).fold(j, |best, k| if self.values[k].abs() > self.values[best].abs() { k } else { best });
            self.values.swap(j, best);
            (0..p).for_each(|i| {
                (self.rotation[(i, j)], self.rotation[(i, best)]) = (self.rotation[(i, best)], self.rotation[(i, j)])
            });
        }
        for basis in [&mut self.x, &mut self.y] {
            multiply(self.spare.view_mut(), Update::Assign, basis.plain(), self.rotation.plain());
            std::mem::swap(basis, &mut self.spare);
        }
        Ok(noise)
    }
}
