//! LPRS1. An optimum is proved by duality, from B and NBV alone.

use crate::support::*;

struct Program<T> {
    a: Guarded<T>,
    counts: [Int; 3],
    epsz: f64,
    isw: Int,
    tests: Int,
    nbv: Guarded<Int>,
    b: Guarded<T>,
    ivw: Guarded<Int>,
}

impl<T: Precision> Program<T> {
    /// The rows of A, with that of the objective last.
    fn new(rows: &[impl AsRef<[f64]>], counts: [Int; 3], isw: Int) -> Self {
        let (m, n) = (rows.len() - 1, rows[0].as_ref().len() - 1);
        let a = Guarded::matrix(&Dense::from_fn(m + 1, n + 1, |i, j| rows[i].as_ref()[j]), m + 2);
        let (nbv, b, ivw) = (
            Guarded::junk(m),
            Guarded::junk_matrix(m + 1, m + 1, m + 2),
            Guarded::junk(n + (counts[0] + counts[1]) as usize),
        );
        Self { a, counts, epsz: 0.0, isw, tests: 0, nbv, b, ivw }
    }

    fn starting_from(mut self, basis: &[Int]) -> Self {
        self.nbv.copy_from_slice(basis);
        self.isw += 10;
        self
    }

    fn call(&mut self, imax: Int) -> Int {
        let (m, n, counts) = (self.nbv.len(), self.a.dense().cols - 1, Guarded::from(&self.counts));
        let (vw, before) = (&mut Guarded::junk(n + self.ivw.len() + m + 1), self.isw);
        self.tests = imax;
        let Self { a, isw, tests, nbv, b, ivw, .. } = self;
        let icon = call::lprs1(a, m as Int + 2, &counts, n as Int, T::of(self.epsz), tests, isw, nbv, b, vw, ivw);
        assert_eq!(self.isw, if icon <= 11000 { 10 + before % 10 } else { before });
        assert!(icon == 30000 || (1..=imax.abs()).contains(&self.tests));
        icon
    }

    fn solve(&mut self, imax: Int) -> Int {
        let icon = self.call(imax);
        if icon <= 11000 {
            self.verify(icon == 0);
        }
        icon
    }

    fn objective(&self) -> f64 {
        self.b[self.b.len() - 1].wide()
    }

    /// That B describes the basis, that it is feasible, and if it should be optimal that the multipliers are too.
    fn verify(&self, is_optimal: bool) {
        let (a, b) = (self.a.dense(), self.b.dense());
        let (m, n, [at_most, at_least, _]) = (a.rows - 1, a.cols - 1, self.counts.map(|count| count as usize));
        let entry = |i: usize, j: usize| {
            if j < n {
                a[(i, j)]
            } else if i + n != j {
                0.0
            } else if i < at_most {
                1.0
            } else {
                -1.0
            }
        };
        let basis: Vec<_> = (0..m).filter(|&i| self.nbv[i] != 0).map(|i| (i, self.nbv[i] as usize - 1)).collect();
        // The sum of the products less `aim`, relative to the terms and to what rounding leaves beside the largest.
        let excess = |pairs: &mut dyn Iterator<Item = (f64, f64)>, aim: f64| {
            let (x, y): (Vec<f64>, Vec<f64>) = pairs.unzip();
            let terms = || x.iter().zip(&y).map(|(x, y)| x * y);
            let floor = 1e4 * f64::EPSILON * worst(x.iter().copied()) * worst(y.iter().copied());
            (terms().sum::<f64>() - aim)
                / (16.0 * T::U * (terms().map(f64::abs).sum::<f64>() + aim.abs()) + floor + 1e-300)
        };
        assert!((0..m).all(|i| b[(i, m)] >= 0.0));
        for i in 0..=m {
            let aim = if i < m { a[(i, n)] } else { b[(m, m)] - a[(m, n)] };
            let error = excess(&mut basis.iter().map(|&(row, j)| (entry(i, j), b[(row, m)])), aim);
            assert!(error.abs() <= 1.0, "row {i}: {error}");
        }
        for j in 0..n + at_most + at_least {
            let product = |row: usize, aim: f64| excess(&mut (0..m).map(|k| (b[(row, k)], entry(k, j))), aim);
            let gain = product(m, if j < n { a[(m, j)] } else { 0.0 }) * if self.isw % 10 == 1 { -1.0 } else { 1.0 };
            assert!(!is_optimal || gain <= 1.0, "variable {j}: {gain}");
            if let Some(&(own, _)) = basis.iter().find(|&&(_, member)| member == j) {
                assert!(
                    gain.abs() <= 1.0 && basis.iter().all(|&(row, _)| product(row, f64::from(row == own)).abs() <= 1.0)
                );
            }
        }
    }
}

/// Maximise 3 x + 5 y + 1: the optimum is 37, at (2, 6).
const WORKSHOP: [[f64; 3]; 4] = [[1.0, 0.0, 4.0], [0.0, 2.0, 12.0], [3.0, 2.0, 18.0], [3.0, 5.0, 1.0]];

