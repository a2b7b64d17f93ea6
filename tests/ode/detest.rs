//! The 25 problems of Hull, Enright, Fellen and Sedgwick, "Comparing numerical methods for ordinary differential
//! equations". All run from 0 to 20.

use super::problems::{Problem, orbit, van_der_pol};
use std::sync::OnceLock;

pub const END: f64 = 20.0;

fn first_unit(n: usize) -> Vec<f64> {
    (0..n).map(|i| f64::from(i == 0)).collect()
}

/// Each component passes into the next at its own rate, and the last keeps all.
fn chain(rate: fn(usize) -> f64) -> Problem {
    Problem::new(&first_unit(10), move |_, y, f| {
        let flow = |i: usize| if i < 9 { rate(i) * y[i] } else { 0.0 };
        (0..10).for_each(|i| f[i] = if i > 0 { flow(i - 1) } else { 0.0 } - flow(i));
    })
}

fn diffusion(n: usize) -> Problem {
    Problem::new(&first_unit(n), move |_, y, f| {
        (0..n)
            .for_each(|i| f[i] = y.get(i.wrapping_sub(1)).unwrap_or(&0.0) - 2.0 * y[i] + y.get(i + 1).unwrap_or(&0.0));
    })
}

/// The five outer planets, about the sun.
fn planets() -> Problem {
    const MASSES: [f64; 5] = [9.54786104043e-4, 2.85583733151e-4, 4.37273164546e-5, 5.17759138449e-5, 2.77777777778e-6];
    let positions_and_velocities = [
        [3.42947415189, 3.35386959711, 1.35494901715],
        [6.6414554255, 5.97156957878, 2.18231499728],
        [11.2630437207, 14.6952576794, 6.27960525067],
        [-30.1552268759, 1.65699966404, 1.43785752721],
        [-21.123835338, 28.4465098142, 15.3882659679],
        [-0.557160570446, 0.505696783289, 0.230578543901],
        [-0.415570776342, 0.365682722812, 0.169143213293],
        [-0.325325669158, 0.189706021964, 0.087726532278],
        [-0.024047625417, -0.287659532608, -0.117219543175],
        [-0.176860753121, -0.216393453025, -0.014864789309],
    ];
    Problem::new(positions_and_velocities.as_flattened(), |_, y, f| {
        let at = y.as_chunks::<3>().0;
        let pull = |to: [f64; 3], from: [f64; 3]| {
            let offset = [0, 1, 2].map(|c| to[c] - from[c]);
            let square = offset.iter().map(|d| d * d).sum::<f64>();
            offset.map(|d| if square > 0.0 { 2.95912208286 * d / (square * square.sqrt()) } else { 0.0 })
        };
        f[..15].copy_from_slice(&y[15..]);
        for (j, f) in f[15..].as_chunks_mut::<3>().0.iter_mut().enumerate() {
            *f = pull([0.0; 3], at[j]).map(|a| 1.00000597682 * a);
            for (k, mass) in MASSES.into_iter().enumerate() {
                let (on_planet, on_sun) = (pull(at[k], at[j]), pull(at[k], [0.0; 3]));
                (0..3).for_each(|c| f[c] += mass * (on_planet[c] - on_sun[c]));
            }
        }
    })
}

