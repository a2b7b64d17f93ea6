//! The eigenvalues of largest or smallest magnitude of a symmetric band matrix or pencil, by simultaneous iteration with
//! Rayleigh-Ritz steps and Chebyshev acceleration (Rutishauser). It runs in double precision, whatever the caller's, and
//! in memory linear in n.

use super::band::Band;
use super::band_operator::{Operator, Scaled};
use super::census::Census;
use super::dense;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, Real, Update, multiply};
use crate::eigen::starts::Starts;
use crate::eigen::{End, Error};
use kernels::Kernels;

/// Vectors iterated beyond twice those wanted. The error falls by the ratio of the first eigenvalue left out to the
/// last one wanted.
const EXTRA: usize = 4;
/// How often, and by what factor, the margin of a count of eigenvalues is widened while rounding could explain it.
const RECOUNTS: usize = 8;
const WIDENING: f64 = 64.0;
/// Ritz values within this factor of the largest are locked together.
const LOCKED_RANGE: f64 = 8.0;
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

/// The columns of `basis` are orthonormal.
fn remove_parts_along(basis: MatRef<f64>, x: &mut [f64], weights: &mut [f64]) {
    let weights = &mut weights[..basis.cols()];
    f64::transposed_product(weights, basis, x);
    f64::add_product(x, -1.0, basis, weights);
}

