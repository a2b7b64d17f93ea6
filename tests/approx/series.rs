//! Cosine, sine and Chebyshev series.

use super::data::*;
use crate::support::*;
use std::cell::RefCell;
use std::f64::consts::PI;

#[derive(Clone, Copy, Debug)]
enum Basis {
    Cosine(f64),
    Sine(f64),
    Chebyshev(f64, f64),
}

use Basis::*;

#[derive(Debug)]
struct Series {
    icon: Int,
    c: Vec<f64>,
    error: f64,
    samples: Vec<f64>,
}

type Context<'a> = (&'a dyn Fn(f64) -> f64, RefCell<Vec<f64>>);

fn expand<T: Precision>(basis: Basis, f: &dyn Fn(f64) -> f64, tolerances: [f64; 2], [least, most]: [Int; 2]) -> Series {
    unsafe extern "C" fn sample<T: Precision>(x: *const T) -> T {
        // SAFETY: the context is set below, and `x` is the library's argument.
        let ((f, samples), x) = unsafe { (callback::current::<Context>(), (*x).wide()) };
        samples.borrow_mut().push(x);
        T::of(f(x))
    }
    let (context, [epsa, epsr]): (Context, _) = ((f, RefCell::default()), tolerances.map(T::of));
    let c = &mut Guarded::junk(most.max(if let Sine(_) = basis { 4 } else { 5 }) as usize);
    let (mut n, mut error, tab) = (0, T::nan(), &mut unused());
    let icon = callback::with(&context, || match basis {
        Cosine(t) => call::fcosf(T::of(t), sample::<T>, epsa, epsr, least, most, c, &mut n, &mut error, tab),
        Sine(t) => call::fsinf(T::of(t), sample::<T>, epsa, epsr, least, most, c, &mut n, &mut error, tab),
        Chebyshev(a, b) => {
            call::fcheb(T::of(a), T::of(b), sample::<T>, epsa, epsr, least, most, c, &mut n, &mut error, tab)
        }
    });
    Series { icon, c: widened(&c[..n as usize]), error: error.wide(), samples: context.1.take() }
}

fn sum<T: Precision>(basis: Basis, c: &Guarded<T>, v: f64) -> (Int, f64) {
    let (mut f, v) = (T::nan(), T::of(v));
    let icon = match basis {
        Cosine(t) => call::ecosp(T::of(t), c, count(c), v, &mut f),
        Sine(t) => call::esinp(T::of(t), c, count(c), v, &mut f),
        Chebyshev(a, b) => call::echeb(T::of(a), T::of(b), c, count(c), v, &mut f),
    };
    (icon, f.wide())
}

impl Basis {
    fn ends(self) -> [f64; 2] {
        match self {
            Cosine(t) | Sine(t) => [0.0, t],
            Chebyshev(a, b) => [a, b],
        }
    }

    /// The series by its definition.
    fn direct(self, c: &[f64], x: f64) -> f64 {
        let [a, b] = self.ends();
        let angle =
            if let Chebyshev(..) = self { ((2.0 * x - a - b) / (b - a)).acos() } else { PI * (x % (2.0 * b)) / b };
        let terms = c.iter().zip(0..).skip(1).map(|(c, k)| (c, f64::from(k) * angle));
        if let Sine(_) = self {
            terms.map(|(c, t)| c * t.sin()).sum()
        } else {
            c[0] / 2.0 + terms.map(|(c, t)| c * t.cos()).sum::<f64>()
        }
    }

    fn points(self) -> Vec<f64> {
        let [a, b] = self.ends();
        map(&even(257, 1.0), |t| a + (b - a) * t)
    }
}

const BASES: [Basis; 5] = [Cosine(2.0), Sine(3.0), Chebyshev(-1.0, 3.0), Chebyshev(0.0, 2.0), Chebyshev(1.0, -1.0)];

