//! The start of a window: its data are scaled, projected onto a kept space, and made into the first block.

use super::Window;
use super::cycle::{Inputs, Verdict};
use crate::base::Real;
use crate::krylov::Result;
use crate::krylov::dense::{Dense, axpy, length, scale};
use crate::krylov::evolution::Tolerance;
use crate::krylov::memory::copied;
use crate::krylov::space::Space;
use crate::krylov::space::arnoldi::Arnoldi;

impl Window<'_> {
    /// Sets the gauge, and returns the initial values and the source's vectors in it.
    pub(super) fn gauged_data(&mut self) -> (Dense, Dense) {
        let (mut initial, mut vectors) = (self.problem.initial.clone(), self.problem.source.vectors.clone());
        if self.goal.scale > 0.0 && self.goal.scale.exponent().abs() > 100 {
            self.gauge = 1f64.times_power_of_two(self.goal.scale.exponent().max(-1000));
            [&mut initial, &mut vectors].into_iter().for_each(|x| scale(&mut x.entries, self.gauge.recip()));
            self.goal =
                Tolerance { scale: self.goal.scale / self.gauge, offset: self.goal.offset / self.gauge, ..self.goal };
        }
        (initial, vectors)
    }

    /// Solves for the part of the data that lies in a kept space, and takes that part from them (Niehoff's
    /// Lanczos-Galerkin projection). `None`, with the data untouched, if they are too far from that space.
    pub(super) fn project(
        &mut self,
        kept: &Arnoldi,
        initial: &mut Dense,
        vectors: &mut Dense,
    ) -> Result<Option<Verdict>> {
        let (job, m, signal) = (self.job, kept.order(), self.source_signal());
        let (mut rest, mut coordinates) = (vectors.clone(), Vec::new());
        rest.push(initial.col(0));
        let (mut inside, mut outside) = (0.0, 0.0);
        for j in 0..rest.cols() {
            let weight = if j < vectors.cols() { signal.total(j) } else { 1.0 };
            let (mut first, second) =
                (kept.basis.project(job, m, rest.col_mut(j))?, kept.basis.project(job, m, rest.col_mut(j))?);
            axpy(1.0, &second, &mut first);
            (inside, outside) = (inside + weight * length(&first), outside + weight * job.norm(rest.col(j))?);
            coordinates.push(first);
        }
        if outside > 0.1 * f64::hypot(inside, outside) {
            return Ok(None);
        }
        let (plain, start) = coordinates.split_at(vectors.cols());
        let inputs = Inputs::new(Dense::from_ragged(m, start), Dense::from_ragged(m, plain), signal);
        let Some(verdict) = self.judge(kept, &inputs, false)? else { return Ok(None) };
        self.accumulate(kept, &verdict, false)?;
        initial.entries = copied(rest.col(vectors.cols()));
        vectors.entries = copied(rest.columns(0..vectors.cols()));
        Ok(Some(verdict))
    }

    /// Makes the starting block of the initial values and the source's vectors, after those of `before` if the kept
    /// space has left a residual. Leaves out what matters too little.
    pub(super) fn seed(
        &self,
        initial: &mut Dense,
        vectors: &mut Dense,
        before: Option<(&Arnoldi, &Verdict)>,
        is_kept: bool,
    ) -> Result<(Arnoldi, Inputs, usize)> {
        let (job, order, signal) = (self.job, self.order(), self.source_signal());
        let residual = before.filter(|(_, verdict)| verdict.error > 0.5 * verdict.tolerance);
        let carried = residual.map_or(0, |(kept, _)| kept.pending().len());
        let width = carried + order + vectors.cols();
        let most = self.capacity(1, is_kept);
        let steps =
            (1..=width).map(|width| (self.capacity(width, is_kept) + 1) * width).max().unwrap_or(most).div_ceil(width);
        let mut arnoldi = Arnoldi::new(job, &self.engine.operator, width, steps)?;
        arnoldi.is_short &= !is_kept && self.engine.space == Space::Polynomial;
        if let Some((kept, _)) = residual {
            kept.pending().for_each(|j| arnoldi.basis.push(kept.basis.col(j)));
        }
        let scale = before.map_or(self.goal.scale, |(_, verdict)| verdict.scale);
        let trifle =
            if job.options.residual_test || order == 2 { 0.0 } else { 0.5 * self.tolerance(scale) / width as f64 };
        let mut coordinates = Vec::new();
        for j in 0..vectors.cols() {
            coordinates.push(arnoldi.seed(
                job,
                &self.engine.operator,
                vectors.col_mut(j),
                trifle / signal.total(j).max(f64::MIN_POSITIVE),
            )?);
        }
        for j in 0..order {
            coordinates.push(arnoldi.seed(job, &self.engine.operator, initial.col_mut(j), trifle)?);
        }
        let (plain, initial) = coordinates.split_at(vectors.cols());
        let rows = arnoldi.basis.len();
        let mut inputs = Inputs::new(Dense::from_ragged(rows, initial), Dense::from_ragged(rows, plain), signal);
        if let Some((_, verdict)) = residual {
            inputs = inputs.joined(Inputs::of_residual(order, verdict));
        }
        let capacity = self.capacity(arnoldi.width(), is_kept);
        Ok((arnoldi, inputs, capacity))
    }
}
