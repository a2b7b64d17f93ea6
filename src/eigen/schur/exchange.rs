//! Exchanging neighbouring blocks of a real Schur form (Bai and Demmel, "On swapping diagonal blocks in real Schur
//! form"). The 2 by 2 blocks need not be standard, and are not left so.

use crate::base::{MatMut, Real};
use crate::linear::rotation::Rotation;

/// Up to two blocks, by rows.
type Small<T> = [[T; 4]; 4];

/// Exchanges the block A of order P at row k with the block B of order Q after it, unless that would be unstable.
/// With C between them and A X - X B = C, the columns of (-X; I) span B's invariant subspace.
pub fn exchange<T: Real, const P: usize, const Q: usize>(h: &mut MatMut<T>, z: &mut MatMut<T>, k: usize) -> bool {
    let order = P + Q;
    let mut local = Small::default();
    let mut size = T::zero();
    for j in 0..order {
        for i in 0..order {
            local[i][j] = h[(k + i, k + j)];
            size = size.larger(local[i][j].abs());
        }
    }
    let mut basis = invariant_basis::<T, P, Q>(&local, size);

    // The rotations that make the basis triangular; the one at [j][i] acts on rows i + j and i + j + 1.
    let mut rotations = [[Rotation { c: T::one(), s: T::zero() }; P]; Q];
    for j in 0..Q {
        for i in (0..P).rev() {
            let row = i + j;
            let g = Rotation::annihilating(basis[row][j], basis[row + 1][j]).0;
            for col in j..Q {
                (basis[row][col], basis[row + 1][col]) = g.apply(basis[row][col], basis[row + 1][col]);
            }
            for other in 0..order {
                (local[row][other], local[row + 1][other]) = g.apply(local[row][other], local[row + 1][other]);
            }
            for other in 0..order {
                (local[other][row], local[other][row + 1]) = g.apply(local[other][row], local[other][row + 1]);
            }
            rotations[j][i] = g;
        }
    }
    let bound = T::of(10.0) * T::epsilon() * size;
    if !local[Q..order].iter().all(|row| row[..Q].iter().all(|x| x.abs() <= bound)) {
        return false;
    }

    for j in 0..Q {
        for i in (0..P).rev() {
            let g = rotations[j][i];
            g.apply_to_rows(h.block_mut(.., k + order..), k + i + j);
            g.apply_to_cols(h.block_mut(..k, ..), k + i + j);
            g.apply_to_cols(z.view_mut(), k + i + j);
        }
    }
    for j in 0..order {
        for i in 0..order {
            h[(k + i, k + j)] = if i >= Q && j < Q { T::zero() } else { local[i][j] };
        }
    }
    true
}

/// (-X; I) for A X - X B = C, by elimination with complete pivoting. Tiny pivots are raised, so X stays finite.
fn invariant_basis<T: Real, const P: usize, const Q: usize>(local: &Small<T>, size: T) -> Small<T> {
    let count = P * Q;
    // One equation and one unknown for each entry (i, j) of X, at place i + P j. The right-hand side is the last column.
    let mut system = [[T::zero(); 5]; 4];
    for j in 0..Q {
        for i in 0..P {
            let equation = &mut system[i + P * j];
            for l in 0..P {
                equation[l + P * j] += local[i][l];
            }
            for l in 0..Q {
                equation[i + P * l] -= local[P + l][P + j];
            }
            equation[4] = local[i][P + j];
        }
    }
    let least_pivot = (T::epsilon() * size).larger(T::min_positive_value());
    let mut unknowns = [0, 1, 2, 3];
    for step in 0..count {
        let (mut row, mut col) = (step, step);
        for i in step..count {
            for j in step..count {
                if system[i][j].abs() > system[row][col].abs() {
                    (row, col) = (i, j);
                }
            }
        }
        system.swap(step, row);
        system.iter_mut().for_each(|equation| equation.swap(step, col));
        unknowns.swap(step, col);
        if system[step][step].abs() < least_pivot {
            system[step][step] = least_pivot;
        }
        for i in step + 1..count {
            let multiplier = system[i][step] / system[step][step];
            for j in step + 1..5 {
                system[i][j] -= multiplier * system[step][j];
            }
        }
    }
    let mut basis = Small::default();
    for step in (0..count).rev() {
        let x = system[step][4] / system[step][step];
        for i in 0..step {
            system[i][4] -= system[i][step] * x;
        }
        basis[unknowns[step] % P][unknowns[step] / P] = -x;
    }
    for j in 0..Q {
        basis[P + j][j] = T::one();
    }
    basis
}
