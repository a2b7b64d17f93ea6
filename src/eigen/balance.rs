//! Parlett and Reinsch's balancing, without permutations.

use crate::base::{MatMut, Real};

/// Every change shrinks the matrix's norm, so the sweeps end by themselves. This cap only bounds the time.
const MAX_SWEEPS: usize = 1000;

/// Replaces the finite matrix A by inv(D) A D, so that each row is about as large as its column. The diagonal
/// of D, powers of two, is multiplied into `scales`.
pub fn balance<T: Real>(mut a: MatMut<T>, scales: &mut [T]) {
    let limit = (T::epsilon() / T::min_positive_value()).exponent();
    for _ in 0..MAX_SWEEPS {
        let mut changed = false;
        for (i, scale) in scales.iter_mut().enumerate() {
            let allowed = -limit - scale.exponent()..=limit - scale.exponent();
            if let Some(exponent) = exponent_for(&a, i, allowed) {
                for j in (0..a.rows()).filter(|&j| j != i) {
                    a[(j, i)] = a[(j, i)].times_power_of_two(exponent);
                    a[(i, j)] = a[(i, j)].times_power_of_two(-exponent);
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
fn exponent_for<T: Real>(a: &MatMut<T>, i: usize, allowed: std::ops::RangeInclusive<i32>) -> Option<i32> {
    let sums = |weight: f64| {
        let terms = (0..a.rows()).filter(|&j| j != i).map(|j| (a[(j, i)].wide().abs(), a[(i, j)].wide().abs()));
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
