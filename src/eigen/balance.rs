//! Parlett and Reinsch's balancing, without permutations.

use super::Error;
use super::planes::{Planes, PlanesMut, as_planes};
use crate::base::complex::is_finite_matrix;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, Real};
use num_complex::Complex;

/// Every change shrinks the matrix's norm, so the sweeps end by themselves. This cap only bounds the time.
const MAX_SWEEPS: usize = 1000;

/// `balance` from scales of 1.
pub fn real<T: Real>(a: MatMut<T>, scales: &mut [T]) -> Result<(), Error> {
    if T::max_abs(a.view()).is_nan() {
        return Err(Error::NotFinite);
    }
    scales.fill(T::one());
    balance(Planes([a]), scales);
    Ok(())
}

/// The same for a complex matrix, whose entries are measured by |Re| + |Im|.
pub fn complex<T: Real>(a: MatMut<Complex<T>>, scales: &mut [T]) -> Result<(), Error> {
    if !is_finite_matrix(a.view()) {
        return Err(Error::NotFinite);
    }
    Ok(Scratch::with(Scratch::<T>::vector_room(2 * a.rows()), |mut scratch| {
        scales.fill(T::one());
        as_planes(a, scratch.vector(2 * scales.len()), |a| balance(a, scales));
    })?)
}

/// Replaces the finite matrix A by inv(D) A D, so that each row is about as large as its column. The diagonal
/// of D, powers of two, is multiplied into `scales`.
pub(super) fn balance<T: Real, const P: usize>(mut a: PlanesMut<T, P>, scales: &mut [T]) {
    let limit = (T::epsilon() / T::min_positive_value()).exponent();
    for _ in 0..MAX_SWEEPS {
        let mut changed = false;
        for (i, scale) in scales.iter_mut().enumerate() {
            let allowed = -limit - scale.exponent()..=limit - scale.exponent();
            if let Some(exponent) = exponent_for(&a, i, allowed) {
                for a in &mut a.0 {
                    for j in (0..a.rows()).filter(|&j| j != i) {
                        a[(j, i)] = a[(j, i)].times_power_of_two(exponent);
                        a[(i, j)] = a[(i, j)].times_power_of_two(-exponent);
                    }
                }
                *scale = scale.times_power_of_two(exponent);
                changed = true;
            }
        }
        if !changed {
            break;
        }
    }
}

/// With C and R the off-diagonal sums of column and row i, the power f with R/2 <= C f² < 2R, if it cuts C + R by 5%.
fn exponent_for<T: Real, const P: usize>(
    a: &PlanesMut<T, P>,
    i: usize,
    allowed: std::ops::RangeInclusive<i32>,
) -> Option<i32> {
    let sums = |weight: f64| {
        let others = a.0.iter().flat_map(|a| (0..a.rows()).filter(|&j| j != i).map(move |j| (a[(j, i)], a[(i, j)])));
        let terms = others.map(|(column, row)| (column.wide().abs(), row.wide().abs()));
        terms.fold((0.0, 0.0), |(column, row), (c, r)| (column + c * weight, row + r * weight))
    };
    let mut weight = 1.0;
    let (mut column, mut row) = sums(weight);
    if (column + row).is_infinite() {
        weight = 1f64.times_power_of_two(-34);
        (column, row) = sums(weight);
    }
    if column == 0.0 || row == 0.0 {
        return None;
    }
    // 2^gap < R / C <= 2^(gap + 1), without forming a quotient that may be out of range.
    let gap = row.exponent() - column.exponent();
    let gap = gap - i32::from(column.times_power_of_two(gap) >= row);
    let exponent = (gap + 1).div_euclid(2).clamp(*allowed.start(), *allowed.end());
    let (new_column, new_row) = (column.times_power_of_two(exponent), row.times_power_of_two(-exponent));
    let fits = new_column.max(new_row) <= T::max_value().wide() * weight;
    (fits && new_column + new_row < 0.95 * (column + row)).then_some(exponent)
}
