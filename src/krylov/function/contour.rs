//! Cauchy's integral of f(z) rho(z) (z - T)⁻¹ b, by adaptive Gauss rules.
//!
//! After a restart the error is such an integral, rho being the product of the residuals that the earlier cycles
//! would leave in the system with z - B. The contour is a rectangle around the Ritz values of all cycles, in the plane
//! of z or of log z. By symmetry its upper half is enough.

use super::Function;
use super::expansion::{Cycle, Expansion, Term};
use crate::krylov::Result;
use crate::krylov::dense::{Dense, length};
use crate::krylov::memory::zeros;
use crate::krylov::time::legendre::{GAUSS, TERMS};
use num_complex::Complex64;
use std::f64::consts::PI;

const MAX_PANELS: usize = 600;

#[derive(Clone, Copy)]
struct Rectangle {
    is_logarithmic: bool,
    left: f64,
    right: f64,
    height: f64,
    /// Its least distance from the points that it was drawn around.
    margin: f64,
}

impl Rectangle {
    fn tight(points: &[Complex64], is_logarithmic: bool) -> Self {
        let empty = Self { is_logarithmic, left: f64::INFINITY, right: f64::NEG_INFINITY, height: 0.0, margin: 0.0 };
        let mapped = points.iter().map(|&z| if is_logarithmic { z.ln() } else { z });
        mapped.fold(empty, |r, w| Self {
            left: r.left.min(w.re),
            right: r.right.max(w.re),
            height: r.height.max(w.im.abs()),
            ..r
        })
    }

    fn widened(self, left: f64, right: f64, up: f64) -> Self {
        Self {
            left: self.left - left,
            right: self.right + right,
            height: self.height + up,
            margin: left.min(right).min(up),
            ..self
        }
    }

    fn surrounds(&self, points: &[Complex64]) -> bool {
        let inner =
            Self::tight(points, self.is_logarithmic).widened(self.margin / 2.0, self.margin / 2.0, self.margin / 2.0);
        inner.left >= self.left && inner.right <= self.right && inner.height <= self.height
    }

    /// The widest first: restarts need room, but the caller's f may be singular or huge anywhere.
    fn candidates(f: Function, points: &[Complex64]) -> Vec<Self> {
        let (logarithmic, plain) = (Self::tight(points, true), Self::tight(points, false));
        let (room, mut candidates) = ((PI - logarithmic.height) / 2.0, Vec::new());
        if room > 1e-3 && logarithmic.left.is_finite() {
            let power = if let Function::Power(c) = f { c } else { 0.0 };
            let margins: &[f64] = if f.is_given() { &[1.0, 0.3, 0.1] } else { &[] };
            let widest = logarithmic.widened(8f64.min(4.0 / (-power).max(0.0)), 1f64.min(2.0 / power.max(0.0)), room);
            candidates
                .extend([widest].into_iter().chain(margins.iter().map(|&m| logarithmic.widened(m, m, room.min(m)))));
        }
        if f.is_given() || candidates.is_empty() && matches!(f, Function::Power(c) if c.fract() == 0.0 && c >= 0.0) {
            let extent = (plain.right - plain.left).max(plain.height).max(plain.right.abs()).max(1e-3);
            candidates.extend(
                [1.0, 0.2, 0.03, 0.004].map(|share| plain.widened(share * extent, share * extent, share * extent)),
            );
        }
        candidates
    }
}

struct Node {
    point: Complex64,
    value: Complex64,
    /// dz/dx / (2 pi i), x being the variable of the panel.
    slope: Complex64,
    rho: Complex64,
}

struct Panel {
    ends: [Complex64; 2],
    nodes: Vec<Node>,
}

#[derive(Default)]
pub struct Contour {
    earlier: Vec<Cycle>,
    path: Option<(Rectangle, Vec<Panel>)>,
}

impl Contour {
    pub fn cycles(&self) -> usize {
        self.earlier.len()
    }

    /// Makes a finished cycle part of rho.
    pub fn restart(&mut self, mut cycle: Cycle) {
        self.path.take_if(|(rectangle, _)| !rectangle.surrounds(&cycle.modes.values));
        let mut x = Vec::new();
        for node in self.path.iter_mut().flat_map(|(_, panels)| panels).flat_map(|panel| &mut panel.nodes) {
            node.rho *= -cycle.resolve(node.point, &mut x);
        }
        cycle.modes.vectors = Dense::default();
        self.earlier.push(cycle);
    }

    fn panel(&self, f: Function, rectangle: &Rectangle, ends: [Complex64; 2]) -> Result<Panel> {
        let (half, mut x) = ((ends[1] - ends[0]) / 2.0, Vec::new());
        let node = |&abscissa: &f64| {
            let w = ends[0] + half * (1.0 + abscissa);
            let (point, stretch) = if rectangle.is_logarithmic { (w.exp(), w.exp()) } else { (w, Complex64::ONE) };
            let rho = self.earlier.iter().map(|cycle| -cycle.resolve(point, &mut x)).product();
            Ok(Node { point, value: f.at(point)?, slope: half * stretch / Complex64::new(0.0, 2.0 * PI), rho })
        };
        Ok(Panel { ends, nodes: GAUSS.nodes.iter().map(node).collect::<Result<_>>()? })
    }

