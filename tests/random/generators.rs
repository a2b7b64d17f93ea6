//! The generators.

use crate::support::*;
use std::f64::consts::{PI, SQRT_2};

fn states(seed: Int) -> impl Iterator<Item = Int> {
    std::iter::successors(Some(seed), |&x| Some(((32771 * i64::from(x) + 1_234_567_891) % (1 << 31)) as Int)).skip(1)
}

fn scaled(x: Int) -> f32 {
    ((f64::from(x) / 2f64.powi(31)) as f32).clamp(2f32.powi(-32), 1.0 - 2f32.powi(-24))
}

/// The seed whose state after so many steps is `state`.
fn seed_before(state: Int, steps: usize) -> Int {
    // The odd residues form a group of order 2^30.
    let inverse = (0..30)
        .fold((1u32, 32771u32), |(product, square), _| (product.wrapping_mul(square), square.wrapping_mul(square)))
        .0;
    (0..steps).fold(state, |x, _| ((x as u32).wrapping_sub(1_234_567_891).wrapping_mul(inverse) % (1 << 31)) as Int)
}

pub fn uniforms(mut seed: Int, n: usize) -> Vec<f32> {
    let mut a = Guarded::junk(n);
    assert_eq!(call::ranu2(&mut seed, &mut a, n as Int), 0);
    a.to_vec()
}

#[derive(Clone, Copy, Debug)]
enum Law {
    Uniform,
    Shuffled,
    RoughNormal(f32, f32),
    Normal(f32, f32),
    Exponential(f32),
    Poisson(f32),
    Binomial(Int, f32),
}

const LAWS: [Law; 7] = [
    Law::Uniform,
    Law::Shuffled,
    Law::RoughNormal(1.0, 2.0),
    Law::Normal(1.0, 2.0),
    Law::Exponential(3.0),
    Law::Poisson(4.5),
    Law::Binomial(30, 0.25),
];

/// The values of calls in a row, the last seed, and the last ICON.
fn draw(law: Law, mut seed: Int, pieces: &[Int]) -> (Vec<f64>, Int, Int) {
    let (mut values, mut icon, table, ix) = (Vec::new(), 0, &mut Guarded::junk(128), &mut seed);
    for (piece, &n) in pieces.iter().enumerate() {
        let (a, ia) = (&mut Guarded::junk(n.max(0) as usize), &mut Guarded::junk(n.max(0) as usize));
        let (vw, ivw) = (&mut Guarded::junk(0), &mut Guarded::junk(0));
        icon = match law {
            Law::Uniform => call::ranu2(ix, a, n),
            Law::Shuffled => call::ranu3(ix, a, n, (piece > 0).into(), table),
            Law::RoughNormal(mean, deviation) => call::rann1(mean, deviation, ix, a, n),
            Law::Normal(mean, deviation) => call::rann2(mean, deviation, ix, a, n),
            Law::Exponential(mean) => call::rane2(mean, ix, a, n),
            Law::Poisson(mean) => call::ranp2(mean, ix, ia, n, vw, ivw),
            Law::Binomial(trials, p) => call::ranb2(trials, p, ix, ia, n, vw, ivw),
        };
        match law {
            Law::Poisson(_) | Law::Binomial(..) => values.extend(ia.iter().map(|&k| f64::from(k))),
            _ => values.extend(a.iter().map(|&x| f64::from(x))),
        }
    }
    (values, seed, icon)
}

#[test]
fn the_stream_is_the_recurrence() {
    assert_eq!(states(0).take(4).collect::<Vec<_>>(), [1_234_567_891, 666_995_532, 109_094_071, 796_094_712]);
    assert_eq!(draw(Law::Uniform, 0, &[10000]).1, 364_386_016);
    for (seed, n) in (1..200).map(|n| (Int::MAX - n as Int + 1, n)).chain([(0, 100_000)]) {
        assert_eq!(uniforms(seed, n), states(seed).take(n).map(scaled).collect::<Vec<_>>());
        assert_eq!(Some(draw(Law::Uniform, seed, &[n as Int]).1), states(seed).nth(n - 1));
    }
}

#[test]
fn the_ends_of_the_interval_are_kept_out() {
    for (state, value) in [(0, 2f32.powi(-32)), (Int::MAX, 1.0 - 2f32.powi(-24)), (Int::MAX - 63, 1.0 - 2f32.powi(-24))]
    {
        for place in [0, 37, 65] {
            let seed = seed_before(state, place + 1);
            assert_eq!(uniforms(seed, 66)[place], value);
            assert!(LAWS.iter().all(|&law| worst(draw(law, seed, &[66]).0) < 100.0));
        }
    }
}

#[test]
fn split_runs_equal_one_long_run() {
    for law in LAWS {
        let pieces: &[Int] = if let Law::Normal(..) = law { &[2, 64, 130, 4, 800] } else { &[1, 63, 64, 65, 2, 805] };
        assert_eq!(draw(law, 7, pieces), draw(law, 7, &[1000]), "{law:?}");
    }
    let (odd, even) = (draw(LAWS[3], 7, &[5]), draw(LAWS[3], 7, &[6]));
    assert_eq!((&odd.0[..], odd.1), (&even.0[..5], even.1));
}

