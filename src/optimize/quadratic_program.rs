//! Goldfarb and Idnani's dual method, from "A numerically stable dual method for solving strictly convex quadratic
//! programs". It starts at the free minimum and takes in violated constraints one by one.

use super::factored::Factored;
use crate::base::scratch::Scratch;
use crate::base::{MatMut, MatRef, Real};
use crate::linear::rotation::Rotation;
use kernels::Kernels;

/// Minimise g·d + d·B d / 2, where `normals[j]`·d + `offsets[j]` is 0 for the first `equalities`, and otherwise >= 0.
pub struct Program<'a> {
    pub hessian: &'a Factored<'a>,
    pub gradient: &'a [f64],
    pub normals: MatRef<'a, f64>,
    pub offsets: &'a [f64],
    pub equalities: usize,
    /// The relative accuracy of the normals.
    pub unit: f64,
    /// For each constraint, a violation that may stay if it depends on others.
    pub slack: &'a [f64],
}

/// With N the active normals, transpose(J) B J = I and transpose(J) N is R over zeros.
struct Active<'a> {
    j: MatMut<'a, f64>,
    r: MatMut<'a, f64>,
    /// The constraints by number, and their multipliers.
    members: &'a mut [f64],
    multipliers: &'a mut [f64],
    count: usize,
}

impl Active<'_> {
    /// `rotated` is transpose(J) times the normal.
    fn add(&mut self, constraint: usize, rotated: &mut [f64], multiplier: f64) {
        let q = self.count;
        for i in (q..rotated.len() - 1).rev() {
            let rotation;
            (rotation, rotated[i]) = Rotation::annihilating(rotated[i], rotated[i + 1]);
            rotation.apply_to_cols(self.j.view_mut(), i);
        }
        self.r.col_mut(q)[..=q].copy_from_slice(&rotated[..=q]);
        (self.members[q], self.multipliers[q], self.count) = (constraint as f64, multiplier, q + 1);
    }

    fn drop(&mut self, place: usize) {
        self.count -= 1;
        for k in place..self.count {
            (self.members[k], self.multipliers[k]) = (self.members[k + 1], self.multipliers[k + 1]);
            let (to, from) = self.r.col_pair_mut(k);
            to[..k + 2].copy_from_slice(&from[..k + 2]);
        }
        for k in place..self.count {
            let (rotation, _) = Rotation::annihilating(self.r[(k, k)], self.r[(k + 1, k)]);
            rotation.apply_to_rows(self.r.block_mut(.., k..self.count), k);
            rotation.apply_to_cols(self.j.view_mut(), k);
        }
    }
}

impl Program<'_> {
    pub fn room(n: usize) -> usize {
        Scratch::<f64>::matrix_room(n, n).saturating_mul(2).saturating_add(4 * Scratch::<f64>::vector_room(n))
    }

    /// Sets the minimum and its multipliers, unless the constraints contradict each other.
    pub fn solve(&self, d: &mut [f64], multipliers: &mut [f64], mut scratch: Scratch<f64>) -> bool {
        let (n, m) = (d.len(), multipliers.len());
        let (j, r, rotated, exchange) =
            (scratch.matrix(n, n), scratch.matrix(n, n), scratch.vector(n), scratch.vector(n));
        let mut active = Active { j, r, members: scratch.vector(n), multipliers: scratch.vector(n), count: 0 };
        active.j.set_identity();
        for k in 0..n {
            let (left, mut right) = active.j.split_cols(k);
            f64::add_product(right.col_mut(0), -1.0, left.view(), self.hessian.row(k).0);
        }
        (0..n).for_each(|k| active.j.col_mut(k).iter_mut().for_each(|entry| *entry *= self.hessian.row(k).1.sqrt()));
        f64::transposed_product(rotated, active.j.view(), self.gradient);
        d.fill(0.0);
        f64::add_product(d, -1.0, active.j.view(), rotated);

        // Until the end, a nonzero multiplier marks a constraint that is active or needs no attention.
        multipliers.fill(0.0);
        for _ in 0..20 * (m + n) {
            let Some(p) = self.most_violated(d, multipliers) else {
                multipliers.fill(0.0);
                (0..active.count).for_each(|k| multipliers[active.members[k] as usize] = active.multipliers[k]);
                return f64::all_finite(d) && f64::all_finite(multipliers);
            };
            let (normal, mut gained) = (self.normals.col(p), 0.0);
            multipliers[p] = 1.0;
            loop {
                let (q, value) = (active.count, f64::dot(normal, d) + self.offsets[p]);
                let sign = if value > 0.0 { -1.0 } else { 1.0 };
                f64::transposed_product(rotated, active.j.view(), normal);
                exchange.copy_from_slice(rotated);
                for k in (0..q).rev() {
                    exchange[k] /= active.r[(k, k)];
                    f64::axpy(-exchange[k], &active.r.col(k)[..k], &mut exchange[..k]);
                }
                let free = f64::norm(&rotated[q..]);
                let is_dependent = free <= (1e-12f64).max(0.1 * self.unit) * f64::norm(rotated);
                if is_dependent && gained == 0.0 && value.abs() <= self.slack[p] {
                    break;
                }
                let full = if is_dependent { f64::INFINITY } else { value.abs() / free / free };
                let blocking =
                    (0..q).filter(|&k| active.members[k] >= self.equalities as f64 && sign * exchange[k] > 0.0);
                let limit = |k: usize| active.multipliers[k] / (sign * exchange[k]);
                let blocking = blocking.min_by(|&a, &b| limit(a).total_cmp(&limit(b))).filter(|&k| limit(k) < full);
                let t = sign * blocking.map_or(full, limit);
                if !t.is_finite() {
                    return false;
                } else if !is_dependent {
                    f64::add_product(d, t, active.j.block(.., q..), &rotated[q..]);
                }
                f64::axpy(-t, &exchange[..q], &mut active.multipliers[..q]);
                gained += t;
                let Some(place) = blocking else {
                    active.add(p, rotated, gained);
                    break;
                };
                active.drop(place);
                multipliers[self.equalities..].fill(0.0);
                active.members[..active.count].iter().for_each(|&member| multipliers[member as usize] = 1.0);
                multipliers[p] = 1.0;
            }
        }
        false
    }

    /// Equalities come first, violated or not.
    fn most_violated(&self, d: &[f64], marks: &[f64]) -> Option<usize> {
        let (mut worst, mut furthest, length) = (None, 0.0, f64::norm(d));
        for p in (0..marks.len()).filter(|&p| marks[p] == 0.0) {
            let (value, norm) = (f64::dot(self.normals.col(p), d) + self.offsets[p], f64::norm(self.normals.col(p)));
            if p < self.equalities {
                return Some(p);
            } else if -value > 16.0 * f64::EPSILON * norm * length && -value / norm > furthest {
                (worst, furthest) = (Some(p), -value / norm);
            }
        }
        worst
    }
}
