//! What the factorisations of small matrices share. They work on aligned copies whose columns are whole vectors.

use crate::Int;
use crate::simd::{Vector, lane_numbers};
use std::mem::MaybeUninit;

/// The largest order of a small matrix.
pub const SMALL_ORDER: usize = 32;

/// Room for a small matrix.
#[repr(align(64))]
pub(crate) struct Square<X>(MaybeUninit<[[X; SMALL_ORDER]; SMALL_ORDER]>);

impl<X> Square<X> {
    #[inline(always)]
    pub fn new() -> Self {
        Self(MaybeUninit::uninit())
    }

    #[inline(always)]
    pub fn start(&mut self) -> *mut X {
        self.0.as_mut_ptr().cast()
    }
}

/// Calls `function::<Tile<V, R>>(..)` with the least R that holds so many lanes, or gives `None` if that takes more than
/// eight registers or `most` lanes.
macro_rules! by_height {
    ($lanes:expr, $most:expr, $function:ident $args:tt) => {
        by_height!(@ $lanes, $most, $function $args, 1 2 3 4 5 6 7 8)
    };
    (@ $lanes:expr, $most:expr, $function:ident $args:tt, $($registers:literal)*) => {
        match $lanes.div_ceil(V::LANES) {
            $($registers if const { $registers * V::LANES <= $most } => $function::<Tile<V, $registers>> $args,)*
            _ => None,
        }
    };
}

pub(crate) use by_height;

/// `lanes`, or fewer for the portable vector, whose long tiles spill from the registers and are slow to compile.
pub(crate) const fn worthwhile<V: Vector>(lanes: usize) -> usize {
    if V::FUSED { lanes } else { 3 * V::LANES }
}

/// The interchanges of rows that are never moved: two permutations, each the inverse of the other.
pub(crate) struct RowOrder {
    row_at: [u8; SMALL_ORDER],
    place_of: [u8; SMALL_ORDER],
}

impl RowOrder {
    #[inline(always)]
    pub fn new() -> Self {
        let identity = std::array::from_fn(|i| i as u8);
        Self { row_at: identity, place_of: identity }
    }

    #[inline(always)]
    pub fn row_at(&self, place: usize) -> usize {
        self.row_at[place % SMALL_ORDER].into()
    }

    #[inline(always)]
    pub fn place_of(&self, row: usize) -> usize {
        self.place_of[row % SMALL_ORDER].into()
    }

    /// Swaps `row` into place `k`, and returns where it was, counted from 1.
    #[inline(always)]
    pub fn bring(&mut self, row: usize, k: usize) -> Int {
        let (place, displaced) = (self.place_of(row), self.row_at(k));
        for (row, place) in [(displaced, place), (row, k)] {
            self.row_at[place % SMALL_ORDER] = row as u8;
            self.place_of[row % SMALL_ORDER] = place as u8;
        }
        place as Int + 1
    }
}

/// `x` with zeros in the lanes of one row, which has `parts` of them.
#[inline(always)]
pub(crate) unsafe fn without_row<V: Vector>(x: V, row: usize, parts: u8) -> V {
    let real = |count: u8| <V::T as crate::Element>::of(f64::from(count));
    // SAFETY: a vector exists, so the processor has its instructions.
    unsafe {
        // Twice the distance from the middle of the row.
        let lanes = lane_numbers::<V>();
        let distance = (lanes + lanes - V::splat(real(2 * parts * row as u8 + parts - 1))).abs();
        distance.select_greater(V::splat(real(parts)), x, V::zero())
    }
}
