//! Making, linking, tuning and freeing operators.

use super::call::with_memory;
use super::callbacks::{GlobalSum, MatrixFree, Product, Solve, Sum};
use super::handles::{self, Handle};
use crate::abi::boundary::{Array, Procedure, Scalar};
use crate::abi::prelude::*;
use crate::base::complex::widened;
use crate::krylov::complex::push_entry;
use crate::krylov::job::{Inner, Options, Ranks, Recycling};
use crate::krylov::locked;
use crate::krylov::memory::collected;
use crate::krylov::sparse::{Rows, Stored};
use crate::krylov::system::Held;
use std::ops::Range;
use std::sync::Arc;

/// Stores the handle that `make` returns, or 0.
fn construct(iop: Scalar<Int>, make: impl FnOnce() -> Result<Int, Condition>) -> Outcome {
    let made = with_memory(make);
    iop.set(*made.as_ref().unwrap_or(&0));
    made.map(drop)
}

fn store<T: Real>(rows: Rows, is_complex: bool) -> Result<Int, Condition> {
    require!(f64::largest(&rows.values) <= T::max_value().wide(), "the matrix holds NaN or infinity");
    let order = rows.len() >> usize::from(is_complex);
    require!(i32::try_from(order).is_ok(), "a stored matrix may have at most 2^31 - 1 rows");
    handles::issue::<T>(|_| Handle::new(order, is_complex, Held::Stored(Arc::new(Stored::new(rows)))))
}

/// The index arrays of compressed rows, checked.
pub struct Structure<'a> {
    starts: &'a [Int],
    columns: &'a [Int],
}

impl<'a> Structure<'a> {
    /// `letter` names the matrix.
    pub fn new(letter: char, starts: Array<'a, Int>, columns: Array<'a, Int>, cols: Int) -> Result<Self, Condition> {
        let (starts, columns) = (starts.slice()?, columns.slice()?);
        let last = starts[starts.len() - 1];
        require!(starts[0] == 1, "I{letter}(1) = {} is not 1", starts[0]);
        if let Some(i) = starts.windows(2).position(|pair| pair[1] < pair[0]) {
            return Err(condition!(30000, "I{letter}({}) is less than I{letter}({})", i + 2, i + 1));
        }
        require!(last as usize == columns.len() + 1, "I{letter}({}) = {last} is not NZ + 1", starts.len());
        match columns.iter().position(|&j| j < 1 || j > cols) {
            Some(k) => Err(condition!(30000, "J{letter}({}) = {} is outside 1..{cols}", k + 1, columns[k])),
            None => Ok(Self { starts, columns }),
        }
    }

    fn row(&self, i: usize) -> Range<usize> {
        self.starts[i] as usize - 1..self.starts[i + 1] as usize - 1
    }

    pub fn rows<T: Real>(&self, values: &[T], cols: usize) -> Rows {
        if (0..self.starts.len() - 1).all(|i| self.columns[self.row(i)].is_sorted_by(|j, k| j < k)) {
            let [starts, indices] = [self.starts, self.columns].map(|x| collected(x.iter().map(|&x| x as u32 - 1)));
            return Rows { cols, starts, indices, values: collected(values.iter().map(|x| x.wide())) };
        }
        Rows::assemble((self.starts.len() - 1, cols), values.len(), |i, row| {
            row.extend(
                self.columns[self.row(i)].iter().zip(&values[self.row(i)]).map(|(&j, x)| (j as u32 - 1, x.wide())),
            );
        })
    }
}

pub fn kcsr<T: Real>(args::Kcsr { a, ja, ia, n, iop, .. }: args::Kcsr<T>) -> Outcome {
    construct(iop, || {
        at_least!(N = n, 1);
        store::<T>(Structure::new('A', ia, ja, n)?.rows(a.slice()?, n as usize), false)
    })
}

pub fn ckcsr<T: Real>(args::Ckcsr { za, ja, ia, n, iop, .. }: args::Ckcsr<T>) -> Outcome {
    construct(iop, || {
        at_least!(N = n, 1);
        let (structure, values, order) = (Structure::new('A', ia, ja, n)?, za.slice()?, 2 * n as usize);
        let rows = Rows::assemble((order, order), 2 * values.len(), |i, row| {
            for k in structure.row(i / 2) {
                let z = widened(values[k]);
                push_entry(row, i % 2, structure.columns[k] as usize - 1, z);
            }
        });
        store::<T>(rows, true)
    })
}

pub fn kden<T: Real>(args::Kden { a, iop, .. }: args::Kden<T>) -> Outcome {
    construct(iop, || {
        let a = a.square()?;
        let n = a.rows();
        let entries = |i| (0..n).map(move |j| (j as u32, a[(i, j)].wide())).filter(|entry| entry.1 != 0.0);
        store::<T>(Rows::assemble((n, n), n, |i, row| row.extend(entries(i))), false)
    })
}

