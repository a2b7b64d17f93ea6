//! Integrating a rough panel by a model of its anchor, which is believed only as far as probes near that point bear it
//! out. They tell a singularity from a narrow peak.

use super::model::{Anomaly, Model, Power};
use super::panel::{Anchor, Estimate, Fold, Panel};
use super::rule::POINTS;
use super::{Halt, Search};
use crate::base::Real;
use std::array::from_fn;

/// Every number is a point of bisection in the end. Those of later levels are not taken for singular points.
const LAST_EARLY_LEVEL: u32 = 12;
/// Each probe is this much nearer to the point than the one before.
const RUNG: f64 = 16.0;
/// An exponent below this counts as -1 or less.
const DIVERGENT: f64 = -0.995;

enum Verdict {
    Error(f64),
    /// The model is not yet accurate enough.
    Rough,
    /// The integrand is unlike the model at this distance.
    Fails(f64),
}

impl<T: Real> Search<'_, '_, T> {
    /// Whether the panel has been dealt with, or something done towards that.
    pub(super) fn treat_singular_end(&mut self, place: usize) -> Result<bool, Halt> {
        let panel = &self.partition.panels()[place];
        let Anchor { since, distrust, beyond, .. } = panel.anchor;
        if !panel.estimate.is_rough() || panel.is_off_grid || since > LAST_EARLY_LEVEL || panel.width() >= distrust {
            return Ok(false);
        }
        let (panel, ray) = (*panel, panel.ray());
        let jump = Model::jump(&ray, panel.estimate.roughness);
        let model = match jump.or_else(|| Power::fit(&ray, beyond).map(Model::Power)) {
            Some(Model::Power(power)) if power.exponent < DIVERGENT => return self.treat_pole(place),
            Some(model) => model,
            None => return Ok(false),
        };
        let (integral, error) = model.mean(&ray);
        let (integral, error) = (integral * panel.width(), error * panel.width());
        let magnitude = ray[1..].iter().fold(0.0, |sum, f| sum + f.abs() * (panel.width() / 10.0)).max(integral.abs());
        let noise =
            64.0 * self.request.unit * (magnitude + panel.fold.map_or(0.0, |fold| fold.strength)) / model.shrinkage();
        let tolerance = self.request.tolerance(self.partition.totals.integral() - panel.estimate.integral + integral);
        let budget = (0.25 * tolerance).max(noise) - error;
        if budget.is_nan() || budget < 0.0 {
            return Ok(false);
        }

        // At a pole the value is arbitrary, so a jump there is no finding.
        let is_pole = panel.fold.is_some() && panel.anchor_point() == 0.0 && matches!(model, Model::Jump(_));
        let verdict = if is_pole { Verdict::Error(0.0) } else { self.probe(&panel, &model, budget)? };
        match verdict {
            Verdict::Rough => Ok(false),
            Verdict::Fails(distance) => self.distrust(place, RUNG * RUNG * distance),
            Verdict::Error(nearby) => {
                let mut estimate = panel.estimate;
                (estimate.integral, estimate.magnitude, estimate.error) = (integral, magnitude, error + nearby);
                estimate.is_settled = estimate.error <= noise;
                estimate.model = Some(if is_pole { Anomaly::Cauchy } else { model.anomaly() });
                self.partition.replace(place, &Panel { estimate, ..panel })?;
                Ok(true)
            }
        }
    }

    fn distrust(&mut self, place: usize, width: f64) -> Result<bool, Halt> {
        let mut panel = self.partition.panels()[place];
        panel.anchor.distrust = width;
        self.partition.replace(place, &panel)?;
        Ok(false)
    }

    /// The integrand at about this distance from the anchor, and the distance as it was rounded.
    fn near_anchor(&mut self, panel: &Panel, distance: f64) -> Result<(f64, f64), Halt> {
        let point = T::of(panel.anchor_point()).wide();
        let x = T::of(if panel.anchor.is_upper { point - distance } else { point + distance }).wide();
        Ok((self.sample(panel.fold, [x])?[0], (x - point).abs()))
    }

