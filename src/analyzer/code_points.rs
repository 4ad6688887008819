//! The analyser's operations on code points. Each passes a task the tables and buffers it needs.
//!
//! Most operations append to a list, so that a batch can keep many results in one allocation. Each
//! is documented on the public `Analyzer` method of the same name.

use std::ops::Range;
use std::sync::Arc;

use super::{Analyzer, Size, Workspace};
use crate::engine::{Candidate, Confidences, Options, Sizing, Span, Token, Worker};
use crate::error::{Error, Result};
use crate::languages::ToneStyle;
use crate::languages::orthography::Correction;
use crate::languages::phonology::Notation;
use crate::tasks::entities::{Entity, Recognizer};
use crate::tasks::search::{self, Completions, Term};
use crate::tasks::speech::pronouncer::Pronouncer;
use crate::tasks::speech::tables::Pronunciations;
use crate::tasks::speech::{self, Speaker};
use crate::tasks::spelling::{self, Corrector};
use crate::tasks::{layout, sentences};

/// An analyser with one thread's workspace, ready for one call.
pub struct CodePoints<'a> {
    pub(super) analyzer: &'a Analyzer,
    pub(super) workspace: &'a mut Workspace,
}

/// The options that select which tokens a call returns.
#[derive(Clone, Copy, Debug, Default)]
pub struct Request {
    /// Tag the words, if the model has tags.
    pub tags: bool,
    /// Return white space as tokens too.
    pub spaces: bool,
    /// The size of the words.
    pub size: Size,
}

