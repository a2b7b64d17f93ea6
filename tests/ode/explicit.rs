//! ODRK1 and ODAM.

use super::detest;
use super::problems::*;
use super::run::{Equations, fun};
use crate::support::*;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Method {
    Verner,
    Adams,
}

use Method::{Adams, Verner};

struct Run<T> {
    method: Method,
    equations: Equations,
    x: T,
    y: Guarded<T>,
    n: Int,
    isw: Int,
    epsa: T,
    epsr: T,
    vw: Guarded<T>,
    ivw: Guarded<Int>,
}

impl<T: Precision> Run<T> {
    /// From x = 0, with the same relative and absolute tolerance.
    fn new(method: Method, problem: Problem, tolerance: f64) -> Self {
        let (n, y, tolerance) = (problem.initial.len(), Guarded::rounded(&problem.initial), T::of(tolerance));
        let (reals, integers) = if method == Verner { (9 * n + 40, 5) } else { (21 * n + 110, 11) };
        let (equations, vw, ivw) = (Equations::new(problem), Guarded::junk(reals), Guarded::junk(integers));
        Self { method, equations, x: T::zero(), y, n: n as Int, isw: 0, epsa: tolerance, epsr: tolerance, vw, ivw }
    }

    /// One call.
    fn call(&mut self, end: f64) -> Int {
        let Self { method, equations, x, y, n, isw, epsa, epsr, vw, ivw } = self;
        let icon = equations.serve(|| match method {
            Verner => call::odrk1(x, y, fun::<T>, *n, T::of(end), isw, *epsa, epsr, vw, ivw),
            Adams => call::odam(x, y, fun::<T>, *n, T::of(end), isw, epsa, epsr, vw, ivw),
        });
        assert!(icon == 30000 || (*isw % 10 == 1 && (icon == 10) == (*x == T::of(end)) && T::all_finite(y)), "{icon}");
        icon
    }

    /// Goes on through the codes that only count work.
    fn to(&mut self, end: f64) -> Int {
        (0..1000).map(|_| self.call(end)).find(|icon| ![0, 100, 200, 11000].contains(icon)).unwrap()
    }

    fn calls(&self) -> usize {
        self.equations.calls.get()
    }

    /// Relative to 1 + |y|.
    fn error(&self, exact: &[f64]) -> f64 {
        worst(self.y.iter().zip(exact).map(|(y, exact)| (y.wide() - exact) / (1.0 + exact.abs())))
    }

    fn oscillator_error(&self) -> f64 {
        self.error(&[self.x.wide().sin(), self.x.wide().cos()])
    }
}

fn both<T: Precision>(problem: impl Fn() -> Problem, tolerance: f64) -> [Run<T>; 2] {
    [Verner, Adams].map(|method| Run::new(method, problem(), tolerance))
}

fn the_error_follows_the_tolerance_in_both_directions<T: Precision>() {
    for &tolerance in T::pick(&[1e-3, 1e-5, 1e-6][..], &[1e-3, 1e-5, 1e-7, 1e-9, 2e-12]) {
        for end in [20.0, -20.0] {
            for mut run in both::<T>(oscillator, tolerance) {
                assert_eq!(run.to(end), 10);
                let (error, calls) = (run.oscillator_error() / tolerance, run.calls());
                assert!(error < 30.0, "{:?}, {tolerance}: {error}", run.method);
                assert!(tolerance < 1e-9 || calls < if tolerance < 1e-5 { 2500 } else { 600 }, "{calls}");
            }
        }
    }
}

/// Orbits drift in phase, so they magnify local errors most.
fn detest_problems<T: Precision>() {
    for (index, exact) in detest::solutions().iter().enumerate() {
        for &tolerance in T::pick(&[1e-5][..], &[1e-5, 1e-7, 1e-9]) {
            for mut run in both::<T>(|| detest::problem(index), tolerance) {
                assert_eq!(run.to(detest::END), 10);
                let error = run.error(exact) / tolerance;
                println!("{index} {:?} {tolerance:e}: {error:.1} tolerances, {} calls", run.method, run.calls());
                assert!(error < detest::allowed_error(index), "{index}: {error}");
            }
        }
    }
}

