//! Cuppen's divide and conquer for a symmetric tridiagonal matrix whose norm is near 1, made stable as in Gu and
//! Eisenstat, "A divide-and-conquer algorithm for the symmetric tridiagonal eigenproblem". The secular equation is
//! solved in double precision, whatever the caller's.

use super::qr;
use super::secular::{self, Root};
use crate::base::scratch::{Scratch, filled};
use crate::base::{MatMut, Real, Update, multiply};
use crate::eigen::Error;
use crate::linear::rotation::Rotation;

/// Blocks up to this order go to the QR iteration.
const LEAF: usize = 12;

pub fn room<T: Real>(n: usize) -> usize {
    2 * Scratch::<T>::vector_room(n.saturating_mul(n))
}

/// The rows in which an eigenvector of the two halves is not zero, in the order in which they are gathered.
#[derive(Clone, Copy, PartialEq, Default)]
enum Support {
    #[default]
    Top,
    Both,
    Bottom,
}

/// An eigenpair of the two halves, and its entry in the vector z that couples them.
#[derive(Clone, Copy, Default)]
struct Pole {
    value: f64,
    z: f64,
    column: u32,
    /// Its place once the columns are gathered by support.
    place: u32,
    support: Support,
    is_deflated: bool,
}

/// Lists as long as the whole matrix.
struct Work {
    poles: Vec<Pole>,
    values: Vec<f64>,
    z: Vec<f64>,
    exact_z: Vec<f64>,
    roots: Vec<Root>,
}

/// The diagonal becomes the eigenvalues, in no order.
pub fn solve<T: Real>(
    diagonal: &mut [T],
    off: &mut [T],
    mut q: MatMut<T>,
    mut scratch: Scratch<T>,
) -> Result<(), Error> {
    let n = diagonal.len();
    let (poles, roots) = (filled(n, Pole::default())?, filled(n, Root::default())?);
    let mut work = Work { poles, roots, values: filled(n, 0.0)?, z: filled(n, 0.0)?, exact_z: filled(n, 0.0)? };
    q.set_identity();
    divide(diagonal, off, q, &mut work, &mut scratch).map_err(|_| Error::NoConvergence { found: 0 })
}

fn divide<T: Real>(
    diagonal: &mut [T],
    off: &mut [T],
    mut q: MatMut<T>,
    work: &mut Work,
    scratch: &mut Scratch<T>,
) -> Result<(), Error> {
    let (n, k) = (diagonal.len(), diagonal.len() / 2);
    if n <= LEAF {
        return qr::diagonalise(diagonal, off, q);
    }
    let tie = off[k - 1];
    diagonal[k - 1] -= tie.abs();
    diagonal[k] -= tie.abs();
    divide(&mut diagonal[..k], &mut off[..k - 1], q.block_mut(..k, ..k), work, scratch)?;
    divide(&mut diagonal[k..], &mut off[k..], q.block_mut(k.., k..), work, scratch)?;

    // The matrix is now Q (D + rho z transpose(z)) transpose(Q), with z a unit vector.
    let (poles, rho) = (&mut work.poles[..n], 2.0 * tie.abs().wide());
    for (j, pole) in poles.iter_mut().enumerate() {
        let (z, support) =
            if j < k { (q[(k - 1, j)], Support::Top) } else { (tie.signum() * q[(k, j)], Support::Bottom) };
        let z = z.wide() * std::f64::consts::FRAC_1_SQRT_2;
        *pole = Pole { value: diagonal[j].wide(), z, column: j as u32, support, ..Pole::default() };
    }
    poles.sort_unstable_by(|a, b| a.value.total_cmp(&b.value));
    let size = poles[0].value.abs().max(poles[n - 1].value.abs()).max(rho).max(T::epsilon().wide());
    deflate(poles, rho, 2.0 * T::epsilon().wide() * size, q.view_mut());
    merge(diagonal, k, rho, q, work, scratch.lend());
    Ok(())
}

