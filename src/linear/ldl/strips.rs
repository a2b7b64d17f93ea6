//! A large triangle is factored in place, a strip of rows at a time. A strip needs the earlier ones in their order, so
//! threads can work on several at once, each a little behind the last. The result does not depend on their number.

use super::{FactorError, PivotTest, factor_columns};
use crate::base::scratch::{Scratch, spread_with_room, tabulated};
use crate::base::{MatMut, Real, threads};
use kernels::SymmetricBand;
use std::sync::OnceLock;

/// Whole tiles in either precision.
const HEIGHT: usize = 48;

/// The packed rows of a finished strip, or why the factorisation ended at or before it.
type End<'a, T> = OnceLock<Result<&'a [T], FactorError>>;

/// Keeps later strips from waiting for ever on one that has panicked.
struct Release<'a, 'b, T>(&'a End<'b, T>);

impl<T> Drop for Release<'_, '_, T> {
    fn drop(&mut self) {
        _ = self.0.set(Err(FactorError::Overflow));
    }
}

pub fn factor<T: Real>(n: usize, mut packed: &mut [T], tolerance: T) -> Result<(), FactorError> {
    let layout = SymmetricBand::full(n);
    let ends = tabulated(n.div_ceil(HEIGHT), |_| End::new())?;
    let strips = (0..ends.len()).map(move |s| {
        let len = layout.row(n.min((s + 1) * HEIGHT) - 1).end - layout.at(s * HEIGHT, 0);
        (s, packed.split_off_mut(..len).expect("the strips make up the triangle"))
    });
    let room = Scratch::<T>::vector_room(n) + HEIGHT * n;
    Scratch::with(room, |mut scratch: Scratch<T>| {
        let threads = threads::for_work((n * n / 6).saturating_mul(n));
        spread_with_room(threads, strips, scratch.vector(room), |(s, rows), room| {
            let (end, width) = (Release(&ends[s]), n.min((s + 1) * HEIGHT));
            let (strip, inverses) = room.split_at_mut(HEIGHT * n);
            let strip = MatMut::from_slice(strip, HEIGHT, width, HEIGHT);
            let outcome = factor_strip(layout, &ends[..s], rows, strip, &mut inverses[..width], tolerance);
            _ = end.0.set(outcome.map(|()| &*rows));
        });
    })?;
    ends[ends.len() - 1].wait().map(|_| ())
}

fn factor_strip<T: Real>(
    layout: SymmetricBand,
    earlier: &[End<T>],
    rows: &mut [T],
    mut strip: MatMut<T>,
    inverses: &mut [T],
    tolerance: T,
) -> Result<(), FactorError> {
    if let Some(&Err(error)) = earlier.last().and_then(End::get) {
        return Err(error);
    }
    let (first, end) = (earlier.len() * HEIGHT, strip.cols());
    T::unpack_strip(strip.view_mut(), first, rows);
    // Left of the diagonal block the strip becomes L D.
    for (top, finished) in (0..).step_by(HEIGHT).zip(earlier) {
        let finished = (*finished.wait())?;
        T::eliminate_in_strip(strip.block_mut(..end - first, ..top + HEIGHT), top, finished, false);
        (top..top + HEIGHT).for_each(|k| inverses[k] = finished[layout.at(k, k) - layout.at(top, 0)]);
    }
    T::pack_multipliers(strip.view(), &inverses[..first], rows);
    T::eliminate_in_strip(strip.block_mut(..end - first, ..), first, rows, true);

    let mut block = strip.block_mut(..end - first, first..);
    factor_columns(block.view_mut(), &mut inverses[first..]);
    let mut test = PivotTest { tolerance, has_negative_pivot: inverses[..first].iter().any(|&d| d < T::zero()) };
    (first..end).try_for_each(|k| {
        let (i, row) = (k - first, &mut rows[layout.at(k, 0) - layout.at(first, 0)..][..=k]);
        row[first..k].copy_from_slice(&block.col(i)[..i]);
        let earlier = row[..k].iter().copied().zip(inverses.iter().copied());
        let tested = test.apply(k, row[k], block[(i, i)], inverses[k], earlier);
        row[k] = if tested.is_ok() { inverses[k] } else { T::zero() };
        tested
    })
}
