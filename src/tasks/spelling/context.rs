//! Scores how well words fit their context: with the syllable n-gram model if the language has one,
//! and otherwise with the strengths of word pairs.

use std::ops::Range;

use super::letters::LetterModel;
use super::tables::Tables;
use crate::dictionary::Dictionary;
use crate::languages::orthography::{CorrectionKind, Id, Orthography, Passage, Piece};
use crate::lexicon::Lexicon;
use crate::ngrams::{Ngrams, SCALE};
use crate::text::Kind;

/// The cost of a string that is not in the tables: a fixed cost, and a cost per letter.
const UNKNOWN_COST: f32 = 11.0;
const LETTER_COST: f32 = 1.3;
/// The cap on a known word's cost. The counts cover few genres, so a word that is rare in them may
/// be common elsewhere.
const KNOWN_COST: f32 = 14.0;
/// The summed chattiness of the words in a typical line of edited dialogue, and how much more a
/// line needs to count fully as chat.
const SPEECH: f32 = 2.0;
const PLAIN_CHAT: f32 = 6.0;

/// The log-probability of a sequence of words in its context, broken down into terms.
#[derive(Clone, Copy, Default)]
pub struct Fit {
    /// The sum of the words' unigram log-probabilities.
    pub own: f32,
    /// The strengths of the bigrams with the left and the right neighbour, if they are attested.
    pub ends: [Option<f32>; 2],
    /// The sum of the bigram terms.
    pub pairs: f32,
    /// The sum of the trigram terms.
    pub triples: f32,
}

impl Fit {
    /// Returns the sum of the terms that depend on context.
    pub fn support(&self) -> f32 {
        self.pairs + self.triples
    }

    pub fn total(&self) -> f32 {
        self.own + self.support()
    }
}

/// The tables and rules that the speller reads.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub tables: &'a Tables<'a>,
    pub ngrams: &'a Ngrams<'a>,
    lexicon: &'a Lexicon<'a>,
    pub orthography: &'static dyn Orthography,
    /// Whether pieces are separated by spaces, so that a typo cannot split a word into several.
    pub is_spaced: bool,
}

impl<'a> Context<'a> {
    /// Creates a context. `dictionary` supplies the language, and the syllable n-gram model if any.
    pub fn new(
        tables: &'a Tables<'a>,
        dictionary: &'a Dictionary<'a>,
        orthography: &'static dyn Orthography,
    ) -> Self {
        let is_spaced = dictionary.scanner.language.spaces_syllables;
        Self {
            tables,
            ngrams: &dictionary.ngrams,
            lexicon: &dictionary.lexicon,
            orthography,
            is_spaced,
        }
    }