    fn panels(&self, f: Function, r: &Rectangle) -> Result<Vec<Panel>> {
        let corners =
            [(r.right, 0.0), (r.right, r.height), (r.left, r.height), (r.left, 0.0)].map(|(x, y)| Complex64::new(x, y));
        let mut panels = Vec::new();
        for side in corners.windows(2) {
            let count = ((side[1] - side[0]).norm() / (2.0 * r.margin)).ceil().clamp(1.0, 150.0);
            let corner = |k: usize| side[0] + (side[1] - side[0]) * (k as f64 / count);
            for k in 0..count as usize {
                panels.push(self.panel(f, r, [corner(k), corner(k + 1)])?);
            }
        }
        Ok(panels)
    }

    /// Sums over the panels, and halves those whose error is more than a share of `tolerance`. `None` if f is not finite.
    fn sum(
        &self,
        f: Function,
        (r, panels): &mut (Rectangle, Vec<Panel>),
        cycle: &Cycle,
        tolerance: f64,
        unit: f64,
    ) -> Result<Option<Expansion>> {
        let (m, mut x) = (cycle.start.len(), Vec::new());
        let (mut sum, mut k) = (Expansion { coordinates: zeros(m), ..Expansion::default() }, 0);
        while k < panels.len() {
            let (mut values, mut terms) = (Dense::zeros(2 * m, TERMS), Vec::new());
            for (i, node) in panels[k].nodes.iter().enumerate() {
                let weight = GAUSS.weights[i] * node.slope * node.rho * cycle.resolve(node.point, &mut x);
                terms.push(Term { point: node.point, value: node.value, weight });
                terms.push(Term { point: node.point.conj(), value: node.value.conj(), weight: weight.conj() });
                let factor = 2.0 * node.slope * node.rho * node.value;
                x.iter()
                    .enumerate()
                    .for_each(|(j, x)| Complex64 { re: values[(j, i)], im: values[(m + j, i)] } = factor * x);
            }
            let series = Dense::product(values.view().plain(), GAUSS.analysis.view().transposed());
            let (size, tail) = (length(&series.entries), length(series.columns(TERMS - 2..TERMS)));
            if !size.is_finite() {
                return Ok(None);
            }
            // The rule is exact to twice the degree of the series.
            let error = if size > 0.0 { tail * (30.0 * tail / size).min(1.0) } else { 0.0 };
            if error > (1e-3 * tolerance).max(unit * size) && panels.len() < MAX_PANELS {
                let [from, to] = panels[k].ends;
                panels[k] = self.panel(f, r, [from, (from + to) / 2.0])?;
                panels.push(self.panel(f, r, [(from + to) / 2.0, to])?);
                continue;
            }
            sum.coordinates.iter_mut().zip(series.col(0)).for_each(|(u, mean)| *u += 2.0 * mean);
            (sum.bulk, sum.uncertainty, k) =
                (sum.bulk + 2.0 * size, sum.uncertainty + error + 2.0 * unit * size, k + 1);
            sum.terms.append(&mut terms);
        }
        Ok(Some(sum))
    }

    /// How far Cauchy's formula is from f at some Ritz values, which shows a singularity within the contour.
    fn misfit(panels: &[Panel], points: &[Complex64], values: &[Complex64]) -> f64 {
        let nodes = || panels.iter().flat_map(|panel| panel.nodes.iter().zip(GAUSS.weights));
        let misfit = |(&z, value): (&Complex64, &Complex64)| {
            let term = |(node, weight): (&Node, f64)| {
                let residue = weight * node.slope * node.value;
                residue.fdiv(node.point - z) + residue.conj().fdiv(node.point.conj() - z)
            };
            (nodes().map(term).sum::<Complex64>() - value).norm()
        };
        points.iter().zip(values).step_by(1 + points.len() / 4).map(misfit).sum()
    }

    /// The best integral that a contour gives, in Schur coordinates. `values` are those of f at the Ritz values.
    pub fn integrate(
        &mut self,
        f: Function,
        cycle: &Cycle,
        values: &[Complex64],
        unit: f64,
        goal: &dyn Fn(f64) -> f64,
    ) -> Result<Option<Expansion>> {
        let own = &cycle.modes.values;
        let typical = values.iter().map(|value| value.norm()).sum::<f64>() / values.len() as f64;
        let mut current = self.path.take().filter(|(rectangle, _)| rectangle.surrounds(own));
        let (mut candidates, mut best) = (None, None::<Expansion>);
        loop {
            let mut path = match current.take() {
                Some(path) => path,
                None => {
                    let all = || {
                        self.earlier
                            .iter()
                            .flat_map(|cycle| &cycle.modes.values)
                            .chain(own)
                            .copied()
                            .collect::<Vec<_>>()
                    };
                    let candidates = candidates.get_or_insert_with(|| Rectangle::candidates(f, &all()).into_iter());
                    let Some(rectangle) = candidates.next() else { return Ok(best) };
                    (rectangle, self.panels(f, &rectangle)?)
                }
            };
            let Some(mut sum) = self.sum(f, &mut path, cycle, 0.01 * goal(typical), unit)? else { continue };
            if f.is_given() {
                sum.uncertainty += Self::misfit(&path.1, own, values);
            }
            let is_good = sum.uncertainty <= goal(length(&sum.coordinates)).max(300.0 * unit * typical);
            if best.as_ref().is_none_or(|best| sum.uncertainty < best.uncertainty) {
                (best, self.path) = (Some(sum), Some(path));
            }
            if is_good {
                return Ok(best);
            }
        }
    }
}