pub fn kbnd<T: Real>(args::Kbnd { a, n, nh1, nh2, iop }: args::Kbnd<T>) -> Outcome {
    construct(iop, || {
        at_least!(N = n, 1);
        require!((0..n).contains(&nh1) && (0..n).contains(&nh2), "NH1 = {nh1} or NH2 = {nh2} is outside 0..N-1");
        let (a, [n, below, above]) = (a.slice()?, [n, nh1, nh2].map(|x| x as usize));
        let rows = Rows::assemble((n, n), a.len(), |i, row| {
            let columns = i.saturating_sub(below)..n.min(i + above + 1);
            let entries = columns.zip(&a[i * (a.len() / n)..]).map(|(j, x)| (j as u32, x.wide()));
            row.extend(entries.filter(|entry| entry.1 != 0.0));
        });
        store::<T>(rows, false)
    })
}

fn matrix_free<T: Real, X: 'static>(
    product: Procedure<Product<X>>,
    solve: Option<Procedure<Solve<T>>>,
    sum: Procedure<Sum<T>>,
    (n, mode): (Int, Int),
) -> Result<Int, Condition> {
    let is_complex = solve.is_none();
    require!((0..8).contains(&mode) && !(is_complex && mode & 2 != 0), "MODE = {mode} is not a sum of the flags");
    require!(n >= 1 || n == 0 && mode & 4 != 0, "N = {n} is less than 1");
    let solve = solve.filter(|_| mode & 2 != 0).map(Procedure::detached).transpose()?;
    let (product, sum) = (product.detached()?, (mode & 4 != 0).then(|| sum.detached()).transpose()?);
    handles::issue::<T>(|handle| {
        let action = MatrixFree { handle, order: n, product, solve, is_symmetric: mode & 1 != 0 };
        let ranks = sum.map(|sum| Arc::new(GlobalSum { handle, sum }) as Arc<dyn Ranks>);
        Handle { ranks, ..Handle::new(n as usize, is_complex, Held::Free(Arc::new(action))) }
    })
}

pub fn kmfo<T: Real>(args::Kmfo { mv, solve, gsum, n, mode, iop }: args::Kmfo<T>) -> Outcome {
    construct(iop, || matrix_free(mv, Some(solve), gsum, (n, mode)))
}

pub fn ckmfo<T: Real>(args::Ckmfo { mv, gsum, n, mode, iop }: args::Ckmfo<T>) -> Outcome {
    construct(iop, || matrix_free(mv, None, gsum, (n, mode)))
}

pub fn klink<T: Real>(args::Klink { iop, irole, jop }: args::Klink) -> Outcome {
    require!(irole == 1 || irole == 2, "IROLE = {irole} is neither 1 nor 2");
    let other = (jop != 0).then(|| handles::get::<T>("JOP", jop)).transpose()?;
    handles::with::<T, _>("IOP", iop, |handle| {
        if let Some(other) = &other {
            require!(!other.is_complex, "JOP = {jop} is a complex operator");
            require!(other.order == handle.order, "JOP has order {}, and IOP has {}", other.order, handle.order);
        }
        handle.derived = with_memory(|| Ok(Arc::default()))?;
        *(if irole == 1 { &mut handle.mass } else { &mut handle.near }) = other.map(|other| other.a);
        Ok(())
    })?
}

fn set_option(options: &mut Options, key: Int, value: f64) -> Outcome {
    let given = Some(value).filter(|&value| value >= 0.0);
    let count = |least: usize, most: usize| {
        let is_allowed = |x: f64| x.fract() == 0.0 && x >= least as f64 && x <= most as f64;
        require!(given.is_none_or(is_allowed), "option {key} takes a whole number from {least} to {most}, not {value}");
        Ok(given.map(|x| x as usize))
    };
    let positive = || {
        require!(value != 0.0, "option {key} must be positive");
        Ok(given)
    };
    let any = Int::MAX as usize;
    match key {
        1 => options.basis = count(2, any)?,
        2 => options.gamma = positive()?,
        3 => options.inner = [Inner::Chosen, Inner::Direct, Inner::Relaxed, Inner::Tight][count(0, 3)?.unwrap_or(0)],
        4 => options.ritz_vectors = count(0, any)?,
        5 => options.steps = count(1, any)?,
        6 => options.threads = count(1, any)?,
        7 => options.samples = count(4, any)?,
        8 => options.rank = count(1, any)?,
        9 => options.slices = count(1, any)?,
        10 => options.step = positive()?,
        11 => options.residual_test = count(0, 1)? == Some(1),
        12 => {
            options.recycling =
                [None, Some(Recycling::Galerkin), Some(Recycling::Orthogonal)][count(0, 2)?.unwrap_or(0)]
        }
        13 => options.drop_tolerance = given,
        _ => return Err(condition!(30000, "KEY = {key} is outside 1..13")),
    }
    Ok(())
}

pub fn kset<T: Real>(args::Kset { iop, key, val }: args::Kset<T>) -> Outcome {
    finite!(VAL = val);
    handles::with::<T, _>("IOP", iop, |handle| {
        set_option(&mut handle.options, key, val.wide())?;
        *locked(&handle.derived.memory) = None;
        Ok(())
    })?
}

pub fn kfree<T: Real>(args::Kfree { iop }: args::Kfree) -> Outcome {
    if iop.get() != 0 {
        handles::release::<T>("IOP", iop.get())?;
        iop.set(0);
    }
    Ok(())
}
