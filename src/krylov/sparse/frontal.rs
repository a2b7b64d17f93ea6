//! Multifrontal LU without pivoting (Duff and Reid), on the supernodes of a symmetric pattern.
//!
//! A discretised operator has such a pattern and rarely needs pivoting. This order then has about half the fill of one
//! that must allow for any row interchange.

use super::Rows;
use crate::base::{MatMut, MatRef, Update, multiply};
use crate::krylov::dense::Dense;
use crate::krylov::memory::{collected, filled, zeros};
use factors::{Elimination, Supernode};
use kernels::{Kernels, prefetch};
use std::array::from_fn;

/// Columns that are eliminated one by one, between matrix products.
const PANEL: usize = 24;
/// A substitution asks for its factor so many entries ahead. The processor cannot foresee a walk through small panels.
const AHEAD: usize = 1024;

/// For each supernode its columns of L, which has a unit diagonal, and its rows of U, transposed, with the reciprocals
/// of the pivots. The two are apart since a substitution reads only one.
pub struct FrontalLu {
    lower: Vec<f64>,
    upper: Vec<f64>,
}

fn shape(node: &Supernode) -> (usize, usize) {
    (node.columns.len() + node.below.len(), node.columns.len())
}

/// Factors the leading rows and columns of a front. The entries above the diagonals of both panels are unused.
fn eliminate(lower: &mut MatMut<f64>, upper: &mut MatMut<f64>) {
    let (width, mut weights) = (lower.cols(), [0.0; PANEL]);
    for from in (0..width).step_by(PANEL) {
        let to = width.min(from + PANEL);
        let update = |own: &mut MatMut<f64>, other: &MatMut<f64>| {
            let (done, rest) = own.split_cols(from);
            let (left, right) = (done.block(from.., ..), other.block(from..to, ..from));
            multiply(rest.into_block(from.., ..to - from), Update::Subtract, left.plain(), right.transposed());
        };
        if from > 0 {
            update(lower, upper);
            update(upper, lower);
        }
        for k in from..to {
            let mut update = |own: &mut MatMut<f64>, other: &MatMut<f64>| {
                (from..k).for_each(|j| weights[j - from] = other[(k, j)]);
                let (done, mut rest) = own.split_cols(k);
                f64::add_product(&mut rest.col_mut(0)[k..], -1.0, done.block(k.., from..), &weights[..k - from]);
            };
            if k > from {
                update(lower, upper);
                update(upper, lower);
            }
            let reciprocal = upper[(k, k)].recip();
            upper[(k, k)] = reciprocal;
            lower.col_mut(k)[k + 1..].iter_mut().for_each(|x| *x *= reciprocal);
        }
    }
}

/// Most supernodes have so few columns that a kernel costs more to reach than it saves.
macro_rules! by_width {
    ($width:expr, $thin:ident $args:tt, $wide:expr) => {
        match $width {
            1 => $thin::<1> $args,
            2 => $thin::<2> $args,
            3 => $thin::<3> $args,
            4 => $thin::<4> $args,
            _ => $wide,
        }
    };
}

impl FrontalLu {
    /// `transposed` is the transpose of `a`, and both have the pattern that was analysed.
    pub fn new(elimination: &Elimination, a: &Rows, transposed: &Rows) -> Self {
        let (unknowns, places) = elimination.order();
        let size = elimination.supernodes().map(|node| shape(&node).0 * shape(&node).1).sum();
        let (mut lu, mut at) = (Self { lower: zeros(size), upper: zeros(size) }, 0);
        let mut owners = filled(a.len(), 0);
        elimination.supernodes().enumerate().for_each(|(s, node)| owners[node.columns].fill(s));
        let mut waiting: Vec<Vec<(&[u32], Dense)>> = filled(elimination.supernodes().len(), Vec::new());
        let (mut rows_in_front, mut targets) = (filled(a.len(), 0), Vec::new());

        for (s, node) in elimination.supernodes().enumerate() {
            let (height, width) = shape(&node);
            let members = node.columns.clone().chain(node.below.iter().map(|&i| i as usize));
            members.enumerate().for_each(|(row, i)| rows_in_front[i] = row);
            let (lower, upper) = (&mut lu.lower[at..][..height * width], &mut lu.upper[at..][..height * width]);
            at += height * width;
            for (k, place) in node.columns.clone().enumerate() {
                let unknown = unknowns[place] as usize;
                for ((j, in_row), &in_column) in a.entries(unknown).zip(transposed.row(unknown).1) {
                    if places[j] as usize >= place {
                        let entry = rows_in_front[places[j] as usize] + k * height;
                        (lower[entry], upper[entry]) = (in_column, in_row);
                    }
                }
            }
            let mut complement = Dense::zeros(height - width, height - width);
            for (rows, child) in std::mem::take(&mut waiting[s]) {
                targets.clear();
                targets.extend(rows.iter().map(|&i| rows_in_front[i as usize]));
                let inside = targets.partition_point(|&row| row < width);
                for (c, &j) in targets.iter().enumerate() {
                    let (column, top) = (child.col(c), inside.min(c + 1));
                    targets[..top].iter().zip(column).for_each(|(&i, x)| upper[j + i * height] += x);
                    let (into, first) =
                        if j < width { (&mut lower[j * height..], 0) } else { (complement.col_mut(j - width), width) };
                    targets[top..].iter().zip(&column[top..]).for_each(|(&i, x)| into[i - first] += x);
                }
            }
            let [mut lower, mut upper] = [lower, upper].map(|panel| MatMut::from_slice(panel, height, width, height));
            eliminate(&mut lower, &mut upper);
            if let Some(&first) = node.below.first() {
                let (left, right) = (lower.block(width.., ..), upper.block(width.., ..));
                multiply(complement.view_mut(), Update::Subtract, left.plain(), right.transposed());
                waiting[owners[first as usize]].push((node.below, complement));
            }
        }
        lu
    }

