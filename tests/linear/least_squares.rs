//! LAXL and LAXLR.

use super::common::*;
use crate::support::*;

struct Factored<T> {
    a: Guarded<T>,
    vw: Guarded<T>,
    ivw: Guarded<Int>,
}

impl<T: Precision> Factored<T> {
    fn new(a: &Dense) -> Self {
        Self { a: Guarded::matrix(a, a.rows + 1), vw: Guarded::junk(2 * a.cols), ivw: Guarded::junk(a.cols) }
    }

    fn solve(&mut self, b: &[f64], isw: Int) -> (Int, Vec<f64>) {
        let (m, n, mut x) = (b.len() as Int, self.ivw.len(), Guarded::rounded(b));
        (call::laxl(&mut self.a, m + 1, m, n as Int, &mut x, isw, &mut self.vw, &mut self.ivw), widened(&x[..n]))
    }

    fn refine(&self, a: &Dense, b: &[f64], x: &mut Guarded<T>, sign: Int) -> (Int, f64) {
        let (m, n, mut vw) = (a.rows as Int, a.cols as Int, Guarded::junk(a.rows));
        let (given, fd) = (Guarded::matrix(a, a.rows + 1), Guarded::from(&self.vw[..a.cols]));
        (
            call::laxlr(x, &given, m + 1, m, sign * n, &self.a, &fd, &Guarded::rounded(b), &self.ivw, &mut vw),
            vw[0].wide(),
        )
    }
}

fn factors_and_solutions<T: Precision>() {
    for (m, n) in (1..=70).flat_map(|n| [(n + 2, n), (2 * n - 1, n)]).chain([(500, 3), (520, 450)]) {
        let mut random = Random((m + n) as u64);
        // Nearly parallel columns make the running norms cancel.
        let (offset, plain) = (if n % 4 == 0 && m > n + 2 { 60.0 } else { 0.0 }, random_matrix(&mut random, m, n));
        let plain = plain.map(|i, j, x| x + offset + if i == j { 3.0 } else { 0.0 } * (n as f64).sqrt());
        for scale in scales::<T>(n) {
            let (a, mut factored) = (plain.scaled(scale).rounded::<T>(), Factored::<T>::new(&plain.scaled(scale)));
            let a = a.map(|_, _, x| x / scale);
            for isw in [1, 2] {
                let b = random_matrix(&mut random, m, 1).scaled(scale).rounded::<T>();
                let (icon, x) = factored.solve(&b.entries, isw);
                assert_eq!(icon, 0, "{m} by {n}");
                let residual: Vec<_> = a.apply(&x).iter().zip(&b.entries).map(|(ax, b)| b / scale - ax).collect();
                let size = a.norm() * (a.transposed().norm() * worst(x) + 1.0);
                assert_small::<T>(worst(a.transposed().apply(&residual)), 1, size);
            }
            let (stored, mut ap) = (factored.a.dense(), a.transposed());
            factored.ivw.iter().enumerate().for_each(|(k, &column)| ap.swap_rows(k, column as usize - 1));
            let r = Dense::square(
                n,
                |i, j| if i < j { stored[(i, j)] } else { f64::from(i == j) * factored.vw[j].wide() } / scale,
            );
            let gram = ap.times(&ap.transposed());
            assert_small::<T>(r.transposed().times(&r).minus(&gram).norm(), n + 2, gram.norm());
            for j in 0..n {
                let mut rest = 0.0;
                for k in (0..=j).rev() {
                    rest += r[(k, j)].powi(2);
                    assert!(rest <= r[(k, k)].powi(2) * (1.0 + 30.0 * T::U.sqrt()), "{m} by {n}: pivot {k}");
                }
            }
        }
    }
}

fn rank_is_judged_by_squares<T: Precision>() {
    let outcome = |a: &Dense| Factored::<T>::new(a).solve(&vec![1.0; a.rows], 1);
    let with = |entry| Dense::from_rows(&[[entry, 0.0], [0.0, 1.0], [0.0, 0.0]]);
    assert_eq!([0.9, 1.1].map(|times| outcome(&with(times * T::U.sqrt())).0), [20000, 0]);
    let repeated = random_matrix(&mut Random(1), 60, 40);
    for a in [
        with(0.0).scaled(0.0),
        repeated.map(|i, j, _| repeated[(i, j % 39)]),
        hilbert(12),
        with(1.0).map(|_, _, _| T::MAX),
    ] {
        let mut factored = Factored::<T>::new(&a);
        assert_eq!(
            [1, 2].map(|isw| factored.solve(&vec![1.0; a.rows], isw)),
            [(); 2].map(|()| (20000, vec![1.0; a.cols]))
        );
        assert_eq!(factored.refine(&a, &vec![1.0; a.rows], &mut Guarded::junk(a.cols), 1).0, 20000);
    }
    assert_eq!(outcome(&with(1.0).scaled(T::MIN / 16.0)).0, 20000);
    NOT_FINITE.into_iter().for_each(|bad| assert_eq!(outcome(&with(bad)).0, 30000));
}

fn refinement_and_the_residual<T: Precision>() {
    for n in 1..=40 {
        let a = random_matrix(&mut Random(n as u64), 2 * n + 1, n)
            .map(|i, _, x| if i == 0 { 0.0 } else { (x * 50.0).round() });
        let exact: Vec<_> = (0..n).map(|j| 5.0 - (j % 4) as f64).collect();
        let (mut b, mut factored, mut x) = (a.apply(&exact), Factored::<T>::new(&a), Guarded::rounded(&vec![1.0; n]));
        assert_eq!((factored.solve(&b, 1).0, factored.refine(&a, &b, &mut x, 1).0), (0, 0));
        assert!(distance(&widened(&x), &exact) <= 2.0 * T::U * 5.0);
        b[0] = 3.0;
        assert_eq!(factored.refine(&a, &b, &mut Guarded::rounded(&exact), -1), (0, 3.0));
        assert_eq!(factored.refine(&a.scaled(0.1), &b, &mut x, 1).0, 25000);
        factored.ivw[0] = 0;
        assert_eq!((factored.solve(&b, 2).0, factored.refine(&a, &b, &mut x, 1).0), (30000, 30000));
    }
}

in_both_precisions!(factors_and_solutions, rank_is_judged_by_squares, refinement_and_the_residual);
