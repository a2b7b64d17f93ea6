//! LCX, CLU, CLUX and CLUIV. A complex matrix is judged as the real one of twice the order.

use super::common::*;
use crate::support::*;
use num_complex::Complex;

fn stored_parts<T: Precision>(a: &[Complex<T>], n: usize) -> Dense {
    Dense { rows: 2 * n, cols: n, entries: a.chunks(n + 1).flat_map(|column| parts_of(&column[..n])).collect() }
}

fn factor<T: Precision>(a: &Dense) -> (Int, Guarded<Complex<T>>, Guarded<Int>, Int) {
    let (n, mut is) = (a.cols, 0);
    let (mut za, mut ip) = (complex_matrix::<T>(a, n + 1), Guarded::junk(n));
    (call::clu(&mut za, n as Int + 1, n as Int, T::zero(), &mut ip, &mut is, &mut Guarded::junk(n)), za, ip, is)
}

fn factors_solutions_and_inverses<T: Precision>() {
    for size in (1..=70).chain([129, 330]) {
        let (mut random, n) = (Random(size as u64), size as Int);
        let grades: Vec<_> = (0..size).map(|_| T::MAX.powf(random.between(-0.6, 0.6))).collect();
        let plain = random_matrix(&mut random, 2 * size, size);
        let uniform = scales::<T>(size).into_iter().map(|scale| (plain.scaled(scale), true));
        for (a, is_uniform) in uniform.chain((size < 40).then(|| (plain.map(|i, _, x| x * grades[i / 2]), false))) {
            let (a, (icon, mut za, ip, is)) = (a.rounded::<T>(), factor::<T>(&a));
            let (stored, mut pa) = (stored_parts(&za, size), a.clone());
            assert_eq!((icon, is), (0, (-1i32).pow(ip.iter().zip(1..).filter(|&(&row, k)| row != k).count() as u32)));
            ip.iter()
                .enumerate()
                .for_each(|(k, &row)| (0..2).for_each(|part| pa.swap_rows(2 * k + part, 2 * row as usize - 2 + part)));
            let scale: Vec<_> =
                (0..size).map(|i| worst((0..size).flat_map(|j| [pa[(2 * i, j)], pa[(2 * i + 1, j)]]))).collect();
            let lower = stored.map(|i, j, x| if i / 2 >= j { x / scale[i / 2] } else { 0.0 });
            let upper = stored.map(|i, j, x| if i / 2 < j { x } else { f64::from(i == 2 * j) });
            let pa = pa.map(|i, _, x| x / scale[i / 2]);
            assert_small::<T>(as_real(&lower).times(&upper).minus(&pa).norm(), size, pa.norm());
            for k in 0..size {
                assert!(
                    worst(lower.col(k).iter().copied())
                        <= worst(lower.col(k)[2 * k..][..2].iter().copied()) * (1.0 + T::U)
                );
            }
            if !is_uniform {
                continue;
            }

            let (real, mut driven, mut list) = (as_real(&a), complex_matrix::<T>(&a, size + 1), Guarded::junk(size));
            for isw in [1, 2] {
                let b = right_side(&mut random, &real);
                let (mut x, mut y, vw) = (complex_vector(&b), complex_vector(&b), &mut Guarded::junk(size));
                assert_eq!(call::lcx(&mut driven, n + 1, n, &mut x, T::zero(), isw, &mut 0, vw, &mut list), 0);
                assert_solves::<T>(&real, &parts_of(&x), &b);
                assert_eq!((stored_parts(&driven, size), &*list), (stored.clone(), &*ip));
                assert_eq!([2, 3].map(|stage| call::clux(&mut y, &za, n + 1, n, stage, &ip)), [0, 0]);
                assert_eq!(*x, *y);
            }
            assert_eq!(call::cluiv(&mut za, n + 1, n, &ip), 0);
            let inverse = as_real(&stored_parts(&za, size));
            let residual = inverse.times(&a).map(|i, j, x| x - f64::from(i == 2 * j));
            assert_small::<T>(residual.norm(), size, inverse.norm() * a.norm());
        }
    }
}

fn singular_matrices_are_reported<T: Precision>() {
    for size in [2, 5, 9, 40] {
        let (a, n) = (random_matrix(&mut Random(1), 2 * size, size), size as Int);
        // Row 2 is zero, or i times row 1.
        let turned = a.map(|i, j, x| [x, x, -a[(1, j)], a[(0, j)], x][i.min(4)]);
        assert_eq!(factor::<T>(&turned).0, 20000);
        let (icon, mut za, ip, _) = factor::<T>(&a.map(|i, _, x| if i / 2 == 1 { 0.0 } else { x }));
        assert_eq!(icon, 20000);
        assert_eq!(call::clux(&mut complex_vector(a.col(0)), &za, n + 1, n, 1, &ip), 20000);
        assert_eq!(call::cluiv(&mut za, n + 1, n, &ip), 20000);
        assert_eq!(factor::<T>(&a.map(|i, j, x| if (i, j) == (3, 1) { f64::NAN } else { x })).0, 30000);
    }
    assert_eq!(factor::<T>(&Dense::from_rows(&[[0.0, 0.0], [1.0, 0.0], [0.0, 1e-18], [0.0, 0.0]])).0, 0);
}

/// A real matrix, or i times it, has the pivots of ALU; a matrix of signs is full of ties.
fn pivots_are_those_of_the_real_routine<T: Precision>() {
    for (size, part) in (1..=40).map(|size| (size, size % 2)) {
        let signs = Random(size as u64).matrix(size).map(|i, j, x| if i < j { 0.0 } else { x.signum() });
        for a in [signs.map(|i, j, _| signs[(size - 1 - i, j)] * f64::from(1 << (i % 3))), hilbert(size.min(4))] {
            let (n, mut ip) = (a.rows, Guarded::junk(a.rows));
            let (mut fa, vw) = (Guarded::<T>::matrix(&a, n), &mut Guarded::junk(n));
            let icon = call::alu(&mut fa, n as Int, n as Int, T::zero(), &mut ip, &mut 0, vw);
            let complex = factor::<T>(&Dense::from_fn(2 * n, n, |i, j| f64::from(i % 2 == part) * a[(i / 2, j)]));
            assert_eq!((complex.0, &complex.2[..n.min(4)]), (icon, &ip[..n.min(4)]), "n = {n}");
        }
    }
}

in_both_precisions!(
    factors_solutions_and_inverses,
    pivots_are_those_of_the_real_routine,
    singular_matrices_are_reported
);
