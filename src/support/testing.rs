//! What the unit tests share.

use proptest::test_runner::{Config as ProptestConfig, RngSeed};

/// The same cases on every run, for all property tests of the crate.
pub fn seeded() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..Default::default() }
}
