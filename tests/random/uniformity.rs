//! RATF1 and RATR1.

use super::generators::uniforms;
use crate::support::*;

#[derive(Clone, Copy, PartialEq)]
enum Test {
    Frequency,
    Runs,
}

#[derive(Debug, PartialEq)]
struct Report {
    icon: Int,
    rejected: Int,
    tail: f32,
    chi_square: f32,
    counts: Vec<Int>,
}

struct Run(Test, Guarded<f32>, Guarded<Int>);

impl Run {
    fn new(test: Test, l: usize) -> Self {
        let (reals, integers) = if test == Test::Runs { (3, l + 8) } else { (2, l + 1) };
        Self(test, Guarded::junk(reals), Guarded::junk(integers))
    }

    fn add(&mut self, a: &[f32], l: usize, level: f32, isw: Int) -> Report {
        let (Self(test, vw, ivw), a, n, mut rejected) = (self, &Guarded::from(a), a.len() as Int, -1);
        let icon = match test {
            Test::Frequency => call::ratf1(a, n, l as Int, level, isw, &mut rejected, vw, ivw),
            Test::Runs => call::ratr1(a, n, l as Int, level, isw, &mut rejected, vw, ivw),
        };
        Report { icon, rejected, tail: vw[0], chi_square: vw[1], counts: ivw[..l].to_vec() }
    }
}

fn judge(test: Test, a: &[f32], l: usize, level: f32) -> Report {
    Run::new(test, l).add(a, l, level, 0)
}

/// How many of the samples pass at 10%, 5% and 1%.
fn passes(test: Test, values: &[f32], size: usize, l: usize) -> [usize; 3] {
    [10.0, 5.0, 1.0].map(|level| values.chunks(size).filter(|a| judge(test, a, l, level).rejected == 0).count())
}

/// Table RANU2-2 of SSL II's manual.
#[test]
fn the_published_verdicts_on_seed_0_are_reproduced() {
    let u = uniforms(0, 400_000);
    let cells = |count: usize, dimension: usize, side: f32| -> Vec<f32> {
        let cell = |point: &[f32]| point.iter().fold(0.5, |cell, x| (cell + (x * side).floor()) / side);
        u[..count * dimension].chunks(dimension).map(cell).collect()
    };
    let found = [
        passes(Test::Frequency, &u[..100_000], 1000, 10),
        passes(Test::Frequency, &u[..100_000], 2000, 10),
        passes(Test::Frequency, &u[..100_000], 10000, 10),
        passes(Test::Frequency, &cells(200_000, 2, 10.0), 10000, 100),
        passes(Test::Frequency, &cells(100_000, 3, 5.0), 5000, 125),
    ];
    let published = [[94, 99, 99], [45, 48, 50], [10, 10, 10], [18, 19, 20], [19, 19, 20]];
    let differences: Vec<_> =
        found.as_flattened().iter().zip(published.as_flattened()).map(|(a, &b)| a.abs_diff(b)).collect();
    assert!(
        found[0] == published[0] && differences.iter().all(|&d| d <= 1) && differences.iter().sum::<usize>() == 2,
        "{found:?}"
    );
    assert_eq!(passes(Test::Runs, &u[..100_000], 10000, 5), [10, 10, 10]);
}

