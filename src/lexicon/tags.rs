//! Which tags a token may have, by its kind.

use crate::text::Kind;

/// The Universal Dependencies tags for punctuation and symbols. Other tag sets are not restricted.
const SIGNS: [&str; 2] = ["PUNCT", "SYM"];

/// For each kind of token, the mask of its allowed tags. No mask is empty if the model has tags.
#[derive(Clone, Copy)]
pub struct AllowedTags([u64; Kind::NAMES.len()]);

impl AllowedTags {
    /// Builds the masks for a model's tags, of which there are at most 64. Punctuation and symbols
    /// may have only the tags in `SIGNS`, and words and numbers only the others.
    pub fn of(tags: &[&str]) -> Self {
        let mask = |is_sign: bool| {
            let places = tags.iter().enumerate().filter(|(_, tag)| SIGNS.contains(tag) == is_sign);
            places.fold(0, |mask, (place, _)| mask | 1 << place)
        };
        let (signs, words) = (mask(true), mask(false));
        let mut masks = [signs | words; Kind::NAMES.len()];
        if signs != 0 && words != 0 {
            (masks[Kind::Word as usize], masks[Kind::Number as usize]) = (words, words);
            (masks[Kind::Punctuation as usize], masks[Kind::Symbol as usize]) = (signs, signs);
        }
        Self(masks)
    }

    /// The tags that a kind may have.
    #[inline]
    pub fn of_kind(&self, kind: Kind) -> u64 {
        self.0[kind as usize]
    }

    /// Restricts `tags` to those allowed for a kind. If none remains, returns all the allowed tags.
    pub fn restrict(&self, kind: Kind, tags: u64) -> u64 {
        Some(tags & self.of_kind(kind)).filter(|&kept| kept != 0).unwrap_or(self.of_kind(kind))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sign_is_no_noun_and_a_word_is_no_sign() {
        let allowed = AllowedTags::of(&["NOUN", "PUNCT", "VERB", "SYM"]);
        assert_eq!(
            [Kind::Word, Kind::Symbol, Kind::Url].map(|kind| allowed.of_kind(kind)),
            [0b0101, 0b1010, 0b1111]
        );
        assert_eq!(allowed.restrict(Kind::Word, 0b0011), 0b0001);
        assert_eq!(allowed.restrict(Kind::Word, 0b0010), 0b0101);
    }

    #[test]
    fn other_sets_of_tags_are_not_restricted() {
        assert_eq!(AllowedTags::of(&["NCMN", "PUNC"]).of_kind(Kind::Punctuation), 0b11);
    }
}
