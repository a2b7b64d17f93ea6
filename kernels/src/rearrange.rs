//! Copies that change the order of entries.

use crate::simd::Shuffle;

#[inline(always)]
pub(crate) unsafe fn unzip<V: Shuffle>(x: &[V::T], even: &mut [V::T], odd: &mut [V::T]) {
    assert!(x.len() == 2 * even.len() && even.len() == odd.len());
    let whole = even.len() / V::LANES * V::LANES;
    for at in (0..whole).step_by(V::LANES) {
        // SAFETY: `at + LANES` is within the halves.
        unsafe {
            let from = x.as_ptr().add(2 * at);
            let (first, second) = V::load(from, V::LANES).unzip(V::load(from.add(V::LANES), V::LANES));
            first.store(even.as_mut_ptr().add(at), V::LANES);
            second.store(odd.as_mut_ptr().add(at), V::LANES);
        }
    }
    for i in whole..even.len() {
        (even[i], odd[i]) = (x[2 * i], x[2 * i + 1]);
    }
}

#[inline(always)]
pub(crate) unsafe fn zip<V: Shuffle>(even: &[V::T], odd: &[V::T], odd_factor: V::T, x: &mut [V::T]) {
    assert!(x.len() == 2 * even.len() && even.len() == odd.len());
    let whole = even.len() / V::LANES * V::LANES;
    for at in (0..whole).step_by(V::LANES) {
        // SAFETY: `at + LANES` is within the halves.
        unsafe {
            let odd = V::load(odd.as_ptr().add(at), V::LANES) * V::splat(odd_factor);
            let (first, second) = V::load(even.as_ptr().add(at), V::LANES).zip(odd);
            first.store(x.as_mut_ptr().add(2 * at), V::LANES);
            second.store(x.as_mut_ptr().add(2 * at + V::LANES), V::LANES);
        }
    }
    for i in whole..even.len() {
        (x[2 * i], x[2 * i + 1]) = (even[i], odd[i] * odd_factor);
    }
}
