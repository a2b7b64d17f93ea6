//! MINF1 and MING1.

use super::common::{LAYOUT, control, held, not_continuable, outcome};
use crate::abi::boundary::{Callback, Scalar};
use crate::abi::prelude::*;
use crate::base::scratch::Scratch;
use crate::base::{narrow, widen};
use crate::optimize::evidence::Evidence;
use crate::optimize::factored::Factored;
use crate::optimize::inverse_hessian::InverseHessian;
use crate::optimize::quasi_newton::{Curvature, Gradient, Minimiser, Stage};
use crate::optimize::{Control, Ending};

const STAGES: [Stage; 4] = [Stage::Unstarted, Stage::Guessing, Stage::Running, Stage::Closing];

struct Arguments<'a, T> {
    x: &'a mut [T],
    fun: Callback<'a, unsafe extern "C" fn(*const T) -> T>,
    grad: Option<Callback<'a, unsafe extern "C" fn(*const T, *mut T)>>,
    f: Scalar<'a, T>,
    g: &'a mut [T],
    h: &'a mut [T],
    vw: &'a mut [T],
}

fn minimise<T: Real>(
    Arguments { x, fun, grad, f, g, h, vw }: Arguments<T>,
    control: &mut Control,
) -> Result<Ending, Condition> {
    let n = x.len();
    require!(T::all_finite(x), "X holds NaN or infinity");
    let (mark, buffers) = vw.split_at_mut(1);
    let (mut stage, mut value, mut counts) = (Stage::Unstarted, 0.0, [0; 2]);
    if control.owes_progress {
        let is_whole = f.get().is_finite() && T::all_finite(g) && T::all_finite(h);
        let saved =
            STAGES[1..].iter().find(|&&stage| is_whole && mark[0].wide() == 10.0 * LAYOUT + f64::from(stage as u8));
        (stage, value) = (*saved.ok_or_else(not_continuable)?, f.get().wide());
        counts = [buffers[0], buffers[1]].map(|count| usize::from(count.wide() as u16));
    }

    let (for_values, for_gradients) = buffers.split_at_mut(n);
    let function = &mut |x: &[f64]| {
        narrow(for_values, x);
        // SAFETY: the vector is a copy with N elements.
        fun.call(|fun| unsafe { fun(for_values.as_mut_ptr()) }).wide()
    };
    let mut exact = grad.map(|grad| {
        move |x: &[f64], gradient: &mut [f64]| {
            let (point, result) = for_gradients.split_at_mut(n);
            narrow(point, x);
            // SAFETY: both vectors have N elements.
            grad.call(|grad| unsafe { grad(point.as_mut_ptr(), result.as_mut_ptr()) });
            widen(gradient, result);
        }
    });
    let room = Scratch::<f64>::vector_room(h.len()) + (5 + Minimiser::VECTORS) * Scratch::<f64>::vector_room(n);
    let ending = Scratch::<f64>::with(room, |mut scratch| {
        let (entries, [point, gradient, work @ ..]) = (scratch.vector(h.len()), [(); 5].map(|()| scratch.vector(n)));
        widen(point, x);
        if control.owes_progress {
            widen(gradient, g);
            widen(entries, h);
        }
        let curvature: &mut dyn Curvature = match exact {
            Some(_) => &mut InverseHessian { entries, work: work[0] },
            None => &mut Factored::new(entries, work),
        };
        let exact_gradient = exact.as_mut().map(|exact| exact as Gradient);
        let (idle, evidence) = (counts[0], Evidence(counts[1]));
        let mut minimiser = Minimiser {
            f: function,
            exact_gradient,
            control,
            curvature,
            x: point,
            value,
            gradient,
            stage,
            idle,
            evidence,
        };
        let ending = minimiser.run(scratch);
        narrow(x, minimiser.x);
        narrow(g, minimiser.gradient);
        h.iter_mut().zip(minimiser.curvature.entries()).for_each(|(h, entry)| *h = held(*entry));
        f.set(T::of(minimiser.value));
        mark[0] = T::of(10.0 * LAYOUT + f64::from(minimiser.stage as u8));
        counts = [minimiser.idle, minimiser.evidence.0];
        ending
    })?;
    narrow(buffers, &counts.map(|count| count as f64));
    Ok(ending)
}

pub fn minf1<T: Real>(args::Minf1 { x, n, fun, epsr, max, f, g, h, vw }: args::Minf1<T>) -> Outcome {
    at_least!(N = n, 1);
    let mut control = control(epsr, 2.0, &max)?;
    let arguments =
        Arguments { x: x.slice()?, fun: fun.required()?, grad: None, f, g: g.slice()?, h: h.slice()?, vw: vw.slice()? };
    let ending = minimise(arguments, &mut control)?;
    let outcome = outcome(ending, &control, max);
    if ending == Ending::Unbounded { Err(condition!(20000, "the function falls without bound")) } else { outcome }
}

pub fn ming1<T: Real>(args::Ming1 { x, n, fun, grad, epsr, max, f, g, h, vw }: args::Ming1<T>) -> Outcome {
    at_least!(N = n, 1);
    let (mut control, grad) = (control(epsr, 0.125, &max)?, Some(grad.required()?));
    let arguments =
        Arguments { x: x.slice()?, fun: fun.required()?, grad, f, g: g.slice()?, h: h.slice()?, vw: vw.slice()? };
    outcome(minimise(arguments, &mut control)?, &control, max)
}