#[test]
fn the_tail_is_that_of_chi_square() {
    // Simpson's rule for the density, in the square root of the variable, where it is smooth.
    let tail = |freedom: f64, from: f64| {
        let peak = (freedom - 1.0).max(1.0).sqrt();
        let density = |r: f64| (r / peak).powf(freedom - 1.0) * ((peak * peak - r * r) / 2.0).exp();
        let integral = |low: f64| {
            let step = (peak + 8.0 - low) / 2000.0;
            let weight = |i: u32| if i == 0 { 1.0 } else { f64::from(2 + 2 * (i % 2)) };
            (0..2000).map(|i| weight(i) * density(low + f64::from(i) * step)).sum::<f64>() * step
        };
        integral(from.sqrt()) / integral((peak - 8.0).max(0.0))
    };
    let u = uniforms(3, 30000);
    for l in [2, 3, 4, 11, 100, 1001, 2000] {
        let report = judge(Test::Frequency, &u, l, 5.0);
        let expected = 30000.0 / l as f64;
        let chi_square: f64 = report.counts.iter().map(|&count| (f64::from(count) - expected).powi(2) / expected).sum();
        assert_eq!((report.icon, report.chi_square), (0, chi_square as f32));
        assert!((f64::from(report.tail) / tail(l as f64 - 1.0, chi_square) - 1.0).abs() < 1e-6, "{l}");
    }
}

#[test]
fn cells_and_runs_are_counted_as_documented() {
    let report = judge(Test::Frequency, &[-1.0, 0.0, 0.25, 0.49, 1.0, 7e30], 4, 5.0);
    assert_eq!((report.icon, report.counts), (10000, vec![2, 2, 0, 2]));
    // Up 2, down 1 by a tie, up 4, down 1.
    let report = judge(Test::Runs, &[0.1, 0.2, 0.3, 0.3, 0.4, 0.5, 0.6, 0.7, 0.1], 3, 5.0);
    assert_eq!((report.icon, &report.counts[..]), (10000, &[2, 1, 1][..]));
    // Of the 17/3 runs expected of nine numbers, 23/6 have length 1 and 85/60 length 2.
    let expected = [23.0 / 6.0, 85.0 / 60.0, 25.0 / 60.0].map(|runs: f32| runs * 4.0 / (17.0 / 3.0));
    let chi_square: f32 = [2.0, 1.0, 1.0].iter().zip(expected).map(|(count, f)| (count - f).powi(2) / f).sum();
    assert!(
        (report.chi_square / chi_square - 1.0).abs() < 1e-6 && (report.tail - (-chi_square / 2.0).exp()).abs() < 1e-6
    );
    let ramp: Vec<_> = (0..400u16).map(f32::from).collect();
    let report = judge(Test::Runs, &ramp, 300, 5.0);
    assert_eq!((report.icon, report.rejected, report.tail, report.chi_square), (10000, 1, 0.0, f32::MAX));
}

#[test]
fn pieces_give_the_result_of_the_whole() {
    let u = uniforms(11, 3000);
    for (test, size) in [Test::Frequency, Test::Runs].into_iter().flat_map(|test| [(test, 6), (test, 750)]) {
        let mut run = Run::new(test, 4);
        let last = u
            .chunks(size)
            .enumerate()
            .map(|(i, piece)| run.add(piece, 4, 5.0, (i > 0).into()))
            .fold(None, |_, report| Some(report));
        assert_eq!(last, Some(judge(test, &u, 4, 5.0)));
    }
}

#[test]
fn refusals() {
    let u = uniforms(0, 20);
    for test in [Test::Frequency, Test::Runs] {
        let mut run = Run::new(test, 21);
        for (l, level, isw) in
            [(1, 5.0, 0), (21, 5.0, 0), (4, 0.0, 0), (4, 100.0, 0), (4, f32::NAN, 0), (4, 5.0, 2), (4, 5.0, 1)]
        {
            assert_eq!(run.add(&u, l, level, isw).icon, 30000);
        }
        assert_eq!(run.add(&[0.5, 0.5, 0.5, f32::NAN], 2, 5.0, 0).icon, 30000);
        assert_eq!([run.add(&u, 4, 5.0, 0).icon, run.add(&u, 3, 5.0, 1).icon], [10000, 30000]);
        run.2[0] = Int::MAX - 5;
        assert_eq!(run.add(&u, 4, 5.0, 1).icon, 30000);
    }
    assert_eq!(judge(Test::Runs, &u, 19, 5.0).icon, 30000);
}
