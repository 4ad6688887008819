//! The tables of a model that all methods, the tagger and the speller share.

use bytemuck::{Pod, Zeroable};

use crate::error::Result;
use crate::languages::{self, Scanner};
use crate::lexicon::tags::AllowedTags;
use crate::lexicon::trie::Trie;
use crate::lexicon::{Lexicon, MAX_TAGS};
use crate::ngrams::Ngrams;
#[cfg(feature = "train")]
use crate::support::sections::FileBuilder;
use crate::support::sections::{Sections, damaged};
use crate::support::table::Table;

/// The `settings` section of a model: its language code and its scanner's mode.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Settings {
    lang: [u8; 2],
    open: u8,
    reserved: u8,
}

/// A model's language, words and tags. A method reads its own weights from `sections`.
pub struct Dictionary<'a> {
    pub scanner: Scanner,
    /// All sections of the model file, including those that only Python reads.
    pub sections: Sections<'a>,
    pub tags: Vec<&'a str>,
    pub allowed_tags: AllowedTags,
    pub lexicon: Lexicon<'a>,
    pub ngrams: Ngrams<'a>,
}

impl<'a> Dictionary<'a> {
    /// Reads the dictionary from a model's bytes.
    pub fn read(bytes: &'a [u8]) -> Result<Self> {
        let sections = Sections::read(bytes)?;
        let settings: Settings = sections.exactly("settings", 1)?[0];
        let language = languages::by_code(&settings.lang)
            .ok_or_else(|| damaged("it names no known language"))?;
        let tags =
            str::from_utf8(sections.get("tags")?).map_err(|_| damaged("its tags are not text"))?;
        let tags: Vec<_> = tags.lines().take(MAX_TAGS).collect();
        Ok(Self {
            scanner: Scanner { language, open: settings.open != 0 },
            allowed_tags: AllowedTags::of(&tags),
            lexicon: Lexicon {
                alphabet: Table(sections.get("lexicon.alphabet")?),
                spellings: sections.get("lexicon.spellings")?,
                traits: sections.get("lexicon.traits")?,
                trie: Trie(sections.get("lexicon.nodes")?),
                words: sections.get("lexicon.words")?,
                tag_sets: sections.get("lexicon.tag_sets")?,
            },
            ngrams: Ngrams::read(&sections)?,
            tags,
            sections,
        })
    }
}

/// Starts a model file and adds the dictionary's sections to it.
#[cfg(feature = "train")]
pub fn write(scanner: Scanner, tags: &[String], lexicon: &Lexicon) -> FileBuilder {
    let mut file = FileBuilder::default();
    let lang = std::array::from_fn(|at| scanner.language.code.as_bytes()[at]);
    file.add("settings", &[Settings { lang, open: scanner.open.into(), reserved: 0 }]);
    file.add("tags", tags.join("\n").as_bytes());
    file.add("lexicon.alphabet", lexicon.alphabet.0);
    file.add("lexicon.spellings", lexicon.spellings);
    file.add("lexicon.traits", lexicon.traits);
    file.add("lexicon.nodes", lexicon.trie.0);
    file.add("lexicon.words", lexicon.words);
    file.add("lexicon.tag_sets", lexicon.tag_sets);
    file
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::pages::aligned;
    use crate::support::sections::FileBuilder;

    fn problem(lang: [u8; 2], tags: &[u8]) -> Option<String> {
        let mut file = FileBuilder::default();
        file.add("settings", &[Settings { lang, open: 0, reserved: 0 }]);
        file.add("tags", tags);
        file.add("from the future", b"abc");
        Dictionary::read(&aligned(&file.finish()).unwrap()).err().map(|error| error.to_string())
    }

    #[test]
    fn unknown_sections_are_passed_over_but_not_an_unknown_language() {
        assert_eq!(problem(*b"th", b"NOUN"), None);
        assert!(problem(*b"xx", b"NOUN").unwrap().contains("no known language"));
        assert!(problem(*b"th", b"\xFF").unwrap().contains("tags are not text"));
    }
}