pub fn problem(index: usize) -> Problem {
    let single = |start: f64, slope: fn(f64, f64) -> f64| Problem::new(&[start], move |x, y, f| f[0] = slope(x, y[0]));
    let triple = |start: [f64; 3], slope: fn([f64; 3]) -> [f64; 3]| {
        Problem::new(&start, move |_, y, f| f.copy_from_slice(&slope([y[0], y[1], y[2]])))
    };
    let second_order = |start: [f64; 2], force: fn(f64, f64, f64) -> f64| {
        Problem::new(&start, move |x, y, f| (f[0], f[1]) = (y[1], force(x, y[0], y[1])))
    };
    match index {
        0 => single(1.0, |_, y| -y),
        1 => single(1.0, |_, y| -0.5 * y.powi(3)),
        2 => single(1.0, |x, y| y * x.cos()),
        3 => single(1.0, |_, y| 0.25 * y * (1.0 - y / 20.0)),
        4 => single(4.0, |x, y| (y - x) / (y + x)),
        5 => Problem::new(&[1.0, 3.0], |_, y, f| (f[0], f[1]) = (2.0 * y[0] * (1.0 - y[1]), y[1] * (y[0] - 1.0))),
        6 => triple([2.0, 0.0, 1.0], |[a, b, c]| [b - a, a - 2.0 * b + c, b - c]),
        7 => triple([1.0, 0.0, 0.0], |[a, b, _]| [-a, a - b * b, b * b]),
        8 => triple([3.0, 0.0, 0.0], |[a, b, c]| [-b - a * c / a.hypot(b), a - b * c / a.hypot(b), a / a.hypot(b)]),
        9 => triple([0.0, 1.0, 1.0], |[a, b, c]| [b * c, -a * c, -0.51 * a * b]),
        10 => chain(|_| 1.0),
        11 => chain(|i| (i + 1) as f64),
        12 => diffusion(10),
        13 => diffusion(51),
        14 => planets(),
        15..20 => orbit(0.1 + 0.2 * (index - 15) as f64),
        20 => second_order([0.6713967071418031, 0.09540051444747446], |x, y, v| {
            -v / (x + 1.0) - (1.0 - 0.25 / (x + 1.0).powi(2)) * y
        }),
        21 => van_der_pol(1.0),
        22 => second_order([0.0, 0.0], |x, y, _| y.powi(3) / 6.0 - y + 2.0 * (2.78535 * x).sin()),
        23 => second_order([30.0, 0.0], |_, _, v| 0.032 - 0.4 * v * v),
        _ => second_order([0.0, 0.0], |x, _, v| v.hypot(1.0) / (25.0 - x)),
    }
}

/// By the classical Runge-Kutta formula, in steps so short that about ten digits are right.
pub fn solutions() -> &'static [Vec<f64>; 25] {
    static SOLUTIONS: OnceLock<[Vec<f64>; 25]> = OnceLock::new();
    SOLUTIONS.get_or_init(|| {
        std::array::from_fn(|index| {
            let (Problem { initial: mut y, slope, .. }, steps) =
                (problem(index), if index == 19 { 600_000 } else { 60_000 });
            let (h, mut trial, mut k, mut sum) = (END / f64::from(steps), y.clone(), y.clone(), y.clone());
            for step in 0..steps {
                sum.fill(0.0);
                for (node, weight) in [(0.0, 1.0), (0.5, 2.0), (0.5, 2.0), (1.0, 1.0)] {
                    (0..y.len()).for_each(|i| trial[i] = y[i] + node * h * k[i]);
                    slope((f64::from(step) + node) * h, &trial, &mut k);
                    (0..y.len()).for_each(|i| sum[i] += weight * k[i]);
                }
                (0..y.len()).for_each(|i| y[i] += h / 6.0 * sum[i]);
            }
            y
        })
    })
}

/// Arenstorf's closed orbit about the earth and the moon, and its period.
pub fn arenstorf() -> (Problem, f64) {
    const MOON: f64 = 0.012277471;
    let problem = Problem::new(&[0.994, 0.0, 0.0, -2.0015851063790824], |_, y, f| {
        let (from_earth, from_moon) = (y[0] + MOON, y[0] + MOON - 1.0);
        let (earth, moon) = ((1.0 - MOON) / from_earth.hypot(y[1]).powi(3), MOON / from_moon.hypot(y[1]).powi(3));
        let along = y[0] + 2.0 * y[3] - earth * from_earth - moon * from_moon;
        f.copy_from_slice(&[y[2], y[3], along, y[1] - 2.0 * y[2] - (earth + moon) * y[1]]);
    });
    (problem, 17.065216560157964)
}

/// At the end, in tolerances. The orbits of class D magnify an error most.
pub fn allowed_error(index: usize) -> f64 {
    if (15..20).contains(&index) { 3000.0 } else { 300.0 }
}
