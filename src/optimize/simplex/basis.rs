//! A basis with its inverse. The program is not scaled, but the rough levels of noise here are as if its rows and then its
//! columns had a largest entry of 1. No ending rests on them.

use super::noise::absolute_product;
use super::{NOISE, Program};
use crate::base::scratch::Scratch;
use crate::base::{Int, MatMut, OutOfMemory, Real};
use crate::linear::failure::{FactorError, SolveError};
use crate::linear::interchanges::Interchanges;
use crate::linear::{inverse, lu};
use kernels::Kernels;
use std::mem::take;

pub struct Basis<'a> {
    pub program: &'a Program<'a>,
    pub members: &'a mut [Int],
    pub inverse: MatMut<'a, f64>,
    pub values: &'a mut [f64],
    pub multipliers: &'a mut [f64],
    /// The costs are then those of the artificial variables, which have the signs of d.
    pub is_phase_one: bool,
    /// Pivots since the inverse was formed.
    pub age: usize,
    /// The one last loaded.
    pub column: &'a mut [f64],
    /// The largest entry of each column, once the rows are scaled.
    pub sizes: &'a mut [f64],
    row_sizes: &'a mut [f64],
    pub right_side: &'a mut [f64],
    pub costs: &'a mut [f64],
    /// How far each value may be from 0 through rounding, when the inverse is fresh.
    pub uncertainties: &'a mut [f64],
    /// The same for the multipliers.
    multiplier_noise: &'a mut [f64],
    /// The largest scaled value of a given variable. A slack has no part in the other values, however large it is.
    largest_value: f64,
    pub work: &'a mut [f64],
    pub terms: &'a mut [f64],
    interchanges: &'a mut [Int],
}

impl<'a> Basis<'a> {
    pub fn room(m: usize, all: usize) -> usize {
        Scratch::<f64>::matrix_room(m, m)
            .saturating_add(10 * Scratch::<f64>::vector_room(m) + Scratch::<f64>::vector_room(all))
    }

    /// `integers` holds two for each row.
    pub fn new(program: &'a Program, integers: &'a mut [Int], mut scratch: Scratch<'a, f64>) -> Self {
        let m = program.rows;
        let [values, multipliers, column, row_sizes, right_side, costs, work] = [(); 7].map(|()| scratch.vector(m));
        let [uncertainties, multiplier_noise, terms] = [(); 3].map(|()| scratch.vector(m));
        let (inverse, sizes, (members, interchanges)) =
            (scratch.matrix(m, m), scratch.vector(program.columns() + m), integers.split_at_mut(m));
        (program.column)(program.variables, right_side);
        for j in 0..program.variables {
            (program.column)(j, column);
            row_sizes.iter_mut().zip(&*column).for_each(|(size, a)| *size = size.max(a.abs()));
        }
        row_sizes.iter_mut().filter(|size| **size == 0.0).for_each(|size| *size = 1.0);
        let (is_phase_one, age, largest_value) = (false, 0, 0.0);
        let mut basis = Self {
            program,
            members,
            inverse,
            values,
            multipliers,
            is_phase_one,
            age,
            column,
            sizes,
            row_sizes,
            right_side,
            costs,
            largest_value,
            work,
            terms,
            uncertainties,
            multiplier_noise,
            interchanges,
        };
        for j in 0..basis.sizes.len() {
            basis.load(j);
            basis.sizes[j] =
                (0..m).fold(f64::MIN_POSITIVE, |most, i| most.max(basis.column[i].abs() / basis.row_sizes[i]));
        }
        basis
    }

    pub fn member(&self, row: usize) -> usize {
        self.members[row] as usize
    }

    pub fn is_artificial(&self, row: usize) -> bool {
        self.member(row) >= self.program.columns()
    }

    pub fn size_of(&self, row: usize) -> f64 {
        self.sizes[self.member(row)]
    }

    /// The row and sign of a slack or artificial variable.
    fn unit_column(&self, j: usize) -> Option<(usize, f64)> {
        let slack = j.checked_sub(self.program.variables)?;
        let (row, is_negative) = match j.checked_sub(self.program.columns()) {
            Some(row) => (row, self.is_phase_one && self.right_side[row] < 0.0),
            None => (slack, slack >= self.program.at_most),
        };
        Some((row, if is_negative { -1.0 } else { 1.0 }))
    }

    /// Sets `column`, and returns the variable's cost in this phase.
    pub fn load(&mut self, j: usize) -> f64 {
        let Some((row, sign)) = self.unit_column(j) else {
            let cost = (self.program.column)(j, self.column);
            return if self.is_phase_one { 0.0 } else { cost };
        };
        self.column.fill(0.0);
        self.column[row] = sign;
        if self.is_phase_one && j >= self.program.columns() { self.row_sizes[row].recip() } else { 0.0 }
    }

