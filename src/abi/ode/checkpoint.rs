//! How a continued run knows that IVW is as it was left. The words begin with a layout number and the size of a real,
//! and end with a check word. Programs save them to disk, so none of this may change.

use crate::abi::prelude::*;

/// FNV-1a on whole words. Each round is invertible, so a change in any one word changes the result.
pub fn check_word(words: &[Int]) -> Int {
    words.iter().fold(0x811c_9dc5_u32, |hash, &word| (hash ^ word as u32).wrapping_mul(0x0100_0193)) as Int
}

pub fn altered(name: &str) -> Condition {
    condition!(30000, "{name} is not as the last call left it")
}

pub fn seal<T>(words: &mut [Int], layout: Int) {
    let last = words.len() - 1;
    (words[0], words[1]) = (layout, size_of::<T>() as Int);
    words[last] = check_word(&words[..last]);
}

pub fn verify<T>(words: &[Int], layout: Int) -> Outcome {
    let last = words.len() - 1;
    // The check word sees only the lower half of an 8-byte integer.
    if words[last] != check_word(&words[..last]) || words.iter().any(|word| word.unsigned_abs() as u64 >> 32 != 0) {
        return Err(altered("IVW"));
    }
    require!(words[0] == layout, "IVW has layout {}, which this version does not know", words[0]);
    require!(words[1] == size_of::<T>() as Int, "IVW was left by the routine of the other precision");
    Ok(())
}
