//! Ninomiya's adaptive Newton-Cotes integration, made global: the panel with the largest error is bisected next.

pub mod model;
mod panel;
mod partition;
pub mod rule;
mod singular;

use super::integrand::{Integrand, Sampler};
use super::{Ending, Integral, Request};
use crate::base::{OutOfMemory, Real};
use model::Anomaly;
use panel::{Anchor, Fold, Panel};
use partition::Partition;
use rule::POINTS;
use std::array::from_fn;

/// A deceptive panel casts doubt on the others of its size, if there are no more than 2 to this power.
const LAST_DOUBTED_LEVEL: u32 = 7;

/// Whether each `Anomaly` was found.
pub type Findings = [bool; 5];

/// Takes at least 21 calls. `FinestStep` means that a singular point is closed in as far as the numbers allow.
pub fn integrate<T: Real>(
    a: f64,
    b: f64,
    integrand: Integrand<T>,
    request: &Request,
) -> Result<(Integral, Findings), OutOfMemory> {
    if a == b {
        return Ok((Integral::new(0.0, 0.0, 0, Ending::Converged), Findings::default()));
    }
    let partition = &mut Partition::new();
    let mut search = Search { sampler: Sampler::new(integrand), request, partition, witnesses: [(0.0, 0.0); 4] };
    let is_out_of_calls = match search.start([a.min(b), a.max(b)]).and_then(|()| search.converge()) {
        Ok(()) => false,
        Err(Halt::CallLimit) => true,
        Err(Halt::NotFinite) => return Ok((Integral::not_finite(search.sampler.calls), Findings::default())),
        Err(Halt::Memory(lack)) => return Err(lack),
    };
    let (integral, findings) = search.result(is_out_of_calls);
    Ok((Integral::oriented(a, b, |_, _| integral), findings))
}

enum Halt {
    CallLimit,
    NotFinite,
    Memory(OutOfMemory),
}

impl From<OutOfMemory> for Halt {
    fn from(lack: OutOfMemory) -> Self {
        Self::Memory(lack)
    }
}

struct Search<'a, 'b, T> {
    sampler: Sampler<'a, T>,
    request: &'b Request,
    /// Borrowed, since moving it in would copy its 20 kB.
    partition: &'b mut Partition,
    /// Points and values off the grid of bisection. An oscillation in step with the grid shows in them alone.
    witnesses: [(f64, f64); 4],
}

impl<T: Real> Search<'_, '_, T> {
    #[inline]
    fn sample<const N: usize>(&mut self, fold: Option<Fold>, points: [f64; N]) -> Result<[f64; N], Halt> {
        if self.sampler.calls + N * if fold.is_some() { 2 } else { 1 } > self.request.max_calls.max(21) {
            return Err(Halt::CallLimit);
        }
        let Some(Fold { centre, .. }) = fold else { return self.sampler.at(points).ok_or(Halt::NotFinite) };
        // The side that is rounded more coarsely comes first, so that its mirror image is exact.
        let outer = points.map(|distance| T::of(centre + distance.copysign(centre)).wide());
        let first = self.sampler.at(outer).ok_or(Halt::NotFinite)?;
        let second = self.sampler.at(outer.map(|x| centre - (x - centre))).ok_or(Halt::NotFinite)?;
        Ok(from_fn(|i| first[i] + second[i]))
    }

    fn start(&mut self, [lower, upper]: [f64; 2]) -> Result<(), Halt> {
        let middle = 0.5 * lower + 0.5 * upper;
        let mut halves = [([lower, middle], false), ([middle, upper], true)].map(|(ends, is_upper)| {
            let anchor = Anchor { is_upper, since: 0, beyond: 0.0, distrust: f64::INFINITY };
            Panel { is_off_grid: true, ..Panel::new(ends, 1, anchor, [0.0; POINTS]) }
        });
        let x: [f64; 21] = from_fn(|i| if i < POINTS { halves[0].point(i) } else { halves[1].point(i - 10) });
        let f = self.sample(None, x)?;
        self.witnesses = [1, 9, 11, 19].map(|i| (x[i], f[i]));
        for (side, half) in halves.iter_mut().enumerate() {
            (half.values, half.anchor.beyond) = (from_fn(|i| f[10 * side + i]), f[20 - 20 * side]);
            half.assess::<T>();
            self.partition.insert(half)?;
        }
        // Calls that the caller insists on are spread evenly, to find what the first ones have missed.
        while self.sampler.calls < self.request.min_calls {
            let coarsest =
                (self.partition.panels().iter().enumerate()).min_by_key(|(_, panel)| (panel.level, !panel.is_off_grid));
            self.refine(coarsest.map_or(0, |(place, _)| place))?;
        }
        Ok(())
    }