#[test]
fn the_shuffle_is_that_of_bays_and_durham() {
    let mut stream = states(5);
    let mut table: Vec<_> = stream.by_ref().take(81).collect();
    let mut y = table.pop().unwrap();
    let (values, seed, _) = draw(Law::Shuffled, 5, &[500]);
    for value in values {
        let j = y as usize % 80;
        (y, table[j]) = (table[j], stream.next().unwrap());
        assert_eq!(value, scaled(y).into());
    }
    assert_eq!(Some(seed), states(5).nth(580));
}

fn normal_below(z: f64) -> f64 {
    unsafe extern "C" {
        safe fn erfc(x: f64) -> f64;
    }
    erfc(-z / SQRT_2) / 2.0
}

fn ln_factorial(k: f64) -> f64 {
    unsafe extern "C" {
        safe fn lgamma(x: f64) -> f64;
    }
    lgamma(k + 1.0)
}

#[test]
fn continuous_values_follow_their_formulas_and_laws() {
    const N: usize = 40000;
    let u: Vec<f64> = uniforms(0, N).into_iter().map(f64::from).collect();
    let sample = |law| draw(law, 0, &[N as Int]).0;
    let (rough, normal, exponential) = (sample(LAWS[2]), sample(LAWS[3]), sample(LAWS[4]));
    for i in 0..N {
        assert!((exponential[i] / (-3.0 * u[i].ln()) - 1.0).abs() < 6e-8);
        let (radius, angle) = ((-2.0 * u[i & !1].ln()).sqrt(), 2.0 * PI * u[i | 1]);
        assert!((normal[i] - 1.0 - 2.0 * radius * if i % 2 == 0 { angle.cos() } else { angle.sin() }).abs() < 1e-6);
        let z = (rough[i] - 1.0) / 2.0;
        assert!(normal_below(z - 9.4e-4) < u[i] + 3e-8 && u[i] - 3e-8 < normal_below(z + 9.4e-4));
    }
    // Kolmogorov's test at the level of 1%.
    let fits = |mut x: Vec<f64>, below: fn(f64) -> f64| {
        x.sort_by(f64::total_cmp);
        worst(x.iter().enumerate().map(|(i, &x)| below(x) - (i as f64 + 0.5) / N as f64)) < 1.63 / (N as f64).sqrt()
    };
    assert!(fits(u, |x| x) && fits(sample(Law::Shuffled), |x| x) && fits(exponential, |x| 1.0 - (-x / 3.0).exp()));
    assert!([rough, normal].into_iter().all(|x| fits(x, |x| normal_below((x - 1.0) / 2.0))));
}

#[test]
fn discrete_values_invert_their_distributions() {
    let binomials =
        [(1, 0.5), (30, 0.25), (2000, 0.999), (100_000, 0.4), (1_000_000, 1e-6)].map(|(m, p)| Law::Binomial(m, p));
    for law in [1e-30, 0.01, 1.0, 20.0, 88.72].map(Law::Poisson).into_iter().chain(binomials) {
        let logarithm = |k: f64| match law {
            Law::Poisson(mean) => k * f64::from(mean).ln() - f64::from(mean) - ln_factorial(k),
            Law::Binomial(m, p) => {
                let (m, p) = (f64::from(m), f64::from(p));
                ln_factorial(m) - ln_factorial(k) - ln_factorial(m - k) + k * p.ln() + (m - k) * (-p).ln_1p()
            }
            _ => unreachable!(),
        };
        for seed in [0, seed_before(0, 1), seed_before(Int::MAX, 1)] {
            let values = draw(law, seed, &[2000]).0;
            let mut below = vec![0.0];
            (0..=worst(values.clone()) as u32).for_each(|k| below.push(below[k as usize] + logarithm(k.into()).exp()));
            for (k, u) in values.into_iter().zip(uniforms(seed, 2000)) {
                let (k, u) = (k as usize, f64::from(u));
                assert!(below[k] * (1.0 - 1e-8) <= u && u < below[k + 1] * (1.0 + 1e-8), "{law:?}: {k} for {u}");
            }
        }
    }
    let largest = draw(Law::Binomial(Int::MAX, 0.5), 0, &[1000]).0;
    assert!((largest.iter().sum::<f64>() / 1000.0 - 2f64.powi(30)).abs() < 3.0 * 23170.0 / 1000f64.sqrt());
}

#[test]
fn refusals_and_overflow() {
    for law in LAWS {
        assert_eq!([draw(law, -1, &[4]).2, draw(law, 0, &[0]).2, draw(law, 0, &[-1]).2], [30000; 3]);
    }
    let positive =
        [0.0, -1.0, f32::NAN, f32::INFINITY].map(|x| [Law::Exponential(x), Law::Poisson(x), Law::Binomial(3, x)]);
    let others = [
        Law::Poisson(88.73),
        Law::Binomial(0, 0.5),
        Law::Binomial(3, 1.0),
        Law::Normal(f32::NAN, 1.0),
        Law::RoughNormal(0.0, f32::INFINITY),
    ];
    assert!(positive.as_flattened().iter().chain(&others).all(|&law| draw(law, 0, &[4]).2 == 30000));
    for law in [Law::Exponential(f32::MAX), Law::Normal(0.0, f32::MAX), Law::RoughNormal(0.0, -f32::MAX)] {
        assert_eq!(draw(law, 0, &[100]).2, 20000);
    }
    for (isw, table) in [(1, &mut Guarded::junk(128)), (1, &mut Guarded::from(&[0; 128])), (2, &mut Guarded::junk(128))]
    {
        assert_eq!(call::ranu3(&mut 0, &mut Guarded::junk(1), 1, isw, table), 30000);
    }
}
