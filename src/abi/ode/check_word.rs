//! The check words by which a continued run knows that IVW is as it was left.

use crate::base::Int;

/// FNV-1a on whole words. Each round is invertible, so a change in any one word changes the result.
/// It is part of the checkpoint format.
pub fn check_word(words: &[Int]) -> Int {
    words.iter().fold(0x811c_9dc5_u32, |hash, &word| (hash ^ word as u32).wrapping_mul(0x0100_0193)) as Int
}
