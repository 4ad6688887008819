//! Utilities for the unit tests.

use proptest::test_runner::{Config as ProptestConfig, RngSeed};

/// Returns the configuration of all property tests. Its fixed seed gives the same cases every run.
pub fn seeded() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..Default::default() }
}