    /// Column j must be the one last loaded.
    pub fn times_column(&self, j: usize, row: &[f64]) -> f64 {
        self.unit_column(j).map_or_else(|| f64::dot(self.column, row), |(i, sign)| sign * row[i])
    }

    pub fn least_reduced_cost(&mut self, j: usize) -> f64 {
        self.load(j);
        let noise = if self.age == 0 {
            self.noise_in_product(self.multipliers, self.multiplier_noise)
        } else {
            let scaled = self.multipliers.iter().zip(&*self.row_sizes).map(|(y, size)| y.abs() * size);
            4.0 * self.program.unit * absolute_product(self.multipliers, self.column)
                + if self.is_phase_one { self.program.doubt() } else { NOISE }
                    * scaled.fold(0.0, f64::max)
                    * self.sizes[j]
        };
        noise.max(if self.is_phase_one { 0.0 } else { self.program.zero })
    }

    pub fn least_value(&self, row: usize) -> f64 {
        1e-3 * NOISE * self.largest_value / self.size_of(row)
    }

    /// Whether a value is below 0 for certain. The inverse must be fresh.
    pub fn is_negative(&self, row: usize) -> bool {
        -self.values[row] > self.uncertainties[row].max(self.program.zero)
    }

    /// Likewise, whether an artificial variable is not 0.
    pub fn is_unmet(&self, row: usize) -> bool {
        self.is_artificial(row) && self.values[row].abs() > self.uncertainties[row].max(self.program.zero)
    }

    /// A basic slack has a unit column in the inverse. Rounding there would spread a huge d, which stands for no limit.
    fn clean_column(&mut self, row: usize) {
        if let Some((k, sign)) = self.unit_column(self.member(row)) {
            self.inverse.col_mut(k).fill(0.0);
            self.inverse[(row, k)] = sign;
        }
    }

    pub fn transform(&mut self, j: usize, transformed: &mut [f64]) {
        self.load(j);
        transformed.fill(0.0);
        f64::add_product(transformed, 1.0, self.inverse.view(), self.column);
    }

    pub fn set_multipliers(&mut self) {
        f64::transposed_product(self.multipliers, self.inverse.view(), self.costs);
        self.largest_value = (0..self.values.len())
            .filter(|&i| self.member(i) < self.program.variables)
            .fold(0.0, |most, i| most.max(self.values[i].abs() * self.size_of(i)));
    }

    pub fn objective(&self) -> f64 {
        f64::dot(self.costs, self.values)
    }

    /// Forms the inverse, the values and the multipliers afresh, unless a pivot fails the `tolerance`.
    pub fn invert(&mut self, tolerance: f64) -> Result<bool, OutOfMemory> {
        for i in 0..self.values.len() {
            self.costs[i] = self.load(self.member(i));
            self.inverse.col_mut(i).copy_from_slice(self.column);
        }
        let rows = match (
            lu::factor(self.inverse.view_mut(), tolerance, self.work, self.interchanges),
            Interchanges::checked(self.interchanges),
        ) {
            (Ok(()), Ok(rows)) => rows,
            (Err(FactorError::OutOfMemory(lack)), _) => return Err(lack),
            _ => return Ok(false),
        };
        match inverse::invert_general(self.inverse.view_mut(), rows) {
            Ok(()) => {}
            Err(SolveError::OutOfMemory(lack)) => return Err(lack),
            Err(_) => return Ok(false),
        }
        (0..self.values.len()).for_each(|i| self.clean_column(i));
        let (values, noise) = (take(&mut self.values), take(&mut self.uncertainties));
        values.fill(0.0);
        self.refine(None, values, 8.0 * self.program.unit, noise);
        (self.values, self.uncertainties, self.age) = (values, noise, 0);
        self.set_multipliers();
        let (multipliers, noise) = (take(&mut self.multipliers), take(&mut self.multiplier_noise));
        // Rows that agree but for their rounding leave costs in phase one that lead nowhere.
        self.measure_row(None, multipliers, if self.is_phase_one { self.program.unit } else { 0.0 }, noise);
        (self.multipliers, self.multiplier_noise) = (multipliers, noise);
        Ok(f64::all_finite(self.values))
    }

    /// Variable q, whose column is `transformed`, takes over a row. `old_row` gets that row of the old inverse.
    pub fn pivot(&mut self, row: usize, q: usize, transformed: &[f64], old_row: &mut [f64]) {
        let (pivot, step) = (transformed[row], (self.values[row] / transformed[row]).max(0.0));
        old_row.iter_mut().enumerate().for_each(|(k, entry)| *entry = self.inverse[(row, k)]);
        f64::add_outer_product(self.inverse.view_mut(), -pivot.recip(), transformed, old_row);
        old_row.iter().enumerate().for_each(|(k, entry)| self.inverse[(row, k)] = entry / pivot);
        f64::axpy(-step, transformed, self.values);
        (self.values[row], self.costs[row], self.members[row], self.age) = (step, self.load(q), q as Int, self.age + 1);
        self.clean_column(row);
    }
}
