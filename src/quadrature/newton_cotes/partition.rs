//! The panels that cover the interval, with their totals and a queue by error.

use super::panel::{Estimate, Panel};
use crate::base::{Growing, OutOfMemory, Real};
use kernels::two_sum;

/// Panels that need no allocation: about a thousand calls.
const LOCAL: usize = 96;

#[derive(Clone, Copy, Default)]
pub struct Totals {
    sum: f64,
    sum_error: f64,
    pub magnitude: f64,
    /// The error that bisection can lower.
    pub open_error: f64,
    /// The rest. Rounding errors are independent, so they add as squares do.
    pub settled_error: f64,
}

impl Totals {
    pub fn integral(&self) -> f64 {
        self.sum + self.sum_error
    }

    #[inline]
    fn add(&mut self, estimate: &Estimate, sign: f64) {
        let (sum, error) = two_sum(self.sum, sign * estimate.integral);
        (self.sum, self.sum_error) = (sum, self.sum_error + error);
        self.magnitude += sign * estimate.magnitude;
        if !estimate.is_settled {
            self.open_error += sign * estimate.error;
        } else if sign > 0.0 {
            self.settled_error = self.settled_error.length_with(estimate.error);
        }
    }
}

pub struct Partition {
    panels: Growing<Panel, LOCAL>,
    /// A binary heap of errors and places. An entry whose panel has another error now is passed over.
    queue: Growing<(f64, usize), LOCAL>,
    pub totals: Totals,
    /// The largest open error since the totals were last formed afresh.
    peak_error: f64,
}

impl Partition {
    #[inline(always)]
    pub fn new() -> Self {
        Self { panels: Growing::new(), queue: Growing::new(), totals: Totals::default(), peak_error: 0.0 }
    }

    pub fn panels(&self) -> &[Panel] {
        &self.panels
    }

    #[inline(always)]
    pub fn insert(&mut self, panel: &Panel) -> Result<(), OutOfMemory> {
        self.panels.push(*panel)?;
        self.enter(self.panels.len() - 1)
    }

    #[inline(always)]
    pub fn replace(&mut self, place: usize, panel: &Panel) -> Result<(), OutOfMemory> {
        self.totals.add(&self.panels[place].estimate, -1.0);
        self.panels[place] = *panel;
        if panel.estimate.is_settled || self.queue.first().is_none_or(|top| top.1 != place) {
            return self.enter(place);
        }
        self.totals.add(&panel.estimate, 1.0);
        self.replace_top((panel.estimate.error, place));
        Ok(())
    }

    #[inline]
    fn enter(&mut self, place: usize) -> Result<(), OutOfMemory> {
        let estimate = &self.panels[place].estimate;
        self.totals.add(estimate, 1.0);
        if !estimate.is_settled {
            self.queue.push((estimate.error, place))?;
            let queue = &mut *self.queue;
            let mut at = queue.len() - 1;
            while at > 0 && queue[(at - 1) / 2].0 < queue[at].0 {
                queue.swap(at, (at - 1) / 2);
                at = (at - 1) / 2;
            }
        }
        Ok(())
    }

    /// Forms the totals afresh if taking off large terms may have left more than rounding in them.
    #[inline]
    pub fn mend_totals(&mut self) {
        self.peak_error = self.peak_error.max(self.totals.open_error);
        if self.totals.open_error < 1e-9 * self.peak_error {
            self.totals = Totals::default();
            self.panels.iter().for_each(|panel| self.totals.add(&panel.estimate, 1.0));
            self.peak_error = self.totals.open_error;
        }
    }

    /// The place of the open panel with the largest error. It stays in the queue until it is replaced.
    #[inline]
    pub fn worst(&mut self) -> Option<usize> {
        loop {
            let &(error, place) = self.queue.first()?;
            let estimate = &self.panels[place].estimate;
            if !estimate.is_settled && estimate.error.to_bits() == error.to_bits() {
                return Some(place);
            }
            let last = self.queue.pop()?;
            self.replace_top(last);
        }
    }

    #[inline]
    fn replace_top(&mut self, entry: (f64, usize)) {
        let (queue, mut at) = (&mut *self.queue, 0);
        while 2 * at + 1 < queue.len() {
            let (left, right) = (2 * at + 1, (2 * at + 2).min(queue.len() - 1));
            let child = left + usize::from(queue[left].0 < queue[right].0);
            if queue[child].0 <= entry.0 {
                break;
            }
            (queue[at], at) = (queue[child], child);
        }
        if let Some(hole) = queue.get_mut(at) {
            *hole = entry;
        }
    }
}
