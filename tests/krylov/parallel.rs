//! Threads, and rows spread over ranks, for which threads stand in.

use super::functions::built_in;
use super::operator::{Hooks, Operator, Run};
use super::problems::*;
use crate::support::*;
use std::ops::Range;
use std::sync::atomic::{AtomicI32, Ordering};
use std::sync::{Arc, Condvar, Mutex};
use std::time::Duration;

in_both_precisions!(
    threads_change_no_bit,
    threads_may_share_a_handle,
    ranks_agree_with_one_process,
    a_failure_on_one_rank_stops_all,
);

fn threads_change_no_bit<T: Precision>() {
    let (a, v) = (Sparse::square(300, 1.0, 0.25), rough(90_000, 1));
    let operator = Operator::<T>::stored(&a);
    let [one, three] = [1.0, 3.0].map(|threads| (operator.set(6, threads), operator.exp(&v, &[1.0], 1e-4, 1)).1);
    assert!(one.icon == 0 && one.y == three.y && one.info == three.info);
}

fn threads_may_share_a_handle<T: Precision>() {
    let (iop, v) = (Operator::<T>::stored(&Sparse::square(12, 100.0, 5.0)), rough(144, 2));
    let at = |k: u32| iop.exp(&v, &[f64::from(k % 3 + 1) / 8.0], 1e-4, 3).y;
    let alone: Vec<_> = (0..3).map(at).collect();
    std::thread::scope(|scope| {
        for first in 0..3 {
            let (alone, at) = (&alone, &at);
            scope.spawn(move || (first..first + 6).for_each(|k| assert!(at(k) == alone[k as usize % 3])));
        }
    });
}

const RANKS: usize = 3;

/// The purpose of an exchange, and the values brought to it.
type Post = (char, Vec<f64>);

/// What each rank has brought to each exchange.
#[derive(Default)]
pub struct World {
    posts: Mutex<[Vec<Post>; RANKS]>,
    arrival: Condvar,
}

impl World {
    /// Fails if the others do not come, or come for something else.
    fn gather(&self, rank: usize, purpose: char, x: &[f64]) -> Vec<Vec<f64>> {
        let mut posts = self.posts.lock().unwrap();
        let round = posts[rank].len();
        posts[rank].push((purpose, x.to_vec()));
        self.arrival.notify_all();
        let (posts, wait) = self
            .arrival
            .wait_timeout_while(posts, Duration::from_secs(60), |posts| posts.iter().any(|all| all.len() <= round))
            .unwrap();
        assert!(!wait.timed_out() && posts.iter().all(|all| all[round].0 == purpose), "the ranks are out of step");
        posts.iter().map(|all| all[round].1.clone()).collect()
    }

    fn sums(&self) -> i32 {
        self.posts.lock().unwrap()[0].iter().filter(|post| post.0 == 's').count() as i32
    }
}

/// Runs `body` on every rank, with its rows and the hooks for them. The second rank has no rows.
pub fn on_ranks(a: &Sparse, body: impl Fn(Range<usize>, Hooks) -> Run + Sync) -> (Run, i32) {
    let (world, cuts) = (Arc::new(World::default()), [0, a.len() / 3, a.len() / 3, a.len()]);
    let runs: Vec<_> = std::thread::scope(|scope| {
        let start = |rank: usize| {
            let (rows, body, [first, second]) = (cuts[rank]..cuts[rank + 1], &body, [world.clone(), world.clone()]);
            let own = Sparse(a.0[rows.clone()].to_vec());
            let product = Box::new(move |x: &[f64]| Some(own.apply(&first.gather(rank, 'p', x).concat())));
            let sum = Box::new(move |x: &[f64]| {
                second.gather(rank, 's', x).into_iter().reduce(|sum, x| combined(&sum, 1.0, &x))
            });
            scope.spawn(move || {
                body(rows, Hooks { product, solve: None, sum: Some(sum), is_symmetric: a.is_symmetric() })
            })
        };
        (0..RANKS).map(start).collect::<Vec<_>>().into_iter().map(|rank| rank.join().unwrap()).collect()
    });
    assert!(runs.iter().all(|run| run.icon == runs[0].icon && run.done() == runs[0].done()));
    let columns: Vec<_> =
        (0..runs[0].y.cols).map(|j| runs.iter().flat_map(|run| run.y.col(j)).copied().collect()).collect();
    (Run { icon: runs[0].icon, y: side_by_side(&columns), info: runs[0].info.clone() }, world.sums())
}