    pub fn solve(&self, elimination: &Elimination, b: &mut [f64]) {
        let (unknowns, places) = elimination.order();
        let mut x = collected(unknowns.iter().map(|&i| b[i as usize]));
        let mut at = 0;
        // From here on `b` is work space.
        for node in elimination.supernodes() {
            let (height, width) = shape(&node);
            let panel = MatRef::over(&self.lower[at..], height, width, height);
            fetch(&self.lower, at + AHEAD, height * width);
            at += height * width;
            by_width!(width, forward_thin(panel, &node, &mut x), forward(panel, &node, &mut x, b));
        }
        for node in elimination.supernodes().rev() {
            let (height, width) = shape(&node);
            at -= height * width;
            fetch(&self.upper, at.saturating_sub(AHEAD), height * width);
            let panel = MatRef::over(&self.upper[at..], height, width, height);
            by_width!(width, backward_thin(panel, &node, &mut x), backward(panel, &node, &mut x, b));
        }
        b.iter_mut().zip(places).for_each(|(b, &place)| *b = x[place as usize]);
    }
}

#[inline(always)]
fn fetch(factor: &[f64], from: usize, count: usize) {
    prefetch(factor.get(from..from + count.min(AHEAD)).unwrap_or_default());
}

fn forward(lower: MatRef<f64>, node: &Supernode, x: &mut [f64], work: &mut [f64]) {
    let (width, own, below) = (lower.cols(), &mut x[node.columns.clone()], &mut work[..node.below.len()]);
    for k in 0..width - 1 {
        let known = own[k];
        own[k + 1..].iter_mut().zip(&lower.col(k)[k + 1..]).for_each(|(x, l)| *x -= l * known);
    }
    below.fill(0.0);
    f64::add_product(below, 1.0, lower.block(width.., ..), own);
    node.below.iter().zip(below).for_each(|(&i, sum)| x[i as usize] -= *sum);
}

#[inline(always)]
fn forward_thin<const WIDTH: usize>(lower: MatRef<f64>, node: &Supernode, x: &mut [f64]) {
    let (own, mut known) = (&mut x[node.columns.start..][..WIDTH], [0.0; WIDTH]);
    for i in 0..WIDTH {
        known[i] = (0..i).fold(own[i], |rest, k| rest - lower[(i, k)] * known[k]);
        own[i] = known[i];
    }
    let columns: [_; WIDTH] = from_fn(|k| &lower.col(k)[WIDTH..][..node.below.len()]);
    for (row, &i) in node.below.iter().enumerate() {
        x[i as usize] -= (0..WIDTH).map(|k| columns[k][row] * known[k]).sum::<f64>();
    }
}

fn backward(upper: MatRef<f64>, node: &Supernode, x: &mut [f64], work: &mut [f64]) {
    let width = upper.cols();
    let (sums, below) = work[..upper.rows()].split_at_mut(width);
    node.below.iter().zip(&mut *below).for_each(|(&i, known)| *known = x[i as usize]);
    f64::transposed_product(sums, upper.block(width.., ..), below);
    let own = &mut x[node.columns.clone()];
    for k in (0..width).rev() {
        let (row, known) = (&upper.col(k)[k + 1..width], &own[k + 1..]);
        let near = if row.len() > 8 { f64::dot(row, known) } else { row.iter().zip(known).map(|(u, x)| u * x).sum() };
        own[k] = (own[k] - sums[k] - near) * upper[(k, k)];
    }
}

#[inline(always)]
fn backward_thin<const WIDTH: usize>(upper: MatRef<f64>, node: &Supernode, x: &mut [f64]) {
    let columns: [_; WIDTH] = from_fn(|k| &upper.col(k)[WIDTH..][..node.below.len()]);
    let mut rest: [_; WIDTH] = from_fn(|k| x[node.columns.start + k]);
    for (row, &i) in node.below.iter().enumerate() {
        rest = from_fn(|k| rest[k] - columns[k][row] * x[i as usize]);
    }
    for k in (0..WIDTH).rev() {
        rest[k] = (k + 1..WIDTH).fold(rest[k], |sum, j| sum - upper[(j, k)] * rest[j]) * upper[(k, k)];
        x[node.columns.start + k] = rest[k];
    }
}