    #[inline]
    pub(super) fn spellings(self) -> &'a LetterModel {
        let words = (1..self.tables.words.len() as u32).map(|id| (id, self.tables.letters(id)));
        self.tables.spellings.get_or_init(|| LetterModel::of(words))
    }

    /// Whether two syllables are a word of the lexicon.
    pub fn is_word(self, first: Id, second: Id) -> bool {
        let unit = |id: Id| self.lexicon.alphabet.get(self.ngrams.token(id.token).key) as u16;
        first.token.min(second.token) != 0
            && self.lexicon.entry(&[first, second].map(unit)).is_some()
    }

    /// Returns the most pieces into which one misspelt word may have been segmented.
    pub fn most_pieces(self) -> usize {
        if self.is_spaced { 1 } else { 3 }
    }

    pub fn id(self, form: &[u32]) -> Id {
        self.with_token(self.tables.id(form), form)
    }

    /// Returns the full `Id` of a word, given its id in the speller's tables.
    #[inline]
    pub fn id_of_word(self, word: u32) -> Id {
        if self.ngrams.is_empty() {
            Id { word, token: 0 }
        } else {
            self.with_token(word, self.tables.letters(word))
        }
    }

    fn with_token(self, word: u32, form: &[u32]) -> Id {
        Id { word, token: self.ngrams.id_of_key(self.orthography.ngram_key(form)) }
    }

    /// Computes `Passage::chattiness`. Dialogue in a novel shares its vocabulary with chat, but is
    /// in quotes, and lacks the emoji, laughter, mentions, elongations and hashtags of a post.
    pub fn chattiness(self, passage: &Passage, text: &[u32]) -> f32 {
        let each = passage.pieces.iter().map(|piece| self.tables.word(piece.id.word).chattiness);
        let by_words = ((each.sum::<f32>() - SPEECH) / PLAIN_CHAT).clamp(-1.0, 1.0);
        let is_sign = |piece: &Piece| {
            matches!(piece.kind, Kind::Emoji | Kind::Laughter | Kind::Mention)
                || matches!(piece.norm, Some((CorrectionKind::Elongation, _)))
                || text.get(piece.span.start) == Some(&'#'.into())
        };
        let is_quote = |c: &u32| matches!(c, 0x22 | 0x201C | 0x201D);
        if passage.pieces.iter().any(is_sign) {
            by_words + 1.0
        } else if text.iter().any(is_quote) {
            by_words.min(0.0)
        } else {
            by_words
        }
    }

    /// Returns the unigram log-probability of a word.
    pub fn own(self, id: Id) -> f32 {
        match id.token {
            0 => -self.tables.word(id.word).cost,
            token => f32::from(self.ngrams.token(token).weight) / SCALE,
        }
    }

    /// Returns the unigram log-probability of a piece, which need not be a known word.
    pub fn own_of_piece(self, passage: &Passage, index: usize) -> f32 {
        let piece = &passage.pieces[index];
        let own = match piece.id {
            Id { word: 0, token: 0 } => -UNKNOWN_COST - LETTER_COST * piece.form.len() as f32,
            id => self.own(id),
        };
        if piece.is_known { own.max(-KNOWN_COST) } else { own }
    }

    /// Returns what a bigram adds to the log-probability, and whether it is attested.
    #[inline]
    pub fn pair(self, first: Id, second: Id) -> (f32, bool) {
        if self.ngrams.is_empty() {
            return self.tables.strength(first.word, second.word);
        }
        let weight = self.ngrams.pair([first.token, second.token]);
        (weight.map_or(0.0, |weight| f32::from(weight) / SCALE), weight.is_some())
    }

    /// Prefetches the memory that `pair` will read in the tables.
    #[inline]
    pub fn prefetch_pair(self, first: Id, second: u32) {
        if self.ngrams.is_empty() {
            self.tables.prefetch_strength(first.word, second);
        }
    }

    /// Scores `words` as a replacement for the pieces in `place`.
    pub fn fit(self, passage: &Passage, place: Range<usize>, words: &[Id]) -> Fit {
        let id = |index: usize| passage.pieces.get(index).map_or(Id::default(), |piece| piece.id);
        let mut fit = Fit { own: words.iter().map(|&id| self.own(id)).sum(), ..Fit::default() };
        let (mut far, mut near) = (id(place.start.wrapping_sub(2)), id(place.start - 1));
        for (index, next) in words.iter().copied().chain([id(place.end)]).enumerate() {
            let (strength, is_met) = self.pair(near, next);
            fit.pairs += strength;
            if index == 0 || index == words.len() {
                fit.ends[usize::from(index > 0)] = is_met.then_some(strength);
            }
            if is_met {
                fit.triples += self.triple([far, near, next]);
            }
            (far, near) = (near, next);
        }
        if fit.ends[1].is_some() {
            fit.triples += self.triple([far, near, id(place.end + 1)]);
        }
        fit
    }

    /// Scores the pieces in `place` as they are written.
    pub fn fit_as_written(self, passage: &Passage, place: Range<usize>) -> Fit {
        let ids: Vec<_> = passage.pieces[place.clone()].iter().map(|piece| piece.id).collect();
        let own = place.clone().map(|index| self.own_of_piece(passage, index)).sum();
        Fit { own, ..self.fit(passage, place, &ids) }
    }

    #[inline]
    fn triple(self, ids: [Id; 3]) -> f32 {
        self.ngrams.triple(ids.map(|id| id.token)).map_or(0.0, |weight| f32::from(weight) / SCALE)
    }
}
