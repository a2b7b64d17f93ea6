//! Runs in pieces, with nothing kept but the arguments.

use super::run::*;
use crate::support::*;

/// Every argument that is written, with 0 for what is still junk.
fn saved<T: Precision>(run: &Run<T>) -> Vec<f64> {
    let reals = [&run.x[..], &[run.f], &run.g, &run.h, &run.vw].concat();
    let reals = reals.iter().map(|x| if x.is_nan() { 0.0 } else { x.wide() });
    reals.chain(run.ivw.iter().take(8).map(|&word| word.max(0) as f64)).collect()
}

fn restored<'a, T: Precision>(routine: Routine, numbers: &[f64]) -> Run<'a, T> {
    let (mut run, mut numbers) = (Run::<T>::new(routine, ROSENBROCK), numbers.iter());
    let reals = [&mut run.x[..], std::slice::from_mut(&mut run.f), &mut run.g, &mut run.h, &mut run.vw];
    reals.into_iter().flatten().zip(&mut numbers).for_each(|(entry, &x)| *entry = T::of(x));
    run.ivw.iter_mut().zip(numbers).for_each(|(word, &x)| *word = x as Int);
    run
}

fn pieces_cost_little_more_than_one_call<T: Precision>() {
    for routine in ROUTINES {
        let mut whole = Run::<T>::new(routine, ROSENBROCK);
        assert_eq!(whole.call(9999), 0);
        for piece in [1, 7, 20] {
            let mut run = Run::<T>::new(routine, ROSENBROCK);
            let (mut icon, mut spent) = (run.call(piece), run.spent);
            while icon == 10000 && spent < 9999 {
                let before = widened(&run.x);
                run = restored(routine, &saved(&run));
                icon = run.call(-piece);
                spent += run.spent;
                assert!(icon == 0 || run.distance(&before) > 0.0, "{routine:?} {icon}");
            }
            assert!(icon == 0 && run.distance(&[1.0; 2]) < 4.0 * T::U.sqrt(), "{routine:?} {piece}");
            assert!(2 * spent <= 3 * whole.spent, "{routine:?} in pieces of {piece}: {spent} for {}", whole.spent);
        }
    }
}

/// The files are what `saved` gave in another process, partway through. They are never rewritten.
fn checkpoints_of_layout_1_continue<T: Precision>() {
    let file = T::pick(include_str!("layout_1_single.txt"), include_str!("layout_1_double.txt"));
    assert_eq!(file.lines().count(), ROUTINES.len());
    for (line, routine) in file.lines().zip(ROUTINES) {
        let numbers = numbers_in(line);
        let mut run = restored::<T>(routine, &numbers);
        assert!(run.call(-400) == 0 && run.distance(&[1.0; 2]) < 4.0 * T::U.sqrt(), "{routine:?}");
    }
}

in_both_precisions!(pieces_cost_little_more_than_one_call, checkpoints_of_layout_1_continue);