/// The orbit magnifies an error at its start about a million times.
#[test]
fn arenstorfs_orbit_closes() {
    let (problem, period) = detest::arenstorf();
    for tolerance in [1e-8, 1e-10, 2e-12] {
        for mut run in both::<f64>(|| detest::arenstorf().0, tolerance) {
            assert_eq!(run.to(period), 10);
            assert!(run.error(&problem.initial) < 1e6 * tolerance, "{:?}: {}", run.method, run.error(&problem.initial));
        }
    }
}

fn a_jump_in_f_is_crossed<T: Precision>() {
    let tolerance = T::pick(1e-5, 1e-9);
    for at in [0.7, 1.0, 1.2345] {
        for mut run in
            both::<T>(|| Problem::new(&[1.0], move |x, y, f| f[0] = if x > at { -y[0] } else { y[0] }), tolerance)
        {
            assert_eq!(run.to(2.0), 10);
            assert!(run.error(&[(2.0 * at - 2.0).exp()]) < 100.0 * tolerance && run.calls() < 1000, "{:?}", run.method);
        }
    }
}

fn a_run_from_rest_does_not_step_over_a_periodic_force<T: Precision>() {
    let (tolerance, force) = (T::pick(1e-5, 1e-9), |x: f64| (std::f64::consts::PI * x).sin().powi(2));
    for end in [18.0, 100.0, -180.0] {
        for mut run in both::<T>(|| Problem::new(&[0.0], move |x, _, f| f[0] = force(x)), tolerance) {
            assert_eq!(run.to(end), 10);
            assert!(run.error(&[end / 2.0]) < 300.0 * tolerance, "{:?} to {end}: {:?}", run.method, run.y[0]);
        }
    }
}

fn single_steps_and_copies_do_not_change_the_run<T: Precision>() {
    for (mut whole, mut stepped) in both::<T>(kepler, 1e-6).into_iter().zip(both::<T>(kepler, 1e-6)) {
        assert_eq!(whole.call(7.0), 10);
        stepped.isw = 10;
        let mut last = T::zero();
        while stepped.call(7.0) == 0 {
            assert!(last < stepped.x && stepped.x < T::of(7.0) && stepped.isw == 11);
            (last, stepped.vw, stepped.ivw) = (stepped.x, Guarded::from(&stepped.vw), Guarded::from(&stepped.ivw));
        }
        assert_eq!((&*stepped.y, stepped.calls()), (&*whole.y, whole.calls()));
    }
}

fn many_outputs_and_turning_round<T: Precision>() {
    let tolerance = T::pick(1e-6, 1e-10);
    for mut run in both::<T>(oscillator, tolerance) {
        for i in (1..=500).chain((-20..500).rev()) {
            assert!(run.call(f64::from(i) / 100.0) == 10 && run.oscillator_error() < 30.0 * tolerance, "{i}");
        }
        assert!(if run.method == Adams { run.calls() < 500 } else { run.calls() < 8 * 1030 }, "{}", run.calls());
        assert_eq!(run.call(-0.2), 30000);
    }
}

fn fun_can_be_kept_within_xend<T: Precision>() {
    for direction in [1.0, -1.0] {
        for mut run in both::<T>(oscillator, 1e-5) {
            for end in [0.1, 0.1000001, 0.7, 3.3].map(|end| T::of(direction * end).wide()) {
                run.isw += if run.method == Adams { 100 } else { 0 };
                assert_eq!((run.to(end), run.isw), (10, 1));
                assert_eq!(run.equations.span.get(), (end.min(0.0), end.max(0.0)));
                assert!(run.oscillator_error() < 1e-4);
            }
        }
    }
    let mut run = Run::<T>::new(Adams, oscillator(), 1e-5);
    run.isw = 110;
    let codes = (0..200).map(|_| (run.call(3.0), run.isw, run.equations.span.get().1));
    let steps = codes.take_while(|&(icon, isw, furthest)| (icon, isw) == (0, 111) && furthest <= 3.0).count();
    assert!(steps > 10 && run.x.wide() == 3.0 && run.equations.span.get().1 == 3.0 && run.oscillator_error() < 1e-4);
    // ODAM finds out by itself that f ends at XEND.
    let mut run =
        Run::<T>::new(Adams, Problem::new(&[0.0], |x, _, f| f[0] = if x > 1.0 { f64::NAN } else { 1.0 }), 1e-5);
    assert!(run.to(1.0) == 10 && run.error(&[1.0]) < 1e-6);
}