fn finite_series_are_recovered_and_summed<T: Precision>() {
    for basis in BASES {
        let mut c = Random(10).vector(if let Sine(_) = basis { 8 } else { 9 });
        let stored = array::<T>(&c);
        let far = if let Chebyshev(..) = basis { vec![] } else { vec![-0.75, -4.5, 5.25, 1_000_000.5, -3e9] };
        let points = [basis.points(), far].concat();
        assert_near(
            &map(&points, |v| sum(basis, &stored, v).1),
            &map(&points, |v| basis.direct(&c, T::of(v).wide())),
            40.0 * T::U,
            basis,
        );

        let mut series = expand::<T>(basis, &|x| basis.direct(&c, x), [0.0; 2], [count(&c); 2]);
        c[0] *= if let Sine(_) = basis { 0.0 } else { 1.0 };
        assert_near(&series.c, &c, 40.0 * T::U, basis);
        let [a, b] = basis.ends();
        let place = |j: f64| {
            if let Chebyshev(..) = basis { (a + b) / 2.0 + (b - a) / 2.0 * (PI * j / 8.0).cos() } else { b * j / 8.0 }
        };
        let mut places = map(&even(9, 8.0)[if let Sine(_) = basis { 1..8 } else { 0..9 }], place);
        [&mut places, &mut series.samples].into_iter().for_each(|points| points.sort_by(f64::total_cmp));
        assert_near(&series.samples, &places, 2.0 * T::U, basis);
        assert!(series.icon == 20000 && series.samples.iter().all(|x| (a.min(b)..=a.max(b)).contains(x)));
    }
}

fn success_means_the_tolerance_is_met<T: Precision>() {
    type Case = (Basis, fn(f64) -> f64);
    let cases: [Case; 10] = [
        (Cosine(2.0), |t| (PI * t / 2.0).cos().exp()),
        (Cosine(1.0), |t| 1.0 / (1.1 - (PI * t).cos())),
        // Only every third coefficient is there, so that the last two can vanish.
        (Cosine(1.0), |t| 1.0 / (1.5 - (3.0 * PI * t).cos())),
        (Cosine(1.0), |t| t),
        (Sine(1.0), |t| (PI * t).sin() / (1.25 - (PI * t).cos())),
        (Sine(1.0), |t| t * (1.0 - t)),
        (Chebyshev(-1.0, 1.0), |x| 1.0 / (1.0 + 25.0 * x * x)),
        (Chebyshev(-1.0, 1.0), |x| (x - 0.25).abs()),
        (Chebyshev(0.0, 4.0), f64::sqrt),
        (Chebyshev(8.0, -8.0), |x| 1e20 * x.sin()),
    ];
    for (place, (basis, f)) in cases.into_iter().enumerate() {
        let size = worst(map(&basis.points(), f));
        for tolerance in [1e-2, 1e-4, 1e-8, 1e-12, 0.0] {
            let series = expand::<T>(basis, &f, [0.0, tolerance], [9, 1025]);
            let error = worst(map(&basis.points(), |x| basis.direct(&series.c, x) - f(x)));
            assert!(
                error <= if series.icon == 0 { tolerance * size } else { 3.0 * series.error },
                "{place} {tolerance}: {error} {} {}",
                series.icon,
                series.error
            );
            assert!(series.samples.len() <= series.c.len() && (series.icon == 0) == (series.error < tolerance * size));
            let is_smooth = [0, 1, 2, 4, 6, 9].contains(&place);
            assert!(
                !is_smooth || series.icon == if tolerance > 100.0 * T::U { 0 } else { 10000 },
                "{place} {tolerance}"
            );
        }
    }
}

fn a_small_kink_under_a_smooth_function_is_noticed<T: Precision>() {
    let (basis, f) = (Chebyshev(-1.0, 1.0), |x: f64| x.exp() + 8e-4 * (x - 0.29).abs());
    let series = expand::<T>(basis, &f, [8e-6, 0.0], [9, 1025]);
    let error = (basis.direct(&series.c, 0.29) - f(0.29)).abs();
    assert!(series.icon != 0 || error <= 8e-6, "{error} with {} terms", series.c.len());
}

fn the_number_of_terms<T: Precision>() {
    let terms = |basis, f: fn(f64) -> f64, limits| {
        let series = expand::<T>(basis, &f, [1e-3, 0.0], limits);
        (series.icon, series.c.len())
    };
    for (limits, n) in [
        ([0, 99], 5),
        ([4, 99], 5),
        ([5, 99], 9),
        ([9, 257], 17),
        ([16, 99], 17),
        ([17, 17], 17),
        ([20, 30], 17),
        ([0, 0], 5),
    ] {
        assert_eq!(terms(BASES[2], |x| x, limits), (0, n), "{limits:?}");
    }
    for (limits, n) in [([3, 99], 4), ([8, 256], 16), ([0, 2], 4)] {
        assert_eq!(terms(Sine(1.0), |t| (PI * t).sin(), limits), (0, n), "{limits:?}");
    }
    assert_eq!([terms(BASES[2], f64::signum, [9, 64]), terms(BASES[2], f64::ln, [9, 64])], [(20000, 33), (20000, 0)]);
    assert_eq!(
        [terms(BASES[0], |_| 0.0, [0, 9]), terms(Chebyshev(-1.0, 1.0), |x| x.powi(14), [9, 17])],
        [(0, 5), (0, 17)]
    );
    assert_eq!(expand::<T>(BASES[0], &|_| T::MAX, [0.0, 0.1], [0, 9]).icon, 20000);
}

