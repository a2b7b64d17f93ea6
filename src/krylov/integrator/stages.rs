//! Exponential Runge-Kutta methods with a fixed step: Euler's, and Krogstad's of order 4.

use super::{Forcing, Task, sum};
use crate::krylov::Result;
use crate::krylov::dense::{Dense, axpy};
use crate::krylov::evolution::{Engine, Solution, Tolerance};
use crate::krylov::job::Job;
use crate::krylov::memory::zeros;
use crate::krylov::recycling::Memory;
use crate::krylov::system::solver::Pole;

/// v_0 = 0 and these v_k, each a sum of multiples of vectors, for a sum of phi functions.
pub(super) fn terms(rows: usize, terms: &[&[(f64, &[f64])]]) -> Dense {
    let mut v = Dense::zeros(rows, terms.len() + 1);
    for (k, term) in terms.iter().enumerate() {
        term.iter().for_each(|(factor, x)| axpy(*factor, x, v.col_mut(k + 1)));
    }
    v
}

/// Krogstad's method, or else Euler's.
pub fn integrate(job: &Job, task: &Task, forcing: &dyn Forcing, y0: &[f64], has_stages: bool) -> Solution {
    let (operator, rows) = (&task.operator, y0.len());
    // Each stage recycles what it did in the steps before.
    let (mut memories, mut current, mut scale) = (<[Memory; 4]>::default(), None::<(f64, Engine)>, 0f64);
    task.march(job, y0, |t, h, y| {
        if current.take_if(|(old, _)| (h - *old).abs() > 1e-3 * task.relative * h).is_some() || current.is_none() {
            let mut engine = Engine::new(job, *operator, task.space, h)?;
            engine.pole = Some(Pole::near(h / 10.0));
            (memories, current) = (Default::default(), Some((h, engine)));
        }
        let (_, engine) = current.as_ref().expect("it was just set");
        let (relative, norm) =
            (task.relative * if job.options.residual_test { 1.0 } else { h / task.span() }, job.norm(y)?);
        let mut f = zeros(rows);
        forcing.evaluate(job, t, y, &mut f)?;
        let mut slope = f.clone();
        operator.slope(job, y, &mut slope)?;
        let (times, tolerance) =
            (&[h / 2.0, h][usize::from(!has_stages)..], Tolerance { relative, scale: scale.max(norm), offset: norm });
        let euler = memories[0].sum(engine, &terms(rows, &[&[(1.0, &slope)]]), times, tolerance).complete()?;
        let ahead = sum(y, 1.0, euler.values.col(times.len() - 1));
        scale = euler.scale.max(tolerance.scale);
        if !has_stages {
            *y = ahead;
            return Ok(());
        }

        let change = |c: f64, state: &[f64]| -> Result<_> {
            let mut change = zeros(rows);
            forcing.evaluate(job, task.end().min(t + c * h), state, &mut change)?;
            axpy(-1.0, &f, &mut change);
            operator.unweight(job, &mut change).map(|()| change)
        };
        let mut stage = |k: usize, base: &[f64], c: f64, v: Dense| -> Result<_> {
            let correction = memories[k].sum(engine, &v, &[c * h], Tolerance::fixed(relative, scale)).complete()?;
            Ok(sum(base, 1.0, &correction.values.entries))
        };
        let halfway = sum(y, 1.0, euler.values.col(0));
        let second = change(0.5, &halfway)?;
        let third = change(0.5, &stage(1, &halfway, 0.5, terms(rows, &[&[], &[(4.0 / h, &second)]]))?)?;
        let fourth = change(1.0, &stage(2, &ahead, 1.0, terms(rows, &[&[], &[(2.0 / h, &third)]]))?)?;
        let middle = sum(&second, 1.0, &third);
        let (linear, quadratic) =
            ([(2.0 / h, &middle[..]), (-1.0 / h, &fourth)], [(-4.0 / h / h, &middle[..]), (4.0 / h / h, &fourth)]);
        *y = stage(3, &ahead, 1.0, terms(rows, &[&[], &linear, &quadratic]))?;
        Ok(())
    })
}
