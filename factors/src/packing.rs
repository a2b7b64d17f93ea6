//! The buffer of faer's dense products, which it allocates infallibly.

use std::io::Read;
use std::sync::OnceLock;

/// A bound on its size, which is twice the third-level cache.
pub fn packing_bytes() -> usize {
    const MIB: usize = 1 << 20;
    static BYTES: OnceLock<usize> = OnceLock::new();
    *BYTES.get_or_init(|| 2 * cache_bytes().unwrap_or(256 * MIB) + 8 * MIB)
}

fn cache_bytes() -> Option<usize> {
    let mut text = [0; 32];
    let mut file = std::fs::File::open("/sys/devices/system/cpu/cpu0/cache/index3/size").ok()?;
    let length = file.read(&mut text).ok()?;
    let kib: usize = str::from_utf8(&text[..length]).ok()?.trim().strip_suffix('K')?.parse().ok()?;
    Some(kib << 10)
}