/// Marks the poles that are eigenvalues already: those with a negligible z, and one of any two that are close, once a
/// rotation has moved its z to the other.
fn deflate<T: Real>(poles: &mut [Pole], rho: f64, tolerance: f64, mut q: MatMut<T>) {
    let mut last: Option<usize> = None;
    for j in 0..poles.len() {
        poles[j].is_deflated = rho * poles[j].z.abs() <= tolerance;
        if poles[j].is_deflated {
            continue;
        }
        if let Some(i) = last.replace(j) {
            let (old, new) = (poles[i], poles[j]);
            let (g, length) = Rotation::annihilating(new.z, old.z);
            let gap = new.value - old.value;
            if (gap * g.c * g.s).abs() <= tolerance {
                let (mut left, mut right) = q.split_cols(old.column.max(new.column) as usize);
                let (lower, upper) = (left.col_mut(old.column.min(new.column) as usize), right.col_mut(0));
                let (x, y) = if new.column < old.column { (lower, upper) } else { (upper, lower) };
                T::rotate(x, y, T::of(g.c), T::of(g.s));
                let support = if old.support == new.support { new.support } else { Support::Both };
                poles[i] = Pole { value: old.value + gap * g.s * g.s, is_deflated: true, ..old };
                poles[j] = Pole { value: new.value - gap * g.s * g.s, z: length, support, ..new };
            }
        }
    }
}

/// Solves the coupled problem for the poles that are left, and multiplies Q by its eigenvectors.
fn merge<T: Real>(diagonal: &mut [T], k: usize, rho: f64, mut q: MatMut<T>, work: &mut Work, mut scratch: Scratch<T>) {
    let (n, mut count) = (diagonal.len(), 0);
    let mut gathered = MatMut::from_slice(scratch.vector(n * n), n, n, n);
    let mut ends = [0; 3];
    for (end, support) in ends.iter_mut().zip([Support::Top, Support::Both, Support::Bottom]) {
        for pole in work.poles[..n].iter_mut().filter(|pole| !pole.is_deflated && pole.support == support) {
            gathered.col_mut(count).copy_from_slice(q.col(pole.column as usize));
            (pole.place, count) = (count as u32, count + 1);
        }
        *end = count;
    }
    // The finished pairs go to the last columns; those that stand there stay.
    let mut free = work.poles[..n]
        .iter()
        .filter(|pole| !pole.is_deflated && pole.column as usize >= count)
        .map(|pole| pole.column as usize);
    for pole in work.poles[..n].iter().filter(|pole| pole.is_deflated) {
        let from = pole.column as usize;
        let to = if from < count { free.next().unwrap_or(from) } else { from };
        if to != from {
            let (left, mut right) = q.split_cols(to);
            right.col_mut(0).copy_from_slice(left.col(from));
        }
        diagonal[to] = T::of(pole.value);
    }

    let kept = || work.poles[..n].iter().filter(|pole| !pole.is_deflated);
    let (values, z, exact_z) = (&mut work.values[..count], &mut work.z[..count], &mut work.exact_z[..count]);
    kept().enumerate().for_each(|(j, pole)| (values[j], z[j]) = (pole.value, pole.z));
    // The z for which the computed roots are exact (Löwner) gives orthogonal vectors, however close the roots.
    exact_z.fill(rho.recip());
    for i in 0..count {
        let (root, own) = (secular::root(values, z, rho, i), exact_z[i]);
        exact_z.iter_mut().zip(&*values).for_each(|(product, &d)| *product *= root.below(d) / (d - values[i]));
        (work.roots[i], diagonal[i], exact_z[i]) = (root, T::of(root.pole + root.offset), own * root.below(values[i]));
    }
    exact_z.iter_mut().zip(&*z).for_each(|(square, z)| *square = square.abs().sqrt().copysign(*z));

    let mut u = MatMut::from_slice(scratch.vector(count * count), count, count, count);
    for (i, root) in work.roots[..count].iter().enumerate() {
        z.iter_mut().zip(exact_z.iter().zip(&*values)).for_each(|(entry, (z, &d))| *entry = z / root.below(d));
        let (column, shrink) = (u.col_mut(i), f64::norm(z).recip());
        kept().zip(&*z).for_each(|(pole, entry)| column[pole.place as usize] = T::of(entry * shrink));
    }
    for (rows, used) in [(0..k, 0..ends[1]), (k..n, ends[0]..count)] {
        let product = q.block_mut(rows.clone(), ..count);
        multiply(product, Update::Assign, gathered.block(rows, used.clone()).plain(), u.block(used, ..).plain());
    }
}
