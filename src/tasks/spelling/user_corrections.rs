//! Applies the user's own corrections, and corrects typos in the user's words. Both take precedence
//! over the speller.

use std::ops::Range;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::{Context, neighbours};
use crate::engine::user_words::{UserWords, key_of};
use crate::error::{Error, Result};
use crate::languages::orthography::typos::Edit;
use crate::languages::orthography::{Correction, CorrectionKind, Passage, Piece};
use crate::languages::{Scanner, scripts};
use crate::lexicon::NO_TAG;
use crate::text::{Kind, chars, string};

/// The most pieces into which a typo may split a word.
const MOST_PIECES: usize = 6;
/// The minimum length of a user word for a typo in it to be corrected. The first value is for a
/// non-word. The second is for text in ASCII or made of real words, which is more often intended.
const SHORTEST: [usize; 2] = [4, 6];
/// The log-odds of a typo in each of the two cases of `SHORTEST`.
const ODDS: [f32; 2] = [3.0, 1.5];

#[derive(Clone, Default)]
pub struct UserCorrections {
    /// The written forms, which segmentation keeps whole during correction.
    pub forms: UserWords,
    /// Maps a form's key to its replacement, and to whether the user wrote the form with a capital.
    meanings: FxHashMap<u64, (Vec<u32>, bool)>,
    /// The user's words.
    words: Vec<Vec<u32>>,
    /// Maps the `spelling_keys` of each lower-cased word to its index in `words`.
    index: OnceLock<FxHashMap<u64, usize>>,
}

fn lower(word: &[u32]) -> Vec<u32> {
    word.iter().map(|&c| scripts::to_lower(c)).collect()
}

impl UserCorrections {
    pub fn add(&mut self, written: &[u32], meant: &[u32], scanner: Scanner) -> Result<()> {
        let units = scanner.units_of(written);
        if units.is_empty() || meant.is_empty() || meant.iter().any(|&c| chars::is_line_break(c)) {
            let (written, meant) = (string(written), string(meant));
            return Err(Error::Invalid(format!(
                "corrections: {written:?} and {meant:?} must each be one line, and not empty"
            )));
        }
        self.forms.add(written, NO_TAG, scanner)?;
        self.meanings
            .insert(key_of(written, &units), (meant.to_vec(), chars::is_capital(written[0])));
        Ok(())
    }

    pub fn add_word(&mut self, word: &[u32]) {
        self.words.push(word.to_vec());
        self.index.take();
    }

    /// Returns the user's corrections in a passage, and marks their pieces so that the speller
    /// leaves them alone.
    pub fn find(
        &self,
        scanner: Scanner,
        context: Context,
        line: &[u32],
        passage: &mut Passage,
    ) -> Vec<Correction> {
        let (mut found, mut index) = (Vec::new(), 1);
        let is_empty = self.meanings.is_empty() && self.words.is_empty();
        while index < passage.pieces.len() - 1 && !is_empty {
            let correction = match passage.pieces[index].is_users {
                true => self.listed(scanner, line, passage, index),
                false => self.slip(context, passage, index),
            };
            index = correction.as_ref().map_or(index + 1, |one| one.range.end);
            if let Some(correction) = correction {
                let last = correction.candidates[0].0.rsplit(|&c| c == ' ' as u32).next();
                passage.replace(
                    correction.range.clone(),
                    context.id(&lower(last.unwrap_or_default())),
                );
                found.push(correction);
            }
        }
        found
    }

    fn listed(
        &self,
        scanner: Scanner,
        line: &[u32],
        passage: &Passage,
        index: usize,
    ) -> Option<Correction> {
        let piece = &passage.pieces[index];
        let (written, norm) =
            (&line[piece.span.clone()], piece.norm.as_ref().map(|norm| &norm.1[..]));
        let meaning = |form: &[u32]| self.meanings.get(&key_of(form, &scanner.units_of(form)));
        let (mut meant, has_capital) = meaning(written).or_else(|| meaning(norm?))?.clone();
        if chars::is_capital(written[0]) && !has_capital {
            meant[0] = chars::as_char(meant[0]).to_uppercase().next().map_or(meant[0], u32::from);
        }
        Some(Correction::certain(index..index + 1, CorrectionKind::Slang, meant))
    }

    /// Corrects the longest sequence of pieces from `first` that is one typo from a user word.
    fn slip(&self, context: Context, passage: &Passage, first: usize) -> Option<Correction> {
        let index = self.index.get_or_init(|| {
            let keys = |word| neighbours::spelling_keys(&lower(word)).collect::<Vec<_>>();
            let words = self.words.iter().map(Vec::as_slice).map(keys).enumerate();
            words
                .flat_map(|(number, keys)| keys.into_iter().map(move |key| (key, number)))
                .collect()
        });
        let open =
            passage.pieces[first..].iter().take(if index.is_empty() { 0 } else { MOST_PIECES });
        let count = open.take_while(|piece| piece.kind == Kind::Word && !piece.is_users).count();
        (first + 1..=first + count).rev().find_map(|end| {
            let is_real = suspicion(context, passage, first..end)?;
            let words: Vec<_> = (first..end).map(|piece| passage.word(piece)).collect();
            let written = words.join(if context.is_spaced { &[' ' as u32][..] } else { &[] });
            let is_doubtful = usize::from(is_real || written.iter().all(|&c| c < 0x80));
            let is_slip = |meant: &&Vec<u32>| {
                let has_digit = |word: &[u32]| word.iter().any(|&c| scripts::is_digit(c));
                meant.len() >= SHORTEST[is_doubtful]
                    && !has_digit(meant)
                    && !has_digit(&written)
                    && Edit::between(&written, &lower(meant)).is_some()
            };
            let similar = neighbours::spelling_keys(&written).filter_map(|key| index.get(&key));
            let meant = similar.map(|&number| &self.words[number]).find(is_slip)?;
            let kind = if is_real { CorrectionKind::RealWord } else { CorrectionKind::NonWord };
            Some(Correction::new(first..end, kind, vec![(meant.clone(), ODDS[is_doubtful])]))
        })
    }
}

/// Returns `None` if the pieces cannot be a typo, and otherwise whether they are all real words.
/// Real words are not a typo if one looks like a name, or if all their bigrams are attested.
fn suspicion(context: Context, passage: &Passage, pieces: Range<usize>) -> Option<bool> {
    let own = &passage.pieces[pieces];
    let is_word = |piece: &Piece| piece.is_known && piece.form.len() > 1 || piece.id.token != 0;
    let is_unmet = |two: &[Piece]| !context.pair(two[0].id, two[1].id).1;
    match own.iter().all(is_word) {
        true => {
            (own.iter().all(|piece| piece.is_open) && own.windows(2).any(is_unmet)).then_some(true)
        }
        false => Some(false),
    }
}
