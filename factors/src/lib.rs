//! faer's sparse factorisations, for one number type and one index type. They are slow to compile, and a crate of
//! their own is not rebuilt when a kernel changes.

#![forbid(unsafe_code)]

mod packing;

use faer::dyn_stack::{MemBuffer, MemStack, StackReq};
use faer::sparse::linalg::cholesky::{self, LltRef, SymbolicCholesky, SymbolicCholeskyRaw, SymmetricOrdering};
use faer::sparse::linalg::{LuError, SupernodalThreshold, SymbolicSupernodalParams, lu};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use faer::{Conj, MatMut, Par, Side};

pub use packing::packing_bytes;

pub struct NoMemory;

/// Where the entries of a square matrix are, by columns. Each column is sorted.
#[derive(Clone, Copy)]
pub struct Pattern<'a> {
    pub starts: &'a [u32],
    pub indices: &'a [u32],
}

impl<'a> Pattern<'a> {
    fn symbolic(self) -> SymbolicSparseColMatRef<'a, u32> {
        let n = self.starts.len() - 1;
        SymbolicSparseColMatRef::new_checked(n, n, self.starts, None, self.indices)
    }
}

fn with_stack<R>(need: StackReq, body: impl FnOnce(&mut MemStack) -> R) -> Result<R, NoMemory> {
    Ok(body(MemStack::new(&mut MemBuffer::try_new(need).map_err(|_| NoMemory)?)))
}

fn column(x: &mut [f64]) -> MatMut<'_, f64> {
    let n = x.len();
    MatMut::from_column_major_slice_mut(x, n, 1)
}

/// Supernodes are merged up to these widths if no more than these shares of their entries are then zero. This is
/// less than faer's default, since a factor here serves many solves, which are bound by its size.
const AMALGAMATION: [(usize, f64); 4] = [(4, 0.6), (16, 0.25), (48, 0.1), (usize::MAX, 0.05)];

/// The approximate minimum degree order of a symmetric pattern, and the supernodes of its factor.
pub struct Elimination(SymbolicCholesky<u32>);

/// Consecutive columns of the factor, and the rows below them in which they have entries.
pub struct Supernode<'a> {
    pub columns: std::ops::Range<usize>,
    pub below: &'a [u32],
}

impl Elimination {
    /// Reads the upper triangle.
    pub fn new(pattern: Pattern) -> Result<Self, NoMemory> {
        let parameters = cholesky::CholeskySymbolicParams {
            supernodal_flop_ratio_threshold: SupernodalThreshold(-1.0),
            supernodal_params: SymbolicSupernodalParams { relax: Some(&AMALGAMATION) },
            ..Default::default()
        };
        cholesky::factorize_symbolic_cholesky(pattern.symbolic(), Side::Upper, SymmetricOrdering::Amd, parameters)
            .map(Self)
            .map_err(|_| NoMemory)
    }

    /// The entries of one triangular factor.
    pub fn fill(&self) -> usize {
        self.0.len_val()
    }

    /// The unknown at each place of the order, and the place of each unknown.
    pub fn order(&self) -> (&[u32], &[u32]) {
        self.0.perm().expect("an ordering was asked for").arrays()
    }

    /// Children come before their parents.
    pub fn supernodes(&self) -> impl DoubleEndedIterator<Item = Supernode<'_>> + ExactSizeIterator {
        let SymbolicCholeskyRaw::Supernodal(nodes) = self.0.raw() else { unreachable!("supernodes were asked for") };
        let (begin, end, starts) = (nodes.supernode_begin(), nodes.supernode_end(), nodes.col_ptr_for_row_idx());
        (0..nodes.n_supernodes()).map(move |s| Supernode {
            columns: begin[s] as usize..end[s] as usize,
            below: &nodes.row_idx()[starts[s] as usize..starts[s + 1] as usize],
        })
    }

    /// Stores the Cholesky factor of the matrix that was analysed in `factor`, which has `fill` entries.
    /// Returns false if the matrix is not positive definite.
    pub fn cholesky(&self, pattern: Pattern, values: &[f64], factor: &mut [f64]) -> Result<bool, NoMemory> {
        let a = SparseColMatRef::new(pattern.symbolic(), values);
        with_stack(self.0.factorize_numeric_llt_scratch::<f64>(Par::Seq, Default::default()), |stack| {
            let (exact, parameters) = Default::default();
            self.0.factorize_numeric_llt(factor, a, Side::Upper, exact, Par::Seq, stack, parameters).is_ok()
        })
    }

    pub fn solve_by_cholesky(&self, factor: &[f64], x: &mut [f64]) -> Result<(), NoMemory> {
        with_stack(self.0.solve_in_place_scratch::<f64>(1, Par::Seq), |stack| {
            LltRef::new(&self.0, factor).solve_in_place_with_conj(Conj::No, column(x), Par::Seq, stack);
        })
    }
}

/// LU with partial pivoting, in a column approximate minimum degree order.
pub struct PivotedLu(lu::SymbolicLu<u32>, lu::NumericLu<u32, f64>);

impl PivotedLu {
    /// `None` if the matrix is singular whatever its values. A zero pivot shows as NaN in the solutions.
    pub fn new(pattern: Pattern, values: &[f64]) -> Result<Option<Self>, NoMemory> {
        let symbolic = lu::factorize_symbolic_lu(pattern.symbolic(), Default::default()).map_err(|_| NoMemory)?;
        let (a, mut numeric) = (SparseColMatRef::new(pattern.symbolic(), values), lu::NumericLu::new());
        let outcome =
            with_stack(symbolic.factorize_numeric_lu_scratch::<f64>(Par::Seq, Default::default()), |stack| {
                symbolic.factorize_numeric_lu(&mut numeric, a, Par::Seq, stack, Default::default()).map(|_| ())
            })?;
        match outcome {
            Ok(()) => Ok(Some(Self(symbolic, numeric))),
            Err(LuError::SymbolicSingular { .. }) => Ok(None),
            Err(LuError::Generic(_)) => Err(NoMemory),
        }
    }

    pub fn solve(&self, x: &mut [f64]) -> Result<(), NoMemory> {
        with_stack(self.0.solve_in_place_scratch::<f64>(1, Par::Seq), |stack| {
            lu::LuRef::new_unchecked(&self.0, &self.1).solve_in_place_with_conj(Conj::No, column(x), Par::Seq, stack);
        })
    }
}