fn work_is_counted<T: Precision>() {
    let [mut verner, mut adams] = both::<T>(oscillator, 1e-6);
    for round in 1..3 {
        assert!(verner.call(1e3) == 11000 && (4001..4012).contains(&(verner.calls() / round)));
    }
    adams.isw = 10;
    assert!((1..=1000).all(|step| adams.call(1e3) == if step % 500 == 0 { 100 } else { 0 }));
    assert_eq!(Run::<T>::new(Adams, relaxation(2, 1e5), 1e-5).call(10.0), 200);
}

fn tolerances_below_rounding_are_raised<T: Precision>() {
    for mut run in both::<T>(oscillator, 1e-30) {
        assert!(run.call(2.0) == 10000 && run.x == T::zero() && run.calls() == 0);
        assert!(run.method == Adams || run.epsr == T::of(1e-12 + 2.0 * T::U));
        assert!((0..20).any(|_| run.to(2.0) == 10) && run.oscillator_error() < T::pick(2e-6, 1e-11));
    }
    let mut run = Run::<T>::new(Adams, Problem::new(&[1.0], |_, y, f| f[0] = y[0]), 0.0);
    assert!(run.to(1.0) == 10 && run.epsr.wide() == 16.0 * T::U && run.error(&[1f64.exp()]) < 100.0 * T::U);
}

fn a_purely_relative_tolerance_copes_with_zero<T: Precision>() {
    let powers = || Problem::new(&[0.0; 3], |x, y, f| f.copy_from_slice(&[x.cos(), y[0], x.powi(3)]));
    for mut run in both::<T>(powers, 1e-5) {
        run.epsa = T::zero();
        assert!(run.to(2.0) == 10 && run.error(&[2f64.sin(), 1.0 - 2f64.cos(), 4.0]) < 1e-4, "{:?}", run.method);
    }
    let [mut verner, mut adams] = both::<T>(|| Problem::new(&[1.0, 0.0], |_, y, f| (f[0], f[1]) = (-y[0], 0.0)), 1e-5);
    (verner.epsa, adams.epsa) = (T::zero(), T::zero());
    assert!(adams.to(10.0) == 10 && (adams.y[0].wide() * 10f64.exp() - 1.0).abs() < 1e-3);
    assert_eq!([verner.call(1.0), verner.call(1.0)], [16000, 30000]);
    verner.epsa = T::of(1e-9);
    assert_eq!(verner.call(1.0), 10);
}

fn failures_end_at_the_last_good_point<T: Precision>() {
    for bad in NOT_FINITE {
        for edge in [-1.0, 0.0, 1.0] {
            let problem = || Problem::new(&[1.0], move |x, y, f| f[0] = if x > edge { bad } else { -y[0] });
            for (mut run, code) in both::<T>(problem, 1e-5).into_iter().zip([15000, 30000]) {
                assert!(run.to(2.0) == code && run.calls() < 2000, "{:?}, {}", run.method, run.calls());
                assert!((run.x.wide() - edge.max(0.0)).abs() < 1e-4 && run.error(&[(-run.x.wide()).exp()]) < 1e-4);
            }
        }
    }
    // 1 / (1 - x).
    let [mut verner, mut adams] = both::<T>(|| Problem::new(&[1.0], |_, y, f| f[0] = y[0] * y[0]), 1e-6);
    assert_eq!([verner.to(2.0), verner.call(2.0), adams.to(2.0)], [15000, 30000, 10000]);
    assert_eq!([adams.epsa, adams.epsr], [T::of(2e-6); 2]);
    assert!([verner, adams].iter().all(|run| (run.x.wide() - 1.0).abs() < 1e-4 && run.y[0].wide() > 1e4));
}