    /// Bisects a panel, or first moves its witnesses onto the grid.
    fn refine(&mut self, place: usize) -> Result<(), Halt> {
        let panel = &self.partition.panels()[place];
        if panel.is_off_grid {
            let mut panel = Panel { is_off_grid: false, estimate: Default::default(), ..*panel };
            [panel.values[1], panel.values[9]] = self.sample(None, [panel.point(1), panel.point(9)])?;
            panel.assess::<T>();
            return Ok(self.partition.replace(place, &panel)?);
        }
        let (mut lower, mut upper) = (panel.half(false), panel.half(true));
        let [below, above] = Panel::NEW_POINTS;
        let points: [f64; 10] = from_fn(|i| if i < 5 { lower.point(below[i]) } else { upper.point(above[i - 5]) });
        let values = self.sample(lower.fold, points)?;
        for i in 0..5 {
            (lower.values[below[i]], upper.values[above[i]]) = (values[i], values[5 + i]);
        }
        lower.assess::<T>();
        upper.assess::<T>();
        self.partition.replace(place, &lower)?;
        Ok(self.partition.insert(&upper)?)
    }

    fn tolerance(&self) -> f64 {
        self.request.tolerance(self.partition.totals.integral())
    }

    fn rounding_level(&self) -> f64 {
        let totals = &self.partition.totals;
        (self.request.unit * totals.magnitude).max(totals.settled_error)
    }

    fn converge(&mut self) -> Result<(), Halt> {
        loop {
            self.partition.mend_totals();
            let (totals, tolerance) = (self.partition.totals, self.tolerance());
            if !totals.integral().is_finite() {
                return Err(Halt::NotFinite);
            }
            let goal = (tolerance - totals.settled_error).max(0.25 * self.rounding_level());
            if let Some(place) = self.partition.worst().filter(|_| totals.open_error > goal) {
                if !self.treat_singular_end(place)? {
                    self.refine_and_compare(place, goal)?;
                }
            } else if let Some((level, error)) = self.contradiction(goal) {
                self.doubt(level, error)?;
            } else {
                return Ok(());
            }
        }
    }

    /// If each half is far worse than the panel seemed, its points were in step with an oscillation.
    fn refine_and_compare(&mut self, place: usize, goal: f64) -> Result<(), Halt> {
        let Panel { level, is_off_grid, ref estimate, .. } = self.partition.panels()[place];
        let (foretold, added) = (estimate.error, self.partition.panels().len());
        self.refine(place)?;
        if is_off_grid || level > LAST_DOUBTED_LEVEL {
            return Ok(());
        }
        let panels = self.partition.panels();
        let error = panels[place].estimate.error.min(panels[added].estimate.error);
        if error > goal.max(8.0 * foretold) { self.doubt(level, error) } else { Ok(()) }
    }

    /// An oscillation is probably everywhere, so no panel as coarse as one that missed it is believed.
    fn doubt(&mut self, level: u32, error: f64) -> Result<(), Halt> {
        self.partition.totals.open_error += error;
        let mut place = 0;
        // Upper halves are added at the end, and may be too coarse themselves.
        while let Some(panel) = self.partition.panels().get(place) {
            if panel.level <= level { self.refine(place)? } else { place += 1 }
        }
        self.partition.totals.open_error -= error;
        Ok(())
    }

    /// The level of a panel that seems smooth but misses a witness, and the error that this suggests.
    fn contradiction(&self, goal: f64) -> Option<(u32, f64)> {
        let panels = self.partition.panels().iter();
        let mut trusted =
            panels.filter(|panel| !panel.is_off_grid && panel.fold.is_none() && panel.estimate.model.is_none());
        trusted.find_map(|panel| {
            let &(x, f) = self.witnesses.iter().find(|(x, _)| panel.ends[0] < *x && *x < panel.ends[1])?;
            let miss = (f - panel.rule().interpolate(&panel.values, (x - panel.ends[0]) / panel.width())).abs();
            let expected = 16.0 * (panel.rule().assess(&panel.values).residues[0] + self.request.unit * f.abs());
            let error = miss * panel.width();
            (miss > expected && error > 4.0 * goal.max(panel.estimate.error)).then_some((panel.level, error))
        })
    }

    fn result(&self, is_out_of_calls: bool) -> (Integral, Findings) {
        let (totals, tolerance, level) = (self.partition.totals, self.tolerance(), self.rounding_level());
        let error = (totals.open_error.max(0.0) + totals.settled_error).max(level);
        let mut findings = Findings::default();
        let mut lost = 0.0;
        for Panel { estimate, fold, .. } in self.partition.panels() {
            findings[Anomaly::Cauchy as usize] |= fold.is_some();
            estimate.model.inspect(|&model| findings[model as usize] = true);
            if estimate.is_stubborn() && (estimate.is_settled || !is_out_of_calls && estimate.error > 1e-3 * error) {
                findings[Anomaly::Other as usize] = true;
                lost += estimate.error;
            }
        }
        let ending = if is_out_of_calls {
            Ending::CallLimit
        } else if tolerance >= level {
            Ending::Converged
        } else if lost > tolerance.max(64.0 * self.request.unit * totals.magnitude) {
            Ending::FinestStep
        } else {
            Ending::Rounding
        };
        (Integral::new(totals.integral(), error, self.sampler.calls, ending), findings)
    }
}
