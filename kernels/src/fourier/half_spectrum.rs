//! The step between the transform of 2m real numbers and that of the m complex numbers which they pair into.

use crate::simd::Shuffle;
use std::ops::{Add, Mul, Sub};

/// With a = Z_k and b = Z_(m-k): (a + conj b) - i w (a - conj b), and the same for m - k.
#[inline(always)]
fn pair<X: Copy + Add<Output = X> + Sub<Output = X> + Mul<Output = X>>(a: [X; 2], b: [X; 2], w: [X; 2]) -> [X; 4] {
    let (sum, difference) = ([a[0] + b[0], a[1] - b[1]], [a[0] - b[0], a[1] + b[1]]);
    let product = [w[0] * difference[0] - w[1] * difference[1], w[0] * difference[1] + w[1] * difference[0]];
    // The last is -(sum[1] + product[0]), without a negation.
    [sum[0] + product[1], sum[1] - product[0], sum[0] - product[1], (b[1] - a[1]) - product[0]]
}

#[inline(always)]
pub(crate) unsafe fn untangle<V: Shuffle>(z: [&mut [V::T]; 2], roots: [&[V::T]; 2]) {
    let [re, im] = z;
    let (m, lanes) = (re.len(), V::LANES);
    assert!(im.len() == m && roots[0].len() == m / 2 && roots[1].len() == m / 2);
    let whole = m / 2 / lanes * lanes;
    for at in (0..whole).step_by(lanes) {
        // SAFETY: both registers lie within 1..m. Where they share Z_(m/2), both are read before either is written.
        unsafe {
            let (re, im, low, high) = (re.as_mut_ptr(), im.as_mut_ptr(), at + 1, m - at - lanes);
            let y = pair(
                [V::load(re.add(low), lanes), V::load(im.add(low), lanes)],
                [V::load(re.add(high), lanes).reversed(), V::load(im.add(high), lanes).reversed()],
                [V::load(roots[0].as_ptr().add(at), lanes), V::load(roots[1].as_ptr().add(at), lanes)],
            );
            y[0].store(re.add(low), lanes);
            y[1].store(im.add(low), lanes);
            y[2].reversed().store(re.add(high), lanes);
            y[3].reversed().store(im.add(high), lanes);
        }
    }
    for k in whole + 1..=m / 2 {
        [re[k], im[k], re[m - k], im[m - k]] =
            pair([re[k], im[k]], [re[m - k], im[m - k]], [roots[0][k - 1], roots[1][k - 1]]);
    }
}