fn runs_nest<T: Precision>() {
    for method in [Verner, Adams] {
        let problem = Problem::new(&[0.0], move |x, _, f| {
            let mut inner = Run::<T>::new(method, oscillator(), 1e-6);
            assert_eq!(inner.to(x + 1.0), 10);
            f[0] = inner.y[1].wide();
        });
        let mut run = Run::<T>::new(method, problem, 1e-4);
        assert!(run.to(1.0) == 10 && run.error(&[2f64.sin() - 1f64.sin()]) < 1e-3);
    }
}

fn bad_arguments_and_altered_state_are_refused<T: Precision>() {
    let changes: [fn(&mut Run<T>); 11] = [
        |run| run.n = 0,
        |run| run.x = T::of(2.0),
        |run| run.x = T::nan(),
        |run| run.isw = 2,
        |run| run.isw = -1,
        |run| run.isw = if run.method == Verner { 101 } else { 1001 },
        |run| run.epsa = -T::one(),
        |run| run.epsr = T::nan(),
        |run| (run.isw, run.y[1]) = (0, T::infinity()),
        |run| run.vw[1] = T::nan(),
        |run| run.vw.fill(T::zero()),
    ];
    for method in [Verner, Adams] {
        for case in 0..changes.len() + if method == Verner { 5 } else { 11 } {
            let mut run = Run::<T>::new(method, oscillator(), 1e-5);
            assert_eq!(run.call(1.0), 10);
            match changes.get(case) {
                Some(change) => change(&mut run),
                None => run.ivw[case - changes.len()] += 1,
            }
            let image = |run: &Run<T>| format!("{:?}", (run.x, &*run.y, run.isw, &*run.vw, &*run.ivw, run.calls()));
            let before = image(&run);
            assert!(run.call(2.0) == 30000 && image(&run) == before, "{method:?}, {case}");
        }
    }
}

/// The files hold X, Y, IVW and VW of the oscillator at x = 2, as the first release left them.
fn checkpoints_of_layout_1_continue<T: Precision>() {
    let file = T::pick(include_str!("explicit_1_single.txt"), include_str!("explicit_1_double.txt"));
    let tolerance = T::pick(1e-5, 1e-9);
    assert_eq!(file.lines().count(), 2);
    for (line, mut run) in file.lines().zip(both::<T>(oscillator, tolerance)) {
        let numbers = numbers_in(line);
        let (ivw, vw) = numbers[3..].split_at(run.ivw.len());
        (run.x, run.y, run.isw, run.vw) =
            (T::of(numbers[0]), Guarded::rounded(&numbers[1..3]), 1, Guarded::rounded(vw));
        run.ivw.iter_mut().zip(ivw).for_each(|(word, &saved)| *word = saved as Int);
        assert!(run.call(2.2) == 10 && run.oscillator_error() < 30.0 * tolerance);
        // Starting afresh would take more.
        assert!(run.calls() <= if run.method == Adams { 6 } else { 24 }, "{}", run.calls());
    }
}

in_both_precisions!(
    the_error_follows_the_tolerance_in_both_directions,
    detest_problems,
    a_jump_in_f_is_crossed,
    a_run_from_rest_does_not_step_over_a_periodic_force,
    single_steps_and_copies_do_not_change_the_run,
    many_outputs_and_turning_round,
    fun_can_be_kept_within_xend,
    work_is_counted,
    tolerances_below_rounding_are_raised,
    a_purely_relative_tolerance_copes_with_zero,
    failures_end_at_the_last_good_point,
    runs_nest,
    bad_arguments_and_altered_state_are_refused,
    checkpoints_of_layout_1_continue,
);
