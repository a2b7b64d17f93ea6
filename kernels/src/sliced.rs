//! A sparse matrix laid out for vector registers.
//!
//! The rows are cut into slices of eight. A slice is a list of slots, each with one entry for every row. The slots of
//! a stencil are pieces of diagonals, which meet consecutive entries of the vector; other slots must gather theirs.

use crate::Element;
use crate::simd::Vector;
use std::collections::TryReserveError;

pub const SLICE: usize = 8;

pub struct Sliced<T> {
    cols: usize,
    /// For each slice and the end: its first slot, and its first place in `columns`.
    starts: Vec<(usize, usize)>,
    values: Vec<[T; SLICE]>,
    /// For a slice of diagonals, the column of each slot's first entry; otherwise that of every entry.
    columns: Vec<u32>,
}

impl<T: Element> Sliced<T> {
    /// From compressed rows, each sorted.
    pub fn new(cols: usize, starts: &[u32], indices: &[u32], values: &[T]) -> Result<Self, TryReserveError> {
        assert!(indices.iter().all(|&j| (j as usize) < cols));
        let rows = starts.len() - 1;
        let mut sliced = Self { cols, starts: Vec::new(), values: Vec::new(), columns: Vec::new() };
        sliced.starts.try_reserve_exact(rows / SLICE + 2)?;
        sliced.values.try_reserve(values.len() / (SLICE - 1))?;
        let mut diagonals = Vec::new();
        for top in (0..rows).step_by(SLICE) {
            let (slot, place) = (sliced.values.len(), sliced.columns.len());
            sliced.starts.push((slot, place));
            let lanes = || starts[top..=rows.min(top + SLICE)].windows(2).map(|row| row[0] as usize..row[1] as usize);
            let longest = lanes().map(|row| row.len()).max().unwrap_or(0);
            diagonals.clear();
            diagonals.try_reserve(SLICE * longest)?;
            for (lane, row) in lanes().enumerate() {
                let firsts = indices[row].iter().map(|&j| i64::from(j) - lane as i64);
                if !firsts.clone().eq(diagonals.iter().copied()) {
                    diagonals.extend(firsts);
                    diagonals.sort_unstable();
                    diagonals.dedup();
                }
            }
            let fits = diagonals.iter().all(|&first| first >= 0 && first as usize + SLICE <= cols);
            let is_stencil = fits && diagonals.len() <= longest + longest / 2 + 1;
            let slots = if is_stencil { diagonals.len() } else { longest };
            sliced.values.try_reserve(slots)?;
            sliced.columns.try_reserve(SLICE * slots)?;
            sliced.values.resize(slot + slots, [T::zero(); SLICE]);
            if is_stencil {
                sliced.columns.extend(diagonals.iter().map(|&first| first as u32));
            } else {
                sliced.columns.resize(place + SLICE * slots, 0);
            }
            for (lane, row) in lanes().enumerate() {
                let mut k = 0;
                for (&j, &value) in indices[row.clone()].iter().zip(&values[row]) {
                    if is_stencil {
                        while diagonals[k] != i64::from(j) - lane as i64 {
                            k += 1;
                        }
                    } else {
                        sliced.columns[place + SLICE * k + lane] = j;
                    }
                    sliced.values[slot + k][lane] = value;
                    k += 1;
                }
            }
        }
        sliced.starts.push((sliced.values.len(), sliced.columns.len()));
        Ok(sliced)
    }
}

#[inline(always)]
pub(crate) unsafe fn sliced_product<V: Vector>(y: &mut [V::T], alpha: V::T, a: &Sliced<V::T>, top: usize, x: &[V::T]) {
    assert!(x.len() == a.cols && top.is_multiple_of(SLICE));
    let (lanes, slices) = (V::LANES.min(SLICE), &a.starts[top / SLICE..=(top + y.len()).div_ceil(SLICE)]);
    for (y, ends) in y.chunks_mut(SLICE).zip(slices.windows(2)) {
        let (values, columns) = (&a.values[ends[0].0..ends[1].0], &a.columns[ends[0].1..ends[1].1]);
        // SAFETY: the constructor has seen that every column, and every piece of a diagonal, lies within x.
        unsafe {
            let mut sums = [V::zero(); 2];
            if columns.len() == values.len() {
                for (values, &first) in values.iter().zip(columns) {
                    add_slot(&mut sums, values, x.as_ptr().add(first as usize));
                }
            } else {
                for (values, columns) in values.iter().zip(columns.as_chunks::<SLICE>().0) {
                    let mut gathered = *values;
                    for lane in 0..SLICE {
                        gathered[lane] = *x.get_unchecked(columns[lane] as usize);
                    }
                    add_slot(&mut sums, values, gathered.as_ptr());
                }
            }
            for part in 0..SLICE / lanes {
                if let Some(count) = y.len().checked_sub(part * lanes).filter(|&count| count > 0) {
                    (sums[part] * V::splat(alpha)).store(y.as_mut_ptr().add(part * lanes), count.min(lanes));
                }
            }
        }
    }
}

#[inline(always)]
unsafe fn add_slot<V: Vector>(sums: &mut [V; 2], values: &[V::T; SLICE], x: *const V::T) {
    let lanes = V::LANES.min(SLICE);
    for part in 0..SLICE / lanes {
        let at = part * lanes;
        // SAFETY: x leads to a number for each row of the slice.
        sums[part] = unsafe { V::load(values.as_ptr().add(at), lanes).mul_add(V::load(x.add(at), lanes), sums[part]) };
    }
}
