//! Reproducible random data.

use super::Dense;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// Steele, Lea and Flood's SplitMix64, from a seed.
pub struct Random(pub u64);

impl Random {
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        low + (high - low) * ((z ^ z >> 31) >> 11) as f64 / (1u64 << 53) as f64
    }

    pub fn vector(&mut self, n: usize) -> Vec<f64> {
        (0..n).map(|_| self.between(-1.0, 1.0)).collect()
    }

    pub fn matrix(&mut self, n: usize) -> Dense {
        Dense::square(n, |_, _| self.between(-1.0, 1.0))
    }

    /// P A P for a random reflector P: the same eigenvalues, in a full matrix.
    pub fn disguise(&mut self, a: &Dense) -> Dense {
        let v = self.vector(a.rows);
        let square: f64 = v.iter().map(|v| v * v).sum();
        let p = Dense::identity(a.rows).map(|i, j, one| one - 2.0 * v[i] * v[j] / square);
        p.times(a).times(&p)
    }
}

/// Runs a property test on the same cases every time.
pub fn seeded_cases<S: proptest::strategy::Strategy>(cases: u32, strategy: S, test: impl Fn(S::Value)) {
    let config = Config { cases, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Config::default() };
    let check = |case| {
        test(case);
        Ok(())
    };
    TestRunner::new(config).run(&strategy, check).unwrap();
}
