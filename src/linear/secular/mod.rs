//! The step that joins two halves in divide and conquer: the eigenvectors of D + rho z transpose(z), made stable as in
//! Gu and Eisenstat, "A divide-and-conquer algorithm for the symmetric tridiagonal eigenproblem". The secular equation
//! is solved in double precision, whatever the caller's.

mod roots;

use super::rotation::Rotation;
use crate::base::scratch::{Scratch, filled};
use crate::base::{MatMut, OutOfMemory, Real, Update, multiply};
use roots::Root;

/// The rows in which a vector of the two halves is not zero, in the order in which they are gathered.
#[derive(Clone, Copy, PartialEq, Default)]
pub enum Support {
    #[default]
    Top,
    Both,
    Bottom,
}

/// A value of the two halves, the column of its vector, and its entry in the vector z that couples them.
#[derive(Clone, Copy, Default)]
pub struct Pole {
    value: f64,
    z: f64,
    column: u32,
    /// Its place once the columns are gathered by support; or, if it is deflated, its column in the result.
    place: u32,
    support: Support,
    is_deflated: bool,
}

impl Pole {
    pub fn new(value: f64, z: f64, column: usize, support: Support) -> Self {
        Self { value, z, column: column as u32, support, ..Self::default() }
    }
}

/// Sorts the poles and marks those that are solutions already: those with a negligible z, and one of any two that are
/// close, once a rotation of the factors has moved its z to the other.
pub fn deflate<T: Real>(poles: &mut [Pole], rho: f64, tolerance: f64, factors: &mut [MatMut<T>]) {
    poles.sort_unstable_by(|a, b| a.value.total_cmp(&b.value));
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
                let rounded = Rotation { c: T::of(g.c), s: T::of(g.s) };
                for q in factors.iter_mut() {
                    rounded.apply_to_pair(q.view_mut(), new.column as usize, old.column as usize);
                }
                let support = if old.support == new.support { new.support } else { Support::Both };
                poles[i] = Pole { value: old.value + gap * g.s * g.s, is_deflated: true, ..old };
                poles[j] = Pole { value: new.value - gap * g.s * g.s, z: length, support, ..new };
            }
        }
    }
}

/// The coupled problem. Its lists have room for the whole matrix, so that one serves every join.
pub struct Join {
    /// Those that are not deflated must rise.
    pub poles: Vec<Pole>,
    /// Where the gathered columns of each support end.
    ends: [usize; 3],
    values: Vec<f64>,
    z: Vec<f64>,
    exact_z: Vec<f64>,
    roots: Vec<Root>,
}

/// The scratch for `Join::multiply`.
pub fn room<T: Real>(n: usize) -> usize {
    2 * Scratch::<T>::vector_room(n.saturating_mul(n))
}

impl Join {
    pub fn new(n: usize) -> Result<Self, OutOfMemory> {
        let (poles, roots) = (filled(n, Pole::default())?, filled(n, Root::default())?);
        Ok(Self { poles, roots, ends: [0; 3], values: filled(n, 0.0)?, z: filled(n, 0.0)?, exact_z: filled(n, 0.0)? })
    }

    /// Finds the roots for the diagonal D that `entry` makes of the values of the poles. `results` gets what `result`
    /// makes of each root, and then the deflated values, in the order of the columns that `multiply` leaves.
    pub fn solve<T: Real>(&mut self, rho: f64, entry: fn(f64) -> f64, result: fn(f64) -> f64, results: &mut [T]) {
        let mut count = 0;
        for (end, support) in self.ends.iter_mut().zip([Support::Top, Support::Both, Support::Bottom]) {
            for pole in self.poles.iter_mut().filter(|pole| !pole.is_deflated && pole.support == support) {
                (pole.place, count) = (count as u32, count + 1);
            }
            *end = count;
        }
        // The deflated columns go last; those that stand there stay.
        let mut searched = 0;
        for j in 0..self.poles.len() {
            let is_free = |pole: &Pole| !pole.is_deflated && pole.column as usize >= count;
            let Pole { is_deflated: true, column: mut place, value, .. } = self.poles[j] else { continue };
            if (place as usize) < count {
                searched += self.poles[searched..].iter().take_while(|pole| !is_free(pole)).count() + 1;
                place = self.poles[searched - 1].column;
            }
            (self.poles[j].place, results[place as usize]) = (place, T::of(value));
        }

        let (values, z, exact_z) = (&mut self.values[..count], &mut self.z[..count], &mut self.exact_z[..count]);
        kept(&self.poles).enumerate().for_each(|(j, pole)| (values[j], z[j]) = (entry(pole.value), pole.z));
        // The z for which the computed roots are exact (Löwner) gives orthogonal vectors, however close the roots.
        exact_z.fill(rho.recip());
        for i in 0..count {
            let (root, own) = (roots::root(values, z, rho, i), exact_z[i]);
            exact_z.iter_mut().zip(&*values).for_each(|(product, &d)| *product *= root.below(d) / (d - values[i]));
            (self.roots[i], exact_z[i]) = (root, own * root.below(values[i]));
            results[i] = T::of(result(root.pole + root.offset));
        }
        exact_z.iter_mut().zip(&*z).for_each(|(square, z)| *square = square.abs().sqrt().copysign(*z));
    }

    /// Multiplies Q, whose bottom half starts at row `split`, by the eigenvectors. `reshape` may change each of them,
    /// given D, before it is normalised.
    pub fn multiply<T: Real>(
        &mut self,
        mut q: MatMut<T>,
        split: usize,
        reshape: fn(&mut [f64], &[f64]),
        mut scratch: Scratch<T>,
    ) {
        let (n, ends, count) = (q.rows(), self.ends, self.ends[2]);
        let mut gathered = MatMut::from_slice(scratch.vector(n * n), n, n, n);
        kept(&self.poles)
            .for_each(|pole| gathered.col_mut(pole.place as usize).copy_from_slice(q.col(pole.column as usize)));
        for pole in self.poles.iter().filter(|pole| pole.is_deflated && pole.place != pole.column) {
            let (left, mut right) = q.split_cols(pole.place as usize);
            right.col_mut(0).copy_from_slice(left.col(pole.column as usize));
        }

        let (values, x) = (&self.values[..count], &mut self.z[..count]);
        let mut u = MatMut::from_slice(scratch.vector(count * count), count, count, count);
        for (i, root) in self.roots[..count].iter().enumerate() {
            x.iter_mut().zip(self.exact_z.iter().zip(values)).for_each(|(entry, (z, &d))| *entry = z / root.below(d));
            reshape(x, values);
            let (column, shrink) = (u.col_mut(i), f64::norm(x).recip());
            kept(&self.poles).zip(&*x).for_each(|(pole, entry)| column[pole.place as usize] = T::of(entry * shrink));
        }
        for (rows, used) in [(0..split, 0..ends[1]), (split..n, ends[0]..count)] {
            let product = q.block_mut(rows.clone(), ..count);
            multiply(product, Update::Assign, gathered.block(rows, used.clone()).plain(), u.block(used, ..).plain());
        }
    }
}

fn kept(poles: &[Pole]) -> impl Iterator<Item = &Pole> {
    poles.iter().filter(|pole| !pole.is_deflated)
}
