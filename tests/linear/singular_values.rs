//! ASVD1, GINV and LAXLM.

use super::common::*;
use crate::support::*;

fn first_cols(a: Dense, cols: usize) -> Dense {
    Dense::from_fn(a.rows, cols, |i, j| a[(i, j)])
}

fn room_for_v<T: Precision>(a: &Dense) -> Guarded<T> {
    Guarded::junk_matrix(a.cols, a.cols.min(a.rows + 1), a.cols + 1)
}

/// A factor that is not wanted gets no room at all.
fn decompose<T: Precision>(a: &Dense, isw: Int) -> (Int, Vec<f64>, Guarded<T>, Guarded<T>) {
    let (m, n, mut sig) = (a.rows as Int, a.cols as Int, Guarded::junk(a.rows.min(a.cols)));
    let mut u = if isw >= 10 { Guarded::junk_matrix(a.rows, a.cols, a.rows + 2) } else { Guarded::junk(0) };
    let (mut v, vw) = (if isw % 10 == 1 { room_for_v(a) } else { Guarded::junk(0) }, &mut Guarded::junk(a.cols));
    let icon =
        call::asvd1(&Guarded::matrix(a, a.rows + 1), m + 1, m, n, isw, &mut sig, &mut u, m + 2, &mut v, n + 1, vw);
    (icon, widened(&sig), u, v)
}

fn verify<T: Precision>(a: &Dense) {
    let ((icon, sig, u, v), l, size) = (decompose::<T>(a, 11), a.rows.min(a.cols), a.rows.max(a.cols) + 2);
    assert_eq!(icon, 0);
    assert!(sig.is_sorted_by(|a, b| a >= b) && sig[l - 1] >= 0.0);
    let (u, v) = (first_cols(u.dense(), l), first_cols(v.dense(), l));
    for factor in [&u, &v] {
        assert_small::<T>(factor.transposed().times(factor).minus(&Dense::identity(l)).largest(), size, 1.0);
    }
    assert_small::<T>(
        u.map(|_, j, x| x * sig[j]).times(&v.transposed()).minus(&a.rounded::<T>()).largest(),
        size,
        sig[0],
    );
    if size < 40 || l == 65 || l == 96 {
        let [none, right, left] = [0, 1, 10].map(|isw| decompose::<T>(a, isw));
        assert_eq!([&right.1, &left.1], [&sig; 2]);
        // Without vectors there is no divide and conquer.
        assert_small::<T>(distance(&none.1, &sig), size, sig[0]);
        assert_eq!((first_cols(left.2.dense(), l), first_cols(right.3.dense(), l)), (u, v));
    }
}

fn of_rank(random: &mut Random, m: usize, n: usize, rank: usize) -> Dense {
    let mut whole = |m, n| random_matrix(random, m, n).map(|_, _, x| (x * 9.0).round());
    whole(m, rank).times(&whole(rank, n))
}

fn tall_wide_and_square<T: Precision>() {
    for (m, n) in (1..=70).flat_map(|n| [(n, n), (2 * n, n), (n / 2 + 1, n)]).chain([
        (300, 5),
        (95, 95),
        (96, 97),
        (130, 300),
        (760, 410),
    ]) {
        verify::<T>(&random_matrix(&mut Random(m as u64), m, n).scaled(scales::<T>(1)[(m + n) % 3]));
    }
}

