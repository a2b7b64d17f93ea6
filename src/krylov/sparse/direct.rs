//! Factors a matrix by the cheapest method that proves stable.

use super::Rows;
use super::band::BandLu;
use super::frontal::FrontalLu;
use crate::base::Real;
use crate::krylov::dense::scattered;
use crate::krylov::memory::{collected, copied, zeros};
use crate::krylov::{Failure, Fault, NO_MEMORY, Result};
use factors::{Elimination, Pattern, PivotedLu, packing_bytes};
use kernels::memory_is_free;
use std::sync::Arc;

/// The order of elimination for a pattern, which serves every shift.
pub struct Analysis {
    starts: Vec<u32>,
    indices: Vec<u32>,
    elimination: Elimination,
}

pub enum Direct {
    Band(BandLu),
    Cholesky(Arc<Analysis>, Vec<f64>),
    Frontal(Arc<Analysis>, FrontalLu),
    /// Of the matrix whose rows were multiplied by these scales.
    Pivoted(Box<PivotedLu>, Vec<f64>),
}

#[derive(Clone, Copy)]
pub struct Limits {
    /// Whether to give up when the factors would dwarf the matrix.
    pub spares_memory: bool,
    /// The condition number from which a matrix counts as singular.
    pub condition: f64,
}

pub const SINGULAR: Failure = Fault::Singular.because("the shifted matrix is singular");

/// The largest backward error for which pivoting is done without.
const STABLE: f64 = 100.0 * f64::EPSILON;

/// Planar meshes stay well below this, and solid ones pass it at about 40³ points.
fn is_too_much_fill(fill: usize, entries: usize) -> bool {
    fill > 25 * entries + 5_000_000
}

fn row_sizes(a: &Rows) -> Vec<f64> {
    collected((0..a.len()).map(|i| a.row_size(i)))
}

impl Direct {
    /// `None` if the fill is too large. `analysis` is used if it fits, and replaced if it does not.
    pub fn new(a: &Rows, analysis: &mut Option<Arc<Analysis>>, limits: Limits) -> Result<Option<Self>> {
        let is_dominant = a.is_dominant();
        let is_sound = |factors: &Self| Ok::<_, Failure>(is_dominant || factors.is_stable(a, limits)?);
        if let Some(band) = BandLu::new(a).map(Self::Band) {
            return if is_sound(&band)? { Ok(Some(band)) } else { Self::pivoted(a, limits).map(Some) };
        }
        let (mut transposed, padded);
        transposed = a.transposed();
        let a = if a.has_pattern(transposed.pattern()) {
            a
        } else {
            padded = Rows::sum(1.0, a, 0.0, &transposed);
            transposed = padded.transposed();
            &padded
        };
        let fits = |old: &Arc<Analysis>| a.has_pattern(Pattern { starts: &old.starts, indices: &old.indices });
        let analysis = analysis.insert(match analysis.clone().filter(fits) {
            Some(old) => old,
            None => {
                let elimination = Elimination::new(a.pattern())?;
                Arc::new(Analysis { starts: copied(&a.starts), indices: copied(&a.indices), elimination })
            }
        });
        let elimination = &analysis.elimination;
        if limits.spares_memory && is_too_much_fill(elimination.fill(), a.values.len()) {
            return Ok(None);
        }
        let mut factors = None;
        if a.values == transposed.values {
            let mut lower = zeros(elimination.fill());
            if memory_is_free(packing_bytes()) && elimination.cholesky(a.pattern(), &a.values, &mut lower)? {
                factors = Some(Self::Cholesky(analysis.clone(), lower));
            }
        }
        let factors =
            factors.unwrap_or_else(|| Self::Frontal(analysis.clone(), FrontalLu::new(elimination, a, &transposed)));
        if is_sound(&factors)? {
            return Ok(Some(factors));
        }
        drop(factors);
        Self::pivoted(a, limits).map(Some)
    }

    fn pivoted(a: &Rows, limits: Limits) -> Result<Self> {
        let scales = collected(row_sizes(a).iter().map(|size| size.recip()));
        if !f64::all_finite(&scales) {
            return Err(SINGULAR);
        }
        let mut columns = a.transposed();
        columns.values.iter_mut().zip(&columns.indices).for_each(|(x, &i)| *x *= scales[i as usize]);
        if !memory_is_free(packing_bytes()) {
            return Err(NO_MEMORY);
        }
        let lu = PivotedLu::new(columns.pattern(), &columns.values)?.ok_or(SINGULAR)?;
        let factors = Self::Pivoted(Box::new(lu), scales);
        if factors.trial(a)?.0 < limits.condition { Ok(factors) } else { Err(SINGULAR) }
    }

    /// Solves one system. Returns a lower bound on the condition number of the matrix with scaled rows, and the
    /// backward error.
    fn trial(&self, a: &Rows) -> Result<(f64, f64)> {
        let sizes = row_sizes(a);
        let b = collected(scattered(a.len()).iter().zip(&sizes).map(|(x, size)| x * size));
        let mut x = copied(&b);
        self.solve(&mut x)?;
        let growth = f64::largest(&x);
        let residuals = collected((0..a.len()).map(|i| (a.row_times(i, &x) - b[i]) / sizes[i]));
        Ok((growth, f64::largest(&residuals) / (1.0 + growth)))
    }

    fn is_stable(&self, a: &Rows, limits: Limits) -> Result<bool> {
        let (condition, error) = self.trial(a)?;
        Ok(condition < limits.condition && error < STABLE)
    }

    pub fn solve(&self, x: &mut [f64]) -> Result<()> {
        match self {
            Self::Band(lu) => lu.solve(x),
            Self::Cholesky(analysis, lower) => analysis.elimination.solve_by_cholesky(lower, x)?,
            Self::Frontal(analysis, lu) => lu.solve(&analysis.elimination, x),
            Self::Pivoted(lu, scales) => {
                x.iter_mut().zip(scales).for_each(|(x, scale)| *x *= scale);
                lu.solve(x)?;
            }
        }
        Ok(())
    }
}