/// Built around a feasible point and feasible multipliers. With `is_degenerate` the data are small integers, many of them 0.
fn solvable<T: Precision>(seed: u64, counts: [Int; 3], n: usize, is_degenerate: bool) -> Program<T> {
    let mut random = Random(seed);
    let mut draw = |low: f64| {
        if is_degenerate {
            random.between(1.4 * low, 1.4).round()
        } else {
            (random.between(low, 1.0) * 256.0).round() / 256.0
        }
    };
    let (point, mut costs): (Vec<f64>, Vec<f64>) = (0..n).map(|_| (draw(0.0), draw(0.0))).unzip();
    let mut rows = vec![];
    for (count, sign) in counts.into_iter().zip([1.0, -1.0, 0.0]) {
        for _ in 0..count {
            let (mut row, multiplier): (Vec<f64>, _) =
                ((0..n).map(|_| draw(-1.0)).collect(), if sign == 0.0 { draw(-1.0) } else { -sign * draw(0.0) });
            costs.iter_mut().zip(&row).for_each(|(c, a)| *c += multiplier * a);
            row.push(row.iter().zip(&point).map(|(a, x)| a * x).sum::<f64>() + sign * draw(0.0));
            rows.push(row);
        }
    }
    let sense = if seed.is_multiple_of(2) { 1.0 } else { -1.0 };
    rows.push(costs.iter().map(|c| sense * c).chain([0.0]).collect());
    Program::new(&rows, counts, (seed % 2) as Int)
}

fn random_and_degenerate_programs_reach_their_optimum<T: Precision>() {
    for seed in 0..400 {
        let (counts, n) =
            ([1 + seed % 5, seed / 5 % 4, seed / 20 % 5].map(|count| count as Int), 1 + seed as usize % 11);
        for is_degenerate in [false, true] {
            assert_eq!(solvable::<T>(seed, counts, n, is_degenerate).solve(200), 0, "seed {seed}");
        }
    }
    for is_degenerate in [false, true] {
        assert_eq!(solvable::<T>(1, [30, 20, 30], 120, is_degenerate).solve(800), 0);
    }
}

/// Solves the program again after a `change` to its rows that must not alter the optimum.
fn assert_same_optimum<T: Precision>(seed: u64, change: impl Fn(&mut Vec<Vec<f64>>, &mut [Int; 3])) {
    let mut plain =
        solvable::<T>(seed, [1 + seed % 5, seed / 5 % 3, 2].map(|count| count as Int), 3 + seed as usize % 7, true);
    let (a, mut counts) = (plain.a.dense(), plain.counts);
    let mut rows: Vec<Vec<f64>> = (0..a.rows).map(|i| (0..a.cols).map(|j| a[(i, j)]).collect()).collect();
    change(&mut rows, &mut counts);
    let mut changed = Program::<T>::new(&rows, counts, plain.isw);
    assert_eq!([plain.solve(200), changed.call(200)], [0; 2], "seed {seed}");
    let error = (changed.objective() - plain.objective()).abs() / (1.0 + plain.objective().abs());
    assert!(error < 64.0 * T::U, "seed {seed}: {error}");
}

fn a_huge_limit_stands_for_none<T: Precision>() {
    for seed in 0..300 {
        assert_same_optimum::<T>(seed, |rows, counts| {
            let (n, limit) = (rows[0].len() - 1, [1e15, 1e20, 1e30][seed as usize % 3]);
            rows.splice(..0, (0..n).map(|i| (0..n).map(|j| f64::from(i == j)).chain([limit]).collect()));
            counts[0] += n as Int;
        });
    }
    let contradiction = [[0.0, 1.0, 1e30], [1.0, 0.0, 1.0], [1.0, 0.0, 2.0], [1.0, -1.0, 0.0]];
    assert_eq!(Program::<T>::new(&contradiction, [2, 1, 0], 0).solve(30), 20000);
}

fn the_units_of_rows_and_variables_do_not_matter<T: Precision>() {
    for seed in 0..600 {
        assert_same_optimum::<T>(seed, |rows, _| {
            let mut random = Random(seed);
            let mut units = |count: usize| -> Vec<f64> {
                (1..count).map(|_| random.between(-20.0, 20.0).round().exp2()).chain([1.0]).collect()
            };
            let (of_rows, of_columns) = (units(rows.len()), units(rows[0].len()));
            for (row, unit) in rows.iter_mut().zip(of_rows) {
                row.iter_mut().zip(&of_columns).for_each(|(a, other)| *a *= unit * other);
            }
        });
    }
}

fn a_row_that_is_redundant_but_for_rounding_binds_nothing<T: Precision>() {
    for seed in 0..300 {
        assert_same_optimum::<T>(seed, |rows, counts| {
            let m = rows.len() - 1;
            rows.insert(m, rows[m - 1].iter().zip(&rows[m - 2]).map(|(a, b)| 0.3 * a + 0.7 * b).collect());
            counts[2] += 1;
        });
    }
}