fn awkward_matrices<T: Precision>() {
    let check = |(m, n): (usize, usize)| {
        let mut random = Random((m * n) as u64);
        let (plain, fade) = (random_matrix(&mut random, m, n), |k: usize| T::MIN.powf(k as f64 / m.max(n) as f64));
        let shapes: [&dyn Fn(usize, usize, f64) -> f64; 12] = [
            &|_, _, _| 0.0,
            &|_, _, _| 1.0,
            &|i, j, _| 1.0 / (i + j + 1) as f64,
            &|i, j, _| f64::from(i + 1 == j),
            &|i, j, x| f64::from(i == j) + 3.0 * T::U * x,
            &|i, j, x| if j == i + 1 || (i == j && i % 3 > 0) { x } else { 0.0 },
            // Equal blocks that are barely joined, close pairs, and a bidiagonal that fades.
            &|i, j, _| f64::from(i == j) + f64::from(i + 1 == j) * if j % 8 == 0 { 30.0 * T::U } else { 1.0 },
            &|i, j, _| f64::from(i == j) * (i as f64 - (m / 2) as f64).abs() + f64::from(i + 1 == j),
            &|i, j, x| if j == i || j == i + 1 { x * fade(i) } else { 0.0 },
            &|i, _, x| x * fade(i),
            &|_, j, x| x * fade(n - 1 - j),
            &|i, j, x| if i == 0 && j > 0 { x * T::MIN } else { f64::from(j > 0 || i == 0) * x },
        ];
        shapes.into_iter().for_each(|shape| verify::<T>(&plain.map(shape)));
        verify::<T>(&of_rank(&mut random, m, n, m.min(n) / 2));
    };
    [(1, 1), (2, 2), (120, 30), (80, 80), (96, 96), (101, 107)].into_iter().for_each(check);
    seeded_cases(30, (1..40usize, 1..40usize), check);
    let with = |entry| decompose::<T>(&Dense::from_rows(&[[entry, entry], [entry, entry]]), 0);
    assert_eq!((with(T::MIN / 16.0).1[0], with(T::MAX).0), (T::MIN / 8.0, 20000));
    NOT_FINITE.into_iter().for_each(|bad| assert_eq!(with(bad).0, 30000));
}

fn a_factor_may_take_the_place_of_the_matrix<T: Precision>() {
    for (rows, cols) in [(7, 4), (4, 7), (5, 5)] {
        let (a, l, k) = (random_matrix(&mut Random(1), rows, cols), rows.min(cols), 8);
        let ((_, _, u, v), [m, n]) = (decompose::<T>(&a, 11), [rows as Int, cols as Int]);
        let padded = || Guarded::<T>::matrix(&Dense::square(8, |i, j| a[(i % rows, j % cols)]), 8);
        let top = |stored: &Guarded<T>, rows| Dense::from_fn(rows, l, |i, j| stored[i + 8 * j].wide());
        let (mut sig, mut vw, mut b) =
            (Guarded::<T>::junk(cols), Guarded::<T>::junk(cols), Guarded::<T>::rounded(&[1.0; 7]));
        let (sig, vw) = (sig.origin_mut(), vw.origin_mut());
        for (isw, u_on_a, v_on_a) in
            [(11, true, false), (11, false, true), (10, true, true), (1, true, true), (11, true, true)]
        {
            let mut arrays = [padded(), padded()];
            let ([at, other], [for_u, for_v]) =
                (arrays.each_mut().map(Guarded::origin_mut), [u_on_a, v_on_a].map(|on| usize::from(!on)));
            let icon = overlaid!(
                asvd1_,
                dasvd1_,
                at,
                &k,
                &m,
                &n,
                &isw,
                sig,
                [at, other][for_u],
                &k,
                [at, other][for_v],
                &k,
                vw
            );
            assert_eq!(icon, if isw == 11 && for_u == for_v { 30000 } else { 0 });
            assert!(icon > 0 || isw == 1 || top(&arrays[for_u], rows) == first_cols(u.dense(), l));
            assert!(icon > 0 || isw == 10 || top(&arrays[for_v], cols) == first_cols(v.dense(), l));
        }
        let mut array = padded();
        let (at, b, eps) = (array.origin_mut(), b.origin_mut(), &T::zero());
        assert_eq!(
            [1, 0].map(|isw| overlaid!(laxlm_, dlaxlm_, at, &k, &m, &n, b, &isw, eps, sig, at, &k, vw)),
            [30000, 0]
        );
        assert_eq!(top(&array, cols), first_cols(v.dense(), l));
    }
}