impl CodePoints<'_> {
    /// Runs `call` with the engine options for a request. `Size::Long` loads the entity network,
    /// which it needs to find names.
    #[inline]
    pub(crate) fn with_options(
        self,
        Request { tags, spaces, size }: Request,
        call: impl FnOnce(Options, &mut Worker) -> Result<()>,
    ) -> Result<()> {
        let (analyzer, Workspace { worker, entities, .. }) = (self.analyzer, self.workspace);
        let find_names;
        let sizing = match size {
            Size::Fine => Sizing::Split,
            Size::Word => Sizing::Keep,
            Size::Long => {
                let recognizer: &Recognizer = analyzer.bundle.companion()?;
                find_names = recognizer.name_finder(analyzer.engine(), entities);
                Sizing::Join(&find_names)
            }
        };
        call(Options { tags, spaces, sizing, whole: None }, worker)
    }

    #[inline]
    pub fn segment(self, text: &[u32], request: Request, out: &mut Vec<Span>) -> Result<()> {
        let engine = self.analyzer.engine();
        self.with_options(request, |options, worker| engine.cut(text, options, worker, out))
    }

    pub fn analyze(self, text: &[u32], request: Request, out: &mut Vec<Token>) -> Result<()> {
        let engine = self.analyzer.engine();
        self.with_options(request, |options, worker| engine.analyze(text, options, worker, out))
    }

    pub fn tag_words(self, words: &[Vec<u32>]) -> Result<Vec<u8>> {
        self.analyzer.engine().tag_words(words, &mut self.workspace.worker)
    }

    pub fn confidences(self, text: &[u32]) -> Result<Confidences> {
        self.analyzer.engine().confidences(text, &mut self.workspace.worker)
    }

    pub fn nbest(self, text: &[u32], n: usize) -> Result<Vec<(Vec<Span>, f64)>> {
        self.analyzer.engine().nbest(text, n, &mut self.workspace.worker)
    }

    /// Returns the nodes of a text's lattice, sorted by start and end.
    pub fn candidates(self, text: &[u32]) -> Result<Vec<Candidate>> {
        self.analyzer.engine().candidates(text, &mut self.workspace.worker)
    }

    pub fn entities(self, text: &[u32], out: &mut Vec<Entity>) -> Result<()> {
        let Workspace { worker, entities, .. } = self.workspace;
        let recognizer: &Recognizer = self.analyzer.bundle.companion()?;
        recognizer.entities(self.analyzer.engine(), text, worker, entities, out)
    }

    pub fn sentences(self, text: &[u32], out: &mut Vec<Span>) -> Result<()> {
        sentences::sentences(self.analyzer.engine(), text, &mut self.workspace.worker, out)
    }

    pub fn line_breaks(self, text: &[u32], out: &mut Vec<usize>) -> Result<()> {
        layout::line_breaks(self.analyzer.engine(), text, &mut self.workspace.worker, out)
    }

    pub fn wrap(self, text: &[u32], width: usize, out: &mut Vec<Span>) -> Result<()> {
        let (engine, Workspace { worker, entities, .. }) = (self.analyzer.engine(), self.workspace);
        let recognizer: &Recognizer = self.analyzer.bundle.companion()?;
        layout::wrap(engine, text, width, &recognizer.name_finder(engine, entities), worker, out)
    }

    /// Appends the terms of a text, each with a space after it.
    pub fn terms(self, text: &[u32], out: &mut Vec<u32>) -> Result<()> {
        let Workspace { worker, search, .. } = self.workspace;
        search::terms(self.analyzer.engine(), text, worker, search, out)
    }

    pub fn term_spans(self, text: &[u32], out: &mut Vec<Term>) -> Result<()> {
        let Workspace { worker, search, .. } = self.workspace;
        search::term_spans(self.analyzer.engine(), text, worker, search, out)
    }

    pub fn prefix_term_spans(self, query: &[u32], out: &mut Vec<Term>) -> Result<()> {
        let (engine, kept) = (self.analyzer.engine(), &self.analyzer.setup.completions);
        // If each syllable is a term, an unfinished syllable is already a prefix of its term.
        if engine.language().spaces_syllables {
            return self.term_spans(query, out);
        }
        // The table is built outside the lock, so that no thread and no forked child waits for it.
        let completions = kept.get().unwrap_or_else(|| {
            let built = Arc::new(Completions::new(engine));
            kept.get_or_init(|| built)
        });
        let Workspace { worker, search, .. } = self.workspace;
        completions.term_spans(engine, query, worker, search, out)
    }

    pub fn highlight(self, text: &[u32], query: &[u32], out: &mut Vec<Range<usize>>) -> Result<()> {
        let Workspace { worker, search, .. } = self.workspace;
        search::highlight(self.analyzer.engine(), text, query, worker, search, out)
    }

    pub fn normalize(self, text: &[u32], tones: ToneStyle) -> Result<Vec<u32>> {
        spelling::normalize(self.analyzer.engine(), text, tones, &mut self.workspace.worker)
    }

    pub fn restore_accents(self, text: &[u32]) -> Result<Vec<u32>> {
        spelling::restore_accents(self.analyzer.engine(), text, &mut self.workspace.worker)
    }

    pub fn correct(self, text: &[u32], min_confidence: f32, out: &mut Vec<u32>) -> Result<()> {
        self.analyzer.corrector(min_confidence)?.correct(text, &mut self.workspace.worker, out)
    }

    /// Appends the corrections of a text. Unless `real_words` is set, known words are not checked
    /// for typos; the `refine` method checks them with its own rules.
    pub fn suggest(
        self,
        text: &[u32],
        min_confidence: f32,
        real_words: bool,
        out: &mut Vec<Correction>,
    ) -> Result<()> {
        let corrector = Corrector { real_words, ..self.analyzer.corrector(min_confidence)? };
        corrector.suggest(text, &mut self.workspace.worker, out)
    }

    /// Appends what `pronounce` or `romanize` returns.
    pub fn speak(self, text: &[u32], notation: Notation, out: &mut Vec<u32>) -> Result<()> {
        let (engine, respellings) = (self.analyzer.engine(), &self.analyzer.setup.respellings);
        let rules = speech::phonology(engine.language())?;
        let tables = self.analyzer.bundle.companion::<Pronunciations>()?.tables();
        let speaker =
            Speaker { engine, pronouncer: Pronouncer { rules, tables }, respellings, notation };
        speaker.speak(text, &mut self.workspace.worker, &mut self.workspace.speech, out)
    }
}

impl Analyzer {
    /// Returns a corrector that uses this analyser's speller and the user's corrections.
    pub(crate) fn corrector(&self, min_confidence: f32) -> Result<Corrector<'_>> {
        if !(0.0..=1.0).contains(&min_confidence) {
            return Err(Error::Invalid(format!(
                "min_confidence must be from 0 to 1, not {min_confidence}"
            )));
        }
        let (engine, user) = (self.engine(), &self.setup.corrections);
        let speller = self.bundle.companion()?;
        Ok(Corrector { engine, speller, user, min_confidence, real_words: true })
    }
}