fn famous_traps<T: Precision>() {
    let beale = [
        [0.25, -8.0, -1.0, 9.0, 0.0],
        [0.5, -12.0, -0.5, 3.0, 0.0],
        [0.0, 0.0, 1.0, 0.0, 1.0],
        [-0.75, 20.0, -0.5, 6.0, 0.0],
    ];
    for mut program in
        [Program::<T>::new(&beale, [3, 0, 0], 0), Program::new(&beale, [3, 0, 0], 0).starting_from(&[5, 6, 7])]
    {
        assert!(program.solve(30) == 0 && (program.objective() + 1.25).abs() < 4.0 * T::U);
    }
    for n in [3, 8, 12] {
        let entry = |i: i32, j: i32| match (i == n, j == n) {
            (true, true) => 0.0,
            (true, false) => 2f64.powi(n - 1 - j),
            (false, true) => 5f64.powi(i + 1),
            _ => {
                if j < i {
                    2f64.powi(i - j + 1)
                } else {
                    f64::from(i == j)
                }
            }
        };
        let klee_minty: Vec<Vec<f64>> = (0..=n).map(|i| (0..=n).map(|j| entry(i, j)).collect()).collect();
        let mut program = Program::<T>::new(&klee_minty, [n as Int, 0, 0], 1);
        assert!(program.solve(10 * n as Int) == 0 && (program.objective() / 5f64.powi(n) - 1.0).abs() < 4.0 * T::U);
    }
    let mut redundant =
        Program::<T>::new(&[[1.0, 1.0, 2.0], [2.0, 2.0, 4.0], [1.0, -1.0, 0.0], [1.0, 3.0, 0.0]], [0, 0, 3], 0);
    assert!(redundant.solve(30) == 0 && redundant.nbv.iter().filter(|&&member| member == 0).count() == 1);
    let scaled = [[1e-9, 0.0, 4e-9], [0.0, 2e9, 12e9], [3.0, 2.0, 18.0], [3e-5, 5e-5, 0.0]];
    let mut program = Program::<T>::new(&scaled, [3, 0, 0], 1);
    assert!(program.solve(30) == 0 && (program.objective() / 36e-5 - 1.0).abs() < 8.0 * T::U);
}

fn each_ending_has_its_code<T: Precision>() {
    let workshop = || Program::<T>::new(&WORKSHOP, [3, 0, 0], 1);
    let mut given = workshop().starting_from(&[2, 3, 1]);
    assert!(given.solve(9) == 0 && given.tests == 1 && given.nbv[..] == [2, 3, 1] && given.objective() == 37.0);
    assert_eq!(workshop().solve(2), 24000);
    assert_eq!(Program::<T>::new(&WORKSHOP, [0, 3, 0], 1).solve(30), 10000);
    assert_eq!(Program::<T>::new(&WORKSHOP, [0, 0, 3], 0).solve(30), 20000);
    assert_eq!(Program::<T>::new(&[[1.0, -1.0], [1.0, 0.0]], [1, 0, 0], 0).solve(30), 20000);
    assert_eq!(Program { epsz: 0.5, ..Program::<T>::new(&[[1e-3, 1.0], [1.0, 0.0]], [0, 0, 1], 0) }.solve(30), 23000);
    for (basis, icon) in
        [([1, 3, 5], 21000), ([1, 2, 5], 22000), ([1, 1, 2], 30000), ([0, 1, 2], 30000), ([1, 2, 6], 30000)]
    {
        assert_eq!(workshop().starting_from(&basis).solve(30), icon);
    }
    let changes: [fn(&mut Program<T>); 6] = [
        |program| program.isw = 2,
        |program| program.epsz = -1.0,
        |program| program.counts = [0; 3],
        |program| program.counts = [4, -1, 0],
        |program| program.counts = [3, 0, 2],
        |program| program.a[1] = T::nan(),
    ];
    for change in changes {
        let mut program = workshop();
        change(&mut program);
        assert_eq!(program.solve(30), 30000);
    }
    assert_eq!(workshop().solve(0), 30000);
}

fn a_run_continues_pivot_by_pivot<T: Precision>() {
    let mut continued = 0;
    for (seed, is_degenerate) in (0..20).flat_map(|seed| [(seed, false), (seed, true)]) {
        let mut program = solvable::<T>(seed, [8, 4, 3], 20, is_degenerate);
        let mut icon = (1..150).map(|imax| program.solve(imax)).find(|&icon| icon != 24000).unwrap();
        for _ in 0..150 {
            if icon == 11000 {
                (icon, continued) = (program.solve(-1), continued + 1);
            }
        }
        assert_eq!(icon, 0);
    }
    assert!(continued > 100);
}

in_both_precisions!(
    random_and_degenerate_programs_reach_their_optimum,
    a_huge_limit_stands_for_none,
    the_units_of_rows_and_variables_do_not_matter,
    a_row_that_is_redundant_but_for_rounding_binds_nothing,
    famous_traps,
    each_ending_has_its_code,
    a_run_continues_pivot_by_pivot,
);
