//! One call's options and counts of work, and its dealings with other ranks and threads.

use super::dense::length;
use super::memory::with_memory;
use super::space::Space;
use super::{Failure, Fault, OVERFLOW, Result};
use crate::base::{Real, threads};
use std::cell::Cell;

/// How shifted systems are solved.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Inner {
    /// Direct unless the fill is too large, and then relaxed.
    #[default]
    Chosen,
    Direct,
    Relaxed,
    Tight,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Recycling {
    Galerkin,
    Orthogonal,
}

/// `None` leaves the choice to the library.
#[derive(Clone, Copy, Default)]
pub struct Options {
    pub basis: Option<usize>,
    pub gamma: Option<f64>,
    pub inner: Inner,
    pub ritz_vectors: Option<usize>,
    pub steps: Option<usize>,
    pub threads: Option<usize>,
    pub samples: Option<usize>,
    pub rank: Option<usize>,
    pub slices: Option<usize>,
    pub step: Option<f64>,
    /// Stop on the residual at the output times, as the papers do.
    pub residual_test: bool,
    pub recycling: Option<Recycling>,
    pub drop_tolerance: Option<f64>,
}

impl Options {
    pub fn step_limit(&self) -> usize {
        self.steps.unwrap_or(1_000_000)
    }

    pub fn drop_tolerance(&self) -> f64 {
        self.drop_tolerance.unwrap_or(1e-3)
    }
}

/// The program that called.
pub trait Host: Sync {
    /// Runs its code in its floating-point environment, on any thread.
    fn visit(&self, code: &mut dyn FnMut());
}

pub trait Ranks: Send + Sync {
    fn sum(&self, host: &dyn Host, x: &mut [f64]) -> Result<()>;
}

#[derive(Clone, Copy)]
pub enum Work {
    Products,
    Solves,
    Factorisations,
    InnerIterations,
    KrylovSteps,
    Restarts,
    TimeSteps,
    Evaluations,
}

/// What the threads of a call share.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub host: &'a dyn Host,
    pub ranks: Option<&'a dyn Ranks>,
    pub options: Options,
    /// The machine epsilon of the caller's precision.
    pub unit: f64,
    /// The rows of all ranks together.
    pub order: usize,
}

pub struct Job<'a> {
    setting: Setting<'a>,
    counts: [Cell<usize>; 8],
    /// A failure of this rank that the others have yet to hear of.
    untold: Cell<Option<Failure>>,
    /// Why the tolerance is not assured.
    doubt: Cell<Option<&'static str>>,
    /// The space that was used last.
    pub space: Cell<Option<Space>>,
}

impl<'a> std::ops::Deref for Job<'a> {
    type Target = Setting<'a>;

    fn deref(&self) -> &Setting<'a> {
        &self.setting
    }
}

/// Rows are worked on in chunks of this length and partial sums are added in order, however many threads there are.
pub const CHUNK: usize = 4096;
/// The multiplications that repay the start of a thread.
const WORK_OF_A_THREAD: usize = 200_000;

/// A rank reports a fault by adding a power of two to a sum, so far from the next that the gravest can be read off.
const FAULT_SPACING: i32 = 24;
const FAULTS: [Fault; 6] =
    [Fault::NotFinite, Fault::Exhausted, Fault::Singular, Fault::Stopped, Fault::Memory, Fault::Invalid];

impl<'a> Job<'a> {
    pub fn new(setting: Setting<'a>) -> Self {
        Self {
            setting,
            counts: Default::default(),
            untold: Cell::new(None),
            doubt: Cell::new(None),
            space: Cell::new(None),
        }
    }

    /// x as the caller's procedures would get it.
    pub fn rounded(&self, x: f64) -> f64 {
        if self.unit > f64::EPSILON { f64::from(x as f32) } else { x }
    }

    pub fn count(&self, work: Work, times: usize) {
        self.counts[work as usize].update(|count| count + times);
    }

    pub fn counts(&self) -> [usize; 8] {
        self.counts.each_ref().map(Cell::get)
    }

    pub fn is_out_of_steps(&self, wanted: usize) -> bool {
        self.counts[Work::KrylovSteps as usize].get() + wanted > self.options.step_limit()
    }

    pub fn take_steps(&self, steps: usize) -> Result<()> {
        if self.is_out_of_steps(steps) {
            return Err(Fault::Exhausted.because("the Krylov steps that option 5 allows are used up"));
        }
        self.count(Work::KrylovSteps, steps);
        Ok(())
    }

    pub fn cast_doubt(&self, reason: &'static str) {
        self.doubt.set(self.doubt.get().or(Some(reason)));
    }

