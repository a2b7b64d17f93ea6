//! Matrices that trouble eigenvalue routines.

use crate::support::*;

pub fn general(n: usize) -> Vec<(&'static str, Dense)> {
    let mut random = Random(n as u64);
    let a = random.matrix(n);
    let jordan = Dense::square(n, |i, j| if i == j { 0.5 } else { f64::from(j == i + 1) });
    let spin = Dense::square(n, |i, j| if i / 2 == j / 2 { i as f64 - j as f64 } else { 0.0 });
    vec![
        ("skew", a.minus(&a.transposed())),
        ("triangular", a.map(|i, j, x| if i >= j { x } else { 0.0 })),
        ("nearly triangular", a.map(|i, j, x| if i <= j { x } else { 1e-20 * f64::from(i - j == n - 1) })),
        ("graded", a.map(|i, j, x| x * 1e-24f64.powf((i + j) as f64 / (2 * n) as f64))),
        ("graded upwards", a.map(|i, j, x| x * 1e-24f64.powf(1.0 - (i + j) as f64 / (2 * n) as f64))),
        ("rank one", Dense::square(n, |i, j| a[(i, 0)] * a[(0, j)])),
        ("equal rows", Dense::square(n, |_, j| (1 + j % 3) as f64)),
        ("subnormal column", a.map(|i, j, x| if j == 0 && i > 0 { x * 1e-321 } else { x })),
        ("companion", Dense::square(n, |i, j| if i == 0 { a[(0, j)] } else { f64::from(i == j + 1) })),
        ("cyclic", Dense::square(n, |i, j| f64::from(i == (j + 1) % n))),
        ("nilpotent", Dense::square(n, |i, j| f64::from(i == j + 1))),
        ("Grcar", Dense::square(n, |i, j| f64::from((i..i + 4).contains(&j)) - f64::from(i == j + 1))),
        ("Frank", Dense::square(n, |i, j| if i <= j + 1 { (n - i.max(j)) as f64 } else { 0.0 })),
        ("weakly coupled swaps", Dense::square(n, |i, j| f64::from(i ^ 1 == j) + 1e-9 * f64::from(i == (j + 1) % n))),
        ("hidden Jordan", random.disguise(&jordan)),
        ("hidden repeated pair", random.disguise(&spin)),
        ("defective pair", spin.map(|i, j, x| x + f64::from(j == i + 2))),
        ("Jordan", jordan),
        ("random", a),
    ]
}

/// Real and imaginary parts.
pub fn complex(n: usize) -> Vec<(&'static str, [Dense; 2])> {
    let mut random = Random(n as u64);
    let turned = general(n).into_iter().map(|(name, a)| {
        // A similarity by phases, and a common phase: the structure stays, and nothing is real.
        let angles = random.vector(n);
        let angle = |i: usize, j: usize| 0.7 + 3.0 * (angles[i] - angles[j]);
        (name, [a.map(|i, j, x| x * angle(i, j).cos()), a.map(|i, j, x| x * angle(i, j).sin())])
    });
    let (zero, cyclic) = (Dense::square(n, |_, _| 0.0), Dense::square(n, |i, j| f64::from(i == (j + 1) % n)));
    let mut families: Vec<_> = turned.collect();
    families.push(("complex random", [random.matrix(n), random.matrix(n)]));
    families.extend([("zero", [zero.clone(), zero.clone()]), ("real cyclic", [cyclic, zero])]);
    families
}

pub fn symmetric(n: usize) -> Vec<(&'static str, Dense)> {
    let mut random = Random(n as u64);
    let mirrored = |a: Dense| a.map(|i, j, _| a[(i.max(j), i.min(j))]);
    let wilkinson = |size: usize, glue: f64| {
        Dense::square(n, |i, j| match i.abs_diff(j) {
            0 => ((i % size) as f64 - (size - 1) as f64 / 2.0).abs(),
            1 if i.max(j) % size == 0 => glue,
            distance => f64::from(distance == 1),
        })
    };
    vec![
        ("zero", Dense::square(n, |_, _| 0.0)),
        ("identity", Dense::identity(n)),
        ("ones", Dense::square(n, |_, _| 1.0)),
        ("Hilbert", Dense::square(n, |i, j| 1.0 / (i + j + 1) as f64)),
        ("path", Dense::square(n, |i, j| f64::from(i.abs_diff(j) == 1))),
        ("Wilkinson", wilkinson(n, 0.0)),
        ("glued Wilkinson", wilkinson(7, 1e-7)),
        ("repeated", mirrored(random.disguise(&Dense::identity(n).map(|i, _, one| one * (i % 3) as f64)))),
        ("graded", mirrored(random.matrix(n).map(|i, j, x| x * 0.5f64.powi((i + j) as i32)))),
        ("random", mirrored(random.matrix(n))),
    ]
}