/// Makes column j a unit vector orthogonal to those before it. Returns the fraction of it that was left.
fn orthonormalise(x: &mut MatMut<f64>, j: usize, weights: &mut [f64]) -> f64 {
    let (earlier, mut rest) = x.split_cols(j);
    let (column, mut fraction) = (rest.col_mut(0), 1.0);
    let given = f64::norm(column);
    column.iter_mut().for_each(|x| *x /= given);
    for _ in 0..2 {
        remove_parts_along(earlier.view(), column, weights);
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
    let (h, given_a, given_b) = (a.half_width(), a, b);
    let (a, b) = (Scaled::new(a)?, b.map(Scaled::new).transpose()?);
    let (first, second) = (Some((given_a, a.exponent)), given_b.zip(b.as_ref().map(|b| b.exponent)));
    let mut census = Census::new(if is_inverted { [second, first] } else { [first, second] }, n, h)?;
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
        let mut iteration = Iteration { x, y, spare, small, rotation, values: ritz_values, weights, work, locked: 0 };
        let ending = iteration.run(&operator, &mut census, m, request)?;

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
    /// So many leading pairs are final, and the others are iterated orthogonally to them.
    locked: usize,
}

impl Iteration<'_> {
    /// Leaves the Ritz pairs in `values` and `x`, by falling magnitude.
    fn run<T: Real>(
        &mut self,
        operator: &Operator,
        census: &mut Census<T>,
        wanted: usize,
        request: &Request<T>,
    ) -> Result<(Ending, usize), Error> {
        let (mut starts, is_whole) = (Starts::default(), self.x.cols() == self.x.rows());
        let (mut sweeps, mut least_excess, mut stalled) = (0, f64::INFINITY, 0);
        loop {
            complete(&mut self.x, self.weights, &mut starts);
            self.form_images(operator);
            let noise = self.rotate_to_ritz_vectors()?;
            sweeps += 1;

            // A sweep would change Ritz vector j by its residual divided by its value. Rounding sets a floor to that.
            let (mut excess, mut is_at_floor) = (0f64, true);
            for j in self.locked..wanted {
                self.work.copy_from_slice(self.y.col(j));
                f64::axpy(-self.values[j], self.x.col(j), self.work);
                let (residual, allowed) = (f64::norm(self.work), request.tolerance.wide() * self.values[j].abs());
                is_at_floor &= residual <= allowed + 100.0 * noise;
                excess = excess.max(residual - allowed);
            }
            stalled = if excess < least_excess { 0 } else { stalled + 1 };
            least_excess = least_excess.min(excess);
            // A residual within the rounding of one product can still fall by chance, which gains nothing.
            let is_rounding = request.end != End::Smallest && excess <= 4.0 * f64::EPSILON * self.values[0].abs();
            let mut is_settled = excess <= 0.0 || is_at_floor && (stalled >= 2 || is_rounding);
            if is_settled && excess > 0.0 && request.end == End::Smallest {
                // The reciprocal of the last value is in error by noise / value², beside a matrix of norm near 1.
                let (lead, last) = (self.values[self.locked].abs(), self.values[wanted - 1].abs());
                if noise > request.tolerance.wide().max(16.0 * f64::EPSILON) * last * last && lead > LOCKED_RANGE * last
                {
                    self.locked = self.values.iter().take_while(|value| LOCKED_RANGE * value.abs() >= lead).count();
                    (is_settled, least_excess) = (false, f64::INFINITY);
                }
            }
            let slack = |value: f64| request.tolerance.larger(T::epsilon()).wide() * value.abs() + 100.0 * noise;
            if is_settled && (is_whole || !self.has_passed_over_any(operator, census, wanted, slack)) {
                return Ok((Ending::Converged, sweeps));
            } else if sweeps >= request.max_sweeps {
                return Ok((Ending::OutOfSweeps, sweeps));
            }
            self.advance(operator);
        }
    }

    /// Sets `y` to the images of the basis, without their parts along the locked vectors. Those stand for themselves.
    fn form_images(&mut self, operator: &Operator) {
        let locked = self.x.block(.., ..self.locked);
        self.y.block_mut(.., ..self.locked).copy_from(locked);
        for j in self.locked..self.x.cols() {
            operator.apply(self.x.col(j), self.y.col_mut(j), self.work);
            remove_parts_along(locked, self.y.col_mut(j), self.weights);
        }
    }

    /// Whether an eigenvalue larger than the last wanted Ritz value is missing among them. Start vectors that belong to
    /// other eigenvalues have no residual, so only a count can tell. `slack` bounds the error of a Ritz value.
    fn has_passed_over_any<T: Real>(
        &mut self,
        operator: &Operator,
        census: &mut Census<T>,
        wanted: usize,
        slack: impl Fn(f64) -> f64,
    ) -> bool {
        let sensitivity = (0..wanted).fold(0f64, |most, j| most.max(operator.sensitivity(self.x.col(j), self.work)));
        let mut margin = slack(self.values[wanted - 1]);
        for _ in 0..RECOUNTS {
            // The bound must keep clear of every Ritz value.
            let (mut bound, mut known) = (0f64, wanted);
            for value in self.values[..wanted].iter().rev() {
                let reach = slack(*value) + margin;
                if known < wanted && value.abs() - reach > bound {
                    break;
                }
                (bound, known) = (value.abs() + reach, known - 1);
            }
            let count = census.count(bound);
            if count.beyond <= known || count.error * sensitivity <= margin {
                return count.beyond > known;
            }
            margin *= WIDENING;
        }
        false
    }

    /// Multiplies the basis by the operator or, where the eigenvalues crowd, by a Chebyshev polynomial in it that stays
    /// within 1 for those left out.
    fn advance(&mut self, operator: &Operator) {
        let edge = self.values[self.x.cols() - 1].abs();
        let degree =
            (MAX_GROWTH.acosh() / (self.values[self.locked].abs() / edge).acosh()).clamp(1.0, MAX_DEGREE) as usize;
        let (locked, mut active) = self.x.split_cols(self.locked);
        for j in 0..if degree > 1 { active.cols() } else { 0 } {
            let (older, newer, image) = (active.col_mut(j), self.y.col_mut(self.locked + j), self.spare.col_mut(j));
            newer.iter_mut().for_each(|x| *x /= edge);
            for _ in 1..degree {
                operator.apply(newer, image, self.work);
                remove_parts_along(locked.view(), image, self.weights);
                for i in 0..image.len() {
                    (older[i], newer[i]) = (newer[i], 2.0 * (image[i] / edge) - older[i]);
                }
            }
        }
        std::mem::swap(&mut self.x, &mut self.y);
    }

    /// Returns the level of the rounding errors in `y`, which shows in the asymmetry of the projected operator.
    fn rotate_to_ritz_vectors(&mut self) -> Result<f64, Error> {
        let (locked, p) = (self.locked, self.x.cols() - self.locked);
        let (mut small, mut rotation) = (self.small.block_mut(..p, ..p), self.rotation.block_mut(..p, ..p));
        let (x, y, values) = (self.x.block(.., locked..), self.y.block(.., locked..), &mut self.values[locked..]);
        multiply(small.view_mut(), Update::Assign, x.transposed(), y.plain());
        let asymmetry = |small: MatRef<f64>| {
            (0..p * p).fold(0f64, |most, at| most.max((small[(at % p, at / p)] - small[(at / p, at % p)]).abs()))
        };
        let noise = asymmetry(small.view()) + f64::EPSILON * f64::max_abs(small.view());
        // Entries above the diagonal come from the images of the lesser vectors, whose errors are the smaller.
        dense::all_pairs_of_square(small.view(), values, rotation.view_mut())
            .map_err(|error| if error == Error::NotFinite { Error::Overflow } else { error })?;
        for j in 0..p {
            let best = (j..p).fold(j, |best, k| if values[k].abs() > values[best].abs() { k } else { best });
            values.swap(j, best);
            rotation.swap_cols(j, best);
        }
        for basis in [&mut self.x, &mut self.y] {
            self.spare.block_mut(.., ..locked).copy_from(basis.block(.., ..locked));
            let active = basis.block(.., locked..);
            multiply(self.spare.block_mut(.., locked..), Update::Assign, active.plain(), rotation.plain());
            std::mem::swap(basis, &mut self.spare);
        }
        Ok(noise)
    }
}