fn pseudo_inverse<T: Precision>(a: &Dense, eps: f64) -> (Int, Dense, Vec<f64>) {
    let (m, n, mut stored, mut sig) =
        (a.rows as Int, a.cols as Int, Guarded::matrix(a, a.rows + 1), Guarded::junk(a.cols));
    let icon = call::ginv(
        &mut stored,
        m + 1,
        m,
        n,
        &mut sig,
        &mut room_for_v(a),
        n + 1,
        T::of(eps),
        &mut Guarded::junk(a.cols),
    );
    (icon, stored.dense().transposed(), widened(&sig))
}

fn inverses_and_solutions_of_least_norm<T: Precision>() {
    seeded_cases(80, (1..45usize, 1..45usize, 0..45usize), |(rows, cols, rank)| {
        let (mut random, l, size) = (Random(rank as u64), rows.min(cols), rows.max(cols));
        let a = of_rank(&mut random, rows, cols, rank % (l + 1));
        let (icon, x, sig) = pseudo_inverse::<T>(&a, 0.0);
        assert!(icon == 0 && sig[..l] == decompose::<T>(&a, 0).1 && sig[l..].iter().all(|&value| value == 0.0));
        assert!(x.largest() * a.largest() < 0.01 / T::U);
        // Penrose's four conditions.
        let (ax, xa, condition) = (a.times(&x), x.times(&a), a.norm() * x.norm());
        assert_small::<T>(ax.times(&a).minus(&a).largest(), size, condition * a.largest());
        assert_small::<T>(xa.times(&x).minus(&x).largest(), size, condition * x.largest());
        assert_small::<T>(
            ax.minus(&ax.transposed()).largest().max(xa.minus(&xa.transposed()).largest()),
            size,
            condition,
        );

        let (m, n, mut v, mut values) = (rows as Int, cols as Int, room_for_v::<T>(&a), Guarded::junk(cols));
        let mut stored = Guarded::matrix(&a, rows + 1);
        for isw in [1, 2, 0] {
            let (b, mut solution, vw) = (random.vector(rows), Guarded::junk(size), &mut Guarded::junk(cols));
            solution[..rows].copy_from_slice(&Guarded::rounded(&b));
            if isw == 0 {
                assert_eq!(first_cols(stored.dense(), l), first_cols(decompose::<T>(&a, 10).2.dense(), l));
                stored = Guarded::matrix(&a, rows + 1);
            }
            assert_eq!(
                call::laxlm(&mut stored, m + 1, m, n, &mut solution, isw, T::zero(), &mut values, &mut v, n + 1, vw),
                0
            );
            assert_small::<T>(distance(&widened(&solution[..cols]), &x.apply(&b)), size, x.transposed().norm());
            assert_eq!(widened(&values), sig);
        }
        values[0] = -T::one();
        let (b, vw) = (&mut Guarded::junk(size), &mut Guarded::junk(cols));
        assert_eq!(call::laxlm(&mut stored, m + 1, m, n, b, 2, T::zero(), &mut values, &mut v, n + 1, vw), 15000);
    });
    let a = Dense::from_rows(&[[4.0, 0.0], [0.0, 0.5]]);
    assert_eq!(pseudo_inverse::<T>(&a, 0.125), (0, Dense::from_rows(&[[0.25, 0.0], [0.0, 0.0]]), vec![4.0, 0.5]));
    assert_eq!(
        (pseudo_inverse::<T>(&a, 0.12).1[(1, 1)], pseudo_inverse::<T>(&a.scaled(T::MIN / 64.0), 0.0).0),
        (2.0, 20000)
    );
}

in_both_precisions!(
    tall_wide_and_square,
    awkward_matrices,
    a_factor_may_take_the_place_of_the_matrix,
    inverses_and_solutions_of_least_norm,
);
