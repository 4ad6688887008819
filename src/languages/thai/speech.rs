//! How Thai is spoken: its sounds, the syllables that some letters may spell, and its numbers.

pub mod numbers;
pub mod sounds;
pub mod spelling;
