//! The pivots of both phases: the choice of each edge and of the row that ends it.

use super::basis::Basis;
use super::{Ending, Program, Solution, Start};
use crate::base::scratch::Scratch;
use crate::base::{Int, OutOfMemory};
use kernels::Kernels;

pub struct Run<'a> {
    basis: Basis<'a>,
    reduced: &'a mut [f64],
    /// The squared length of each edge.
    weights: &'a mut [f64],
    is_basic: &'a mut [f64],
    entering: &'a mut [f64],
    pivot_row: &'a mut [f64],
    overlap: &'a mut [f64],
    /// In `entering` or `pivot_row`, whichever was last examined.
    noise: &'a mut [f64],
    tests: usize,
    max_tests: usize,
    stalls: usize,
}

impl<'a> Run<'a> {
    pub fn room(program: &Program) -> usize {
        let (m, all, vector) = (program.rows, program.columns() + program.rows, Scratch::<f64>::vector_room);
        Basis::room(m, all).saturating_add(3 * vector(all) + 4 * vector(m))
    }

    /// `integers` holds two for each row.
    pub fn new(program: &'a Program, integers: &'a mut [Int], max_tests: usize, mut scratch: Scratch<'a, f64>) -> Self {
        let [reduced, weights, is_basic] = [(); 3].map(|()| scratch.vector(program.columns() + program.rows));
        let [entering, pivot_row, overlap, noise] = [(); 4].map(|()| scratch.vector(program.rows));
        let basis = Basis::new(program, integers, scratch);
        Self { basis, reduced, weights, is_basic, entering, pivot_row, overlap, noise, tests: 0, stalls: 0, max_tests }
    }

