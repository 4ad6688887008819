//! The fingerprint by which a user knows that an index must be rebuilt.

use std::io::ErrorKind;

use super::Analyzer;
use crate::error::{Error, Result};
use crate::support::hash::mix;
use crate::tasks::entities::Recognizer;

/// The revision of the code that turns text into words and terms. Raise it with any change that
/// may alter them for the same files. `tests/fingerprint.rs` catches the common oversights.
const RULES: u64 = 1;

impl Analyzer {
    /// A string that changes whenever the words or the terms of some text may change.
    ///
    /// Store it with an index, and rebuild the index when it differs. It covers the model, the
    /// method, the user's words, this library's rules, and the entities file that long words use.
    /// It does not cover the size or `with_spaces`, which the program itself chooses.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_ne!(th.fingerprint()?, th.with_words(["ชาเขียวปั่น"])?.fingerprint()?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn fingerprint(&self) -> Result<String> {
        // Without that file there are no long words, so its absence is no error.
        let names = match self.bundle.companion::<Recognizer>() {
            Err(Error::Model(_)) => 0,
            Err(Error::Io { source, .. }) if source.kind() == ErrorKind::NotFound => 0,
            recognizer => recognizer?.checksum()?,
        };
        let digest = mix(mix(self.engine().digest()?, names.into()), RULES);
        Ok(format!("{}-{digest:016x}", self.lang()))
    }
}