fn derivatives_and_integrals<T: Precision>() {
    for (basis, degree) in BASES[2..].iter().flat_map(|&basis| [0, 1, 4].map(|degree| (basis, degree))) {
        let (points, [a, b]) = (basis.points(), basis.ends().map(T::of));
        let p = Polynomial::on(&points, degree);
        let c = &expand::<T>(basis, &|x| p.at(0, x), [0.0; 2], [5, 5]).c[..=degree];
        let (mut slope, mut n) = (array::<T>(c), count(c));
        assert_eq!((call::gcheb(a, b, &mut slope, &mut n), n), (0, degree.max(1) as Int));
        assert_near(
            &map(&points, |x| basis.direct(&widened(&slope[..n as usize]), x)),
            &p.values(1, &points),
            40.0 * T::U,
            basis,
        );
        let (mut area, mut n) = (array::<T>(&[c, &[f64::NAN]].concat()), count(c));
        assert_eq!((call::icheb(a, b, &mut area, &mut n), n, area[0].wide()), (0, count(c) + 1, 0.0));
        let integral = |x| basis.direct(&widened(&area), x) - basis.direct(&widened(&area), points[0]);
        assert_near(&map(&points, integral), &p.values(-1, &points), 40.0 * T::U, basis);
    }
}

/// Clenshaw's plain recurrence loses a factor of the square of the terms near the ends.
#[test]
fn long_series_are_accurate_near_the_ends() {
    let (ones, t) = (array::<f64>(&[1.0; 10001]), 2f64.powi(-14));
    let dirichlet = (10000.5 * PI * t).sin() / (2.0 * (PI * t / 2.0).sin());
    let alternating = array::<f64>(&[1.0, -1.0].repeat(5001)[..10001]);
    assert_near(
        &[sum(Cosine(1.0), &ones, t).1, sum(Cosine(1.0), &alternating, 1.0 - t).1],
        &[dirichlet; 2],
        1e-13,
        "ends",
    );
}

fn refusals<T: Precision>() {
    let c = &mut array::<T>(&[1.0, 2.0, 3.0]);
    for basis in [
        Cosine(0.0),
        Sine(-1.0),
        Sine(f64::INFINITY),
        Cosine(f64::NAN),
        Chebyshev(1.0, 1.0),
        Chebyshev(1.0, f64::INFINITY),
    ] {
        assert_eq!([expand::<T>(basis, &|x| x, [0.0; 2], [5, 9]).icon, sum(basis, c, 1.0).0], [30000; 2]);
    }
    for basis in BASES {
        for (tolerances, limits) in
            [([-1.0, 0.0], [5, 9]), ([0.0, f64::NAN], [5, 9]), ([0.0; 2], [-1, 9]), ([0.0; 2], [10, 9])]
        {
            assert_eq!(expand::<T>(basis, &|x| x, tolerances, limits).icon, 30000);
        }
        assert_eq!(sum(basis, &unused::<T>(), 1.0).0, 30000);
    }
    assert!(
        [-1.5, 3.5, f64::NAN].iter().all(|&v| sum(BASES[2], c, v).0 == 30000) && sum(BASES[0], c, f64::NAN).1.is_nan()
    );
    for routine in [call::gcheb::<T>, call::icheb::<T>] {
        assert_eq!([routine(T::one(), T::one(), c, &mut 2), routine(T::zero(), T::one(), c, &mut 0)], [30000; 2]);
    }
}

in_both_precisions!(
    finite_series_are_recovered_and_summed,
    success_means_the_tolerance_is_met,
    a_small_kink_under_a_smooth_function_is_noticed,
    the_number_of_terms,
    derivatives_and_integrals,
    refusals
);