    pub fn into_solution(self, ending: Ending) -> Solution<'a> {
        Solution { ending, tests: self.tests.max(1), stalls: self.stalls, basis: self.basis }
    }

    pub fn both_phases(&mut self, start: Start, given: &dyn Fn(usize) -> usize) -> Result<Ending, OutOfMemory> {
        let (program, m) = (self.basis.program, self.basis.program.rows);
        for i in 0..m {
            self.basis.members[i] = if start == Start::Artificial { program.columns() + i } else { given(i) } as Int;
            self.is_basic[self.basis.member(i)] = 1.0;
        }
        self.basis.is_phase_one = start == Start::Artificial;
        if !self.basis.invert(if start == Start::Given { program.singularity } else { 0.0 })? {
            return Ok(Ending::SingularBasis);
        } else if start == Start::Given && (0..m).any(|i| self.basis.is_negative(i)) {
            return Ok(Ending::InfeasibleBasis);
        }
        self.measure_edges(start == Start::Artificial);
        if start == Start::Artificial {
            match self.phase(false)? {
                Ending::Optimal => {}
                Ending::OutOfTests => return Ok(Ending::OutOfTestsInPhaseOne),
                Ending::Infeasible => return Ok(Ending::Infeasible),
                _ => return Ok(Ending::NoPivotInPhaseOne),
            }
            if (0..m).any(|i| self.basis.is_unmet(i)) {
                return Ok(Ending::Infeasible);
            }
            (0..m).for_each(|i| self.drive_out(i));
            (self.basis.is_phase_one, self.stalls) = (false, 0);
            if !self.basis.invert(0.0)? {
                return Ok(Ending::NoPivotInPhaseOne);
            }
        }
        if let Start::Resumed(stalls) = start {
            self.stalls = stalls;
        }
        let ending = self.phase(matches!(start, Start::Resumed(_)))?;
        if ending != Ending::OutOfTests && self.basis.age == 0 && (0..m).any(|i| self.basis.is_unmet(i)) {
            return Ok(Ending::Infeasible);
        }
        Ok(if self.basis.age == 0 || self.basis.invert(0.0)? { ending } else { Ending::SingularBasis })
    }

    fn measure_edges(&mut self, is_identity: bool) {
        for j in 0..self.basis.program.columns() {
            if is_identity {
                self.basis.load(j);
                self.entering.copy_from_slice(self.basis.column);
            } else {
                self.basis.transform(j, self.entering);
            }
            self.weights[j] = 1.0 + f64::dot(self.entering, self.entering);
        }
    }

    /// With `is_tested`, the first test has already been counted.
    fn phase(&mut self, mut is_tested: bool) -> Result<Ending, OutOfMemory> {
        self.price(None);
        loop {
            let candidate = self.choose_edge();
            let pivot = candidate.and_then(|(row, q)| Some((row?, q)));
            if pivot.is_none() && self.basis.age > 0 {
                // An ending is believed only of a fresh inverse.
                if !self.basis.invert(0.0)? {
                    return Ok(Ending::SingularBasis);
                }
                self.price(None);
                continue;
            }
            let is_free = std::mem::take(&mut is_tested);
            self.tests = (self.tests + usize::from(!is_free)).min(self.max_tests);
            let negative = (0..self.entering.len())
                .filter(|&i| self.basis.age == 0 && self.basis.is_negative(i))
                .min_by_key(|&i| self.basis.member(i));
            let (row, q) = match (pivot, negative) {
                (None, None) if candidate.is_none() => return Ok(Ending::Optimal),
                _ if self.tests == self.max_tests => return Ok(Ending::OutOfTests),
                (None, None) => return Ok(Ending::Unbounded),
                (None, Some(row)) => match self.choose_repair(row) {
                    Some(q) => (row, q),
                    None => return Ok(Ending::Infeasible),
                },
                (Some(pivot), _) => pivot,
            };
            self.stalls =
                if self.basis.values[row] > self.basis.least_value(row) { 0 } else { self.stalls.saturating_add(1) };
            self.exchange(row, q);
            if self.basis.age > 100 + self.entering.len() && !self.basis.invert(0.0)? {
                return Ok(Ending::SingularBasis);
            }
        }
    }

    /// After a long stall the lowest numbers are chosen, which by Bland's theorem cannot cycle.
    fn is_cautious(&self) -> bool {
        self.stalls > 10 + self.entering.len()
    }

    /// Sets the reduced costs. With the pivot and the weight of the column that has entered, also updates the weights.
    fn price(&mut self, pivot: Option<(f64, f64)>) {
        self.basis.set_multipliers();
        for j in (0..self.basis.program.columns()).filter(|&j| self.is_basic[j] == 0.0) {
            let cost = self.basis.load(j);
            self.reduced[j] = cost - self.basis.times_column(j, self.basis.multipliers);
            if let Some((pivot, weight)) = pivot {
                let ratio = self.basis.times_column(j, self.pivot_row) / pivot;
                if ratio != 0.0 {
                    let change = ratio * (ratio * weight - 2.0 * self.basis.times_column(j, self.overlap));
                    self.weights[j] = (self.weights[j] + change).max(1.0 + ratio * ratio);
                }
            }
        }
    }

    /// The row that ends a falling edge, if any does, and its column.
    fn choose_edge(&mut self) -> Option<(Option<usize>, usize)> {
        loop {
            let q = self.choose_column()?;
            let row = self.choose_row(q);
            // An edge may owe its fall to the very entries that were found to be noise.
            if row.is_some() || self.basis.load(q) < f64::dot(self.basis.costs, self.entering) {
                return Some((row, q));
            }
            self.reduced[q] = 0.0;
        }
    }

    /// A slack that can simply replace the artificial variable of its row. Taking these first keeps away from huge limits.
    fn ready_slack(&self) -> Option<usize> {
        let program = self.basis.program;
        let mut slacks = (program.variables..program.columns()).zip(&self.is_basic[program.columns()..]);
        slacks
            .find(|&(j, &artificial)| artificial != 0.0 && self.is_basic[j] == 0.0 && self.reduced[j] < 0.0)
            .map(|(j, _)| j)
    }

    fn choose_column(&mut self) -> Option<usize> {
        loop {
            let mut falling =
                (0..self.basis.program.columns()).filter(|&j| self.is_basic[j] == 0.0 && self.reduced[j] < 0.0);
            let steepness = |j: usize| self.reduced[j] * (self.reduced[j].abs() / self.weights[j]);
            let q = if let Some(slack) = self.ready_slack() {
                Some(slack)
            } else if self.is_cautious() {
                falling.next()
            } else {
                falling.min_by(|&a, &b| steepness(a).total_cmp(&steepness(b)))
            }?;
            if -self.reduced[q] > self.basis.least_reduced_cost(q) {
                return Some(q);
            }
            self.reduced[q] = 0.0;
        }
    }

    /// Transforms column q. An entry that is small beside the others may be noise, which is looked into if it matters.
    fn choose_row(&mut self, q: usize) -> Option<usize> {
        self.basis.transform(q, self.entering);
        let scaled = (0..self.entering.len()).map(|i| self.entering[i].abs() * self.basis.size_of(i));
        let least = self.basis.program.doubt() * scaled.fold(0.0, f64::max);
        let row = self.blocking_row()?;
        if self.entering[row] * self.basis.size_of(row) > least {
            return Some(row);
        }
        self.basis.refine(Some(q), self.entering, self.basis.program.unit, self.noise);
        self.entering.iter_mut().zip(&*self.noise).filter(|(w, noise)| w.abs() <= **noise).for_each(|(w, _)| *w = 0.0);
        self.blocking_row()
    }

    /// Harris's test: the largest pivot among the rows that block the step to within noise.
    fn blocking_row(&self) -> Option<usize> {
        let (basis, column) = (&self.basis, &*self.entering);
        let scaled = |i: usize| column[i] * basis.size_of(i);
        let is_eligible = |&i: &usize| {
            column[i] > 0.0 && column[i] >= basis.program.zero && (basis.is_phase_one || !basis.is_artificial(i))
        };
        let rows = || (0..column.len()).filter(is_eligible);
        let step = rows()
            .fold(f64::INFINITY, |step, i| step.min((basis.values[i].max(0.0) + basis.least_value(i)) / column[i]));
        let blocking = rows().filter(|&i| basis.values[i] / column[i] <= step);
        if self.is_cautious() {
            blocking.min_by_key(|&i| basis.member(i))
        } else {
            blocking.max_by(|&a, &b| scaled(a).total_cmp(&scaled(b)))
        }
    }

    /// `entering` holds the transformed column of variable q.
    fn exchange(&mut self, row: usize, q: usize) {
        let (leaving, pivot, weight) =
            (self.basis.member(row), self.entering[row], 1.0 + f64::dot(self.entering, self.entering));
        f64::transposed_product(self.overlap, self.basis.inverse.view(), self.entering);
        self.basis.pivot(row, q, self.entering, self.pivot_row);
        (self.is_basic[leaving], self.is_basic[q]) = (0.0, 1.0);
        self.price(Some((pivot, weight)));
        self.weights[leaving] = weight / (pivot * pivot);
    }

    /// Among the entries of a row of the tableau that are not noise, the column with the highest `score`.
    fn best_in_row(&mut self, row: usize, score: impl Fn(&Self, usize, f64) -> Option<f64>) -> Option<usize> {
        self.pivot_row.iter_mut().enumerate().for_each(|(k, entry)| *entry = self.basis.inverse[(row, k)]);
        self.basis.measure_row(Some(row), self.pivot_row, self.basis.program.unit, self.noise);
        let (mut best, mut highest) = (None, None);
        for j in (0..self.basis.program.columns()).filter(|&j| self.is_basic[j] == 0.0) {
            self.basis.load(j);
            let entry = self.basis.times_column(j, self.pivot_row);
            let least = self.basis.noise_in_product(self.pivot_row, self.noise).max(self.basis.program.zero);
            if entry.abs() > least && score(self, j, entry) > highest {
                (best, highest) = (Some(j), score(self, j, entry));
            }
        }
        best
    }

    /// A way through far larger values can leave one negative. This is the column, transformed, by which the dual
    /// simplex method removes it. If there is none, the row proves that nothing is feasible.
    fn choose_repair(&mut self, row: usize) -> Option<usize> {
        let q = self.best_in_row(row, |run, j, entry| (entry < 0.0).then(|| run.reduced[j].max(0.0) / entry))?;
        self.basis.transform(q, self.entering);
        Some(q)
    }

    /// Replaces an artificial variable at 0 by another, unless its row is redundant.
    fn drive_out(&mut self, row: usize) {
        if !self.basis.is_artificial(row) {
            return;
        }
        let best = self.best_in_row(row, |run, j, entry| Some(entry.abs() / run.basis.sizes[j]));
        if let Some(q) = best {
            self.basis.values[row] = 0.0;
            self.basis.transform(q, self.entering);
            self.exchange(row, q);
        }
    }
}
