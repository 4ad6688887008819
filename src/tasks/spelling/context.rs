//! How well some words fit between their neighbours: by the language model of syllables where the
//! language has one, and otherwise by the strengths of pairs of words.

use std::ops::Range;

use super::letters::LetterModel;
use super::tables::Tables;
use crate::dictionary::Dictionary;
use crate::languages::orthography::{CorrectionKind, Id, Orthography, Passage, Piece};
use crate::lexicon::Lexicon;
use crate::ngrams::{Ngrams, SCALE};
use crate::text::Kind;

/// What a string costs that the tables lack: to be a word at all, and for each letter.
const UNKNOWN_COST: f32 = 11.0;
const LETTER_COST: f32 = 1.3;
/// The most that a known word costs. The counts cover few kinds of text, so it may be common
/// elsewhere.
const KNOWN_COST: f32 = 14.0;
/// The summed chattiness of the words of a typical line of edited dialogue, and how much more a
/// line needs to count fully as chat.
const SPEECH: f32 = 2.0;
const PLAIN_CHAT: f32 = 6.0;

/// The log-probability of some words in their place, term by term.
#[derive(Clone, Copy, Default)]
pub struct Fit {
    /// That of the words alone.
    pub own: f32,
    /// What the pair at either end adds, if the counts have it.
    pub ends: [Option<f32>; 2],
    /// What all the pairs add.
    pub pairs: f32,
    /// What the triples add.
    pub triples: f32,
}

impl Fit {
    /// What the neighbours add.
    pub fn support(&self) -> f32 {
        self.pairs + self.triples
    }

    pub fn total(&self) -> f32 {
        self.own + self.support()
    }
}

/// All that the speller reads.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub tables: &'a Tables<'a>,
    pub ngrams: &'a Ngrams<'a>,
    lexicon: &'a Lexicon<'a>,
    pub orthography: &'static dyn Orthography,
    /// Whether pieces are written apart, so that no typo can break a word into several.
    pub is_spaced: bool,
}

impl<'a> Context<'a> {
    /// `dictionary` has the language, and the language model of syllables if there is one.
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

    /// How many pieces one misspelt word may have been cut into.
    pub fn most_pieces(self) -> usize {
        if self.is_spaced { 1 } else { 3 }
    }

    pub fn id(self, form: &[u32]) -> Id {
        self.with_token(self.tables.id(form), form)
    }

    /// The id of a word of the tables.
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

    /// What `Passage::chattiness` holds. Speech in a novel has the words of chat, but stands in
    /// quotes, and lacks the signs of a post.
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

    /// The log-probability of a word alone.
    pub fn own(self, id: Id) -> f32 {
        match id.token {
            0 => -self.tables.word(id.word).cost,
            token => f32::from(self.ngrams.token(token).weight) / SCALE,
        }
    }

    /// The same for a piece, which may be no word.
    pub fn own_of_piece(self, passage: &Passage, index: usize) -> f32 {
        let piece = &passage.pieces[index];
        let own = match piece.id {
            Id { word: 0, token: 0 } => -UNKNOWN_COST - LETTER_COST * piece.form.len() as f32,
            id => self.own(id),
        };
        if piece.is_known { own.max(-KNOWN_COST) } else { own }
    }

    /// What a pair adds, and whether the counts have it.
    #[inline]
    pub fn pair(self, first: Id, second: Id) -> (f32, bool) {
        if self.ngrams.is_empty() {
            return self.tables.strength(first.word, second.word);
        }
        let weight = self.ngrams.pair([first.token, second.token]);
        (weight.map_or(0.0, |weight| f32::from(weight) / SCALE), weight.is_some())
    }

    /// Asks for the memory that `pair` will read in the tables.
    #[inline]
    pub fn prefetch_pair(self, first: Id, second: u32) {
        if self.ngrams.is_empty() {
            self.tables.prefetch_strength(first.word, second);
        }
    }

    /// How some words fit in the place of a row of pieces.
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

    /// How a row of pieces fits as it stands.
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