    pub fn doubt(&self) -> Option<&'static str> {
        self.doubt.get()
    }

    /// The outcome of something that only this rank did. Among several ranks a failure is held back until the next
    /// sum, so that all make the same calls up to there; `output` is cleared, so that those calls see no NaN.
    pub fn local(&self, outcome: Result<()>, output: &mut [f64]) -> Result<()> {
        let (Err(failure), Some(_)) = (outcome, self.ranks) else { return outcome };
        if self.untold.get().is_none_or(|earlier| (earlier.fault as u8) < failure.fault as u8) {
            self.untold.set(Some(failure));
        }
        output.fill(0.0);
        Ok(())
    }

    /// Sums over the ranks, and fails on all of them if one has failed.
    pub fn sum(&self, x: &mut Vec<f64>) -> Result<()> {
        let Some(ranks) = self.ranks else { return Ok(()) };
        let own = self.untold.take();
        x.push(own.map_or(0.0, |own| 1f64.times_power_of_two(FAULT_SPACING * (own.fault as i32 - 2))));
        ranks.sum(self.host, x)?;
        let Some(flag) = x.pop().filter(|&flag| flag != 0.0) else { return Ok(()) };
        if !flag.is_finite() {
            return Err(Fault::NotFinite.because("GSUM returned NaN or infinity"));
        }
        let fault = FAULTS[(flag.exponent().div_euclid(FAULT_SPACING) + 2).clamp(0, 5) as usize];
        Err(own.filter(|own| own.fault == fault).unwrap_or(fault.because("the call failed on another rank")))
    }

    /// Fails on all ranks if `outcome` is a failure on one.
    pub fn agree(&self, outcome: Result<()>) -> Result<()> {
        self.local(outcome, &mut [])?;
        self.sum(&mut Vec::new())
    }

    /// `sum`, which also returns the norm of a vector whose part on this rank has the norm `local`.
    pub fn sum_with_norm(&self, x: &mut Vec<f64>, local: f64) -> Result<f64> {
        let mut norm = local;
        if self.ranks.is_some() {
            // Blue's three sums, which keep squares within the range of the caller's precision.
            let (bound, shift) = if self.unit > f64::EPSILON { (50, 100) } else { (480, 600) };
            let exponent = if local > 0.0 && local.is_finite() { local.exponent() } else { 0 };
            let class = i32::from(exponent >= bound) - i32::from(exponent < -bound);
            let square = local.times_power_of_two(-class * shift).powi(2);
            x.extend([-1, 0, 1].map(|slot| if slot == class { square } else { 0.0 }));
            self.sum(x)?;
            let squares = x.split_off(x.len() - 3);
            norm = (0..3).fold(0.0, |norm, k| squares[k].sqrt().times_power_of_two((k as i32 - 1) * shift).hypot(norm));
        }
        if norm.is_finite() && f64::all_finite(x) { Ok(norm) } else { Err(OVERFLOW) }
    }

    pub fn norm(&self, x: &[f64]) -> Result<f64> {
        self.sum_with_norm(&mut Vec::new(), length(x))
    }

    /// Runs `body` on every item, on as many threads as are allowed and as so many multiplications repay.
    pub fn spread<X>(&self, work: usize, items: impl Iterator<Item = X> + Send, body: impl Fn(X) + Sync) {
        threads::spread(self.options.threads.unwrap_or(1).min(work / WORK_OF_A_THREAD), items, body);
    }
}

/// A task's outcome, and what it has to show even if that is a failure.
type Report<X> = (Result<()>, X);

impl Job<'_> {
    /// Runs tasks, each as a job of its own, and hands their results to `collect` in order, up to the first that fails.
    /// Neither the results nor the counts depend on the number of threads, whose results are all that is held at once.
    pub fn in_parallel<X: Send>(
        &self,
        count: usize,
        task: &(dyn Fn(&Job, usize) -> Report<X> + Sync),
        collect: &mut dyn FnMut(usize, X),
    ) -> Result<()> {
        // Threads would mix up the order of the sums over ranks.
        let threads = self.options.threads.unwrap_or(1);
        let at_once = if self.ranks.is_some() { 1 } else { threads.min(count).max(1) };
        let steps = self.options.step_limit().saturating_sub(self.counts[Work::KrylovSteps as usize].get());
        let options = Options { threads: Some(threads / at_once), steps: Some(steps), ..self.options };
        let setting = Setting { options, ..self.setting };
        self.agree(Ok(()))?;
        for first in (0..count).step_by(at_once) {
            let mut ends: Vec<_> = (first..count.min(first + at_once)).map(|k| (k, None)).collect();
            threads::spread(at_once, ends.iter_mut(), |(k, end)| {
                let job = Job::new(setting);
                let report = with_memory(|| Ok(task(&job, *k)));
                let report = report.map(|(outcome, result)| (outcome.and_then(|()| job.agree(Ok(()))), result));
                *end = Some((report, job.counts(), job.doubt(), job.space.get()));
            });
            for (k, end) in ends {
                let (report, counts, doubt, space) = end.expect("the queue has been drained");
                self.counts.iter().zip(counts).for_each(|(total, count)| total.update(|total| total + count));
                self.doubt.set(self.doubt().or(doubt));
                self.space.set(space.or(self.space.get()));
                let (outcome, result) = report?;
                collect(k, result);
                outcome?;
                self.take_steps(0)?;
            }
        }
        Ok(())
    }
}
