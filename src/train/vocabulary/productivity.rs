//! Measures how freely each word forms compounds, which the `fine` segmentation depends on.

use super::Vocabulary;
use crate::languages::Language;
use crate::lexicon::cost;

impl Vocabulary<'_> {
    /// Sets `as_first` and `as_last` of every word.
    pub(super) fn measure_productivity(&mut self, language: &Language) {
        let lexicon = self.lexicon();
        let spellings: Vec<_> = self.alphabet.spellings.split('\n').collect();
        // A part counts as a real word if it is in use, and is more than a lone letter.
        let is_real = |ids: &[u16]| {
            let is_letter = matches!(ids, &[id] if spellings[usize::from(id)].chars().count() == 1);
            (!is_letter || language.spaces_syllables)
                && lexicon.word(ids).is_some_and(|word| word.cost <= cost::IN_USE)
        };
        // For each word and side: the number of longer words that have it on that side, and the
        // number of compounds among them. Add-one smoothing gives one half to a word that is in no
        // other.
        let mut counts = vec![[(2u32, 1u32); 2]; self.words.len()];
        for pattern in &self.patterns[..self.words.len()] {
            for (first, last) in (1..pattern.ids.len()).map(|at| pattern.ids.split_at(at)) {
                for (side, (part, rest)) in [(first, last), (last, first)].into_iter().enumerate() {
                    if let Some(entry) = lexicon.entry(part) {
                        let (words, compounds) = &mut counts[entry as usize][side];
                        (*words, *compounds) = (*words + 1, *compounds + u32::from(is_real(rest)));
                    }
                }
            }
        }
        for (word, sides) in self.words.iter_mut().zip(counts) {
            [word.as_first, word.as_last] =
                sides.map(|(words, compounds)| (256 * compounds / words) as u8);
        }
    }
}
