//! The facade that every binding calls.
//!
//! [`CodePoints`] implements each operation once, on code points. The public methods of
//! [`Analyzer`], in `words` and `tasks`, wrap it with conversions from and to UTF-8.

mod code_points;
mod fingerprint;
mod languages;
mod results;
mod setup;
mod tasks;
mod words;
mod workspace;

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use crate::engine::{Engine, Span};
use crate::error::Result;
use crate::model::Bundle;
use crate::tasks::search::Completions;
use crate::tasks::speech::Respellings;
use crate::tasks::spelling::UserCorrections;
use crate::text::string;
use crate::text::utf8::Decoded;
pub use code_points::{CodePoints, Request};
pub use languages::{detect, detect_mixed, stop_words};
pub use results::{Entity, Suggestion, Term, Token};
pub use workspace::Workspace;

/// Segments, tags, normalises and corrects the text of one language.
///
/// Create one with [`open`](Self::open). Many threads may use it at once, and cloning is cheap,
/// since clones share the model. Each line of a text is analysed on its own, and all offsets are in
/// bytes.
///
/// ```
/// let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
/// assert_eq!(vi.segment("Tôi là sinh viên")?, ["Tôi", "là", "sinh viên"]);
/// # Ok::<(), seamorph::Error>(())
/// ```
#[derive(Clone)]
pub struct Analyzer {
    bundle: Arc<Bundle>,
    setup: Arc<Setup>,
    size: Size,
    spaces: bool,
}

/// The method and the user's lists. Clones share them until one of the clones changes them.
#[derive(Clone)]
struct Setup {
    engine: Engine,
    corrections: UserCorrections,
    respellings: Respellings,
    /// The word list that completes prefix queries, built on first use.
    completions: OnceLock<Arc<Completions>>,
}

/// The granularity of segmentation. Every `Long` boundary is also a `Word` boundary, and every
/// `Word` boundary is also a `Fine` boundary.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Size {
    /// Compounds are split into their parts.
    Fine,
    /// Words follow the segmentation standard that the model was trained on.
    #[default]
    Word,
    /// Dictionary headwords, nouns made with a prefix, and names are single tokens.
    Long,
}

impl Analyzer {
    /// Returns the code-point interface, which is for the project's own bindings and may change in
    /// any release.
    #[doc(hidden)]
    #[inline]
    pub fn on_code_points<'a>(&'a self, workspace: &'a mut Workspace) -> CodePoints<'a> {
        CodePoints { analyzer: self, workspace }
    }

    /// Returns the engine, for the trainer and the per-stage benchmarks.
    #[doc(hidden)]
    #[inline]
    pub fn engine(&self) -> &Engine {
        &self.setup.engine
    }

    /// Decodes a string, and runs a call on its code points with this thread's workspace.
    fn run<T>(
        &self,
        text: &str,
        call: impl FnOnce(CodePoints, &[u32]) -> Result<T>,
    ) -> Result<(Decoded, T)> {
        let mut decoded = Decoded::default();
        decoded.read(text)?;
        let result =
            Workspace::of_thread(|space| call(self.on_code_points(space), &decoded.points))?;
        Ok((decoded, result))
    }

    /// Runs a call that appends items, and returns them.
    fn list<T>(
        &self,
        text: &str,
        call: impl FnOnce(CodePoints, &[u32], &mut Vec<T>) -> Result<()>,
    ) -> Result<(Decoded, Vec<T>)> {
        let mut items = Vec::new();
        let (decoded, ()) = self.run(text, |calls, text| call(calls, text, &mut items))?;
        Ok((decoded, items))
    }

    /// Runs a call that appends spans, and returns their ranges in bytes.
    fn ranges<F>(&self, text: &str, call: F) -> Result<impl Iterator<Item = Range<usize>> + use<F>>
    where
        F: FnOnce(CodePoints, &[u32], &mut Vec<Span>) -> Result<()>,
    {
        let (decoded, spans) = self.list(text, call)?;
        Ok(spans.into_iter().map(move |span| decoded.bytes(span.range())))
    }

    /// Runs a call that appends a new text, and returns it as a string.
    fn rewrite(
        &self,
        text: &str,
        call: impl FnOnce(CodePoints, &[u32], &mut Vec<u32>) -> Result<()>,
    ) -> Result<String> {
        Ok(string(&self.list(text, call)?.1))
    }
}