fn ranks_agree_with_one_process<T: Precision>() {
    let (eps, times) = (T::pick(1e-4, 1e-9), [0.25, 0.5]);
    for (wind, size) in [(0.0, 1.0), (6.0, 2f64.powi(T::pick(-90, 700)))] {
        let (a, v) = (Sparse::square(9, 12.0, wind), rough(81, 3).iter().map(|x| x * size).collect::<Vec<_>>());
        let (truth, promise) = (flow(&a.dense(), &v, &times), Promise::new(eps, 48.0, &v));
        for method in [1, 2, 3] {
            let (run, sums) =
                on_ranks(&a, |rows, hooks| Operator::<T>::free(rows.len(), hooks).exp(&v[rows], &times, eps, method));
            promise.check::<T>(&format!("wind {wind} by {method}"), &run, &truth);
            assert!(method == 3 || sums <= 3 * run.steps(), "{sums} sums for {:?}", run.info);
        }
    }
    let (a, v) = (Sparse::square(9, 1.0, 0.0), rough(81, 4));
    let (run, _) =
        on_ranks(&a, |rows, hooks| built_in(&Operator::<T>::free(rows.len(), hooks), (1, 0.5), &v[rows], eps, 0));
    Promise::new(10.0 * eps, 40.0, &[]).check::<T>("root", &run, &side_by_side(&[on_square(9, 1.0, &v, f64::sqrt)]));
    let sources = side_by_side(&[rough(81, 5), rough(81, 6), rough(81, 7)]);
    let part = |rows: Range<usize>| Dense::from_fn(rows.len(), 3, |i, j| sources[(rows.start + i, j)]);
    let (run, _) = on_ranks(&a, |rows, hooks| Operator::<T>::free(rows.len(), hooks).phi(&part(rows), &times, eps, 0));
    Promise::new(eps, 4.0, sources.col(0)).check::<T>(
        "phi",
        &run,
        &super::exponential::phi_truth(&a.dense(), &sources, &times),
    );
}

fn a_failure_on_one_rank_stops_all<T: Precision>() {
    let (a, v) = (Sparse::square(9, 12.0, 2.0), rough(81, 8));
    for (method, last_good, is_nan) in [(1, 0, false), (1, 7, true), (3, 25, false), (3, 26, true)] {
        let (run, _) = on_ranks(&a, |rows, hooks| {
            let (calls, honest, is_faulty) = (AtomicI32::new(0), hooks.product, rows.end == 81);
            let product = move |x: &[f64]| match honest(x) {
                _ if is_faulty && calls.fetch_add(1, Ordering::Relaxed) == last_good => {
                    is_nan.then(|| vec![f64::NAN; x.len()])
                }
                y => y,
            };
            Operator::<T>::free(rows.len(), Hooks { product: Box::new(product), ..hooks }).exp(
                &v[rows],
                &[0.0, 1.0],
                1e-4,
                method,
            )
        });
        assert_eq!((run.icon, run.done()), (if is_nan { 22000 } else { 23000 }, 1));
    }
    let spoilt = [&v[..80], &[f64::NAN]].concat();
    let (run, sums) =
        on_ranks(&a, |rows, hooks| Operator::<T>::free(rows.len(), hooks).exp(&spoilt[rows], &[1.0], 0.0, 0));
    assert_eq!((run.icon, sums), (30000, 1));
    let broken = Operator::<T>::free(81, Hooks { sum: Some(Box::new(|_| None)), ..Hooks::of(&a) });
    assert_eq!(broken.exp(&v, &[1.0], 0.0, 0).icon, 23000);
}
