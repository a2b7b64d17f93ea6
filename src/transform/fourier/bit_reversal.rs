//! The permutation that reverses the bits of an index.

use super::Axis;
use crate::base::StridedMut;

/// The bits at each end of an index that are run through together, so that whole cache lines are exchanged.
const EDGE_BITS: u32 = 3;

fn reversed(index: usize, bits: u32) -> usize {
    index.reverse_bits().checked_shr(usize::BITS - bits).unwrap_or(0)
}

/// The length of the axis is a power of two.
pub fn permute<T: Copy>(x: &mut StridedMut<T>, Axis { inner, length, outer }: Axis) {
    let bits = length.ilog2();
    let edge = EDGE_BITS.min(bits / 2);
    let mirrors: [_; 1 << EDGE_BITS] = std::array::from_fn(|end| reversed(end, edge));
    for slab in 0..outer {
        for middle in 0..length >> (2 * edge) {
            let mirror = reversed(middle, bits - 2 * edge);
            if mirror < middle {
                continue;
            }
            for (high, &high_mirror) in mirrors[..1 << edge].iter().enumerate() {
                for (low, &low_mirror) in mirrors[..1 << edge].iter().enumerate() {
                    let k = high << (bits - edge) | middle << edge | low;
                    let image = low_mirror << (bits - edge) | mirror << edge | high_mirror;
                    if middle < mirror || k < image {
                        x.swap_runs((slab * length + k) * inner, (slab * length + image) * inner, inner);
                    }
                }
            }
        }
    }
}
