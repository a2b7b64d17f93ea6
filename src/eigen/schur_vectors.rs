//! The eigenvectors of a Schur form whose norm is near 1, by back substitution.

use super::general::Eigenpairs;
use super::planes::{Adjoint, PlanesMut, PlanesRef};
use super::schur::{Block, order_of_block_before};
use crate::base::complex::size;
use crate::base::{Real, Update};
use num_complex::Complex;

/// Columns transformed together. Narrow blocks skip most of the zeros below the diagonal.
const BLOCK: usize = 48;

/// Sets `pairs.vectors` to Z times the eigenvectors of T, of any length. T is overwritten.
pub fn eigenvectors<T: Real, const P: usize>(mut t: PlanesMut<T, P>, z: PlanesRef<T, P>, pairs: &mut Eigenpairs<T, P>) {
    let n = t.rows();
    // From the last one back, each vector can replace the columns of T that only it still needed.
    for k in (0..n).rev() {
        if !pairs.has_vector(k) {
            continue;
        }
        let value = Complex::new(pairs.re[k], pairs.im[k]);
        let end = k + 1 + usize::from(P == 1 && value.im > T::zero());
        let mut x = pairs.vectors.block_mut(..end, ..end - k);
        x.clear();
        match &mut x.0[..] {
            [re, im] => {
                re[(k, 0)] = T::one();
                back_substitute(t.view(), value, k, [re.col_mut(0), im.col_mut(0)]);
            }
            [x] if end == k + 1 => {
                x[(k, 0)] = T::one();
                back_substitute(t.view(), value, k, [x.col_mut(0)]);
            }
            planes => {
                // The block's own vector, with its larger entry real.
                let (x, Block { b, c, .. }) = (&mut planes[0], Block::at(t.0[0].view(), k));
                let (real, imaginary, off) = if b.abs() >= c.abs() { (k, k + 1, b) } else { (k + 1, k, c) };
                (x[(real, 0)], x[(imaginary, 1)]) = (T::one(), value.im / off);
                back_substitute(t.view(), value, k, x.col_pair_mut(0).into());
            }
        }
        t.block_mut(..end, k..end).copy_from(x.view());
    }
    for cols in super::pieces(0..n, BLOCK) {
        let rows = n.min(cols.end + 1);
        let mut product = pairs.vectors.block_mut(.., cols.clone());
        product.multiply(Update::Assign, z.block(.., ..rows), t.block(..rows, cols), Adjoint::Neither);
    }
}

/// Finds the entries above row `known` of a vector given as its real part and, if PARTS is 2, its imaginary part.
fn back_substitute<T: Real, const P: usize, const PARTS: usize>(
    t: PlanesRef<T, P>,
    value: Complex<T>,
    known: usize,
    mut x: [&mut [T]; PARTS],
) {
    // Repeated eigenvalues make the systems singular. Raising the pivots to this floor keeps the residual small, and
    // with the ceiling on the entries it rules out overflow.
    let floor = (T::epsilon() * size(value)).larger(T::min_positive_value().sqrt());
    let ceiling = T::max_value().sqrt().sqrt();
    let mut solved = known..x[0].len();
    while solved.start > 0 {
        let end = solved.start;
        for part in &mut x {
            let (rest, found) = part.split_at_mut(end);
            T::add_product(rest, -T::one(), t.0[0].block(..end, solved.clone()), &found[..solved.len()]);
        }
        if let ([_, im], [x_re, x_im]) = (&t.0[..], &mut x[..]) {
            let (column, found) = (&im.col(end)[..end], (x_re[end], x_im[end]));
            T::axpy(found.1, column, &mut x_re[..end]);
            T::axpy(-found.0, column, &mut x_im[..end]);
        }
        solved = end - order_of_block_before(t, end)..end;
        let k = solved.start;
        let entry = |i: usize| Complex::new(x[0][i], if PARTS == 2 { x[PARTS - 1][i] } else { T::zero() });
        let y = if solved.len() == 1 {
            [entry(k) * raised(t.get(k, k) - value, floor).inv(), Complex::default()]
        } else {
            solve_shifted(Block::at(t.0[0], k), value, [entry(k), entry(k + 1)], floor)
        };
        for (i, y) in solved.clone().zip(y) {
            for (part, y) in x.iter_mut().zip([y.re, y.im]) {
                part[i] = y;
            }
        }
        let largest = size(y[0]).larger(size(y[1]));
        if largest > ceiling {
            x.iter_mut().flat_map(|part| part.iter_mut()).for_each(|x| *x /= largest);
        }
    }
}

fn raised<T: Real>(pivot: Complex<T>, floor: T) -> Complex<T> {
    if size(pivot) < floor { floor.into() } else { pivot }
}

/// Solves (B - shift I) y = r by elimination with complete pivoting.
fn solve_shifted<T: Real>(b: Block<T>, shift: Complex<T>, r: [Complex<T>; 2], floor: T) -> [Complex<T>; 2] {
    let m = [[-shift + b.a, b.b.into()], [b.c.into(), -shift + b.d]];
    let (mut i, mut j) = (0, 0);
    for (row, col) in [(0, 1), (1, 0), (1, 1)] {
        if size(m[row][col]) > size(m[i][j]) {
            (i, j) = (row, col);
        }
    }
    let inverse = raised(m[i][j], floor).inv();
    let multiplier = m[1 - i][j] * inverse;
    let second = (r[1 - i] - multiplier * r[i]) * raised(m[1 - i][1 - j] - multiplier * m[i][1 - j], floor).inv();
    let first = r[i] * inverse - m[i][1 - j] * inverse * second;
    if j == 0 { [first, second] } else { [second, first] }
}