    /// The nearest that a probe may come, as a fraction of the width if the numbers allow.
    fn least_distance(&self, panel: &Panel, fraction: f64) -> f64 {
        let spacing = 4.0 * self.request.unit * panel.size_of_x(panel.anchor_point());
        (fraction * panel.width()).max(spacing).max(T::min_positive_value().wide())
    }

    /// Integrates |f - model| between the anchor and the panel's first point, on a logarithmic ladder.
    fn probe(&mut self, panel: &Panel, model: &Model, budget: f64) -> Result<Verdict, Halt> {
        let (unit, width, at_end) = (self.request.unit, panel.width(), panel.ray()[0]);
        // Formulas that cancel break down very near the point. But a large value there may be the top of a peak.
        let least =
            self.least_distance(panel, if at_end.abs() > model.at(1e-3).abs() { unit * unit } else { 16.0 * unit });
        let telling = (width * unit.sqrt().max(2e-5)).max(least);
        let (mut rung, mut error, mut is_confirmed) = (width / 16.0, 0.0, false);
        if rung < RUNG * least {
            return Ok(Verdict::Fails(0.0));
        }
        loop {
            rung = (rung / RUNG).max(least);
            let (f, distance) = self.near_anchor(panel, rung)?;
            let miss = (f - model.at(distance / width)).abs();
            let term = 6.0 * miss * distance;
            let is_telling = !is_confirmed && rung <= telling;
            is_confirmed |= is_telling;
            let is_negligible = distance * (f.abs() / model.shrinkage() + at_end.abs()) <= 0.25 * budget;
            let is_last = is_confirmed && (is_negligible || rung == least);
            error += if is_last { term / (1.0 - RUNG.powf(-model.shrinkage())) } else { term };
            let is_like = miss <= 0.1 * model.signal(distance / width, at_end) + 8.0 * unit * f.abs();
            if !is_like && (is_telling || error.is_nan() || error > budget) {
                return Ok(Verdict::Fails(rung));
            } else if error > budget {
                return Ok(Verdict::Rough);
            } else if is_last {
                let unseen_peak = if rung > least && at_end.abs() > f.abs() { distance * at_end.abs() } else { 0.0 };
                return Ok(Verdict::Error(error + unseen_peak));
            }
        }
    }

    /// If the panel across the anchor cancels this one, folds the two into one, which gives the principal value.
    fn treat_pole(&mut self, place: usize) -> Result<bool, Halt> {
        let panels = self.partition.panels();
        let (panel, centre) = (panels[place], panels[place].anchor_point());
        let faces_it =
            |other: &Panel| other.fold.is_none() && other.ends[usize::from(!panel.anchor.is_upper)] == centre;
        let Some(across) = panels.iter().position(faces_it).filter(|_| panel.fold.is_none()) else { return Ok(false) };
        let other = panels[across];
        if other.level < panel.level || other.is_off_grid {
            self.refine(across)?;
            return Ok(true);
        }
        let (near, facing) = (panel.ray()[1], other.values[if panel.anchor.is_upper { 1 } else { POINTS - 2 }]);
        if other.level > panel.level || (near + facing).abs() > 0.05 * near.abs() {
            return Ok(false);
        }
        let (width, least) = (panel.width(), self.least_distance(&panel, self.request.unit.sqrt()));
        let (strength, (f, distance)) = (near.abs() * width / 16.0, self.near_anchor(&panel, least)?);
        if 16.0 * least > width || f.abs() * distance < 0.25 * strength {
            return self.distrust(place, least);
        }

        let fold = Some(Fold { centre: T::of(centre).wide(), strength });
        let anchor = Anchor { is_upper: false, since: 0, beyond: f64::NAN, distrust: f64::INFINITY };
        let mut folded = Panel { fold, ..Panel::new([0.0, width], panel.level, anchor, [0.0; POINTS]) };
        let values: [f64; POINTS - 1] = self.sample(fold, from_fn(|i| folded.point(i + 1)))?;
        folded.values = from_fn(|i| values[i.saturating_sub(1)]);
        folded.assess::<T>();
        self.partition.replace(place, &folded)?;
        let mut nothing = Estimate::default();
        nothing.is_settled = true;
        self.partition.replace(across, &Panel { level: u32::MAX, estimate: nothing, ..folded })?;
        Ok(true)
    }
}
